"""Collects an algorithm's results, and writes them only when all are ready."""

from __future__ import annotations

import math
import os
import re
import struct
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsGeometry, QgsPoint

from ....core import geodesy
from ....core.arrays import FloatArray
from ....core.errors import InputError
from ....core.route import Route
from ....language import tr
from .. import compat
from ..reading.projections import wgs84
from ..run import Run
from . import styles
from .placemarks import placemark

_SHAPEFILE_TEXT = 254
_WKB_LINE, _WKB_MULTILINE = 2, 5
# What a spreadsheet would run as a formula.
_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d.]*$)")


class Table:
    """The rows of one output layer. `columns` gives each field's Python type."""

    def __init__(
        self, columns: Mapping[str, type], geometry_type: Any = compat.NO_GEOMETRY
    ) -> None:
        self.columns, self.geometry_type = dict(columns), geometry_type
        self.rows: list[tuple[list[Any], QgsGeometry | None]] = []

    def add(self, values: Mapping[str, Any], geometry: QgsGeometry | None = None) -> None:
        """Add a row. Values with no column are ignored; a missing value or a NaN is NULL."""
        cells = [_cell(values.get(name), kind) for name, kind in self.columns.items()]
        self.rows.append((cells, geometry))

    def sort_by(self, name: str) -> None:
        column = list(self.columns).index(name)
        self.rows.sort(key=lambda row: row[0][column])

    def first(self, name: str) -> Any:
        return self.rows[0][0][list(self.columns).index(name)]


def _cell(value: Any, kind: type) -> Any:
    if value is None or (kind is float and not math.isfinite(value)):
        return None
    return kind(value)


def point_geometry(point: FloatArray) -> QgsGeometry:
    return QgsGeometry(QgsPoint(float(point[0]), float(point[1])))


def route_geometry(*routes: Route) -> QgsGeometry:
    """A multi-line, since a route is cut where it crosses 180°."""
    parts = [part for route in routes for part in geodesy.drawn(route.vertices)]
    wkb = struct.pack("<BII", 1, _WKB_MULTILINE, len(parts)) + b"".join(
        struct.pack("<BII", 1, _WKB_LINE, len(part)) + np.ascontiguousarray(part, "<f8").tobytes()
        for part in parts
    )
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def file_path(run: Run, name: str) -> Path | None:
    """Where an optional file goes, or None if it is not wanted."""
    path = run.read("FileOutput", name) if run.is_set(name) else ""
    return Path(path) if path else None


class OutputFile(NamedTuple):
    """`content` is the bytes, or a function that writes them. `replaces` are removed with it."""

    parameter: str
    path: Path
    content: bytes | Callable[[Path], None]
    replaces: Sequence[Path] = ()


def write_outputs(
    run: Run, tables: Mapping[str, Table], files: Sequence[OutputFile] = ()
) -> dict[str, Any]:
    """Write layers by parameter name, and files.

    Files are written as drafts, and take their names only when everything else is written. The
    run can be cancelled until the layers are begun.
    """
    results: dict[str, Any] = {file.parameter: str(file.path) for file in files if file.parameter}
    drafts = [file.path.with_name(f".{os.getpid()}.{file.path.name}") for file in files]
    # Layers cannot be drafted, since QGIS names them; those that are new are removed on failure.
    new = [
        path
        for name in tables
        if (path := Path(run.destination(name))).suffix and not path.exists()
    ]
    try:
        for file, draft in zip(files, drafts):
            draft.parent.mkdir(parents=True, exist_ok=True)
            if callable(file.content):
                file.content(draft)
            else:
                draft.write_bytes(file.content)
        run.check_cancelled()
        for name, table in tables.items():
            if destination := _write_table(run, name, table):
                results[name] = destination
                _style(run, destination, table)
        for file, draft in zip(files, drafts):
            draft.replace(file.path)
            for stale in file.replaces:
                stale.unlink(missing_ok=True)
            # GDAL keeps a CRS here when GeoTIFF cannot hold it.
            if _beside(draft).exists():
                _beside(draft).replace(_beside(file.path))
        new = []
    except OSError as error:
        raise InputError(
            tr("{path} cannot be written: {strerror}.", path=file.path, strerror=error.strerror)
        ) from None
    finally:
        for leftover in (*drafts, *map(_beside, drafts), *new):
            with suppress(OSError):
                leftover.unlink()
    return results


def _style(run: Run, destination: str, table: Table) -> None:
    column = next((name for name in styles.STYLED_COLUMNS if name in table.columns), None)
    if column and table.geometry_type != compat.NO_GEOMETRY:
        index = list(table.columns).index(column)
        values = np.array([cells[index] for cells, _ in table.rows], dtype=float)
        styles.style_on_loading(
            run,
            destination,
            lambda layer: layer.setRenderer(styles.graduated_renderer(layer, column, values)),
        )


def _beside(path: Path) -> Path:
    return path.with_name(f"{path.name}.aux.xml")


def _write_table(run: Run, name: str, table: Table) -> str:
    suffix = Path(run.destination(name)).suffix.lower()
    if suffix in (".kml", ".kmz"):
        table = _with_placemarks(table)
    elif suffix in (".csv", ".xlsx", ".ods") and table.geometry_type == compat.POINT:
        table = _with_coordinates(table)
    elif suffix == ".csv" and table.geometry_type != compat.NO_GEOMETRY:
        table = _with_wkt(table)
    fields = QgsFields()
    for column, kind in table.columns.items():
        fields.append(compat.make_field(column, kind))
    located = table.geometry_type != compat.NO_GEOMETRY
    crs = wgs84() if located else QgsCoordinateReferenceSystem()
    sink, destination = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, table.geometry_type, crs
    )
    if sink is None:
        return ""
    if destination.lower().endswith(".shp"):
        _warn_of_long_text(run, table)
    is_csv = destination.lower().endswith(".csv")
    for cells, geometry in table.rows:
        feature = QgsFeature(fields)
        feature.setAttributes(_defused(cells) if is_csv else cells)
        if geometry is not None:
            feature.setGeometry(geometry)
        if not sink.addFeature(feature):
            raise InputError(
                tr(
                    "{name} cannot be written to {destination}: {reason}",
                    name=name,
                    destination=destination,
                    reason=sink.lastError(),
                )
            )
    sink.flushBuffer()
    # A Shapefile with no geometry is its table alone.
    return str(
        Path(destination).with_suffix(".dbf") if suffix == ".shp" and not located else destination
    )


def _with_coordinates(table: Table) -> Table:
    located = Table({**table.columns, "lon": float, "lat": float}, table.geometry_type)
    located.rows = [([*cells, *point.asPoint()], point) for cells, point in table.rows if point]
    return located


def _with_wkt(table: Table) -> Table:
    located = Table({**table.columns, "wkt": str}, table.geometry_type)
    located.rows = [
        ([*cells, shape.asWkt(9) if shape else None], shape) for cells, shape in table.rows
    ]
    return located


def _with_placemarks(table: Table) -> Table:
    # A field called `name` would be KML's own.
    others = {column: kind for column, kind in table.columns.items() if column != "name"}
    named = Table({"Name": str, "Description": str, **others}, table.geometry_type)
    for cells, geometry in table.rows:
        row = dict(zip(table.columns, cells))
        named.add({**row, **placemark(row)}, geometry)
    return named


def _warn_of_long_text(run: Run, table: Table) -> None:
    for cells, _ in table.rows:
        for column, cell in zip(table.columns, cells):
            if isinstance(cell, str) and len(cell.encode()) > _SHAPEFILE_TEXT:
                run.warn(
                    tr(
                        "A Shapefile cuts the field '{column}' at {shapefile_text} bytes. "
                        "Use a GeoPackage.",
                        column=column,
                        shapefile_text=_SHAPEFILE_TEXT,
                    )
                )


def _defused(cells: Sequence[Any]) -> list[Any]:
    """An apostrophe before a formula makes a spreadsheet show it as text."""
    return [
        f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in cells
    ]
