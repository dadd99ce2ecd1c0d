"""Traces many paths that do not all start at one point."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..arrays import FloatArray, IntArray, is_new
from ..constants import MIN_DISTANCE_KM
from ..earth import geodesy
from ..errors import Progress
from ..ground.maps.fan import Fan
from ..ground.sections import Radials

_SECTIONS_AT_ONCE = 200_000


def traced_in_fans(
    starts: FloatArray,
    ends: FloatArray,
    trace: Callable[[Fan], Radials],
    largest_fan: int,
    progress: Progress,
) -> Iterator[tuple[IntArray, Radials]]:
    """Yield some of the paths at a time: their indices, and the ground along each from its start.

    A fan costs little more than one path, so each path is traced from the end that has more of them.
    """
    both = np.concatenate([starts, ends])
    _, place, paths = np.unique(both @ [1, 1j], return_inverse=True, return_counts=True)
    start, end = place.reshape(2, -1)
    is_backward = (paths[end] > paths[start]) | ((paths[end] == paths[start]) & (end < start))
    hub = np.where(is_backward, end, start)
    origins, targets = np.where(is_backward[:, None], [ends, starts], [starts, ends])

    order = np.argsort(hub, kind="stable")
    begins = is_new(hub[order])
    begins[::largest_fan] = True
    rows, traced, done = [], [], 0
    sections = 0
    for own in np.split(order, np.flatnonzero(begins))[1:]:
        progress(done / order.size)
        distance_km, azimuth = geodesy.inverse(origins[own[0]], targets[own])
        traced.append(
            trace(Fan(origins[own[0]], azimuth, np.maximum(distance_km, MIN_DISTANCE_KM)))
        )
        rows.append(own)
        done, sections = done + own.size, sections + traced[-1].kind.size
        if sections > _SECTIONS_AT_ONCE or done == order.size:
            batch = np.concatenate(rows)
            yield batch, Radials.joined(traced).turned(is_backward[batch])
            rows, traced, sections = [], [], 0
