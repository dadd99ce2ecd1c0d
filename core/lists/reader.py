"""The one reader of stations: from a published list, a user's table, or a layer's attributes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, Progress, no_progress
from ..formats import unit_cells
from ..formats.account import ColumnAccount
from ..formats.decimals import Decimals
from ..formats.delimited import Line
from ..formats.headers import station_header
from ..formats.hours import DAY, NIGHT
from ..language import tr
from ..station.station import Station
from .columns import StationColumns
from .numbers import Setting
from .radiation import Usual
from .records import records_of, station_keys
from .rows import Choices, Locate, RowReader
from .unused import review_unused, with_one_slot_each

# The things that may have a column of units.
_KINDS = {
    "frequency": unit_cells.FREQUENCY,
    "power": unit_cells.POWER,
    "night": unit_cells.POWER,
    "range": unit_cells.DISTANCE,
    "level": unit_cells.FIELD,
}


class Skipped(NamedTuple):
    line: int
    name: str
    reason: str


@dataclass
class StationList:
    """`account` says what became of each column, and `warnings` are about the list as a whole."""

    account: ColumnAccount
    stations: list[Station] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_stations(
    lines: Sequence[Line],
    frequency_unit: str = "",
    power_unit: str = "",
    progress: Progress = no_progress,
    chosen: Mapping[str, str] | None = None,
    is_relative: bool = False,
    usual: Usual | None = None,
    folder: Path | None = None,
) -> StationList:
    """Read a whole table, finding its header and its positions.

    The units serve for a column that states none. `chosen` gives, for any of THING_NAMES, its
    column's heading or its number from 1.
    """
    header, rows, picked = station_header(lines, chosen or {})
    decimals = Decimals(header, (row.cells for row in rows), rows[0].delimiter if rows else "")
    choices = Choices(picked, Setting(frequency_unit), Setting(power_unit), is_relative)
    choices = replace(choices, usual=usual or Usual(), folder=folder)
    return read_rows(header, rows, decimals, choices, progress)


def read_rows(
    header: Sequence[str],
    rows: Sequence[Line],
    decimals: Decimals,
    choices: Choices,
    progress: Progress = no_progress,
    locate: Locate | None = None,
) -> StationList:
    """Read the rows under a header. With no `locate`, the positions are in its columns."""
    columns = StationColumns(header, rows, decimals, choices.columns)
    account = ColumnAccount(header, rows)
    if columns.published.name:
        account.note = tr("It is {name}.", name=columns.published.name)
    kinds = {columns.found[one]: kind for one, kind in _KINDS.items() if one in columns.found}
    units = unit_cells.unit_columns(header, rows, kinds)
    rows = unit_cells.with_units(rows, units)
    reader = RowReader(columns, rows, choices, locate)
    reader.tell(account)
    for column, unit_column in units.items():
        account.use(tr("the unit of {column}", column=account.quoted(column)), unit_column)
    records = records_of(columns, list(filter(reader.is_wanted, rows)), account)
    hours = review_unused(columns, records, account)

    result, read = StationList(account, warnings=reader.warnings), []
    for done, record in enumerate(records):
        progress(done / len(records))
        try:
            read += [(record, station) for station in reader.stations(record)]
        except InputError as error:
            name = columns.text(record.line, "name")
            result.skipped.append(Skipped(record.line.number, name, str(error)))
    stations = _with_keys([station for _, station in read], station_keys(read))
    result.stations = with_one_slot_each(stations, [record.line for record, _ in read], hours)
    return result


def _with_keys(stations: Sequence[Station], keys: Sequence[str]) -> list[Station]:
    """A row for the day also tells the power of its station's row for the night."""
    nights = {
        k: one.power_kw for k, one in zip(keys, stations) if one.hours == NIGHT and one.in_use
    }
    result = []
    for key, one in zip(keys, stations):
        night_kw = nights.get(key) if one.hours == DAY and one.night_kw is None else one.night_kw
        is_same = (key, night_kw) == (one.key, one.night_kw)
        result.append(one if is_same else replace(one, key=key, night_kw=night_kw))
    return result
