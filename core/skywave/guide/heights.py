"""The heights at which the waveguide's fields are found: a stack of polynomial elements.

Ex, Ey and Hz are continuous, and given at each element's Lobatto points, the nodes. Ez and Hy are
of one degree less, and given at its Gauss points, which lie between those.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial import legendre, polynomial

from ...arrays import ComplexArray, FloatArray, IntArray
from ...conditions import Conditions
from .medium import Medium

DEGREE = 4
# The grid ends where the index squared reaches this, and an absorbing layer takes the whistler. An
# exponential profile, which describes only the D region, ends there too. A table is followed on up,
# until the whistler is short against the scale of the ionosphere.
_TOP_INDEX_SQUARED, _TOP_RADIANS_KM, _MOST_RADIANS = 50.0, 2.0, 60.0
_THINNEST_INDEX_SQUARED = 5.0
_HIGHEST_KM, _HIGHEST_AT_ELF_KM, ELF_KHZ = 130.0, 400.0, 3.0
# An element spans at most this much of a wave's phase, and of the logarithm of the permittivity.
_RADIANS, _NEPERS, _LONGEST_KM = 2.6, 1.6, 20.0
_TRIAL_STEP_KM = 0.1
# How much of the whistler's phase each absorbing element takes, and as much of its amplitude.
_ABSORBING = np.array([0.7, 1.6, 3.0])

_NODES = np.concatenate([[-1], legendre.Legendre.basis(DEGREE).deriv().roots().real, [1]])
_NODE_WEIGHTS = 2 / (DEGREE * (DEGREE + 1) * legendre.Legendre.basis(DEGREE)(_NODES) ** 2)
_GAUSS, _GAUSS_WEIGHTS = legendre.leggauss(DEGREE)
# The coefficients of each point's Lagrange polynomial, in columns.
_OF_NODES = np.linalg.inv(polynomial.polyvander(_NODES, DEGREE))
_OF_GAUSS = np.linalg.inv(polynomial.polyvander(_GAUSS, DEGREE - 1))
# A function's values and slopes at the Gauss points, from its values at the nodes.
VALUES = polynomial.polyvander(_GAUSS, DEGREE) @ _OF_NODES
SLOPES = polynomial.polyvander(_GAUSS, DEGREE - 1) @ polynomial.polyder(_OF_NODES)


@dataclass(frozen=True)
class HeightGrid:
    """`lengths_km` are complex in the absorbing layer. The last node, where all is 0, is left out."""

    edges_km: FloatArray
    lengths_km: ComplexArray
    # The ionosphere above this is taken as the same.
    top_km: float
    # Whether the ionosphere above the grid could still reflect much.
    is_too_thin: bool

    def _heights_km(self, points: FloatArray) -> FloatArray:
        return (
            self.edges_km[:-1, None] + np.outer(np.diff(self.edges_km), (points + 1) / 2)
        ).ravel()

    @cached_property
    def nodes_km(self) -> FloatArray:
        return self._heights_km(_NODES[:-1])

    @cached_property
    def gauss_km(self) -> FloatArray:
        return self._heights_km(_GAUSS)

    @cached_property
    def node_weights_km(self) -> ComplexArray:
        own = np.outer(self.lengths_km / 2, _NODE_WEIGHTS)
        own[1:, 0] += own[:-1, -1]
        return own[:, :-1].ravel()

    @cached_property
    def gauss_weights_km(self) -> ComplexArray:
        return np.outer(self.lengths_km / 2, _GAUSS_WEIGHTS).ravel()

    def _located(self, height_km: FloatArray) -> tuple[IntArray, FloatArray]:
        place = np.interp(height_km, self.edges_km, np.arange(self.edges_km.size))
        element = np.minimum(place.astype(int), self.lengths_km.size - 1)
        return element, 2 * (place - element) - 1

    def at(self, values: ComplexArray, height_km: FloatArray, on_nodes: bool) -> ComplexArray:
        """Fields, whose last axis is the nodes or the Gauss points, at any heights; 0 above the grid."""
        element, x = self._located(height_km)
        basis = _OF_NODES if on_nodes else _OF_GAUSS
        shares = np.vander(x, len(basis), True) @ basis
        index = DEGREE * element[:, None] + np.arange(len(basis))
        shares *= (index < values.shape[-1]) & (height_km < self.edges_km[-1])[:, None]
        return np.asarray((values.take(index, axis=-1, mode="clip") * shares).sum(axis=-1))


def height_grid(conditions: Conditions, medium: Medium, steepest: float) -> HeightGrid:
    khz, k = conditions.frequency_khz, 1000 * conditions.wavenumber
    highest_km = _HIGHEST_KM if khz >= ELF_KHZ else _HIGHEST_AT_ELF_KM
    if medium.profiles:
        highest_km = min(highest_km, medium.profiles.top_km)
    trial_km = np.arange(0, max(highest_km, 1), _TRIAL_STEP_KM)
    squared = medium.whistler_index_squared(khz, trial_km)
    radians_km = k * np.sqrt(squared - 1)
    is_dense = squared > _TOP_INDEX_SQUARED
    if medium.profiles:
        is_dense &= radians_km > _TOP_RADIANS_KM
    is_dense |= radians_km.cumsum() * _TRIAL_STEP_KM > _MOST_RADIANS * max(k, 1)
    size = max(int(np.argmax(np.append(is_dense, True))), 2)
    trial_km, squared, radians_km = trial_km[:size], squared[:size], radians_km[:size]

    per_km = np.maximum(np.hypot(radians_km, steepest * k) / _RADIANS, 1 / _LONGEST_KM)
    vertical = medium.vertical_permittivity(khz, trial_km)
    change = np.abs(np.diff(vertical, append=vertical[-1])) / _TRIAL_STEP_KM
    growth = np.abs(np.diff(np.log(squared - 1 + 1e-3), append=0)) / _TRIAL_STEP_KM
    growth[-1] = growth[-2]
    per_km = np.maximum(per_km, np.maximum(change / np.abs(vertical), growth / 2) / _NEPERS)
    count = np.append(0, per_km[:-1].cumsum() * _TRIAL_STEP_KM)
    edges_km = np.interp(np.linspace(0, count[-1], math.ceil(count[-1]) + 1), count, trial_km)

    absorbing_km = _ABSORBING / (k * math.sqrt(squared[-1]))
    return HeightGrid(
        np.append(edges_km, edges_km[-1] + absorbing_km.cumsum()),
        np.append(np.diff(edges_km), absorbing_km * (1 - 1j)),
        edges_km[-1],
        bool(squared[-1] < _THINNEST_INDEX_SQUARED),
    )
