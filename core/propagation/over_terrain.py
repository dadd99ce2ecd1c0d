"""The ground wave over a DEM, by the integral equation: along paths, and all round a site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import ComplexArray, FloatArray
from ..constants import MIN_DISTANCE_KM
from ..earth.mesh import all_round
from ..errors import InputError, Progress, check_range, share_of
from ..language import tr
from ..paths.pairs import Pairs
from ..paths.prediction import Job, Prediction
from ..smooth_earth.validity import Limit, broken_by_any
from ..station.station import Station
from ..terrain.around_site import AroundSite, TerrainJob
from ..terrain.ground_wave import solved_along, with_solution
from ..terrain.integral_equation import MAX_LENGTH_KM
from ..terrain.profile import ElevationModel
from .scene import Scene

OVER_TERRAIN = tr(
    "The field is by Hufford's integral equation over the DEM, on the effective earth of model 1."
)
OFF_THE_DEM = tr("The path leaves the DEM, or crosses a wide void in it, and so has no field.")
_INTERPOLATED = tr(
    "With more than 200 places, the field over the DEM is interpolated between radials."
)
_MOST_SOLVED_APART = 200

# In pairs of nodes: about a quarter of an hour on two cores. A cell costs as much as 1500 pairs.
_MOST_WORK, _WORK_PER_MINUTE, _WORK_PER_CELL = 1.5e11, 1e10, 1500


def check_work(jobs: Sequence[TerrainJob], radials: int | None, cell_km: float = math.inf) -> None:
    """Refuse what would take too long, and say what would not. With no `radials`, it is a raster's."""

    def work(job: TerrainJob) -> float:
        cells = math.pi * (job.reach_km / cell_km) ** 2
        return job.work(radials or job.map_radials) + _WORK_PER_CELL * cells

    farthest_km = max(job.reach_km for job in jobs)
    hint = tr("That is the range of the integral equation. Leave the DEM out.")
    check_range(tr("The distance to map"), farthest_km, 0, MAX_LENGTH_KM, "km", hint)
    each = np.array([work(job) for job in jobs])
    if each.sum() <= _MOST_WORK:
        return
    tried_km = (float(f"{farthest_km * 0.8**step:.2g}") for step in range(1, 40))
    fitting = (
        km
        for km in tried_km
        if sum(work(replace(j, reach_km=min(j.reach_km, km))) for j in jobs) <= _MOST_WORK
    )
    stations = int(np.searchsorted(each.cumsum(), _MOST_WORK))
    ways = [tr("a radius of {km:g} km", km=km) for km in [next(fitting, 0)] if km]
    ways += [tr("the first {count} transmitter(s)", count=stations)] if stations else []
    raise InputError(
        tr(
            "Over the DEM, {count} transmitter(s) out to {km:.0f} km would take about {minutes:.0f} "
            "minutes on two cores; the limit is {most:.0f}. These would fit: {ways}.",
            count=len(jobs),
            km=farthest_km,
            minutes=each.sum() / _WORK_PER_MINUTE,
            most=_MOST_WORK / _WORK_PER_MINUTE,
            ways="; ".join([*ways, tr("no DEM")]),
        )
    )


def solve_around(
    scene: Scene, job: TerrainJob, azimuth: FloatArray | None, progress: Progress
) -> AroundSite:
    """Solve each radial, halving the step until the field converges, unless the scene has it already.

    With no azimuths, there are as many as a raster needs.
    """
    station, radio = job.station, job.station.radio
    radials = None if azimuth is None else azimuth.tobytes()
    key = station.point.tobytes(), radials, radio.conditions, radio.reception, job.ground_map
    kept: AroundSite | None = scene.store.get(key)
    if kept and kept.job.dem is job.dem and job.reach_km <= kept.job.reach_km < 2 * job.reach_km:
        return kept
    azimuth = all_round(job.map_radials) if azimuth is None else azimuth
    converged, warning = job.with_converged_step(lambda _: progress(0))
    check_work([converged], azimuth.size)
    around = converged.solve(azimuth, progress, warning)
    scene.store.keep(key, around, 3 * around.log_w.nbytes)
    return around


def is_on(dem: ElevationModel, station: Station) -> bool:
    return bool(dem.heights(station.point[None])[2][0])


def to_receivers(
    scene: Scene, dem: ElevationModel, pairs: Pairs, smooth: Prediction, progress: Progress
) -> Prediction:
    """Replace the smooth earth's results. A path that the DEM does not hold has none."""
    station, distance_km = pairs.transmitter, pairs.job.distance_km
    is_held = dem.heights(pairs.receivers.points)[2] & (distance_km <= MAX_LENGTH_KM)
    rows = np.flatnonzero(is_held & is_on(dem, station))
    log_w: ComplexArray = np.full(len(pairs), complex(np.nan, np.nan))
    broken: dict[str, list[int]] = {}
    if rows.size > _MOST_SOLVED_APART:
        job = scene.terrain_job(station, 1.001 * float(distance_km[rows].max()))
        around = solve_around(scene, job, None, progress)
        log_w[rows] = around.at(pairs.azimuth[rows], distance_km[rows], progress)
        broken = dict.fromkeys([_INTERPOLATED, *around.warnings], rows.tolist())
        rows = rows[:0]
    for done, row in enumerate(rows.tolist()):
        try:
            log_w[row], warnings = _to_one(dem, pairs, row, share_of(progress, done, rows.size))
        except InputError:
            continue
        for warning in warnings:
            broken.setdefault(warning, []).append(row)
    everyone = np.arange(len(pairs))
    limits = [Limit.where(text, np.isin(everyone, own)) for text, own in broken.items()]
    limits.append(Limit.where(OFF_THE_DEM, np.isnan(log_w)))
    return with_solution(pairs.job, smooth, log_w, limits)


def _to_one(
    dem: ElevationModel, pairs: Pairs, row: int, progress: Progress
) -> tuple[complex, list[str]]:
    """Return ln W at the end of one path, and its warnings."""
    sections, distance_km = pairs.radials.sections(row), pairs.job.distance_km[row : row + 1]
    if distance_km[0] <= MIN_DISTANCE_KM:
        return 0j, []
    terrain = dem.along(pairs.route(row), sections)
    solution = solved_along(Job(pairs.transmitter.radio, sections, distance_km), terrain, progress)
    return solution.log_w[0], [*terrain.warnings, *broken_by_any(solution.limits, distance_km)]
