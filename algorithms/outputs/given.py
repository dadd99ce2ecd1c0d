"""What a run was given, as text, for a raster's metadata or a report."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingFeatureSourceDefinition

from ...core.language import tr
from ...core.station.station import Station
from ..framework.parameters import Parameter
from ..framework.run import Run
from ..inputs.location import location_text
from ..inputs.service import LEFT_TO_THE_SERVICE, SERVICE

_MAX_LISTED = 12


class Given(NamedTuple):
    name: str
    label: str
    value: str


def given(run: Run, transmitters: Sequence[Station]) -> Iterator[Given]:
    """Every input that has a value, defaults included. The radio's are those that were used."""
    radio = transmitters[0].radio
    used = {
        "FREQUENCY_KHZ": sorted({one.radio.frequency_khz for one in transmitters}),
        "POWER_KW": sorted({one.radio.power_kw for one in transmitters}),
        "REFRACTIVITY": [radio.refractivity],
        "ANTENNA_GAIN_DBI": sorted({round(one.radio.gain_dbi, 2) for one in transmitters}),
    }
    # A service may choose these.
    options = {"MODEL": radio.engine.number, "MIXED_METHOD": int(radio.mixed_method)}
    for parameter in run.algorithm.parameterDefinitions():
        name = parameter.name()
        if values := used.get(name):
            text = _listed(values)
        elif name in options:
            text = f"{options[name]}: {parameter.options()[options[name]]}"
        elif run.has(SERVICE) and name in LEFT_TO_THE_SERVICE and not run.is_set(name):
            text = ""
        else:
            text = "" if parameter.isDestination() else _text(run, parameter)
        if text:
            yield Given(name, parameter.description(), text)


def _listed(values: Sequence[float]) -> str:
    if len(values) > _MAX_LISTED:
        return tr("{low:g} to {high:g}", low=values[0], high=values[-1])
    return "; ".join(f"{value:g}" for value in values)


def _text(run: Run, parameter: Parameter) -> str:
    name, kind = parameter.name(), parameter.type()
    if not run.is_set(name) and parameter.defaultValue() is None:
        return ""
    if kind == "enum":
        return f"{run.choice(name)}: {parameter.options()[run.choice(name)]}"
    if kind == "boolean":
        return tr("yes") if run.flag(name) else tr("no")
    if kind == "number":
        return f"{run.number(name):.10g}"
    if kind == "point":
        return location_text(run, name)
    if kind == "crs":
        system = run.read("Crs", name)
        return str(system.authid() or system.toProj())
    if kind in ("source", "raster", "file"):
        return _layer_name(run, run.parameters[name])
    return run.text(name)


def _layer_name(run: Run, value: Any) -> str:
    """Not its whole source, which can hold a password or the names of the user's folders."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        name = _layer_name(run, value.source.staticValue())
        return tr("{name}, selected features", name=name) if value.selectedFeaturesOnly else name
    project = run.context.project()
    if isinstance(value, str):
        loaded = project.mapLayer(value) if project else None
        value = loaded or run.context.temporaryLayerStore().mapLayer(value) or value
    if isinstance(value, QgsMapLayer):
        return str(value.name())
    return os.path.basename(str(value).rpartition("table=")[2])  # noqa: PTH119  (it may be no path)
