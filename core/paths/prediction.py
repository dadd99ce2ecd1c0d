"""Field, loss and delay along paths, from any model."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import BoolArray, ComplexArray, FloatArray, IntArray
from ..conditions import Conditions
from ..constants import DB_PER_NEPER, MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..errors import InputError, Progress, check_range, no_progress, share_of
from ..ground.sections import Radials, Section, merged
from ..ground.types import SEA, Ground
from ..language import tr
from ..smooth_earth import millington, validity
from ..smooth_earth.curve_bank import CurveBank, without_holes
from ..smooth_earth.equivalent_distance import EquivalentDistances
from ..smooth_earth.millington import ROUNDING_KM
from ..smooth_earth.models import Model, Query
from ..smooth_earth.validity import Limit
from ..station.radio import MixedMethod, Radio, millivolts_per_metre

# Every boundary gives every receiver beyond it some terms. This many pairs take about 40 MB.
_PAIRS_AT_ONCE = 300_000
_ALL_SEA = Radials.of([Section(MAX_DISTANCE_KM, SEA)])
_NO_VALUE = tr(
    "No value: Millington's method needs the field at a distance that the model does "
    "not give, such as under two wavelengths from a boundary."
)


def check_distances(distance_km: FloatArray, farthest_km: float = MAX_DISTANCE_KM) -> None:
    """Refuse a distance that no model computes."""
    if distance_km.size:
        for extreme in (float(distance_km.min()), float(distance_km.max())):
            hint = (
                tr("The receiver is on the transmitter.") if 0 <= extreme < MIN_DISTANCE_KM else ""
            )
            check_range(tr("Distance"), extreme, MIN_DISTANCE_KM, farthest_km, "km", hint)


@dataclass(frozen=True)
class Job:
    """Receivers at some distances along one path."""

    radio: Radio
    sections: Sequence[Section]
    distance_km: FloatArray
    # What the antenna takes off the field in the path's direction, in dB.
    pattern_db: float = 0.0
    # False for the points of a plot or a map, among which a slow model may interpolate.
    exact: bool = True

    def __post_init__(self) -> None:
        if not self.sections:
            raise InputError(tr("The path has no sections."))
        check_distances(self.distance_km)
        for section in self.sections:
            check_range(
                tr("Section length"), section.length_km, 0, MAX_DISTANCE_KM + ROUNDING_KM, "km"
            )
        length_km = sum(section.length_km for section in self.sections)
        farthest_km = float(self.distance_km.max(initial=0))
        check_range(tr("Distance along the path"), farthest_km, 0, length_km + ROUNDING_KM, "km")

    @classmethod
    def uniform(
        cls, radio: Radio, ground: Ground, distance_km: FloatArray, exact: bool = True
    ) -> Job:
        return cls(radio, [Section(MAX_DISTANCE_KM, ground)], distance_km, exact=exact)

    @cached_property
    def paths(self) -> Radials:
        return Radials.of(merged(self.sections))

    @property
    def path_of_receiver(self) -> IntArray:
        return np.zeros(self.distance_km.size, dtype=int)

    def limits(self) -> list[Limit]:
        return path_limits(self.radio, merged(self.sections))


@dataclass(frozen=True)
class FanJob:
    """A receiver at the end of each of many paths."""

    radio: Radio
    paths: Radials
    distance_km: FloatArray
    pattern_db: FloatArray | float = 0.0
    exact: bool = True

    @property
    def path_of_receiver(self) -> IntArray:
        return np.arange(self.distance_km.size)

    def limits(self) -> list[Limit]:
        """Find them once for each ground, and give them to the paths that cross it."""
        paths, count = self.paths, self.distance_km.size
        broken: dict[str, BoolArray] = defaultdict(lambda: np.zeros(count, dtype=bool))
        crosses = np.zeros((len(paths.grounds), count), dtype=bool)
        crosses[paths.kind, paths.radial] = True
        # A map in the wrong unit has hundreds of unlikely grounds, of which one is named.
        unlikely = next(filter(None, (ground.unit_doubt() for ground in paths.grounds)), "")
        for ground, rows in zip(paths.grounds, crosses):
            own = ground.unit_doubt()
            for limit in path_limits(self.radio, [Section(0, ground)]):
                message = unlikely if limit.message == own else limit.message
                broken[message] |= rows & limit.broken_at(self.distance_km)
        conductivity = np.nan_to_num([ground.conductivity for ground in paths.grounds], nan=np.inf)
        order = np.argsort(conductivity, kind="stable")
        poorest, is_mixed = order[crosses[order].argmax(axis=0)], crosses.sum(axis=0) > 1
        for kind in np.unique(poorest[is_mixed]):
            for limit in validity.mixed_path_limits(
                self.radio.conditions, [paths.grounds[kind]], 0
            ):
                broken[limit.message] |= is_mixed & (poorest == kind)
        return [Limit.where(message, rows) for message, rows in broken.items() if rows.any()]


@dataclass(frozen=True)
class Prediction:
    """Results at each of `distance_km`. Delays are NaN for a model that gives no phase."""

    distance_km: FloatArray
    field_dbuvm: FloatArray
    loss_db: FloatArray
    delay_us: FloatArray
    asf_us: FloatArray
    # What the wind adds to the field.
    sea_db: FloatArray
    limits: Sequence[Limit] = field(repr=False)
    # What the season adds to the field; none, unless it is given.
    season_db: FloatArray = field(default_factory=lambda: np.zeros(0))

    def __post_init__(self) -> None:
        if not self.season_db.size:
            object.__setattr__(self, "season_db", np.zeros(self.distance_km.shape))

    @property
    def field_mvm(self) -> FloatArray:
        return millivolts_per_metre(self.field_dbuvm)

    def ending_with(self, receiver: Prediction) -> Prediction:
        """This profile, with its last point taken from a prediction for that point alone."""
        arrays: dict[str, Any] = {
            name: np.append(value[:-1], getattr(receiver, name))
            for name, value in vars(self).items()
            if isinstance(value, np.ndarray)
        }
        return replace(self, **arrays)

    @property
    def warnings(self) -> list[str]:
        """For each distance, why the result is outside the model's validity; else empty."""
        texts = validity.warnings_at(self.limits, self.distance_km)
        for index in np.flatnonzero(np.isnan(self.field_dbuvm)):
            texts[index] = texts[index] or _NO_VALUE
        return texts


def predict(
    jobs: Sequence[Job | FanJob], progress: Progress = no_progress, in_full: bool = True
) -> list[Prediction]:
    """Compute all the jobs, with one call to each model that they name unless they are very large.

    Unless `in_full`, the ASF and the limits are left out.
    """
    totals = [np.zeros((3, job.distance_km.size), dtype=complex) for job in jobs]
    batches = _batches(jobs)
    for done, batch in enumerate(batches):
        tasks = [
            task
            for index, part in batch
            for task in _tasks(jobs[index], part, totals[index], in_full)
        ]
        _add_up(tasks, share_of(progress, done, len(batches)))

    predictions: list[Prediction] = []
    banks = {job.radio.engine: CurveBank(job.radio.engine) for job in jobs}
    for job, (log_w, over_sea, calm) in zip(jobs, totals):
        radio, distance_km = job.radio, job.distance_km
        if radio.mixed_method == MixedMethod.EQUIVALENT_DISTANCE:
            bank, grounds = banks[radio.engine], job.paths.grounds
            _by_equivalent_distance(job, log_w, bank, list(map(radio.reception.surface, grounds)))
            if radio.reception.wind_speed_ms:
                _by_equivalent_distance(job, calm, bank, grounds)
        whole = radio.with_near_field(distance_km, log_w)
        field_dbuvm = radio.field_dbuvm(distance_km, whole)
        season_db = radio.season_db(distance_km, whole)
        sea_db = np.zeros(distance_km.size)
        if radio.reception.wind_speed_ms:
            sea_db = DB_PER_NEPER * (log_w - calm).real
        unknown_phase = 0.0 if radio.engine.has_phase else np.nan
        predictions.append(
            Prediction(
                distance_km,
                field_dbuvm - job.pattern_db,
                radio.loss_db(field_dbuvm, season_db),
                radio.delay_us(whole) + unknown_phase,
                radio.delay_us(log_w - over_sea) + (unknown_phase if in_full else np.nan),
                sea_db,
                job.limits() if in_full else [],
                season_db,
            )
        )
    return predictions


def _by_equivalent_distance(
    job: Job | FanJob, log_w: ComplexArray, bank: CurveBank, grounds: Sequence[Ground]
) -> None:
    """Replace the amplitudes beyond a path's first boundary. The method gives no phase of its own."""
    path, distance_km = job.path_of_receiver, job.distance_km
    beyond = job.paths.section_at(path, distance_km) > job.paths.first[path]
    if beyond.any():
        curves = without_holes(bank.curves(job.radio.conditions, grounds).real)
        method = EquivalentDistances(job.paths, curves)
        log_w.real[beyond] = method.log_w(path[beyond], distance_km[beyond])


def _batches(jobs: Sequence[Job | FanJob]) -> list[list[tuple[int, slice]]]:
    """Each batch lists jobs by their index, with which of their receivers it takes."""
    batches: list[list[tuple[int, slice]]] = [[]]
    held = 0
    for index, job in enumerate(jobs):
        boundaries = math.ceil(job.paths.kind.size / job.paths.first.size) - 1
        receivers = job.distance_km.size
        step = max(_PAIRS_AT_ONCE // boundaries if boundaries else receivers, 1)
        for start in range(0, receivers, step):
            pairs = boundaries * min(step, receivers - start)
            if held and held + pairs > _PAIRS_AT_ONCE:
                batches.append([])
                held = 0
            batches[-1].append((index, slice(start, start + step)))
            held += pairs
    return batches


def _tasks(job: Job | FanJob, part: slice, totals: ComplexArray, with_asf: bool) -> Iterator[_Task]:
    """The sums over the paths, over a calm all-sea path for ASF, and over the paths with no wind."""
    radio, path, distance_km = job.radio, job.path_of_receiver[part], job.distance_km[part]
    in_wind = job.paths
    if radio.reception.wind_speed_ms:
        in_wind = replace(in_wind, grounds=list(map(radio.reception.surface, in_wind.grounds)))
    yield _Task(job, millington.Sum(in_wind, path, distance_km), totals[0, part])
    if with_asf and radio.engine.has_phase:
        yield _Task(job, millington.Sum(_ALL_SEA, 0 * path, distance_km), totals[1, part])
    if radio.reception.wind_speed_ms:
        yield _Task(job, millington.Sum(job.paths, path, distance_km), totals[2, part])


class _Task(NamedTuple):
    job: Job | FanJob
    sum: millington.Sum
    total: ComplexArray


def _add_up(tasks: Sequence[_Task], progress: Progress) -> None:
    """Fill in each task's total, asking for every curve once."""
    wanted: dict[Model, dict[tuple[Conditions, Ground, bool], list[millington.Sum]]] = {}
    for task in tasks:
        radio = task.job.radio
        curves = wanted.setdefault(radio.engine, {})
        for ground in task.sum.terms:
            curves.setdefault((radio.conditions, ground, task.job.exact), []).append(task.sum)

    for model, curves in wanted.items():
        queries = [
            Query(
                conditions,
                ground,
                np.concatenate([s.terms[ground].distance_km for s in sums]),
                exact,
            )
            for (conditions, ground, exact), sums in curves.items()
        ]
        answers = model.log_attenuation(queries, progress)
        for ((_, ground, _), sums), log_w in zip(curves.items(), answers):
            start = 0
            for one in sums:
                end = start + one.terms[ground].slot.size
                one.add(ground, log_w[start:end])
                start = end
    for task in tasks:
        task.total[:] = task.sum.total()


def path_limits(radio: Radio, path: Sequence[Section]) -> list[Limit]:
    """Every condition on results along a path whose sections are merged."""
    grounds = list(dict.fromkeys(section.ground for section in path))
    limits = [*validity.near_field_limits(radio.conditions, radio.near_field), validity.SKY_WAVE]
    for ground in grounds:
        limits += radio.engine.limits(radio.conditions, ground)
    limits += radio.reception.limits(radio.conditions, grounds)
    doubt = next(filter(None, (ground.unit_doubt() for ground in grounds)), "")
    limits += [Limit.everywhere(message) for message in (doubt, radio.mast_doubt) if message]
    if len(path) > 1:
        limits += validity.mixed_path_limits(radio.conditions, grounds, path[0].length_km)
    return list(dict.fromkeys(limits))
