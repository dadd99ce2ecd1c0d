"""Cuts a real path at a given time into the waveguide's segments."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline

from ...arrays import FloatArray, IntArray, is_new
from ...earth import geodesy
from ...earth.geomagnetism import geomagnetic_field
from ...earth.route import Route
from ...earth.sun import days_of, zenith_degrees
from ...ground.sections import Section
from ...ground.types import Ground
from .ionosphere import DAY_BETA, DAY_HPRIME_KM, NIGHT_HPRIME_KM, Profiles
from .medium import Medium, check_ionosphere
from .mode_sum import Segment

_STEP_KM, _MAGNETIC_STEP_KM = 20.0, 400.0
# A new magnetic zone begins when the field has turned this far against the path. By day the wave
# turns back where collisions hide the field, and at night it depends on it most where it is level.
_DAY_ZONE_DEGREES, _NIGHT_ZONE_DEGREES, _LEVEL_ZONE_DEGREES = 10.0, 4.0, 2.0
_LEVEL_DIP_DEGREES = 30.0
# A map's radials share the fields of a lattice: this much wider than a zone, and so many µT apart.
_LATTICE_ZONES, _LATTICE_UT = 1.6, 8.0
# With more kinds of ground than this, conductivity is rounded to steps of this much in log₁₀.
_MAX_GROUNDS, _LOG_STEP = 12, 0.25
# Grounds whose surface impedances differ by less than this share are one ground to the wave.
_SAME_IMPEDANCE = 0.03

# Table 3 of ITU-R P.684: the seven steps from day to night, and those that the polar cap allows.
_HPRIME_KM = (DAY_HPRIME_KM, 76.2, 78.3, 80.5, 82.7, 84.4, NIGHT_HPRIME_KM)
_ZENITH_DEGREES = (90.0, 91.8, 93.6, 95.4, 97.2, 99.0)
_POLAR_DIP_DEGREES = (70.0, 72.0, 74.0)
_DARKEST = len(_ZENITH_DEGREES)


@dataclass(frozen=True)
class Ionosphere:
    """The day's exponential profile; or, in place of all the exponential ones, the user's own."""

    day_beta: float = DAY_BETA
    day_hprime_km: float = DAY_HPRIME_KM
    profiles: Profiles | None = None

    def __post_init__(self) -> None:
        check_ionosphere(self.day_beta, self.day_hprime_km)

    def at(self, frequency_khz: float, zenith_deg: float, dip_deg: float) -> tuple[float, float]:
        """β and H′. By night β runs from 0.3 at 10 kHz to 0.8 at 60 kHz."""
        by_sun, step = _steps(np.array(zenith_deg), np.array(dip_deg))
        night_beta = float(np.interp(frequency_khz, (10, 60), (0.3, 0.8)))
        beta, hprime_km = (
            DAY_BETA + (night_beta - DAY_BETA) * int(step) / _DARKEST,
            _HPRIME_KM[step],
        )
        # The user's own day fades with the sun, and so is gone from the polar night too.
        daylight = 0 if self.profiles else 1 - int(by_sun) / _DARKEST
        return (
            beta + daylight * (self.day_beta - DAY_BETA),
            hprime_km + daylight * (self.day_hprime_km - DAY_HPRIME_KM),
        )


def _steps(zenith_deg: FloatArray, dip_deg: FloatArray) -> tuple[IntArray, IntArray]:
    """Of table 3: by the sun alone, and with the polar cap."""
    by_sun = np.searchsorted(_ZENITH_DEGREES, zenith_deg)
    return by_sun, np.minimum(
        by_sun, _DARKEST - np.searchsorted(_POLAR_DIP_DEGREES, np.abs(dip_deg))
    )


@dataclass(frozen=True)
class GuidePath:
    """A path in steps of 20 km. `on_lattice` rounds its magnetic field, so that paths share modes."""

    frequency_khz: float
    route: Route
    sections: Sequence[Section]
    ionosphere: Ionosphere
    year: float
    on_lattice: bool = False

    @cached_property
    def _edges_km(self) -> FloatArray:
        return np.linspace(0, self.route.length_km, math.ceil(self.route.length_km / _STEP_KM) + 1)

    @cached_property
    def _middles_km(self) -> FloatArray:
        return (self._edges_km[:-1] + self._edges_km[1:]) / 2

    @cached_property
    def _points(self) -> FloatArray:
        return self.route.points_at(self._middles_km)

    @cached_property
    def _grounds(self) -> tuple[list[Ground], IntArray]:
        """The different ones, and which is each step's."""
        ends_km = np.cumsum([section.length_km for section in self.sections])
        own = np.searchsorted(ends_km[:-1], self._middles_km)
        grounds = [self.sections[index].ground for index in own]
        if len(set(grounds)) > _MAX_GROUNDS:
            grounds = [_rounded(ground) for ground in grounds]
        kinds = list(dict.fromkeys(grounds))
        roots = np.array([one.complex_permittivity(self.frequency_khz) for one in kinds]) ** 0.5
        alike = np.abs(roots[:, None] / roots - 1) < _SAME_IMPEDANCE
        numbers = dict(zip(kinds, alike.argmax(axis=1)))
        return kinds, np.array([numbers[ground] for ground in grounds])

    @cached_property
    def _field(self) -> tuple[FloatArray, str]:
        """Each step's, in µT: toward the path's end, to its left, and down. And any warning."""
        length_km = self.route.length_km
        sampled_km = np.linspace(0, length_km, math.ceil(length_km / _MAGNETIC_STEP_KM) + 2)
        points = self.route.points_at(sampled_km)
        ahead = geodesy.inverse(points, self.route.vertices[-1])[1]
        ahead[-1] = geodesy.inverse(points[-1], points[-2])[1] + 180
        found = geomagnetic_field(points, self.year)
        directions = geodesy.unit_vectors(
            np.column_stack([ahead - found.declination_deg, found.dip_deg])
        )
        spline = CubicSpline(sampled_km, directions * found.strength_ut[:, None])
        return spline(self._middles_km), found.warning

    @property
    def warning(self) -> str:
        return self._field[1]

    def segments(self, time: datetime) -> list[Segment]:
        field, (grounds, kind) = self._field[0], self._grounds
        zeniths, dips = zenith_degrees(self._points, days_of(time)), _angles(field)[1]
        by_sun, step = _steps(zeniths, dips)
        at_night = np.where(
            np.abs(dips) < _LEVEL_DIP_DEGREES, _LEVEL_ZONE_DEGREES, _NIGHT_ZONE_DEGREES
        )
        zone_deg = np.where(by_sun, at_night, _DAY_ZONE_DEGREES)
        if self.on_lattice:
            angles = _on_lattice(field, _LATTICE_ZONES * zone_deg)
        else:
            angles = _angles(_zone_means(field, zone_deg))
        magnetic = np.round(angles, 1).T

        changes = is_new(kind) | is_new(by_sun) | is_new(step)
        changes[1:] |= (magnetic[1:] != magnetic[:-1]).any(axis=1)
        segments: list[Segment] = []
        for index in np.flatnonzero(changes):
            azimuth, dip, strength = magnetic[index].tolist()
            beta, hprime_km = self.ionosphere.at(self.frequency_khz, zeniths[index], dips[index])
            medium = Medium(
                azimuth,
                dip,
                strength,
                grounds[kind[index]],
                beta,
                hprime_km,
                self.ionosphere.profiles,
            )
            if not segments or medium != segments[-1].medium:
                segments.append(Segment(float(self._edges_km[index]), medium))
        return segments


def year_of(time: datetime) -> float:
    return time.year + (time.timetuple().tm_yday - 1) / 366


def _angles(field: FloatArray) -> FloatArray:
    """The path's azimuth from magnetic north, the dip, and the strength."""
    x, y, down = field.T
    azimuth, dip = np.degrees([np.arctan2(y, x), np.arctan2(down, np.hypot(x, y))])
    return np.array([azimuth % 360, dip, np.linalg.norm(field, axis=1)])


def _zone_means(field: FloatArray, zone_deg: FloatArray) -> FloatArray:
    """For each step, the mean field of its zone."""
    directions, result, first = field / np.linalg.norm(field, axis=1)[:, None], field.copy(), 0
    while first < len(field):
        alike = directions[first:] @ directions[first] > np.cos(np.radians(zone_deg[first:]))
        size = int(np.argmin(np.append(alike, False)))
        result[first : first + size] = field[first : first + size].mean(axis=0)
        first += size
    return result


def _on_lattice(field: FloatArray, step_deg: FloatArray) -> FloatArray:
    azimuth, dip, strength = _angles(field)
    dip = np.clip(step_deg * np.round(dip / step_deg), -90, 90)
    turn_deg = 360 / np.maximum(np.round(360 * np.cos(np.radians(dip)) / step_deg), 1)
    azimuth = turn_deg * np.round(azimuth / turn_deg) % 360
    return np.array([azimuth, dip, _LATTICE_UT * np.round(strength / _LATTICE_UT)])


def _rounded(ground: Ground) -> Ground:
    if not ground.has_constants:
        return ground
    sigma = 10 ** (_LOG_STEP * round(math.log10(ground.conductivity) / _LOG_STEP))
    return Ground(sigma, max(2.0 ** round(math.log2(ground.permittivity)), 1))
