"""Settles numbers such as `1.500` and `1,500` by the decimal mark that their table uses."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from ...language import tr
from ..errors import InputError
from ..text import EITHER_WAY, parse_number
from .columns import AXES, find_columns

_SURELY_DECIMAL = re.compile(r"[+-]?(0[.,]\d+|\d{4,}[.,]\d+|\d+[.,](\d\d?|\d{4,})) ?[A-Za-z]{0,4}")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., ])\d{3}(\1\d{3})*(?!\1)([.,]\d+)?")


class Decimals:
    """`rows` is read once, when the first doubtful number is met. `delimiter` is a Line's."""

    def __init__(
        self, header: Sequence[str], rows: Iterable[Sequence[str]], delimiter: str = "\t"
    ) -> None:
        self._header, self._rows, self._delimiter = header, rows, delimiter

    def number(self, text: str, column: int, name: str) -> float:
        """A cell's number. `name` says what it is."""
        if not EITHER_WAY.fullmatch(text):
            grouped = _GROUPED.fullmatch(text)
            return parse_number(text.replace(grouped[1], "") if grouped else text, name)
        own = self._marks[column]
        marks = own or set().union(*self._marks.values())
        if "," in text:
            return parse_number(text.replace(",", ".") if marks == {","} else text, name)
        # A spreadsheet's numeric cells come with a point, and with no zero at the end.
        is_numeric = not self._delimiter and not text.endswith("0") and own != {","}
        is_plain = self._delimiter == "," and "." in marks and not own
        if is_numeric or is_plain or marks == {"."} or (not marks and self._delimiter != ";"):
            return float(text)
        if marks == {","} and self._delimiter not in (",", ""):
            return float(text.replace(".", ""))
        raise InputError(
            tr(
                "{name} '{typed}' can be read two ways: write {one} or {other}.",
                name=name,
                typed=text,
                one=text.replace(".", ""),
                other=f"{text}0",
            )
        )

    @cached_property
    def _marks(self) -> dict[int, set[str]]:
        """The marks that each column surely uses. An angle has no thousands."""
        angles = {index for thing, index in find_columns(self._header).items() if thing in AXES}
        marks: dict[int, set[str]] = defaultdict(set)
        for row in self._rows:
            for column, text in enumerate(row):
                if column in angles or _SURELY_DECIMAL.fullmatch(text):
                    marks[column].update(re.findall(r"\d([.,])\d", text))
        return marks
