"""The DEM parameter, read along a route."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....core.arrays import BoolArray, FloatArray
from ....core.millington import Section
from ....core.route import Route
from ....core.terrain.profile import Terrain
from ....language import tr
from ..parameters import Parameter, raster
from ..reading.raster_input import RasterInput
from ..run import Run

DEM = "DEM"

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
        """Bilinear between the cells that have a height; NaN in a cell that has none."""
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
        weights = np.array(
            [(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down]
        )
        weights[np.isnan(corners)] = 0
        (own,) = self._raster.at_pixels(column, row)
        heights_m = (weights * np.nan_to_num(corners)).sum(axis=0) / np.maximum(
            weights.sum(axis=0), 1e-9
        )
        return np.where(np.isnan(own), np.nan, heights_m), self._raster.holds(column, row)
