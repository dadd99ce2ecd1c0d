"""Reads the FCC's conductivity map into a ground raster."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.formats.text import read_text
from ..core.ground.maps.fan import Projection
from ..core.ground.maps.m3 import conductivity_map
from ..core.language import tr
from ..core.planning.maps.grid import Grid
from .framework.base import Algorithm
from .framework.parameters import Parameter, file_input, raster_output
from .framework.run import Run
from .inputs.files.table_input import MAX_TABLE_BYTES
from .outputs.map_rasters import ground_raster
from .outputs.raster_output import raster_files, raster_paths
from .outputs.writing import write_outputs

INPUT = "INPUT"
OUTPUT = "OUTPUT"


class ImportGround(Algorithm):
    ID = "importground"
    TITLE = tr("Import the FCC's ground map")
    GROUP = "ground"
    TAGS = "M3,m3.seq,r2.seq,Region 2,FCC,conductivity,raster"

    def declare(self) -> list[Parameter]:
        return [
            file_input(INPUT, tr("The FCC's m3.seq or r2.seq")),
            raster_output(OUTPUT, tr("Ground map")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        source, paths = Path(run.read("File", INPUT)), raster_paths(run, OUTPUT)
        found = conductivity_map(read_text(source, MAX_TABLE_BYTES, run.warn), run)

        rows, columns = found.conductivity.shape
        grid = Grid(found.west, found.north, found.cell_degrees, (rows, columns), Projection())
        rasters = {OUTPUT: ground_raster(found.conductivity, found.permittivity)}
        notes = {INPUT: source.name, "WARNINGS": " ".join(run.warnings)}
        return write_outputs(run, {}, raster_files(run, paths, rasters, grid, notes), source.name)
