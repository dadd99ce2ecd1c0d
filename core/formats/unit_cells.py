"""Units that a table states in cells of their own: in a row under its header, or in a column."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from .delimited import Line
from .text import split_words

_UNIT = re.compile(
    r"(?i)[(\[]?\s*(?:[km]?hz|[km]c/s|[km]?w|watts?|db[a-zµμ()/ ]{0,8}|[muµμ]?v/m|m?s/m|k?m|nm|mi|"
    r"ft|feet|met(?:er|re|ro)s|°|º|(?:elec\w*\.? |decimal )?deg\w*\.?(?: ?[a-z]+)?|grados|rad\w*|λ|"
    r"wavelengths?|%|d+[.:]?m+[.:]?[ms.]*|dd|thousands|miles|millions)\s*[)\]]?"
)
_UNIT_WORDS = {"unit", "units", "uom", "unidad", "unidades"}


def with_row_of_units(
    header: Sequence[str], rows: Sequence[Line]
) -> tuple[list[str], Sequence[Line]]:
    """If the first row has units and no number, move them into the headings: `power (kW)`."""
    cells = rows[0].cells if rows else []
    units = {i: cell.strip("()[] ") for i, cell in enumerate(cells) if _UNIT.fullmatch(cell)}
    if not units or any(re.search(r"\d", cell) for cell in cells):
        return list(header), rows
    return [f"{one} ({units[i]})" if i in units else one for i, one in enumerate(header)], rows[1:]


def unit_columns(header: Sequence[str], signs: Mapping[int, str]) -> dict[int, int]:
    """Return, for each column of numbers that has one, the column of its units.

    `signs` has, for each column of numbers, how the heading of its units may start: `freq`. A heading
    that says only "unit" serves the column before it, or the only one.
    """
    found = {}
    for index, heading in enumerate(header):
        own = split_words(heading)
        if not _UNIT_WORDS & set(own) or index in signs:
            continue
        others = [word for word in own if word not in _UNIT_WORDS]
        for column, sign in signs.items():
            is_named = any(re.match(sign, word) for word in others) or (
                others and set(others) <= set(split_words(header[column]))
            )
            if is_named or (not others and (column == index - 1 or len(signs) == 1)):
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
