"""A mesh against the paths to its nodes, and the ceiling against both."""

import numpy as np
import pytest
from groundwave.core import Radio, Reception
from groundwave.core.earth import geodesy
from groundwave.core.earth.mesh import Mesh, all_round, nested_rings
from groundwave.core.errors import no_progress
from groundwave.core.ground.maps.fan import Fan
from groundwave.core.ground.maps.world_shapes import distance_to_salt_water_km
from groundwave.core.propagation.ceiling import ceiling_dbuvm
from groundwave.core.propagation.propagation import Propagation
from support import studies as s

LINKS = {
    "Millington": Radio(1000),
    "equivalent distance": Radio(1000, model=1, mixed_method=1),
    "winter, wind and near field": Radio(
        1000, near_field=True, reception=Reception(0, 50, 1, -5, 10)
    ),
}


def at_some_nodes(propagation, field, count):
    rng = np.random.default_rng(0)
    radial, ring = (rng.integers(size, size=count) for size in field.dbuvm.shape)
    points = geodesy.forward(
        field.mesh.origin, field.mesh.azimuth[radial], field.mesh.rings_km[ring]
    )
    return field.dbuvm[radial, ring], propagation.at(field.station, points).dbuvm


@pytest.mark.parametrize("rings_km", [nested_rings(1, 500, 400), np.geomspace(0.1, 500, 90)])
@pytest.mark.parametrize("link", LINKS)
def test_a_mesh_has_the_fields_of_its_paths(link, rings_km):
    station = s.station((-1.3, 50.8), 5, 900, pattern="0;6;12;3", link=LINKS[link])
    propagation = Propagation(s.scene())
    field = propagation.on(station, Mesh(station.point, all_round(90), rings_km))
    on_the_mesh, by_path = at_some_nodes(propagation, field, 400)
    assert np.percentile(np.abs(on_the_mesh - by_path), 90) < 0.1


def test_a_mesh_over_hills_has_the_fields_of_its_paths():
    propagation = Propagation(s.scene(coast=False, dem=s.Hills(12)))
    (station,) = propagation.prepared([s.station(pattern="0;6;12;3")])
    field = propagation.on(station, Mesh(station.point, all_round(12), np.array([1.0, 10.0])))
    on_the_mesh, by_path = at_some_nodes(propagation, field, 12)
    assert on_the_mesh == pytest.approx(by_path, abs=0.3)


@pytest.mark.parametrize("link", LINKS)
def test_many_stations_have_the_fields_that_each_has_alone(link):
    rng, propagation = np.random.default_rng(0), Propagation(s.scene())
    stations = [
        s.station(
            rng.uniform((-8, 48), (6, 57)),
            1 + n,
            600 + 300 * (n % 3),
            pattern=f"0;{n}",
            link=LINKS[link],
        )
        for n in range(12)
    ]
    points = rng.uniform((-8, 48), (6, 57), (5, 2))
    source, point = np.divmod(np.arange(60), 5)
    alone = np.concatenate([propagation.at(one, points).dbuvm for one in stations])
    together = propagation.each_at(stations, source, points[point], no_progress)
    assert together == pytest.approx(alone, abs=0.01)


@pytest.mark.parametrize("khz", [100, 1000, 10_000])
@pytest.mark.parametrize("link", list(LINKS)[:2])
def test_no_path_passes_the_ceiling(link, khz):
    rng, where = np.random.default_rng(0), s.scene()
    for site in rng.uniform((-100, 28), (-70, 50), (8, 2)):
        station, points = (
            s.station(site, khz=khz, link=LINKS[link]),
            site + rng.normal(0, 3, (60, 2)),
        )
        field = Propagation(where).at(station, points)
        inland_km = map(where.ground_map.distance_to_sea_km, (site[None], points))
        assert (
            field.dbuvm <= ceiling_dbuvm(where, station.radio, field.distance_km, *inland_km)
        ).all()


def test_no_salt_water_lies_nearer_than_is_said():
    points = np.random.default_rng(0).uniform((-180, -60), (180, 75), (400, 2))
    inland_km, ground_map = distance_to_salt_water_km(points), s.scene().ground_map
    assert (inland_km > 0).sum() > 80
    for point, km in zip(points[inland_km > 0], inland_km[inland_km > 0]):
        crossed = ground_map.trace(Fan(point, all_round(180), np.full(180, km), exact=False))
        assert not any(ground.is_sea for ground in crossed.grounds), point
