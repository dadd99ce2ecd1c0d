"""The two studies, without QGIS. Measured fields are proplib-lfmf's."""

import numpy as np
import pytest
from groundwave.core import GROUND_TYPES
from groundwave.core.conditions import Conditions
from groundwave.core.earth import geodesy
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.log import Log
from groundwave.core.measurements.calibration import calibrate
from groundwave.core.measurements.fit import FitOptions
from groundwave.core.measurements.local_means import ENVIRONMENTS, local_means
from groundwave.core.measurements.readings import Readings
from groundwave.core.station.station import Station
from support.surveys import millington

SITE = np.array([20.0, 0.0])


def eastward(km, fields):
    return Readings(np.arange(km.size) + 1, geodesy.forward(SITE, 90, km), np.array(fields))


def test_a_calibration_finds_the_power_and_the_ground_and_skips_a_point_on_the_mast():
    km, log = np.geomspace(1, 100, 30), Log()
    fields = [millington([(1e4, 0.003)], d) + 10 for d in km]
    station = Station("Alpha", SITE[1], SITE[0], 1000).with_warnings(["Assumed."])
    readings = eastward(np.append(km, 0), [*fields, 120])
    options = FitOptions(fit_power=True, permittivity=15)
    study = calibrate(station, readings, GroundMap(GROUND_TYPES["land"]), options, log)
    (row,) = study.sections.rows()
    assert (row["sigma"], row["power_kw"], row["end_km"]) == pytest.approx((0.003, 10, 120), 0.05)
    assert (row["tx_name"], row["warning"]) == ("Alpha", "Assumed.")
    assert study.residuals["resid_db"] == pytest.approx(0 * km, abs=0.2)
    assert [text[:25] for text in log.skipped] == ["Measurement 31 is skipped"]


def test_local_means_go_route_by_route_and_warn_outside_mf():
    readings, log = eastward(np.array([0, 1, 3.0]), [50.0, 60, 70]), Log()
    routes = {"back": np.array([2, 0]), "emptied": np.array([]), "alone": np.array([1])}
    table = local_means(readings, routes, Conditions(5000), ENVIRONMENTS["Rural"], log)
    assert list(table["path_id"]) == ["back", "back", "alone"]
    assert table["dist_km"] == pytest.approx([0, 3, 0])
    assert table["mean_dbuvm"] == pytest.approx([70, 50, 60])
    assert table["warning"][0].startswith("Too few samples: 1 of 8. The window and")
    assert "3 of 3 windows have too few samples." in log.warnings
