"""Maps of many transmitters, against pointtopoint from every one of them to sampled cells."""

import json

import numpy as np
import pytest
from groundwave.core.earth import geodesy
from scipy import ndimage
from support import shared
from support.maps import DROITWICH, Raster, write_raster
from support.qgis import points, run

FIELDS = {"FREQUENCY_FIELD": "freq_khz", "POWER_FIELD": "power_kw", "PATTERN_FIELD": "pattern"}
MAPS = ("OUTPUT", "SERVER", "SIR", "ASF")


def station(lon, lat, khz, kw, pattern=""):
    return lon, lat, {"freq_khz": khz, "power_kw": kw, "pattern": pattern}


def scattered(count, centre, degrees, channels):
    """Stations of 10 W to 100 kW, every third with a pattern."""
    rng = np.random.default_rng(count)
    places = centre + rng.uniform(-degrees, degrees, (count, 2))
    return [
        station(
            (lon + 180) % 360 - 180,
            lat,
            channels[number % len(channels)],
            10 ** rng.uniform(-2, 2),
            "" if number % 3 else "0;6;25;3;12",
        )
        for number, (lon, lat) in enumerate(places.tolist())
    ]


def draw(folder, stations, **options):
    outputs = {name: str(folder / f"{name}.tif") for name in MAPS}
    outcome = run("coverage", TRANSMITTERS=points(*stations), **FIELDS, **outputs, **options)
    return {name: Raster(path) for name, path in outputs.items()}, outcome.log


def errors(folder, stations, grid, options, count):
    """At random cells: the errors of the maps, and how far the mapped server is from the best."""
    maps, _ = draw(folder, stations, **grid, **options)
    cells = maps["OUTPUT"].random_cells(count)
    receivers = points(*map(tuple, maps["OUTPUT"].centres(*cells)))
    paths = run(
        "pointtopoint", TRANSMITTERS=points(*stations), RECEIVERS=receivers, **FIELDS, **options
    )
    field, asf, km = (
        np.reshape(paths.column(name), (len(stations), -1))
        for name in ("e_dbuvm", "asf_us", "dist_km")
    )
    assert km.min(axis=0).max() < grid["RADIUS_KM"] * 1.001
    server, each = maps["SERVER"].values[cells].astype(int) - 1, np.arange(count)
    khz = np.array([one[2]["freq_khz"] for one in stations])
    others = (khz[:, None] == khz[server]) & (np.arange(khz.size)[:, None] != server)
    noise = np.where(others.any(axis=0), (10 ** (field / 10)).sum(axis=0, where=others), np.nan)
    sir = field[server, each] - 10 * np.log10(noise)
    assert (np.isnan(sir) == np.isnan(maps["SIR"].values[cells])).all()
    return {
        "field": np.abs(maps["OUTPUT"].values[cells] - field.max(axis=0)),
        "server": field.max(axis=0) - field[server, each],
        "sir": np.nan_to_num(np.abs(maps["SIR"].values[cells] - sir)),
        "degrees": np.abs(maps["ASF"].values[cells] - asf[server, each]) * khz[server] * 0.36,
        "beyond": km[server, each] > grid["RADIUS_KM"],
    }


WINTER = {"SEASON": 1, "JANUARY_TEMP_C": -16}
NETWORKS = {
    "LF, far beyond the radius": (scattered(6, (5, 57), 6, [100, 200]), 150, 4, None, {}),
    "HF among islands": (scattered(8, (25, 37.5), 1.5, [5000, 13_000]), 60, 0.5, None, {}),
    "across 180°": (scattered(8, (180, -17), 2, [600, 1500]), 100, 2, None, {}),
    "across 180°, in degrees": (scattered(4, (180, 66), 2, [600]), 100, 4, "EPSG:4326", {}),
    "a national grid": (scattered(9, (-3, 54), 2, [700, 1400, 900]), 60, 1, "EPSG:27700", {}),
    "winter": (scattered(5, (11, 56), 1.5, [700]), 60, 1, None, WINTER),
    "summer": (scattered(5, (11, 56), 1.5, [700]), 60, 1, None, {**WINTER, "SEASON": 2}),
    "many on one channel": (scattered(30, (20, 50), 3, [1000]), 30, 2, None, {}),
}


@pytest.mark.parametrize("name", NETWORKS)
def test_every_map_is_that_of_the_strongest_of_all(tmp_path, name):
    stations, radius_km, cell_km, crs, options = NETWORKS[name]
    grid = {"RADIUS_KM": radius_km, "CELL_SIZE_KM": cell_km, "TARGET_CRS": crs}
    found = errors(tmp_path, stations, grid, options, 80)
    assert found["beyond"].any()
    # The rest are beside a coast, where the field changes within a cell.
    for kind, most in (("field", 0.1), ("server", 0.01), ("sir", 0.2), ("degrees", 1)):
        assert np.percentile(found[kind], 90) < most, kind


@pytest.mark.parametrize("options", [{}, WINTER])
def test_stations_on_one_mast_each_serve_where_they_are_strongest(tmp_path, options):
    """The high frequency wins nearby and at sea, the low one inland, and the beam to the east."""
    mast = (-3.7, 50.25)
    stations = [
        station(*mast, 1500, 20),
        station(*mast, 550, 2),
        station(*mast, 1400, 30, "30;0;30;30"),
        station(*mast, 1600, 5),
    ]
    found = errors(tmp_path, stations, {"RADIUS_KM": 120, "CELL_SIZE_KM": 1}, options, 300)
    assert np.percentile(found["server"], 99) < 0.01
    servers = set(np.unique(Raster(str(tmp_path / "SERVER.tif")).values).tolist())
    assert servers >= {1, 2, 3}
    assert 4 not in servers


def test_a_network_on_a_continuous_ground_raster(tmp_path):
    sigma = 10 ** ndimage.gaussian_filter(np.random.default_rng(1).normal(-2.5, 8, (80, 80)), 4)
    options = {"GROUND_RASTER": write_raster(tmp_path / "g.tif", sigma.clip(0, 0.1), 18, 52, 0.05)}
    stations = scattered(4, (20, 50), 0.8, [800])
    found = errors(tmp_path, stations, {"RADIUS_KM": 30, "CELL_SIZE_KM": 1}, options, 30)
    assert max(found[kind].max() for kind in ("field", "server", "sir")) < 0.5


def test_a_river_narrower_than_the_coarse_mesh_can_change_the_server(tmp_path):
    # The far station's field recovers over this salt river, which is 1 km wide and 150 km from it.
    ring = [[22.0, 50.0], [22.06, 50.0], [22.06, 50.009], [22.0, 50.009], [22.0, 50.0]]
    feature = {
        "type": "Feature",
        "properties": {"ground": "sea"},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }
    (tmp_path / "river.geojson").write_text(json.dumps(feature))
    options = {"GROUND_POLYGONS": str(tmp_path / "river.geojson")}
    stations = [station(20, 50.01, 3000, 100), station(22.05, 50.05, 100, 5e-7)]
    maps, _ = draw(tmp_path, stations, RADIUS_KM=10, CELL_SIZE_KM=0.1, **options)
    places = [(22.055, 50.0045), (22.055, 50.015)]
    paths = run(
        "pointtopoint",
        TRANSMITTERS=points(*stations),
        RECEIVERS=points(*places),
        **FIELDS,
        **options,
    )
    fields = np.reshape(paths.column("e_dbuvm"), (2, 2))
    assert fields.argmax(axis=0).tolist() == [0, 1]
    assert [maps["SERVER"].at(*place) for place in places] == [1, 2]
    assert maps["OUTPUT"].at(*places[0]) == pytest.approx(fields[0, 0], abs=0.2)


@pytest.mark.parametrize("season", [1, 2])
def test_contours_take_the_season_as_a_path_does(season):
    site, options = points((11.5, 55.5)), {**WINTER, "SEASON": season, "FREQUENCY_KHZ": 700}
    outcome = run(
        "contours",
        TRANSMITTERS=site,
        LEVELS_DBUVM="95;60;45",
        RADIALS=8,
        DISTANCES="TEMPORARY_OUTPUT",
        **options,
    )
    rows = outcome.rows("DISTANCES")
    ends = [geodesy.forward(np.array([11.5, 55.5]), r["azimuth"], r["dist_km"]) for r in rows]
    paths = run("pointtopoint", TRANSMITTERS=site, RECEIVERS=points(*map(tuple, ends)), **options)
    assert paths.column("e_dbuvm") == pytest.approx([r["level_db"] for r in rows], abs=0.2)


def test_ofcoms_list_is_served_from_start_point_in_the_west_of_ireland(tmp_path):
    stations = run("importstations", INPUT=str(shared("public/transmitters/TxParamsAM.csv")))
    outputs = {name: str(tmp_path / f"{name}.tif") for name in MAPS[:2]}
    run("coverage", TRANSMITTERS=stations.layer(), CELL_SIZE_KM=2, **FIELDS, **outputs)
    field, server = (Raster(path).at(-8.63, 52.66) for path in outputs.values())
    assert field == pytest.approx(39.8, abs=0.2)  # By pointtopoint.
    assert stations.layer().getFeature(int(server))["site"].upper() == "START POINT"


def test_warnings_are_for_the_distances_at_which_a_station_serves(tmp_path):
    stations = [station(0, -40, 100, 500), station(15, -40, 100, 1e-6)]
    _, log = draw(tmp_path, stations, RADIUS_KM=100, CELL_SIZE_KM=5)
    (line,) = (line for line in log.splitlines() if "sky wave" in line)
    assert "transmitter 1" in line
    assert "transmitter 2" not in line


def test_a_tie_goes_to_the_earlier_transmitter(tmp_path):
    maps, _ = draw(tmp_path, [station(*DROITWICH, 700, 1)] * 3, RADIUS_KM=150, CELL_SIZE_KM=3)
    on_map = ~np.isnan(maps["OUTPUT"].values)
    assert set(maps["SERVER"].values[on_map]) == {1}
    assert maps["SIR"].values[on_map] == pytest.approx(-10 * np.log10(2), abs=0.01)
