"""Cuts lines into sections by the ground map."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.paths.section_tables import LAND_SIGMA, ground_along_paths
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, layer, sink
from .framework.run import Run
from .inputs.files.layers import Layer
from .inputs.ground_map import GROUND_RASTER, ground_map_parameters, read_ground_map
from .outputs.writing import first_value, write_outputs

INPUT = "INPUT"
OUTPUT = "OUTPUT"
WEIGHTED_CONDUCTIVITY = "WEIGHTED_CONDUCTIVITY"

MAX_LINES = 20_000


class GroundAlongPath(Algorithm):
    ID = "groundalongpath"
    TITLE = tr("Ground along a path")
    GROUP = "ground"
    TAGS = "sections,coast,conductivity,P.832"
    NUMBERS = ((WEIGHTED_CONDUCTIVITY, tr("Weighted land conductivity of the first path (S/m)")),)

    def declare(self) -> list[Parameter]:
        return [
            layer(INPUT, tr("Paths (lines)"), compat.LINE_LAYER, tr("Each feature is a path.")),
            *ground_map_parameters(),
            sink(OUTPUT, tr("Sections"), compat.LINE_LAYER),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        source, ground_map = Layer(run, INPUT, tr("path"), MAX_LINES), read_ground_map(run)
        lines = source.lines(run.step(0.1))
        sections = ground_along_paths(lines, ground_map, run, in_fans=not run.is_set(GROUND_RASTER))
        written = write_outputs(run, {OUTPUT: sections})
        return {**written, WEIGHTED_CONDUCTIVITY: first_value(sections, LAND_SIGMA.name)}
