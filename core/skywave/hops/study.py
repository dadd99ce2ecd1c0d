"""Ground wave and wave hops together: at the receivers, along their paths, and over a day."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ... import columns as c
from ...arrays import FloatArray
from ...constants import MAX_DISTANCE_KM
from ...earth.route import Route
from ...earth.sun import days_of
from ...errors import Progress, check_range, share_of
from ...ground.maps.ground_map import GroundMap
from ...language import tr
from ...log import Log
from ...paths.pairs import Places, check_count, trace_pairs
from ...paths.prediction import Prediction, predict
from ...smooth_earth.validity import Limit
from ...station.period import on_the_air
from ...station.radio import Radio
from ...station.station import Station
from ...table import POINT, Column, Table
from ..path_points import GND_DBUVM, PathPoints, along_path, at_receivers, total_columns
from .hop_sum import FARTHEST_KM, HopPaths, dbuvm, sky_wave

MAX_PAIRS, MAX_DETAILED_PAIRS = 20_000, 500
HOURS = np.arange(96) / 4
_UNTIMED = tr(
    "The ground wave has no delay here, so sky_us is behind light that follows the ground."
)

SKY_DBUVM = Column("sky_dbuvm", float, tr("Sky wave"), c.DBUVM, "the sum of the hops")
SKY_US = Column(
    "sky_us",
    float,
    tr("Sky wave's delay"),
    "µs",
    "the strongest one's, behind the ground wave; behind light along the ground where delay_us is empty",
)
HOPS = Column("hops", int, tr("Hops"), "", "of the strongest sky wave")
PHASE_DEG = Column("phase_deg", float, tr("Phase against the ground wave"), "°", "the total's lead")
HOUR_UTC = Column("hour_utc", float, tr("Hour, UTC"), "", "every quarter of an hour of that day")


class HopSettings(NamedTuple):
    """`detailed` asks for each path's profile and its day, too."""

    time: datetime
    sunspots: float = 50.0
    vertical_antenna: bool = False
    detailed: bool = False

    @property
    def most_pairs(self) -> int:
        return MAX_DETAILED_PAIRS if self.detailed else MAX_PAIRS


class HopDetail(NamedTuple):
    radio: Radio
    route: Route
    profile: Table
    diurnal: Table


class HopStudy(NamedTuple):
    """`details`, if they were asked for, has one for each row of `receivers`."""

    settings: HopSettings
    receivers: Table
    details: list[HopDetail]


def wave_hop_study(
    transmitters: Sequence[Station],
    receivers: Places,
    ground_map: GroundMap,
    settings: HopSettings,
    log: Log,
) -> HopStudy:
    """A line for each pair, transmitter by transmitter."""
    check_range(tr("Sunspot number"), settings.sunspots, 0, 300)
    transmitters = on_the_air(transmitters, None, log)
    check_count(len(transmitters), len(receivers.ids), settings.most_pairs)
    fans = list(trace_pairs(transmitters, receivers, ground_map, log, log.step(0.2), FARTHEST_KM))
    now = days_of(settings.time)
    hours = days_of(settings.time.replace(hour=0, minute=0, second=0, microsecond=0)) + HOURS / 24
    detailed = [
        (pairs, index) for pairs in fans for index in range(len(pairs)) if settings.detailed
    ]

    wanted: list[tuple[PathPoints, FloatArray | float]] = [(at_receivers(one), now) for one in fans]
    for pairs, index in detailed:
        at_the_end = along_path(pairs, index, np.full(hours.size, pairs.distance_km[index]))
        wanted += [(along_path(pairs, index), now), (at_the_end, hours)]
    ground_waves = predict([points.ground_wave for points, _ in wanted], log.step(0.2))

    tables, progress = [], log.step(0.8)
    for done, ((points, days), ground_wave) in enumerate(zip(wanted, ground_waves)):
        # The log tells only of the receivers.
        own_log, share = log if done < len(fans) else Log(), share_of(progress, done, len(wanted))
        tables.append(hop_table(points, days, ground_wave, settings, own_log, share))

    in_order = iter(tables)
    lines = Table.stacked([next(in_order) | pairs.line_column() for pairs in fans])
    details = []
    for pairs, index in detailed:
        route, along, daily = pairs.route(index), next(in_order), next(in_order)
        profile = along | {POINT: route.points_at(along[c.DIST_KM])}
        details.append(
            HopDetail(pairs.transmitter.radio, route, profile, daily | {HOUR_UTC: HOURS})
        )
    return HopStudy(settings, lines, details)


def hop_table(
    points: PathPoints,
    days: FloatArray | float,
    ground_wave: Prediction,
    settings: HopSettings,
    log: Log,
    progress: Progress,
) -> Table:
    pairs, radial, distance_km, _ = points
    paths = HopPaths(
        pairs.transmitter,
        pairs.azimuth,
        pairs.radials,
        settings.sunspots,
        settings.vertical_antenna,
    )
    wave = sky_wave(paths, radial, distance_km, days, progress)

    reaches = distance_km <= MAX_DISTANCE_KM
    ground = np.where(reaches, ground_wave.field_mvm, 0).astype(complex)
    ground_us = np.where(reaches, ground_wave.delay_us, np.nan)
    limits = [*wave.limits, Limit.where(_UNTIMED, np.isnan(ground_us))]
    own = {
        GND_DBUVM: dbuvm(ground),
        SKY_DBUVM: dbuvm(wave.field),
        SKY_US: wave.delay_us - np.nan_to_num(ground_us),
        HOPS: wave.hops,
        PHASE_DEG: np.degrees(np.angle(ground + wave.field)),
    }
    return Table(total_columns(points, ground_wave, dbuvm(ground + wave.field), limits, log, own))
