"""Synthetic measurements: fields from proplib-lfmf, never from our engine, with noise and outliers."""

import numpy as np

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
