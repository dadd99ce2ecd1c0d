"""Millington's method for a path over several grounds (ITU-R P.368, annex 2).

The method is linear in ln W, so the same sum gives the amplitude and, as Pressey showed, the phase.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import ComplexArray, FloatArray, IntArray, ranges
from ..constants import MIN_DISTANCE_KM
from ..ground.sections import Radials
from ..ground.types import Ground

# A sum of sections may differ from the distance that was cut into them by this much.
ROUNDING_KM = 1e-6


class Terms(NamedTuple):
    """What one ground adds to a path: weight·ln W(distance), to each of these slots of its sum."""

    distance_km: FloatArray
    weight: FloatArray
    slot: IntArray


class Sum:
    """The mean of the forward and reverse sums, for receivers at some distances along some paths.

    At distance d it is ½·[F(d) + L(d)], for the first ground and the last. Each boundary before
    the receiver, at b and from ground A to ground B, adds ½·[A(b) − B(b)] + ½·[B(d − b) − A(d − b)].
    The first part of that is the same for every receiver of a path, so each section has a slot for
    it, after the receivers' own.
    """

    def __init__(self, paths: Radials, path: IntArray, distance_km: FloatArray) -> None:
        self._first = paths.first[path]
        # The field steps at a boundary, so rounding must not carry a receiver across one.
        self._last = paths.section_at(path, distance_km - ROUNDING_KM)
        self._size = distance_km.size + paths.kind.size
        self._added: list[tuple[IntArray, FloatArray, FloatArray]] = []
        self.terms = _terms(paths, self._first, self._last, distance_km)

    def add(self, ground: Ground, log_w: ComplexArray) -> None:
        """Take ln W at the distances of that ground's terms."""
        _, weight, slot = self.terms[ground]
        self._added.append((slot, weight * log_w.real, weight * log_w.imag))

    def total(self) -> ComplexArray:
        slot, real, imaginary = map(np.concatenate, zip(*self._added))
        slots = np.empty(self._size, dtype=complex)
        slots.real, slots.imag = (np.bincount(slot, part, self._size) for part in (real, imaginary))
        own, shared = slots[: self._last.size], slots[self._last.size :]
        # A term that the model does not give costs only the receivers beyond it on its own path.
        lost = np.isnan(shared)
        running, losses = np.where(lost, 0, shared).cumsum(), lost.cumsum()
        total = own + (running[self._last] - running[self._first])
        total[losses[self._last] > losses[self._first]] = complex(np.nan, np.nan)
        return total


def _terms(
    paths: Radials, first: IntArray, last: IntArray, distance_km: FloatArray
) -> dict[Ground, Terms]:
    everyone, kinds = np.arange(distance_km.size), paths.kind
    if kinds.size == 1:
        return {paths.grounds[kinds[0]]: Terms(distance_km, np.ones(everyone.size), everyone)}

    # A boundary is known by the section that begins there.
    boundary, receiver = ranges(first + 1, last - first), np.repeat(everyone, last - first)
    beyond_km = distance_km[receiver] - paths.start_km[boundary]
    crossed = np.flatnonzero(np.bincount(boundary))

    kind, weight, span_km, slot = zip(
        (kinds[first], 0.5, distance_km, everyone),
        (kinds[last], 0.5, distance_km, everyone),
        (kinds[crossed - 1], 0.5, paths.start_km[crossed], everyone.size + crossed),
        (kinds[crossed], -0.5, paths.start_km[crossed], everyone.size + crossed),
        (kinds[boundary - 1], -0.5, beyond_km, receiver),
        (kinds[boundary], 0.5, beyond_km, receiver),
    )
    owner = np.concatenate(kind).astype(np.min_scalar_type(len(paths.grounds)))  # To sort quickly.
    order, ends = owner.argsort(kind="stable"), np.bincount(owner).cumsum().tolist()
    spans_km = np.maximum(np.concatenate(span_km), MIN_DISTANCE_KM)[order]
    weights = np.repeat(weight, [part.size for part in slot])[order]
    slots = np.concatenate(slot)[order]
    return {
        ground: Terms(spans_km[start:end], weights[start:end], slots[start:end])
        for ground, start, end in zip(paths.grounds, [0, *ends], ends)
        if end > start
    }
