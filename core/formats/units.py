"""The units of frequency and power, as headings and cells spell them."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache

from ..errors import InputError, check_range
from ..language import tr

# importstations offers these in this order, which scripts rely on.
KHZ_PER_UNIT = {"kHz": 1.0, "MHz": 1000.0, "Hz": 0.001}
KW_PER_UNIT = {"kW": 1.0, "W": 0.001, "MW": 1000.0, "mW": 1e-6}
KW_AT_0_DB = {"dBkW": 1.0, "dBW": 1e-3, "dBm": 1e-6}
UNITS = {"frequency": list(KHZ_PER_UNIT), "power": [*KW_PER_UNIT, *KW_AT_0_DB]}

# What may stand between dB and its reference.
REFERRED_TO = r"(?:(?:above|over|sobre|relative|respecto|wrt|re[lf]?)\W*(?:to |a )?)"

_WATTS = "(w|watts?|vatios?|watios?)"
_HERTZ = "(hz|hertz|hercios?|herzios?)"
_SPELLINGS = {
    "kHz": f"(k|kilo){_HERTZ}|kc|kcs|kilocycles?|kilociclos?",
    "MHz": f"(m|mega){_HERTZ}|mc|mcs|megacycles?|megaciclos?",
    "Hz": _HERTZ,
    "kW": f"(k|kilo){_WATTS}|kws",
    "W": _WATTS,
    "MW": "mega" + _WATTS,
    "mW": f"mill?i{_WATTS}",
    "dBkW": "dbkw?",
    "dBW": "dbw",
    "dBm": "dbmw?",
}
# Units that we do not convert. A column in one of them must not pass for kW or kHz.
_OTHERS = re.compile(r"(?i)db[a-z]*|ghz|[gun]w|k?va|hp|[mu]?v|%")
_BRACKETED = re.compile(r"(?i)(?:\bdB ?)?[(\[][^)\]]*")
_QUANTITY = "frequency|frecuencia|freq|frec|power|potencia|pwr|emrp|eirp|erp"


def unit_named(word: str) -> str:
    """The unit that a word spells, or else nothing."""
    if word in KW_PER_UNIT:
        return word
    if word in ("mw", "Mw"):
        raise InputError(tr("'{word}' may be megawatts or milliwatts: write MW or mW.", word=word))
    return next((unit for unit, form in _SPELLINGS.items() if re.fullmatch(form, word, re.I)), "")


def unit_words(text: str) -> list[str]:
    """A text's words in their own case, with each unit as one: `K W`, `dB(kW)`, `kc/s`."""
    text = text.replace("_", " ").replace("µ", "u").replace("μ", "u")
    text = re.sub(rf"(?i)({_QUANTITY})(?=(db)?[km]?(w|hz|watts)\b|dbm\b)", r"\1 ", text)
    text = re.sub(r"(?<=[a-z]{2})(?=[kKM]?(W|H[zZ]|Watts)\b|[dD]B)", " ", text)
    text = re.sub(rf"(?i)\b(k|m|kilo|mega|mill?i)[ .-]+(?=({_WATTS}|{_HERTZ})\b)", r"\1", text)
    text = re.sub(rf"(?i)\bdB\W*{REFERRED_TO}?1?\W*(kW|W|mW?)\b", r"dB\1", text)
    return re.findall(r"[^\W\d]+|%", re.sub(r"(?i)\b([km]c)/s\b", r"\1", text))


def heading_unit(heading: str) -> str:
    """The unit that a heading states, which may be one that is not in UNITS; or else nothing."""
    bracketed = " ".join(_BRACKETED.findall(heading))
    own = unit_words(heading)
    # Before another word, MW is medium wave.
    unbracketed = [word for word in own[:-1] if word.lower() != "mw"] + own[-1:]
    if len(own) > 1 and re.fullmatch(_QUANTITY, own[0], re.I):
        unbracketed = own
    for candidates in (unit_words(bracketed), unbracketed):
        try:
            units = list(dict.fromkeys(filter(None, map(unit_named, candidates))))
        except InputError as error:
            raise InputError(
                tr("In the heading '{heading}', {error}", heading=heading, error=error)
            ) from None
        if len(units) > 1:
            raise InputError(
                tr(
                    "The heading '{heading}' gives more than one unit: {items}.",
                    heading=heading,
                    items=", ".join(units),
                )
            )
        if units:
            scaled = re.search(r"(?i)[(\[]\s*[x×]?\s*10+\s*[km]?(w|hz)\b", heading)
            return scaled[0][1:].strip() if scaled else units[0]
    return next(filter(_OTHERS.fullmatch, own), "")


@lru_cache(maxsize=256)
def heading_has_unit(heading: str) -> bool:
    with suppress(InputError):
        return bool(heading_unit(heading))
    return False


def converted(number: float, unit: str) -> float:
    """In kHz or in kW."""
    if unit in KHZ_PER_UNIT:
        return round(number * KHZ_PER_UNIT[unit], 9)
    if unit in KW_PER_UNIT:
        return number * KW_PER_UNIT[unit]
    check_range(tr("Power"), number, -120, 120, unit)
    return float(KW_AT_0_DB[unit] * 10 ** (number / 10))
