"""grwavedeck, comparemodels, distances and groundconstants."""

import pytest
from qgis.core import QgsSettings
from support import DATA, SAMPLES, dos
from support.qgis import layer, line, refusal, run

RUNS = DATA / "grwave_runs"


def test_a_deck_on_the_native_engine(tmp_path):
    outcome = run(
        "grwavedeck", INPUT=str(RUNS / "two_cases_lower_case.inp"), LISTING=str(tmp_path / "a.out")
    )
    fields = {(row["case"], row["dist_km"]): row["e_dbuvm"] for row in outcome.rows()}
    assert (fields[1, 200], fields[2, 20]) == pytest.approx((43.91, 83.38), abs=0.15)
    assert (tmp_path / "a.out").read_text().count("FREQUENCY =    0.693 MHZ") == 2


def test_model_6_from_the_providers_settings(tmp_path):
    from processing.core.ProcessingConfig import ProcessingConfig

    arguments = {"INPUT": str(RUNS / "defaults.inp"), "MODEL": 6}
    assert "your own copy" in refusal("grwavedeck", **arguments)
    program = tmp_path / "GRWAVE.EXE"
    program.write_bytes(dos.as_exe(dos.echo_then_print((RUNS / "defaults.out").read_text())))
    ProcessingConfig.setSettingValue("GROUNDWAVE_GRWAVE_PATH", str(program))
    try:
        assert run("grwavedeck", **arguments).column("e_dbuvm")[-1] == 60.51
    finally:
        QgsSettings().remove("Processing/Configuration/GROUNDWAVE_GRWAVE_PATH")


def test_a_native_build_with_no_suffix(tmp_path):
    program = tmp_path / "grwave"
    program.write_text(f'#!/bin/sh\ncat "{RUNS}/log_steps.out"\n')
    program.chmod(0o755)
    case = {"FREQUENCIES_KHZ": "5000", "GROUNDS": "0.001/15", "DISTANCES_KM": "100"}
    (row,) = run("curves", MODEL=6, GRWAVE_PATH=str(program), **case).rows()
    assert (row["model"], row["e_dbuvm"], row["delay_us"]) == (6, pytest.approx(9.27), None)


def test_models_over_uniform_ground(tmp_path):
    plot = tmp_path / "plot.svg"
    ground = {"FREQUENCY_KHZ": 5000, "CONDUCTIVITY": 0.002, "PERMITTIVITY": 20}
    rows = run("comparemodels", DISTANCES_KM="10;50", PLOT=str(plot), **ground).rows()
    assert [row["model"] for row in rows[::2]] == [0, 1, 2, 3, 4, 5]
    # Table 3 of the GroundWaveTool thesis, and the inverse-distance law.
    assert (rows[0]["e_dbuvm"], rows[1]["e_dbuvm"]) == pytest.approx((56.06, 26.77), abs=0.1)
    assert rows[10]["diff_db"] == pytest.approx(89.54 - 56.06, abs=0.1)
    assert ["flat-earth" in row["warning"] for row in rows[4:6]] == [False, True]
    assert "Flat-earth limit, 46.8 km" in plot.read_text(encoding="utf-8")


def test_models_over_a_mixed_path(tmp_path):
    path = {"INPUT": str(SAMPLES / "paris_london.geojson"), "FREQUENCY_KHZ": 5000, "POWER_KW": 10}
    outcome = run("comparemodels", PLOT=str(tmp_path / "a.png"), **path)
    assert outcome["FIELD_DBUVM"] == pytest.approx(4.03, abs=0.05)
    assert outcome.column("dist_km") == pytest.approx([335.80] * 6, abs=0.01)


def test_a_model_that_cannot_take_the_case_is_left_out():
    outcome = run("comparemodels", DISTANCES_KM="10", TX_HEIGHT_M=100)
    assert outcome.column("model") == [0, 2, 3, 4, 5]
    assert "Model 1 is left out" in outcome.log


def test_distances():
    source = layer("LineString", line((0, 0), (0.5, 0), (1, 0)), line((0, 0), (179.7, 0.2)))
    degree, antipodal = run("distances", INPUT=source).rows()
    lengths = [degree[name] for name in ("dist_km", "vinc_km", "haver_km", "cosine_km")]
    assert lengths == pytest.approx([111.319491, 111.319491, 111.19508, 111.19508])
    assert antipodal["vinc_km"] is None
    assert "does not converge" in antipodal["warning"]


def test_ground_constants():
    rows = run("groundconstants", SALINITY_G_L=35, WATER_TEMP_C=10).rows()
    assert rows[-1]["sigma"] == pytest.approx(0.18 * 35**0.93 * 0.8)
    # A good conductor at 1 MHz: depth 1/√(πfµσ), and impedance √(ωµ/σ) at 45°.
    sea = rows[1]
    assert (sea["depth_m"], sea["z_ohm"], sea["z_deg"]) == pytest.approx(
        (0.2251, 1.2566, 45), rel=2e-3
    )
    assert sea["tilt"] == pytest.approx(90_000**-0.5, rel=2e-3)
    assert "Salinity 35000 g/l" in refusal("groundconstants", SALINITY_G_L=35_000)
