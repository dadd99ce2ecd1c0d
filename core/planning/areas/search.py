"""Computes a station's field just as far in and out as its contours can lie, and finds them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray
from ...constants import MIN_DISTANCE_KM
from ...earth.mesh import Mesh, nested_rings
from ...errors import Progress
from ...propagation.ceiling import ceiling_dbuvm
from ...propagation.fields import MeshField
from ...propagation.propagation import Propagation
from ...propagation.site import Site
from ...smooth_earth.curve_bank import NODES_KM
from ...station.station import Station
from ...terrain.integral_equation import MAX_LENGTH_KM
from .contours import Contour
from .requirement import Requirement

_RING_STEPS = 400
# Hilltops are served this much farther out than the smooth earth.
TERRAIN_REACH = 1.4


class Found(NamedTuple):
    """A station's contours, weakest first, with what ends the weakest on each of its radials."""

    contours: list[Contour]
    causes: IntArray
    at_site_dbuvm: float
    warnings: list[str]


def farthest_km(propagation: Propagation, station: Station, least_dbuvm: FloatArray) -> float:
    """Return the distance beyond which no path gives a station the least that it needs at NODES_KM."""
    scene = propagation.scene
    (inland_km,) = scene.ground_map.distance_to_sea_km(station.point[None])
    best = ceiling_dbuvm(scene, station.radio, NODES_KM, inland_km) + station.antenna.extremes_db[1]
    return 1.02 * float(NODES_KM[best >= least_dbuvm].max(initial=10 * MIN_DISTANCE_KM))


@dataclass(frozen=True)
class Search:
    """Along these radials, and no farther than `radius_km`."""

    propagation: Propagation
    azimuth: FloatArray
    radius_km: float

    def widest(self, requirement: Requirement, progress: Progress) -> Contour:
        """Return the contour of the weakest grade of service."""
        return self._field_and_edge(requirement, -np.inf, progress)[2]

    def in_full(self, requirement: Requirement, progress: Progress) -> Found:
        station = requirement.station
        grades = requirement.service.levels_dbuvm(station)
        field, needed, widest = self._field_and_edge(
            requirement, max(grades, default=-np.inf), progress
        )
        at_edge = requirement.by_cause(widest.azimuth, np.maximum(widest.range_km, MIN_DISTANCE_KM))
        at_site = float(requirement.by_cause(np.zeros(1), np.zeros(1))[:2].max())
        # Where the level varies along the edge, the contour goes by that nearest to the site's.
        low, high = (float(bound(at_edge.max(axis=0))) for bound in (np.min, np.max))
        level = float(np.clip(at_site, low, high)) if widest.farthest_km else at_site
        contours = [replace(widest, level_dbuvm=level, varies=high - low > 0.05)]
        # A grade that the interference overrides is no grade of its own.
        for grade in (grade for grade in grades if grade > level + 0.005):
            contour = Contour.of(
                grade, field.mesh, field.dbuvm - np.maximum(needed, np.float32(grade))
            )
            contours.append(replace(contour, varies=high > grade))

        site = Site.of(station, self.propagation.scene, lambda _: progress(0))
        reached = [one for one in contours if one.farthest_km]
        nearest_km = min((float(one.crossing_km.min()) for one in reached), default=0)
        warnings = site.warnings(field.grounds, nearest_km, widest.farthest_km) if reached else []
        warnings += field.terrain.warnings if field.terrain else []
        return Found(contours, at_edge.argmax(axis=0), min(at_site, level), warnings)

    def _field_and_edge(
        self, requirement: Requirement, highest_grade: float, progress: Progress
    ) -> tuple[MeshField, FloatArray | float, Contour]:
        """Return the field, what is needed on its mesh, and the edge of where that is met."""
        station, propagation, most_km = requirement.station, self.propagation, self.radius_km
        least, most = requirement.bounds_dbuvm()
        if propagation.scene.dem:
            smooth = replace(self, propagation=propagation.smooth).widest(
                requirement, lambda _: progress(0)
            )
            reach_km, most_km = (
                max(TERRAIN_REACH * smooth.farthest_km, 0.1),
                min(most_km, MAX_LENGTH_KM),
            )
        else:
            reach_km = farthest_km(propagation, station, least)
        while True:
            reach_km = min(reach_km, most_km)
            rings_km = nested_rings(
                self._inside_km(station, np.maximum(most, highest_grade), reach_km, progress),
                reach_km,
                _RING_STEPS,
            )
            field = propagation.on(station, Mesh(station.point, self.azimuth, rings_km), progress)
            if field.mesh.rings_km.size < 2:  # The model gives nothing so near.
                return field, np.inf, Contour.of(least[0], field.mesh, field.dbuvm - np.inf)
            field = requirement.refined(field)
            needed = requirement.on(field)
            contour = Contour.of(float(least[0]), field.mesh, field.dbuvm - needed)
            if reach_km >= most_km or not contour.reaches_the_rim:
                return field, needed, contour
            reach_km *= TERRAIN_REACH

    def _inside_km(
        self, station: Station, most_dbuvm: FloatArray, reach_km: float, check: Progress
    ) -> float:
        """Return the distance within which even the worst ground, in the deepest null, gives enough."""
        scene = self.propagation.scene
        site = Site.of(station, scene, lambda _: check(0))
        crossed = scene.ground_map.radials(
            scene.tracing_around(station.point, self.azimuth, reach_km)
        )
        worst = np.fmin.reduce([site.uniform_dbuvm(ground) for ground in crossed.grounds])
        is_weak = worst + station.antenna.extremes_db[0] < most_dbuvm + 1
        return max(float(NODES_KM[is_weak].min(initial=reach_km)), MIN_DISTANCE_KM)
