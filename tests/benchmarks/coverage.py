"""Droitwich at 693 kHz over 500 km of the built-in coastline, from cold to the written file."""

import resource
import tempfile
import threading
import time

import numpy as np
from groundwave.core import GROUND_TYPES
from groundwave.core.ground.maps.fan import Fan
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.ground.maps.world import world
from support.maps import DROITWICH
from support.peer import lfmf
from support.qgis import Log, points, refusal, run

from . import cold_seconds, compare, desktop

SAMPLE = 2000


def sampled_paths():
    """The sections of random cells. The peer is given them free, and timed on its fields alone."""
    rng, land = np.random.default_rng(0), GROUND_TYPES["land"]
    fan = Fan(np.array(DROITWICH), rng.uniform(0, 360, SAMPLE), 500 * np.sqrt(rng.random(SAMPLE)))
    radials = GroundMap(land, world=world()).trace(fan)
    return [radials.sections(index) for index in range(SAMPLE)]


def one_way(peer, sections):
    total, at_km = 0.0, 0.0
    for length_km, ground in sections:
        if at_km:
            total -= peer(max(at_km, 0.001), 693, ground.conductivity, ground.permittivity)
        at_km += length_km
        total += peer(max(at_km, 0.001), 693, ground.conductivity, ground.permittivity)
    return total


def peer_fields(peer, paths):
    return [(one_way(peer, path) + one_way(peer, path[::-1])) / 2 for path in paths]


def main():
    desktop.start()
    peer, paths = lfmf(), sampled_paths()
    with tempfile.TemporaryDirectory() as folder:
        case = {"TRANSMITTERS": points(DROITWICH), "FREQUENCY_KHZ": 693, "RADIUS_KM": 500}
        case["OUTPUT"] = f"{folder}/a.tif"

        def draw(cell_km):
            return lambda: run("coverage", CELL_SIZE_KM=cell_km, **case)

        compare(
            "Coverage, 1 km cells",
            draw(1),
            lambda: peer_fields(peer, paths),
            target=300,
            peer_share=SAMPLE / (np.pi * 500**2),
        )
        usual, tenfold = (min(cold_seconds(draw(km)) for _ in range(3)) for km in (1, 10**-0.5))
        megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(
            f"Ten times the cells: {tenfold:.2f} s, {tenfold / usual:.1f} times as long (at most 12)"
        )
        print(f"Peak memory of the whole process: {megabytes:.0f} MB (under 1000)")

        lags = []
        for after_s in (0.3, 1, 2, 3):
            log = Log()
            threading.Timer(after_s, log.cancel).start()
            start = time.perf_counter()
            refusal("coverage", feedback=log, CELL_SIZE_KM=0.145, **case)
            lags.append(time.perf_counter() - start - after_s)
        print(f"Cancelling the largest map takes at most {max(lags):.2f} s (under 1)")
