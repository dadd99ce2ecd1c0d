"""The field along paths that cross several grounds, by Millington's method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..arrays import FloatArray
from ..ground.types import Ground
from ..log import Log
from ..station.radio import Radio
from .ground_paths import GroundPath, PathField, PathStudy, profile_distances, tabulated
from .prediction import Job, predict

_PROFILE_STEPS = 200


def mixed_path(radio: Radio, paths: Sequence[GroundPath], profiled: bool, log: Log) -> PathStudy:
    """The field at the end of each path and, if `profiled`, all along it."""
    distances = profile_distances(paths, _PROFILE_STEPS if profiled else 0)
    jobs = [Job(radio, path.sections, km, exact=False) for path, km in zip(paths, distances)]
    ends = [replace(job, distance_km=job.distance_km[-1:], exact=True) for job in jobs]
    predictions = predict(jobs + ends, log.step(0.5))
    fields = [
        PathField(path, job, profile.ending_with(end))
        for path, job, profile, end in zip(paths, jobs, predictions, predictions[len(jobs) :])
    ]
    return tabulated(fields, log)


def bounding_fields(job: Job, log: Log) -> dict[Ground, FloatArray]:
    """The field, in dB(µV/m), over the best of a mixed path's grounds alone and over the worst."""
    natural = {section.ground for section in job.sections if section.ground.has_constants}
    grounds = sorted(natural, key=lambda ground: (ground.conductivity, ground.permittivity))
    extremes = (grounds[-1], grounds[0]) if len(grounds) > 1 else ()
    jobs = [Job.uniform(job.radio, ground, job.distance_km, exact=False) for ground in extremes]
    predictions = predict(jobs, lambda _: log.check_cancelled())
    return {ground: one.field_dbuvm for ground, one in zip(extremes, predictions)}
