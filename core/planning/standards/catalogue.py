"""The services that the plugin knows. To add one, append its record to STANDARDS."""

from __future__ import annotations

import math

from ...language import tr
from ...skywave.night.sky import FADING_DB, SkyMethod
from ...station.radio import MixedMethod
from ..noise.p372 import Environment
from .figures import Figure, Standing
from .protection import Ratio, Rules
from .standard import Grade, Standard

_READ, _SECOND_HAND = Standing.READ, Standing.SECOND_HAND
_UNCONFIRMED, _OUR_CHOICE = Standing.UNCONFIRMED, Standing.OUR_CHOICE

_OURS = "Ground Wave"
_BS703 = tr("The reference receiver of ITU-R BS.703")
_GENEVA = tr("The Geneva plan of 1975")
_FCC_RULE = "47 CFR 73.182"
_FCC_CURVES = tr("It follows the curves of 47 CFR 73.184")
_IMO = tr("IMO Resolution A.801(19)")
_ICAO = tr("ICAO Annex 10")


def _dbuvm(microvolts: float) -> float:
    return 20 * math.log10(microvolts)


# Broadcasting's ratios go with its way of adding, so a run that changes the one changes the other.
BROADCAST_RATIOS = {
    Rules.POWER_SUM: (
        Ratio(0, Figure(30, _GENEVA, _UNCONFIRMED)),
        Ratio(10, Figure(9, _GENEVA, _UNCONFIRMED)),
    ),
    Rules.FCC: (
        Ratio(0, Figure(26, _FCC_RULE, _READ)),
        Ratio(10, Figure(6, _FCC_RULE, _READ)),
    ),
}
FCC_SKY = Figure(SkyMethod.FCC, "47 CFR 73.185", _READ)
_POWER_SUM = Figure(Rules.POWER_SUM, _GENEVA, _UNCONFIRMED)
_FADING = Figure(FADING_DB, _OURS, _OUR_CHOICE)

AM_ITU = Standard(
    tr("AM broadcasting (ITU)"),
    _POWER_SUM,
    BROADCAST_RATIOS[Rules.POWER_SUM],
    band_khz=(148, 26_100),
    grades=(
        Grade(Figure(66, _BS703, _UNCONFIRMED), band_khz=(0, 300)),
        Grade(Figure(60, _BS703, _UNCONFIRMED), band_khz=(300, 2000)),
        Grade(Figure(40, _BS703, _UNCONFIRMED), band_khz=(2000, math.inf)),
    ),
    fading_db=_FADING,
)
AM_FCC = Standard(
    tr("AM broadcasting (FCC)"),
    Figure(Rules.FCC, _FCC_RULE, _READ),
    BROADCAST_RATIOS[Rules.FCC],
    band_khz=(530, 1710),
    grades=(
        Grade(Figure(_dbuvm(500), tr("47 CFR 73.182, for the countryside"), _READ)),
        Grade(Figure(_dbuvm(2000), tr("47 CFR 73.182, for a town"), _READ)),
        Grade(Figure(_dbuvm(5000), tr("47 CFR 73.24, for the community of licence"), _READ)),
    ),
    fading_db=_FADING,
    sky_method=FCC_SKY,
    model=Figure(1, _FCC_CURVES, _OUR_CHOICE),
    refractivity=Figure(301, _FCC_CURVES, _OUR_CHOICE),
    mixed_method=Figure(MixedMethod.EQUIVALENT_DISTANCE, "47 CFR 73.183", _READ),
    permittivities=Figure((15, 80), "47 CFR 73.184", _READ),
)
NAVTEX = Standard(
    "NAVTEX",
    Figure(Rules.POWER_SUM, _OURS, _OUR_CHOICE),
    # It has no ratios of its own, so it needs over others what it needs over the noise.
    (Ratio(0, Figure(8, _OURS, _OUR_CHOICE)), Ratio(0.5, Figure(8, _OURS, _OUR_CHOICE))),
    band_khz=(415, 527),
    environment=Figure(
        Environment.QUIET_RURAL, tr("A ship's own noise is not counted"), _OUR_CHOICE
    ),
    snr_db=Figure(8, _IMO, _READ),
    bandwidth_hz=Figure(500, _IMO, _READ),
    time_percent=Figure(90, _IMO, _READ),
)
NDB = Standard(
    tr("Non-directional beacon (NDB)"),
    Figure(Rules.POWER_SUM, _ICAO, _READ),
    (Ratio(0, Figure(15, _ICAO, _READ)), Ratio(1, Figure(15, _OURS, _OUR_CHOICE))),
    band_khz=(190, 1750),
    grades=(
        Grade(Figure(_dbuvm(120), _ICAO, _UNCONFIRMED), latitudes=(0, 30)),
        Grade(Figure(_dbuvm(70), _ICAO, _SECOND_HAND), latitudes=(30, math.inf)),
    ),
)
OWN_LEVEL = Standard(tr("Your own level"), _POWER_SUM, BROADCAST_RATIOS[Rules.POWER_SUM])
OWN_RATIO = Standard(
    tr("Your own signal-to-noise ratio"),
    _POWER_SUM,
    BROADCAST_RATIOS[Rules.POWER_SUM],
    environment=Figure(Environment.RURAL, _OURS, _OUR_CHOICE),
    time_percent=Figure(90, _OURS, _OUR_CHOICE),
)

# In the order of the SERVICE parameter's options, which users' models store.
STANDARDS = (AM_ITU, AM_FCC, NAVTEX, NDB, OWN_LEVEL, OWN_RATIO)
