"""Heights along a path, made fit for use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import label

from ...language import tr
from ..arrays import BoolArray, FloatArray, is_new
from ..errors import InputError
from ..millington import Section

# Below the shore of the Dead Sea or above Everest, a height is a no-data value that was not declared.
_LOWEST_LAND_M, _HIGHEST_LAND_M = -450.0, 9000.0
# Voids on land are bridged if together they are at most this share of the path.
_MOST_BRIDGED = 0.02


@dataclass(frozen=True)
class Terrain:
    """Heights above sea level at equal steps from the transmitter. `cell_km` is the DEM's resolution."""

    distance_km: FloatArray
    height_m: FloatArray
    cell_km: float
    warnings: Sequence[str] = ()

    @classmethod
    def cleaned(
        cls,
        distance_km: FloatArray,
        raw_m: FloatArray,
        inside: BoolArray,
        sections: Sequence[Section],
        cell_km: float,
    ) -> Terrain:
        """From a DEM's values, which are NaN in its voids and where `inside` is false."""
        ends_km = np.cumsum([section.length_km for section in sections])
        at_sea = np.array([s.ground.is_sea for s in sections])[
            np.searchsorted(ends_km[:-1], distance_km)
        ]
        # The map's coast is coarser than the DEM's: depths that join the sea's are sea too.
        hollows, _ = label(raw_m < 0)
        at_sea |= np.isin(hollows, hollows[at_sea & (hollows > 0)])
        known = np.isfinite(raw_m) & (raw_m < _HIGHEST_LAND_M) & (at_sea | (raw_m > _LOWEST_LAND_M))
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
        if (~known & at_sea).any():
            warnings.append(
                tr(
                    "The DEM has a void or ends at sea {void}: sea level is used.",
                    void=where(~known & at_sea),
                )
            )
        return cls(distance_km, height_m, cell_km, warnings)
