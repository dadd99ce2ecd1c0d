"""The strongest transmitter in each cell, with each one computed only where it could be that."""

from __future__ import annotations

import threading
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import FloatArray, IntArray
from ...ground.types import Ground
from ...propagation.site import Site
from ...smooth_earth.curve_bank import NODES_KM
from .network import Network, Span
from .polar import Sector

NO_SERVER = -1

# Fields this close are a tie, which goes to the earlier transmitter.
_TIE_DB = 1e-3
# A survey costs more than it can save for a transmitter that reaches no more blocks than this.
_FEW_BLOCKS = 12


@dataclass(frozen=True)
class BestServer:
    """Flat rasters, as they are painted. The field starts as −∞ on the map and NaN off it."""

    field_dbuvm: FloatArray
    server: IntArray
    asf_us: FloatArray | None
    # Those that each transmitter's radials crossed.
    grounds: dict[int, list[Ground]] = field(default_factory=lambda: defaultdict(list))
    lock: threading.Lock = field(default_factory=threading.Lock)


def best_server(network: Network, blank: FloatArray, with_asf: bool, span: Span) -> BestServer:
    """Paint each block from its likeliest server, then let the others try to outdo that."""
    everyone, every_block = range(len(network.ceilings)), np.arange(len(network.blocks))
    server = np.full(blank.size, NO_SERVER, dtype=np.min_scalar_type(-len(everyone)))
    best = BestServer(blank, server, np.full_like(blank, np.nan) if with_asf else None)
    likeliest = _likeliest(network)

    def first_sectors(index: int) -> list[tuple[int, Sector]]:
        network.pool.check(0)
        origin = network.ceilings[index].site.transmitter.point
        own = np.flatnonzero(likeliest == index)
        return network.sectors(index, network.blocks.view(origin, own)) if own.size else []

    middle = span[0] + (span[1] - span[0]) * (0.3 if everyone[1:] else 1)
    # Choosing the sectors is in steps so small that they are slower in threads.
    work = [one for index in everyone for one in first_sectors(index)]
    _paint_all(network, best, work, (span[0], middle))
    if not everyone[1:]:
        return best
    floor_dbuvm = network.lowest(best.field_dbuvm, every_block)
    leaders = _leaders(network)

    def rival_sectors(index: int) -> list[tuple[int, Sector]]:
        network.pool.check(0)
        ceiling, others = network.ceilings[index], np.flatnonzero(likeliest != index)
        view = ceiling.reaching(network.blocks, others, floor_dbuvm[others])
        leader = leaders.get(tuple(ceiling.site.transmitter.point), ceiling.site)
        if view.block.size and leader is not ceiling.site:
            view = ceiling.rivalling(leader, view)
        if view.block.size > _FEW_BLOCKS and not ceiling.site.ground_map.is_uniform:
            view = view.only(ceiling.survey(view).ceiling >= floor_dbuvm[view.block])
        return network.sectors(index, view)

    for wave, part in network.waves(everyone, (middle, span[1])):
        work = [one for index in wave for one in rival_sectors(index)]
        _paint_all(network, best, work, part)
        if work:
            changed = np.unique(np.concatenate([sector.block for _, sector in work]))
            floor_dbuvm[changed] = network.lowest(best.field_dbuvm, changed)
    return best


def _likeliest(network: Network) -> IntArray:
    blocks = network.blocks
    likeliest, best = np.zeros(len(blocks), dtype=int), np.full(len(blocks), -np.inf)
    for index, ceiling in enumerate(network.ceilings if network.ceilings[1:] else []):
        network.pool.check(0)
        view, guess = ceiling.guess(blocks, network.radius_km, best)
        wins = guess > best[view.block]
        likeliest[view.block[wins]], best[view.block[wins]] = index, guess[wins]
    return likeliest


def _leaders(network: Network) -> dict[tuple[float, ...], Site]:
    """At each shared place, the transmitter that is strongest at the radius over the ground there."""
    by_place = defaultdict(list)
    for ceiling in network.ceilings:
        by_place[tuple(ceiling.site.transmitter.point)].append(ceiling.site)

    def strength(site: Site) -> float:
        network.pool.check(0)
        return float(np.interp(network.radius_km, NODES_KM, site.uniform_dbuvm()))

    return {place: max(sites, key=strength) for place, sites in by_place.items() if sites[1:]}


def _paint_all(
    network: Network, best: BestServer, work: Sequence[tuple[int, Sector]], span: Span
) -> None:
    for index, grounds in network.pool.map(lambda job: _paint(network, best, *job), work, span):
        best.grounds[index] = list(dict.fromkeys([*best.grounds[index], *grounds]))


def _paint(
    network: Network, best: BestServer, index: int, sector: Sector
) -> tuple[int, list[Ground]]:
    """Give a transmitter the cells of a sector in which it is the strongest so far."""
    blocks = network.blocks
    places, exists = blocks.cells(sector.block)
    cells = sector.cells(blocks, places, exists & ~np.isnan(best.field_dbuvm.take(places)))
    if not cells.place.size:
        return index, []
    dbuvm, asf_us, grounds = sector.values(
        cells, network.cell_km / 10, best.asf_us is not None, network.shares
    )
    with best.lock:
        so_far, server = best.field_dbuvm.take(cells.place), best.server.take(cells.place)
        wins = (dbuvm > so_far + _TIE_DB) | ((dbuvm >= so_far - _TIE_DB) & (index < server))
        won = cells.place[wins]
        best.field_dbuvm[won], best.server[won] = dbuvm[wins], index
        if best.asf_us is not None and asf_us is not None:
            best.asf_us[won] = asf_us[wins]
    return index, grounds
