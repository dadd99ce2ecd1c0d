"""The one reader of stations: from a published list, a user's table, or a layer's attributes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, Callable, NamedTuple

from ..conditions import check_frequency
from ..constants import MONOPOLE_GAIN_DBI
from ..errors import InputError, Progress, check_range, no_progress
from ..formats.angles import AngleColumns
from ..formats.decimals import Decimals
from ..formats.delimited import Line
from ..formats.headers import station_header
from ..formats.headings import AXES, THING_NAMES
from ..formats.hours import DAY, NIGHT, hours_column, parse_hours
from ..language import tr
from ..station.notices import Notice, Scope
from ..station.radio import MAX_POWER_KW, Radio, check_power
from ..station.station import Listing, Origin, Station
from ..station.tower_text import is_array_text, parse_array
from .columns import Quantity, StationColumns
from .numbers import NumberColumn, Setting
from .records import Record, records_of, station_keys

# Gives a row's (longitude, latitude): several for a multipoint. It raises InputError if it has none.
Locate = Callable[[Line], Sequence[Any]]

_NO_NIGHT_POWER = tr("It has no usable power by night, so that of the day is taken.")
_TOWERS_WIN = tr(
    "Its towers give its gain and its pattern, so no other gain, mast or pattern is used."
)


@dataclass(frozen=True)
class Choices:
    """What a run says of a list. `columns` are those that the user names, by what they hold."""

    columns: Mapping[str, int] = field(default_factory=dict)
    frequency: Setting = field(default=Setting())
    power: Setting = field(default=Setting())
    # Whether patterns are in relative field, and not in dB.
    is_relative: bool = False
    link: Radio = field(default=Radio(1000))
    noun: str = tr("line")
    # Rows on frequencies for which this is false are passed over, which is quick for a long list.
    wants_khz: Callable[[float], bool] | None = None


class Skipped(NamedTuple):
    line: int
    name: str
    reason: str


@dataclass
class StationList:
    """`sources` says which column gave what, and `warnings` are about the list as a whole."""

    stations: list[Station] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    sources: str = ""
    warnings: list[str] = field(default_factory=list)


def read_stations(
    lines: Sequence[Line],
    frequency_unit: str = "",
    power_unit: str = "",
    progress: Progress = no_progress,
    chosen: Mapping[str, str] | None = None,
    is_relative: bool = False,
) -> StationList:
    """Read a whole table, finding its header and its positions.

    The units serve for a column that states none. `chosen` gives, for any of THING_NAMES, its
    column's heading or its number from 1.
    """
    header, rows, picked, note = station_header(lines, chosen or {})
    decimals = Decimals(header, (row.cells for row in rows), rows[0].delimiter if rows else "")
    choices = Choices(picked, Setting(frequency_unit), Setting(power_unit), is_relative)
    result = read_rows(header, rows, decimals, choices, progress)
    return replace(result, sources=note + result.sources)


def read_rows(
    header: Sequence[str],
    rows: Sequence[Line],
    decimals: Decimals,
    choices: Choices,
    progress: Progress = no_progress,
    locate: Locate | None = None,
) -> StationList:
    """Read the rows under a header. With no `locate`, the positions are in its columns."""
    columns = StationColumns(header, decimals, choices.columns, choices.is_relative)
    reader = _RowReader(columns, rows, choices, locate)
    result = StationList(sources=reader.sources, warnings=reader.warnings)
    records, read = records_of(columns, list(filter(reader.is_wanted, rows))), []
    for done, record in enumerate(records):
        progress(done / len(records))
        try:
            read += [(record, station) for station in reader.stations(record)]
        except InputError as error:
            name = columns.text(record.line, "name")
            result.skipped.append(Skipped(record.line.number, name, str(error)))
    keys = station_keys(read)
    # A row for the day tells the power of its station's row for the night.
    nights = {
        k: one.power_kw for k, (_, one) in zip(keys, read) if one.hours == NIGHT and one.in_use
    }
    for key, (_, one) in zip(keys, read):
        night_kw = nights.get(key) if one.hours == DAY and one.night_kw is None else one.night_kw
        is_same = (key, night_kw) == (one.key, one.night_kw)
        result.stations.append(one if is_same else replace(one, key=key, night_kw=night_kw))
    return result


class _RowReader:
    def __init__(
        self, columns: StationColumns, rows: Sequence[Line], choices: Choices, locate: Locate | None
    ) -> None:
        self._columns, self._choices, self._locate = columns, choices, locate
        axes = () if locate else AXES
        self._angles = [AngleColumns(a, columns.found[a], columns.header, rows) for a in axes]
        self._frequency = NumberColumn("frequency", choices.frequency, columns, rows)
        self._power = NumberColumn("power", choices.power, columns, rows)
        self._night = self._night_column(rows)
        self._towers = choices.columns.get("towers", columns.titled("towers"))
        # A pattern is below a maximum, so it goes unasked only with its own row's power.
        has_own_power = self._power.is_read and "power" not in choices.columns
        self._has_pattern = "pattern" in choices.columns or has_own_power or not locate
        self._wanted: dict[str, bool] = {}
        self.warnings = [
            tr(
                "It has a field '{usual}', which is not used unless {parameter} names it or "
                "{constant} is unset: every transmitter has {figure}.",
                usual=number.overridden,
                parameter=parameter,
                constant=constant,
                figure=number.figure,
            )
            for number, parameter, constant in (
                (self._frequency, "FREQUENCY_FIELD", "FREQUENCY_KHZ"),
                (self._power, "POWER_FIELD", "POWER_KW"),
            )
            if number.overridden
        ]
        self._notices = [Notice(angle.doubt) for angle in self._angles]
        if self._power.column:
            self._notices.append(Notice(columns.gain_warning(), Scope.WITHOUT_GAIN))

    def _night_column(self, rows: Sequence[Line]) -> Quantity | None:
        """Return the column of powers by night, unless it is empty but for rows that hold only by day."""
        columns, unit = self._columns, self._power.column.unit if self._power.column else "kW"
        hours = hours_column(columns.header, rows)
        if not any(
            columns.text(row, "night") for row in rows if parse_hours(row.cell(hours)) != DAY
        ):
            return None
        try:
            return columns.quantity("night", otherwise=unit)
        except InputError:  # Its heading has two units, which must not stop a study of the day.
            return columns.without_unit("night")

    @property
    def sources(self) -> str:
        things = [*(() if self._locate else reversed(AXES)), "night", "pattern", "name", "site"]
        unused = {
            "night": not self._night or not self._power.column,
            "pattern": not self._has_pattern,
        }
        others = [
            tr(
                "{thing} from '{header}'",
                thing=THING_NAMES[thing].lower(),
                header=self._columns.heading(thing),
            )
            for thing in things
            if thing in self._columns.found and not unused.get(thing)
        ]
        return f"{'; '.join(filter(None, [self._frequency.source, self._power.source, *others]))}."

    def is_wanted(self, row: Line) -> bool:
        """Tell whether a row's frequency is wanted. One that cannot be read is, so as to be reported."""
        if not self._choices.wants_khz:
            return True
        text = self._columns.text(row, "frequency")
        if text not in self._wanted:
            self._wanted[text] = True
            with suppress(InputError):
                check_frequency(khz := self._frequency.read(row)[0] or 0)
                self._wanted[text] = self._choices.wants_khz(khz)
        return self._wanted[text]

    def stations(self, record: Record) -> list[Station]:
        row, columns = record.line, self._columns
        if record.damage:
            raise InputError(record.damage)
        row.check_width(len(columns.header))
        frequency_khz, assumed = self._frequency.read(row)
        # The hint about units would doubt one that the list states.
        column = self._frequency.column
        is_khz = bool(self._locate and column and column.unit_of(row) == "kHz")
        check_frequency(frequency_khz or 0, with_hint=is_khz)
        points = self._locate(row) if self._locate else [[one.angle(row) for one in self._angles]]
        notices = [*record.notices, *self._notices, *map(Notice, assumed)]
        power_kw, night_kw = self._powers(record, notices)
        pattern, towers = self._antenna(row, power_kw or night_kw, notices)
        listing = Listing(
            " ".join(columns.text(row, "site").split()),
            row.cell(columns.titled("class", "clase")),
            row.cell(columns.titled("status")),
            row.cell(columns.titled("country", "iso_country", "país")),
            row.cell(columns.titled("antenna", "antena")),
            row.cell(columns.titled("power_txt", columns.heading("power") or "power")),
        )
        return [
            Station(
                name=columns.text(row, "name"),
                lat=float(latitude),
                lon=math.remainder(longitude, 360),
                frequency_khz=frequency_khz or 0,
                power_kw=power_kw,
                night_kw=night_kw,
                hours=record.hours,
                pattern=pattern,
                towers=towers,
                key=record.key,
                in_use=record.in_use,
                notices=self._that_hold(notices, bool(pattern or towers)),
                listing=listing,
                origin=Origin(row.number, self._choices.noun, "name" in self._choices.columns),
                link=self._choices.link,
            )
            for longitude, latitude in points
        ]

    def _powers(self, record: Record, notices: list[Notice]) -> tuple[float | None, float | None]:
        """Return the powers by day and by night, and add to `notices` what was assumed."""
        power_kw, assumed = self._power.read(record.line)
        night_kw = self._night_kw(record, notices)
        is_per_row = assumed is not self._power.warnings
        notices += [Notice(text, Scope.BY_DAY if is_per_row else Scope.ALWAYS) for text in assumed]
        if power_kw is not None and not (power_kw == 0 and night_kw):
            check_power(power_kw, with_hint=bool(self._locate))
        return power_kw, night_kw

    def _night_kw(self, record: Record, notices: list[Notice]) -> float | None:
        """A bad value costs the station its night power, and not its day."""
        column, row = self._night, record.line
        if column is None or (record.hours and not row.cell(column.column)):
            return None
        if self._power.column is None and self._choices.power.constant is not None:
            unused = tr(
                "Its layer has a field '{heading}', which is not used unless POWER_KW is unset: by "
                "night too, the power is {figure}.",
                heading=column.heading,
                figure=self._power.figure,
            )
            notices += [Notice(unused, Scope.BY_NIGHT)] if row.cell(column.column) else []
            return None
        try:
            if (night_kw := column.value(row)) is not None:
                check_range(THING_NAMES["night"], night_kw, 0, MAX_POWER_KW, "kW")
                return night_kw
        except InputError as error:
            self.warnings.append(
                tr("night_kw is left empty in line {line}: {error}", line=row.number, error=error)
            )
        notices.append(Notice(_NO_NIGHT_POWER, Scope.BY_NIGHT))
        return None

    def _antenna(self, row: Line, power_kw: float | None, notices: list[Notice]) -> tuple[str, str]:
        """Return the pattern and the towers, and add to `notices` what was assumed."""
        pattern, towers, link = "", row.cell(self._towers), self._choices.link
        if self._has_pattern:
            pattern, notice = self._columns.pattern(row)
            notices.append(notice)
        elif self._columns.pattern_text(row):
            unused = tr(
                "The pattern in '{heading}' is not used unless PATTERN_FIELD names it, so the "
                "antenna is taken as omnidirectional.",
                heading=self._columns.heading("pattern"),
            )
            notices.append(Notice(unused, Scope.WITHOUT_PATTERN))
        # A column that is merely named `towers` may hold their number, or their owner.
        if not towers or not ("towers" in self._choices.columns or is_array_text(towers)):
            return pattern, ""
        array = parse_array(towers)
        if pattern or link.antenna_gain_dbi != MONOPOLE_GAIN_DBI or link.mast_height_m:
            notices.append(Notice(_TOWERS_WIN))
        if power_kw not in (None, array.power_kw):
            scaled = tr(
                "Its array is for {array_kw:g} kW, and is scaled to {power_kw:g} kW.",
                array_kw=array.power_kw,
                power_kw=power_kw,
            )
            notices.append(Notice(scaled))
        notices += map(Notice, array.warnings)
        return pattern, towers

    def _that_hold(self, notices: Sequence[Notice], has_pattern: bool) -> tuple[Notice, ...]:
        is_settled = {
            Scope.WITHOUT_PATTERN: has_pattern,
            Scope.WITHOUT_GAIN: self._choices.link.antenna_gain_dbi != MONOPOLE_GAIN_DBI,
            Scope.PATTERN_IN_DB: self._choices.is_relative,
        }
        by_text = {one.text: one for one in notices if one.text and not is_settled.get(one.scope)}
        return tuple(by_text.values())
