"""Maxwell's equations on the waveguide's grid of heights, for fields that go as exp(−jkSx)."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import ComplexArray
from ...conditions import Conditions
from ...ground.types import Ground
from .heights import DEGREE, SLOPES, VALUES, HeightGrid
from .medium import CURVATURE_KM, REFERENCE_KM, Medium

# The unknowns at each height. The first four are those that carry power along the path.
EY, HZ, EZ, HY, EX = range(5)
# The two places in A that the ground comes into.
GROUND_ROWS, GROUND_COLUMNS = np.array([HZ, EX]), np.array([EY, EX])


def ground_terms(conditions: Conditions, ground: Ground) -> ComplexArray:
    """All that the ground adds to A: ratios of the fields of a wave that goes down into it."""
    squared = ground.complex_permittivity(conditions.frequency_khz)
    root = np.sqrt(squared - 1 + CURVATURE_KM * REFERENCE_KM)
    return np.array([root, squared / root]) * (-1j / (1000 * conditions.wavenumber))


def mass_of(grid: HeightGrid) -> ComplexArray:
    """The diagonal of B."""
    nodes, between = grid.node_weights_km, grid.gauss_weights_km
    return np.column_stack([nodes, nodes, between, between, 0 * between]).ravel()


def equations(
    conditions: Conditions, medium: Medium, grid: HeightGrid, shift: float
) -> sparse.spmatrix:
    """A − σB, for A·u = S·B·u. Each row is weighted, as in an integral."""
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

    mass = mass_of(grid)
    terms: list[tuple[Any, ...]] = [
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
        (GROUND_ROWS, 0, GROUND_COLUMNS, 0, ground_terms(conditions, medium.ground)),
    ]
    parts = [
        np.broadcast_arrays(5 * i + row, 5 * j + column, value)
        for row, i, column, j, value in terms
    ]
    rows, columns, values = (np.concatenate([one.ravel() for one in own]) for own in zip(*parts))
    inside = (rows < mass.size) & (columns < mass.size)
    places = (rows[inside], columns[inside])
    return sparse.csc_matrix((values[inside], places), (mass.size, mass.size))
