"""A directional array of towers: its theoretical, standard and augmented patterns.

They follow 47 CFR 73.150 and 73.152. Fields are in mV/m at 1 km, and angles in degrees.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.special import j0

from ..arrays import FloatArray
from ..errors import InputError, check_range
from ..language import tr
from .radio import MAX_POWER_KW, MIN_POWER_KW
from .tower import Tower

MAX_TOWERS, MAX_AUGMENTATIONS = 50, 100
# What real antennas give for 1 kW, in mV/m at 1 km. A quarter wave with no loss gives 314.
USUAL_RMS_MVM = (150, 500)
# The field of 1 kW spread evenly over a hemisphere, and that of one ampere in the rule's unit.
_HEMISPHERE_MVM, _OHMS = 244.86423, 59.958491


@dataclass(frozen=True)
class Element:
    """A tower in its place. Spacing and orientation are from the array's one reference point."""

    ratio: float
    phase_deg: float
    space_deg: float
    orient_deg: float
    tower: Tower

    def __post_init__(self) -> None:
        degrees = tr("degrees")
        check_range(tr("Field ratio"), self.ratio, 0, 100)
        check_range(tr("Phase"), self.phase_deg, -720, 720, degrees)
        check_range(tr("Spacing"), self.space_deg, 0, 3600, degrees)
        check_range(tr("Orientation"), self.orient_deg, -360, 360, degrees)
        self.tower.check()


class Augmentation(NamedTuple):
    azimuth: float
    span_deg: float
    field_mvm: float


@dataclass(frozen=True)
class TowerArray:
    """`power_kw` is the input. With no `given_rms`, one ohm of loss in each tower sets the size.

    `given_q` is a licence's own Q, in mV/m at 1 km, in place of the rule's.
    """

    elements: Sequence[Element]
    power_kw: float
    given_rms: float | None = None
    augmentations: Sequence[Augmentation] = ()
    given_q: float | None = None

    def __post_init__(self) -> None:
        check_range(tr("The number of towers"), len(self.elements), 1, MAX_TOWERS)
        check_range(tr("Power"), self.power_kw, MIN_POWER_KW, MAX_POWER_KW, "kW")
        if self.given_rms is not None:
            check_range("RMS", self.given_rms, 0.001, 100_000, "mV/m")
        if self.given_q is not None:
            check_range("Q", self.given_q, 0, 100_000, "mV/m")
        count = len(self.augmentations)
        check_range(tr("The number of augmentations"), count, 0, MAX_AUGMENTATIONS)
        for azimuth, span_deg, field_mvm in self.augmentations:
            check_range(tr("Augmentation's azimuth"), azimuth, 0, 360, tr("degrees"))
            check_range(tr("Augmentation's span"), span_deg, 1, 360, tr("degrees"))
            check_range(tr("Augmentation's field"), field_mvm, 0, 100_000, "mV/m")
        if self._ring_rms(0.0) <= 1e-6 * self._ratios.max():
            raise InputError(tr("The towers' fields are zero, or cancel in every direction."))

    @cached_property
    def _ratios(self) -> FloatArray:
        return np.array([one.ratio for one in self.elements])

    def _ring_rms(self, elevation_deg: float) -> float:
        """Over all azimuths at one elevation, in units of the field ratios."""
        spaces, orients, phases = np.array(
            [(one.space_deg, one.orient_deg, one.phase_deg) for one in self.elements]
        ).T
        place, field = spaces * _turn(orients), self._ratios * _turn(phases)
        if elevation_deg:  # Along the ground, every tower's f is 1.
            field = field * [one.tower.vertical(elevation_deg) for one in self.elements]
        apart = np.radians(np.abs(place[:, None] - place)) * math.cos(math.radians(elevation_deg))
        return math.sqrt(max((field @ j0(apart) @ field.conj()).real, 0))

    @cached_property
    def rms_from_power(self) -> float:
        rings = sum(self._ring_rms(e) ** 2 * math.cos(math.radians(e)) for e in range(10, 90, 10))
        hemisphere = math.sqrt(math.pi / 18 * (self._ring_rms(0.0) ** 2 / 2 + rings))
        lossless = _HEMISPHERE_MVM * math.sqrt(self.power_kw) / hemisphere

        lost_kw = 0.0
        for one in self.elements:
            amperes = lossless * one.ratio / (_OHMS * one.tower.at_horizon)
            # A short tower has no loop, and its loss is at its base.
            amperes *= math.sin(math.radians(min(one.tower.apparent_deg, 90)))
            lost_kw += amperes**2 / 1000
        efficiency = self.power_kw / (self.power_kw + lost_kw)
        return lossless * math.sqrt(efficiency) * self._ring_rms(0.0)

    @property
    def theoretical_rms(self) -> float:
        return self.rms_from_power if self.given_rms is None else self.given_rms

    @cached_property
    def _size(self) -> float:
        """The rule's k."""
        return self.theoretical_rms / self._ring_rms(0.0)

    @property
    def rss(self) -> float:
        return self._size * math.sqrt(self._ratios @ self._ratios)

    @property
    def q(self) -> float:
        if self.given_q is not None:
            return self.given_q
        return max(0.025 * self.rss, 10 * math.sqrt(max(self.power_kw, 1)))

    @property
    def standard_rms(self) -> float:
        return 1.05 * math.hypot(self.theoretical_rms, self.q)

    def theoretical(self, azimuth: FloatArray, elevation_deg: FloatArray | float) -> FloatArray:
        level = np.cos(np.radians(elevation_deg))
        total = sum(
            one.ratio
            * one.tower.vertical(elevation_deg)
            * _turn(
                one.space_deg * level * np.cos(np.radians(one.orient_deg - azimuth)) + one.phase_deg
            )
            for one in self.elements
        )
        return self._size * np.abs(total)

    def _g(self, elevation_deg: FloatArray | float) -> FloatArray:
        """The vertical pattern of the shortest tower; that of a tall one has its null filled."""
        shortest = min((one.tower for one in self.elements), key=lambda tower: tower.apparent_deg)
        f = shortest.vertical(elevation_deg)
        return np.hypot(f, 0.25) / math.hypot(1, 0.25) if shortest.apparent_deg > 180 else f

    def standard(self, azimuth: FloatArray, elevation_deg: FloatArray | float) -> FloatArray:
        theoretical = self.theoretical(azimuth, elevation_deg)
        return 1.05 * np.hypot(theoretical, self.q * self._g(elevation_deg))

    @cached_property
    def _sized_augmentations(self) -> list[tuple[Augmentation, float]]:
        """Each with the rule's A: what it adds to the square of the field, after those before it."""
        sized: list[tuple[Augmentation, float]] = []
        for one in sorted(self.augmentations):
            centre = np.array(one.azimuth)
            so_far = self.standard(centre, 0.0) ** 2 + _added(sized, centre)
            sized.append((one, one.field_mvm**2 - float(so_far)))
        return sized

    def augmented(self, azimuth: FloatArray, elevation_deg: FloatArray | float) -> FloatArray:
        added = _added(self._sized_augmentations, azimuth) * self._g(elevation_deg) ** 2
        field = np.sqrt(np.maximum(self.standard(azimuth, elevation_deg) ** 2 + added, 0))
        if not self.warnings:
            return field
        return np.maximum(field, self.theoretical(azimuth, elevation_deg))

    @cached_property
    def warnings(self) -> list[str]:
        """One for each augmentation that lowers the pattern."""
        return [
            tr(
                "The augmentation at {azimuth:g}° lowers the pattern to {field:g} mV/m. By 47 CFR "
                "73.152 only a converted pattern may do so, and it is held at no less than the "
                "theoretical one, which is {theoretical:.0f} mV/m there.",
                azimuth=one.azimuth,
                field=one.field_mvm,
                theoretical=float(self.theoretical(np.array(one.azimuth), 0.0)),
            )
            for one, size in self._sized_augmentations
            if size < 0
        ]

    def radiated(self, azimuth: FloatArray, elevation_deg: FloatArray | float) -> FloatArray:
        """What a study takes, by 73.185: a lone tower has no standard pattern."""
        is_lone = len(self.elements) == 1 and not self.augmentations
        return (self.theoretical if is_lone else self.augmented)(azimuth, elevation_deg)


def _turn(degrees: FloatArray | float) -> FloatArray:
    return np.exp(1j * np.radians(degrees))


def _added(sized: Sequence[tuple[Augmentation, float]], azimuth: FloatArray) -> FloatArray:
    total = np.zeros(np.shape(azimuth))
    for one, size in sized:
        share = ((azimuth - one.azimuth + 180) % 360 - 180) / one.span_deg
        total += np.where(np.abs(share) < 0.5, size * np.cos(np.pi * share) ** 2, 0)
    return total
