"""Millington's method at every step of many radials at once.

Each boundary between grounds adds a term to all the nodes beyond it. In the forward sum that is a
constant and the change of curve, and in the reverse sum it is that change moved out to the boundary:
a convolution. The terms are added directly where they are few, and by FFT where they are many. The
cost does not depend on how many grounds there are, since a few basis curves span them all.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft, sparse

from ..arrays import FloatArray, IntArray, is_new, ranges
from ..ground.sections import Radials
from .curve_bank import at_distances, at_own_distances
from .tiles import STEPS, Tiles

# How closely the basis must follow half of each curve.
_TOLERANCE_NEPER = 5e-4
# The FFTs of a radial cost as much as the terms of this many boundaries along all of it.
_TERMS_PER_FFT = 12
# Row m is 0 before a tile's node m, and 1 from there on.
_FROM_NODE = np.triu(np.ones((STEPS + 1, STEPS + 1), dtype=np.float32))


class _Terms(NamedTuple):
    """What the start of each section adds. It lies `share` of a step beyond `node`."""

    radial: IntArray
    node: IntArray
    share: FloatArray
    constant: FloatArray
    # The change in the weight of each basis curve, in a row for each.
    jumps: FloatArray


def millington_sums(radials: Radials, fine_curves: FloatArray, tiles: Tiles) -> FloatArray:
    """A row for each tile.

    `fine_curves` has a row for each of the radials' grounds, at NODES_KM. They may be any one
    part of ln W, less any curve that is common to all.
    """
    halves = fine_curves / 2  # The result is the mean of two sums.
    (rings, count), last = tiles.wanted.shape, tiles.nodes[-1, -1]
    curves = at_distances(halves, np.arange(last + 1) * tiles.step_km)
    weights, shapes = _basis(curves - curves[:, :1])
    terms = _terms(radials, halves, weights, tiles.step_km, last)

    # A tile takes the terms of its own ring and of those within it, which its radial lists first.
    tile = terms.node // STEPS * count + terms.radial
    held = np.bincount(tile, minlength=rings * count).reshape(rings, count)
    taken = held.cumsum(axis=0)[tiles.wanted]
    if taken.sum() > _TERMS_PER_FFT * held.size:
        return _by_fft(terms, shapes, tiles)
    each = held.sum(axis=0)
    return _directly(terms, shapes, tiles, (each.cumsum() - each).take(tiles.places[1]), taken)


def _terms(
    radials: Radials, halves: FloatArray, weights: FloatArray, step_km: float, last: int
) -> _Terms:
    """Those of the sections that start before the last node, and add anything."""
    kind, place, follows = radials.kind, radials.start_km / step_km, ~is_new(radials.radial)
    before = np.concatenate([kind[:1], kind[:-1]])
    # The constant is not taken between steps: a coast beside the mast is where curves are steepest.
    leaving, entering = at_own_distances(halves, np.array([before, kind]), radials.start_km)
    at_mast = 2 * halves[:, 0]
    constant = at_mast.take(kind) + follows * (leaving - entering - at_mast.take(before))
    jumps = weights.take(kind, 1) - follows * weights.take(before, 1)
    kept = np.flatnonzero((place < last) & ((constant != 0) | jumps.any(axis=0)))
    radial, place, constant = radials.radial[kept], place[kept], constant[kept]
    node = place.astype(np.intp)
    return _Terms(radial, node, place - node, constant, jumps.take(kept, 1))


def _directly(
    terms: _Terms, shapes: FloatArray, tiles: Tiles, first: IntArray, taken: IntArray
) -> FloatArray:
    """Each tile takes some terms, from its `first`. A term weighs a few rows of one table."""
    # For each basis curve: its stretch in each ring, from each node on; and its stretch that
    # starts at each node, from a tile's length before the curve begins.
    size = shapes.shape[1]
    forward = shapes[:, tiles.nodes[:, None]] * _FROM_NODE
    padded = np.concatenate([np.zeros((len(shapes), STEPS + 1), np.float32), shapes], axis=1)
    moved = padded.take(np.arange(size + 1)[:, None] + np.arange(STEPS + 1), 1)
    table = np.concatenate(
        [_FROM_NODE, *(part.reshape(-1, STEPS + 1) for part in (forward, moved))]
    )

    term, ring = ranges(first, taken), np.repeat(tiles.places[0].astype(np.int32), taken)
    behind = ring * STEPS - terms.node.astype(np.int32).take(term)
    begins = np.maximum((terms.share > 0).take(term) - behind, 0)
    in_ring = ring * (STEPS + 1) + begins
    rows = np.empty((term.size, 1 + 3 * len(shapes)), dtype=np.int32)
    factors = np.empty((terms.node.size, rows.shape[1]), dtype=np.float32)
    rows[:, 0], factors[:, 0] = begins, terms.constant
    for number, jump in enumerate(terms.jumps):
        own, column = STEPS + 1 + number * tiles.nodes.size, 1 + 3 * number
        rows[:, column], factors[:, column] = in_ring + own, jump
        # A boundary between two nodes is shared between them, which interpolates the curves.
        own = len(table) - (len(shapes) - number) * (size + 1) + STEPS
        rows[:, column + 1], factors[:, column + 1] = behind + own, jump * terms.share
        rows[:, column + 2], factors[:, column + 2] = behind + (own + 1), jump * (1 - terms.share)
    ends = np.zeros(taken.size + 1, dtype=np.int32)
    np.cumsum(taken * rows.shape[1], out=ends[1:])
    weighing = sparse.csr_matrix(
        (factors.take(term, 0).ravel(), rows.ravel(), ends), shape=(taken.size, len(table))
    )
    if len(shapes) > 1:
        weighing.eliminate_zeros()
    return np.asarray(weighing @ table)


def _by_fft(terms: _Terms, shapes: FloatArray, tiles: Tiles) -> FloatArray:
    """Along the whole of each radial, from which the tiles are then cut."""
    (ring, radial), count, nodes = tiles.places, tiles.wanted.shape[1], shapes.shape[1]
    skipped = int(ring[0]) * STEPS
    kept = nodes - skipped
    # Each radial starts afresh from nothing.
    opening = np.searchsorted(terms.radial, np.arange(count))
    begins = terms.radial * kept + np.maximum(terms.node + (terms.share > 0) - skipped, 0)
    lengths = np.diff(np.insert(begins, opening, np.arange(count) * kept), append=count * kept)

    def so_far(values: FloatArray) -> FloatArray:
        running = np.concatenate([[0], values.cumsum()])
        sums = (running[1:] - running[opening][terms.radial]).astype(np.float32)
        return np.repeat(np.insert(sums, opening, 0), lengths).reshape(count, kept)

    # What wraps round in a transform this long falls on the skipped distances.
    size = fft.next_fast_len(2 * nodes - skipped, True)  # SciPy 1.5 takes no keyword here.
    starts = np.column_stack([terms.node, terms.node + 1]).ravel()
    ends = 2 * np.append(opening, terms.node.size)
    total, spectrum = so_far(terms.constant), np.zeros((count, size // 2 + 1), dtype=np.complex64)
    for jump, shape in zip(terms.jumps, shapes):
        total += so_far(jump) * shape[skipped:]
        shared = np.column_stack([jump * (1 - terms.share), jump * terms.share]).astype(np.float32)
        train = sparse.csr_matrix((shared.ravel(), starts, ends), shape=(count, size))
        spectrum += fft.rfft(train.toarray()) * fft.rfft(shape, size)
    total += fft.irfft(spectrum, size)[:, skipped:nodes]
    return sliding_window_view(total, STEPS + 1, axis=1)[radial, ring * STEPS - skipped]


def _basis(curves: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Weights for each curve, and the shapes that they weigh: Gram–Schmidt, largest first."""
    weights, shapes = [], []
    rest = curves.copy()
    while np.abs(rest).max() > _TOLERANCE_NEPER:
        shape = rest[np.argmax(np.abs(rest).max(axis=1))].copy()
        weight = (rest * shape).sum(axis=1) / np.square(shape).sum()
        rest -= weight[:, None] * shape
        weights.append(weight)
        shapes.append(shape)
    count, nodes = curves.shape
    return np.reshape(weights, (-1, count)), np.reshape(shapes, (-1, nodes)).astype(np.float32)
