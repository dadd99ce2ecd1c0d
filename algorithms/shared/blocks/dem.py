"""The DEM parameter, read along a route."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ....core.arrays import BoolArray, FloatArray
from ....core.millington import Section
from ....core.route import Route
from ....core.terrain.profile import Terrain, is_land_height
from ....language import tr
from ..parameters import Parameter, raster
from ..reading.raster_input import RasterInput
from ..run import Run

DEM = "DEM"

_FOOT_M = 0.3048
_SAMPLES_PER_CELL = 4
_SAMPLES = (1000, 40_000)
# Few enough that the window that holds them is read whole.
_SAMPLES_AT_ONCE = 1000


def dem_parameter() -> Parameter:
    return raster(
        DEM, tr("Elevation model (m)"), tr("Heights above sea level in metres, in any CRS.")
    )


class Dem:
    def __init__(self, run: Run) -> None:
        self._run, self._raster = run, RasterInput(run, DEM, bands=1)
        is_in_feet = re.search(r"\bft|f(oo|ee)t", self._raster.unit, re.IGNORECASE)
        self._metres_per_unit = _FOOT_M if is_in_feet else 1.0
        if is_in_feet:
            run.info(tr("The DEM says that its heights are in feet, so they are converted."))

    def along(self, route: Route, sections: Sequence[Section]) -> Terrain:
        cell_km = self._raster.cell_km
        steps = int(np.clip(math.ceil(_SAMPLES_PER_CELL * route.length_km / cell_km), *_SAMPLES))
        distance_km = np.linspace(0, route.length_km, steps + 1)
        blocks = np.array_split(route.points_at(distance_km), steps // _SAMPLES_AT_ONCE)
        heights_m, inside = map(np.concatenate, zip(*map(self._heights, blocks)))
        return Terrain.cleaned(
            distance_km, heights_m, inside, sections, max(cell_km, distance_km[1])
        )

    def _heights(self, points: FloatArray) -> tuple[FloatArray, BoolArray]:
        """Bilinear between the cells that have a height; a cell that has none keeps its value."""
        self._run.check_cancelled()
        x, y = np.nan_to_num(
            self._raster.projection.from_lonlat(points), posinf=1e30, neginf=1e30, nan=1e30
        ).T
        column, row = self._raster.pixels(x, y)
        across, down = (column - 0.5) % 1, (row - 0.5) % 1
        columns, rows = (
            column + np.array([[-0.5], [0.5], [-0.5], [0.5]]),
            row + np.array([[-0.5], [-0.5], [0.5], [0.5]]),
        )
        (corners,) = self._raster.at_pixels(columns, rows)
        corners = np.clip(corners * self._metres_per_unit, -1e30, 1e30)
        weights = np.array(
            [(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down]
        )
        weights[~is_land_height(corners)] = 0
        (own,) = self._raster.at_pixels(column, row)
        own *= self._metres_per_unit
        heights_m = np.where(weights > 0, weights * corners, 0).sum(axis=0) / np.maximum(
            weights.sum(axis=0), 1e-9
        )
        return np.where(is_land_height(own), heights_m, own), self._raster.holds(column, row)
