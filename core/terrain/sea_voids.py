"""Tells a DEM's sea from its other voids.

Many DEMs have no data at sea, and their coast is finer than the ground map's. So some of their sea
lies on what the map calls land. Such a stretch of no data is sea if it joins the map's sea and keeps
close to it. One that runs far inland is a missing tile or a neighbouring country, all of it.
"""

from __future__ import annotations

import threading
from functools import cache
from typing import Callable

import numpy as np
from scipy.ndimage import binary_dilation, distance_transform_edt, label

from ..arrays import BoolArray, ComplexArray, FloatArray, IntArray
from ..earth import geodesy
from ..earth.mesh import all_round
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap

# The DEM's sea may reach this far into the ground map's land.
FARTHEST_INLAND_KM = 10.0

# The earth is judged in tiles of about 20 km, each on a square grid of nodes about its centre.
_TILE_DEG, _STEP_KM = 0.18, 0.2
# From the centre to the grid's edge: half a tile, and twice as far as the sea may reach inland.
_HALF_NODES = 175
_RADIALS = 1440
_NEIGHBOURS = np.ones((3, 3), dtype=bool)


class SeaVoids:
    """Finds where no data means sea. Threads may share it.

    `cells` gives the DEM's value at each point, which is NaN for no data, and whether the DEM reaches
    the point. Neither it nor `ground_map` is called until a void is met.
    """

    def __init__(
        self,
        cells: Callable[[FloatArray], tuple[FloatArray, BoolArray]],
        ground_map: Callable[[], GroundMap],
    ) -> None:
        self._cells, self._ground_map = cells, ground_map
        self._tiles: dict[complex, BoolArray | bool] = {}
        self._lock = threading.Lock()

    def at(self, points: FloatArray) -> BoolArray:
        """Return whether a void at each point is sea."""
        centres, tile = np.unique(_tile_centres(points), return_inverse=True)
        is_sea = np.zeros(len(points), dtype=bool)
        for index, key in enumerate(centres.tolist()):
            centre, own = np.array([key.real, key.imag]), tile == index
            with self._lock:
                if key not in self._tiles:
                    self._tiles[key] = self._judge(centre)
                nodes = self._tiles[key]
            is_sea[own] = nodes if isinstance(nodes, bool) else nodes[_nearest(centre, points[own])]
        return is_sea

    def _judge(self, centre: FloatArray) -> BoolArray | bool:
        """Return the answer for each node of a tile, or one answer for them all."""
        azimuth, distance_km = _nodes()
        fan = Fan(centre, all_round(_RADIALS), np.full(_RADIALS, distance_km.max()), exact=False)
        radials = self._ground_map().trace(fan)
        is_sea = np.array([ground.is_sea for ground in radials.grounds])[radials.kind]
        if is_sea.all() or not is_sea.any():
            return bool(is_sea[0])
        radial = np.rint(azimuth * (_RADIALS / 360)).astype(int) % _RADIALS
        mapped_sea = is_sea[radials.section_at(radial, distance_km)]
        if not mapped_sea.any():
            return False
        points = geodesy.forward(centre, azimuth.ravel(), distance_km.ravel())
        height_m, inside = (one.reshape(azimuth.shape) for one in self._cells(points))
        return _sea_nodes(mapped_sea, np.isnan(height_m) & inside, height_m == 0)


def _sea_nodes(mapped_sea: BoolArray, void: BoolArray, at_zero: BoolArray) -> BoolArray:
    """Return the nodes at which, or beside which, no data is sea. Water at 0 m may join the two."""
    is_far = _STEP_KM * distance_transform_edt(~mapped_sea) > FARTHEST_INLAND_KM
    # Nearer to the grid's edge than that, there may be sea just beyond it.
    rim = round(FARTHEST_INLAND_KM / _STEP_KM)
    is_far &= np.pad(np.ones(np.subtract(void.shape, 2 * rim), dtype=bool), rim)
    on_land = void & ~mapped_sea
    inland = _joined(on_land, is_far)
    sea = _joined(mapped_sea | at_zero | (on_land & ~inland), mapped_sea) & (mapped_sea | void)
    # The DEM's own coast lies somewhere between two nodes.
    return np.asarray(binary_dilation(sea, _NEIGHBOURS, iterations=2, mask=~void | sea))


def _joined(area: BoolArray, seeds: BoolArray) -> BoolArray:
    """Return the connected parts of an area that hold a seed."""
    parts, _ = label(area)
    return np.isin(parts, np.unique(parts[area & seeds]))


def _tile_centres(points: FloatArray) -> ComplexArray:
    """Return the centre of each point's tile, as longitude + j·latitude."""
    row = np.floor(np.clip(points[:, 1], -89.99, 89.99) / _TILE_DEG)
    lat = (row + 0.5) * _TILE_DEG
    width = 360 / np.ceil(360 * np.cos(np.radians(lat)) / _TILE_DEG)
    return (np.floor((points[:, 0] + 180) % 360 / width) + 0.5) * width - 180 + 1j * lat


@cache
def _nodes() -> tuple[FloatArray, FloatArray]:
    """Return each node's azimuth and distance in km from the centre. Rows go north, and columns east."""
    offsets_km = _STEP_KM * np.arange(-_HALF_NODES, _HALF_NODES + 1)
    east_km, north_km = np.meshgrid(offsets_km, offsets_km)
    return np.degrees(np.arctan2(east_km, north_km)) % 360, np.hypot(east_km, north_km)


def _nearest(centre: FloatArray, points: FloatArray) -> tuple[IntArray, IntArray]:
    """Return the row and the column of the node nearest to each point."""
    distance_km, azimuth = geodesy.inverse(centre, points)
    place = distance_km / _STEP_KM * np.exp(1j * np.radians(azimuth))
    row, column = np.rint([place.real, place.imag]).astype(int) + _HALF_NODES
    return row, column
