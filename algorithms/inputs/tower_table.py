"""The table of an array's towers."""

from __future__ import annotations

from ...core.language import tr
from ...core.lists import towers
from ...core.station.tower_array import MAX_TOWERS
from ..framework import compat
from ..framework.parameters import Parameter, advanced, field, layer
from ..framework.run import Run
from .files.layer_table import chosen_columns, header_of
from .files.layers import Layer
from .radio import FREQUENCY_KHZ

TOWERS = "TOWERS"

# The parameter that chooses each needed column, and its label.
_FIELDS = {
    "ratio": ("RATIO_FIELD", tr("Column of the field ratios")),
    "phase_deg": ("PHASE_FIELD", tr("Column of the phases")),
    "space_deg": ("SPACING_FIELD", tr("Column of the spacings")),
    "orient_deg": ("ORIENTATION_FIELD", tr("Column of the orientations")),
    "height_deg": ("HEIGHT_FIELD", tr("Column of the heights")),
}


def towers_parameters() -> list[Parameter]:
    tip = tr("A row for each tower. The help lists its columns.")
    return [
        layer(TOWERS, tr("Towers"), compat.TABLE_LAYER, tip),
        *advanced(*(field(name, label, TOWERS) for name, label in _FIELDS.values())),
    ]


def read_towers(run: Run) -> towers.TowerTable:
    # One row more may be that of the units.
    source = Layer(run, TOWERS, tr("tower"), MAX_TOWERS + 1, needs_crs=False)
    chosen = chosen_columns(source, {thing: name for thing, (name, _) in _FIELDS.items()})
    rows, frequency_khz = source.as_lines(list(source.rows())), run.optional_number(FREQUENCY_KHZ)
    return towers.read_towers(source.title, header_of(source), rows, chosen, frequency_khz, run)
