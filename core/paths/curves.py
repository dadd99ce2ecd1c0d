"""The field against distance over uniform ground: the families of curves of ITU-R P.368."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..errors import InputError
from ..ground.types import Ground
from ..language import tr
from ..log import Log
from ..station.radio import Radio
from ..table import Table
from .prediction import Job, predict
from .result_columns import (
    case_columns,
    field_columns,
    ground_under_receivers,
    log_limits,
    reception_columns,
)

MAX_ROWS = 1_000_000
MAX_CURVES = 5000
MAX_PANELS = 12
MAX_CURVES_IN_PANEL = 50


@dataclass(frozen=True)
class CurveSet:
    """`plot_dbuvm` is by ground, frequency and each of `plot_km`; it is empty if none is plotted."""

    table: Table
    radios: Sequence[Radio]
    grounds: Sequence[Ground]
    plot_km: FloatArray
    plot_dbuvm: FloatArray


def propagation_curves(
    radio: Radio,
    frequencies_khz: Sequence[float],
    grounds: Sequence[Ground],
    distance_km: FloatArray,
    log: Log,
    plotted: bool = False,
) -> CurveSet:
    """A row for each ground, frequency and distance, in that order."""
    _check_size(len(frequencies_khz), len(grounds), distance_km.size, plotted)
    radios = [replace(radio, frequency_khz=frequency) for frequency in frequencies_khz]
    cases = [(tuned, ground) for ground in grounds for tuned in radios]
    plot_km = plot_distances(distance_km)
    jobs = [Job.uniform(*case, distance_km) for case in cases]
    smooth = [Job.uniform(*case, plot_km, exact=False) for case in cases] if plotted else []
    predictions = predict(jobs + smooth, log.step(0.5))

    tables = []
    for job, prediction in zip(jobs, predictions):
        log.check_cancelled()
        log_limits(log, prediction)
        columns = {
            **case_columns(job.radio, ground_under_receivers(job)),
            c.DIST_KM: distance_km,
            **field_columns(prediction),
            **reception_columns(job.radio, prediction),
            c.POWER_KW: radio.power_kw,
        }
        tables.append(Table(columns))
    fields = np.array([prediction.field_dbuvm for prediction in predictions[len(jobs) :]])
    fields = fields.reshape(len(grounds), len(radios), plot_km.size if plotted else 0)
    return CurveSet(Table.stacked(tables), radios, grounds, plot_km, fields)


def plot_distances(distance_km: FloatArray) -> FloatArray:
    """Distances for smooth curves over the whole decades that hold these."""
    first = min(math.floor(math.log10(distance_km.min())), 3)
    last = max(math.ceil(math.log10(distance_km.max())), first + 1)
    return np.clip(np.logspace(first, last, 321), 1e-3, 1e4)


def _check_size(frequencies: int, grounds: int, distances: int, plotted: bool) -> None:
    asked = tr(
        "{frequencies} frequencies over {grounds} grounds", frequencies=frequencies, grounds=grounds
    )
    curves = frequencies * grounds
    if not frequencies:
        raise InputError(tr("FREQUENCIES_KHZ lists no frequency."))
    if curves > MAX_CURVES or curves * distances > MAX_ROWS:
        raise InputError(
            tr(
                "{asked} at {distances} distances make {curves} curves and {rows} rows; "
                "the limits are {max_curves} and {max_rows}.",
                asked=asked,
                distances=distances,
                curves=curves,
                rows=curves * distances,
                max_curves=MAX_CURVES,
                max_rows=MAX_ROWS,
            )
        )
    fewer, more = sorted((frequencies, grounds))
    if plotted and (fewer > MAX_PANELS or more > MAX_CURVES_IN_PANEL):
        raise InputError(
            tr(
                "{asked} are too many to plot: the limit is {max_panels} of one by "
                "{max_curves_in_panel} of the other. Leave the plot out, or ask for fewer.",
                asked=asked,
                max_panels=MAX_PANELS,
                max_curves_in_panel=MAX_CURVES_IN_PANEL,
            )
        )
