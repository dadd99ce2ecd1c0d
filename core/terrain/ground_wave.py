"""A smooth-earth prediction, changed by the terrain (Handbook, sections 14 and 19.5)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import ComplexArray, FloatArray
from ..conditions import Conditions
from ..errors import Progress
from ..ground.sections import Section
from ..language import tr
from ..paths.prediction import FanJob, Job, Prediction
from ..smooth_earth.validity import Limit
from .integral_equation import Solution, solve
from .profile import Terrain

_MF_KHZ = (300, 3000)
# An obstacle this far from the receiver may be ignored, unless it is this many wavelengths high.
_FAR_KM, _TALL_WAVELENGTHS = 25.0, 2.0


def solved_along(
    job: Job, terrain: Terrain, progress: Progress, step_m: float | None = None
) -> Solution:
    """Solve the integral equation along a job's path."""
    sections = [Section(km, job.radio.reception.surface(ground)) for km, ground in job.sections]
    return solve(job.radio.conditions, sections, terrain, job.distance_km, progress, step_m)


def with_solution(
    job: Job | FanJob, smooth: Prediction, log_w: ComplexArray, limits: Sequence[Limit]
) -> Prediction:
    """Replace the smooth earth's results with those of the integral equation."""
    radio = job.radio
    log_w = radio.with_near_field(job.distance_km, log_w)
    field_dbuvm, delay_us = radio.field_dbuvm(job.distance_km, log_w), radio.delay_us(log_w)
    season_db = radio.season_db(job.distance_km, log_w)
    # Millington's method is not used, so its conditions do not apply.
    kept = [limit for limit in smooth.limits if not limit.of_millington]
    return replace(
        smooth,
        field_dbuvm=field_dbuvm - job.pattern_db,
        loss_db=radio.loss_db(field_dbuvm, season_db),
        season_db=season_db,
        delay_us=delay_us,
        asf_us=smooth.asf_us + delay_us - smooth.delay_us,
        limits=[*kept, *limits],
    )


def with_obstacle_loss(job: Job, smooth: Prediction, terrain: Terrain) -> Prediction:
    """The phase stays that of the smooth earth."""
    conditions = job.radio.conditions
    loss_db = np.array([obstacle_loss_db(conditions, terrain, km) for km in job.distance_km])
    limits = list(smooth.limits)
    if not _MF_KHZ[0] <= conditions.frequency_khz <= _MF_KHZ[1]:
        limits.append(
            Limit.everywhere(tr("The obstacle loss was measured at MF, 300 to 3000 kHz."))
        )
    return replace(
        smooth,
        field_dbuvm=smooth.field_dbuvm - loss_db,
        loss_db=smooth.loss_db + loss_db,
        limits=limits,
    )


def obstacle_loss_db(conditions: Conditions, terrain: Terrain, receiver_km: float) -> float:
    """Equation 44, for the crest that gives the most.

    The line of sight leaves out the earth's bulge, whose loss the smooth-earth field already has.
    """
    along_km: FloatArray = terrain.distance_km[terrain.distance_km <= receiver_km]
    start_m = terrain.height_m[0] + conditions.tx_height_m
    end_m = np.interp(receiver_km, terrain.distance_km, terrain.height_m) + conditions.rx_height_m
    above = terrain.height_m[: along_km.size] - start_m - (end_m - start_m) * along_km / receiver_km
    crests = 1 + np.flatnonzero((above[1:-1] >= above[:-2]) & (above[1:-1] > above[2:]))
    wavelengths, behind_km = above[crests] / conditions.wavelength_m, receiver_km - along_km[crests]
    loss_db = (25.1 - 17.2 * np.log10(np.maximum(behind_km, 1))) * np.log10(
        np.maximum(2.84 * wavelengths, 1)
    )
    return float(
        loss_db[(behind_km <= _FAR_KM) | (wavelengths >= _TALL_WAVELENGTHS)].max(initial=0)
    )
