"""The ground at any place: the first map that has a value there, or else the default."""

from __future__ import annotations

import copy
import threading
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray, is_new, ranges
from ...constants import MIN_DISTANCE_KM
from ...earth import geodesy
from ...earth.route import Route
from ...language import tr
from ...log import Log
from ..sections import RADIAL_STRIDE, Radials, Section, merged
from ..types import GROUND_TYPES, SEA, Ground
from . import arctic
from .fan import Fan, MapLayer, Spans
from .world import BRACKISH, DEFAULT, ICE, LAKES, WORLD_SEA, World

__all__ = ["DEFAULT", "IN_THE_SEA", "GroundMap", "weighted_land_conductivity"]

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


class _Painted(NamedTuple):
    """Stretches of radials, in order, each with the source and the ground `surfaces[kind]`."""

    radial: IntArray
    start_km: FloatArray
    kind: IntArray
    surfaces: list[tuple[str, Ground]]


class GroundMap:
    """`layers` are by name, the first to win first. Under them lies the `world`, if it is given.

    It keeps count of how much of what it was asked for came from each source.
    """

    def __init__(
        self,
        default: Ground,
        layers: Sequence[tuple[str, MapLayer]] = (),
        world: World | None = None,
        doubts: Collection[str] = (),
        alter: Callable[[Ground], Ground] = lambda ground: ground,
    ) -> None:
        """`doubts` are the layers' warnings, to which they may add as they are read."""
        self.default, self.layer_names = alter(default), [name for name, _ in layers]
        self._alter = alter
        self._layers, self._world, self._doubts = layers, world, doubts
        # The world's kinds of surface in the region that `near` was given.
        self._kinds_near: list[int] | None = None
        self._used: dict[str, float] = defaultdict(float)
        self._lock = threading.Lock()

    def with_default(self, ground: Ground) -> GroundMap:
        """The same maps over another default, with nothing counted yet."""
        return GroundMap(ground, self._layers, self._world, self._doubts, self._alter)

    def altered(self, alter: Callable[[Ground], Ground]) -> GroundMap:
        """The same, with every ground changed by a function that gives the same if done twice."""
        return GroundMap(self.default, self._layers, self._world, self._doubts, alter)

    def afresh(self) -> GroundMap:
        return self.with_default(self.default)

    def near(self, points: FloatArray, reach_km: float) -> GroundMap:
        """The same map and counts, for paths that end within reach of these points.

        It lists only those of the world's grounds that such paths can cross.
        """
        narrowed = copy.copy(self)
        if self._world:
            centre = points[np.argmax(geodesy.unit_vectors(points) @ _mean_vector(points))]
            radius_km = float(geodesy.distance_km(centre, points).max()) + reach_km
            narrowed._kinds_near = self._world.kinds_near(
                centre, radius_km if radius_km < _WIDEST_REGION_KM else np.inf
            )
        return narrowed

    @property
    def is_uniform(self) -> bool:
        return not (self._layers or self._world)

    @property
    def known_grounds(self) -> list[Ground]:
        """The grounds that are worth a curve before any tracing, with the sea that ASF is from."""
        mapped = [ground for _, layer in self._layers for ground in layer.grounds]
        nearby = [] if self._kinds_near is None else self._world_grounds()
        return list(dict.fromkeys([SEA, *map(self._alter, [self.default, *mapped, *nearby])]))

    @property
    def typical_grounds(self) -> list[Ground]:
        """Those that a path may cross; or if they are many, some from the poorest to the best.

        The named types stand for a layer that cannot list its own.
        """
        mapped = [g for _, layer in self._layers for g in layer.grounds or GROUND_TYPES.values()]
        towns = [ground for ground in mapped if not ground.has_constants]
        ranked = sorted(
            dict.fromkeys(g for g in mapped if g.has_constants),
            key=lambda ground: ground.conductivity,
        )
        if len(ranked) > _MAX_TYPICAL:
            picks = np.linspace(0, len(ranked) - 1, _MAX_TYPICAL).round().astype(int)
            ranked = [ranked[pick] for pick in picks]
        return list(
            dict.fromkeys(map(self._alter, [self.default, *self._world_grounds(), *ranked, *towns]))
        )

    def _world_grounds(self) -> list[Ground]:
        if not self._world:
            return []
        grounds = [ground for _, ground in self._world.surfaces(self.default)]
        kinds = range(len(grounds)) if self._kinds_near is None else self._kinds_near
        return [SEA, *(grounds[kind] for kind in kinds)]

    def shares(self) -> dict[str, float]:
        """By source. The world's lakes, brackish seas and ice are named only if they were met."""
        total = sum(self._used.values())
        met = [name for name in (BRACKISH, LAKES, ICE) if self._used.get(name)]
        names = [*self.layer_names, DEFAULT, *([WORLD_SEA, *met] if self._world else [])]
        return {name: self._used[name] / total for name in names} if total else {}

    def log_sources(self, log: Log) -> None:
        """Say where the ground came from, and how much of it was the default."""
        shares = self.shares()
        parts = [
            tr("{share:.1%} from {name}", share=share, name=name)
            + (f" ({self.default.name})" if name == DEFAULT else "")
            for name, share in shares.items()
        ]
        if parts:
            log.info(tr("Ground: {items}.", items=", ".join(parts)))
        for name in self.layer_names:
            if shares.get(name) == 0:
                log.warn(
                    tr(
                        "No ground came from the {name}. Check its place, its CRS and its values.",
                        name=name,
                    )
                )

    def site_warnings(self, point: FloatArray, underfoot: Ground) -> list[str]:
        """For a transmitter that the map puts on this ground."""
        if self.default.is_sea or underfoot == self.default:
            return [*self._doubts]
        adrift = IN_THE_SEA if underfoot.is_sea else ""
        if self._world:
            painted = self._painted(Fan(point, np.zeros(1), np.full(1, MIN_DISTANCE_KM)))
            source, _ = painted.surfaces[painted.kind[0]]
            adrift = _ON_THE_WORLDS.get(source, adrift)
        return [*self._doubts, adrift] if adrift else [*self._doubts]

    def path_warnings(self, fan: Fan, frequency_khz: float) -> list[str]:
        """For each radial, why its ground is not to be trusted at this frequency; or nothing."""
        if not arctic.may_matter(fan, self.default, frequency_khz):
            return [""] * fan.azimuth.size
        radial, start_km, kind, surfaces = self._painted(fan)
        end_km = _ends(fan, radial, start_km)
        own = np.array([source == DEFAULT for source, _ in surfaces])[kind]
        frozen = arctic.in_the_arctic(fan, radial[own], start_km[own], end_km[own])
        return [arctic.ARCTIC_LAND if is_frozen else "" for is_frozen in frozen]

    def route_warning(self, route: Route, frequency_khz: float) -> str:
        found = (self.path_warnings(fan, frequency_khz)[0] for fan in _legs(route))
        return next(filter(None, found), "")

    def _spans(self, fan: Fan) -> Iterator[tuple[Spans, list[tuple[str, Ground]]]]:
        """Each map's, from the lowest up, with the source and the ground of each of its kinds."""
        if self._world:
            yield self._world.spans(fan, self.default), self._world.surfaces(self.default)
        for name, layer in reversed(self._layers):
            spans = layer.spans(fan)
            yield spans, [(name, ground) for ground in spans.grounds]

    def _painted(self, fan: Fan) -> _Painted:
        surfaces = [(WORLD_SEA, SEA) if self._world else (DEFAULT, self.default)]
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
        return _Painted(radial, start_km, painted, surfaces)

    def trace(self, fan: Fan, by_area: bool = False, weight: float = 1.0) -> Radials:
        """The ground along each radial, which counts toward the shares with this weight.

        `by_area` counts the shares as a map would show them.
        """
        radial, start_km, painted, surfaces = self._painted(fan)
        power = 2 if by_area else 1
        amounts = np.bincount(painted, _ends(fan, radial, start_km) ** power - start_km**power)
        numbers: dict[Ground, int] = {}
        renumbered = np.zeros(amounts.size, dtype=int)
        with self._lock:
            for used in np.flatnonzero(amounts):
                source, ground = surfaces[used]
                self._used[source] += weight * amounts[used]
                renumbered[used] = numbers.setdefault(self._alter(ground), len(numbers))
        changes = is_new(radial) | is_new(renumbered[painted])
        radial, start_km = radial[changes], start_km[changes]
        end_km = _ends(fan, radial, start_km)
        return Radials(radial, start_km, end_km, renumbered[painted[changes]], list(numbers))

    def along(self, route: Route) -> list[Section]:
        return merged([s for fan in _legs(route) for s in self.trace(fan).sections(0)])


def _legs(route: Route) -> list[Fan]:
    """Each leg that has a length, as a fan of one."""
    lengths_km, azimuths = geodesy.inverse(route.vertices[:-1], route.vertices[1:])
    fans = map(Fan, route.vertices, azimuths[:, None], lengths_km[:, None])
    return [fan for fan in fans if fan.length_km > 0]


def _mean_vector(points: FloatArray) -> FloatArray:
    return np.asarray(geodesy.unit_vectors(points).mean(axis=0))


def _ends(fan: Fan, radial: IntArray, start_km: FloatArray) -> FloatArray:
    end_km = fan.length_km.take(radial).astype(float, copy=False)
    np.copyto(end_km[:-1], start_km[1:], where=radial[1:] == radial[:-1])
    return end_km


def weighted_land_conductivity(sections: Sequence[Section]) -> float | None:
    """The mean over land, weighted by length (Handbook equation 25); None with no land, or with a town."""
    if not all(section.ground.has_constants for section in sections):
        return None
    land = [section for section in sections if not section.ground.is_sea]
    length_km = sum(section.length_km for section in land)
    return sum(km * ground.conductivity for km, ground in land) / length_km if land else None
