"""A column of numbers whose unit is stated in its heading or in its cells."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from .decimals import Decimals
from .delimited import Line
from .text import words
from .units import REFERRED_TO

_NUMBER_AND_REST = re.compile(r"([+\-−]?[\d.,]+(?: \d{3})*(?:[.,]\d+)?(?:[eE][+-]?\d+)?)\s*(.*)")
_SYMBOLS = {"µ": "u", "μ": "u", "%": " percent ", "°": " deg ", "º": " deg ", "λ": " lambda "}
_ABOVE = re.compile(rf"(?i)\bdB\W*{REFERRED_TO}1?\s*")
_BRACKETED = re.compile(r"[(\[]([^)\]]+)")


class Unit(NamedTuple):
    """`spelling` matches its letters alone, in lower case: `dbuvm`. With no `convert` it is refused."""

    name: str
    spelling: str
    convert: Callable[[float], float] | None = float


def scaled(name: str, spelling: str, factor: float) -> Unit:
    return Unit(name, spelling, lambda number: number * factor)


def unit_in(text: str, units: Sequence[Unit]) -> Unit | None:
    """Return the unit that the longest run of a heading's words spells, if any does."""
    own = _unit_words(text)
    if "db" in own:  # Then µV/m is only its reference.
        units = [unit for unit in units if "db" in unit.spelling]
    for length in range(min(len(own), 6), 0, -1):
        for start in range(len(own) - length, -1, -1):
            if unit := _spelled("".join(own[start : start + length]), units):
                return unit
    return None


def _unit_words(text: str) -> list[str]:
    parted = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text)
    plain = _ABOVE.sub("dB ", parted.translate(str.maketrans(_SYMBOLS)))
    return words(re.sub(r"(?i)(db)?[mu]vm$", r" \g<0>", plain))


def doubt_of_brackets(heading: str, unit: str) -> str:
    """Return a warning for a heading that states no unit we know, if it has something in brackets."""
    match = _BRACKETED.search(heading)
    if not match or re.fullmatch(r"(19|20)\d\d", match[1]):
        return ""
    return tr(
        "In the heading '{heading}', '{text}' is not understood: the values are taken to "
        "be in {unit}.",
        heading=heading,
        text=match[1],
        unit=unit,
    )


def _spelled(letters: str, units: Sequence[Unit]) -> Unit | None:
    return next((unit for unit in units if re.fullmatch(unit.spelling, letters)), None)


class MeasureColumn:
    """Reads a cell by its own unit; else by its heading's; else by `usual`, if there is one.

    `doubt` is a warning if the heading has something in brackets that is no unit we know.
    """

    def __init__(
        self,
        name: str,
        column: int,
        heading: str,
        units: Sequence[Unit],
        decimals: Decimals,
        usual: Unit | None = None,
    ) -> None:
        self.name, self.column, self.heading = name, column, heading
        self._units, self._decimals = units, decimals
        self.stated = unit_in(heading, units)
        self.unit = self.stated or usual
        self.doubt = doubt_of_brackets(heading, usual.name) if usual and not self.stated else ""

    @property
    def unit_name(self) -> str:
        return self.unit.name if self.unit else ""

    def check_heading(self) -> None:
        """Refuse a heading that states a unit which cannot be used."""
        if self.stated and not self.stated.convert:
            raise self._refusal(self.heading)

    def value(self, row: Line) -> float | None:
        """Return the number in the unit that `convert` gives; None for an empty cell."""
        number, unit = self.as_written(row)
        return None if number is None or not unit.convert else unit.convert(number)

    def as_written(self, row: Line) -> tuple[float | None, Unit]:
        """Return the number and its unit, which is one that can be converted."""
        text = row.cell(self.column)
        if not text:
            return None, self._units[0]
        match = _NUMBER_AND_REST.fullmatch(text)
        digits, rest = match.groups() if match else (text, "")
        number = self._decimals.number(digits, self.column, self.name)
        unit = _spelled("".join(_unit_words(rest)), self._units) if rest else self.unit
        if not unit or not unit.convert:
            raise self._refusal(text if rest else f"{self.heading}: {text}")
        return number, unit

    def _refusal(self, text: str) -> InputError:
        return InputError(
            tr(
                "{name} '{text}' is not in a unit that can be used: {units}.",
                name=self.name,
                text=text,
                units=", ".join(unit.name for unit in self._units if unit.convert),
            )
        )
