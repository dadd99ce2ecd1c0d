"""How far one station reaches, and how much of that rests on the default land."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import IntArray
from ...formats.levels import level_text
from ...ground.maps.world import DEFAULT
from ...ground.types import GROUND_TYPES, Ground
from ...language import tr
from ...station.station import Station
from .contours import Contour
from .requirement import CAUSE_NAMES, Cause

# Of a network, this many stations are described one by one.
MAX_DETAILED = 10
# The band of ranges is over these: 1 and 10 mS/m.
BAND_LANDS = GROUND_TYPES["medium-dry-ground"], GROUND_TYPES["wet-ground"]


@dataclass(frozen=True)
class Reach:
    """`contours` are in rising order of level. The rest is about the first, which is the widest."""

    station: Station
    contours: Sequence[Contour]
    at_site_dbuvm: float
    # A Cause for each radial; None if only the noise was considered.
    causes: IntArray | None
    warnings: Sequence[str]
    # Where its ground came from, by area.
    shares: dict[str, float]
    default: Ground
    # Over each of BAND_LANDS in place of the default; empty if the maps cover all the land.
    band: Sequence[Contour] = ()

    @property
    def widest(self) -> Contour:
        return self.contours[0]

    @property
    def has_default_land(self) -> bool:
        """A default that is sea says that there is no land."""
        return bool(self.shares.get(DEFAULT)) and not self.default.is_sea

    @property
    def _is_in_the_band(self) -> bool:
        """Its lands are called poor and good only if the default lies between them."""
        poor, good = (land.conductivity for land in BAND_LANDS)
        return poor <= self.default.conductivity <= good

    @property
    def band_names(self) -> tuple[str, str]:
        if self._is_in_the_band:
            return tr("Over poor land, 1 mS/m"), tr("Over good land, 10 mS/m")
        return tr("Over land of 1 mS/m"), tr("Over land of 10 mS/m")

    @property
    def cause_shares(self) -> dict[Cause, float]:
        """The share of the azimuths on which each cause ends the service, where it does on any."""
        if self.causes is None:
            return {Cause.NOISE: 1.0}
        shares = np.bincount(self.causes, self.widest.wedges)
        return {Cause(number): float(share) for number, share in enumerate(shares) if share}

    @property
    def summary(self) -> str:
        if not self.widest.farthest_km:
            return tr("{station} has no service area.", station=self.station.title)
        return tr(
            "{station} reaches {ranges} at {level}, and covers {area_km2:.0f} km².",
            station=self.station.title,
            ranges=_ranges(self.widest),
            level=level_text(self.widest.level_dbuvm),
            area_km2=self.widest.area_km2,
        )

    @property
    def band_summary(self) -> str:
        if not self.band:
            return ""
        share = tr(
            "{share:.0%} of that area is the default land, which no map gave.",
            share=self.shares[DEFAULT],
        )
        ranges = tr("Over land of 1 mS/m the range would be {poor}; over 10 mS/m, {good}.")
        if self._is_in_the_band:
            ranges = tr(
                "Over poor land (1 mS/m) the range would be {poor}; over good land (10 mS/m), {good}."
            )
        return f"{share} {ranges.format(poor=_ranges(self.band[0]), good=_ranges(self.band[1]))}"

    @property
    def causes_summary(self) -> str:
        if self.causes is None:
            return ""
        parts = (
            f"{CAUSE_NAMES[one].lower()} {share:.0%}" for one, share in self.cause_shares.items()
        )
        return tr(
            "What ends the service, by share of the azimuths: {items}.", items=", ".join(parts)
        )

    @property
    def cut_warning(self) -> str:
        if self.widest.is_cut:
            return tr("The ranges and the area are cut short, where the radius or the DEM ends.")
        if self.band and self.band[1].is_cut and self._is_in_the_band:
            return tr("The range over good land is cut short, where the radius or the DEM ends.")
        return ""


def _ranges(contour: Contour) -> str:
    least, mean, most = map(rounded_km, contour.statistics_km)
    if least == most:
        return f"{mean} km"
    return tr("{least} to {most} km (mean {mean})", least=least, mean=mean, most=most)


def rounded_km(distance: float) -> str:
    """Write a distance to no more digits than a prediction deserves."""
    if distance < 1:
        return f"{distance:.2g}"
    return f"{distance:.1f}" if distance < 100 else f"{distance:.0f}"
