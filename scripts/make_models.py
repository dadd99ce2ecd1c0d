"""Writes the example models in resources/models, or in the folder given.

Run it under the oldest QGIS that we support.
"""

from __future__ import annotations

import gc
import importlib
import sys
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

ROOT = Path(__file__).resolve().parents[1]
BY_THE_VALUES = 2


class Step(NamedTuple):
    """`inputs` are passed through from the model; `outputs` map the step's names to the model's."""

    id: str
    algorithm: str
    inputs: str = ""
    values: dict[str, Any] | None = None
    outputs: dict[str, str] | None = None
    title: str = ""
    # For native:condition, what must hold. For a step that waits on that, the condition's id.
    condition: str = ""
    only_if: str = ""
    after: str = ""


def _label(name: str) -> str:
    return name.replace("_", " ").capitalize()


def write_model(folder: Path, name: str, title: str, description: str, *steps: Step) -> None:
    model = QgsProcessingModelAlgorithm(title, "Example models", "examples")
    model.setHelpContent({"ALG_DESC": description})
    for row, step in enumerate(steps):
        child = QgsProcessingModelChildAlgorithm(step.algorithm)
        child.setChildId(step.id)
        if step.condition:
            child.setConfiguration({"conditions": [{"name": "yes", "expression": step.condition}]})
        if step.only_if or step.after:
            dependency = QgsProcessingModelChildDependency()
            dependency.childId = step.only_if or step.after
            dependency.conditionalBranch = "yes" if step.only_if else ""
            child.setDependencies([dependency])
        child.setDescription(step.title or child.algorithm().displayName())
        child.setPosition(QPointF(500, 100 + 170 * row))
        for item in step.inputs.split():
            own, _, shown = item.partition("=")
            shown = shown or own
            if model.parameterDefinition(shown) is None:
                definition = child.algorithm().parameterDefinition(own).clone()
                definition.setName(shown)
                # The FCC's map comes in mS/m, and importground's in S/m.
                if own == "CONDUCTIVITY_UNIT":
                    definition.setDefaultValue(BY_THE_VALUES)
                    definition.setFlags(definition.flags() | definition.FlagOptional)
                if shown != own:
                    definition.setDescription(_label(shown))
                component = QgsProcessingModelParameter(shown)
                component.setPosition(QPointF(130, 50 + 60 * len(model.parameterComponents())))
                model.addModelParameter(definition, component)
            source = Source.fromModelParameter(shown)
            # A script that leaves an input out gives the step its own default, and not the model's.
            if own == "CONDUCTIVITY_UNIT":
                source = Source.fromExpression(f"coalesce(@{shown}, {BY_THE_VALUES})")
            child.addParameterSources(own, [source])
        for own, value in (step.values or {}).items():
            given = (
                Source.fromChildOutput(*value)
                if isinstance(value, tuple)
                else Source.fromStaticValue(value)
            )
            child.addParameterSources(own, [given])
        # The modeler calls a step invalid if it lacks a mandatory value, even one with a default.
        for definition in child.algorithm().parameterDefinitions():
            is_given = definition.name() in child.parameterSources() or definition.isDestination()
            if not is_given and not definition.flags() & definition.Flag.FlagOptional:
                default = Source.fromStaticValue(definition.defaultValue())
                child.addParameterSources(definition.name(), [default])
        outputs = {}
        for index, (own, shown) in enumerate((step.outputs or {}).items()):
            outputs[shown] = QgsProcessingModelOutput(shown, _label(shown))
            outputs[shown].setChildId(step.id)
            outputs[shown].setChildOutputName(own)
            outputs[shown].setPosition(QPointF(830, 100 + 170 * row + 50 * index))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder(
        list(dict.fromkeys(i.split("=")[-1] for step in steps for i in step.inputs.split()))
    )
    model.updateDestinationParameters()
    is_valid, issues = model.validate()
    if not is_valid or not model.toFile(str(folder / f"{name}.model3")):
        raise SystemExit(f"{name} was not written. {' '.join(issues)}")


def write_all(folder: Path) -> None:
    write = partial(write_model, folder)
    write(
        "path_to_report",
        "Google Earth path to a report",
        "Cuts a path from a KML or KMZ file at the coasts, and reports its field by Millington's method.",
        Step(
            "ground", "groundwave:groundalongpath", "INPUT GROUND", outputs={"OUTPUT": "sections"}
        ),
        Step(
            "field",
            "groundwave:mixedpath",
            "FREQUENCY_KHZ POWER_KW",
            {"INPUT": ("ground", "OUTPUT")},
            {"OUTPUT": "path", "REPORT": "report"},
        ),
    )
    fields = {
        "NAME_FIELD": "name",
        "FREQUENCY_FIELD": "freq_khz",
        "POWER_FIELD": "power_kw",
        "PATTERN_FIELD": "pattern",
    }
    write(
        "stations_to_places",
        "Station list to the places served",
        "Reads a station list, draws each station's service area, and lists the places inside each.",
        Step("stations", "groundwave:importstations", "INPUT"),
        Step(
            "areas",
            "groundwave:contours",
            "LEVELS_DBUVM GROUND",
            {"TRANSMITTERS": ("stations", "OUTPUT"), **fields},
            {"OUTPUT": "areas"},
        ),
        Step(
            "served",
            "native:joinattributesbylocation",
            "INPUT=PLACES",
            {
                "JOIN": ("areas", "OUTPUT"),
                "PREDICATE": [0],
                "METHOD": 0,
                "DISCARD_NONMATCHING": True,
            },
            {"OUTPUT": "served"},
        ),
    )
    write(
        "calibrated_coverage",
        "Measurements to calibrated indoor coverage",
        "Fits the ground and the power to measured fields, and maps the field indoors over that ground.",
        Step(
            "fit",
            "groundwave:fitconductivity",
            "TRANSMITTERS MEASUREMENTS MEASURED_FIELD MEASURED_UNIT FREQUENCY_KHZ POWER_KW FIT_POWER",
            outputs={"OUTPUT": "ground", "REPORT": "report"},
        ),
        Step(
            "map",
            "groundwave:coverage",
            "TRANSMITTERS FREQUENCY_KHZ RADIUS_KM CELL_SIZE_KM",
            {
                "GROUND_POLYGONS": ("fit", "OUTPUT"),
                "POWER_KW": ("fit", "FITTED_POWER_KW"),
                "RECEPTION": 3,
            },
            {"OUTPUT": "indoors"},
        ),
    )
    write_day_and_night(folder)


def write_day_and_night(folder: Path) -> None:
    stations = {
        "TRANSMITTERS": ("station", "OUTPUT"),
        "INTERFERERS": ("list", "OUTPUT"),
        "NAME_FIELD": "name",
    }
    write_model(
        folder,
        "fcc_day_and_night",
        "The FCC's list to a station's day and night",
        "Takes the text of the FCC's AM Query and a call sign, in capitals, to that station's service "
        "areas by day and by night, and its interferers. A daytime station gets only its day.",
        Step("list", "groundwave:importstations", "INPUT"),
        Step(
            "station",
            "native:extractbyattribute",
            "VALUE=CALL_SIGN",
            {"INPUT": ("list", "OUTPUT"), "FIELD": "name", "OPERATOR": 0},
        ),
        Step(
            "day",
            "groundwave:servicearea",
            "GROUND GROUND_RASTER CONDUCTIVITY_UNIT",
            {**stations, "SERVICE": 1, "PERIOD": 0},
            {"OUTPUT": "day", "REPORT": "day_report"},
            "Service area by day",
        ),
        Step(
            "rows",
            "native:extractbyexpression",
            values={
                "INPUT": ("station", "OUTPUT"),
                "EXPRESSION": "\"period\" IN ('night', 'both')",
            },
            title="Its rows for the night",
        ),
        # An expression in a model cannot look inside a step's layer, but can read its numbers.
        Step(
            "count", "native:filterbygeometry", values={"INPUT": ("rows", "OUTPUT")}, title="Count"
        ),
        Step(
            "on_air",
            "native:condition",
            title="On the air by night?",
            condition="@Count_POINT_COUNT > 0",
            after="count",
        ),
        Step(
            "night",
            "groundwave:servicearea",
            "GROUND GROUND_RASTER CONDUCTIVITY_UNIT",
            {**stations, "SERVICE": 1, "PERIOD": 1},
            {"OUTPUT": "night", "REPORT": "night_report"},
            "Service area by night",
            only_if="on_air",
        ),
        Step(
            "who",
            "groundwave:interference",
            "GROUND GROUND_RASTER CONDUCTIVITY_UNIT",
            {**stations, "SERVICE": 1, "PERIOD": 1},
            {"SOURCES": "interferers", "REPORT": "interferers_report"},
            "Interferers by night",
            only_if="on_air",
        ),
    )


def main() -> None:
    sys.path += [str(ROOT.parent), f"{QgsApplication.pkgDataPath()}/python/plugins"]
    registry = QgsApplication.processingRegistry()
    native = QgsNativeAlgorithms()
    ours = importlib.import_module(f"{ROOT.name}.provider.provider").GroundWaveProvider()
    for provider in (native, ours):
        registry.addProvider(provider)
    try:
        write_all(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "resources" / "models")
    finally:
        # What is written in Python must go while both Python and QGIS are still whole.
        gc.collect()
        registry.removeProvider(ours)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main()
    application.exitQgis()
