"""Opens the feature source that a parameter names, reading for itself what QGIS would misread."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....core.errors import InputError
from ....core.language import tr
from ...framework import compat
from ...framework.projections import quiet_gdal
from ...framework.run import Run
from . import delimited, folders
from .table_input import read_table

# In the order of their dimension.
_SHAPES = {
    compat.POINT_LAYER: tr("points"),
    compat.LINE_LAYER: tr("lines"),
    compat.POLYGON_LAYER: tr("polygons"),
}


class Opened(NamedTuple):
    """`delimiter` parted its cells, and is a tab where that is not known.

    Where `source` is our copy of a table, `ids` are those that its features have in QGIS, and
    `faults` says by those ids why a row has no geometry.
    """

    source: Any
    delimiter: str = "\t"
    ids: Sequence[int] = ()
    faults: Mapping[int, str] = {}


def title_of(name: str, parameter: str) -> str:
    return tr("Layer '{source}' ({parameter})", source=name, parameter=parameter)


def open_source(run: Run, parameter: str, max_features: int) -> Opened:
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
        path, source = Path(str(value)), None
        name = path.name
        lines = read_table(run, path, lambda sheet: delimited.split_header(name, sheet, dimension))
    else:
        if dimension is not None and folders.has_folders(value):
            source = _held(run, _gathered(run, parameter, dimension))
        else:
            source = run.read("Source", parameter)
        if source is None:
            raise InputError(tr("The layer for {parameter} cannot be opened.", parameter=parameter))
        check_size(source.sourceName(), source.featureCount())
        if dimension is None or source.wkbType() != compat.NO_GEOMETRY:
            return Opened(source)
        name, lines = source.sourceName(), delimited.lines_of(source)
    header, rows = delimited.split_header(name, lines, dimension)
    check_size(name, len(rows))
    layer, faults = delimited.table_layer(run, name, header, rows, dimension, source)
    ids = [row.feature_id for row in rows]
    above = lines[: len(lines) - len(rows)]
    if source is None and len(above) > 1 and above[-1].delimiter:
        # QGIS cannot load a CSV that has a title, so its ids are those it would have without it.
        ids = [each - above[-1].feature_id for each in ids]
    by_id = {each: fault for each, fault in zip(ids, faults) if fault}
    return Opened(_held(run, layer), rows[0].delimiter if rows else "", ids, by_id)


def map_layer_of(run: Run, parameter: str) -> Any:
    """Return the layer that a parameter gives or names, as QGIS has it."""
    value = run.given(parameter)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.value(run.context.expressionContext())[0]
    if isinstance(value, str):
        return QgsProcessingUtils.mapLayerFromString(value, run.context)
    return value


def folder_of(run: Run, parameter: str) -> Path:
    """Return the folder of a layer's file; or else the project's."""
    value = run.given(parameter)
    path = value if delimited.is_table_file(value) else ""
    if not path and isinstance(layer := map_layer_of(run, parameter), QgsVectorLayer):
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        path = parts.get("path")
    project = run.context.project()
    return Path(path).parent if path else Path(project.absolutePath() if project else "")


def as_written(run: Run, parameter: str, field: str) -> dict[int, str]:
    """A GeoJSON field's texts by feature id, where GDAL has taken them for times: `0:0;90:3`."""
    layer = map_layer_of(run, parameter)
    if not isinstance(layer, QgsVectorLayer) or "JSON" not in layer.storageType():
        return {}
    option = "OGR_GEOJSON_DATE_AS_STRING"
    gdal.SetThreadLocalConfigOption(option, "YES")
    try:
        with quiet_gdal():
            dataset = gdal.OpenEx(layer.source().split("|")[0], gdal.OF_VECTOR)
            features = dataset.GetLayer(0) if dataset else ()
            return {each.GetFID(): each.items().get(field) or "" for each in features}
    except RuntimeError:
        return {}
    finally:
        gdal.SetThreadLocalConfigOption(option, None)


def _gathered(run: Run, parameter: str, dimension: int) -> QgsVectorLayer:
    value, shapes = run.parameters[parameter], list(_SHAPES.values())[dimension]
    layer = folders.gather(value, dimension, run.warn)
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
