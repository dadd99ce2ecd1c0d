"""The form in which a service's rules are kept."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...skywave.night.sky import SkyMethod
from ...smooth_earth.models import Model
from ...station.radio import MixedMethod
from ...station.station import Station
from ..noise.p372 import Environment
from .figures import Figure
from .protection import Ratio, Rules


class Grade(NamedTuple):
    """A field that gives service. It holds for stations from the first of each pair up to the second."""

    dbuvm: Figure[float]
    band_khz: tuple[float, float] = (0, math.inf)
    # North or south.
    latitudes: tuple[float, float] = (0, math.inf)

    def holds_for(self, station: Station) -> bool:
        (low_khz, high_khz), (low, high) = self.band_khz, self.latitudes
        return low_khz <= station.frequency_khz < high_khz and low <= abs(station.lat) < high


@dataclass(frozen=True)
class Standard:
    """One service's rules. A figure that is None is one that the service does not have."""

    name: str
    # How interferers add, and the ratio that the wanted field needs over each.
    rules: Figure[Rules]
    ratios: tuple[Ratio, ...]
    # The frequencies that it is meant for.
    band_khz: tuple[float, float] = (0, math.inf)

    # The field needed is that of the grades; or, if it has an environment, a ratio to the noise.
    grades: tuple[Grade, ...] = ()
    environment: Figure[Environment] | None = None
    snr_db: Figure[float] | None = None
    bandwidth_hz: Figure[float] | None = None
    time_percent: Figure[float] | None = None
    # By night, the ground wave must stand so far over the station's own median sky wave.
    fading_db: Figure[float] | None = None

    # How it wants fields to be predicted. With None, the station's own link holds.
    sky_method: Figure[SkyMethod] | None = None
    model: Figure[int | Model] | None = None
    refractivity: Figure[float] | None = None
    mixed_method: Figure[MixedMethod] | None = None
    # On land, and at sea.
    permittivities: Figure[tuple[float, float]] | None = None
