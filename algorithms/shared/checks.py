"""Checks on any algorithm's parameters, made before its work starts."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import QgsProviderRegistry

from ...core.errors import InputError
from ...core.text import parse_number
from ...language import tr
from . import compat
from .run import Run

_NO_ATTRIBUTES = (".gpx", ".dxf", ".dgn")
_NEED_GEOMETRY = (".fgb", ".sqlite", ".kml", ".kmz")


def check_typed_values(run: Run) -> None:
    """Name a number or an option that QGIS would refuse in vague words, or misread."""
    for definition in run.algorithm.parameterDefinitions():
        name, label = definition.name(), f"{definition.description()} [{definition.name()}]:"
        value = run.parameters.get(name)
        if not run.is_set(name) or not isinstance(value, (str, int, float)):
            continue
        if definition.type() == "number" and isinstance(value, str):
            number = parse_number(value, label)
            if "," in value:
                raise InputError(
                    tr(
                        "{label} write '{value}' with a decimal point, as {number:g}.",
                        label=label,
                        value=value,
                        number=number,
                    )
                )
        elif definition.type() == "enum":
            options = definition.options()
            if str(value).strip().removesuffix(".0") not in map(str, range(len(options))):
                listed = "; ".join(f"{index} {option}" for index, option in enumerate(options))
                raise InputError(
                    tr(
                        "{label} '{value}' is not the number of an option: {listed}.",
                        label=label,
                        value=value,
                        listed=listed,
                    )
                )


def check_destinations(run: Run) -> None:
    """Refuse an output that would replace an input or another output, or cannot be written."""
    taken = dict.fromkeys(_input_files(run), tr("an input"))
    for definition in run.algorithm.destinationParameterDefinitions():
        value = run.destination(definition.name())
        # Temporary outputs, and tables in a database, have no file of their own.
        if value in ("", "TEMPORARY_OUTPUT") or re.match(r"\w\w+:", value):
            continue
        path = Path(
            value if Path(value).suffix else f"{value}.{definition.defaultFileExtension()}"
        ).resolve()
        refusal = tr(
            "{definition} cannot be written to {value}", definition=definition.name(), value=value
        )
        if path in taken:
            raise InputError(
                tr("{refusal}: that file is {taken}.", refusal=refusal, taken=taken[path])
            )
        if definition.type() == "sink":
            is_table = definition.dataType() == compat.TABLE_LAYER
            if path.suffix.lower() in _NO_ATTRIBUTES + (_NEED_GEOMETRY if is_table else ()):
                raise InputError(
                    tr(
                        "{refusal}: that format cannot hold it. A GeoPackage (.gpkg) can.",
                        refusal=refusal,
                    )
                )
        folder = next(parent for parent in path.parents if parent.exists())
        if path.is_dir() or not folder.is_dir() or not os.access(folder, os.W_OK):
            raise InputError(
                tr(
                    "{refusal}: it must be a file in a folder that you may write to.",
                    refusal=refusal,
                )
            )
        if definition.type() != "fileDestination" and not path.parent.exists():
            raise InputError(tr("{refusal}: the folder does not exist.", refusal=refusal))
        taken[path] = tr("also {definition}", definition=definition.name())


def _input_files(run: Run) -> list[Path]:
    files = []
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if not run.is_set(name):
            continue
        if isinstance(run.parameters[name], str) and kind in ("source", "raster"):
            files.append(run.parameters[name])
        if kind == "file":
            files.append(run.read("File", name))
        elif kind in ("source", "raster"):
            layer = run.read("VectorLayer" if kind == "source" else "RasterLayer", name)
            if layer is not None:
                parts = QgsProviderRegistry.instance().decodeUri(
                    layer.providerType(), layer.source()
                )
                files.append(parts.get("path"))
    return [Path(file).resolve() for file in files if file]
