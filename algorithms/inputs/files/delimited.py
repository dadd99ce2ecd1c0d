"""Opens a CSV or a spreadsheet as a layer, in the forms that people save and QGIS would misread."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsPoint, QgsVectorLayer

from ....core.errors import InputError
from ....core.formats.delimited import Line
from ....core.formats.headers import published_header
from ....core.formats.headings import AXES, find_columns, header_index
from ....core.formats.positions import Positions, has_position, with_position
from ....core.formats.text import words
from ....core.formats.unit_cells import with_row_of_units
from ....core.language import tr
from ...framework import compat
from ...framework.run import Run
from ...framework.values import cell_of
from .memory import memory_layer

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_DOCUMENTS = (".json", ".xml")
_IS_A_LAYER = re.compile(
    rb'"(Feature(Collection)?|Topology|geometryType|coordinates)"|opengis\.net|<(osm|gpx|kml)\b'
)
_GEOMETRY_HEADINGS = (["wkt"], ["geometry"], ["geom"], ["geometria"])


def is_table_file(value: object) -> bool:
    """A table with a .prj beside it has a CRS of its own, and is left to QGIS, as are GeoJSON and GML."""
    if not isinstance(value, str) or not value.lower().endswith(_SUFFIXES + _DOCUMENTS):
        return False
    path = Path(value)
    if not path.is_file() or path.with_suffix(".prj").exists():
        return False
    if path.suffix.lower() in _DOCUMENTS:
        with suppress(OSError), path.open("rb") as file:
            return not _IS_A_LAYER.search(file.read(100_000))
    return True


def lines_of(source: Any) -> list[Line]:
    """A layer with no geometry, as the table that it was loaded from."""
    lines = (
        Line(number, list(map(cell_of, feature.attributes())), "\t", feature.id())
        for number, feature in enumerate(compat.unchecked_features(source), 2)
    )
    return [Line(1, source.fields().names(), "\t"), *(line for line in lines if any(line.cells))]


def split_header(
    name: str, lines: list[Line], dimension: int | None
) -> tuple[list[str], list[Line]]:
    """The header, below any title, and the rows under it. `dimension` is None for a plain table."""

    def names_a_geometry(cells: list[str]) -> bool:
        return _wkt_column(cells) is not None or has_position(with_position(cells, lines))

    index = header_index(lines, any if dimension is None else names_a_geometry)
    if index is None and (published := published_header(lines)):
        return published[0], list(published[1])
    if index is None and lines:
        raise InputError(
            tr("{name} has neither a WKT column nor columns for latitude and longitude.", name=name)
        )
    if index is None:
        return [], []
    header, rows = with_row_of_units(lines[index].cells, lines[index + 1 :])
    return header, list(rows)


def table_layer(
    run: Run,
    name: str,
    header: list[str],
    rows: list[Line],
    dimension: int | None,
    loaded: Any = None,
) -> tuple[QgsVectorLayer, list[str]]:
    """Return a feature for each row, and for each, why it has no geometry, if it should have one.

    `loaded` is their source, if QGIS has already typed its columns.
    """
    if dimension is None or not rows:
        # A table with no geometry has no way to leave one row out.
        for row in rows:
            try:
                row.check_width(len(header))
            except InputError as error:
                raise InputError(_in_line(name, row, error)) from None
        shapes, faults = [QgsGeometry()] * len(rows), [""] * len(rows)
    else:
        shapes, faults = _shapes(run, name, header, rows)
    if loaded is not None and header == loaded.fields().names():
        own = {each.id(): each.attributes() for each in compat.unchecked_features(loaded)}
        typed = [
            (shape, dict(zip(header, own[row.feature_id]))) for row, shape in zip(rows, shapes)
        ]
        fields = loaded.fields()
        return memory_layer(name, dimension, typed, lambda _: run.check_cancelled(), fields), faults
    columns: dict[str, int] = {}
    for index, heading in enumerate(header):
        if heading.isdigit():  # Ofcom repeats its azimuths, for the licensed pattern.
            columns.setdefault(heading, index)
        elif heading.lower() in map(str.lower, columns):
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
    return memory_layer(name, dimension, features, lambda _: run.check_cancelled()), faults


def _wkt_column(header: list[str]) -> int | None:
    return next((i for i, name in enumerate(header) if words(name) in _GEOMETRY_HEADINGS), None)


def _in_line(name: str, row: Line, error: InputError) -> str:
    return tr("{name}, line {number}: {error}", name=name, number=row.number, error=error)


def _shapes(
    run: Run, name: str, header: list[str], rows: list[Line]
) -> tuple[list[QgsGeometry], list[str]]:
    wkt = _wkt_column(header)
    positions = Positions(header, rows, with_position(header, rows)) if wkt is None else None
    run.warn(*(positions.doubts if positions else ()))
    used = positions.columns if positions else [wkt or 0]
    message = tr(
        "{name}: its coordinates are read from {items}, as degrees on WGS 84.",
        name=name,
        items=", ".join(f"'{header[index]}'" for index in used if header[index]),
    )
    others = find_columns([heading for index, heading in enumerate(header) if index not in used])
    if positions and set(AXES) <= set(others):
        run.warn(tr("{message} It has other coordinates too, which are not used.", message=message))
    else:
        run.info(message)
    shapes, faults = [], [""] * len(rows)
    for index, row in enumerate(rows):
        run.check_cancelled()
        try:
            row.check_width(len(header))
            if positions:
                shapes.append(QgsGeometry(QgsPoint(*positions.point(row))))
            else:
                shapes.append(_from_wkt(row.cell(wkt)))
        except InputError as error:
            faults[index] = _in_line(name, row, error)
            shapes.append(QgsGeometry())
    return shapes, faults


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
