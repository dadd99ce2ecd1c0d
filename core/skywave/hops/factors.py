"""What the earth's curvature and conductivity do to a wave hop, from theory and not from figures."""

from __future__ import annotations

import math
from functools import cache

import numpy as np
from scipy.special import airy, hankel2e

from ...arrays import ComplexArray, FloatArray
from ...constants import EARTH_RADIUS_M

# More than this far above the horizon in Fock's units, the earth is as good as flat.
_LIT = 3.0
# Deeper in the shadow than this, nothing arrives.
_DARK = 12.0


def focusing(wavenumber_km: float, hop_km: FloatArray, height_km: FloatArray) -> FloatArray:
    """The concave ionosphere's gain, with Wait's correction, which keeps it finite at the horizon.

    It is the mirror's true curvature that focuses, so the earth's radius is the true one.
    """
    radius_km = EARTH_RADIUS_M / 1000
    ratio = 1 + height_km / radius_km
    # Beyond the horizon it keeps the value that it has there.
    half = np.minimum(hop_km / (2 * radius_km), (1 - 1e-4) * np.arccos(1 / ratio))
    rise = ratio * np.cos(half) - 1
    optical = ratio * np.sqrt((ratio - np.cos(half)) / (rise * np.cos(half)))
    tangent = rise / (ratio * np.sin(half))
    z = np.minimum(wavenumber_km * radius_km / 3 * tangent**3 / np.sqrt(1 + tangent**2), 1e6)
    return optical * np.sqrt(np.pi * z / 2) * np.abs(hankel2e(1 / 3, z))


def ground_reflection(permittivity: ComplexArray | complex, elevation: FloatArray) -> ComplexArray:
    """Fresnel's coefficient for vertical polarisation (equation 18)."""
    steep, root = permittivity * np.sin(elevation), np.sqrt(permittivity - np.cos(elevation) ** 2)
    return np.asarray((steep - root) / (steep + root))


def antenna_factor(
    wavenumber_km: float,
    permittivity: ComplexArray | complex,
    elevation: FloatArray,
    radius_km: float,
) -> FloatArray:
    """A ground antenna's field against that over a perfect plane, by Fock's integral."""
    nu = (wavenumber_km * radius_km / 2) ** (1 / 3)
    q, x = -1j * nu * np.sqrt(permittivity - 1) / permittivity, -nu * elevation
    result = np.abs(1 + ground_reflection(permittivity, np.maximum(elevation, 0))) / 2
    near = (x > -_LIT) & (x < _DARK)
    t, weights, w, slope = _contour()
    grounds, which = np.unique(np.broadcast_to(q, x.shape)[near], return_inverse=True)
    kernels = weights / (slope - np.outer(grounds, w))
    fock = np.einsum("ij,ij->i", np.exp(np.outer(x[near], -1j * t)), kernels[which])
    result[near] = np.abs(fock) / (2 * math.sqrt(math.pi))
    result[x >= _DARK] = 0
    return result


@cache
def _contour() -> tuple[ComplexArray, ComplexArray, ComplexArray, ComplexArray]:
    """Nodes and weights in from ∞·exp(−2πj/3) and out along the real axis; Fock's w and w′ there."""
    nodes, weights = np.polynomial.legendre.leggauss(110)
    inward, outward = 32 * np.exp(-2j * np.pi / 3), 12
    t = np.outer([inward, outward], (nodes + 1) / 2).ravel().astype(complex)
    ai, ai_slope, bi, bi_slope = airy(t)
    w, slope = math.sqrt(math.pi) * (bi - 1j * ai), math.sqrt(math.pi) * (bi_slope - 1j * ai_slope)
    return t, np.outer([-inward, outward], weights / 2).ravel().astype(complex), w, slope
