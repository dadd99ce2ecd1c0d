"""Maps of the sky wave: each transmitter's field on a polar mesh, and the strongest in each cell."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ...arrays import FloatArray
from ...constants import MIN_DISTANCE_KM
from ...earth.mesh import Mesh, all_round
from ...errors import Progress, check_range, share_of
from ...language import tr
from ...log import Log
from ...station.station import Station, log_warnings
from .blocks import Blocks
from .grid import Grid
from .study import MapRequest

MAX_RADIALS = 720
_STEP_KM, _LEAST_RINGS = 10.0, 100


class SkyField(Protocol):
    @property
    def most_transmitters(self) -> int: ...

    @property
    def radials(self) -> int:
        """How many it needs, unless the user says."""

    def on(self, station: Station, mesh: Mesh, progress: Progress) -> tuple[FloatArray, list[str]]:
        """dB(µV/m) at the mesh's nodes, and the warnings that hold for any of them."""


def sky_map(
    transmitters: Sequence[Station],
    field: SkyField,
    request: MapRequest,
    radials: float | None,
    log: Log,
) -> tuple[Grid, FloatArray]:
    """Map the strongest field of some stations that are on the air. Each counts out to the radius."""
    check_range(tr("The number of transmitters"), len(transmitters), 1, field.most_transmitters)
    radials = field.radials if radials is None else radials
    check_range(tr("The number of radials"), radials, 4, MAX_RADIALS)
    grid = request.grid(transmitters)
    rings = max(round(request.radius_km / _STEP_KM), _LEAST_RINGS)
    even_km = np.linspace(0, request.radius_km, rings + 1)[1:]
    # The field falls steeply near the mast.
    rings_km = np.union1d(even_km, even_km[0] * np.geomspace(0.1, 9.5, 24))

    raster, warnings = np.full(math.prod(grid.shape), np.nan, dtype=np.float32), []
    progress = log.step(0.9)
    blocks = Blocks.of(grid, lambda _: progress(0))
    for done, station in enumerate(transmitters):
        own = share_of(progress, done, len(transmitters))
        mesh = Mesh(station.point, all_round(round(radials)), np.maximum(rings_km, MIN_DISTANCE_KM))
        values, broken = field.on(station, mesh, own)
        warnings.append(broken)
        for place, distance_km, azimuth in blocks.within(station.point, request.radius_km):
            own(1)
            raster[place] = np.fmax(raster[place], mesh.between(values, azimuth, distance_km))
    log_warnings(log, transmitters, warnings)
    return grid, raster.reshape(grid.shape)
