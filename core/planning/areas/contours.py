"""Finds where a station's field crosses a level, along radials."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray, is_new
from ...constants import EARTH_RADIUS_M
from ...earth.mesh import Mesh
from ...ground.sections import RADIAL_STRIDE
from ...language import tr
from .outlines import outlines


@dataclass(frozen=True)
class Contour:
    """The edge of an area, as its crossings: an odd number on each radial, of which the first leaves it."""

    level_dbuvm: float
    mesh: Mesh
    radial: IntArray
    crossing_km: FloatArray
    # How far out each radial's field is known.
    known_km: FloatArray
    # Whether the level is not the same all along the edge.
    varies: bool = False
    # Whether the field is still above the level where the DEM ends.
    leaves_the_dem: bool = False

    @classmethod
    def of(cls, level_dbuvm: float, mesh: Mesh, margin_db: FloatArray) -> Contour:
        """Find the edge of where a margin, which is NaN beyond the DEM, is 0 or more."""
        rings_km, radials = mesh.rings_km, np.arange(mesh.azimuth.size)
        is_served = np.zeros((radials.size, rings_km.size + 2), dtype=bool)
        np.greater_equal(margin_db, 0, out=is_served[:, 1:-1])
        if not is_served.any():
            return cls(level_dbuvm, mesh, radials, 0.0 * radials, 0.0 * radials)
        is_served[:, 0] = True
        changes = np.flatnonzero(is_served[:, 1:] != is_served[:, :-1])
        radial, after = np.divmod(changes, rings_km.size + 1)
        before, after = np.maximum(after - 1, 0), np.minimum(after, rings_km.size - 1)
        above = margin_db[radial, before].astype(float)
        drop = above - margin_db[radial, after]
        share = np.divide(above, drop, out=np.zeros_like(above), where=np.abs(drop) > 0)
        crossing_km = rings_km[before] * (rings_km[after] / rings_km[before]) ** share
        known_km = np.full(radials.size, rings_km[-1])
        if np.isnan(margin_db[:, -1]).any():
            known_km = rings_km[np.maximum((~np.isnan(margin_db)).sum(axis=1) - 1, 0)]
        leaves_the_dem = bool((np.isnan(drop) & (above >= 0)).any())
        return cls(level_dbuvm, mesh, radial, crossing_km, known_km, False, leaves_the_dem)

    @property
    def azimuth(self) -> FloatArray:
        return self.mesh.azimuth

    @cached_property
    def range_km(self) -> FloatArray:
        """To the first crossing on each radial; where `is_crossed` is false, 0 or the end of the search."""
        first_km = self.crossing_km[is_new(self.radial)]
        return np.where(first_km > self.mesh.rings_km[:1].sum(), first_km, 0)

    @property
    def is_crossed(self) -> BoolArray:
        return np.asarray((self.range_km > 0) & (self.range_km < self.known_km * (1 - 1e-9)))

    @property
    def farthest_km(self) -> float:
        return float(self.crossing_km.max())

    @cached_property
    def bounds_km(self) -> tuple[FloatArray, FloatArray]:
        """For each whole degree of azimuth, the distances between which the edge lies."""
        nearest, farthest = np.full(360, np.inf), np.zeros(360)
        for side in (-1, 0, 1):
            degree = (self.azimuth[self.radial] + 360 + side).astype(int) % 360
            np.minimum.at(nearest, degree, self.crossing_km)
            np.maximum.at(farthest, degree, self.crossing_km)
        return nearest, farthest

    @property
    def reaches_the_rim(self) -> bool:
        return bool(self.farthest_km and self.farthest_km >= self.mesh.rings_km[-1])

    @property
    def is_cut(self) -> bool:
        return self.leaves_the_dem or self.reaches_the_rim

    @cached_property
    def wedges(self) -> FloatArray:
        """The share of the circle that each radial stands for."""
        gaps = np.diff(self.azimuth, append=self.azimuth[0] + 360)
        return (gaps + np.roll(gaps, 1)) / 720

    @property
    def statistics_km(self) -> tuple[float, float, float]:
        """The least, the mean and the greatest range."""
        range_km = self.range_km
        return float(range_km.min()), float(range_km @ self.wedges), float(range_km.max())

    @cached_property
    def _signs(self) -> IntArray:
        """1 for a crossing that leaves the area, and −1 for one that enters it."""
        index = np.arange(self.radial.size)
        return 1 - 2 * ((index - np.maximum.accumulate(index * is_new(self.radial))) % 2)

    @cached_property
    def area_km2(self) -> float:
        radius_km = EARTH_RADIUS_M / 1000
        caps = 4 * np.pi * (radius_km * np.sin(self.crossing_km / radius_km / 2)) ** 2
        return float((self._signs * caps) @ self.wedges[self.radial])

    @cached_property
    def rings(self) -> list[FloatArray]:
        """Of longitudes and latitudes. They nest by parity."""
        if not self.farthest_km:
            return []
        return outlines(self.mesh.origin, self.azimuth, self.radial, self.crossing_km)

    def holds(self, azimuth: FloatArray, distance_km: FloatArray) -> BoolArray:
        """Tell which places are inside the area."""
        nearest_km, farthest_km = (
            km.take(azimuth.astype(np.intp), mode="wrap") for km in self.bounds_km
        )
        is_inside = distance_km < nearest_km
        unsure = np.flatnonzero(~is_inside & (distance_km <= farthest_km))
        is_inside[unsure] = self._depth_km(azimuth[unsure], distance_km[unsure]) >= 0
        return np.asarray(is_inside)

    def _depth_km(self, azimuth: FloatArray, distance_km: FloatArray) -> FloatArray:
        """Return how far inside the edge each place is, interpolated from the radials beside it."""
        *beside, around = self.mesh.radials_beside(azimuth)
        keys = self.radial * RADIAL_STRIDE + self.crossing_km
        # Between two crossings the depth peaks half way, with the sign of that stretch.
        middles = (keys[1:] + keys[:-1]) / 2
        is_last = is_new(self.radial)[1:]
        middles[is_last] = self.radial[1:][is_last] * RADIAL_STRIDE - 1
        depths = []
        for radial in beside:
            place = radial * RADIAL_STRIDE + distance_km
            nearest = np.searchsorted(middles, place)
            depths.append(self._signs.take(nearest) * (keys.take(nearest) - place))
        return depths[0] + around * (depths[1] - depths[0])

    @property
    def warnings(self) -> list[str]:
        """Why the contour is missing or cut short."""
        if not self.farthest_km:
            nowhere = tr(
                "The field is below {level:g} dB(µV/m) wherever the model gives it.",
                level=self.level_dbuvm,
            )
            return [nowhere]
        at_the_rim = tr(
            "The field is still above the level at {reach_km:g} km, where the search ends.",
            reach_km=self.mesh.rings_km[-1],
        )
        at_the_edge = tr(
            "The field is still above the level where the DEM ends, so the area and the ranges "
            "are cut short there. Give a larger DEM."
        )
        return [at_the_rim] * self.reaches_the_rim + [at_the_edge] * self.leaves_the_dem
