"""The unwanted fields over the areas of some wanted stations.

An interferer's field is wanted at thousands of places, which all lie on a few radials from it. So it
is computed once on those radials, for all the areas, and interpolated.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray, power_sum_db, ranges
from ...constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...earth import geodesy
from ...earth.mesh import Mesh, nested_rings
from ...errors import Progress
from ...parallel import Pool
from ...propagation.over_terrain import is_on
from ...station.station import Station
from ...terrain.integral_equation import MAX_LENGTH_KM
from ..standards.protection import Protection
from .signals import Interferers, Listeners, can_matter

# No interferer at all. It is finite, and so bears interpolation.
NOTHING_DBUVM = -300.0

# An interferer's radials are the finest of these apart that need no more than it is allowed.
_STEPS_DEG, _ENOUGH_RADIALS = (0.125, 0.25, 0.5, 1.0), 100
# Those that may come within this of the strongest share the study's spare radials.
_LEADING_DB = 15.0
_RING_STEPS = 240
# Near the mast, and for the sky wave, the field is smooth in the logarithm of the distance.
_SMOOTH_SHARE, _RINGS_PER_DECADE = 1 / 64, 20
# Only an array has nulls that are too narrow for this step. Straight overhead, a mast sends nothing.
_SKY_STEP_DEG, _SKY_NEAREST_KM = 2.5, 2.0


@dataclass(frozen=True)
class Nuisance:
    """The interferers of one wanted station: each one's mesh, its field there, and what that is raised by."""

    protection: Protection
    sources: list[tuple[Mesh, FloatArray, float]] = field(default_factory=list)
    # The sites of those whose ground waves start inside the area.
    sites_inside: list[FloatArray] = field(default_factory=list)

    def usable_dbuvm(self, points: FloatArray) -> FloatArray:
        """Return the usable field at some points of the area."""
        nuisance = np.full((len(self.sources) or 1, len(points)), NOTHING_DBUVM, dtype=np.float32)
        for row, (mesh, dbuvm, ratio_db) in zip(nuisance, self.sources):
            distance_km, azimuth = geodesy.quick_inverse(mesh.origin, points)
            row[:] = mesh.between(dbuvm, azimuth, distance_km) + ratio_db
        return self.protection.usable_dbuvm(nuisance)


def nuisances(
    interferers: Interferers,
    wanted: Sequence[Station],
    radius_km: FloatArray,
    floor_dbuvm: FloatArray,
    spare_radials: float,
    progress: Progress,
) -> list[Nuisance]:
    """Return that of each station, out to its radius. A usable field under its floor is of no interest."""
    listeners = Listeners.at_own_sites(wanted)
    signals = interferers.signals(listeners, lambda _: progress(0))
    radius_km = radius_km[signals.listener]
    near_km = np.maximum(signals.distance_km - radius_km, MIN_DISTANCE_KM)
    has_ground = is_leading = np.zeros(near_km.size, dtype=bool)
    if interferers.counts_ground and np.isfinite(floor_dbuvm).any():
        inland_km = interferers.propagation.scene.ground_map.distance_to_sea_km(listeners.points)
        inland_km = np.maximum(inland_km[signals.listener] - radius_km, 0)
        highest, _ = interferers.bounds(signals, near_km, inland_km, progress)
        has_ground = can_matter(signals.listener, highest, floor_dbuvm)
        at_the_site, _ = interferers.bounds(signals, signals.distance_km, inland_km, progress)
        strongest = np.full(len(wanted), -np.inf)
        np.maximum.at(strongest, signals.listener, at_the_site)
        is_leading = at_the_site > strongest[signals.listener] - _LEADING_DB
        if exclusion := interferers.protection.adding.exclusion:
            # The least that the rule counts, against the sum that it is in.
            least_db = 20 * math.log10(exclusion / math.hypot(1, exclusion))
            has_ground &= highest > floor_dbuvm[signals.listener] + least_db

    leading_radials = spare_radials / max(np.unique(signals.source[is_leading]).size, 1)

    def field_of(job: tuple[int, IntArray]) -> tuple[Mesh, FloatArray]:
        source, rows = job
        radials = _ENOUGH_RADIALS + leading_radials * is_leading[rows].any()
        discs = _Discs(signals.azimuth[rows], signals.distance_km[rows], radius_km[rows], radials)
        return _field(
            interferers,
            interferers.stations[source],
            discs,
            bool(has_ground[rows].any()),
            pool.check,
        )

    pool, result = Pool(progress), [Nuisance(interferers.protection) for _ in wanted]
    jobs = list(signals.by_source(None if interferers.propagation.sky else has_ground))
    for (_, rows), (mesh, dbuvm) in zip(jobs, list(pool.map(field_of, jobs))):
        for row in rows.tolist():
            own = result[signals.listener[row]]
            own.sources.append((mesh, dbuvm, float(signals.raised_db[row])))
            if has_ground[row] and signals.distance_km[row] < radius_km[row]:
                own.sites_inside.append(mesh.origin)
    return result


class _Discs(NamedTuple):
    """The wanted stations' areas, as an interferer sees them."""

    azimuth: FloatArray
    distance_km: FloatArray
    radius_km: FloatArray
    most_radials: float

    def mesh(self, station: Station, steps_deg: Sequence[float], nearest_km: float) -> Mesh:
        """Return a mesh that covers them, with few rings, and the finest step that needs few radials."""
        azimuth, distance_km, radius_km, most_radials = self
        across_km = geodesy.LEAST_RADIUS_KM * np.abs(np.sin(distance_km / geodesy.LEAST_RADIUS_KM))
        sine = radius_km / np.maximum(across_km, 1e-9)
        aside = np.where(sine < 1, np.degrees(np.arcsin(np.minimum(sine, 1))), 180)
        for step in steps_deg:
            first = np.floor((azimuth - aside) / step).astype(int)
            last = np.ceil((azimuth + aside) / step).astype(int)
            radials = np.unique(ranges(first, last - first + 1) % round(360 / step))
            if radials.size <= most_radials:
                break
        far_km = (distance_km + radius_km).max()
        near_km = max((distance_km - radius_km).min(), min(nearest_km, far_km / 2))
        rings = 2 + int(_RINGS_PER_DECADE * math.log10(far_km / near_km))
        return Mesh(station.point, radials * step, np.geomspace(near_km, far_km, rings))


def _field(
    interferers: Interferers, station: Station, discs: _Discs, has_ground: bool, check: Progress
) -> tuple[Mesh, FloatArray]:
    """Return an interferer's whole field, on a mesh that covers the discs."""
    if not has_ground:
        return _sky_wave(interferers, station, discs)
    propagation, sparse = interferers.propagation, discs.mesh(station, _STEPS_DEG, MIN_DISTANCE_KM)
    near_km, far_km = sparse.rings_km[0], min(sparse.rings_km[-1], MAX_DISTANCE_KM)
    outer_km = nested_rings(max(near_km, _SMOOTH_SHARE * far_km), far_km, _RING_STEPS)
    rings_km = np.append(sparse.rings_km[sparse.rings_km < outer_km[0]], outer_km)
    ground = propagation.smooth.on(station, replace(sparse, rings_km=rings_km), check)
    mesh, dbuvm = ground.mesh, ground.dbuvm
    if (dem := propagation.scene.dem) and is_on(dem, station) and far_km <= MAX_LENGTH_KM:
        over_hills = propagation.on(station, mesh, check)
        rough = over_hills.mesh.resampled(over_hills.dbuvm, mesh)
        dbuvm = np.where(np.isnan(rough), dbuvm, rough)
    if propagation.sky:
        sky_mesh, sky_dbuvm = _sky_wave(interferers, station, discs)
        dbuvm = power_sum_db(dbuvm, sky_mesh.resampled(sky_dbuvm, mesh))
    return mesh, dbuvm


def _sky_wave(interferers: Interferers, station: Station, discs: _Discs) -> tuple[Mesh, FloatArray]:
    """The scene keeps it, since it is the same over any land."""
    propagation, takes_tenth = interferers.propagation, interferers.protection.adding.takes_tenth
    discs = discs._replace(most_radials=_ENOUGH_RADIALS)
    mesh = discs.mesh(station, _STEPS_DEG if station.towers else [_SKY_STEP_DEG], _SKY_NEAREST_KM)
    key = (
        station,
        station.radio,
        propagation.sky,
        takes_tenth,
        mesh.azimuth.tobytes(),
        mesh.rings_km.tobytes(),
    )
    if (dbuvm := propagation.scene.store.get(key)) is None:
        dbuvm = interferers.sky_dbuvm(station, *mesh.nodes())[0].astype(np.float32)
        propagation.scene.store.keep(key, dbuvm, dbuvm.nbytes)
    return mesh, dbuvm
