"""Maxwell's equations on the waveguide's grid of heights, for fields that go as exp(−jkSx)."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import ComplexArray
from ..conditions import Conditions
from ..ground.types import SEA
from .guide_grid import DEGREE, SLOPES, VALUES, HeightGrid, height_grid
from .medium import CURVATURE_KM, REFERENCE_KM, Medium

# The unknowns at each height. The first four are those that carry power along the path.
EY, HZ, EZ, HY, EX = range(5)


class Equations(NamedTuple):
    """A − σB and the diagonal of B, for A·u = S·B·u. Each row is weighted, as in an integral."""

    grid: HeightGrid
    shifted: sparse.spmatrix
    mass: ComplexArray


def equations(conditions: Conditions, medium: Medium, steepest: float, shift: float) -> Equations:
    """`steepest` is the grid's, and `shift` is σ."""
    aloft = _above_the_ground(conditions, replace(medium, ground=SEA), steepest, shift)
    # The ground, as the ratio of the fields of a wave that goes down into it.
    squared = medium.ground.complex_permittivity(conditions.frequency_khz)
    root, k = np.sqrt(squared - 1 + CURVATURE_KM * REFERENCE_KM), 1000 * conditions.wavenumber
    shifted = aloft.shifted.copy()
    shifted[HZ, EY] -= 1j * root / k
    shifted[EX, EX] -= 1j * squared / (root * k)
    return aloft._replace(shifted=shifted)


@lru_cache(4)  # The segments on each side of a coast share them.
def _above_the_ground(
    conditions: Conditions, medium: Medium, steepest: float, shift: float
) -> Equations:
    grid = height_grid(conditions, medium, steepest)
    khz, k = conditions.frequency_khz, 1000 * conditions.wavenumber
    nodes_km, node_weights, weights = grid.nodes_km, grid.node_weights_km, grid.gauss_weights_km
    heights_km = np.minimum(np.append(nodes_km, grid.gauss_km), grid.top_km)
    at_nodes, between = np.split(medium.permittivity(khz, heights_km), 2)
    every = np.arange(nodes_km.size)
    # Each element's Gauss points (in rows) and its nodes (in columns).
    gauss = every.reshape(-1, DEGREE, 1)
    node = gauss[:, :1] + np.arange(DEGREE + 1)
    slope = SLOPES * (2 / (k * grid.lengths_km))[:, None, None]
    stiffness = np.einsum("egi,eg,egj->eij", slope, weights[gauss[..., 0]], slope)

    def coupling(row: int, column: int) -> ComplexArray:
        return np.asarray((weights * between[:, row, column])[gauss] * VALUES)

    mass = np.column_stack([node_weights, node_weights, weights, weights, 0 * weights]).ravel()
    terms: list[tuple[int, Any, int, Any, Any]] = [
        *((unknown, every, unknown, every, -shift * mass[unknown::5]) for unknown in range(4)),
        (EY, every, HZ, every, node_weights),
        (HZ, every, EY, every, node_weights * at_nodes[:, 1, 1]),
        (HZ, node.transpose(0, 2, 1), EY, node, -stiffness),
        (HZ, node, EZ, gauss, coupling(1, 2)),
        (HZ, every, EX, every, node_weights * at_nodes[:, 1, 0]),
        (EZ, every, HY, every, -weights),
        (EZ, gauss, EX, node, 1j * weights[gauss] * slope),
        (HY, gauss, EY, node, -coupling(2, 1)),
        (HY, every, EZ, every, -weights * between[:, 2, 2]),
        (HY, gauss, EX, node, -coupling(2, 0)),
        (EX, every, EY, every, node_weights * at_nodes[:, 0, 1]),
        (EX, node, EZ, gauss, coupling(0, 2)),
        (EX, node, HY, gauss, 1j * weights[gauss] * slope),
        (EX, every, EX, every, node_weights * at_nodes[:, 0, 0]),
    ]
    parts = [
        np.broadcast_arrays(5 * i + row, 5 * j + column, value)
        for row, i, column, j, value in terms
    ]
    rows, columns, values = (np.concatenate([one.ravel() for one in own]) for own in zip(*parts))
    inside = (rows < mass.size) & (columns < mass.size)
    places = (rows[inside], columns[inside])
    return Equations(grid, sparse.csc_matrix((values[inside], places), (mass.size,) * 2), mass)
