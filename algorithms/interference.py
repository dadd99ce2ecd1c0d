"""Who interferes with each station, and by how much."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.planning.interference.study import USABLE_DB, InterferenceStudy
from ..core.station.station import subject_of
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, added, sink
from .framework.run import Run
from .inputs.interferers import interferer_parameters, read_interferers
from .inputs.radio import POLARIZATION, mixed_method_parameters, radio_parameters, read_radio
from .inputs.receivers import has_receivers, read_receivers, receiver_parameters, with_attributes
from .inputs.reception import reception_parameters
from .inputs.scene import read_scene, scene_parameters
from .inputs.service import read_service, service_parameters
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.reports.interference_report import interference_report
from .outputs.reports.report import report_files, report_parameter
from .outputs.writing import first_value, write_outputs

OUTPUT = "OUTPUT"
SOURCES = "SOURCES"
USABLE_DBUVM = "USABLE_DBUVM"


class Interference(Algorithm):
    ID = "interference"
    TITLE = tr("Interference: who interferes?")
    GROUP = "areas"
    TAGS = "AM,night limit,RSS,usable field,protection,FCC,73.182,sky wave"
    NUMBERS = ((USABLE_DBUVM, tr("Usable field of the first row, dB(µV/m)")),)

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *radio_parameters(POLARIZATION),
            *service_parameters(),
            *interferer_parameters(tr("Unset: the transmitters interfere with each other."), 0),
            *receiver_parameters(optional=True),
            *mixed_method_parameters(),
            *scene_parameters(is_advanced=True),
            *map(added, reception_parameters()),
            sink(OUTPUT, tr("Usable field"), compat.POINT_LAYER),
            sink(SOURCES, tr("Interferers"), compat.LINE_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        service, stations = (
            read_service(run, needs_period=True),
            read_transmitters(run, read_radio(run)),
        )
        others = read_interferers(run, stations, service)
        receivers, rows = read_receivers(run, 1) if has_receivers(run) else (None, [])
        study = InterferenceStudy(stations, others, receivers, service, read_scene(run), run)

        sources = study.sources if run.is_set(SOURCES) else None
        tables = {OUTPUT: with_attributes(run, study.places, rows), SOURCES: sources}
        files = report_files(run, lambda: interference_report(run, study))
        written = write_outputs(run, tables, files, subject_of(study.wanted))
        return {**written, USABLE_DBUVM: first_value(study.places, USABLE_DB.name)}
