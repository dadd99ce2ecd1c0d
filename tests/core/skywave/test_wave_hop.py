"""Wave hops against the figures and the worked example of ITU-R P.684."""

from datetime import datetime, timezone

import numpy as np
import pytest
from groundwave.core import GROUND_TYPES, Ground, Radio
from groundwave.core.earth.sun import days_of, zenith_degrees
from groundwave.core.ground.sections import Radials, Section
from groundwave.core.paths.prediction import Job, predict
from groundwave.core.skywave.hops.factors import antenna_factor, focusing
from groundwave.core.skywave.hops.hop_sum import HopPaths, dbuvm, hop_field, ray, sky_wave
from groundwave.core.skywave.hops.reflection import reflection_db, reflection_height_km
from groundwave.core.station.station import Station
from support import read_csv, shared

# Table 1.
SEA, LAND = Ground(5, 80), Ground(0.002, 15)


def wavenumber(khz):
    return 2 * np.pi * khz / 299.792458


def days(*when):
    return days_of(datetime(*when, tzinfo=timezone.utc))


def assert_within_db(ours, theirs, tolerance):
    differences = 20 * np.log10(np.abs(ours) / np.array(theirs))
    print(differences.round(2))
    assert np.abs(differences).max() < tolerance


def along(khz, start, azimuth, sections, distance_km, when):
    paths = HopPaths(
        Station("", start[1], start[0], khz),
        np.array([azimuth]),
        Radials.of(sections),
        50,
    )
    return sky_wave(paths, np.zeros(len(distance_km), dtype=int), np.array(distance_km), when)


def test_focusing_at_100_khz():
    assert_within_db(
        focusing(wavenumber(100), np.array([800.0, 1500, 2000]), np.array(80.0)),
        [1.2, 1.8, 2.22],
        1,
    )


@pytest.mark.parametrize(
    ("ground", "expected"), [(SEA, [0.95, 0.68, 0.40]), (LAND, [0.68, 0.35, 0.18])]
)
def test_antenna_factors_at_100_khz(ground, expected):
    assert_within_db(
        antenna_factor(
            wavenumber(100), ground.complex_permittivity(100), np.radians([5, 0, -2.5]), 8500
        ),
        expected,
        1,
    )


def test_the_antenna_factor_has_no_step_where_the_earth_becomes_flat():
    factors = antenna_factor(
        wavenumber(60), LAND.complex_permittivity(60), np.linspace(-0.9, 0.5, 20_000), 8500
    )
    assert np.abs(np.diff(factors)).max() < 0.01


def test_annex_1():
    # 0.4 kW at 80 kHz from land to sea over 1911 km, reflected at 70 km with 0.11, on the true earth.
    distance_km, ends = (
        np.array([1911.0]),
        (LAND.complex_permittivity(80), np.array([SEA.complex_permittivity(80)])),
    )
    assert_within_db(
        0.4**0.5 * 0.11 * hop_field(wavenumber(80), distance_km, np.array([70.0]), 1, ends, 6370),
        [0.0114],
        2,
    )
    delays_us = (ray(distance_km, np.array([70.0, 90]), 1, 6370).length_km - 1911) / 0.299792458
    print(delays_us)
    assert delays_us == pytest.approx([46, 67], abs=2)


def test_the_reflection_fit():
    sunspots = {"minimum": 10, "medium": 50, "maximum": 120}
    errors = [
        reflection_db(
            float(r["f_cos_i_khz"]), float(r["cos_zenith"]), sunspots[r["solar_activity"]]
        )
        - float(r["reflection_db"])
        for r in read_csv(shared("reference/p684_reflection.csv"))
    ]
    assert np.sqrt(np.mean(np.square(errors))) < 1.5


def test_the_sun_and_the_reflection_height():
    # At the June solstice the sun is over 23.44° N, and crosses Greenwich at 12:02.
    assert zenith_degrees(np.array([0.0, 23.44]), days(2026, 6, 21, 12, 2)) < 0.1
    times = np.array([days(2026, 6, 21, 12), days(2026, 6, 21, 0)])
    assert reflection_height_km(40, np.array([0.0, 30]), times, 50) == pytest.approx(
        [70, 90], abs=0.7
    )


@pytest.mark.parametrize("ground", ["land", "sea"])
def test_the_dip_at_40_khz(ground):
    # Section 2.3.10: JJY in February 2004, at noon, has its deepest dip at 600 to 700 km.
    distance_km, sections = np.arange(400.0, 1200, 5), [Section(1210, GROUND_TYPES[ground])]
    sky = along(40, (140.85, 37.37), 247, sections, distance_km, days(2004, 2, 15, 3))
    (ground_wave,) = predict([Job(Radio(40), sections, distance_km)])
    total = dbuvm(ground_wave.field_mvm + sky.field)
    dip = np.argmin(total[distance_km < 1000])
    print(distance_km[dip], total[dip:].max() - total[dip])
    assert 600 <= distance_km[dip] <= 700
    assert total[dip:].max() > total[dip] + 8


def test_ten_hops_reach_16_000_km():
    sea = [Section(16_000, GROUND_TYPES["sea"])]
    sky = along(60, (0.0, 0), 90, sea, [16_000.0], days(2026, 1, 1, 19))
    assert sky.hops > 4
    assert np.isfinite(dbuvm(sky.field)).all()


def test_an_islet_at_the_bounce_changes_little():
    half = Section(1669, GROUND_TYPES["sea"])
    open_sea, islet = (
        along(
            100,
            (-30.0, 0),
            90,
            [half, Section(2, GROUND_TYPES[name]), half],
            [3340.0],
            days(2026, 3, 20, 1),
        )
        for name in ("sea", "land")
    )
    assert dbuvm(islet.field) == pytest.approx(dbuvm(open_sea.field), abs=0.2)


def test_points_on_many_radials_are_as_each_alone():
    edges_km = np.array([0.0, 700, 0, 20, 900]), np.array([700.0, 3000, 20, 900, 3000])
    radials = Radials(np.array([0, 0, 1, 1, 1]), *edges_km, np.array([0, 1, 1, 0, 1]), [LAND, SEA])
    paths = HopPaths(Station("", 50, 9, 77.5), np.array([10.0, 250]), radials, 50)
    radial, km = np.array([1, 0, 1, 0]), np.array([3000.0, 1400, 5, 710])
    times = days(2026, 3, 20) + np.arange(4) / 4
    alone = [
        along(77.5, (9.0, 50), paths.azimuth[one], radials.sections(one), [distance], time).field[0]
        for one, distance, time in zip(radial, km, times)
    ]
    assert sky_wave(paths, radial, km, times).field == pytest.approx(alone, rel=1e-9)
