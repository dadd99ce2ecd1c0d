"""Fields are GRWAVE's, from tests/data/grwave_ground_level.csv; places are geographiclib's."""

import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import QgsCoordinateReferenceSystem
from support import DATA, read_csv
from support.qgis import cancelling_log, layer, points, refusal, run

GRWAVE = {
    (float(r["freq_khz"]), float(r["dist_km"])): float(r["e_dbuvm"])
    for r in read_csv(DATA / "grwave_ground_level.csv")
    if (r["sigma"], r["eps"]) == ("0.003", "22")
}
HOME = (20.0, 50.0)


def away(azimuth, km, start=HOME):
    end = Geodesic.WGS84.Direct(start[1], start[0], azimuth, 1000 * km)
    return end["lon2"], end["lat2"]


def inputs(**changes):
    return {"TRANSMITTERS": points(HOME), "RECEIVERS": points(away(90, 100)), **changes}


def test_defaults_give_p368s_field():
    outcome = run("pointtopoint", **inputs())
    (row,) = outcome.rows()
    assert row["e_dbuvm"] == outcome["FIELD_DBUVM"] == pytest.approx(GRWAVE[1000, 100], abs=0.1)
    assert row["e_mvm"] == pytest.approx(10 ** (row["e_dbuvm"] / 20) / 1000)
    assert (row["dist_km"], row["azimuth"]) == pytest.approx((100, 90))
    assert [row[k] for k in ("tx_id", "rx_id", "ground", "model", "warning")] == [
        1,
        1,
        "land",
        0,
        "",
    ]
    assert all(len(name) <= 10 for name in row)


def test_fields_override_constants_except_where_empty():
    transmitters = points(
        (*HOME, {"name": "A", "khz": "500", "kw": 100.0, "pattern": "0;6;20;3"}),
        (*HOME, {"name": "B"}),
    )
    fields = {"NAME_FIELD": "name", "FREQUENCY_FIELD": "khz", "POWER_FIELD": "kw"}
    outcome = run(
        "pointtopoint",
        **inputs(TRANSMITTERS=transmitters),
        PATTERN_FIELD="pattern",
        POWER_KW=10,
        **fields,
    )
    assert outcome.column("tx_id") == ["A", "B"]
    expected = [GRWAVE[500, 100] + 20 - 6, GRWAVE[1000, 100] + 10]
    assert outcome.column("e_dbuvm") == pytest.approx(expected, abs=0.1)


def test_the_crs_does_not_change_the_distance():
    # One degree along the equator, in Web Mercator.
    outcome = run(
        "pointtopoint",
        TRANSMITTERS=points((0, 0)),
        RECEIVERS=points((111319.4908, 0), crs="EPSG:3857"),
    )
    assert outcome.column("dist_km") == pytest.approx([111.3194908])


@pytest.mark.parametrize(
    ("start", "azimuth", "shift"), [((179.7, 10), 90, 0), ((30, 89.6), 0, 0), ((114, 22), 45, -360)]
)
def test_paths_cross_180_and_the_poles(start, azimuth, shift):
    transmitters = points((start[0] + shift, start[1]))
    (row,) = run(
        "pointtopoint", TRANSMITTERS=transmitters, RECEIVERS=points(away(azimuth, 100, start))
    ).rows()
    assert row["dist_km"] == pytest.approx(100)
    assert row["geometry"].length() < (200 if start[1] > 89 else 2)


def test_bad_features_are_named_and_the_rest_go_on():
    transmitters = points((*HOME, {"khz": 0.693}), (*HOME, {"khz": 693.0}))
    receivers = layer("Point", None, "POINT EMPTY", "POINT(20 50)", "POINT(20 95)", "POINT(21 50)")
    outcome = run(
        "pointtopoint", TRANSMITTERS=transmitters, RECEIVERS=receivers, FREQUENCY_FIELD="khz"
    )
    assert [(row["tx_id"], row["rx_id"]) for row in outcome.rows()] == [(2, 5)]
    for expected in (
        "Transmitter 1 is skipped. Frequency 0.693 kHz",
        "Receiver 1 is skipped. Its geometry is NULL",
        "Receiver 2 is skipped. Its geometry is empty",
        "to receiver 3 is skipped. Distance 0 km",
        "Receiver 4 is skipped. Latitude 95",
    ):
        assert expected in outcome.log


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"FREQUENCY_KHZ": "0.693"}, "in MHz, enter 693"),
        ({"FREQUENCY_KHZ": 693_000}, "in Hz, enter 693"),
        ({"FREQUENCY_KHZ": "693 kHz"}, "'693 kHz' is not a number"),
        ({"CONDUCTIVITY": "0,003"}, "decimal point"),
        ({"CONDUCTIVITY": 30}, "mS/m"),
        ({"GROUND": "sea"}, "1 sea"),
        ({"POWER_FIELD": "watts"}, "no field 'watts'"),
    ],
)
def test_bad_parameters(changes, expected):
    assert expected in refusal("pointtopoint", **inputs(**changes))


def test_a_doubtful_conductivity_carries_a_warning():
    outcome = run("pointtopoint", **inputs(CONDUCTIVITY=3))
    assert "mS/m" in outcome.log
    assert "mS/m" in outcome.column("warning")[0]


def test_bad_layers():
    nowhere = points(HOME)
    nowhere.setCrs(QgsCoordinateReferenceSystem())
    assert "has no CRS" in refusal("pointtopoint", **inputs(RECEIVERS=nowhere))
    assert "is empty" in refusal("pointtopoint", **inputs(TRANSMITTERS=points()))
    assert "receiver is on the transmitter" in refusal(
        "pointtopoint", **inputs(RECEIVERS=points(HOME))
    )


def test_too_many_pairs_are_refused():
    many = points(*[HOME] * 500)
    assert "250000 paths; the limit is 200000" in refusal(
        "pointtopoint", TRANSMITTERS=many, RECEIVERS=many
    )


def test_cancelling_writes_nothing(tmp_path):
    receivers = points(away(0, 10), away(0, 20))
    arguments = inputs(RECEIVERS=receivers, OUTPUT=str(tmp_path / "out.gpkg"))
    assert "Cancelled" in refusal("pointtopoint", feedback=cancelling_log(), **arguments)
    assert not list(tmp_path.iterdir())


def test_a_name_is_no_formula_in_a_csv(tmp_path):
    transmitters = points((*HOME, {"name": "=1+1"}))
    run(
        "pointtopoint",
        **inputs(TRANSMITTERS=transmitters),
        NAME_FIELD="name",
        OUTPUT=str(tmp_path / "a.csv"),
    )
    assert read_csv(tmp_path / "a.csv")[0]["tx_id"] == "'=1+1"
