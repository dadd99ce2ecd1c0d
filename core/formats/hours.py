"""The hours for which a station's row holds, as lists write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from .delimited import Line
from .headings import heading_words
from .text import words

# The values of the field `period`, in every language. The FCC's critical hours are the two after
# sunrise and the two before sunset.
DAY, NIGHT, BOTH, CRITICAL = "day", "night", "both", "critical"

_DAY = "d|days?|daytimer?|dia|diurn[ao]|hj"
_NIGHT = "n|nig|nights?|nighttime|nite|noche|nocturn[ao]|hn"
_SPELLINGS = {
    DAY: _DAY,
    NIGHT: _NIGHT,
    BOTH: f"({_DAY})({_NIGHT})|both|u|unl|unlimited|full|fulltime|always|all|h24|24h?|247|"
    "continuous|amb[ao]s|ilimitad[ao]|continu[ao]|siempre",
    CRITICAL: "ch|cri|crit|critical|critic[ao]s?",
}
_FILLERS = {"and", "y", "by", "at", "de", "only", "solo", "time", "hours", "horas"}
_HEADING = re.compile("period|periodo|hours|horas|horario|operation|operacion|schedule|time|dn")


@lru_cache(maxsize=1024)
def parse_hours(text: str) -> str | None:
    said = "".join(word for word in words(text) if word not in _FILLERS)
    return next((hours for hours, form in _SPELLINGS.items() if re.fullmatch(form, said)), None)


def hours_column(header: Sequence[str], rows: Sequence[Line]) -> int | None:
    """The column that says day or night. Its heading counts too, since D and N are also antennas."""
    for index, heading in enumerate(header):
        if any(map(_HEADING.fullmatch, heading_words(heading))) or parse_hours(heading) == BOTH:
            texts = {row.cell(index) for row in rows}
            # Hours on the air may also be a count, of which 24 is only one.
            if any(parse_hours(text) for text in texts if not text.isdigit()):
                return index
    return None


def spans_of(hours: str | None) -> tuple[str, ...]:
    """A row that does not say holds by day and by night."""
    return (DAY, NIGHT) if hours is None or hours == BOTH else (hours,)
