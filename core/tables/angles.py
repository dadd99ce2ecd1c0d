"""Reads a latitude or a longitude that may spread over several columns."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...language import tr
from ..coordinates import parse_angle
from ..text import words
from .columns import heading_words
from .lines import Line

_HEMISPHERES: dict[str, dict[str, tuple[str, ...]]] = {
    "latitude": {"N": ("n", "north", "norte"), "S": ("s", "south", "sur")},
    "longitude": {"E": ("e", "east", "este"), "W": ("w", "west", "o", "oeste")},
}
_AXIS_WORD = r"lat(itude?)?|lng|lon(g|gitude?)?"
# What is left of the headings of minutes and of seconds, once the axis is taken out.
_PARTS = (r"m|mm|min|mins|minut[eo]s?|['′’]", r"s|ss|se[cg]s?|seconds?|segundos?|[\"″”]|''")
_ABOUT_SIDES = r"|n ?s|e ?[wo]|w ?e|h|hem.*|dir.*|ref|side"


class AngleColumns:
    """`doubt` is a warning about a column that may be the hemisphere and is not used; or empty."""

    def __init__(self, axis: str, column: int, header: Sequence[str], rows: Sequence[Line]) -> None:
        self._axis, self._parts = axis, [column]
        self._sides = {name: side for side, names in _HEMISPHERES[axis].items() for name in names}
        if not any(re.search("[.,]", row.cell(column)) for row in rows):
            for index, part in zip(range(column + 1, len(header)), _PARTS):
                # A heading that is merged over three columns leaves two of them blank.
                is_merged = not header[index] and any(row.cell(index)[:1].isdigit() for row in rows)
                if not is_merged and not re.fullmatch(part, _rest(header[index])):
                    break
                self._parts.append(index)

        self._side_column, self.doubt = self._find_side(header, rows)
        said = {self._sides[word] for word in heading_words(header[column]) if word in self._sides}
        # North and east are what a bare number means anyway; "D M S" is no hemisphere.
        is_side = said in ({"S"}, {"W"}) and "m" not in heading_words(header[column])
        self._side = said.pop() if is_side else ""

    def angle(self, row: Line) -> float:
        text = ":".join(map(row.cell, self._parts)).rstrip(":")
        if self._side_column is not None:
            side = self._sides.get(row.cell(self._side_column).lower(), "")
        else:
            side = "" if re.search("[A-Za-z]", text) else self._side
        return parse_angle(f"{text} {side}".strip(), self._axis)

    def _find_side(self, header: Sequence[str], rows: Sequence[Line]) -> tuple[int | None, str]:
        beside = [i for i in (self._parts[-1] + 1, self._parts[0] - 1) if 0 <= i < len(header)]
        doubt = ""
        for index in (*beside, *range(len(header))):
            is_named = re.fullmatch(_ABOUT_SIDES, _rest(header[index]))
            if index not in beside and not (is_named and header[index]):
                continue
            sides = {self._sides.get(row.cell(index).lower()) for row in rows if row.cell(index)}
            if not sides or None in sides:
                continue
            if is_named:
                return index, ""
            if sides & {"S", "W"}:  # They may as well be sí and no, or a class of station.
                doubt = tr(
                    "The column '{heading}' is not taken as the hemisphere of '{angle}'. If it "
                    "is that, head it {sides}.",
                    heading=header[index],
                    angle=header[self._parts[0]],
                    sides="/".join(_HEMISPHERES[self._axis]),
                )
        return None, doubt


def _rest(heading: str) -> str:
    """A heading without the name of its axis."""
    rest = re.sub(rf"{_AXIS_WORD}|\b(of|de)\b", " ", heading.lower())
    return " ".join(words(rest)) or rest.strip(" ()_")
