"""Reads a station's own values from a row, alike for a list and for a layer of transmitters."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..formats.decimals import Decimals
from ..formats.delimited import Line
from ..formats.details import find_details
from ..formats.headings import THING_NAMES, candidates, heading_words, is_by_night
from ..formats.measures import MeasureColumn, Unit, unit_in
from ..formats.positions import with_position
from ..formats.text import words
from ..formats.units import UNITS, converted, heading_unit, unit_named, unit_words
from ..language import tr
from .published import ANY_OTHER, OFCOM, recognised
from .status import status_columns

_NUMBER_AND_UNIT = re.compile(
    r"([+\-−]?[\d.,][\d., ]*?(?:[eE][+-]?\d+)?) ?([A-Za-z][A-Za-z ./()]*)?"
)


@dataclass(frozen=True)
class Quantity:
    """A column of frequencies or of powers. `unit` serves the cells that have none, if it is known."""

    thing: str
    column: int
    heading: str
    unit: str
    decimals: Decimals
    # Ofcom writes 5 as 5.000,000.
    groups_decimals: bool

    def unit_of(self, row: Line) -> str:
        """The unit of a row's number; nothing if there is no number, or its unit is not known."""
        match = _NUMBER_AND_UNIT.fullmatch(row.cell(self.column))
        if not match or not match[2]:
            return self.unit if match else ""
        first, *rest = unit_words(match[2])
        unit = unit_named(first)
        return unit if unit in UNITS[self.thing] and not rest else ""

    def value(self, row: Line) -> float | None:
        """In kHz or in kW; None wherever `unit_of` finds nothing."""
        match, unit = _NUMBER_AND_UNIT.fullmatch(row.cell(self.column)), self.unit_of(row)
        if not match or not unit:
            return None
        digits = match[1].strip()
        # No frequency is under 10 kHz, so these commas can only part thousands.
        thousands = {"kHz": r"\d,\d{3}", "Hz": r"\d{1,3},\d{3}"}.get(unit)
        if (self.groups_decimals and "." in digits) or (
            thousands and re.fullmatch(thousands, digits)
        ):
            digits = digits.replace(",", "")
        return converted(self.decimals.number(digits, self.column, THING_NAMES[self.thing]), unit)

    def refusal(self, row: Line) -> InputError:
        return InputError(
            tr(
                "{name} '{text}' is not a number with a known unit.",
                name=THING_NAMES[self.thing],
                text=row.cell(self.column),
            )
        )


class StationColumns:
    """Which of a table's columns holds what. `chosen` are the columns that the user names."""

    def __init__(
        self,
        header: Sequence[str],
        rows: Sequence[Line],
        decimals: Decimals,
        chosen: Mapping[str, int],
    ) -> None:
        self.header, self._decimals, self.chosen = header, decimals, chosen
        self._known_titles: dict[tuple[str, ...], int | None] = {}
        self._titles = {_title(each): index for index, each in reversed(list(enumerate(header)))}
        self.published = recognised(header)
        self._is_ofcom = self.published is OFCOM
        self.found = with_position(header, rows, chosen)
        for thing, heading in self.published.columns.items():
            if (index := self.titled(heading)) is not None:
                self.found.setdefault(thing, index)
        for thing, index in find_details(header, self.found).items():
            self.found.setdefault(thing, index)
        for index in status_columns(header, rows)[:1]:
            self.found.setdefault("status", index)
        # The columns of a pattern that has one for each azimuth, by their headings.
        self.azimuths = _azimuth_columns(header)
        if self.azimuths:
            self.found.setdefault("pattern", self.azimuths["0"])
        if "pattern" in chosen and chosen["pattern"] != self.azimuths.get("0"):
            self.azimuths = {}

    def heading(self, thing: str) -> str:
        if thing == "pattern" and self.found.get(thing, -1) == self.azimuths.get("0"):
            return f"0 … {max(map(int, self.azimuths))}"
        return self.header[self.found[thing]] if thing in self.found else ""

    def titled(self, *headings: str) -> int | None:
        """The first column that has one of these headings, in any case and spacing."""
        if headings not in self._known_titles:
            found = (self._titles[key] for key in map(_title, headings) if key in self._titles)
            self._known_titles[headings] = next(found, None)
        return self._known_titles[headings]

    def text(self, row: Line, thing: str) -> str:
        return row.cell(self.found.get(thing))

    def quantity(self, thing: str, given: str = "", otherwise: str = "") -> Quantity | None:
        """A heading must agree with the unit `given`, and overrules the unit `otherwise`."""
        if thing not in self.found:
            return None
        heading, kind = self.heading(thing), "frequency" if thing == "frequency" else "power"
        try:
            stated = heading_unit(heading)
        except InputError:
            if not given:
                raise
            stated = ""  # The heading leaves a doubt, and the user has settled it.
        if stated and given not in ("", stated):
            raise unit_conflict(heading, stated, given)
        if stated and stated not in UNITS[kind]:
            if thing in self.chosen:
                raise unit_conflict(heading, stated, " / ".join(UNITS[kind]))
            unit = ""
        else:
            unit = stated or given or self.published.units.get(kind) or otherwise
        return Quantity(kind, self.found[thing], heading, unit, self._decimals, self._is_ofcom)

    def measure(
        self, thing: str, units: Sequence[Unit], usual: Unit | None = None
    ) -> MeasureColumn | None:
        """Return the column of some other number, if the table has one."""
        if thing not in self.found:
            return None
        usual = unit_in(self.published.units.get(thing, ""), units) or usual
        column, heading = self.found[thing], self.heading(thing)
        return MeasureColumn(THING_NAMES[thing], column, heading, units, self._decimals, usual)

    def others(self, thing: str) -> list[int]:
        """Return the columns that might have given the frequency or the power, and give nothing."""
        return [one for one in candidates(self.header, thing) if one not in self.found.values()]

    def without_unit(self, thing: str) -> Quantity:
        """Return a column of powers whose heading settles no unit, so that only its cells can."""
        return Quantity("power", self.found[thing], self.heading(thing), "", self._decimals, False)

    def heading_warnings(self, thing: str) -> list[str]:
        """Return warnings about a column of frequencies or powers that was found by its heading."""
        heading = self.heading(thing)
        if not heading or thing in self.chosen or self.published is not ANY_OTHER:
            return []
        if is_by_night(heading):
            return [tr("'{heading}' is used, though it is for the night.", heading=heading)]
        headings = [self.header[index] for index in self.others(thing)]
        others = [f"'{one}'" for one in headings if not is_by_night(one)]
        if not others:
            return []
        return [
            tr("'{heading}' is used, and not {items}.", heading=heading, items=", ".join(others))
        ]

    def gain_warning(self) -> str:
        """Return a warning if the powers are referred to another antenna than a short monopole."""
        if not {"erp", "eirp", "pra"} & set(heading_words(self.heading("power"))):
            return ""
        return tr(
            "The powers are not e.m.r.p.: set ANTENNA_GAIN_DBI to 2.15 for e.r.p., "
            "or 0 for e.i.r.p."
        )


def _title(heading: str) -> str:
    return " ".join(words(heading))


def _azimuth_columns(header: Sequence[str]) -> dict[str, int]:
    """The columns headed 0, 10, 20 and so on. Ofcom's second run is the licensed pattern."""
    columns: dict[str, int] = {}
    for index in range(header.index("0"), len(header)) if "0" in header else ():
        if re.fullmatch("[0-9]{1,3}", header[index]):
            columns.setdefault(header[index], index)
    # Columns that are merely numbered do not go round the circle.
    return columns if columns and 180 <= max(map(int, columns)) <= 360 else {}


def unit_conflict(heading: str, stated: str, given: str) -> InputError:
    return InputError(
        tr(
            "The heading '{heading}' says {stated}, but the unit given is {given}.",
            heading=heading,
            stated=stated,
            given=given,
        )
    )
