"""Separates the slow variation of a measured route from the fast."""

from __future__ import annotations

from typing import Any

from ..core.conditions import Conditions
from ..core.language import tr
from ..core.measurements.local_means import ENVIRONMENTS, local_means
from ..core.measurements.readings import MAX_MEASUREMENTS
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, choice, field, sink
from .framework.run import Run
from .inputs.files.layers import Layer
from .inputs.measurements import measurement_parameters, read_measurements, read_routes
from .inputs.radio import FREQUENCY_KHZ, frequency_parameter
from .inputs.receivers import with_attributes
from .outputs.writing import write_outputs

INPUT = "INPUT"
ENVIRONMENT = "ENVIRONMENT"
ORDER_FIELD = "ORDER_FIELD"
PATH_FIELD = "PATH_FIELD"
OUTPUT = "OUTPUT"


class LocalMeans(Algorithm):
    ID = "localmeans"
    TITLE = tr("Local means along a route")
    GROUP = "measurements"
    TAGS = "Lee method,drive test,fading,average"

    def declare(self) -> list[Parameter]:
        return [
            *measurement_parameters(INPUT, tr("Points along a route")),
            frequency_parameter(),
            choice(ENVIRONMENT, tr("Environment"), [tr("Rural"), tr("Suburban"), tr("Urban")], 0),
            *advanced(
                field(
                    ORDER_FIELD,
                    tr("Order field"),
                    INPUT,
                    tr("A number, a date or a time. Unset: the layer's order."),
                ),
                field(
                    PATH_FIELD, tr("Route field"), INPUT, tr("Tells the routes of one layer apart.")
                ),
            ),
            sink(OUTPUT, tr("Local means"), compat.POINT_LAYER),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        conditions = Conditions(run.number(FREQUENCY_KHZ))
        conditions.check()
        environment = list(ENVIRONMENTS.values())[run.choice(ENVIRONMENT)]
        source = Layer(run, INPUT, tr("point"), MAX_MEASUREMENTS)
        order, path = source.column(ORDER_FIELD), source.column(PATH_FIELD)
        readings, rows = read_measurements(
            run, source, run.step(0.5), {tr("order"): order, tr("route"): path}
        )
        routes = read_routes(run, rows, order, path)
        means = local_means(readings, routes, conditions, environment, run)
        return write_outputs(run, {OUTPUT: with_attributes(run, means, rows)})
