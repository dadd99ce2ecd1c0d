"""The night's sky wave beside the ground wave: at the receivers, and along their paths."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ... import columns as c
from ...arrays import BoolArray, FloatArray, power_sum_db
from ...constants import MAX_DISTANCE_KM
from ...earth.route import Route
from ...language import tr
from ...log import Log
from ...paths.pairs import MAX_PAIRS, Places, check_count
from ...paths.prediction import Prediction, predict
from ...propagation.over_terrain import OVER_TERRAIN
from ...propagation.propagation import Propagation
from ...propagation.scene import Scene
from ...skywave.night.sky import FADING_DB, NO_SEA_GAIN, NightSky
from ...skywave.path_points import GND_DBUVM, PathPoints, along_path, at_receivers, total_columns
from ...smooth_earth.validity import Limit
from ...station.pattern_study import ELEVATION
from ...station.period import Period, on_the_air
from ...station.radio import Radio
from ...station.station import Station
from ...table import POINT, Column, Table

MAX_DETAILED_PAIRS = 500
_ANTIPODES_KM = 20_004.0
# Sea this near to an end of the path gives a sea gain.
_COAST_KM = 50.0

MEDIAN_DBUVM = Column(
    "sky_dbuvm", float, tr("Sky wave, median"), c.DBUVM, "in the middle of the night"
)
TENTH_DBUVM = Column(
    "sky10_db", float, tr("Sky wave, 10%"), c.DBUVM, "exceeded for a tenth of the time"
)
GEOMAG_LAT = Column(
    "geomag_lat", float, tr("Geomagnetic latitude"), "°", "of the path's midpoint, held within ±60"
)
FADING = Column(
    "fading",
    int,
    tr("In the fading zone"),
    "",
    "1 where the ground wave and the median are within 6 dB",
)


class NightPath(NamedTuple):
    radio: Radio
    route: Route
    profile: Table


class NightStudy(NamedTuple):
    """`paths`, if they were asked for, has one for each row of `receivers`."""

    sky: NightSky
    transmitters: Sequence[Station]
    receivers: Table
    paths: list[NightPath]


def most_pairs(detailed: bool) -> int:
    return MAX_DETAILED_PAIRS if detailed else MAX_PAIRS


def night_study(
    stations: Sequence[Station],
    receivers: Places,
    scene: Scene,
    sky: NightSky,
    log: Log,
    detailed: bool = False,
) -> NightStudy:
    """Find both waves at each receiver. A DEM serves for those, and not for the profiles."""
    propagation = Propagation(scene, sky)
    stations = propagation.prepared(on_the_air(stations, Period.NIGHT, log))
    check_count(len(stations), len(receivers.ids), most_pairs(detailed))
    log.info(sky.description)
    if scene.dem:
        log.info(OVER_TERRAIN)
        log.warn(
            tr("The DEM is used at the receivers, and not in the profiles.") if detailed else ""
        )
    lines, profiles = [], []
    for pairs, ground_wave in propagation.to_receivers(stations, receivers, log, _ANTIPODES_KM):
        lines.append(_table(at_receivers(pairs), ground_wave, sky, log) | pairs.line_column())
        profiles += [along_path(pairs, index) for index in range(len(pairs)) if detailed]

    paths, ground_waves = [], predict([one.ground_wave for one in profiles], log.step(0.3))
    progress = log.step(0.5)
    for done, (one, ground_wave) in enumerate(zip(profiles, ground_waves)):
        progress(done / len(profiles))
        # The log tells only of the receivers.
        table, route = _table(one, ground_wave, sky, Log()), one.pairs.route(one.radial[0])
        profile = table | {POINT: route.points_at(one.distance_km)}
        paths.append(NightPath(one.ground_wave.radio, route, profile))
    return NightStudy(sky, stations, Table.stacked(lines), paths)


def _table(points: PathPoints, ground_wave: Prediction, sky: NightSky, log: Log) -> Table:
    """The two waves are not in step, so the total is their power sum."""
    station, distance_km = points.pairs.transmitter, points.distance_km
    wave = sky.wave(station, points.pairs.azimuth[points.radial], distance_km)
    reaches = distance_km <= MAX_DISTANCE_KM
    ground_dbuvm = np.where(reaches, ground_wave.field_dbuvm, np.nan)
    total_dbuvm = power_sum_db(np.where(reaches, ground_dbuvm, -np.inf), wave.median_dbuvm)
    limits = [
        *sky.limits(station.radio.frequency_khz),
        Limit.where(NO_SEA_GAIN, _at_a_coast(points)),
    ]
    return Table(
        total_columns(
            points,
            ground_wave,
            total_dbuvm,
            limits,
            log,
            {
                GND_DBUVM: ground_dbuvm,
                MEDIAN_DBUVM: wave.median_dbuvm,
                TENTH_DBUVM: wave.tenth_dbuvm,
                ELEVATION: wave.elevation_deg,
                GEOMAG_LAT: wave.geomagnetic_deg,
                FADING: (np.abs(ground_dbuvm - wave.median_dbuvm) <= FADING_DB).astype(int),
            },
        )
    )


def _at_a_coast(points: PathPoints) -> BoolArray:
    radials, radial, end_km = points.pairs.radials, points.radial, points.distance_km
    is_sea = np.array([ground.is_sea for ground in radials.grounds])[radials.kind]
    before = np.append(0, np.cumsum(is_sea))

    def has_sea(from_km: FloatArray, to_km: FloatArray) -> BoolArray:
        first, last = radials.section_at(radial, from_km), radials.section_at(radial, to_km)
        return np.asarray(before[last + 1] > before[first])

    at_start = has_sea(0 * end_km, np.minimum(end_km, _COAST_KM))
    return at_start | has_sea(np.maximum(end_km - _COAST_KM, 0), end_km)
