"""A damaged file is refused. Each is a healthy one of 600 points or 300 × 300 cells, then spoilt."""

import sqlite3
import struct
import zipfile
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from support.maps import system, write_raster
from support.qgis import layer, line, points, refusal, run

COUNT, PAGE = 600, 4096
DRIVERS = {
    "shp": "ESRI Shapefile",
    "gpkg": "GPKG",
    "sqlite": "SQLite",
    "geojson": "GeoJSON",
    "geojsonl": "GeoJSONSeq",
    "fgb": "FlatGeobuf",
    "gml": "GML",
    "tab": "MapInfo File",
    "gpx": "GPX",
    "kml": "KML",
}


def places(folder, suffix, *options):
    path = folder / f"a.{suffix}"
    dataset = ogr.GetDriverByName(DRIVERS[suffix]).CreateDataSource(str(path))
    own = dataset.CreateLayer("a", system("EPSG:4326"), ogr.wkbPoint, list(options))
    own.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    own.StartTransaction()
    for number in range(COUNT):
        feature = ogr.Feature(own.GetLayerDefn())
        feature["name"] = f"place number {number}"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({20 + number / 1000} 51)"))
        own.CreateFeature(feature)
    own.CommitTransaction()
    return path


def cut(path, share):
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])


def zero(path, start):
    content = path.read_bytes()
    path.write_bytes(content[:start] + bytes(PAGE) + content[start + PAGE :])


def case(receivers):
    return {"TRANSMITTERS": points((20, 50.9)), "RECEIVERS": receivers, "USE_COASTLINE": False}


def count(receivers):
    return len(run("pointtopoint", **case(receivers)).rows())


def said_of(path):
    return refusal("pointtopoint", **case(str(path)))


@pytest.mark.parametrize("suffix", DRIVERS)
def test_a_healthy_file_is_read_whole(tmp_path, suffix):
    assert count(str(places(tmp_path, suffix))) == COUNT


@pytest.mark.parametrize("share", [0.1, 0.6, 0.99])
@pytest.mark.parametrize(
    "part", sorted([*DRIVERS.keys() - {"tab"}, "shp.dbf", "shp.shx", "tab.dat"])
)
def test_a_file_that_is_cut_short(tmp_path, part, share):
    path = places(tmp_path, part.split(".")[0])
    cut(tmp_path / f"a.{part.split('.')[-1]}", share)
    assert "damaged" in said_of(path)


@pytest.mark.parametrize("share", [0, 0.0002, 0.001])
def test_a_table_that_is_cut_in_its_header(tmp_path, share):
    path = places(tmp_path, "shp")
    cut(path.with_suffix(".dbf"), share)
    assert "a.dbf is cut short" in said_of(path)


def test_a_flatgeobuf_that_ends_between_two_features(tmp_path):
    path = places(tmp_path, "fgb", "SPATIAL_INDEX=NO")
    content, end = path.read_bytes(), 8
    for _ in range(301):  # The header and each feature begin with their length.
        end += 4 + struct.unpack_from("<I", content, end)[0]
    path.write_bytes(content[:end])
    assert "before the last of its 600 features" in said_of(path)


@pytest.mark.parametrize("part", ["shp", "dbf"])
def test_a_zeroed_block_of_a_shapefile(tmp_path, part):
    path = places(tmp_path, "shp")
    zero(path.with_suffix(f".{part}"), PAGE)
    assert f"a.{part} has a block of zeros" in said_of(path)


@pytest.mark.parametrize("is_large", [False, True])
@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_zeroed_page_of_a_database(tmp_path, monkeypatch, suffix, is_large):
    if is_large:
        monkeypatch.setattr(
            "groundwave.algorithms.inputs.files.layer_damage._MOST_SEARCHED_BYTES", 0
        )
    path = places(tmp_path, suffix)
    zero(path, path.read_bytes().index(b"place number 300") // PAGE * PAGE)
    assert "is damaged" in said_of(path)


def test_a_damaged_shapefile_in_an_archive(tmp_path):
    cut(places(tmp_path, "shp").with_suffix(".dbf"), 0.5)
    with zipfile.ZipFile(tmp_path / "b.zip", "w") as archive:
        for file in tmp_path.glob("a.*"):
            archive.write(file, file.name)
    loaded = QgsProject.instance().addMapLayer(QgsVectorLayer(f"/vsizip/{tmp_path}/b.zip/a.shp"))
    assert "a.dbf is cut short" in said_of(loaded.id())
    QgsProject.instance().removeMapLayer(loaded)
    assert "a.dbf is cut short" in said_of(tmp_path / "b.zip")


def test_a_shapefile_with_no_table_says_so(tmp_path):
    path = places(tmp_path, "shp")
    path.with_suffix(".dbf").unlink()
    assert "no .dbf beside it" in run("pointtopoint", **case(str(path))).log


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "fgb"])
def test_filters_selections_and_limits_are_no_damage(tmp_path, suffix):
    path = str(places(tmp_path, suffix))
    assert count(f"{path}|subset=name LIKE 'place number 1_'") == 10
    assert count(QgsProcessingFeatureSourceDefinition(path, False, 7)) == 7
    loaded = QgsProject.instance().addMapLayer(QgsVectorLayer(path))
    loaded.selectByIds([3, 4, 5])
    assert count(QgsProcessingFeatureSourceDefinition(loaded.id(), True)) == 3
    QgsProject.instance().removeMapLayer(loaded)


def test_deleted_records_and_a_stale_count_are_no_damage(tmp_path):
    table = places(tmp_path, "shp").with_suffix(".dbf")
    content = bytearray(table.read_bytes())
    content[struct.unpack_from("<H", content, 8)[0]] = ord("*")
    table.write_bytes(content)
    assert count(str(tmp_path / "a.shp")) == COUNT - 1
    with closing(sqlite3.connect(places(tmp_path, "gpkg"))) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 700")
    assert count(str(tmp_path / "a.gpkg")) == COUNT


def raster(folder, suffix, options):
    values = np.random.default_rng(0).integers(1, 30, (300, 300))
    gdal.Translate(
        str(folder / f"a.{suffix}"),
        write_raster(folder / "b.tif", values, 20, 51, 0.002),
        options=options,
    )
    return folder / f"a.{suffix}"


@pytest.mark.parametrize("share", [0.0005, 0.5, 0.97])
@pytest.mark.parametrize(
    ("suffix", "options"),
    [
        ("tif", ""),
        ("tif", "-of COG"),
        ("tif", "-co TILED=YES -co COMPRESS=LZW"),
        ("bil", "-of EHdr"),
        ("dat", "-of ENVI"),
        ("asc", "-of AAIGrid"),
        ("nc", "-of netCDF"),
    ],
)
def test_a_raster_that_is_cut_short_beyond_the_path(tmp_path, suffix, options, share):
    path = raster(tmp_path, suffix, options)
    given = {"INPUT": layer("LineString", line((20.01, 50.99), (20.1, 50.99)))}
    cut(path, share)
    assert "damaged" in refusal("linkprofile", DEM=str(path), **given)
    assert "damaged" in refusal("groundalongpath", GROUND_RASTER=str(path), **given)


def test_a_bad_block_under_one_receiver_ends_the_run(tmp_path):
    path = raster(tmp_path, "tif", "-co COMPRESS=DEFLATE")
    zero(path, path.stat().st_size // 2)
    ends = [(20.1, 50.98), (20.1, 50.45)]
    paths = layer("LineString", *(line((20.01, 50.99), end) for end in ends))
    assert "damaged" in refusal("linkprofile", INPUT=paths, DEM=str(path))
