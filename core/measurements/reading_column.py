"""Reads measured fields in the unit that their table states, or else in the one that the run gives."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ..errors import InputError, check_range
from ..formats.account import ColumnAccount
from ..formats.decimals import Decimals
from ..formats.delimited import Line
from ..formats.levels import FIELD_UNITS
from ..formats.measures import MeasureColumn
from ..formats.text import split_words
from ..formats.unit_cells import FIELD, unit_columns, with_units
from ..language import tr
from ..log import Log

# In the order of MEASURED_UNIT's options.
UNITS = FIELD_UNITS[:2]

_NAME, _HINT = tr("The measurement"), tr("Check MEASURED_UNIT.")
_VOLTAGE = re.compile(r"(?i)(dB\W?|\b|_)[muµμ]V\W*$")
_CORRECTIONS = "gain|loss|factor|af|attenuation|attenuator|atten|att|correction|offset"
# A log of one station has the same in every row of these, and then they do no harm.
_CONDITIONS = (
    "status|valid|quality|flag|overload|switch|freq|frequency|frecuencia|[km]hz|power|potencia|station|"
    "call|callsign|emisora|period"
)


class ReadingColumn:
    """`option` is the index in UNITS that the run gives. `others` are the columns that it uses besides."""

    def __init__(
        self,
        title: str,
        header: Sequence[str],
        rows: Sequence[Line],
        decimals: Decimals,
        column: int,
        option: int,
        others: dict[str, int | None],
        log: Log,
    ) -> None:
        self._given = UNITS[option]
        self._column = MeasureColumn(
            _NAME, column, header[column], FIELD_UNITS, decimals, self._given
        )
        self._column.check_heading()
        self._units = unit_columns(header, rows, {column: FIELD})
        # The first option is also the default, so it cannot tell against the heading.
        if option and self._column.stated not in (None, self._given):
            raise InputError(
                tr(
                    "The heading '{heading}' says {stated}, but the unit given is {given}.",
                    heading=header[column],
                    stated=self._column.unit_name,
                    given=self._given.name,
                )
            )
        account = ColumnAccount(header, rows)
        account.use(tr("field strength"), column, "" if self._units else self._column.unit_name)
        account.use(
            tr("the unit of {column}", column=account.quoted(column)), self._units.get(column)
        )
        for meaning, index in others.items():
            account.use(meaning, index)
        log.warn(self._column.doubt, *_unused(title, account, rows))
        if _VOLTAGE.search(header[column]):
            log.warn(
                tr(
                    "'{heading}' is taken as a field in {unit}. If it is the voltage at a receiver, "
                    "add the antenna factor first.",
                    heading=header[column],
                    unit=self._column.unit_name,
                )
            )
        log.account(title, account)

    def dbuvm(self, row: Line) -> float:
        """A blank or a zero is no reading, in any unit."""
        number, unit = self._column.as_written(with_units([row], self._units)[0])
        if not number or not unit.convert:
            what = tr("blank") if number is None else tr("zero")
            raise InputError(tr("Its measurement is {value}.", value=what))
        if unit.name.startswith("dB"):
            low, high = (limit - unit.convert(0) for limit in (-60, 200))
        else:
            low, high = (math.pow(10, (limit - unit.convert(1)) / 20) for limit in (-60, 200))
        check_range(_NAME, number, low, high, unit.name, _HINT if unit == UNITS[0] else "")
        return unit.convert(number)


def _unused(title: str, account: ColumnAccount, rows: Sequence[Line]) -> list[str]:
    warnings = []
    for index in account.open_columns:
        said = split_words(account.header[index])
        is_correction = any(re.fullmatch(_CORRECTIONS, word) for word in said)
        if not is_correction and not any(re.fullmatch(_CONDITIONS, word) for word in said):
            continue
        cells = {row.cell(index) for row in rows}
        if cells <= {"", "0"} or (len(cells) == 1 and not is_correction):
            account.no_bearing([index])
            continue
        account.may_matter(index, tr("a correction, or a reason to part the readings"))
        warnings.append(
            tr(
                "{title}: its '{heading}' is not used. All the readings are taken as they stand, "
                "and as those of one station.",
                title=title,
                heading=account.header[index],
            )
        )
    return warnings
