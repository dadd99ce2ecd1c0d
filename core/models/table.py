"""A curve of ln W tabulated against log distance, with its phase unwrapped."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import ComplexArray, FloatArray

# ln W at distances in km. W is the field relative to that over a perfectly conducting plane.
Curve = Callable[[FloatArray], ComplexArray]

_FIRST_STEP = 0.07
_MAX_HALVINGS = 7
_TOLERANCE_NEPER = 1.2e-4  # 0.001 dB
_RELATIVE_TOLERANCE = 2e-6
# The error of cubic interpolation is at most this share of the fourth difference.
_ERROR_PER_FOURTH_DIFFERENCE = 3 / 128
# Points interpolated at a time, so that the temporaries stay in the processor's cache.
_BLOCK = 8192


class Table:
    """Cubic interpolation on a grid that depends on the curve alone, never on the request."""

    def __init__(self, curve: Curve, start_km: float, end_km: float) -> None:
        """Tabulate `curve`, whose phase must be on the wanted branch at `start_km`."""
        self._origin = math.log(start_km)
        span = math.log(end_km / start_km)
        for halvings in range(_MAX_HALVINGS + 1):
            self._step = _FIRST_STEP / 2**halvings
            nodes = np.arange(-1, max(math.ceil(span / self._step), 2) + 3)
            values = _unwrapped(curve(np.exp(self._origin + self._step * nodes)))
            error = _ERROR_PER_FOURTH_DIFFERENCE * np.abs(np.diff(values, 4))
            if np.all(error < _TOLERANCE_NEPER + _RELATIVE_TOLERANCE * np.abs(values[2:-2])):
                break
        before, left, right, after = values[:-3], values[1:-2], values[2:-1], values[3:]
        self._coefficients = (
            (after - before) / 6 + (left - right) / 2,
            (before + right) / 2 - left,
            right - before / 3 - left / 2 - after / 6,
            left,
        )

    def __call__(self, distance_km: FloatArray) -> ComplexArray:
        result = np.empty(distance_km.size, dtype=complex)
        for start in range(0, distance_km.size, _BLOCK):
            position = np.log(distance_km[start : start + _BLOCK])
            position -= self._origin
            position /= self._step
            cell = position.astype(np.intp)
            position -= cell
            block = self._coefficients[0].take(cell, out=result[start : start + _BLOCK])
            fraction = position.astype(complex)
            for coefficient in self._coefficients[1:]:
                block *= fraction
                block += coefficient.take(cell)
        return result


def _unwrapped(values: ComplexArray) -> ComplexArray:
    """Make the phase continuous from the second node, which is the table's start.

    Far out the phase turns by more than π from node to node, so it is the change in that
    advance, and not the advance, that is taken to be small.
    """
    advance = np.diff(values.imag)
    turns = np.round(np.diff(advance) / (2 * np.pi))
    slips = np.concatenate(([0, 0], np.cumsum(np.cumsum(turns))))
    return values - 2j * np.pi * slips


def joined(near: Curve, far: Curve, switch_km: float) -> Curve:
    """One curve below `switch_km`, and another from there on."""

    def curve(distance_km: FloatArray) -> ComplexArray:
        is_near = distance_km < switch_km
        if not is_near.any():
            return far(distance_km)
        result = np.empty(distance_km.size, dtype=complex)
        result[is_near] = near(distance_km[is_near])
        result[~is_near] = far(distance_km[~is_near])
        return result

    return curve
