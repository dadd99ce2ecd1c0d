"""One transmitter's field around its site, as a curve against distance plus a part by azimuth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...language import tr
from ..arrays import ComplexArray, FloatArray
from ..constants import DB_PER_NEPER
from ..errors import Progress
from ..ground import SEA, Ground
from ..maps.fan import Fan
from ..maps.ground_map import GroundMap, Radials
from ..millington import Section
from ..prediction import path_limits
from ..transmitter import Transmitter
from ..validity import Limit
from .curve_bank import NODES_KM, CurveBank, without_holes
from .radial_sums import millington_sums

# The curves follow the two rays until they differ by this many radians.
_LOBES_RESOLVED = 10


@dataclass(frozen=True)
class Site:
    """The field is that over `ground` alone, which is steep and known exactly, plus an excess.

    The excess comes of the other grounds and the antenna pattern. It is smooth near the
    transmitter, and so bears interpolation.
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
            Fan(transmitter.point, np.zeros(1), np.full(1, 0.001)), by_area=True
        )
        return cls(transmitter, ground_map, bank, underfoot.grounds[underfoot.kind[0]], check)

    def _curves(self, grounds: list[Ground]) -> ComplexArray:
        radio = self.transmitter.radio
        return self.bank.curves(radio.link, list(map(radio.reception.surface, grounds)), self.check)

    def uniform_dbuvm(self, ground: Ground | None = None) -> FloatArray:
        """The field at NODES_KM over one ground, by default the site's own."""
        radio = self.transmitter.radio
        (log_w,) = self._curves([ground or self.ground])
        return radio.field_dbuvm(NODES_KM, radio.with_near_field(NODES_KM, log_w))

    def uniform_asf_us(self) -> FloatArray:
        radio = self.transmitter.radio
        (log_w,) = self._curves([self.ground]) - self.bank.curves(radio.link, [SEA], self.check)
        return radio.delay_us(log_w)

    def trace(self, azimuth: FloatArray, reach_km: float) -> Radials:
        fan = Fan(self.transmitter.point, azimuth, np.full(azimuth.size, reach_km))
        return self.ground_map.trace(fan, by_area=True)

    def excess_db(
        self, radials: Radials, azimuth: FloatArray, distance_km: FloatArray
    ) -> FloatArray:
        """At equally spaced distances from 0, a row for each radial."""
        excess = self._sums(radials, distance_km, of_phase=False)
        excess -= self.transmitter.pattern.reduction_db(azimuth)[:, None]
        return excess

    def excess_us(self, radials: Radials, distance_km: FloatArray) -> FloatArray:
        return self._sums(radials, distance_km, of_phase=True)

    def _sums(self, radials: Radials, distance_km: FloatArray, of_phase: bool) -> FloatArray:
        radio = self.transmitter.radio
        log_w = self._curves([self.ground, *radials.grounds])
        parts = without_holes(log_w.imag if of_phase else log_w.real)
        sums = millington_sums(radials, parts[1:] - parts[0], distance_km)
        sums *= float(radio.delay_us(np.array(1j))) if of_phase else DB_PER_NEPER
        return sums

    def warnings(self, grounds: list[Ground], nearest_km: float, farthest_km: float) -> list[str]:
        """The limits that results between these distances break."""
        path = [Section(nearest_km, ground) for ground in dict.fromkeys([self.ground, *grounds])]
        distance_km = np.geomspace(nearest_km, max(farthest_km, nearest_km), 50)
        limits = path_limits(self.transmitter.radio, path)
        lobes_km = self.transmitter.radio.link.last_lobe_km / _LOBES_RESOLVED
        limits.append(
            Limit(
                tr(
                    "Within {lobes_km:.3g} km, the lobes of these antennas are too fine to map.",
                    lobes_km=lobes_km,
                ),
                lobes_km,
            )
        )
        broken = [limit.message for limit in limits if limit.broken_at(distance_km).any()]
        return [*self.ground_map.site_warnings(self.ground), *broken]
