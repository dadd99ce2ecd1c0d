"""The length of lines by four formulas."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.paths.line_lengths import line_lengths
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, layer, sink
from .framework.run import Run
from .inputs.files.layers import Layer
from .outputs.writing import write_outputs

INPUT = "INPUT"
OUTPUT = "OUTPUT"

MAX_LINES = 200_000


class Distances(Algorithm):
    ID = "distances"
    TITLE = tr("Compare distance formulas")
    GROUP = "paths"
    TAGS = "geodesic,Vincenty,haversine,great circle,length"

    def declare(self) -> list[Parameter]:
        return [
            layer(INPUT, tr("Lines"), compat.LINE_LAYER),
            sink(OUTPUT, tr("Distances"), compat.LINE_LAYER),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        lines = Layer(run, INPUT, tr("feature"), MAX_LINES).lines(run.step(0.3))
        return write_outputs(run, {OUTPUT: line_lengths(lines, run)})
