"""The reports of servicearea, contours and coverage: one page that says where stations are heard."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ....core.arrays import FloatArray
from ....core.language import tr
from ....core.planning.areas.contours import Contour
from ....core.planning.areas.reach import MAX_DETAILED, Reach
from ....core.planning.areas.study import AreaStudy, usual_contours
from ....core.planning.maps.grid import Grid
from ....core.planning.maps.study import CoverageStudy
from ....core.planning.standards.account import Account
from ....core.planning.standards.service import Service
from ....core.station.period import PERIOD_NAMES
from ....core.station.station import Station, subject_of
from ....core.table import Table
from ...framework.run import Run
from ...inputs.service import LEVEL, SERVICE
from .map_plot import draw_map
from .reach_sections import details, figure_headings, figures_of, summary
from .report import Report, fixed

_MAX_LISTED = 200
_METHOD = tr(
    "A range runs to where the field first "
    "falls below the level; the area also holds any part where it recovers. This is a prediction, and has "
    "not been checked against measurements."
)


def service_report(
    run: Run, study: AreaStudy, reaches: Sequence[Reach], served: Table | None
) -> Report:
    report = titled(
        run, tr("Service area: {subject}", subject=subject_of(study.wanted)), study.service
    )
    contours = [contour for reach in reaches for contour in reach.contours]
    return _filled(
        report,
        run,
        study.wanted,
        study.account,
        reaches,
        contours,
        study.raster,
        served,
        study.by_day,
    )


def contours_report(run: Run, study: AreaStudy) -> Report:
    report = titled(
        run, tr("Service contours: {subject}", subject=subject_of(study.wanted)), study.service
    )
    contours = [contour for reach in study.reaches for contour in reach.contours]
    return _filled(
        report, run, study.wanted, study.account, study.with_bands(MAX_DETAILED), contours
    )


def coverage_report(run: Run, study: CoverageStudy) -> Report:
    report = titled(run, tr("Coverage: {subject}", subject=subject_of(study.wanted)), study.service)
    no_criterion = tr(
        "The map shows the field, and has no criterion. The ranges are to the usual levels of 0.5, 2 and "
        "5 mV/m. Service area gives those of a service."
    )
    account = study.account._replace(methods=[no_criterion, *study.account.methods])
    reaches = usual_contours(study.wanted, study.service, study.scene, study.request.radius_km, run)
    contours = reaches[0].contours if len(study.wanted) == 1 else []
    raster = study.rasters.grid, study.rasters.field_dbuvm
    return _filled(report, run, study.wanted, account, reaches, contours, raster)


def titled(run: Run, title: str, service: Service) -> Report:
    """Start a report, with its service and its period under the title where the run has them."""
    report = Report(title)
    parts = [service.base.name] if run.is_set(SERVICE) or run.has(LEVEL) else []
    parts += [] if service.period is None else [PERIOD_NAMES[service.period]]
    if parts:
        report.paragraph(" ".join(f"{part}." for part in parts), style="subtitle")
    return report


def _filled(
    report: Report,
    run: Run,
    stations: Sequence[Station],
    account: Account,
    reaches: Sequence[Reach],
    contours: Sequence[Contour],
    raster: tuple[Grid, FloatArray] | None = None,
    served: Table | None = None,
    by_day: Mapping[str, Reach] | None = None,
) -> Report:
    detailed = [(one, (by_day or {}).get(one.station.key)) for one in reaches[:MAX_DETAILED]]
    is_alone, (_, first_by_day) = len(stations) == 1, detailed[0]
    if is_alone:
        summary(report, *detailed[0])
    day_contour = first_by_day.widest if is_alone and first_by_day else None
    report.figure(
        draw_map(stations, contours, reaches[:MAX_DETAILED], raster, served, day_contour), tr("Map")
    )

    report.heading(tr("Criterion"))
    report.account(account)
    report.paragraph(_METHOD)
    report.run_warnings(run)
    if served is not None:
        _places(report, served)
    if not is_alone:
        _stations(report, reaches, len(stations))
    for reach, day in detailed:
        run.check_cancelled()
        if not is_alone:
            report.heading(reach.station.title)
            summary(report, reach, day)
        details(report, reach, day, level=2 if is_alone else 3)
    report.sign_off(run, stations)
    return report


def _stations(report: Report, ranges: Sequence[Reach], count: int) -> None:
    report.heading(tr("Stations"))
    rows = [
        [
            one.station.title,
            f"{one.station.radio.power_kw:g}",
            fixed(one.widest.level_dbuvm, 1),
            *figures_of(one.widest),
        ]
        for one in ranges
    ]
    report.table([tr("Station"), "kW", "dB(µV/m)", *figure_headings()], rows, style="compact")
    if count > MAX_DETAILED:
        report.paragraph(
            tr(
                "Of the {count} stations, the first {shown} are described below.",
                count=count,
                shown=MAX_DETAILED,
            )
        )


def _places(report: Report, served: Table) -> None:
    report.heading(tr("Places served"))
    people = served["pop_served"]
    if np.isnan(people).all():
        report.paragraph(tr("Places served: {count}.", count=len(served)))
    else:
        report.paragraph(
            tr(
                "Places served: {count}. Their population: {population:.0f}.",
                count=len(served),
                population=np.nansum(people),
            )
        )
    largest = served.take(np.lexsort((served["dist_km"], -np.nan_to_num(people)))[:_MAX_LISTED])
    report.table(
        [
            tr("Place"),
            tr("Population"),
            tr("Station"),
            tr("Distance, km"),
            tr("Field, dB(µV/m)"),
            tr("Margin, dB"),
        ],
        [
            [
                row["rx_name"] or row["rx_id"],
                fixed(row["pop_served"], 0),
                row["tx_name"] or row["tx_id"],
                *(fixed(row[name], 1) for name in ("dist_km", "e_dbuvm", "margin_db")),
            ]
            for row in largest.rows()
        ],
        style="compact",
    )
    if len(served) > _MAX_LISTED:
        report.paragraph(
            tr(
                "The largest {shown} are listed; the layer of places served has them all.",
                shown=_MAX_LISTED,
            )
        )
