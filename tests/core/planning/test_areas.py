"""Service areas. Expected values are GRWAVE's, the inverse distance's, or those that come with
the files in data/failing/studies."""

from dataclasses import replace

import numpy as np
import pytest
from groundwave.core import Radio, Reception
from groundwave.core.errors import Cancelled
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.log import Log
from groundwave.core.planning.areas.study import field_contours, service_areas
from groundwave.core.planning.areas.tables import contour_table, distance_table, service_table
from groundwave.core.planning.standards.catalogue import AM_FCC, NAVTEX, NDB
from support import DATA, read_csv
from support import studies as s

(AT_100_KM,) = (
    float(row["e_dbuvm"])
    for row in read_csv(DATA / "grwave_ground_level.csv")
    if [float(row[key]) for key in ("freq_khz", "dist_km", "sigma", "eps")]
    == [1000, 100, 0.003, 22]
)
PLANE = s.scene(coast=False)


def row_of(study):
    return next(service_table(study.with_bands()).rows())


def test_a_contour_lies_where_grwave_has_its_level():
    rules = s.service().for_levels([AT_100_KM, 199], "LEVELS_DBUVM")
    study = field_contours([s.station()], rules, PLANE, Log(), radials=4)
    assert contour_table(study.reaches)["area_km2"] == pytest.approx([np.pi * 100**2], rel=0.01)
    expected = [100] * 4 + [np.nan] * 4
    assert distance_table(study)["dist_km"] == pytest.approx(expected, rel=0.005, nan_ok=True)


def test_python_has_the_coast_that_qgis_had():
    """The README's NAVTEX station, and the FCC's station on the coast, as release a061311 gave them."""
    niton = s.station((-1.30, 50.61), 0.1, 518)
    assert row_of(s.areas([niton], rules=s.service(NAVTEX)))["max_km"] == pytest.approx(1214, abs=2)
    rules = s.service(AM_FCC).for_levels([20 * np.log10(500)], "LEVELS_DBUVM")
    (reach,) = field_contours([s.station((-74.5, 40.2), 10)], rules, s.scene(), Log()).reaches
    assert reach.widest.area_km2 == pytest.approx(57_524, rel=0.001)


def test_a_namesake_interferes():
    study = s.areas(
        s.listed("cope_madrid.csv"), s.listed("cope_seville.csv"), s.service(night=True)
    )
    assert row_of(study)["max_km"] == pytest.approx(13.4, abs=0.1)


def test_a_small_station_makes_a_hole():
    study = s.areas(s.listed("big.csv"), s.listed("local.csv"))
    near, far = (1.5608, 52.4083), (3.0, 52.1)
    assert study.served(s.settlements(near, far))["rx_id"].tolist() == [2]
    places = s.interference(s.listed("big.csv"), s.listed("local.csv"), [near]).places
    assert places["margin_db"] == pytest.approx([-43], abs=0.5)
    grid, values = study.raster
    east, north = grid.projection.from_lonlat(np.array([near]))[0]
    assert np.isnan(
        values[int((grid.north - north) / grid.cell), int((east - grid.west) / grid.cell)]
    )


@pytest.mark.parametrize(
    ("azimuth", "km", "kw"), [(47.3, 100, 1e-3), (359.9, 31, 1e-5), (200, 250, 1e-7)]
)
def test_a_hole_of_any_size_has_the_circle_of_apollonius(azimuth, km, kw):
    """On a perfect plane, the ratio of two fields is constant on a circle."""
    wanted = s.station(link=s.PERFECT)
    other = s.station(s.away(azimuth, km), kw, number=2, link=s.PERFECT)
    rules = s.service(same_db=0)
    whole, holed = (
        s.areas([wanted], one, rules, PLANE).reaches[0].widest for one in (None, [other])
    )
    radius_km = km * np.sqrt(kw) / (1 - kw)
    _, hole = sorted(holed.rings, key=lambda ring: -np.ptp(ring[:, 1]))
    assert np.ptp(hole[:, 1]) * 111.1 / 2 == pytest.approx(radius_km, rel=0.05)
    assert holed.area_km2 == pytest.approx(whole.area_km2 - np.pi * radius_km**2, rel=1e-4)


def test_the_interferers_land_changes_with_the_band():
    wanted, others = [s.station((-98, 39), 10)], s.listed("co_channel.csv")
    row, over_wet = (
        row_of(s.areas(wanted, others, where=s.scene(g))) for g in ("land", "wet-ground")
    )
    assert row["good_km"] == pytest.approx(over_wet["mean_km"], rel=0.002)
    assert row["good_km"] == pytest.approx(55.0, abs=0.2)


def test_the_level_of_a_diplexed_station_is_that_at_its_edge():
    both = s.listed("diplexed.csv")
    study = s.areas(both, both)
    strong, weak = study.reaches
    assert (strong.widest.level_dbuvm, strong.at_site_dbuvm) == (60, 60)
    assert strong.widest.statistics_km[1] == pytest.approx(54.4, abs=0.1)
    assert weak.widest.area_km2 == 0


def test_the_fccs_grades_survive_a_diplexed_neighbour():
    both = [s.station(kw=10), s.station(kw=1, khz=1010, number=2)]
    (reach,) = s.areas(both[:1], both, s.service(AM_FCC)).reaches
    assert [one.level_dbuvm for one in reach.contours] == pytest.approx(
        [53.98, 66.02, 73.98], abs=0.01
    )


@pytest.mark.parametrize("kms", [(3, 20, 30), (30, 20, 3), (20, 3, 30)])
def test_no_place_beyond_the_dem_is_served_in_any_order(kms):
    study = s.areas([s.station(kw=50)], where=s.scene(coast=False, dem=s.Hills(7)))
    served = study.served(s.settlements(*(s.away(90, km) for km in kms)))
    assert served["dist_km"] == pytest.approx([3])
    assert any("2 place(s) have no field" in warning for warning in study.log.warnings)


def test_a_place_gets_the_station_with_the_most_to_spare():
    pair = [
        s.station(link=s.PERFECT),
        s.station(s.away(90, 100), khz=1200, number=2, link=s.PERFECT),
    ]
    served = s.areas(pair, where=PLANE).served(s.settlements(s.away(90, 10), s.away(90, 70)))
    assert served["tx_id"].tolist() == [1, 2]
    assert served["margin_db"] == pytest.approx(20 * np.log10([30, 10]), abs=0.02)


def test_a_beacon_needs_15_db_over_another():
    wanted = s.station(khz=350, link=s.PERFECT)
    other = s.station(s.away(0, 100), khz=350, number=2, link=s.PERFECT)
    (reach,) = s.areas([wanted], [other], s.service(NDB), PLANE).reaches
    assert reach.widest.range_km[0] == pytest.approx(100 / (1 + 10 ** (15 / 20)), rel=0.002)


def test_walls_weaken_the_interferer_as_they_do_the_station():
    indoors = Radio(1000, model=5, reception=Reception(place=3))
    wanted, other = (
        s.station(kw=100, link=indoors),
        s.station(s.away(0, 100), 100, number=2, link=indoors),
    )
    study = s.areas([wanted], [other], where=PLANE)
    edge_km = 100 / (1 + 10 ** (30 / 20))
    assert study.reaches[0].widest.range_km[0] == pytest.approx(edge_km, rel=0.002)
    served = study.served(s.settlements(s.away(0, 0.99 * edge_km), s.away(0, 1.01 * edge_km)))
    assert served["rx_id"].tolist() == [1]


def test_many_weak_interferers_end_an_area_together():
    """Each of the 40 is 13 dB under the service's level at the site."""
    wanted = s.station(kw=0.001, link=s.PERFECT)
    kw = 10 ** (-43 / 10) * (2000 / 300) ** 2
    others = [s.station(s.away(9 * n, 2000), kw, number=n + 2, link=s.PERFECT) for n in range(40)]
    (reach,) = s.areas([wanted], others, where=PLANE).reaches
    assert reach.widest.level_dbuvm == pytest.approx(47 + 10 * np.log10(40), abs=0.05)


def test_a_kept_scene_traces_nothing_for_another_power_or_land(monkeypatch):
    where, wanted = s.scene(), s.station((-1.3, 51.2), 10)
    others, town = [s.station((1.0, 49.0), 1, number=2)], s.settlements((-1.0, 51.0))
    first = s.areas([wanted], others, where=where)
    first.with_bands(), first.served(town)
    weaker = replace(wanted, power_kw=5)
    fresh = s.areas([weaker]).reaches[0].widest.area_km2
    monkeypatch.setattr(GroundMap, "tracing", lambda *_: pytest.fail("It traced again."))
    for kw in (12, 5):
        study = s.areas([replace(wanted, power_kw=kw)], where=where)
        assert len(study.with_bands()[0].band) == 2 and len(study.served(town)) == 1
    assert study.reaches[0].widest.area_km2 == pytest.approx(fresh, rel=1e-6)


def test_only_what_is_asked_for_is_computed(monkeypatch):
    from groundwave.core.planning.areas import study as module

    monkeypatch.setattr(module, "served_raster", lambda *_: pytest.fail("It drew the raster."))
    assert row_of(s.areas([s.station()]))["area_km2"] > 0


class Impatient(Log):
    """Cancels at the given sign of life, and keeps the progress."""

    def __init__(self, patience):
        super().__init__()
        self.patience, self.shown = patience, []

    def check_cancelled(self):
        self.patience -= 1
        if self.patience < 0:
            raise Cancelled

    def show_progress(self, fraction):
        self.shown.append(fraction)


def test_each_result_shows_progress_and_can_be_cancelled():
    pair = [s.station(), s.station(s.away(90, 200), number=2)]
    results = (
        lambda a: a.with_bands(),
        lambda a: a.raster,
        lambda a: a.served(s.settlements(s.HOME)),
    )
    log = Impatient(np.inf)
    study = service_areas(pair, pair, s.service(night=True), s.scene(), log)
    for result in results:
        log.patience = 0
        with pytest.raises(Cancelled):
            result(study)
        log.patience, before = np.inf, max(log.shown, default=0)
        result(study)
        assert before < max(log.shown) < 1
