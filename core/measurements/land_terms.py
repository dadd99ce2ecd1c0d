"""The field at measured points, as a function of the unknown conductivity of the land.

Millington's sum is additive: a stretch of ground from a to b, on a path of length d, adds
½·[K(b) − K(a) + K(d − a) − K(d − b)], where K is that ground's attenuation in dB.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray, is_new, ranges
from ..constants import DB_PER_NEPER
from ..errors import Progress
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap
from ..ground.maps.tracing import GroundShares
from ..ground.types import MAX_LAND_CONDUCTIVITY_S_M, Ground, natural_ground, typical_permittivity
from ..smooth_earth.curve_bank import NODES_KM, CurveBank, at_distances, without_holes
from ..station.station import Station

# The conductivities that a fit chooses among, as natural logarithms of S/m.
LOG_SIGMAS = np.log(np.geomspace(1e-5, MAX_LAND_CONDUCTIVITY_S_M, 49))
_POINTS_AT_ONCE = 5000
FCC_PERMITTIVITY = 15.0


def land_of(log_sigma: float, permittivity: float | None) -> Ground:
    """The land of a fit, whose permittivity the data are too weak to fix.

    For good land, P.368's types have 30 to 40 and the FCC's curves 15, which moves an effective
    conductivity by up to 6%. Unless it is given, it is taken half way between the two customs.
    """
    sigma = float(f"{np.exp(log_sigma):.4g}")
    if permittivity is None:
        typical = float(typical_permittivity(sigma))
        permittivity = round(min(typical, (typical * FCC_PERMITTIVITY) ** 0.5), 1)
    return natural_ground(sigma, permittivity)


def _stretch(
    curves: FloatArray, start: FloatArray, end: FloatArray, total: FloatArray
) -> FloatArray:
    def at(distance_km: FloatArray) -> FloatArray:
        return np.where(distance_km > 1e-9, at_distances(curves, distance_km), 0.0)

    return (at(end) - at(start) + at(total - start) - at(total - end)) / 2


@dataclass(frozen=True)
class LandTerms:
    """Each point's field less what its land adds, and its stretches of land in order."""

    distance_km: FloatArray
    known_dbuvm: FloatArray
    point: IntArray
    start_km: FloatArray
    end_km: FloatArray
    # K at NODES_KM for each of LOG_SIGMAS.
    curves: FloatArray
    seas: list[Ground]
    frequency_khz: float

    def _pieces(self, points: IntArray) -> tuple[IntArray, IntArray]:
        """The stretches of these points, and which of the points each is of."""
        first = np.searchsorted(self.point, points)
        counts = np.searchsorted(self.point, points, "right") - first
        return ranges(first, counts), np.repeat(np.arange(points.size), counts)

    def cumulative_db(self, points: IntArray, edges_km: FloatArray) -> FloatArray:
        """What the land nearer than each edge adds, indexed by conductivity, point and edge."""
        result = np.zeros((LOG_SIGMAS.size, points.size, edges_km.size))
        pieces, owner = self._pieces(points)
        while pieces.size:
            turn = is_new(owner)
            start, end = self.start_km[pieces[turn], None], self.end_km[pieces[turn], None]
            total = self.distance_km[points[owner[turn]], None]
            result[:, owner[turn]] += _stretch(
                self.curves, start, np.clip(edges_km, start, end), total
            )
            pieces, owner = pieces[~turn], owner[~turn]
        return result

    def predicted_dbuvm(
        self, points: IntArray, edges_km: FloatArray, log_sigmas: FloatArray
    ) -> FloatArray:
        """The field for land of these conductivities between these edges, which run from 0 to inf."""
        pieces, owner = self._pieces(points)
        start, end, total = (
            self.start_km[pieces],
            self.end_km[pieces],
            self.distance_km[points[owner]],
        )
        field = self.known_dbuvm[points]
        for near, far, log_sigma in zip(edges_km, edges_km[1:], log_sigmas):
            index, share = grid_place(np.array(log_sigma))
            curve = (1 - share) * self.curves[index] + share * self.curves[index + 1]
            added = _stretch(curve, np.clip(near, start, end), np.clip(far, start, end), total)
            field = field + np.bincount(owner, added, points.size)
        return field


def land_terms(
    transmitter: Station,
    fan: Fan,
    ground_map: GroundMap,
    permittivity: float | None,
    progress: Progress,
    shares: GroundShares | None = None,
) -> LandTerms:
    """`fan` runs to each point. Of the map, only the sea is used."""
    radio, bank = transmitter.radio, CurveBank(transmitter.radio.engine)
    lands = [land_of(log_sigma, permittivity) for log_sigma in LOG_SIGMAS]
    bank.fetch_ahead(
        [radio.conditions], [*lands, *(g for g in ground_map.known_grounds if g.is_sea)], progress
    )
    land_curves = bank.curves(radio.conditions, lands).real
    # A distance for which the model gives nothing stays NaN.
    plane = radio.with_near_field(NODES_KM, 0j * land_curves[-1])
    known_dbuvm = at_distances(radio.field_dbuvm(NODES_KM, plane), fan.length_km)
    known_dbuvm += transmitter.antenna.gain_db(fan.azimuth)

    pieces = []
    seas: dict[Ground, None] = {}
    for first in range(0, fan.azimuth.size, _POINTS_AT_ONCE):
        progress(first / fan.azimuth.size)
        block = slice(first, first + _POINTS_AT_ONCE)
        traced = ground_map.trace(Fan(fan.origin, fan.azimuth[block], fan.length_km[block]), shares)
        point, on_land = traced.radial + first, np.ones(traced.kind.size, dtype=bool)
        for kind, sea in enumerate(traced.grounds):
            if sea.is_sea:
                own = traced.kind == kind
                curve = DB_PER_NEPER * without_holes(bank.curves(radio.conditions, [sea]).real)[0]
                added = _stretch(
                    curve, traced.start_km[own], traced.end_km[own], fan.length_km[point[own]]
                )
                np.add.at(known_dbuvm, point[own], added)
                on_land[own], seas[sea] = False, None
        # Neighbouring kinds of land make one stretch.
        begins = is_new(point) | is_new(on_land)
        ends = np.roll(begins, -1) & on_land
        pieces.append(
            (point[begins & on_land], traced.start_km[begins & on_land], traced.end_km[ends])
        )
    point, start_km, end_km = map(np.concatenate, zip(*pieces))
    curves = DB_PER_NEPER * without_holes(land_curves)
    return LandTerms(
        fan.length_km, known_dbuvm, point, start_km, end_km, curves, list(seas), radio.frequency_khz
    )


def grid_place(log_sigma: FloatArray) -> tuple[IntArray, FloatArray]:
    """The interval of LOG_SIGMAS that holds each value, and how far into it the value lies."""
    place = (log_sigma - LOG_SIGMAS[0]) / (LOG_SIGMAS[1] - LOG_SIGMAS[0])
    index = np.clip(place.astype(int), 0, LOG_SIGMAS.size - 2)
    return index, place - index
