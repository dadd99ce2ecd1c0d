"""The countries of the map that ships with QGIS, and the plugin's own lakes, seas and ice.

Both are Natural Earth at 1:10 million.
"""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsApplication

from ....core.arrays import FloatArray
from ....core.errors import InputError
from ....core.ground.maps.rings import polygons_of_wkb
from ....core.ground.maps.world import World
from ....core.ground.maps.world_shapes import Shape, read_shapes
from ....core.language import tr

_SHAPES = Path(__file__).parents[3] / "resources" / "world" / "shapes.npz"


@lru_cache(maxsize=1)
def world() -> World:
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    if not path.is_file():
        raise InputError(
            tr("QGIS's world map is not at {path}. Turn USE_COASTLINE off.", path=path)
        )
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["GPKG"])
    shapes = read_shapes(_SHAPES)
    for feature in dataset.GetLayerByName("countries"):
        name = feature.GetField("NAME") or ""
        kind = "antarctica" if name == "Antarctica" else "land"
        wkb = feature.GetGeometryRef().ExportToWkb(ogr.wkbNDR)
        shapes += [Shape(kind, name, polygon) for polygon in polygons_of_wkb(wkb)]
    return World(shapes)


def place_name(point: FloatArray) -> str:
    """The country, lake or sea that a longitude and latitude fall in."""
    try:
        return world().place_name(point)
    except InputError:
        return tr("a place that cannot be named without QGIS's world map")


def world_outlines(
    centre: FloatArray, reach_km: float
) -> tuple[list[FloatArray], list[FloatArray]]:
    """The rings of the countries and of the lakes within reach; none without QGIS's world map."""
    try:
        return world().outlines(centre, reach_km)
    except InputError:
        return [], []
