"""The waveguide's field and modes: on paths over the map, or along a table of segments."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ... import columns as c
from ...arrays import FloatArray
from ...earth.lines import drawn_lines
from ...earth.route import Route
from ...errors import Progress, check_range, share_of
from ...ground.maps.ground_map import GroundMap
from ...language import tr
from ...log import Log
from ...paths.pairs import Pairs, Places, check_count, trace_pairs
from ...paths.prediction import check_distances
from ...paths.result_columns import Columns, joined, station_columns
from ...smooth_earth.validity import warnings_at
from ...station.period import on_the_air
from ...station.radio import Radio, millivolts_per_metre
from ...station.station import Station
from ...table import LINE, POINT, Column, Table
from ..hops.study import HOUR_UTC, HOURS
from .mode_sum import (
    FARTHEST_KM,
    Ends,
    Guide,
    ModeFinder,
    Segment,
    limits,
    mode_finder,
    solve_guide,
)
from .modes import Wanted
from .segments import GuidePath, Ionosphere, year_of

MAX_PAIRS, MAX_DIURNAL_PAIRS = 200, 20
_PROFILE_STEP_KM = 20.0
_DEFAULT_KM = np.arange(1000.0, 6001, 50)

PHASE_DEG = Column(
    "phase_deg", float, tr("Phase against light"), "°", "the lead over light along the ground, ±180"
)
SEGMENT = Column("segment", int, tr("Segment"), "", "counted from the transmitter")
MODE = Column("mode", int, tr("Mode"), "", "counted from the least attenuated")
BETA = Column("beta", float, tr("Sharpness β"), "/km", "of the ionosphere")
HPRIME_KM = Column("hprime_km", float, tr("Height H′"), "km", "of the ionosphere")
DIP_DEG = Column("dip_deg", float, tr("Dip"), "°", "of the earth's magnetic field")
MAG_AZ_DEG = Column(
    "mag_az_deg", float, tr("Magnetic azimuth"), "°", "the path's, east of magnetic north"
)
B_UT = Column("b_ut", float, tr("Geomagnetic field"), "µT")
ATTEN_DBMM = Column("atten_dbmm", float, tr("Attenuation"), "dB/Mm", "in dB per 1000 km")
V_OVER_C = Column("v_over_c", float, tr("Phase velocity"), "", "over that of light")
LEVEL_DB = Column(
    "level_db", float, tr("Mode's level"), "dB", "against the strongest at the segment's start"
)


@dataclass(frozen=True)
class GuideSettings:
    """`with_day` asks for 24 hours too, and `all_modes` for those too weak to add to the field."""

    ionosphere: Ionosphere = field(default_factory=Ionosphere)
    inclination_deg: float = 0.0
    heading_deg: float = 0.0
    component: int = 0
    listed_km: Sequence[float] = ()
    with_day: bool = False
    all_modes: bool = False

    def __post_init__(self) -> None:
        check_range(tr("Heading"), self.heading_deg, -360, 360, tr("degrees"))
        self.ends()

    def ends(self, azimuth: float | None = None) -> Ends:
        """On the map, the heading is a compass bearing. Along a table of segments, it is P.684's φ."""
        phi_deg = self.heading_deg if azimuth is None else azimuth - self.heading_deg
        return Ends.of(self.inclination_deg, phi_deg, self.component)

    @property
    def most_pairs(self) -> int:
        return MAX_DIURNAL_PAIRS if self.with_day else MAX_PAIRS


class GuidedPath(NamedTuple):
    """The results on one path. `end` is the profile's last row. A table of segments has no route."""

    title: str
    radio: Radio
    segments: Sequence[Segment]
    end: Table
    profile: Table
    modes: Table
    route: Route | None = None
    diurnal: Table | None = None


def guide_of_segments(
    radio: Radio, segments: Sequence[Segment], settings: GuideSettings, log: Log
) -> GuidedPath:
    """At the listed distances, or else from 1000 to 6000 km."""
    distance_km = np.array(settings.listed_km) if len(settings.listed_km) else _DEFAULT_KM
    check_distances(distance_km, FARTHEST_KM)
    guide = solve_guide(radio.conditions, segments, log.step(0.9), settings.ends())
    power = {c.POWER_KW: radio.power_kw}
    profile = Table({**_fields(guide, radio, distance_km), **power})
    log.warn(profile[c.WARNING][-1])
    listed = _listed(guide, settings, log.step(0.2))
    modes = _modes(listed, {}) | _medium_columns(listed)
    return GuidedPath(
        tr("the table of segments"), radio, segments, profile.take([-1]), profile, modes
    )


def guides_of_pairs(
    transmitters: Sequence[Station],
    receivers: Places,
    ground_map: GroundMap,
    time: datetime,
    settings: GuideSettings,
    log: Log,
) -> list[GuidedPath]:
    """Each profile has the listed distances, or else one every 20 km, and then its receiver's."""
    transmitters = on_the_air(transmitters, None, log)
    check_count(len(transmitters), len(receivers.ids), settings.most_pairs)
    check_distances(np.array(settings.listed_km), FARTHEST_KM)
    fans = list(trace_pairs(transmitters, receivers, ground_map, log, log.step(0.05), FARTHEST_KM))
    paths, results = [(pairs, index) for pairs in fans for index in range(len(pairs))], []
    finders = lru_cache(1)(mode_finder)
    for done, (pairs, index) in enumerate(paths):
        title = tr(
            "{label} to receiver {rx_id}, at {time:%Y-%m-%d %H:%M} UTC",
            label=pairs.transmitter.label,
            rx_id=int(pairs.receivers.ids[index]),
            time=time,
        )
        with log.skipping(title):
            path = _Path(
                pairs, index, time, settings, finders(pairs.transmitter.radio.frequency_khz)
            )
            results.append(path.results(title, log, log.step(1 / (len(paths) - done + 1))))
    log.require(results, tr("path"))
    return results


@dataclass(frozen=True)
class _Path:
    pairs: Pairs
    index: int
    time: datetime
    settings: GuideSettings
    finder: ModeFinder

    @cached_property
    def cut(self) -> GuidePath:
        return GuidePath(
            self.pairs.transmitter.radio.frequency_khz,
            self.pairs.route(self.index),
            self.pairs.radials.sections(self.index),
            self.settings.ionosphere,
            year_of(self.time),
        )

    def guide(self, time: datetime, progress: Progress) -> Guide:
        conditions, ends = (
            self.pairs.transmitter.radio.conditions,
            self.settings.ends(self.cut.route.azimuth),
        )
        return solve_guide(conditions, self.cut.segments(time), progress, ends, self.finder)

    @property
    def ids(self) -> Columns:
        return {
            c.TX_ID: self.pairs.transmitter.id,
            c.RX_ID: int(self.pairs.receivers.ids[self.index]),
        }

    def table(self, guide: Guide, distance_km: FloatArray, log: Log) -> Table:
        station, azimuth = self.pairs.transmitter, self.cut.route.azimuth
        pattern_db = -float(station.antenna.gain_db(azimuth))
        fields = _fields(guide, station.radio, distance_km, azimuth, pattern_db)
        log.warn(self.cut.warning, fields[c.WARNING][-1])
        fields[c.WARNING] = joined(
            self.pairs.remarks[self.index], self.cut.warning, fields[c.WARNING]
        )
        return Table({**self.ids, **fields, **station_columns(station)})

    def results(self, title: str, log: Log, progress: Progress) -> GuidedPath:
        station, route, end_km = (
            self.pairs.transmitter,
            self.cut.route,
            self.pairs.distance_km[self.index],
        )
        hours = HOURS if self.settings.with_day else HOURS[:0]
        guide = self.guide(self.time, share_of(progress, 0, hours.size + 1))
        along_km = np.array(self.settings.listed_km)
        along_km = (
            along_km if along_km.size else np.arange(_PROFILE_STEP_KM, end_km, _PROFILE_STEP_KM)
        )
        distance_km = np.append(along_km[along_km < end_km], end_km)
        table = self.table(guide, distance_km, log)

        midnight, rows = self.time.replace(hour=0, minute=0, second=0, microsecond=0), []
        for done, hour in enumerate(hours.tolist(), 1):
            then = self.guide(
                midnight + timedelta(hours=hour), share_of(progress, done, hours.size + 1)
            )
            rows.append(self.table(then, distance_km[-1:], Log()))
        listed = _listed(guide, self.settings, lambda _: progress(1))
        modes = _modes(listed, self.ids) | station_columns(station)
        return GuidedPath(
            title,
            station.radio,
            guide.segments,
            table.take([-1]) | {LINE: drawn_lines([route.vertices])},
            table | {POINT: route.points_at(distance_km)},
            modes | {c.WARNING: self.pairs.remarks[self.index]} | _medium_columns(listed),
            route,
            Table.stacked(rows) | {HOUR_UTC: hours} if rows else None,
        )


def _fields(
    guide: Guide,
    radio: Radio,
    distance_km: FloatArray,
    azimuth: float = np.nan,
    pattern_db: float = 0.0,
) -> Columns:
    for_1_kw, phase_deg = guide.field(distance_km)
    field_dbuvm = for_1_kw + radio.level_db
    return {
        c.FREQ_KHZ: radio.frequency_khz,
        c.DIST_KM: distance_km,
        c.AZIMUTH: azimuth,
        c.E_DBUVM: field_dbuvm - pattern_db,
        c.E_MVM: millivolts_per_metre(field_dbuvm - pattern_db),
        c.LOSS_DB: radio.loss_db(field_dbuvm),
        PHASE_DEG: phase_deg,
        c.WARNING: warnings_at(limits(guide), distance_km),
    }


def _listed(guide: Guide, settings: GuideSettings, progress: Progress) -> Guide:
    """For the table of modes. It is solved apart, so that asking for it moves no field."""
    if not settings.all_modes:
        return guide
    return solve_guide(guide.conditions, guide.segments, progress, guide.ends, least=Wanted.ALL)


def _modes(guide: Guide, ids: Columns) -> Table:
    tables = []
    for index, (start_km, medium) in enumerate(guide.segments):
        parts = np.abs(guide.parts(index))
        columns = {
            SEGMENT: index + 1,
            MODE: np.arange(1, parts.size + 1),
            c.START_KM: start_km,
            BETA: medium.beta_per_km,
            HPRIME_KM: medium.hprime_km,
            c.SIGMA: medium.ground.conductivity,
            DIP_DEG: medium.dip_deg,
            ATTEN_DBMM: guide.modes[index].attenuation_db_per_mm,
            V_OVER_C: guide.modes[index].phase_velocity,
            LEVEL_DB: 20 * np.log10(np.maximum(parts / parts.max(), 1e-10)),
        }
        tables.append(Table({**ids, **columns}))
    return Table.stacked(tables)


def _medium_columns(guide: Guide) -> Columns:
    """What else SEGMENTS needs, for each row of the modes."""
    counts = [modes.sines.size for modes in guide.modes]
    media = [(m.mag_azimuth_deg, m.b_ut, m.ground.permittivity) for _, m in guide.segments]
    columns = zip((MAG_AZ_DEG, B_UT, c.EPS), np.repeat(media, counts, axis=0).T)
    return {**dict(columns), c.FREQ_KHZ: guide.conditions.frequency_khz}
