"""The integral equation all round a transmitter, for maps."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline

from ..arrays import ComplexArray, FloatArray, is_new, resampled
from ..constants import DB_PER_NEPER
from ..earth import geodesy
from ..earth.mesh import Mesh, all_round
from ..errors import Progress, no_progress
from ..ground.maps.ground_map import GroundMap
from ..ground.types import Ground
from ..language import tr
from ..parallel import Pool
from ..station.station import Station
from .integral_equation import MAX_NODES, STEEPEST_SLOPE, band_limits, graded_nodes
from .last_stretch import LastStretch
from .marching import Surfaces, height_gain, march, smoothed, smoothing_m
from .profile import ElevationModel, is_land_height
from .radial_terrain import between_points, mean_impedances, read_sheaf

# In units of the smoothing: the first step tried, and the gap between radials at the rim.
_STEP, _GAP = 1.5, 9.0
_LEAST_NODES, _LEAST_RADIALS, _SHEAF = 400, 720, 40
# The step is halved until that moves nine tenths of a few radials by less than this.
_SETTLED_DB, _TRIED_RADIALS = 0.3, 6
# The poorest of real grounds, for the steps near the mast.
_WORST_IMPEDANCE = 0.5
# Places are taken in squares of this many of the DEM's cells, and no more than so many at once.
_TILE_CELLS, _PLACES_AT_ONCE = 1500, 10_000
ENDS_EARLY = tr(
    "The DEM ends, or has a wide void, on some azimuths. Nothing is computed beyond that."
)


class _Solved(NamedTuple):
    log_w: ComplexArray
    last_stretch: ComplexArray
    height_m: FloatArray
    is_steep: bool
    grounds: list[Ground]
    warnings: dict[str, str]


@dataclass(frozen=True)
class TerrainJob:
    """One transmitter's radials. `fineness` divides the usual step."""

    station: Station
    ground_map: GroundMap
    dem: ElevationModel
    reach_km: float
    fineness: int = 1

    @property
    def smoothing_m(self) -> float:
        return smoothing_m(self.station.radio.conditions, 1000 * self.reach_km)

    @property
    def step_m(self) -> float:
        by_terrain = np.clip(250 * self.dem.cell_km, _STEP * self.smoothing_m, 4 * self.smoothing_m)
        return min(float(by_terrain), 1000 * self.reach_km / _LEAST_NODES) / self.fineness

    @property
    def map_radials(self) -> int:
        """How many a raster needs."""
        gap_m = max(_GAP * self.smoothing_m, 1000 * self.dem.cell_km)
        return max(
            _SHEAF * math.ceil(2000 * math.pi * self.reach_km / gap_m / _SHEAF), _LEAST_RADIALS
        )

    def work(self, radials: int) -> float:
        """In pairs of nodes, which is what the time goes by."""
        return radials * (1000 * self.reach_km / self.step_m + 100) ** 2 / 2

    @cached_property
    def x_m(self) -> FloatArray:
        length_m, conditions = 1000 * self.reach_km, self.station.radio.conditions
        return graded_nodes(conditions, np.zeros(1), length_m, _WORST_IMPEDANCE, self.step_m)

    @cached_property
    def last_stretch(self) -> LastStretch:
        return LastStretch(self.station.radio.conditions, self.smoothing_m)

    def sheaf(self, azimuth: FloatArray, progress: Progress) -> _Solved:
        conditions, x_m = self.station.radio.conditions, self.x_m
        wanted_m = np.clip(500 * self.dem.cell_km, self.smoothing_m / 3, 0.8 * self.smoothing_m)
        along_m = np.linspace(0, x_m[-1], max(math.ceil(x_m[-1] / wanted_m), _LEAST_NODES) + 1)
        sheaf = read_sheaf(self.station, azimuth, along_m / 1000, self.ground_map, self.dem)
        height_m = smoothed(sheaf.height_m, self.smoothing_m / along_m[1])
        spline, impedance = (
            CubicSpline(along_m, height_m, axis=1),
            mean_impedances(self.station, sheaf.radials, x_m),
        )

        surfaces = Surfaces(x_m, spline(x_m), spline(x_m, 1), impedance)
        log_w = march(conditions, surfaces, progress, is_rough=True)
        log_w += height_gain(
            conditions, impedance[:, :1], np.pad(impedance, ((0, 0), (1, 0)), "edge")
        )
        log_w[x_m > 1000 * sheaf.reach_km[:, None] + 1e-3] = complex(np.nan, np.nan)
        last = resampled(self.last_stretch.along(height_m, along_m[1]), along_m, x_m, 1)  # type: ignore[arg-type]
        return _Solved(
            log_w.astype(np.complex64),
            last.astype(np.complex64),
            surfaces.height_m.astype(np.float32),
            bool(np.abs(surfaces.slope).max() > STEEPEST_SLOPE),
            list(sheaf.radials.grounds),
            sheaf.warnings,
        )

    def with_converged_step(self, progress: Progress) -> tuple[TerrainJob, str]:
        """Halve the step until that changes a few trial radials little; warn if it never does."""
        job, azimuth = self, all_round(_TRIED_RADIALS)
        coarse = job.sheaf(azimuth, progress).log_w
        while True:
            finer = replace(job, fineness=2 * job.fineness)
            fine = finer.sheaf(azimuth, progress).log_w
            changes = np.abs(resampled(fine.real, finer.x_m, job.x_m, 1) - coarse.real)
            change_db = DB_PER_NEPER * float(np.nanpercentile(np.append(changes, 0), 90))
            if change_db < _SETTLED_DB:
                return replace(self, fineness=job.fineness), ""
            if 2 * finer.x_m.size > MAX_NODES:
                doubt = tr(
                    "At the finest step that is allowed, the field is in doubt {doubt}.",
                    doubt=tr("by {change_db:.1f} dB", change_db=change_db),
                )
                return replace(self, fineness=finer.fineness), doubt
            job, coarse = finer, fine

    def solve(self, azimuth: FloatArray, progress: Progress, step_warning: str = "") -> AroundSite:
        pool, mesh = Pool(progress), Mesh(self.station.point, azimuth, self.x_m / 1000)
        sheaves = np.array_split(mesh.azimuth, math.ceil(azimuth.size / _SHEAF))
        found = list(pool.map(lambda azimuth: self.sheaf(azimuth, pool.check), sheaves))
        log_w = np.vstack([one.log_w for one in found])
        last = np.vstack([one.last_stretch for one in found])
        height_m = np.vstack([one.height_m for one in found])

        of_the_dem = {kind: text for one in found[::-1] for kind, text in one.warnings.items()}
        steep = tr(
            "Some slopes pass the {slope:.0%} to which the integral equation holds, and the field "
            "behind them is in doubt.",
            slope=STEEPEST_SLOPE,
        )
        warnings = [*self.dem.doubts, *of_the_dem.values(), step_warning]
        warnings += [steep] if any(one.is_steep for one in found) else []
        warnings += [limit.message for limit in band_limits(self.station.radio.conditions)]
        grounds = list(dict.fromkeys(ground for one in found for ground in one.grounds))
        return AroundSite(self, mesh, log_w, last, height_m, grounds, list(filter(None, warnings)))


@dataclass(frozen=True)
class AroundSite:
    """On the mesh. ln W is NaN beyond where the DEM ends."""

    job: TerrainJob
    mesh: Mesh
    log_w: ComplexArray
    last_stretch: ComplexArray
    height_m: FloatArray
    grounds: list[Ground]
    warnings: list[str]

    def at(
        self, azimuth: FloatArray, distance_km: FloatArray, check: Progress = no_progress
    ) -> ComplexArray:
        """Return ln W at some places, each with the last stretch of its own path."""
        in_tiles = (
            distance_km * np.exp(1j * np.radians(azimuth)) / (_TILE_CELLS * self.job.dem.cell_km)
        )
        tile = np.floor(in_tiles.real) + 1j * np.floor(in_tiles.imag)
        order, log_w = np.argsort(tile, kind="stable"), np.empty(azimuth.size, dtype=complex)
        begins = is_new(tile[order])
        begins[::_PLACES_AT_ONCE] = True
        for own in np.split(order, np.flatnonzero(begins))[1:]:
            check(0)
            log_w[own] = self._close_together(azimuth[own], distance_km[own])
        return log_w

    def _close_together(self, azimuth: FloatArray, distance_km: FloatArray) -> ComplexArray:
        points = geodesy.forward(self.mesh.origin, azimuth, distance_km)
        stretch, mesh = self.job.last_stretch, self.mesh
        back_km = np.minimum(stretch.back_km, distance_km[:, None])
        starts = geodesy.forward(mesh.origin, azimuth, distance_km - back_km[:, -1])
        share = back_km / np.maximum(back_km[:, -1:], 1e-9)
        own_m = self.job.dem.heights(
            between_points(points[:, None], starts[:, None], share).reshape(-1, 2)
        )[0]
        own_m = own_m.reshape(share.shape)

        # Below the radials' own heights lies a sea floor. Beside a void, they must do alone.
        floor_m = np.minimum(mesh.between(self.height_m, azimuth, distance_km), 0)
        own_m = np.maximum(own_m, np.where(floor_m < -1, -np.inf, 0)[:, None])
        is_whole = np.asarray(is_land_height(own_m).all(axis=1))
        change = stretch.at_ends(np.where(is_whole[:, None], own_m, 0))
        change -= mesh.between(self.last_stretch, azimuth, distance_km)
        return np.asarray(
            mesh.between(self.log_w, azimuth, distance_km) + np.where(is_whole, change, 0)
        )
