"""One transmitter's field around its site, as a curve against distance plus a part by azimuth."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np

from ...arrays import ComplexArray, FloatArray, IntArray
from ...errors import Progress
from ...ground.maps.fan import Fan
from ...ground.maps.ground_map import GroundMap
from ...ground.sections import Radials, Section
from ...ground.types import SEA, Ground
from ...language import tr
from ...paths.prediction import path_limits
from ...smooth_earth.curve_bank import NODES_KM, CurveBank, at_distances, without_holes
from ...smooth_earth.equivalent_distance import EquivalentDistances
from ...smooth_earth.radial_sums import millington_sums
from ...smooth_earth.tiles import Tiles
from ...smooth_earth.validity import Limit, broken_by_any
from ...station.radio import MixedMethod
from ...station.transmitter import Transmitter

# The curves follow the two rays until they differ by this many radians.
_LOBES_RESOLVED = 10
# A weight that leaves the shares of ground as they are, yet shows that a layer was used.
SLIGHT = 1e-12


@dataclass(frozen=True)
class Site:
    """ln W is that over `ground` alone, which is steep and known exactly, plus an excess.

    The excess comes of the other grounds. It is smooth near the transmitter, and so bears
    interpolation.
    """

    transmitter: Transmitter
    ground_map: GroundMap
    bank: CurveBank
    ground: Ground
    # Called now and then from any thread, to let the work be cancelled.
    check: Progress

    @classmethod
    def of(
        cls, transmitter: Transmitter, ground_map: GroundMap, bank: CurveBank, check: Progress
    ) -> Site:
        underfoot = ground_map.trace(
            Fan(transmitter.point, np.zeros(1), np.full(1, 0.001), exact=False), True, SLIGHT
        )
        return cls(transmitter, ground_map, bank, underfoot.grounds[underfoot.kind[0]], check)

    def _curves(self, grounds: list[Ground]) -> ComplexArray:
        radio = self.transmitter.radio
        return self.bank.curves(
            radio.conditions, list(map(radio.reception.surface, grounds)), self.check
        )

    def uniform(self, ground: Ground | None = None) -> FloatArray:
        """ln |W| at NODES_KM over one ground, by default the site's own."""
        return self._curves([ground or self.ground])[0].real

    def typical(self) -> FloatArray:
        """The same with no holes, in a row for each ground that a path may cross."""
        grounds = dict.fromkeys([self.ground, *self.ground_map.typical_grounds])
        return without_holes(self._curves(list(grounds)).real)

    def uniform_dbuvm(self, ground: Ground | None = None) -> FloatArray:
        return self.field_dbuvm(NODES_KM, self.uniform(ground))

    def field_dbuvm(self, distance_km: FloatArray, log_w: FloatArray) -> FloatArray:
        """In the antenna's best direction, from ln |W| of the whole path."""
        radio = self.transmitter.radio
        whole = radio.with_near_field(distance_km, cast(ComplexArray, log_w))
        return radio.field_dbuvm(distance_km, whole)

    def uniform_asf_us(self) -> FloatArray:
        radio = self.transmitter.radio
        (log_w,) = self._curves([self.ground]) - self.bank.curves(
            radio.conditions, [SEA], self.check
        )
        return radio.delay_us(log_w)

    def trace(
        self, azimuth: FloatArray, reach_km: FloatArray | float, weight: float = SLIGHT
    ) -> Radials:
        """`weight` is each radial's in the map's shares of ground: the degrees that it stands for."""
        fan = Fan(self.transmitter.point, azimuth, np.full(azimuth.size, reach_km), exact=False)
        return self.ground_map.trace(fan, True, weight)

    def excess(self, radials: Radials, tiles: Tiles) -> FloatArray:
        """Of ln |W|, a row for each tile."""
        if self.transmitter.radio.mixed_method == MixedMethod.EQUIVALENT_DISTANCE:
            ring, radial = tiles.places
            return self._by_equivalent_distance(radials, radial, tiles.nodes[ring] * tiles.step_km)
        log_w = self._curves([self.ground, *radials.grounds])
        return millington_sums(radials, _less_the_first(log_w.real), tiles)

    def excess_throughout(
        self, radials: Radials, distance_km: FloatArray, skipped: int = 0
    ) -> FloatArray:
        """The same, a row for each radial, at equal steps from 0 less the first `skipped`."""
        count = radials.first.size
        if self.transmitter.radio.mixed_method == MixedMethod.EQUIVALENT_DISTANCE:
            return self._by_equivalent_distance(radials, np.arange(count), distance_km[skipped:])
        tiles = Tiles.throughout(count, distance_km, skipped)
        return tiles.joined(self.excess(radials, tiles), slice(skipped, distance_km.size))

    def _by_equivalent_distance(
        self, radials: Radials, radial: IntArray, distance_km: FloatArray
    ) -> FloatArray:
        curves = without_holes(self._curves([self.ground, *radials.grounds]).real)
        whole = EquivalentDistances(radials, curves[1:]).log_w(radial[:, None], distance_km)
        return (whole - at_distances(curves[0], distance_km)).astype(np.float32)

    def excess_us(self, radials: Radials, tiles: Tiles) -> FloatArray:
        log_w = self._curves([self.ground, *radials.grounds])
        sums = millington_sums(radials, _less_the_first(log_w.imag), tiles)
        sums *= float(self.transmitter.radio.delay_us(np.array(1j)))
        return sums

    def warnings(self, grounds: list[Ground], nearest_km: float, farthest_km: float) -> list[str]:
        """The limits that results between these distances break."""
        path = [Section(nearest_km, ground) for ground in dict.fromkeys([self.ground, *grounds])]
        distance_km = np.geomspace(nearest_km, max(farthest_km, nearest_km), 50)
        limits = path_limits(self.transmitter.radio, path)
        lobes_km = self.transmitter.radio.conditions.last_lobe_km / _LOBES_RESOLVED
        limits.append(
            Limit(
                tr(
                    "Within {lobes_km:.3g} km, the lobes of these antennas are too fine to map.",
                    lobes_km=lobes_km,
                ),
                lobes_km,
            )
        )
        broken = broken_by_any(limits, distance_km)

        point, azimuth = self.transmitter.point, np.arange(360.0)
        fan = Fan(point, azimuth, np.full(azimuth.size, distance_km[-1]), exact=False)
        on_the_way = self.ground_map.path_warnings(fan, self.transmitter.radio.frequency_khz)
        underfoot = self.ground_map.site_warnings(point, self.ground)
        return [*underfoot, *dict.fromkeys(filter(None, on_the_way)), *broken]


def _less_the_first(curves: FloatArray) -> FloatArray:
    filled = without_holes(curves)
    return filled[1:] - filled[0]
