"""Refuses a vector layer whose file is damaged, of which QGIS would give a part in silence.

The features that the run will use are read once, while GDAL's failures are heard. Some damage makes
no failure, so the commonest formats are checked for that too. Counts of features are not compared:
filters, selections and deleted records make them differ in healthy layers.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....core.language import tr
from ...framework import compat
from ...framework.run import Run
from .damage import cut_short, damaged, read_failures, size_of
from .delimited import is_table_file
from .folders import has_folders
from .sources import map_layer_of, title_of

# Of a larger file, no more is searched for damage than this, and the features that the run uses.
_MOST_SEARCHED_BYTES = 100_000_000
_SECTOR_BYTES = 512
_SHP_HEADER_BYTES, _DBF_HEADER_BYTES, _RECORD_HEADER_BYTES = 100, 32, 8
# The Shapefile's lines, polygons and multipoints with Z or M, which may hold long runs of zeros.
_SHAPES_WITH_ZEROS = (13, 15, 18, 23, 25, 28, 31)
# What SQLite's check says of lost space, which harms no row.
_HARMLESS = ("never used", "freelist", "fragmentation")


def check_layer(run: Run, parameter: str, max_features: int) -> None:
    """Raise DamagedFile if the layer that a parameter names cannot be read whole."""
    layer = _layer_of(run, parameter)
    if layer is None or layer.providerType() not in ("ogr", "spatialite"):
        return
    # GDAL has parsed all of a GeoJSON file to open it, and a bad shape costs only its feature.
    if layer.storageType() == "GeoJSON":
        return
    cause = _fault_of_file(run, layer) or _fault_in_reading(run, parameter, max_features)
    if cause:
        raise damaged(title_of(layer.name(), parameter), cause)


def _layer_of(run: Run, parameter: str) -> QgsVectorLayer | None:
    """Return None also for the files that the plugin reads for itself."""
    value = run.given(parameter)
    if is_table_file(value) or has_folders(value):
        return None
    with read_failures():
        value = map_layer_of(run, parameter)
    return value if isinstance(value, QgsVectorLayer) and value.isValid() else None


def _fault_in_reading(run: Run, parameter: str, max_features: int) -> str:
    source = run.read("Source", parameter)
    if source is None or source.featureCount() > max_features:
        return ""
    # GDAL may fail here to compile a filter, which QGIS then applies itself.
    features = compat.unchecked_features(source)
    with read_failures() as failures:
        for count, _ in enumerate(islice(features, max_features + 1)):
            if failures:
                break
            if count % 1000 == 0:
                run.check_cancelled()
    features.close()
    return next(iter(failures), "")


def _fault_of_file(run: Run, layer: QgsVectorLayer) -> str:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
    kind = "SQLite" if layer.providerType() == "spatialite" else layer.storageType()
    if kind not in ("ESRI Shapefile", "FlatGeobuf", "GPKG", "SQLite") or "://" in path:
        return ""
    with read_failures():
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        if dataset is None:
            return ""
        if kind in ("GPKG", "SQLite"):
            return _fault_of_database(dataset, path)
        name = parts.get("layerName")
        own = dataset.GetLayerByName(name) if name else dataset.GetLayer(parts.get("layerId") or 0)
        if own is None:
            return ""
        if kind == "FlatGeobuf":
            return _fault_of_flatgeobuf(own)
        files = [file for file in dataset.GetFileList() or [] if Path(file).stem == own.GetName()]
        return next(filter(None, _faults_of_shapefile(run, files)), "")
    return ""


def _fault_of_database(dataset: Any, path: str) -> str:
    size = size_of(path)
    if size % _SECTOR_BYTES:  # A database is made of whole pages.
        return cut_short(path, size - size % _SECTOR_BYTES + _SECTOR_BYTES)
    if size > _MOST_SEARCHED_BYTES:
        return ""
    result = dataset.ExecuteSQL("PRAGMA quick_check")
    if result is None:
        return ""
    reports = [str(row.GetField(0)) for row in result]
    dataset.ReleaseResultSet(result)
    # Reports on pages have this heading. The others are of rows that break a constraint.
    lines = [line for text in reports if text.startswith("***") for line in text.splitlines()[1:]]
    fault = next((line for line in lines if not any(w in line.lower() for w in _HARMLESS)), "")
    return fault and tr("the database has a bad page ({fault})", fault=fault)


def _fault_of_flatgeobuf(layer: Any) -> str:
    """The header may give the number of features, and a file that ends between two just ends."""
    count = layer.GetFeatureCount(force=0)
    with suppress(RuntimeError):  # GDAL's exceptions may be on.
        if count <= 0 or layer.GetFeature(count - 1) is not None:
            return ""
    return tr("it ends before the last of its {count} features", count=count)


def _faults_of_shapefile(run: Run, files: list[str]) -> Iterator[str]:
    """Yield the cause of a refusal, or nothing, for each check. The layouts are ESRI's and dBASE's."""
    named = {Path(file).suffix.lower(): file for file in files}
    shp, shx, dbf = (named.get(suffix, "") for suffix in (".shp", ".shx", ".dbf"))
    shapes = 0
    if shp and shx:
        index = _bytes_of(shx)[_SHP_HEADER_BYTES:]
        shapes = len(index) // _RECORD_HEADER_BYTES
        # Each record's offset and length, in words. Some programs count its header in the length.
        words = np.frombuffer(index, ">u4", 2 * shapes).reshape(-1, 2).sum(axis=1, dtype=np.int64)
        yield cut_short(shp, 2 * int(words.max(initial=0)))
        content = _bytes_of(shp)
        if content[32] not in _SHAPES_WITH_ZEROS:
            yield _zeroed(shp, content, _SHP_HEADER_BYTES)
        # GDAL does not list a table that it cannot open.
        beside = (shp[:-3] + suffix for suffix in ("dbf", "DBF"))
        dbf = dbf or next(filter(gdal.VSIStatL, beside), "")
    if not dbf:
        if shp:
            run.warn(tr("{name} has no .dbf beside it, and so no attributes.", name=Path(shp).name))
        return
    yield cut_short(dbf, _DBF_HEADER_BYTES)
    content = _bytes_of(dbf)
    rows, header_bytes, row_bytes = struct.unpack_from("<IHH", content, 4)
    yield cut_short(dbf, header_bytes + rows * row_bytes)
    # A row begins with a space, or a star if it is deleted, except from a few programs.
    flags = content[header_bytes :: max(row_bytes, 1)][:rows]
    if not header_bytes or (b"\0" in flags and flags.strip(b"\0")):
        yield _zeroed(dbf, content, header_bytes)
    if rows < shapes and row_bytes != 1:
        yield tr(
            "{name} has {rows} rows for {shapes} shapes",
            name=Path(dbf).name,
            rows=rows,
            shapes=shapes,
        )


def _zeroed(path: str, content: bytes, start: int) -> str:
    found = content.find(bytes(_SECTOR_BYTES), start)
    if found < 0:
        return ""
    return tr("{name} has a block of zeros at byte {offset}", name=Path(path).name, offset=found)


def _bytes_of(path: str) -> bytes:
    handle = gdal.VSIFOpenL(path, "rb")
    if handle is None:
        raise RuntimeError(path)
    try:
        return bytes(gdal.VSIFReadL(1, min(size_of(path), _MOST_SEARCHED_BYTES), handle) or b"")
    finally:
        gdal.VSIFCloseL(handle)
