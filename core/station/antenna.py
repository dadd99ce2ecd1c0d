"""What a transmitter's antenna gives in each direction."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import FloatArray
from ..constants import MONOPOLE_MVM
from .pattern import Pattern
from .tower import Tower
from .tower_array import TowerArray

# Deeper than any real null; it keeps the logarithm finite.
_LEAST_FIELD = 1e-6
_STEPS_PER_DEGREE = 10


@dataclass(frozen=True)
class Antenna:
    """An array; or else a horizontal pattern, with the vertical one of a mast or a short monopole."""

    pattern: Pattern = field(default_factory=Pattern)
    mast: Tower | None = None
    array: TowerArray | None = None

    def gain_db(
        self, azimuth: FloatArray | float, elevation_deg: FloatArray | float | None = None
    ) -> FloatArray:
        """To add to the field for its Radio's level_db. With no elevation, along the ground."""
        if self.array:
            angle = 0.0 if elevation_deg is None else elevation_deg
            field_mvm = self.array.radiated(np.asarray(azimuth, dtype=float), angle)
            return _db(field_mvm / (MONOPOLE_MVM * math.sqrt(self.array.power_kw)))
        horizontal_db = (
            np.zeros(np.shape(azimuth)) if self.is_plain else -self.pattern.reduction_db(azimuth)
        )
        if elevation_deg is None:
            return horizontal_db
        if self.mast:
            return horizontal_db + _db(self.mast.vertical(elevation_deg))
        return horizontal_db + _db(np.cos(np.radians(elevation_deg)))

    @property
    def is_plain(self) -> bool:
        """Whether its gain along the ground is 0 dB all round."""
        return not self.array and not any(self.pattern.reductions_db)

    @cached_property
    def _all_round(self) -> tuple[FloatArray, FloatArray]:
        """Azimuths that include every corner of the pattern, and the gains along the ground."""
        steps = _STEPS_PER_DEGREE if self.array else 1
        azimuth = np.append(np.arange(360 * steps) / steps, self.pattern.azimuths)
        return azimuth, self.gain_db(azimuth)

    @property
    def extremes_db(self) -> tuple[float, float]:
        """The least and the greatest gain along the ground."""
        if self.is_plain:
            return 0.0, 0.0
        return float(self._all_round[1].min()), float(self._all_round[1].max())

    @cached_property
    def by_degree_db(self) -> tuple[FloatArray, FloatArray]:
        """The least and the greatest along the ground, from each whole degree to the next."""
        azimuth, gain_db = self._all_round
        least, greatest = np.tile(self.gain_db(np.arange(1.0, 361)), (2, 1))
        np.minimum.at(least, azimuth.astype(int) % 360, gain_db)
        np.maximum.at(greatest, azimuth.astype(int) % 360, gain_db)
        return least, greatest


def _db(relative_field: FloatArray) -> FloatArray:
    return 20 * np.log10(np.maximum(np.abs(relative_field), _LEAST_FIELD))
