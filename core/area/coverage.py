"""Rasters of the strongest field, its transmitter, its ratio to interference, and its ASF."""

from __future__ import annotations

import math
import threading
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import geodesy
from ..arrays import FloatArray, IntArray
from ..constants import MAX_DISTANCE_KM
from ..errors import Progress
from ..maps.ground_map import GroundMap
from ..parallel import Pool
from ..transmitter import Transmitter
from .curve_bank import CurveBank
from .grid import Grid, Window
from .polar import PolarField, mesh_shape
from .site import Site

NO_SERVER = -1

# What the polar meshes of the transmitters in hand may take between them.
_MESH_BYTES = 400_000_000
# An interferer is followed beyond the radius, on a mesh of at most this many steps.
_INTERFERER_STEPS = 1000


@dataclass(frozen=True)
class Request:
    grid: Grid
    radius_km: float
    cell_km: float
    with_sir: bool = False
    with_asf: bool = False


class Coverage:
    """The rasters, with NaN where there is no value. `server` indexes the transmitters."""

    def __init__(
        self,
        transmitters: Sequence[Transmitter],
        ground_map: GroundMap,
        request: Request,
        progress: Progress,
    ) -> None:
        self._transmitters, self._map, self._request = transmitters, ground_map, request
        self._pool, self._lock = Pool(progress), threading.Lock()
        self._bank = CurveBank(transmitters[0].radio.engine)
        self._bank.fetch_ahead(
            (t.radio.link for t in transmitters), ground_map.known_grounds, self._pool.check
        )

        shape = request.grid.shape
        self.field_dbuvm = np.full(shape, np.nan, dtype=np.float32)
        self.server: IntArray = np.full(shape, NO_SERVER, dtype=np.int32)
        self.asf_us = np.full(shape, np.nan, dtype=np.float32) if request.with_asf else None
        self.sir_db: FloatArray | None = None

        mesh_bytes = (
            4 * (1 + request.with_asf) * math.prod(mesh_shape(request.radius_km, request.cell_km))
        )
        self._at_once = max(_MESH_BYTES // mesh_bytes, 1)
        span = (0, 0.4 if request.with_sir else 1)
        self.warnings = list(
            self._pool.map(self._serve, range(len(transmitters)), span, self._at_once)
        )
        if request.with_sir:
            self.sir_db = self._signal_to_interference()

    def _site(self, index: int) -> Site:
        return Site.of(self._transmitters[index], self._map, self._bank, self._pool.check)

    def _serve(self, index: int) -> list[str]:
        """Give a transmitter the cells in which it is the strongest so far."""
        request, origin = self._request, self._transmitters[index].point
        polar = PolarField(
            self._site(index), request.radius_km, request.cell_km, request.with_asf, self._pool
        )

        def paint(tile: Window) -> None:
            field, asf_us = polar.at(*request.grid.seen_from(origin, tile))
            with self._lock:
                best, server = self.field_dbuvm[tile], self.server[tile]
                # A tie goes to the earlier transmitter, whichever thread comes first.
                wins = (field > best) | ((field == best) & (index < server))
                wins |= (server == NO_SERVER) & ~np.isnan(field)
                np.copyto(best, field, where=wins)
                np.copyto(server, index, where=wins)
                if self.asf_us is not None and asf_us is not None:
                    np.copyto(self.asf_us[tile], asf_us, where=wins)

        list(self._pool.map(paint, request.grid.tiles_near(origin, request.radius_km), (0.6, 1)))
        return polar.warnings

    def _signal_to_interference(self) -> FloatArray:
        """The strongest field over the power sum of the others on its channel, however far they are."""
        channels = defaultdict(list)
        for index, transmitter in enumerate(self._transmitters):
            channels[round(transmitter.radio.frequency_khz, 1)].append(index)
        # As a power ratio to the wanted field, which keeps single precision in range.
        interference = np.zeros(self._request.grid.shape, dtype=np.float32)
        jobs = [
            (index, [other for other in channel if other != index])
            for channel in channels.values()
            for index in channel
            if len(channel) > 1
        ]
        list(
            self._pool.map(
                lambda job: self._interfere(*job, interference), jobs, (0.4, 1), self._at_once
            )
        )
        interference[~(interference > 0)] = np.nan
        np.log10(interference, out=interference)
        interference *= -10
        return interference

    def _interfere(self, index: int, victims: Sequence[int], interference: FloatArray) -> None:
        request, origin = self._request, self._transmitters[index].point
        places = np.array([self._transmitters[victim].point for victim in victims])
        reach_km = min(
            float(geodesy.distance_km(origin, places).max()) + request.radius_km, MAX_DISTANCE_KM
        )
        cell_km = max(
            request.cell_km, reach_km / max(_INTERFERER_STEPS, request.radius_km / request.cell_km)
        )
        polar = PolarField(self._site(index), reach_km, cell_km, False, self._pool)
        # The extra entry is for NO_SERVER.
        suffers = np.zeros(len(self._transmitters) + 1, dtype=bool)
        suffers[victims] = True

        def add(tile: Window) -> None:
            hit = suffers[self.server[tile]]
            if hit.any():
                east, north = request.grid.seen_from(origin, tile)
                field = polar.at(east[hit], north[hit]).field_dbuvm
                with self._lock:
                    interference[tile][hit] += np.nan_to_num(
                        10 ** ((field - self.field_dbuvm[tile][hit]) / 10)
                    )

        list(self._pool.map(add, request.grid.tiles_near(origin, reach_km)))
