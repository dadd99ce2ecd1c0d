"""Makes a station of one row of a list."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from ..conditions import check_frequency
from ..constants import MONOPOLE_GAIN_DBI
from ..errors import InputError, check_range
from ..formats.account import ColumnAccount
from ..formats.delimited import Line
from ..formats.headings import THING_NAMES
from ..formats.hours import DAY, hours_column, parse_hours
from ..formats.positions import Positions
from ..language import tr
from ..station.notices import Notice, Scope
from ..station.radio import MAX_POWER_KW, Radio, check_power
from ..station.station import Origin, Station
from ..station.tower_text import is_array_text, parse_array
from .columns import Quantity, StationColumns
from .listing import ListingColumns
from .numbers import NumberColumn, Setting
from .patterns import PatternColumn
from .published import ANY_OTHER
from .radiation import Figures, RadiationColumns, Usual, rms_gain_db
from .records import Record
from .status import other_band

# Gives a row's (longitude, latitude): several for a multipoint. It raises InputError if it has none.
Locate = Callable[[Line], Sequence[Any]]

_NO_NIGHT_POWER = tr("It has no usable power by night, so that of the day is taken.")
_TOWERS_WIN = tr(
    "Its towers give its gain and its pattern, so no other gain, mast or pattern is used."
)
_RMS_UNUSED = tr("Its RMS is not used, since the run gives its power, its gain or its mast.")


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
    usual: Usual = field(default=Usual())
    # Where the list is, and so the pattern files that it names.
    folder: Path | None = None


class RowReader:
    """`warnings` are about the list as a whole."""

    def __init__(
        self, columns: StationColumns, rows: Sequence[Line], choices: Choices, locate: Locate | None
    ) -> None:
        self._columns, self._choices, self._is_layer = columns, choices, locate is not None
        self._positions = None if locate else Positions(columns.header, rows, columns.found)
        self._locate = locate or self._listed_point
        self._frequency = NumberColumn("frequency", choices.frequency, columns, rows)
        self._power = NumberColumn("power", choices.power, columns, rows)
        self._night = self._night_column(rows)
        self._radiation = RadiationColumns(columns, rows, choices.usual)
        self._listing = ListingColumns(columns, rows)
        self._patterns = PatternColumn(columns, rows, choices.is_relative, choices.folder)
        self._towers = choices.columns.get("towers", columns.titled("towers"))
        # A column that is merely named `towers` may hold their number, or their owner.
        if "towers" not in choices.columns:
            has_arrays = any(is_array_text(row.cell(self._towers)) for row in rows)
            self._towers = self._towers if has_arrays else None
        # A pattern is below a maximum, so it goes unasked only with its own row's power.
        has_own_power = self._power.is_read and "power" not in choices.columns
        self._has_pattern = "pattern" in choices.columns or has_own_power or not locate
        self._has_own_gain = (
            choices.link.antenna_gain_dbi != MONOPOLE_GAIN_DBI or choices.link.mast is not None
        )
        self._wanted: dict[str, bool] = {}
        self.warnings = list(filter(None, (self._frequency.overridden, self._power.overridden)))
        self._notices = list(map(Notice, self._positions.doubts if self._positions else ()))
        if self._positions and columns.published is ANY_OTHER:
            self._notices.append(Notice(self._positions.doubt_of_others(rows)))
        if self._power.column:
            self._notices.append(Notice(columns.gain_warning(), Scope.WITHOUT_GAIN))

    def _listed_point(self, row: Line) -> list[tuple[float, float]]:
        return [self._positions.point(row)] if self._positions else []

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

    def tell(self, account: ColumnAccount) -> None:
        """Enter the columns that this reads, and those that it might have."""
        columns = self._columns
        self._listing.tell(account)
        self._frequency.tell(account)
        self._power.tell(account, self._radiation.may_give_power)
        if self._positions:
            self._positions.tell(account)
        if self._night and self._power.column:
            account.use(THING_NAMES["night"].lower(), self._night.column, self._night.unit)
        elif self._night:
            account.may_matter(self._night.column, THING_NAMES["night"].lower())
        account.no_bearing([columns.found.get("night")])
        if (
            pattern := columns.found.get("pattern")
        ) in account.open_columns and pattern is not None:
            own = [pattern, self._patterns.unit_column, *columns.azimuths.values()]
            if self._has_pattern:
                origin = f"'{columns.heading('pattern')}'"
                unit = f" [{self._patterns.unit_name}]" * bool(self._patterns.unit_name)
                account.use_from(THING_NAMES["pattern"].lower(), origin + unit, own)
            else:
                account.may_matter(pattern, THING_NAMES["pattern"].lower())
                account.no_bearing(own)
        if self._has_pattern and self._patterns.uses_every_azimuth:
            account.use(tr("azimuth of the pattern"), columns.found.get("azimuth"))
        account.use(tr("towers"), self._towers)
        account.use(THING_NAMES["kind"].lower(), columns.found.get("kind"))
        self._radiation.tell(account)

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
        frequency_khz, assumed = self._frequency_khz(row)
        points = self._locate(row)

        notices = [*record.notices, *self._notices, *map(Notice, assumed)]
        figures = self._radiation.figures(row, notices)
        power_kw, night_kw = self._powers(record, frequency_khz, figures, notices)
        pattern, towers = self._antenna(row, power_kw or night_kw, notices)
        rms_mvm, gain_db = self._size(
            figures.rms_mvm, power_kw or night_kw, pattern, towers, notices
        )
        listing = self._listing.read(row, figures._replace(rms_mvm=rms_mvm), notices)
        return [
            Station(
                name=columns.text(row, "name"),
                lat=float(latitude),
                lon=math.remainder(longitude, 360),
                frequency_khz=frequency_khz,
                power_kw=power_kw,
                night_kw=night_kw,
                hours=record.hours,
                pattern=pattern,
                towers=towers,
                gain_db=gain_db,
                key=record.key,
                in_use=record.in_use,
                notices=self._that_hold(notices, bool(pattern or towers)),
                listing=listing,
                origin=Origin(row.number, self._choices.noun, "name" in self._choices.columns),
                link=self._choices.link,
            )
            for longitude, latitude in points
        ]

    def _frequency_khz(self, row: Line) -> tuple[float, list[str]]:
        """Return the frequency, and what was assumed. The row's type may show it to be in MHz."""
        states_unit = self._frequency.states_unit(row)
        higher = other_band(self._columns.text(row, "kind"), states_unit)
        if higher and not states_unit:
            raise InputError(higher)
        khz, assumed = self._frequency.read(row)
        # The hint about units would doubt one that the list states.
        column = self._frequency.column
        is_khz = bool(self._is_layer and column and column.unit_of(row) == "kHz")
        try:
            check_frequency(khz or 0, with_hint=is_khz)
        except InputError as error:
            raise InputError(higher or str(error)) from None
        return khz or 0, [*assumed, higher]

    def _powers(
        self, record: Record, frequency_khz: float, figures: Figures, notices: list[Notice]
    ) -> tuple[float | None, float | None]:
        """Return the radiated powers by day and by night, and add to `notices` what was assumed."""
        row, is_listed = record.line, self._power.is_listed(record.line)
        power_kw, assumed = self._power.read(row)
        may_derive = not is_listed and self._choices.power.constant is None
        if (
            may_derive
            and (derived := self._radiation.derived_kw(figures, frequency_khz, notices)) is not None
        ):
            power_kw, assumed = derived, []
        night_kw = self._night_kw(record, notices)
        is_per_row = assumed is not self._power.warnings
        notices += [Notice(text, Scope.BY_DAY if is_per_row else Scope.ALWAYS) for text in assumed]
        if power_kw is not None and not (power_kw == 0 and night_kw):
            check_power(power_kw, with_hint=self._is_layer)
        if is_listed and power_kw is not None:
            share = self._radiation.efficiency(row, notices)
            return power_kw * share, night_kw and night_kw * share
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
        pattern, towers = "", row.cell(self._towers)
        if self._has_pattern:
            pattern, assumed = self._patterns.read(row)
            notices += assumed
        elif self._patterns.written(row):
            unused = tr(
                "The pattern in '{heading}' is not used unless PATTERN_FIELD names it, so the "
                "antenna is taken as omnidirectional.",
                heading=self._columns.heading("pattern"),
            )
            notices.append(Notice(unused, Scope.WITHOUT_PATTERN))
        if towers and not ("towers" in self._choices.columns or is_array_text(towers)):
            unread = tr("Its towers, '{text}', are no array, and are not used.", text=towers[:60])
            notices.append(Notice(unread, Scope.WITHOUT_PATTERN))
            return pattern, ""
        if not towers:
            return pattern, ""
        array = parse_array(towers)
        if pattern or self._has_own_gain:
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

    def _size(
        self,
        rms_mvm: float | None,
        power_kw: float | None,
        pattern: str,
        towers: str,
        notices: list[Notice],
    ) -> tuple[float | None, float]:
        """Return the RMS field for the whole power, and the gain that gives it. Towers have their own."""
        if towers:
            return parse_array(towers).theoretical_rms, 0.0
        if not rms_mvm or not power_kw:
            return rms_mvm, 0.0
        if self._has_own_gain or (self._choices.power.constant and not self._power.column):
            notices.append(Notice(_RMS_UNUSED))
            return rms_mvm, 0.0
        whole_mvm = self._radiation.whole_rms_mvm(rms_mvm, power_kw, notices)
        return (whole_mvm, rms_gain_db(whole_mvm, power_kw, pattern)) if whole_mvm else (None, 0.0)

    def _that_hold(self, notices: Sequence[Notice], has_pattern: bool) -> tuple[Notice, ...]:
        is_settled = {
            Scope.WITHOUT_PATTERN: has_pattern,
            Scope.WITHOUT_GAIN: self._has_own_gain,
            Scope.PATTERN_IN_DB: self._choices.is_relative,
        }
        by_text = {one.text: one for one in notices if one.text and not is_settled.get(one.scope)}
        return tuple(by_text.values())
