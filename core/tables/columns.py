"""Finds a table's header, and what its columns hold."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from ...language import tr
from ..text import words
from .lines import Line

HEADER_WITHIN = 30
AXES = ("longitude", "latitude")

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
_DEGREES = {"d", "deg", "degrees", "g", "grados", "dec", "decimal", "dd"}
_AXIS_WORD = r"lat(itude?)?|lng|lon|long(itude?)?"
# The words and the marks of minutes, and of seconds.
_PARTS = (
    (r"m|mm", r"mins?|minut[eo]s?", r"['′’´]"),
    (r"s|ss", r"se[cg]s?|seconds?|segundos?", r"[\"″”]|''|´´"),
)
THING_NAMES = {
    "latitude": tr("Latitude"),
    "longitude": tr("Longitude"),
    "frequency": tr("Frequency"),
    "power": tr("Power"),
    "pattern": tr("Pattern"),
    "name": tr("Station"),
    "site": tr("Site"),
}


def heading_words(heading: str) -> list[str]:
    """Its words, also where capitals alone divide them. E.R.P. and dB(kW) are one word each."""
    joined = re.sub(r"(?<=\b[A-Za-z])\.(?=[A-Za-z]\b)", "", heading)
    joined = re.sub(r"(?i)\bdB\W*(kW|W|m)W?\b", lambda match: f"db{match[1].lower()}", joined)
    return words(joined) + words(re.sub("(?<=[a-jl-z])(?=[A-Z]|k[HW])", " ", joined))


def beyond_axis(heading: str) -> tuple[list[str], bool]:
    """A heading's words other than latitude or longitude, and whether it had one of those."""
    own = words(
        re.sub(
            r"(?i:^(latitude?|longitude?|lat|long?|lng))(?=[A-Z][a-z]|[DMS]$|(?i:deg|min|sec|ref|dir|hem))",
            r"\1 ",
            heading,
        )
    )
    rest = [word for word in own if not re.fullmatch(_AXIS_WORD, word)]
    return rest, len(rest) < len(own)


def angle_part(heading: str) -> int:
    """1 if a heading is that of an angle's minutes, 2 if of its seconds, and else 0."""
    rest, names_axis = beyond_axis(heading)
    if re.search("(?i)[°º]|deg|grad", heading):
        return 0
    for part, (letter, word, mark) in enumerate(_PARTS, 1):
        if (
            re.fullmatch(f"{letter}|{word}", " ".join(rest))
            or (names_axis and any(re.fullmatch(word, each) for each in rest))
            or re.fullmatch(mark, re.sub(r"[\w\s()]", "", heading) if names_axis else heading)
        ):
            return part
    return 0


def find_columns(header: Sequence[str]) -> dict[str, int]:
    """The first column that shows each thing's surest sign."""
    headings = [heading_words(heading) for heading in header]
    found: dict[str, int] = {}
    latitude_words: set[str] = set()
    for thing, signs in _SIGNS.items():
        asides = set() if thing in ("name", "site") else {*_ASIDES, "name", "nombre"}
        matches = [
            index
            for sign in signs.split("|")
            for index, heading in enumerate(headings)
            if index not in found.values()
            and any(re.match(sign, word) for word in heading)
            and not asides.intersection(heading)
        ]
        if matches and thing in AXES:
            # "Longitud" is also a length: take the barest heading, or the latitude's twin.
            others = {
                index: {w for w in headings[index] if not re.match(signs, w)} - _DEGREES
                for index in sorted(matches)
            }
            ranks = (
                (angle_part(header[i]) > 0 and i - 1 in others, len(own ^ latitude_words), i)
                for i, own in others.items()
            )
            matches = [min(ranks)[-1]]
            latitude_words = others[matches[0]]
        if matches:
            found[thing] = matches[0]
    return found


def header_index(lines: Sequence[Line], may_be: Callable[[list[str]], object]) -> int | None:
    """Of the lines near the top that may be the header, the first with the most words for cells."""
    found = [index for index, line in enumerate(lines[:HEADER_WITHIN]) if may_be(line.cells)]
    return max(
        found,
        key=lambda index: sum(cell[:1].isalpha() for cell in lines[index].cells),
        default=None,
    )
