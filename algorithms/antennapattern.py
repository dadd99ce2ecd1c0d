"""The patterns of a directional array of towers."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.station.pattern_study import pattern_table, station_table
from ..core.station.tower_text import array_text, parse_augmentations
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, number, sink, text
from .framework.run import Run
from .inputs.location import LOCATION, has_location, location_parameter, read_location
from .inputs.radio import FREQUENCY_KHZ, POWER_KW
from .inputs.site import SITE_NAME, site_name_parameter
from .inputs.tower_table import read_towers, towers_parameters
from .outputs.reports.pattern_plot import draw_patterns
from .outputs.reports.plot_output import plot_files, plot_parameter, plot_path
from .outputs.writing import write_outputs

RMS_MVM = "RMS_MVM"
AUGMENTATIONS = "AUGMENTATIONS"
ELEVATIONS_DEG = "ELEVATIONS_DEG"
AZIMUTH_STEP_DEG = "AZIMUTH_STEP_DEG"
OUTPUT = "OUTPUT"
STATION = "STATION"


class AntennaPattern(Algorithm):
    ID = "antennapattern"
    TITLE = tr("Directional antenna pattern")
    GROUP = "areas"
    TAGS = "array,towers,FCC,73.150,standard pattern,augmentation"
    NUMBERS = (
        ("THEORETICAL_RMS", tr("RMS of the theoretical pattern, mV/m at 1 km")),
        ("STANDARD_RMS", tr("RMS of the standard pattern, mV/m at 1 km")),
    )

    def declare(self) -> list[Parameter]:
        for_station = tr("For the station's layer, and for towers given in metres or feet.")
        rms_tip = tr(
            "For the whole power. Unset: from the power, with one ohm of loss in each tower."
        )
        return [
            *towers_parameters(),
            number(POWER_KW, tr("Power into the array (kW)"), 1),
            number(RMS_MVM, tr("Theoretical RMS (mV/m at 1 km)"), None, rms_tip),
            text(
                AUGMENTATIONS,
                tr("Augmentations"),
                tr("azimuth/span/mV/m, such as 110/40/1300; 240/50/52."),
            ),
            text(ELEVATIONS_DEG, tr("Elevations (degrees)"), tr("Such as 0; 30; 60."), "0"),
            location_parameter(LOCATION, tr("Transmitter's location"), optional=True),
            number(FREQUENCY_KHZ, tr("Frequency (kHz)"), None, for_station),
            *advanced(
                number(AZIMUTH_STEP_DEG, tr("Azimuth step (degrees)"), 5), site_name_parameter()
            ),
            sink(OUTPUT, tr("Pattern"), compat.TABLE_LAYER),
            sink(STATION, tr("Station"), compat.POINT_LAYER, optional=True),
            plot_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        path, elevations = plot_path(run), run.numbers(ELEVATIONS_DEG, tr("Elevation"))
        augmentations = parse_augmentations(run.text(AUGMENTATIONS))
        power_kw, rms_mvm = run.optional_number(POWER_KW), run.optional_number(RMS_MVM)
        array = read_towers(run).array(power_kw, rms_mvm, augmentations, run)
        tables = {OUTPUT: pattern_table(array, elevations, run.number(AZIMUTH_STEP_DEG), run)}
        run.info(tr("For a layer's field named towers: {text}", text=array_text(array)))

        if has_location(run):
            point = read_location(run, LOCATION, tr("transmitter"))
            frequency_khz = run.optional_number(FREQUENCY_KHZ)
            tables[STATION] = station_table(array, point, run.text(SITE_NAME), frequency_khz)
        elif run.is_set(STATION):
            run.warn(tr("STATION is not written, since LOCATION is not given."))
        files = plot_files(draw_patterns(array, elevations), path, self.TITLE) if path else []
        numbers = {"THEORETICAL_RMS": array.theoretical_rms, "STANDARD_RMS": array.standard_rms}
        return {**write_outputs(run, tables, files, run.text(SITE_NAME)), **numbers}
