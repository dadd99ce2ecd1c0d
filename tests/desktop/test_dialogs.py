"""Every dialog in the real QGIS desktop, under Xvfb.

GROUNDWAVE_SCREENSHOTS names a folder to keep the pictures in.
"""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from groundwave.algorithms import ALGORITHMS
from groundwave.algorithms.framework import compat
from support import ROOT
from support.cases import CASES, inputs
from support.process import Profile, program


def drive(folder, cases, language="en"):
    profile = Profile(folder)
    (profile.plugins / "groundwave").symlink_to(ROOT)
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(
        f"[PythonPlugins]\ngroundwave=true\n[locale]\noverrideFlag=true\nuserLocale={language}\n"
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[qgis]\ncheckVersion=false\n"
    )
    (folder / "cases.json").write_text(json.dumps({name: inputs(name) for name in cases}))
    options = [
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--code",
        Path(__file__).with_name("drive.py"),
    ]
    environment = {
        **profile.environment,
        "QT_QPA_PLATFORM": "xcb",
        "GROUNDWAVE_DESKTOP": str(folder),
    }
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24"]
    subprocess.run(
        [*screen, "timeout", "300", program("qgis"), *options], env=environment, capture_output=True
    )
    seen = json.loads((folder / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    return seen


@pytest.fixture(scope="module")
def desktop(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desktop")
    seen = drive(folder, CASES)
    for picture in folder.glob("*.png") if "GROUNDWAVE_SCREENSHOTS" in os.environ else ():
        shutil.copy(picture, os.environ["GROUNDWAVE_SCREENSHOTS"])
    return folder, seen


@pytest.mark.parametrize("name", [kind.ID for kind in ALGORITHMS])
def test_it_runs_from_its_dialog_and_shows_its_results(desktop, name):
    folder, seen = desktop
    log, (_, layers, pages) = (folder / f"{name}.log").read_text(encoding="utf-8"), CASES[name]
    assert seen[name]["ran"], log
    assert "Traceback" not in log
    assert (len(seen[name]["layers"]), len(seen[name]["pages"])) == (layers, pages)
    assert all(size > 10_000 for size in seen[name]["pages"])
    if name != "distances":
        assert not {"singleSymbol", "singlebandgray"} & set(seen[name]["layers"].values())
    assert not {"OUTPUT", "PROFILE", "output"} & set(seen[name]["layers"])


@pytest.mark.parametrize("name", [kind.ID for kind in ALGORITHMS])
def test_it_runs_as_a_batch_with_the_dialogs_defaults(desktop, name):
    folder, seen = desktop
    log = (folder / f"{name}_batch.log").read_text(encoding="utf-8")
    assert seen[name]["batch"] == {"written": True, "unlike_the_dialog": {}}, log
    assert "Traceback" not in log


def test_a_point_is_clicked_or_typed_beside_a_loaded_layer(desktop):
    folder, seen = desktop
    log = (folder / "points.log").read_text(encoding="utf-8")
    assert seen["points"] == {"preselected": False, "again": "-4.000000,39.900000 [EPSG:4326]"}
    assert "The transmitter is at 40.40" in log
    assert "The receiver is at 39.9000° N, 4.0000° W" in log
    assert "default of 1000 kHz" in log


def test_a_dialog_opens_with_the_ground_map_of_the_settings(desktop):
    raster, polygons = desktop[1]["own_map"]
    assert Path(raster["GROUND_RASTER"]).name == "synthetic_dem.tif"
    assert (raster["GROUND_POLYGONS"], raster["CONDUCTIVITY_UNIT"]) == (None, 1)
    assert Path(polygons["GROUND_POLYGONS"]).name == "world_map.gpkg"


def test_reloading_and_disabling_leave_nothing_behind(desktop):
    seen = desktop[1]
    assert (
        seen["loaded"]
        == seen["reloaded"]
        == {"algorithms": len(ALGORITHMS) + 4, "settings": 4, "translated": False}
    )
    assert seen["unloaded"] == {"algorithms": 0, "settings": 0, "translated": False}


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_a_dialog_opens_with_few_inputs(qgis_app, kind):
    algorithm = kind().create()
    shown = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
    assert len([p for p in shown if not p.flags() & compat.ADVANCED]) <= 10


def test_the_window_stays_alive_while_a_long_job_runs(desktop):
    # The window's longest pause is held against the run's own length, and not against the clock.
    seen = desktop[1]["waveguide"]
    assert seen["stall_s"] < seen["run_s"] / 2


def test_in_spanish(tmp_path):
    seen = drive(tmp_path, ["mixedpath"], "es")
    assert "Perfil" in seen["mixedpath"]["layers"]
    assert (seen["reloaded"]["translated"], seen["unloaded"]["translated"]) == (True, False)
    if "GROUNDWAVE_SCREENSHOTS" in os.environ:
        shutil.copy(
            tmp_path / "mixedpath_dialog.png",
            Path(os.environ["GROUNDWAVE_SCREENSHOTS"]) / "spanish.png",
        )
