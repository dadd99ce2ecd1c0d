"""Where an input or an output is stored, in whatever form QGIS passes it, and whether two overlap."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from .projections import quiet_gdal
from .run import Run

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
# The files that are one dataset with a file of each suffix.
_SIDECARS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".gfs", ".xsd"),
    ".csv": (".csvt",),
    ".tif": (".tif.aux.xml", ".tif.ovr"),
    ".tiff": (".tiff.aux.xml", ".tiff.ovr"),
}
# In these formats, one table can be written and the others left.
_WITH_TABLES = (".gpkg", ".sqlite", ".db", ".gdb", ".xlsx", ".ods")
_PROVIDER = re.compile(r"(ogr|spatialite|postgis|postgres|oracle|mssql|hana):(?://)?(.+)", re.S)


@dataclass(frozen=True)
class Storage:
    """A file or a server's database, and one table of it; with no table, all of it."""

    path: Path | None
    table: str = ""
    database: str = ""

    @property
    def files(self) -> list[Path]:
        if self.path is None:
            return []
        sidecars = _SIDECARS.get(self.path.suffix.lower(), ())
        return list(dict.fromkeys([self.path, *map(self.path.with_suffix, sidecars)]))

    @property
    def source(self) -> str:
        """What QGIS opens it by."""
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def overlaps(self, other: Storage) -> bool:
        """Letter case is ignored on every system, since Windows, macOS and SQLite ignore it."""
        tables = {self.table.casefold(), other.table.casefold()}
        if len(tables) > 1 and "" not in tables:
            return False
        if self.database:
            return self.database == other.database
        return any(_is_same(mine, theirs) for mine in self.files for theirs in other.files)


def _is_same(one: Path, other: Path) -> bool:
    with suppress(OSError):
        if one.samefile(other):
            return True
    return os.path.realpath(one).casefold() == os.path.realpath(other).casefold()


def _in_file(path: str, table: str = "") -> Storage:
    return Storage(Path(path), table if Path(path).suffix.lower() in _WITH_TABLES else "")


def _in_database(provider: str, text: str) -> Storage:
    uri = QgsDataSourceUri(text)
    if provider in ("ogr", "spatialite"):
        return _in_file(uri.database() or text, uri.table())
    host = "" if uri.host() in ("localhost", "127.0.0.1", "::1") else uri.host()
    server = (uri.service(), host, uri.port().replace("5432", ""), uri.database())
    return Storage(None, f"{uri.schema() or 'public'}.{uri.table()}", repr(server))


def of_output(run: Run, name: str) -> Storage | None:
    """None for an output that is temporary, or not wanted."""
    value, definition = run.destination(name), run.algorithm.parameterDefinition(name)
    if value in ("", "TEMPORARY_OUTPUT") or value.startswith("memory:"):
        return None
    if match := _PROVIDER.fullmatch(value):
        return _in_database(*match.groups())
    path, _, table = value.partition("|layername=")
    suffix = Path(path).suffix
    if definition.type() == "sink" and not QgsVectorFileWriter.driverForExtension(suffix):
        path += ".gpkg"
    elif not suffix:
        path += f".{definition.defaultFileExtension()}"
    return _in_file(path, table)


def of_inputs(run: Run) -> Iterator[Storage]:
    """All that the run reads."""
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind not in ("file", "source", "raster") or not run.is_set(name):
            continue
        value = run.parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(run.context.expressionContext())[0]
        if not isinstance(value, (str, os.PathLike)):
            yield from of_layer(value, run.context.project())
            continue
        text = os.fspath(value)
        if kind != "raster" and os.path.isfile(text):  # noqa: PTH113  (Path raises on long text)
            yield from _with_what_it_reads(text)
        else:
            layer = QgsProcessingUtils.mapLayerFromString(text, run.context)
            yield from of_layer(layer, run.context.project())


def of_layer(layer: Any, project: Any = None) -> Iterator[Storage]:
    """A layer's own storage, that of what it refers to and, in a project, of the layers it joins."""
    if not isinstance(layer, QgsMapLayer):
        return
    provider = layer.providerType()
    if provider not in ("ogr", "gdal") and "dbname=" in layer.source():
        yield _in_database(provider, layer.source())
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if parts.get("path") and provider != "spatialite":
        table = str(parts.get("layerName") or parts.get("layerId") or "")
        yield from _with_what_it_reads(parts["path"], table, is_raster=provider == "gdal")
    for other in layer.dependencies() if project else ():
        yield from of_layer(project.mapLayer(other.layerId()))


def is_stored_in(layer: QgsMapLayer, place: Storage) -> bool:
    """A file is opened, to find the layer's table, only if it is that of the place."""
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    if path and not path.startswith("/vsi") and not place.overlaps(Storage(Path(path))):
        return False
    return any(map(place.overlaps, islice(of_layer(layer), 1)))


def _with_what_it_reads(path: str, table: str = "", is_raster: bool = False) -> Iterator[Storage]:
    path = re.sub(r"(?i)^/vsi\w+/\{?(.*?\.(zip|gz|tar|tgz|kmz))\b.*", r"\1", path)
    listed: list[str] = []
    if is_raster or Path(path).suffix.lower() in (".vrt", ".gpkg", ".sqlite", ".db"):
        with quiet_gdal(), suppress(RuntimeError):
            dataset = gdal.OpenEx(path)
            listed = (dataset.GetFileList() or []) if dataset else []
            if dataset and not is_raster and (not table or not dataset.GetLayerByName(table)):
                own = dataset.GetLayer(int(table) if table.isdigit() else 0)
                table = own.GetName() if own else ""
    yield _in_file(path, table)
    beside = (Path(path).with_suffix(other) for other in (".prj", ".qml") if Path(path).name)
    yield from (Storage(file) for file in beside if file.exists())
    for file in listed[1:]:
        is_mosaic = file.lower().endswith(".vrt") and not _is_same(Path(file), Path(path))
        yield from _with_what_it_reads(file) if is_mosaic else [Storage(Path(file))]
