"""Ground along radials, for shapes whose answer is plain; and the FFT against the direct sum."""

import numpy as np
import pytest
from groundwave.core import GROUND_TYPES, Ground, Radio, predict_path
from groundwave.core.earth import geodesy
from groundwave.core.errors import Cancelled, no_progress
from groundwave.core.ground.maps.fan import Fan, Projection
from groundwave.core.ground.maps.ground_map import GroundMap, weighted_land_conductivity
from groundwave.core.ground.maps.polygons import PolygonLayer
from groundwave.core.ground.sections import Section
from groundwave.core.parallel import Pool
from groundwave.core.propagation.scene import Scene
from groundwave.core.propagation.site import Site
from groundwave.core.smooth_earth import radial_sums
from groundwave.core.smooth_earth.tiles import Tiles
from groundwave.core.station.station import Station

LAND, SEA, DRY = (GROUND_TYPES[name] for name in ("land", "sea", "dry-ground"))
# Along the equator.
DEGREE_KM = 111.319491


def box(west, east, south=-1, north=1):
    return np.array(
        [[west, south], [east, south], [east, north], [west, north], [west, south]], dtype=float
    )


def ground_map(*polygons):
    layer = PolygonLayer([rings for rings, _ in polygons], [g for _, g in polygons], Projection())
    return GroundMap(LAND, [("map", layer)])


def eastward(mapped, lon, degrees):
    fan = Fan(np.array([lon, 0.0]), np.array([90.0]), np.array([degrees * DEGREE_KM]))
    return [(round(km / DEGREE_KM, 4), ground) for km, ground in mapped.trace(fan).sections(0)]


def test_holes_gaps_and_overlaps():
    mapped = ground_map(([box(1, 5), box(2, 3, -0.5, 0.5)], SEA), ([box(4, 6)], DRY))
    assert eastward(mapped, 0, 7) == [(1, LAND), (1, SEA), (1, LAND), (1, SEA), (2, DRY), (1, LAND)]
    shares = mapped.new_shares()
    mapped.trace(Fan(np.zeros(2), np.array([90.0]), np.array([7 * DEGREE_KM])), shares)
    assert shares.by_source == pytest.approx({"map": 4 / 7, "the default ground": 3 / 7})


@pytest.mark.parametrize("south", [-1, 0.0])
def test_a_transmitter_on_an_edge_or_a_corner(south):
    mapped = ground_map(([box(0, 2, south)], SEA), ([box(-2, 0, south)], DRY))
    radials = mapped.trace(Fan(np.zeros(2), np.array([45.0, 315]), np.array([50.0, 50])))
    assert [radials.sections(index) for index in (0, 1)] == [[(50, SEA)], [(50, DRY)]]


@pytest.mark.parametrize(
    "boxes", [[box(179, 180), box(-180, -179)], [box(179, 181)], [box(-181, -179)]]
)
def test_across_180(boxes):
    mapped = ground_map(*(([ring], SEA) for ring in boxes))
    assert eastward(mapped, 178, 4) == [(1, LAND), (2, SEA), (1, LAND)]
    assert eastward(mapped, -179.5, 1) == [(0.5, SEA), (0.5, LAND)]


def test_over_a_pole():
    radials = ground_map(([box(-180, 180, 89, 90)], SEA)).trace(
        Fan(np.array([10.0, 88]), np.zeros(1), np.array([400.0]))
    )
    assert [km for km, _ in radials.sections(0)] == pytest.approx([111.69, 223.39, 64.92], abs=0.01)


def test_a_bow_tie_has_both_its_halves():
    tie = np.array([[1.0, -0.9], [3, 1.1], [3, -0.9], [1, 1.1], [1, -0.9]])
    assert eastward(ground_map(([tie], SEA)), 0, 4) == [
        (1, LAND),
        (0.9, SEA),
        (0.2, LAND),
        (0.9, SEA),
        (1, LAND),
    ]


def test_weighted_conductivity_leaves_the_sea_out():
    sections = [Section(10, Ground(0.01, 30)), Section(50, SEA), Section(30, Ground(0.002, 15))]
    assert weighted_land_conductivity(sections) == pytest.approx(0.004)


@pytest.mark.parametrize("options", [{}, {"polarization": 1, "rx_height_m": 10}])
@pytest.mark.parametrize("terms", [0, np.inf], ids=["by FFT", "term by term"])
def test_the_sums_along_radials_give_millingtons_sum_on_a_path(options, terms, monkeypatch):
    monkeypatch.setattr(radial_sums, "_TERMS_PER_FFT", terms)
    rng = np.random.default_rng(4)
    edges = np.sort(rng.uniform(0.1, 2, 40))
    stripes = [
        ([box(a, b)], Ground(10 ** rng.uniform(-4, 0.7), 60)) for a, b in zip(edges, edges[1:])
    ]
    radio, azimuth, distance_km = (
        Radio(800, **options),
        np.array([80.0, 270]),
        np.linspace(0, 250, 5001),
    )
    site = Site.of(
        Station("", 0, 0, radio.frequency_khz, link=radio),
        Scene(ground_map(*stripes)),
        no_progress,
    )
    radials = site.trace(azimuth, 250)
    for index in (0, 1):
        mixed, uniform = (
            predict_path(p, radio, distance_km[50::50])
            for p in (radials.sections(index), [(250, LAND)])
        )
        excess_db = 20 / np.log(10) * site.excess_throughout(radials, distance_km)[index, 50::50]
        assert np.percentile(np.abs(excess_db - mixed.field_dbuvm + uniform.field_dbuvm), 90) < 0.05
        tiles = Tiles.throughout(azimuth.size, distance_km)
        excess_us = tiles.joined(site.excess_us(radials, tiles), slice(50, distance_km.size))[
            index, ::50
        ]
        assert np.percentile(np.abs(excess_us - mixed.delay_us + uniform.delay_us), 90) < 0.002


def test_cancelling_stops_the_threads():
    started = []

    def cancel(fraction):
        if started:
            raise Cancelled

    def endless(item):
        started.append(item)
        while True:
            pool.check(0)

    pool = Pool(cancel)
    with pytest.raises(Cancelled):
        list(pool.map(endless, range(1000)))
    assert len(started) < 1000


@pytest.mark.parametrize("start", [(0, 0), (-2, 52), (179.9, -35), (40, 89.5), (0, -90)])
def test_the_quick_inverse_keeps_to_karneys(start):
    rng, start = np.random.default_rng(0), np.array(start, dtype=float)
    azimuth, km = rng.uniform(0, 360, 300), 10 ** rng.uniform(-2, 4, 300)
    found_km, found_azimuth = geodesy.quick_inverse(start, geodesy.forward(start, azimuth, km))
    aside_km = km * np.radians((found_azimuth - azimuth + 180) % 360 - 180)
    assert (np.hypot(found_km - km, aside_km) < np.where(km < 1000, 0.002, 0.02)).all()
