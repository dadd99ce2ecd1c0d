"""The lakes, seas and ice that the plugin ships, from Natural Earth (resources/world)."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np

from .rings import Polygon

_STEPS_PER_DEGREE = 1000


class Shape(NamedTuple):
    kind: str
    name: str
    polygon: Polygon


def read_shapes(path: Path) -> list[Shape]:
    """What scripts/make_world.py wrote: each vertex is a move from the one before."""
    with np.load(path) as stored:
        moves = stored["moves"]
        ends = stored["ring_sizes"].cumsum().tolist()
        lasts = stored["ring_counts"].cumsum().tolist()
        kinds, names = stored["kind"].tolist(), stored["name"].tolist()
    vertices = np.divide(moves.cumsum(axis=1, out=moves).T, _STEPS_PER_DEGREE, order="C")
    rings = [vertices[start:end] for start, end in zip([0, *ends], ends)]
    polygons = [rings[first:last] for first, last in zip([0, *lasts], lasts)]
    return list(map(Shape, kinds, names, polygons))
