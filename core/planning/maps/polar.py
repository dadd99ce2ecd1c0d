"""A transmitter's field in chosen blocks of a raster, from just those radials that they need."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray, ranges
from ...constants import MAX_DISTANCE_KM
from ...ground.maps.tracing import GroundShares
from ...ground.types import Ground
from ...propagation.site import Site
from ...smooth_earth.curve_bank import NODES_KM, at_distances
from ...smooth_earth.tiles import STEPS, Tiles
from .blocks import Blocks, Cells, View, spanned

_STEPS = (400, 4000)
# A small mesh has this many radials to a cell at its rim, and at least this many to a radian.
_FINER, _LEAST_AROUND = 1.25, 58
# In a sector: as far as each radial must reach, and if all reached as far as the longest.
_NODES_AT_ONCE, _MOST_NODES = 500_000, 1_500_000


class Annulus(NamedTuple):
    """The polar mesh for the cells between two distances: its radials, and the step along them."""

    inner_km: float
    outer_km: float
    radials: int
    step_km: float


def annuli(radius_km: float, cell_km: float, needed_km: float) -> Iterator[Annulus]:
    """Yield meshes about as fine as the raster: one out to the radius, then one for each doubling.

    Where no cell beyond `needed_km` is wanted within the radius, the first mesh has fewer radials.
    """
    inner_km, outer_km = 0.0, radius_km
    while inner_km < MAX_DISTANCE_KM:
        cells = min(outer_km / cell_km, _STEPS[1])
        around = max(0.75 * cells if inner_km else cells, _STEPS[0] / 2)
        if not inner_km:
            around = np.clip(_FINER * needed_km / cell_km, _LEAST_AROUND, around)
        step_km = outer_km / max(math.ceil(cells), _STEPS[0])
        yield Annulus(
            inner_km, min(outer_km, MAX_DISTANCE_KM), math.ceil(2 * math.pi * around), step_km
        )
        inner_km, outer_km = outer_km, 2 * outer_km


class Values(NamedTuple):
    """The field is infinite in cells too near to the transmitter for the model."""

    field_dbuvm: FloatArray
    asf_us: FloatArray | None
    grounds: list[Ground]


@dataclass(frozen=True)
class Sector:
    """A piece of work: the cells of some blocks that lie in an annulus, between two whole degrees."""

    site: Site
    annulus: Annulus
    first: int
    last: int
    block: IntArray

    def cells(self, blocks: Blocks, index: IntArray, wanted: BoolArray) -> Cells:
        """Those that are `wanted`, of all the blocks' cells."""
        distance_km, azimuth = blocks.polar(self.site.transmitter.point, self.block)
        wanted = wanted & (azimuth >= self.first) & (azimuth < self.last)
        wanted &= distance_km <= self.annulus.outer_km
        if self.annulus.inner_km:
            wanted &= distance_km > self.annulus.inner_km
        return Cells(index[wanted], distance_km[wanted], azimuth[wanted])

    def values(
        self, cells: Cells, nearest_km: float, with_asf: bool, shares: GroundShares | None = None
    ) -> Values:
        """Compute the field in the cells, and add the ground of their radials to `shares`."""
        site, (_, _, count, step_km) = self.site, self.annulus
        around = cells.azimuth * np.float32(count / 360)
        outward = cells.distance_km * np.float32(1 / step_km)
        radial, step = np.minimum(np.floor(around), count - 1), np.floor(outward)
        around -= radial
        outward -= step
        # A cell lies in a tile of the radial before it, and in the next tile, of the radial after.
        first = int(radial.min())
        spread, reach = int(radial.max()) - first + 2, int(step.max()) + 2
        ring = np.floor(step * np.float32(1 / STEPS))
        tile = (ring * spread + (radial - first)).astype(np.intp)
        wanted = np.zeros(((reach - 2) // STEPS + 1, spread), dtype=bool)
        wanted.ravel()[tile] = True
        wanted[:, 1:] |= wanted[:, :-1].copy()
        width = STEPS + 1
        index = ((wanted.cumsum() - 1) * width).take(tile) + (step - ring * STEPS).astype(np.intp)
        traced = np.flatnonzero(wanted.any(axis=0))
        tiles = Tiles(step_km, wanted[:, traced])
        radials = site.trace(
            (traced + first) % count * (360 / count),
            np.minimum(tiles.last_nodes + 1, reach) * step_km,
            shares,
            360 / count,
        )
        distance_km = np.maximum(cells.distance_km, np.float32(nearest_km))

        def between(uniform: FloatArray, excess: FloatArray) -> FloatArray:
            near, far, next_near, next_far = (
                excess.ravel()[offset:].take(index) for offset in (0, 1, width, width + 1)
            )
            near += outward * (far - near)
            next_near += outward * (next_far - next_near)
            near += around * (next_near - near)
            near += at_distances(uniform.astype(np.float32), distance_km)
            return near

        uniform = site.uniform()
        log_w = between(uniform, site.excess(radials, tiles))
        field = site.field_dbuvm(distance_km, log_w)
        if not site.transmitter.antenna.is_plain:
            field += site.transmitter.antenna.gain_db(cells.azimuth)
        if np.isnan(uniform[0]):
            field[distance_km < NODES_KM[np.argmin(np.isnan(uniform))]] = np.inf
        asf_us = None
        if with_asf:
            asf_us = between(site.uniform_asf_us(), site.excess_us(radials, tiles))
        return Values(field, asf_us, list(radials.grounds))


def sectors(site: Site, view: View, radius_km: float, cell_km: float) -> Iterator[Sector]:
    """Sectors that between them hold each cell of these blocks once."""
    needed_km = float(view.far_km.max(initial=0, where=view.near_km <= radius_km))
    for annulus in annuli(radius_km, cell_km, needed_km):
        if annulus.inner_km > view.far_km.max(initial=-1):
            return
        own = view.only((view.far_km >= annulus.inner_km) & (view.near_km <= annulus.outer_km))
        if not own.block.size:
            continue
        start, width = spanned(own, 360)
        # How far each degree must reach: the farthest block is written last.
        order = np.argsort(own.far_km)
        reach_km = np.zeros(360)
        reach_km[ranges(start[order], width[order]) % 360] = np.repeat(
            np.minimum(own.far_km[order], annulus.outer_km), width[order]
        )
        for first, last in _runs(reach_km * (annulus.radials / 360 / annulus.step_km)):
            inside = ((first - start) % 360 < width) | ((start >= first) & (start < last))
            yield Sector(site, annulus, first, last, own.block[inside])


def _runs(nodes: FloatArray) -> Iterator[tuple[int, int]]:
    """Group the degrees, given each one's nodes, into sectors that are not too large."""
    degrees = np.flatnonzero(nodes)
    while degrees.size:
        own = nodes[degrees]
        fits = own.cumsum() <= _NODES_AT_ONCE
        fits &= np.maximum.accumulate(own) * np.arange(1, own.size + 1) <= _MOST_NODES
        held = max(int(fits.sum()), 1)
        yield int(degrees[0]), int(degrees[held]) if held < degrees.size else 360
        degrees = degrees[held:]
