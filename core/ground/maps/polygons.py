"""Where radials enter and leave polygons.

Edges are put in polar coordinates about the fan's origin, where a radial is a straight line, so
the crossings are exact and neither 180° nor a pole is a special case. Inside and outside go by the
parity of the crossings, which gives a meaning to invalid polygons too.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator, Sequence
from typing import Callable

import numpy as np

from ...arrays import FloatArray, IntArray, is_new, ranges
from ...earth import geodesy
from ...errors import InputError
from ...language import tr
from ..types import Ground
from .fan import Fan, Projection, Spans

MAX_VERTICES = 20_000_000

# An edge this short is straight to a metre or so in any projection.
_LONGEST_EDGE_KM = 5.0
# Edges are indexed in runs of at most this many, each within one ring.
_RUN = 32
# Which polygons hold the origin is found at a point on this radial, chosen to follow no border.
_PROBE_AZIMUTH, _PROBE_KM = 37.731, 10.0
_MAX_HELD = 10_000
_WKB_POLYGON = 3

# A polygon is its rings, each closed.
Polygon = Sequence[FloatArray]


def polygons_of_wkb(wkb: bytes) -> Iterator[Polygon]:
    """The polygons of a two-dimensional polygon or multipolygon."""
    order = "<" if wkb[0] else ">"
    kind, count = struct.unpack_from(f"{order}II", wkb, 1)
    offset, count = (0, 1) if kind == _WKB_POLYGON else (9, count)
    for _ in range(count):
        (ring_count,) = struct.unpack_from(f"{order}I", wkb, offset + 5)
        offset += 9
        rings = []
        for _ in range(ring_count):
            (size,) = struct.unpack_from(f"{order}I", wkb, offset)
            start, offset = offset + 4, offset + 4 + 16 * size
            ring = np.frombuffer(wkb, f"{order}f8", 2 * size, start).reshape(size, 2)
            if size > 2:
                is_closed = wkb[offset - 16 : offset] == wkb[start : start + 16]
                rings.append(ring if is_closed else np.vstack([ring, ring[:1]]))
        if rings:
            yield rings


class PolygonLayer:
    """Polygons with a ground each. Where they overlap, the later one holds, as QGIS draws them."""

    def __init__(
        self,
        polygons: Sequence[Polygon],
        grounds: Sequence[Ground],
        projection: Projection,
        mend: Callable[[FloatArray], None] | None = None,
    ) -> None:
        """`mend` may change the vertices in place before they are used."""
        numbers: dict[Ground, int] = {}
        self._kinds = np.array([numbers.setdefault(ground, len(numbers)) for ground in grounds])
        self.grounds, self._projection = list(numbers), projection

        rings = [ring for polygon in polygons for ring in polygon]
        sizes = np.array([len(ring) for ring in rings])
        ring_owner = np.repeat(np.arange(len(polygons)), [len(polygon) for polygon in polygons])
        # Edge i runs from vertex i to vertex i + 1; that from a ring's last vertex has no owner.
        owner = np.repeat(ring_owner, sizes)
        owner[np.cumsum(sizes) - 1] = -1
        vertices = np.concatenate(rings).astype(float, copy=False)
        if mend:
            mend(vertices)
        self._xy, self._owner = _divided(vertices, owner, _LONGEST_EDGE_KM / projection.km_per_unit)
        self._lonlat = projection.to_lonlat(self._xy)
        lost = ~(np.isfinite(self._lonlat[:, 0]) & (np.abs(self._lonlat[:, 1]) <= 90.001))
        # The polygons that cannot be placed on the earth, which are left out.
        self.unplaced = np.unique(self._owner[lost & (self._owner >= 0)])
        if lost.any():
            self._owner[np.isin(self._owner, self.unplaced)] = -1
            self._lonlat = np.where(lost[:, None], 0.0, self._lonlat)
        np.clip(self._lonlat[:, 1], -90, 90, out=self._lonlat[:, 1])

        self._run_first, self._run_edges = runs = _runs(self._owner)
        self._x_low, self._x_high = _run_bounds(self._xy[:, 0], *runs)
        self._west, self._east = self._xy[:, 0].min(), self._xy[:, 0].max()
        (west, east), (south, north) = (_run_bounds(axis, *runs) for axis in self._lonlat.T)
        centres = np.column_stack([(west + east) / 2, (south + north) / 2])
        self._northward = np.argsort(centres[:, 1])
        self._centre_vectors = geodesy.unit_vectors(centres[self._northward]).T.copy()
        widest = np.cos(np.radians(np.clip(0, south, north)))
        radii_km = 56.5 * np.hypot(north - south, (east - west) * widest) + 0.1
        self._sizes = np.minimum(radii_km / 6300, np.pi)
        self._largest = self._sizes.max(initial=0)
        # A transmitter's fans all ask about the same point.
        self._held: dict[tuple[float, float, bool], IntArray] = {}

    def spans(self, fan: Fan) -> Spans:
        radial, start_km, end_km, polygon = self.within(fan)
        return Spans(radial, start_km, end_km, self._kinds[polygon], self.grounds)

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
        owners = self._owner[self._run_first[self._northward[away < reach_km / 6300]]]
        return np.union1d(owners, self.holding(centre))

    def _edges_of(self, runs: IntArray) -> IntArray:
        return ranges(self._run_first[runs], self._run_edges[runs])

    def _runs_near(self, fan: Fan, sorted_azimuth: FloatArray) -> IntArray:
        """The runs of edges that some radial may meet, by a bound taken on the sphere."""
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
        circle = np.concatenate([sorted_azimuth - 360, sorted_azimuth, sorted_azimuth + 360])
        met = np.searchsorted(circle, bearing + aside) > np.searchsorted(circle, bearing - aside)
        return np.sort(runs[met])

    def _crossings(self, fan: Fan) -> tuple[IntArray, FloatArray, IntArray]:
        """The radial, the distance and the polygon of each crossing."""
        order = np.argsort(fan.azimuth)
        azimuths = fan.azimuth[order]
        runs = self._runs_near(fan, azimuths)
        if not runs.size:
            return runs, np.empty(0), runs
        vertices = ranges(self._run_first[runs], self._run_edges[runs] + 1)
        inverse = geodesy.inverse if fan.exact else geodesy.quick_inverse
        distance, bearing = inverse(fan.origin, self._lonlat.take(vertices, axis=0))

        # Few edges have a radial between their ends, unless they span north.
        passed = np.searchsorted(azimuths, bearing)
        turn = bearing[1:] - bearing[:-1]
        met = (passed[1:] != passed[:-1]) | (np.abs(turn) > 180)
        met &= distance[:-1] < fan.length_km.max() + 4 * _LONGEST_EDGE_KM
        met[np.cumsum(self._run_edges[runs] + 1)[:-1] - 1] = False  # No edge joins two runs.
        start = np.flatnonzero(met)

        # Each edge takes the radials from its anticlockwise end up to, and without, its other end.
        backward = turn[start] % 360 > 180
        left, right = np.where(backward, start + 1, start), np.where(backward, start, start + 1)
        counts = passed[right] - passed[left] + azimuths.size * (bearing[right] < bearing[left])
        radial = order[ranges(passed[left], counts) % azimuths.size]
        edges, left, right = (np.repeat(each, counts) for each in (vertices[start], left, right))

        before = np.radians(fan.azimuth[radial] - bearing[left])
        after = np.radians(bearing[right] - fan.azimuth[radial])
        r1, r2 = distance[left], distance[right]
        divisor = np.maximum(r1 * np.sin(before) + r2 * np.sin(after), 1e-300)
        dividend = np.maximum(r1 * r2 * np.sin(before + after), 0)
        at_km = np.minimum(dividend, divisor * np.maximum(r1, r2)) / divisor
        within = at_km < fan.length_km[radial]
        return radial[within], at_km[within], self._owner[edges[within]]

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
        edges = self._edges_of(np.flatnonzero((self._x_low <= x) & (x <= self._x_high)))
        edges = edges[(self._xy[edges, 0] > x) != (self._xy[edges + 1, 0] > x)]
        (x1, y1), (x2, y2) = self._xy[edges].T, self._xy[edges + 1].T
        return _odd(self._owner[edges[y1 + (x - x1) * (y2 - y1) / (x2 - x1) > y]])


def _odd(values: IntArray) -> IntArray:
    distinct, counts = np.unique(values, return_counts=True)
    return distinct[counts % 2 == 1]


def _divided(xy: FloatArray, owner: IntArray, longest: float) -> tuple[FloatArray, IntArray]:
    """The same rings with no edge longer than `longest`."""
    steps = np.diff(xy, axis=0, append=xy[-1:])
    lengths = np.where(owner >= 0, np.sqrt(steps[:, 0] ** 2 + steps[:, 1] ** 2), 0)
    if not lengths.sum() / longest + owner.size <= MAX_VERTICES:
        raise InputError(
            tr(
                "The ground polygons have more than the limit of {max_vertices} vertices, "
                "counting one every {longest_edge_km:g} km. Check their CRS, or simplify "
                "them.",
                max_vertices=MAX_VERTICES,
                longest_edge_km=_LONGEST_EDGE_KM,
            )
        )
    long = np.flatnonzero(lengths >= longest)
    added = (lengths[long] / longest).astype(np.intp)
    edge = np.repeat(long, added)
    share = ranges(np.ones_like(added), added) / np.repeat(added + 1, added)
    between = xy[edge] + share[:, None] * steps[edge]
    # As complex numbers, whole vertices move at once.
    both = np.insert(
        np.ascontiguousarray(xy).view(complex)[:, 0], edge + 1, between.view(complex)[:, 0]
    )
    return both.view(float).reshape(-1, 2), np.insert(owner, edge + 1, owner[edge])


def _runs(owner: IntArray) -> tuple[IntArray, IntArray]:
    """The first edge of each run, and how many it has."""
    changes = np.flatnonzero(np.diff(owner >= 0, prepend=False))
    starts, ends = changes[::2], changes[1::2]
    counts = (ends - starts + _RUN - 1) // _RUN
    first = np.repeat(starts, counts) + _RUN * ranges(np.zeros_like(counts), counts)
    return first, np.minimum(np.repeat(ends, counts) - first, _RUN)


def _run_bounds(
    values: FloatArray, first: IntArray, edges: IntArray
) -> tuple[FloatArray, FloatArray]:
    """The least and greatest value of each run of edges, its closing vertex included."""
    cuts, closing = np.column_stack([first, first + edges]).ravel(), values[first + edges]
    low, high = np.minimum.reduceat(values, cuts)[::2], np.maximum.reduceat(values, cuts)[::2]
    return np.minimum(low, closing), np.maximum(high, closing)
