"""An existing GRWAVE input file, as a table and a listing."""

from __future__ import annotations

from .. import columns as c
from ..language import tr
from ..log import Log
from ..paths.result_columns import field_columns, ground_columns, log_limits
from ..smooth_earth.models import Model
from ..table import Column, Table
from .deck import parse_deck
from .jobs import run_natively, run_on_program
from .model import GrwaveModel

CASE = Column("case", int, tr("Case"), "", "counts the deck's GOs from 1")
POL = Column("pol", str, tr("Polarisation"), "", "V or H")
HT_M = Column("ht_m", float, tr("Transmitter's height"), "m", "HTT")
HR_M = Column("hr_m", float, tr("Receiver's height"), "m", "HRR")


def run_deck(deck: str, model: Model, log: Log) -> tuple[Table, str]:
    """A row for each case, pair of heights and distance; and the listing in GRWAVE's layout."""
    cases, progress = parse_deck(deck), log.step(0.8)
    if isinstance(model, GrwaveModel):
        results = run_on_program(cases, model.program, progress)
    else:
        results = run_natively(cases, model, progress)
    log.warn(*results.notes)

    tables = []
    for one in results.tables:
        log.check_cancelled()
        log_limits(log, one.prediction)
        columns = {
            CASE: one.number,
            c.FREQ_KHZ: one.conditions.frequency_khz,
            **ground_columns([[one.case.ground]], 0),
            c.MODEL: model.number,
            POL: "V" if one.conditions.vertical else "H",
            HT_M: one.conditions.tx_height_m,
            HR_M: one.conditions.rx_height_m,
            c.DIST_KM: one.prediction.distance_km,
            **field_columns(one.prediction),
        }
        tables.append(Table(columns))
    return Table.stacked(tables), results.listing
