"""The report of a fit: measurements on the family of curves, with their residuals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import FloatArray, IntArray
from ....core.errors import Progress
from ....core.ground import SEA, natural_ground
from ....core.measurements.fit import Fit, RadialFit
from ....core.prediction import Job, predict
from ....core.transmitter import Transmitter
from ..writing.colours import COLOURS
from .curve_plot import label_curves
from .figures import FIELD_LABEL, new_figure
from .report import Report, fixed

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MAX_PLOTTED_RADIALS = 12
_MAX_PLOTTED_POINTS = 2000
_FAMILY_MS_M = (0.1, 0.3, 1, 3, 10, 30)


@dataclass(frozen=True)
class Survey:
    """The measurements that a fit used."""

    ids: IntArray
    points: FloatArray
    distance_km: FloatArray
    azimuth: FloatArray
    field_dbuvm: FloatArray


def fit_summary(fit: Fit) -> str:
    land = fit.overall
    return (
        f"{fit.is_outlier.size} measurements on {len(fit.radials)} radial(s). The RMS residual is "
        f"{fixed(fit.rms_db, 1)} dB, leaving out {fit.is_outlier.sum()} outlier(s). Taken as one ground, "
        f"the land has {1000 * land.ground.conductivity:.3g} mS/m "
        f"({1000 * land.low:.3g} to {1000 * land.high:.3g}, at 95% confidence)."
    )


def fit_report(
    fit: Fit, survey: Survey, transmitter: Transmitter, warnings: Sequence[str], progress: Progress
) -> bytes:
    """`transmitter` has the fitted power."""
    report = Report(f"Conductivity fitted around {transmitter.label}", transmitter.radio)
    report.paragraph(fit_summary(fit))
    if fit.power_margin_db:
        report.paragraph(
            f"The power is fitted, to ±{fit.power_margin_db:.1f} dB at 95% confidence."
        )
    report.warnings(warnings)

    span_km = np.geomspace(
        survey.distance_km.min() / 1.3, survey.distance_km.max() * 1.3, 200
    ).clip(1e-3, 1e4)
    grounds = {f"{ms:g} mS/m": natural_ground(ms / 1000) for ms in _FAMILY_MS_M} | {"sea": SEA}
    curves = predict(
        [
            Job.uniform(transmitter.radio, ground, span_km, exact=False)
            for ground in grounds.values()
        ]
    )
    for number, one in enumerate(fit.radials, 1):
        progress(number / len(fit.radials))
        report.heading(
            f"Radial {number}: azimuth {one.radial.azimuth:.0f}°, {one.radial.points.size} points"
        )
        report.warnings(dict.fromkeys(estimate.warning for estimate in one.sections))
        report.table(
            ["Section", "From, km", "To, km", "σ, mS/m", "95% interval, mS/m", "ε"],
            [
                [
                    section,
                    fixed(near, 1),
                    fixed(min(far, survey.distance_km[one.radial.points].max()), 1),
                    f"{1000 * estimate.ground.conductivity:.3g}",
                    f"{1000 * estimate.low:.3g} to {1000 * estimate.high:.3g}",
                    f"{estimate.ground.permittivity:g}",
                ]
                for section, (estimate, near, far) in enumerate(
                    zip(one.sections, one.edges_km, one.edges_km[1:]), 1
                )
            ],
        )
        if number <= MAX_PLOTTED_RADIALS:
            pattern_db = transmitter.pattern.reduction_db(one.radial.azimuth)
            family = [
                (name, curve.field_dbuvm - pattern_db, "0.45")
                for name, curve in zip(grounds, curves)
            ]
            report.figure(
                _draw(one, fit, survey, span_km, family), "Measurements on the family of curves"
            )
    if len(fit.radials) > MAX_PLOTTED_RADIALS:
        report.paragraph(f"Only the first {MAX_PLOTTED_RADIALS} radials are plotted.")
    return report.content()


def _draw(
    one: RadialFit,
    fit: Fit,
    survey: Survey,
    span_km: FloatArray,
    family: Sequence[tuple[str, FloatArray, str]],
) -> Figure:
    points = one.radial.points[np.argsort(survey.distance_km[one.radial.points])]
    points = points[:: 1 + points.size // _MAX_PLOTTED_POINTS]
    km, measured, fitted = (
        survey.distance_km[points],
        survey.field_dbuvm[points],
        fit.predicted_dbuvm[points],
    )
    figure = new_figure(9, 6.5)
    top, bottom = figure.subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": (3, 1)})
    figure.subplots_adjust(0.08, 0.08, 0.98, 0.98, hspace=0.06)
    for _, field, colour in family:
        top.plot(span_km, field, color=colour, linewidth=0.7)
    top.plot(km, fitted, color="black", linewidth=1.8, label="Fitted", zorder=3)
    for axes, values in ((top, measured), (bottom, measured - fitted)):
        wild = fit.is_outlier[points]
        axes.plot(km[~wild], values[~wild], "o", color=COLOURS[0], markersize=3.5, label="Measured")
        axes.plot(km[wild], values[wild], "x", color=COLOURS[1], label="Outliers")
        for edge_km in one.edges_km[1:-1]:
            axes.axvline(edge_km, color=COLOURS[2], linestyle="--", label="Boundary")
        axes.grid(color="0.9", which="both")
    top.set(
        xscale="log",
        xlim=span_km[[0, -1]],
        ylim=(measured.min() - 10, measured.max() + 8),
        ylabel=FIELD_LABEL,
    )
    handles, labels = top.get_legend_handles_labels()
    top.legend(handles[:4], labels[:4], loc="upper right")
    label_curves(top, span_km, family)
    bottom.axhline(0, color="black", linewidth=0.8)
    bottom.set(xlabel="Distance, km", ylabel="Residual, dB")
    bottom.xaxis.set_major_formatter("{x:g}")
    return figure
