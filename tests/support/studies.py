"""Runs the studies with no QGIS."""

import numpy as np
from geographiclib.geodesic import Geodesic
from groundwave.core import GROUND_TYPES, Radio
from groundwave.core.formats.delimited import parse_table
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.ground.maps.world import world
from groundwave.core.lists.reader import read_stations
from groundwave.core.log import Log
from groundwave.core.paths.pairs import Places
from groundwave.core.planning.areas.places import Settlements
from groundwave.core.planning.areas.study import service_areas
from groundwave.core.planning.interference.study import InterferenceStudy
from groundwave.core.planning.points.ground_wave import point_to_point
from groundwave.core.planning.standards.catalogue import AM_ITU
from groundwave.core.planning.standards.overrides import Overrides
from groundwave.core.planning.standards.service import Service
from groundwave.core.propagation.scene import Scene
from groundwave.core.station.period import Period
from groundwave.core.station.station import Origin, Station
from groundwave.core.terrain.profile import cleaned_terrain

from . import DATA

STUDIES = DATA / "failing" / "studies"
HOME = (-99.0, 41.0)
# Over a perfect plane, 1 kW gives 300 mV/m at 1 km, and falls as the distance.
PERFECT = Radio(1000, model=5)


def listed(source):
    """The stations of a file in data/failing/studies, or of a text."""
    text = source if "\n" in source else (STUDIES / source).read_text(encoding="utf-8")
    return read_stations(parse_table(text)).stations


def away(azimuth, km, start=HOME):
    end = Geodesic.WGS84.Direct(start[1], start[0], azimuth, 1000 * km)
    return end["lon2"], end["lat2"]


def station(place=HOME, kw=1.0, khz=1000.0, number=1, **more):
    return Station(f"S{number}", place[1], place[0], khz, kw, origin=Origin(number), **more)


def scene(ground="land", coast=True, dem=None, layers=()):
    return Scene(GroundMap(GROUND_TYPES[ground], layers, world() if coast else None), dem)


def service(standard=AM_ITU, night=False, **overrides):
    return Service(standard, Period.NIGHT if night else Period.DAY, Overrides(**overrides))


def places(*points):
    return Places(np.arange(1, len(points) + 1), np.array(points, dtype=float))


def settlements(*points, people=None):
    population = np.full(len(points), np.nan) if people is None else np.array(people, dtype=float)
    return Settlements(places(*points), [""] * len(points), population)


def areas(stations, others=None, rules=None, where=None):
    return service_areas(stations, others, rules or service(), where or scene(), Log())


def interference(stations, others=None, points=(), rules=None, where=None, log=None):
    receivers = places(*points) if len(points) else None
    return InterferenceStudy(
        stations, others, receivers, rules or service(), where or scene(), log or Log()
    )


def fields(stations, points, rules=None, where=None):
    table = point_to_point(stations, places(*points), rules or service(), where or scene(), Log())
    return table["e_dbuvm"]


def edge_of(reach, every=10):
    """Places on a station's widest contour, where the service first ends."""
    contour = reach.widest
    pairs = list(zip(contour.azimuth, contour.range_km))[::every]
    return [away(azimuth, km, reach.station.point) for azimuth, km in pairs]


class Hills:
    """A DEM of gentle ridges, which ends `half_km` from HOME on each side."""

    cell_km, doubts = 0.1, ()

    def __init__(self, half_km, height_m=60.0):
        self._half_km, self._height_m = half_km, height_m

    def heights(self, points):
        east, north = ((points - HOME) * [84.1, 111.05]).T
        inside = np.maximum(np.abs(east), np.abs(north)) < self._half_km
        height_m = np.where(inside, 500 + self._height_m * np.sin(east + north / 2), np.nan)
        return height_m, height_m, inside

    def along(self, route, sections):
        distance_km = np.linspace(0, route.length_km, 1001)
        height_m, _, inside = self.heights(route.points_at(distance_km))
        return cleaned_terrain(distance_km, height_m, inside, sections, self.cell_km, height_m)
