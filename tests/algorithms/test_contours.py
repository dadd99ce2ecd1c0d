import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import QgsDistanceArea, QgsGeometry
from support import DATA, read_csv
from support.maps import DROITWICH
from support.qgis import layer, points, refusal, run

WITH_TABLE = {"DISTANCES": "TEMPORARY_OUTPUT"}


def area_km2(geometry):
    measure = QgsDistanceArea()
    measure.setEllipsoid("EPSG:7030")
    return measure.measureArea(geometry) / 1e6


@pytest.mark.parametrize("khz", [100, 1000, 20_000])
def test_uniform_ground_gives_the_curves_distances(khz):
    distances = [0.3, 2, 15, 120, 700][: 4 if khz > 1000 else 5]
    curve = run("curves", FREQUENCIES_KHZ=str(khz), DISTANCES_KM=";".join(map(str, distances)))
    levels = ";".join(map(str, curve.column("e_dbuvm")))
    options = {"FREQUENCY_KHZ": khz, "LEVELS_DBUVM": levels, "RADIALS": 4, "USE_COASTLINE": False}
    outcome = run("contours", TRANSMITTERS=points(DROITWICH), **options, **WITH_TABLE)
    assert outcome.column("azimuth", "DISTANCES")[:4] == [0, 90, 180, 270]
    assert outcome.column("dist_km", "DISTANCES") == pytest.approx(
        np.repeat(distances[::-1], 4), rel=0.001
    )
    for row, km in zip(outcome.rows(), distances[::-1]):
        assert (row["area_km2"], area_km2(row["geometry"])) == pytest.approx(
            [np.pi * km**2] * 2, rel=0.004
        )


def test_grwaves_level_lies_at_grwaves_distance():
    rows = read_csv(DATA / "grwave_ground_level.csv")
    level = next(
        r["e_dbuvm"]
        for r in rows
        if (r["freq_khz"], r["eps"], r["dist_km"]) == ("1000.0", "22", "100")
    )
    outcome = run(
        "contours", TRANSMITTERS=points((20, 50)), LEVELS_DBUVM=level, RADIALS=1, **WITH_TABLE
    )
    assert outcome.column("dist_km", "DISTANCES") == pytest.approx([100], rel=0.005)


def test_an_area_served_again_over_the_sea():
    sea = layer("Polygon", ("POLYGON((20.4 -3, 30 -3, 30 3, 20.4 3, 20.4 -3))", {"ground": "sea"}))
    options = {
        "TRANSMITTERS": points((20, 0)),
        "FREQUENCY_KHZ": 3000,
        "GROUND_POLYGONS": sea,
        "USE_COASTLINE": False,
    }
    outcome = run("contours", LEVELS_DBUVM="42", RADIALS=4, **options, **WITH_TABLE)
    north, east = outcome.column("dist_km", "DISTANCES")[:2]
    assert east == pytest.approx(north)
    (area,) = outcome.column("geometry")
    assert len(area.asGeometryCollection()) == 2
    assert area.contains(QgsGeometry.fromWkt("POINT(20.7 0)"))
    assert not area.contains(QgsGeometry.fromWkt("POINT(20.38 0)"))


@pytest.mark.parametrize("place", [DROITWICH, (179.0, 66.5), (-40.0, 82.5), (0.0, -88.5)])
def test_valid_polygons_hold_the_places_that_are_served(place):
    options = {"TRANSMITTERS": points(place), "FREQUENCY_KHZ": 700, "POWER_KW": 100}
    outcome = run("contours", LEVELS_DBUVM="60;35", **options)
    rng = np.random.default_rng(2)
    ends = [
        Geodesic.WGS84.Direct(*place[::-1], *rng.uniform([0, 1e4], [360, 9e5])) for _ in range(400)
    ]
    receivers = [(end["lon2"], end["lat2"]) for end in ends]
    fields = np.array(
        run("pointtopoint", RECEIVERS=points(*receivers), **options).column("e_dbuvm")
    )
    assert outcome.column("level_db") == [35, 60]
    for row in outcome.rows():
        area = row["geometry"]
        assert area.isGeosValid()
        assert -180 <= area.boundingBox().xMinimum() < area.boundingBox().xMaximum() <= 180
        inside = [area.contains(QgsGeometry.fromWkt(f"POINT({x} {y})")) for x, y in receivers]
        wrong = (inside != (fields >= row["level_db"])) & (np.abs(fields - row["level_db"]) > 1)
        assert wrong.sum() <= 2


def test_levels_that_are_never_crossed_say_so():
    options = {"TRANSMITTERS": points((20, 50)), "RADIALS": 1, "RADIUS_KM": 50}
    outcome = run("contours", LEVELS_DBUVM="0;190", **options, **WITH_TABLE)
    low, high = outcome.rows("DISTANCES")
    assert (low["dist_km"], high["dist_km"]) == (None, None)
    assert "still above" in low["warning"]
    assert "below 190" in high["warning"]
    assert "Level 500 dB(µV/m)" in refusal("contours", LEVELS_DBUVM="500", **options)


def test_a_hemisphere_of_service_holds_its_transmitter():
    (row,) = run(
        "contours", TRANSMITTERS=points((146.9, -38.5)), MODEL=5, POWER_KW=100, LEVELS_DBUVM="40"
    ).rows()
    assert row["geometry"].contains(QgsGeometry.fromWkt("POINT(146.9 -38.5)"))
