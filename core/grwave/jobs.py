"""Runs the cases of a deck, on a native model or on the GRWAVE program."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..constants import MAX_DISTANCE_KM
from ..errors import InputError, Progress
from ..link import MAX_FREQUENCY_KHZ, MAX_HEIGHT_M, Link
from ..models import Model
from ..prediction import Job, Prediction, predict
from ..radio import Radio, basic_loss_db
from .deck import Case, format_deck
from .listing import PRINTED_KM, blocks_for, format_listing
from .model import doubts, habits, nearest_km
from .program import Program


@dataclass(frozen=True)
class DeckTable:
    """The results for one pair of heights. `number` counts the GOs from 1."""

    number: int
    case: Case
    link: Link
    prediction: Prediction


@dataclass(frozen=True)
class DeckResults:
    tables: Sequence[DeckTable]
    listing: str
    notes: Sequence[str]


def _pairs(cases: Sequence[Case]) -> list[tuple[int, Case, Link]]:
    return [(number, case, link) for number, case in enumerate(cases, 1) for link in case.links()]


def run_natively(cases: Sequence[Case], model: Model, progress: Progress) -> DeckResults:
    pairs = _pairs(cases)
    predictions = predict([_job(case, link, model) for _, case, link in pairs], progress)
    tables = [DeckTable(*pair, prediction) for pair, prediction in zip(pairs, predictions)]
    fields = (table.prediction.field_dbuvm for table in tables)
    listing = "".join(format_listing(case, model.name, zip(case.links(), fields)) for case in cases)
    notes = [
        f"{case.where(keyword)}: {keyword} has no effect on the native engine."
        for case in cases
        for keyword in ("IG", "IDEBUG")
        if getattr(case, keyword.lower())
    ]
    return DeckResults(tables, listing, notes)


def _job(case: Case, link: Link, model: Model) -> Job:
    for keywords, value, highest, unit in (
        (["FREQ"], case.freq, MAX_FREQUENCY_KHZ / 1000, "MHz"),
        (["HTT", "HRR"], max(link.tx_height_m, link.rx_height_m), MAX_HEIGHT_M, "m"),
    ):
        if value > highest:
            raise InputError(
                f"{case.where(*keywords)}: {value:g} {unit} is above the native engine's "
                f"{highest:g} {unit}. Model 6, the GRWAVE program, goes higher."
            )
    try:
        return Job.uniform(Radio.of(link, model), case.ground, case.distances_km())
    except InputError as error:
        raise InputError(f"{case.where('GO')}: {error}") from None


def run_on_program(cases: Sequence[Case], program: Program, progress: Progress) -> DeckResults:
    """The program's own listing, and its rows between each case's DMIN and DMAX."""
    pairs = _pairs(cases)
    listing = program.run(format_deck(cases), progress)
    tables, notes = [], []
    for (number, case, link), block in zip(pairs, blocks_for([pair[2] for pair in pairs], listing)):
        printed = np.array([row[:2] for row in block.rows]).reshape(-1, 2)
        printed[:, 0] = np.minimum(printed[:, 0], MAX_DISTANCE_KM)
        lowest_km = max(case.dmin, nearest_km(link)) - PRINTED_KM
        distance_km, fields = printed[
            (printed[:, 0] >= lowest_km) & (printed[:, 0] <= case.dmax + PRINTED_KM)
        ].T
        if case.dmin < nearest_km(link):
            notes.append(f"{case.where('DMIN')}: {habits(link)[0].message}")
        elif distance_km.size < case.steps and not case.ig:
            notes.append(
                f"{case.where('GO')}: GRWAVE printed {distance_km.size} of the "
                f"{case.distances_km().size} distances. A region holds 100 rows at most."
            )
        no_phase = np.full(fields.size, np.nan)
        limits = habits(link)[1:] + doubts(link, case.ground, distance_km, fields)
        loss_db = basic_loss_db(link.frequency_khz, fields)
        prediction = Prediction(
            distance_km, fields, loss_db, no_phase, no_phase, 0 * fields, limits
        )
        tables.append(DeckTable(number, case, link, prediction))
    return DeckResults(tables, listing, notes)
