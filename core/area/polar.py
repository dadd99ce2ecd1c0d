"""A transmitter's field on a polar mesh, to be read at any point within its reach."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray
from ..ground import Ground
from ..parallel import Pool
from .curve_bank import at_distances
from .site import Site

_MIN_STEPS = 400
_NODES_AT_ONCE = 250_000


class Values(NamedTuple):
    field_dbuvm: FloatArray
    asf_us: FloatArray | None


def mesh_shape(reach_km: float, cell_km: float) -> tuple[int, int]:
    """Radials and steps, such that no cell is wider or longer than a raster's cell."""
    steps = max(math.ceil(reach_km / cell_km), _MIN_STEPS)
    return math.ceil(2 * math.pi * max(reach_km / cell_km, _MIN_STEPS / 2)), steps


class PolarField:
    def __init__(
        self, site: Site, reach_km: float, cell_km: float, with_asf: bool, pool: Pool
    ) -> None:
        count, steps = mesh_shape(reach_km, cell_km)
        self.reach_km, self._step_km, self._count = reach_km, reach_km / steps, count
        self._nearest_km = cell_km / 10
        azimuth = np.arange(count) * 360 / count
        distance_km = np.arange(steps + 2) * self._step_km
        self._uniform = [site.uniform_dbuvm(), *([site.uniform_asf_us()] if with_asf else [])]
        # The first radial comes again at the end, to close the circle.
        self._excess = np.empty((len(self._uniform), count + 1, distance_km.size), dtype=np.float32)

        def fill(rows: slice) -> list[Ground]:
            radials = site.trace(azimuth[rows], distance_km[-1])
            self._excess[0, rows] = site.excess_db(radials, azimuth[rows], distance_km)
            if with_asf:
                self._excess[1, rows] = site.excess_us(radials, distance_km)
            return list(radials.grounds)

        size = max(_NODES_AT_ONCE // steps, 1)
        blocks = [slice(first, min(first + size, count)) for first in range(0, count, size)]
        grounds = [ground for some in pool.map(fill, blocks, (0, 0.6)) for ground in some]
        self._excess[:, -1] = self._excess[:, 0]
        self.warnings = site.warnings(grounds, cell_km, reach_km)

    def at(self, east_km: FloatArray, north_km: FloatArray) -> Values:
        """At points of the site's azimuthal equidistant plane; NaN beyond its reach."""
        distance_km = np.sqrt(east_km * east_km + north_km * north_km)
        beyond = ~(distance_km <= self.reach_km)
        distance_km[beyond] = self.reach_km
        around = np.arctan2(east_km, north_km)
        around[beyond] = 0
        around *= self._count / (2 * math.pi)
        outward = distance_km * (1 / self._step_km)
        radial, step = np.floor(around), np.floor(outward)
        around -= radial
        outward -= step
        width = self._excess.shape[2]
        radial[radial < 0] += self._count
        index = radial.astype(np.intp) * width + step.astype(np.intp)

        np.maximum(distance_km, self._nearest_km, out=distance_km)
        results = []
        for uniform, excess in zip(self._uniform, self._excess):
            flat = excess.ravel()
            near, far, next_near, next_far = (
                flat[o:].take(index) for o in (0, 1, width, width + 1)
            )
            near += outward * (far - near)
            next_near += outward * (next_far - next_near)
            near += around * (next_near - near)
            near += at_distances(uniform.astype(np.float32), distance_km)
            near[beyond] = np.nan
            results.append(near)
        return Values(results[0], results[1] if results[1:] else None)
