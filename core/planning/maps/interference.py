"""The best server's field over the power sum of the others on its channel, however far they are."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from ...station.identity import own_rows
from ...station.station import Station
from .network import Network, Span
from .polar import Sector

# Interferers are left out of a block if all of them together would add under this share there.
_NEGLIGIBLE = 0.002
# One whose ceiling is under this share is taken at the block's centre, from its survey.
_MINOR = 0.01


@dataclass(frozen=True)
class _Channel:
    """The blocks where its members serve, in order. Interference there is in (µV/m)²."""

    members: list[int]
    block: IntArray
    # The least that the interferers which are in the raster give to any cell that it serves.
    least: FloatArray
    # What the minor ones add to every such cell.
    minor: FloatArray


class _Plan(NamedTuple):
    """For one interferer: its sectors, and its power at those of its channel's blocks where minor."""

    channel: _Channel
    sectors: list[tuple[int, Sector]]
    minor_at: IntArray
    minor: FloatArray


def signal_to_interference(
    network: Network,
    field_dbuvm: FloatArray,
    server: IntArray,
    served: Mapping[int, IntArray],
    span: Span,
) -> FloatArray:
    """In dB, as a flat raster like those given. `served` has the blocks where each one serves."""
    blocks, pool = network.blocks, network.pool
    stations = [ceiling.site.transmitter for ceiling in network.ceilings]
    channels, itself = _channels(network, served), own_rows(stations, stations)
    # Each transmitter's channel, by its first member. The extra entry is for cells with no server.
    tuned = np.full(len(network.ceilings) + 1, -1)
    tuned[list(channels)] = [channel.members[0] for channel in channels.values()]
    # As a power ratio to the wanted field, which keeps single precision in range.
    total = np.zeros_like(field_dbuvm)

    def cells_of(channel: _Channel, block: IntArray) -> tuple[IntArray, BoolArray]:
        places, exists = blocks.cells(block)
        return places, exists & (tuned.take(server.take(places)) == channel.members[0])

    def plan(index: int) -> _Plan:
        channel, ceiling = channels[index], network.ceilings[index]
        with np.errstate(divide="ignore"):
            so_far_db = 10 * np.log10(channel.least + channel.minor)
        negligible_db = 10 * np.log10(_NEGLIGIBLE / len(channel.members))
        view = ceiling.reaching(blocks, channel.block, so_far_db + negligible_db)
        at = np.searchsorted(channel.block, view.block)
        # Where it serves some cells itself, it cannot be added to the whole block.
        own = np.concatenate([served.get(row, at[:0]) for row in itself[index]])
        eligible = np.isfinite(so_far_db[at]) & ~np.isin(view.block, own)
        if not eligible.any():
            return _Plan(channel, network.sectors(index, view), at[:0], np.empty(0))
        survey = ceiling.survey(view)
        minor = eligible & (survey.ceiling < so_far_db[at] + 10 * np.log10(_MINOR))
        sectors = network.sectors(index, view.only(~minor))
        return _Plan(channel, sectors, at[minor], 10 ** (survey.at_centre[minor] / 10))

    def ratios(job: tuple[int, Sector]) -> tuple[IntArray, FloatArray]:
        index, sector = job
        places, suffers = cells_of(channels[index], sector.block)
        cells = sector.cells(blocks, places, suffers & ~np.isin(server.take(places), itself[index]))
        if not cells.place.size:
            return cells.place, np.empty(0)
        field = sector.values(cells, network.cell_km / 10, False).field_dbuvm
        field -= field_dbuvm.take(cells.place)
        return cells.place, np.nan_to_num(10 ** (field / 10))

    for wave, part in network.waves(list(channels), span):
        plans = list(pool.map(plan, wave, (0, 0)))
        for places, ratio in pool.map(ratios, [job for p in plans for job in p.sectors], part):
            total[places] += ratio
        for channel, sectors, minor_at, minor in plans:
            channel.minor[minor_at] += minor
            changed = np.unique(np.concatenate([minor_at[:0], *(s.block for _, s in sectors)]))
            for block in blocks.parts(changed):
                pool.check(0)
                places, suffers = cells_of(channel, block)
                power = total.take(places) * 10 ** (field_dbuvm.take(places).astype(float) / 10)
                least = power.min(axis=1, where=suffers, initial=np.inf)
                channel.least[np.searchsorted(channel.block, block)] = least

    for channel in (one for index, one in channels.items() if index == one.members[0]):
        for at in blocks.parts(np.flatnonzero(channel.minor)):
            pool.check(0)
            places, suffers = cells_of(channel, channel.block[at])
            ratio = channel.minor[at, None] / 10 ** (field_dbuvm.take(places).astype(float) / 10)
            total[places[suffers]] += ratio[suffers]
    total[total == 0] = np.nan
    np.log10(total, out=total)
    total *= -10
    return total


def _channels(network: Network, served: Mapping[int, IntArray]) -> dict[int, _Channel]:
    """The channel of each transmitter that shares one on which some cell is served."""
    by_frequency = defaultdict(list)
    for index, ceiling in enumerate(network.ceilings):
        by_frequency[round(ceiling.site.transmitter.radio.frequency_khz, 1)].append(index)
    channels: dict[int, _Channel] = {}
    for members in by_frequency.values():
        own = [served[index] for index in members if index in served]
        if own and len(members) > 1:
            block = np.unique(np.concatenate(own))
            channel = _Channel(members, block, np.zeros(block.size), np.zeros(block.size))
            channels.update(dict.fromkeys(members, channel))
    return channels


def co_channel(stations: Sequence[Station]) -> list[IntArray]:
    """Return, for each station, the indices of the other stations on its channel."""
    khz = np.round([station.frequency_khz for station in stations], 1)
    return [
        np.setdiff1d(np.flatnonzero(khz == own_khz), itself)
        for own_khz, itself in zip(khz, own_rows(stations, stations))
    ]
