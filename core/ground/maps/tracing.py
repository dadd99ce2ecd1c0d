"""What the maps say along a fan of radials, and how much of it came from each map."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray
from ...language import tr
from ...log import Log
from ..types import Ground
from .world import DEFAULT


class Tracing(NamedTuple):
    """Stretches of radials, in order. Each has the source and the ground `surfaces[kind]`."""

    radial: IntArray
    start_km: FloatArray
    end_km: FloatArray
    kind: IntArray
    surfaces: list[tuple[str, Ground]]

    def cut_at(self, length_km: FloatArray) -> Tracing:
        """Return the part within a length, which is given for each radial."""
        kept = np.flatnonzero(self.start_km < length_km[self.radial])
        radial = self.radial[kept]
        end_km = np.minimum(self.end_km[kept], length_km[radial])
        return Tracing(radial, self.start_km[kept], end_km, self.kind[kept], self.surfaces)


class GroundShares:
    """Counts the ground that a study used, by its source. Threads may add to it."""

    def __init__(self, sources: Sequence[str], default: Ground) -> None:
        """`sources` are named even if unused. The user's layers come before DEFAULT."""
        self._amounts, self.default = dict.fromkeys(sources, 0.0), default
        self._layers, self._lock = sources[: sources.index(DEFAULT)], threading.Lock()

    def add_lengths(self, tracing: Tracing) -> None:
        self._add(tracing, tracing.end_km - tracing.start_km)

    def add_areas(self, tracing: Tracing, degrees: float = 1.0) -> None:
        """Count each radial as a wedge of so many degrees, as a map would show it."""
        self._add(tracing, degrees * (tracing.end_km**2 - tracing.start_km**2))

    def _add(self, tracing: Tracing, sizes: FloatArray) -> None:
        amounts = np.bincount(tracing.kind, sizes)
        with self._lock:
            for kind in np.flatnonzero(amounts).tolist():
                source = tracing.surfaces[kind][0]
                self._amounts[source] = self._amounts.get(source, 0) + amounts[kind]

    @property
    def by_source(self) -> dict[str, float]:
        total = sum(self._amounts.values())
        return {name: amount / total for name, amount in self._amounts.items()} if total else {}

    def log(self, log: Log) -> None:
        """Say where the ground came from, and warn of a layer that gave none."""
        shares = self.by_source
        parts = [
            tr("{share:.1%} from {name}", share=share, name=name)
            + (f" ({self.default.name})" if name == DEFAULT else "")
            for name, share in shares.items()
        ]
        if parts:
            log.info(tr("Ground: {items}.", items=", ".join(parts)))
        for name in self._layers:
            if shares.get(name) == 0:
                log.warn(
                    tr(
                        "No ground came from the {name}. Check its place, its CRS and its values.",
                        name=name,
                    )
                )
