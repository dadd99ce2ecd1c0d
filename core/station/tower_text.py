"""An array of towers as one line of text, to keep in a layer's field.

    kw=5 | rms=685 | towers=1/-128.5/0/0/120; 1.89/0/110/285/120/20 | aug=110/40/1300

A tower is ratio/phase/spacing/orientation/height, and then any of load/total/top. After the RMS
may come `q=`, a Q in place of the rule's.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache

from ..errors import InputError
from ..formats.text import parse_number, split_list
from ..language import tr
from .tower import Tower
from .tower_array import Augmentation, Element, TowerArray

_KEYS = {"kw", "rms", "q", "towers", "aug"}


def is_array_text(text: str) -> bool:
    return "towers=" in text.lower().replace(" ", "")


def array_text(array: TowerArray) -> str:
    """With its RMS always, so that reading it gives the same size."""
    towers = []
    for one in array.elements:
        tower = one.tower
        figures = [one.ratio, one.phase_deg, one.space_deg, one.orient_deg]
        figures += [tower.height_deg, tower.load_deg, tower.total_deg, tower.top_deg]
        while not figures[-1]:
            figures.pop()
        towers.append(figures)
    q = "" if array.given_q is None else f" | q={array.given_q:g}"
    text = f"kw={array.power_kw:g} | rms={array.theoretical_rms:.7g}{q} | towers={_groups(towers)}"
    # The last mark shows that a format with short fields has not cut it.
    return text + (f" | aug={_groups(array.augmentations)} |" if array.augmentations else " |")


def _groups(groups: Iterable[Sequence[float]]) -> str:
    return "; ".join("/".join(f"{value:g}" for value in group) for group in groups)


@lru_cache(maxsize=4096)
def parse_array(text: str) -> TowerArray:
    pairs = [part.partition("=") for part in text.split("|") if part.strip()]
    parts = {key.strip().lower(): value for key, _, value in pairs}
    is_whole = text.rstrip().endswith("|") and len(parts) == len(pairs)
    if not is_whole or not {"kw", "towers"} <= parts.keys() <= _KEYS:
        raise InputError(
            tr(
                "Towers '{text}' are cut short, or not in the form that antennapattern writes: "
                "kw=1 | rms=300 | towers=1/0/0/0/90; 1/90/90/0/90 |",
                text=text[:60],
            )
        )
    form = tr("ratio/phase/spacing/orientation/height")
    elements = [
        Element(ratio, phase, space, orient, Tower(*heights))
        for ratio, phase, space, orient, *heights in _parsed(
            parts["towers"], tr("Tower"), 5, 8, form
        )
    ]
    rms = parse_number(parts["rms"], "RMS") if "rms" in parts else None
    q = parse_number(parts["q"], "Q") if "q" in parts else None
    power_kw = parse_number(parts["kw"], tr("Power"))
    return TowerArray(elements, power_kw, rms, parse_augmentations(parts.get("aug", "")), q)


def parse_augmentations(text: str) -> list[Augmentation]:
    groups = _parsed(text, tr("Augmentation"), 3, 3, tr("azimuth/span/field"))
    return [Augmentation(*group) for group in groups]


def _parsed(text: str, name: str, least: int, most: int, form: str) -> list[list[float]]:
    groups = []
    for item in split_list(text):
        if not least <= item.count("/") + 1 <= most:
            raise InputError(tr("{name} '{text}' is not {form}.", name=name, text=item, form=form))
        groups.append([parse_number(value, name) for value in item.split("/")])
    return groups
