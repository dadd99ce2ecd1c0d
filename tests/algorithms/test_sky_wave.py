"""The two sky-wave algorithms, in QGIS and under qgis_process."""

import numpy as np
import pytest
from support import DATA, read_csv
from support.process import Profile
from support.qgis import points, refusal, run

# MSF at Anthorn, and a place 1000 km from it; NAA at Cutler, and Paris.
TIME_SIGNAL = {"TRANSMITTERS": (-3.28, 54.91), "RECEIVERS": (8.0, 49.2)}
ATLANTIC = {"TRANSMITTERS": (-67.28, 44.65), "RECEIVERS": (2.35, 48.86)}


def layers(ends):
    return {name: points(place) for name, place in ends.items()}


def files(ends, folder):
    for name, (lon, lat) in ends.items():
        (folder / f"{name}.geojson").write_text(
            f'{{"type": "Point", "coordinates": [{lon}, {lat}]}}'
        )
    return {name: folder / f"{name}.geojson" for name in ends}


def test_a_time_signal_over_a_day(tmp_path):
    outputs = {
        "OUTPUT": tmp_path / "a.csv",
        "DIURNAL": tmp_path / "day.csv",
        "REPORT": tmp_path / "a.html",
    }
    profile = Profile.with_checkout(tmp_path)
    profile.environment["TZ"] = "Asia/Tokyo"
    profile.run(
        "groundwave:wavehop",
        DATETIME="2026-06-21T12:00:00",
        **files(TIME_SIGNAL, tmp_path),
        **outputs,
    )
    (noon,), day = read_csv(tmp_path / "a.csv"), read_csv(tmp_path / "day.csv")
    assert day[48]["e_dbuvm"] == noon["e_dbuvm"]
    sky, delay = ([float(row[name]) for row in day] for name in ("sky_dbuvm", "sky_us"))
    assert sky[0] > sky[48] + 5
    # Equations 11 to 14 give 49 µs for 72 km and 71 µs for 90 km.
    assert (delay[48], delay[0]) == pytest.approx((49, 71), abs=4)
    assert (tmp_path / "a.html").read_text(encoding="utf-8").count("<img") == 2


def test_the_ground_wave_is_pointtopoints_and_the_total_a_vector_sum():
    case = {**layers(TIME_SIGNAL), "FREQUENCY_KHZ": 60, "POWER_KW": 17}
    outcome = run(
        "wavehop", DATETIME="2026-01-15T03:00:00+02:00", PROFILE="TEMPORARY_OUTPUT", **case
    )
    assert "01:00 UTC" in outcome.log
    (row,) = outcome.rows()
    assert row["gnd_dbuvm"] == pytest.approx(run("pointtopoint", **case)["FIELD_DBUVM"])
    total = 10 ** (row["e_dbuvm"] / 20) * np.exp(1j * np.radians(row["phase_deg"]))
    assert abs(total - 10 ** (row["gnd_dbuvm"] / 20)) == pytest.approx(
        10 ** (row["sky_dbuvm"] / 20)
    )
    assert outcome.column("e_dbuvm", "PROFILE")[-1] == pytest.approx(row["e_dbuvm"])


def test_each_names_the_other():
    assert "waveguide" in run("wavehop", FREQUENCY_KHZ=20, **layers(ATLANTIC)).column("warning")[0]
    near = {"TRANSMITTERS": points((20, 50)), "RECEIVERS": points((21, 50))}
    assert (
        "wavehop" in run("waveguide", DATETIME="2026-06-01T12:00:00", **near).column("warning")[0]
    )
    assert "wavehop" in refusal("waveguide", FREQUENCY_KHZ=1000, **near)


def test_across_the_atlantic_by_day_and_by_night(tmp_path):
    profile, heights = Profile.with_checkout(tmp_path), []
    for hour in ("14", "02"):
        outputs = {
            "OUTPUT": tmp_path / "a.csv",
            "MODES": tmp_path / "modes.csv",
            "REPORT": tmp_path / "a.html",
        }
        results = profile.run(
            "groundwave:waveguide",
            DATETIME=f"2026-03-20T{hour}:00:00",
            **files(ATLANTIC, tmp_path),
            **outputs,
        )
        # LWPC's eastward paths over sea have 27 to 42 dB(µV/m) around this distance (tests/data).
        assert 25 < results["FIELD_DBUVM"] < 44
        heights.append({float(row["hprime_km"]) for row in read_csv(tmp_path / "modes.csv")})
    assert heights == [{74}, {87}]


def test_a_table_of_segments(tmp_path):
    lines = (DATA / "lwpc_cases.csv").read_text().splitlines()
    (tmp_path / "a.csv").write_text("\n".join([lines[0], *lines[:-3:-1]]))
    expected = [r for r in read_csv(DATA / "lwpc_fields.csv") if r["case"] == "day_to_night"][::25]
    distances = ";".join(row["dist_km"] for row in expected)
    case = {
        "SEGMENTS": str(tmp_path / "a.csv"),
        "DISTANCES_KM": distances,
        "PROFILE": "TEMPORARY_OUTPUT",
    }
    outcome = run(
        "waveguide", FREQUENCY_KHZ=19.8, POWER_KW=100, REPORT=str(tmp_path / "a.html"), **case
    )
    assert outcome.column("e_dbuvm", "PROFILE") == pytest.approx(
        [float(r["e_dbuvm"]) + 20 for r in expected], abs=0.3
    )
    assert "The table says 19.8 kHz" in run("waveguide", **case).log
    assert "one path" in refusal("waveguide", SEGMENTS=str(DATA / "lwpc_cases.csv"))
    assert "Give either" in refusal("waveguide")


def test_times_are_read_as_utc_in_any_zone(tmp_path):
    profile = Profile.with_checkout(tmp_path)
    profile.environment["TZ"] = "Europe/Berlin"  # Its clocks skip this hour.
    case = {**files(TIME_SIGNAL, tmp_path), "DATETIME": "2026-03-29T02:30:00"}
    profile.run("groundwave:wavehop", OUTPUT=tmp_path / "a.csv", **case)
    expected = run("wavehop", DATETIME="2026-03-29T04:30+02:00", **layers(TIME_SIGNAL))
    assert float(read_csv(tmp_path / "a.csv")[0]["e_dbuvm"]) == pytest.approx(
        expected["FIELD_DBUVM"]
    )
    assert "such as" in refusal("wavehop", DATETIME="20/03/2026 06:00", **layers(TIME_SIGNAL))
