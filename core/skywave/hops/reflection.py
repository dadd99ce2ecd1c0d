"""Where and how well the ionosphere reflects a wave hop (ITU-R P.684, sections 2.3.2 and 2.3.5)."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.chebyshev import chebval2d

from ...arrays import FloatArray
from ...earth.sun import subsolar_point, zenith_degrees

_PEAK_KM, _THINNEST_KM, _THICKEST_KM, _BASE_MHZ = 100.0, 10.0, 30.0, 0.01

# Our least-squares fit, to 0.9 dB rms, of the coefficients that N. Wakai tabulated for P.684's
# figures. They are Chebyshev series in log(f·cos i) and cos χ: at medium activity, and the
# change to maximum.
_MEDIUM_DB = (
    (-26.56, -19.14, -3.21, -0.77, -0.98, -0.35),
    (-19.97, -15.66, 0.33, 1.23, -0.31, -0.18),
    (1.62, 3.68, 4.14, 2.88, 0.92, 0.27),
    (2.95, 2.62, 1.14, 0.7, 0.14, -0.03),
    (-0.9, -1.39, -0.78, -0.74, -0.53, -0.25),
    (-0.21, 0.06, 0.27, -0.03, -0.07, 0.03),
)
_ACTIVITY_DB = ((0.09, -0.23, -0.15), (-1.71, -0.51, 0.2), (-1.74, 0.03, 0.78), (-0.42, 0.64, 0.35))
# The middles of P.684's three classes of sunspot number.
_SUNSPOTS = (12.5, 50, 112.5)
# Where P.684's data end (section 2.3.5). The highest sun is that of a summer noon in Canada.
EFFECTIVE_KHZ, HIGHEST_COS_ZENITH, MOST_SUNSPOTS = (5, 500), 0.93, 150


def reflection_db(effective_khz: FloatArray, cos_zenith: FloatArray, sunspots: float) -> FloatArray:
    """For f·cos i from 5 to 500 kHz; the ends hold beyond."""
    u, v = np.broadcast_arrays(
        np.log10(np.clip(effective_khz, *EFFECTIVE_KHZ) / 50),
        (np.maximum(cos_zenith, -0.5) - 0.25) / 0.75,
    )
    activity = np.interp(sunspots, _SUNSPOTS, (-1, 0, 1))
    return np.asarray(chebval2d(u, v, _MEDIUM_DB) + activity * chebval2d(u, v, _ACTIVITY_DB))


def reflection_height_km(
    frequency_khz: float, points: FloatArray, days: FloatArray, sunspots: float
) -> FloatArray:
    """In a parabolic layer that is thickest under a high sun: equations 15 to 17."""
    flux = 63.7 + 0.728 * sunspots + 0.00089 * sunspots**2
    latitude = points[..., 1]
    noon = np.abs(latitude - np.degrees(subsolar_point(days)[1]))
    now = _critical_mhz(latitude, noon, zenith_degrees(points, days), flux)
    highest, lowest = (
        _critical_mhz(latitude, noon, zenith, flux) for zenith in (noon, 180 + 0 * noon)
    )
    # The Recommendation says "for cos χ = 0", which would put the layer at 40 km: χ = 0 is meant.
    overhead = _critical_mhz(latitude, 0 * noon, 0 * noon, flux)
    at_noon_km = _THICKEST_KM - (_THICKEST_KM - _THINNEST_KM) * np.maximum(
        overhead - highest, 0
    ) / (overhead - lowest)
    thickness_km = at_noon_km - (at_noon_km - _THINNEST_KM) * (highest - now) / np.maximum(
        highest - lowest, 1e-9
    )
    return _PEAK_KM - thickness_km * np.sqrt(
        np.clip(1 - (frequency_khz / 1000 - _BASE_MHZ) / now, 0, 1)
    )


def _critical_mhz(
    latitude: FloatArray, noon: FloatArray, zenith: FloatArray, flux: float
) -> FloatArray:
    """foE by ITU-R P.1239, with dusk taken as the mirror of dawn."""
    cosine, is_low = np.cos(np.radians(latitude)), np.abs(latitude) < 32
    season = np.cos(np.radians(np.minimum(noon, 80))) ** np.where(
        is_low, 1.92 * cosine - 1.93, 0.11 - 0.49 * cosine
    )
    place = np.where(is_low, 23 + 116 * cosine, 92 + 35 * cosine)
    power, lit = np.where(np.abs(latitude) <= 12, 1.31, 1.2), np.minimum(zenith, 90)
    by_day = np.cos(np.radians(lit - np.where(lit > 73, 6.27e-13 * (lit - 50) ** 8, 0))) ** power
    sun = np.where(zenith < 90, by_day, 0.072**power * np.exp(25.2 - 0.28 * zenith))
    return (
        np.maximum(
            (1 + 0.0094 * (flux - 66)) * season * place * sun, 0.004 * (1 + 0.021 * flux) ** 2
        )
        ** 0.25
    )
