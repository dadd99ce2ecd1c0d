"""One transmitter's field around its site, as a curve against distance plus a part by azimuth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..arrays import ComplexArray, FloatArray, IntArray, resampled
from ..constants import DB_PER_NEPER, MIN_DISTANCE_KM
from ..earth.mesh import ZOOM, Mesh
from ..errors import Progress
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap
from ..ground.maps.tracing import GroundShares
from ..ground.sections import Radials, Section
from ..ground.types import SEA, Ground
from ..language import tr
from ..paths.prediction import path_limits
from ..smooth_earth.curve_bank import NODES_KM, CurveBank, at_distances, without_holes
from ..smooth_earth.equivalent_distance import EquivalentDistances
from ..smooth_earth.radial_sums import millington_sums
from ..smooth_earth.tiles import Tiles
from ..smooth_earth.validity import Limit, broken_by_any
from ..station.radio import MixedMethod
from ..station.station import Station
from .fields import MeshField
from .scene import Scene

# The curves follow the two rays until they differ by this many radians.
_LOBES_RESOLVED = 10
# The least and the most steps in which Millington's sums are taken along a radial.
_STEPS = (100, 4000)


@dataclass(frozen=True)
class Site:
    """ln W is that over `ground` alone, which is steep and known exactly, plus an excess.

    The excess comes of the other grounds. It is smooth near the transmitter, and so bears
    interpolation.
    """

    transmitter: Station
    scene: Scene
    ground: Ground
    # Called now and then from any thread, to let the work be cancelled.
    check: Progress

    @classmethod
    def of(cls, station: Station, scene: Scene, check: Progress) -> Site:
        fan = Fan(station.point, np.zeros(1), np.full(1, MIN_DISTANCE_KM), exact=False)
        underfoot = scene.ground_map.radials(scene.tracing(fan))
        return cls(station, scene, underfoot.grounds[underfoot.kind[0]], check)

    @property
    def ground_map(self) -> GroundMap:
        return self.scene.ground_map

    @property
    def bank(self) -> CurveBank:
        return self.scene.bank(self.transmitter.radio.engine)

    def _curves(self, grounds: list[Ground]) -> ComplexArray:
        radio = self.transmitter.radio
        return self.bank.curves(
            radio.conditions, list(map(radio.reception.surface, grounds)), self.check
        )

    def uniform(self, ground: Ground | None = None) -> FloatArray:
        """Return ln |W| at NODES_KM over one ground, by default the site's own."""
        return self._curves([ground or self.ground])[0].real

    def typical(self) -> FloatArray:
        """Return ln |W| with no holes, in a row for each ground that a path may cross."""
        grounds = dict.fromkeys([self.ground, *self.ground_map.typical_grounds])
        return without_holes(self._curves(list(grounds)).real)

    def uniform_dbuvm(self, ground: Ground | None = None) -> FloatArray:
        return self.field_dbuvm(NODES_KM, self.uniform(ground))

    def field_dbuvm(self, distance_km: FloatArray, log_w: FloatArray) -> FloatArray:
        """Return the field of an antenna with no pattern, from ln |W| of the whole path."""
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
        self,
        azimuth: FloatArray,
        reach_km: FloatArray | float,
        shares: GroundShares | None = None,
        degrees: float = 0,
    ) -> Radials:
        """Trace some radials, each of which counts in `shares` as a wedge of so many degrees."""
        fan = Fan(self.transmitter.point, azimuth, np.full(azimuth.size, reach_km), exact=False)
        tracing = self.ground_map.tracing(fan)
        if shares:
            shares.add_areas(tracing, degrees)
        return self.ground_map.radials(tracing)

    def field_on(self, mesh: Mesh, radials: Radials) -> MeshField:
        """Return the field on a mesh, whose radials are traced. Rings that the model lacks are left out."""
        station, uniform = self.transmitter, at_distances(self.uniform(), mesh.rings_km)
        given = ~np.isnan(uniform) & (mesh.rings_km >= MIN_DISTANCE_KM)
        rings_km, uniform = mesh.rings_km[given], uniform[given]
        field = self._excess_on(radials, rings_km)
        if station.radio.reception.season:  # Its correction depends on each path's own loss.
            field = self.field_dbuvm(np.broadcast_to(rings_km, field.shape), field + uniform)
        else:
            field *= DB_PER_NEPER
            field += self.field_dbuvm(rings_km, uniform).astype(np.float32)
        if not station.antenna.is_plain:
            field += station.antenna.gain_db(mesh.azimuth).astype(np.float32)[:, None]
        return MeshField(station, replace(mesh, rings_km=rings_km), field, radials.grounds)

    def _excess_on(self, radials: Radials, rings_km: FloatArray) -> FloatArray:
        """Sum the outer rings in equal steps, then those of the nearest quarter, and so on inward."""
        excess = np.zeros((radials.first.size, rings_km.size), dtype=np.float32)
        is_other = np.array([ground != self.ground for ground in radials.grounds])[radials.kind]
        plain_km, end = radials.start_km[is_other].min(initial=np.inf), rings_km.size
        while end and rings_km[end - 1] > plain_km:
            self.check(0)
            outer_km = rings_km[end - 1]
            start = int(np.searchsorted(rings_km, outer_km / ZOOM * 1.000001))
            own_km = rings_km[start:end]
            steps = round(np.clip(outer_km / np.diff(own_km).min(initial=outer_km), *_STEPS))
            steps_km, skipped = (
                np.linspace(0, outer_km, steps + 1),
                int(own_km[0] / outer_km * steps + 1e-6),
            )
            skipped = min(skipped, steps - 1)
            sums = self.excess_throughout(radials, steps_km, skipped)
            if sums.shape[1] != own_km.size or not np.allclose(steps_km[skipped:], own_km, 1e-9, 0):
                sums = resampled(sums, steps_km[skipped:], own_km, 1)
            excess[:, start:end], end = sums, start
        return excess

    def excess(self, radials: Radials, tiles: Tiles) -> FloatArray:
        """Return the excess of ln |W|, in a row for each tile."""
        if self.transmitter.radio.mixed_method == MixedMethod.EQUIVALENT_DISTANCE:
            ring, radial = tiles.places
            return self._by_equivalent_distance(radials, radial, tiles.nodes[ring] * tiles.step_km)
        log_w = self._curves([self.ground, *radials.grounds])
        return millington_sums(radials, _less_the_first(log_w.real), tiles)

    def excess_throughout(
        self, radials: Radials, distance_km: FloatArray, skipped: int = 0
    ) -> FloatArray:
        """Return the excess in a row for each radial, at equal steps from 0 less the first `skipped`."""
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

    def warnings(
        self, grounds: Sequence[Ground], nearest_km: float, farthest_km: float
    ) -> list[str]:
        """Return the limits that results between these distances break."""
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
