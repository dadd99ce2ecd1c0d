"""Where a station is heard."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.planning.areas.places import population_served
from ..core.planning.areas.reach import Reach
from ..core.planning.areas.study import service_areas
from ..core.planning.areas.tables import service_table
from ..core.station.station import subject_of
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, raster_output, sink
from .framework.run import Run
from .inputs.interferers import interferer_parameters, read_interferers
from .inputs.places import places_parameters, read_settlements
from .inputs.radio import mixed_method_parameters, radio_parameters, read_radio
from .inputs.receivers import with_attributes
from .inputs.reception import reception_parameters
from .inputs.scene import read_scene, scene_parameters
from .inputs.service import criterion_parameters, read_service, service_parameters
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.map_rasters import field_raster, map_notes
from .outputs.raster_output import raster_files, raster_paths
from .outputs.reports.area_reports import service_report
from .outputs.reports.report import report_files, report_parameter
from .outputs.writing import write_outputs

OUTPUT = "OUTPUT"
FIELD = "FIELD"
SERVED = "SERVED"


class ServiceArea(Algorithm):
    ID = "servicearea"
    TITLE = tr("Service area: where am I heard?")
    # With no group, the toolbox lists it first.
    GROUP = ""
    TAGS = "coverage,range,AM,NAVTEX,NDB,FCC,noise,population,report"
    NUMBERS = (
        ("LEVEL_DBUVM", tr("Level needed at the site, dB(µV/m)")),
        ("MIN_RANGE_KM", tr("Least range (km)")),
        ("MAX_RANGE_KM", tr("Greatest range (km)")),
        ("AREA_KM2", tr("Area (km²)")),
        ("POPULATION", tr("Population served")),
    )

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *radio_parameters(),
            *service_parameters(default=0),
            *criterion_parameters(),
            *interferer_parameters(tr("A station list. It may hold the wanted station too."), None),
            *mixed_method_parameters(None),
            *places_parameters(),
            *scene_parameters(is_advanced=True),
            *reception_parameters(),
            sink(OUTPUT, tr("Service area"), compat.POLYGON_LAYER),
            raster_output(
                FIELD, tr("Field where there is service"), optional=True, by_default=True
            ),
            sink(SERVED, tr("Places served"), compat.POINT_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        service, paths = read_service(run), raster_paths(run, FIELD)
        stations = read_transmitters(run, read_radio(run))
        places, rows = read_settlements(run)
        study = service_areas(
            stations, read_interferers(run, stations, service), service, read_scene(run), run
        )

        reaches, served = study.with_bands(), study.served(places) if places else None
        files = []
        if paths:
            grid, field_dbuvm = study.raster
            files = raster_files(
                run, paths, {FIELD: field_raster(field_dbuvm)}, grid, map_notes(run, study.wanted)
            )
        files += report_files(run, lambda: service_report(run, study, reaches, served))
        tables = {
            OUTPUT: service_table(reaches),
            SERVED: None if served is None else with_attributes(run, served, rows),
        }
        return {
            **write_outputs(run, tables, files, subject_of(study.wanted)),
            **_numbers(reaches[0]),
            "POPULATION": population_served(served, places)
            if places and served is not None
            else None,
        }


def _numbers(first: Reach) -> dict[str, float | None]:
    """Return those of the first transmitter's weakest level."""
    least_km, _, most_km = first.widest.statistics_km
    return {
        "LEVEL_DBUVM": first.at_site_dbuvm,
        "MIN_RANGE_KM": least_km,
        "MAX_RANGE_KM": most_km,
        "AREA_KM2": first.widest.area_km2,
    }
