"""Radials and rings around a site, and interpolation between their nodes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import FloatArray, resampled
from . import geodesy

# Nested rings are in equal steps out to the rim, then in as many out to a quarter of that, and so on.
ZOOM = 4


def all_round(radials: int) -> FloatArray:
    """Return so many azimuths, in equal steps from north."""
    return np.arange(radials) * 360 / radials


def nested_rings(inner_km: float, outer_km: float, steps: int) -> FloatArray:
    """Return distances from `inner_km` or just under it, from 1/steps to 4/steps of themselves apart."""
    shares = np.linspace(0, 1, steps + 1)[steps // ZOOM + 1 :]
    parts: list[FloatArray] = []
    while not parts or parts[0][0] > inner_km:
        parts.insert(0, outer_km * shares)
        outer_km /= ZOOM
    rings_km = np.concatenate(parts)
    return rings_km[min(int(np.searchsorted(rings_km, inner_km, "right")), rings_km.size - 1) - 1 :]


@dataclass(frozen=True)
class Mesh:
    """Values on it have a row for each azimuth (rising, from 0 to 360) and a column for each ring."""

    origin: FloatArray
    azimuth: FloatArray
    rings_km: FloatArray

    def nodes(self) -> tuple[FloatArray, FloatArray]:
        """Return each node's azimuth and distance."""
        azimuth, distance_km = np.meshgrid(self.azimuth, self.rings_km, indexing="ij")
        return azimuth, distance_km

    def points(self) -> FloatArray:
        return geodesy.forward(self.origin, *self.nodes())

    def between(self, values: Any, azimuth: FloatArray, distance_km: FloatArray) -> Any:
        """Interpolate real or complex values. Inside the first ring and beyond the last, those hold."""
        width = self.rings_km.size
        outward = np.interp(distance_km, self.rings_km, np.arange(width))
        ring = np.minimum(outward.astype(np.intp), width - 2)
        outward -= ring
        radial, next_radial, around = self.radials_beside(azimuth)
        flat, sides = values.ravel(), []
        for row in (radial, next_radial):
            near, far = flat.take(row * width + ring), flat[1:].take(row * width + ring)
            sides.append(near + outward * (far - near))
        return sides[0] + around * (sides[1] - sides[0])

    def radials_beside(self, azimuth: FloatArray) -> tuple[Any, Any, FloatArray]:
        """Return the radial before each azimuth, that after it, and the share of the way between."""
        count = self.azimuth.size
        circle = np.concatenate([self.azimuth[-1:] - 360, self.azimuth, self.azimuth[:1] + 360])
        place = np.interp(azimuth, circle, np.arange(count + 2))
        before = np.minimum(place.astype(np.intp), count)
        rows = np.arange(-1, count + 1) % count
        return rows.take(before), rows[1:].take(before), place - before

    def resampled(self, values: FloatArray, other: Mesh) -> FloatArray:
        """Interpolate values to the nodes of another mesh about the same site."""
        values = resampled(values, self.rings_km, other.rings_km, 1).astype(np.float32)
        radial, next_radial, around = self.radials_beside(other.azimuth)
        first = values[radial]
        return first + around.astype(np.float32)[:, None] * (values[next_radial] - first)
