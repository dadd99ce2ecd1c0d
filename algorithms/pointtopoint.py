"""The field of each transmitter at each receiver."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.planning.points.ground_wave import point_to_point
from ..core.station.station import subject_of
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, sink
from .framework.run import Run
from .inputs.radio import mixed_method_parameters, radio_parameters, read_radio
from .inputs.receivers import read_receivers, receiver_parameters, with_attributes
from .inputs.reception import reception_parameters
from .inputs.scene import read_scene, scene_parameters
from .inputs.service import read_service, service_parameters
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.writing import FIELD_DBUVM, FIRST_FIELD, first_value, write_outputs

OUTPUT = "OUTPUT"


class PointToPoint(Algorithm):
    ID = "pointtopoint"
    TITLE = tr("Point-to-point field")
    GROUP = "paths"
    TAGS = "P.368,GRWAVE,LFMF,transmitter,receiver"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *receiver_parameters(),
            *radio_parameters(),
            *mixed_method_parameters(),
            *service_parameters(),
            *scene_parameters(),
            *reception_parameters(),
            sink(OUTPUT, tr("Field at the receivers"), compat.LINE_LAYER),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        service, stations = read_service(run), read_transmitters(run, read_radio(run))
        receivers, rows = read_receivers(run, len(stations) if service.period is None else 1)
        fields = point_to_point(stations, receivers, service, read_scene(run), run)
        tables = {OUTPUT: with_attributes(run, fields, rows)}
        written = write_outputs(run, tables, subject=subject_of(service.on_the_air(stations)))
        return {**written, FIELD_DBUVM: first_value(fields, "e_dbuvm")}
