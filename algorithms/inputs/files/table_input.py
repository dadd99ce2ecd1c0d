"""Reads a table's file into rows of text: delimited text, JSON, XML, or one sheet of a spreadsheet."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal

from ....core.errors import InputError
from ....core.formats.delimited import Line, parse_table
from ....core.formats.documents import is_document, parse_document
from ....core.formats.text import read_text
from ....core.language import tr
from ...framework.projections import quiet_gdal
from ...framework.run import Run

MAX_TABLE_BYTES = 50_000_000
_SPREADSHEETS = {".xlsx": "XLSX", ".ods": "ODS", ".xls": "XLS"}


def read_table(run: Run, path: Path, check: Callable[[list[Line]], object]) -> list[Line]:
    """Of a workbook, the first sheet of several columns for which `check` raises no InputError."""
    driver = _SPREADSHEETS.get(path.suffix.lower())
    if driver is None or not path.is_file() or path.stat().st_size > MAX_TABLE_BYTES:
        text = read_text(path, MAX_TABLE_BYTES, run.warn)
        try:
            return parse_document(text, run.warn) if is_document(text) else parse_table(text)
        except InputError as error:
            raise InputError(tr("In {label}: {error}", label=path.name, error=error)) from None
    sheets = _sheets(path, driver)
    if not sheets:
        raise InputError(tr("{name} cannot be read as a spreadsheet.", name=path.name))
    tables = [name for name, lines in sheets.items() if any(line.cells[1:] for line in lines)]
    first = next(iter(sheets))
    chosen = tables[0] if tables else first
    for name in (*tables, *sheets):
        with suppress(InputError):
            check(sheets[name])
            if sheets[name]:
                chosen = name
                break
    if chosen != first:
        run.warn(tr("Only the sheet '{sheet}' of {name} is read.", name=path.name, sheet=chosen))
    elif len(sheets) > 1:
        run.warn(
            tr("Only the first sheet of {name}, '{sheet}', is read.", name=path.name, sheet=chosen)
        )
    return sheets[chosen]


def _sheets(path: Path, driver: str) -> dict[str, list[Line]]:
    # The header is ours to find, since a title may stand above it.
    option = f"OGR_{driver}_HEADERS"
    gdal.SetThreadLocalConfigOption(option, "DISABLE")
    try:
        with quiet_gdal():
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=[driver])
            sheets = [book.GetLayer(index) for index in range(book.GetLayerCount() if book else 0)]
            return {sheet.GetName(): _lines(sheet) for sheet in sheets}
    except RuntimeError:
        return {}
    finally:
        gdal.SetThreadLocalConfigOption(option, None)


def _lines(sheet: Any) -> list[Line]:
    lines = (
        Line(row.GetFID(), list(map(_cell_text, row.items().values())), "", row.GetFID())
        for row in sheet
    )
    return [line for line in lines if any(line.cells)]


def _cell_text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else " ".join(str(value).split())
