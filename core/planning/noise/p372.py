"""Radio noise by Recommendation ITU-R P.372: atmospheric, man-made and galactic, and their total.

A noise factor is in dB over kT₀b, at a short lossless monopole on perfect ground. The method is that
of the ITU's program, version 14.3. Points are (longitude, latitude), and hours are local mean time.
"""

from __future__ import annotations

import math
from enum import IntEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ...arrays import FloatArray, IntArray
from ...errors import check_range
from ...language import tr


class Environment(IntEnum):
    CITY = 0
    RESIDENTIAL = 1
    RURAL = 2
    QUIET_RURAL = 3


ENVIRONMENT_NAMES = {
    Environment.CITY: tr("City"),
    Environment.RESIDENTIAL: tr("Residential"),
    Environment.RURAL: tr("Rural"),
    Environment.QUIET_RURAL: tr("Quiet rural"),
}
# Each season by its months, which are the same in both hemispheres.
SEASON_NAMES = (
    tr("December to February"),
    tr("March to May"),
    tr("June to August"),
    tr("September to November"),
)

MAN_MADE_FROM_KHZ = 300.0
# A typical critical frequency of the F2 layer by day.
GALACTIC_FROM_KHZ = 10_000.0
MAN_MADE_WARNING = tr(
    "P.372 gives man-made noise from 300 kHz up. Here its line is extended downwards, as in the "
    "ITU's program."
)
GALACTIC_WARNING = tr(
    "Galactic noise is counted, as in the ITU's program, though the ionosphere can screen it at "
    "this frequency. The noise may be lower."
)

# The median is c − d·log(f/MHz): c, d, and the upper and lower deciles.
_MAN_MADE = {
    Environment.CITY: (76.8, 27.7, 11.0, 6.7),
    Environment.RESIDENTIAL: (72.5, 27.7, 10.6, 5.3),
    Environment.RURAL: (67.2, 27.7, 9.2, 4.6),
    Environment.QUIET_RURAL: (53.6, 28.6, 9.2, 4.6),
}
_GALACTIC = (52.0, 23.0, 2.0, 2.0)
_GALACTIC_SIGMA_DB = 1.56
_SIGMAS_PER_DECILE = 1.282
_DB_PER_LN = 10 / math.log(10)
_BLOCKS, _BLOCK_HOURS = 6, 4
POINTS_AT_ONCE = 20_000


class Level(NamedTuple):
    """A noise factor's median, and how far from it the upper and lower deciles in time lie."""

    median_db: FloatArray
    upper_db: FloatArray
    lower_db: FloatArray

    def not_exceeded_db(self, time_percent: float) -> FloatArray:
        """Each side of the median is taken as half of a normal distribution in dB."""
        decile_db = self.upper_db if time_percent > 50 else self.lower_db
        return self.median_db + decile_db * ndtri(time_percent / 100) / ndtri(0.9)


class Noise(NamedTuple):
    """Every array has a row for each season and a column for each point."""

    atmospheric: Level
    man_made: Level
    galactic: Level
    total: Level


def season_of(month: int) -> int:
    return month % 12 // 3


def check_frequency_and_hour(frequency_khz: float, local_hour: float) -> None:
    check_range(tr("Frequency"), frequency_khz, 10, 30_000, "kHz")
    check_range(tr("Local hour"), local_hour, 0, 24)


def check_bandwidth(bandwidth_hz: float) -> None:
    check_range(tr("Bandwidth"), bandwidth_hz, 0.001, 100_000, "Hz")


def noise_factors(
    points: FloatArray, frequency_khz: float, local_hour: float, environment: Environment
) -> Noise:
    check_frequency_and_hour(frequency_khz, local_hour)
    mhz = frequency_khz / 1000

    atmospheric = _atmospheric(np.asarray(points, dtype=float).reshape(-1, 2), mhz, local_hour)
    shape = atmospheric.median_db.shape
    man_made, galactic = (_line(line, mhz, shape) for line in (_MAN_MADE[environment], _GALACTIC))
    return Noise(atmospheric, man_made, galactic, _total(atmospheric, man_made, galactic))


def field_dbuvm(factor_db: FloatArray, frequency_khz: float, bandwidth_hz: float) -> FloatArray:
    """The r.m.s. noise field at a short monopole."""
    check_bandwidth(bandwidth_hz)
    return factor_db + 20 * math.log10(frequency_khz / 1000) + 10 * math.log10(bandwidth_hz) - 95.5


def worst_noise_dbuvm(
    points: FloatArray,
    frequency_khz: float,
    local_hour: float,
    environment: Environment,
    bandwidth_hz: float,
    time_percent: float,
) -> FloatArray:
    """The noise field not exceeded for this share of the time, in each point's noisiest season."""
    check_range(tr("Share of the time"), time_percent, 0.1, 99.9, "%")
    points = np.asarray(points, dtype=float).reshape(-1, 2)
    factor_db = np.empty(len(points))
    for start in range(0, len(points), POINTS_AT_ONCE):
        own = slice(start, start + POINTS_AT_ONCE)
        total = noise_factors(points[own], frequency_khz, local_hour, environment).total
        factor_db[own] = total.not_exceeded_db(time_percent).max(axis=0)
    return field_dbuvm(factor_db, frequency_khz, bandwidth_hz)


def noise_warnings(frequency_khz: float, environment: Environment | None = None) -> list[str]:
    """Where P.372's lines are used beyond their validity. With no environment: in any of them."""
    warnings = []
    if frequency_khz < MAN_MADE_FROM_KHZ:
        warnings.append(MAN_MADE_WARNING)
    # In every other environment man-made noise is 10 dB or more over the galactic.
    if frequency_khz < GALACTIC_FROM_KHZ and environment in (None, Environment.QUIET_RURAL):
        warnings.append(GALACTIC_WARNING)
    return warnings


@cache
def _coefficients() -> dict[str, FloatArray]:
    """By the names in the ITU's program. The first index of each is the season."""
    with np.load(Path(__file__).parent / "data" / "p372_noise.npz") as file:
        return {name: file[name].astype(float) for name in file.files}


def _atmospheric(points: FloatArray, mhz: float, local_hour: float) -> Level:
    """The maps are for blocks of four hours; the hour's block and the next are mixed in power."""
    block, weight = divmod(local_hour / _BLOCK_HOURS, 1)
    blocks = [int(block) % _BLOCKS, (int(block) + 1) % _BLOCKS]
    is_south = points[:, 1] < 0
    now, later = (
        _at_frequency(at_1mhz_db, one + _BLOCKS * is_south, mhz)
        for one, at_1mhz_db in zip(blocks, _at_1mhz_db(points, blocks))
    )
    return Level(
        *(
            10 * np.log10((1 - weight) * 10 ** (first / 10) + weight * 10 ** (second / 10))
            for first, second in zip(now, later)
        )
    )


def _at_1mhz_db(points: FloatArray, blocks: list[int]) -> list[FloatArray]:
    """The world maps, as sine series in half the east longitude and in the angle from the south pole."""
    fakp, fakabp = _coefficients()["fakp"], _coefficients()["fakabp"]
    q = np.radians(points[:, 0] % 360) / 2
    y = np.radians(points[:, 1] + 90)
    by_longitude = np.column_stack([np.sin(np.outer(q, np.arange(1, 16))), np.ones_like(q)])
    by_latitude = np.sin(np.outer(y, np.arange(1, 30)))
    return [
        np.einsum("snj,nj->sn", by_longitude @ fakp[:, block], by_latitude)
        + fakabp[:, block, :1]
        + fakabp[:, block, 1:] * y
        for block in blocks
    ]


def _at_frequency(at_1mhz_db: FloatArray, curve: IntArray, mhz: float) -> Level:
    """`curve` is each point's block, plus 6 south of the equator."""
    fam, dud = _coefficients()["fam"], _coefficients()["dud"]

    def at(polynomials: FloatArray, x: float) -> FloatArray:
        return (polynomials @ x ** np.arange(polynomials.shape[-1])[::-1])[:, curve]

    p, r = fam[..., :7], fam[..., 7:]
    u, u_1mhz = (8 * 2 ** math.log10(mhz) - 11) / 4, -0.75
    median_db = (at_1mhz_db * (2 - at(p, u_1mhz)) - at(r, u_1mhz)) * at(p, u) + at(r, u)

    # The curves of the deciles end at 20 MHz.
    x = math.log10(min(mhz, 20))
    return Level(median_db, at(dud[:, 0], x), at(dud[:, 1], x))


def _line(line: tuple[float, float, float, float], mhz: float, shape: tuple[int, ...]) -> Level:
    c, d, upper_db, lower_db = line
    values = (c - d * math.log10(mhz), upper_db, lower_db)
    return Level(*(np.broadcast_to(value, shape) for value in values))


def _total(atmospheric: Level, man_made: Level, galactic: Level) -> Level:
    """Found once with the upper deciles and once with the lower; the lower median counts."""
    medians_db = np.stack([atmospheric.median_db, man_made.median_db, galactic.median_db])
    by_upper_db, upper_db = _log_normal_sum(medians_db, atmospheric.upper_db, man_made.upper_db)
    by_lower_db, lower_db = _log_normal_sum(medians_db, atmospheric.lower_db, man_made.lower_db)
    return Level(np.minimum(by_upper_db, by_lower_db), upper_db, lower_db)


def _log_normal_sum(
    medians_db: FloatArray, atmospheric_db: FloatArray, man_made_db: FloatArray
) -> tuple[FloatArray, FloatArray]:
    """The median and decile of the log-normal power that has the sum's mean and variance."""
    deciles_db = np.stack([atmospheric_db, man_made_db])
    galactic_db = np.full_like(atmospheric_db, _GALACTIC_SIGMA_DB)
    variances = (np.stack([*deciles_db / _SIGMAS_PER_DECILE, galactic_db]) / _DB_PER_LN) ** 2
    medians = np.exp(medians_db / _DB_PER_LN)
    means = medians * np.exp(variances / 2)

    alpha, gamma = means.sum(axis=0), medians.sum(axis=0)
    beta = (means**2 * np.expm1(variances)).sum(axis=0)
    # With a decile over 12 dB that fit would put the median too low, so the medians add instead.
    is_wide = (deciles_db > 12).any(axis=0)
    variance = np.where(is_wide, 2 * np.log(alpha / gamma), np.log1p(beta / alpha**2))
    median_db = _DB_PER_LN * (np.log(alpha) - variance / 2)
    return median_db, _SIGMAS_PER_DECILE * _DB_PER_LN * np.sqrt(variance)
