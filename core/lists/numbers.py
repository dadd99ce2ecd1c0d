"""Takes each station's frequency or power from its row, or says why it does not."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..errors import InputError
from ..formats.delimited import Line
from ..formats.headings import THING_NAMES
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
        # The heading of a column that says something else than the constant which replaces it.
        self.overridden = ""
        if self._is_chosen or setting.constant is None:
            usual = self._unit if self._is_chosen and self._fallback is not None else ""
            self.column = columns.quantity(thing, setting.unit, usual)
        elif self._differs(thing, columns, rows):
            self.overridden = columns.heading(thing)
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
                "The heading '{heading}' gives no unit; from its values, it is taken as kHz.",
                heading=column.heading,
            )
        )
        return replace(column, unit="kHz")

    @property
    def figure(self) -> str:
        return f"{self._fallback:g} {self._unit}"

    @property
    def _fallback_text(self) -> str:
        if self._setting.constant is None:
            return tr("the default constant of {figure}", figure=self.figure)
        return tr("the constant of {figure}", figure=self.figure)

    @property
    def source(self) -> str:
        """Where the values come from, for the log; empty if from nowhere."""
        if self.column and (self.is_read or self._fallback is None):
            origin = f"'{self.column.heading}'" + (
                f" [{self.column.unit}]" * bool(self.column.unit)
            )
        elif self._fallback is None:
            return ""
        else:
            origin = self._fallback_text
        return tr("{thing} from {origin}", thing=self._name, origin=origin)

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
