"""The ground wave over hills."""

from __future__ import annotations

from functools import partial
from typing import Any

from ..core.language import tr
from ..core.terrain.terrain_field import Method, terrain_field
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, choice, number, sink
from .framework.run import Run
from .inputs.dem import Dem, dem_parameter
from .inputs.paths import path_parameters, read_paths_and_map
from .inputs.radio import mixed_method_parameters, radio_parameters, read_radio
from .inputs.reception import reception_parameters
from .outputs.reports.path_report import path_report
from .outputs.reports.report import REPORT, report_files, report_parameter
from .outputs.reports.terrain_plots import draw_terrain_field
from .outputs.writing import FIELD_DBUVM, FIRST_FIELD, first_value, write_outputs

METHOD = "METHOD"
STEP_M = "STEP_M"
OUTPUT = "OUTPUT"
PROFILE = "PROFILE"

_METHODS = (tr("Integral equation"), tr("The Handbook's obstacle loss"))


class TerrainField(Algorithm):
    ID = "terrainfield"
    TITLE = tr("Ground wave over terrain")
    GROUP = "terrain"
    TAGS = "DEM,hills,Hufford,integral equation,obstacle"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        return [
            *path_parameters(),
            dem_parameter(),
            choice(
                METHOD,
                tr("Method"),
                _METHODS,
                0,
                tr("The first uses the effective earth of model 1."),
            ),
            *radio_parameters(),
            *mixed_method_parameters(),
            *reception_parameters(),
            *advanced(
                number(
                    STEP_M,
                    tr("Step of the integral equation (m)"),
                    None,
                    tr("Unset: it finds its own."),
                )
            ),
            sink(OUTPUT, tr("Field of the path"), compat.LINE_LAYER),
            sink(PROFILE, tr("Profile"), compat.POINT_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        radio, method = read_radio(run), Method(run.choice(METHOD))
        step_m, profiled = run.optional_number(STEP_M), run.is_set(PROFILE) or run.is_set(REPORT)
        paths, ground_map = read_paths_and_map(run, radio.frequency_khz)
        dem = Dem(run, ground_map)
        study = terrain_field(radio, paths, dem, run, method, step_m, profiled)
        title = f"{self.displayName()}. {_METHODS[method]}"
        draw = partial(draw_terrain_field, dem=dem)
        files = report_files(run, lambda: path_report(title, study, draw, run))
        written = write_outputs(run, {OUTPUT: study.lines, PROFILE: study.profile}, files)
        return {**written, FIELD_DBUVM: first_value(study.lines, "e_dbuvm")}
