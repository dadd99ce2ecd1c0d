"""Reads the built-in map's files. data/README.md says where they come from."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import BoolArray, FloatArray
from ...earth import geodesy
from .rings import Polygon

_FOLDER = Path(__file__).parent / "data"
# Each file's vertices are whole numbers of these steps.
_STEPS_PER_DEGREE = {"shapes.npz": 1000, "countries.npz": 10_000_000}
_MASK_CELLS_PER_DEGREE = 8
# From the centre of one of the mask's cells to its corner, at the equator.
_CELL_RADIUS_KM = 10.0


class Shape(NamedTuple):
    kind: str
    name: str
    polygon: Polygon


def read_shapes() -> list[Shape]:
    """Return the lakes, seas, ice and countries. Each vertex is stored as a move from the last."""
    shapes: list[Shape] = []
    for file, steps in _STEPS_PER_DEGREE.items():
        with np.load(_FOLDER / file) as stored:
            moves = stored["moves"]
            ends = stored["ring_sizes"].cumsum().tolist()
            lasts = stored["ring_counts"].cumsum().tolist()
            kinds, names = stored["kind"].tolist(), stored["name"].tolist()
        vertices = np.divide(moves.cumsum(axis=1, dtype=np.int32).T, steps, order="C")
        rings = [vertices[start:end] for start, end in zip([0, *ends], ends)]
        polygons = [rings[first:last] for first, last in zip([0, *lasts], lasts)]
        shapes += map(Shape, kinds, names, polygons)
    return shapes


def distance_to_salt_water_km(points: FloatArray) -> FloatArray:
    """Return a lower bound, good to 20 km, on each point's distance from a sea or a salt lake."""
    mask, shore = _salt_water()
    rows = np.minimum((90 - points[:, 1]) * _MASK_CELLS_PER_DEGREE, len(mask) - 1).astype(int)
    columns = ((points[:, 0] + 180) * _MASK_CELLS_PER_DEGREE).astype(int) % mask.shape[1]
    chord = shore.query(geodesy.unit_vectors(points))[0]
    distance_km = np.maximum(geodesy.LEAST_RADIUS_KM * chord - _CELL_RADIUS_KM, 0)
    return np.where(mask[rows, columns], 0, distance_km)


@cache
def _salt_water() -> tuple[BoolArray, cKDTree]:
    """Return the mask, and an index of those of its wet cells that lie beside dry ones."""
    with np.load(_FOLDER / "countries.npz") as stored:
        mask = np.unpackbits(stored["salt_water"], axis=1).view(bool)
    among_wet = [np.roll(mask, shift, axis) for shift in (-1, 1) for axis in (0, 1)]
    rows, columns = np.divmod(np.flatnonzero(mask & ~np.all(among_wet, axis=0)), mask.shape[1])
    centres = np.column_stack([columns + 0.5, -rows - 0.5]) / _MASK_CELLS_PER_DEGREE + [-180, 90]
    return mask, cKDTree(geodesy.unit_vectors(centres), balanced_tree=False, compact_nodes=False)
