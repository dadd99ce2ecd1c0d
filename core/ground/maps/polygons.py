"""Where radials enter and leave polygons.

Edges are put in polar coordinates about the fan's origin, where a radial is a straight line, so
the crossings are exact and neither 180° nor a pole is a special case. Inside and outside go by the
parity of the crossings, which gives a meaning to invalid polygons too.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...arrays import FloatArray, IntArray, is_new, ranges
from ...earth import geodesy
from ..types import Ground
from .fan import Fan, Projection, Spans
from .rings import Polygon, divided

# An edge this short is straight to a metre or so in any projection.
_LONGEST_EDGE_KM = 5.0
# Edges are indexed in runs of at most this many, each within one ring.
_RUN = 32
# Which polygons hold the origin is found at a point on this radial, chosen to follow no border.
_PROBE_AZIMUTH, _PROBE_KM = 37.731, 10.0
_MAX_HELD, _FEW_RADIALS = 10_000, 300
_QUICK_ERROR_DEG = 0.002


class Polygons:
    """An index of their edges. A polygon is known by its place in the list."""

    def __init__(
        self,
        polygons: Sequence[Polygon],
        projection: Projection,
        mend: Callable[[FloatArray], None] | None = None,
    ) -> None:
        """`mend` may change the vertices in place before they are used."""
        self._projection = projection
        rings = [ring for polygon in polygons for ring in polygon]
        ring_owner = np.repeat(np.arange(len(polygons)), [len(polygon) for polygon in polygons])
        # Edge i runs from vertex i to vertex i + 1.
        self._xy, sizes = divided(rings, _LONGEST_EDGE_KM, projection.km_per_unit, mend)
        self._lonlat = projection.to_lonlat(self._xy)
        first, edges, ring = _runs(sizes)
        (west, east), (south, north) = (_run_bounds(axis, first, edges) for axis in self._lonlat.T)
        placed = np.isfinite(west) & np.isfinite(east) & (south >= -90.001) & (north <= 90.001)
        # The polygons that cannot be placed on the earth, which are left out.
        self.unplaced = np.unique(ring_owner[ring[~placed]])
        if self.unplaced.size:
            kept = ~np.isin(ring_owner[ring], self.unplaced)
            first, edges, ring = first[kept], edges[kept], ring[kept]
            west, east, south, north = west[kept], east[kept], south[kept], north[kept]
        if (south < -90).any() or (north > 90).any():
            np.clip(self._lonlat[:, 1], -90, 90, out=self._lonlat[:, 1])

        self._run_first, self._run_edges, self._run_owner = first, edges, ring_owner[ring]
        self._x_low, self._x_high = (
            (west, east) if self._lonlat is self._xy else _run_bounds(self._xy[:, 0], first, edges)
        )
        self._west, self._east = self._x_low.min(initial=np.inf), self._x_high.max(initial=-np.inf)
        centres = np.column_stack([(west + east) / 2, (south + north) / 2])
        self._northward = np.argsort(centres[:, 1])
        self._centre_vectors = geodesy.unit_vectors(centres[self._northward]).T.copy()
        widest = np.cos(np.radians(np.clip(0, south, north)))
        radii_km = 56.5 * np.hypot(north - south, (east - west) * widest) + 0.1
        self._sizes = np.minimum(radii_km / 6300, np.pi)
        self._largest = self._sizes.max(initial=0)
        # A transmitter's fans all ask about the same point.
        self._held: dict[tuple[float, float, bool], IntArray] = {}

    def within(self, fan: Fan) -> tuple[IntArray, FloatArray, FloatArray, IntArray]:
        """The radial, start, end and polygon of each stretch inside one, in the polygons' order."""
        count = fan.azimuth.size
        radial, distance_km, owner = self._crossings(fan)
        around = self._around_origin(fan)
        group = (around[:, None] * count + np.arange(count)).ravel()
        distance_km = np.concatenate([np.zeros(group.size), distance_km])
        group = np.concatenate([group, owner * count + radial])
        # Complex numbers sort by their real parts, and then by the imaginary.
        ordered = np.empty(group.size, dtype=complex)
        ordered.real, ordered.imag = group, distance_km
        ordered.sort(kind="stable")
        group, distance_km = ordered.real.astype(np.intp), ordered.imag

        first = np.append(is_new(group), True)
        index = np.arange(group.size)
        enters = np.flatnonzero((index - np.maximum.accumulate(index * first[:-1])) & 1 == 0)
        owner = group.take(enters) // count
        radial = group.take(enters) - owner * count
        leaves_km = distance_km.take(enters + 1, mode="clip")
        end_km = np.where(first.take(enters + 1), fan.length_km.take(radial), leaves_km)
        return radial, distance_km.take(enters), end_km, owner

    def holding(self, point: FloatArray) -> IntArray:
        """The polygons that hold a point, in order."""
        return self._around_origin(Fan(point, np.zeros(1), np.zeros(1)))

    def near(self, centre: FloatArray, reach_km: float) -> IntArray:
        """The polygons that come within reach of a point, and perhaps some a little farther."""
        cosine = geodesy.unit_vectors(centre) @ self._centre_vectors
        away = np.arccos(np.clip(cosine, -1, 1)) - self._sizes[self._northward]
        owners = self._run_owner[self._northward[away < reach_km / 6300]]
        return np.union1d(owners, self.holding(centre))

    def _runs_near(self, fan: Fan, order: IntArray) -> IntArray:
        """Return the runs of edges that some radial may meet. `order` sorts the radials by azimuth."""
        reach, along = fan.length_km.max() / 6300, geodesy.unit_vectors(fan.origin)
        widest = min(reach + self._largest, np.pi)
        latitude = math.radians(fan.origin[1])
        south, north = max(latitude - widest, -math.pi / 2), min(latitude + widest, math.pi / 2)
        heights = math.sin(south) - 1e-9, math.sin(north) + 1e-9
        band = slice(*np.searchsorted(self._centre_vectors[2], heights))
        x, y, z = self._centre_vectors[:, band]
        cosine = x * along[0] + y * along[1] + z * along[2]
        within = cosine >= np.cos(widest) - 1e-9
        runs = self._northward[band][within]
        away, size = np.arccos(np.minimum(np.maximum(cosine[within], -1), 1)), self._sizes[runs]
        near = away - size < reach
        runs, away, size = runs[near], away[near], size[near]
        if not runs.size:
            return runs
        x, y, z = self._centre_vectors[:, band.start + np.flatnonzero(within)[near]]
        longitude = math.radians(fan.origin[0])
        cos, sin = math.cos(longitude), math.sin(longitude)
        northward = z * math.cos(latitude) - (x * cos + y * sin) * math.sin(latitude)
        bearing = np.degrees(np.arctan2(x * sin - y * cos, -northward)) + 180
        aside = np.degrees(np.arcsin(np.minimum(np.sin(size) / np.maximum(np.sin(away), 1e-12), 1)))
        aside = np.where((away < 1.05 * size) | (away + size > 3), 180, 1.02 * aside + 0.3)
        # How far the geodesic's azimuth can be from that on the sphere.
        aside += np.degrees(geodesy.FLATTENING * away / np.maximum(np.sin(away), 1e-12))
        azimuths = fan.azimuth[order]
        circle = np.concatenate([azimuths - 360, azimuths, azimuths + 360])
        first, last = np.searchsorted(circle, [bearing - aside, bearing + aside])
        met = np.flatnonzero(last > first)
        if met.size and order.size < _FEW_RADIALS:
            # Some of those radials end short of the run.
            spans = np.column_stack([first[met], last[met]]).ravel()
            longest_km = np.maximum.reduceat(np.append(np.tile(fan.length_km[order], 3), 0), spans)[
                ::2
            ]
            met = met[away[met] - size[met] < longest_km / 6300]
        return np.sort(runs[met])

    def _crossings(self, fan: Fan) -> tuple[IntArray, FloatArray, IntArray]:
        """The radial, the distance and the polygon of each crossing."""
        order = np.argsort(fan.azimuth)
        azimuths = fan.azimuth[order]
        runs = self._runs_near(fan, order)
        if not runs.size:
            return runs, np.empty(0), runs
        vertices = ranges(self._run_first[runs], self._run_edges[runs] + 1)
        points = self._lonlat.take(vertices, axis=0)
        distance, bearing = geodesy.quick_inverse(fan.origin, points)
        ends = np.cumsum(self._run_edges[runs] + 1)
        is_edge = distance[:-1] < fan.length_km.max() + 4 * _LONGEST_EDGE_KM
        is_edge[ends[:-1] - 1] = False  # No edge joins two runs.

        def edges_met(passed: IntArray) -> IntArray:
            """Few edges have a radial between their ends, unless they span north."""
            spans_north = np.abs(bearing[1:] - bearing[:-1]) > 180
            return np.flatnonzero(((passed[1:] != passed[:-1]) | spans_north) & is_edge)

        passed = np.searchsorted(azimuths, bearing)
        start = edges_met(passed)
        if fan.exact:
            # The slow geodesic is solved only for the ends of those edges, and for any vertex that
            # the quick one might have put on the wrong side of a radial.
            beside = np.concatenate([azimuths[-1:] - 360, azimuths, azimuths[:1] + 360])
            gap = np.minimum(bearing - beside.take(passed), beside[1:].take(passed) - bearing)
            is_unsure = (gap < _QUICK_ERROR_DEG) | (distance < _LONGEST_EDGE_KM)
            own = np.concatenate([start, start + 1, np.flatnonzero(is_unsure)])
            if own.size:
                own = np.flatnonzero(np.bincount(own))
                distance[own], bearing[own] = geodesy.inverse(fan.origin, points[own])
                passed[own] = np.searchsorted(azimuths, bearing[own])
                start = edges_met(passed)
        if not start.size:
            return start, np.empty(0), start
        # Each edge takes the radials from its anticlockwise end up to, and without, its other end.
        backward = (bearing[start + 1] - bearing[start]) % 360 > 180
        left, right = np.where(backward, start + 1, start), np.where(backward, start, start + 1)
        counts = passed[right] - passed[left] + azimuths.size * (bearing[right] < bearing[left])
        radial = order[ranges(passed[left], counts) % azimuths.size]
        owner = self._run_owner[runs[ends.searchsorted(start, side="right")]]
        owner, left, right = (each.repeat(counts) for each in (owner, left, right))

        before = np.radians(fan.azimuth[radial] - bearing[left])
        after = np.radians(bearing[right] - fan.azimuth[radial])
        r1, r2 = distance[left], distance[right]
        divisor = np.maximum(r1 * np.sin(before) + r2 * np.sin(after), 1e-300)
        dividend = np.maximum(r1 * r2 * np.sin(before + after), 0)
        at_km = np.minimum(dividend, divisor * np.maximum(r1, r2)) / divisor
        within = at_km < fan.length_km[radial]
        return radial[within], at_km[within], owner[within]

    def _around_origin(self, fan: Fan) -> IntArray:
        """The polygons that hold the origin, in a way that agrees with the crossings.

        The origin itself may lie on an edge. So the test is made at the point of the probe that is
        farthest from any crossing, and carried back along it.
        """
        key = fan.origin[0], fan.origin[1], fan.exact
        if (around := self._held.get(key)) is not None:
            return around
        probe = fan._replace(azimuth=np.array([_PROBE_AZIMUTH]), length_km=np.array([_PROBE_KM]))
        _, crossed_km, crossed = self._crossings(probe)
        stops = np.sort(np.concatenate([[0, _PROBE_KM], crossed_km]))
        widest = np.argmax(np.diff(stops))
        probe_km = (stops[widest] + stops[widest + 1]) / 2
        point = geodesy.forward(fan.origin, _PROBE_AZIMUTH, probe_km)
        x, y = self._projection.from_lonlat(point[None])[0]
        shifts = (-360, 360) if self._projection.geographic else ()
        xs = [x, *(x + shift for shift in shifts if self._west <= x + shift <= self._east)]
        holding = np.unique(np.concatenate([self._holding(each, y) for each in xs]))
        if len(self._held) > _MAX_HELD:
            self._held.clear()
        around = self._held[key] = _odd(np.concatenate([holding, crossed[crossed_km < probe_km]]))
        return around

    def _holding(self, x: float, y: float) -> IntArray:
        """The polygons that hold a point, in the map's own plane."""
        runs = np.flatnonzero((self._x_low <= x) & (x <= self._x_high))
        edges = ranges(self._run_first[runs], self._run_edges[runs])
        across = (self._xy[edges, 0] > x) != (self._xy[edges + 1, 0] > x)
        edges, owner = edges[across], self._run_owner[runs].repeat(self._run_edges[runs])[across]
        (x1, y1), (x2, y2) = self._xy[edges].T, self._xy[edges + 1].T
        return _odd(owner[y1 + (x - x1) * (y2 - y1) / (x2 - x1) > y])


class PolygonLayer(Polygons):
    """Polygons with a ground each. Where they overlap, the later one holds, as QGIS draws them."""

    def __init__(
        self, polygons: Sequence[Polygon], grounds: Sequence[Ground], projection: Projection
    ) -> None:
        super().__init__(polygons, projection)
        numbers: dict[Ground, int] = {}
        self._kinds = np.array([numbers.setdefault(ground, len(numbers)) for ground in grounds])
        self.grounds = list(numbers)

    def spans(self, fan: Fan) -> Spans:
        radial, start_km, end_km, polygon = self.within(fan)
        return Spans(radial, start_km, end_km, self._kinds[polygon], self.grounds)


def _odd(values: IntArray) -> IntArray:
    distinct, counts = np.unique(values, return_counts=True)
    return distinct[counts % 2 == 1]


def _runs(sizes: IntArray) -> tuple[IntArray, IntArray, IntArray]:
    """Of rings with so many vertices: the first edge of each run, how many it has, and its ring."""
    ends = sizes.cumsum() - 1
    counts = (sizes + _RUN - 2) // _RUN
    ring = np.arange(sizes.size).repeat(counts)
    first = (ends + 1 - sizes)[ring] + _RUN * ranges(np.zeros_like(counts), counts)
    return first, np.minimum(ends[ring] - first, _RUN), ring


def _run_bounds(
    values: FloatArray, first: IntArray, edges: IntArray
) -> tuple[FloatArray, FloatArray]:
    """The least and greatest value of each run of edges, its closing vertex included."""
    cuts, closing = np.column_stack([first, first + edges]).ravel(), values[first + edges]
    low, high = np.minimum.reduceat(values, cuts)[::2], np.maximum.reduceat(values, cuts)[::2]
    return np.minimum(low, closing), np.maximum(high, closing)
