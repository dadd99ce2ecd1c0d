"""Names for the array types that the engine passes around."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    FloatArray = NDArray[np.floating[Any]]
    ComplexArray = NDArray[np.complexfloating[Any, Any]]
    IntArray = NDArray[np.integer[Any]]
    BoolArray = NDArray[np.bool_]
else:  # NumPy 1.20 has no NDArray.
    FloatArray = ComplexArray = IntArray = BoolArray = np.ndarray


def ranges(starts: IntArray, counts: IntArray) -> IntArray:
    """The integers start, start + 1, … for each start and count, one run after another."""
    return np.arange(counts.sum()) + (starts - counts.cumsum() + counts).repeat(counts)


def is_new(values: NDArray[Any]) -> BoolArray:
    """Where a value differs from the one before it; the first does."""
    result = np.ones(len(values), dtype=bool)
    result[1:] = values[1:] != values[:-1]
    return result


def resampled(
    values: FloatArray, given: NDArray[Any], wanted: NDArray[Any], axis: int
) -> FloatArray:
    """A table's rows (axis 0) or columns (axis 1) at other places, by linear interpolation."""
    place = np.interp(wanted, given, np.arange(len(given)))
    before = np.minimum(place.astype(int), len(given) - 2)
    share = np.expand_dims(place - before, 1 - axis)
    return (1 - share) * values.take(before, axis) + share * values.take(before + 1, axis)


def power_sum_db(one_db: FloatArray, other_db: FloatArray | float) -> FloatArray:
    """Add two levels in power. Either may be −∞."""
    higher = np.maximum(one_db, other_db)
    with np.errstate(invalid="ignore"):  # Both may be −∞.
        below_db = np.fmin(np.minimum(one_db, other_db) - higher, 0)
    return np.asarray(higher + 10 * np.log10(1 + np.exp(below_db * (math.log(10) / 10))))
