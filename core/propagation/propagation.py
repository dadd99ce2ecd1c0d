"""The one way from a station to its field. Every study asks this, so they all agree."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray, IntArray
from ..conditions import Conditions
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..earth import geodesy
from ..earth.mesh import ZOOM, Mesh, all_round, nested_rings
from ..errors import Progress, no_progress
from ..ground.maps.fan import Fan
from ..ground.maps.tracing import GroundShares
from ..ground.sections import Radials
from ..log import Log
from ..paths.many_paths import traced_in_fans
from ..paths.pairs import Pairs, Places, largest_fan, pairs_to, trace_pairs
from ..paths.prediction import FanJob, Prediction, predict
from ..skywave.night.sky import NightSky
from ..station.station import Station
from ..terrain.around_site import AroundSite
from ..terrain.terrain_field import for_integral_equation
from . import over_terrain
from .fields import MeshField, PointField
from .scene import Scene
from .site import Site

# Paths are computed together, which spares GRWAVE many starts, until they have this many sections.
_SECTIONS_AT_ONCE, _FANS_AT_ONCE = 100_000, 1000
# For a map: how its radius in cells sets the radials, and the least and the most steps along them.
_CELLS_PER_360_RADIALS, _MOST_RADIALS, _RING_STEPS = 75, 1440, (120, 400)


@dataclass(frozen=True)
class Propagation:
    """The ground wave is over the scene's DEM if it has one, and else over a smooth earth.

    `sky` gives the sky wave by night. By day there is none.
    """

    scene: Scene
    sky: NightSky | None = None

    @property
    def smooth(self) -> Propagation:
        """The same, with no DEM."""
        return replace(self, scene=replace(self.scene, dem=None))

    def prepared(self, stations: Sequence[Station]) -> list[Station]:
        """Return stations with the model that is really used: over a DEM, that is model 1."""
        if not self.scene.dem:
            return list(stations)
        return [replace(one, link=for_integral_equation(one.radio)) for one in stations]

    def at(
        self,
        station: Station,
        points: FloatArray,
        progress: Progress = no_progress,
        shares: GroundShares | None = None,
    ) -> PointField:
        """Return the ground wave at some points, each by its own path, and add their ground to `shares`."""

        def traced() -> Iterator[Pairs]:
            places = Places(np.arange(len(points)), points)
            for pairs in pairs_to(
                station, places, self.scene.ground_map, self.scene.tracing, shares
            ):
                progress(pairs.receivers.ids[0] / len(points))
                yield pairs

        parts, warnings = [], []
        for pairs, prediction in self._along(traced(), lambda _: progress(0)):
            dbuvm = np.where(pairs.distance_km <= MAX_DISTANCE_KM, prediction.field_dbuvm, np.nan)
            parts.append((pairs.distance_km, pairs.azimuth, dbuvm))
            warnings += prediction.warnings
        distance_km, azimuth, dbuvm = map(np.concatenate, zip(*parts))
        return PointField(distance_km, azimuth, dbuvm, warnings)

    def each_at(
        self,
        stations: Sequence[Station],
        source: IntArray,
        points: FloatArray,
        progress: Progress,
        shares: GroundShares | None = None,
    ) -> FloatArray:
        """Return the ground wave of `stations[source]` at each point, over a smooth earth.

        The stations may differ in place, frequency and antenna, but share their way of predicting.
        """
        ground_map, sites = self.scene.ground_map, np.array([one.point for one in stations])[source]

        def trace(fan: Fan) -> Radials:
            tracing = self.scene.tracing(fan)
            if shares:
                shares.add_lengths(tracing)
            return ground_map.radials(tracing)

        # Stations on one frequency differ only in level, and so are one job.
        first: dict[Conditions, int] = {}
        model = np.array(
            [first.setdefault(one.radio.conditions, i) for i, one in enumerate(stations)]
        )
        level_db = np.array([one.radio.level_db for one in stations])
        dbuvm = (level_db - level_db[model])[source]
        for index in (i for i in np.unique(source).tolist() if not stations[i].antenna.is_plain):
            azimuth = geodesy.inverse(stations[index].point, points[source == index])[1]
            dbuvm[source == index] += stations[index].antenna.gain_db(azimuth)

        for rows, radials in traced_in_fans(
            sites, points, trace, largest_fan(ground_map), progress
        ):
            models = np.unique(model[source[rows]]).tolist()
            groups = [np.flatnonzero(model[source[rows]] == index) for index in models]
            paths = list(map(radials.take, groups))
            jobs = [
                FanJob(stations[i].radio, own, np.minimum(own.length_km, MAX_DISTANCE_KM))
                for i, own in zip(models, paths)
            ]
            for own, prediction in zip(groups, predict(jobs, lambda _: progress(0), in_full=False)):
                dbuvm[rows[own]] += prediction.field_dbuvm
        return dbuvm

    def to_receivers(
        self,
        stations: Sequence[Station],
        receivers: Places,
        log: Log,
        farthest_km: float = MAX_DISTANCE_KM,
    ) -> Iterator[tuple[Pairs, Prediction]]:
        """Predict from each station to each receiver in full, and log the paths that are out of range."""
        scene, progress = self.scene, log.step(0.7)
        fans = trace_pairs(
            stations, receivers, scene.ground_map, log, progress, farthest_km, scene.tracing
        )
        return self._along(fans, lambda _: log.check_cancelled())

    def _along(self, fans: Iterable[Pairs], check: Progress) -> Iterator[tuple[Pairs, Prediction]]:
        for batch in _batches(fans):
            for pairs, result in zip(batch, predict([one.job for one in batch], check)):
                if dem := self.scene.dem:
                    result = over_terrain.to_receivers(self.scene, dem, pairs, result, check)
                yield pairs, result

    def on(self, station: Station, mesh: Mesh, progress: Progress = no_progress) -> MeshField:
        """Return the ground wave on a mesh about the station.

        Over a DEM it comes back on the solver's own rings. Rings nearer than the model gives are left out.
        """
        if self.scene.dem:
            job = self.scene.terrain_job(station, float(mesh.rings_km[-1]))
            return _on_terrain(
                station, over_terrain.solve_around(self.scene, job, mesh.azimuth, progress)
            )
        site = Site.of(station, self.scene, lambda _: progress(0))
        tracing = self.scene.tracing_around(station.point, mesh.azimuth, mesh.rings_km[-1])
        return site.field_on(mesh, self.scene.ground_map.radials(tracing))

    def for_a_map(
        self, station: Station, reach_km: float, cell_km: float, progress: Progress
    ) -> MeshField:
        """Return the ground wave all round a station, on a mesh about as fine as a raster's cells."""
        if self.scene.dem:
            job = self.scene.terrain_job(station, reach_km)
            return _on_terrain(station, over_terrain.solve_around(self.scene, job, None, progress))
        cells = reach_km / cell_km
        radials = min(360 * math.ceil(cells / _CELLS_PER_360_RADIALS), _MOST_RADIALS)
        steps = ZOOM * round(float(np.clip(2 * cells, *_RING_STEPS)) / ZOOM)
        rings_km = nested_rings(max(cell_km / 10, MIN_DISTANCE_KM), reach_km, steps)
        return self.on(station, Mesh(station.point, all_round(radials), rings_km), progress)


def _on_terrain(station: Station, around: AroundSite) -> MeshField:
    given = around.mesh.rings_km >= MIN_DISTANCE_KM
    mesh = replace(around.mesh, rings_km=around.mesh.rings_km[given])
    dbuvm = station.field_dbuvm(mesh.azimuth[:, None], mesh.nodes()[1], around.log_w[:, given])
    return MeshField(station, mesh, dbuvm, around.grounds, around)


def _batches(fans: Iterable[Pairs]) -> Iterator[list[Pairs]]:
    batch: list[Pairs] = []
    sections = 0
    for pairs in fans:
        batch.append(pairs)
        sections += pairs.radials.kind.size
        if sections > _SECTIONS_AT_ONCE or len(batch) == _FANS_AT_ONCE:
            yield batch
            batch, sections = [], 0
    if batch:
        yield batch
