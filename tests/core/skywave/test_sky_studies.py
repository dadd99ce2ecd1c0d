"""The two sky-wave studies, without QGIS."""

from datetime import datetime, timezone

import numpy as np
import pytest
from groundwave.core import GROUND_TYPES, Radio
from groundwave.core.errors import InputError
from groundwave.core.ground.maps.ground_map import GroundMap
from groundwave.core.log import Log
from groundwave.core.paths.pairs import Places
from groundwave.core.skywave.guide.study import (
    GuideSettings,
    guide_of_segments,
    guides_of_pairs,
)
from groundwave.core.skywave.hops.study import HopSettings, wave_hop_study
from groundwave.core.station.station import Origin, Station

NOON = datetime(2026, 3, 20, 12, tzinfo=timezone.utc)
SEA = GroundMap(GROUND_TYPES["sea"])


def station(khz):
    radio = Radio(khz, power_kw=17)
    return Station(
        "MSF", 0, 0, radio.frequency_khz, radio.power_kw, origin=Origin(4), link=radio
    ).with_warnings(["Assumed."])


def on_the_equator(*longitudes):
    return Places(np.arange(len(longitudes)), np.array([[lon, 0.0] for lon in longitudes]))


def test_a_profile_and_a_day_pass_through_the_receivers_value():
    log, settings = Log(), HopSettings(NOON, detailed=True)
    study = wave_hop_study([station(60)], on_the_equator(0, 9, 100), SEA, settings, log)
    assert study.receivers["rx_id"].tolist() == [1, 2]
    assert "on the transmitter" in log.skipped[0]
    assert np.isnan(study.receivers["gnd_dbuvm"]).tolist() == [False, True]
    for row, path in zip(study.receivers.rows(), study.details):
        same = [path.profile["e_dbuvm"][-1], path.diurnal["e_dbuvm"][48]]
        assert same == pytest.approx([row["e_dbuvm"]] * 2)
        assert row["warning"].startswith("Assumed.")


def test_hops_refuse_an_impossible_sun():
    with pytest.raises(InputError, match="Sunspot number"):
        wave_hop_study([station(60)], on_the_equator(9), SEA, HopSettings(NOON, 400), Log())


def test_a_guide_carries_its_station_and_agrees_with_its_own_segments():
    log, stations = Log(), [station(1000), station(15)]
    (path,) = guides_of_pairs(
        stations, on_the_equator(2), SEA, NOON, GuideSettings(listed_km=[100, 900]), log
    )
    assert "wavehop" in log.skipped[0]
    # Two degrees of the equator.
    assert path.profile["dist_km"] == pytest.approx([100, 222.639])
    for table in (path.end, path.profile, path.modes):
        row = next(table.rows())
        assert (row["power_kw"], row["tx_name"], row["tx_fid"]) == (17, "MSF", 4)
        assert row["warning"].startswith("Assumed.")
    listed = guide_of_segments(path.radio, path.segments, GuideSettings(listed_km=[100]), log)
    assert listed.end["e_dbuvm"][0] == pytest.approx(path.profile["e_dbuvm"][0])
