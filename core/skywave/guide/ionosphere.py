"""The lower ionosphere's particles against height (ITU-R P.684, section 4.4)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray
from ...errors import InputError, check_range
from ...language import tr

DAY_BETA, DAY_HPRIME_KM, NIGHT_HPRIME_KM = 0.3, 74.0, 87.0
MAX_ROWS = 5000
_FEWEST_CM3 = 1e-30

# Tables 4 and 5: height in km, and collisions a second of electrons and of either kind of ion. Our
# copy has lost the exponents of the night's last two for ions; they are read as going on down.
_DAY_COLLISIONS = (
    (0, 100, 120, 150, 170, 180, 200, 210, 230, 260),
    (4.3e11, 3.9e4, 1.0e4, 1.6e3, 800, 600, 500, 480, 530, 660),
    (2.14e10, 1.6e4, 600, 90, 24, 13, 4, 3.1, 2, 1.02),
)
_NIGHT_COLLISIONS = (
    (0, 100, 120, 150, 200, 210, 220, 225, 250),
    (4.3e11, 3.9e4, 1.0e4, 1.6e3, 45, 33, 30, 35, 105),
    (1.07e10, 8.0e3, 300, 45, 2, 1.3, 1, 0.9, 0.45),
)


class Particles(NamedTuple):
    """Densities per cm³ and collisions a second, at some heights. With no ions, they are None."""

    electrons: FloatArray
    electron_collisions: FloatArray
    positive: FloatArray | None = None
    negative: FloatArray | None = None
    ion_collisions: FloatArray | None = None


def exponential(beta_per_km: float, hprime_km: float, height_km: FloatArray) -> Particles:
    """Equations 46 and 47."""
    exponent = -0.15 * hprime_km + (beta_per_km - 0.15) * (height_km - hprime_km)
    return Particles(1.43e7 * np.exp(exponent), 1.82e11 * np.exp(-0.15 * height_km))


class Level(NamedTuple):
    """One row of a profile. Collisions that are None come from tables 4 and 5."""

    height_km: float
    electrons: float
    positive: float = 0.0
    negative: float = 0.0
    electron_collisions: float | None = None
    ion_collisions: float | None = None

    def check(self) -> None:
        check_range(tr("Height"), self.height_km, 0, 1000, "km")
        hint = tr("It is per cm³: a million per m³ is 1.")
        for density in (self.electrons, self.positive, self.negative):
            check_range(tr("Density"), density, 0, 1e7, "/cm³", hint)
        for rate in (self.electron_collisions, self.ion_collisions):
            check_range(tr("Collision frequency"), 1.0 if rate is None else rate, 1e-3, 1e13, "/s")


@dataclass(frozen=True)
class Profiles:
    """The user's own, by day and by night, each in rising order of height."""

    day: tuple[Level, ...]
    night: tuple[Level, ...]

    def __post_init__(self) -> None:
        for levels in (self.day, self.night):
            heights = [level.height_km for level in levels]
            if len(heights) < 2 or (np.diff(heights) <= 0).any():
                raise InputError(tr("A profile needs two heights or more, each of them once."))
            if not levels[-1].electrons:
                raise InputError(tr("A profile must have electrons at its greatest height."))

    @property
    def top_km(self) -> float:
        return min(self.day[-1].height_km, self.night[-1].height_km)

    def at(self, darkness: float, height_km: FloatArray) -> Particles:
        """From 0 by day to 1 by night. Everything is interpolated in its logarithm."""
        day = _logarithms(self.day, _DAY_COLLISIONS, height_km)
        night = _logarithms(self.night, _NIGHT_COLLISIONS, height_km)
        return Particles(*np.exp(day + darkness * (night - day)))


def _logarithms(
    levels: tuple[Level, ...], collisions: tuple[tuple[float, ...], ...], height_km: FloatArray
) -> FloatArray:
    """In the order of Particles."""
    heights, electrons, positive, negative, *own_rates = zip(*levels)

    def density(values: tuple[float, ...]) -> FloatArray:
        # A sharp floor would reflect, so below its lowest value it falls on as it was falling.
        km, logs = np.array(heights), np.log(np.maximum(values, _FEWEST_CM3))
        known = np.flatnonzero(np.array(values) > 0)
        if known.size < 2:
            return np.asarray(np.interp(height_km, km, logs))
        km, logs = km[known[0] :], logs[known[0] :]
        slope = max((logs[1] - logs[0]) / (km[1] - km[0]), 0.0)
        return np.asarray(np.interp(height_km, km, logs) - slope * np.maximum(km[0] - height_km, 0))

    def rate(own: tuple[float | None, ...], table: tuple[float, ...]) -> FloatArray:
        known = [(km, value) for km, value in zip(heights, own) if value is not None]
        km, values = zip(*known) if known else (collisions[0], table)
        return np.asarray(np.interp(height_km, km, np.log(values)))

    return np.array(
        [
            density(electrons),
            rate(own_rates[0], collisions[1]),
            density(positive),
            density(negative),
            rate(own_rates[1], collisions[2]),
        ]
    )
