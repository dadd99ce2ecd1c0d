"""A point, clicked on the map or typed, in place of a layer."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingParameterPoint,
    QgsProcessingUtils,
    QgsReferencedGeometry,
    QgsReferencedPointXY,
)

from ...core.arrays import FloatArray
from ...core.earth import geodesy
from ...core.errors import InputError
from ...core.formats.coordinates import has_hemispheres, parse_position, position_text
from ...core.ground.maps.world import world
from ...core.language import tr
from ..framework import compat
from ..framework.parameters import Parameter, explained
from ..framework.projections import is_on_earth, wgs84
from ..framework.run import Run
from ..framework.values import text_of

LOCATION = "LOCATION"
RX_LOCATION = "RX_LOCATION"

_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_X_AND_Y = re.compile(rf"({_NUMBER})\s*,\s*({_NUMBER})")
_TEXT_AND_CRS = re.compile(r"\(?\s*(.*?)\s*\)?\s*(?:\[(.*)\])?\s*\)?", re.DOTALL)
# What a dialog fills in when it is opened with a text that QGIS cannot read.
_UNREAD = "0.000000,0.000000"
_MAX_NAMED = 5
_FORMS = tr(
    "Click the map, or type degrees with their hemispheres (40.42N 3.70W, or 40°25'N 3°42'W), "
    "or x,y and a CRS (-3.70,40.42 [EPSG:4326])."
)


class _PointParameter(QgsProcessingParameterPoint):
    """It lets any value through, since QGIS refuses hemispheres, and in vague words."""

    instead_of = ""
    is_needed = False

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        return True


class _Reading(NamedTuple):
    point: FloatArray
    # What was assumed, or nothing.
    doubt: str = ""


def location_parameter(
    name: str, label: str, instead_of: str = "", optional: bool = False
) -> Parameter:
    """`instead_of` names an optional layer. A run gives one of the two, or if `optional` neither."""
    parameter = _PointParameter(name, label, None, True)
    parameter.instead_of, parameter.is_needed = instead_of, not optional
    return explained(parameter, _FORMS)


def has_location(run: Run, name: str = LOCATION) -> bool:
    value = run.given(name)
    return bool(value.strip()) if isinstance(value, str) else value is not None


def read_location(run: Run, name: str, noun: str) -> FloatArray:
    """Longitude and latitude on WGS 84. The log says where that is, and calls it `noun`."""
    point, doubt = _reading(run, name)
    run.warn(doubt and f"{name}: {doubt}")
    log_place(run, noun, point)
    return point


def log_place(run: Run, noun: str, point: FloatArray) -> None:
    """Name the country or the sea, so that swapped coordinates show."""
    run.info(
        tr(
            "The {noun} is at {position}: {place}.",
            noun=noun,
            position=position_text(point, 4),
            place=world().place_name(point),
        )
    )


def location_text(run: Run, name: str) -> str:
    """For a record of the inputs."""
    return position_text(_reading(run, name).point, 5) if has_location(run, name) else ""


def check_locations(run: Run) -> None:
    """Refuse a point that cannot be read, a point together with its layer, and the lack of both."""
    for parameter in run.algorithm.parameterDefinitions():
        if not isinstance(parameter, _PointParameter):
            continue
        name, layer = parameter.name(), parameter.instead_of
        if has_location(run, name) and run.is_set(layer):
            raise InputError(
                tr("Both {point} and {layer} are given: clear one.", point=name, layer=layer)
            )
        if has_location(run, name):
            _reading(run, name)
        elif parameter.is_needed and not run.is_set(layer):
            raise InputError(_lack(run, name, layer))


def in_qgis_form(value: Any) -> Any:
    """Typed hemispheres as x,y. A dialog that is opened again from the history reads no other form."""
    if isinstance(value, str) and has_hemispheres(value):
        with suppress(InputError):
            return "{:.8f},{:.8f} [EPSG:4326]".format(*parse_position(value))
    return value


def _lack(run: Run, name: str, layer: str) -> str:
    if not layer:
        return " ".join([tr("{point} is not given.", point=name), _FORMS])
    message = tr(
        "Say where: click or type a point as {point}, or choose a layer as {layer}.",
        point=name,
        layer=layer,
    )
    # A dialog preselects no layer that is optional.
    loaded = QgsProcessingUtils.compatibleVectorLayers(run.context.project(), [compat.POINT_LAYER])
    if not 0 < len(loaded) <= _MAX_NAMED:
        return message
    names = ", ".join(f"'{each.name()}'" for each in loaded)
    return " ".join([message, tr("Point layers in the project: {names}.", names=names)])


def _reading(run: Run, name: str) -> _Reading:
    try:
        value = run.given(name)
        if isinstance(value, (QgsPointXY, QgsPoint, QgsGeometry)):
            return _from_shape(run, value)
        is_pair = isinstance(value, (list, tuple))
        return _from_text(run, ",".join(map(text_of, value)) if is_pair else text_of(value))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _from_shape(run: Run, shape: Any) -> _Reading:
    has_crs = isinstance(shape, (QgsReferencedPointXY, QgsReferencedGeometry))
    crs = shape.crs() if has_crs and shape.crs().isValid() else None
    if isinstance(shape, QgsGeometry):
        vertices = list(shape.vertices())
        if len(vertices) != 1:  # QGIS would take the centroid.
            raise InputError(tr("The geometry is not a single point."))
        shape = vertices[0]
    if shape.isEmpty():
        raise InputError(tr("The geometry is not a single point."))
    return _from_numbers(run, shape.x(), shape.y(), crs)


def _from_text(run: Run, text: str) -> _Reading:
    if text.upper().startswith("POINT"):
        return _from_shape(run, QgsGeometry.fromWkt(text))
    parts = _TEXT_AND_CRS.fullmatch(text.replace("\N{MINUS SIGN}", "-"))
    # A click in a CRS that has no code ends in empty brackets.
    typed, crs_text = (parts[1], (parts[2] or "").strip()) if parts else (text, "")
    crs = QgsCoordinateReferenceSystem(crs_text) if crs_text else None
    if crs is not None and not crs.isValid():
        raise InputError(tr("'{crs}' is not a CRS that QGIS knows.", crs=crs_text))

    if numbers := _X_AND_Y.fullmatch(typed):
        is_click = crs is None and text.endswith("]")
        crs = _project_crs(run) if is_click else crs
        reading = _from_numbers(run, float(numbers[1]), float(numbers[2]), crs)
        if typed == _UNREAD:
            doubt = tr("It is 0,0, which a dialog also shows for a point that it could not read.")
            return reading._replace(doubt=doubt)
        return reading

    if not has_hemispheres(typed) or (crs is not None and not crs.isGeographic()):
        reason = tr("'{text}' is not a point.", text=text)
        raise InputError(f"{reason} {_FORMS}")
    try:
        longitude, latitude = parse_position(typed)
    except InputError as error:
        raise InputError(f"{error} {_FORMS}") from None
    return _Reading(_on_wgs84(run, longitude, latitude, crs or wgs84()))


def _project_crs(run: Run) -> QgsCoordinateReferenceSystem | None:
    project = run.context.project()
    return project.crs() if project and project.crs().isValid() else None


def _from_numbers(
    run: Run, x: float, y: float, crs: QgsCoordinateReferenceSystem | None
) -> _Reading:
    like_degrees = abs(x) <= 360 and abs(y) <= 180
    if crs is not None:
        # A dialog adds the project's CRS to numbers that had none. But a map's own CRS, which has
        # no public code, has its origin at the transmitter.
        is_public = bool(crs.authid()) and not crs.authid().startswith("USER")
        if like_degrees and is_public and not crs.isGeographic():
            reason = tr(
                "{x:.10g},{y:.10g} look like degrees, but {crs} is not in degrees.",
                x=x,
                y=y,
                crs=crs.authid(),
            )
            raise InputError(f"{reason} {_FORMS}")
        return _Reading(_on_wgs84(run, x, y, crs))

    crs = _project_crs(run)
    if crs is None or (like_degrees and not crs.isGeographic()):
        crs = wgs84()
    if crs.isGeographic():
        doubt = tr(
            "It has no CRS or hemispheres, and is taken as longitude {x:.10g} and latitude "
            "{y:.10g}, in that order, on {crs}.",
            x=x,
            y=y,
            crs=crs.description(),
        )
    else:
        doubt = tr("It has no CRS, and is taken in the project's, {crs}.", crs=_crs_name(crs))
    return _Reading(_on_wgs84(run, x, y, crs), doubt)


def _on_wgs84(run: Run, x: float, y: float, crs: QgsCoordinateReferenceSystem) -> FloatArray:
    if not is_on_earth(crs):
        raise InputError(tr("CRS {crs} is not a map of the earth.", crs=_crs_name(crs)))
    if crs.isGeographic():
        try:
            x, y = geodesy.checked(np.array([x, y])).tolist()
        except InputError as error:
            raise InputError(f"{error} {_FORMS}") from None

    transform = QgsCoordinateTransform(crs, wgs84(), run.context.transformContext())
    with suppress(QgsCsException, InputError):
        point = transform.transform(QgsPointXY(x, y))
        return geodesy.checked(np.array([point.x(), point.y()]))
    raise InputError(tr("{x:.10g},{y:.10g} lies outside {crs}.", x=x, y=y, crs=_crs_name(crs)))


def _crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() or crs.toProj() or crs.description())
