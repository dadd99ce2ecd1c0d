"""Opens a CSV or a spreadsheet as a layer, in the forms that people save and QGIS would misread."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsPoint, QgsVectorLayer

from ....core.errors import InputError
from ....core.tables.angles import AngleColumns
from ....core.tables.columns import AXES, find_columns, header_index
from ....core.tables.lines import Line
from ....core.text import words
from ....language import tr
from .. import compat
from ..run import Run
from .memory import memory_layer
from .table_input import cell_text

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_GEOMETRY_HEADINGS = (["wkt"], ["geometry"], ["geom"], ["geometria"])


def is_table_file(value: object) -> bool:
    """A table with a .prj beside it has a CRS of its own, and is left to QGIS."""
    if not isinstance(value, str) or not value.lower().endswith(_SUFFIXES):
        return False
    return Path(value).is_file() and not Path(value).with_suffix(".prj").exists()


def lines_of(source: Any) -> list[Line]:
    """A layer with no geometry, as the table that it was loaded from."""
    rows = [
        source.fields().names(),
        *(feature.attributes() for feature in compat.unchecked_features(source)),
    ]
    lines = (
        Line(number, [cell_text(compat.plain(value)) for value in row])
        for number, row in enumerate(rows, 1)
    )
    return [line for line in lines if any(line.cells)]


def split_header(
    name: str, lines: list[Line], dimension: int | None
) -> tuple[list[str], list[Line]]:
    """The header, below any title, and the rows under it. `dimension` is None for a plain table."""
    if dimension is None:
        numbers = header_index(
            lines, lambda cells: sum(bool(re.fullmatch(r"[-+.,\d]+", c)) for c in cells) > 1
        )
        index = numbers - 1 if numbers else 0
    elif (found := header_index(lines, _names_a_geometry)) is not None:
        index = found
    else:
        raise InputError(
            tr("{name} has neither a WKT column nor columns for latitude and longitude.", name=name)
        )
    return (lines[index].cells if lines else []), lines[index + 1 :]


def table_layer(
    run: Run, name: str, header: list[str], rows: list[Line], dimension: int | None
) -> QgsVectorLayer:
    for row in rows:
        if any(row.cells[len(header) :]):
            raise InputError(
                tr(
                    "Line {number} of {name} has {count} cells, and the header {width}.",
                    number=row.number,
                    name=name,
                    count=len(row.cells),
                    width=len(header),
                )
            )
    shapes = [QgsGeometry()] * len(rows)
    if dimension is not None:
        shapes = _shapes(run, header, rows)
        run.info(tr("{name}: its coordinates are taken as degrees on WGS 84.", name=name))
    columns: dict[str, int] = {}
    for index, heading in enumerate(header):
        if heading.lower() in map(str.lower, columns):
            run.warn(
                tr(
                    "{name} has several columns headed '{heading}'; the first is used.",
                    name=name,
                    heading=heading,
                )
            )
        elif heading:
            columns[heading] = index
    features = [
        (shape, {heading: row.cell(index) for heading, index in columns.items()})
        for row, shape in zip(rows, shapes)
    ]
    return memory_layer(name, dimension, features, lambda _: run.check_cancelled())


def _wkt_column(header: list[str]) -> int | None:
    return next((i for i, name in enumerate(header) if words(name) in _GEOMETRY_HEADINGS), None)


def _names_a_geometry(cells: list[str]) -> bool:
    return _wkt_column(cells) is not None or set(AXES) <= set(find_columns(cells))


def _shapes(run: Run, header: list[str], rows: list[Line]) -> list[QgsGeometry]:
    wkt, columns = _wkt_column(header), find_columns(header)
    angles = [AngleColumns(axis, columns[axis], header, rows) for axis in AXES if wkt is None]
    run.warn(*(axis.doubt for axis in angles))
    shapes = []
    for row in rows:
        run.check_cancelled()
        try:
            if angles:
                shapes.append(QgsGeometry(QgsPoint(*(axis.angle(row) for axis in angles))))
            else:
                shapes.append(_from_wkt(row.cell(wkt)))
        except InputError as error:
            run.warn(tr("Line {number}: {error}", number=row.number, error=error))
            shapes.append(QgsGeometry())
    return shapes


def _from_wkt(text: str) -> QgsGeometry:
    """QGIS would take a decimal comma for the end of a vertex, and drop what is left over."""
    lists = re.findall(r"\(([^()]*)\)", text)
    sizes = {len(vertex.split()) for vertices in lists for vertex in vertices.split(",")}
    shape = QgsGeometry.fromWkt(text)
    if text and (len(sizes) > 1 or sizes == {1} or shape.isNull()):
        raise InputError(
            tr(
                "'{text}' is not WKT with decimal points, such as {example}.",
                text=text[:60],
                example="POINT(-3.7 40.4)",
            )
        )
    return shape
