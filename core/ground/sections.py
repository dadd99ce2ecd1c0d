"""The ground along one path, or along many."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray, is_new, ranges
from .types import Ground

# Above any distance, so that radial·this + distance sorts by both.
RADIAL_STRIDE = 32_768.0


class Section(NamedTuple):
    """A stretch of a path over one ground."""

    length_km: float
    ground: Ground


def merged(sections: Sequence[Section]) -> list[Section]:
    """The same path, with no empty section and no boundary between equal grounds."""
    result: list[Section] = []
    for length_km, ground in sections:
        if result and result[-1].ground == ground:
            result[-1] = Section(result[-1].length_km + length_km, ground)
        elif length_km > 0:
            result.append(Section(length_km, ground))
    return result


@dataclass(frozen=True)
class Radials:
    """The sections of many paths, such as a fan's radials, in order; each is over `grounds[kind]`."""

    radial: IntArray
    start_km: FloatArray
    end_km: FloatArray
    kind: IntArray
    grounds: Sequence[Ground]

    @classmethod
    def of(cls, sections: Sequence[Section]) -> Radials:
        """One path."""
        numbers: dict[Ground, int] = {}
        kind = np.array([numbers.setdefault(ground, len(numbers)) for _, ground in sections])
        edges_km = np.cumsum([0.0, *(section.length_km for section in sections)])
        return cls(np.zeros_like(kind), edges_km[:-1], edges_km[1:], kind, list(numbers))

    @classmethod
    def joined(cls, fans: Sequence[Radials]) -> Radials:
        """Return the paths of several, one after another."""
        numbers: dict[Ground, int] = {}
        parts, count = [], 0
        for fan in fans:
            kinds = np.array([numbers.setdefault(ground, len(numbers)) for ground in fan.grounds])
            parts.append((fan.radial + count, fan.start_km, fan.end_km, kinds[fan.kind]))
            count += int(fan.radial[-1]) + 1
        radial, start_km, end_km, kind = map(np.concatenate, zip(*parts))
        return cls(radial, start_km, end_km, kind, list(numbers))

    def take(self, paths: IntArray) -> Radials:
        """Return some of the paths, in the order given."""
        counts = np.diff(self.first, append=self.kind.size)[paths]
        own = ranges(self.first[paths], counts)
        used, kind = np.unique(self.kind[own], return_inverse=True)
        radial, grounds = np.arange(paths.size).repeat(counts), [self.grounds[one] for one in used]
        return Radials(radial, self.start_km[own], self.end_km[own], kind, grounds)

    def turned(self, is_turned: BoolArray) -> Radials:
        """Return the same paths, with the chosen ones running from their other ends."""
        last = np.append(self.first[1:], self.kind.size) - 1
        index, turns = np.arange(self.kind.size), is_turned[self.radial]
        own = np.where(turns, (self.first + last)[self.radial] - index, index)
        length_km, start_km, end_km = (
            self.end_km[last][self.radial],
            self.start_km[own],
            self.end_km[own],
        )
        start_km, end_km = np.where(
            turns, [length_km - end_km, length_km - start_km], [start_km, end_km]
        )
        return Radials(self.radial, start_km, end_km, self.kind[own], self.grounds)

    @cached_property
    def first(self) -> IntArray:
        """The index of each radial's first section."""
        return np.flatnonzero(is_new(self.radial))

    @property
    def length_km(self) -> FloatArray:
        return self.end_km[np.append(self.first[1:], self.kind.size) - 1]

    def section_at(self, radial: IntArray, distance_km: FloatArray) -> IntArray:
        """The index of the section that holds each point; at a boundary, the nearer one."""
        keys = self.radial * RADIAL_STRIDE + self.start_km
        found = np.searchsorted(keys, radial * RADIAL_STRIDE + distance_km) - 1
        return np.maximum(found, self.first[radial])

    def sections(self, radial: int) -> list[Section]:
        own = slice(*np.searchsorted(self.radial, [radial, radial + 1]))
        lengths_km = (self.end_km[own] - self.start_km[own]).tolist()
        return [Section(km, self.grounds[kind]) for km, kind in zip(lengths_km, self.kind[own])]

    @cached_property
    def sequences(self) -> tuple[list[list[Ground]], IntArray]:
        """The different sequences of grounds that the radials cross, and which is each radial's."""
        kinds, edges = self.kind.tolist(), [*self.first.tolist(), self.kind.size]
        numbers: dict[tuple[int, ...], int] = {}
        which = [
            numbers.setdefault(tuple(kinds[a:b]), len(numbers)) for a, b in zip(edges, edges[1:])
        ]
        return [[self.grounds[kind] for kind in sequence] for sequence in numbers], np.array(which)
