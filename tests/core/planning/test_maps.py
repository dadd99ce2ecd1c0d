"""Rasters of several stations. Expected fields are the inverse distance's, and 47 CFR 73.190's."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from groundwave.core.log import Log
from groundwave.core.planning.maps.sky_map import sky_map
from groundwave.core.planning.maps.study import CoverageStudy, MapRequest
from groundwave.core.propagation.sky_fields import NightField
from groundwave.core.skywave.night.sky import NightSky, SkyMethod
from support import studies as s


def some_cells(grid, values):
    rows, columns = (own[::97] for own in np.nonzero(np.isfinite(values)))
    return grid.places(rows, columns), values[rows, columns]


def paths(station, points):
    found = [Geodesic.WGS84.Inverse(station.lat, station.lon, lat, lon) for lon, lat in points]
    return np.array([one["azi1"] % 360 for one in found]), np.array(
        [one["s12"] / 1000 for one in found]
    )


def test_the_strongest_ground_wave_wins_each_cell():
    pair = [s.station(link=s.PERFECT), s.station(s.away(70, 90), 4, 1200, 2, link=s.PERFECT)]
    rasters = CoverageStudy(
        pair, MapRequest(100, 2), s.service(), s.scene(coast=False), Log()
    ).rasters
    points, values = some_cells(rasters.grid, rasters.field_dbuvm)
    each = [20 * np.log10(300_000 * one.power_kw**0.5 / paths(one, points)[1]) for one in pair]
    assert values == pytest.approx(np.max(each, axis=0), abs=0.02)


def test_the_strongest_sky_wave_wins_each_cell():
    pair, sky = [s.station(), s.station(s.away(90, 300), 10, number=2)], NightSky(SkyMethod.FCC)
    grid, raster = sky_map(pair, NightField(sky), MapRequest(1000, 20), None, Log())
    points, values = some_cells(grid, raster)
    each = [
        np.where(km <= 1000, sky.wave(one, azimuth, km).median_dbuvm, -np.inf)
        for one in pair
        for azimuth, km in [paths(one, points)]
    ]
    assert (np.isfinite(each).all(axis=0) & (np.ptp(np.maximum(each, -99), axis=0) > 5)).sum() > 20
    assert values == pytest.approx(np.max(each, axis=0), abs=0.1)
