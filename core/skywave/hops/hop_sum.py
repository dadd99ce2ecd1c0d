"""The sky wave by wave hops (ITU-R P.684, section 2): the sum of up to ten hops."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import BoolArray, ComplexArray, FloatArray, IntArray, ranges
from ...constants import LIGHT_SPEED_M_S
from ...earth import geodesy
from ...earth.sun import zenith_degrees
from ...errors import Progress, no_progress
from ...ground.sections import Radials
from ...language import tr
from ...smooth_earth.validity import Limit
from ...station.radio import Radio
from ...station.station import Station
from .factors import antenna_factor, focusing, ground_reflection
from .reflection import (
    EFFECTIVE_KHZ,
    HIGHEST_COS_ZENITH,
    MOST_SUNSPOTS,
    reflection_db,
    reflection_height_km,
)

MAX_HOPS = 10
FARTHEST_KM = 16_000.0
EFFECTIVE_RADIUS_KM = 8500.0

# An antenna's ground is the one that covers most of this much of the path before it.
_FOREGROUND_KM = 30.0
_LIGHT_KM_US = LIGHT_SPEED_M_S / 1e9
# A sky wave counts, for warnings, if it has this share of the strongest one's field.
_NOTABLE_SHARE = 0.1


class Ray(NamedTuple):
    """`elevation` is at the antennas, in radians, and negative beyond the horizon."""

    elevation: FloatArray
    cos_incidence: FloatArray
    length_km: FloatArray


def ray(
    distance_km: FloatArray,
    height_km: FloatArray,
    hops: int,
    radius_km: float = EFFECTIVE_RADIUS_KM,
) -> Ray:
    """Equations 11 to 13. Where the hops cannot span the distance, the rest creeps along the ground."""
    top = radius_km + height_km
    half = np.minimum(distance_km / (2 * hops * radius_km), np.arccos(radius_km / top))
    creep_km = distance_km - 2 * hops * radius_km * half
    elevation = np.arctan2(top * np.cos(half) - radius_km, top * np.sin(half))
    slant_km = np.hypot(top * np.sin(half), top * np.cos(half) - radius_km)
    return Ray(
        elevation - creep_km / (2 * radius_km),
        np.sin(elevation + half),
        2 * hops * slant_km + creep_km,
    )


def hop_field(
    wavenumber_km: float,
    distance_km: FloatArray,
    height_km: FloatArray,
    hops: int,
    permittivities: tuple[ComplexArray, ComplexArray],
    radius_km: float = EFFECTIVE_RADIUS_KM,
) -> ComplexArray:
    """Equation 20 for 1 kW, in mV/m, without its reflection coefficients.

    `permittivities` are at the two ends of each path. As in equation 23, the phase against
    the ground wave comes from the length of the ray alone: the reflection heights were fitted that way.
    """
    path = ray(distance_km, height_km, hops, radius_km)
    sending, receiving = (
        antenna_factor(wavenumber_km, ground, path.elevation, radius_km)
        for ground in permittivities
    )
    gain = np.cos(path.elevation) * focusing(wavenumber_km, distance_km / hops, height_km)
    lag = np.exp(-1j * wavenumber_km * (path.length_km - distance_km))
    return np.asarray(600 * gain * sending * receiving / path.length_km * lag, dtype=complex)


@dataclass(frozen=True)
class HopPaths:
    """The radials of a transmitter, with an azimuth for each."""

    station: Station
    azimuth: FloatArray
    radials: Radials
    sunspots: float
    vertical_antenna: bool = False

    @property
    def radio(self) -> Radio:
        return self.station.radio

    @cached_property
    def permittivity(self) -> ComplexArray:
        """Of each section."""
        khz, radials = self.radio.frequency_khz, self.radials
        return np.array([one.complex_permittivity(khz) for one in radials.grounds])[radials.kind]


class SkyWave(NamedTuple):
    """The sum of the hops, in mV/m, and the strongest of them.

    The phase is against the ground wave. The delay is behind a wave in the air along the ground.
    """

    field: ComplexArray
    delay_us: FloatArray
    hops: IntArray
    limits: list[Limit]


class _Hops(NamedTuple):
    """The wave of one number of hops, for 1 kW."""

    field: ComplexArray
    delay_us: FloatArray
    effective_khz: FloatArray
    # At the reflection that has the highest sun.
    cos_zenith: FloatArray


def dbuvm(millivolts: ComplexArray) -> FloatArray:
    """NaN where there is no wave at all."""
    return 60 + 20 * np.log10(np.where(millivolts == 0, np.nan, np.abs(millivolts)))


def sky_wave(
    paths: HopPaths,
    radial: IntArray,
    distance_km: FloatArray,
    days: FloatArray | float,
    progress: Progress = no_progress,
) -> SkyWave:
    """At each point, given by its radial and its distance, at one time or at a time for each.

    Memory, and the wait between calls of `progress`, grow with the points: give some 5000 at once.
    """
    ends = (
        _foreground(paths, radial, np.zeros(radial.size), 1),
        _foreground(paths, radial, distance_km, -1),
    )
    times = np.reshape(days, (-1, 1))
    waves = []
    for hops in range(1, MAX_HOPS + 1):
        progress((hops - 1) / MAX_HOPS)
        waves.append(_hops(paths, radial, distance_km, times, ends, hops))
    fields = np.array([wave.field for wave in waves])
    strongest = np.argmax(np.abs(fields), axis=0)
    return SkyWave(
        np.asarray(fields.sum(axis=0) * 10 ** (paths.radio.level_db / 20), dtype=complex),
        np.choose(strongest, [wave.delay_us for wave in waves]),
        strongest + 1,
        [*_band_limits(paths.radio.frequency_khz), *_reflection_limits(waves, paths.sunspots)],
    )


def _hops(
    paths: HopPaths,
    radial: IntArray,
    distance_km: FloatArray,
    days: FloatArray,
    ends: tuple[ComplexArray, ComplexArray],
    hops: int,
) -> _Hops:
    frequency_khz, apex_km = (
        paths.radio.frequency_khz,
        np.outer(distance_km / hops, np.arange(hops) + 0.5),
    )
    apexes = geodesy.forward(paths.station.point, paths.azimuth[radial, None], apex_km)
    height_km = reflection_height_km(frequency_khz, apexes, days, paths.sunspots).mean(axis=1)
    geometry = ray(distance_km, height_km, hops)

    cos_zenith = np.cos(np.radians(zenith_degrees(apexes, days)))
    effective_khz = frequency_khz * geometry.cos_incidence
    above_db = reflection_db(effective_khz[:, None], cos_zenith, paths.sunspots).sum(axis=1)
    below = _bounces(paths, radial, distance_km / hops, hops, np.maximum(geometry.elevation, 0))

    field = hop_field(1000 * paths.radio.conditions.wavenumber, distance_km, height_km, hops, ends)
    # That is for a short monopole, whose cosine gives way to the antenna's own pattern.
    rise = np.maximum(geometry.elevation, 0)
    gain_db = paths.station.antenna.gain_db(paths.azimuth[radial], np.degrees(rise))
    field *= 10 ** (gain_db / 20) / np.maximum(np.cos(rise), 1e-6)
    if paths.vertical_antenna:  # Equation 4
        field *= np.cos(geometry.elevation)
    delay_us = (geometry.length_km - distance_km) / _LIGHT_KM_US
    return _Hops(
        field * 10 ** (above_db / 20) * below, delay_us, effective_khz, cos_zenith.max(axis=1)
    )


def _bounces(
    paths: HopPaths, radial: IntArray, hop_km: FloatArray, hops: int, elevation: FloatArray
) -> ComplexArray:
    """The product of the reflections on the ground, each averaged over its first Fresnel zone."""
    across_km = np.sqrt(paths.radio.conditions.wavelength_m / 1000 * hop_km / 4)
    half_km = np.minimum(across_km / np.maximum(np.sin(elevation), 1e-3), hop_km / 4)
    radials, total = paths.radials, np.zeros(radial.size, dtype=complex)
    for bounce in range(1, hops):
        near_km, far_km = bounce * hop_km - half_km, bounce * hop_km + half_km
        first = radials.section_at(radial, near_km)
        counts = radials.section_at(radial, far_km) - first + 1
        section, zone = ranges(first, counts), np.repeat(np.arange(radial.size), counts)
        start_km = np.maximum(radials.start_km[section], near_km[zone])
        end_km = np.minimum(radials.end_km[section], far_km[zone])
        reflection = ground_reflection(paths.permittivity[section], elevation[zone])
        # The phase runs from 0 to −π, so the logarithm's cut is turned away from it.
        logarithm = np.log(1j * reflection) - 0.5j * np.pi
        total += np.add.reduceat(logarithm * (end_km - start_km), np.cumsum(counts) - counts)
    return np.exp(total / (2 * half_km))


def _foreground(
    paths: HopPaths, radial: IntArray, start_km: FloatArray, direction: int
) -> ComplexArray:
    """The median ground over the stretch before an antenna."""
    at_km = start_km[:, None] + direction * _FOREGROUND_KM * np.linspace(0.05, 0.95, 9)
    found = paths.permittivity[paths.radials.section_at(radial[:, None], at_km)]
    return np.take_along_axis(found, np.argsort(found.imag, axis=1)[:, 4:5], axis=1)[:, 0]


def _reflection_limits(waves: Sequence[_Hops], sunspots: float) -> list[Limit]:
    """Where a wave that counts is reflected outside the Recommendation's data."""
    sizes = np.abs([wave.field for wave in waves])
    counts: BoolArray = sizes >= _NOTABLE_SHARE * sizes.max(axis=0)
    khz = np.array([wave.effective_khz for wave in waves])
    is_sun_high = np.array([wave.cos_zenith for wave in waves]) > HIGHEST_COS_ZENITH
    low, high = EFFECTIVE_KHZ
    limits = [
        Limit.where(
            tr(
                "The sun is higher than P.684's reflection data go (cos χ = {cosine:g}), so the "
                "sky wave may be much too weak.",
                cosine=HIGHEST_COS_ZENITH,
            ),
            np.asarray((counts & is_sun_high).any(axis=0)),
        ),
        Limit.where(
            tr(
                "The reflection data are for f·cos i from {low:g} to {high:g} kHz, and their last "
                "value is used.",
                low=low,
                high=high,
            ),
            np.asarray((counts & ((khz < low) | (khz > high))).any(axis=0)),
        ),
    ]
    if sunspots > MOST_SUNSPOTS:
        message = tr(
            "P.684's reflection data end at a sunspot number of {most}.", most=MOST_SUNSPOTS
        )
        limits.append(Limit.everywhere(message))
    return limits


def _band_limits(frequency_khz: float) -> list[Limit]:
    if frequency_khz > 150:
        return [
            Limit.everywhere(
                tr("The wave-hop method is for up to 150 kHz, and waveguide for up to 60 kHz.")
            )
        ]
    if frequency_khz < 30:
        return [
            Limit(
                tr("Below 30 kHz and beyond 1000 km, use waveguide and not wave hops."),
                farthest_km=1000,
            )
        ]
    if frequency_khz < 60:
        message = tr(
            "P.684 gives wave hops for 60 kHz and up. Below that and beyond 1000 km, use waveguide: "
            "the two can differ by 30 dB."
        )
        return [Limit(message, farthest_km=1000)]
    if frequency_khz == 60:
        message = tr(
            "Up to 60 kHz and beyond 4000 km, check with waveguide: the two can differ by 30 dB."
        )
        return [Limit(message, farthest_km=4000)]
    return []
