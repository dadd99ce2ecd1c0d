"""Opens a CSV or a spreadsheet as a layer, in the forms that people save and QGIS would misread."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsGeometry, QgsPoint, QgsVectorLayer

from ....core.coordinates import parse_angle
from ....core.errors import InputError
from ....core.stations.columns import AngleColumns, cell, find_columns
from ....core.tables import Line, below_title, with_decimal_points, words
from ....language import tr
from ..run import Run
from .folders import memory_layer
from .table_input import read_table

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_GEOMETRY_HEADINGS = (["wkt"], ["geometry"], ["geom"], ["geometria"])
_AXES = ("longitude", "latitude")


def is_table_file(value: object) -> bool:
    """A table with a .prj beside it has a CRS of its own, and is left to QGIS."""
    if not isinstance(value, str) or not value.lower().endswith(_SUFFIXES):
        return False
    return Path(value).is_file() and not Path(value).with_suffix(".prj").exists()


def table_layer(run: Run, path: Path, dimension: int | None) -> QgsVectorLayer:
    """Its geometry, unless `dimension` is None, is a WKT column or a latitude and a longitude."""
    header, rows = below_title(read_table(path))
    rows = with_decimal_points(rows)
    shapes = [QgsGeometry()] * len(rows)
    if dimension is not None and rows:
        wkt = next(
            (index for index, name in enumerate(header) if words(name) in _GEOMETRY_HEADINGS), None
        )
        shapes = (
            _points(run, path, header, rows)
            if wkt is None
            else [QgsGeometry.fromWkt(cell(r, wkt)) for r in rows]
        )
        run.info(tr("{name}: its coordinates are taken as degrees on WGS 84.", name=path.name))
    features = []
    for row, shape in zip(rows, shapes):
        if any(row.cells[len(header) :]):
            raise InputError(
                tr(
                    "Line {number} of {name} has {count} cells, and the header {width}.",
                    number=row.number,
                    name=path.name,
                    count=len(row.cells),
                    width=len(header),
                )
            )
        features.append((shape, {name: text for name, text in zip(header, row.cells) if name}))
    return memory_layer(path.stem, dimension, features)


def _points(run: Run, path: Path, header: list[str], rows: list[Line]) -> list[QgsGeometry]:
    columns = find_columns(header)
    if not all(axis in columns for axis in _AXES):
        raise InputError(
            tr(
                "{name} has neither a WKT column nor columns for latitude and longitude.",
                name=path.name,
            )
        )
    angles = {axis: AngleColumns(axis, columns[axis], header, rows) for axis in _AXES}
    points = []
    for row in rows:
        run.check_cancelled()
        try:
            points.append(
                QgsGeometry(
                    QgsPoint(*(parse_angle(angles[axis].text(row), axis) for axis in _AXES))
                )
            )
        except InputError as error:
            run.warn(tr("Line {number}: {error}", number=row.number, error=error))
            points.append(QgsGeometry())
    return points
