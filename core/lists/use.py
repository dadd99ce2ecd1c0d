"""Chooses the rows of a list that a study uses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..language import tr
from ..log import Log
from ..station.identity import repeat_warnings
from ..station.station import Station

_MAX_NAMED = 5


def rows_in_use(stations: Sequence[Station], log: Log) -> list[Station]:
    """Return the rows that are in use, and warn of how many are not."""
    if unused := [station.label for station in stations if not station.in_use]:
        log.warn(
            tr(
                "{count} row(s) are applications, standby transmitters or repeats, or are closed, "
                "or have an in_use of 0. They are left out: {items}.",
                count=len(unused),
                items=", ".join(unused[:_MAX_NAMED] + ["…"] * (len(unused) > _MAX_NAMED)),
            )
        )
    return [station for station in stations if station.in_use]


def wanted_rows(stations: Sequence[Station], log: Log) -> list[Station]:
    """Return the rows to study, with a warning on any that is repeated.

    A layer that is filtered to a permit or a standby transmitter is what its user wants.
    """
    if any(station.in_use for station in stations):
        stations = rows_in_use(stations, log)
    else:
        warning = tr("Its in_use is 0, and it is used all the same, since no row is in use.")
        stations = [replace(one, in_use=True).with_warnings([warning]) for one in stations]
    repeated = repeat_warnings(stations)
    return [one.with_warnings([repeated.get(index, "")]) for index, one in enumerate(stations)]
