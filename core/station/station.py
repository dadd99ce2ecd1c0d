"""A station on the map, whether it was typed in or read from a list."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import ComplexArray, FloatArray
from ..constants import MONOPOLE_GAIN_DBI
from ..formats import hours
from ..ground.maps.ground_map import IN_THE_SEA
from ..language import tr
from ..log import Log
from .antenna import Antenna
from .notices import Notice
from .pattern import parse_pattern
from .radio import Radio
from .tower_text import parse_array

_MAX_NAMED = 10
_HOURS = {
    hours.DAY: tr("by day"),
    hours.NIGHT: tr("by night"),
    hours.CRITICAL: tr("in critical hours"),
}


class Listing(NamedTuple):
    """What a list says of a station that has no direct bearing on its field."""

    site: str = ""
    station_class: str = ""
    status: str = ""
    country: str = ""
    antenna: str = ""
    power_text: str = ""
    # NAVTEX's letter, from A to X.
    slot: str = ""
    # Stations on one frequency that have the same are synchronised.
    sync: str = ""
    ident: str = ""
    emission: str = ""
    # A nominal range and the level at it, in dB(µV/m), which may have given the power.
    range_km: float | None = None
    range_db: float | None = None
    # At 1 km, for the row's whole power. It gave the station's `gain_db`, unless it has towers.
    rms_mvm: float | None = None


class Origin(NamedTuple):
    """Where a station was read: its line or feature id, and what messages call such a row."""

    number: int = 1
    noun: str = tr("transmitter")
    # Whether outputs know it by its name, and not by its number.
    by_name: bool = False


@dataclass(frozen=True)
class Station:
    """One row of a station list. A station whose site or antenna changes at night has two, with one key.

    `period.operation` gives the station as it runs by day or by night.
    """

    name: str
    lat: float
    lon: float
    frequency_khz: float
    # Radiated, in the row's hours. It is 0 if the station is silent by day, and None if not known.
    power_kw: float | None = 1.0
    # In place of power_kw by night; 0 if it closes.
    night_kw: float | None = None
    # One of formats.hours' day, night, both or critical; None if the list does not say.
    hours: str | None = None
    # As parse_pattern and parse_array read them. Towers stand in place of any pattern, gain or mast.
    pattern: str = ""
    towers: str = ""
    # Its own antenna's, over the link's.
    gain_db: float = 0.0
    # The same in all the rows of one station, in any layer. With none, it is known by its place.
    key: str = ""
    in_use: bool = True
    notices: tuple[Notice, ...] = ()
    listing: Listing = field(default=Listing())
    origin: Origin = field(default=Origin(), compare=False)
    # The rest of its radio link: the gain, the heights, the model and the reception.
    link: Radio = field(default=Radio(1000), compare=False, repr=False)

    @cached_property
    def point(self) -> FloatArray:
        return np.array([self.lon, self.lat], dtype=float)

    @cached_property
    def radio(self) -> Radio:
        """The link, with the station's own frequency and power."""
        link = self.link
        if self.towers:
            link = replace(link, antenna_gain_dbi=MONOPOLE_GAIN_DBI, mast_height_m=None)
        elif self.gain_db:
            link = replace(link, antenna_gain_dbi=link.antenna_gain_dbi + self.gain_db)
        power_kw = link.power_kw if self.power_kw is None else self.power_kw
        return replace(link, frequency_khz=self.frequency_khz, power_kw=power_kw)

    @cached_property
    def antenna(self) -> Antenna:
        """An array of towers is scaled to the radio's power."""
        if self.towers:
            return Antenna(array=parse_array(self.towers))
        return Antenna(parse_pattern(self.pattern), self.radio.mast)

    def field_dbuvm(
        self, azimuth: FloatArray, distance_km: FloatArray, log_w: ComplexArray
    ) -> FloatArray:
        """Return the ground wave, with the antenna's pattern, from the ln W of each whole path."""
        whole = self.radio.with_near_field(distance_km, log_w)
        return self.radio.field_dbuvm(distance_km, whole) + self.antenna.gain_db(azimuth)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(notice.text for notice in self.notices)

    def with_warnings(self, texts: Iterable[str]) -> Station:
        """Return a copy that also carries these warnings. An empty one is none."""
        added = [
            Notice(text) for text in dict.fromkeys(texts) if text and text not in self.warnings
        ]
        return replace(self, notices=(*self.notices, *added)) if added else self

    @property
    def id(self) -> int | str:
        """What outputs call it."""
        return (self.name or str(self.origin.number)) if self.origin.by_name else self.origin.number

    @property
    def label(self) -> str:
        """What messages call it."""
        name = self.name or self.listing.site
        return f"{self.origin.noun} {self.origin.number}" + (f" '{name}'" if name else "")

    @property
    def title(self) -> str:
        """What reports call it: by its site and frequency, since one service can have many sites."""
        place = self.listing.site or self.name or self.label
        title = f"{place}, {self.frequency_khz:g} kHz"
        if self.hours in _HOURS:
            title += f" {_HOURS[self.hours]}"
        return title if self.name in ("", place) else f"{title} ({self.name})"


def subject_of(stations: Sequence[Station]) -> str:
    """Return what layers and reports are named after."""
    return stations[0].title if len(stations) == 1 else tr("{count} stations", count=len(stations))


def log_warnings(
    log: Log, stations: Sequence[Station], warnings: Sequence[Sequence[str]] | None = None
) -> None:
    """Log each warning once, with the stations that it is for. By default, they are their own."""
    labels: dict[str, list[str]] = {}
    for station, own in zip(stations, warnings or [one.warnings for one in stations]):
        for warning in dict.fromkeys(own):
            labels.setdefault(warning, []).append(station.label)
    for warning, named in sorted(labels.items(), key=lambda item: item[0] != IN_THE_SEA):
        more = len(named) - _MAX_NAMED
        log.warn(
            tr(
                "For {items}{others}: {warning}",
                items=", ".join(named[:_MAX_NAMED]),
                others=tr(" and {count} more", count=more) if more > 0 else "",
                warning=warning,
            )
        )
