"""The field of each transmitter at each receiver."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.arrays import FloatArray
from ..core.errors import InputError
from ..core.millington import Section
from ..core.prediction import Job, predict
from ..core.route import Route
from .shared import compat
from .shared.base import FIELD_DBUVM, FIRST_FIELD, Algorithm
from .shared.ground_block import ground_parameters, read_ground
from .shared.layers import Layer
from .shared.outputs import Table, route_geometry, write_outputs
from .shared.parameters import Parameter, layer, sink
from .shared.radio_block import radio_parameters, read_radio
from .shared.results import PATH_COLUMNS, log_warnings, path_ground_values, result_rows
from .shared.run import Run
from .shared.transmitters import read_transmitters, transmitter_parameters

RECEIVERS = "RECEIVERS"
OUTPUT = "OUTPUT"

MAX_PAIRS = 200_000


class PointToPoint(Algorithm):
    ID = "pointtopoint"
    TITLE = "Point-to-point field"
    GROUP = "paths"
    TAGS = "P.368,GRWAVE,LFMF,transmitter,receiver"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            layer(RECEIVERS, "Receivers", compat.POINT_LAYER),
            *radio_parameters(),
            *ground_parameters(),
            sink(OUTPUT, "Field at the receivers", compat.LINE_LAYER),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        ground = read_ground(run)
        transmitters = read_transmitters(run, read_radio(run))
        receivers = _read_receivers(run, len(transmitters))

        pairs, jobs = [], []
        progress = run.stage(0, 40)
        for done, transmitter in enumerate(transmitters):
            for count, (rx_id, point) in enumerate(receivers):
                progress((done + count / len(receivers)) / len(transmitters))
                with run.skipping(f"the path from {transmitter.label} to receiver {rx_id}"):
                    route = Route(np.array([transmitter.point, point]))
                    pattern_db = float(transmitter.pattern.reduction_db(route.azimuth))
                    sections = [Section(route.length_km, ground)]
                    jobs.append(Job(transmitter.radio, sections, route.legs_km, pattern_db))
                    pairs.append(({"tx_id": transmitter.id, "rx_id": rx_id}, route))
        run.require(jobs, "path")

        columns = {"tx_id": type(transmitters[0].id), "rx_id": int, **PATH_COLUMNS}
        table = Table(columns, compat.MULTILINE)
        progress = run.stage(60, 95)
        for (ids, route), job, prediction in zip(pairs, jobs, predict(jobs, run.stage(40, 60))):
            progress(len(table.rows) / len(jobs))
            log_warnings(run, prediction)
            (row,) = result_rows(run, job, prediction)
            row.update(ids, azimuth=route.azimuth, **path_ground_values(job.sections))
            table.add(row, route_geometry(route))
        return {**write_outputs(run, {OUTPUT: table}), FIELD_DBUVM: table.first("e_dbuvm")}


def _read_receivers(run: Run, transmitters: int) -> list[tuple[int, FloatArray]]:
    source = Layer(run, RECEIVERS, "receiver", MAX_PAIRS)
    _check_pairs(transmitters, source.source.featureCount())
    receivers = []
    for row in source.rows():
        with run.skipping(row.label()):
            receivers += [(row.id, point) for point in row.points()]
    run.require(receivers, "receiver")
    _check_pairs(transmitters, len(receivers))
    return receivers


def _check_pairs(transmitters: int, receivers: int) -> None:
    if transmitters * receivers > MAX_PAIRS:
        raise InputError(
            f"{transmitters} transmitters and {receivers} receivers make "
            f"{transmitters * receivers} paths; the limit is {MAX_PAIRS}."
        )
