"""The ground wave along paths over hills."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..columns import DBUVM
from ..errors import InputError, check_range
from ..language import tr
from ..log import Log
from ..paths.ground_paths import GroundPath, PathField, PathStudy, profile_distances, tabulated
from ..paths.prediction import Job, predict
from ..smooth_earth.models import lfmf
from ..station.radio import MixedMethod, Radio
from ..table import Column
from .ground_wave import solved_along, with_obstacle_loss, with_solution
from .profile import ELEV_M, ElevationModel

MAX_PATHS = 2000
_PROFILE_STEPS = 1000

SMOOTH_DB = Column("smooth_db", float, tr("Field over a smooth earth"), DBUVM)
TERRAIN_DB = Column("terrain_db", float, tr("Added by the terrain"), "dB", "e_dbuvm − smooth_db")


class Method(IntEnum):
    INTEGRAL_EQUATION = 0
    OBSTACLE_LOSS = 1


def terrain_field(
    radio: Radio,
    paths: Sequence[GroundPath],
    dem: ElevationModel,
    log: Log,
    method: Method = Method.INTEGRAL_EQUATION,
    step_m: float | None = None,
    profiled: bool = False,
) -> PathStudy:
    """The field at the end of each path that the DEM covers and, if `profiled`, all along it."""
    if method == Method.INTEGRAL_EQUATION:
        radio = for_integral_equation(radio)
        if step_m is not None:
            check_range(tr("Step"), step_m, 0.1, 10_000, "m")
    elif step_m is not None:
        log.warn(tr("The step (STEP_M) is for the integral equation, and is not used."))
    check_range(tr("The number of paths"), len(paths), 1, MAX_PATHS)
    distances = profile_distances(paths, _PROFILE_STEPS if profiled else 0)
    jobs = [Job(radio, path.sections, km, exact=False) for path, km in zip(paths, distances)]

    fields = []
    for done, (path, job, smooth) in enumerate(zip(paths, jobs, predict(jobs, log.step(0.1)))):
        with log.skipping(path.label):
            terrain = dem.along(path.route, path.sections)
            if method == Method.INTEGRAL_EQUATION:
                progress = log.step(1 / (len(paths) - done + 1))
                solution = solved_along(job, terrain, progress, step_m)
                log.info(
                    tr(
                        "Steps of {step_m:.3g} m, over terrain smoothed by {smoothing_m:.3g} m.",
                        step_m=solution.step_m,
                        smoothing_m=solution.smoothing_m,
                    )
                )
                rough = with_solution(job, smooth, solution.log_w, solution.limits)
            else:
                rough = with_obstacle_loss(job, smooth, terrain)
            more = {
                ELEV_M: np.interp(job.distance_km, terrain.distance_km, terrain.height_m),
                SMOOTH_DB: smooth.field_dbuvm,
                TERRAIN_DB: rough.field_dbuvm - smooth.field_dbuvm,
            }
            warned = replace(path, warnings=[*path.warnings, *terrain.warnings])
            fields.append(PathField(warned, job, rough, more))
    log.require(fields, tr("path"))
    return tabulated(fields, log)


def for_integral_equation(radio: Radio) -> Radio:
    """Return the radio with model 1, on whose earth the equation is solved."""
    if radio.mixed_method != MixedMethod.MILLINGTON:
        raise InputError(
            tr("With a DEM the integral equation takes the mixed path itself: unset MIXED_METHOD.")
        )
    if radio.engine.number > 1 or not radio.conditions.vertical:
        raise InputError(
            tr("The integral equation is for vertical polarisation, on model 1's earth.")
        )
    hint = tr(
        "That is the range of the integral equation. The obstacle loss along a path goes further."
    )
    lfmf.check(radio.conditions, hint)
    return replace(radio, model=1)
