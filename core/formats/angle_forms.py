"""Angles that look like decimal degrees and are not, as a heading such as `Latitude (DD.MM)` says."""

from __future__ import annotations

import math
import re
from enum import Enum

from ..errors import InputError
from ..language import tr

_ANGLE = re.compile(r"([NSEWO]? ?[+-]?)(\d{1,9})(?:[.,](\d*))?( ?[NSEWO]?)", re.ASCII)


class Form(Enum):
    POINT_MINUTES = "DD.MM"
    POINT_SECONDS = "DD.MMSS"
    PACKED_MINUTES = "DDMM.mm"
    PACKED_SECONDS = "DDMMSS.s"
    RADIANS = "rad"


_SPELLINGS = {
    Form.POINT_SECONDS: r"d+[.,]mm[.,]?ss+",
    Form.POINT_MINUTES: r"d+[.,]m+|deg(rees)?[.,]min(utes)?",
    Form.PACKED_SECONDS: r"d+mmss([.,]s+)?",
    Form.PACKED_MINUTES: r"d+mm([.,]m+)?|nmea",
    Form.RADIANS: r"rad|radians?|radianes",
}


def stated_form(heading: str) -> Form | None:
    # Spanish has G for degrees.
    text = re.sub(r"(?<![a-z])g+(?=[.,]?mm)", "d", heading.lower())
    for form, spelling in _SPELLINGS.items():
        if re.search(rf"(?<![a-z])({spelling})(?![a-z])", text):
            return form
    return None


def spelled_out(text: str, form: Form) -> str:
    """Return an angle of this form as `parse_angle` reads it. One that has its own marks is kept."""
    match = _ANGLE.fullmatch(text.upper())
    if not match:
        return text
    before, whole, fraction, after = (part or "" for part in match.groups())
    if form == Form.RADIANS:
        return f"{before}{math.degrees(float(f'{whole}.{fraction}0')):.9f}{after}"
    if form == Form.POINT_MINUTES:
        # Four digits are as likely to be minutes and seconds.
        if fraction[2:].strip("0") and len(fraction) == 4:
            raise InputError(
                tr("'{text}' has too many digits for DD.MM. Is it DD.MMSS?", text=text)
            )
        digits = fraction.ljust(2, "0")
        parts = [whole, f"{digits[:2]}.{digits[2:]}"]
    elif form == Form.POINT_SECONDS:
        digits = fraction.ljust(4, "0")
        parts = [whole, digits[:2], f"{digits[2:4]}.{digits[4:]}"]
    elif form == Form.PACKED_MINUTES:
        digits = whole.zfill(3)
        parts = [digits[:-2], f"{digits[-2:]}.{fraction}"]
    else:
        digits = whole.zfill(5)
        parts = [digits[:-4], digits[-4:-2], f"{digits[-2:]}.{fraction}"]
    return before + ":".join(parts) + after
