"""Finds a table's header, and what its columns hold."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from ..errors import InputError
from ..language import tr
from . import am_query
from .delimited import Line
from .text import words
from .units import UNITS, heading_unit

HEADER_WITHIN = 30
AXES = ("longitude", "latitude")

# How a heading's word starts, for each thing that we look for, from the surest sign down.
_SIGNS = {
    "latitude": "lat$|latitud|latdeg|intptlat",
    "longitude": "lon$|lng$|longitud|londeg|long$|intptlon",
    "frequency": "freq|frec|[km]hz$",
    "power": "emrp|prav|power|potencia|pwr|erp|eirp|pra$|kw$|dbk?w$|(kilo)?watts$|vatios$",
    "pattern": "pattern|diagrama",
    "name": "name$|nombre|station|estacion|emisora|call|indicativo|ident|transmitter|site$",
    "site": "site$|emplazamiento|location$|ubicacion$",
}
# A heading with one of these words is about the thing, and is not the thing.
_ASIDES = re.compile(
    "offset|tolerance|band|bandwidth|bw|class|units?|onda|dme|name|nombre|txt|spacing|step|"
    "deviation|consumption|consumo|supply|source|type|tipo|status|efficiency|eficiencia|rendimiento|"
    "unidad|unidades|uom"
)
_NOT_RADIATED = re.compile("rx|received?|receiver|audio|modulation")
# With a unit of power, these need no word for power: "P (W)".
_SENT = re.compile("p|pot|tx|output|salida|radiated|carrier|day|night")
_NOT_NAMES = re.compile(
    "function|funcion|type|tipo|class|clase|status|licensee|owner|operator|titular|country|pais|"
    "file|height|ht|altura|elevation|power|potencia|freq.*|frec.*|lat|latitude?|lon|longitude?"
)
# The words of a heading that is the station's name and nothing else: not "Station location".
_NAME_WORDS = re.compile(
    "name|nombre|station|estacion|emisora|call|sign|callsign|letters|indicativo|tx|transmitter|"
    "beacon|de|la|of"
)
_DAY = re.compile("day|daytime|dia|diurn[ao]")
_NIGHT = re.compile("night|nighttime|nite|noche|nocturn[ao]")
# A position with one of these words is taken only if the table has no other.
_ELSEWHERE = {"studio", "estudio", "estudios", "office", "licensee", "community", "monitor"}
_GRID_AXES = {"longitude": "x", "latitude": "y"}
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
    "position": tr("Position"),
    "frequency": tr("Frequency"),
    "power": tr("Power"),
    "night": tr("Night power"),
    "pattern": tr("Pattern"),
    "name": tr("Station"),
    "site": tr("Site"),
    "class": tr("Class"),
    "slot": tr("Slot"),
    "sync": tr("Synchronised group"),
    "ident": tr("Identification"),
    "emission": tr("Emission"),
    "rms": tr("Field at 1 km, RMS"),
    "range": tr("Nominal range"),
    "level": tr("Level at that range"),
    "efficiency": tr("Antenna's efficiency"),
    "status": tr("Status"),
    "kind": tr("Type of station"),
}


@lru_cache(maxsize=256)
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


def is_by_night(heading: str) -> bool:
    own = heading_words(heading)
    return any(map(_NIGHT.fullmatch, own)) and not any(map(_DAY.fullmatch, own))


def is_grid_axis(heading: str, axis: str) -> bool:
    """Whether a heading is a GIS's X or Y, which says nothing of degrees."""
    letter = _GRID_AXES[axis]
    text = "".join(words(heading))
    return bool(re.fullmatch(f"(point|coord|coordenada)?{letter}|{letter}coord(inate)?", text))


def candidates(header: Sequence[str], thing: str) -> list[int]:
    """The columns that may hold a thing, from the likeliest down."""
    signs, ranks = _SIGNS[thing].split("|"), []
    for index, heading in enumerate(header):
        own = heading_words(heading)
        shown = [n for n, sign in enumerate(signs) if any(re.match(sign, word) for word in own)]
        if thing == "power" and any(map(_SENT.fullmatch, own)) and _states_unit(heading, thing):
            shown.append(len(signs))
        if not shown or any(
            map((_NOT_NAMES if thing in ("name", "site") else _ASIDES).fullmatch, own)
        ):
            continue
        if thing in UNITS and any(map(_NOT_RADIATED.fullmatch, own)):
            continue
        if thing == "name":
            is_vague = not all(_NAME_WORDS.fullmatch(word) for word in own[len(words(heading)) :])
        else:
            is_vague = thing in UNITS and not _states_unit(heading, thing)
        is_by_day = any(map(_DAY.fullmatch, own))
        ranks.append((is_by_night(heading), is_vague, shown[0], not is_by_day, index))
    return [rank[-1] for rank in sorted(ranks)]


def _states_unit(heading: str, thing: str) -> bool:
    with suppress(InputError):
        return heading_unit(heading) in UNITS[thing]
    return False


def find_columns(header: Sequence[str], chosen: Mapping[str, int] | None = None) -> dict[str, int]:
    """The likeliest column for each of THING_NAMES, besides those that are `chosen`."""
    found = dict(chosen or {})
    latitude_words: set[str] = set()
    for thing, signs in _SIGNS.items():
        matches = [index for index in candidates(header, thing) if index not in found.values()]
        if thing in found or not matches or (thing in AXES and "position" in found):
            continue
        if thing in AXES:
            # "Longitud" is also a length: take the barest heading, or the latitude's twin.
            others = {
                index: {w for w in heading_words(header[index]) if not re.match(signs, w)}
                - _DEGREES
                for index in sorted(matches)
            }
            ranks = (
                (
                    angle_part(header[i]) > 0 and i - 1 in others,
                    bool(own & _ELSEWHERE),
                    len(own ^ latitude_words),
                    i,
                )
                for i, own in others.items()
            )
            matches = [min(ranks)[-1]]
            latitude_words = others[matches[0]]
        found[thing] = matches[0]
    for index in candidates(header, "power"):
        if is_by_night(header[index]) and index not in found.values():
            found.setdefault("night", index)
    if not {*AXES, "position"} & set(found):
        grid = {a: i for a in AXES for i, heading in enumerate(header) if is_grid_axis(heading, a)}
        found.update(grid if len(grid) == len(AXES) else {})
    return found


def header_index(lines: Sequence[Line], may_be: Callable[[list[str]], object]) -> int | None:
    """Of the lines near the top that may be the header, the first with the most words for cells."""
    top = (line.cells for line in lines[:HEADER_WITHIN])
    found = [i for i, cells in enumerate(top) if not am_query.is_row(cells) and may_be(cells)]
    return max(
        found,
        key=lambda index: sum(cell[:1].isalpha() for cell in lines[index].cells),
        default=None,
    )
