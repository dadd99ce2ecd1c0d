"""The DEM parameter, read along a route."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...core.arrays import BoolArray, FloatArray
from ...core.earth.route import Route
from ...core.ground.maps.ground_map import GroundMap
from ...core.ground.maps.raster_units import metres_per, names_a_quantity
from ...core.ground.sections import Section
from ...core.language import tr
from ...core.terrain.profile import CLIFF_M, Terrain, cleaned_terrain, in_metres, is_land_height
from ...core.terrain.sea_voids import SeaVoids
from ..framework.parameters import Parameter, raster
from ..framework.run import Run
from .files.raster_input import RasterInput

DEM = "DEM"

_SAMPLES_PER_CELL = 4
_SAMPLES = (1000, 40_000)
# Few enough that the window that holds them is read whole.
_SAMPLES_AT_ONCE = 1000


def dem_parameter(optional: bool = False) -> Parameter:
    return raster(
        DEM,
        tr("Elevation model (m)"),
        tr(
            "Heights above sea level in any CRS: metres, unless its band or its vertical CRS says otherwise."
        ),
        optional,
    )


class Dem:
    """A raster as core's ElevationModel. `ground_map` is asked where the sea is, if there are voids."""

    def __init__(self, run: Run, ground_map: Callable[[], GroundMap]) -> None:
        self._run, self._raster = run, RasterInput(run, DEM, bands=1, own_cells=True)
        self._metres_per_unit, doubt = _unit_of(self._raster)
        self.doubts = [*filter(None, [doubt]), *self._raster.warnings()]
        # Not through a method: a Dem that referred to itself would keep its file open.
        self._sea = SeaVoids(partial(_cells, self._raster, self._metres_per_unit), ground_map)
        self.cell_km = self._raster.cell_km
        run.warn(*self.doubts)
        if self._metres_per_unit != 1:
            run.info(
                tr(
                    "The DEM says that its values are not heights in metres: they are multiplied "
                    "by {factor:.6g}.",
                    factor=self._metres_per_unit,
                )
            )

    def along(self, route: Route, sections: Sequence[Section]) -> Terrain:
        cell_km = self._raster.cell_km
        steps = int(np.clip(math.ceil(_SAMPLES_PER_CELL * route.length_km / cell_km), *_SAMPLES))
        distance_km = np.linspace(0, route.length_km, steps + 1)
        blocks = np.array_split(route.points_at(distance_km), steps // _SAMPLES_AT_ONCE)
        heights_m, cells_m, inside = map(np.concatenate, zip(*map(self.heights, blocks)))
        terrain = cleaned_terrain(
            distance_km, heights_m, inside, sections, max(cell_km, distance_km[1]), cells_m
        )
        warnings = [*self.doubts, *terrain.warnings]
        is_inland = not any(section.ground.is_sea for section in sections)
        if is_inland and not cells_m.any() and self._has_high_ground:
            warnings.append(
                tr(
                    "The DEM is exactly 0 m along the whole path, though not elsewhere. A tile "
                    "may be missing."
                )
            )
        return replace(terrain, warnings=warnings)

    @cached_property
    def _has_high_ground(self) -> bool:
        return bool((self._raster.overview()[0] * self._metres_per_unit > CLIFF_M).any())

    def heights(self, points: FloatArray) -> tuple[FloatArray, FloatArray, BoolArray]:
        """Each point's height, the value of its cell, and whether the DEM reaches it.

        A height is bilinear between the cells that have one; a cell that has none keeps its value.
        No data that runs into the sea is 0 m high.
        """
        self._run.check_cancelled()
        column, row = _pixels(self._raster, points)
        across, down = (column - 0.5) % 1, (row - 0.5) % 1
        columns, rows = (
            column + np.array([[-0.5], [0.5], [-0.5], [0.5]]),
            row + np.array([[-0.5], [-0.5], [0.5], [0.5]]),
        )
        corners = in_metres(self._raster.at_pixels(columns, rows)[0], self._metres_per_unit)
        own = in_metres(self._raster.at_pixels(column, row)[0], self._metres_per_unit)
        inside = self._raster.holds(column, row)
        void = np.isnan(corners) & self._raster.holds(columns, rows)
        by_sea = void.any(axis=0) & inside
        if by_sea.any():
            by_sea[by_sea] = self._sea.at(points[by_sea])
            corners[void & by_sea] = 0
        weights = np.array(
            [(1 - across) * (1 - down), across * (1 - down), (1 - across) * down, across * down]
        )
        weights[~is_land_height(corners)] = 0
        heights_m = np.where(weights > 0, weights * corners, 0).sum(axis=0) / np.maximum(
            weights.sum(axis=0), 1e-9
        )
        has_height = is_land_height(own) | (by_sea & np.isnan(own))
        return np.where(has_height, heights_m, own), own, inside


def _pixels(raster: RasterInput, points: FloatArray) -> tuple[FloatArray, FloatArray]:
    xy = np.nan_to_num(raster.projection.from_lonlat(points), posinf=1e30, neginf=1e30, nan=1e30)
    return raster.pixels(*xy.T)


def _cells(
    raster: RasterInput, metres_per_unit: float, points: FloatArray
) -> tuple[FloatArray, BoolArray]:
    """Return the height of the cell that holds each point, and whether the DEM reaches it."""
    column, row = _pixels(raster, points)
    return in_metres(raster.at_pixels(column, row)[0], metres_per_unit), raster.holds(column, row)


def _unit_of(raster: RasterInput) -> tuple[float, str]:
    """Metres of height in one of the raster's units, and any doubt about that."""
    if names_a_quantity(raster.unit):
        raise raster.refusal(tr("Its values are in {unit}.", unit=raster.unit))
    of_band, of_crs = metres_per(raster.unit), raster.vertical_m
    if of_band and of_crs:
        # The two feet differ by two parts in a million.
        agree = math.isclose(of_band, abs(of_crs), rel_tol=1e-3)
        conflict = tr(
            "The DEM's band is in {unit}, which is used, but its vertical CRS has another unit.",
            unit=raster.unit,
        )
        return math.copysign(of_band, of_crs), "" if agree else conflict
    if stated := of_band or of_crs:
        return stated, ""
    if raster.unit:
        return 1.0, tr(
            "The DEM's unit, '{unit}', is not known: its heights are taken as metres.",
            unit=raster.unit,
        )
    if raster.is_bare_bytes:
        return 1.0, tr("The DEM has 8-bit values, as a picture has: they are taken as metres.")
    if math.isclose(raster.projection.km_per_unit, 0.0003048, rel_tol=1e-3):
        return 1.0, tr(
            "The DEM's CRS is in feet, but nothing says what its heights are in: they are taken "
            "as metres. If they are feet, multiply them by 0.3048 with the raster calculator."
        )
    return 1.0, ""
