"""A uniform stretch of the waveguide, and its permittivity against height."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import ComplexArray, FloatArray
from ...constants import EARTH_RADIUS_M, VACUUM_PERMITTIVITY_F_M
from ...errors import check_range
from ...ground.types import Ground
from ...language import tr
from .ionosphere import DAY_HPRIME_KM, NIGHT_HPRIME_KM, Profiles, exponential

_CHARGE_C, _MASS_KG = 1.602176634e-19, 9.1093837e-31
# That of a molecule of oxygen, in electrons' masses.
_ION_MASS = 58_000
# As in LWPC, the earth's curvature is a refractive index that grows with height. It is 1 at this
# height, which halves its error; S is then carried to the ground.
REFERENCE_KM = 50.0
CURVATURE_KM = 2000 / EARTH_RADIUS_M


@dataclass(frozen=True)
class Medium:
    """The azimuth is the path's, east of magnetic north.

    With `profiles`, H′ only says how dark it is: 74 km is day, and 87 night.
    """

    mag_azimuth_deg: float
    dip_deg: float
    b_ut: float
    ground: Ground
    beta_per_km: float
    hprime_km: float
    profiles: Profiles | None = None

    def __post_init__(self) -> None:
        check_range(tr("Magnetic azimuth"), self.mag_azimuth_deg, -360, 360, tr("degrees"))
        check_range(tr("Dip"), self.dip_deg, -90, 90, tr("degrees"))
        name = tr("Geomagnetic field")
        check_range(name, self.b_ut, 0, 100, "µT", tr("It is in µT: 50 000 nT is 50."))
        if self.b_ut:
            check_range(name, self.b_ut, 1, 100, "µT", tr("It is in µT: 0.5 gauss is 50."))
        check_ionosphere(self.beta_per_km, self.hprime_km)

    def _species(
        self, frequency_khz: float, height_km: FloatArray
    ) -> Iterator[tuple[FloatArray, ComplexArray, float]]:
        """Appleton's X, U and Y for the electrons, and for any ions."""
        if self.profiles:
            darkness = float(np.interp(self.hprime_km, (DAY_HPRIME_KM, NIGHT_HPRIME_KM), (0, 1)))
            found = self.profiles.at(darkness, height_km)
        else:
            found = exponential(self.beta_per_km, self.hprime_km, height_km)
        omega = 2000 * math.pi * frequency_khz
        x = 1e6 * _CHARGE_C**2 / (VACUUM_PERMITTIVITY_F_M * _MASS_KG * omega**2)
        y = _CHARGE_C * self.b_ut * 1e-6 / (_MASS_KG * omega)
        yield x * found.electrons, 1 - 1j * found.electron_collisions / omega, y
        for ions, sign in ((found.positive, -1), (found.negative, 1)):
            if ions is not None and found.ion_collisions is not None:
                yield (
                    x * ions / _ION_MASS,
                    1 - 1j * found.ion_collisions / omega,
                    sign * y / _ION_MASS,
                )

    def whistler_index_squared(self, frequency_khz: float, height_km: FloatArray) -> FloatArray:
        """Roughly, of the shortest wave that goes up."""
        steepness = max(abs(math.sin(math.radians(self.dip_deg))), 0.15)
        species = self._species(frequency_khz, height_km)
        return np.asarray(1 + sum(x / (np.abs(u) + abs(y) * steepness) for x, u, y in species))

    def vertical_permittivity(self, frequency_khz: float, height_km: FloatArray) -> ComplexArray:
        """The tensor's last element, near whose zeros the fields change fastest."""
        sine = math.sin(math.radians(self.dip_deg))
        species = self._species(frequency_khz, height_km)
        return np.asarray(
            1 - sum(x * (u * u - (y * sine) ** 2) / (u * (u * u - y * y)) for x, u, y in species)
        )

    def permittivity(self, frequency_khz: float, height_km: FloatArray) -> ComplexArray:
        """The tensor at each height, with x along the path, y to its left and z up."""
        dip, azimuth = math.radians(self.dip_deg), math.radians(self.mag_azimuth_deg)
        bx, by, bz = (
            math.cos(dip) * math.cos(azimuth),
            math.cos(dip) * math.sin(azimuth),
            -math.sin(dip),
        )
        along, round_ = (
            np.outer((bx, by, bz), (bx, by, bz)),
            np.array([[0, bz, -by], [-bz, 0, bx], [by, -bx, 0]]),
        )
        across = 1 + CURVATURE_KM * (height_km - REFERENCE_KM) + 0j
        hall = parallel = np.zeros_like(across)
        for x, u, y in self._species(frequency_khz, height_km):
            share = x / (u * u - y * y)
            across, hall, parallel = (
                across - share * u,
                hall - 1j * share * y,
                parallel + share * y * y / u,
            )
        parts = np.stack([across, hall, parallel], axis=-1)
        return np.asarray(parts @ np.reshape([np.eye(3), round_, along], (3, 9))).reshape(-1, 3, 3)


def check_ionosphere(beta_per_km: float, hprime_km: float) -> None:
    check_range("β", beta_per_km, 0.2, 2, tr("per km"))
    check_range("H′", hprime_km, 50, 100, "km")
