"""Where stations are heard. Each result is computed when it is first asked for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Callable, TypeVar

import numpy as np

from ...arrays import FloatArray
from ...constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...earth.mesh import all_round
from ...errors import Progress, check_range, share_of
from ...ground.types import Ground
from ...language import tr
from ...log import Log
from ...propagation import over_terrain
from ...propagation.propagation import Propagation
from ...propagation.scene import Scene
from ...skywave.night.sky import NO_SEA_GAIN
from ...station.period import Period, operations
from ...station.station import Station, log_warnings
from ...table import Table
from ..interference.signals import Interferers
from ..interference.study import SOME_OFF_THE_DEM, interferers_among
from ..maps.grid import Grid
from ..standards.account import account_of
from ..standards.service import Service
from .places import Settlements, served_places
from .raster import served_raster
from .reach import BAND_LANDS, MAX_DETAILED, Reach
from .requirement import Requirement
from .search import TERRAIN_REACH, Search
from .surroundings import among, requirements_of

Result = TypeVar("Result")

MAX_STATIONS, MAX_RADIALS = 1000, 3600
# An outline has at least this many radials, however few are asked for.
_OUTLINE_RADIALS = 360


def service_areas(
    stations: Sequence[Station],
    others: Sequence[Station] | None,
    service: Service,
    scene: Scene,
    log: Log,
) -> AreaStudy:
    """Study where each station gives service. `others` may interfere, and may hold the stations too."""
    study = AreaStudy(stations, others, service, scene, log)
    hint = tr("For more, use Service contours.")
    check_range(tr("The number of transmitters"), len(study.wanted), 1, MAX_STATIONS, hint=hint)
    if others is None and service.period == Period.NIGHT:
        log.warn(
            tr(
                "No INTERFERERS are given. By night it is mostly other stations that end a "
                "service, so this area is the most that it can be."
            )
        )
    return study


def field_contours(
    stations: Sequence[Station],
    service: Service,
    scene: Scene,
    log: Log,
    radials: float = _OUTLINE_RADIALS,
    radius_km: float = MAX_DISTANCE_KM,
) -> AreaStudy:
    """Study where each ground wave meets the service's levels, whatever other signals there are."""
    check_range(tr("The number of radials"), radials, 1, MAX_RADIALS)
    check_range(tr("Farthest distance"), radius_km, 0.01, MAX_DISTANCE_KM, "km")
    alone = replace(service, base=replace(service.base, fading_db=None))
    return AreaStudy(stations, None, alone, scene, log, round(radials), radius_km)


def usual_contours(
    stations: Sequence[Station], service: Service, scene: Scene, dem_radius_km: float, log: Log
) -> list[Reach]:
    """Return the first few reaches to 0.5, 2 and 5 mV/m, of stations that are already on the air."""
    levels = service.for_levels(
        [20 * math.log10(microvolts) for microvolts in (500, 2000, 5000)], ""
    )
    radius_km = dem_radius_km if scene.dem else MAX_DISTANCE_KM
    study = field_contours(
        stations[:MAX_DETAILED], levels, scene, log.silent(), radius_km=radius_km
    )
    return _logged(study.with_bands(), log)


def _logged(reaches: list[Reach], log: Log) -> list[Reach]:
    for reach in reaches[:MAX_DETAILED]:
        log.info(" ".join(filter(None, [reach.summary, reach.band_summary, reach.causes_summary])))
        log.warn(reach.cut_warning)
    return reaches


class AreaStudy:
    def __init__(
        self,
        stations: Sequence[Station],
        others: Sequence[Station] | None,
        service: Service,
        scene: Scene,
        log: Log,
        radials: int = _OUTLINE_RADIALS,
        radius_km: float = MAX_DISTANCE_KM,
    ) -> None:
        self._inputs = stations, others, scene
        self.service, self.log, self.radials = (service, log, radials)
        self.propagation = service.propagation(scene)
        wanted = service.wanted(stations, self.propagation, log)
        self.interferers: Interferers | None = None
        if others is not None:
            self.interferers = interferers_among(others, wanted, service, self.propagation, log)
        fades = any(service.fading_db(station) is not None for station in wanted)
        self._has_limits = fades or others is not None
        self.wanted = [
            one.with_warnings(service.criterion_warnings(one, self._has_limits)) for one in wanted
        ]
        service.levels_dbuvm(wanted[0])  # It refuses a criterion that lacks a figure.
        self.account = account_of(
            service, self.propagation, wanted, True, others is not None, fades
        )
        self.account.log(log)
        azimuth = all_round(radials * math.ceil(_OUTLINE_RADIALS / radials))
        self._search = Search(self.propagation, azimuth, radius_km)

    @cached_property
    def reaches(self) -> list[Reach]:
        """Each wanted station's contours."""
        everyone, log = range(len(self.wanted)), self.log
        ground_map, shares = (
            self.propagation.scene.ground_map,
            self.propagation.scene.ground_map.new_shares(),
        )
        if self.propagation.scene.dem:
            self._check_terrain_work()

        def reach(search: Search, requirement: Requirement, progress: Progress) -> Reach:
            station, found = requirement.station, search.in_full(requirement, progress)
            widest, own = found.contours[0], ground_map.new_shares()
            range_km = np.interp(search.azimuth, widest.azimuth, widest.range_km)
            served = search.propagation.scene.tracing_around(
                station.point, search.azimuth, np.maximum(range_km, MIN_DISTANCE_KM)
            )
            own.add_areas(served)
            shares.add_areas(served)
            causes = found.causes if self._has_limits else None
            warnings = [*station.warnings, *found.warnings]
            return Reach(
                station,
                found.contours,
                found.at_site_dbuvm,
                causes,
                warnings,
                own.by_source,
                ground_map.default,
            )

        reaches = self._for_each(everyone, self.propagation, reach, log.step(0.4))
        shares.log(log)
        warnings = [
            [*r.warnings, *(w for one in r.contours for w in one.warnings)] for r in reaches
        ]
        log_warnings(log, self.wanted, warnings)
        has_other_causes = any(one.causes is not None and one.causes.any() for one in reaches)
        if self.service.sky and has_other_causes and not ground_map.is_uniform:
            log.warn(NO_SEA_GAIN)
        if self.interferers and self.propagation.scene.dem:
            log.warn(SOME_OFF_THE_DEM)
        return reaches

    def with_bands(self, count: int | None = None) -> list[Reach]:
        """Return the first so many reaches, with their contours over poorer and better land; and log them."""
        reaches = self.reaches[:count]
        unmapped = [index for index, one in enumerate(reaches) if one.has_default_land]
        progress = self.log.step(0.6)
        bands = [
            self._for_each(unmapped, self._over(land), Search.widest, share_of(progress, done, 2))
            for done, land in enumerate(BAND_LANDS)
        ]
        for index, *band in zip(unmapped, *bands):
            reaches[index] = replace(reaches[index], band=band)
        return _logged(reaches, self.log)

    @cached_property
    def raster(self) -> tuple[Grid, FloatArray]:
        """In each cell, the strongest field of those stations that serve it; else NaN."""
        return served_raster(self.reaches, self.service, self.propagation, self.log.step(0.5))

    def served(self, settlements: Settlements) -> Table:
        """Return a row for each place that is served, with the station that has the most to spare there."""
        radii_km = [requirement.radius_km for requirement in self._requirements]
        return served_places(
            self.wanted,
            radii_km,
            settlements,
            self.service,
            self.propagation,
            self.interferers,
            self.log,
        )

    @cached_property
    def by_day(self) -> dict[str, Reach]:
        """For a study of the night: the first few stations by day, by their keys."""
        stations, others, scene = self._inputs
        keys = {station.key for station in self.wanted[:MAX_DETAILED]}
        same = [station for station in stations if station.key in keys]
        if self.service.period != Period.NIGHT or not operations(same, Period.DAY):
            return {}
        day = AreaStudy(
            same, others, replace(self.service, period=Period.DAY), scene, self.log.silent()
        )
        return {reach.station.key: reach for reach in day.reaches}

    def _over(self, land: Ground) -> Propagation:
        scene = self.propagation.scene.with_land(self.service.own_ground(land))
        return replace(self.propagation, scene=scene)

    @cached_property
    def _requirements(self) -> list[Requirement]:
        best = self.propagation
        if best.scene.ground_map.default.conductivity < BAND_LANDS[1].conductivity:
            best = self._over(BAND_LANDS[1])
        return requirements_of(
            self.wanted, self.service, best, self.interferers, self.log.step(0.05)
        )

    def _for_each(
        self,
        indices: Sequence[int],
        propagation: Propagation,
        work: Callable[[Search, Requirement, Progress], Result],
        progress: Progress,
    ) -> list[Result]:
        """Do some work for each of these stations, among its interferers, over the propagation's land."""
        if not indices:
            return []
        search = replace(self._search, propagation=propagation)
        results: dict[int, Result] = {}
        scene = propagation.scene
        links = (self.wanted[index].radio.conditions for index in indices)

        def check(_: float) -> None:
            progress(len(results) / len(indices))

        scene.bank(self.wanted[0].radio.engine).fetch_ahead(
            links, scene.ground_map.known_grounds, check
        )
        # These are steps so small that they are slower in threads.
        interferers = self.interferers and replace(self.interferers, propagation=propagation)
        for index, requirement in among(
            interferers, {i: self._requirements[i] for i in indices}, check
        ):
            results[index] = work(
                search, requirement, share_of(progress, len(results), len(indices))
            )
        return [results[index] for index in indices]

    def _check_terrain_work(self) -> None:
        """Refuse at once what would take too long. The smooth earth says about how far it must go."""
        scene, everyone = self.propagation.scene, range(len(self.wanted))
        smooth = self._for_each(
            everyone, self.propagation.smooth, Search.widest, self.log.step(0.02)
        )
        reaches_km = (
            min(TERRAIN_REACH * one.farthest_km, self._search.radius_km) for one in smooth
        )
        jobs = list(map(scene.terrain_job, self.wanted, reaches_km))
        over_terrain.check_work(jobs, self._search.azimuth.size)
