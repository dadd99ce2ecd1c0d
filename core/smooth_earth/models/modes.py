"""The residue series over a smooth sphere, with its modes from one small eigenproblem.

In Fock's units (ν = (ka/2)^⅓, x = νd/a, y = kz/ν) a mode solves f″ + (U(y) − t)·f = 0 with
f′(0) + q·f(0) = 0. Along the ray y = s·exp(−jπ/3) every mode decays, so a Galerkin basis on a
finite stretch of s finds them all with no root search. The basis's highest eigenvalues are not
true modes, but they act as a quadrature for the tail of the series, which lets the sum reach
far shorter distances than the true modes among them would.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import inv
from scipy.linalg.lapack import zgeev

from ...arrays import ComplexArray, FloatArray

_RAY = cmath.exp(-1j * math.pi / 3)
_DECAY_PER_T = -_RAY.imag

# The shortest x that the smallest basis sums to 0.02 dB.
SHORTEST_X = 0.02
# Inside the horizon of raised antennas the terms grow before they cancel; this is how far they may.
_MAX_GROWTH_NEPER = 9.0
# A term this far below the first is dropped.
_NEGLIGIBLE_NEPER = 24.0
_TRIAL_T = np.geomspace(0.5, 1e5, 120)


@dataclass(frozen=True)
class Profile:
    """U(y) = y + depth·(exp(−y/scale) − 1): the earth's curvature, less the bending of the air."""

    depth: float = 0.0
    scale: float = 1.0

    def __call__(self, y: Any) -> Any:
        return y + self.depth * np.expm1(-y / self.scale)


@dataclass(frozen=True)
class ModeSum:
    """The modes of one ground and pair of heights, least attenuated first."""

    eigenvalues: ComplexArray
    log_weights: ComplexArray

    def log_attenuation(self, x: FloatArray) -> ComplexArray:
        """ln W, without spherical spreading. Its phase is right to a multiple of 2π."""
        first = self.log_weights[0] - 1j * x * self.eigenvalues[0]
        exponents = np.multiply.outer(x, -1j * (self.eigenvalues - self.eigenvalues[0]))
        exponents += self.log_weights - self.log_weights[0]
        matter = exponents.real > -_NEGLIGIBLE_NEPER
        terms = np.exp(exponents, where=matter, out=np.zeros_like(exponents))
        total = first + np.log(terms.sum(axis=1) * np.sqrt(np.pi * x)) - 0.25j * np.pi
        return np.asarray(total)


def shortest_x(profile: Profile, heights: tuple[float, float]) -> float:
    """The x below which the series loses too many digits to cancellation."""
    if not any(heights):
        return SHORTEST_X
    nodes, weights = _gauss(8)
    growth = sum(
        height * np.sqrt(profile(height * nodes) - _RAY * _TRIAL_T[:, None]).imag @ weights
        for height in heights
    )
    return max(SHORTEST_X, float(np.max((growth - _MAX_GROWTH_NEPER) / (_DECAY_PER_T * _TRIAL_T))))


def solve(profile: Profile, q: complex, heights: tuple[float, float], from_x: float) -> ModeSum:
    """Find the modes needed from `from_x` outward, for antennas at reduced heights y."""
    resolvent, response, mass = _insulated(profile, *_basis_for(sum(heights), from_x))
    # The ground changes one element of the operator, and so its inverse by rank one. Working on
    # the inverse keeps the small eigenvalues exact when q is huge, as in horizontal polarisation.
    ground_row = resolvent[0] / (1 + q * response[0])
    inverse = resolvent - q * response[:, None] * ground_row
    inverse[0] = ground_row
    inverse_t, _, vectors, failure = zgeev(inverse, compute_vl=False)
    if failure:
        raise ArithmeticError(f"The modes for q = {q} did not converge.")
    t = 1 / inverse_t
    excitation = vectors[0] ** 2 / (vectors * (mass @ vectors)).sum(axis=0)

    reach = from_x * t.imag + sum(heights) * np.abs(np.sqrt(-t).imag)
    keep = np.flatnonzero((reach > -_NEGLIGIBLE_NEPER) & (t.imag < 0) & (excitation != 0))
    keep = keep[np.argsort(-t.imag[keep])]
    log_weights = np.log(excitation[keep])
    for height in heights:
        if height:
            log_weights += _log_height_gain(profile, q, t[keep], height)
    return ModeSum(t[keep], log_weights)


@lru_cache(maxsize=64)
def _insulated(
    profile: Profile, size: int, length: float, grading: float
) -> tuple[ComplexArray, ComplexArray, ComplexArray]:
    """For q = 0: the inverse operator times the mass, that inverse's first column, and the mass."""
    # Where refraction flattens U, the modes reach higher.
    top = _RAY * length * min(float(profile(8.0)) / 8, 1.0) ** (-1 / 3)
    nodes, weights, values, stiffness, mass = _basis(size, grading)
    potential = (values.T * (weights * profile(top * nodes))) @ values
    # NumPy's own starts the threads of OpenBLAS, which takes a hundred times as long on a busy machine.
    inverse = inv(top * potential - stiffness / top)
    return inverse @ (top * mass), inverse[:, 0], top * mass


def _basis_for(total_height: float, from_x: float) -> tuple[int, float, float]:
    """The number of basis functions, the length in s that they span, and their grading.

    Each row is the smallest that agrees with a basis of 180 over its range.
    """
    if total_height < 0.05 and from_x > 0.25:
        return 18, 8.0, 1.5
    if total_height < 0.05:
        return 22, 8.0, 3.2
    if total_height < 1:
        return 60, 14.0, 3.6
    return 112, 14.0 + min(total_height, 32), 2.5


@cache
def _gauss(count: int) -> tuple[FloatArray, FloatArray]:
    """Gauss–Legendre nodes and weights on [0, 1]."""
    nodes, weights = legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


@cache
def _basis(
    size: int, grading: float
) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray, FloatArray]:
    """Quadrature nodes and weights on [0, 1], the basis there, and its stiffness and mass.

    All the functions vanish at the top, and only the first is not 0 at the ground, so a mode's
    first coefficient is f(0). The others are differences of Legendre polynomials, in a variable that
    `grading` stretches near the ground, where the short-range field lives.
    """
    series = np.zeros((size + 1, size))
    series[:2, 0] = 0.5, -0.5
    for n in range(1, size):
        series[[n - 1, n + 1], n] = np.array([-1, 1]) / math.sqrt(8 * n + 4)
    nodes, weights = _gauss(2 * size)
    values = legendre.legvander(2 * nodes - 1, size) @ series
    slopes = 2 * legendre.legvander(2 * nodes - 1, size - 1) @ legendre.legder(series)
    stretch = grading * np.exp(grading * nodes) / math.expm1(grading)
    slopes /= stretch[:, None]
    nodes, weights = np.expm1(grading * nodes) / math.expm1(grading), weights * stretch
    return nodes, weights, values, (slopes.T * weights) @ slopes, (values.T * weights) @ values


def _log_height_gain(profile: Profile, q: complex, t: ComplexArray, height: float) -> ComplexArray:
    """ln f(height)/f(0) for each mode, up the real axis by the fourth-order Magnus method."""
    steps = 2 + int(8 * height)
    step = height / steps
    lower, upper = (profile(step * (np.arange(steps) + node))[:, None] for node in _gauss(2)[0])
    twist = math.sqrt(3) / 12 * step**2 * (upper - lower)
    pull = step * (t - (lower + upper) / 2)
    angle = np.sqrt(twist**2 + step * pull)
    cosh, sinhc = np.cosh(angle), np.sinc(1j * angle / np.pi)
    f, slope = np.ones_like(t), np.full_like(t, -q)
    log_scale = np.zeros(t.size)
    for i in range(steps):
        if i % 8 == 7:  # High antennas would overflow.
            size = np.abs(f) + np.abs(slope)
            f, slope, log_scale = f / size, slope / size, log_scale + np.log(size)
        f, slope = (
            cosh[i] * f + sinhc[i] * (twist[i] * f + step * slope),
            cosh[i] * slope + sinhc[i] * (pull[i] * f - twist[i] * slope),
        )
    return np.asarray(np.log(f) + log_scale, dtype=complex)
