"""Opens the feature source that a parameter names, reading for itself what QGIS would misread."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSource, QgsVectorLayer

from ....core.errors import InputError
from ....language import tr
from .. import compat
from ..run import Run
from . import delimited, folders
from .table_input import read_table

# In the order of their dimension.
_SHAPES = {
    compat.POINT_LAYER: tr("points"),
    compat.LINE_LAYER: tr("lines"),
    compat.POLYGON_LAYER: tr("polygons"),
}


def title_of(name: str, parameter: str) -> str:
    return tr("Layer '{source}' ({parameter})", source=name, parameter=parameter)


def open_source(run: Run, parameter: str, max_features: int) -> tuple[Any, str]:
    """The source; and what parted its cells, which is a tab where that is not known."""
    value = run.parameters.get(parameter)
    kind = run.algorithm.parameterDefinition(parameter).dataTypes()[0]
    dimension = list(_SHAPES).index(kind) if kind in _SHAPES else None

    def check_size(name: str, count: int) -> None:
        if count > max_features:
            raise InputError(
                tr(
                    "{title} has {count} features; the limit is {max_features}.",
                    title=title_of(name, parameter),
                    count=count,
                    max_features=max_features,
                )
            )

    if delimited.is_table_file(value):
        name, lines = Path(str(value)).name, read_table(run, Path(str(value)))
    else:
        if dimension is not None and folders.has_folders(value):
            source = _held(run, _gathered(run, parameter, dimension))
        else:
            source = run.read("Source", parameter)
        if source is None:
            raise InputError(tr("The layer for {parameter} cannot be opened.", parameter=parameter))
        check_size(source.sourceName(), source.featureCount())
        if dimension is None or source.wkbType() != compat.NO_GEOMETRY:
            return source, "\t"
        name, lines = source.sourceName(), delimited.lines_of(source)
    header, rows = delimited.split_header(name, lines, dimension)
    check_size(name, len(rows))
    layer = delimited.table_layer(run, name, header, rows, dimension)
    return _held(run, layer), rows[0].delimiter if rows else ""


def _gathered(run: Run, parameter: str, dimension: int) -> QgsVectorLayer:
    value, shapes = run.parameters[parameter], list(_SHAPES.values())[dimension]
    layer = folders.gather(value, dimension)
    if not layer.featureCount():
        raise InputError(
            tr(
                "{value} ({parameter}) has no {shapes} in any of its folders.",
                value=value,
                parameter=parameter,
                shapes=shapes,
            )
        )
    run.info(
        tr(
            "{name}: {count} {shapes}, from all its folders.",
            name=layer.name(),
            count=layer.featureCount(),
            shapes=shapes,
        )
    )
    return layer


def _held(run: Run, layer: QgsVectorLayer) -> QgsProcessingFeatureSource:
    run.context.temporaryLayerStore().addMapLayer(layer)
    return QgsProcessingFeatureSource(layer, run.context)
