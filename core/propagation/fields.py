"""What a propagation gives: a field at some points, or on a mesh."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..arrays import FloatArray
from ..earth.mesh import Mesh
from ..ground.types import Ground
from ..station.station import Station
from ..terrain.around_site import AroundSite


class PointField(NamedTuple):
    """A station's ground wave at some points. It is NaN where there is none to give."""

    distance_km: FloatArray
    azimuth: FloatArray
    dbuvm: FloatArray
    # For each point, why it has no field or is outside the model's validity; else empty.
    warnings: list[str]


@dataclass(frozen=True)
class MeshField:
    """A station's field on a mesh. It is NaN beyond where a DEM ends."""

    station: Station
    mesh: Mesh
    dbuvm: FloatArray
    # Those that the radials cross.
    grounds: Sequence[Ground] = ()
    terrain: AroundSite | None = None

    def at(self, azimuth: FloatArray, distance_km: FloatArray) -> FloatArray:
        """Interpolate. Over terrain, each place gets the last stretch of its own path."""
        if self.terrain:
            return self.station.field_dbuvm(
                azimuth, distance_km, self.terrain.at(azimuth, distance_km)
            )
        return self.mesh.between(self.dbuvm, azimuth, distance_km)
