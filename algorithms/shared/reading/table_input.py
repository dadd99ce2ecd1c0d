"""Reads a table's file into rows of text: delimited text, or a spreadsheet's first sheet."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ....core.errors import InputError
from ....core.tables.lines import Line, parse_table
from ....core.text import read_text
from ....language import tr
from ..run import Run
from .projections import quiet_gdal

MAX_TABLE_BYTES = 50_000_000
_SPREADSHEETS = {".xlsx": "XLSX", ".ods": "ODS", ".xls": "XLS"}


def read_table(run: Run, path: Path) -> list[Line]:
    driver = _SPREADSHEETS.get(path.suffix.lower())
    if driver is None or not path.is_file() or path.stat().st_size > MAX_TABLE_BYTES:
        return parse_table(read_text(path, MAX_TABLE_BYTES))
    # The header is ours to find, since a title may stand above it.
    option = f"OGR_{driver}_HEADERS"
    gdal.SetThreadLocalConfigOption(option, "DISABLE")
    try:
        with quiet_gdal():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=[driver])
            sheet = dataset.GetLayer(0) if dataset else None
            rows = [(row.GetFID(), list(row.items().values())) for row in sheet] if sheet else None
    except RuntimeError:
        rows = None
    finally:
        gdal.SetThreadLocalConfigOption(option, None)
    if rows is None:
        raise InputError(tr("{name} cannot be read as a spreadsheet.", name=path.name))
    if dataset.GetLayerCount() > 1:
        run.warn(
            tr(
                "Only the first sheet of {name}, '{sheet}', is read.",
                name=path.name,
                sheet=dataset.GetLayer(0).GetName(),
            )
        )
    lines = (Line(number, [cell_text(value) for value in values]) for number, values in rows)
    return [line for line in lines if any(line.cells)]


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else " ".join(str(value).split())
