"""Service contours: where a transmitter's field crosses given levels, along radials."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray, is_new
from ...constants import EARTH_RADIUS_M, MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...errors import Progress, share_of
from ...ground.maps.ground_map import GroundMap
from ...ground.sections import Radials
from ...ground.types import SEA, Ground
from ...language import tr
from ...parallel import Pool
from ...smooth_earth.curve_bank import NODES_KM, CurveBank, at_distances
from ...station.transmitter import Transmitter
from ...terrain.around_site import TerrainJob
from ...terrain.integral_equation import MAX_LENGTH_KM
from ...terrain.profile import ElevationModel
from .outlines import outlines
from .over_terrain import check_work, solved
from .site import Site

# An outline has at least this many radials, however few the table asks for.
_OUTLINE_RADIALS = 360
# Radials are summed in this many steps, then again over their nearest quarter, and so on inward.
_STEPS, _ZOOM = 400, 4
# Hilltops are served this much farther out than the smooth earth.
_TERRAIN_REACH = 1.4


class Level(NamedTuple):
    """A field that is needed: `dbuvm` everywhere; or that at the site, and elsewhere what `around`
    gives for some azimuths (its rows) and distances in km."""

    dbuvm: float
    around: Callable[[FloatArray, FloatArray], FloatArray] | None = None
    # With `around`: about the most that it gives.
    most_dbuvm: float = -math.inf

    def at(self, azimuth: FloatArray, distance_km: FloatArray) -> FloatArray | float:
        return self.around(azimuth, distance_km) if self.around else self.dbuvm


@dataclass(frozen=True)
class Contour:
    """One level. `rings` nest by parity."""

    level: Level
    azimuth: FloatArray
    # To the first crossing on each radial; where `is_crossed` is false, 0 or the end of the search.
    range_km: FloatArray
    is_crossed: BoolArray
    farthest_km: float
    rings: Sequence[FloatArray]
    area_km2: float
    warnings: Sequence[str]
    # Whether the radius or the DEM ends before the level does.
    is_cut: bool = False


@dataclass(frozen=True)
class ContourRequest:
    """`levels` has each transmitter's, in rising order. The radials are a multiple of `radials`."""

    levels: Sequence[Sequence[Level]]
    radials: int = _OUTLINE_RADIALS
    radius_km: float = MAX_DISTANCE_KM
    dem: ElevationModel | None = None


def contours(
    transmitters: Sequence[Transmitter],
    ground_map: GroundMap,
    request: ContourRequest,
    progress: Progress,
) -> Iterator[list[Contour]]:
    """Each transmitter's contours, in the order of the levels."""
    pool, bank = Pool(progress), CurveBank(transmitters[0].radio.engine)
    bank.fetch_ahead(
        (t.radio.conditions for t in transmitters), ground_map.known_grounds, pool.check
    )
    count = request.radials * math.ceil(_OUTLINE_RADIALS / request.radials)
    azimuth = np.arange(count) * 360 / count

    def searched(index: int) -> _Searched:
        site = Site.of(
            transmitters[index],
            ground_map.afresh() if request.dem else ground_map,
            bank,
            pool.check,
        )
        return _search(site, request.levels[index], azimuth, request.radius_km)

    def of_one(index: int) -> list[Contour]:
        found = searched(index)
        return [_contour(found, level, azimuth) for level in request.levels[index]]

    everyone = range(len(transmitters))
    if not request.dem:
        return pool.map(of_one, everyone)

    # The smooth earth says about how far to go.
    jobs, sites = [], []
    for found, levels in zip(pool.map(searched, everyone, (0, 0.05)), request.levels):
        farthest_km = _contour(found, levels[0], azimuth).farthest_km
        reach_km = min(max(_TERRAIN_REACH * farthest_km, 0.1), request.radius_km)
        jobs.append(TerrainJob(found.site.transmitter, ground_map, request.dem, reach_km))
        sites.append(found.site)
    check_work(jobs, count)
    return (
        _over_terrain(site, job, request, index, azimuth, share_of(progress, index, len(jobs)))
        for index, (site, job) in enumerate(zip(sites, jobs))
    )


class _Searched(NamedTuple):
    """A row of fields for each radial, which is NaN from where it could not be computed."""

    site: Site
    distance_km: FloatArray
    field_dbuvm: FloatArray
    reach_km: float
    grounds: Sequence[Ground]
    warnings: Sequence[str] = ()

    def margin_db(self, level: Level, azimuth: FloatArray) -> FloatArray:
        return self.field_dbuvm - level.at(azimuth, self.distance_km)

    def is_cut_short(self, level: Level, azimuth: FloatArray) -> bool:
        return bool(self.distance_km.size and (self.margin_db(level, azimuth)[:, -1] >= 0).any())


def _search(
    site: Site, levels: Sequence[Level], azimuth: FloatArray, radius_km: float
) -> _Searched:
    # No path is better than open sea, save for odd cases, which the loop catches.
    best = site.uniform_dbuvm()
    if not site.ground_map.is_uniform:
        best = np.fmax(best, site.uniform_dbuvm(SEA))
    best += site.transmitter.antenna.extremes_db[1]
    lowest = np.min(np.atleast_2d(levels[0].at(azimuth[::30], NODES_KM)), axis=0)
    reach_km = 1.05 * float(NODES_KM[best >= lowest].max(initial=10 * MIN_DISTANCE_KM))
    highest_dbuvm = max(levels[-1].dbuvm, levels[-1].most_dbuvm)
    while True:
        reach_km = min(reach_km, radius_km)
        radials = site.trace(azimuth, reach_km, 360 / azimuth.size)
        distance_km, field = _fields(site, radials, azimuth, reach_km, highest_dbuvm)
        found = _Searched(site, distance_km, field, reach_km, radials.grounds)
        if reach_km == radius_km or not found.is_cut_short(levels[0], azimuth):
            return found
        reach_km *= 2


def _over_terrain(
    site: Site,
    job: TerrainJob,
    request: ContourRequest,
    index: int,
    azimuth: FloatArray,
    progress: Progress,
) -> list[Contour]:
    station, levels, most_km = (
        site.transmitter,
        request.levels[index],
        min(request.radius_km, MAX_LENGTH_KM),
    )
    while True:
        around = solved(job, azimuth.size, progress, len(request.levels))
        given = around.mesh.rings_km >= MIN_DISTANCE_KM
        distance_km, log_w = around.mesh.rings_km[given], around.log_w[:, given]
        everywhere_km = np.broadcast_to(distance_km, log_w.shape)
        field = (
            site.field_dbuvm(everywhere_km, log_w.real) + station.antenna.gain_db(azimuth)[:, None]
        )
        found = _Searched(
            site, distance_km, field, distance_km[-1], around.grounds, around.warnings
        )
        if job.reach_km >= most_km or not found.is_cut_short(levels[0], azimuth):
            return [_contour(found, level, azimuth) for level in levels]
        job = replace(job, reach_km=min(_TERRAIN_REACH * job.reach_km, most_km))


def _contour(found: _Searched, level: Level, azimuth: FloatArray) -> Contour:
    site, distance_km, _, reach_km, grounds, doubts = found
    margin_db = found.margin_db(level, azimuth)
    if not (margin_db >= 0).any():
        unreached = tr(
            "The field is below {level:g} dB(µV/m) wherever the model gives it.", level=level.dbuvm
        )
        nowhere = np.zeros(azimuth.size)
        return Contour(level, azimuth, nowhere, nowhere > 0, 0.0, [], 0.0, [unreached])

    is_known = ~np.isnan(margin_db)
    radial, crossing_km = _crossings(distance_km, np.where(is_known, margin_db, -1e30))
    first_km, farthest_km = crossing_km[is_new(radial)], float(crossing_km.max())
    warnings = [*site.warnings(list(grounds), float(first_km.min()), farthest_km), *doubts]
    if farthest_km >= reach_km:
        warnings.append(
            tr(
                "The field is still above the level at {reach_km:g} km, where the search ends.",
                reach_km=reach_km,
            )
        )
    if at_edge := bool(((margin_db[:, :-1] >= 0) & ~is_known[:, 1:]).any()):
        warnings.append(
            tr(
                "The field is still above the level where the DEM ends, so the area and the ranges "
                "are cut short there. Give a larger DEM."
            )
        )
    is_cut = at_edge or farthest_km >= reach_km
    range_km = np.where(first_km > distance_km[0], first_km, 0)
    is_crossed = (range_km > 0) & (range_km < distance_km[is_known.sum(axis=1) - 1] * (1 - 1e-9))
    rings = outlines(site.transmitter.point, radial, crossing_km, azimuth.size)
    area_km2 = _area_km2(radial, crossing_km, azimuth.size)
    return Contour(
        level, azimuth, range_km, is_crossed, farthest_km, rings, area_km2, warnings, is_cut
    )


def _fields(
    site: Site, radials: Radials, azimuth: FloatArray, reach_km: float, highest_dbuvm: float
) -> tuple[FloatArray, FloatArray]:
    """Distances about a hundredth apart, from inside the highest level outward; and the fields."""
    uniform = site.uniform()
    antenna = site.transmitter.antenna
    gain_db = antenna.gain_db(azimuth).astype(np.float32)[:, None]
    # Nearer than this, even the worst ground in the antenna's deepest null is above every level.
    worst = np.fmin.reduce([site.uniform_dbuvm(ground) for ground in radials.grounds])
    weak = worst + antenna.extremes_db[0] < highest_dbuvm + 1
    inside_km = max(
        NODES_KM[weak].min(initial=reach_km), NODES_KM[~np.isnan(uniform)].min(initial=reach_km)
    )

    distances: list[FloatArray] = []
    fields = []
    while not distances or distances[-1][0] > inside_km:
        site.check(0)
        steps_km = np.linspace(0, reach_km, _STEPS + 1)
        kept = slice(_STEPS // _ZOOM + 1, None)
        log_w = site.excess_throughout(radials, steps_km, kept.start)
        log_w += at_distances(uniform, steps_km[kept])
        distances.append(steps_km[kept])
        everywhere_km = np.broadcast_to(steps_km[kept].astype(np.float32), log_w.shape)
        fields.append(site.field_dbuvm(everywhere_km, log_w) + gain_db)
        reach_km /= _ZOOM
    distance_km, field = np.concatenate(distances[::-1]), np.hstack(fields[::-1])
    given = ~np.isnan(field[0]) & (distance_km >= MIN_DISTANCE_KM)
    return distance_km[given], field[:, given]


def _crossings(distance_km: FloatArray, margin_db: FloatArray) -> tuple[IntArray, FloatArray]:
    """The radial and distance of each crossing: an odd number on each, the first going down."""
    served = np.pad(margin_db >= 0, ((0, 0), (1, 1)))
    served[:, 0] = True
    radial, after = np.nonzero(served[:, 1:] != served[:, :-1])
    before, after = np.maximum(after - 1, 0), np.minimum(after, distance_km.size - 1)
    above, drop = margin_db[radial, before], margin_db[radial, before] - margin_db[radial, after]
    share = np.divide(above, drop, out=np.zeros_like(above), where=drop != 0)
    return radial, distance_km[before] * (distance_km[after] / distance_km[before]) ** share


def _area_km2(radial: IntArray, distance_km: FloatArray, count: int) -> float:
    """Each radial stands for a wedge of the sphere."""
    radius_km = EARTH_RADIUS_M / 1000
    index = np.arange(radial.size)
    sign = 1 - 2 * ((index - np.maximum.accumulate(index * is_new(radial))) % 2)
    caps = 4 * np.pi * (radius_km * np.sin(distance_km / radius_km / 2)) ** 2
    return float((sign * caps).sum() / count)
