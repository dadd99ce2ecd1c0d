"""Synthetic measurements: fields from proplib-lfmf, never from our engine, with noise and outliers."""

import numpy as np
from groundwave.core import GROUND_TYPES
from groundwave.core.errors import no_progress
from groundwave.core.ground.maps.fan import Fan
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.measurements.fit import FitOptions, fit_conductivity
from groundwave.core.measurements.land_terms import land_terms
from groundwave.core.station.station import Station

from .peer import lfmf


def millington(sections, km, khz=1000):
    """The field for 1 kW at a distance along (end in km, S/m) sections; permittivity 15, or 70 at sea."""
    peer = lfmf()
    cut = [
        (min(end, km), sigma)
        for (end, sigma), (start, _) in zip(sections, [(0, 0), *sections])
        if start < km
    ]
    lengths = list(zip(np.diff([0, *(end for end, _ in cut)]), (sigma for _, sigma in cut)))

    def one_way(path):
        total, at = 0.0, 0.0
        for length, sigma in path:
            eps = 70 if sigma > 1 else 15
            total += peer(max(at + length, 0.001), khz, sigma, eps) - (
                peer(max(at, 0.001), khz, sigma, eps) if at else 0
            )
            at += length
        return total

    return (one_way(lengths) + one_way(lengths[::-1])) / 2


def noisy(fields, rng):
    """With 2 dB of noise, and 5% of outliers of 10 to 25 dB either way."""
    measured = np.array(fields) + rng.normal(0, 2, len(fields))
    wild = rng.choice(len(fields), round(0.05 * len(fields)), replace=False)
    measured[wild] += rng.choice([-1, 1], wild.size) * rng.uniform(10, 25, wild.size)
    return measured


SPACINGS = {"even": np.linspace(2, 100, 60), "logarithmic": np.geomspace(1, 100, 60)}
TRIALS = 30


def trials(sections, distance_km, count=TRIALS, khz=1000, power_db=0, azimuth=90.0, **options):
    fan = Fan(np.zeros(2), azimuth + 0 * distance_km, distance_km)
    transmitter = Station("", fan.origin[1], fan.origin[0], khz)
    terms = land_terms(transmitter, fan, GroundMap(GROUND_TYPES["land"]), None, no_progress)
    fields = [millington(sections, km, khz) + power_db for km in distance_km]
    surveys = (noisy(fields, np.random.default_rng(seed)) for seed in range(count))
    return [
        fit_conductivity(terms, fan.azimuth, m, FitOptions(**options), no_progress) for m in surveys
    ]


def boundary_rate(near, far, boundary_km, spacing, count):
    """The share of trials that find one boundary, within 10% of its distance."""
    fits = trials([(boundary_km, near), (1e4, far)], SPACINGS[spacing], count)
    edges = [fit.radials[0].edges_km for fit in fits]
    return np.mean([len(e) == 3 and abs(e[1] / boundary_km - 1) < 0.1 for e in edges])
