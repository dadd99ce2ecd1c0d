"""Finds a station list's header, or supplies it for a list that has none."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from . import am_query
from .delimited import Line
from .headings import AXES, HEADER_WITHIN, THING_NAMES, header_index
from .positions import has_position, with_position
from .text import words
from .unit_cells import with_row_of_units

NAVTEX_HEADER = ["country", "code", "frequency kHz", "letter", "call", "name", "lat", "lon"]
_NEEDED = ("latitude", "longitude", "frequency")


class Header(NamedTuple):
    """`chosen` are the indices of the columns that the user names."""

    headings: list[str]
    rows: Sequence[Line]
    chosen: dict[str, int]


def published_header(lines: Sequence[Line]) -> tuple[list[str], Sequence[Line]] | None:
    """The header and the rows of a list that is known by its rows: the FCC's, or fldigi's."""
    for index, line in enumerate(lines[:HEADER_WITHIN]):
        if am_query.is_row(line.cells):
            # A title is passed over, but not a first row that is damaged.
            rows = [each for each in lines[:index] if each.cell(3) == "AM"] + list(lines[index:])
            return am_query.HEADER, [row._replace(cells=am_query.tidied(row.cells)) for row in rows]
        if re.fullmatch(r"(?i)[\d ]+[NS]\|[\d ]+[EW]", "|".join(line.cells[6:8])):
            width = max(len(each.cells) for each in lines)
            return NAVTEX_HEADER + [""] * (width - len(NAVTEX_HEADER)), lines[index:]
    return None


def station_header(lines: Sequence[Line], chosen: Mapping[str, str]) -> Header:
    """`chosen` gives a heading, or a column's number from 1, for any of THING_NAMES."""

    def missing(cells: list[str]) -> list[str]:
        found = with_position(cells, lines, _picked(cells, chosen))
        return [
            one for one in _NEEDED if one not in found and not (one in AXES and has_position(found))
        ]

    if not lines:
        raise InputError(tr("The list is empty."))
    index = header_index(lines, lambda cells: not missing(cells))
    if index is not None:
        header, rows = lines[index].cells, lines[index + 1 :]
        latitude = _picked(header, chosen).get("latitude")
        if latitude is not None and re.match(r"[+\-NS ]*\d", header[latitude]):
            # The columns are chosen by their numbers, and this line is a station.
            width = max(len(line.cells) for line in lines)
            header, rows = [f"#{number}" for number in range(1, width + 1)], lines
    elif published := published_header(lines):
        header, rows = published
    else:
        nearest = min(
            (line.cells for line in lines[:HEADER_WITHIN]),
            key=lambda cells: len(missing(cells)),
            default=[],
        )
        _check_chosen(nearest, chosen)
        raise InputError(
            tr(
                "No header names the {items}. A station list needs columns such as: name, "
                "latitude, longitude, frequency (kHz), power (kW). Others can be chosen, as by "
                "FREQUENCY_FIELD. The nearest to a header is: {cells}.",
                cells=", ".join(filter(None, nearest))[:300],
                items=tr(", or the ").join(
                    THING_NAMES[thing].lower() for thing in missing(nearest)
                ),
            )
        )
    _check_chosen(header, chosen)
    return Header(*with_row_of_units(header, rows), _picked(header, chosen))


def _picked(header: Sequence[str], chosen: Mapping[str, str]) -> dict[str, int]:
    picked = {}
    for thing, name in chosen.items():
        alike = [i for i, heading in enumerate(header) if words(heading) == words(name) != []]
        if name in header:
            picked[thing] = header.index(name)
        elif name.isdecimal() and 1 <= int(name) <= len(header):
            picked[thing] = int(name) - 1
        elif alike:
            picked[thing] = alike[0]
    return picked


def _check_chosen(header: Sequence[str], chosen: Mapping[str, str]) -> None:
    picked = _picked(header, chosen)
    for thing, name in chosen.items():
        if thing not in picked:
            raise InputError(
                tr(
                    "The list has no column '{name}' for the {thing}. Its columns are: {items}.",
                    name=name,
                    thing=THING_NAMES[thing].lower(),
                    items=", ".join(filter(None, header)),
                )
            )
