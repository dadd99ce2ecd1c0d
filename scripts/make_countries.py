"""Writes core/ground/maps/data/countries.npz from the world map of Debian 12's qgis-common (3.22.16).

    python scripts/make_countries.py /usr/share/qgis/resources/data/world_map.gpkg

The polygons are kept vertex for vertex, to a centimetre. Run it after make_world.py, whose salt
lakes go into the mask of salt water. It needs GDAL's Python bindings, as QGIS has them.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

FOLDER = Path(__file__).resolve().parents[1] / "core" / "ground" / "maps" / "data"
STEPS_PER_DEGREE = 10_000_000
MASK_CELLS_PER_DEGREE = 8


def countries(path: str) -> list[tuple[str, ogr.Geometry]]:
    """Return each polygon of each country, with the country's name."""
    dataset = ogr.Open(path)
    return [
        (feature.GetField("NAME") or "", part.Clone())
        for feature in dataset.GetLayerByName("countries")
        for part in ogr.ForceToMultiPolygon(feature.GetGeometryRef().Clone())
    ]


def salt_lakes() -> list[ogr.Geometry]:
    with np.load(FOLDER / "shapes.npz") as stored:
        vertices = stored["moves"].cumsum(axis=1).T / 1000
        rings = np.split(vertices, stored["ring_sizes"].cumsum()[:-1])
        outer = stored["ring_counts"].cumsum() - stored["ring_counts"]
        is_salt = np.isin(stored["kind"], ("salt-lake", "brine-lake"))
    texts = (", ".join(f"{x} {y}" for x, y in rings[index]) for index in outer[is_salt])
    return [ogr.CreateGeometryFromWkt(f"POLYGON(({text}))") for text in texts]


def touched_cells(geometries: list[ogr.Geometry]) -> np.ndarray:  # type: ignore[type-arg]
    """Return a world grid, from the north-west, that is true in each cell that a geometry touches."""
    columns, rows = 360 * MASK_CELLS_PER_DEGREE, 180 * MASK_CELLS_PER_DEGREE
    cell = 1 / MASK_CELLS_PER_DEGREE
    grid = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Byte)
    grid.SetGeoTransform((-180, cell, 0, 90, 0, -cell))
    source = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = source.CreateLayer("shapes")
    for geometry in geometries:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    gdal.RasterizeLayer(grid, [1], layer, burn_values=[1], options=["ALL_TOUCHED=TRUE"])
    return np.frombuffer(grid.ReadRaster(), np.uint8).reshape(rows, columns) > 0


def salt_water_mask(land: list[ogr.Geometry]) -> np.ndarray:  # type: ignore[type-arg]
    """Return a world grid that is true in each cell that holds any sea or salt lake."""
    together = ogr.Geometry(ogr.wkbMultiPolygon)
    for polygon in land:
        valid = polygon.Buffer(0)
        for part in ogr.ForceToMultiPolygon(valid):
            together.AddGeometry(part)
    dry = together.UnionCascaded()
    return ~touched_cells([dry]) | touched_cells([dry.Boundary(), *salt_lakes()])


def main(path: str) -> None:
    ogr.UseExceptions()
    names, parts = zip(*countries(path))
    rings = [np.array(ring.GetPoints())[:, :2] for part in parts for ring in part]
    steps = np.rint(np.concatenate(rings) * STEPS_PER_DEGREE).astype("<i4")
    np.savez_compressed(
        FOLDER / "countries.npz",
        kind=["antarctica" if name == "Antarctica" else "land" for name in names],
        name=names,
        ring_counts=np.array([part.GetGeometryCount() for part in parts], "<i4"),
        ring_sizes=np.array([len(ring) for ring in rings], "<i4"),
        # A move across the whole map overflows, and wraps back when the moves are added up.
        moves=np.diff(steps, axis=0, prepend=np.int32(0)).T.astype("<i4"),
        salt_water=np.packbits(salt_water_mask(list(parts)), axis=1),
    )
    print(f"{len(parts)} polygons, {len(steps)} vertices")


if __name__ == "__main__":
    main(sys.argv[1])
