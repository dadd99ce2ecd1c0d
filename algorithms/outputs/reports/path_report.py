"""The report of a study along paths."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable

import numpy as np

from ....core.language import tr
from ....core.log import Log
from ....core.paths.ground_paths import MAX_PLOTTED_PATHS, PathField, PathStudy
from .report import Report, fixed

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def path_report(
    title: str, study: PathStudy, draw: Callable[[PathField], Figure], log: Log
) -> Report:
    report, progress = Report(title, study.fields[0].job.radio), log.step(0.8)
    for done, (one, end) in enumerate(zip(study.fields, study.lines.rows())):
        progress(done / len(study.fields))
        _add_path(report, one, end, draw(one) if done < MAX_PLOTTED_PATHS else None)
    if len(study.fields) > MAX_PLOTTED_PATHS:
        note = tr(
            "Only the first {max_plotted_paths} paths are plotted.",
            max_plotted_paths=MAX_PLOTTED_PATHS,
        )
        report.paragraph(note)
    report.warnings(log.skipped)
    return report


def _add_path(report: Report, one: PathField, end: dict[str, Any], figure: Figure | None) -> None:
    path, km = one.path, one.job.distance_km
    report.heading(f"{path.label}: {fixed(end['e_dbuvm'])} dB(µV/m)")
    report.ends(path.route)
    report.warnings([end["warning"]])
    report.table(
        [
            tr("Distance, km"),
            tr("Field, mV/m"),
            tr("Basic transmission loss, dB"),
            tr("Delay, µs"),
            tr("ASF, µs"),
        ],
        [
            [
                fixed(end["dist_km"]),
                f"{end['e_mvm']:.4g}".replace("nan", "–"),
                fixed(end["loss_db"]),
                fixed(end["delay_us"], 3),
                fixed(end["asf_us"], 3),
            ]
        ],
    )
    if figure:
        report.figure(figure, tr("Field strength along the path"))
    at_ends = np.searchsorted(km, path.ends_km * (1 - 1e-12))
    report.table(
        [
            tr("Section"),
            tr("Ground"),
            "σ, S/m",
            "ε",
            tr("Length, km"),
            tr("Ends at, km"),
            tr("Field there, dB(µV/m)"),
        ],
        [
            [
                number,
                ground.name,
                f"{ground.conductivity:g}" if ground.has_constants else "–",
                f"{ground.permittivity:g}" if ground.has_constants else "–",
                fixed(length_km),
                fixed(km[index]),
                fixed(one.prediction.field_dbuvm[index]),
            ]
            for number, ((length_km, ground), index) in enumerate(zip(path.sections, at_ends), 1)
        ],
    )
