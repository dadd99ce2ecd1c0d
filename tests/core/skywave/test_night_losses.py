"""P.1147's losses, against the published figures and sums done here from its formulas."""

import numpy as np
import pytest
from groundwave.core.skywave.night.sky import NightSky
from support import studies as s

# On the meridian of the geomagnetic pole, the geomagnetic latitude is 11.5° more than the true one.
MERIDIAN = -69.0


def median_dbuvm(start, azimuth, km, khz=1000, sunspots=0):
    wave = NightSky(sunspots=sunspots).wave(
        s.station(start, khz=khz), np.array([azimuth]), np.array([km])
    )
    return wave.median_dbuvm[0]


@pytest.mark.parametrize(
    ("middle", "loss_db"), [((MERIDIAN, 38.5), 2.5), ((MERIDIAN, 48.5), 7.7), ((10, 52), 1.5)]
)
def test_the_solar_loss_at_1000_km(middle, loss_db):
    """For 150 sunspots, at geomagnetic latitudes of 50° and 60°, and in Europe."""
    start = s.away(180, 500, middle)
    lost = median_dbuvm(start, 0.0, 1000.0) - median_dbuvm(start, 0.0, 1000.0, sunspots=150)
    assert lost == pytest.approx(loss_db, abs=0.06)


def test_a_long_path_takes_the_mean_of_its_halves():
    start, km = (MERIDIAN, 0.0), 6000.0
    latitudes = np.radians([s.away(0, share * km, start)[1] + 11.5 for share in (0.25, 0.75)])
    factor, slant_km = np.mean(2 * np.pi + 4.95 * np.tan(latitudes) ** 2), np.hypot(km, 200)
    expected = 110.2 - 20 * np.log10(slant_km) - factor * np.sqrt(slant_km / 1000)
    assert median_dbuvm(start, 0.0, km, khz=200) == pytest.approx(expected, abs=0.01)
