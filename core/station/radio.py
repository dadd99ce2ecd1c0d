"""The transmitter, the antennas, the model and the reception: everything but the path."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field
from enum import IntEnum
from functools import cached_property, lru_cache
from numbers import Integral

import numpy as np

from ..arrays import ComplexArray, FloatArray
from ..conditions import Conditions, Polarization
from ..constants import (
    DB_PER_NEPER,
    FREE_SPACE_OHM,
    LIGHT_SPEED_M_S,
    MAX_DISTANCE_KM,
    MIN_DISTANCE_KM,
    MONOPOLE_GAIN_DBI,
    REFERENCE_FIELD_DBUVM,
)
from ..errors import InputError, check_range, no_progress
from ..ground.types import SEA
from ..language import tr
from ..smooth_earth.models import Model, Query, native_model
from .reception import Corrections, Reception
from .tower import TALLEST_USEFUL_DEG, Tower

MIN_POWER_KW, MAX_POWER_KW = 1e-12, 100_000
# P.368: the basic transmission loss is this, plus 20·log(f/MHz), less the field for 1 kW.
_LOSS_CONSTANT_DB = 142.0
_SEA_NODES_KM = np.geomspace(MIN_DISTANCE_KM, MAX_DISTANCE_KM, 1051)


class MixedMethod(IntEnum):
    MILLINGTON = 0
    EQUIVALENT_DISTANCE = 1


@dataclass(frozen=True)
class Radio:
    """The Radio parameters of the algorithms, under the same names in lower case.

    `power_kw` is radiated power: with the default gain it is the e.m.r.p. A `mast_height_m`
    gives the gain in place of `antenna_gain_dbi`.
    """

    frequency_khz: float
    power_kw: float = 1.0
    antenna_gain_dbi: float = MONOPOLE_GAIN_DBI
    tx_height_m: float = 0.0
    rx_height_m: float = 0.0
    polarization: int = Polarization.VERTICAL
    model: int | Model = 0
    refractivity: float = 315.0
    scale_height_km: float = 7.35
    near_field: bool = False
    reception: Reception = field(default_factory=Reception)
    mast_height_m: float | None = None
    mixed_method: int = MixedMethod.MILLINGTON

    def __post_init__(self) -> None:
        if self.polarization not in tuple(Polarization):
            raise InputError(
                tr(
                    "Polarization {polarization!r} is neither 0 (vertical) nor 1 (horizontal).",
                    polarization=self.polarization,
                )
            )
        self.engine.check(self.conditions)
        if self.reception.wind_speed_ms and not self.engine.takes_impedance:
            raise InputError(
                tr(
                    "Model {number} cannot take a rough sea; models 0 to 2 can.",
                    number=self.engine.number,
                )
            )
        check_power(self.power_kw)
        check_range(tr("Antenna gain"), self.antenna_gain_dbi, -100, 60, "dBi")
        check_range(tr("Mixed-path method"), self.mixed_method, 0, len(MixedMethod) - 1)
        if self.mast_height_m is not None:
            check_range(tr("Mast height"), self.mast_height_m, 1, 1000, "m")
            if self.antenna_gain_dbi != MONOPOLE_GAIN_DBI:
                raise InputError(
                    tr("MAST_HEIGHT_M sets the gain, so leave ANTENNA_GAIN_DBI at its 4.77.")
                )

    @classmethod
    def of(cls, conditions: Conditions, model: Model) -> Radio:
        """P.368's reference transmitter in these conditions."""
        return cls(**asdict(conditions), model=model)

    @cached_property
    def engine(self) -> Model:
        return (
            native_model(int(self.model)) if isinstance(self.model, (int, Integral)) else self.model
        )

    @cached_property
    def conditions(self) -> Conditions:
        return Conditions(
            float(self.frequency_khz),
            float(self.tx_height_m),
            float(self.rx_height_m),
            Polarization(self.polarization),
            float(self.refractivity),
            float(self.scale_height_km),
        )

    @cached_property
    def mast(self) -> Tower | None:
        if self.mast_height_m is None:
            return None
        return Tower(360 * self.mast_height_m / self.conditions.wavelength_m)

    @property
    def mast_doubt(self) -> str:
        if not self.mast or self.mast.height_deg <= TALLEST_USEFUL_DEG:
            return ""
        return tr(
            "The mast is {share:.2f} of a wavelength high. Beyond 0.64 it sends most of its power "
            "to the sky, and its gain along the ground is unsure.",
            share=self.mast.height_deg / 360,
        )

    @property
    def gain_dbi(self) -> float:
        return self.mast.gain_dbi if self.mast else self.antenna_gain_dbi

    @property
    def level_db(self) -> float:
        """How far its field lies above that of P.368's 1 kW short monopole."""
        return 10 * math.log10(self.power_kw) + self.gain_dbi - MONOPOLE_GAIN_DBI

    @cached_property
    def corrections(self) -> Corrections:
        return self.reception.corrections(self.frequency_khz)

    def with_near_field(self, distance_km: FloatArray, log_w: ComplexArray) -> ComplexArray:
        """ln W with a monopole's induction and static terms, if they are asked for."""
        if not self.near_field:
            return log_w
        kr = self._radians(distance_km)
        return np.asarray(log_w + np.log(1 - 1j / kr - 1 / kr**2))

    def _radians(self, distance_km: FloatArray) -> FloatArray:
        rise_m = self.tx_height_m - self.rx_height_m
        return np.asarray(self.conditions.wavenumber * np.hypot(1000 * distance_km, rise_m))

    def magnetic_dbuam(self, distance_km: FloatArray, field_dbuvm: FloatArray) -> FloatArray:
        """The field across the path (Handbook equations 12, 26 and 27); NaN for a horizontal wave."""
        if not self.conditions.vertical:
            return np.full(field_dbuvm.shape, np.nan)
        kr = self._radians(distance_km)
        ratio = (1 - 1j / kr) / (1 - 1j / kr - 1 / kr**2) if self.near_field else 1
        return np.asarray(field_dbuvm + 20 * np.log10(np.abs(ratio) / FREE_SPACE_OHM))

    def primary_us(self, distance_km: FloatArray) -> FloatArray:
        """The travel time of a wave in the air at the surface (Handbook section 19.1)."""
        return (1 + 1e-6 * self.refractivity) * distance_km * 1e9 / LIGHT_SPEED_M_S

    @cached_property
    def _sea_curve(self) -> FloatArray:
        # Stations that differ only in power share one curve.
        return _over_sea(Radio.of(self.conditions, self.engine))

    def land_loss_db(self, distance_km: FloatArray, log_w: ComplexArray) -> FloatArray:
        """How far a field lies under that over a calm sea. `log_w` is as with_near_field gives it."""
        sea = np.interp(distance_km, _SEA_NODES_KM, self._sea_curve)
        return DB_PER_NEPER * (self.with_near_field(distance_km, sea + 0j) - log_w).real

    def season_db(self, distance_km: FloatArray, log_w: ComplexArray) -> FloatArray:
        """The part of field_dbuvm that is the season's."""
        if not self.reception.season:
            return np.zeros(distance_km.shape)
        return self.corrections.season_at(self.land_loss_db(distance_km, log_w))

    def field_dbuvm(self, distance_km: FloatArray, log_w: ComplexArray) -> FloatArray:
        result = np.log(distance_km)
        result -= log_w.real
        result *= -DB_PER_NEPER
        result += REFERENCE_FIELD_DBUVM + self.level_db + self.corrections.local_db
        if self.reception.season:
            result += self.season_db(distance_km, log_w)
        return result

    def loss_db(self, field_dbuvm: FloatArray, season_db: FloatArray | float = 0.0) -> FloatArray:
        """Basic transmission loss, which depends on neither power, gain, place nor season."""
        return basic_loss_db(
            self.frequency_khz, field_dbuvm - self.level_db - self.corrections.local_db - season_db
        )

    def delay_us(self, log_w: ComplexArray) -> FloatArray:
        """Secondary phase delay: the lag behind a wave that travels in the air at the surface."""
        return np.asarray(-log_w.imag * 1000 / (2 * math.pi * self.frequency_khz))


def check_power(power_kw: float, with_hint: bool = True) -> None:
    """Refuse a power out of range, and say if it seems to be in watts."""
    in_watts = with_hint and power_kw > MAX_POWER_KW
    hint = tr("If it is in W, enter {power_kw:g}.", power_kw=power_kw / 1000) if in_watts else ""
    check_range(tr("Power"), power_kw, MIN_POWER_KW, MAX_POWER_KW, "kW", hint)


@lru_cache(maxsize=256)
def _over_sea(radio: Radio) -> FloatArray:
    """ln |W| at _SEA_NODES_KM, bridged where the model gives none."""
    (log_w,) = radio.engine.log_attenuation(
        [Query(radio.conditions, SEA, _SEA_NODES_KM, exact=False)], no_progress
    )
    known = np.isfinite(log_w.real)
    return np.interp(
        _SEA_NODES_KM, np.append(0, _SEA_NODES_KM[known]), np.append(0, log_w.real[known])
    )


def millivolts_per_metre(field_dbuvm: FloatArray) -> FloatArray:
    return np.asarray(10 ** (field_dbuvm / 20 - 3))


def basic_loss_db(frequency_khz: float, field_dbuvm: FloatArray) -> FloatArray:
    """Basic transmission loss, from the field of 1 kW in a short monopole."""
    return _LOSS_CONSTANT_DB + 20 * math.log10(frequency_khz / 1000) - field_dbuvm
