"""Expected values are those of 47 CFR 73.150 to 73.160, of the FCC's record, and of the Handbook."""

import json
import math

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from support import DATA, SAMPLES, read_csv, shared
from support.maps import Raster
from support.qgis import layer, points, refusal, run

EXAMPLE = {
    "TOWERS": str(SAMPLES / "towers.csv"),
    "POWER_KW": 5,
    "RMS_MVM": 685,
    "AUGMENTATIONS": "110/40/1300; 240/50/52; 250/10/130",
}
SITE = {"LOCATION": "-99,41 [EPSG:4326]", "FREQUENCY_KHZ": 1000}
PERFECT = {"MODEL": 5, "USE_COASTLINE": False}
NAMES = ("ratio", "phase_deg", "space_deg", "orient_deg", "height_deg", "load_deg")


def towers(*rows, names=NAMES):
    return layer("None", *((None, dict(zip(names, map(float, row)))) for row in rows))


def away(azimuth, km):
    end = Geodesic.WGS84.Direct(41, -99, azimuth, 1000 * km)
    return end["lon2"], end["lat2"]


@pytest.fixture(scope="module")
def station(qgis_app, tmp_path_factory):
    path = str(tmp_path_factory.mktemp("array") / "station.gpkg")
    return run("antennapattern", **EXAMPLE, **SITE, STATION=path)["STATION"]


def test_the_rules_example():
    outcome = run("antennapattern", **EXAMPLE, ELEVATIONS_DEG="0;30;60", AZIMUTH_STEP_DEG=1)
    rows = {(row["azimuth"], row["elev_deg"]): row for row in outcome.rows()}
    errors = []
    for line in read_csv(DATA / "fcc_pattern_example.csv"):
        azimuth, elevation, *fields = map(float, line.values())
        ours = [rows[azimuth, elevation][name] for name in ("theo_mvm", "std_mvm", "aug_mvm")]
        errors += list(np.abs(np.subtract(ours, fields)))
    print(f"{len(errors)} values within {max(errors):.3f} mV/m")
    assert len(errors) == 36 and max(errors) < 0.02
    assert outcome["STANDARD_RMS"] == pytest.approx(719.63, abs=0.01)


def test_wflf_from_its_power_alone():
    record = json.loads(shared("public/antennas/wflf_night_array.json").read_text())
    table = towers(*record["towers"], names=record["columns"])
    outcome = run("antennapattern", TOWERS=table, POWER_KW=record["kw"])
    found = outcome["THEORETICAL_RMS"], outcome["STANDARD_RMS"]
    print("WFLF: {:.1f} and {:.1f} mV/m".format(*found))
    assert found == pytest.approx((1915, 2012), rel=0.001)


@pytest.mark.parametrize(("load", "expected"), [(0, (0.7698, 0.3458)), (20, (0.7364, 0.2960))])
def test_one_towers_vertical_pattern(load, expected):
    options = {"RMS_MVM": 1, "ELEVATIONS_DEG": "30;60;90", "AZIMUTH_STEP_DEG": 360}
    outcome = run("antennapattern", TOWERS=towers((1, 0, 0, 0, 120, load)), **options)
    assert outcome.column("theo_mvm") == pytest.approx([*expected, 0], abs=2e-4)


def test_the_station_goes_straight_into_paths_and_maps(station):
    receivers = points(away(105, 1), away(235, 1))
    fields = run("pointtopoint", TRANSMITTERS=station, RECEIVERS=receivers, **PERFECT)
    assert fields.column("e_mvm") == pytest.approx([1299.42, 39.0], rel=1e-3)
    assert fields.column("warning") == ["", ""]

    options = {"RADIUS_KM": 20, "CELL_SIZE_KM": 0.05, **PERFECT}
    raster = Raster(run("coverage", TRANSMITTERS=station, **options)["OUTPUT"])
    assert raster.at(*away(105, 10)) == pytest.approx(20 * math.log10(129_942), abs=0.1)
    distances = run(
        "contours", TRANSMITTERS=station, LEVELS_DBUVM="10 mV/m", DISTANCES="memory:", **PERFECT
    )
    assert distances.column("dist_km", "DISTANCES")[105] == pytest.approx(129.9, rel=0.002)


def test_the_sky_wave_takes_the_pattern_at_its_departure_angle(station):
    """At 331 km the rule's angle is 29.3°, where the array gives about 885 mV/m."""
    place = points(away(105, 331))
    (array,) = run("nightwave", TRANSMITTERS=station, RECEIVERS=place).rows()
    (plain,) = run("nightwave", **SITE, POWER_KW=1, RECEIVERS=place).rows()
    options = {"ELEVATIONS_DEG": str(array["elev_deg"]), "AZIMUTH_STEP_DEG": 105}
    toward = run("antennapattern", **EXAMPLE, **options).column("aug_mvm")[1]
    monopole = 300 * math.cos(math.radians(array["elev_deg"]))
    assert toward == pytest.approx(885, abs=10)
    assert array["sky_dbuvm"] - plain["sky_dbuvm"] == pytest.approx(
        20 * math.log10(toward / monopole), abs=0.001
    )


@pytest.mark.parametrize(("waves", "mvm"), [(0.01, 300), (0.25, 314), (0.5, 380), (0.625, 443)])
def test_a_masts_gain(waves, mvm):
    """The Handbook gives 300 and 314; the others are of the textbooks' 6.8 and 8.2 dBi."""
    options = {"POWER_KW": 1, "MAST_HEIGHT_M": 299.79 * waves, "RECEIVERS": points(away(0, 1))}
    assert run("pointtopoint", **SITE, **options, **PERFECT).column("e_mvm") == pytest.approx(
        [mvm], rel=0.004
    )


def test_a_mast_that_is_too_tall_is_warned_of():
    options = {"MAST_HEIGHT_M": 299.792458, "RECEIVERS": points(away(0, 10))}
    (row,) = run("pointtopoint", **SITE, **options).rows()
    assert "1.00 of a wavelength" in row["warning"] and math.isfinite(row["e_dbuvm"])
    assert "sets the gain" in refusal("pointtopoint", **SITE, **options, ANTENNA_GAIN_DBI=3)


def test_towers_that_are_cut_short_cost_their_station_only():
    whole = "kw=1 | rms=300 | towers=1/0/0/0/90; 1/90/90/0/90 |"
    sites = points(*((-99, 41 + n, {"towers": t}) for n, t in enumerate([whole, whole[:-15], "3"])))
    outcome = run("pointtopoint", TRANSMITTERS=sites, RECEIVERS=points((-98, 40)))
    assert outcome.column("tx_id") == [1, 3]
    assert "are cut short" in outcome.log


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"TOWERS": [(1, 0, 0, 0, 0)]}, "In tower 1: Tower height 0 degrees is outside"),
        ({"TOWERS": [(1, 0, 0, 0)]}, "lacks the column(s) height_deg"),
        ({"TOWERS": [(1, 0, 0, 0, 90), (1, 180, 0, 0, 90)]}, "tower 1 in rows 1, 2"),
        ({"TOWERS": [(0, 0, 0, 0, 90), (0, 180, 90, 0, 90)]}, "are zero, or cancel"),
        ({"AUGMENTATIONS": "110/40"}, "is not azimuth/span/field"),
        ({"ELEVATIONS_DEG": "95"}, "Elevation 95 degrees"),
    ],
)
def test_refusals(options, message):
    if "TOWERS" in options:
        options = {"TOWERS": towers(*options["TOWERS"])}
    assert message in refusal("antennapattern", **{**EXAMPLE, **options})


def test_an_rms_for_one_kilowatt_is_doubted():
    assert "is far from" in run("antennapattern", **{**EXAMPLE, "RMS_MVM": 306}).log


def test_an_augmentation_never_goes_under_the_theoretical_pattern():
    """47 CFR 73.152. At 105° the rule's example has a theoretical field of 1225 mV/m."""
    outcome = run("antennapattern", **{**EXAMPLE, "AUGMENTATIONS": "105/40/500"})
    row = next(row for row in outcome.rows() if row["azimuth"] == 105)
    assert row["aug_mvm"] == row["theo_mvm"] == pytest.approx(1225, abs=1)
    assert all(row["aug_mvm"] >= row["theo_mvm"] for row in outcome.rows())
