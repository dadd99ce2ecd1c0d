"""A map of the sky wave."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.planning.maps.sky_map import SkyField, sky_map
from ..core.propagation.sky_fields import GuideField, HopField, NightField
from ..core.skywave.guide.mode_sum import GUIDE_MODEL
from ..core.skywave.hops.study import HopSettings
from ..core.station.period import Period, on_the_air
from ..core.station.radio import Radio
from ..core.station.station import subject_of
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, choice, number, raster_output
from .framework.run import Run
from .inputs.ground_map import ground_map_parameters, read_ground_map
from .inputs.guide import guide_parameters, read_guide_settings
from .inputs.interferers import SUNSPOT_NUMBER, read_night_sky, sky_method_parameter
from .inputs.map_extent import map_parameters, read_map_request
from .inputs.radio import (
    FREQUENCY_KHZ,
    POLARIZATION,
    mixed_method_parameters,
    radio_parameters,
    read_radio,
)
from .inputs.times import read_time, time_parameter
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.map_rasters import field_raster, map_notes
from .outputs.raster_output import raster_files, raster_paths
from .outputs.writing import write_outputs

METHOD = "METHOD"
SKY_TIME = "SKY_TIME"
RADIALS = "RADIALS"
OUTPUT = "OUTPUT"

_NIGHT, _HOPS, _GUIDE = range(3)
_METHODS = (tr("Night sky wave (LF and MF)"), tr("Wave hops (LF)"), tr("Waveguide modes (VLF)"))


class SkyCoverage(Algorithm):
    ID = "skycoverage"
    TITLE = tr("Sky-wave map")
    GROUP = "sky"
    TAGS = "raster,coverage,night,P.1147,P.684,VLF,ionosphere"

    def declare(self) -> list[Parameter]:
        times = [tr("Median"), tr("Exceeded for 10% of the time")]
        return [
            *transmitter_parameters(),
            *radio_parameters(POLARIZATION),
            choice(METHOD, tr("Method"), _METHODS, _NIGHT),
            *map_parameters(2000, 10),
            time_parameter(),
            *advanced(
                sky_method_parameter(),
                choice(SKY_TIME, tr("The night's field"), times, 0),
                number(
                    SUNSPOT_NUMBER,
                    tr("Sunspot number"),
                    None,
                    tr("Unset: 0 by night, and 50 for wave hops."),
                ),
                number(
                    RADIALS, tr("Number of radials"), None, tr("Unset: 360 by night, and else 72.")
                ),
                *ground_map_parameters(),
            ),
            *mixed_method_parameters(),
            *guide_parameters(),
            raster_output(OUTPUT, tr("Sky wave")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        request, paths = read_map_request(run), raster_paths(run, OUTPUT)
        at_night, radials = run.choice(METHOD) == _NIGHT, run.optional_number(RADIALS)
        stations = read_transmitters(run, _read_radio(run))
        transmitters = on_the_air(stations, Period.NIGHT if at_night else None, run)
        field, meaning = _read_field(run)
        run.info(meaning)
        grid, values = sky_map(transmitters, field, request, radials, run)

        rasters, notes = {OUTPUT: field_raster(values)}, map_notes(run, transmitters)
        files = raster_files(run, paths, rasters, grid, {**notes, "FIELD": meaning})
        return write_outputs(run, {}, files, subject_of(transmitters))


def _read_radio(run: Run) -> Radio:
    """With no frequency given, each method has one in its own band."""
    method = run.choice(METHOD)
    usual = {} if run.is_set(FREQUENCY_KHZ) else {"frequency_khz": (1000.0, 60.0, 24.0)[method]}
    return read_radio(run, GUIDE_MODEL if method == _GUIDE else None, **usual)


def _read_field(run: Run) -> tuple[SkyField, str]:
    """And what it is, in words."""
    if run.choice(METHOD) == _NIGHT:
        sky = read_night_sky(run)
        alone = tr("The map is of the sky wave alone, in the middle of the night.")
        return NightField(sky, run.choice(SKY_TIME) == 1), f"{alone} {sky.description}"
    time, ground_map = read_time(run), read_ground_map(run)
    meaning = tr("The map is of the total field at {time:%Y-%m-%d %H:%M} UTC.", time=time)
    if run.choice(METHOD) == _GUIDE:
        return GuideField(read_guide_settings(run), time, ground_map), meaning
    sunspots = run.optional_number(SUNSPOT_NUMBER)
    settings = HopSettings(time) if sunspots is None else HopSettings(time, sunspots)
    return HopField(settings, ground_map), meaning
