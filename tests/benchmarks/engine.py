"""Uniform ground, beside proplib-lfmf."""

import numpy as np
from groundwave.core import GROUND_TYPES, field_strength
from support import DATA, read_csv
from support.peer import lfmf

from . import compare


def main():
    peer = lfmf()
    million = np.random.default_rng(0).permutation(np.geomspace(1, 1000, 1_000_000))
    sample = million[:20_000].tolist()
    frequencies = {float(row["freq_khz"]) for row in read_csv(DATA / "grwave_ground_level.csv")}
    curves = [(khz, ground) for khz in frequencies for ground in GROUND_TYPES.values()]
    hundred = np.geomspace(1, 10_000, 100).tolist()
    for model in (0, 1):
        compare(
            f"A million distances, model {model}",
            lambda model=model: field_strength(million, 1000, "land", model=model),
            lambda: [peer(km, 1000, 0.003, 22) for km in sample],
            target=200,
            peer_share=len(sample) / million.size,
        )
        compare(
            f"{len(curves)} curves of P.368, model {model}",
            lambda model=model: [field_strength(hundred, *case, model=model) for case in curves],
            lambda: [
                peer(km, f, g.conductivity, g.permittivity) for f, g in curves for km in hundred
            ],
            target=1,
        )
