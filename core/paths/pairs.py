"""Every transmitter paired with every receiver, over the mapped ground."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable, NamedTuple

import numpy as np

from .. import columns as c
from ..arrays import FloatArray, IntArray
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..earth import geodesy
from ..earth.lines import drawn_lines
from ..earth.route import Route
from ..errors import InputError, Progress
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap
from ..ground.maps.tracing import GroundShares, Tracing
from ..ground.sections import Radials
from ..language import tr
from ..log import Log
from ..station.station import Station
from ..table import LINE
from .prediction import FanJob, check_distances
from .result_columns import Columns, ground_columns

MAX_PAIRS = 200_000
# Each is under half a second's work, after which the run can be cancelled. A user's map may cut a
# path into thousands of sections.
_PAIRS_AT_ONCE, _MAPPED_PAIRS_AT_ONCE = 5000, 250


class Places(NamedTuple):
    """Points, each with the id of the feature that it is of."""

    ids: IntArray
    points: FloatArray

    def take(self, rows: Any) -> Places:
        return Places(self.ids[rows], self.points[rows])


@dataclass(frozen=True)
class Pairs:
    """The paths from one transmitter to some receivers."""

    transmitter: Station
    receivers: Places
    distance_km: FloatArray
    azimuth: FloatArray
    radials: Radials
    ground_map: GroundMap

    def __len__(self) -> int:
        return len(self.distance_km)

    @cached_property
    def job(self) -> FanJob:
        """Its distances are held within the engine's range, so a receiver may stand on the mast."""
        distance_km = np.clip(self.distance_km, MIN_DISTANCE_KM, MAX_DISTANCE_KM)
        pattern_db = -self.transmitter.antenna.gain_db(self.azimuth)
        return FanJob(self.transmitter.radio, self.radials, distance_km, pattern_db)

    @cached_property
    def ground_warnings(self) -> list[tuple[str, ...]]:
        """For each path, what is unsure about the ground under the transmitter and on the way."""
        station, radials = self.transmitter, self.radials
        fan = Fan(station.point, self.azimuth, self.distance_km)
        on_the_way = self.ground_map.path_warnings(fan, station.frequency_khz)
        cases = list(zip(radials.kind[radials.first].tolist(), on_the_way))
        found = {
            (kind, warning): (
                *self.ground_map.site_warnings(station.point, radials.grounds[kind]),
                *filter(None, [warning]),
            )
            for kind, warning in dict.fromkeys(cases)
        }
        return [found[case] for case in cases]

    @cached_property
    def remarks(self) -> list[str]:
        """For each path, the transmitter's warnings and the ground's, as one text."""
        texts = {
            own: " ".join([*self.transmitter.warnings, *own]) for own in set(self.ground_warnings)
        }
        return [texts[own] for own in self.ground_warnings]

    def route(self, index: int) -> Route:
        return Route(np.array([self.transmitter.point, self.receivers.points[index]]))

    def id_columns(self) -> Columns:
        return {c.TX_ID: self.transmitter.id, c.RX_ID: self.receivers.ids}

    def ground_columns(self) -> Columns:
        return ground_columns(*self.radials.sequences)

    def line_column(self) -> Columns:
        ends = np.broadcast_arrays(self.transmitter.point, self.receivers.points)
        return {LINE: drawn_lines(np.stack(ends, axis=1))}


def check_count(transmitters: int, receivers: int, most: int) -> None:
    if transmitters * receivers > most:
        raise InputError(
            tr(
                "{count} transmitters and {receivers} receivers make {paths} paths; the limit is {most}.",
                count=transmitters,
                receivers=receivers,
                paths=transmitters * receivers,
                most=most,
            )
        )


def largest_fan(ground_map: GroundMap) -> int:
    return _MAPPED_PAIRS_AT_ONCE if ground_map.layers else _PAIRS_AT_ONCE


def pairs_to(
    station: Station,
    receivers: Places,
    ground_map: GroundMap,
    trace: Callable[[Fan], Tracing] | None = None,
    shares: GroundShares | None = None,
) -> Iterator[Pairs]:
    """Trace the paths from a station to all the receivers, some at a time."""
    size = largest_fan(ground_map)
    for start in range(0, len(receivers.ids), size):
        own = receivers.take(slice(start, start + size))
        distance_km, azimuth = geodesy.inverse(station.point, own.points)
        fan = Fan(station.point, azimuth, np.maximum(distance_km, MIN_DISTANCE_KM))
        tracing = (trace or ground_map.tracing)(fan)
        if shares:
            shares.add_lengths(tracing)
        yield Pairs(station, own, distance_km, azimuth, ground_map.radials(tracing), ground_map)


def trace_pairs(
    transmitters: Sequence[Station],
    receivers: Places,
    ground_map: GroundMap,
    log: Log,
    progress: Progress,
    farthest_km: float = MAX_DISTANCE_KM,
    trace: Callable[[Fan], Tracing] | None = None,
) -> Iterator[Pairs]:
    """Trace every pair whose distance can be computed, and log the others and the ground."""
    shares, found = ground_map.new_shares(), []
    for done, station in enumerate(transmitters):
        distance_km = geodesy.distance_km(station.point, receivers.points)
        in_range = (distance_km >= MIN_DISTANCE_KM) & (distance_km <= farthest_km)
        for index in np.flatnonzero(~in_range):
            label = tr(
                "the path from {label} to receiver {rx_id}",
                label=station.label,
                rx_id=receivers.ids[index],
            )
            with log.skipping(label):
                check_distances(distance_km[index], farthest_km)
        traced = 0
        for pairs in pairs_to(station, receivers.take(in_range), ground_map, trace, shares):
            traced += len(pairs)
            progress((done + traced / len(in_range)) / len(transmitters))
            for remark in (text for own in dict.fromkeys(pairs.ground_warnings) for text in own):
                log.warn(tr("For {label}: {remark}", label=station.label, remark=remark))
            found = [station]
            yield pairs
    log.require(found, tr("path"))
    shares.log(log)
