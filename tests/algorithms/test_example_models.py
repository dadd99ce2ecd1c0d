"""The example models, and models that users stored, under qgis_process and in the modeler.

tests/data/released_models has the examples of release 0.1.0, and its algorithms' parameters with their
defaults. They stand for users' files, and are never updated.
"""

import json
import subprocess
import sys

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm
from qgis.core import QgsProcessingModelChildParameterSource as Source
from support import DATA, ROOT, SAMPLES, read_csv
from support.cases import inputs
from support.interface import is_optional
from support.maps import Raster, write_raster
from support.process import Profile
from support.surveys import millington

MODELS, RELEASED = ROOT / "resources" / "models", DATA / "released_models"
NAMES = ["calibrated_coverage", "path_to_report", "stations_to_places"]
RELEASED_PARAMETERS = json.loads((RELEASED / "parameters.json").read_text(encoding="utf-8"))
both_copies = pytest.mark.parametrize("folder", [MODELS, RELEASED], ids=["current", "released"])


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return Profile.with_checkout(tmp_path_factory.mktemp("profile"))


def run_model(profile, stem, outputs, **given):
    """`outputs` are by `step:name`, which later versions of QGIS shorten to the name."""
    names = {**outputs, **{key.split(":")[1]: value for key, value in outputs.items()}}
    profile.run(stem.with_suffix(".model3"), **given, **names)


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
        == 4
    )


@pytest.mark.parametrize(("call", "interferers"), [("KAAA", 4), ("KEEE", 0)])
def test_the_fccs_list_to_a_stations_day_and_night(profile, tmp_path, call, interferers):
    """In the sample, KEEE closes at night."""
    names = ("day:day", "night:night", "who:interferers")
    outputs = {name: tmp_path / f"{name.split(':')[1]}.csv" for name in names}
    for name in ("day:day_report", "night:night_report", "who:interferers_report"):
        outputs[name] = tmp_path / f"{name.split(':')[1]}.html"
    given = {"INPUT": SAMPLES / "am_query.txt", "CALL_SIGN": call}
    run_model(profile, MODELS / "fcc_day_and_night", outputs, **given)

    assert opened(MODELS / "fcc_day_and_night.model3").validate() == (True, [])
    day = read_csv(tmp_path / "day.csv")[0]
    assert day["tx_id"] == call and (tmp_path / "night.csv").exists() == bool(interferers)
    if interferers:
        night, ranked = read_csv(tmp_path / "night.csv")[0], read_csv(tmp_path / "interferers.csv")
        assert (float(day["power_kw"]), float(night["power_kw"])) == (10, 2.5)
        assert night["limit_by"] == "interference" and len(ranked) == interferers
        assert ranked[0]["from_id"] == "KBBB"


def opened(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    return model


@pytest.mark.parametrize("name", NAMES)
def test_an_example_is_valid_in_the_modeler_and_keeps_its_names(name):
    model, released = (opened(folder / f"{name}.model3") for folder in (MODELS, RELEASED))
    assert model.validate() == (True, [])
    assert model.name() == released.name()
    assert {p.name() for p in model.parameterDefinitions()} == {
        p.name() for p in released.parameterDefinitions()
    }


def test_the_script_writes_valid_models_and_ends_cleanly(tmp_path):
    command = [sys.executable, ROOT / "scripts" / "make_models.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert [opened(tmp_path / f"{name}.model3").validate() for name in NAMES] == [(True, [])] * 3


@pytest.mark.parametrize("name", RELEASED_PARAMETERS)
def test_a_model_stored_with_a_released_algorithm_stays_valid(tmp_path, name):
    """The modeler stores a value for every input that the algorithm had then."""
    step, known = QgsProcessingModelChildAlgorithm(f"groundwave:{name}"), RELEASED_PARAMETERS[name]
    step.setChildId("step")
    for key, value in {**known, **inputs(name)}.items():
        if key in known and not step.algorithm().parameterDefinition(key).isDestination():
            step.addParameterSources(key, [Source.fromStaticValue(value)])
    model = QgsProcessingModelAlgorithm("mine", "mine")
    model.addChildAlgorithm(step)
    assert model.toFile(str(tmp_path / "mine.model3"))
    assert opened(tmp_path / "mine.model3").validate() == (True, [])
    # Which mandatory parameters validate() forgives depends on their type, and on the QGIS.
    definitions = step.algorithm().parameterDefinitions()
    assert [p.name() for p in definitions if p.name() not in known and not is_optional(p)] == []


@both_copies
def test_a_google_earth_path_to_a_report(profile, folder, tmp_path):
    outputs = {
        "ground:sections": tmp_path / "a.gpkg",
        "field:path": tmp_path / "a.csv",
        "field:report": tmp_path / "a.html",
    }
    run_model(
        profile,
        folder / "path_to_report",
        outputs,
        INPUT=SAMPLES / "paris_london.kml",
        GROUND=3,
        FREQUENCY_KHZ=5000,
        POWER_KW=10,
    )
    # GRWAVE gives 4.03 dB(µV/m) with the coasts placed by eye.
    assert float(read_csv(tmp_path / "a.csv")[0]["e_dbuvm"]) == pytest.approx(4.03, abs=1)
    assert "<td>sea</td>" in (tmp_path / "a.html").read_text(encoding="utf-8")


@both_copies
def test_a_station_list_to_the_places_served(profile, folder, tmp_path):
    outputs = {"areas:areas": tmp_path / "a.gpkg", "served:served": tmp_path / "a.csv"}
    given = {
        "INPUT": SAMPLES / "stations.csv",
        "PLACES": SAMPLES / "places.geojson",
        "LEVELS_DBUVM": 66,
    }
    run_model(profile, folder / "stations_to_places", outputs, **given)
    served = {(row["place"], row["tx_id"]) for row in read_csv(tmp_path / "a.csv")}
    assert served == {
        ("Birmingham", "Droitwich"),
        ("Bristol", "Droitwich"),
        ("Portsmouth", "Example coast station"),
    }


@both_copies
def test_measurements_to_calibrated_indoor_coverage(profile, folder, tmp_path):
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
    run_model(profile, folder / "calibrated_coverage", outputs, RADIUS_KM=100, **survey, **radio)
    # 60 km out on azimuth 100°: the field that the survey was made from, less equation 45's 16.1 dB.
    expected = millington([(35, 0.015), (1e4, 0.002)], 60, 693) + 21.76 - 16.1
    assert Raster(tmp_path / "a.tif").at(-1.2410, 52.2017) == pytest.approx(expected, abs=1.5)


def test_the_fccs_model_takes_a_raster_in_ms_per_m(profile, tmp_path):
    """The same land, as a raster that states no unit, in mS/m and in S/m."""
    ranges = []
    for number, conductivity in enumerate((15, 0.015)):
        raster = write_raster(tmp_path / f"{number}.tif", [[conductivity]], -110, 50, 20)
        day = tmp_path / f"day{number}.csv"
        outputs = {"day:day": day, "night:night": tmp_path / "night.csv"}
        given = {"INPUT": SAMPLES / "am_query.txt", "CALL_SIGN": "KEEE", "GROUND_RASTER": raster}
        run_model(profile, MODELS / "fcc_day_and_night", outputs, **given)
        ranges.append(float(read_csv(day)[0]["max_km"]))
    assert ranges[0] == pytest.approx(ranges[1], rel=1e-3)
