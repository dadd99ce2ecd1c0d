"""Hands a layer of stations to core's reader, and logs what it says."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.formats.delimited import Line
from ....core.formats.headings import find_columns
from ....core.language import tr
from ....core.lists.reader import read_rows
from ....core.lists.rows import Choices
from ....core.station.station import Station
from ...framework.run import Run
from .layers import Layer
from .sources import folder_of

MAX_STATIONS = 50_000


def layer_stations(run: Run, parameter: str, source: Layer, choices: Choices) -> list[Station]:
    """Return the usable rows, those that are not in use among them."""
    rows = {row.id: row for row in source.rows()}
    header = source.source.fields().names()
    lines = source.as_lines(
        list(rows.values()), find_columns(header, choices.columns).get("pattern")
    )

    def locate(line: Line) -> Any:
        return rows[line.number].lone_point() or rows[line.number].points()

    choices = replace(choices, noun=source.noun, folder=folder_of(run, parameter))
    listed = read_rows(header, lines, source.decimals, choices, run.step(0.05), locate)
    run.account(source.title, listed.account)
    run.warn(*(f"{source.title}: {warning}" for warning in listed.warnings))
    for number, name, reason in listed.skipped:
        run.skip(f"{source.noun} {number}" + (f" '{name}'" if name else ""), reason)
    if len(listed.skipped) == len(rows):
        run.require(listed.stations, source.noun)
    if any("\N{REPLACEMENT CHARACTER}" in station.name for station in listed.stations):
        run.warn(
            tr(
                "{title} has names that are not in the encoding that QGIS assumed, usually UTF-8. "
                "Set the layer's encoding in its properties.",
                title=source.title,
            )
        )
    return listed.stations
