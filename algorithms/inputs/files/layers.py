"""Reads a vector layer into plain values, with its coordinates on WGS 84."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsPoint,
)

from ....core.arrays import FloatArray
from ....core.earth import geodesy
from ....core.earth.lines import LineFeature
from ....core.earth.route import without_repeats
from ....core.errors import InputError, Progress, no_progress
from ....core.formats.decimals import Decimals
from ....core.formats.delimited import Line
from ....core.formats.order import Order
from ....core.formats.text import words
from ....core.language import tr
from ...framework import compat
from ...framework.projections import is_on_earth, wgs84
from ...framework.run import Run
from ...framework.values import TIMES, cell_of, text_of
from .layer_damage import check_layer
from .sources import as_written, open_source, title_of


class Layer:
    """The feature source that a parameter names. `noun` is what messages call one feature."""

    def __init__(
        self, run: Run, parameter: str, noun: str, max_features: int, needs_crs: bool = True
    ) -> None:
        self._run, self._parameter, self.noun = run, parameter, noun
        check_layer(run, parameter, max_features)
        self.source, delimiter, self._ids, self.faults = open_source(run, parameter, max_features)
        self.title = title_of(self.source.sourceName(), parameter)
        self.decimals = Decimals(self.source.fields().names(), _texts(self.source), delimiter)
        if next(compat.unchecked_features(self.source), None) is None:
            raise InputError(tr("{title} is empty: it has no features.", title=self.title))
        if (
            needs_crs
            and self.source.wkbType() != compat.NO_GEOMETRY
            and not is_on_earth(self.source.sourceCrs())
        ):
            raise InputError(
                tr(
                    "{title} has no CRS, or one that is geocentric or not tied to the earth. "
                    "Assign one (Assign projection), and run again.",
                    title=self.title,
                )
            )
        self.to_wgs84 = QgsCoordinateTransform(
            self.source.sourceCrs(), wgs84(), run.context.transformContext()
        )

    def column(self, parameter: str) -> int | None:
        """The index of the field that a parameter names, or None if it names none."""
        name = self._run.text(parameter)
        index = self.find(name) if name else None
        if name and index is None:
            # A row of units adds each to its heading: `field (mV/m)`.
            names = self.source.fields().names()
            index = next((i for i, one in enumerate(names) if one.startswith(f"{name} (")), None)
        if name and index is None:
            raise InputError(
                tr(
                    "{title} has no field '{name}' ({parameter}). Its fields are: {items}.",
                    title=self.title,
                    name=name,
                    parameter=parameter,
                    items=", ".join(self.source.fields().names()) or tr("none"),
                )
            )
        return index

    def find(self, name: str) -> int | None:
        """The index of a field, in any letter case and spacing, or as a Shapefile shortens its name."""
        if not name:
            return None
        exact, names = self.source.fields().lookupField(name), self.source.fields().names()
        if exact >= 0:
            return int(exact)
        own = [words(each) for each in names]
        for key in (words(name), words(name[:10])):
            if key and key in own:
                return own.index(key)
        return None

    def require_columns(self, missing: Sequence[str]) -> None:
        if missing:
            raise InputError(
                tr(
                    "{title} lacks the column(s) {items}.",
                    title=self.title,
                    items=", ".join(missing),
                )
            )

    def warn_of_others(self, used: Iterable[int | None]) -> None:
        """For a table whose every column should be one of ours: a misspelt one would be lost."""
        names, known = self.source.fields().names(), set(used)
        if others := [n for i, n in enumerate(names) if i not in known and n.lower() != "fid"]:
            self._run.warn(
                tr(
                    "{title}: these columns are not used: {items}.",
                    title=self.title,
                    items=", ".join(others),
                )
            )

    def warn_of_unused(self, name: str, parameter: str) -> None:
        self._run.warn(
            tr(
                "{title} has a field '{usual}', which is not used unless {parameter} names it.",
                title=self.title,
                usual=name,
                parameter=parameter,
            )
        )

    def rows(self, progress: Progress = no_progress) -> Iterator[Row]:
        count = max(self.source.featureCount(), 1)
        for done, feature in enumerate(compat.unchecked_features(self.source)):
            self._run.check_cancelled()
            progress(done / count)
            if self._ids:
                feature.setId(self._ids[done])
            yield Row(self, feature)

    def points(self, progress: Progress = no_progress) -> tuple[list[Row], FloatArray]:
        """Every usable point, and the row of each: a row with several points comes that often."""
        rows: list[Row] = []
        points: list[Any] = []
        for row in self.rows(progress):
            try:
                own = row.lone_point() or row.points().tolist()
            except InputError as error:
                self._run.skip(row.label(), error)
                continue
            rows += [row] * len(own)
            points += own
        self._run.require(rows, self.noun)
        return rows, np.array(points)

    def lines(self, progress: Progress = no_progress) -> list[LineFeature]:
        """Every usable line."""
        lines = []
        for row in self.rows(progress):
            try:
                lines.append(LineFeature(row.id, row.label(), row.lines()))
            except InputError as error:
                self._run.skip(row.label(), error)
        return lines

    def as_lines(self, rows: Sequence[Row], text_column: int | None = None) -> list[Line]:
        """Rows as a table's lines. `text_column` holds no times, whatever its values look like."""
        lines = [Line(row.id, list(map(cell_of, row.feature.attributes()))) for row in rows]
        if text_column is not None and any(
            isinstance(row.value(text_column), TIMES) for row in rows
        ):
            written = as_written(
                self._run, self._parameter, self.source.fields()[text_column].name()
            )
            for line in lines:
                line.cells[text_column] = written.get(line.number, line.cells[text_column])
        return lines


def _texts(source: Any) -> Iterator[list[str]]:
    """Not a method: a Layer that held a generator of its own would keep its file open."""
    for feature in compat.unchecked_features(source):
        yield [value.strip() if isinstance(value, str) else "" for value in feature.attributes()]


def _is_plain(line: Sequence[tuple[float, float]]) -> bool:
    """Whether it keeps off 180° and the poles, and each vertex is centimetres from the last."""
    return (
        len(line) > 1
        and all(abs(x) < 179.9 and abs(y) < 89 for x, y in line)
        and all(math.dist(*leg) > 1e-5 for leg in zip(line, line[1:]))
    )


@dataclass(frozen=True)
class Row:
    """One feature. Its methods raise InputError for what cannot be used."""

    layer: Layer
    feature: QgsFeature

    @property
    def id(self) -> int:
        return int(self.feature.id())

    def label(self, name_column: int | None = None) -> str:
        name = self.text(name_column)
        return f"{self.layer.noun} {self.id}" + (f" '{name}'" if name else "")

    def value(self, column: int | None) -> Any:
        return None if column is None else compat.plain(self.feature.attribute(column))

    def text(self, column: int | None) -> str:
        return text_of(self.value(column))

    def number(self, column: int | None, name: str) -> float | None:
        """The attribute as a number, or None where it is empty."""
        value = self.value(column)
        if isinstance(value, float) and not math.isinf(value):
            return None if math.isnan(value) else value
        text = self.text(column)
        return (
            None if column is None or not text else self.layer.decimals.number(text, column, name)
        )

    def needed_number(self, column: int | None, name: str) -> float:
        value = self.number(column, name)
        if value is None:
            raise InputError(tr("{name} is empty.", name=name))
        return value

    @contextmanager
    def named_in_errors(self) -> Iterator[None]:
        """For a table that is of no use without this row."""
        try:
            yield
        except InputError as error:
            raise InputError(tr("In {label}: {error}", label=self.label(), error=error)) from None

    def rank(self, column: int, order: Order) -> float:
        """A number, or a time in seconds, to put the features of one route in order by."""
        seconds = order.seconds(self.text(column))
        rank = self.number(column, tr("Order")) if seconds is None else seconds
        if rank is None:
            raise InputError(tr("Its order field is empty."))
        return rank

    def lone_point(self) -> list[tuple[float, float]]:
        """The common case, by a quick way; empty if the feature needs the general one."""
        shape = self.feature.geometry()
        if isinstance(shape.constGet(), QgsPoint) and not shape.isEmpty():
            with suppress(QgsCsException):
                point = self.layer.to_wgs84.transform(shape.asPoint())
                if abs(point.x()) <= 180 and abs(point.y()) <= 90:
                    return [(point.x(), point.y())]
        return []

    def point(self) -> FloatArray:
        """The feature's one point."""
        if found := self.lone_point():
            return np.array(found[0])
        first, *others = self.points()
        if others:
            raise InputError(
                tr("It has {count} points, and should have one.", count=len(others) + 1)
            )
        return first

    def points(self) -> FloatArray:
        """The feature's points: several if it is multipart."""
        return np.concatenate(self._parts(0, tr("a point")))

    def lines(self) -> list[FloatArray]:
        """The vertices of each part that has a length."""
        if plain := self._plain_lines():
            return plain
        parts = [without_repeats(part) for part in self._parts(1, tr("a line"))]
        lines = [part for part in parts if len(part) > 1]
        if not lines:
            raise InputError(tr("Its line has no length: the receiver is on the transmitter."))
        return lines

    def _plain_lines(self) -> list[FloatArray]:
        """The common case, by a quick way; empty if the feature needs the general one."""
        shape = self.feature.geometry()
        if isinstance(shape.constGet(), (QgsLineString, QgsMultiLineString)):
            with suppress(QgsCsException):
                shape.transform(self.layer.to_wgs84)
                drawn = shape.asMultiPolyline() if shape.isMultipart() else [shape.asPolyline()]
                parts = [[(point.x(), point.y()) for point in part] for part in drawn]
                if all(map(_is_plain, parts)):
                    return [np.array(part) for part in parts]
        return []

    def geometry(self) -> QgsGeometry:
        """In the layer's own CRS, with curves made straight."""
        geometry = QgsGeometry(self.feature.geometry())
        if self.id in self.layer.faults:
            raise InputError(self.layer.faults[self.id])
        if geometry.isNull() or geometry.isEmpty():
            raise InputError(
                tr(
                    "Its geometry is {geometry}.",
                    geometry="NULL" if geometry.isNull() else tr("empty"),
                )
            )
        geometry.convertToStraightSegment()
        return geometry

    def _parts(self, dimension: int, wanted: str) -> list[FloatArray]:
        geometry = self.geometry()
        try:
            geometry.transform(self.layer.to_wgs84)
        except QgsCsException:
            crs = self.layer.source.sourceCrs().authid()
            raise InputError(
                tr("Its coordinates lie outside the layer's CRS, {crs}.", crs=crs)
            ) from None
        parts = [
            np.array([(vertex.x(), vertex.y()) for vertex in part.vertices()])
            for part in geometry.constParts()
            if part.dimension() == dimension and not part.isEmpty()
        ]
        if not parts:
            raise InputError(
                tr(
                    "Its geometry is a {geometry}, not {wanted}.",
                    geometry=geometry.constGet().geometryType(),
                    wanted=wanted,
                )
            )
        return [geodesy.checked(part) for part in parts]
