"""Reads a latitude or a longitude that may spread over several columns."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..errors import InputError
from ..language import tr
from .angle_forms import Form, spelled_out, stated_form
from .coordinates import parse_angle
from .delimited import Line
from .headings import angle_part, beyond_axis, heading_words, is_grid_axis

_HEMISPHERES: dict[str, dict[str, tuple[str, ...]]] = {
    "latitude": {"N": ("n", "north", "norte"), "S": ("s", "south", "sur")},
    "longitude": {"E": ("e", "east", "este"), "W": ("w", "west", "o", "oeste")},
}
_ABOUT_SIDES = r"n ?s|e ?[wo]|w ?e|hem.*"
# As in "Latitude (S negative)".
_ABOUT_SIGNS = r"(?i)neg|minus|menos|<|[(=]\s*[-−]"


class AngleColumns:
    """`doubt` is a warning about what was assumed, such as that a column is no hemisphere; or empty.

    `usual` is the form of the angles, unless the heading states one.
    """

    def __init__(
        self,
        axis: str,
        column: int,
        header: Sequence[str],
        rows: Sequence[Line],
        usual: Form | None = None,
    ) -> None:
        self._axis, self.parts = axis, [column]
        self.form = stated_form(header[column]) or usual
        self._sides = {name: side for side, names in _HEMISPHERES[axis].items() for name in names}
        fractions = sum(bool(re.search(r"\d[.,]0*[1-9]", row.cell(column))) for row in rows)
        if 2 * fractions < len(rows):
            for part, index in enumerate(range(column + 1, min(column + 3, len(header))), 1):
                # A heading that is merged over three columns leaves two of them blank.
                is_merged = not header[index] and any(row.cell(index)[:1].isdigit() for row in rows)
                if not is_merged and angle_part(header[index]) != part:
                    break
                self.parts.append(index)

        self._side_column, self.doubt = self._find_side(header, rows)
        self.columns = self.parts + [i for i in [self._side_column] if i is not None]
        if is_grid_axis(header[column], axis) and not self.form:
            _check_degrees(axis, header[column], [row.cell(column) for row in rows])
            self.doubt = tr("X and Y are taken as longitude and latitude, in degrees on WGS 84.")
        own = heading_words(header[column])
        said = {self._sides[word] for word in own if word in self._sides}
        # North and east are what a bare number means anyway; "D M S" is no hemisphere.
        is_side = said in ({"S"}, {"W"}) and "m" not in own
        self._side = said.pop() if is_side and not re.search(_ABOUT_SIGNS, header[column]) else ""

    def angle(self, row: Line) -> float:
        text = re.sub("[.,]0*:", ":", ":".join(map(row.cell, self.parts))).rstrip(":")
        text = spelled_out(text, self.form) if self.form else text
        if self._side_column is not None:
            side = self._side_in(row, self._side_column) or row.cell(self._side_column)
        else:
            side = "" if re.search("[A-Za-z]", text) else self._side
        return parse_angle(f"{text} {side}".strip(), self._axis)

    def _side_in(self, row: Line, column: int) -> str:
        text = row.cell(column).lower().rstrip(".")
        if both := re.fullmatch("([ns])[ /,]?([ewo])", text):
            text = both[1 if self._axis == "latitude" else 2]
        return self._sides.get(text, "")

    def _find_side(self, header: Sequence[str], rows: Sequence[Line]) -> tuple[int | None, str]:
        beside = [i for i in (self.parts[-1] + 1, self.parts[0] - 1) if 0 <= i < len(header)]
        doubt = ""
        for index in (*beside, *range(len(header))):
            rest, names_axis = beyond_axis(header[index])
            is_named = names_axis or re.fullmatch(_ABOUT_SIDES, " ".join(rest))
            if index in self.parts or (index not in beside and not is_named):
                continue
            sides = [self._side_in(row, index) for row in rows if row.cell(index)]
            if not any(sides):
                continue
            if is_named or not header[index]:
                return index, ""
            # They may as well be sí and no, or a class of station.
            if {"S", "W"} & set(sides) and 2 * sides.count("") <= len(sides):
                doubt = tr(
                    "The column '{heading}' is not taken as the hemisphere of '{angle}'. If it "
                    "is that, head it {sides}.",
                    heading=header[index],
                    angle=header[self.parts[0]],
                    sides="/".join(_HEMISPHERES[self._axis]),
                )
        return None, doubt


def _check_degrees(axis: str, heading: str, cells: Sequence[str]) -> None:
    """X and Y pass for degrees only if they are within range, and finer than whole numbers."""
    numbers = [match for cell in cells if (match := re.match(r"[+-]?(\d+)([.,]\d+)*", cell))]
    limit = 90 if axis == "latitude" else 360
    odd = [match[0] for match in numbers if int(match[1]) > limit]
    if numbers and (odd or not any(match[2] for match in numbers)):
        raise InputError(
            tr(
                "'{heading}' has values such as {value}, and the table does not say in which CRS. "
                "Load it as a layer with its CRS; or, if they are degrees, head the columns "
                "latitude and longitude.",
                heading=heading,
                value=odd[0] if odd else numbers[0][0],
            )
        )
