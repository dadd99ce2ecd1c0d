"""Short ways to declare parameters.

Numbers get no minimum or maximum here: QGIS would refuse them with "Incorrect parameter value",
where core names the value, the unit and the range.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.language import tr
from . import compat

if TYPE_CHECKING:
    from typing_extensions import TypeAlias

Parameter: TypeAlias = QgsProcessingParameterDefinition


def explained(parameter: Parameter, tip: str) -> Parameter:
    parameter.setHelp(tip)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return list(parameters)


def added(parameter: Parameter) -> Parameter:
    """A parameter that an algorithm gains after its release: stored models lack it, and stay valid."""
    parameter.setFlags(parameter.flags() | compat.OPTIONAL)
    return parameter


def off_by_default(output: Parameter) -> Parameter:
    """An optional output that is too slow to make unasked."""
    output.setCreateByDefault(False)
    return output


def opening_unset(parameter: Parameter) -> Parameter:
    """A number or a choice whose dialog opens unset, while a script that omits it still gets its default."""
    # None would be no override. A number's widget clamps this to its lowest value, which stands for none.
    parameter.setGuiDefaultValueOverride(-1 if parameter.type() == "enum" else -sys.float_info.max)
    return added(parameter)


def number(name: str, label: str, default: float | None, tip: str = "") -> Parameter:
    """A real number, which is optional if it has no default."""
    parameter = QgsProcessingParameterNumber(name, label, compat.DOUBLE, default, default is None)
    return explained(parameter, tip)


def whole_number(name: str, label: str, default: int, tip: str = "") -> Parameter:
    return explained(QgsProcessingParameterNumber(name, label, compat.INTEGER, default), tip)


def choice(
    name: str, label: str, options: Iterable[str], default: int | None, tip: str = ""
) -> Parameter:
    """It is optional if it has no default."""
    parameter = QgsProcessingParameterEnum(
        name, label, list(options), False, default, default is None
    )
    return explained(parameter, tip)


def flag(name: str, label: str, default: bool, tip: str = "") -> Parameter:
    return explained(QgsProcessingParameterBoolean(name, label, default), tip)


def text(name: str, label: str, tip: str, default: str | None = None) -> Parameter:
    return explained(QgsProcessingParameterString(name, label, default, False, True), tip)


def layer(name: str, label: str, kind: Any, tip: str = "", optional: bool = False) -> Parameter:
    return explained(QgsProcessingParameterFeatureSource(name, label, [kind], None, optional), tip)


def field(name: str, label: str, of_layer: str, tip: str = "", optional: bool = True) -> Parameter:
    """A field of any type, since numbers often come stored as text."""
    parameter = QgsProcessingParameterField(name, label, None, of_layer, optional=optional)
    return explained(parameter, tip)


def raster(name: str, label: str, tip: str, optional: bool = False) -> Parameter:
    return explained(QgsProcessingParameterRasterLayer(name, label, None, optional), tip)


def crs(name: str, label: str, tip: str) -> Parameter:
    return explained(QgsProcessingParameterCrs(name, label, None, True), tip)


def file_input(name: str, label: str, tip: str = "", optional: bool = False) -> Parameter:
    # QGIS's own filter, *.*, refuses a file with no suffix.
    parameter = QgsProcessingParameterFile(
        name, label, optional=optional, fileFilter=tr("All files (*)")
    )
    return explained(parameter, tip)


def sink(name: str, label: str, kind: Any, optional: bool = False) -> Parameter:
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional, True)


def raster_output(
    name: str, label: str, optional: bool = False, by_default: bool = False
) -> Parameter:
    """`by_default` has the dialog ask for an optional one."""
    return QgsProcessingParameterRasterDestination(
        name, label, None, optional, by_default or not optional
    )


def file_output(name: str, label: str, file_filter: str) -> Parameter:
    return QgsProcessingParameterFileDestination(name, label, file_filter, None, True, True)
