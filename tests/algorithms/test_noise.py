"""The noise algorithm. Expected values are the ITU's P.372 program's (tests/data/p372_noise.csv)."""

import math

import numpy as np
import pytest
from groundwave.algorithms.outputs.reports.noise_plot import draw_noise
from groundwave.core.log import Log
from groundwave.core.paths.pairs import Places
from groundwave.core.planning.noise.p372 import Environment
from groundwave.core.planning.noise.study import Listening, noise_at_places
from support import DATA, read_csv
from support.qgis import cancelling_log, layer, points, refusal, run

CASES = read_csv(DATA / "p372_noise.csv")
FIELDS = ("fa_atm", "fa_man", "fa_gal", "fa_total", "du_total", "dl_total")
ENVIRONMENTS = ("city", "residential", "rural", "quiet-rural")


def conditions(case):
    return {
        "FREQUENCY_KHZ": case["freq_khz"],
        "MONTH": case["month"],
        "LOCAL_HOUR": case["local_hour"],
        "NOISE_ENVIRONMENT": ENVIRONMENTS.index(case["environment"]),
    }


def test_it_agrees_with_the_itus_program():
    worst = 0
    for case in CASES:
        (row,) = run("noise", INPUT=points((case["lon"], case["lat"])), **conditions(case)).rows()
        worst = max(worst, *(abs(row[name] - float(case[name])) for name in FIELDS))
    print(f"{len(CASES)} cases: all within {worst:.4f} dB")
    assert worst < 0.001


def test_a_typed_place_gives_the_field_in_the_bandwidth():
    outcome = run("noise", LOCATION="23.672N 52.427E", BANDWIDTH_HZ=100, **conditions(CASES[0]))
    assert outcome.column("en_dbuvm") == pytest.approx(
        [150.6701 + 20 * math.log10(0.0148) + 20 - 95.5], abs=0.001
    )
    assert "September to November" in outcome.log


def test_attributes_are_kept_and_a_bad_feature_costs_only_itself():
    places = layer(
        "Point",
        (None, {"name": "nowhere", "month": "x"}),
        ("POINT(5836147 2713490)", {"name": "Gulf", "month": "own"}),
        crs="EPSG:3857",
    )
    outcome = run("noise", INPUT=places, **conditions(CASES[0]))
    (row,) = outcome.rows()
    assert (row["name"], row["month"], row["rx_month"]) == ("Gulf", 10, "own")
    assert row["fa_atm"] == pytest.approx(150.6593, abs=0.01)
    assert "Place 1 is skipped" in outcome.log


@pytest.mark.parametrize(
    ("khz", "environment", "month", "hour", "words"),
    [
        (200, 0, 7, 12, "from 300 kHz up"),
        (518, 3, 7, 12, "Galactic"),
        (200, 2, 10, 8, "under that of the strongest"),
        (12, 3, 7, 0, None),
        (1000, 2, 7, 0, None),
    ],
)
def test_a_row_is_warned_of_what_bears_on_it(khz, environment, month, hour, words):
    given = {"NOISE_ENVIRONMENT": environment, "MONTH": month, "LOCAL_HOUR": hour}
    outcome = run("noise", INPUT=points((-1.9, 52.5)), FREQUENCY_KHZ=khz, **given)
    (warning,) = outcome.column("warning")
    assert words in warning and words in outcome.log if words else not warning


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"MONTH": 0}, "Month 0 is outside the range 1 to 12"),
        ({"MONTH": 2.5}, "Month 2.5 is not a whole number"),
        ({"LOCAL_HOUR": 1830}, "Local hour 1830 is outside the range 0 to 24"),
        ({"FREQUENCY_KHZ": 2.182}, "Frequency 2.182 kHz is outside the range 10 to 30000 kHz"),
        ({"BANDWIDTH_HZ": 0}, "Bandwidth 0 Hz is outside the range"),
        ({"INPUT": None}, "LOCATION"),
    ],
)
def test_bad_input_is_named(given, message):
    assert message in refusal("noise", **{"INPUT": points((0, 50)), **given})


def test_a_cancelled_run_writes_nothing(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "a.gpkg"), "PLOT": str(tmp_path / "a.png")}
    message = refusal("noise", feedback=cancelling_log(), INPUT=points((0, 50)), **outputs)
    assert "Cancelled" in message
    assert not list(tmp_path.iterdir())


def test_each_panel_is_of_its_own_place_and_passes_through_the_itus_value():
    places = Places(np.arange(6), np.array([[0, 0], [52.427, 23.672], *[[9, 9]] * 4]))
    listening = Listening(14.8, 10, 7, Environment.RESIDENTIAL, 100)
    figure = draw_noise(noise_at_places(places, listening, Log(), with_day=True))
    assert len(figure.axes) == 8
    total, sources = (np.interp(7, *axes.lines[3].get_data()) for axes in figure.axes[2:4])
    assert total == pytest.approx(150.6701 + 20 * math.log10(0.0148) + 20 - 95.5, abs=0.001)
    assert sources == pytest.approx(150.6593, abs=0.001)
