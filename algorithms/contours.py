"""Service areas, and the distance to each level by azimuth."""

from __future__ import annotations

from typing import Any

from ..core.constants import MAX_DISTANCE_KM
from ..core.language import tr
from ..core.planning.areas.study import field_contours
from ..core.planning.areas.tables import contour_table, distance_table
from ..core.station.station import subject_of
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, number, sink, text, whole_number
from .framework.run import Run
from .inputs.radio import mixed_method_parameters, radio_parameters, read_radio
from .inputs.reception import reception_parameters
from .inputs.scene import read_scene, scene_parameters
from .inputs.service import read_levels, read_service, service_parameters
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.reports.area_reports import contours_report
from .outputs.reports.report import report_files, report_parameter
from .outputs.writing import write_outputs

LEVELS_DBUVM = "LEVELS_DBUVM"
RADIALS = "RADIALS"
RADIUS_KM = "RADIUS_KM"
OUTPUT = "OUTPUT"
DISTANCES = "DISTANCES"


class Contours(Algorithm):
    ID = "contours"
    TITLE = tr("Service contours")
    GROUP = "areas"
    TAGS = "service area,polygon,Millington,range,azimuth"

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *radio_parameters(),
            *mixed_method_parameters(),
            *service_parameters(),
            text(
                LEVELS_DBUVM,
                tr("Levels, dB(µV/m)"),
                tr(
                    "A level may have its own unit: 54; 2 mV/m; 70 µV/m. Clear it to take "
                    "the service's own levels."
                ),
                "54;66;74",
            ),
            *scene_parameters(),
            *reception_parameters(),
            *advanced(
                whole_number(RADIALS, tr("Number of radials"), 360),
                number(
                    RADIUS_KM,
                    tr("Farthest distance (km)"),
                    MAX_DISTANCE_KM,
                    tr("The search ends here."),
                ),
            ),
            sink(OUTPUT, tr("Service areas"), compat.POLYGON_LAYER),
            sink(DISTANCES, tr("Distances to the levels"), compat.TABLE_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        service = read_service(run)
        if run.is_set(LEVELS_DBUVM) or not (service.base.grades or service.base.snr_db):
            service = service.for_levels(read_levels(run, LEVELS_DBUVM), LEVELS_DBUVM)
        stations, radials = read_transmitters(run, read_radio(run)), run.number(RADIALS)
        study = field_contours(
            stations, service, read_scene(run), run, radials, run.number(RADIUS_KM)
        )

        distances = distance_table(study) if run.is_set(DISTANCES) else None
        tables = {OUTPUT: contour_table(study.reaches), DISTANCES: distances}
        files = report_files(run, lambda: contours_report(run, study))
        return write_outputs(run, tables, files, subject_of(study.wanted))
