"""Service areas, interference and networks, beside release a061311. Each run starts cold."""

import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from groundwave.core.log import Log
from groundwave.core.planning.areas.study import field_contours
from support import ROOT
from support import studies as s
from support.maps import DROITWICH, write_raster
from support.qgis import points, run

from . import desktop
from .stations import LISTS
from .studies import beside, best, cancelling, places, released, saved, timed

RELEASE = "a061311"
M3 = LISTS.parent / "ground" / "m3_central_us_mSm.tif"
EVERYTHING = {"OUTPUT": "a.gpkg", "FIELD": "a.tif", "REPORT": "a.html"}
SITES = {
    "AM": {"LOCATION": "40.42N 3.70W", "FREQUENCY_KHZ": 999, "POWER_KW": 10},
    "NAVTEX": {"LOCATION": "50.61N 1.30W", "FREQUENCY_KHZ": 518, "POWER_KW": 0.1, "SERVICE": 2},
}


def alone(title, name, parameters, runs=1):
    found = [timed(ROOT, f"groundwave:{name}", parameters) for _ in range(runs)]
    print(f"{name}, {title}: {best(found):.1f} s, {found[0]['mb']:.0f} MB", flush=True)
    return best(found)


def moving_site():
    """A station near a coast, dragged 2 km at a time."""
    scene, seconds = s.scene(), []
    for step in range(21):
        station = s.station(s.away(120, 2 * step, (-1.6, 51.2)), 10)
        start = time.perf_counter()
        assert field_contours([station], s.service(), scene, Log()).reaches[0].widest.rings
        seconds.append(time.perf_counter() - start)
    typical, worst = np.median(seconds[1:]), max(seconds[1:])
    print(f"A new contour in a kept scene: {typical:.3f} s, and at worst {worst:.3f} (target 0.05)")


def mixed_network(folder, compared):
    rng = np.random.default_rng(0)
    figures = zip(np.geomspace(150, 3000, 100).round(), 10 ** rng.uniform(-2, 3, 100))
    sites = [s.away(rng.uniform(0, 360), 450 * rng.random() ** 0.5, DROITWICH) for _ in range(100)]
    rows = [{"freq_khz": float(khz), "power_kw": float(kw)} for khz, kw in figures]
    stations = saved(
        points(*((*site, row) for site, row in zip(sites, rows))), folder / "mixed.gpkg"
    )
    title = "100 stations of 10 W to 1 MW, from 150 to 3000 kHz"
    for radius_km in (300, 450):
        case = {"TRANSMITTERS": stations, "RADIUS_KM": radius_km, "OUTPUT": "a.tif"}
        compared(f"{title}, to {radius_km} km", "coverage", case, 1.5)


def continuous_ground(folder):
    values = 10 ** np.random.default_rng(0).uniform(-3.5, -1.5, (3000, 3000))
    raster = write_raster(folder / "ground.tif", values, -12, 60, 1 / 150)
    case = {"LOCATION": "52.3N 2.1W", "POWER_KW": 150, "GROUND_RASTER": raster, "OUTPUT": "a.gpkg"}
    for count in (500, 5000):
        ends = saved(points(*places(count)), folder / f"places_{count}.gpkg")
        alone(f"{count} places on a continuous raster", "nightwave", {**case, "RECEIVERS": ends})
    case |= {"FREQUENCY_KHZ": 198, "PLACES": ends}
    cancelling("that raster", "servicearea", case, alone("those 5000 places", "servicearea", case))


def ofcom(folder, compared):
    stations = str(folder / "ofcom.gpkg")
    run("importstations", INPUT=str(LISTS / "TxParamsAM.csv"), OUTPUT=stations)
    case = {"TRANSMITTERS": stations, "OUTPUT": "a.gpkg"}
    compared("Ofcom's 174 stations", "servicearea", case, 5)
    case["FIELD"] = "a.tif"
    cancelling("those", "servicearea", case, compared("the same with FIELD", "servicearea", case))
    night = {"TRANSMITTERS": f"{stations}|subset=freq_khz IN (693, 909)", "INTERFERERS": stations}
    night |= {"PERIOD": 1, "OUTPUT": "a.gpkg", "REPORT": "a.html"}
    seconds = compared("23 of them by night, with the report", "servicearea", night, 4)
    cancelling("those", "servicearea", night, seconds)


def fcc(folder, compared):
    text, stations = str(LISTS / "fcc_am_query_all.txt"), str(folder / "fcc.gpkg")
    run("importstations", INPUT=text, OUTPUT=stations)
    kgno = {"TRANSMITTERS": f"{stations}|subset=name = 'KGNO'", "INTERFERERS": text, "SERVICE": 1}
    kgno |= {"GROUND_RASTER": str(M3), "CONDUCTIVITY_UNIT": 1, "OUTPUT": "a.gpkg"}
    compared("KGNO by day among the FCC's list", "servicearea", kgno, 10)
    day = {"TRANSMITTERS": stations, "OUTPUT": "a.gpkg", "SOURCES": "memory:"}
    seconds = compared("the FCC's whole list by day", "interference", day, 5)
    cancelling("that list", "interference", day, seconds)
    night = {**day, "PERIOD": 1}
    alone("that list by night, by its rules", "interference", {**night, "SERVICE": 1})
    cancelling("that list", "interference", night, alone("by power sum", "interference", night))
    case = {"TRANSMITTERS": stations, "SERVICE": 1, "LEVELS_DBUVM": "0.5 mV/m", "OUTPUT": "a.gpkg"}
    alone("its 0.5 mV/m contours by day", "contours", case)


def main():
    moving_site()
    for title, site in SITES.items():
        alone(f"{title} with its report", "servicearea", {**site, **EVERYTHING}, 3)
    desktop.start()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        compared = partial(beside, released(folder / "release", RELEASE), commit=RELEASE)
        mixed_network(folder, compared)
        continuous_ground(folder)
        if not LISTS.exists():
            print("Ofcom's and the FCC's lists: skipped, since ../shared is absent")
            return
        ofcom(folder, compared)
        fcc(folder, compared)
