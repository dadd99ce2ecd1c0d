"""Writes core/ground/maps/data/shapes.npz from Natural Earth's physical shapefiles at 1:10 million.

    micromamba create -p DIR -c conda-forge --no-deps cartopy_offlinedata=0.25.0
    python scripts/make_world.py DIR/share/cartopy/shapefiles/natural_earth/physical

It needs GDAL's Python bindings, as QGIS has them. core/ground/maps/world_shapes.py reads the result.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from osgeo import ogr

TARGET = Path(__file__).resolve().parents[1] / "core" / "ground" / "maps" / "data" / "shapes.npz"
STEPS_PER_DEGREE = 1000

# QGIS's land is drawn over these, so each is a loose ring through the land about a sea, and only
# the straits matter: the Danish ones at their bridges, the Bosporus, Kerch, and the mouth of the
# Garabogaz lagoon, which is brine.
BRACKISH_SEAS = {
    "baltic": "9.2 53, 31 53, 31.5 61, 27 67, 20 67, 14 60, 14 56, 13.1 55.57, 12.3 55.57, "
    "11.6 55.45, 11.2 55.34, 10.7 55.3, 10.2 55.35, 9.9 55.47, 9.7 55.55, 9.2 55.55",
    "black-sea": "27 41.6, 28.6 41.17, 29.5 41.05, 31 40.85, 37 40.3, 42.5 40.5, 42.5 44, "
    "39.5 47.6, 30 47.6, 27 44",
    "azov": "33.85 45.3, 35.5 45.2, 36.3 45.25, 37.2 45.2, 39 45.2, 39.4 47.5, 34.5 47.5, 33.85 46.2",
    "caspian": "46 44, 48.5 36, 55 36, 55 40.3, 52.95 40.45, 52.85 41.05, 52.6 41.7, 53.5 42.6, "
    "55 45, 54 47.6, 47 47.6",
}

# Natural Earth's "Alkaline Lake" takes in dry pans and some fresh lakes, and misses some salt ones.
# One of that class that is not named here is left out, and so stays the default land. So do the
# salt lakes below sea level, since a terrain profile takes salt water to be at sea level or above.
LAKES = {
    "brine-lake": "Great Salt Lake; Lake Urmia; South Aral Sea; Mar Chiquita; Syvash; Laguna Madre",
    "salt-lake": "Issyk-Kul; Qinghai Hu; Lake Balkhash; Lake Van; Uvs Nuur; Alakol; Khyargas Nuur; "
    "North Aral Sea; Sarygamysh Köli; Aydar Ko‘l; Nam Co; Siling Co; Lake Turkana; Pyramid Lake; "
    "Kaliningradskiy Zaliv; Zalew Wislany",
    "lake": "IJsselmeer; Lagoa Mirim",
    "": "Lake Chany; Ozero Kulundinskoye; Ozero Kuchukskoye; Siletitengiz Kli; Ebinur Hu; "
    "Lake Manyara; Lake Rukwa; Barsakelmes Lake; Kakhovka Reservoir",
}
# West, east, south and north of where most lakes are salt, and not marked: Tibet and the Aral basin.
SALT_BASINS = [(78, 96, 30, 39), (57, 63, 43, 47)]
SMALLEST_LAKE_KM2, SMALLEST_ICE_KM2 = 5, 2000

Shape = tuple[str, str, ogr.Geometry]


def features(folder: Path, name: str) -> Iterator[tuple[dict[str, str], ogr.Geometry]]:
    dataset = ogr.Open(str(folder / f"ne_10m_{name}.shp"))
    for feature in dataset.GetLayer():
        if feature.GetGeometryRef():
            yield feature.items(), feature.GetGeometryRef().MakeValid()


def polygons(geometry: ogr.Geometry) -> Iterator[ogr.Geometry]:
    if geometry.GetGeometryName() == "POLYGON":
        yield geometry.Clone()
    else:
        for part in geometry:
            yield from polygons(part)


def union(geometries: list[ogr.Geometry]) -> ogr.Geometry:
    together = ogr.Geometry(ogr.wkbMultiPolygon)
    for geometry in geometries:
        for polygon in polygons(geometry):
            together.AddGeometry(polygon)
    return together.UnionCascaded()


def area_km2(geometry: ogr.Geometry) -> float:
    return geometry.Area() * 111.2**2 * math.cos(math.radians(geometry.Centroid().GetY()))


def polygon_of(ring: str) -> ogr.Geometry:
    return ogr.CreateGeometryFromWkt(f"POLYGON(({ring}, {ring.split(',')[0]}))")


def lakes(folder: Path) -> Iterator[Shape]:
    named = {name: kind for kind, names in LAKES.items() for name in names.split("; ")}
    found = []
    for fields, geometry in features(folder, "lakes"):
        x, y = geometry.Centroid().GetPoint_2D()
        is_salt = fields["featurecla"] == "Alkaline Lake" or any(
            west < x < east and south < y < north for west, east, south, north in SALT_BASINS
        )
        kind = named.get(fields["name"], "" if is_salt else "lake")
        if kind and area_km2(geometry) >= SMALLEST_LAKE_KM2:
            found.append((kind, fields["name"] or "", geometry))

    for kind, name, geometry in found:
        # Lakes that meet, as Huron and Michigan do, overlap a little, to leave no strip of land.
        meets = any(other is not geometry and other.Intersects(geometry) for _, _, other in found)
        grown = geometry.Buffer(0.005, 1) if meets else geometry
        yield kind, name, grown.SimplifyPreserveTopology(0.004)


def ice_caps(folder: Path) -> Iterator[Shape]:
    """They are cut to QGIS's land when they are read, so they are grown past its simpler coast."""
    large = [
        geometry
        for _, geometry in features(folder, "glaciated_areas")
        # Antarctica is all ice, and nearer the equator there are only mountain glaciers.
        if area_km2(geometry) >= SMALLEST_ICE_KM2
        and (latitude := geometry.Centroid().GetY()) > -60
        and abs(latitude) > 45
    ]
    for cap in polygons(union([geometry.Buffer(0.02, 1) for geometry in large])):
        kind = "polar-ice" if cap.Centroid().GetY() > 66 else "temperate-ice"
        yield kind, "", cap.SimplifyPreserveTopology(0.015)


def ice_shelves(folder: Path) -> Iterator[Shape]:
    """Each runs on under the land, to leave no strip of sea between the two."""
    shelves = union([geometry for _, geometry in features(folder, "antarctic_ice_shelves_polys")])
    south = polygon_of("-180 -90, 180 -90, 180 -60, -180 -60")
    land = union([geometry.Intersection(south) for _, geometry in features(folder, "land")])
    solid = shelves.Union(land).Buffer(0.03, 1)
    for polygon in polygons(solid.Intersection(shelves.Buffer(0.3, 1)).Intersection(south)):
        filled = ogr.Geometry(ogr.wkbPolygon)
        filled.AddGeometry(polygon.GetGeometryRef(0))
        for hole in list(polygon)[1:]:
            if hole.Area() > 1:
                filled.AddGeometry(hole)
        yield "ice-shelf", "", filled.SimplifyPreserveTopology(0.02)


def sea_names(folder: Path) -> Iterator[Shape]:
    """From the largest down, so that a bay is found before its ocean."""
    seas = sorted(features(folder, "geography_marine_polys"), key=lambda one: -one[1].Area())
    for fields, geometry in seas:
        if name := fields["name"]:
            title = name.title() if name.isupper() else name.replace("ALbert", "Albert")
            yield "sea-name", title.removeprefix("The "), geometry.SimplifyPreserveTopology(0.05)


def main(folder: Path) -> None:
    ogr.UseExceptions()
    shapes = [
        *((kind, "", polygon_of(ring)) for kind, ring in BRACKISH_SEAS.items()),
        *ice_shelves(folder),
        *ice_caps(folder),
        *lakes(folder),
        *sea_names(folder),
    ]
    kinds, names, parts = zip(
        *((kind, name, part) for kind, name, geometry in shapes for part in polygons(geometry))
    )
    rings = [np.array(ring.GetPoints())[:, :2] for part in parts for ring in part]
    steps = np.rint(np.concatenate(rings) * STEPS_PER_DEGREE)
    np.savez_compressed(
        TARGET,
        kind=kinds,
        name=names,
        ring_counts=np.array([part.GetGeometryCount() for part in parts], "<i4"),
        ring_sizes=np.array([len(ring) for ring in rings], "<i4"),
        moves=np.diff(steps, axis=0, prepend=0).T.astype("<i4"),
    )
    print(f"{len(parts)} polygons, {len(steps)} vertices, {TARGET.stat().st_size} bytes")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
