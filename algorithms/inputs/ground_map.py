"""The Ground map parameters."""

from __future__ import annotations

from contextlib import suppress
from typing import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsGeometry

from ...core.errors import InputError
from ...core.ground.maps.fan import MapLayer
from ...core.ground.maps.ground_map import GroundMap
from ...core.ground.maps.polygons import PolygonLayer
from ...core.ground.maps.raster import RasterLayer
from ...core.ground.maps.raster_units import is_no_unit, per_s_m
from ...core.ground.maps.rings import Polygon, polygons_of_wkb
from ...core.ground.maps.world import world
from ...core.ground.types import MAX_NATURAL_CONDUCTIVITY_S_M, all_salt_water
from ...core.language import tr
from ..framework import compat
from ..framework.parameters import Parameter, advanced, flag, layer, raster
from ..framework.projections import projection_of, quiet_gdal
from ..framework.run import Run
from .files.layers import Layer, Row
from .files.raster_input import RasterInput
from .ground import (
    CONDUCTIVITY_UNIT,
    GroundAttributes,
    conductivity_unit,
    ground_attribute_parameters,
    ground_parameters,
    judged_unit,
    read_ground,
)
from .settings import GROUND_MAP, GROUND_MAP_IN_MS_M

GROUND_POLYGONS = "GROUND_POLYGONS"
GROUND_RASTER = "GROUND_RASTER"
USE_COASTLINE = "USE_COASTLINE"

_MAX_POLYGONS = 500_000


def ground_map_parameters(with_attributes: bool = True) -> list[Parameter]:
    """The Ground and Ground map blocks. A path's algorithm declares the attributes itself."""
    return [
        *ground_parameters(tr("Ground where no map says otherwise")),
        flag(
            USE_COASTLINE,
            tr("Take the sea, lakes and ice sheets from the world map"),
            True,
            tr("Its coast is good to a few km."),
        ),
        layer(
            GROUND_POLYGONS,
            tr("Ground map (polygons)"),
            compat.POLYGON_LAYER,
            tr(
                "A field named ground, sigma or gnd_cond (the ITU's P.832 atlas) needs no choosing."
            ),
            optional=True,
        ),
        *advanced(
            *(ground_attribute_parameters(GROUND_POLYGONS) if with_attributes else []),
            raster(
                GROUND_RASTER,
                tr("Ground map (raster)"),
                tr("Band 1 is conductivity; band 2, if any, permittivity."),
                True,
            ),
        ),
    ]


def open_with_own_map(parameters: list[Parameter]) -> list[Parameter]:
    """An algorithm's parameters, whose dialog opens with the map in the settings. Scripts do not."""
    named, path = {parameter.name(): parameter for parameter in parameters}, GROUND_MAP.text()
    if path and GROUND_RASTER in named:
        named[GROUND_RASTER if _is_raster(path) else GROUND_POLYGONS].setGuiDefaultValueOverride(
            path
        )
        if GROUND_MAP_IN_MS_M.flag():
            named[CONDUCTIVITY_UNIT].setGuiDefaultValueOverride(1)
    return parameters


def _is_raster(path: str) -> bool:
    """A file that has gone is still offered, so that the run names it and does not go on without it."""
    with quiet_gdal(), suppress(RuntimeError):
        return gdal.OpenEx(path, gdal.OF_RASTER) is not None
    return False


def read_ground_map(run: Run, lines: Layer | None = None) -> GroundMap:
    """The ground attributes may name fields of `lines`, a path's own, instead of the polygons'."""
    default = read_ground(run)
    layers: list[tuple[str, MapLayer]] = []
    doubts: set[str] = set()

    def doubt(message: str) -> None:
        run.warn(message)
        doubts.update(filter(None, [message]))

    if run.is_set(GROUND_POLYGONS):
        source = Layer(run, GROUND_POLYGONS, tr("ground polygon"), _MAX_POLYGONS)
        layers.append(
            (
                tr("polygons '{source}'", source=source.source.sourceName()),
                _polygons(run, source, lines, doubt),
            )
        )
    if run.is_set(GROUND_RASTER):
        grid = RasterInput(run, GROUND_RASTER, bands=2)
        _check_quantities(grid, doubt)
        layers.append(
            (
                tr("raster '{name}'", name=grid.name),
                RasterLayer(grid, _raster_unit(run, grid), doubt),
            )
        )
    return GroundMap(default, layers, world() if run.flag(USE_COASTLINE) else None, doubts)


def _check_quantities(grid: RasterInput, doubt: Callable[[str], None]) -> None:
    """Refuse a raster that says it holds something else, and warn of one that may."""
    is_conductivity = per_s_m(grid.unit) is not None
    if grid.class_mark and grid.class_mark.is_certain and not is_conductivity:
        raise grid.refusal(
            tr(
                "Its band is marked as classes ({mark}), whose numbers are not conductivities. Give "
                "each class its conductivity with Reclassify by table. If the values are "
                "conductivities already, copy them with the raster calculator.",
                mark=grid.class_mark.text,
            )
        )
    if not is_conductivity and not is_no_unit(grid.unit):
        units = tr("A conductivity must be in S/m or mS/m.")
        raise grid.refusal(tr("Its values are in {unit}.", unit=grid.unit) + f" {units}")
    for warning in grid.warnings():
        doubt(warning)
    # Some programs give every band of a file the first one's unit.
    for unit in grid.units[1:]:
        if not is_no_unit(unit) and unit != grid.unit:
            raise grid.refusal(
                tr(
                    "Its band 2 is in {unit}, but must be the relative permittivity, which has no unit.",
                    unit=unit,
                )
            )
        if per_s_m(unit):
            doubt(
                tr(
                    "Band 2 of raster '{name}' says that it is in {unit}, but is taken as the "
                    "relative permittivity.",
                    name=grid.name,
                    unit=unit,
                )
            )


def _raster_unit(run: Run, grid: RasterInput) -> int:
    """How many of the raster's units make 1 S/m. A unit that its band states is obeyed."""
    stated = per_s_m(grid.unit)
    if stated is None:
        return _unstated_unit(run, grid)
    if run.choice(CONDUCTIVITY_UNIT) == (0 if stated > 1 else 1):
        run.warn(
            tr(
                "Raster '{name}' says that it is in {unit}, so CONDUCTIVITY_UNIT does not apply to it.",
                name=grid.name,
                unit=grid.unit,
            )
        )
    return stated


def _unstated_unit(run: Run, grid: RasterInput) -> int:
    """A script that gives no unit means S/m, unless the map's several grounds cannot be in that."""

    def values() -> list[float]:
        return [value for value in np.unique(grid.typical_values()).tolist() if value > 0]

    if run.is_set(CONDUCTIVITY_UNIT):
        return conductivity_unit(run, values)
    own = values()
    is_impossible = own[1:] and all_salt_water(own) and own[-1] > MAX_NATURAL_CONDUCTIVITY_S_M
    return judged_unit(run, own) if is_impossible else 1


def _polygons(
    run: Run, source: Layer, lines: Layer | None, doubt: Callable[[str], None]
) -> PolygonLayer:
    attributes = GroundAttributes(run, source, lines and lines.source)
    if not attributes.found:
        raise InputError(
            tr(
                "{title} has no field named ground, sigma or gnd_cond: set GROUND_FIELD or "
                "CONDUCTIVITY_FIELD.",
                title=source.title,
            )
        )
    polygons, grounds, labels = [], [], []
    for row in source.rows():
        with run.skipping(row.label()):
            ground, parts = attributes.of(row), _parts(row)
            if ground is None:
                raise InputError(tr("Its ground is empty."))
            polygons += parts
            grounds += [ground] * len(parts)
            labels += [row.label()] * len(parts)
    run.require(polygons, tr("ground polygon"))
    doubt(attributes.unit_doubt())
    result = PolygonLayer(polygons, grounds, projection_of(source.source.sourceCrs()))
    for label in dict.fromkeys(labels[index] for index in result.unplaced):
        run.skip(label, tr("Its coordinates lie outside the layer's CRS."))
    return result


def _parts(row: Row) -> list[Polygon]:
    geometry = row.geometry()
    polygons: list[Polygon] = []
    for part in geometry.constParts():
        if part.dimension() == 2:
            flat = QgsGeometry(part.clone())
            flat.get().dropZValue()
            flat.get().dropMValue()
            polygons += polygons_of_wkb(bytes(flat.asWkb()))
    if not polygons or not all(np.isfinite(ring).all() for polygon in polygons for ring in polygon):
        raise InputError(tr("Its geometry is not a polygon with an area."))
    return polygons
