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
    r"\b(to be|will|planned|scheduled|due|not closed|reopened|operational since)\b"
)
_HEADING = re.compile(
    r"\b(status|situacion|operational|operativ[ao]|active|activ[ao]|enabled|on air|in service|"
    r"en servicio|switch|on off)\b"
)
_HIGHER_BANDS = re.compile(r"vor(tac)?|dvor|tacan|dme|vot|ils|loc|localizer|gs|marker|mkr|vhf|uhf")
_BROADCAST_BANDS = re.compile(r"fm|tv|dab|dvb|dtv")
_OUR_BANDS = re.compile(r"ndb|locator|lom|lmm|am|lf|mf|hf|mw|lw")


def status_columns(header: Sequence[str], rows: Sequence[Line]) -> list[int]:
    """Return the columns that say whether a station runs. A "state" may as well be a province."""
    found = []
    for index, heading in enumerate(header):
        title = " ".join(split_words(heading))
        if title in ("state", "estado", "condition"):
            is_status = any(_CLOSED.search(" ".join(words(row.cell(index)))) for row in rows)
        else:
            is_status = bool(_HEADING.search(title) or _CLOSED.fullmatch(title))
        if is_status:
            found.append(index)
    return found


@lru_cache(maxsize=1024)
def is_running(text: str, heading: str = "") -> bool | None:
    """Read a status; None if it is not understood. Under a heading such as "closed", yes means no."""
    said = " ".join(words(text))
    if not text:
        return True
    if _CLOSED.fullmatch(" ".join(split_words(heading))) and re.fullmatch(f"{_YES}|{_NO}", said):
        return bool(re.fullmatch(_NO, said))
    if re.fullmatch(_NO, said) or (_CLOSED.search(said) and not _NOT_YET.search(said)):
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
