"""Sets each station of a study among its interferers, as far out as it could serve."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import FloatArray
from ...constants import MAX_DISTANCE_KM
from ...errors import Progress
from ...propagation.propagation import Propagation
from ...smooth_earth.curve_bank import NODES_KM
from ...station.station import Station
from ..interference.around import nuisances
from ..interference.signals import Interferers
from ..standards.service import Service
from .requirement import Requirement, least_against_noise_dbuvm
from .search import TERRAIN_REACH, farthest_km

# What a study may spend on following its worst interferers closely.
_SPARE_RADIALS = 6000


def requirements_of(
    stations: Sequence[Station],
    service: Service,
    best: Propagation,
    interferers: Interferers | None,
    check: Progress,
) -> list[Requirement]:
    """Return each station's, with no interferers yet, out to the farthest that it serves over `best`."""
    room = 2 * TERRAIN_REACH if best.scene.dem else 1.1

    def requirement(station: Station, least_dbuvm: FloatArray) -> Requirement:
        check(0)
        radius_km = np.clip(room * farthest_km(best, station, least_dbuvm), 0.1, MAX_DISTANCE_KM)
        floor_dbuvm = least_dbuvm[: np.searchsorted(NODES_KM, radius_km) + 1].min()
        return Requirement(service, station, float(radius_km), float(floor_dbuvm))

    result = [requirement(one, least_against_noise_dbuvm(service, one)) for one in stations]
    if interferers and service.sky:
        # The sky waves alone, which are the same over any land, mostly leave far less to study.
        # No ground wave counts against an endless floor.
        by_sky = [replace(one, floor_dbuvm=np.inf) for one in result]
        for index, one in among(interferers, dict(enumerate(by_sky)), check):
            least_dbuvm = np.where(one.radius_km >= NODES_KM, one.bounds_dbuvm()[0] - 1, np.inf)
            result[index] = requirement(one.station, least_dbuvm)
    return result


def among(
    interferers: Interferers | None, requirements: dict[int, Requirement], check: Progress
) -> Iterator[tuple[int, Requirement]]:
    """Yield each requirement with its interferers, by frequency, since those on one share their fields."""
    if not interferers:
        yield from requirements.items()
        return
    groups = defaultdict(list)
    for index, requirement in requirements.items():
        groups[requirement.station.frequency_khz].append(index)
    # By night the sky waves outweigh the shadows that coasts throw in the ground waves.
    spare = 0 if interferers.propagation.sky else _SPARE_RADIALS / len(requirements)
    for group in groups.values():
        own = [requirements[index] for index in group]
        radii_km, floors = np.transpose([(one.radius_km, one.floor_dbuvm) for one in own])
        found = nuisances(interferers, [one.station for one in own], radii_km, floors, spare, check)
        for index, nuisance in zip(group, found):
            yield index, replace(requirements[index], nuisance=nuisance)
