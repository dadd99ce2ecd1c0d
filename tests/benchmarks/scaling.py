"""Each kind of input at a usual size and at ten times that, each run in a process of its own."""

import multiprocessing
import resource
import tempfile
from pathlib import Path

import numpy as np
from support import SAMPLES
from support.maps import DROITWICH
from support.qgis import layer, line, points, run

from . import cold_seconds, desktop

HILLS = {"DEM": str(SAMPLES / "synthetic_dem.tif")}


def places(count):
    return (DROITWICH + np.random.default_rng(0).uniform(-3, 3, (count, 2))).tolist()


def spokes(count):
    return {"INPUT": layer("LineString", *(line(DROITWICH, end) for end in places(count)))}


def receivers(count, _):
    return {"TRANSMITTERS": points(DROITWICH), "RECEIVERS": points(*places(count))}


def sections(count, _):
    edges = np.linspace(0, 10, count + 1)
    pieces = [
        (line((west, 0), (east, 0)), {"ground": ("land", "sea")[index % 2]})
        for index, (west, east) in enumerate(zip(edges, edges[1:]))
    ]
    return {"INPUT": layer("LineString", *pieces), "PROFILE": "TEMPORARY_OUTPUT"}


def polygons(count, _):
    side = 6 / count**0.5
    corners = side * np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    squares = [
        (f"POLYGON({line(*(corners + place))[10:]})", {"ground": ("sea", "dry-ground")[index % 2]})
        for index, place in enumerate(places(count))
    ]
    return {"TRANSMITTERS": points(DROITWICH), "GROUND_POLYGONS": layer("Polygon", *squares)}


def table(count, folder):
    rows = "".join(f"Site,{lat},{lon},693,1\n" for lon, lat in places(count))
    (folder / "a.csv").write_text(f"name,lat,lon,freq_khz,power_kw\n{rows}")
    return {"INPUT": str(folder / "a.csv")}


def deck(count, folder):
    (folder / "a.inp").write_text("".join(f"FREQ {0.1 + n / count}\nGO\n" for n in range(count)))
    return {"INPUT": str(folder / "a.inp")}


def hill_paths(count, _):
    (path,) = layer_of("hill_path.geojson")
    return {"INPUT": layer("LineString", *[path] * count), **HILLS}


def layer_of(name):
    return [row["geometry"].asWkt() for row in run("distances", INPUT=str(SAMPLES / name)).rows()]


def curves(count, _):
    return {"FREQUENCIES_KHZ": ";".join(map(str, np.geomspace(10, 30_000, count)))}


CASES = [
    ("pointtopoint", "receivers", 1000, receivers),
    ("wavehop", "receivers", 50, receivers),
    ("mixedpath", "sections", 200, sections),
    ("groundalongpath", "lines", 200, lambda count, _: spokes(count)),
    ("distances", "lines", 2000, lambda count, _: spokes(count)),
    ("curves", "frequencies", 50, curves),
    ("importstations", "rows", 5000, table),
    ("grwavedeck", "cases", 50, deck),
    ("coverage", "ground polygons", 2000, polygons),
    ("contours", "transmitters", 10, lambda count, _: {"TRANSMITTERS": points(*places(count))}),
    ("terrainfield", "paths", 3, hill_paths),
    ("linkprofile", "links", 20, hill_paths),
]


def measure(index, factor):
    """Seconds, and the MB by which the run raises the process's peak."""
    name, _, count, make = CASES[index]
    desktop.start()
    with tempfile.TemporaryDirectory() as folder:
        parameters = make(count * factor, Path(folder))
        before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        seconds = cold_seconds(lambda: run(name, **parameters))
    return seconds, (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / 1000


def main():
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for index, (name, what, count, _) in enumerate(CASES):
            (usual_s, usual_mb), (large_s, large_mb) = (
                pool.apply(measure, (index, factor)) for factor in (1, 10)
            )
            print(
                f"{name}, {count} {what}: {usual_s:.2f} s, {usual_mb:.0f} MB; "
                f"ten times as many: {large_s:.2f} s ({large_s / usual_s:.1f} times), {large_mb:.0f} MB",
                flush=True,
            )
