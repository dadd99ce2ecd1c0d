"""Whole algorithms, from a layer to a GeoPackage or a GeoTIFF, beside the release and the peers.

Each run has a process of its own, so that it starts cold and its peak memory is its own.
BENCH_SHARE=0.05 makes every input that much smaller, for a quick trial that proves nothing of speed.
"""

import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from groundwave.core.earth import geodesy
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter
from support import ROOT
from support.maps import DROITWICH
from support.peer import lfmf
from support.qgis import layer, line, points, run

from . import cold_seconds, desktop
from .coverage import SAMPLE, peer_fields, sampled_paths
from .stations import FIELDS, LISTS

RELEASE = "16d8541"
SHARE = float(os.environ.get("BENCH_SHARE", "1"))
# The release is not run again once its runs have taken this long.
ENOUGH_S = 30


def released(folder, commit=RELEASE):
    """The release's source, with our vendored libraries; None where git's history is absent."""
    try:
        archive = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, capture_output=True, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        print(f"Commit {commit} is not in this copy's history, so it is not compared with")
        return None
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder)
    if (ROOT / "vendor").exists():
        (folder / "vendor").symlink_to(ROOT / "vendor")
    return folder


def timed(root, algorithm, parameters, cancel_after_s=None):
    """What one_run.py measures. `root` is the plugin to load."""
    with tempfile.TemporaryDirectory() as folder:
        job = json.dumps([str(root), algorithm, parameters, cancel_after_s])
        # Run as a file, it would have this folder's coverage.py shadow the library of that name.
        script = f"import runpy; runpy.run_path({str(Path(__file__).with_name('one_run.py'))!r})"
        done = subprocess.run(
            [sys.executable, "-c", script, job],
            cwd=folder,
            capture_output=True,
            text=True,
            check=False,
        )
    if done.returncode:
        raise RuntimeError(f"{algorithm} failed in {root}:\n{done.stderr}")
    return json.loads(done.stdout.splitlines()[-1])


def best(runs):
    return min(one["seconds"] for one in runs)


def beside(release, title, name, parameters, target=None, commit=RELEASE):
    """Each one's best of five, taken in turns, so that a busy machine slows both."""
    ours, theirs = [], []
    for _ in range(5):
        ours.append(timed(ROOT, f"groundwave:{name}", parameters))
        if release and sum(one["seconds"] for one in theirs) < ENOUGH_S:
            theirs.append(timed(release, f"groundwave:{name}", parameters))
    text = f"{name}, {title}: {best(ours):.2f} s, {max(one['mb'] for one in ours):.0f} MB"
    if theirs:
        ratio = best(theirs) / best(ours)
        text += (
            f"; {commit}: {best(theirs):.2f} s, {theirs[0]['mb']:.0f} MB; {ratio:.1f} times as fast"
        )
        if target:
            text += f" (target {target}: {'met' if ratio >= target else 'NOT MET'})"
    print(text, flush=True)
    return best(ours)


def cancelling(title, name, parameters, whole_s):
    """Cancel early, half way and late in a run that is expected to take `whole_s`."""
    runs = [
        timed(ROOT, f"groundwave:{name}", parameters, part * whole_s) for part in (0.1, 0.4, 0.7)
    ]
    lags = ", ".join(
        "had ended" if one["lag_s"] is None else f"{one['lag_s']:.2f} s" for one in runs
    )
    print(f"Cancelling {name}, {title}: {lags} (under 1)", flush=True)


def scaled(count):
    return max(round(count * SHARE), 2)


def saved(source, path):
    """A layer as a GeoPackage, which a process of another version can read."""
    QgsVectorFileWriter.writeAsVectorFormatV3(
        source, str(path), QgsCoordinateTransformContext(), QgsVectorFileWriter.SaveVectorOptions()
    )
    return str(path)


def places(count):
    """Spread evenly over the 500 km around Droitwich, like the paths that the peer is given."""
    rng = np.random.default_rng(0)
    azimuth, km = rng.uniform(0, 360, count), 500 * np.sqrt(rng.random(count))
    return geodesy.forward(np.array(DROITWICH), azimuth, km).tolist()


def receivers(folder, count):
    ends = points(*((*place, {"hub": 1}) for place in places(count)))
    return {
        "TRANSMITTERS": saved(points((*DROITWICH, {"hub": 1})), folder / "site.gpkg"),
        "RECEIVERS": saved(ends, folder / f"receivers_{count}.gpkg"),
        "OUTPUT": "a.gpkg",
    }


def point_to_point(folder, compared):
    count = scaled(20_000)
    case = {**receivers(folder, count), "FREQUENCY_KHZ": 693}
    our_s = compared(f"{count} receivers", "pointtopoint", case, 6)

    work = partial(peer_fields, lfmf(), sampled_paths())
    peer_s = min(cold_seconds(work) for _ in range(3)) * count / SAMPLE
    print(f"  Millington through proplib-lfmf, from {SAMPLE} paths: {peer_s:.2f} s;", end=" ")
    print(f"ours is {peer_s / our_s:.1f} times as fast")
    hubs = {"HUBS": case["TRANSMITTERS"], "SPOKES": case["RECEIVERS"], "OUTPUT": "a.gpkg"}
    hubs |= {"HUB_FIELD": "hub", "SPOKE_FIELD": "hub", "GEODESIC": True, "GEODESIC_DISTANCE": 25}
    hub_s = best([timed(ROOT, "native:hublines", hubs) for _ in range(3)])
    print(f"  Geodesic hub lines, with our 25 km steps: {hub_s:.2f} s;", end=" ")
    print(f"ours takes {our_s / hub_s:.1f} times as long")

    most = {**receivers(folder, 10 * count), "FREQUENCY_KHZ": 693}
    whole = timed(ROOT, "groundwave:pointtopoint", most)
    print(f"pointtopoint, {10 * count} receivers: {whole['seconds']:.1f} s, {whole['mb']:.0f} MB")
    cancelling(f"{10 * count} pairs", "pointtopoint", most, whole["seconds"])


def other_paths(folder, compared):
    for name, count in (("groundalongpath", scaled(2000)), ("distances", scaled(10_000))):
        spokes = layer("LineString", *(line(DROITWICH, end) for end in places(count)))
        case = {"INPUT": saved(spokes, folder / f"{name}.gpkg"), "OUTPUT": "a.gpkg"}
        compared(f"{count} lines", name, case)

    count = scaled(1000)
    case = {**receivers(folder, count), "DATETIME": "2026-03-20T00:00:00"}
    compared(f"{count} receivers", "wavehop", case)

    count = scaled(50_000)
    route = geodesy.forward(np.array(DROITWICH), 90, 0.01 * np.arange(count)).tolist()
    fields = np.random.default_rng(0).normal(70, 3, count).tolist()
    survey = points(*((*place, {"e": field}) for place, field in zip(route, fields)))
    case = {"INPUT": saved(survey, folder / "route.gpkg"), "MEASURED_FIELD": "e"}
    compared(f"{count} points", "localmeans", {**case, "OUTPUT": "a.gpkg"})


def network(folder, compared):
    if not LISTS.exists():
        print("Ofcom's stations: skipped, since ../shared is absent")
        return
    ofcom = run("importstations", INPUT=str(LISTS / "TxParamsAM.csv"))
    stations = ofcom.layer()
    ids = sorted(stations.allFeatureIds())
    stations.dataProvider().deleteFeatures(ids[scaled(len(ids)) :])
    title = f"Ofcom's {stations.featureCount()} stations, 300 km, 1 km cells"
    case = {"TRANSMITTERS": saved(stations, folder / "ofcom.gpkg"), "OUTPUT": "a.tif", **FIELDS}
    compared(title, "coverage", case, 3)
    case["SIR"] = "b.tif"
    cancelling("with SIR", "coverage", case, compared(f"{title}, with SIR", "coverage", case, 3))


def main():
    desktop.start()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        compared = partial(beside, released(folder / "release"))
        for part in (point_to_point, other_paths, network):
            part(folder, compared)
