"""The three fields that a map of the sky wave can show."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..earth.mesh import Mesh
from ..earth.sun import days_of
from ..errors import Progress, share_of
from ..ground.maps.ground_map import GroundMap
from ..log import Log
from ..paths.pairs import Pairs, Places, pairs_to
from ..paths.prediction import predict
from ..skywave.guide.mode_sum import limits, mode_finder, solve_guide
from ..skywave.guide.segments import GuidePath, year_of
from ..skywave.guide.study import GuideSettings
from ..skywave.hops.study import HopSettings, hop_table
from ..skywave.night.sky import NO_SEA_GAIN, NightSky
from ..skywave.path_points import along_path
from ..smooth_earth.validity import broken_by_any
from ..station.station import Station


@dataclass(frozen=True)
class NightField:
    """The sky wave alone: its median, or what it exceeds for a tenth of the time."""

    sky: NightSky
    is_tenth: bool = False
    most_transmitters: int = 200
    radials: int = 360

    def on(self, station: Station, mesh: Mesh, progress: Progress) -> tuple[FloatArray, list[str]]:
        fields: list[FloatArray] = []
        for azimuth, distance_km in zip(*(np.array_split(one, 4) for one in mesh.nodes())):
            progress(len(fields) / 4)
            wave = self.sky.wave(station, azimuth, distance_km)
            fields.append(wave.tenth_dbuvm if self.is_tenth else wave.median_dbuvm)
        broken = broken_by_any(self.sky.limits(station.radio.frequency_khz), mesh.rings_km)
        return np.vstack(fields), [*broken, NO_SEA_GAIN]


@dataclass(frozen=True)
class HopField:
    """The ground wave and the wave hops together."""

    settings: HopSettings
    ground_map: GroundMap
    most_transmitters: int = 20
    radials: int = 72

    def on(self, station: Station, mesh: Mesh, progress: Progress) -> tuple[FloatArray, list[str]]:
        log, days = Log(), days_of(self.settings.time)
        fields: list[FloatArray] = []
        for pairs, index in _radials(station, mesh, self.ground_map):
            share = share_of(progress, len(fields), mesh.azimuth.size)
            log.warn(pairs.remarks[index])
            points = along_path(pairs, index, mesh.rings_km)
            (ground_wave,) = predict([points.ground_wave])
            fields.append(
                hop_table(points, days, ground_wave, self.settings, log, share)[c.E_DBUVM]
            )
        return np.array(fields), list(log.warnings)


@dataclass(frozen=True)
class GuideField:
    """The sum of the waveguide's modes."""

    settings: GuideSettings
    time: datetime
    ground_map: GroundMap
    most_transmitters: int = 20
    radials: int = 72

    def on(self, station: Station, mesh: Mesh, progress: Progress) -> tuple[FloatArray, list[str]]:
        radio, finder, log = station.radio, mode_finder(station.frequency_khz), Log()
        fields: list[FloatArray] = []
        for azimuth, (pairs, index) in zip(mesh.azimuth, _radials(station, mesh, self.ground_map)):
            route, sections = pairs.route(index), pairs.radials.sections(index)
            path = GuidePath(
                radio.frequency_khz,
                route,
                sections,
                self.settings.ionosphere,
                year_of(self.time),
                True,
            )
            share, ends = (
                share_of(progress, len(fields), mesh.azimuth.size),
                self.settings.ends(azimuth),
            )
            guide = solve_guide(radio.conditions, path.segments(self.time), share, ends, finder)
            fields.append(guide.field(mesh.rings_km)[0] + station.antenna.gain_db(azimuth))
            broken = broken_by_any(limits(guide), mesh.rings_km)
            log.warn(pairs.remarks[index], path.warning, *broken)
        return np.array(fields) + radio.level_db, list(log.warnings)


def _radials(station: Station, mesh: Mesh, ground_map: GroundMap) -> list[tuple[Pairs, int]]:
    """Return each radial, as the paths that it was traced with and its place among them."""
    ends = Places(np.arange(mesh.azimuth.size), mesh.points()[:, -1])
    return [
        (pairs, index)
        for pairs in pairs_to(station, ends, ground_map)
        for index in range(len(pairs))
    ]
