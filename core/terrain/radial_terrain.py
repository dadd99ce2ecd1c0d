"""The heights and the ground along a sheaf of radials, at the nodes that they share."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np

from ..arrays import ComplexArray, FloatArray
from ..earth import geodesy
from ..errors import InputError
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap
from ..ground.sections import Radials
from ..language import tr
from ..station.station import Station
from .profile import ElevationModel, cleaned_terrain, usable_samples

# A radial is straight in longitude and latitude between points this far apart, and a stretch of
# this many of the DEM's cells is read at once.
_STRAIGHT_KM, _CELLS_AT_ONCE = 1.0, 1000


class Sheaf(NamedTuple):
    """A row of heights for each radial. Beyond its `reach_km`, the last one is held."""

    height_m: FloatArray
    reach_km: FloatArray
    radials: Radials
    # By their wording less its figures, so that one of each kind is kept.
    warnings: dict[str, str]


def between_points(start: FloatArray, end: FloatArray, share: FloatArray) -> FloatArray:
    """For points that are near each other, also across 180°."""
    way = end - start
    way[..., 0] = (way[..., 0] + 180) % 360 - 180
    points = start + share[..., None] * way
    points[..., 0] = (points[..., 0] + 180) % 360 - 180
    return points


def read_sheaf(
    station: Station,
    azimuth: FloatArray,
    distance_km: FloatArray,
    ground_map: GroundMap,
    dem: ElevationModel,
) -> Sheaf:
    """At equal steps from 0."""
    legs = math.ceil(distance_km[-1] / _STRAIGHT_KM)
    corners = geodesy.forward(
        station.point, azimuth[:, None], np.linspace(0, distance_km[-1], legs + 1)
    )
    place = distance_km * (legs / distance_km[-1])
    leg = np.minimum(place.astype(int), legs - 1)
    points = between_points(corners[:, leg], corners[:, leg + 1], place - leg)
    blocks = math.ceil(distance_km[-1] / dem.cell_km / _CELLS_AT_ONCE)
    found = [dem.heights(part.reshape(-1, 2)) for part in np.array_split(points, blocks, axis=1)]
    raw_m, cells_m, inside = (
        np.hstack([one.reshape(azimuth.size, -1) for one in own]) for own in zip(*found)
    )

    fan = Fan(station.point, azimuth, np.full(azimuth.size, distance_km[-1]), exact=False)
    radials = ground_map.trace(fan)
    height_m, reach_km = np.zeros(raw_m.shape), np.zeros(azimuth.size)
    warnings: dict[str, str] = {}
    for index, degrees in enumerate(azimuth):
        sections = radials.sections(index)
        size = usable_samples(distance_km, raw_m[index], inside[index], sections)
        if not size:
            raise InputError(tr("The DEM has no height at {label}.", label=station.label))
        own = index, slice(size)
        terrain = (
            cleaned_terrain(
                distance_km[:size],
                raw_m[own],
                inside[own],
                sections,
                max(dem.cell_km, distance_km[1]),
                cells_m[own],
            )
            if size > 1
            else None
        )
        if terrain:
            height_m[index] = np.pad(terrain.height_m, (0, distance_km.size - size), "edge")
            reach_km[index] = distance_km[size - 1]
            for warning in terrain.warnings:
                named = tr(
                    "On azimuth {azimuth:.1f}°, and perhaps others: {warning}",
                    azimuth=degrees,
                    warning=warning,
                )
                warnings.setdefault(re.sub(r"[-\d.]+", "", warning)[:25], named)
    return Sheaf(height_m, reach_km, radials, warnings)


def mean_impedances(station: Station, radials: Radials, x_m: FloatArray) -> ComplexArray:
    """A row for each radial, between each two nodes. Only an interval with a boundary in it is a mean."""
    radio = station.radio
    own = np.array(
        [radio.reception.surface(one).impedance(radio.conditions) for one in radials.grounds]
    )
    section = radials.section_at(np.arange(radials.first.size)[:, None], x_m / 1000)
    impedance, start_m = own[radials.kind], 1000 * radials.start_km
    before = np.append(0, np.cumsum(impedance * (1000 * radials.end_km - start_m)))
    running = before[section] + impedance[section] * (x_m - start_m[section])
    is_whole = section[:, 1:] == section[:, :-1]
    return np.where(is_whole, impedance[section[:, 1:]], np.diff(running) / np.diff(x_m))
