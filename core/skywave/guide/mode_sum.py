"""The mode sum along a path of segments, with mode conversion (ITU-R P.684, section 4)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import ComplexArray, FloatArray
from ...conditions import Conditions
from ...constants import DB_PER_NEPER, EARTH_RADIUS_M, REFERENCE_FIELD_DBUVM
from ...errors import InputError, Progress, check_range
from ...ground.types import SEA, Ground
from ...language import tr
from ...smooth_earth.models import NATIVE_MODELS
from ...smooth_earth.validity import Limit
from .heights import ELF_KHZ
from .ionosphere import DAY_BETA, DAY_HPRIME_KM
from .medium import Medium
from .modes import Modes, Wanted, solve, with_ground

MAX_SEGMENTS = 500
HIGHEST_KHZ = 150.0
FARTHEST_KM = 19_000.0
_LOWEST_KHZ, _HIGHEST_M = 0.03, 20_000.0
# Above this, P.684's one ionosphere for every day loses too much.
_DAY_DOUBT_KHZ = 40.0
_NEAR_SOURCE_KM = 100.0
# In surface impedance, over that of free space. Past a lesser one, steep modes add under 0.5 dB.
_SHARP_CHANGE = 0.05
# From this frequency up, the modes over a ground this near to the sea's impedance are found from
# the sea's. That is ten times as fast, and moves the field by some hundredths of a dB.
_MANY_MODES_KHZ, _SLIGHT_CHANGE = 5.0, 0.03

ModeFinder = Callable[[Medium, Wanted], Modes]


class Segment(NamedTuple):
    start_km: float
    medium: Medium


class Ends(NamedTuple):
    """The directions of the dipole and of the field that is wanted: (along, to the left, up)."""

    source: tuple[float, float, float]
    field: tuple[float, float, float]

    @classmethod
    def of(cls, inclination_deg: float, phi_deg: float, component: int) -> Ends:
        """φ turns from the path to its left. Components are vertical, across and along."""
        check_range(tr("Inclination"), inclination_deg, 0, 180, tr("degrees"))
        tilt, turn = math.radians(inclination_deg), math.radians(phi_deg)
        source = (math.sin(tilt) * math.cos(turn), math.sin(tilt) * math.sin(turn), math.cos(tilt))
        return cls(source, ((0.0, 0.0, 1.0), (0.0, 1.0, 0.0), (1.0, 0.0, 0.0))[component])


VERTICAL = Ends.of(0, 0, 0)


@dataclass(frozen=True)
class Guide:
    """Each segment's modes, and their amplitudes at its start."""

    conditions: Conditions
    segments: Sequence[Segment]
    modes: Sequence[Modes]
    amplitudes: Sequence[ComplexArray]
    ends: Ends

    def parts(self, index: int) -> ComplexArray:
        """Each mode's field at the start of a segment, before any spreading."""
        return self.amplitudes[index] * self.modes[index].received(
            self.conditions.rx_height_m / 1000, self.ends.field
        )

    def field(self, distance_km: FloatArray) -> tuple[FloatArray, FloatArray]:
        """dB(µV/m) for 1 kW; and the phase in degrees, against light along the ground."""
        starts_km = np.array([segment.start_km for segment in self.segments])
        segment = np.searchsorted(starts_km, distance_km) - 1
        log_sum = np.empty(distance_km.size, dtype=complex)
        for index in np.unique(segment):
            run_km, lags = (
                distance_km[segment == index] - starts_km[index],
                self.modes[index].lag_per_km,
            )
            terms = np.exp(-1j * np.multiply.outer(run_km, lags - lags[0])) * self.parts(index)
            log_sum[segment == index] = np.log(terms.sum(axis=1) + 1e-30) - 1j * lags[0] * run_km
        radius_km = EARTH_RADIUS_M / 1000
        spreading = (
            self.conditions.wavelength_m / 1000 / (radius_km * np.sin(distance_km / radius_km))
        )
        field_dbuvm = REFERENCE_FIELD_DBUVM + DB_PER_NEPER * log_sum.real + 10 * np.log10(spreading)
        return field_dbuvm, (np.degrees(log_sum.imag - math.pi / 4) + 180) % 360 - 180


def mode_finder(frequency_khz: float) -> ModeFinder:
    """One that remembers its latest answers, in at most about 250 MB."""
    most = int(np.clip(7500 / frequency_khz, 50, 500))
    solved = lru_cache(most)(partial(solve, frequency_khz))

    @lru_cache(most)
    def from_the_sea(medium: Medium, wanted: Wanted) -> Modes:
        return with_ground(solved(replace(medium, ground=SEA), wanted), medium.ground)

    def find(medium: Medium, wanted: Wanted) -> Modes:
        change = abs(_impedance(medium.ground, frequency_khz) - _impedance(SEA, frequency_khz))
        is_alike = 0 < change < _SLIGHT_CHANGE and frequency_khz >= _MANY_MODES_KHZ
        return (from_the_sea if is_alike and wanted != Wanted.ALL else solved)(medium, wanted)

    return find


def _impedance(ground: Ground, frequency_khz: float) -> complex:
    """Over that of free space, near enough."""
    return complex(ground.complex_permittivity(frequency_khz) ** -0.5)


def solve_guide(
    conditions: Conditions,
    segments: Sequence[Segment],
    progress: Progress,
    ends: Ends = VERTICAL,
    finder: ModeFinder | None = None,
    least: Wanted = Wanted.FAR,
) -> Guide:
    """Find each segment's modes, and carry the wave from each segment into the next."""
    check_range(tr("The number of segments"), len(segments), 1, MAX_SEGMENTS)
    check_conditions(conditions, segments[0].medium.profiles is not None)
    starts_km = [segment.start_km for segment in segments]
    if starts_km[0] != 0 or (np.diff(starts_km) <= 0).any():
        raise InputError(
            tr("The segments must be those of one path: start_km begins at 0, and never repeats.")
        )
    finder = finder or mode_finder(conditions.frequency_khz)
    steep: dict[Medium, Modes] = {}
    modes: list[Modes] = []
    amplitudes: list[ComplexArray] = []
    for index, wanted in enumerate(_wanted(conditions, segments)):
        progress(index / len(segments))
        start_km, medium = segments[index]
        # What was found near a source holds all that is wanted farther on.
        own = steep.get(medium) or finder(medium, max(least, wanted))
        if wanted == Wanted.NEAR:
            steep[medium] = own
        if modes:
            run_km = start_km - starts_km[index - 1]
            arriving = amplitudes[-1] * np.exp(-1j * modes[-1].lag_per_km * run_km)
            amplitudes.append(own.converted(modes[-1], arriving))
        else:
            amplitudes.append(own.excited(conditions.tx_height_m / 1000, ends.source))
        modes.append(own)
    return Guide(conditions, segments, modes, amplitudes, ends)


def _wanted(conditions: Conditions, segments: Sequence[Segment]) -> Iterator[Wanted]:
    """A sharp change of ground, as at the edge of an ice sheet, sends out steep modes like a source."""
    source_km, khz = 0.0, conditions.frequency_khz
    impedances = [_impedance(medium.ground, khz) for _, medium in segments]
    for (start_km, _), own, before in zip(segments, impedances, [impedances[0], *impedances]):
        if abs(own - before) > _SHARP_CHANGE:
            source_km = start_km
        yield Wanted(start_km - source_km < _NEAR_SOURCE_KM)


def check_conditions(conditions: Conditions, has_profiles: bool = True) -> None:
    khz = conditions.frequency_khz
    if khz > HIGHEST_KHZ:
        hint = tr("Above 60 kHz use wavehop, and above 150 kHz pointtopoint.")
    else:
        hint = tr("It is in kHz. Below 3 kHz, and down to 0.03, give an IONOSPHERE.")
    check_range(
        tr("Frequency"), khz, _LOWEST_KHZ if has_profiles else ELF_KHZ, HIGHEST_KHZ, "kHz", hint
    )
    check_range(tr("Transmitter height"), conditions.tx_height_m, 0, _HIGHEST_M, "m")
    check_range(tr("Receiver height"), conditions.rx_height_m, 0, _HIGHEST_M, "m")


# What a Radio is given as its model, so that it takes the waveguide's frequencies and heights.
GUIDE_MODEL = replace(NATIVE_MODELS[0], name=tr("Waveguide modes (VLF)"), check=check_conditions)


def limits(guide: Guide) -> list[Limit]:
    if guide.conditions.frequency_khz < ELF_KHZ:
        nearest_km, farthest_km = max(guide.conditions.wavelength_m / 2000, 500), 10_000
        near = tr(
            "Nearer than {km:.0f} km, the sum of modes leaves out the near field.", km=nearest_km
        )
    else:
        nearest_km, farthest_km = 1000, 16_000
        near = tr("Nearer than 1000 km the modes converge slowly: use wavehop.")
    far = tr(
        "Beyond {km} km the wave from the other way round, which is left out, matters.",
        km=f"{farthest_km:,}".replace(",", " "),
    )
    found = [Limit(near, nearest_km), Limit(far, farthest_km=farthest_km)]
    found += [
        Limit(
            tr(
                "The ionosphere from {start_km:g} km on is too thin to close the waveguide, so the "
                "field is in doubt. Raise β, lower H′, or carry the profile higher.",
                start_km=start_km,
            ),
            farthest_km=start_km,
        )
        for (start_km, _), modes in zip(guide.segments, guide.modes)
        if modes.grid.is_too_thin
    ][:1]
    by_day_km = [
        start_km
        for start_km, medium in guide.segments
        if not medium.profiles
        and np.allclose((medium.beta_per_km, medium.hprime_km), (DAY_BETA, DAY_HPRIME_KM))
    ]
    if by_day_km and guide.conditions.frequency_khz > _DAY_DOUBT_KHZ:
        message = tr(
            "By day above {khz:g} kHz the field can be 20 dB or more under wavehop's. The cause is "
            "β = {beta:g}, H′ = {hprime_km:g} km, which P.684 (annex 2) takes for every day, "
            "whatever the season and the frequency. DAY_BETA and DAY_HPRIME_KM set others.",
            khz=_DAY_DOUBT_KHZ,
            beta=DAY_BETA,
            hprime_km=DAY_HPRIME_KM,
        )
        found.append(Limit(message, farthest_km=by_day_km[0]))
    if guide.conditions.frequency_khz > 60:
        found.append(
            Limit.everywhere(
                tr("The waveguide method is for up to 60 kHz: above that, use wavehop.")
            )
        )
    return found
