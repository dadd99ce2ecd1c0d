"""A raster from the FCC's boundaries: each cell takes the side of the segment nearest to it.

The boundaries do not close into polygons, so nothing is filled or scanned.
"""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import FloatArray, IntArray, ranges
from ...errors import check_range
from ...language import tr
from ...log import Log
from .m3_file import SEA_MS_M, Boundaries, read_m3
from .r2_file import is_r2, read_r2

# One minute of arc: finer than the boundaries are sure, and the whole map is still read unthinned.
CELL_DEGREES = 1 / 60
_MAX_CELLS = 50_000_000
# Region 2's cells are as many minutes wide as keep it to this, and so unthinned too.
_MAX_R2_CELLS_ACROSS = 4096
_LEAST_MS_M, _MOST_LAND_MS_M = 1e-6, 100
_LAND_PERMITTIVITY, _SEA_PERMITTIVITY = 15, 80
# Farther than this from every boundary, the file says nothing.
_FARTHEST_DEGREES = 5.0
_CELLS_AT_ONCE = 100_000
_NEIGHBOURS = 4


class ConductivityMap(NamedTuple):
    """North-up cells on WGS 84, with NaN where the file gives no ground."""

    west: float
    north: float
    conductivity: FloatArray
    permittivity: FloatArray
    cell_degrees: float


def conductivity_map(text: str, log: Log) -> ConductivityMap:
    """Return the raster of m3.seq or of r2.seq, which are told apart by their text."""
    is_region_2 = is_r2(text)
    boundaries = _mended((read_r2 if is_region_2 else read_m3)(text, log), log)
    tiles = boundaries.tiles
    (west, south), (east, north) = tiles[:, :2].min(axis=0), tiles[:, 2:].max(axis=0)
    across = max(north - south, east - west) / CELL_DEGREES
    minutes = math.ceil(across / _MAX_R2_CELLS_ACROSS) if is_region_2 else 1
    cell = minutes * CELL_DEGREES
    rows, columns = (max(round(side / cell), 1) for side in (north - south, east - west))
    check_range(tr("The number of cells"), rows * columns, 1, _MAX_CELLS)
    longitude = west + cell * (np.arange(columns) + 0.5)
    latitude = north - cell * (np.arange(rows) + 0.5)

    in_tiles = np.zeros((rows, columns), dtype=bool)
    for left, bottom, right, top in tiles:
        in_tiles |= np.outer(
            (latitude > bottom) & (latitude < top), (longitude > left) & (longitude < right)
        )
    codes = np.full(rows * columns, np.nan, dtype=np.float32)
    cells, progress = np.flatnonzero(in_tiles), log.step(0.9)
    finder = _Finder(boundaries, math.cos(math.radians((north + south) / 2)))
    for start in range(0, cells.size, _CELLS_AT_ONCE):
        progress(start / cells.size)
        own = cells[start : start + _CELLS_AT_ONCE]
        codes[own] = finder.codes(
            np.column_stack([longitude[own % columns], latitude[own // columns]])
        )

    codes = _known(codes, log).reshape(rows, columns)
    log.info(
        tr(
            "{segments} segments in {tiles} tile(s) make {columns} × {rows} cells of {minutes}′.",
            segments=len(boundaries.ends),
            tiles=len(tiles),
            columns=columns,
            rows=rows,
            minutes=minutes,
        )
    )
    permittivity = np.where(codes == SEA_MS_M, _SEA_PERMITTIVITY, _LAND_PERMITTIVITY) + 0 * codes
    return ConductivityMap(
        west, north, codes / np.float32(1000), permittivity.astype(np.float32), cell
    )


def _known(codes: FloatArray, log: Log) -> FloatArray:
    is_odd = (codes < _LEAST_MS_M) | ((codes > _MOST_LAND_MS_M) & (codes != SEA_MS_M))
    if is_odd.any():
        log.warn(
            tr(
                "{count} cells have a code that is no conductivity ({codes}). They are left empty, "
                "and so take the ground from the next source.",
                count=np.count_nonzero(is_odd),
                codes=", ".join(f"{code:g}" for code in np.unique(codes[is_odd])[:10]),
            )
        )
    return np.where(is_odd, np.float32(np.nan), codes)


def _mended(boundaries: Boundaries, log: Log) -> Boundaries:
    """A segment has its sides swapped if it disagrees with the segments at both of its ends."""
    ends, sides, tiles = boundaries
    meeting = defaultdict(list)
    for index, segment in enumerate(ends.tolist()):
        for end, point in enumerate(segment):
            meeting[tuple(point)].append((index, end))

    quarrels = np.zeros(len(ends), dtype=int)
    for (one, its_end), (other, other_end) in (own for own in meeting.values() if len(own) == 2):
        # Two that meet head to head run in opposite ways.
        expected = sides[other] if its_end != other_end else sides[other, ::-1]
        if expected[0] != expected[1] and (sides[one] == expected[::-1]).all():
            quarrels[[one, other]] += 1
    swapped = quarrels == 2
    if swapped.any():
        log.warn(
            tr(
                "{count} segment(s) have their sides the other way round from both their "
                "neighbours, and are turned to agree.",
                count=np.count_nonzero(swapped),
            )
        )
    return Boundaries(ends, np.where(swapped[:, None], sides[:, ::-1], sides), tiles)


class _Finder:
    """On a plane in degrees of latitude. Points along the segments say which few to measure to."""

    def __init__(self, boundaries: Boundaries, narrowing: float) -> None:
        self._scale, self._sides = np.array([narrowing, 1.0]), boundaries.sides
        self._start = boundaries.ends[:, 0] * self._scale
        self._way = boundaries.ends[:, 1] * self._scale - self._start
        self._length = np.hypot(*self._way.T)
        counts = (self._length / (2 * CELL_DEGREES)).astype(int) + 2
        self._owner: IntArray = np.repeat(np.arange(counts.size), counts)
        share = ranges(np.zeros_like(counts), counts) / (counts[self._owner] - 1)
        samples = self._start[self._owner] + share[:, None] * self._way[self._owner]
        self._tree = cKDTree(samples, compact_nodes=True, balanced_tree=False)

    def codes(self, points: FloatArray) -> FloatArray:
        places = points * self._scale
        _, nearest = self._tree.query(places, min(_NEIGHBOURS, self._owner.size))
        segment = self._owner[nearest]
        x, y = (places[:, None] - self._start[segment]).transpose(2, 0, 1)
        length = self._length[segment]
        dx, dy = self._way[segment].transpose(2, 0, 1) / length
        along, leftward = x * dx + y * dy, dx * y - dy * x
        distance = np.hypot(along - np.clip(along, 0, length), leftward)

        # Beyond a corner two segments are equally near, and the one that is seen squarely is right.
        best = np.arange(len(places)), np.argmin(distance - 1e-6 * np.abs(leftward), axis=1)
        codes = self._sides[segment[best], (leftward[best] < 0).astype(int)]
        return np.where(distance[best] < _FARTHEST_DEGREES, codes, np.nan)
