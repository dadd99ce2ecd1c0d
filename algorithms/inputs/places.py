"""The places to check for service, and their people."""

from __future__ import annotations

import math

import numpy as np

from ...core.errors import InputError, check_range
from ...core.formats.text import words
from ...core.language import tr
from ...core.paths.pairs import Places
from ...core.planning.areas.places import MAX_PLACES, Settlements
from ..framework import compat
from ..framework.parameters import Parameter, advanced, field, layer
from ..framework.run import Run
from .files.layers import Layer, Row

PLACES = "PLACES"
POPULATION_FIELD = "POPULATION_FIELD"

_NAME_WORDS = ("name", "nombre", "place", "town", "city", "lugar", "ciudad", "municipio")
_POPULATION_WORDS = {"population", "poblacion", "habitantes", "inhabitants", "pop"}


def places_parameters() -> list[Parameter]:
    tip = tr("Unset: a field named population, if there is one.")
    return [
        layer(
            PLACES,
            tr("Places to check"),
            compat.POINT_LAYER,
            tr("Towns, ports or airfields."),
            True,
        ),
        *advanced(field(POPULATION_FIELD, tr("Population field"), PLACES, tip)),
    ]


def read_settlements(run: Run) -> tuple[Settlements | None, list[Row]]:
    """The places, and their features."""
    if not run.is_set(PLACES):
        return None, []
    source = Layer(run, PLACES, tr("place"), MAX_PLACES)
    headings = source.source.fields().names()
    name = next(
        (i for word in _NAME_WORDS for i, one in enumerate(headings) if word in words(one)), None
    )
    people = source.column(POPULATION_FIELD)
    if people is None:
        people = next(
            (i for i, one in enumerate(headings) if " ".join(words(one)) in _POPULATION_WORDS), None
        )
    if people is not None:
        run.info(
            tr(
                "{title}: the population is read from its field '{name}'.",
                title=source.title,
                name=headings[people],
            )
        )
    rows, points = source.points()
    population = np.array([_population(run, row, people, name) for row in rows])
    places = Places(np.array([row.id for row in rows]), points)
    return Settlements(places, [row.text(name) for row in rows], population), rows


def _population(run: Run, row: Row, column: int | None, name: int | None) -> float:
    """A bad figure costs the place its population, and not its row."""
    try:
        count = row.number(column, tr("Population"))
        if count is None:
            return math.nan
        check_range(tr("Population"), count, 0, 1e10)
        if 0 < count < 1000 and count != round(count):
            raise InputError(
                tr(
                    "Population {count:g} is not a whole number. Write no mark between thousands.",
                    count=count,
                )
            )
    except InputError as error:
        run.warn(tr("In {label}: {error}", label=row.label(name), error=error))
        return math.nan
    return count
