"""The ground and the terrain of a study, with all that has been worked out from them."""

from __future__ import annotations

import math
import threading
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Any, cast

import numpy as np

from ..arrays import FloatArray
from ..constants import MAX_DISTANCE_KM
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap
from ..ground.maps.tracing import Tracing
from ..ground.types import Ground
from ..smooth_earth.curve_bank import CurveBank
from ..smooth_earth.models import Model
from ..station.station import Station
from ..terrain.around_site import TerrainJob
from ..terrain.profile import ElevationModel

_MOST_BYTES = 100_000_000
# An empty tracing takes about this much.
_OVERHEAD_BYTES = 2000
# Radials are traced to a power of two in km, and at least this much farther than is asked.
_SPARE = 1.25


class Store:
    """Keeps results up to a size, and then forgets the oldest. Threads may share it."""

    def __init__(self) -> None:
        self._results: dict[Hashable, tuple[Any, int]] = {}
        self._bytes, self._lock = 0, threading.Lock()
        self.banks: dict[Model, CurveBank] = {}

    def get(self, key: Hashable) -> Any:
        return self._results.get(key, (None, 0))[0]

    def keep(self, key: Hashable, result: Any, size_bytes: int) -> None:
        with self._lock:
            self._bytes += size_bytes - self._results.pop(key, (None, 0))[1]
            self._results[key] = result, size_bytes
            while self._bytes > _MOST_BYTES:
                self._bytes -= self._results.pop(next(iter(self._results)))[1]


@dataclass(frozen=True)
class Scene:
    """Keep one to run many cases on the same maps.

    What it keeps depends on no power, level or default land, so changing those reads no map again,
    unless a station then reaches beyond all that was read.
    """

    ground_map: GroundMap
    dem: ElevationModel | None = None
    store: Store = field(default_factory=Store, repr=False)

    def with_land(self, ground: Ground) -> Scene:
        """Return the same scene over another default land."""
        return replace(self, ground_map=replace(self.ground_map, default=ground))

    def bank(self, model: Model) -> CurveBank:
        return self.store.banks.setdefault(model, CurveBank(model))

    def terrain_job(self, station: Station, reach_km: float) -> TerrainJob:
        """Return the work of the integral equation around a station. The scene must have a DEM."""
        return TerrainJob(
            station, self.ground_map, cast(ElevationModel, self.dem), max(reach_km, 0.1)
        )

    def tracing(self, fan: Fan) -> Tracing:
        """Return what the maps say along just this fan."""
        key = *self._key(fan.origin, fan.azimuth), fan.length_km.tobytes(), fan.exact
        if (tracing := self.store.get(key)) is None:
            tracing = self.ground_map.tracing(fan)
            self.store.keep(key, tracing, _size_bytes(tracing))
        return tracing

    def tracing_around(self, origin: FloatArray, azimuth: FloatArray, reach_km: Any) -> Tracing:
        """Return what the maps say along a mesh's radials, to one distance or to one for each."""
        key, reach_km = self._key(origin, azimuth), np.broadcast_to(reach_km, azimuth.shape)
        tracing, farthest_km = self.store.get(key), float(reach_km.max())
        if tracing is None or tracing.end_km[-1] < farthest_km:
            length_km = min(2.0 ** math.ceil(math.log2(_SPARE * farthest_km)), MAX_DISTANCE_KM)
            fan = Fan(origin, azimuth, np.full(azimuth.size, length_km), exact=False)
            tracing = self.ground_map.tracing(fan)
            self.store.keep(key, tracing, _size_bytes(tracing))
        return tracing.cut_at(reach_km)

    def _key(self, origin: FloatArray, azimuth: FloatArray) -> tuple[Hashable, ...]:
        # A default of sea leaves the world map no lakes or ice.
        return origin.tobytes(), azimuth.tobytes(), self.ground_map.default.is_sea


def _size_bytes(tracing: Tracing) -> int:
    return _OVERHEAD_BYTES + 6 * tracing.start_km.nbytes
