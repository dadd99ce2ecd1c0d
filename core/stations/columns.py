"""Finds a station list's header, and what its columns hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...language import tr
from ..errors import InputError
from ..tables import HEADER_WITHIN, Line, words

NAVTEX_HEADER = ["country", "code", "frequency kHz", "letter", "call", "name", "lat", "lon"]

# How a heading's word starts, for each thing that we look for, from the surest sign down.
_SIGNS = {
    "latitude": "lat$|latitud|latdeg",
    "longitude": "lon$|lng$|longitud|londeg|long$",
    "frequency": "freq|frec|[km]hz$",
    "power": "emrp|prav|power|potencia|pwr|erp|eirp|pra$|kw$|watts$",
    "pattern": "pattern|diagrama",
    "name": "name$|nombre|station|estacion|emisora|call|indicativo|ident|transmitter|site$",
    "site": "site$|emplazamiento",
}
# A heading with one of these words is about the thing, and is not the thing.
_ASIDES = {"offset", "tolerance", "band", "bandwidth", "class", "unit", "units", "onda", "dme"}
THING_NAMES = {
    "latitude": tr("Latitude"),
    "longitude": tr("Longitude"),
    "frequency": tr("Frequency"),
    "power": tr("Power"),
    "pattern": tr("Pattern"),
    "name": tr("Station"),
    "site": tr("Site"),
}
_NEEDED = ("latitude", "longitude", "frequency")

_HEMISPHERES: dict[str, dict[str, tuple[str, ...]]] = {
    "latitude": {"N": ("n", "north", "norte"), "S": ("s", "south", "sur")},
    "longitude": {"E": ("e", "east", "este"), "W": ("w", "west", "o", "oeste")},
}


def heading_words(heading: str) -> list[str]:
    """Its words, also where capitals alone divide them. E.R.P. and dB(kW) are one word each."""
    joined = re.sub(r"(?<=\b[A-Za-z])\.(?=[A-Za-z]\b)", "", heading)
    joined = re.sub(r"(?i)\bdB\W*(kW|W|m)W?\b", lambda match: f"db{match[1].lower()}", joined)
    return words(joined) + words(re.sub("(?<=[a-jl-z])(?=[A-Z]|k[HW])", " ", joined))


def find_columns(header: Sequence[str]) -> dict[str, int]:
    """The first column that shows each thing's surest sign."""
    headings = [heading_words(heading) for heading in header]
    found: dict[str, int] = {}
    for thing, signs in _SIGNS.items():
        asides = set() if thing in ("name", "site") else {*_ASIDES, "name", "nombre"}
        matches = (
            index
            for sign in signs.split("|")
            for index, heading in enumerate(headings)
            if index not in found.values()
            and any(re.match(sign, word) for word in heading)
            and not asides.intersection(heading)
        )
        index = next(matches, None)
        if index is not None:
            found[thing] = index
    return found


def split_header(lines: Sequence[Line]) -> tuple[list[str], Sequence[Line]]:
    """The header, below any title, and the rows under it. fldigi's NAVTEX list is known by its rows."""
    fewest = list(_NEEDED)
    for index, line in enumerate(lines[:HEADER_WITHIN]):
        missing = [thing for thing in _NEEDED if thing not in find_columns(line.cells)]
        if not missing:
            return line.cells, lines[index + 1 :]
        fewest = min(fewest, missing, key=len)
        if re.fullmatch(r"[\d ]+[NS]\|[\d ]+[EW]", "|".join(line.cells[6:8]), re.IGNORECASE):
            return NAVTEX_HEADER, lines[index:]
    raise InputError(
        tr(
            "No header names the {items}. A station list needs columns such as: name, "
            "latitude, longitude, frequency (kHz), power (kW).",
            items=tr(", or the ").join(THING_NAMES[thing].lower() for thing in fewest),
        )
    )


class AngleColumns:
    """A latitude or longitude may spread over columns for minutes, seconds and hemisphere."""

    def __init__(self, axis: str, column: int, header: Sequence[str], rows: Sequence[Line]) -> None:
        self._parts = [column]
        for index, part in zip(range(column + 1, len(header)), ("min|m$", "se[cg]|s$")):
            if not any(re.match(part, word) for word in heading_words(header[index])):
                break
            self._parts.append(index)
        sides = _HEMISPHERES[axis]
        letters = {name for names in sides.values() for name in names}
        self._side_column = next(
            (
                index
                for index in (self._parts[-1] + 1, column - 1, *range(len(header)))
                if (values := {cell(row, index).lower() for row in rows} - {""})
                and values <= letters
                and (index in (self._parts[-1] + 1, column - 1) or _is_about_sides(header[index]))
            ),
            None,
        )
        self._sides = {name: side for side, names in sides.items() for name in names}
        said = {self._sides[word] for word in heading_words(header[column]) if word in self._sides}
        # North and east are what a bare number means anyway; "D M S" is no hemisphere.
        is_side = said in ({"S"}, {"W"}) and "m" not in heading_words(header[column])
        self._side = said.pop() if is_side else ""

    def text(self, row: Line) -> str:
        """The angle as one text."""
        parts = [cell(row, index) for index in self._parts]
        text = ":".join(parts).rstrip(":")
        if self._side_column is not None:
            side = self._sides.get(cell(row, self._side_column).lower(), "")
        else:
            side = "" if re.search("[A-Za-z]", text) else self._side
        return f"{text} {side}".strip()


def _is_about_sides(heading: str) -> bool:
    return bool(re.search(r"\b(n ?s|e ?[wo])\b|hem", " ".join(words(heading))))


def cell(row: Line, index: int | None) -> str:
    return row.cells[index] if index is not None and 0 <= index < len(row.cells) else ""
