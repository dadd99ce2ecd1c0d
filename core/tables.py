"""Delimited text as spreadsheets and people save it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..language import tr
from .errors import InputError

HEADER_WITHIN = 30

_SURELY_DECIMAL = re.compile(r"[+-]?(0,\d+|\d{4,},\d+|\d+,(\d\d?|\d{4,}))")
_DELIMITERS = "\t;|,"
_SNIFFED_CHARACTERS = 50_000


class Line(NamedTuple):
    """A row's number in its file, from 1, its cells, and what parted them."""

    number: int
    cells: list[str]
    delimiter: str = ""


def parse_table(text: str) -> list[Line]:
    """The rows that are not empty, with their cells trimmed."""
    text = re.sub(r"\r\n?", "\n", text.replace("\0", "").replace("\x1a", ""))
    delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text[:_SNIFFED_CHARACTERS], candidate))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    lines, previous = [], 0
    try:
        for cells in reader:
            if reader.line_num - previous > 20:
                raise csv.Error(tr("a quotation mark is never closed"))
            if any(cell.strip() for cell in cells):
                lines.append(
                    Line(previous + 1, [" ".join(cell.split()) for cell in cells], delimiter)
                )
            previous = reader.line_num
    except csv.Error as error:
        raise InputError(
            tr(
                "Line {previous} cannot be read as a table's row: {error}.",
                previous=previous + 1,
                error=error,
            )
        ) from None
    return lines


def _fit(sample: str, delimiter: str) -> int:
    """How many rows a delimiter cuts into the commonest number of cells, if that is several."""
    rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(widths.values(), default=0)


def below_title(lines: Sequence[Line]) -> tuple[list[str], list[Line]]:
    """The header, which is the first of the fullest rows near the top; and the rows under it."""
    filled = [sum(map(bool, line.cells)) for line in lines[:HEADER_WITHIN]]
    if not filled:
        return [], []
    # One row with a cell too many must not pass for the header.
    usual = max(
        count for count in filled if filled.count(count) > 1 or len(set(filled)) == len(filled)
    )
    first = next(index for index, count in enumerate(filled) if count >= usual)
    return lines[first].cells, list(lines[first + 1 :])


def with_decimal_points(rows: list[Line]) -> list[Line]:
    """Rewrite the numbers of a table that shows, beyond doubt, that it uses decimal commas."""
    if not any(_SURELY_DECIMAL.fullmatch(cell) for row in rows for cell in row.cells):
        return rows
    grouped = not any(
        _SURELY_DECIMAL.fullmatch(cell.replace(".", ","))
        for r in rows
        for cell in r.cells
        if "." in cell
    )

    def rewritten(cell: str) -> str:
        if grouped and re.fullmatch(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?", cell):
            cell = cell.replace(".", "")
        return (
            cell.replace(",", ".") if re.fullmatch(r"[+-]?\d+,\d+([eE][+-]?\d+)?", cell) else cell
        )

    return [row._replace(cells=list(map(rewritten, row.cells))) for row in rows]


def words(text: str) -> list[str]:
    """The words of a heading or a name, in lower case and without accents."""
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.findall("[a-z0-9]+", plain.lower())
