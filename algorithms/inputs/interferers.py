"""The parameters of the night's sky wave, of the interferers, and of how they add up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.constants import MONOPOLE_GAIN_DBI
from ...core.language import tr
from ...core.lists.numbers import Setting
from ...core.lists.rows import Choices
from ...core.lists.use import rows_in_use
from ...core.planning.standards.protection import ADDING
from ...core.planning.standards.service import Service
from ...core.skywave.night.sky import SKY_METHOD_NAMES, NightSky, SkyMethod
from ...core.station.station import Station
from ..framework import compat
from ..framework.parameters import Parameter, added, advanced, choice, layer, number
from ..framework.run import Run
from .files.layers import Layer
from .files.station_layer import MAX_STATIONS, layer_stations
from .transmitters import FIELDS, PATTERN_UNIT

SKY_METHOD = "SKY_METHOD"
SUNSPOT_NUMBER = "SUNSPOT_NUMBER"
INTERFERERS = "INTERFERERS"
RULES = "RULES"
PROTECTION_DB = "PROTECTION_DB"
ADJACENT_DB = "ADJACENT_DB"
CHANNEL_KHZ = "CHANNEL_KHZ"


def sky_method_parameter(default: int | None = 0) -> Parameter:
    return choice(SKY_METHOD, tr("Night sky wave"), SKY_METHOD_NAMES.values(), default)


def sunspot_parameter() -> Parameter:
    tip = tr("P.1147's sky wave is strongest at 0, the solar minimum.")
    return number(SUNSPOT_NUMBER, tr("Sunspot number"), 0, tip)


def read_night_sky(run: Run) -> NightSky:
    return NightSky(SkyMethod(run.choice(SKY_METHOD)), run.number(SUNSPOT_NUMBER))


def interferer_parameters(tip: str, default: int | None) -> list[Parameter]:
    """The layer, and what overrides the service's way of counting it. `default` is that of the choices."""
    unset = tr("Unset: the service's.")
    return [
        layer(INTERFERERS, tr("Interfering stations"), compat.POINT_LAYER, tip, optional=True),
        *advanced(
            choice(
                RULES, tr("How interferers add"), [one.name for one in ADDING.values()], default
            ),
            number(PROTECTION_DB, tr("Protection on the channel (dB)"), None, unset),
            number(ADJACENT_DB, tr("Protection on the next channel (dB)"), None, unset),
            number(CHANNEL_KHZ, tr("Channel spacing (kHz)"), None, unset),
            sky_method_parameter(default),
            added(sunspot_parameter()),
        ),
    ]


def read_interferers(run: Run, wanted: Sequence[Station], service: Service) -> list[Station] | None:
    """Return the rows in use that are near enough in frequency to count.

    The run's frequency, power and antenna are the wanted station's, so these go by their own
    columns: those chosen for the transmitters, if they have them too, or else those that are plain.
    """
    if not run.is_set(INTERFERERS):
        return None
    source = Layer(run, INTERFERERS, tr("interferer"), MAX_STATIONS)
    found = {thing: source.find(run.text(name)) for thing, name in FIELDS.items()}
    wanted_khz, reach_khz = {one.frequency_khz for one in wanted}, service.protection.reach_khz
    choices = Choices(
        {thing: index for thing, index in found.items() if index is not None},
        Setting(default=wanted[0].frequency_khz, warns_of_default=True),
        Setting(default=1.0, warns_of_default=True),
        run.choice(PATTERN_UNIT) == 1,
        replace(
            wanted[0].link, antenna_gain_dbi=MONOPOLE_GAIN_DBI, mast_height_m=None, tx_height_m=0.0
        ),
        wants_khz=lambda khz: any(abs(khz - own) <= reach_khz for own in wanted_khz),
    )
    return rows_in_use(layer_stations(run, INTERFERERS, source, choices), run)
