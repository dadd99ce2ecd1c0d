"""The report of nightwave: each path's two waves, and its fading zone."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....core.language import tr
from ....core.planning.points.night import NightStudy
from ....core.skywave.night.sky import FADING_DB, NEAREST_KM
from ....core.station.station import subject_of
from ....core.table import Table
from ...framework.run import Run
from ...inputs.radio import describe
from ..colours import COLOURS
from .figures import FIELD_LABEL, new_figure
from .report import Report, fixed

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MAX_PLOTTED_PATHS = 10


def night_report(run: Run, study: NightStudy) -> Report:
    report = Report(tr("By night: {subject}", subject=subject_of(study.transmitters)))
    report.paragraph(study.sky.description)
    report.paragraph(
        tr(
            "In the fading zone, the ground wave and the median sky wave are within {db:g} dB of "
            "each other.",
            db=FADING_DB,
        )
    )
    for number, (row, path) in enumerate(zip(study.receivers.rows(), study.paths)):
        run.check_cancelled()
        report.path(row, path.route, describe(path.radio))
        report.figures(
            {
                tr("Ground wave, dB(µV/m)"): fixed(row["gnd_dbuvm"], 1),
                tr("Sky wave, median"): fixed(row["sky_dbuvm"], 1),
                tr("Sky wave, 10%"): fixed(row["sky10_db"], 1),
                tr("Departure angle, degrees"): fixed(row["elev_deg"], 1),
                tr("Fading zone, km"): _zones(path.profile) or tr("none on this path"),
            }
        )
        if number < _MAX_PLOTTED_PATHS:
            report.figure(_draw(path.profile), tr("Along the path"))
    report.warnings(run.skipped)
    return report


def _stretches(profile: Table) -> list[tuple[float, float]]:
    edges = np.flatnonzero(np.diff(profile["fading"], prepend=0, append=0))
    return list(zip(profile["dist_km"][edges[::2]], profile["dist_km"][edges[1::2] - 1]))


def _zones(profile: Table) -> str:
    return "; ".join(tr("{low:.0f} to {high:.0f}", low=a, high=b) for a, b in _stretches(profile))


def _draw(profile: Table) -> Figure:
    figure = new_figure(9, 4.8)
    axes, km = figure.add_axes((0.08, 0.11, 0.89, 0.85)), profile["dist_km"]
    axes.plot(km, profile["gnd_dbuvm"], color="black", lw=1.8, label=tr("Ground wave"))
    axes.plot(km, profile["sky_dbuvm"], color=COLOURS[0], lw=1.8, label=tr("Sky wave, median"))
    axes.plot(km, profile["sky10_db"], "--", color=COLOURS[0], lw=1, label=tr("Sky wave, 10%"))
    for number, (start, end) in enumerate(_stretches(profile)):
        label = None if number else tr("Fading zone")
        axes.axvspan(start, end, color=COLOURS[4], alpha=0.3, lw=0, label=label)

    total = profile["e_dbuvm"]
    if np.isfinite(total).any():
        far = profile["sky_dbuvm"][km >= min(NEAREST_KM, km[-1])]
        top = np.nanmax([*total[km >= km[-1] / 100], *profile["sky10_db"]])
        axes.set_ylim(min(np.nanmin(total), far.min()) - 15, top + 5)
    axes.set(xlim=(0, km[-1]), xlabel=tr("Distance from the transmitter, km"), ylabel=FIELD_LABEL)
    axes.grid(color="0.85")
    axes.legend(loc="upper right")
    return figure
