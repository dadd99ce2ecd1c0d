"""The reports of the two sky-wave methods."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core import columns as c
from ....core.language import tr
from ....core.skywave.guide import study as guide
from ....core.skywave.hops import study as hop
from ....core.skywave.path_points import GND_DBUVM
from ....core.table import Column, Table
from ...inputs.radio import describe
from .report import Report, fixed
from .sky_plots import draw_field_and_phase

_MAX_PLOTTED_PATHS = 10
# H′ from which a segment is shaded as night.
_NIGHT_KM = 80.0


def hop_report(study: hop.HopStudy, subject: str, skipped: Sequence[str]) -> Report:
    report = Report(f"{subject}: " + tr("Ground wave and sky wave by ITU-R P.684"))
    report.paragraph(
        tr(
            "{time:%Y-%m-%d %H:%M} UTC, sunspot number {sunspots:g}. Phase is against the ground wave.",
            time=study.settings.time,
            sunspots=study.settings.sunspots,
        )
    )
    for number, (row, path) in enumerate(zip(study.receivers.rows(), study.details)):
        report.path(row, path.route, describe(path.radio))
        cells = {
            tr("Total, dB(µV/m)"): fixed(row["e_dbuvm"], 1),
            tr("Ground wave"): fixed(row["gnd_dbuvm"], 1),
            tr("Sky wave"): fixed(row["sky_dbuvm"], 1),
            tr("Strongest sky wave: hops"): row["hops"],
            tr("Its delay, µs"): fixed(row["sky_us"], 1),
        }
        report.figures(cells)
        if number < _MAX_PLOTTED_PATHS:
            _plot_hops(report, tr("Along the path"), path.profile, c.DIST_KM)
            _plot_hops(report, tr("Over 24 hours"), path.diurnal, hop.HOUR_UTC)
    report.warnings(skipped)
    return report


def _plot_hops(report: Report, title: str, table: Table, axis: Column) -> None:
    fields = {
        tr("Total"): table[c.E_DBUVM],
        tr("Ground wave"): table[GND_DBUVM],
        tr("Sky wave"): table[hop.SKY_DBUVM],
    }
    figure = draw_field_and_phase(title, (axis.alias, table[axis]), fields, table[hop.PHASE_DEG])
    report.figure(figure, tr("Field and phase"))


def waveguide_report(
    paths: Sequence[guide.GuidedPath], subject: str, skipped: Sequence[str]
) -> Report:
    name = tr("Waveguide modes by ITU-R P.684")
    report = Report(f"{subject}: {name}" if subject else name)
    for number, path in enumerate(paths):
        (end,) = path.end.rows()
        title = f"{path.radio.frequency_khz:g} kHz, {path.title}"
        report.heading(title)
        if path.route:
            report.ends(path.route)
        report.paragraph(
            tr(
                "{e_dbuvm} dB(µV/m) at {dist_km:.0f} km, for {power_kw:g} kW.",
                e_dbuvm=fixed(end["e_dbuvm"], 1),
                dist_km=end["dist_km"],
                power_kw=path.radio.power_kw,
            )
        )
        report.warnings([end["warning"]])
        if number < _MAX_PLOTTED_PATHS:
            _plot_guide(report, title, path)
        if path.diurnal is not None and number < _MAX_PLOTTED_PATHS:
            axis = (hop.HOUR_UTC.alias, path.diurnal[hop.HOUR_UTC])
            fields, phase_deg = (
                {tr("Total"): path.diurnal[c.E_DBUVM]},
                path.diurnal[guide.PHASE_DEG],
            )
            figure = draw_field_and_phase(tr("Over 24 hours"), axis, fields, phase_deg)
            report.figure(figure, tr("Field and phase"))
        least = path.modes[guide.ATTEN_DBMM][path.modes[guide.MODE] == 1]
        rows = [
            {
                tr("From, km"): fixed(start_km, 0),
                tr("Ground"): medium.ground.name,
                "β, /km": fixed(medium.beta_per_km),
                "H′, km": fixed(medium.hprime_km, 1),
                tr("Dip"): fixed(medium.dip_deg, 1),
                tr("Magnetic azimuth"): fixed(medium.mag_azimuth_deg, 1),
                tr("Least attenuation, dB/Mm"): fixed(least[index]),
            }
            for index, (start_km, medium) in enumerate(path.segments)
        ]
        report.table(list(rows[0]), [list(row.values()) for row in rows])
    report.warnings(skipped)
    return report


def _plot_guide(report: Report, title: str, path: guide.GuidedPath) -> None:
    profile = path.profile.take(np.argsort(path.profile[c.DIST_KM]))
    ends_km = [*(segment.start_km for segment in path.segments[1:]), profile[c.DIST_KM][-1]]
    night = [
        (start_km, end_km)
        for (start_km, medium), end_km in zip(path.segments, ends_km)
        if medium.hprime_km > _NIGHT_KM
    ]
    axis, fields = (c.DIST_KM.alias, profile[c.DIST_KM]), {tr("Total"): profile[c.E_DBUVM]}
    figure = draw_field_and_phase(title, axis, fields, profile[guide.PHASE_DEG], night)
    report.figure(figure, tr("Field and phase"))
