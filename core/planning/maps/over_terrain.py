"""Rasters over terrain: each transmitter's integral equation, out to the radius."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...arrays import FloatArray, IntArray
from ...constants import MIN_DISTANCE_KM
from ...earth.mesh import all_round
from ...errors import Progress, share_between, share_of
from ...ground.maps.tracing import GroundShares
from ...ground.types import SEA
from ...parallel import Pool
from ...propagation.over_terrain import check_work, solve_around
from ...propagation.scene import Scene
from ...propagation.site import Site
from ...smooth_earth.curve_bank import at_distances
from ...station.station import Station
from ...terrain.around_site import ENDS_EARLY, AroundSite
from .best_server import NO_SERVER
from .blocks import Blocks, Cells
from .coverage import CoverageMap, Request
from .interference import co_channel


def coverage_over_terrain(
    transmitters: Sequence[Station],
    scene: Scene,
    request: Request,
    shares: GroundShares,
    progress: Progress,
) -> CoverageMap:
    """Find the strongest transmitter in each cell. Each serves and interferes only within the radius."""
    jobs = [scene.terrain_job(station, request.radius_km) for station in transmitters]
    check_work(jobs, None, request.cell_km)
    shape, blocks = request.grid.shape, Blocks.of(request.grid, lambda _: progress(0))
    field_dbuvm = np.full(math.prod(shape), np.nan, dtype=np.float32)
    server = np.full(field_dbuvm.size, NO_SERVER, dtype=np.int32)
    asf_us, painted, warnings = np.full_like(field_dbuvm, np.nan), [], []
    for index, (station, job) in enumerate(zip(transmitters, jobs)):
        share, site = share_of(progress, index, len(jobs)), Site.of(station, scene, lambda _: None)
        around = solve_around(scene, job, None, share_between(share, 0, 0.8))
        shares.add_areas(scene.tracing_around(station.point, all_round(360), job.reach_km))
        pool, parts = (
            Pool(share_between(share, 0.8, 1)),
            list(blocks.within(station.point, job.reach_km)),
        )
        for cells, (dbuvm, delay_us) in zip(
            parts, pool.map(partial(_in_cells, around, site, pool.check), parts)
        ):
            wins = ~(dbuvm <= field_dbuvm[cells.place]) & ~np.isnan(dbuvm)
            won = cells.place[wins]
            field_dbuvm[won], server[won], asf_us[won] = dbuvm[wins], index, delay_us[wins]
            painted += [(index, cells.place, dbuvm)] if request.with_sir else []
        own = site.warnings(around.grounds, min(request.cell_km, job.reach_km), job.reach_km)
        warnings.append(
            [*own, *around.warnings, *([ENDS_EARLY] if np.isnan(around.log_w).any() else [])]
        )
    return CoverageMap(
        request.grid,
        field_dbuvm.reshape(shape),
        server.reshape(shape),
        _sir_db(transmitters, painted, field_dbuvm, server).reshape(shape)
        if request.with_sir
        else None,
        asf_us.reshape(shape) if request.with_asf else None,
        warnings,
    )


def _in_cells(
    around: AroundSite, site: Site, check: Progress, cells: Cells
) -> tuple[FloatArray, FloatArray]:
    """Return the field and the ASF."""
    station, azimuth = site.transmitter, cells.azimuth.astype(float)
    distance_km = np.maximum(cells.distance_km.astype(float), MIN_DISTANCE_KM)
    log_w = around.at(azimuth, distance_km, check)
    over_sea = at_distances(site.bank.curves(station.radio.conditions, [SEA])[0].imag, distance_km)
    return station.field_dbuvm(azimuth, distance_km, log_w), station.radio.delay_us(
        log_w - 1j * over_sea
    )


def _sir_db(
    transmitters: Sequence[Station],
    painted: Sequence[tuple[int, IntArray, FloatArray]],
    field_dbuvm: FloatArray,
    server: IntArray,
) -> FloatArray:
    victims, power = co_channel(transmitters), np.zeros(server.size)
    for index, cells, dbuvm in painted:
        own = np.isin(server[cells], victims[index]) & ~np.isnan(dbuvm)
        power[cells[own]] += 10 ** (dbuvm[own] / 10)
    return (field_dbuvm - 10 * np.log10(np.where(power > 0, power, np.nan))).astype(np.float32)
