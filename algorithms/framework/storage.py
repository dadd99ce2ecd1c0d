"""Where an input or an output is stored, in whatever form QGIS passes it, and whether two overlap."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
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
        if self.database:
            is_same = self.database == other.database
        else:
            is_same = any(_is_same(mine, theirs) for mine in self.files for theirs in other.files)
        if not is_same:
            return False
        tables = {self.table_name().casefold(), other.table_name().casefold()}
        return len(tables) == 1 or "" in tables

    def table_name(self) -> str:
        return self.table


class _OpenedTable(Storage):
    """A layer's table, which may be given by number, or left to be the first of its file."""

    def table_name(self) -> str:
        with quiet_gdal(), suppress(RuntimeError):
            dataset = gdal.OpenEx(str(self.path))
            if dataset and not (self.table and dataset.GetLayerByName(self.table)):
                own = dataset.GetLayer(int(self.table) if self.table.isdigit() else 0)
                return own.GetName() if own else ""
        return self.table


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


def _with_what_it_reads(path: str, table: str = "", is_raster: bool = False) -> Iterator[Storage]:
    path = re.sub(r"(?i)^/vsi\w+/\{?(.*?\.(zip|gz|tar|tgz|kmz))\b.*", r"\1", path)
    listed: list[str] = []
    suffix = Path(path).suffix.lower()
    if is_raster or suffix == ".vrt":
        with quiet_gdal(), suppress(RuntimeError):
            dataset = gdal.OpenEx(path)
            listed = (dataset.GetFileList() or []) if dataset else []
    is_database = not is_raster and suffix in (".gpkg", ".sqlite", ".db")
    yield _OpenedTable(Path(path), table) if is_database else _in_file(path, table)
    beside = (Path(path).with_suffix(other) for other in (".prj", ".qml") if Path(path).name)
    yield from (Storage(file) for file in beside if file.exists())
    for file in listed[1:]:
        is_mosaic = file.lower().endswith(".vrt") and not _is_same(Path(file), Path(path))
        yield from _with_what_it_reads(file) if is_mosaic else [Storage(Path(file))]
