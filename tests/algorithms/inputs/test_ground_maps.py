"""The Ground map block. Lengths follow from the shapes: a degree of the equator is 111.319 km."""

import json

import numpy as np
import pytest
from support import SAMPLES, shared
from support.maps import write_raster
from support.qgis import layer, line, points, refusal, run

DEGREE_KM = 111.319491


def sections(*vertices, **options):
    outcome = run("groundalongpath", INPUT=layer("LineString", line(*vertices)), **options)
    return [(row["ground"], round(row["dist_km"] / DEGREE_KM, 2)) for row in outcome.rows()]


def box(west, east, half=1):
    return (
        f"POLYGON(({west} {-half}, {east} {-half}, {east} {half}, {west} {half}, {west} {-half}))"
    )


def test_the_world_map_finds_the_thesiss_coasts():
    path = layer("LineString", line((2.3522, 48.8566), (0.071, 51.4965)))
    cut = run("groundalongpath", INPUT=path, GROUND=3)
    assert cut.column("ground")[:3] == ["good-land", "sea", "good-land"]
    # The thesis found them by eye, at 152 and 255 km.
    assert cut.column("start_km")[1:3] == pytest.approx([152, 255], abs=4)
    assert cut["WEIGHTED_CONDUCTIVITY"] == pytest.approx(0.03)
    assert "from the default ground (good-land)" in cut.log

    radio = {"FREQUENCY_KHZ": 5000, "POWER_KW": 10, "GROUND": 3}
    ends = {"TRANSMITTERS": points((2.3522, 48.8566)), "RECEIVERS": points((0.071, 51.4965))}
    fields = [
        run("mixedpath", INPUT=source, **radio)["FIELD_DBUVM"] for source in (cut.layer(), path)
    ]
    assert fields == pytest.approx(
        [run("pointtopoint", **ends, **radio)["FIELD_DBUVM"]] * 2, abs=1e-3
    )


@pytest.mark.parametrize(
    "ends", [((178, 67), (-178, 67)), ((0, -88), (180, -88)), ((-179.95, 66), (179.95, 68))]
)
def test_the_world_map_has_no_false_sea_at_180_or_the_pole(ends):
    assert [ground for ground, _ in sections(*ends)] in (["land"], ["ice-10c"])


def test_a_transmitter_in_the_sea_carries_a_warning():
    places = {"TRANSMITTERS": points((-20, 40)), "RECEIVERS": points((-21, 40))}
    (row,) = run("pointtopoint", **places).rows()
    assert row["ground"] == "sea"
    assert "in the sea" in row["warning"]
    assert run("pointtopoint", USE_COASTLINE=False, **places).column("ground") == ["land"]


def test_polygons_then_raster_then_coast_then_default(tmp_path):
    # The equator meets the coast of Gabon at 9.3° E.
    metres = 1000 * DEGREE_KM
    polygons = layer(
        "Polygon", (box(6 * metres, 7 * metres, metres), {"ground": "ice-1c"}), crs="EPSG:3857"
    )
    raster = write_raster(
        tmp_path / "a.tif", [[[10, 10, -1]], [[30, 30, 30]]], 6, 0.5, 1, no_data=-1
    )
    found = sections(
        (5, 0), (12, 0), GROUND_POLYGONS=polygons, GROUND_RASTER=raster, CONDUCTIVITY_UNIT=1
    )
    assert found[:3] == [("sea", 1), ("ice-1c", 1), ("wet-ground", 1)]
    assert (found[3][0], found[-1][0]) == ("sea", "land")


def test_the_itu_atlas_needs_no_field_chosen(tmp_path):
    square = {"type": "Polygon", "coordinates": [[[20, -1], [21, -1], [21, 1], [20, 1], [20, -1]]]}
    feature = {"type": "Feature", "properties": {"gnd_cond": 10}, "geometry": square}
    (tmp_path / "gc_mf.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [feature]})
    )
    assert sections((20.5, 0), (22, 0), GROUND_POLYGONS=str(tmp_path / "gc_mf.geojson")) == [
        ("wet-ground", 0.5),
        ("land", 1),
    ]


def test_bad_polygons_are_reported_and_the_rest_are_used():
    polygons = layer(
        "Polygon", (box(20, 21), {"g": "mud"}), (None, {"g": "sea"}), (box(21, 22), {"g": "sea"})
    )
    path = layer("LineString", line((20, 0), (22, 0)))
    outcome = run("mixedpath", INPUT=path, GROUND_POLYGONS=polygons, GROUND_FIELD="g")
    assert outcome.column("ground") == ["land;sea"]
    assert "Ground polygon 1 is skipped. Ground 'mud'" in outcome.log
    assert "Ground polygon 2 is skipped" in outcome.log
    assert "no field named ground" in refusal(
        "groundalongpath", INPUT=path, GROUND_POLYGONS=polygons
    )
    assert "no field 'h'" in refusal(
        "mixedpath", INPUT=path, GROUND_POLYGONS=polygons, GROUND_FIELD="h"
    )


def test_polygons_around_a_pole():
    cap = layer("Polygon", (box(-1e5, 1e5, 1e5), {"ground": "ice-10c"}), crs="EPSG:3995")
    found = sections((0, 88), (180, 88), GROUND_POLYGONS=cap)
    assert [ground for ground, _ in found] == ["sea", "ice-10c", "sea"]
    assert found[1][1] == pytest.approx(200 / 0.973 / DEGREE_KM, abs=0.01)


def test_rasters_in_other_systems(tmp_path):
    utm = write_raster(tmp_path / "utm.tif", [[0.01, 0.03]], 400_000, 50_000, 100_000, "EPSG:32634")
    assert sections((20.5, 0), (21.5, 0), GROUND_RASTER=utm) == [
        ("wet-ground", 0.5),
        ("good-land", 0.5),
    ]
    pacific = write_raster(tmp_path / "360.tif", [[0.01, 0.03]], 179, 0.5, 1)
    assert sections((179.5, 0), (-179.5, 0), GROUND_RASTER=pacific) == [
        ("wet-ground", 0.5),
        ("good-land", 0.5),
    ]


def test_bad_rasters(tmp_path):
    path = layer("LineString", line((20, 0), (21, 0)))
    millisiemens = write_raster(tmp_path / "a.tif", np.full((2, 2), 30), 20, 1, 1)
    assert "mS/m" in refusal("groundalongpath", INPUT=path, GROUND_RASTER=millisiemens)
    elsewhere = write_raster(tmp_path / "b.tif", np.full((2, 2), 0.01), 50, 1, 1)
    assert (
        "No ground came from the raster"
        in run("groundalongpath", INPUT=path, GROUND_RASTER=elsewhere).log
    )


def test_a_published_world_raster():
    found = sections(
        (-45, 58), (-42, 72), GROUND_RASTER=str(shared("public/ground/world_vlf_ground.tif"))
    )
    assert (found[0][0], found[-1][0]) == ("4/81", "1e-05/5")


def test_imported_stations_feed_a_prediction(tmp_path):
    (tmp_path / "list.csv").write_text(
        "Name;Lat;Lon;kHz;kW\nA;50,0;20,0;1000;10\nB;50;20;5;1\n", "utf-16"
    )
    stations = run("importstations", INPUT=str(tmp_path / "list.csv"), SKIPPED="TEMPORARY_OUTPUT")
    assert stations.column("line", "SKIPPED") == [3]
    arguments = {"TRANSMITTERS": stations.layer(), "RECEIVERS": points((21, 50))}
    plain, strong = (
        run("pointtopoint", POWER_KW=1, **arguments),
        run("pointtopoint", **arguments),
    )
    assert strong["FIELD_DBUVM"] - plain["FIELD_DBUVM"] == pytest.approx(10)
    assert "not used unless POWER_FIELD" in plain.log


def test_stations_from_a_spreadsheet(tmp_path):
    from osgeo import gdal

    (tmp_path / "list.csv").write_text("name,lat,lon,kHz,kW\nA,50.5,20,1000,1.5\n")
    gdal.VectorTranslate(str(tmp_path / "list.xlsx"), str(tmp_path / "list.csv"), format="XLSX")
    assert run("importstations", INPUT=str(tmp_path / "list.xlsx")).column("power_kw") == [1.5]
    assert "No header" in refusal("importstations", INPUT=str(SAMPLES / "places.geojson"))


def test_a_raster_in_millisiemens_carries_a_warning(tmp_path):
    raster = write_raster(tmp_path / "a.tif", np.full((2, 2), 3), 20.5, 1, 1)
    outcome = run(
        "pointtopoint",
        TRANSMITTERS=points((20, 0)),
        RECEIVERS=points((21, 0)),
        GROUND_RASTER=raster,
    )
    assert "mS/m" in outcome.column("warning")[0]


def test_a_field_that_is_in_neither_layer_is_refused():
    path = layer("LineString", (line((20, 0), (22, 0)), {"ground": "sea"}))
    polygons = layer("Polygon", (box(21, 22), {"ground": "land"}))
    assert "no field 'typo'" in refusal(
        "mixedpath", INPUT=path, GROUND_POLYGONS=polygons, GROUND_FIELD="typo"
    )
