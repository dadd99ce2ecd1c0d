"""Each pair of studies gives one station the same answer, by each service and in each period.

`pointtopoint` stands between them, and is itself held to GRWAVE and LFMF elsewhere.
"""

import numpy as np
import pytest
from groundwave.core.log import Log
from groundwave.core.planning.areas.study import field_contours
from groundwave.core.planning.maps.study import CoverageStudy, MapRequest
from groundwave.core.planning.standards.catalogue import AM_FCC, AM_ITU, NAVTEX, NDB
from groundwave.core.station.radio import MixedMethod
from support import studies as s

# On the coast of New Jersey, with a neighbour inland, one across the sea and one on the next channel.
SITE = (-74.5, 40.2)
CASES = {
    "ITU by day": (s.service(AM_ITU), 1000),
    "ITU by night": (s.service(AM_ITU, night=True), 1000),
    "FCC by day": (s.service(AM_FCC), 1000),
    "FCC by night": (s.service(AM_FCC, night=True), 1000),
    "FCC by Millington": (s.service(AM_FCC, mixed_method=MixedMethod.MILLINGTON), 1000),
    "NAVTEX": (s.service(NAVTEX), 518),
    "NDB by night": (s.service(NDB, night=True), 350),
}


@pytest.fixture(params=CASES)
def case(request):
    rules, khz = CASES[request.param]
    wanted = s.station(SITE, 10, khz, night_kw=2, pattern="0;3;8;3")
    step = rules.protection.ratios[-1].offset_khz
    others = [
        s.station(s.away(260, 330, SITE), 1, khz, 2),
        s.station(s.away(65, 380, SITE), 0.1, khz, 3),
        s.station(s.away(200, 120, SITE), 1, khz + step, 4),
    ]
    return wanted, others, rules


def cells_of(grid, values, count=60):
    """Some cells that have a value: their places, and their values."""
    rows, columns = np.nonzero(np.isfinite(values))
    own = np.random.default_rng(0).choice(rows.size, count, replace=False)
    return grid.places(rows[own], columns[own]), values[rows[own], columns[own]]


def assert_mostly_within(errors_db, limit_db):
    """A mesh cannot follow the field in the first metres past a coast."""
    assert np.percentile(np.abs(errors_db), 90) < limit_db


def test_a_contour_lies_where_the_paths_have_its_level(case):
    wanted, _, rules = case
    (reach,) = field_contours([wanted], rules.for_levels([58], ""), s.scene(), Log()).reaches
    assert_mostly_within(s.fields([wanted], s.edge_of(reach), rules) - 58, 0.05)


def test_contours_and_the_service_area_are_one_where_only_the_noise_counts(case):
    wanted, _, rules = case
    by_day = s.service(rules.base, mixed_method=rules.overrides.mixed_method)
    (contour,) = field_contours([wanted], by_day, s.scene(), Log()).reaches
    (area,) = s.areas([wanted], rules=by_day).reaches
    assert [one.area_km2 for one in contour.contours] == [one.area_km2 for one in area.contours]


def test_the_map_has_the_paths_fields(case):
    wanted, _, rules = case
    rasters = CoverageStudy([wanted], MapRequest(150, 1), rules, s.scene(), Log()).rasters
    points, values = cells_of(rasters.grid, rasters.field_dbuvm)
    assert_mostly_within(values - s.fields([wanted], points, rules), 0.1)


def test_interference_has_the_paths_fields(case):
    wanted, others, rules = case
    points = [s.away(azimuth, 70, SITE) for azimuth in range(0, 360, 45)]
    study = s.interference([wanted], others, points, rules)
    assert study.places["e_dbuvm"] == pytest.approx(s.fields([wanted], points, rules), abs=1e-6)
    if not rules.sky:
        by_path = s.fields(others, points, rules).reshape(len(others), -1)
        sources = study.sources
        expected = by_path[sources["from_id"].astype(int) - 2, sources["rx_id"] - 1]
        assert sources["field_db"] == pytest.approx(expected, abs=0.01)


def test_the_area_ends_where_interference_leaves_no_margin(case):
    wanted, others, rules = case
    (reach,) = s.areas([wanted], others, rules).reaches
    is_interference = reach.causes[::10] == 1
    assert is_interference.sum() > 8
    margin_db = s.interference([wanted], others, s.edge_of(reach), rules).places["margin_db"]
    assert np.median(np.abs(margin_db[is_interference])) < 0.1
    assert_mostly_within(margin_db[is_interference], 0.4)


def test_the_places_and_the_raster_are_those_inside_the_area(case):
    wanted, others, rules = case
    study = s.areas([wanted], others, rules)
    grid, values = study.raster
    cell_km2 = (grid.cell / 1000) ** 2
    assert np.isfinite(values).sum() * cell_km2 == pytest.approx(
        study.reaches[0].widest.area_km2, 0.02
    )
    points, in_cells = cells_of(grid, values)
    served = study.served(s.settlements(*points))
    assert len(served) >= len(points) - 1
    assert_mostly_within(served["e_dbuvm"] - in_cells[served["rx_id"] - 1], 0.1)
    usable = s.interference([wanted], others, points, rules).places["usable_db"][
        served["rx_id"] - 1
    ]
    assert (served["level_db"] > usable - 0.02).all()
    assert np.isclose(served["level_db"], usable, atol=0.02).any()


@pytest.mark.parametrize("night", [False, True])
def test_the_maps_ratio_is_the_margin_of_interference_at_no_protection(night):
    pair = [s.station(s.HOME, 5), s.station(s.away(90, 250), 2, number=2)]
    rules = s.service(night=night, same_db=0)
    rasters = CoverageStudy(pair, MapRequest(60, 1), rules, s.scene(), Log(), with_sir=True).rasters
    points, sir_db = cells_of(rasters.grid, np.where(rasters.server == 0, rasters.sir_db, np.nan))
    margin_db = s.interference(pair[:1], pair, points, rules).places["margin_db"]
    assert sir_db == pytest.approx(margin_db, abs=0.3)


def test_all_agree_over_hills():
    where, rules = s.scene(coast=False, dem=s.Hills(14)), s.service()
    wanted, others = s.station(kw=0.05), [s.station(s.away(80, 11), 0.01, 1010, 2)]
    (reach,) = s.areas([wanted], others, rules, where).reaches
    edge = s.edge_of(reach, every=40)
    places = s.interference([wanted], others, edge, rules, where).places
    assert places["e_dbuvm"] == pytest.approx(s.fields([wanted], edge, rules, where), abs=1e-6)
    is_inside = reach.widest.is_crossed[::40]
    needed = np.maximum(places["usable_db"], 60)
    assert np.abs(places["e_dbuvm"] - needed)[is_inside].max() < 0.5
    flat = s.interference([wanted], others, edge, rules, s.scene(coast=False)).places
    assert np.nanmax(np.abs(flat["usable_db"] - places["usable_db"])) > 0.3
    rasters = CoverageStudy([wanted], MapRequest(8, 0.2), rules, where, Log()).rasters
    points, values = cells_of(rasters.grid, rasters.field_dbuvm, 12)
    assert values == pytest.approx(s.fields([wanted], points, rules, where), abs=0.3)
