"""Units that a table states in cells of their own: in a row under its header, or in a column."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .delimited import Line
from .text import split_words

_UNIT = re.compile(
    r"(?i)[(\[]?\s*(?:[km]?hz|[km]c/s|[km]?w|watts?|db[a-zµμ()/ ]{0,8}|[muµμ]?v/m|m?s/m|k?m|nm|mi|"
    r"ft|feet|met(?:er|re|ro)s|[°º] ?[NSEWO]?|(?:elec\w*\.? |decimal )?deg\w*\.?(?: ?[a-z]+)?|"
    r"grados|rad\w*|λ|wavelengths?|%|d+[.:]?m+[.:]?[ms.]*|dd|thousands|miles|millions)\s*[)\]]?"
)
_UNIT_WORDS = {"unit", "units", "uom", "unidad", "unidades"}


def with_row_of_units(
    header: Sequence[str], rows: Sequence[Line]
) -> tuple[list[str], Sequence[Line]]:
    """If the first row has units and no number, move them into the headings: `power (kW)`."""
    cells = rows[0].cells if rows else []
    units = {i: cell.strip("()[] ") for i, cell in enumerate(cells) if _UNIT.fullmatch(cell)}
    if not units or any(re.match(r"[+\-NSEW ]*[\d.]", cell) for cell in cells):
        return list(header), rows
    return [f"{one} ({units[i]})" if i in units else one for i, one in enumerate(header)], rows[1:]


class Kind(NamedTuple):
    """For a kind of number, how the heading of its units may start, and what such a unit has in it."""

    heading: str
    unit: str


FREQUENCY, POWER = Kind("fre[qc]", "hz|c/s"), Kind("pow|pwr|pot|e[im]?rp", "w|db|vatio")
DISTANCE, FIELD = Kind("range|alcance", "km|nm|mi"), Kind("field|level|meas|campo|nivel|e$", "v|db")
PATTERN, CONDUCTIVITIES = Kind("pattern|diagrama", "db|%|rel|v/m"), Kind("sigma|cond", "s/|mho")
PEOPLE = Kind("pop|pob", "thousand|mil|000|person|people|hab")


def unit_columns(
    header: Sequence[str], rows: Sequence[Line], kinds: Mapping[int, Kind]
) -> dict[int, int]:
    """Return, for each column of numbers that has one, the column of its units.

    One that is headed only "unit" must hold units of that kind, since it may as well name a transmitter.
    """
    found = {}
    for index, heading in enumerate(header):
        own = split_words(heading)
        if not _UNIT_WORDS & set(own) or index in kinds:
            continue
        others = [word for word in own if word not in _UNIT_WORDS]
        cells = {row.cell(index) for row in rows} - {""}
        for column, kind in kinds.items():
            if others:
                is_its = re.match(kind.heading, others[0]) or others == split_words(header[column])
            else:
                fitting = [
                    c for c in cells if re.search(kind.unit, c, re.I) and not c[-1].isdigit()
                ]
                is_its = 2 * len(fitting) > len(cells) and (
                    column == index - 1 or index - 1 not in kinds
                )
            if is_its:
                found[column] = index
    return found


def with_units(rows: Sequence[Line], units: Mapping[int, int]) -> Sequence[Line]:
    """Return rows in which each bare number is followed by the unit from its column of units."""
    if not units:
        return rows
    result = []
    for row in rows:
        cells = list(row.cells)
        for column, unit_column in units.items():
            if row.cell(column)[-1:].isdigit():
                cells[column] = f"{cells[column]} {row.cell(unit_column)}".strip()
        result.append(row._replace(cells=cells))
    return result
