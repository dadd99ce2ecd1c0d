"""A station's range by azimuth."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import FloatArray
from ....core.language import tr
from ....core.planning.areas.contours import Contour
from ....core.planning.areas.reach import Reach
from ....core.planning.areas.requirement import CAUSE_NAMES, Cause
from ..colours import COLOURS
from .figures import new_figure
from .map_plot import BAND_STYLES, DAY_STYLE

if TYPE_CHECKING:
    from matplotlib.figure import Figure


_CAUSE_COLOURS = {Cause.NOISE: "0.5", Cause.INTERFERENCE: "#cc0000", Cause.FADING: COLOURS[5]}


def level_name(contour: Contour, is_widest: bool) -> str:
    return tr("Service") if contour.varies and is_widest else f"{contour.level_dbuvm:.1f} dB(µV/m)"


def draw_ranges(reach: Reach, by_day: Contour | None) -> Figure:
    figure = new_figure(7.2, 4.4)
    axes = figure.add_axes((0.03, 0.02, 0.6, 0.96), aspect="equal")

    def places(contour: Contour) -> FloatArray:
        angle = np.radians(contour.azimuth)
        return contour.range_km * np.array([np.sin(angle), np.cos(angle)])

    def draw(contour: Contour, label: str, **style: Any) -> None:
        axes.plot(*np.pad(places(contour), ((0, 0), (0, 1)), "wrap"), label=label, **style)

    for contour, colour in zip(reach.contours, (COLOURS[-1], *COLOURS[:-1])):
        draw(contour, level_name(contour, contour is reach.widest), color=colour, linewidth=1.6)
    if by_day:
        draw(by_day, tr("By day"), **DAY_STYLE)
    for cause in reach.cause_shares if reach.causes is not None else ():
        label = tr("Ended by: {cause}", cause=CAUSE_NAMES[cause].lower())
        marks = places(reach.widest)[:, reach.causes == cause.value]
        axes.plot(*marks, ".", ms=5, color=_CAUSE_COLOURS[cause], label=label, zorder=4)
    for contour, name, style in zip(reach.band, reach.band_names, BAND_STYLES):
        draw(contour, name, **style)
    shown = [reach.widest, *reach.band, *([by_day] if by_day else [])]
    _draw_compass(axes, 1.05 * max(float(contour.range_km.max()) for contour in shown) or 1)
    figure.legend(loc="center right", title=tr("Range, km"), fontsize=9, frameon=False)
    return figure


def _draw_compass(axes: Any, radius_km: float) -> None:
    """Draw rings and spokes on plain axes, which take a third of the time of polar ones."""
    from matplotlib.ticker import MaxNLocator

    def at(azimuth: Any, km: Any) -> FloatArray:
        return np.array([km * np.sin(np.radians(azimuth)), km * np.cos(np.radians(azimuth))])

    rings_km = [km for km in MaxNLocator(5).tick_values(0, radius_km) if 0 < km < radius_km]
    circle, spokes, gap = np.arange(0, 361, 3), range(0, 360, 30), np.full((2, 1), np.nan)
    lines = [at(circle, km) for km in rings_km] + [at(a, np.array([0, radius_km])) for a in spokes]
    axes.plot(
        *np.hstack([part for line in lines for part in (line, gap)]), c="0.85", lw=0.8, zorder=1
    )
    axes.plot(*at(circle, radius_km), c="black", lw=0.8)
    for azimuth in spokes:
        axes.text(*at(azimuth, 1.08 * radius_km), f"{azimuth}°", ha="center", va="center", size=8)
    for km in rings_km:
        axes.text(*at(15, km), f"{km:g}", size=8)
    limits = -1.14 * radius_km, 1.14 * radius_km
    axes.set(xlim=limits, ylim=limits)
    axes.set_axis_off()
