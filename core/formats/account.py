"""What became of each column of a table: it is used, or known not to matter, or not understood."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from ..language import tr
from .delimited import Line
from .text import split_words

# A heading with one of these words only tells things apart, or says whose they are.
_DESCRIPTIVE = re.compile(
    "id|fid|uuid|objectid|key|code|cod|codigo|ref|number|no|line|notes?|notas?|comments?|"
    "comentarios?|remarks?|observaciones|description|descripcion|information|label|owner|operator|"
    "licensee|titular|licen[cs]e|address|direccion|city|town|ciudad|municipio|capital|state|"
    "province|provincia|prov|region|area|county|country|pais|date|fecha|year|updated|url|web|"
    "website|phone|email|language|idioma|program(me|a)?|format|slogan|file(name)?|source|fuente|"
    "elev|elevation|altitude?|superficie|perimetro|name|nombre|site|lat|lon|latitude?|longitude?"
)
_MOST_NAMED = 12


class Standing(Enum):
    USED = tr("Used")
    MAY_MATTER = tr("Not used, and may bear on the result")
    NOT_UNDERSTOOD = tr("Not understood")
    NO_BEARING = tr("No bearing on the result")


class Entry(NamedTuple):
    standing: Standing
    text: str


class ColumnAccount:
    """A reader tells it what it does with each column. Those that it says nothing of are judged here."""

    def __init__(self, header: Sequence[str], rows: Sequence[Line]) -> None:
        self.header = header
        # Such as the name of a published list that the table was recognised as.
        self.note = ""
        self._filled = {
            index for index in range(len(header)) if any(row.cell(index) for row in rows)
        }
        self._entries: list[Entry] = []
        self._settled: set[int] = set()
        self._harmless: list[int] = []

    def use(self, meaning: str, column: int | None, unit: str = "") -> None:
        """Record that a column is read. A column of None is one that the table lacks."""
        if column is not None:
            self.use_from(meaning, self.quoted(column) + f" [{unit}]" * bool(unit), [column])

    def use_from(self, meaning: str, origin: str, columns: Iterable[int | None] = ()) -> None:
        """Record values that come from several columns, or from none."""
        text = tr("{thing} from {origin}", thing=meaning, origin=origin)
        self._entries.append(Entry(Standing.USED, text))
        self._settled.update(column for column in columns if column is not None)

    def may_matter(self, column: int, what: str) -> None:
        self._entries.append(Entry(Standing.MAY_MATTER, f"{self.quoted(column)} ({what})"))
        self._settled.add(column)

    def no_bearing(self, columns: Iterable[int | None]) -> None:
        own = [one for one in columns if one is not None and one not in self._settled]
        self._harmless += own
        self._settled.update(own)

    @property
    def open_columns(self) -> list[int]:
        """Those that have values, and of which nothing has been said yet."""
        return sorted(self._filled - self._settled)

    def quoted(self, column: int) -> str:
        heading = self.header[column]
        return f"'{heading}'" if heading else tr("column {number}", number=column + 1)

    def rows(self) -> list[tuple[str, str]]:
        """Return the account as a table: each standing that any column has, with those columns."""
        unknown = [one for one in self.open_columns if not _is_descriptive(self.header[one])]
        harmless = [
            index
            for index, heading in enumerate(self.header)
            if index in self._harmless or (heading and index not in {*self._settled, *unknown})
        ]
        texts = {
            standing: "; ".join(one.text for one in self._entries if one.standing == standing)
            for standing in Standing
        }
        texts[Standing.NOT_UNDERSTOOD] = ", ".join(map(self.quoted, unknown))
        texts[Standing.NO_BEARING] = ", ".join(map(self.quoted, sorted(harmless)[:_MOST_NAMED]))
        if harmless[_MOST_NAMED:]:
            texts[Standing.NO_BEARING] += tr(" and {count} more", count=len(harmless) - _MOST_NAMED)
        return [(standing.value, text) for standing, text in texts.items() if text]


def _is_descriptive(heading: str) -> bool:
    return any(map(_DESCRIPTIVE.fullmatch, split_words(heading)))
