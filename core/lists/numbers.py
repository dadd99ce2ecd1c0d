"""Takes each station's frequency or power from its row, or says why it does not."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..errors import InputError
from ..formats.account import ColumnAccount
from ..formats.delimited import Line
from ..formats.headings import THING_NAMES
from ..formats.units import heading_has_unit
from ..language import tr
from .columns import Quantity, StationColumns

_UNITS = {"frequency": "kHz", "power": "kW"}


class Setting(NamedTuple):
    """What a run says of the frequencies, or of the powers. Each part may be left out."""

    # For a column that states none.
    unit: str = ""
    # In kHz or kW. It stands for every row, unless a column is chosen.
    constant: float | None = None
    # For a row that has no value, if there is no constant. An import has neither.
    default: float | None = None
    # Whether a row warns of the default even where its layer has no such column.
    warns_of_default: bool = False


class NumberColumn:
    """Reads the chosen column; else the constant; else a column known by its heading; else the default."""

    def __init__(
        self, thing: str, setting: Setting, columns: StationColumns, rows: Sequence[Line]
    ) -> None:
        self._setting, self._name, self._unit = setting, THING_NAMES[thing].lower(), _UNITS[thing]
        self._parameter, self._is_chosen = f"{thing.upper()}_FIELD", thing in columns.chosen
        self._fallback = setting.default if setting.constant is None else setting.constant
        self.warnings = columns.heading_warnings(thing)
        self.column: Quantity | None = None
        # A warning, if a column says something else than the constant which replaces it.
        self.overridden = ""
        if self._is_chosen or setting.constant is None:
            usual = self._unit if self._is_chosen and self._fallback is not None else ""
            self.column = columns.quantity(thing, setting.unit, usual)
        elif self._differs(thing, columns, rows):
            self.overridden = tr(
                "It has a field '{usual}', which is not used unless {parameter} names it or "
                "{constant} is unset: every transmitter has {figure}.",
                usual=columns.heading(thing),
                parameter=self._parameter,
                constant=f"{thing}_{self._unit}".upper(),
                figure=self.figure,
            )
        self._listed, self._others = columns.found.get(thing), columns.others(thing)
        self._is_assumed = False
        if thing == "frequency" and self._fallback is None and self.column and not self.column.unit:
            self.column = self._assume_khz(self.column, rows)
        self.is_read = self.column is not None and (
            self._is_chosen or bool(self.column.unit) or any(map(self._has_unit, rows))
        )

    def _has_unit(self, row: Line) -> bool:
        with suppress(InputError):
            return bool(self.column and self.column.unit_of(row))
        return True

    def _differs(self, thing: str, columns: StationColumns, rows: Sequence[Line]) -> bool:
        with suppress(InputError):
            column = columns.quantity(thing, otherwise=self._unit)
            return column is not None and any(
                row.cell(column.column) and column.value(row) != self._fallback for row in rows
            )
        return True

    def _assume_khz(self, column: Quantity, rows: Sequence[Line]) -> Quantity:
        """Take bare frequencies as kHz if they can be nothing else: most are above the FM band in MHz."""
        texts = [row.cell(column.column) for row in rows]
        bare = [float(match[1]) for text in texts if (match := re.fullmatch(r"(\d+)[\d.,]*", text))]
        if not bare:
            return column
        if 2 * sum(108 < value < 30_000 for value in bare) <= len(bare):
            raise InputError(
                tr(
                    "The heading '{heading}' gives no unit, nor do its values. Set FREQUENCY_UNIT.",
                    heading=column.heading,
                )
            )
        self.warnings.append(
            tr(
                "The heading '{heading}' gives no unit; from its values, it is taken as {unit}.",
                heading=column.heading,
                unit="kHz",
            )
        )
        self._is_assumed = True
        return replace(column, unit="kHz")

    @property
    def figure(self) -> str:
        return f"{self._fallback:g} {self._unit}"

    @property
    def _fallback_text(self) -> str:
        if self._setting.constant is None:
            return tr("the default constant of {figure}", figure=self.figure)
        return tr("the constant of {figure}", figure=self.figure)

    def tell(self, account: ColumnAccount, is_derived: bool = False) -> None:
        """Enter where the values come from, and the columns that they might have come from."""
        if self.column and self.is_read:
            account.use(self._name, self.column.column, self.column.unit)
        elif is_derived and self._setting.constant is None:
            account.use_from(self._name, tr("the nominal range or the RMS, where a row has one"))
        elif self._fallback is not None:
            account.use_from(self._name, self._fallback_text)
        if self._listed in account.open_columns and self._listed is not None:
            if self.column:
                account.may_matter(self._listed, tr("its unit is not known"))
            elif self.overridden:
                account.may_matter(self._listed, tr("the run's constant stands in its place"))
            account.no_bearing([self._listed])
        for other in self._others if self.warnings else ():
            account.may_matter(other, self._name)
        account.no_bearing(self._others if self._is_chosen else ())

    def states_unit(self, row: Line) -> bool:
        """Tell whether the list itself gives the unit of a row's number."""
        return self.column is not None and (
            row.cell(self.column.column)[-1:].isalpha() or heading_has_unit(self.column.heading)
        )

    def is_listed(self, row: Line) -> bool:
        """Tell whether a row has a value of its own that can be used."""
        return self.column is not None and bool(self.column.unit_of(row))

    def read(self, row: Line) -> tuple[float | None, list[str]]:
        """Return the value in kHz or kW, and what was assumed. It is None if there is none to take."""
        column = self.column
        if column is None:
            if not self._setting.warns_of_default:
                return self._fallback, []
            missing = tr(
                "Its layer has no column for the {thing}, so that is {fallback}.",
                thing=self._name,
                fallback=self._fallback_text,
            )
            return self._fallback, [missing]
        if (value := column.value(row)) is not None:
            if self._is_assumed and not self.states_unit(row):
                _check_not_megahertz(value)
            return value, self.warnings
        if self._fallback is None:
            if column.thing == "frequency":
                raise column.refusal(row)
            return None, []
        if not row.cell(column.column):
            reason = tr("'{heading}' is empty", heading=column.heading)
        elif self._is_chosen or (column.unit and column.thing == "frequency"):
            raise column.refusal(row)
        else:
            reason = tr(
                "'{heading}' has no number in a known unit (put the unit in its heading, or "
                "choose it as {parameter} if it is in {unit})",
                heading=column.heading,
                parameter=self._parameter,
                unit=self._unit,
            )
        warning = tr(
            "{reason}, so the {thing} is {fallback}.",
            reason=reason,
            thing=self._name,
            fallback=self._fallback_text,
        )
        return self._fallback, [warning]


def _check_not_megahertz(bare: float) -> None:
    """Among bare kHz, these are FM stations and VORs. Loran alone is there in kHz, on 100."""
    if 87.5 <= bare < 118 and bare != 100:
        raise InputError(
            tr(
                "Frequency {value:g} has no unit, and is more likely in MHz than in kHz. If it is "
                "in kHz, set FREQUENCY_UNIT.",
                value=bare,
            )
        )
