"""The study on arrays, against one path at a time, which is itself checked against GRWAVE."""

import numpy as np
import pytest
from groundwave.core import GROUND_TYPES, Radio, Reception, predict_path
from groundwave.core.earth.route import Route
from groundwave.core.ground.maps.fan import Projection
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.ground.maps.polygons import PolygonLayer
from groundwave.core.log import Log
from groundwave.core.paths.pairs import Places
from groundwave.core.planning.points.ground_wave import point_to_point
from groundwave.core.planning.standards.service import Service
from groundwave.core.propagation.scene import Scene
from groundwave.core.station.station import Station


@pytest.mark.parametrize(
    "radio",
    [
        Radio(693),
        Radio(
            9000, tx_height_m=30, reception=Reception(wind_speed_ms=9, season=1, january_temp_c=0)
        ),
    ],
)
def test_many_receivers_get_what_each_would_alone(radio):
    rng, square = np.random.default_rng(0), np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    patches = [[square + corner] for corner in rng.uniform(-4, 3, (30, 2))]
    grounds = [GROUND_TYPES[name] for name in ("sea", "dry-ground", "good-land")] * 10
    ground_map = GroundMap(
        GROUND_TYPES["land"], [("patches", PolygonLayer(patches, grounds, Projection()))]
    )
    site, log = np.zeros(2), Log()
    points = np.vstack([site, rng.uniform(-9, 9, (60, 2))])

    table = point_to_point(
        [Station("A", 0, 0, radio.frequency_khz, radio.power_kw, link=radio)],
        Places(np.arange(61), points),
        Service(),
        Scene(ground_map),
        log,
    )

    assert table["rx_id"].tolist() == list(range(1, 61))
    assert "receiver 0 is skipped" in log.skipped[0]
    for row, point in zip(table.rows(), points[1:]):
        alone = predict_path(ground_map.along(Route(np.array([site, point]))), radio)
        assert (row["e_dbuvm"], row["asf_us"], row["sea_db"]) == pytest.approx(
            (alone.field_dbuvm[0], alone.asf_us[0], alone.sea_db[0]), abs=1e-5
        )
        assert sorted(row["warning"].split()) == sorted(alone.warnings[0].split())
