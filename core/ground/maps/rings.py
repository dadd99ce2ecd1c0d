"""The rings of polygons: read from WKB, and cut into short edges."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np

from ...arrays import FloatArray, IntArray, is_new
from ...errors import InputError
from ...language import tr

MAX_VERTICES = 20_000_000

# Work on about this many stays in the processor's cache.
_VERTICES_AT_ONCE = 16_000
_WKB_POLYGON = 3

# A polygon is its rings, each closed.
Polygon = Sequence[FloatArray]


def polygons_of_wkb(wkb: bytes) -> Iterator[Polygon]:
    """The polygons of a two-dimensional polygon or multipolygon."""
    order = "<" if wkb[0] else ">"
    number, vertex = struct.Struct(f"{order}I").unpack_from, np.dtype((f"{order}f8", 2))
    kind, count = struct.unpack_from(f"{order}II", wkb, 1)
    offset, count = (0, 1) if kind == _WKB_POLYGON else (9, count)
    for _ in range(count):
        (ring_count,) = number(wkb, offset + 5)
        offset += 9
        rings: list[Any] = []
        for _ in range(ring_count):
            (size,) = number(wkb, offset)
            start, offset = offset + 4, offset + 4 + 16 * size
            ring = np.frombuffer(wkb, vertex, size, start)
            if size > 2:
                is_closed = wkb[offset - 16 : offset] == wkb[start : start + 16]
                rings.append(ring if is_closed else np.vstack([ring, ring[:1]]))
        if rings:
            yield rings


def divided(
    rings: Sequence[FloatArray],
    longest_km: float,
    km_per_unit: float,
    mend: Callable[[FloatArray], None] | None,
) -> tuple[FloatArray, IntArray]:
    """The vertices of the rings with no edge longer than this, and how many each ring has."""
    sizes = np.array([len(ring) for ring in rings])
    firsts = np.flatnonzero(is_new(sizes.cumsum() // _VERTICES_AT_ONCE)).tolist()
    parts, room = [], MAX_VERTICES - sizes.sum()
    for own in map(slice, firsts, [*firsts[1:], None]):
        xy, last = np.concatenate(rings[own]).astype(float, copy=False), sizes[own].cumsum() - 1
        if mend:
            mend(xy)
        steps = xy[1:] - xy[:-1]
        steps[last[:-1]] = 0  # No edge joins two rings.
        added = np.floor(np.sqrt(steps[:, 0] ** 2 + steps[:, 1] ** 2) / (longest_km / km_per_unit))
        room -= added.sum()
        if not room >= 0:
            raise InputError(
                tr(
                    "The ground polygons have more than the limit of {max_vertices} vertices, "
                    "counting one every {longest_edge_km:g} km. Check their CRS, or simplify "
                    "them.",
                    max_vertices=MAX_VERTICES,
                    longest_edge_km=longest_km,
                )
            )
        place = np.concatenate([[0], (added + 1).cumsum()])
        # As complex numbers, whole vertices are taken at once.
        whole = np.ascontiguousarray(xy).view(complex)[:, 0]
        parts.append(np.interp(np.arange(place[-1] + 1), place, whole))
        sizes[own] = np.diff(place[last], prepend=-1)
    return np.concatenate(parts).view(float).reshape(-1, 2), sizes
