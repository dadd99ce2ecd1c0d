"""Heights along a path, made fit for use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.ndimage import find_objects, label

from ..arrays import BoolArray, FloatArray, is_new
from ..earth.route import Route
from ..errors import InputError
from ..ground.sections import Section
from ..language import tr
from ..table import Column

ELEV_M = Column("elev_m", float, tr("Height of the ground"), "m", "above sea level")

# Below the shore of the Dead Sea or above Everest, a height is a no-data value that was not declared.
_LOWEST_LAND_M, _HIGHEST_LAND_M = -450.0, 9000.0
# No sea is deeper than this, and these depths are the usual marks of no data.
_DEEPEST_SEA_M, _NO_DATA_MARKS = -11_000.0, (-999, -9999, -32767, -32768)
# Voids on land are bridged if together they are at most this share of the path.
_MOST_BRIDGED = 0.02
# Polders lie higher than this, so lower land may be a sea floor that the ground map missed.
_POLDER_M = -10.0
# A step this high, from a cell of exactly 0 m to the next, is the edge of a tile and not a shore.
CLIFF_M = 10.0
# The land beyond such a step is looked at this many cells on, to tell it from a slope or a wall.
_BEYOND_CELLS = 3
# The ground map's coast may be this far from the DEM's.
_COAST_KM = 5.0


def is_land_height(height_m: FloatArray) -> BoolArray:
    return (height_m > _LOWEST_LAND_M) & (height_m < _HIGHEST_LAND_M)


def in_metres(values: FloatArray, metres_per_unit: float) -> FloatArray:
    """Return a DEM's values as heights or depths, with NaN for no data that was not declared."""
    height_m = values * metres_per_unit
    is_mark = np.isin(values, _NO_DATA_MARKS) & ~is_land_height(height_m)
    is_real = (height_m > _DEEPEST_SEA_M) & (height_m < _HIGHEST_LAND_M) & ~is_mark
    return np.where(is_real, height_m, np.nan)


@dataclass(frozen=True)
class Terrain:
    """Heights above sea level at equal steps from the transmitter. `cell_km` is the DEM's resolution."""

    distance_km: FloatArray
    height_m: FloatArray
    cell_km: float
    warnings: Sequence[str] = ()


class ElevationModel(Protocol):
    @property
    def cell_km(self) -> float: ...

    @property
    def doubts(self) -> Sequence[str]:
        """Warnings about the whole model."""

    def heights(self, points: FloatArray) -> tuple[FloatArray, FloatArray, BoolArray]:
        """For points that lie close together: each one's height, the value of its cell, and whether
        the model reaches it. Where no data is sea, the height is known and the cell is NaN.

        It may be called from several threads at once."""

    def along(self, route: Route, sections: Sequence[Section]) -> Terrain:
        """Raises InputError if the route leaves the model, or has voids that cannot be bridged."""


def _mapped_sea(distance_km: FloatArray, sections: Sequence[Section]) -> BoolArray:
    ends_km = np.cumsum([section.length_km for section in sections])
    is_sea = np.array([section.ground.is_sea for section in sections])
    return np.asarray(is_sea[np.searchsorted(ends_km[:-1], distance_km)])


def _sea(
    distance_km: FloatArray, raw_m: FloatArray, sections: Sequence[Section]
) -> tuple[BoolArray, BoolArray]:
    """Where the path is at sea; and where it is so by the DEM alone."""
    at_sea = _mapped_sea(distance_km, sections)
    # The map's coast is coarser than the DEM's: depths that join the sea's are sea too.
    hollows, _ = label(raw_m < 0)
    flooded = np.isin(hollows, hollows[at_sea & (hollows > 0)]) & ~at_sea
    return at_sea | flooded, flooded


def usable_samples(
    distance_km: FloatArray, raw_m: FloatArray, inside: BoolArray, sections: Sequence[Section]
) -> int:
    """How many, from the start, make the longest path that cleaned_terrain accepts."""
    void = ~is_land_height(raw_m) & ~_mapped_sea(distance_km, sections)
    may_end = ~void & (void.cumsum() <= _MOST_BRIDGED * np.arange(1, void.size + 1))
    may_end &= ~np.logical_or.accumulate(void & ~inside)
    return 0 if void[0] or not inside.any() else int(np.flatnonzero(may_end)[-1]) + 1


def cleaned_terrain(
    distance_km: FloatArray,
    raw_m: FloatArray,
    inside: BoolArray,
    sections: Sequence[Section],
    cell_km: float,
    cells_m: FloatArray | None = None,
) -> Terrain:
    """From a DEM's values, which are NaN in its voids and where `inside` is false.

    Where `raw_m` is interpolated, `cells_m` has the values of the cells themselves. A height in a
    cell that has no value is that of the DEM's sea.
    """
    cells_m = raw_m if cells_m is None else cells_m
    sea_void = np.isnan(cells_m) & ~np.isnan(raw_m)
    at_sea, flooded = _sea(distance_km, raw_m, sections)
    known = is_land_height(raw_m) | (at_sea & (raw_m < 0))
    height_m = np.where(at_sea, np.where(known, np.maximum(raw_m, 0), 0), raw_m)
    void = ~known & ~at_sea

    def where(mask: BoolArray) -> str:
        first = np.flatnonzero(mask)[0]
        last = first + np.flatnonzero(is_new(np.append(mask[first:], False)))[1] - 1
        more = tr(", and farther on") if mask[last + 1 :].any() else ""
        return tr(
            "from {from_km:.2f} to {to_km:.2f} km{more}",
            from_km=distance_km[first],
            to_km=distance_km[last],
            more=more,
        )

    if not inside.any():
        raise InputError(tr("It lies wholly outside the DEM."))
    if (void & ~inside).any():
        raise InputError(tr("It leaves the DEM {void}.", void=where(void & ~inside)))
    if void.mean() > _MOST_BRIDGED or void[[0, -1]].any():
        raise InputError(
            tr(
                "The DEM has a void (no data, or no height of any land) {void}. Voids "
                "are bridged only between the antennas, and up to {most_bridged:.0%} "
                "of the path.",
                void=where(void),
                most_bridged=_MOST_BRIDGED,
            )
        )
    warnings = []
    if void.any():
        height_m[void] = np.interp(distance_km[void], distance_km[~void], height_m[~void])
        warnings.append(
            tr(
                "The DEM has a void {void}, which is bridged by a straight line.",
                void=where(void),
            )
        )
    if (unknown_sea := (~known | sea_void) & at_sea).any():
        warnings.append(
            tr(
                "The DEM has a void or ends at sea {void}: sea level is used.",
                void=where(unknown_sea),
            )
        )
    if (sea_void & ~at_sea).any():
        warnings.append(
            tr(
                "No data in the DEM runs into the sea, and is taken as sea level (0 m) {where}. "
                "The ground map has land there, and its ground is used. If it is land, fill the DEM.",
                where=where(sea_void & ~at_sea),
            )
        )
    if (flooded & (raw_m < _POLDER_M)).any():
        warnings.append(
            tr(
                "The DEM is below sea level beside the sea, {where}: sea level is used.",
                where=where(flooded),
            )
        )
    if height_m.min() < _POLDER_M:
        warnings.append(
            tr(
                "The land lies below sea level {where}, down to {lowest_m:.0f} m. If that "
                "is a sea floor, draw the sea in a ground map.",
                where=where(height_m < _POLDER_M),
                lowest_m=height_m.min(),
            )
        )
    filled = _zero_filled(cells_m, at_sea, distance_km[1], cell_km)
    if filled.any():
        warnings.append(
            tr(
                "The DEM drops to exactly 0 m on land {where}, and is used so. If a tile is "
                "missing there, add it; if that is sea, draw it in a ground map.",
                where=where(filled),
            )
        )
    return Terrain(distance_km, height_m, cell_km, warnings)


def _zero_filled(
    cells_m: FloatArray, at_sea: BoolArray, step_km: float, cell_km: float
) -> BoolArray:
    """Land at exactly 0 m that ends in a cliff: what a mosaic has in place of a missing tile."""
    filled = np.zeros(cells_m.size, dtype=bool)
    reach, last = round(_BEYOND_CELLS * cell_km / step_km), cells_m.size - 1

    def is_cliff(edge: int, direction: int) -> bool:
        if not 0 <= edge <= last or not is_land_height(cells_m[edge]):
            return False
        top_m, beyond_m = cells_m[edge], cells_m[np.clip(edge + direction * reach, 0, last)]
        return bool(top_m >= CLIFF_M and abs(beyond_m - top_m) < top_m / 2)

    for (stretch,) in find_objects(label(cells_m == 0)[0]):
        on_land = ~at_sea[stretch]
        is_shore = not on_land.all() and on_land.sum() * step_km < _COAST_KM
        if not is_shore and (is_cliff(stretch.start - 1, -1) or is_cliff(stretch.stop, 1)):
            filled[stretch] = on_land
    return filled
