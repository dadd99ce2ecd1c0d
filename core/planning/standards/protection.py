"""How far a wanted field must stand over others, and how those add up."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray, is_new
from ...language import tr
from .figures import Figure

# A station counts out to the table's last offset, with this much room for rounding.
_ROOM = 1.01


class Rules(IntEnum):
    """In the order of the RULES parameter's options."""

    POWER_SUM = 0
    FCC = 1


class Adding(NamedTuple):
    """A way of adding interferers."""

    name: str
    # From the strongest down, the sum stops at a field under this share of the sum so far.
    exclusion: float
    # By night: whether the ground wave counts, and whether the sky wave is its 10% field or its median.
    has_ground_wave: bool
    takes_tenth: bool
    description: str
    by_night: str


ADDING = {
    Rules.POWER_SUM: Adding(
        tr("Power sum"),
        exclusion=0,
        has_ground_wave=True,
        takes_tenth=False,
        description=tr("These add in power."),
        by_night=tr("By night the field is the ground wave and the median sky wave together."),
    ),
    Rules.FCC: Adding(
        tr("The FCC's RSS, with 50% exclusion"),
        exclusion=0.5,
        has_ground_wave=False,
        takes_tenth=True,
        description=tr("These add by the RSS of 47 CFR 73.182, with 50% exclusion."),
        by_night=tr("By night the field is the sky wave exceeded for 10% of the time."),
    ),
}


class Ratio(NamedTuple):
    """A row of a table of protection ratios."""

    offset_khz: float
    db: Figure[float]


class Sum(NamedTuple):
    """`usable_dbuvm` is for each place, and −∞ where there is nothing; the rest, for each signal."""

    usable_dbuvm: FloatArray
    counted: BoolArray
    # At its place, from 1 for the strongest.
    rank: IntArray


@dataclass(frozen=True)
class Protection:
    """`ratios` are in rising order of offset. An interferer takes the row that is nearest to its own."""

    adding: Adding
    ratios: Sequence[Ratio]

    @property
    def reach_khz(self) -> float:
        return _ROOM * self.ratios[-1].offset_khz

    def ratio_db(self, offset_khz: FloatArray) -> FloatArray:
        offsets = np.array([row.offset_khz for row in self.ratios])
        nearest = np.searchsorted((offsets[1:] + offsets[:-1]) / 2, np.abs(offset_khz), "right")
        return np.array([row.db.value for row in self.ratios], dtype=float)[nearest]

    def description(self, at_night: bool) -> str:
        rows = (f"{row.db.value:g} dB ({row.offset_khz:g} kHz)" for row in self.ratios)
        ratios = tr(
            "An interferer's field is raised by the ratio of the offset nearest to its own: {items}.",
            items=", ".join(rows),
        )
        field = self.adding.by_night if at_night else tr("By day the field is the ground wave.")
        return " ".join([ratios, self.adding.description, field])

    def summed(self, place: IntArray, nuisance_dbuvm: FloatArray, places: int) -> Sum:
        """Add up fields that are already raised by their ratios, each at one of some places."""
        order = np.lexsort((-nuisance_dbuvm, place))
        own, field = place[order], np.maximum(nuisance_dbuvm[order], -1e4)
        first = np.maximum.accumulate(np.arange(own.size) * is_new(own))
        # Against each place's strongest, so that one running sum serves all the places.
        power = 10 ** ((field - field[first]) / 10)
        before = np.cumsum(power) - power
        counts = np.isfinite(nuisance_dbuvm[order]) & self._counts(power, before - before[first])

        usable = np.full(places, -math.inf)
        heads = np.flatnonzero(is_new(own) & counts)
        total = np.bincount(own, power * counts, places)
        usable[own[heads]] = field[heads] + 10 * np.log10(total[own[heads]])
        counted, rank = np.empty_like(counts), np.empty_like(order)
        counted[order], rank[order] = counts, np.arange(own.size) - first + 1
        return Sum(usable, counted, rank)

    def usable_dbuvm(self, nuisance_dbuvm: FloatArray) -> FloatArray:
        """Add up finite fields that have a row for each interferer and a column for each place."""
        strongest = nuisance_dbuvm.max(axis=0)
        power = np.exp((nuisance_dbuvm - strongest) * (math.log(10) / 10))
        if self.adding.exclusion:
            power = np.sort(power, axis=0)[::-1]
            power *= self._counts(power, power.cumsum(axis=0) - power)
        return strongest + 10 * np.log10(power.sum(axis=0))

    def _counts(self, power: FloatArray, power_before: FloatArray) -> BoolArray:
        return np.asarray(power >= self.adding.exclusion**2 * power_before - 1e-9)
