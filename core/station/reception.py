"""From the smooth earth's field to real reception (ITU-R Handbook on Ground Wave Propagation)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from math import log10
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray
from ..conditions import Conditions
from ..errors import InputError, check_range
from ..ground.rough_sea import RoughSea, rms_wave_height_m
from ..ground.types import Ground
from ..language import tr
from ..smooth_earth.validity import Limit


class Place(IntEnum):
    OPEN = 0
    MEDIUM_STREET = 1
    NARROW_STREET = 2
    INDOORS = 3


class Season(IntEnum):
    ANNUAL = 0
    WINTER = 1
    SUMMER = 2


# Table 4, by city and street: the frequencies in kHz, the median losses and their deviations in dB.
STREETS: dict[str, dict[Place, tuple[tuple[int, ...], ...]]] = {
    "Madrid": {
        Place.MEDIUM_STREET: ((810, 1260), (6, 11), (4, 6)),
        Place.NARROW_STREET: ((810, 1260), (12, 19), (6, 8)),
    },
    "Mexico City": {
        Place.MEDIUM_STREET: ((1060,), (3,), (3,)),
        Place.NARROW_STREET: ((1060,), (9,), (5,)),
    },
    "Delhi": {Place.MEDIUM_STREET: ((666,), (4,), (1,))},
}
# A street loss that was measured at one frequency is trusted within this factor of it.
_ONE_FREQUENCY_SLACK = 1.2
# Section 9 gives 2 to 4 dB for open country, and section 17 the figure for indoors.
_OPEN_DEVIATION_DB, _INDOOR_DEVIATION_DB = 3.0, 11.8
# Table 3: January's mean temperature in °C, and winter's field above summer's in dB.
_SEASONAL_SWING = ((-16, -10, 0, 4), (15, 13, 8, 4))
# Barrick's theory needs waves that are low against the wavelength: (k·h)² at most this.
_ROUGHEST_SEA = 0.2


class Corrections(NamedTuple):
    """What each adds to the field, in dB. The season's is the most that it can add."""

    street_db: float
    indoor_db: float
    locat_db: float
    season_db: float

    @property
    def shelter_db(self) -> float:
        """Those of a street or a wall, which weaken unwanted fields as they do the wanted one."""
        return self.street_db + self.indoor_db

    @property
    def local_db(self) -> float:
        """Those of the receiver's surroundings, which are the same on any path."""
        return self.street_db + self.indoor_db + self.locat_db

    def season_at(self, land_loss_db: FloatArray) -> FloatArray:
        """The season changes the land, so its swing is no more than the land takes from the field.

        Half goes either way: a small loss halves when the conductivity doubles, and a large one
        falls by 6 dB, which is about the Handbook's figure.
        """
        most_db = np.fmax(land_loss_db, 0) / 2
        return np.asarray(np.clip(self.season_db, -most_db, most_db) + 0.0)  # Never −0.


@dataclass(frozen=True)
class Reception:
    """The Reception parameters. The defaults change nothing."""

    place: int = Place.OPEN
    locations_percent: float = 50.0
    season: int = Season.ANNUAL
    january_temp_c: float | None = None
    wind_speed_ms: float = 0.0
    street_city: str = "Madrid"

    def __post_init__(self) -> None:
        if self.place not in tuple(Place) or self.season not in tuple(Season):
            raise InputError(
                tr(
                    "Place {place!r} must be 0 to 3, and season {season!r} 0 to 2.",
                    place=self.place,
                    season=self.season,
                )
            )
        hint = tr("It is a percentage: 95, not 0.95.") if 0 < self.locations_percent < 1 else ""
        check_range(tr("Locations"), self.locations_percent, 1, 99.9, "%", hint)
        check_range(tr("Wind speed"), self.wind_speed_ms, 0, 35, "m/s", tr("A knot is 0.514 m/s."))
        if self.january_temp_c is not None:
            check_range(tr("January temperature"), self.january_temp_c, -60, 40, "°C")
        elif self.season:
            raise InputError(
                tr("Winter and summer need January's mean temperature (JANUARY_TEMP_C).")
            )
        if self._in_street and self.place not in STREETS.get(self.street_city, ()):
            raise InputError(
                tr(
                    "The Handbook has no figure for such a street in {street_city}.",
                    street_city=self.street_city,
                )
            )

    @property
    def _in_street(self) -> bool:
        return self.place in (Place.MEDIUM_STREET, Place.NARROW_STREET)

    def corrections(self, frequency_khz: float) -> Corrections:
        street_db, indoor_db, season_db, deviation_db = 0.0, 0.0, 0.0, _OPEN_DEVIATION_DB
        if self._in_street:
            measured_khz, losses, deviations = STREETS[self.street_city][Place(self.place)]
            street_db = -float(np.interp(frequency_khz, measured_khz, losses))
            deviation_db = float(np.interp(frequency_khz, measured_khz, deviations))
        elif self.place == Place.INDOORS:
            # Equation 45, which far below its band would make a gain of a building.
            indoor_db, deviation_db = (
                min(42.1 - 20.5 * log10(frequency_khz), 0),
                _INDOOR_DEVIATION_DB,
            )
        if self.season and self.january_temp_c is not None:
            swing_db = float(np.interp(self.january_temp_c, *_SEASONAL_SWING))
            season_db = swing_db / 2 if self.season == Season.WINTER else -swing_db / 2
        locations_db = deviation_db * NormalDist().inv_cdf(1 - self.locations_percent / 100)
        return Corrections(street_db, indoor_db, locations_db, season_db)

    def surface(self, ground: Ground) -> Ground:
        """The ground as the wind leaves it."""
        if self.wind_speed_ms and ground.is_sea:
            return RoughSea(ground.conductivity, ground.permittivity, self.wind_speed_ms)
        return ground

    def limits(self, conditions: Conditions, grounds: Sequence[Ground]) -> list[Limit]:
        """Each correction holds for the band and the conditions that it was measured in."""
        has_sea = any(ground.is_sea for ground in grounds)
        windy = bool(self.wind_speed_ms) and has_sea
        varies = self.place == Place.OPEN and self.locations_percent != 50
        bands = (
            (self.place == Place.INDOORS, tr("The indoor loss was measured"), 612, 1602),
            (varies, tr("The variation between locations was measured"), 150, 1700),
            (self.season, tr("The seasonal change was measured"), 500, 1000),
            (windy, tr("The rough-sea theory is meant for use"), 3000, 30_000),
        )
        messages = [
            tr("{what} from {low} to {high} kHz.", what=what, low=low, high=high)
            for used, what, low, high in bands
            if used and not low <= conditions.frequency_khz <= high
        ]
        if self._in_street:
            measured_khz = STREETS[self.street_city][Place(self.place)][0]
            slack = _ONE_FREQUENCY_SLACK if len(measured_khz) == 1 else 1
            if not measured_khz[0] / slack <= conditions.frequency_khz <= measured_khz[-1] * slack:
                messages.append(
                    tr(
                        "The street loss was measured at {frequencies} kHz.",
                        frequencies=tr(" and ").join(map(str, measured_khz)),
                    )
                )
        coldest, *_, mildest = _SEASONAL_SWING[0]
        if self.season and not coldest <= (self.january_temp_c or 0) <= mildest:
            messages.append(
                tr(
                    "The seasonal change was measured for Januaries of {coldest} to {mildest} °C.",
                    coldest=coldest,
                    mildest=mildest,
                )
            )
        if self.season and has_sea:
            messages.append(
                tr("The seasonal change was measured over land, and there is sea on the way.")
            )
        if windy and not conditions.vertical:
            messages.append(
                tr("The rough-sea theory is for vertical polarisation, so the sea is left smooth.")
            )
        elif (
            windy
            and (conditions.wavenumber * rms_wave_height_m(self.wind_speed_ms)) ** 2 > _ROUGHEST_SEA
        ):
            messages.append(
                tr(
                    "This wind raises waves too high against the wavelength for the "
                    "rough-sea theory."
                )
            )
        return [Limit.everywhere(message) for message in messages]
