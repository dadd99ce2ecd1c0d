"""Rasters of the strongest field, its transmitter, its ratio to interference, and its ASF."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import FloatArray, IntArray, is_new
from ...errors import Progress
from ...ground.maps.tracing import GroundShares
from ...ground.types import Ground
from ...parallel import Pool
from ...propagation.scene import Scene
from ...propagation.site import Site
from ...station.station import Station
from .best_server import NO_SERVER, best_server
from .blocks import Blocks
from .ceilings import Ceiling
from .grid import Grid
from .interference import signal_to_interference
from .network import Network


@dataclass(frozen=True)
class Request:
    grid: Grid
    radius_km: float
    cell_km: float
    with_sir: bool = False
    with_asf: bool = False


@dataclass(frozen=True)
class CoverageMap:
    """The rasters, with NaN where there is no value. `server` indexes the transmitters."""

    grid: Grid
    field_dbuvm: FloatArray
    server: IntArray
    sir_db: FloatArray | None
    asf_us: FloatArray | None
    # For each transmitter, over the distances at which it serves.
    warnings: Sequence[Sequence[str]]


def coverage(
    transmitters: Sequence[Station],
    scene: Scene,
    request: Request,
    shares: GroundShares,
    progress: Progress,
) -> CoverageMap:
    """Find the strongest of all the transmitters, in each cell that is within the radius of any."""
    ground_map = scene.ground_map.near(np.array([t.point for t in transmitters]), request.radius_km)
    pool, scene = Pool(progress), replace(scene, ground_map=ground_map)
    scene.bank(transmitters[0].radio.engine).fetch_ahead(
        (t.radio.conditions for t in transmitters), ground_map.known_grounds, pool.check
    )
    # Steps this small are slower in threads.
    sites = list(pool.map(lambda one: Site.of(one, scene, pool.check), transmitters, (0, 0.05), 1))
    blocks, blank = _on_the_map(transmitters, request, pool.check)
    network = Network(
        [Ceiling(site) for site in sites], blocks, request.radius_km, request.cell_km, pool, shares
    )

    best = best_server(network, blank, request.with_asf, (0.05, 0.5 if request.with_sir else 1))
    field_dbuvm, server = best.field_dbuvm, best.server
    unknown = np.isinf(field_dbuvm)
    field_dbuvm[unknown], server[unknown] = np.nan, NO_SERVER
    del unknown

    served = _served_blocks(network, server)
    warnings = [
        _warnings(network, index, server, served[index], best.grounds[index])
        if index in served
        else ground_map.site_warnings(site.transmitter.point, site.ground)
        for index, site in enumerate(sites)
    ]
    shape, sir_db = request.grid.shape, None
    if request.with_sir:
        sir_db = signal_to_interference(network, field_dbuvm, server, served, (0.5, 1))
    return CoverageMap(
        request.grid,
        field_dbuvm.reshape(shape),
        server.reshape(shape),
        None if sir_db is None else sir_db.reshape(shape),
        None if best.asf_us is None else best.asf_us.reshape(shape),
        warnings,
    )


def _on_the_map(
    transmitters: Sequence[Station], request: Request, check: Progress
) -> tuple[Blocks, FloatArray]:
    """The blocks with cells within the radius; and a flat raster, −∞ in those cells and else NaN."""
    blocks, radius_km = Blocks.of(request.grid, check), request.radius_km
    raster = np.full(math.prod(request.grid.shape), np.nan, dtype=np.float32)
    whole, used = np.zeros((2, len(blocks)), dtype=bool)
    rims = []
    for origin in np.unique([one.point for one in transmitters], axis=0):
        check(0)
        view = blocks.view(origin, np.flatnonzero(~whole & (blocks.least_km(origin) <= radius_km)))
        # Cells of a block that the map's edge cuts may lie off the earth.
        inside = (view.far_km < radius_km) & ~np.isnan(blocks.corners[view.block]).any(axis=(1, 2))
        whole[view.block[inside]] = True
        rims.append((origin, view.block[~inside & (view.near_km <= radius_km)]))
    for part in blocks.parts(np.flatnonzero(whole)):
        check(0)
        raster[blocks.cells(part)[0]] = -np.inf
    for origin, rim in rims:
        for part in blocks.parts(rim[~whole[rim]]):
            check(0)
            (places, exists), (east, north) = blocks.cells(part), blocks.seen_from(origin, part)
            within = exists & (np.sqrt(east * east + north * north) <= radius_km)
            raster[places[within]] = -np.inf
            used[part] |= within.any(axis=1)
    return blocks.only(whole | used), raster


def _served_blocks(network: Network, server: IntArray) -> dict[int, IntArray]:
    """For each transmitter that serves anywhere, the blocks in which it does, in order."""
    blocks, pairs = network.blocks, [np.empty(0, dtype=np.int64)]
    for part in blocks.parts(np.arange(len(blocks))):
        network.pool.check(0)
        servers = server.take(blocks.cells(part)[0]).ravel()
        fresh = is_new(servers)
        fresh[:: blocks.side**2] = True
        at = np.flatnonzero(fresh & (servers != NO_SERVER))
        keys = servers[at].astype(np.int64) * len(blocks) + part[at // blocks.side**2]
        pairs.append(np.unique(keys))
    index, block = np.divmod(np.sort(np.concatenate(pairs)), max(len(blocks), 1))
    firsts = np.flatnonzero(is_new(index))
    return dict(zip(index[firsts].tolist(), np.split(block, firsts[1:])))


def _warnings(
    network: Network, index: int, server: IntArray, block: IntArray, grounds: list[Ground]
) -> list[str]:
    """The limits that a transmitter breaks between the nearest and farthest cells that it serves."""
    blocks, site = network.blocks, network.ceilings[index].site
    origin = site.transmitter.point
    view = blocks.view(origin, block)
    ends = block[(view.near_km <= view.far_km.min()) | (view.far_km >= view.near_km.max())]
    places, exists = blocks.cells(ends)
    distance_km = np.hypot(*blocks.seen_from(origin, ends))[exists & (server.take(places) == index)]
    nearest_km = max(float(distance_km.min()), network.cell_km)
    return site.warnings(grounds, nearest_km, float(distance_km.max()))
