"""Reads a published station list into a transmitter layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..core.stations import KHZ_PER_UNIT, KW_PER_UNIT, read_stations
from ..language import tr
from .shared import compat
from .shared.base import Algorithm
from .shared.parameters import Parameter, advanced, choice, file_input, sink
from .shared.reading.table_input import read_table
from .shared.run import Run
from .shared.writing.outputs import Table, point_geometry, write_outputs

INPUT = "INPUT"
FREQUENCY_UNIT = "FREQUENCY_UNIT"
POWER_UNIT = "POWER_UNIT"
OUTPUT = "OUTPUT"
SKIPPED = "SKIPPED"

_STATED = tr("As the list says")
_COLUMNS = {
    "name": str,
    "freq_khz": float,
    "power_kw": float,
    "pattern": str,
    "site": str,
    "power_txt": str,
}


class ImportStations(Algorithm):
    ID = "importstations"
    TITLE = tr("Import a station list")
    GROUP = "areas"
    TAGS = "transmitters,CSV,Ofcom,NAVTEX,NDB,OurAirports"

    def declare(self) -> list[Parameter]:
        tip = tr("For a column whose heading gives no unit.")
        return [
            file_input(INPUT, tr("Station list"), tr("CSV or other delimited text, XLSX or ODS.")),
            *advanced(
                choice(
                    FREQUENCY_UNIT, tr("Unit of the frequencies"), [_STATED, *KHZ_PER_UNIT], 0, tip
                ),
                choice(POWER_UNIT, tr("Unit of the powers"), [_STATED, *KW_PER_UNIT], 0, tip),
            ),
            sink(OUTPUT, tr("Stations"), compat.POINT_LAYER),
            sink(SKIPPED, tr("Skipped rows"), compat.TABLE_LAYER, optional=True),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        listed = read_stations(
            read_table(run, Path(run.read("File", INPUT))),
            ["", *KHZ_PER_UNIT][run.choice(FREQUENCY_UNIT)],
            ["", *KW_PER_UNIT][run.choice(POWER_UNIT)],
            run.stage(10, 70),
        )
        for note in listed.notes:
            run.info(note)
        run.warn(*listed.warnings)
        skipped = Table({"line": int, "name": str, "reason": str})
        for row in listed.skipped:
            run.skip(tr("line {line} '{name}'", line=row.line, name=row.name), row.reason)
            skipped.add(row._asdict())
        run.require(listed.stations, tr("station"))

        stations = Table({**_COLUMNS, "line": int}, compat.POINT)
        for station in listed.stations:
            run.check_cancelled()
            values = {"freq_khz": station.frequency_khz, "power_txt": station.power_text}
            place = point_geometry(np.array([station.longitude, station.latitude]))
            stations.add({**station._asdict(), **values}, place)
        run.info(
            tr(
                "Stations read: {count}. Rows skipped: {skipped}.",
                count=len(listed.stations),
                skipped=len(listed.skipped),
            )
        )
        return write_outputs(run, {OUTPUT: stations, SKIPPED: skipped})
