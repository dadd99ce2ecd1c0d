"""The field that a station's listeners need around it, and what it is that asks for so much."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...arrays import BoolArray, FloatArray
from ...constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...earth import geodesy
from ...earth.mesh import Mesh, all_round
from ...language import tr
from ...propagation.fields import MeshField
from ...smooth_earth.curve_bank import NODES_KM
from ...station.station import Station
from ..interference.around import NOTHING_DBUVM, Nuisance
from ..standards.service import Service

# Noise changes over hundreds of km, and a distant interferer's field over tens. So they are found on
# a coarse mesh, whose rings grow by this ratio from this share of the outermost.
_RADIALS, _RING_RATIO, _INNERMOST = 72, 1.16, 0.003
# Interpolation on that mesh is trusted where the second differences stay under this.
_SMOOTH_DB = 0.4
# Where it proves to be out by more than the first, the edge is sought anew within up to the second.
_NOTICEABLE_DB, _WIDEST_DB = 0.05, 10.0
# Around an interferer's own site, radials and rings are added at these shares of its distance.
_BESIDE_A_SITE = np.geomspace(1e-4, 0.05, 22)


class Cause(IntEnum):
    NOISE = 0
    INTERFERENCE = 1
    FADING = 2


CAUSE_NAMES = {
    Cause.NOISE: tr("Noise"),
    Cause.INTERFERENCE: tr("Interference"),
    Cause.FADING: tr("Its own sky wave"),
}


def against_fading_dbuvm(
    service: Service, station: Station, azimuth: FloatArray, distance_km: FloatArray
) -> FloatArray:
    """Return the ground wave that is needed against the station's own sky wave."""
    margin_db, sky = service.fading_db(station), service.sky
    if margin_db is None or sky is None:
        return np.full(azimuth.shape, NOTHING_DBUVM)
    return (
        sky.wave(station, azimuth, distance_km).median_dbuvm
        + margin_db
        + station.radio.corrections.shelter_db
    )


def least_against_noise_dbuvm(service: Service, station: Station) -> FloatArray:
    """Return about the least that the noise asks for on any azimuth, at each of NODES_KM."""
    if levels := service.levels_dbuvm(station):
        return np.full(NODES_KM.size, levels[0])
    mesh = Mesh(station.point, all_round(12), MAX_DISTANCE_KM * np.linspace(0, 1, 40) ** 2)
    needed = service.against_noise_dbuvm(station, mesh.points().reshape(-1, 2)).reshape(12, -1)
    return np.interp(NODES_KM, mesh.rings_km, needed.min(axis=0))


@dataclass(frozen=True)
class Requirement:
    """What the weakest grade of service needs, out to `radius_km`. Beyond that, the last values hold."""

    service: Service
    station: Station
    radius_km: float
    # No less than this is needed anywhere within the radius.
    floor_dbuvm: float
    nuisance: Nuisance | None = None
    # What does not depend on the ground, and so is shared with the copies for other land.
    _kept: dict[object, FloatArray] = field(default_factory=dict, repr=False)

    @property
    def is_constant(self) -> bool:
        service, station = self.service, self.station
        fades = service.fading_db(station) is not None
        return bool(service.levels_dbuvm(station)) and not fades and not self._has_interferers

    @property
    def _has_interferers(self) -> bool:
        return bool(self.nuisance and self.nuisance.sources)

    @cached_property
    def _sites_inside(self) -> tuple[FloatArray, FloatArray]:
        """The distances and azimuths of the interferers that stand within the radius."""
        sites = np.reshape(self.nuisance.sites_inside if self.nuisance else [], (-1, 2))
        return geodesy.inverse(self.station.point, sites) if sites.size else (np.empty(0),) * 2  # type: ignore[return-value]

    @cached_property
    def _mesh(self) -> Mesh:
        inner_km = _INNERMOST * self.radius_km
        if (self._sites_inside[0] < 5 * inner_km).any():
            inner_km = min(MIN_DISTANCE_KM, inner_km)
        rings = math.ceil(math.log(self.radius_km / inner_km, _RING_RATIO))
        rings_km = np.geomspace(inner_km, self.radius_km, rings)
        return Mesh(self.station.point, all_round(_RADIALS), rings_km)

    @cached_property
    def _on_the_mesh(self) -> tuple[FloatArray, FloatArray]:
        """What the noise and the fading need; and what the interferers do."""
        mesh, service, key = self._mesh, self.service, self._mesh.rings_km.size
        if key not in self._kept:
            points = self._kept["points", key] = mesh.points().reshape(-1, 2)
            noise = service.against_noise_dbuvm(self.station, points).reshape(_RADIALS, -1)
            fading = against_fading_dbuvm(service, self.station, *mesh.nodes())
            self._kept[key] = np.array([noise, fading])
        return self._kept[key], self._usable_dbuvm(self._kept["points", key]).reshape(_RADIALS, -1)

    def _usable_dbuvm(self, points: FloatArray) -> FloatArray:
        if not self.nuisance:
            return np.full(len(points), NOTHING_DBUVM)
        return self.nuisance.usable_dbuvm(points)

    def bounds_dbuvm(self) -> tuple[FloatArray, FloatArray]:
        """Return about the least and the most that is needed on any azimuth, at each of NODES_KM."""
        if self.is_constant:
            level = np.full(NODES_KM.size, self.service.levels_dbuvm(self.station)[0])
            return level, level
        alone, usable = self._on_the_mesh
        needed, rings_km = np.maximum(alone.max(axis=0), usable), self._mesh.rings_km
        least, most = (np.interp(NODES_KM, rings_km, one) for one in (needed.min(0), needed.max(0)))
        # An interferer outdoes any field close to its own mast.
        most[0.9 * self._sites_inside[0].min(initial=np.inf) < NODES_KM] = np.inf
        return least, most

    def by_cause(self, azimuth: FloatArray, distance_km: FloatArray) -> FloatArray:
        """Return what is needed at some places, in a row for each Cause."""
        needed = np.full((len(Cause), azimuth.size), NOTHING_DBUVM)
        if self.is_constant:
            needed[Cause.NOISE] = self.service.levels_dbuvm(self.station)[0]
            return needed
        for cause, values in zip((Cause.NOISE, Cause.FADING), self._on_the_mesh[0]):
            needed[cause] = self._mesh.between(values, azimuth, distance_km)
        points = geodesy.forward(self.station.point, azimuth, distance_km)
        needed[Cause.INTERFERENCE] = self._usable_dbuvm(points)
        return needed

    def refined(self, wanted: MeshField) -> MeshField:
        """Return the field on a mesh that is also fine around each interferer that stands on it."""
        mesh, (distance_km, azimuth) = wanted.mesh, self._sites_inside
        on_it = (distance_km > 10 * MIN_DISTANCE_KM) & (distance_km < mesh.rings_km[-1])
        if not on_it.any():
            return wanted
        shares = np.concatenate([-_BESIDE_A_SITE, [0], _BESIDE_A_SITE])
        rings_km = (distance_km[on_it, None] * (1 + shares)).ravel()
        rings_km = rings_km[(rings_km > mesh.rings_km[0]) & (rings_km < mesh.rings_km[-1])]
        radials = (azimuth[on_it, None] + np.degrees(shares)).ravel() % 360
        finer = Mesh(
            mesh.origin, np.union1d(mesh.azimuth, radials), np.union1d(mesh.rings_km, rings_km)
        )
        return replace(wanted, mesh=finer, dbuvm=mesh.resampled(wanted.dbuvm, finer))

    def on(self, wanted: MeshField) -> FloatArray | float:
        """Return what is needed on a field's mesh.

        It is interpolated from the coarse mesh, except where that might misplace the edge. There
        each interferer's field is looked up anew.
        """
        if self.is_constant:
            return self.service.levels_dbuvm(self.station)[0]
        mesh, coarse, ((noise, fading), usable) = wanted.mesh, self._mesh, self._on_the_mesh
        levels = self.service.levels_dbuvm(self.station)
        alone = levels[0] if levels else coarse.resampled(noise, mesh)
        if self.service.fading_db(self.station) is not None:
            alone = np.maximum(alone, coarse.resampled(fading, mesh))
        if not self._has_interferers:
            return alone
        error_db, usable = self._errors_db(usable), coarse.resampled(usable, mesh)
        is_open = wanted.dbuvm > alone - 1

        def look_up(is_unsure: BoolArray) -> FloatArray:
            """Replace the interpolated values at some nodes, and return each radial's greatest change."""
            radial, ring = np.divmod(np.flatnonzero(is_unsure & is_open), mesh.rings_km.size)
            points = geodesy.forward(mesh.origin, mesh.azimuth[radial], mesh.rings_km[ring])
            exact, change_db = self._usable_dbuvm(points), np.zeros(mesh.azimuth.size, np.float32)
            np.maximum.at(change_db, radial, np.abs(exact - usable[radial, ring]))
            usable[radial, ring], is_open[radial, ring] = exact, False
            return change_db

        is_unsure = np.diff(wanted.dbuvm >= usable, axis=1, append=False)
        if error_db.any():
            is_unsure |= np.abs(wanted.dbuvm - usable) < coarse.resampled(error_db, mesh)
        # The shadow of a coast can be narrower than the coarse mesh, and show only at the edge itself.
        if (change_db := look_up(is_unsure)).max() > _NOTICEABLE_DB:
            look_up(np.abs(wanted.dbuvm - usable) < np.minimum(2 * change_db, _WIDEST_DB)[:, None])
        return np.maximum(alone, usable)

    def _errors_db(self, usable_dbuvm: FloatArray) -> FloatArray:
        """Return how far interpolation may be out around each node of the coarse mesh."""
        bends = (
            np.abs(ndimage.correlate1d(usable_dbuvm, [1, -2, 1], axis, mode=mode))
            for axis, mode in ((0, "wrap"), (1, "nearest"))
        )
        around, outward = bends
        outward[:, [0, -1]] = 0
        error_db = np.maximum(around, outward)
        error_db[error_db < _SMOOTH_DB] = 0
        # A weak interferer can stand between the nodes, and show at none of them.
        distance_km, azimuth = self._sites_inside
        ring = np.minimum(np.searchsorted(self._mesh.rings_km, distance_km), error_db.shape[1] - 1)
        error_db[np.rint(azimuth * _RADIALS / 360).astype(int) % _RADIALS, ring] = 1000
        return np.asarray(ndimage.maximum_filter(error_db, 3, mode=("wrap", "nearest")))
