"""Tells which rows, of one list or of two, are the same station. A name never says so."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..earth import geodesy
from ..formats.hours import spans_of
from ..language import tr
from ..log import Log
from .station import Station

# Rows this close together, in place and in frequency, are one station.
SAME_SITE_KM, _SAME_KHZ = 0.5, 0.1
# No two stations share a channel this close together, so such a row is probably a misplaced copy.
_SUSPECT_KM = 10.0
_MAX_LOGGED = 200
_REPEATED = tr(
    "One place and frequency are given twice, as {first} and {second}: they count "
    "as two stations that interfere with each other."
)
_SHARED = tr(
    "One site and frequency are shared by {first} and {second}. They are taken to send by turns, "
    "and so leave each other alone; but both count against other stations."
)
_SLOTS_UNUSED = tr(
    "Time slots are not allowed for: stations count as sending all at once, which overstates their "
    "interference. Filter the interferers to those in the same slot."
)
_SYNC_UNUSED = tr(
    "Synchronised stations count as any others, which overstates their interference. For a study of "
    "such a network alone, set PROTECTION_DB to its own ratio, which is 8 dB in the ITU's plans."
)


def own_rows(stations: Sequence[Station], others: Sequence[Station]) -> list[list[int]]:
    """Return, for each station, the indices of those others that share its key or its place.

    Where the list has the station's very row and repeats it, the repeats are second transmitters.
    """
    by_key = defaultdict(list)
    for index, other in enumerate(others):
        by_key[other.key or None].append(index)
    result = []
    for station, near in zip(stations, _on_the_channel_within(SAME_SITE_KM, stations, others)):
        own = {*near, *by_key.get(station.key, ())}
        same = [i for i in sorted(near) if _facts(others[i]) == _facts(station)] if near[1:] else []
        if same:
            itself = min(same, key=lambda i: others[i].origin.number != station.origin.number)
            own -= {i for i in near if i != itself and others[i].key == others[itself].key}
        result.append(sorted(own))
    return result


def _facts(station: Station) -> tuple[object, ...]:
    return station.name, station.lat, station.lon, station.frequency_khz, station.power_kw


def log_own_rows(log: Log, stations: Sequence[Station], others: Sequence[Station]) -> None:
    """Say which rows of another layer are taken for the stations themselves, and which perhaps should be."""
    taken = []
    nearby = _on_the_channel_within(_SUSPECT_KM, stations, others)
    for station, own, near in zip(stations, own_rows(stations, others), nearby):
        # A station that is in the list itself has no misplaced copy there.
        is_listed = any(_facts(others[index]) == _facts(station) for index in own)
        taken += [(station, others[index]) for index in own]
        for other in (others[index] for index in near if index not in own and not is_listed):
            log.warn(
                tr(
                    "{row} is {km:.1f} km from {station}, on its frequency, and counts as another "
                    "station. If it is the same one, give both the same stn_key.",
                    row=_capital(other.label),
                    km=float(geodesy.distance_km(station.point, other.point)),
                    station=station.label,
                )
            )
    for station, other in taken[:_MAX_LOGGED]:
        has_key = station.key and station.key == other.key
        log.info(
            tr(
                "{row} is taken for {station} itself, by {reason}, and does not interfere with it.",
                row=_capital(other.label),
                station=station.label,
                reason=tr("the key '{key}'", key=station.key) if has_key else tr("its place"),
            )
        )
    if len(taken) > _MAX_LOGGED:
        log.info(tr("So are {count} more rows.", count=len(taken) - _MAX_LOGGED))


def repeat_warnings(
    stations: Sequence[Station], label: Callable[[Station], str] = lambda one: one.label
) -> dict[int, str]:
    """Return, by its index, a warning for each row that shares its site, frequency and hours with another."""
    warnings: dict[int, str] = {}
    for index, near in enumerate(_on_the_channel_within(SAME_SITE_KM, stations, stations)):
        station = stations[index]
        for earlier in (one for one in sorted(near) if one < index and index not in warnings):
            first = stations[earlier]
            if set(spans_of(first.hours)) & set(spans_of(station.hours)):
                template = _REPEATED if first.key == station.key else _SHARED
                warnings[index] = template.format(first=label(first), second=label(station))
                warnings.setdefault(earlier, warnings[index])
    return warnings


def sharing_warnings(stations: Sequence[Station], others: Sequence[Station]) -> list[str]:
    """Return warnings if the lists say how stations share a frequency, which no study allows for."""
    listings = defaultdict(set)
    for other in others:
        if other.listing.slot or other.listing.sync:
            listings[other.frequency_khz].add((other.key, other.listing.slot, other.listing.sync))
    warnings = []
    for one in stations:
        sharing = [each for each in listings[one.frequency_khz] if each[0] != one.key]
        if any(slot and slot != one.listing.slot for _, slot, _ in sharing):
            warnings.append(_SLOTS_UNUSED)
        if any(sync and sync == one.listing.sync for _, _, sync in sharing):
            warnings.append(_SYNC_UNUSED)
    return list(dict.fromkeys(warnings))


def _on_the_channel_within(
    km: float, stations: Sequence[Station], others: Sequence[Station]
) -> list[list[int]]:
    if not stations or not others:
        return [[] for _ in stations]
    here, there = (
        geodesy.EQUATORIAL_RADIUS_KM * geodesy.unit_vectors(np.array([one.point for one in rows]))
        for rows in (stations, others)
    )
    return [
        [i for i in near if abs(others[i].frequency_khz - station.frequency_khz) < _SAME_KHZ]
        for station, near in zip(stations, cKDTree(there).query_ball_point(here, km))
    ]


def _capital(label: str) -> str:
    return label[0].upper() + label[1:]
