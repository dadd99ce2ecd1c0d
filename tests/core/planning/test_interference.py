"""Who counts as an interferer, and how much. Expected fields are the inverse distance's."""

from dataclasses import replace

import numpy as np
import pytest
from groundwave.core.log import Log
from groundwave.core.planning.standards.catalogue import AM_FCC, OWN_LEVEL
from groundwave.core.planning.standards.protection import Rules
from groundwave.core.skywave.night.sky import SkyMethod
from support import studies as s

PLANE = s.scene(coast=False)


def test_a_row_that_is_not_in_use_does_not_interfere():
    study = s.interference(s.listed("in_use.csv"))
    assert study.places["tx_name"].tolist() == ["Wanted"]
    assert np.isnan(study.places["usable_db"]).all()


def test_a_repeated_row_interferes_however_the_list_is_given():
    both = s.listed("same_site.csv")
    for others in (None, both):
        assert s.interference(both, others).places["worst"].tolist() == ["B", "A"]


def test_two_licences_on_one_site_and_frequency_send_by_turns():
    both = [s.station(key="KAAA 1000"), s.station(key="KBBB 1000", number=2)]
    assert np.isnan(s.interference(both).places["usable_db"]).all()


@pytest.mark.parametrize(
    ("km", "keys", "reason"),
    [
        (0.3, ("", ""), "by its place"),
        (80, ("K", "K"), "by the key 'K'"),
        (0.3, ("K", "L"), "by its place"),
    ],
)
def test_each_row_taken_for_the_station_is_logged(km, keys, reason):
    wanted, row = s.station(key=keys[0]), s.station(s.away(0, km), 7, number=5, key=keys[1])
    log = Log()
    assert len(s.interference([wanted], [row], log=log).sources) == 0
    assert f"Transmitter 5 'S5' is taken for transmitter 1 'S1' itself, {reason}" in " ".join(
        log.notes
    )


def test_a_namesake_nearby_counts_and_is_warned_of():
    log, wanted = Log(), s.station()
    row = replace(wanted, lat=wanted.lat + 0.03)
    assert len(s.interference([wanted], [row], log=log).sources) == 1
    assert any("3.3 km from" in warning and "stn_key" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("standard", "overrides", "method"),
    [
        (OWN_LEVEL, {}, SkyMethod.ITU),
        (OWN_LEVEL, {"rules": Rules.FCC}, SkyMethod.FCC),
        (OWN_LEVEL, {"rules": Rules.FCC, "sky_method": SkyMethod.ITU}, SkyMethod.ITU),
        (AM_FCC, {}, SkyMethod.FCC),
    ],
)
def test_the_fccs_rules_take_its_sky_wave_unless_another_is_given(standard, overrides, method):
    assert s.service(standard, night=True, **overrides).sky.method == method


def test_leaving_out_weak_ground_waves_changes_no_usable_field():
    """Thirty interferers, each 17 dB under the strongest, add 2 dB to it."""
    kws = [1.0] + [0.02] * 30
    others = [
        s.station(s.away(11 * n, 500), kw, number=n + 2, link=s.PERFECT) for n, kw in enumerate(kws)
    ]
    points = [s.away(azimuth, 0.01) for azimuth in np.linspace(0, 359, 600)]
    study = s.interference([s.station(link=s.PERFECT)], others, points, where=PLANE)
    expected = 20 * np.log10(300_000 / 500) + 30 + 10 * np.log10(sum(kws))
    assert study.places["usable_db"] == pytest.approx(expected, abs=0.015)


@pytest.mark.parametrize("standard", [OWN_LEVEL, AM_FCC])
def test_a_network_over_coasts_has_the_sum_of_all_its_paths(standard):
    rng = np.random.default_rng(1)
    sites = rng.uniform((-98, 28), (-70, 46), (70, 2))
    stations = [
        s.station(site, 10 ** rng.uniform(-1, 1.7), number=n) for n, site in enumerate(sites)
    ]
    rules, points = (
        s.service(standard, rules=Rules.POWER_SUM),
        rng.uniform((-98, 28), (-70, 46), (150, 2)),
    )
    by_path = s.fields(stations[1:], points, rules).reshape(-1, len(points))
    usable = s.interference(stations[:1], stations, points, rules).places["usable_db"]
    assert usable == pytest.approx(30 + 10 * np.log10((10 ** (by_path / 10)).sum(axis=0)), abs=0.02)
