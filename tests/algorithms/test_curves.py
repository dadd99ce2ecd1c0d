import pytest
from support import DATA, read_csv
from support.qgis import refusal, run


def test_the_default_family_is_p368s_for_land():
    ours = {(row["freq_khz"], row["dist_km"]): row["e_dbuvm"] for row in run("curves").rows()}
    rows = [r for r in read_csv(DATA / "grwave_ground_level.csv") if r["eps"] == "22"]
    assert len({khz for khz, _ in ours}) == len({row["freq_khz"] for row in rows}) == 25
    for row in rows:
        field = ours[float(row["freq_khz"]), float(row["dist_km"])]
        assert field == pytest.approx(float(row["e_dbuvm"]), abs=0.25)


def test_one_frequency_over_many_grounds(tmp_path):
    plot = tmp_path / "plot.svg"
    outcome = run(
        "curves",
        FREQUENCIES_KHZ="693",
        GROUNDS="sea;0.002/15",
        DISTANCES_KM="10;100",
        PLOT=str(plot),
    )
    assert outcome.column("ground") == ["sea", "sea", "0.002/15", "0.002/15"]
    for text in ("Ground wave at 693 kHz", "0.002/15", "Inverse distance", "Field strength, µV/m"):
        assert text in plot.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("suffix", "signature"), [("png", b"\x89PNG"), ("JPG", b"\xff\xd8"), ("pdf", b"%PDF")]
)
def test_plot_formats(tmp_path, suffix, signature):
    plot = tmp_path / f"plot.{suffix}"
    run("curves", FREQUENCIES_KHZ="100;1000", GROUNDS="sea;land", DISTANCES_KM="50", PLOT=str(plot))
    assert plot.read_bytes().startswith(signature)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"FREQUENCIES_KHZ": "198, 693"}, "with ';'"),
        ({"FREQUENCIES_KHZ": "198;5"}, "in MHz"),
        ({"DISTANCES_KM": "10;20000"}, "0.001 to 10000 km"),
        ({"GROUNDS": "sea;mud"}, "'mud'"),
        ({"GROUNDS": "sea;" * 300}, "the limits are"),
        ({"PLOT": "plot.bmp"}, "must end in .png"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, monkeypatch, changes, expected):
    monkeypatch.chdir(tmp_path)
    assert expected in refusal("curves", OUTPUT=str(tmp_path / "out.csv"), **changes)
    assert not list(tmp_path.iterdir())
