"""Delimited text as spreadsheets and people save it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from .errors import InputError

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
                raise csv.Error("a quotation mark is never closed")
            if any(cell.strip() for cell in cells):
                lines.append(
                    Line(previous + 1, [" ".join(cell.split()) for cell in cells], delimiter)
                )
            previous = reader.line_num
    except csv.Error as error:
        raise InputError(f"Line {previous + 1} cannot be read as a table's row: {error}.") from None
    return lines


def _fit(sample: str, delimiter: str) -> int:
    """How many rows a delimiter cuts into the commonest number of cells, if that is several."""
    rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
    widths = Counter(len(row) for row in rows if len(row) > 2)
    return max(widths.values(), default=0)


def words(text: str) -> list[str]:
    """The words of a heading or a name, in lower case and without accents."""
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return re.findall("[a-z0-9]+", plain.lower())
