"""Builds the array that an antenna's records describe."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache

from ...errors import InputError, check_range
from ...formats.text import parse_number
from ...language import tr
from ...station.tower import Tower
from ...station.tower_array import MAX_TOWERS, USUAL_RMS_MVM, Augmentation, Element, TowerArray
from .faults import INCOMPLETE, SPECIAL_TOWER, Fault
from .layouts import Row
from .systems import System

_OFF, _ON = ("", "0", "N"), ("1", "Y")
_SECTIONALISED = "2"
_LABELS = {
    "ratio": tr("Field ratio"),
    "phase": tr("Phase"),
    "spacing": tr("Spacing"),
    "orientation": tr("Orientation"),
    "power": tr("Power"),
    **dict.fromkeys(("height", *"abcd"), tr("Tower height")),
    **dict.fromkeys(("rms", "standard_rms", "augmented_rms"), "RMS"),
}

# Thousands of towers share a few heights, and each Tower computes its field once.
_shared_tower = lru_cache(maxsize=4096)(Tower)


def number(row: Row, name: str) -> float:
    """Return a cell's figure, or 0 if it is empty, to the six digits that a layer's text keeps."""
    text = row.get(name)
    return _rounded(parse_number(text, _LABELS.get(name, name))) if text else 0.0


def _rounded(value: float) -> float:
    return float(f"{value:g}")


def build_array(system: System, power_kw: float, warnings: list[str]) -> TowerArray:
    """Return the array at its station's power, and add to `warnings` what was assumed."""
    row, elements = system.row, _elements(_towers_in_order(system))
    rms = _whole_rms(number(row, "rms"), power_kw, len(elements) == 1, warnings)
    has_own_q = len(elements) > 1 and row.get("has_own_q", "").upper() not in ("N", "0")
    q = number(row, "q") if has_own_q else 0
    if len(elements) > 1 and row.get("pattern", "").upper() == "T":
        warnings.append(
            tr(
                "The FCC lists only its theoretical pattern, and the standard one is made from that."
            )
        )
    if any(row.get(name, "").upper() not in _OFF for name in ("bad_data", "dummy_data")):
        warnings.append(tr("The FCC marks some of its antenna's figures as bad or as assumed."))
    return TowerArray(
        elements, power_kw, _rounded(rms), _augmentations(system, warnings), q or None
    )


def _towers_in_order(system: System) -> list[Row]:
    towers = sorted(system.towers, key=lambda row: number(row, "number"))
    if not towers:
        raise Fault(INCOMPLETE, tr("The files have none of its towers."))
    check_range(tr("The number of towers"), len(towers), 1, MAX_TOWERS)
    numbers = [number(row, "number") for row in towers]
    stated = number(system.row, "tower_count")
    # LMS states no count, so there a gap in the numbers is the only sign of a lost row.
    due = stated or (max(numbers) if len(towers) > 1 else 1)
    if len(towers) != due or len(set(numbers)) < len(towers):
        raise Fault(
            INCOMPLETE,
            tr(
                "It should have {count:g} tower(s), and the files have numbers {numbers}.",
                count=due,
                numbers=", ".join(f"{one:g}" for one in numbers),
            ),
        )
    return towers


def _elements(towers: Sequence[Row]) -> list[Element]:
    """Return the towers, each placed from the array's one reference point."""
    if len(towers) == 1:
        return [Element(1, 0, 0, 0, _tower(towers[0]))]
    elements, previous = [], 0j
    for row in towers:
        if not row["ratio"]:
            raise InputError(tr("Tower {number} has no field ratio.", number=row["number"]))
        space, orient = number(row, "spacing"), number(row, "orientation")
        check_range(_LABELS["spacing"], space, 0, 3600, tr("degrees"))
        place = cmath.rect(space, math.radians(orient))
        if _is_from_previous(row):
            place += previous
            space, orient = _rounded(abs(place)), _rounded(math.degrees(cmath.phase(place)) % 360)
        previous = place
        ratio, phase = number(row, "ratio"), number(row, "phase")
        elements.append(Element(ratio, phase, space, orient, _tower(row)))
    return elements


def _is_from_previous(row: Row) -> bool:
    switch = row.get("reference", "").upper()
    if switch not in (*_OFF, *_ON):
        raise InputError(
            tr(
                "The reference switch of tower {number} is '{switch}', and not 0 or 1.",
                number=row["number"],
                switch=switch[:20],
            )
        )
    return switch in _ON


def _tower(row: Row) -> Tower:
    switch = row.get("loading", "").upper()
    if switch not in (*_OFF, *_ON, _SECTIONALISED):
        raise Fault(
            SPECIAL_TOWER,
            tr(
                "The top loading switch of tower {number} is '{switch}'. 47 CFR 73.160 has formulas "
                "only for 0 (plain), 1 (top-loaded) and 2 (sectionalised).",
                number=row["number"],
                switch=switch[:20],
            ),
        )
    if switch in _OFF and ("loading" in row or not number(row, "a")):
        return _shared_tower(number(row, "height"))
    return _shared_tower(*(number(row, name) for name in ("ab" if switch == "1" else "abcd")))


def _whole_rms(rms: float, power_kw: float, is_lone: bool, warnings: list[str]) -> float:
    """One tower's RMS is listed for 1 kW and an array's for its whole power, with exceptions."""
    root = math.sqrt(power_kw)
    usual, other = (rms * root, rms) if is_lone else (rms, rms * root)
    low, high = (root * limit for limit in USUAL_RMS_MVM)
    if low <= usual <= high or not low <= other <= high:
        return usual
    warnings.append(
        tr("Its tower's RMS is taken as for its whole power, since for 1 kW it is implausible.")
        if is_lone
        else tr(
            "Its array's RMS is taken as for 1 kW, since for its whole power it is implausible."
        )
    )
    return other


def _augmentations(system: System, warnings: list[str]) -> list[Augmentation]:
    rows, stated = system.augmentations, number(system.row, "aug_count")
    if not rows and (stated or system.row.get("is_augmented", "").upper() in _ON):
        warnings.append(
            tr("Its pattern has augmentations that the files lack, so the standard one is used.")
        )
    elif stated and len(rows) != stated:
        raise Fault(
            INCOMPLETE,
            tr(
                "It should have {count:g} augmentation(s), and the files have {found}.",
                count=stated,
                found=len(rows),
            ),
        )
    return sorted(
        Augmentation(*(number(row, n) for n in ("azimuth", "span", "field"))) for row in rows
    )
