"""Equal steps along many radials, in tiles, so that only the stretches in use are computed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray

STEPS = 32


@dataclass(frozen=True)
class Tiles:
    """A tile is STEPS steps of one radial, with the nodes at both its ends.

    Values on them have a row for each tile: ring by ring outward, and in a ring by radial.
    """

    step_km: float
    # A row for each ring of tiles, and a column for each radial.
    wanted: BoolArray

    @classmethod
    def throughout(cls, radials: int, distance_km: FloatArray, skipped: int = 0) -> Tiles:
        """On every radial, enough for equal steps from 0, less the first `skipped`."""
        wanted = np.ones((math.ceil((distance_km.size - 1) / STEPS), radials), dtype=bool)
        wanted[: max(skipped - 1, 0) // STEPS] = False
        return cls(float(distance_km[1]), wanted)

    @cached_property
    def places(self) -> tuple[IntArray, IntArray]:
        """The ring and the radial of each tile."""
        ring, radial = np.nonzero(self.wanted)
        return ring, radial

    @cached_property
    def nodes(self) -> IntArray:
        """Those of each ring, counted from the start of a radial."""
        return np.arange(len(self.wanted))[:, None] * STEPS + np.arange(STEPS + 1)

    @property
    def last_nodes(self) -> IntArray:
        """Where each radial's farthest tile ends."""
        return np.asarray((len(self.wanted) - self.wanted[::-1].argmax(axis=0)) * STEPS)

    def joined(self, values: FloatArray, nodes: slice) -> FloatArray:
        """A row for each radial, at these nodes, of tiles that were wanted throughout."""
        rings = values.reshape(-1, self.wanted.shape[1], STEPS + 1)
        first = (len(self.wanted) - len(rings)) * STEPS
        whole = np.concatenate([rings[0], *rings[1:, :, 1:]], axis=1)
        return whole[:, nodes.start - first : nodes.stop - first]
