"""Day and night: how each station runs in a period."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

from ..errors import InputError
from ..formats import hours
from ..language import tr
from ..log import Log
from .notices import Scope
from .station import Station, log_warnings


class Period(IntEnum):
    """In the order of the PERIOD parameter's options."""

    DAY = 0
    NIGHT = 1


PERIOD_NAMES: dict[Period, str] = {Period.DAY: tr("Day"), Period.NIGHT: tr("Night")}

_SPANS = {Period.DAY: hours.DAY, Period.NIGHT: hours.NIGHT}
_ALL_AT_ONCE = tr(
    "The station has separate rows for day and night, and here they count as transmitters that "
    "are on the air together. Choose a period where the algorithm has one, or filter the layer."
)
_NOT_BY_DAY = tr("Its row holds only at night or in critical hours, and is used all the same.")


def operation(station: Station, period: Period) -> Station | None:
    """Return the station with its power and its warnings for a period; None if it is off the air.

    A row for critical hours applies to neither period.
    """
    is_on = station.in_use and _SPANS[period] in hours.spans_of(station.hours)
    return _with_power_of(period, station) if is_on else None


def _with_power_of(period: Period, station: Station) -> Station | None:
    has_night_power = period == Period.NIGHT and station.night_kw is not None
    power_kw = station.night_kw if has_night_power else station.power_kw
    if power_kw == 0:
        return None
    # A warning of the day's power holds at night too, if the station keeps that power.
    unfit = Scope.BY_NIGHT if period == Period.DAY else Scope.BY_DAY if has_night_power else None
    notices = tuple(notice for notice in station.notices if notice.scope != unfit)
    if (power_kw, notices) != (station.power_kw, station.notices):
        station = replace(station, power_kw=power_kw, notices=notices)
    if power_kw is None:
        unknown = tr(
            "No power is given, so it is the default of {kw:g} kW.", kw=station.link.power_kw
        )
        return replace(station, power_kw=station.link.power_kw).with_warnings([unknown])
    return station


def operations(stations: Sequence[Station], period: Period) -> list[Station]:
    """Return the operations of those stations that are on the air, of which there may be none."""
    return [one for station in stations if (one := operation(station, period))]


def on_the_air(stations: Sequence[Station], period: Period | None, log: Log) -> list[Station]:
    """Return the stations of a study as they run in its period, and log their warnings.

    With no period every row counts, with its power by day.
    """
    kept = _at_all_hours(stations, log) if period is None else operations(stations, period)
    log_warnings(log, kept)
    if period is None:
        log.require(kept, tr("transmitter"))
    elif not kept:
        raise InputError(
            tr(
                "{period}: no transmitter is on the air. Every row is for other hours, or has a "
                "power of 0 in these.",
                period=PERIOD_NAMES[period],
            )
        )
    elif len(kept) < len(stations):
        log.info(
            tr(
                "{period}: {count} transmitter row(s) apply, and {others} for other hours are left out.",
                period=PERIOD_NAMES[period],
                count=len(kept),
                others=len(stations) - len(kept),
            )
        )
    return kept


def _at_all_hours(stations: Sequence[Station], log: Log) -> list[Station]:
    periods = defaultdict(set)
    for station in stations:
        periods[station.key].add(station.hours)
    # A layer that is filtered to the night is what its user wants.
    has_day = any(station.hours == hours.DAY for station in stations)
    kept = []
    for station in stations:
        running = _with_power_of(Period.DAY, station)
        if running is None:
            log.skip(station.label, tr("It has no power by day."))
        elif station.key and len(periods[station.key] - {None, hours.BOTH}) > 1:
            kept.append(running.with_warnings([_ALL_AT_ONCE]))
        elif has_day and hours.DAY not in hours.spans_of(station.hours):
            kept.append(running.with_warnings([_NOT_BY_DAY]))
        else:
            kept.append(running)
    return kept
