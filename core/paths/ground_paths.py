"""Paths with a ground for each stretch, and the tables of a study along them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..constants import MIN_DISTANCE_KM
from ..earth.lines import drawn_lines
from ..earth.route import Route
from ..errors import InputError
from ..ground.sections import Section
from ..language import tr
from ..log import Log
from ..table import LINE, POINT, Table
from . import result_columns as results
from .prediction import Job, Prediction

MAX_PLOTTED_PATHS = 20
MAX_PROFILED_PATHS = 2000
# The field changes fastest just past a boundary, so the first steps there are split this way.
_PAST_BOUNDARY = np.array([0.01, 0.04, 0.12, 0.3, 0.6, 1.2])
_MAX_REFINED_BOUNDARIES = 50


@dataclass(frozen=True)
class GroundPath:
    id: Any
    route: Route
    sections: Sequence[Section]
    warnings: Sequence[str] = ()

    @property
    def label(self) -> str:
        return tr("Path {id}", id=self.id)

    @property
    def ends_km(self) -> FloatArray:
        """Where each section ends."""
        return np.maximum(np.cumsum([s.length_km for s in self.sections]), MIN_DISTANCE_KM)


@dataclass(frozen=True)
class PathField:
    """A path's prediction, whose last distance is the receiver's, and any more columns along it."""

    path: GroundPath
    job: Job
    prediction: Prediction
    more: results.Columns = field(default_factory=dict)


@dataclass(frozen=True)
class PathStudy:
    """`lines` has a row for each of `fields`, and `profile` a point for each of their distances."""

    fields: Sequence[PathField]
    lines: Table
    profile: Table


def profile_distances(paths: Sequence[GroundPath], steps: int) -> list[FloatArray]:
    """For each path, even steps and the end of each section; with no steps, the receiver alone."""
    if not steps:
        return [path.ends_km[-1:] for path in paths]
    if len(paths) > MAX_PROFILED_PATHS:
        raise InputError(
            tr(
                "There are {paths} paths, and the limit for a profile or a report is "
                "{max_profiled_paths}. Leave those outputs out.",
                paths=len(paths),
                max_profiled_paths=MAX_PROFILED_PATHS,
            )
        )
    return [_stepped(path.ends_km, steps) for path in paths]


def _stepped(ends_km: FloatArray, steps: int) -> FloatArray:
    step_km = ends_km[-1] / steps
    starts_km = np.append(0, ends_km[:-1] if len(ends_km) <= _MAX_REFINED_BOUNDARIES else [])
    between = np.append(
        step_km * np.arange(1, steps), starts_km[:, None] + step_km * _PAST_BOUNDARY
    )
    return np.union1d(between[(between >= MIN_DISTANCE_KM) & (between < ends_km[-1])], ends_km)


def tabulated(fields: Sequence[PathField], log: Log) -> PathStudy:
    """Also logs each receiver's warning, and the field at the first few."""
    profiles, progress = [], log.step(0.4)
    for done, one in enumerate(fields):
        progress(done / len(fields))
        profiles.append(_profile(one))
        if warning := profiles[-1][c.WARNING][-1]:
            log.warn(f"{one.path.label}: {warning}")
        if done < MAX_PLOTTED_PATHS:
            dbuvm = round(one.prediction.field_dbuvm[-1], 2) + 0.0  # Never "-0.00".
            log.info(
                tr(
                    "{label}: {e_dbuvm} dB(µV/m) at {dist_km:.2f} km.",
                    label=one.path.label,
                    e_dbuvm="–" if np.isnan(dbuvm) else f"{dbuvm:.2f}",
                    dist_km=one.job.distance_km[-1],
                )
            )
    profile, paths = Table.stacked(profiles), [one.path for one in fields]
    lines = profile.take(np.cumsum([len(one) for one in profiles]) - 1) | {
        **results.ground_columns([[s.ground for s in path.sections] for path in paths]),
        LINE: drawn_lines([path.route.vertices for path in paths]),
    }
    points = np.concatenate([one.path.route.points_at(one.job.distance_km) for one in fields])
    return PathStudy(fields, lines, profile | {POINT: points})


def _profile(one: PathField) -> Table:
    radio = one.job.radio
    return Table(
        {
            c.PATH_ID: one.path.id,
            **results.case_columns(radio, results.ground_under_receivers(one.job)),
            c.DIST_KM: one.job.distance_km,
            c.AZIMUTH: one.path.route.azimuth,
            **results.field_columns(one.prediction, *one.path.warnings),
            **results.reception_columns(radio, one.prediction),
            **one.more,
            c.POWER_KW: radio.power_kw,
        }
    )
