"""The night's sky wave at LF and MF, beside the ground wave."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.planning.points.night import most_pairs, night_study
from ..core.station.station import subject_of
from ..core.table import Table
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, sink
from .framework.run import Run
from .inputs.interferers import read_night_sky, sky_method_parameter, sunspot_parameter
from .inputs.radio import POLARIZATION, mixed_method_parameters, radio_parameters, read_radio
from .inputs.receivers import read_receivers, receiver_parameters, with_attributes
from .inputs.scene import read_scene, scene_parameters
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.reports.night_report import night_report
from .outputs.reports.report import REPORT, report_files, report_parameter
from .outputs.writing import FIELD_DBUVM, FIRST_FIELD, first_value, write_outputs

OUTPUT = "OUTPUT"
PROFILE = "PROFILE"


class NightWave(Algorithm):
    ID = "nightwave"
    TITLE = tr("Night sky wave (LF and MF)")
    GROUP = "sky"
    TAGS = "P.1147,FCC,73.190,AM,fading,ionosphere"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *receiver_parameters(),
            *radio_parameters(POLARIZATION),
            sky_method_parameter(),
            *advanced(sunspot_parameter()),
            *mixed_method_parameters(),
            *scene_parameters(),
            sink(OUTPUT, tr("Field at the receivers"), compat.LINE_LAYER),
            sink(PROFILE, tr("Profile"), compat.POINT_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        sky, detailed = read_night_sky(run), run.is_set(PROFILE) or run.is_set(REPORT)
        transmitters = read_transmitters(run, read_radio(run))
        receivers, rows = read_receivers(run, 1, most_pairs(detailed))
        study = night_study(transmitters, receivers, read_scene(run), sky, run, detailed)

        tables = {OUTPUT: with_attributes(run, study.receivers, rows)}
        if detailed:
            tables[PROFILE] = Table.stacked([path.profile for path in study.paths])
        files = report_files(run, lambda: night_report(run, study))
        written = write_outputs(run, tables, files, subject_of(study.transmitters))
        return {**written, FIELD_DBUVM: first_value(study.receivers, "e_dbuvm")}
