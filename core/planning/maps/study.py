"""The coverage of one transmitter or many, as rasters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import FloatArray, power_sum_db
from ...constants import MAX_DISTANCE_KM
from ...errors import InputError, check_range
from ...ground.maps.fan import Projection
from ...language import tr
from ...log import Log
from ...propagation.scene import Scene
from ...skywave.night.sky import NO_SEA_GAIN
from ...station.identity import sharing_warnings
from ...station.station import Station, log_warnings
from ..interference.signals import Interferers
from ..standards.account import account_of
from ..standards.service import Service
from .blocks import Blocks
from .coverage import CoverageMap, Request, coverage
from .grid import Grid
from .interference import co_channel
from .over_terrain import coverage_over_terrain


@dataclass(frozen=True)
class MapRequest:
    """With no projection, the map is azimuthal equidistant about the transmitters."""

    radius_km: float
    cell_km: float
    projection: Projection | None = None

    def grid(self, transmitters: Sequence[Station]) -> Grid:
        check_range(tr("Radius"), self.radius_km, 0.01, MAX_DISTANCE_KM, "km")
        hint = tr("It is in km, and at most the radius.")
        check_range(tr("Cell size"), self.cell_km, 0.001, self.radius_km, "km", hint)
        points = np.array([transmitter.point for transmitter in transmitters])
        return Grid.around(points, self.radius_km, self.cell_km, self.projection)


class CoverageStudy:
    """The rasters are computed together, so those besides the field must be asked for at the start."""

    def __init__(
        self,
        stations: Sequence[Station],
        request: MapRequest,
        service: Service,
        scene: Scene,
        log: Log,
        with_sir: bool = False,
        with_asf: bool = False,
    ) -> None:
        self.service, self.scene, self.request = service, scene, request
        propagation = service.propagation(scene)
        self.wanted = wanted = service.wanted(stations, propagation, log)
        model = wanted[0].radio.engine
        if with_asf and not model.has_phase:
            raise InputError(
                tr("Model {number} gives no phase, and so no ASF.", number=model.number)
            )
        asked = Request(
            request.grid(wanted), request.radius_km, request.cell_km, with_sir, with_asf
        )
        self.account = account_of(service, propagation, wanted)
        self.account.log(log)
        if scene.dem and wanted[1:]:
            log.warn(
                tr("Over a DEM, each transmitter serves and interferes only within the radius.")
            )

        shares, draw = (
            scene.ground_map.new_shares(),
            coverage_over_terrain if scene.dem else coverage,
        )
        self.rasters = rasters = draw(wanted, propagation.scene, asked, shares, log.step(0.8))
        shares.log(log)
        log_warnings(log, wanted, rasters.warnings)
        if rasters.sir_db is not None and service.sky:
            log.info(
                tr("SIR counts the interferers' sky waves too.") + f" {service.sky.description}"
            )
            log.warn(NO_SEA_GAIN)
            _add_sky_waves(
                rasters,
                rasters.sir_db.reshape(-1),
                Interferers(wanted, service.protection, propagation),
                log,
            )
        if rasters.sir_db is not None:
            log.warn(*sharing_warnings(wanted, wanted))
        if rasters.sir_db is not None and np.isnan(rasters.sir_db).all():
            log.warn(tr("No two transmitters share a channel, so SIR has no values."))


def _add_sky_waves(
    rasters: CoverageMap, sir_db: FloatArray, interferers: Interferers, log: Log
) -> None:
    """Lower each cell's ratio by the sky waves of the other stations on its server's channel."""
    stations, progress = interferers.stations, log.step(0.5)
    blocks, wanted_dbuvm = (
        Blocks.of(rasters.grid, lambda _: progress(0)),
        rasters.field_dbuvm.reshape(-1),
    )
    # The sky wave changes little across a block, so it is taken at each one's centre.
    servers = np.concatenate(
        [
            rasters.server.take(blocks.cells(part)[0])
            for part in blocks.parts(np.arange(len(blocks)))
        ]
    )
    for done, (station, victims) in enumerate(zip(stations, co_channel(stations))):
        progress(done / len(stations))
        suffers = np.isin(servers, victims)
        for part in blocks.parts(np.flatnonzero(suffers.any(axis=1))):
            view, (places, exists) = blocks.view(station.point, part), blocks.cells(part)
            sky_dbuvm, _ = interferers.sky_dbuvm(
                station, view.azimuth, (view.near_km + view.far_km) / 2
            )
            row, column = np.nonzero(suffers[part] & exists)
            own = places[row, column]
            ratio_db = sky_dbuvm[row] + station.radio.corrections.shelter_db - wanted_dbuvm[own]
            sir_db[own] = -power_sum_db(np.nan_to_num(-sir_db[own], nan=-np.inf), ratio_db)
