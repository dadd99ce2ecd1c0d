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
            matches = [min((len(own ^ latitude_words), i) for i, own in others.items())[1]]
            latitude_words = others[matches[0]]
        if matches:
            found[thing] = matches[0]
    return found


def header_index(lines: Sequence[Line], is_header: Callable[[list[str]], object]) -> int | None:
    """Which line, below any title, is the header."""
    near_top = enumerate(lines[:HEADER_WITHIN])
    return next((index for index, line in near_top if is_header(line.cells)), None)
