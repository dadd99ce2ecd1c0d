"""Gathers the records of each antenna system, and finds those that belong to a row of AM Query."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import InputError, Progress, share_of
from ...formats.am_query import Filing
from ...language import tr
from ...log import Log
from .layouts import CDBS, FACILITIES, LMS, TABLES, Database, Layout, Row, named_rows
from .sources import Source, tables_at

# The hours of the records that serve a row, best first. U is unlimited, and C critical hours.
_SERVING = {"DAY": "DU", "NIG": "NU", "UNL": "U", "CRI": "C"}


@dataclass
class System:
    """An antenna as it runs in some hours: its own record, with those of its towers."""

    database: str
    row: Row
    towers: list[Row] = field(default_factory=list)
    augmentations: list[Row] = field(default_factory=list)

    @property
    def is_current(self) -> bool:
        return self.row.get("record_type", "").upper() != "A" and _is_active(self.row)


@dataclass
class Catalogue:
    """The systems of each application, and the latest application of each facility."""

    systems: dict[str, list[System]] = field(default_factory=lambda: defaultdict(list))
    latest: dict[str, str] = field(default_factory=dict)

    def of_filing(self, filing: Filing) -> list[System]:
        """Return the records of a row's own filing, best first: current ones, and LMS's."""
        own = [
            one
            for one in self.systems.get(filing.lms_application, ())
            if one.row["system"].lower() == filing.lms_antenna
        ]
        found = [
            *(own or self._serving(filing.lms_application, filing.hours)),
            *self._serving(filing.cdbs_application, filing.hours),
        ]
        return sorted(found, key=lambda one: not one.is_current)

    def of_facility(self, filing: Filing) -> list[System]:
        """Return the current records of its station's latest filing, which may be another one."""
        found = self._serving(self.latest.get(filing.facility, ""), filing.hours)
        return [one for one in found if one.is_current]

    def _serving(self, application: str, hours: str) -> list[System]:
        return [
            one
            for letter in _SERVING.get(hours, "")
            for one in self.systems.get(application, ())
            if one.row["hours"][:1].upper() == letter
        ]


def read_catalogue(
    path: Path, filings: Sequence[Filing], progress: Progress, log: Log
) -> Catalogue:
    """Read the records that these filings lead to. A database that cannot be read costs only itself."""
    catalogue, errors = Catalogue(), []
    with tables_at(path, TABLES, log) as sources:
        databases = [db for db in (LMS, CDBS) if any(one.table in sources for one in db.layouts)]
        if not databases:
            raise InputError(
                tr(
                    "No antenna file of the FCC's is found at {path}. They are CDBS's {cdbs}, or "
                    "LMS's {lms}, as .dat or .zip.",
                    path=path,
                    cdbs=", ".join(layout.table for layout in CDBS.layouts),
                    lms=", ".join(layout.table for layout in LMS.layouts),
                )
            )
        if LMS in databases:
            catalogue.latest = _latest_filings(sources.get(FACILITIES.table, ()), log)
        wanted = {one.cdbs_application for one in filings}
        wanted |= {one.lms_application for one in filings}
        wanted |= {catalogue.latest.get(one.facility, "") for one in filings}
        for done, database in enumerate(databases):
            step = share_of(progress, done, len(databases))
            try:
                for system in _systems(database, sources, wanted - {""}, step, log):
                    catalogue.systems[system.row["application"].lower()].append(system)
            except InputError as error:
                errors.append(
                    tr("{database} is not used. {error}", database=database.name, error=error)
                )
    if len(errors) == len(databases):
        raise InputError(" ".join(errors))
    log.warn(*errors)
    return catalogue


def _latest_filings(sources: Iterable[Source], log: Log) -> dict[str, str]:
    """CDBS has a table of the same name, with no header, so each copy is tried."""
    errors = []
    for source in sources:
        try:
            rows = named_rows(source, FACILITIES, lambda _: log.check_cancelled(), log)
            return {row["facility"]: row["application"].lower() for row in rows}
        except InputError as error:
            errors.append(str(error))
    log.warn(*errors)
    return {}


def _systems(
    database: Database,
    sources: Mapping[str, Sequence[Source]],
    applications: set[str],
    progress: Progress,
    log: Log,
) -> Iterable[System]:
    for layout in (database.systems, database.towers):
        if layout.table not in sources:
            raise InputError(tr("Its table {name} is missing.", name=layout.table))

    def rows(layout: Layout) -> Iterator[Row]:
        for source in sources.get(layout.table, ())[:1]:
            step = share_of(progress, database.layouts.index(layout), len(database.layouts))
            yield from named_rows(source, layout, step, log)

    copies = [sources[layout.table] for layout in database.layouts if layout.table in sources]
    message = tr(
        "{database} is read from {files}.",
        database=database.name,
        files=", ".join(own[0].label for own in copies),
    )
    if unused := [source.label for own in copies for source in own[1:]]:
        message += " " + tr("Other copies are not read: {files}.", files=", ".join(unused))
    log.info(message)

    systems = {
        row["system"]: System(database.name, row)
        for row in rows(database.systems)
        if row["system"] and row["application"].lower() in applications
    }
    towers = filter(_is_active, rows(database.towers))
    for row in _with_switches_settled(towers, log) if database is CDBS else towers:
        if row["system"] in systems:
            systems[row["system"]].towers.append(row)
    for row in filter(_is_active, rows(database.augmentations)):
        if row["system"] in systems:
            systems[row["system"]].augmentations.append(row)
    return systems.values()


def _is_active(row: Row) -> bool:
    return row.get("active", "").upper() != "N"


def _with_switches_settled(towers: Iterable[Row], log: Log) -> Iterator[Row]:
    """Yield CDBS's towers, and at the end exchange their two switches if the file shows them so.

    Sources differ on which column is which. That of top loading is set where the rule's A is given.
    """
    switched, votes = [], 0
    for row in towers:
        is_loading, is_reference = (_is_set(row[name]) for name in ("loading", "reference"))
        if row["loading"] != row["reference"]:
            switched.append(row)
        if is_loading != is_reference:
            votes += 1 if is_loading == _is_set(row["a"]) else -1
        yield row
    if votes < 0:
        for row in switched:
            row["loading"], row["reference"] = row["reference"], row["loading"]
        log.warn(
            tr(
                "In am_towers, column 19 goes with the top loading and column 13 does not, so 13 is "
                "taken as the tower reference switch."
            )
        )


def _is_set(cell: str) -> bool:
    return bool(cell.strip("0.Nn"))
