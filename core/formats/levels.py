"""Field strengths as people write them: in dB(µV/m), mV/m or µV/m."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from ..errors import InputError, check_range
from ..language import tr
from .measures import Unit
from .text import list_doubt, parse_number, split_list

_LEVEL = re.compile(
    r"(?P<number>.*?)\s*(?:(?P<db>dB\s*\(?\s*(?:[uµμ](?:V(?:/m)?)?)?\s*\)?)|(?P<prefix>[muµμ]?)V\s*/\s*m)?",
    re.IGNORECASE,
)
_MICROVOLTS = {"": 1e6, "m": 1e3}
# Under this, a bare number is as likely to be meant in mV/m.
_DOUBTFUL_DB = 20.0


def _in_db(microvolts: float) -> Callable[[float], float]:
    return lambda field: 20 * math.log10(field * microvolts) if field > 0 else -math.inf


# For a column of fields. Each is converted to dB(µV/m).
FIELD_UNITS = (
    Unit("dB(µV/m)", "db(re1?)?(uv|microvolts?)(per)?m|dbu|dbuv|db"),
    Unit("mV/m", "(mv|mill?ivolts?)((per)?m)?", _in_db(1e3)),
    Unit("µV/m", "(uv|microvolts?)((per)?m)?", _in_db(1)),
    Unit("V/m", "(v|volts?)(per)?m", _in_db(1e6)),
    Unit("dB(mV/m)", "dbmvm", lambda level: level + 60),
    Unit("dB(V/m)", "dbvm", lambda level: level + 120),
    # A receiver's level, or a magnetic field.
    Unit("", "dbm|dbmw|dbw|dbfs|dbmv|(db[mu]?|[mu])am|rssi|dbua|[pn]t|sunits?|dbwm2?|m?wm2", None),
)


class _Typed(NamedTuple):
    """`microvolts` is how many of those its unit makes; none for dB."""

    text: str
    number: float
    microvolts: float | None
    is_bare: bool

    @property
    def dbuvm(self) -> float:
        level = self.number
        if self.microvolts:
            check_range(tr("Level"), self.number * self.microvolts, 1e-5, 1e10, "µV/m")
            level = 20 * math.log10(self.number * self.microvolts)
        check_range(tr("Level"), level, -100, 200, "dB(µV/m)")
        return level


def parse_levels(text: str) -> tuple[list[float], str]:
    """A list such as `54; 2 mV/m; 70 µV/m` in dB(µV/m), the unit of a bare number; and any warning."""
    items = list(map(_typed, split_list(text)))
    doubts = [list_doubt(";".join(item.text for item in items), tr("Level"))]
    for index, item in enumerate(items):
        if not item.is_bare:
            continue
        message = tr(
            "Level '{typed}' has no unit, and so is in dB(µV/m). For mV/m, write '{typed} mV/m'.",
            typed=item.text,
        )
        # A unit may be meant for the numbers before it, as in "25; 50 mV/m".
        following = next((later for later in items[index:] if not later.is_bare), item)
        if following.microvolts and item.number < max(following.number, _DOUBTFUL_DB):
            raise InputError(tr("Level '{typed}' needs a unit of its own.", typed=item.text))
        if 0 < item.number < _DOUBTFUL_DB:
            doubts.append(message)
    return [item.dbuvm for item in items], " ".join(doubts[:2]).strip()


def _typed(item: str) -> _Typed:
    match = _LEVEL.fullmatch(item)
    text, db, prefix = match.group("number", "db", "prefix") if match else (item, None, None)
    try:
        number = parse_number(text, tr("Level"))
    except InputError as error:
        message = tr("{error} Separate the items of a list with ';'.", error=error)
        raise InputError(f"{message} {tr('Write levels such as 54; 2 mV/m; 70 µV/m.')}") from None
    microvolts = None if prefix is None else _MICROVOLTS.get(prefix.lower(), 1.0)
    return _Typed(text, number, microvolts, db is None and prefix is None)


def level_text(level_dbuvm: float) -> str:
    """In both of the units that engineers use."""
    microvolts = 10 ** (level_dbuvm / 20)
    size, unit = (microvolts, "µV/m") if microvolts < 300 else (microvolts / 1000, "mV/m")
    return f"{round(level_dbuvm, 1):g} dB(µV/m), {float(f'{size:.3g}'):g} {unit}"
