"""Millington's method for a path over several grounds (ITU-R P.368, annex 2).

The method is linear in ln W, so the same sum gives the amplitude and, as Pressey showed, the phase.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .arrays import FloatArray, IntArray
from .constants import MIN_DISTANCE_KM
from .ground import Ground


class Section(NamedTuple):
    """A stretch of a path over one ground."""

    length_km: float
    ground: Ground


class Terms(NamedTuple):
    """What one ground adds to a path: weight·ln W(distance) for each receiver in `receiver`."""

    distance_km: FloatArray
    weight: FloatArray
    receiver: IntArray


def merged(sections: Sequence[Section]) -> list[Section]:
    """The same path, with no empty section and no boundary between equal grounds."""
    result: list[Section] = []
    for length_km, ground in sections:
        if result and result[-1].ground == ground:
            result[-1] = Section(result[-1].length_km + length_km, ground)
        elif length_km > 0:
            result.append(Section(length_km, ground))
    return result


def terms(sections: Sequence[Section], distance_km: FloatArray) -> dict[Ground, Terms]:
    """The mean of the forward and reverse sums, for receivers at these distances along a path.

    A boundary at b, from ground A to ground B, adds to the field of A alone at distance d
    ½·[B(d) − A(d)] + ½·[A(b) − B(b)] + ½·[B(d − b) − A(d − b)].
    """
    everyone = np.arange(distance_km.size)
    first = Terms(distance_km, np.ones(distance_km.size), everyone)
    if len(sections) == 1:
        return {sections[0].ground: first}

    numbers: dict[Ground, int] = {}
    kinds = np.array([numbers.setdefault(section.ground, len(numbers)) for section in sections])
    boundaries_km = np.cumsum([section.length_km for section in sections[:-1]])
    boundary, receiver = np.nonzero(boundaries_km[:, None] < distance_km)
    at, to = boundaries_km[boundary], distance_km[receiver]
    spans = np.maximum(np.stack([to, at, to - at]), MIN_DISTANCE_KM)
    signs = np.array([[0.5], [-0.5], [0.5]])

    parts: dict[Ground, list[Terms]] = defaultdict(list, {sections[0].ground: [first]})
    starts = np.searchsorted(boundary, np.arange(len(sections)))
    for ground, number in numbers.items():
        for side, sign in ((kinds[1:], 1), (kinds[:-1], -1)):
            rows = [np.arange(starts[i], starts[i + 1]) for i in np.flatnonzero(side == number)]
            if rows:
                chosen = np.concatenate(rows)
                weight = np.repeat(sign * signs, chosen.size)
                parts[ground].append(
                    Terms(spans[:, chosen].ravel(), weight, np.tile(receiver[chosen], 3))
                )
    return {ground: Terms(*map(np.concatenate, zip(*part))) for ground, part in parts.items()}
