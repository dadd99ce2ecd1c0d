"""What a raster's unit and values say of the quantity that it holds."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import FloatArray

# The first that matches holds.
_METRES = {
    r"(us|survey).*(ft|foot|feet)|(ft|foot|feet).?us": 1200 / 3937,
    r"\bft|f(oo|ee)t|\bpies\b": 0.3048,
    r"\byd\b|\byard": 0.9144,
    r"\binch": 0.0254,
    r"\bfathom": 1.8288,
    r"\bmm\b|millimet": 0.001,
    r"\bcm\b|centimet": 0.01,
    r"\bdm\b|decimet": 0.1,
    r"\bkm\b|kilomet": 1000.0,
    r"\bm\b|\bm[eè]t(er|re|ro)|\bm(asl|snm)\b": 1.0,
}
_PER_S_M = {
    r"(ms|mmhos?|milli(siemens|mhos?))": 1000,
    r"(s|mhos?|siemens)": 1,
}
_PER_METRE = r"\s*(/\s*m|[ .·*]m(\^|\*\*)?(-1|⁻¹)|per\smet(er|re))"
_OTHER_QUANTITY = r"/|%|°|\b(db\w*|deg(rees?)?|rad(ians?)?|percent|k|kelvin|celsius|µs)\b"
# What programs write for a unit that they do not know, or for a pure number.
_NO_UNIT = r"1|-+|n/?a|none|unknown|undefined|unspecified|(unit|dimension)less|relative|ratio"
# Level ground is lit at 255 times the sine of the sun's height: from 28° to 64°, and mostly 45°.
_LEVEL_SHADES, _USUAL_SHADES = (120, 230), (180, 181)


def metres_per(unit: str) -> float | None:
    """The size of a unit of height; None for text that names none."""
    if names_a_quantity(unit):
        return None
    return next((size for name, size in _METRES.items() if re.search(name, unit.lower())), None)


def per_s_m(unit: str) -> int | None:
    """How many of a unit of conductivity make 1 S/m; None for text that names none."""
    text = unit.strip().lower()
    return next((n for name, n in _PER_S_M.items() if re.fullmatch(name + _PER_METRE, text)), None)


def names_a_quantity(unit: str) -> bool:
    """Whether a unit is plainly that of something other than a length."""
    return not is_no_unit(unit) and bool(re.search(_OTHER_QUANTITY, unit.lower()))


def is_no_unit(unit: str) -> bool:
    """Whether the text in a unit's place is empty, or says that there is none."""
    return not unit or bool(re.fullmatch(_NO_UNIT, unit.lower()))


def unit_in_label(label: str) -> str:
    """Return the unit in a band's description, as in `Height (ft)` or `sigma_mS/m`; or nothing."""
    conductivity = r"(?<![a-z])([mdµμu]?s|m?mhos?)(/| per |_)[cm]?m(?![a-z])"
    if found := re.search(conductivity, label, re.IGNORECASE):
        return found[0].replace("_", "/").replace(" per ", "/")
    # With a figure before it, a length is the size of the cells.
    last = re.search(r"(?:[(\[]|(?<![\d\s])(?: in |[_,]\s*|\s+))([^\d()\[\]_,]+?)[)\]]?$", label)
    return last[1] if last and len(last[1].split()) <= 3 and _names_a_length(last[1]) else ""


def _names_a_length(text: str) -> bool:
    name = r"(us )?(survey )?(ft(us)?|f(oo|ee)t|pies)|[mcd]?m|(centi|deci)?met(er|re|ro)s?"
    return bool(re.fullmatch(rf"({name})( a\.?m?\.?s\.?l\.?)?", text.lower()))


def looks_shaded(values: FloatArray) -> bool:
    """Whether 8-bit values are a hillshade's: level ground's grey, with darker and lighter slopes."""
    values = values[np.isfinite(values) & (values > 0)]
    if not values.size:
        return False
    level = np.median(values)
    has_both_sides = values.min() < level < values.max()
    is_grey = _LEVEL_SHADES[0] <= level <= _LEVEL_SHADES[1]
    return bool(level in _USUAL_SHADES or (is_grey and has_both_sides))
