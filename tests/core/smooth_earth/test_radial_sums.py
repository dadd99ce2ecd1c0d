"""The sums along many radials, against Millington's two sums written out term by term."""

import numpy as np
import pytest
from groundwave.core.ground.sections import Radials
from groundwave.core.smooth_earth.curve_bank import NODES_KM
from groundwave.core.smooth_earth.radial_sums import millington_sums
from groundwave.core.smooth_earth.tiles import STEPS, Tiles


def curves(km):
    return np.array([0 * km, -np.log1p(km / 40), -km / 90])


def one_way(edges_km, kinds):
    each = np.arange(kinds.size)
    return (curves(edges_km[1:])[kinds, each] - curves(edges_km[:-1])[kinds, each]).sum()


@pytest.mark.parametrize("skipped", [0, 1])
@pytest.mark.parametrize("share", [1, 0.6])
@pytest.mark.parametrize("sections", [1, 4, 160])  # The last are summed by FFT.
def test_every_step_is_the_mean_of_the_two_sums(sections, share, skipped):
    rng, count = np.random.default_rng(sections), 60
    start_km = np.sort(rng.uniform(0, 100, (count, sections)))
    start_km[:, 0] = 0
    end_km = np.column_stack([start_km[:, 1:], np.full(count, 100)])
    kind, radial = rng.integers(0, 3, start_km.shape), np.repeat(np.arange(count), sections)
    kind[[0, 31, -1]] = 0  # These radials add nothing at all.
    radials = Radials(radial, start_km.ravel(), end_km.ravel(), kind.ravel(), [])
    wanted = rng.random((3, count)) < share
    wanted[:skipped] = False
    tiles = Tiles(1.0, wanted)
    sums = millington_sums(radials, curves(NODES_KM), tiles)
    assert sums.shape == (wanted.sum(), STEPS + 1)
    for (ring, row), values in zip(np.argwhere(wanted), sums):
        for step in range(STEPS + 1):
            km = ring * STEPS + step
            edges_km = np.minimum([*start_km[row], 100], km)
            both = one_way(edges_km, kind[row]) + one_way(km - edges_km[::-1], kind[row, ::-1])
            assert values[step] == pytest.approx(both / 2, abs=1e-3)


@pytest.mark.parametrize(
    ("skipped", "nodes"), [(0, 2), (STEPS, STEPS + 1), (STEPS + 1, STEPS + 2), (70, 101)]
)
def test_tiles_join_into_whole_radials(skipped, nodes):
    tiles = Tiles.throughout(3, np.arange(nodes) / 2, skipped)
    ring, radial = tiles.places
    joined = tiles.joined(1000 * radial[:, None] + tiles.nodes[ring], slice(skipped, nodes))
    assert joined.tolist() == (1000 * np.arange(3)[:, None] + np.arange(skipped, nodes)).tolist()
