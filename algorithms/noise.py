"""The radio noise at places, by ITU-R P.372."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.language import tr
from ..core.paths.pairs import Places
from ..core.planning.noise.p372 import ENVIRONMENT_NAMES, Environment
from ..core.planning.noise.study import MAX_PLACES, Listening, noise_at_places
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, choice, layer, number, sink, whole_number
from .framework.run import Run
from .inputs.files.layers import Layer, Row
from .inputs.location import LOCATION, has_location, location_parameter, read_location
from .inputs.radio import FREQUENCY_KHZ, frequency_parameter
from .inputs.receivers import with_attributes
from .inputs.service import BANDWIDTH_HZ, NOISE_ENVIRONMENT
from .outputs.reports.noise_plot import draw_noise
from .outputs.reports.plot_output import plot_files, plot_parameter, plot_path
from .outputs.writing import write_outputs

INPUT = "INPUT"
MONTH = "MONTH"
LOCAL_HOUR = "LOCAL_HOUR"
OUTPUT = "OUTPUT"


class Noise(Algorithm):
    ID = "noise"
    TITLE = tr("Radio noise (P.372)")
    GROUP = "areas"
    TAGS = "P.372,atmospheric,man-made,galactic,lightning"

    def declare(self) -> list[Parameter]:
        return [
            location_parameter(LOCATION, tr("Receiving place"), INPUT),
            layer(INPUT, tr("Or a layer of places"), compat.POINT_LAYER, optional=True),
            frequency_parameter(),
            whole_number(MONTH, tr("Month"), 7, tr("From 1 to 12.")),
            number(
                LOCAL_HOUR,
                tr("Local hour"),
                12,
                tr("From 0 to 24, in mean solar time at each place: 18.5 is 18:30."),
            ),
            choice(
                NOISE_ENVIRONMENT,
                tr("Noise environment"),
                ENVIRONMENT_NAMES.values(),
                int(Environment.RURAL),
            ),
            number(
                BANDWIDTH_HZ,
                tr("Bandwidth (Hz)"),
                9000,
                tr("The receiver's. It changes the noise field, and not the noise factors."),
            ),
            sink(OUTPUT, tr("Noise"), compat.POINT_LAYER),
            plot_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        listening = Listening(
            run.number(FREQUENCY_KHZ),
            run.number(MONTH),
            run.number(LOCAL_HOUR),
            Environment(run.choice(NOISE_ENVIRONMENT)),
            run.number(BANDWIDTH_HZ),
        )
        listening.check()
        path = plot_path(run)
        places, rows = _read_places(run)

        study = noise_at_places(places, listening, run, with_day=path is not None)

        files = plot_files(draw_noise(study), path, self.displayName()) if path else []
        return write_outputs(run, {OUTPUT: with_attributes(run, study.table, rows)}, files)


def _read_places(run: Run) -> tuple[Places, list[Row]]:
    """With their features, of which LOCATION has none."""
    if has_location(run):
        return Places(np.array([1]), np.array([read_location(run, LOCATION, tr("place"))])), []
    rows, points = Layer(run, INPUT, tr("place"), MAX_PLACES).points(run.step(0.5))
    return Places(np.array([row.id for row in rows]), points), rows
