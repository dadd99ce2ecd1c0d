"""Writes the example models in resources/models. Run it under the oldest QGIS that we support."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from typing import Any, NamedTuple

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

ROOT = Path(__file__).resolve().parents[1]


class Step(NamedTuple):
    """`inputs` are passed through from the model; `outputs` map the step's names to the model's."""

    id: str
    algorithm: str
    inputs: str = ""
    values: dict[str, Any] | None = None
    outputs: dict[str, str] | None = None


def write(name: str, title: str, description: str, *steps: Step) -> None:
    model = QgsProcessingModelAlgorithm(title, "Example models", "examples")
    model.setHelpContent({"ALG_DESC": description})
    for row, step in enumerate(steps):
        child = QgsProcessingModelChildAlgorithm(step.algorithm)
        child.setChildId(step.id)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(500, 100 + 170 * row))
        for item in step.inputs.split():
            own, _, shown = item.partition("=")
            shown = shown or own
            if model.parameterDefinition(shown) is None:
                definition = child.algorithm().parameterDefinition(own).clone()
                definition.setName(shown)
                if shown != own:
                    definition.setDescription(shown.capitalize())
                component = QgsProcessingModelParameter(shown)
                component.setPosition(QPointF(130, 50 + 60 * len(model.parameterComponents())))
                model.addModelParameter(definition, component)
            child.addParameterSources(own, [Source.fromModelParameter(shown)])
        for own, value in (step.values or {}).items():
            given = (
                Source.fromChildOutput(*value)
                if isinstance(value, tuple)
                else Source.fromStaticValue(value)
            )
            child.addParameterSources(own, [given])
        outputs = {}
        for index, (own, shown) in enumerate((step.outputs or {}).items()):
            outputs[shown] = QgsProcessingModelOutput(shown, shown.capitalize())
            outputs[shown].setChildId(step.id)
            outputs[shown].setChildOutputName(own)
            outputs[shown].setPosition(QPointF(830, 100 + 170 * row + 50 * index))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder(
        list(dict.fromkeys(i.split("=")[-1] for step in steps for i in step.inputs.split()))
    )
    model.updateDestinationParameters()
    model.toFile(str(ROOT / "resources" / "models" / f"{name}.model3"))


def write_all() -> None:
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


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    sys.path += [str(ROOT.parent), f"{QgsApplication.pkgDataPath()}/python/plugins"]
    providers = [
        QgsNativeAlgorithms(),
        importlib.import_module(f"{ROOT.name}.provider.provider").GroundWaveProvider(),
    ]
    for provider in providers:
        QgsApplication.processingRegistry().addProvider(provider)
    write_all()
    application.exitQgis()
