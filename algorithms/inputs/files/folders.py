"""Gathers the features of a KML, KMZ or GPX file, of whose folders QGIS would open only the first."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from osgeo import ogr
from qgis.core import QgsGeometry, QgsVectorLayer

from ....core.errors import InputError
from ....core.formats.text import read_text
from ....core.language import tr
from ...framework.projections import quiet_gdal
from ...framework.values import text_of
from .damage import damaged, read_failures
from .memory import memory_layer

_SUFFIXES = (".kml", ".kmz", ".gpx")
_MAX_RECODED_BYTES = 100_000_000
# GPX repeats the vertices of its lines as layers of points.
_VERTEX_LAYERS = ("route_points", "track_points")


def has_folders(value: object) -> bool:
    return isinstance(value, str) and value.lower().endswith(_SUFFIXES) and Path(value).is_file()


def _opened(path: str) -> Any:
    # Some other plugin may have turned GDAL's exceptions on.
    with quiet_gdal(), suppress(RuntimeError):
        return ogr.Open(path)
    return None


def gather(path: str, dimension: int, warn: Callable[[str], None]) -> QgsVectorLayer:
    """Every feature of one dimension, in the file's order."""
    file = Path(path)
    with TemporaryDirectory() as folder:
        dataset = _opened(path)
        if dataset is None and file.suffix.lower() != ".kmz":
            # GDAL takes only UTF-8, where a text editor may have saved UTF-16 or Windows-1252.
            text = re.sub(r"^\s*<\?xml[^>]*>", "", read_text(file, _MAX_RECODED_BYTES, warn))
            copy = Path(folder, file.name)
            copy.write_text(f'<?xml version="1.0" encoding="UTF-8"?>{text}', encoding="utf-8")
            dataset = _opened(str(copy))
        if dataset is None:
            raise InputError(
                tr(
                    "{name} cannot be read: it is damaged, or is not KML, KMZ or GPX.",
                    name=file.name,
                )
            )
        with read_failures() as failures:
            found = _features(dataset, dimension, is_gpx=file.suffix.lower() == ".gpx")
        del dataset  # Windows cannot remove an open file.
    if failures:
        raise damaged(file.name, failures[0])
    return memory_layer(file.stem, dimension, found)


def _features(
    dataset: Any, dimension: int, is_gpx: bool
) -> list[tuple[QgsGeometry, dict[str, str]]]:
    found = []
    for folder in dataset:
        if is_gpx and folder.GetName() in _VERTEX_LAYERS:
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
                values = {key: text_of(v) for key, v in feature.items().items() if v is not None}
                found.append(
                    (QgsGeometry.collectGeometry(parts), {"folder": folder.GetName(), **values})
                )
    return found
