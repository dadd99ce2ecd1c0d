import numpy as np
import pytest
from osgeo import gdal
from support import SAMPLES, shared
from support.maps import Raster
from support.qgis import cancelling_log, points, refusal, run

# 8 mS/m in the west and 30 in the east, where there is a square of sea.
SAMPLE = (SAMPLES / "synthetic_m3.seq").read_text().splitlines()


def imported(tmp_path, lines):
    (tmp_path / "m3.seq").write_text("\r\n".join(lines))
    outcome = run("importground", INPUT=str(tmp_path / "m3.seq"))
    return Raster(outcome["OUTPUT"]), outcome


def test_the_excerpt_agrees_with_another_decoding():
    ours = Raster(run("importground", INPUT=str(shared("public/ground/m3_excerpt.seq")))["OUTPUT"])
    other = Raster(shared("public/ground/m3_central_us_mSm.tif"))
    rows, columns = np.nonzero(np.isfinite(other.values))
    lon, lat = other.centres(rows, columns).T
    inside = (abs(lon + 100) < 4) & (abs(lat - 40) < 5)
    found = ours.values[
        ((ours.north - lat[inside]) / ours.cell).astype(int),
        ((lon[inside] - ours.west) / ours.cell).astype(int),
    ]
    share = np.isclose(1000 * found, other.values[rows, columns][inside]).mean()
    print(f"{share:.2%} of {inside.sum()} cells agree")
    assert share >= 0.995


def test_a_coast_and_the_permittivities_go_straight_into_a_path(tmp_path):
    raster, outcome = imported(tmp_path, SAMPLE)
    found = [raster.at(*place) for place in ((-103, 36), (-99, 39), (-97.5, 37.5), (-96.5, 36))]
    assert found == pytest.approx([0.008, 0.03, 5, 0.03])
    assert gdal.Open(outcome["OUTPUT"]).RasterCount == 2
    rows = run(
        "pointtopoint",
        TRANSMITTERS=points((-103, 36)),
        RECEIVERS=points((-102, 36)),
        GROUND_RASTER=outcome["OUTPUT"],
    ).rows()
    assert [(row["sigma"], row["eps"]) for row in rows] == [(0.008, 15)]


def test_gaps_points_and_ids_that_look_like_marks(tmp_path):
    lines = [
        "9999 3 35 104 40 96 1",
        "9998 35.0 100.0 36.9 100.0 4 2",
        "9999 37.1 100.0 40.0 100.0 4 2",
        "10000 38.0 99.0 38.0 99.0 15 15",
        "9998",
    ]
    raster, outcome = imported(tmp_path, lines)
    assert [raster.at(-102, 37), raster.at(-98, 37), raster.at(-99, 38)] == pytest.approx(
        [0.002, 0.004, 0.004]
    )
    assert "lacks" not in outcome.log


def test_a_code_that_is_no_conductivity_is_left_empty(tmp_path):
    raster, outcome = imported(tmp_path, [line.replace("5000.00", " 199.00") for line in SAMPLE])
    assert np.isnan(raster.at(-97.5, 37.5))
    assert "no conductivity (199)" in outcome.log


def test_swapped_sides_are_turned_back(tmp_path):
    lines = [*SAMPLE[:4], "4 38 98 38 97 5000 30", *SAMPLE[5:]]
    raster, outcome = imported(tmp_path, lines)
    assert [raster.at(-97.5, 37.9), raster.at(-97.5, 38.2)] == pytest.approx([5, 0.03])
    assert "1 segment(s) have their sides the other way" in outcome.log


def test_damage_is_reported(tmp_path):
    _, outcome = imported(tmp_path, [*SAMPLE[:2], "2 37.0 oops", *SAMPLE[3:5]])
    for part in ("Line 3 is skipped", "lacks 2 of its segments", "may be cut short"):
        assert part in outcome.log


def test_another_file_is_refused_and_a_cancelled_run_leaves_nothing(tmp_path):
    assert "not the FCC's m3.seq" in refusal("importground", INPUT=str(SAMPLES / "stations.csv"))
    sample, output = str(SAMPLES / "synthetic_m3.seq"), str(tmp_path / "a.tif")
    refusal("importground", feedback=cancelling_log(), INPUT=sample, OUTPUT=output)
    assert list(tmp_path.iterdir()) == []


def test_region_2s_chains_make_a_raster_too(tmp_path):
    lines = ["  1   1    20.0    8.0  MADE UP", " 50.000105.500  52.000105.500    .000   .000"]
    raster, _ = imported(tmp_path, lines)
    assert [raster.at(-106, 51), raster.at(-105, 51)] == pytest.approx([0.02, 0.008])
