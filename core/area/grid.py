"""The raster's cells, and where they lie as seen from a transmitter."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...language import tr
from .. import geodesy
from ..arrays import FloatArray, IntArray
from ..errors import InputError
from ..maps.fan import Projection

MAX_CELLS = 50_000_000

# Geodesics are solved at cells this far apart, and interpolated between.
_MESH_CELLS, _MESH_KM = 32, 40.0
_TILE_CELLS = 256

Window = tuple[slice, slice]


def centre_of(points: FloatArray) -> FloatArray:
    """The mean of some points on the sphere."""
    x, y, z = geodesy.unit_vectors(points).mean(axis=0)
    return np.degrees([math.atan2(y, x), math.atan2(z, math.hypot(x, y))])


def azimuthal_equidistant(centre: FloatArray) -> Projection:
    """In metres east and north of a centre."""

    def to_lonlat(xy: FloatArray) -> FloatArray:
        distance_km = np.hypot(xy[..., 0], xy[..., 1]) / 1000
        points = geodesy.forward(
            centre, np.degrees(np.arctan2(xy[..., 0], xy[..., 1])), distance_km
        )
        return np.where(distance_km[..., None] < 19_900, points, np.nan)

    return Projection(to_lonlat, lambda points: 1000 * _seen_from(centre, points), False, 0.001)


def _seen_from(origin: FloatArray, points: FloatArray) -> FloatArray:
    distance_km, azimuth = geodesy.inverse(origin, points)
    angle = np.radians(azimuth)
    return np.stack([distance_km * np.sin(angle), distance_km * np.cos(angle)], axis=-1)


@dataclass(frozen=True)
class Grid:
    """North-up square cells, `cell` map units wide, from the corner (west, north)."""

    west: float
    north: float
    cell: float
    shape: tuple[int, int]
    projection: Projection

    @classmethod
    def around(
        cls, centres: FloatArray, radius_km: float, cell_km: float, projection: Projection
    ) -> Grid:
        """The grid that holds a disc around each centre; one past the limit is refused."""
        azimuth = np.arange(0, 360, 1 if len(centres) < 100 else 7.5)
        # Points on this ring enclose the disc; the inner rings matter where a map is torn.
        rim_km = radius_km / math.cos(math.radians(azimuth[1] / 2))
        shares = np.array([1.0, 0.5, 0.0] if len(centres) < 100 else [1.0])
        points = geodesy.forward(centres[:, None, None], azimuth[:, None], rim_km * shares)
        xy = projection.from_lonlat(points.reshape(-1, 2))
        xy = xy[np.isfinite(xy).all(axis=1)]
        if not xy.size:
            raise InputError(tr("The transmitters lie outside the area of the target CRS."))
        (west, south), (east, north) = xy.min(axis=0), xy.max(axis=0)
        cell = cell_km / projection.km_per_unit
        if projection.geographic:
            reaches = [
                geodesy.distance_km(centres, np.array([0.0, lat])).min() for lat in (-90, 90)
            ]
            south, north = (
                -90 if reaches[0] < radius_km else south,
                90 if reaches[1] < radius_km else north,
            )
            if min(reaches) < radius_km or (np.abs(np.diff(points[..., 0], axis=1)) > 180).any():
                west, east = -180, 180

        # A lone transmitter's disc ends on a cell's edge, and needs no cell beyond it.
        first = np.floor(np.array([west, -north]) / cell + 0.1)
        columns, rows = np.ceil(np.array([east, -south]) / cell - 0.1) - first
        if columns * rows > MAX_CELLS:
            fitting = 1.01 * cell_km * math.sqrt(columns * rows / MAX_CELLS)
            digit = 10 ** (math.floor(math.log10(fitting)) - 1)
            raise InputError(
                tr(
                    "A radius of {radius_km:g} km with cells of {cell_km:g} km makes "
                    "{columns:.0f} × {rows:.0f} cells; the limit is {max_cells} million. "
                    "Cells of {fitting_km:.3g} km would fit.",
                    radius_km=radius_km,
                    cell_km=cell_km,
                    columns=columns,
                    rows=rows,
                    max_cells=MAX_CELLS // 10**6,
                    fitting_km=math.ceil(fitting / digit) * digit,
                )
            )
        return cls(
            first[0] * cell,
            -first[1] * cell,
            cell,
            (max(int(rows), 2), max(int(columns), 2)),
            projection,
        )

    def _places(self, rows: IntArray, columns: IntArray) -> FloatArray:
        """The centres of some cells on the globe; NaN for those off the edge of the map."""
        x, y = self.west + (columns + 0.5) * self.cell, self.north - (rows + 0.5) * self.cell
        xy = np.column_stack(
            [x.ravel(), (np.clip(y, -90, 90) if self.projection.geographic else y).ravel()]
        )
        points = self.projection.to_lonlat(xy)
        on_map = np.isfinite(points.sum(axis=1))
        if not self.projection.geographic:  # Beyond its edge, a projection may go round again.
            back = self.projection.from_lonlat(points[on_map])
            on_map[on_map] = np.abs(back - xy[on_map]).max(axis=1) < self.cell
        return np.where(on_map[:, None], points, np.nan).reshape(*rows.shape, 2)

    @cached_property
    def _mesh(self) -> tuple[IntArray, IntArray, FloatArray, FloatArray]:
        """The rows and columns of the mesh, its points, and those as unit vectors."""
        spacing = int(np.clip(_MESH_KM / (self.cell * self.projection.km_per_unit), 4, _MESH_CELLS))
        rows, columns = (
            np.append(np.arange(0, size - 1, spacing), size - 1) for size in self.shape
        )
        points = self._places(*np.broadcast_arrays(rows[:, None], columns))
        return rows, columns, points, geodesy.unit_vectors(points).astype(np.float32)

    @cached_property
    def _mesh_gap(self) -> float:
        """The longest side of a mesh cell, in radians."""
        sides = (np.linalg.norm(np.diff(self._mesh[3], axis=axis), axis=-1) for axis in (0, 1))
        return max(float(np.nan_to_num(side).max()) for side in sides)

    def tiles_near(self, origin: FloatArray, reach_km: float) -> Sequence[Window]:
        """Windows that between them hold every cell within reach of a point."""
        rows, columns, _, vectors = self._mesh
        # Single precision resolves about 3 km here.
        angle = min(reach_km / 6300 + 1.5 * self._mesh_gap + 5e-4, math.pi)
        near = (vectors * geodesy.unit_vectors(origin).astype(np.float32)).sum(axis=-1) >= math.cos(
            angle
        )
        if not near.any():
            return []
        cuts = []
        for nodes, axis in ((rows, 1), (columns, 0)):
            first, last = nodes.take(
                np.flatnonzero(near.any(axis=axis))[[0, -1]] + np.array([-1, 1], dtype=int),
                mode="clip",
            )
            edges = np.linspace(
                first, last + 1, math.ceil((last + 1 - first) / _TILE_CELLS) + 1
            ).astype(int)
            cuts.append([slice(*pair) for pair in zip(edges, edges[1:])])
        tiles = [(down, across) for down in cuts[0] for across in cuts[1]]
        return [
            tile for tile in tiles if near[_nodes(rows, tile[0]), _nodes(columns, tile[1])].any()
        ]

    def seen_from(self, origin: FloatArray, window: Window) -> tuple[FloatArray, FloatArray]:
        """A window's cells in km east and north, on the azimuthal equidistant plane of a point."""
        rows, columns, points, _ = self._mesh
        down, across = _nodes(rows, window[0]), _nodes(columns, window[1])
        plane = np.moveaxis(_seen_from(origin, points[down, across]), -1, 0).astype(np.float32)
        for nodes, cells, axis in ((columns[across], window[1], 2), (rows[down], window[0], 1)):
            place = np.interp(np.arange(cells.start, cells.stop), nodes, np.arange(nodes.size))
            node = np.minimum(place.astype(int), nodes.size - 2)
            share = (place - node).astype(np.float32).reshape(-1, *[1] * (2 - axis))
            plane = plane.take(node, axis) + share * np.diff(plane, axis=axis).take(node, axis)
        if np.isnan(points[down, across]).any():  # The map's edge is here, so cells go one by one.
            row, column = np.nonzero(np.isnan(plane[0]))
            places = self._places(row + window[0].start, column + window[1].start)
            plane[:, row, column] = _seen_from(origin, places).T
        return plane[0], plane[1]


def _nodes(nodes: IntArray, cells: slice) -> slice:
    """The mesh nodes that enclose some cells; at least two."""
    first = min(int(np.searchsorted(nodes, cells.start, "right")) - 1, nodes.size - 2)
    return slice(first, max(int(np.searchsorted(nodes, cells.stop - 1)), first + 1) + 1)
