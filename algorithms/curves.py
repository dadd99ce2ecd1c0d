"""The two families of curves of ITU-R P.368."""

from __future__ import annotations

from typing import Any

from ..core.formats.text import parse_numbers
from ..core.ground.types import parse_grounds
from ..core.language import tr
from ..core.paths.curves import propagation_curves
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, sink, text
from .framework.run import Run
from .inputs.distances import distances_parameter, read_distances
from .inputs.ground import GROUND_IN_TEXT, GROUNDS, ground_parameters, read_ground
from .inputs.radio import FREQUENCY_KHZ, radio_parameters, read_radio
from .inputs.reception import reception_parameters
from .outputs.reports.curve_plot import draw_curves
from .outputs.reports.plot_output import plot_files, plot_parameter, plot_path
from .outputs.writing import write_outputs

FREQUENCIES_KHZ = "FREQUENCIES_KHZ"
OUTPUT = "OUTPUT"

P368_FREQUENCIES_KHZ = (
    "10;15;20;30;40;50;75;100;150;200;300;400;500;750;1000;1500;2000;3000;4000;5000;7500;"
    "10000;15000;20000;30000"
)


class Curves(Algorithm):
    ID = "curves"
    TITLE = tr("Propagation curves (P.368)")
    GROUP = "curves"
    TAGS = "P.368,GRWAVE,LFMF,plot,distance"

    def declare(self) -> list[Parameter]:
        return [
            text(
                FREQUENCIES_KHZ,
                tr("Frequencies (kHz)"),
                tr("Such as 198;693;5000."),
                P368_FREQUENCIES_KHZ,
            ),
            *ground_parameters(),
            text(
                GROUNDS,
                tr("Or several grounds"),
                tr("Such as sea;land;0.002/15. {ground_in_text}", ground_in_text=GROUND_IN_TEXT),
            ),
            distances_parameter(),
            *radio_parameters(FREQUENCY_KHZ),
            *reception_parameters(),
            sink(OUTPUT, tr("Curves"), compat.TABLE_LAYER),
            plot_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        frequencies = run.numbers(FREQUENCIES_KHZ, tr("Frequency")) or parse_numbers(
            P368_FREQUENCIES_KHZ, ""
        )
        grounds = parse_grounds(run.text(GROUNDS)) or [read_ground(run)]
        distance_km, path = read_distances(run), plot_path(run)
        radio = read_radio(run, frequency_khz=frequencies[0])
        result = propagation_curves(radio, frequencies, grounds, distance_km, run, path is not None)
        files = []
        if path:
            files = plot_files(draw_curves(result, run.step(0.8)), path, self.displayName())
        return write_outputs(run, {OUTPUT: result.table}, files)
