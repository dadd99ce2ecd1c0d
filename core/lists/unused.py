"""Warns of the columns of a station list that are not read, and may bear on the result."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..formats.account import ColumnAccount
from ..formats.delimited import Line
from ..formats.hours import BOTH, parse_hours, spans_of
from ..language import tr
from ..station.notices import Notice, Scope
from ..station.station import Station
from .columns import StationColumns
from .published import ANY_OTHER
from .records import PATTERN_UNKNOWN, Record
from .status import is_running, status_columns, title_of

_NOTHING = r"-+|n/?a|none|null|unknown|\?"
_OMNIDIRECTIONAL = r"n\.?d\.?\d?|o|omni.*|non.?dir.*|no dir.*|n|no|false"
_DIRECTIONAL = (
    r"d|da(-?[n123d])?|(uni|bi)?dir(\.|ect?ional|eccional|ectiva)?( .*)?|.*(array|beam|yagi|rhombic|"
    r"curtain|periodic).*"
)
_ALL_DAY = (
    r"0+:?00 ?(-|to) ?(24:?00|23:?59|00:?00).?|0+(:?00)*|24:?00(:00)?|23:?59|1234567|1-7|daily|"
    r"\d{4}-\d\d-\d\d.*"
)
_ANTENNA = "mast|towers?|antenna|aerial|ant|antena|mastil|torres?"
_HEIGHT = "height|ht|hgt|altura"
# A heading with one of these words is about the place or the record, whatever else it says.
_ASIDE = re.compile(
    r"\b(lat|lon|long|latitude?|longitude?|date|fecha|year|zone|updated?|created|last|licen[cs]e|wind)\b"
)
_ENDING = re.compile(
    r"\b(closed|closing|closure|ceased|decommission\w*|deleted|shutdown|expiry|expires|expiration|"
    r"end date|date end|valid (to|until)|baja|cierre)\b"
)


def _unless(harmless: str) -> Callable[[str], bool]:
    return lambda cell: not re.fullmatch(f"{harmless}|{_NOTHING}", cell, re.IGNORECASE)


def _is_part_time(cell: str) -> bool:
    return _unless(_ALL_DAY)(cell) and parse_hours(re.sub("(?i)hrs?$", "h", cell)) != BOTH


class Bearing(NamedTuple):
    """A kind of column. `heading` is searched for in its words, and `matters` judges a cell."""

    what: str
    heading: str
    matters: Callable[[str], bool] = _unless("")
    scope: Scope = Scope.ALWAYS


_BEAM = Bearing(
    tr("the direction of a beam"),
    "azimuths?|azimut|acimut|azim?|az|bearing|brg|beam(width)?|direction|directional|direccional|"
    "directivity|dir|da|pattern|diagrama|000|090|180|270|heading|orientation|orientacion|rumbo|slew",
    _unless(_OMNIDIRECTIONAL),
    Scope.WITHOUT_PATTERN,
)
_HOURS = Bearing(
    tr("the hours on the air"),
    "hours|horas|horario|times?|utc|schedule|start|stop|season|days|period|periodo",
    _is_part_time,
)
_ENDED = Bearing(tr("the date on which it closes"), "")
_STATUS = Bearing(tr("a status"), "health|status", lambda cell: not is_running(cell))
_BEARINGS = (
    Bearing(
        tr("an antenna's gain or loss"),
        "gain|ganancia|dbi|dbd|loss(es)?|perdidas?",
        scope=Scope.WITHOUT_GAIN,
    ),
    Bearing(
        tr("an antenna's height"),
        f"({_ANTENNA}) (.* )?({_HEIGHT})|({_HEIGHT}) (.* )?({_ANTENNA})",
        _unless("0"),
        Scope.WITHOUT_GAIN,
    ),
    _BEAM,
    _BEAM._replace(
        what=tr("the kind of antenna"),
        heading="antenna|aerial|ant|antena|mode",
        matters=lambda cell: bool(re.fullmatch(_DIRECTIONAL, cell, re.IGNORECASE)),
    ),
    _BEAM._replace(
        what=tr("the number of towers"),
        heading="towers|masts|torres",
        matters=lambda cell: bool(re.fullmatch(r"[2-9]|1\d", cell)),
    ),
    Bearing(tr("another power"), "pep|cmf|cymomotive|cimomotriz|kw|watts|dbw|dbkw|night power"),
    Bearing(
        tr("what the power is referred to"),
        "power (type|ref\\w*)|tipo de potencia",
        lambda cell: bool(re.search("(?i)e\\W?(i\\W?)?r\\W?p|pep|input|tx|pire|pra$", cell)),
    ),
    Bearing(tr("the polarisation"), "^pol$|polari[sz]ation|polarizacion", _unless("v|vert.*")),
    _HOURS,
    _STATUS,
)


def review_unused(
    columns: StationColumns, records: Sequence[Record], account: ColumnAccount
) -> list[int]:
    """Warn each row of its cells that may matter and are not read. Return the columns of hours."""
    if columns.published is not ANY_OTHER:
        doubtful = [columns.titled(heading) for heading in columns.published.doubtful]
        account.no_bearing(index for index in account.open_columns if index not in doubtful)
    statuses, hours = status_columns(columns.header, [one.line for one in records]), []
    for index in account.open_columns:
        heading = columns.header[index]
        bearing = _STATUS if index in statuses else _bearing_of(heading)
        if bearing is None:
            continue
        cells = {one.line.cell(index) for one in records} - {""}
        mattering = set(filter(bearing.matters, cells))
        if not mattering:
            account.no_bearing([index])
            continue
        account.may_matter(index, bearing.what)
        hours += [index] if bearing is _HOURS else []
        notice = Notice(_warning(bearing, heading), bearing.scope)
        for record in records:
            record.notices += [notice] if record.line.cell(index) in mattering else []
    return hours


def _bearing_of(heading: str) -> Bearing | None:
    title = title_of(heading)
    if _ENDING.search(title):
        return _ENDED
    if _ASIDE.search(title):
        return None
    return next((one for one in _BEARINGS if re.search(rf"\b({one.heading})\b", title)), None)


def _warning(bearing: Bearing, heading: str) -> str:
    if bearing.scope == Scope.WITHOUT_PATTERN:
        return PATTERN_UNKNOWN.text + " " + tr("See its '{heading}'.", heading=heading)
    if bearing is _HOURS:
        return tr("Its '{heading}' is not used: it counts as always on the air.", heading=heading)
    return tr(
        "Its '{heading}' is not used, and may bear on the result: it seems to give {what}.",
        heading=heading,
        what=bearing.what,
    )


def with_one_slot_each(
    stations: Sequence[Station], lines: Sequence[Line], hours: Sequence[int]
) -> list[Station]:
    """Return the stations of a schedule, with only the strongest of each transmitter's rows in use.

    Rows are one transmitter's if they share a place and a frequency, and differ in the columns `hours`.
    """
    result, sharing = list(stations), defaultdict(list)
    for index, one in enumerate(stations if hours else ()):
        if one.in_use:
            place = round(one.lat, 3), round(one.lon, 3)
            sharing[place, one.frequency_khz, spans_of(one.hours)].append(index)
    for own in sharing.values():
        slots = {index: [lines[index].cell(column) for column in hours] for index in own}
        kept = max(own, key=lambda index: stations[index].power_kw or 0)
        repeat = tr(
            "It is another time slot of {label}, which is the strongest and stands for them all.",
            label=stations[kept].label,
        )
        for index in (index for index in own if slots[index] != slots[kept]):
            result[index] = replace(stations[index], in_use=False).with_warnings([repeat])
    return result
