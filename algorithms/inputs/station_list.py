"""How an import is to read its list: the columns, the units, and figures for rows that have none."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...core.errors import InputError, Progress
from ...core.formats.delimited import Line
from ...core.formats.headers import station_header
from ...core.formats.levels import parse_levels
from ...core.formats.units import UNITS
from ...core.language import tr
from ...core.lists.radiation import Usual
from ...core.lists.reader import StationList, read_stations
from ..framework.parameters import Parameter, advanced, choice, number, text
from ..framework.run import Run
from .files.table_input import read_table
from .transmitters import FIELDS, PATTERN_UNIT, pattern_unit_parameter

FREQUENCY_UNIT = "FREQUENCY_UNIT"
POWER_UNIT = "POWER_UNIT"
RANGE_LEVEL = "RANGE_LEVEL"
EFFICIENCY_PERCENT = "EFFICIENCY_PERCENT"

_STATED = tr("As the list says")
# The parameter that chooses each thing's column, and its label.
_CHOICES = {
    "name": (FIELDS["name"], tr("Column of the names")),
    "site": ("SITE_FIELD", tr("Column of the sites")),
    "latitude": ("LATITUDE_FIELD", tr("Column of the latitudes")),
    "longitude": ("LONGITUDE_FIELD", tr("Column of the longitudes")),
    "frequency": (FIELDS["frequency"], tr("Column of the frequencies")),
    "power": (FIELDS["power"], tr("Column of the powers")),
    "night": ("NIGHT_POWER_FIELD", tr("Column of the powers by night")),
    "pattern": (FIELDS["pattern"], tr("Column of the patterns")),
    "position": ("POSITION_FIELD", tr("Column of whole positions")),
    "status": ("STATUS_FIELD", tr("Column of the statuses")),
    "class": ("CLASS_FIELD", tr("Column of the classes")),
    "slot": ("SLOT_FIELD", tr("Column of NAVTEX's slots")),
    "sync": ("SYNC_FIELD", tr("Column of the synchronised groups")),
    "range": ("RANGE_FIELD", tr("Column of the nominal ranges")),
    "level": ("RANGE_LEVEL_FIELD", tr("Column of the levels at those ranges")),
    "efficiency": ("EFFICIENCY_FIELD", tr("Column of the antennas' efficiencies")),
    "rms": ("RMS_FIELD", tr("Column of the RMS fields")),
}


def list_parameters() -> list[Parameter]:
    tip = tr("For a column whose heading gives no unit.")
    column_tip = tr("Its heading, or its number from 1. Unset: found by its heading.")
    return advanced(
        choice(
            FREQUENCY_UNIT,
            tr("Unit of the frequencies"),
            [_STATED, *UNITS["frequency"]],
            0,
            tip,
        ),
        choice(POWER_UNIT, tr("Unit of the powers"), [_STATED, *UNITS["power"]], 0, tip),
        pattern_unit_parameter(),
        text(
            RANGE_LEVEL,
            tr("Level at the nominal range"),
            tr("For rows that have a range and no level: 34, 50 µV/m or 0.1 mV/m."),
        ),
        number(
            EFFICIENCY_PERCENT,
            tr("Antenna's efficiency (%)"),
            None,
            tr("For rows that have none. Their power is then the transmitter's."),
        ),
        *(text(name, label, column_tip) for name, label in _CHOICES.values()),
    )


def read_list(run: Run, path: Path, progress: Progress) -> tuple[StationList, Sequence[Line]]:
    """Return the stations, and the lines that they were read from."""
    chosen = {thing: run.text(name) for thing, (name, _) in _CHOICES.items() if run.text(name)}
    lines = read_table(run, path, lambda sheet: station_header(sheet, chosen))
    listed = read_stations(
        lines,
        ["", *UNITS["frequency"]][run.choice(FREQUENCY_UNIT)],
        ["", *UNITS["power"]][run.choice(POWER_UNIT)],
        progress,
        chosen,
        is_relative=run.choice(PATTERN_UNIT) == 1,
        usual=Usual(_range_level(run), run.optional_number(EFFICIENCY_PERCENT)),
        folder=path.parent,
    )
    return listed, lines


def _range_level(run: Run) -> float | None:
    levels, doubt = parse_levels(run.text(RANGE_LEVEL))
    run.warn(doubt)
    if levels[1:]:
        raise InputError(tr("RANGE_LEVEL takes one level."))
    return levels[0] if levels else None
