"""The transmitter at LOCATION, which has no row to take its name, frequency and power from."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.formats.coordinates import position_text
from ...core.language import tr
from ...core.station.radio import Radio
from ...core.station.station import Listing, Origin, Station
from ..framework.parameters import Parameter, text
from ..framework.run import Run
from .location import LOCATION, read_location
from .radio import FREQUENCY_KHZ, POWER_KW

SITE_NAME = "SITE_NAME"


def site_name_parameter() -> Parameter:
    tip = tr("Names the transmitter's location in layers and reports, and becomes tx_id.")
    return text(SITE_NAME, tr("Name of the site"), tip)


def read_site(run: Run, radio: Radio, unused: Iterable[str]) -> Station:
    """`unused` are the parameters that only a layer can serve."""
    for parameter in filter(run.text, unused):
        run.warn(tr("{name} is not used: LOCATION has no fields.", name=parameter))

    defaults = {
        FREQUENCY_KHZ: tr(
            "No frequency is given, so it is the default of {khz:g} kHz.", khz=radio.frequency_khz
        ),
        POWER_KW: tr("No power is given, so it is the default of {kw:g} kW.", kw=radio.power_kw),
    }
    noun, name = tr("transmitter"), " ".join(run.text(SITE_NAME).split())
    point = read_location(run, LOCATION, noun)
    station = Station(
        name,
        lat=float(point[1]),
        lon=float(point[0]),
        frequency_khz=radio.frequency_khz,
        power_kw=radio.power_kw,
        listing=Listing(site=name or position_text(point)),
        origin=Origin(by_name=bool(name)),
        link=radio,
    )
    return station.with_warnings(
        warning for key, warning in defaults.items() if run.has(key) and not run.is_set(key)
    )
