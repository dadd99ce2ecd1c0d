"""Every model on the same ground or path, beside the first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..errors import InputError
from ..ground.sections import Section
from ..language import tr
from ..log import Log
from ..smooth_earth.models import Model, check_ground
from ..smooth_earth.validity import flat_earth_limit_km
from ..station.radio import Radio
from ..table import Column, Table
from .ground_paths import GroundPath
from .prediction import Job, predict
from .result_columns import case_columns, field_columns, ground_columns

MAX_RECEIVERS = 100_000

MODEL_NAME = Column("model_name", str, tr("Model's name"))
LIMIT_KM = Column(
    "limit_km", float, tr("Flat-earth limit"), "km", "how far the earth may be taken as flat"
)
DIFF_DB = Column("diff_db", float, tr("Difference from model 0"), "dB", "the field, less model 0's")


@dataclass(frozen=True)
class Case:
    """Receivers along a path, or over a uniform ground, which has no id."""

    sections: Sequence[Section]
    distance_km: FloatArray
    path_id: Any = None
    warnings: Sequence[str] = ()


@dataclass(frozen=True)
class Comparison:
    """`curves` has each radio's field over the first case's sections, at `curve_km`."""

    table: Table
    sections: Sequence[Section]
    curve_km: FloatArray
    curves: Sequence[tuple[Radio, FloatArray]]


def path_cases(paths: Sequence[GroundPath], listed_km: FloatArray, log: Log) -> list[Case]:
    """Each path, at the listed distances that lie on it and at its end."""
    if len(paths) * (listed_km.size + 1) > MAX_RECEIVERS:
        raise InputError(
            tr(
                "{count} paths at these distances pass the limit of {max_receivers}.",
                count=len(paths),
                max_receivers=MAX_RECEIVERS,
            )
        )
    cases = []
    for path in paths:
        log.warn(*(f"{path.label}: {warning}" for warning in path.warnings))
        km = np.append(listed_km[listed_km < path.route.length_km], path.route.length_km)
        cases.append(Case(path.sections, km, path.id, path.warnings))
    return cases


def compare_models(
    radio: Radio, models: Sequence[Model], cases: Sequence[Case], curve_km: FloatArray, log: Log
) -> Comparison:
    """A model that cannot take the radio is left out. `curve_km` is empty if there is no plot."""
    radios = []
    for model in models:
        try:
            for section in (section for case in cases for section in case.sections):
                check_ground(model, section.ground)
            radios.append(replace(radio, model=model))
        except InputError as error:
            log.warn(tr("Model {number} is left out. {error}", number=model.number, error=error))
    jobs = [Job(one, case.sections, case.distance_km) for case in cases for one in radios]
    if curve_km.size:
        jobs += [Job(one, cases[0].sections, curve_km, exact=False) for one in radios]
    predictions = iter(predict(jobs, log.step(0.7)))

    tables = []
    for case in cases:
        log.check_cancelled()
        grounds = [section.ground for section in case.sections]
        ground = ground_columns([grounds], np.zeros(case.distance_km.size, dtype=int))
        own = [next(predictions) for _ in radios]
        for one, prediction in zip(radios, own):
            columns = {
                c.PATH_ID: case.path_id,
                **case_columns(one, ground),
                MODEL_NAME: one.engine.name,
                c.DIST_KM: case.distance_km,
                LIMIT_KM: flat_earth_limit_km(one.frequency_khz),
                DIFF_DB: prediction.field_dbuvm - own[0].field_dbuvm,
                **field_columns(prediction, *case.warnings),
                c.POWER_KW: one.power_kw,
            }
            tables.append(Table(columns))
    curves = [(one, prediction.field_dbuvm) for one, prediction in zip(radios, predictions)]
    return Comparison(Table.stacked(tables), cases[0].sections, curve_km, curves)
