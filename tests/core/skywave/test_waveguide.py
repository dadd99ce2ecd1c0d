"""The waveguide against LWPC 2.1 (tests/data), and its segments against table 3 of ITU-R P.684."""

import sys
from datetime import datetime, timezone
from functools import partial

import numpy as np
import pytest
from groundwave.core import GROUND_TYPES, Ground
from groundwave.core.conditions import Conditions
from groundwave.core.earth.geomagnetism import geomagnetic_field
from groundwave.core.earth.route import Route
from groundwave.core.errors import no_progress
from groundwave.core.ground.sections import Section
from groundwave.core.skywave.guide.ionosphere import Level, Profiles
from groundwave.core.skywave.guide.medium import Medium
from groundwave.core.skywave.guide.mode_sum import Segment, limits, solve_guide
from groundwave.core.skywave.guide.modes import Solved, Wanted, solve
from groundwave.core.skywave.guide.segments import GuidePath, Ionosphere
from groundwave.core.smooth_earth.validity import warnings_at
from support import DATA, read_csv

CASES, FIELDS = read_csv(DATA / "lwpc_cases.csv"), read_csv(DATA / "lwpc_fields.csv")


def guide(case):
    rows = [
        [float(value) for value in list(row.values())[1:]] for row in CASES if row["case"] == case
    ]
    segments = [Segment(r[1], Medium(*r[2:5], Ground(*r[5:7]), *r[7:])) for r in rows]
    return solve_guide(Conditions(rows[0][0]), segments, no_progress)


@pytest.mark.parametrize("case", dict.fromkeys(row["case"] for row in CASES))
def test_against_lwpc(case):
    names = ("dist_km", "e_dbuvm", "phase_deg")
    distance_km, field, phase = np.transpose(
        [[float(r[n]) for n in names] for r in FIELDS if r["case"] == case]
    )
    path = guide(case)
    ours, our_phase = path.field(distance_km)
    turns = np.exp(1j * np.radians(our_phase - phase))
    errors = np.abs(ours - field).mean(), np.degrees(np.abs(np.angle(turns / turns.mean()))).mean()
    print("{}: {:.2f} dB, {:.1f} degrees".format(case, *errors))
    assert errors[0] < (0.5 if len(path.segments) == 1 else 1)
    assert errors[1] < 5


@pytest.mark.parametrize(("khz", "scale_km", "level_km"), [(0.045, 2.5, 55), (0.075, 3, 50)])
def test_elf_against_the_closed_form_for_an_exponential_conductivity(khz, scale_km, level_km):
    # S² is the ratio of the guide's magnetic and electric heights.
    # The conductivity equals ωε₀ at `level_km`, and the magnetic height is the zero of K₀'s logarithm.
    omega, collisions = 2000 * np.pi * khz, 1e8
    k, quarter = omega / 299_792.458, 0.5j * np.pi * scale_km
    magnetic_km = level_km - 2 * scale_km * (np.log(k * scale_km) + np.euler_gamma) - quarter
    sine = np.sqrt(magnetic_km / (level_km + quarter))

    at_level = omega * collisions / 3.1826e9  # e²/(ε₀m), in cm³/s².
    levels = tuple(
        Level(level_km + folds * scale_km, at_level * np.exp(folds), 0, 0, collisions)
        for folds in (-10, np.log(9e6 / at_level))
    )
    medium = Medium(90, 60, 0, GROUND_TYPES["sea"], 0.3, 74, Profiles(levels, levels))
    (modes,) = solve_guide(Conditions(khz), [Segment(0, medium)], no_progress).modes
    assert modes.attenuation_db_per_mm == pytest.approx([-8686 * k * sine.imag], rel=0.01)
    assert modes.phase_velocity == pytest.approx([1 / sine.real], rel=0.01)


def test_cutting_a_uniform_path_changes_nothing():
    whole, distance_km = guide("night_sea_west"), np.array([1500.0, 5000])
    ((_, medium),) = whole.segments
    cut = solve_guide(whole.conditions, [Segment(km, medium) for km in (0, 700, 2000)], no_progress)
    assert np.array(cut.field(distance_km)) == pytest.approx(
        np.array(whole.field(distance_km)), abs=0.01
    )


@pytest.mark.parametrize("khz", [5, 24, 60])
@pytest.mark.parametrize(("azimuth", "dip", "hprime"), [(80, 65, 74), (80, 65, 87), (270, 5, 87)])
def test_modes_found_from_the_seas_give_the_field_of_those_solved_for(khz, azimuth, dip, hprime):
    """Over the poorest ground that is treated so, with an impedance of 0.029."""
    ground = Ground(khz * 6.6e-5, 10)
    segments = [Segment(0, Medium(azimuth, dip, 42, ground, 0.4, hprime))]
    found, solved = (
        solve_guide(Conditions(khz, 0, 5000), segments, no_progress, finder=finder)
        for finder in (None, partial(solve, khz))
    )
    assert not isinstance(found.modes[0], Solved)
    db, degrees = np.subtract(*(one.field(np.arange(1000.0, 8000, 50)) for one in (found, solved)))
    assert np.abs(db).mean() < 0.03
    assert np.median(np.abs(degrees)) < 0.2


@pytest.mark.parametrize("khz", [24, 40, 60])
@pytest.mark.parametrize("sigma", [1e-5, 1e-4, 1e-3, 3e-3])
def test_the_modes_that_are_left_out_do_not_matter_past_a_coast(khz, sigma):
    """Against the sum of all the modes, on a finer grid. Ice sends out strong ones that soon die."""
    sea, land = GROUND_TYPES["sea"], Ground(sigma, 5)
    stretches = ((0, 70, sea), (1000, 80, sea), (2000, 80, land), (2300, 80, sea))
    segments = [Segment(km, Medium(az, 65, 48, ground, 0.3, 74)) for km, az, ground in stretches]
    usual, whole = (
        solve_guide(Conditions(khz), segments, no_progress, least=least).field(
            np.arange(2005.0, 2800, 10)
        )[0]
        for least in (Wanted.FAR, Wanted.ALL)
    )
    assert usual == pytest.approx(whole, abs=0.5)


@pytest.mark.parametrize("khz", [10, 60])
@pytest.mark.parametrize(
    ("dip", "b_ut", "beta", "hprime"), [(0, 30, 0.8, 87), (-90, 65, 0.2, 95), (5, 0, 2, 55)]
)
def test_finite_and_lossy_at_the_corners(khz, dip, b_ut, beta, hprime):
    medium = Medium(270, dip, b_ut, GROUND_TYPES["sea"], beta, hprime)
    path = solve_guide(Conditions(khz), [Segment(0, medium)], no_progress)
    assert np.isfinite(path.field(np.array([0.001, 1000, 19_000]))).all()
    assert 0 < path.modes[0].attenuation_db_per_mm[0] < 20


@pytest.mark.parametrize(
    ("zenith", "dip", "expected"),
    [
        (89, 80, (0.3, 74)),
        (91, 60, (0.33, 76.2)),
        (96, 60, (0.43, 82.7)),
        (120, -60, (0.5, 87)),
        (120, 71, (0.47, 84.4)),
        (120, -80, (0.4, 80.5)),
    ],
)
def test_table_3(zenith, dip, expected):
    assert Ionosphere().at(30, zenith, dip) == pytest.approx(expected, abs=0.005)


def test_segments_across_the_terminator():
    route = Route(np.array([[-67.28, 44.65], [2.35, 48.86]]))
    sections = [
        Section(4000, GROUND_TYPES["sea"]),
        Section(route.length_km - 4000, GROUND_TYPES["land"]),
    ]
    path = GuidePath(24, route, sections, Ionosphere(), 2026.2)
    segments = path.segments(datetime(2026, 3, 20, 8, tzinfo=timezone.utc))
    heights = [segment.medium.hprime_km for segment in segments]
    assert (heights[0], heights[-1], len(set(heights)), path.warning) == (87, 74, 7, "")
    assert next(s.start_km for s in segments if not s.medium.ground.is_sea) == pytest.approx(
        4000, abs=10
    )
    # The path leaves Maine on 56° true, where magnetic north lies 15° west; its first zone spans 12°.
    assert segments[0].medium.mag_azimuth_deg == pytest.approx(56 + 15 + 6, abs=6)


def test_the_dipole_stands_in_for_a_missing_pygeomag(monkeypatch):
    places = np.array([[0.0, 52], [-100, 40], [140, -35]])
    model = geomagnetic_field(places, 2026)
    monkeypatch.setitem(sys.modules, "pygeomag", None)
    dipole = geomagnetic_field(places, 2026)
    assert dipole.dip_deg == pytest.approx(model.dip_deg, abs=8)
    assert "pygeomag is not installed" in dipole.warning


@pytest.mark.parametrize(("beta", "hprime", "warns"), [(0.2, 100, True), (0.3, 87, False)])
def test_an_ionosphere_too_thin_for_the_grid_is_named(beta, hprime, warns):
    medium = Medium(90, 60, 35, GROUND_TYPES["sea"], beta, hprime)
    path = solve_guide(Conditions(60), [Segment(0, medium)], no_progress)
    assert any("too thin" in limit.message for limit in limits(path)) == warns


@pytest.mark.parametrize(("khz", "expected"), [(40, [False, False]), (45, [False, True])])
def test_the_days_ionosphere_is_named_above_40_khz_from_where_the_day_begins(khz, expected):
    night, day = (Medium(90, 60, 50, GROUND_TYPES["sea"], *i) for i in ((0.6, 87), (0.3, 74)))
    path = solve_guide(Conditions(khz), [Segment(0, night), Segment(2000, day)], no_progress)
    found = warnings_at(limits(path), np.array([1500.0, 3000]))
    assert ["β = 0.3, H′ = 74" in text for text in found] == expected
