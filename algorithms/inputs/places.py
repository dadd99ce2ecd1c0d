"""The places to check for service, and their people."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...core.lists.places import read_places
from ...core.paths.pairs import Places
from ...core.planning.areas.places import MAX_PLACES, Settlements
from ..framework import compat
from ..framework.parameters import Parameter, advanced, field, layer
from ..framework.run import Run
from .files.layer_table import chosen_columns, header_of
from .files.layers import Layer, Row

PLACES = "PLACES"
POPULATION_FIELD = "POPULATION_FIELD"
PLACE_NAME_FIELD = "PLACE_NAME_FIELD"


def places_parameters() -> list[Parameter]:
    tip = tr("Unset: found by its heading.")
    return [
        layer(
            PLACES,
            tr("Places to check"),
            compat.POINT_LAYER,
            tr("Towns, ports or airfields."),
            True,
        ),
        *advanced(
            field(POPULATION_FIELD, tr("Population field"), PLACES, tip),
            field(PLACE_NAME_FIELD, tr("Place name field"), PLACES, tip),
        ),
    ]


def read_settlements(run: Run) -> tuple[Settlements | None, list[Row]]:
    """The places, and their features."""
    if not run.is_set(PLACES):
        return None, []
    source = Layer(run, PLACES, tr("place"), MAX_PLACES)
    chosen = chosen_columns(source, {"people": POPULATION_FIELD, "name": PLACE_NAME_FIELD})
    rows, points = source.points()
    listed = read_places(
        source.title, header_of(source), source.as_lines(rows), points, chosen, run
    )
    rows = [rows[index] for index in listed.kept]
    places = Places(np.array([row.id for row in rows]), points[listed.kept])
    return Settlements(places, listed.names, listed.population), rows
