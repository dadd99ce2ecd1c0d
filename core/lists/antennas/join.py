"""Gives each row of AM Query the array that the FCC's antenna files have for it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...errors import InputError
from ...formats import am_query
from ...formats.delimited import Line
from ...language import tr
from ...log import Log
from ...station.notices import Notice, Scope
from ...station.station import Station
from ...station.tower_text import array_text, parse_array
from ..reader import StationList
from ..records import INPUT_POWER
from .arrays import build_array
from .checks import check_array, check_record
from .faults import BAD_FIGURE, Fault
from .systems import Catalogue, System, read_catalogue

_BY_FACILITY = tr(
    "Its antenna is that of its station's latest filing, since the files lack the row's own."
)


def with_antennas(listed: StationList, lines: Sequence[Line], path: Path, log: Log) -> StationList:
    """Return the list with the towers of each row whose antenna passes its checks.

    `lines` are those that the list was read from. `path` is a folder of the FCC's files, one of
    the files in it, or an archive. A row whose antenna fails is left as it was, with a notice.
    """
    filings = {
        one.number: am_query.filing(one.cells) for one in lines if am_query.is_row(one.cells)
    }
    if not filings:
        raise InputError(
            tr(
                "The FCC's antenna files can be joined only to the text of its AM Query, whose rows "
                "have the ids. This list is of another kind."
            )
        )
    catalogue = read_catalogue(path, list(filings.values()), log.step(0.3), log)

    stations, progress = [], log.step(0.6)
    faults: Counter[str] = Counter()
    joined = unknown = 0
    for done, station in enumerate(listed.stations):
        progress(done / len(listed.stations))
        filing = filings.get(station.origin.number)
        try:
            found = _joined(station, filing, catalogue) if filing else None
        except Fault as fault:
            faults[fault.kind] += 1
            notice = Notice(str(fault), Scope.WITHOUT_PATTERN)
            stations.append(replace(station, notices=(*station.notices, notice)))
            continue
        joined += found is not None
        unknown += found is None and station.listing.antenna == am_query.DIRECTIONAL
        stations.append(found or station)

    _log(log, stations, joined, unknown, faults)
    if not any(one.cdbs_application or one.lms_application for one in filings.values()):
        log.warn(tr("The list's rows lack the application ids that AM Query puts at their ends."))
    return replace(listed, stations=stations)


def _joined(station: Station, filing: am_query.Filing, catalogue: Catalogue) -> Station | None:
    """Return the station with the first of its records that passes; None if it has no record."""
    systems, assumed = catalogue.of_filing(filing), []
    if not systems and station.listing.status == "LIC":
        systems, assumed = catalogue.of_facility(filing), [_BY_FACILITY]
    faults = []
    for system in systems:
        try:
            return _with_array(station, filing, system, list(assumed))
        except InputError as error:
            message = tr(
                "Its antenna in {database} is not used, so it radiates all round. {reason}",
                database=system.database,
                reason=error,
            )
            faults.append(Fault(error.kind if isinstance(error, Fault) else BAD_FIGURE, message))
    if faults:
        raise faults[0]
    return None


def _with_array(
    station: Station, filing: am_query.Filing, system: System, warnings: list[str]
) -> Station:
    check_record(system, station)
    array = build_array(system, station.power_kw or 0, warnings)
    check_array(array, system.row, station, filing, warnings)
    kept = [n for n in station.notices if n.scope != Scope.WITHOUT_PATTERN and n != INPUT_POWER]
    added = map(Notice, dict.fromkeys([*warnings, *array.warnings]))
    towers = array_text(array)
    listing = station.listing._replace(rms_mvm=parse_array(towers).theoretical_rms)
    return replace(station, towers=towers, notices=(*kept, *added), listing=listing)


def _log(
    log: Log, stations: Sequence[Station], joined: int, unknown: int, faults: Counter[str]
) -> None:
    directional = [one for one in stations if one.listing.antenna == am_query.DIRECTIONAL]
    tell = log.info if joined else log.warn
    tell(
        tr(
            "Antennas joined: {joined} of {rows} rows, with {arrays} of the {directional} that are "
            "directional. Directional rows with no record: {unknown}.",
            joined=joined,
            rows=len(stations),
            arrays=sum(bool(one.towers) for one in directional),
            directional=len(directional),
            unknown=unknown,
        )
    )
    if faults:
        log.warn(
            tr(
                "Antennas that fail a check and are not used: {count} ({reasons}). Each row's "
                "warning has the figures.",
                count=sum(faults.values()),
                reasons="; ".join(f"{kind}: {count}" for kind, count in faults.most_common()),
            )
        )
