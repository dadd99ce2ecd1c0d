"""Paris to London at 5 MHz and 10 kW: GRWAVE gives 4.03 dB(µV/m) over 335.80 km."""

import shutil

import pytest
from qgis.core import QgsCoordinateReferenceSystem
from support import SAMPLES
from support.qgis import cancelling_log, layer, line, refusal, run

STOPS = [(2.3522, 48.8566), (1.3582, 50.0625), (0.6587, 50.8686), (0.071, 51.4965)]
RADIO = {"FREQUENCY_KHZ": 5000, "POWER_KW": 10}
GRWAVE_DBUVM = pytest.approx(4.03, abs=0.05)


def section(index, backwards=False, **values):
    ends = STOPS[index : index + 2]
    return line(*(ends[::-1] if backwards else ends)), values or {
        "g": ["good-land", "sea"][index % 2]
    }


def sections(*features):
    return layer("LineString", *features)


def test_the_sample_with_its_profile_and_report(tmp_path):
    outcome = run(
        "mixedpath",
        INPUT=str(SAMPLES / "paris_london.geojson"),
        PROFILE="TEMPORARY_OUTPUT",
        REPORT=str(tmp_path / "report.html"),
        **RADIO,
    )
    (row,) = outcome.rows()
    assert outcome["FIELD_DBUVM"] == row["e_dbuvm"] == GRWAVE_DBUVM
    assert row["dist_km"] == pytest.approx(335.80, abs=0.005)
    assert (row["ground"], row["sigma"], row["warning"]) == ("good-land;sea;good-land", None, "")

    profile = outcome.rows("PROFILE")
    at_sea = [point["e_dbuvm"] for point in profile if point["ground"] == "sea"]
    assert max(at_sea) > at_sea[0] + 5
    assert profile[-1]["e_dbuvm"] == row["e_dbuvm"]
    assert tuple(profile[-1]["geometry"].asPoint()) == pytest.approx(STOPS[-1])
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<td>sea</td>" in report
    assert "data:image/png" in report


def test_sections_backwards_and_out_of_order():
    outcome = run(
        "mixedpath",
        INPUT=sections(section(2), section(0), section(1, True)),
        GROUND_FIELD="g",
        **RADIO,
    )
    assert outcome["FIELD_DBUVM"] == GRWAVE_DBUVM
    assert outcome.column("azimuth")[0] > 270


def test_the_order_field_says_where_the_transmitter_is():
    features = [section(i, g=["good-land", "sea"][i % 2], n=str(10 - i)) for i in range(3)]
    outcome = run(
        "mixedpath", INPUT=sections(*features), GROUND_FIELD="g", ORDER_FIELD="n", **RADIO
    )
    assert outcome["FIELD_DBUVM"] == GRWAVE_DBUVM
    assert outcome.column("azimuth")[0] < 180


def test_multipart_and_3d_lines():
    def part(index):
        return "(" + ", ".join(f"{x} {y} 99" for x, y in STOPS[index : index + 2]) + ")"

    land, sea = f"MULTILINESTRING Z({part(2)}, {part(0)})", f"MULTILINESTRING Z({part(1)})"
    source = layer("MultiLineStringZ", (land, {"g": "0.03/40"}), (sea, {"g": "Sea"}))
    assert run("mixedpath", INPUT=source, GROUND_FIELD="g", **RADIO)["FIELD_DBUVM"] == GRWAVE_DBUVM


def test_conductivity_fields_and_their_unit():
    source = sections(*[section(i, ms=[30, 5000][i % 2]) for i in range(3)])
    arguments = {"INPUT": source, "CONDUCTIVITY_FIELD": "ms", **RADIO}
    assert run("mixedpath", CONDUCTIVITY_UNIT=1, **arguments)["FIELD_DBUVM"] == GRWAVE_DBUVM
    assert "In feature 1: Conductivity 30 S/m" in refusal("mixedpath", **arguments)
    low = sections(section(0, ms=4), section(1, ms=2))
    assert "mS/m" in run("mixedpath", INPUT=low, CONDUCTIVITY_FIELD="ms").column("warning")[0]


def test_a_ground_for_each_leg():
    source = sections(line(STOPS[0], *STOPS))
    assert (
        run("mixedpath", INPUT=source, GROUNDS="good-land;sea;good-land", **RADIO)["FIELD_DBUVM"]
        == GRWAVE_DBUVM
    )
    assert "2 ground(s), but the line has 3 leg(s)" in refusal(
        "mixedpath", INPUT=source, GROUNDS="land;sea"
    )


def test_a_bad_path_costs_only_itself(tmp_path):
    name = "<b>=1+1 & $x^$"
    good = [section(i, g=["good-land", "sea"][i % 2], p=name) for i in range(3)]
    gapped = [section(i, g="land", p="gapped") for i in (0, 2)]
    source = sections(*good, *gapped, section(0, g="mud", p="muddy"), (None, {"p": name}))
    report = tmp_path / "report.html"
    outcome = run(
        "mixedpath", INPUT=source, GROUND_FIELD="g", PATH_FIELD="p", REPORT=str(report), **RADIO
    )
    assert outcome.column("path_id") == [name]
    assert outcome["FIELD_DBUVM"] == GRWAVE_DBUVM
    for expected in (
        "km between feature 4 and feature 5",
        "In feature 6: Ground 'mud'",
        "Feature 7 is skipped",
    ):
        assert expected in outcome.log
    assert "<b>" not in report.read_text(encoding="utf-8")


def test_a_dog_leg_carries_a_warning():
    outcome = run("mixedpath", INPUT=sections(line((20, 50), (21, 51), (22, 50))))
    assert "strays from the geodesic" in outcome.column("warning")[0]


def test_an_output_never_replaces_the_input(tmp_path):
    copy = shutil.copy(SAMPLES / "paris_london.geojson", tmp_path)
    assert "that file is an input" in refusal("mixedpath", INPUT=copy, OUTPUT=copy)
    assert (tmp_path / "paris_london.geojson").read_bytes() == (
        SAMPLES / "paris_london.geojson"
    ).read_bytes()


def test_cancelling_writes_nothing(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "a.gpkg"), "REPORT": str(tmp_path / "a.html")}
    source = str(SAMPLES / "paris_london.geojson")
    assert "Cancelled" in refusal("mixedpath", feedback=cancelling_log(), INPUT=source, **outputs)
    assert not list(tmp_path.iterdir())


def test_a_section_with_no_line_leaves_a_warning_on_its_path():
    outcome = run(
        "mixedpath", INPUT=sections(section(0), section(1), (None, {"g": "land"})), GROUND_FIELD="g"
    )
    assert "lacks feature 3" in outcome.column("warning")[0]


def test_radials_from_one_point_are_separate_paths():
    outcome = run("mixedpath", INPUT=sections(line((20, 50), (21, 50)), line((20, 50), (19, 50))))
    assert outcome.column("path_id") == [1, 2]


def test_a_local_grid_is_not_taken_for_degrees():
    source = sections(line((0, 0), (30, 40)))
    source.setCrs(QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["Site grid",UNIT["metre",1]]'))
    assert "not tied to the earth" in refusal("mixedpath", INPUT=source)


def test_destinations_that_would_lose_data_are_refused(tmp_path):
    source = run(
        "pathfrompoints", COORDINATES="50, 20; 50, 21", OUTPUT=str(tmp_path / "path.gpkg")
    )["OUTPUT"]
    assert "that file is an input" in refusal(
        "mixedpath", INPUT=source, OUTPUT=str(tmp_path / "path")
    )
    assert "cannot hold it" in refusal("mixedpath", INPUT=source, PROFILE=str(tmp_path / "a.gpx"))
    assert "cannot hold it" in refusal("curves", OUTPUT=str(tmp_path / "a.fgb"))
