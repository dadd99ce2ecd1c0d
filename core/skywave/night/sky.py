"""The sky wave in the middle of the night, at LF and MF: after ITU-R P.1147, and by 47 CFR 73.190."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray
from ...earth import geodesy
from ...earth.geomagnetism import magnetic_angles
from ...errors import check_range
from ...language import tr
from ...smooth_earth.validity import Limit
from ...station.station import Station


class SkyMethod(IntEnum):
    ITU = 0
    FCC = 1


SKY_METHOD_NAMES = {
    SkyMethod.ITU: tr("After ITU-R P.1147"),
    SkyMethod.FCC: tr("By 47 CFR 73.190"),
}
NO_SEA_GAIN = tr(
    "The sea gain is left out: where a path starts or ends at a coast, the sky wave can be up to "
    "10 dB stronger."
)
# A ground wave and a median sky wave this close make each other fade.
FADING_DB = 6.0
NEAREST_KM, FARTHEST_KM = 50.0, 12_000.0

_BANDS_KHZ = {SkyMethod.ITU: (150, 1700), SkyMethod.FCC: (535, 1705)}
_LF_KHZ = 300
_GEOMAGNETIC_POLE = geodesy.unit_vectors(np.array([-69.0, 78.5]))
_HIGHEST_LATITUDE, _HALVED_KM, _STEEP_DIP = 60.0, 3000.0, 45.0
# Nowhere beyond these latitudes is the dip under 45°.
_SHALLOW_LATITUDES = (-55.0, 40.0)
_SHORTEST_DEGREE_KM = 110.5
# 73.190(d): the median's angle of departure, and the two between which the 10% field's lies.
_MEDIAN_K, _TENTH_K = 0.00752, np.linspace(0.00565, 0.00938, 9)
# West, south, east and north.
_EUROPE = (-12, 35, 45, 72)


class NightWave(NamedTuple):
    median_dbuvm: FloatArray
    # Exceeded for a tenth of the time.
    tenth_dbuvm: FloatArray
    elevation_deg: FloatArray
    # Of the midpoint, held within ±60°.
    geomagnetic_deg: FloatArray


@dataclass(frozen=True)
class NightSky:
    method: SkyMethod = SkyMethod.ITU
    sunspots: float = 0.0

    def __post_init__(self) -> None:
        check_range(tr("Sunspot number"), self.sunspots, 0, 300)

    @property
    def description(self) -> str:
        if self.method == SkyMethod.FCC:
            return tr("The night's sky wave is by 47 CFR 73.190.")
        return tr(
            "The night's sky wave is after ITU-R P.1147, for a sunspot number of {sunspots:g}.",
            sunspots=self.sunspots,
        )

    def wave(self, station: Station, azimuth: FloatArray, distance_km: FloatArray) -> NightWave:
        """At the ends of paths. The two arrays have one shape."""
        slant_km = np.hypot(distance_km, 200)
        middle = geodesy.forward(station.point, azimuth, distance_km / 2)
        latitude, elevation = _geomagnetic_deg(middle), _departure_deg(distance_km, _MEDIAN_K)
        spread = station.radio.level_db - 20 * np.log10(slant_km)
        gain_db = station.antenna.gain_db(azimuth, elevation)
        tenth_db = np.clip(0.2 * np.abs(latitude) - 2, 6, 10)

        if self.method == SkyMethod.FCC:
            # Its 97.5 is for 100 mV/m, and the level is over 300.
            field = (
                97.5 + 20 * np.log10(3) + spread - _loss_factor(latitude) * np.sqrt(slant_km / 1000)
            )
            angles = _departure_deg(distance_km[..., None], _TENTH_K)
            greatest_db = station.antenna.gain_db(azimuth[..., None], angles).max(axis=-1)
            return NightWave(field + gain_db, field + greatest_db + tenth_db, elevation, latitude)

        factor, solar = _loss_factor(latitude), _solar_factor(middle, latitude)
        if (far := distance_km > _HALVED_KM).any():
            shares = np.array([[0.25], [0.75]])
            halves = geodesy.forward(station.point, azimuth[far], shares * distance_km[far])
            factor[far] = _loss_factor(_geomagnetic_deg(halves)).mean(axis=0)
            solar[far] = _solar_factor(halves, _geomagnetic_deg(halves)).mean(axis=0)
        field = spread + gain_db - factor * np.sqrt(slant_km / 1000)
        if station.radio.frequency_khz < _LF_KHZ:
            return NightWave(field + 110.2, field + 110.2 + 6.5, elevation, latitude)
        field += 107 - solar * (self.sunspots / 100) * (slant_km / 1000)
        field -= _coupling_loss_db(station.point, azimuth, distance_km)
        return NightWave(field, field + tenth_db, elevation, latitude)

    def band_warning(self, frequency_khz: float) -> str:
        low, high = _BANDS_KHZ[self.method]
        if low <= frequency_khz <= high:
            return ""
        return tr(
            "This method's sky wave is for {low} to {high} kHz, and is not to be trusted outside.",
            low=low,
            high=high,
        )

    def limits(self, frequency_khz: float) -> list[Limit]:
        message = tr(
            "The night's sky wave is for {nearest:g} to {farthest:g} km.",
            nearest=NEAREST_KM,
            farthest=FARTHEST_KM,
        )
        doubt = self.band_warning(frequency_khz)
        return [
            Limit(message, NEAREST_KM, FARTHEST_KM),
            *([Limit.everywhere(doubt)] if doubt else []),
        ]


def _geomagnetic_deg(points: FloatArray) -> FloatArray:
    sine = np.clip(geodesy.unit_vectors(points) @ _GEOMAGNETIC_POLE, -1, 1)
    return np.clip(np.degrees(np.arcsin(sine)), -_HIGHEST_LATITUDE, _HIGHEST_LATITUDE)


def _loss_factor(latitude: FloatArray) -> FloatArray:
    return 2 * np.pi + 4.95 * np.tan(np.radians(latitude)) ** 2


def _solar_factor(points: FloatArray, latitude: FloatArray) -> FloatArray:
    west, south, east, north = _EUROPE
    x, y = points[..., 0], points[..., 1]
    in_europe = (x > west) & (x < east) & (y > south) & (y < north)
    return np.where(np.abs(latitude) > 45, np.where(in_europe, 1, (np.abs(latitude) - 45) / 3), 0)


def _departure_deg(distance_km: FloatArray, k: FloatArray | float) -> FloatArray:
    """Beyond one hop's reach it is along the ground."""
    x = np.radians(distance_km / 444.54)
    return np.maximum(np.degrees(np.arctan2(k, np.tan(x)) - x), 0)


def _coupling_loss_db(
    start: FloatArray, azimuth: FloatArray, distance_km: FloatArray
) -> FloatArray:
    """Near the magnetic equator, a path from east to west couples badly at each end."""
    loss_db = np.zeros(azimuth.shape)
    if start[1] - distance_km.max(initial=0) / _SHORTEST_DEGREE_KM > _SHALLOW_LATITUDES[1]:
        return loss_db
    ends = geodesy.forward(start, azimuth, distance_km)
    if _SHALLOW_LATITUDES[0] < start[1] < _SHALLOW_LATITUDES[1]:
        loss_db += _one_end_db(start, azimuth)
    low = (ends[..., 1] > _SHALLOW_LATITUDES[0]) & (ends[..., 1] < _SHALLOW_LATITUDES[1])
    if low.any():
        loss_db[low] += _one_end_db(ends[low], geodesy.inverse(ends[low], start)[1])
    return loss_db


def _one_end_db(points: FloatArray, azimuth: FloatArray) -> FloatArray:
    declination, dip = magnetic_angles(points)
    from_east_west = (azimuth - declination) % 180 - 90
    loss_db = 180 / np.sqrt(36 + from_east_west**2 + dip**2) - 2
    return np.where(np.abs(dip) < _STEEP_DIP, np.maximum(loss_db, 0), 0)
