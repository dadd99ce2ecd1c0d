"""Gathers the features of a KML, KMZ or GPX file, of whose folders QGIS would open only the first."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from .. import compat

_SUFFIXES = (".kml", ".kmz", ".gpx")
_KINDS = ("MultiPoint", "MultiLineString", "MultiPolygon")
# GPX repeats the vertices of its lines as layers of points.
_VERTEX_LAYERS = ("route_points", "track_points")


def has_folders(value: object) -> bool:
    return isinstance(value, str) and value.lower().endswith(_SUFFIXES) and Path(value).is_file()


def gather(path: str, dimension: int) -> QgsVectorLayer | None:
    """Every feature of one dimension, in the file's order; None if the file cannot be read."""
    try:
        dataset = ogr.Open(path)
    except RuntimeError:  # Where some other plugin has turned GDAL's exceptions on.
        return None
    if dataset is None:
        return None
    found = []
    for folder in dataset:
        if path.lower().endswith(".gpx") and folder.GetName() in _VERTEX_LAYERS:
            continue
        for feature in folder:
            geometry = QgsGeometry()
            if feature.GetGeometryRef() is not None:
                geometry.fromWkb(bytes(feature.GetGeometryRef().ExportToIsoWkb()))
            parts = [
                QgsGeometry(part.clone())
                for part in (geometry.constParts() if not geometry.isNull() else ())
                if part.dimension() == dimension
            ]
            if parts:
                values = {key: str(v) for key, v in feature.items().items() if v is not None}
                found.append(
                    (QgsGeometry.collectGeometry(parts), {"folder": folder.GetName(), **values})
                )

    return memory_layer(Path(path).stem, dimension, found)


def memory_layer(
    name: str, dimension: int | None, features: Sequence[tuple[QgsGeometry, Mapping[str, str]]]
) -> QgsVectorLayer:
    """On WGS 84 and with text fields; `dimension` is None for a plain table."""
    layer = QgsVectorLayer(
        "None" if dimension is None else f"{_KINDS[dimension]}?crs=EPSG:4326", name, "memory"
    )
    names = list(dict.fromkeys(key for _, values in features for key in values))
    layer.dataProvider().addAttributes([compat.make_field(key, str) for key in names])
    layer.updateFields()
    for geometry, values in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values.get(key) for key in names])
        # A geometry of another kind would cost the whole feature, in silence.
        if not geometry.isNull() and geometry.constGet().dimension() == dimension:
            feature.setGeometry(geometry)
        layer.dataProvider().addFeature(feature)
    return layer
