"""Outlines of areas that are known along radials."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...arrays import FloatArray, IntArray
from ...earth import geodesy
from ...earth.mesh import all_round
from ...ground.maps.fan import Fan
from ...ground.maps.ground_map import GroundMap

_SEA_RADIALS = 1440
_SIDE_POINTS = 20


def outlines(
    origin: FloatArray, azimuth: FloatArray, radial: IntArray, distance_km: FloatArray
) -> list[FloatArray]:
    """Return rings through the points at which radials cross an area's edge. They nest by parity."""
    circle = np.concatenate([azimuth[-1:] - 360, azimuth, azimuth[:1] + 360])
    return [
        geodesy.forward(origin, np.interp(turns + 1, np.arange(circle.size), circle), km)
        for turns, km in _rings(radial, distance_km, azimuth.size)
    ]


def sea_outlines(origin: FloatArray, reach_km: float, ground_map: GroundMap) -> list[FloatArray]:
    """Return the rings of the sea within reach of a point."""
    azimuth = all_round(_SEA_RADIALS)
    traced = ground_map.trace(Fan(origin, azimuth, np.full(azimuth.size, reach_km)))
    wet = np.array([ground.is_sea for ground in traced.grounds])[traced.kind]
    edges_km = np.column_stack([traced.start_km[wet], traced.end_km[wet]]).ravel()
    return outlines(origin, azimuth, np.repeat(traced.radial[wet], 2), edges_km)


def sector_outlines(
    origin: FloatArray, degrees: tuple[float, float], distance_km: tuple[float, float]
) -> list[FloatArray]:
    """Return the rings of the area between two azimuths and two distances."""
    arc = np.linspace(*degrees, math.ceil(degrees[1] - degrees[0]) + 1)
    if degrees[1] - degrees[0] > 359.999:
        return [geodesy.forward(origin, arc[:-1], km) for km in distance_km if km]
    side = np.linspace(*distance_km, _SIDE_POINTS)
    inner = [(arc[-2:0:-1], distance_km[0])] if distance_km[0] else []
    edges: list[tuple[FloatArray | float, FloatArray | float]] = [
        (degrees[0], side),
        (arc[1:-1], distance_km[1]),
        (degrees[1], side[::-1]),
        *inner,
    ]
    return [np.vstack([geodesy.forward(origin, azimuth, km) for azimuth, km in edges])]


def _rings(
    radial: IntArray, distance_km: FloatArray, count: int
) -> Iterator[tuple[FloatArray, FloatArray]]:
    """Join crossings into closed rings, as (radial, distance) with radials counted fractionally.

    In the wedge between two radials, the crossings of both are joined in pairs by order of
    distance. Those of a pair on one radial are the tip of an area that does not reach the other.
    """
    total = radial.size
    if np.array_equal(radial, np.arange(count)):
        yield radial.astype(float), distance_km
        return
    # Crossing i faces clockwise as end i, and anticlockwise as end i + total.
    wedge = np.concatenate([radial, (radial - 1) % count])
    pairs = np.lexsort((np.tile(distance_km, 2), wedge)).reshape(-1, 2)
    partner = np.empty(2 * total, dtype=int)
    partner[pairs] = pairs[:, ::-1]
    partners, radials, kms = partner.tolist(), radial.tolist(), distance_km.tolist()

    unvisited = [True] * total
    for end in range(total):
        ring = []
        while unvisited[end % total]:
            here, there = end % total, partners[end] % total
            unvisited[here] = False
            ring.append((radials[here], kms[here]))
            if radials[there] == radials[here]:
                ring.append(
                    (radials[here] + (0.5 if end < total else -0.5), (kms[here] + kms[there]) / 2)
                )
            end = (partners[end] + total) % (2 * total)
        if ring:
            turns, km = np.transpose(ring)
            yield turns, km
