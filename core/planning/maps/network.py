"""What the work on a map shares: the transmitters, the blocks that are on it, and the threads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import FloatArray, IntArray
from ...ground.maps.tracing import GroundShares
from ...parallel import Pool
from .blocks import Blocks, View
from .ceilings import Ceiling
from .polar import Sector, sectors

Span = tuple[float, float]

# Transmitters are taken this many at a time. The number is fixed, and each wave sees only those
# before it, so a map does not depend on how many threads drew it.
_WAVE = 12


@dataclass(frozen=True)
class Network:
    ceilings: Sequence[Ceiling]
    blocks: Blocks
    radius_km: float
    cell_km: float
    pool: Pool
    shares: GroundShares

    def sectors(self, index: int, view: View) -> list[tuple[int, Sector]]:
        site = self.ceilings[index].site
        # Near a pole, a map in degrees has far more cells in a sector than the sector has nodes.
        return [
            (index, replace(sector, block=part))
            for sector in sectors(site, view, self.radius_km, self.cell_km)
            for part in self.blocks.parts(sector.block)
        ]

    def waves(self, indices: Sequence[int], span: Span) -> Iterator[tuple[list[int], Span]]:
        """These transmitters, strongest first, with each wave's stretch of the progress bar."""
        # Equals are shuffled: in the order of a list, each could outdo the last on the same cells.
        mixed = np.random.default_rng(0).permutation(np.array(indices, dtype=int)).tolist()
        order = sorted(mixed, key=lambda index: -self.ceilings[index].strength_dbuvm)
        firsts = range(0, len(order), _WAVE)
        marks = np.linspace(*span, len(firsts) + 1).tolist()
        for done, first in enumerate(firsts):
            yield order[first : first + _WAVE], (marks[done], marks[done + 1])

    def lowest(self, raster: FloatArray, block: IntArray) -> FloatArray:
        """The least value of a flat raster in each of some blocks, NaN aside."""
        lowest = [np.empty(0)]
        for part in self.blocks.parts(block):
            self.pool.check(0)
            lowest.append(np.fmin.reduce(raster.take(self.blocks.cells(part)[0]), axis=1))
        return np.concatenate(lowest)
