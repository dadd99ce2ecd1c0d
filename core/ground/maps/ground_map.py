"""The ground at any place: the first map that has a value there, or else the default."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ...arrays import FloatArray, is_new, ranges
from ...constants import MIN_DISTANCE_KM
from ...earth import geodesy
from ...earth.route import Route
from ...language import tr
from ..sections import RADIAL_STRIDE, Radials, Section, merged
from ..types import GROUND_TYPES, SEA, Ground
from . import arctic
from .fan import Fan, MapLayer, Spans
from .tracing import GroundShares, Tracing
from .world import DEFAULT, ICE, LAKES, WORLD_SEA, World
from .world_shapes import distance_to_salt_water_km

IN_THE_SEA = tr(
    "The transmitter is in the sea, by the ground map. A harbour site may need moving inland."
)
_ON_THE_WORLDS = {
    LAKES: tr(
        "The transmitter is in a lake, by the world map. A site on the shore may need moving inland."
    ),
    ICE: tr(
        "The transmitter is on an ice sheet, by the world map, and ice is the poorest of grounds. "
        "If it stands on rock, give a ground map."
    ),
}

_MAX_TYPICAL = 16
# A path between two places of a wider region than this may leave it.
_WIDEST_REGION_KM = 9000.0


@dataclass(frozen=True, eq=False)
class GroundMap:
    """The user's `layers` by name, of which the first wins; under them the `world`, if it is given."""

    default: Ground
    layers: Sequence[tuple[str, MapLayer]] = ()
    world: World | None = None
    # The layers' warnings, to which a raster may add as it is read.
    layer_warnings: Collection[str] = ()
    # Changes every ground but the default, for a service that has its own constants.
    alter: Callable[[Ground], Ground] = lambda ground: ground
    # The world's kinds of surface in the region that `near` was given.
    kinds_near: Sequence[int] | None = None

    def near(self, points: FloatArray, reach_km: float) -> GroundMap:
        """Return a copy that lists only the grounds of paths that end within reach of these points."""
        if not self.world:
            return self
        vectors = geodesy.unit_vectors(points)
        centre = points[np.argmax(vectors @ vectors.mean(axis=0))]
        radius_km = float(geodesy.distance_km(centre, points).max()) + reach_km
        radius_km = radius_km if radius_km < _WIDEST_REGION_KM else np.inf
        return replace(self, kinds_near=self.world.kinds_near(centre, radius_km))

    def new_shares(self) -> GroundShares:
        """Return an empty count of how much ground comes from each of its sources."""
        sources = [
            *(name for name, _ in self.layers),
            DEFAULT,
            *([WORLD_SEA] if self.world else []),
        ]
        return GroundShares(sources, self.default)

    @property
    def is_uniform(self) -> bool:
        return not (self.layers or self.world)

    @property
    def known_grounds(self) -> list[Ground]:
        """The grounds that are worth a curve before any tracing, with the sea that ASF is from."""
        mapped = [ground for _, layer in self.layers for ground in layer.grounds]
        nearby = [] if self.kinds_near is None else self._world_grounds()
        return list(dict.fromkeys([SEA, self.default, *map(self.alter, [*mapped, *nearby])]))

    @cached_property
    def typical_grounds(self) -> list[Ground]:
        """Those that a path may cross; or if they are many, some from the poorest to the best.

        The named types stand for a layer that cannot list its own.
        """
        mapped = [g for _, layer in self.layers for g in layer.grounds or GROUND_TYPES.values()]
        towns = [ground for ground in mapped if not ground.has_constants]
        ranked = sorted(
            dict.fromkeys(g for g in mapped if g.has_constants),
            key=lambda ground: ground.conductivity,
        )
        if len(ranked) > _MAX_TYPICAL:
            picks = np.linspace(0, len(ranked) - 1, _MAX_TYPICAL).round().astype(int)
            ranked = [ranked[pick] for pick in picks]
        others = map(self.alter, [*self._world_grounds(), *ranked, *towns])
        return list(dict.fromkeys([self.default, *others]))

    def _world_grounds(self) -> list[Ground]:
        if not self.world:
            return []
        surfaces = self.world.surfaces(self.default)
        kinds = range(len(surfaces)) if self.kinds_near is None else self.kinds_near
        return [SEA, *(surfaces[kind][1] for kind in kinds if surfaces[kind][0] != DEFAULT)]

    def distance_to_sea_km(self, points: FloatArray) -> FloatArray:
        """Return how far from each point there is surely no salt water; 0 where that is not known."""
        mapped = [g for _, layer in self.layers for g in layer.grounds or [SEA]]
        if any(ground.is_sea for ground in (self.default, *mapped)):
            return np.zeros(len(points))
        return distance_to_salt_water_km(points) if self.world else np.full(len(points), np.inf)

    def site_warnings(self, point: FloatArray, underfoot: Ground) -> list[str]:
        """For a transmitter that the map puts on this ground."""
        if self.default.is_sea or underfoot == self.default:
            return [*self.layer_warnings]
        adrift = IN_THE_SEA if underfoot.is_sea else ""
        if self.world:
            painted = self.tracing(Fan(point, np.zeros(1), np.full(1, MIN_DISTANCE_KM)))
            source, _ = painted.surfaces[painted.kind[0]]
            adrift = _ON_THE_WORLDS.get(source, adrift)
        return [*self.layer_warnings, adrift] if adrift else [*self.layer_warnings]

    def path_warnings(self, fan: Fan, frequency_khz: float) -> list[str]:
        """For each radial, why its ground is not to be trusted at this frequency; or nothing."""
        if not arctic.may_matter(fan, self.default, frequency_khz):
            return [""] * fan.azimuth.size
        radial, start_km, end_km, kind, surfaces = self.tracing(fan)
        own = np.array([source == DEFAULT for source, _ in surfaces])[kind]
        frozen = arctic.in_the_arctic(fan, radial[own], start_km[own], end_km[own])
        return [arctic.ARCTIC_LAND if is_frozen else "" for is_frozen in frozen]

    def route_warning(self, route: Route, frequency_khz: float) -> str:
        found = (self.path_warnings(fan, frequency_khz)[0] for fan in _legs(route))
        return next(filter(None, found), "")

    def _spans(self, fan: Fan) -> Iterator[tuple[Spans, list[tuple[str, Ground]]]]:
        """Each map's, from the lowest up, with the source and the ground of each of its kinds."""
        if self.world:
            yield self.world.spans(fan, self.default), self.world.surfaces(self.default)
        for name, layer in reversed(self.layers):
            spans = layer.spans(fan)
            yield spans, [(name, ground) for ground in spans.grounds]

    def tracing(self, fan: Fan) -> Tracing:
        """Read the maps along a fan. The result serves for any default land."""
        surfaces = [(WORLD_SEA, SEA) if self.world else (DEFAULT, self.default)]
        everyone = np.arange(fan.azimuth.size)
        starts, ends = [everyone * RADIAL_STRIDE], [everyone * RADIAL_STRIDE + fan.length_km]
        kinds = [np.zeros(everyone.size, dtype=int)]
        for spans, own in self._spans(fan):
            starts.append(spans.radial * RADIAL_STRIDE + spans.start_km)
            ends.append(spans.radial * RADIAL_STRIDE + spans.end_km)
            kinds.append(spans.kind + len(surfaces))
            surfaces += own

        # Cut the radials wherever anything begins or ends, and paint the spans over each other.
        start, end = np.concatenate(starts), np.concatenate(ends)
        # With the index asked for, NumPy sorts by merging, which suits these long sorted runs.
        cuts, _, rank = np.unique(np.append(start, end), return_index=True, return_inverse=True)
        first, counts = rank[: start.size], rank[start.size :] - rank[: start.size]
        painted = np.full(cuts.size, -1)
        painted[ranges(first, counts)] = np.concatenate(kinds).repeat(counts)
        inside = np.flatnonzero(painted >= 0)
        at = cuts.take(inside)
        radial = (at * (1 / RADIAL_STRIDE)).astype(np.intp)
        # A sliver, as between two polygons that share a border, goes to its neighbour.
        shortest_km = np.minimum(MIN_DISTANCE_KM, fan.length_km / 1000).take(radial)
        solid = np.flatnonzero(cuts.take(inside + 1) - at >= shortest_km)
        radial, painted = radial.take(solid), painted.take(inside.take(solid))
        start_km = at.take(solid) - radial * RADIAL_STRIDE
        start_km[is_new(radial)] = 0
        end_km = fan.length_km.take(radial).astype(float, copy=False)
        np.copyto(end_km[:-1], start_km[1:], where=radial[1:] == radial[:-1])
        return Tracing(radial, start_km, end_km, painted, surfaces)

    def radials(self, tracing: Tracing) -> Radials:
        """Give a tracing's stretches their grounds, and join those that have the same."""
        radial, start_km, end_km, kind, surfaces = tracing
        numbers: dict[Ground, int] = {}
        renumbered = np.zeros(len(surfaces), dtype=int)
        for used in np.flatnonzero(np.bincount(kind)).tolist():
            source, ground = surfaces[used]
            ground = self.default if source == DEFAULT else self.alter(ground)
            renumbered[used] = numbers.setdefault(ground, len(numbers))
        kind = renumbered[kind]
        first = np.flatnonzero(is_new(radial) | is_new(kind))
        last = np.append(first[1:], kind.size) - 1
        return Radials(radial[first], start_km[first], end_km[last], kind[first], list(numbers))

    def trace(self, fan: Fan, shares: GroundShares | None = None) -> Radials:
        """Return the ground along each radial, and add its lengths to `shares`."""
        tracing = self.tracing(fan)
        if shares:
            shares.add_lengths(tracing)
        return self.radials(tracing)

    def along(self, route: Route, shares: GroundShares | None = None) -> list[Section]:
        return merged([s for fan in _legs(route) for s in self.trace(fan, shares).sections(0)])


def _legs(route: Route) -> list[Fan]:
    """Each leg that has a length, as a fan of one."""
    lengths_km, azimuths = geodesy.inverse(route.vertices[:-1], route.vertices[1:])
    fans = map(Fan, route.vertices, azimuths[:, None], lengths_km[:, None])
    return [fan for fan in fans if fan.length_km > 0]


def weighted_land_conductivity(sections: Sequence[Section]) -> float | None:
    """The mean over land, weighted by length (Handbook equation 25); None with no land, or with a town."""
    if not all(section.ground.has_constants for section in sections):
        return None
    land = [section for section in sections if not section.ground.is_sea]
    length_km = sum(section.length_km for section in land)
    return sum(km * ground.conductivity for km, ground in land) / length_km if land else None
