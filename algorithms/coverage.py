"""Rasters of the field around transmitters."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.planning.maps.study import CoverageStudy
from ..core.station.station import subject_of
from .framework.base import Algorithm
from .framework.parameters import Parameter, added, advanced, raster_output
from .framework.run import Run
from .inputs.interferers import sky_method_parameter, sunspot_parameter
from .inputs.map_extent import map_parameters, read_map_request
from .inputs.radio import describe_reception, mixed_method_parameters, radio_parameters, read_radio
from .inputs.reception import reception_parameters
from .inputs.scene import read_scene, scene_parameters
from .inputs.service import read_service, service_parameters
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.map_rasters import field_raster, map_notes, measured_raster, server_raster
from .outputs.raster_output import raster_files, raster_paths
from .outputs.reports.area_reports import coverage_report
from .outputs.reports.report import report_files, report_parameter
from .outputs.writing import write_outputs

OUTPUT = "OUTPUT"
SERVER = "SERVER"
SIR = "SIR"
ASF = "ASF"


class Coverage(Algorithm):
    ID = "coverage"
    TITLE = tr("Coverage map")
    GROUP = "areas"
    TAGS = "raster,Millington,best server,interference,ASF,eLoran"

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *radio_parameters(),
            *mixed_method_parameters(),
            *service_parameters(),
            *advanced(sky_method_parameter(None), added(sunspot_parameter())),
            *map_parameters(300, 1),
            *scene_parameters(),
            *reception_parameters(),
            raster_output(OUTPUT, tr("Field strength")),
            raster_output(SERVER, tr("Best server"), optional=True),
            raster_output(SIR, tr("Signal to interference"), optional=True),
            raster_output(ASF, tr("Additional secondary factor"), optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        request, stations = read_map_request(run), read_transmitters(run, read_radio(run))
        paths, service = raster_paths(run, OUTPUT, SERVER, SIR, ASF), read_service(run)
        study = CoverageStudy(
            stations, request, service, read_scene(run), run, SIR in paths, ASF in paths
        )
        result, transmitters = study.rasters, study.wanted
        if described := describe_reception(transmitters[0].radio):
            run.info(described)

        rasters = {OUTPUT: field_raster(result.field_dbuvm)}
        if SERVER in paths:
            rasters[SERVER] = server_raster(result.server, transmitters)
        if result.sir_db is not None:
            rasters[SIR] = measured_raster(result.sir_db, tr("Signal to interference"), "dB")
        if result.asf_us is not None:
            rasters[ASF] = measured_raster(result.asf_us, tr("Additional secondary factor"), "µs")
        files = raster_files(run, paths, rasters, result.grid, map_notes(run, transmitters))
        files += report_files(run, lambda: coverage_report(run, study))
        return write_outputs(run, {}, files, subject_of(transmitters))
