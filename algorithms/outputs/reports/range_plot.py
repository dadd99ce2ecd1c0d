"""A station's range by azimuth."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.language import tr
from ....core.planning.areas.contours import Contour
from ....core.planning.areas.reach import Reach
from ....core.planning.areas.requirement import CAUSE_NAMES, Cause
from ..colours import COLOURS
from .figures import compass, new_figure
from .map_plot import BAND_STYLES, DAY_STYLE

if TYPE_CHECKING:
    from matplotlib.figure import Figure


_CAUSE_COLOURS = {Cause.NOISE: "0.5", Cause.INTERFERENCE: "#cc0000", Cause.FADING: COLOURS[5]}


def level_name(contour: Contour, is_widest: bool) -> str:
    return tr("Service") if contour.varies and is_widest else f"{contour.level_dbuvm:.1f} dB(µV/m)"


def draw_ranges(reach: Reach, by_day: Contour | None) -> Figure:
    figure = new_figure(7.2, 4.4)
    axes: Any = figure.add_axes((0.03, 0.07, 0.6, 0.86), projection="polar")

    def draw(contour: Contour, label: str, **style: Any) -> None:
        angle = np.radians(np.append(contour.azimuth, 360))
        axes.plot(angle, np.append(contour.range_km, contour.range_km[0]), label=label, **style)

    for contour, colour in zip(reach.contours, (COLOURS[-1], *COLOURS[:-1])):
        draw(contour, level_name(contour, contour is reach.widest), color=colour, linewidth=1.6)
    if by_day:
        draw(by_day, tr("By day"), **DAY_STYLE)
    for cause in Cause if reach.causes is not None else ():
        if np.any(own := reach.causes == cause):
            label, widest = tr("Ended by: {cause}", cause=CAUSE_NAMES[cause].lower()), reach.widest
            marks = (np.radians(widest.azimuth[own]), widest.range_km[own])
            axes.plot(*marks, ".", ms=5, color=_CAUSE_COLOURS[cause], label=label, zorder=4)
    for contour, name, style in zip(reach.band, reach.band_names, BAND_STYLES):
        draw(contour, name, **style)
    compass(axes)
    figure.legend(loc="center right", title=tr("Range, km"), fontsize=9, frameon=False)
    return figure
