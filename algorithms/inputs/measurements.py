"""Reads measured field strengths from a point layer."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...core.arrays import IntArray
from ...core.errors import InputError, Progress, share_of
from ...core.formats.order import Order
from ...core.language import tr
from ...core.measurements.reading_column import UNITS, ReadingColumn
from ...core.measurements.readings import Readings
from ..framework import compat
from ..framework.parameters import Parameter, choice, field, layer
from ..framework.run import Run
from .files.layer_table import header_of
from .files.layers import Layer, Row

MEASURED_FIELD = "MEASURED_FIELD"
MEASURED_UNIT = "MEASURED_UNIT"


def measurement_parameters(name: str, label: str) -> list[Parameter]:
    return [
        layer(name, label, compat.POINT_LAYER),
        field(MEASURED_FIELD, tr("Measured field"), name, optional=False),
        choice(
            MEASURED_UNIT,
            tr("Unit of the measurements"),
            [unit.name for unit in UNITS],
            0,
            tr("A unit in the field's heading or in its cells is obeyed."),
        ),
    ]


def read_measurements(
    run: Run, source: Layer, progress: Progress, others: dict[str, int | None] | None = None
) -> tuple[Readings, list[Row]]:
    """The usable readings, and their features. `others` are the columns that are used besides."""
    index, every = source.column(MEASURED_FIELD) or 0, list(source.rows(share_of(progress, 0, 2)))
    lines, option = source.as_lines(every), run.choice(MEASURED_UNIT)
    column = ReadingColumn(
        source.title, header_of(source), lines, source.decimals, index, option, others or {}, run
    )
    rows, points, values = [], [], []
    for done, (row, line) in enumerate(zip(every, lines)):
        progress(0.5 + done / len(every) / 2)
        try:
            value = column.dbuvm(line)
            points.append(row.point())
        except InputError as error:
            run.skip(row.label(), error)
            continue
        values.append(value)
        rows.append(row)
    run.require(rows, tr("measurement"))
    return Readings(np.array([row.id for row in rows]), np.array(points), np.array(values)), rows


def read_routes(
    run: Run, rows: list[Row], order: int | None, path: int | None
) -> dict[str, IntArray]:
    """The indices of each route's points, in order."""
    members = defaultdict(list)
    for index, row in enumerate(rows):
        run.check_cancelled()
        members["1" if path is None else row.text(path) or "1"].append(index)
    return {
        name: np.array(indices if order is None else _in_order(run, rows, indices, order))
        for name, indices in members.items()
    }


def _in_order(run: Run, rows: list[Row], indices: list[int], order: int) -> list[int]:
    times, ranks = Order(rows[index].text(order) for index in indices), {}
    run.warn(times.note)
    for index in indices:
        run.check_cancelled()
        try:
            ranks[index] = rows[index].rank(order, times)
        except InputError as error:
            run.skip(rows[index].label(), error)
    return sorted(ranks, key=ranks.__getitem__)
