"""P.372's noise, against the ITU's program (tests/data/p372_noise.csv)."""

import math
import tracemalloc

import numpy as np
import pytest
from groundwave.core.errors import InputError
from groundwave.core.planning.noise import p372 as noise
from groundwave.core.planning.noise.p372 import Environment, noise_factors, worst_noise_dbuvm
from support import DATA, read_csv

CASES = read_csv(DATA / "p372_noise.csv")
MADRID = np.array([[-3.7, 40.4]])


def arguments(case):
    environment = Environment[case["environment"].upper().replace("-", "_")]
    point = [[float(case["lon"]), float(case["lat"])]]
    return point, float(case["freq_khz"]), float(case["local_hour"]), environment


def scattered(count):
    return np.random.default_rng(372).uniform([-180, -90], [180, 90], (count, 2))


def test_every_part_agrees_with_the_itus_program():
    for case in CASES:
        season = noise.season_of(int(case["month"]))
        for name, level in zip(("atm", "man", "gal", "total"), noise_factors(*arguments(case))):
            expected = [float(case[f"{kind}_{name}"]) for kind in ("fa", "du", "dl")]
            assert [part[season, 0] for part in level] == pytest.approx(expected, abs=0.002), case


@pytest.mark.parametrize(
    ("percent", "upper", "lower"), [(50, 0, 0), (90, 1, 0), (10, 0, -1), (99, 2.3263 / 1.2816, 0)]
)
def test_the_worst_season_is_that_of_the_itus_case_or_a_noisier(percent, upper, lower):
    excess = []
    for case in CASES:
        factor = float(case["fa_total"])
        factor += upper * float(case["du_total"]) + lower * float(case["dl_total"])
        field = factor + 20 * math.log10(float(case["freq_khz"]) / 1000) + 26.99 - 95.5
        excess.append(worst_noise_dbuvm(*arguments(case), 500, percent)[0] - field)
    assert min(excess) > -0.003
    # The cases' months are random, so about a quarter are in their place's worst season.
    assert np.mean(np.abs(excess) < 0.003) > 0.2


def test_many_points_give_what_each_gives_alone_in_little_memory():
    points = scattered(100_000)
    tracemalloc.start()
    fields = worst_noise_dbuvm(points, 518, 0, Environment.QUIET_RURAL, 500, 90)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 60e6
    for index in (0, 19_999, 20_000, 99_999):
        alone = worst_noise_dbuvm(points[index], 518, 0, Environment.QUIET_RURAL, 500, 90)
        assert fields[index] == pytest.approx(alone[0])


def test_the_day_and_the_globe_close_on_themselves():
    def field(lon, hour):
        return worst_noise_dbuvm([[lon, 10]], 200, hour, Environment.RURAL, 1000, 90)[0]

    assert field(180, 0) == pytest.approx(field(-180, 24))
    assert field(180, 0) == pytest.approx(field(180, 23.9999), abs=0.01)


@pytest.mark.parametrize("khz", [10, 30_000])
def test_the_ends_of_the_band_have_deciles_everywhere(khz):
    for hour in range(0, 24, 4):
        found = noise_factors(scattered(500), khz, hour, Environment.QUIET_RURAL)
        assert np.isfinite(found).all()
        assert np.min(found.total[1:]) > 0


@pytest.mark.parametrize(
    ("khz", "hour", "hz", "percent", "message"),
    [
        (9, 0, 500, 90, "Frequency 9 kHz is outside the range 10 to 30000 kHz"),
        (518, 25, 500, 90, "Local hour 25 is outside the range 0 to 24"),
        (518, 0, 0, 90, "Bandwidth 0 Hz is outside"),
        (518, 0, 500, 100, "Share of the time 100 % is outside"),
    ],
)
def test_bad_input_is_named(khz, hour, hz, percent, message):
    with pytest.raises(InputError, match=message):
        worst_noise_dbuvm(MADRID, khz, hour, Environment.RURAL, hz, percent)


def test_doubts_come_only_where_they_can_matter():
    assert noise.noise_warnings(518, Environment.RURAL) == []
    assert noise.noise_warnings(518, Environment.QUIET_RURAL) == [noise.GALACTIC_WARNING]
    assert noise.noise_warnings(198, Environment.CITY) == [noise.MAN_MADE_WARNING]
    assert noise.noise_warnings(13_500) == []
