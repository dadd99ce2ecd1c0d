"""Coordinate systems in the form that core takes: functions over arrays."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...core.arrays import FloatArray
from ...core.errors import InputError
from ...core.ground.maps.fan import Projection
from ...core.language import tr
from . import compat


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether two of its coordinates give a place on the earth.

    They do not with no CRS, a site's local grid, another planet, heights alone or geocentric axes.
    """
    if not (crs.isValid() and crs.toProj() and crs.celestialBodyName() in ("Earth", "")):
        return False
    # A vertical CRS has no projection at all.
    kind = re.search(r"\+proj=(\w+)", crs.toProj())
    return kind is not None and kind[1] not in ("geocent", "cart", "topocentric")


_POINTS_AT_ONCE = 200_000


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's complaints out of the log, where the caller has its own words for a failure."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def projection_of(crs: QgsCoordinateReferenceSystem) -> Projection:
    if crs.authid() in ("EPSG:4326", "OGC:CRS84"):
        return Projection()
    if not is_on_earth(crs):
        raise InputError(
            tr("CRS {crs} is not a map of the earth.", crs=crs.authid() or crs.description())
        )
    own, wgs84 = (
        osr.SpatialReference(compat.wkt_of(crs)),
        osr.SpatialReference(osr.SRS_WKT_WGS84_LAT_LONG),
    )
    for system in (own, wgs84):
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    km_per_unit = Projection.km_per_unit if own.IsGeographic() else own.GetLinearUnits() / 1000
    return Projection(
        _converter(own, wgs84),
        _converter(wgs84, own),
        bool(own.IsGeographic()),
        km_per_unit,
        compat.wkt_of(crs),
    )


def map_projection_of(crs: QgsCoordinateReferenceSystem, parameter: str) -> Projection:
    """Return the projection of a map that is to be drawn, each of whose cells must have a place."""
    if is_on_earth(crs):
        projection = projection_of(crs)
        places = np.mgrid[-175:180:10, -85:90:10].reshape(2, -1).T.astype(float)
        drawn = projection.from_lonlat(places)
        # Some projections have no inverse.
        if np.isfinite(projection.to_lonlat(drawn[np.isfinite(drawn).all(axis=1)])).any():
            return projection
    raise InputError(
        tr(
            "{parameter} '{crs}' cannot hold a map. It must be a geographic or a projected CRS of "
            "the earth, with an inverse, and not a geocentric, vertical or local one.",
            parameter=parameter,
            crs=crs.authid() or crs.description() or crs.toProj(),
        )
    )


def vertical_metres(layer: QgsRasterLayer, file: gdal.Dataset) -> float | None:
    """Metres in a unit of a raster's vertical CRS, negative for depths; None if it has none.

    A CRS set on the layer comes first. The file is asked too, as older QGIS drops the vertical part.
    """
    chosen = [layer.crs(), layer.verticalCrs()] if hasattr(layer, "verticalCrs") else [layer.crs()]
    systems = [osr.SpatialReference(compat.wkt_of(crs)) for crs in chosen if crs.isValid()]
    for system in (*systems, file.GetSpatialRef(), file.GetGCPSpatialRef()):
        if system is not None and system.IsVertical():
            metres = system.GetTargetLinearUnits("VERT_CS")
            is_depth = system.GetAxisOrientation("VERT_CS", 0) == osr.OAO_Down
            return -metres if is_depth else metres
    return None


def _converter(
    source: osr.SpatialReference, target: osr.SpatialReference
) -> Callable[[FloatArray], FloatArray]:
    try:
        with quiet_gdal():
            transformation, lock = osr.CoordinateTransformation(source, target), threading.Lock()
    except RuntimeError:  # With GDAL's exceptions on, a projection that has no inverse fails here.
        return lambda points: np.full((len(points), 2), np.inf)

    def convert(points: FloatArray) -> FloatArray:
        result = np.empty((len(points), 2))
        with lock, quiet_gdal():
            for start in range(0, len(points), _POINTS_AT_ONCE):
                block = slice(start, start + _POINTS_AT_ONCE)
                result[block] = _transformed(transformation, points[block].tolist())
        return result

    return convert


def _transformed(
    transformation: osr.CoordinateTransformation, points: list[list[float]]
) -> FloatArray:
    try:
        return np.array(transformation.TransformPoints(points))[:, :2]
    except RuntimeError:  # With GDAL's exceptions on, one bad point fails them all.
        if len(points) == 1:
            return np.full((1, 2), np.inf)
        half = len(points) // 2
        return np.vstack(
            [_transformed(transformation, part) for part in (points[:half], points[half:])]
        )
