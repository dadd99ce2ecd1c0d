"""Coordinates as people write them: decimal degrees, or degrees, minutes and seconds."""

from __future__ import annotations

import re
from functools import lru_cache

import numpy as np

from ..arrays import FloatArray
from ..earth import geodesy
from ..errors import InputError, check_range
from ..language import tr
from .text import split_list

_MARKS = re.compile("[°º˚'′’´\"″”:]")
_PART = re.compile(r"\d+([.,]\d*)?|\.\d+", re.ASCII)
# O is oeste.
_SIGNS = {"latitude": {"N": 1, "S": -1}, "longitude": {"E": 1, "W": -1, "O": -1}}
_NAMES = {"latitude": tr("Latitude"), "longitude": tr("Longitude")}
_HEMISPHERES = (
    re.compile(r"([^A-Z]+[NSEWO])[\s,]*([^A-Z]+[NSEWO])"),
    re.compile(r"([NSEWO][^A-Z]+)([NSEWO][^A-Z]+)"),
    re.compile(r"(\d{1,3}[NSEWO]\d{2,4})[\s,]+(\d{1,3}[NSEWO]\d{2,4})"),
)


# A list gives a station's place again in each of its rows.
@lru_cache(maxsize=16_384)
def parse_angle(text: str, axis: str) -> float:
    """A latitude or a longitude, such as `-2.1054`, `2°6'19.4"W`, `W 2 6.32`, `38-32 N` or `002W06`."""
    typed = text.strip(" ,\t").upper().replace("\N{MINUS SIGN}", "-")
    if re.fullmatch(r"[+-]?\d+([.,]\d+)?E[+-]\d\d?", typed):  # As a spreadsheet may write it.
        typed = f"{float(typed.replace(',', '.')):.12f}"
    typed = _with_marks(typed, axis)
    letters = re.findall("[A-Z]", typed)
    if letters:
        if (
            len(letters) > 1
            or letters[0] not in _SIGNS[axis]
            or letters[0] not in typed[0] + typed[-1]
        ):
            raise _refusal(text, axis)
        sign, typed = _SIGNS[axis][letters[0]], typed.replace(letters[0], "")
    else:
        sign, typed = (-1 if typed[:1] == "-" else 1), re.sub("^[+-]", "", typed)
    parts = _MARKS.sub(" ", typed).split()
    # Bare numbers in a row are more likely a slip than degrees and minutes.
    most = 3 if letters or _MARKS.search(typed) else 1
    whole = all(part.isdigit() for part in parts[:-1])
    if not 0 < len(parts) <= most or not whole or not all(map(_PART.fullmatch, parts)):
        raise _refusal(text, axis)
    if re.match(r"0\d{3}", parts[0]):
        raise InputError(
            tr(
                "'{text}' has too many digits for degrees. If it has minutes too, add its form to "
                "the heading, as in (DDMM.mm).",
                text=text.strip(),
            )
        )
    values = [float(part.replace(",", ".")) for part in parts]
    if any(value >= 60 for value in values[1:]):
        raise InputError(
            tr("In '{text}', minutes and seconds must be under 60.", text=text.strip())
        )
    angle = sign * sum(value / 60**place for place, value in enumerate(values))
    limit = 90 if axis == "latitude" else 180 if letters else 360
    check_range(_NAMES[axis], angle, -limit, limit, tr("degrees"))
    return float(angle)


def _refusal(text: str, axis: str) -> InputError:
    return InputError(tr("'{text}' is not a {axis}.", text=text.strip(), axis=_NAMES[axis].lower()))


def _with_marks(typed: str, axis: str) -> str:
    """The forms of station lists and of aviation, with colons: 40-24-00 N, 40N2400, 402400N."""
    if ":" in typed and "-" not in typed[1:]:
        return typed
    degrees = r"(\d\d)" if axis == "latitude" else r"(\d{3})"
    seconds = r"(\d\d(?:[.,]\d+)?)?"
    if match := re.fullmatch(rf"(\d{{1,3}}) ?([NSEWO]) ?(\d\d)[ '′]?{seconds}[\"″]?", typed):
        return f"{match[1]}:{match[3]}:{match[4] or 0} {match[2]}"
    if match := re.fullmatch(rf"{degrees}(\d\d){seconds} ?([NSEWO])", typed):
        return f"{match[1]}:{match[2]}:{match[3] or 0} {match[4]}"
    # NMEA's, whose minutes have decimals.
    if match := re.fullmatch(rf"{degrees}(\d\d[.,]\d+) ?,?([NSEWO])", typed):
        return f"{match[1]}:{match[2]} {match[3]}"
    if match := re.fullmatch(rf"([NSEWO]) ?{degrees}(\d\d(?:[.,]\d+)?){seconds}", typed):
        return ":".join(filter(None, match.groups()[1:])) + f" {match[1]}"
    # With no hemisphere, 40-24 may be a range.
    if re.search(r"[NSEWO]|\d-\d+-\d", typed):
        return re.sub(r"(?<=\d)-(?=[\dNSEWO])", ":", typed)
    return typed


def parse_position(text: str, longitude_first: bool = False) -> tuple[float, float]:
    """(longitude, latitude) from `lat, lon`; hemisphere letters allow either order."""
    typed = text.strip().upper()
    match = next(filter(None, (form.fullmatch(typed) for form in _HEMISPHERES)), None)
    if match:
        halves = sorted(match.groups(), key=lambda half: not re.search("[NS]", half))
    else:
        splits = (re.split(separator, typed) for separator in (r"\s*,\s+|\s+,", r"\s+", ","))
        halves = next((split for split in splits if len(split) == 2), [])
        halves = halves[::-1] if longitude_first else halves
    if not halves or (not match and re.fullmatch(r"[+-]?\d+,\d{4,}", typed)):
        raise InputError(
            tr(
                "'{text}' is not a latitude and a longitude, such as 48.8566, 2.3522.",
                text=text.strip(),
            )
        )
    return parse_angle(halves[1], "longitude"), parse_angle(halves[0], "latitude")


def has_hemispheres(text: str) -> bool:
    """Whether it is two angles with a letter each, so that their order does not matter."""
    return any(form.fullmatch(text.strip().upper()) for form in _HEMISPHERES)


def position_text(point: FloatArray, decimals: int = 2) -> str:
    """Such as `40.42° N, 3.70° W`, from a longitude and a latitude."""
    longitude, latitude = (round(float(angle), decimals) for angle in point)
    west = tr("{angle}° W", angle=f"{-longitude:.{decimals}f}")
    across = west if longitude < 0 else f"{abs(longitude):.{decimals}f}° E"
    return f"{abs(latitude):.{decimals}f}° {'S' if latitude < 0 else 'N'}, {across}"


def parse_positions(text: str) -> FloatArray:
    """The points of `lat, lon; lat, lon; …`."""
    points = []
    for number, item in enumerate(split_list(text), 1):
        try:
            points.append(parse_position(item))
        except InputError as error:
            raise InputError(tr("Point {number}: {error}", number=number, error=error)) from None
    return geodesy.checked(np.array(points)) if points else np.empty((0, 2))


def positions_doubt(text: str) -> str:
    """A warning if every item could be one angle with a decimal comma; else empty."""
    items = split_list(text)
    if not items or not all(re.fullmatch(r"[+-]?\d+,\d+", item) for item in items):
        return ""
    longitude, latitude = parse_position(items[0])
    return tr(
        "'{text}' is read as latitude {latitude:g} and longitude {longitude:g}, and not as "
        "one number with a decimal comma.",
        text=items[0],
        latitude=latitude,
        longitude=longitude,
    )
