"""The built-in map: land, lakes, brackish seas and ice, and what each place is called."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray, IntArray, ranges
from ...earth import geodesy
from ...language import tr
from ..sections import RADIAL_STRIDE
from ..types import GROUND_TYPES, SEA, Ground
from .fan import Fan, Projection, Spans
from .polygons import Polygons
from .world_shapes import Shape, read_shapes

DEFAULT = tr("the default ground")
WORLD_SEA = tr("the world map's sea")
BRACKISH = tr("the world map's brackish seas")
LAKES = tr("the world map's lakes")
ICE = tr("the world map's ice sheets")


class Surface(NamedTuple):
    source: str
    # None for the default ground.
    ground: Ground | None


# Each is drawn over those before it. The Baltic is P.368's sea of low salinity. The other brackish
# seas lie between its two seas, and follow the Handbook's formula at 15 °C, for 18 and 12 g/l.
_SURFACES = {
    "baltic": Surface(BRACKISH, GROUND_TYPES["low-salinity-sea"]),
    "black-sea": Surface(BRACKISH, Ground(2.4, 80)),
    "azov": Surface(BRACKISH, Ground(1.6, 80)),
    "caspian": Surface(BRACKISH, Ground(1.6, 80)),
    "ice-shelf": Surface(ICE, GROUND_TYPES["ice-10c"]),
    "land": Surface(DEFAULT, None),
    "antarctica": Surface(ICE, GROUND_TYPES["ice-10c"]),
    "polar-ice": Surface(ICE, GROUND_TYPES["ice-10c"]),
    "temperate-ice": Surface(ICE, GROUND_TYPES["ice-1c"]),
    "lake": Surface(LAKES, GROUND_TYPES["fresh-water"]),
    "salt-lake": Surface(LAKES, GROUND_TYPES["low-salinity-sea"]),
    "brine-lake": Surface(LAKES, SEA),
}
_KINDS = list(_SURFACES)
_LAND, _SHELF = map(_KINDS.index, ("land", "ice-shelf"))
_IS_CAP = np.isin(_KINDS, ("polar-ice", "temperate-ice"))

_OUTLINE_POINTS_ACROSS = 700
_WITHOUT_ARTICLE = ("Bay", "Sound", "Inlet", "Fjord", "fjorden", "Lake", "Lakes")


class World:
    def __init__(self, shapes: Sequence[Shape]) -> None:
        self._seas = [shape for shape in shapes if shape.kind == "sea-name"]
        drawn = [shape for shape in shapes if shape.kind in _SURFACES]
        self._shapes = sorted(drawn, key=lambda shape: _KINDS.index(shape.kind))
        self._kinds = np.array([_KINDS.index(shape.kind) for shape in self._shapes])

    @cached_property
    def _index(self) -> Polygons:
        return _indexed(self._shapes)

    @cached_property
    def _sea_index(self) -> Polygons:
        return _indexed(self._seas)

    @staticmethod
    def surfaces(default: Ground) -> list[tuple[str, Ground]]:
        """The source and the ground of each kind.

        A default of salt water says that there is no land, and so no lake or ice on it.
        """
        return [
            (DEFAULT, default)
            if ground is None or (default.is_sea and source != BRACKISH)
            else (source, ground)
            for source, ground in _SURFACES.values()
        ]

    def spans(self, fan: Fan, default: Ground) -> Spans:
        """Everything but the ocean. The kinds are those of `surfaces`."""
        radial, start_km, end_km, polygon = self._index.within(fan)
        grounds = [ground for _, ground in self.surfaces(default)]
        spans = Spans(radial, start_km, end_km, self._kinds[polygon], grounds)
        return _with_caps_ashore(spans) if _IS_CAP[spans.kind].any() else spans

    def kinds_near(self, centre: FloatArray, reach_km: float) -> list[int]:
        """Every kind within reach of a point, and perhaps some that are a little farther."""
        return sorted(set(self._kinds[self._index.near(centre, reach_km)].tolist()))

    def _top(self, point: FloatArray) -> tuple[int, IntArray]:
        """The kind at a point, or −1 for the ocean; and the polygons that hold the point."""
        holding = self._index.holding(point)
        kinds = self._kinds[holding]
        return int(kinds[~_IS_CAP[kinds] | (_LAND in kinds)].max(initial=-1)), holding

    def place_name(self, point: FloatArray) -> str:
        """The country, lake or sea that a point is in."""
        kind, holding = self._top(point)
        if kind == _SHELF:
            return "Antarctica"
        if kind >= _LAND:
            names = [self._shapes[one].name for one in holding[::-1]]
            if any(names):
                return ", ".join(dict.fromkeys(filter(None, names)))
            return tr("on land, {distance}", distance=self._from_a_country(point))

        seas = self._sea_index.holding(point)
        if not seas.size:
            return tr("at sea, {distance}", distance=self._from_a_country(point))
        name = self._seas[seas.max()].name
        return name if name.endswith(_WITHOUT_ARTICLE) else tr("the {sea}", sea=name)

    def _from_a_country(self, point: FloatArray) -> str:
        named = [s for s in self._shapes if s.kind in ("land", "antarctica") and s.name]
        coasts = np.concatenate([ring for shape in named for ring in shape.polygon])
        nearest = np.argmax(geodesy.unit_vectors(coasts) @ geodesy.unit_vectors(point))
        ends = np.cumsum([sum(map(len, shape.polygon)) for shape in named])
        return tr(
            "{distance_km:.0f} km from {country}",
            distance_km=float(geodesy.distance_km(point, coasts[nearest])),
            country=named[np.searchsorted(ends, nearest, side="right")].name,
        )

    def outlines(
        self, centre: FloatArray, reach_km: float
    ) -> tuple[list[FloatArray], list[FloatArray]]:
        """The rings of the countries, and of the lakes, that come within reach; thinned to draw.

        A lake's islands follow it, and turn the other way, so that as one path they are holes.
        """
        step_degrees = 2 * reach_km / _OUTLINE_POINTS_ACROSS / 111
        land, lakes = [], []
        for index in self._index.near(centre, reach_km):
            kind, _, (outer, *holes) = self._shapes[index]
            if kind in ("land", "antarctica"):
                # A hole in a country is another country, so it is only a border.
                land.append(outer)
            elif _SURFACES[kind].source == LAKES:
                lakes += [_turning(outer, 1), *(_turning(hole, -1) for hole in holes)]
        return _thinned(land, step_degrees), _thinned(lakes, step_degrees)


@cache
def world() -> World:
    """Return the built-in map, which is read once."""
    return World(read_shapes())


def _indexed(shapes: Sequence[Shape]) -> Polygons:
    return Polygons([shape.polygon for shape in shapes], Projection(), _mend)


# The countries are cut at ±179.9° and at 89.9° S, give or take its rounding.
_CUT_LONGITUDE, _CUT_LATITUDE = 179.8995, -89.8995


def _mend(vertices: FloatArray) -> None:
    """Move the cut edges out to 180° and the pole, which closes a false strip of sea."""
    longitude, latitude = vertices.T
    np.copysign(180, longitude, out=longitude, where=np.abs(longitude) > _CUT_LONGITUDE)
    latitude[latitude < _CUT_LATITUDE] = -90


def _with_caps_ashore(spans: Spans) -> Spans:
    """The same, with the ice caps cut to the land, whose coast is not quite theirs."""
    radial, start_km, end_km, kind, grounds = spans
    start, end = (radial * RADIAL_STRIDE + km for km in (start_km, end_km))
    caps, land = np.flatnonzero(_IS_CAP[kind]), np.flatnonzero(kind == _LAND)
    land = land[np.argsort(start[land])]
    first = np.searchsorted(np.maximum.accumulate(end[land]), start[caps], side="right")
    counts = np.maximum(np.searchsorted(start[land], end[caps]) - first, 0)
    cap, under = np.repeat(caps, counts), land[ranges(first, counts)]

    # Each span that is no cap is cut to itself.
    rest = np.flatnonzero(~_IS_CAP[kind])
    order = np.argsort(np.append(rest, cap), kind="stable")
    own, to = np.append(rest, cap)[order], np.append(rest, under)[order]
    from_km = np.maximum(start_km[own], start_km[to])
    to_km = np.maximum(np.minimum(end_km[own], end_km[to]), from_km)
    return Spans(radial[own], from_km, to_km, kind[own], grounds)


def _turning(ring: FloatArray, sign: int) -> FloatArray:
    """Anticlockwise for a positive sign."""
    x, y = ring.T
    return ring if sign * (x[:-1] @ y[1:] - x[1:] @ y[:-1]) > 0 else ring[::-1]


def _thinned(rings: Sequence[FloatArray], step_degrees: float) -> list[FloatArray]:
    """The first vertex in each cell of a grid that a ring passes. Specks are dropped."""
    result = []
    for ring in rings:
        moved = np.diff(np.floor(ring / step_degrees), axis=0).any(axis=1)
        if np.count_nonzero(moved) > 2:
            result.append(np.vstack([ring[:1], ring[1:][moved], ring[:1]]))
    return result
