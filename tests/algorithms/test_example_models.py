"""The example models, under qgis_process and in the toolbox."""

import pytest
from qgis.core import QgsApplication
from support import ROOT, SAMPLES, read_csv
from support.maps import Raster
from support.process import Profile
from support.surveys import millington

MODELS = ROOT / "resources" / "models"


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return Profile.with_checkout(tmp_path_factory.mktemp("profile"))


def run_model(profile, name, outputs, **inputs):
    """`outputs` are by `step:name`, which later versions of QGIS shorten to the name."""
    names = {**outputs, **{key.split(":")[1]: value for key, value in outputs.items()}}
    profile.run(MODELS / f"{name}.model3", **inputs, **names)


def test_they_are_in_the_toolbox():
    provider = QgsApplication.processingRegistry().providerById("groundwave")
    assert (
        len(
            [
                a
                for a in provider.algorithms()
                if a.group() == "Example models" and a.canExecute()[0]
            ]
        )
        == 3
    )


def test_a_google_earth_path_to_a_report(profile, tmp_path):
    outputs = {
        "ground:sections": tmp_path / "a.gpkg",
        "field:path": tmp_path / "a.csv",
        "field:report": tmp_path / "a.html",
    }
    run_model(
        profile,
        "path_to_report",
        outputs,
        INPUT=SAMPLES / "paris_london.kml",
        GROUND=3,
        FREQUENCY_KHZ=5000,
        POWER_KW=10,
    )
    # GRWAVE gives 4.03 dB(µV/m) with the coasts placed by eye.
    assert float(read_csv(tmp_path / "a.csv")[0]["e_dbuvm"]) == pytest.approx(4.03, abs=1)
    assert "<td>sea</td>" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_station_list_to_the_places_served(profile, tmp_path):
    outputs = {"areas:areas": tmp_path / "a.gpkg", "served:served": tmp_path / "a.csv"}
    inputs = {
        "INPUT": SAMPLES / "stations.csv",
        "PLACES": SAMPLES / "places.geojson",
        "LEVELS_DBUVM": 66,
    }
    run_model(profile, "stations_to_places", outputs, **inputs)
    served = {(row["place"], row["tx_id"]) for row in read_csv(tmp_path / "a.csv")}
    assert served == {
        ("Birmingham", "Droitwich"),
        ("Bristol", "Droitwich"),
        ("Portsmouth", "Example coast station"),
    }


def test_measurements_to_calibrated_indoor_coverage(profile, tmp_path):
    outputs = {
        "fit:ground": tmp_path / "a.gpkg",
        "fit:report": tmp_path / "a.html",
        "map:indoors": tmp_path / "a.tif",
    }
    survey = {
        "MEASUREMENTS": SAMPLES / "synthetic_measurements.geojson",
        "MEASURED_FIELD": "e_dbuvm",
    }
    radio = {
        "TRANSMITTERS": SAMPLES / "droitwich.geojson",
        "FREQUENCY_KHZ": 693,
        "FIT_POWER": "true",
    }
    run_model(profile, "calibrated_coverage", outputs, RADIUS_KM=100, **survey, **radio)
    # 60 km out on azimuth 100°: the field that the survey was made from, less equation 45's 16.1 dB.
    expected = millington([(35, 0.015), (1e4, 0.002)], 60, 693) + 21.76 - 16.1
    assert Raster(tmp_path / "a.tif").at(-1.2410, 52.2017) == pytest.approx(expected, abs=1.5)
