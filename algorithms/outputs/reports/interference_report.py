"""The report of interference: the usable fields, and each place's interferers in order."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.language import tr
from ....core.planning.interference.study import InterferenceStudy
from ....core.station.radio import millivolts_per_metre
from ....core.station.station import subject_of
from ....core.table import POINT
from ...framework.run import Run
from .area_reports import titled
from .map_plot import draw_interferers
from .report import Report, fixed

_MAX_LISTED, _MAX_DETAILED, _MAX_RANKED, _MAX_MAPPED = 500, 20, 20, 3


def interference_report(run: Run, study: InterferenceStudy) -> Report:
    report = titled(
        run, tr("Interference: {subject}", subject=subject_of(study.wanted)), study.service
    )
    report.paragraph(
        tr("The usable field is what a wanted signal needs to overcome the interference.")
    )

    order = np.argsort(-np.nan_to_num(study.places["usable_db"], nan=-np.inf), kind="stable")
    _summary(report, study, order[:_MAX_LISTED])
    if order.size > _MAX_DETAILED:
        report.paragraph(
            tr(
                "Of the {count} rows, the worst {listed} are listed, and the worst {shown} are "
                "described. The layers have them all.",
                count=order.size,
                listed=min(order.size, _MAX_LISTED),
                shown=_MAX_DETAILED,
            )
        )
    for done, (index, row) in enumerate(
        zip(order, study.places.take(order[:_MAX_DETAILED]).rows())
    ):
        run.check_cancelled()
        own = np.flatnonzero(study.place_of_source == index)[:_MAX_RANKED]
        if own.size:
            _ranking(report, study, row, own, with_map=done < _MAX_MAPPED)
    report.heading(tr("Criterion"))
    report.account(study.account)
    report.run_warnings(run)
    report.sign_off(run, study.wanted)
    return report


def _title(row: dict[str, Any]) -> str:
    station = f"{row['tx_name'] or row['tx_id']}, {row['freq_khz']:g} kHz"
    if row["rx_id"] is None:
        return station
    return tr("{station}, at receiver {rx_id}", station=station, rx_id=row["rx_id"])


def _summary(report: Report, study: InterferenceStudy, order: Any) -> None:
    header = [
        tr("Station"),
        tr("Usable field, dB(µV/m)"),
        "mV/m",
        tr("Interferers counted"),
        tr("Worst interferer"),
        tr("Margin, dB"),
    ]
    rows = [
        [
            _title(row),
            fixed(row["usable_db"], 1),
            fixed(row["usable_mvm"], 3),
            row["n_counted"],
            row["worst"] or "–",
            fixed(row["margin_db"], 1),
        ]
        for row in study.places.take(order).rows()
    ]
    if np.isnan(study.places["margin_db"]).all():  # There are no receivers, and so no margins.
        header, rows = header[:-1], [row[:-1] for row in rows]
    report.table(header, rows, style="compact")


def _ranking(
    report: Report, study: InterferenceStudy, place: dict[str, Any], own: Any, with_map: bool
) -> None:
    report.heading(_title(place))
    report.warnings([place["warning"]])
    sources = study.sources.take(own)
    names = [str(row["from_name"] or row["from_id"]) for row in sources.rows()]
    report.table(
        [
            tr("Interferer"),
            "kHz",
            "kW",
            "km",
            tr("Departure angle, degrees"),
            tr("Field, dB(µV/m)"),
            tr("Nuisance, dB(µV/m)"),
            "mV/m",
            tr("Counted"),
        ],
        [
            [
                f"{row['rank']}. {name}",
                f"{row['from_khz']:g}",
                f"{row['from_kw']:g}",
                fixed(row["dist_km"], 0),
                *(fixed(row[column], 1) for column in ("elev_deg", "field_db", "nuis_db")),
                fixed(float(millivolts_per_metre(row["nuis_db"])), 3),
                tr("yes") if row["counted"] else tr("no"),
            ]
            for name, row in zip(names, sources.rows())
        ],
        style="compact",
    )
    if with_map:
        share = 10 ** ((sources["nuis_db"] - place["usable_db"]) / 20)
        figure = draw_interferers(
            place[POINT.name], study.source_sites[own], names, share, sources["counted"] > 0
        )
        report.figure(figure, tr("Map"))
