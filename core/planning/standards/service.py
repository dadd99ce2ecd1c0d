"""A standard as one run applies it: in a period, and with the run's overrides."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import FloatArray
from ...errors import InputError
from ...ground.types import Ground
from ...language import tr
from ...log import Log
from ...propagation.propagation import Propagation
from ...propagation.scene import Scene
from ...skywave.night.sky import NightSky, SkyMethod
from ...station.period import Period, on_the_air, operations
from ...station.reception import Reception
from ...station.station import Station, log_warnings
from ..noise.p372 import noise_warnings, worst_noise_dbuvm
from .catalogue import OWN_LEVEL
from .overrides import Overrides, own_grades
from .protection import ADDING, Protection
from .standard import Standard

# The night's methods give a station's own sky wave only in this band.
_FADING_BAND_KHZ = (148, 2000)
_NOON, _MIDNIGHT = 12, 0


@dataclass(frozen=True)
class Service:
    """Every study takes one. With no `period`, every row of a list counts, with its power by day."""

    base: Standard = OWN_LEVEL
    period: Period | None = Period.DAY
    overrides: Overrides = field(default_factory=Overrides)

    @cached_property
    def standard(self) -> Standard:
        """The figures that are in force."""
        return self.overrides.applied_to(self.base)

    def for_levels(self, levels_dbuvm: Sequence[float], parameter: str) -> Service:
        """Return a service that predicts in the same way, and asks only for these levels."""
        grades = own_grades(levels_dbuvm, parameter)
        base = replace(self.base, grades=grades, environment=None, snr_db=None)
        return replace(self, base=replace(base, bandwidth_hz=None, time_percent=None))

    @property
    def protection(self) -> Protection:
        return Protection(ADDING[self.standard.rules.value], self.standard.ratios)

    @property
    def sky(self) -> NightSky | None:
        if self.period != Period.NIGHT:
            return None
        method = self.standard.sky_method
        return NightSky(method.value if method else SkyMethod.ITU, self.overrides.sunspots or 0)

    @property
    def local_hour(self) -> int:
        """When the noise is taken."""
        return _MIDNIGHT if self.period == Period.NIGHT else _NOON

    def propagation(self, scene: Scene) -> Propagation:
        """Return the way to its fields, over the scene's ground with the standard's own constants."""
        ground_map = scene.ground_map
        if self.standard.permittivities:
            is_given = self.overrides.permittivity is not None
            default = ground_map.default if is_given else self.own_ground(ground_map.default)
            ground_map = replace(ground_map, default=default, alter=self.own_ground)
        return Propagation(replace(scene, ground_map=ground_map), self.sky)

    def own_ground(self, ground: Ground) -> Ground:
        figure = self.standard.permittivities
        if not figure or not ground.has_constants:
            return ground
        return Ground(ground.conductivity, figure.value[ground.is_sea])

    def on_the_air(self, stations: Sequence[Station]) -> list[Station]:
        return on_the_air(stations, self.period, Log())

    def wanted(
        self, stations: Sequence[Station], propagation: Propagation, log: Log
    ) -> list[Station]:
        """Return the stations that are on the air, ready for the propagation, and log their warnings."""
        running = self._with_methods(on_the_air(stations, self.period, log), propagation)
        added = [self._warnings(station) for station in running]
        log_warnings(log, running, added)
        return [station.with_warnings(own) for station, own in zip(running, added)]

    def unwanted(self, stations: Sequence[Station], propagation: Propagation) -> list[Station]:
        """Return those of a list of interferers that are on the air, ready for the propagation."""
        running = operations(stations, self.period or Period.DAY)
        # Of the reception, only the wind bears on their paths.
        open_air = [
            Reception(wind_speed_ms=one.link.reception.wind_speed_ms) for one in running[:1]
        ]
        return self._with_methods(running, propagation, *open_air)

    def _with_methods(
        self,
        stations: Sequence[Station],
        propagation: Propagation,
        reception: Reception | None = None,
    ) -> list[Station]:
        standard = self.standard
        methods: dict[str, Any] = {"model": standard.model, "refractivity": standard.refractivity}
        # Over a DEM, the integral equation stands in for the standard's method for mixed paths.
        if not propagation.scene.dem or self.overrides.mixed_method is not None:
            methods["mixed_method"] = standard.mixed_method
        changes = {name: figure.value for name, figure in methods.items() if figure}
        changes.update({"reception": reception} if reception else {})
        links = {id(one.link): one.link for one in stations}
        changed = {key: replace(link, **changes) for key, link in links.items()}
        if changed != links:
            stations = [replace(one, link=changed[id(one.link)]) for one in stations]
        return propagation.prepared(stations)

    def _warnings(self, station: Station) -> list[str]:
        (low, high), name, warnings = self.base.band_khz, self.base.name, []
        if unused := self.overrides.unused(self.base):
            warnings.append(
                tr(
                    "The service '{service}' sets its own criterion, and does not use {names}.",
                    service=name,
                    names=", ".join(unused),
                )
            )
        if replaced := self._replaced:
            warnings.append(
                tr(
                    "The result is not by the rules of '{service}' alone: {names} overrides them.",
                    service=name,
                    names=", ".join(replaced),
                )
            )
        if not low <= station.frequency_khz <= high:
            warnings.append(
                tr(
                    "The criterion of '{service}' is meant for {low} to {high} kHz, and this station "
                    "is on {frequency_khz:g}.",
                    service=name,
                    low=low,
                    high=high,
                    frequency_khz=station.frequency_khz,
                )
            )
        return warnings

    @cached_property
    def _replaced(self) -> list[str]:
        """The parameters that change the standard's own levels, or its way of predicting."""
        base, standard = self.base, self.standard
        names = ["LEVEL"] if base.grades and base.grades != standard.grades else []
        for name in ("model", "refractivity", "mixed_method"):
            usual, used = getattr(base, name), getattr(standard, name)
            if usual and usual.value != getattr(used.value, "number", used.value):
                names.append(used.source)
        return names

    def levels_dbuvm(self, station: Station) -> list[float]:
        """Return the station's grades of service, weakest first; none if it goes by the noise."""
        standard = self.standard
        if standard.environment and not (standard.snr_db and standard.bandwidth_hz):
            raise InputError(tr("Your own signal-to-noise ratio needs SNR_DB and BANDWIDTH_HZ."))
        if not standard.environment and not standard.grades:
            raise InputError(tr("Your own level needs LEVEL, such as 0.5 mV/m."))
        return sorted(float(one.dbuvm.value) for one in standard.grades if one.holds_for(station))

    def against_noise_dbuvm(self, station: Station, points: FloatArray) -> FloatArray:
        """Return the field that the weakest grade needs at some places, if no other signal is there."""
        if levels := self.levels_dbuvm(station):
            return np.full(len(points), levels[0])
        standard: Any = self.standard
        figures = standard.environment, standard.bandwidth_hz, standard.time_percent
        noise = (figure.value for figure in figures)
        return (
            worst_noise_dbuvm(points, station.frequency_khz, self.local_hour, *noise)
            + standard.snr_db.value
        )

    def fading_db(self, station: Station) -> float | None:
        """Return how far the ground wave must stand over the station's own sky wave, if it must."""
        low, high = _FADING_BAND_KHZ
        fades = self.period == Period.NIGHT and low <= station.frequency_khz < high
        return self.standard.fading_db.value if fades and self.standard.fading_db else None

    def criterion_warnings(self, station: Station, uses_sky: bool) -> list[str]:
        """Return where the noise, or the sky wave, is used outside its band."""
        environment, khz = self.standard.environment, station.frequency_khz
        warnings = noise_warnings(khz, environment.value) if environment else []
        return warnings + ([self.sky.band_warning(khz)] if self.sky and uses_sky else [])
