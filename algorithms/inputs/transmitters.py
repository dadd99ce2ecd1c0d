"""The transmitters: a layer of them, or one point."""

from __future__ import annotations

from pathlib import Path

from ...core.language import tr
from ...core.lists.numbers import Setting
from ...core.lists.patterns import with_pattern_file
from ...core.lists.rows import Choices
from ...core.lists.use import wanted_rows
from ...core.station.radio import Radio
from ...core.station.station import Station
from ..framework import compat
from ..framework.parameters import (
    Parameter,
    added,
    advanced,
    choice,
    field,
    file_input,
    layer,
    number,
    opening_unset,
)
from ..framework.run import Run
from .files.layer_table import chosen_columns
from .files.layers import Layer
from .files.station_layer import MAX_STATIONS, layer_stations
from .location import LOCATION, has_location, location_parameter, log_place
from .radio import FREQUENCY_KHZ, POWER_KW
from .site import SITE_NAME, read_site, site_name_parameter

TRANSMITTERS = "TRANSMITTERS"
NAME_FIELD = "NAME_FIELD"
FREQUENCY_FIELD = "FREQUENCY_FIELD"
POWER_FIELD = "POWER_FIELD"
PATTERN_FIELD = "PATTERN_FIELD"
PATTERN_UNIT = "PATTERN_UNIT"
PATTERN_FILE = "PATTERN_FILE"
PATTERN_AZIMUTH_DEG = "PATTERN_AZIMUTH_DEG"
TOWERS_FIELD = "TOWERS_FIELD"

FIELDS = {
    "name": NAME_FIELD,
    "frequency": FREQUENCY_FIELD,
    "power": POWER_FIELD,
    "pattern": PATTERN_FIELD,
    "towers": TOWERS_FIELD,
}

_OVERRIDES = tr(
    "Overrides the constant, except where it is empty. A unit in its heading or its cells is obeyed."
)


def transmitter_parameters(optional: bool = False) -> list[Parameter]:
    return [
        location_parameter(LOCATION, tr("Transmitter's location"), TRANSMITTERS, optional),
        layer(
            TRANSMITTERS,
            tr("Transmitters (instead of a location)"),
            compat.POINT_LAYER,
            optional=True,
        ),
        *advanced(
            site_name_parameter(),
            field(NAME_FIELD, tr("Transmitter name field"), TRANSMITTERS, tr("Becomes tx_id.")),
            field(FREQUENCY_FIELD, tr("Frequency field (kHz)"), TRANSMITTERS, _OVERRIDES),
            field(POWER_FIELD, tr("Power field (kW)"), TRANSMITTERS, _OVERRIDES),
            field(
                PATTERN_FIELD,
                tr("Antenna pattern field"),
                TRANSMITTERS,
                tr(
                    "dB below the maximum: at equal steps clockwise from true north "
                    "(0;3;10;3), or as azimuth:dB pairs (0:0;90:3;180:10)."
                ),
            ),
            pattern_unit_parameter(),
            file_input(
                PATTERN_FILE,
                tr("Antenna pattern file"),
                tr("SPLAT's .az or Radio Mobile's .ant, for each transmitter that has no pattern."),
                optional=True,
            ),
            number(PATTERN_AZIMUTH_DEG, tr("Azimuth of that pattern's zero (degrees)"), None),
            field(
                TOWERS_FIELD,
                tr("Towers field"),
                TRANSMITTERS,
                tr(
                    "A directional array, as Directional antenna pattern writes it. A field named "
                    "towers needs no choosing."
                ),
            ),
        ),
    ]


def pattern_unit_parameter() -> Parameter:
    units = [tr("dB below the maximum"), tr("Relative field, from 0 to 1")]
    return added(choice(PATTERN_UNIT, tr("Unit of the pattern"), units, 0))


def leave_to_the_layer(parameters: list[Parameter]) -> list[Parameter]:
    """An algorithm's parameters, with frequency and power opening unset if it takes transmitters."""
    named = {parameter.name(): parameter for parameter in parameters}
    for name in (FREQUENCY_KHZ, POWER_KW):
        if TRANSMITTERS in named and name in named:
            tip = tr(
                "Unset: each transmitter's own, or {default:g} if the layer has none.",
                default=named[name].defaultValue(),
            )
            opening_unset(named[name]).setHelp(f"{named[name].help()} {tip}")
    return parameters


def read_transmitters(run: Run, radio: Radio) -> list[Station]:
    """Return the station at LOCATION, or those of the layer. A study takes those on the air."""
    if has_location(run):
        return _with_pattern_file(run, [read_site(run, radio, unused=FIELDS.values())])
    if run.text(SITE_NAME):
        run.warn(tr("SITE_NAME is not used: it names a LOCATION, and a layer is given."))
    source = Layer(run, TRANSMITTERS, tr("transmitter"), MAX_STATIONS)
    choices = Choices(
        chosen_columns(source, FIELDS),
        Setting(constant=run.optional_number(FREQUENCY_KHZ), default=radio.frequency_khz),
        Setting(constant=run.optional_number(POWER_KW), default=radio.power_kw),
        run.choice(PATTERN_UNIT) == 1,
        radio,
    )
    stations = wanted_rows(layer_stations(run, TRANSMITTERS, source, choices), run)
    if len(stations) == 1:
        log_place(run, tr("transmitter"), stations[0].point)
    return _with_pattern_file(run, stations)


def _with_pattern_file(run: Run, stations: list[Station]) -> list[Station]:
    if run.is_set(PATTERN_FILE):
        path, azimuth = (
            Path(run.read("File", PATTERN_FILE)),
            run.optional_number(PATTERN_AZIMUTH_DEG),
        )
        return with_pattern_file(stations, path, azimuth, run)
    if run.is_set(PATTERN_AZIMUTH_DEG):
        run.warn(tr("PATTERN_AZIMUTH_DEG is not used: it turns the pattern of PATTERN_FILE."))
    return stations
