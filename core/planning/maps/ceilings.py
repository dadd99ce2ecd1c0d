"""The most that a transmitter's field can be in a block, which tells where it cannot matter."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...arrays import FloatArray, IntArray, ranges
from ...constants import DB_PER_NEPER, MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...propagation.site import Site
from ...smooth_earth.curve_bank import NODES_KM, at_distances, without_holes
from ...station.radio import MixedMethod
from .blocks import Blocks, View, highest_around, highest_toward, spanned

# For interpolation, and for grounds between those that stand for the map.
_SLACK_DB = 0.5
_SURVEY_RADIALS, _SURVEY_STEPS = 360, 96
_RANKING_KM = 300.0


class Survey(NamedTuple):
    """For each block of a view, in dB(µV/m)."""

    ceiling: FloatArray
    at_centre: FloatArray


@dataclass(frozen=True)
class Ceiling:
    """Bounds on ln |W| at NODES_KM, over any path that the map can give.

    Each of Millington's two sums adds up the steps of the curves of the grounds that it crosses.
    So neither can pass the sum of the highest step at each distance.
    """

    site: Site

    @cached_property
    def _bounds(self) -> tuple[FloatArray, FloatArray]:
        """The highest and the lowest."""
        steps = np.diff(self.site.typical(), prepend=0)
        return steps.max(axis=0).cumsum(), steps.min(axis=0).cumsum()

    @cached_property
    def strength_dbuvm(self) -> float:
        """A field some way out, which ranks transmitters on different frequencies."""
        field = self.site.field_dbuvm(NODES_KM, np.mean(self._bounds, axis=0))
        return float(np.interp(_RANKING_KM, NODES_KM, field))

    def reaching(self, blocks: Blocks, block: IntArray, floor_dbuvm: FloatArray) -> View:
        """Those of the blocks in which the best of paths would reach their floors."""
        origin = self.site.transmitter.point
        field = _from_here_on(self.site.field_dbuvm(NODES_KM, self._bounds[0])) + _SLACK_DB
        least_km = blocks.least_km(origin)[block]
        best_dbuvm = at_distances(field, least_km) + self.site.transmitter.antenna.extremes_db[1]
        chosen = (best_dbuvm >= floor_dbuvm) & (least_km <= MAX_DISTANCE_KM)
        view = blocks.view(origin, block[chosen])
        ceiling = at_distances(field, view.near_km) + self._greatest_gain_db(view)
        return view.only((ceiling >= floor_dbuvm[chosen]) & (view.near_km < MAX_DISTANCE_KM))

    def rivalling(self, leader: Site, view: View) -> View:
        """Those of the blocks in which it may outdo another transmitter at the same place.

        Their paths are the same, so the bound holds for the difference of their curves.
        """
        site, radios = self.site, (self.site.transmitter.radio, leader.transmitter.radio)
        if any(r.reception.season or r.mixed_method != MixedMethod.MILLINGTON for r in radios):
            return view
        highest = np.diff(site.typical() - leader.typical(), prepend=0).max(axis=0).cumsum()
        lead = site.field_dbuvm(NODES_KM, highest) - leader.field_dbuvm(NODES_KM, 0 * highest)
        most_db = np.minimum(
            at_distances(_from_here_on(lead), view.near_km),
            at_distances(np.maximum.accumulate(lead), view.far_km),
        )
        ours, theirs = site.transmitter.antenna, leader.transmitter.antenna
        if not (ours.is_plain and theirs.is_plain):
            most_db += highest_toward(view, ours.by_degree_db[1] - theirs.by_degree_db[0])
        return view.only(most_db + _SLACK_DB >= 0)

    def survey(self, view: View) -> Survey:
        """A closer ceiling, from the ground itself on a coarse mesh.

        It is the highest of the nodes in and around a block, plus what a patch of the best ground
        would add if it were as long as the gaps in the mesh and lay in one of them.
        """
        site, count = self.site, _SURVEY_RADIALS
        first, width = spanned(view, count)
        width = np.minimum(width + 1, count)
        needed = np.zeros(count, dtype=bool)
        needed[ranges(first, width) % count] = True
        reach_km = min(float(view.far_km.max()), MAX_DISTANCE_KM)
        steps_km = np.linspace(0, reach_km, _SURVEY_STEPS + 1)
        radials = site.trace(np.flatnonzero(needed) * (360 / count), reach_km)
        excess = site.excess_throughout(radials, steps_km)
        uniform = without_holes(site.uniform()[None])[0]
        row = np.cumsum(needed) - 1

        log_w = excess + at_distances(_from_here_on(uniform), steps_km).astype(np.float32)
        step = np.minimum(view.near_km / steps_km[1], _SURVEY_STEPS).astype(np.intp)
        depth = np.minimum(np.ceil(view.far_km / steps_km[1]), _SURVEY_STEPS) - step + 1
        highest = highest_around(_highest_ahead(log_w, int(depth.max())), row[first], width, step)
        gap_km = np.maximum(view.far_km * (2 * np.pi / count), steps_km[1])
        highest = highest + at_distances(np.subtract(*self._bounds), gap_km) / 2
        near_km = np.maximum(view.near_km, MIN_DISTANCE_KM)
        ceiling = site.field_dbuvm(near_km, highest + _SLACK_DB / DB_PER_NEPER)

        centre_km = np.clip((view.near_km + view.far_km) / 2, MIN_DISTANCE_KM, steps_km[-1])
        radial = row[np.rint(view.azimuth * (count / 360)).astype(np.intp) % count]
        central = ndimage.map_coordinates(
            excess, [radial, centre_km / steps_km[1]], order=1, mode="nearest"
        )
        at_centre = site.field_dbuvm(centre_km, central + at_distances(uniform, centre_km))
        gain_db = site.transmitter.antenna.gain_db(view.azimuth)
        return Survey(ceiling + self._greatest_gain_db(view), at_centre + gain_db)

    def _greatest_gain_db(self, view: View) -> FloatArray | float:
        antenna = self.site.transmitter.antenna
        return 0.0 if antenna.is_plain else highest_toward(view, antenna.by_degree_db[1])


def _from_here_on(curve: FloatArray) -> FloatArray:
    """The highest that a curve is at each node or beyond."""
    return np.maximum.accumulate(curve[::-1])[::-1]


def _highest_ahead(values: FloatArray, depth: int) -> FloatArray:
    """The highest of each column and those after it, `depth` in all."""
    values, held = values.copy(), 1
    while held < depth:
        shift = min(held, depth - held)
        values[:, :-shift] = np.maximum(values[:, :-shift], values[:, shift:])
        held += shift
    return values
