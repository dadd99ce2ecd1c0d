"""The field of some stations on a map that fits their service areas, and is empty outside them."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence

import numpy as np

from ...arrays import FloatArray
from ...constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...earth import geodesy
from ...errors import Progress
from ...parallel import Pool
from ...propagation.propagation import Propagation
from ..maps.blocks import Blocks
from ..maps.grid import Grid, centre_of
from ..standards.service import Service
from .reach import Reach

# A lone station's area is at least this many cells in radius, and a network's map at most this many.
_CELLS_IN_RADIUS, _MOST_IN_RADIUS = 200, 1200
# A station that serves nowhere still gets a map.
_LEAST_RADIUS_KM = 0.25


def served_raster(
    reaches: Sequence[Reach], service: Service, propagation: Propagation, progress: Progress
) -> tuple[Grid, FloatArray]:
    """Paint each station's field inside its widest contour, where no stronger one serves."""
    points = np.array([reach.station.point for reach in reaches])
    radii_km = np.clip(
        [1.03 * one.widest.farthest_km for one in reaches], _LEAST_RADIUS_KM, MAX_DISTANCE_KM
    )
    whole_km = geodesy.distance_km(centre_of(points), points).max() + radii_km.max()
    cell_km = _round_down(max(np.median(radii_km) / _CELLS_IN_RADIUS, whole_km / _MOST_IN_RADIUS))
    grid = Grid.around(points, max(radii_km.max(), cell_km), cell_km, None)
    pool, lock, scene = Pool(progress), threading.Lock(), propagation.scene
    blocks, raster = Blocks.of(grid, pool.check), np.full(math.prod(grid.shape), np.nan, np.float32)

    def paint(reach: Reach) -> None:
        station, contour = reach.station, reach.widest
        field = propagation.for_a_map(station, contour.farthest_km, cell_km, pool.check)
        least_dbuvm = min(service.levels_dbuvm(station), default=-np.inf)
        for place, distance_km, azimuth in blocks.within(station.point, contour.bounds_km[1]):
            pool.check(0)
            inside = contour.holds(azimuth, distance_km)
            dbuvm = field.at(azimuth[inside], np.maximum(distance_km[inside], MIN_DISTANCE_KM))
            is_enough = dbuvm >= least_dbuvm
            own = place[inside][is_enough]
            with lock:
                raster[own] = np.fmax(raster[own], dbuvm[is_enough])

    serving = [reach for reach in reaches if reach.widest.farthest_km]
    for _ in pool.map(paint, serving, most_at_once=1 if scene.dem else len(serving)):
        pass
    return grid, raster.reshape(grid.shape)


def _round_down(size: float) -> float:
    decade = 10.0 ** math.floor(math.log10(size))
    return max(decade * step for step in (1, 2, 2.5, 5) if decade * step <= size * 1.000001)
