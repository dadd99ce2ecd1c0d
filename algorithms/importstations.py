"""Reads a published station list into a transmitter layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.language import tr
from ..core.lists.antennas import with_antennas
from ..core.lists.tables import station_tables
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, file_input, sink
from .framework.run import Run
from .inputs.station_list import list_parameters, read_list
from .outputs.writing import write_outputs

INPUT = "INPUT"
ANTENNAS = "ANTENNAS"
OUTPUT = "OUTPUT"
SKIPPED = "SKIPPED"


class ImportStations(Algorithm):
    ID = "importstations"
    TITLE = tr("Import a station list")
    GROUP = "areas"
    TAGS = "transmitters,CSV,FCC,AM Query,ISED,Ofcom,NAVTEX,NDB,OurAirports,FAA,IALA,DGNSS,JSON,XML"

    def declare(self) -> list[Parameter]:
        return [
            file_input(
                INPUT,
                tr("Station list"),
                tr("CSV or other delimited text, XLSX, ODS, JSON, GeoJSON or XML."),
            ),
            file_input(
                ANTENNAS,
                tr("The FCC's antenna files"),
                tr("For the text of AM Query: their archive, their folder, or any file in it."),
                optional=True,
            ),
            *list_parameters(),
            sink(OUTPUT, tr("Stations"), compat.POINT_LAYER),
            sink(SKIPPED, tr("Skipped rows"), compat.TABLE_LAYER, optional=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        progress = run.step(0.2 if run.is_set(ANTENNAS) else 0.7)
        listed, lines = read_list(run, Path(run.read("File", INPUT)), progress)
        if run.is_set(ANTENNAS):
            listed = with_antennas(listed, lines, Path(run.read("File", ANTENNAS)), run)
        stations, skipped = station_tables(listed, run)
        return write_outputs(run, {OUTPUT: stations, SKIPPED: skipped})
