"""A raster in square blocks of cells, and where they lie as seen from a transmitter."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...arrays import BoolArray, FloatArray, IntArray
from ...earth import geodesy
from ...earth.geodesy import LEAST_RADIUS_KM, MOST_RADIUS_KM
from ...errors import Progress
from .grid import Grid

# Geodesics are solved at the corners of a block, and interpolated between.
_SIDE_CELLS, _SIDE_KM = (4, 12), 40.0
_CELLS_AT_ONCE = 400_000


class View(NamedTuple):
    """Blocks from one point: the ranges of distance and azimuth that hold each one's cells."""

    block: IntArray
    near_km: FloatArray
    far_km: FloatArray
    azimuth: FloatArray
    # To either side, in degrees; 180 for a block that may hold the point.
    aside: FloatArray

    def only(self, chosen: BoolArray | IntArray) -> View:
        return View._make(np.asarray(column)[chosen] for column in self)


class Cells(NamedTuple):
    """Places in the flat raster, with their distances and azimuths (0 to 360) from a site."""

    place: IntArray
    distance_km: FloatArray
    azimuth: FloatArray


@dataclass(frozen=True)
class Blocks:
    """A block is known by its place in these arrays. `row` and `column` are of its first cell."""

    grid: Grid
    side: int
    row: IntArray
    column: IntArray
    # The first cells of this block and the next, across and down; NaN off the edge of the map.
    corners: FloatArray
    # Unit vectors, with x, y and z first.
    centre: FloatArray
    radius_km: FloatArray

    @classmethod
    def of(cls, grid: Grid, check: Progress) -> Blocks:
        side = int(np.clip(_SIDE_KM / (grid.cell * grid.projection.km_per_unit), *_SIDE_CELLS))
        rows, columns = (np.arange(0, size + side, side) for size in grid.shape)
        mesh = np.empty((rows.size, columns.size, 2))
        for band in np.array_split(np.arange(rows.size), min(mesh.size // 50_000 + 1, rows.size)):
            check(0)
            mesh[band] = grid.places(*np.broadcast_arrays(rows[band, None], columns))
        if grid.projection.geographic:  # A corner past the pole would squeeze its block.
            mesh[grid.north - (rows + 0.5) * grid.cell < -90] = np.nan
        corners = np.stack([mesh[:-1, :-1], mesh[:-1, 1:], mesh[1:, :-1], mesh[1:, 1:]], axis=2)
        on_earth = np.isfinite(corners[..., 0]).any(axis=2)
        row, column = np.nonzero(ndimage.maximum_filter(on_earth, 3))
        corners, row, column = corners[row, column], row * side, column * side

        centre, radius_km = np.empty((3, row.size)), np.empty(row.size)
        for part in _parts(np.arange(row.size), 4):
            check(0)
            centre[:, part], radius_km[part] = _circles(corners[part])
        down, across = np.divmod(np.arange(side * side), side)
        for torn in _parts(np.flatnonzero(np.isnan(corners).any(axis=(1, 2))), 4 * side):
            check(0)
            cells = grid.places(row[torn, None] + down, column[torn, None] + across)
            centre[:, torn], radius_km[torn] = _circles(cells)
        return cls(grid, side, row, column, corners, centre, radius_km).only(radius_km >= 0)

    def __len__(self) -> int:
        return self.row.size

    def only(self, chosen: BoolArray) -> Blocks:
        places = self.row[chosen], self.column[chosen], self.corners[chosen]
        return Blocks(self.grid, self.side, *places, self.centre[:, chosen], self.radius_km[chosen])

    def parts(self, block: IntArray) -> Iterator[IntArray]:
        """These blocks, as many at a time as bear working on together."""
        return _parts(block, self.side)

    def least_km(self, origin: FloatArray) -> FloatArray:
        """A quick lower bound on the distance to each block."""
        (x, y, z), along = self.centre, geodesy.unit_vectors(origin)
        square = np.abs(2 - 2 * (x * along[0] + y * along[1] + z * along[2]))  # Of the chord.
        angle = np.sqrt(square) * (1 + square * (1 / 24 + square * (3 / 640)))  # 2 asin(c/2)
        return np.maximum(LEAST_RADIUS_KM * angle - self.radius_km, 0)

    def view(self, origin: FloatArray, block: IntArray) -> View:
        (x, y, z), radius_km = self.centre.take(block, 1), self.radius_km[block]
        latitude = np.arctan2(z, np.sqrt(x * x + y * y))
        centres = np.degrees(np.column_stack([np.arctan2(y, x), latitude]))
        distance_km, azimuth = geodesy.quick_inverse(origin, centres)
        across_km = LEAST_RADIUS_KM * np.sin(distance_km / LEAST_RADIUS_KM)
        sine = radius_km / np.maximum(across_km, 1e-9)
        aside = np.where(sine < 1, np.degrees(np.arcsin(np.minimum(sine, 1))), 180.0)
        near_km = np.maximum(distance_km - radius_km, 0)
        return View(block, near_km, distance_km + radius_km, azimuth, aside)

    def cells(self, block: IntArray) -> tuple[IntArray, BoolArray]:
        """A row for each block: its cells' places in the flat raster, and which of them exist."""
        (height, width), steps = self.grid.shape, np.arange(self.side)
        rows, columns = self.row[block, None] + steps, self.column[block, None] + steps
        exists = (rows < height)[:, :, None] & (columns < width)[:, None]
        rows, columns = np.minimum(rows, height - 1), np.minimum(columns, width - 1)
        index = (rows * width)[:, :, None] + columns[:, None]
        return index.reshape(-1, self.side**2), exists.reshape(-1, self.side**2)

    def within(self, origin: FloatArray, reach_km: FloatArray | float) -> Iterator[Cells]:
        """Yield the cells within reach of a point: one distance, or one for each degree of azimuth."""
        reach_km = np.broadcast_to(reach_km, 360)
        view = self.view(origin, np.flatnonzero(self.least_km(origin) <= reach_km.max()))
        is_near = view.near_km <= highest_toward(view, reach_km)
        for block in _parts(view.block[is_near], 2 * self.side):
            (places, exists), (distance_km, azimuth) = self.cells(block), self.polar(origin, block)
            exists &= distance_km <= reach_km.max()
            yield Cells(places[exists], distance_km[exists], azimuth[exists])

    def polar(self, origin: FloatArray, block: IntArray) -> tuple[FloatArray, FloatArray]:
        """Return the distances and azimuths of some blocks' cells from a point."""
        east, north = self.seen_from(origin, block)
        azimuth = np.arctan2(-east, -north)
        azimuth *= 180 / math.pi
        azimuth += 180
        np.minimum(np.maximum(azimuth, 0), 359.9999, out=azimuth)
        return np.sqrt(east * east + north * north), azimuth

    def seen_from(self, origin: FloatArray, block: IntArray) -> tuple[FloatArray, FloatArray]:
        """The same cells in km east and north, on the azimuthal equidistant plane of a point."""
        corners = _on_plane(origin, self.corners[block]).astype(np.float32)
        share = np.arange(self.side, dtype=np.float32) / self.side
        top, bottom = (
            corners[..., left, None] + share * np.diff(corners[..., left : left + 2])
            for left in (0, 2)
        )
        plane = (bottom - top)[:, :, None] * share[:, None]
        plane += top[:, :, None]
        plane = plane.reshape(2, block.size, self.side**2)
        torn = np.isnan(corners[0]).any(axis=1)
        if torn.any():  # The map's edge is here, so cells go one by one.
            down, across = np.divmod(np.arange(self.side**2), self.side)
            first = block[torn, None]
            places = self.grid.places(self.row[first] + down, self.column[first] + across)
            plane[:, torn] = _on_plane(origin, places)
        return plane[0], plane[1]


def _parts(block: IntArray, side: int) -> Iterator[IntArray]:
    size = _CELLS_AT_ONCE // side**2
    return (block[first : first + size] for first in range(0, block.size, size))


def _on_plane(origin: FloatArray, points: FloatArray) -> FloatArray:
    distance_km, azimuth = geodesy.quick_inverse(origin, points)
    angle = azimuth * (math.pi / 180)
    return np.array([distance_km * np.sin(angle), distance_km * np.cos(angle)])


def _circles(points: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The centre and radius of a circle round each row of points; NaN where a row has none."""
    vectors = geodesy.unit_vectors(points)
    centre = np.nansum(vectors, axis=1)
    centre /= np.maximum(np.linalg.norm(centre, axis=1, keepdims=True), 1e-12)
    chord = np.fmax.reduce(np.linalg.norm(vectors - centre[:, None], axis=2), axis=1)
    return centre.T.copy(), 2 * MOST_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))


def spanned(view: View, count: int) -> tuple[IntArray, IntArray]:
    """Of `count` equal wedges from north, the first that each block lies in, and how many."""
    first = np.floor((view.azimuth - view.aside) * (count / 360)).astype(np.intp)
    last = np.floor((view.azimuth + view.aside) * (count / 360)).astype(np.intp)
    return first % count, np.minimum(last - first + 1, count)


def highest_toward(view: View, by_degree: FloatArray) -> FloatArray:
    """Return, for each block, the highest of the values for the degrees of azimuth that it spans."""
    first, width = spanned(view, 360)
    return highest_around(by_degree[:, None], first, width, np.zeros_like(first))


def highest_around(
    values: FloatArray, first: IntArray, count: IntArray, column: IntArray
) -> FloatArray:
    """The highest of `count` rows from `first` on, round the circle, in each column."""
    level = np.log2(count).astype(np.intp)
    # At each level a row holds the highest of 2**level rows, and two such runs cover any count.
    runs = np.empty((int(level.max(initial=0)) + 1, *values.shape), dtype=values.dtype)
    runs[0] = values
    for power, (below, above) in enumerate(zip(runs, runs[1:])):
        shift = 2**power
        np.maximum(below[:-shift], below[shift:], out=above[:-shift])
        np.maximum(below[-shift:], below[:shift], out=above[-shift:])
    second = (first + count - (1 << level)) % len(values)
    return np.maximum(runs[level, first, column], runs[level, second, column])
