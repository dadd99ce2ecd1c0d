"""Whole published station lists, where ../shared has them."""

import tempfile

from support import ROOT
from support.qgis import run

from . import cold_seconds, desktop

LISTS = ROOT.parent / "shared" / "public" / "transmitters"
FIELDS = {"FREQUENCY_FIELD": "freq_khz", "POWER_FIELD": "power_kw", "PATTERN_FIELD": "pattern"}


def main():
    if not LISTS.exists():
        print("Station lists: skipped, since ../shared is absent")
        return
    desktop.start()
    ofcom, beacons = (
        run("importstations", INPUT=str(LISTS / name)) for name in ("TxParamsAM.csv", "navaids.csv")
    )
    with tempfile.TemporaryDirectory() as folder:
        case = {"TRANSMITTERS": ofcom.layer(), "OUTPUT": f"{folder}/a.tif", **FIELDS}
        for title, more in (("", {}), (", with SIR", {"SIR": f"{folder}/b.tif"})):
            seconds = cold_seconds(lambda more=more: run("coverage", **case, **more))
            print(
                f"Ofcom's {len(ofcom.rows())} stations, 300 km, 1 km cells{title}: {seconds:.1f} s"
            )
        # 70 µV/m is ICAO's least field for a beacon's rated coverage.
        case = {"TRANSMITTERS": beacons.layer(), "POWER_KW": 0.01, "LEVELS_DBUVM": "37", **FIELDS}
        seconds = cold_seconds(lambda: run("contours", OUTPUT=f"{folder}/a.gpkg", **case))
        print(f"Contours of {len(beacons.rows())} beacons of 10 W at 37 dB(µV/m): {seconds:.1f} s")
