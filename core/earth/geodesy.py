"""Geodesics on WGS 84. A point is (longitude, latitude) in degrees, in an array's last axis.

Karney's algorithm comes from pyproj where that is installed, being fifty times faster over
arrays, and otherwise from geographiclib.
"""

from __future__ import annotations

import math
from functools import cache
from typing import Any

import numpy as np

from ..arrays import FloatArray
from ..errors import check_range
from ..language import tr

EQUATORIAL_RADIUS_KM = 6378.137
FLATTENING = 1 / 298.257223563
# The ellipsoid's radii of curvature lie between these.
LEAST_RADIUS_KM, MOST_RADIUS_KM = 6335.0, 6400.0

_LONGEST_CHORD_KM = 2000.0


class _PurePython:
    """The two methods of pyproj.Geod that are used here, over geographiclib."""

    def __init__(self) -> None:
        from geographiclib.geodesic import Geodesic

        self._earth = Geodesic.WGS84

    def inv(self, *columns: FloatArray) -> Any:
        rows = [self._earth.Inverse(b, a, d, c) for a, b, c, d in zip(*columns)]
        return [[row[key] for row in rows] for key in ("azi1", "azi2", "s12")]

    def fwd(self, *columns: FloatArray) -> Any:
        rows = [self._earth.Direct(b, a, c, d) for a, b, c, d in zip(*columns)]
        return [[row[key] for row in rows] for key in ("lon2", "lat2", "azi2")]


@cache
def _solver() -> Any:
    try:
        from pyproj import Geod
    except ImportError:
        return _PurePython()
    return Geod(ellps="WGS84")


def _solve(method: Any, *columns: FloatArray | float) -> list[FloatArray]:
    arrays = np.broadcast_arrays(*columns)
    # pyproj would take an array of one element for a scalar, which NumPy deprecates.
    flat = [array.ravel().tolist() if array.size == 1 else array.ravel() for array in arrays]
    return [np.reshape(result, arrays[0].shape) for result in method(*flat)]


def checked(points: FloatArray) -> FloatArray:
    """The same points with longitudes from −180 to 180; impossible coordinates are refused."""
    hint = tr("Check the CRS, and the order of the coordinates.")
    for axis, name, limit in ((1, tr("Latitude"), 90), (0, tr("Longitude"), 720)):
        for extreme in (points[..., axis].min(), points[..., axis].max()):
            check_range(name, float(extreme), -limit, limit, tr("degrees"), hint)
    result = np.array(points, dtype=float)
    longitude = result[..., 0]
    result[..., 0] = np.where(np.abs(longitude) > 180, (longitude + 180) % 360 - 180, longitude)
    return result


def inverse(start: FloatArray, end: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The distance in km, and the azimuth at the start in degrees from 0 to 360."""
    azimuth, _, metres = _solve(
        _solver().inv, start[..., 0], start[..., 1], end[..., 0], end[..., 1]
    )
    return metres / 1000, (azimuth + 360) % 360


def quick_inverse(start: FloatArray, ends: FloatArray) -> tuple[FloatArray, FloatArray]:
    """`inverse` from one point to an array of them, several times faster, for maps.

    It takes the arc of a circle on each chord, and turns the azimuth from the normal section to
    the geodesic. That is within 2 m at 1000 km and 20 m at 2000 km, beyond which it is exact.
    """
    e2 = FLATTENING * (2 - FLATTENING)
    sin0, cos0 = math.sin(math.radians(start[1])), math.cos(math.radians(start[1]))
    normal0 = EQUATORIAL_RADIUS_KM / math.sqrt(1 - e2 * sin0**2)
    lon, lat = np.radians(ends[..., 0] - start[0]), np.radians(ends[..., 1])
    sin = np.sin(lat)
    normal = EQUATORIAL_RADIUS_KM / np.sqrt(1 - e2 * sin * sin)
    from_axis = normal * np.cos(lat)
    x, z = from_axis * np.cos(lon) - normal0 * cos0, (1 - e2) * (normal * sin - normal0 * sin0)
    east, north, down = from_axis * np.sin(lon), cos0 * z - sin0 * x, -cos0 * x - sin0 * z

    chord_km = np.sqrt(east * east + north * north + down * down)
    dip2 = np.square(down / np.maximum(chord_km, 1.0))
    length_km = chord_km * (1 + dip2 * (1 / 6 + dip2 * (3 / 40 + dip2 * 15 / 336)))  # asin(s)/s
    azimuth = np.degrees(np.arctan2(east, north) - east * north * (e2 * (cos0 / normal0) ** 2 / 6))
    azimuth[azimuth < 0] += 360
    far = chord_km > _LONGEST_CHORD_KM
    if far.any():
        length_km[far], azimuth[far] = inverse(start, ends[far])
    return length_km, azimuth


def distance_km(start: FloatArray, end: FloatArray) -> FloatArray:
    return inverse(start, end)[0]


def forward(
    start: FloatArray, azimuth: FloatArray | float, distance_km: FloatArray | float
) -> FloatArray:
    """The points at these azimuths and distances from the start."""
    lon, lat, _ = _solve(_solver().fwd, start[..., 0], start[..., 1], azimuth, distance_km * 1000)
    return np.stack([lon, lat], axis=-1)


def unit_vectors(points: FloatArray) -> FloatArray:
    """Points on the unit sphere, for finding what is near without minding 180° or the poles."""
    lon, lat = np.radians(points[..., 0]), np.radians(points[..., 1])
    vectors, from_axis = np.empty((*points.shape[:-1], 3)), np.cos(lat)
    vectors[..., 0], vectors[..., 1] = from_axis * np.cos(lon), from_axis * np.sin(lon)
    vectors[..., 2] = np.sin(lat)
    return vectors
