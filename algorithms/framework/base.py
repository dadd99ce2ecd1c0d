"""What every algorithm has in common: its identity, its help, and how it fails."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputHtml,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, DamagedFile, InputError
from ...core.language import tr
from ..inputs.files.damage import why_unopened
from ..inputs.files.delimited import is_table_file
from ..inputs.files.folders import has_folders
from ..inputs.files.memory import memory_layer
from ..inputs.ground_map import open_with_own_map
from ..inputs.location import check_locations, in_qgis_form
from ..inputs.service import leave_to_the_service
from ..inputs.transmitters import leave_to_the_layer
from ..outputs.reports.plot_output import PLOT, PLOT_PAGE
from .checks import check_destinations, check_typed_values, settle_blank_outputs
from .labels import with_labels
from .parameters import Parameter
from .run import Run

RESOURCES = Path(__file__).resolve().parents[2] / "resources"

_GROUPS = {
    "": "",
    "paths": tr("Paths"),
    "curves": tr("Curves and tables"),
    "ground": tr("Ground"),
    "areas": tr("Coverage"),
    "measurements": tr("Measurements"),
    "terrain": tr("Terrain"),
    "sky": tr("Sky wave"),
}


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses give `declare` and `execute`; help and icon are the resources named after ID."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    TAGS: ClassVar[str] = ""
    # Numbers returned besides the layers and files, with their labels.
    NUMBERS: ClassVar[tuple[tuple[str, str], ...]] = ()

    def declare(self) -> list[Parameter]:
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        """Do the work. Compute everything before writing anything."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return _GROUPS[self.GROUP]

    def tags(self) -> list[str]:
        return [
            "groundwave",
            *tr("radio,propagation,field strength,{tags}", tags=self.TAGS).split(","),
        ]

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / f"{self.ID}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def shortHelpString(self) -> str:
        # QGIS makes a paragraph of every line, and qgis_process prints the text as it is.
        page = (RESOURCES / "help" / f"{self.ID}.txt").read_text(encoding="utf-8")
        return "\n".join(tr(" ".join(paragraph.split())) for paragraph in page.split("\n\n"))

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in open_with_own_map(
            leave_to_the_service(leave_to_the_layer(self.declare()))
        ):
            self.addParameter(parameter)
        if self.parameterDefinition(PLOT):
            self.addOutput(QgsProcessingOutputHtml(PLOT_PAGE, tr("Plot")))
        for name, label in self.NUMBERS:
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        points = {each.name() for each in self.parameterDefinitions() if each.type() == "point"}
        return {
            name: in_qgis_form(value) if name in points else value
            for name, value in parameters.items()
        }

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        run = Run(self, parameters, context, QgsProcessingFeedback())
        try:
            check_typed_values(run)
            check_locations(run)
        except InputError as error:
            return False, with_labels(self, str(error))
        # QGIS would refuse some files and times that we can read, so it is shown stand-ins.
        shown = dict(parameters)
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if definition.type() == "source" and (is_table_file(value) or has_folders(value)):
                shown[definition.name()] = memory_layer("", None, [])
            elif definition.type() == "datetime" and isinstance(value, str):
                del shown[definition.name()]
        accepted, message = super().checkParameterValues(shown, context)
        for definition in () if accepted else self.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind in ("source", "raster"):
                cause = why_unopened(shown.get(name), name, is_raster=kind == "raster")
                message = with_labels(self, cause) or message
        return accepted, message

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            settle_blank_outputs(run)
            check_typed_values(run)
            check_locations(run)
            check_destinations(run)
            results = self.execute(run)
        except (InputError, DamagedFile) as error:
            run.show_skipped()
            message = with_labels(self, str(error))
        except Cancelled:
            message = tr("Cancelled: nothing was written.")
        else:
            run.show_skipped()
            if run.skips:
                run.feedback.pushWarning(tr("{count} skipped: see above.", count=len(run.skips)))
            run.feedback.setProgress(100)
            return results
        # PyQGIS never frees the traceback, so this frame would keep the inputs open for good.
        del run, parameters, context, feedback
        raise QgsProcessingException(message)
