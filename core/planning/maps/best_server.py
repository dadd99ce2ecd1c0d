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
from .blocks import View
from .network import Network, Span
from .polar import Sector

NO_SERVER = -1

# Fields this close are a tie, which goes to the earlier transmitter.
_TIE_DB = 1e-3
# A survey costs more than it can save for a transmitter that reaches no more blocks than this.
_FEW_BLOCKS = 12
# A sector of fewer blocks is in steps so small that they are slower in threads.
_WORTH_A_THREAD = 400
# The field in a block is seldom farther than this under that at its centre.
_BLOCK_SPREAD_DB = 3.0

Leaders = dict[tuple[float, ...], Site]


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
    leaders = _leaders(network)
    likeliest, surveyed = _survey_all(network, leaders, (span[0], _between(span, 0.2)))

    def first_sectors(index: int) -> list[tuple[int, Sector]]:
        network.pool.check(0)
        origin = network.ceilings[index].site.transmitter.point
        own = np.flatnonzero(likeliest == index)
        return network.sectors(index, network.blocks.view(origin, own)) if own.size else []

    middle = _between(span, 0.7 if everyone[1:] else 1)
    # Choosing the sectors is in steps so small that they are slower in threads.
    work = [one for index in everyone for one in first_sectors(index)]
    _paint_all(network, best, work, (_between(span, 0.2), middle))
    if not everyone[1:]:
        return best
    floor_dbuvm = network.lowest(best.field_dbuvm, every_block)

    def rival_sectors(index: int) -> list[tuple[int, Sector]]:
        network.pool.check(0)
        ceiling, (block, ceiling_dbuvm) = network.ceilings[index], surveyed[index]
        is_open = likeliest != index
        is_open[block[ceiling_dbuvm < floor_dbuvm[block]]] = False
        view = _within_reach(network, index, leaders, np.flatnonzero(is_open), floor_dbuvm)
        unknown = np.flatnonzero(~np.isin(view.block, block))
        if unknown.size > _FEW_BLOCKS:
            is_beaten = (
                ceiling.survey(view.only(unknown)).ceiling < floor_dbuvm[view.block[unknown]]
            )
            view = view.only(np.delete(np.arange(view.block.size), unknown[is_beaten]))
        return network.sectors(index, view)

    for wave, part in network.waves(everyone, (middle, span[1])):
        work = [one for index in wave for one in rival_sectors(index)]
        _paint_all(network, best, work, part)
        if work:
            changed = np.unique(np.concatenate([sector.block for _, sector in work]))
            floor_dbuvm[changed] = network.lowest(best.field_dbuvm, changed)
    return best


def _between(span: Span, share: float) -> float:
    return span[0] + share * (span[1] - span[0])


def _survey_all(
    network: Network, leaders: Leaders, span: Span
) -> tuple[IntArray, dict[int, tuple[IntArray, FloatArray]]]:
    """Return each block's likeliest server; and for each transmitter, some blocks and its ceilings there."""
    every_block = np.arange(len(network.blocks))
    surveyed: dict[int, tuple[IntArray, FloatArray]] = {}
    likeliest, best_dbuvm = 0 * every_block, np.full(every_block.size, -np.inf)
    everyone = range(len(network.ceilings)) if network.ceilings[1:] else []
    order = [index for wave, _ in network.waves(everyone, span) for index in wave]

    def survey(index: int) -> None:
        view = _within_reach(network, index, leaders, every_block, best_dbuvm - _BLOCK_SPREAD_DB)
        surveyed[index] = every_block[:0], best_dbuvm[:0]
        if view.block.size:
            found = network.ceilings[index].survey(view)
            surveyed[index] = view.block, found.ceiling
            wins = found.at_centre > best_dbuvm[view.block]
            likeliest[view.block[wins]], best_dbuvm[view.block[wins]] = index, found.at_centre[wins]

    for _ in network.pool.map(survey, order, span, most_at_once=1):
        pass
    return likeliest, surveyed


def _within_reach(
    network: Network, index: int, leaders: Leaders, block: IntArray, floor_dbuvm: FloatArray
) -> View:
    """Return those of some blocks in which a transmitter might reach the floor, with nothing traced."""
    ceiling = network.ceilings[index]
    view = ceiling.reaching(network.blocks, block, floor_dbuvm[block])
    leader = leaders.get(tuple(ceiling.site.transmitter.point), ceiling.site)
    return (
        ceiling.rivalling(leader, view) if view.block.size and leader is not ceiling.site else view
    )


def _leaders(network: Network) -> Leaders:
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
    large = [job for job in work if job[1].block.size >= _WORTH_A_THREAD]
    small = [job for job in work if job[1].block.size < _WORTH_A_THREAD]
    middle = _between(span, len(large) / max(len(work), 1))
    for jobs, own, at_once in (
        (large, (span[0], middle), len(large)),
        (small, (middle, span[1]), 1),
    ):
        for index, grounds in network.pool.map(
            lambda job: _paint(network, best, *job), jobs, own, at_once
        ):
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
