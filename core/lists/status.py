"""What a list says of whether a station is on the air, and of whether it is in our band at all."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from ..formats.delimited import Line
from ..formats.text import split_words, words
from ..language import tr

_YES = r"1|1 0+|t|true|verdadero|y|yes|s|si|on|x"
_NO = r"0|0 0+|f|false|falso|n|no|off"
_RUNNING = re.compile(
    rf"{_YES}|ok|lic|(fully )?(operational|operating|operativ[aeo]|active|activ[ao]|licen[cs]ed|"
    r"enabled|open|live|current|existing|granted|on air|on the air|in (service|use|operation)|"
    r"en (servicio|uso|funcionamiento|operacion)|alta|vigente)( (ifr|vfr only|restricted))?"
)
_CLOSED = re.compile(
    r"\b(shut ?down|closed?|silent|inactiv[aeo]|decommissioned|demolished|dismantled|deleted|"
    r"discontinued|ceased|defunct|removed|withdrawn|retired|disused|abandoned|disabled|expired|"
    r"revoked|cancell?ed|terminated|unserviceable|off (the )?air|offline|(end|out) of (service|use)|"
    r"(not|non|no) ?(operational|operativ[ao]|active|activ[ao]|in (service|use)|on air)|inoperative|"
    r"baja|cerrad[ao]|clausurad[ao]|apagad[ao]|desmantelad[ao]|fuera de servicio)\b"
)
# "To be closed in 2030" is not closed.
_NOT_YET = re.compile(
    r"\b(to be|will|planned|scheduled|due|not closed|reopened|at night|de noche)\b"
)
# The whole heading, since "DRM enabled" or "maintenance status" is about something else.
_HEADING = re.compile(
    r"((station|stn|nav|navaid|beacon|tx|transmitter|licen[cs]e|service|current|op|oper|operational|"
    r"operating|is) )?(status|situacion|estado operativo|operational|operating|operativ[ao]|active|"
    r"activ[ao]|enabled|on air|in service|en servicio|switch|on off)( code| flag)?"
)
_OFTEN_CUT = ("status", "operational", "power", "gain", "azimuth", "height", "pattern", "schedule")
_HIGHER_BANDS = re.compile(r"vor(tac)?|dvor|tacan|dme|vot|ils|loc|localizer|gs|marker|mkr|vhf|uhf")
_BROADCAST_BANDS = re.compile(r"fm|tv|dab|dvb|dtv")
_OUR_BANDS = re.compile(r"ndb|locator|lom|lmm|am|lf|mf|hf|mw|lw")


def status_columns(header: Sequence[str], rows: Sequence[Line]) -> list[int]:
    """Return the columns that say whether a station runs. A "state" may as well be a province."""
    found = []
    for index, heading in enumerate(header):
        title = title_of(heading)
        if title in ("state", "estado", "condition"):
            cells = {" ".join(words(row.cell(index))) for row in rows}
            is_status = "off" in cells or any(map(_CLOSED.search, cells))
        else:
            is_status = bool(_HEADING.fullmatch(title)) or _asks_if_closed(heading)
        if is_status:
            found.append(index)
    return found


def title_of(heading: str) -> str:
    """Return a heading's words, with the last made whole if a Shapefile may have cut it short."""
    *first, last = split_words(heading) or [""]
    if len(heading) == 10 and len(last) > 1:
        last = next((word for word in _OFTEN_CUT if word.startswith(last)), last)
    return " ".join([*first, last])


def _asks_if_closed(heading: str) -> bool:
    return bool(_CLOSED.fullmatch(title_of(heading).removeprefix("is ")))


@lru_cache(maxsize=1024)
def is_running(text: str, heading: str = "") -> bool | None:
    """Read a status; None if it is not understood. Under a heading such as "closed", yes means no."""
    said = " ".join(words(text))
    if not text:
        return True
    if _asks_if_closed(heading) and re.fullmatch(f"{_YES}|{_NO}", said):
        return bool(re.fullmatch(_NO, said))
    is_qualified = _NOT_YET.search(said) or _RUNNING.fullmatch(said.partition(" ")[0])
    if re.fullmatch(_NO, said) or (_CLOSED.search(said) and not is_qualified):
        return False
    return True if _RUNNING.fullmatch(said) else None


@lru_cache(maxsize=1024)
def other_band(kind: str, has_unit: bool) -> str:
    """Return why a station of this type is none of ours, if it is none.

    FM is also sent below 30 MHz, so that word counts only where the frequency has no unit.
    """
    own = words(kind)
    if any(map(_OUR_BANDS.fullmatch, own)):
        return ""
    if any(
        _HIGHER_BANDS.fullmatch(w) or (_BROADCAST_BANDS.fullmatch(w) and not has_unit) for w in own
    ):
        return tr("Its type is '{kind}', which sends above 30 MHz.", kind=kind)
    return ""
