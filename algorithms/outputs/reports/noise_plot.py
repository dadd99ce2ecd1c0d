"""The noise through the day, with a curve for each season."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....core.formats.coordinates import position_text
from ....core.language import tr
from ....core.planning.noise.p372 import SEASON_NAMES, Level, Noise
from ....core.planning.noise.study import HOURS, Listening, NoiseStudy
from ....core.table import POINT
from ..colours import COLOURS
from .figures import new_figure

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_WIDTH_INCHES, _ROW_INCHES, _TITLE_INCHES, _LEGEND_INCHES = 10.5, 3.6, 0.4, 0.7


def draw_noise(study: NoiseStudy) -> Figure:
    """A row for each place: the total's field on the left, and each source's factor on the right."""
    day, listening = np.array(study.day), study.listening
    count = day.shape[-2]
    height = _ROW_INCHES * count + _TITLE_INCHES + _LEGEND_INCHES
    figure = new_figure(_WIDTH_INCHES, height)
    figure.suptitle(listening.describe(), y=1 - 0.15 / height, va="top")

    rows = figure.subplots(count, 2, squeeze=False)
    for index, ((left, right), point) in enumerate(zip(rows, study.table[POINT])):
        own = Noise(*(Level(*source) for source in day[..., index, :]))
        _draw_total(left, own.total, listening, study.table["en_dbuvm"][index])
        _draw_sources(right, own)
        left.set_title(tr("Total at {place}", place=position_text(point)), fontsize=10)
        right.set_title(tr("Its sources: atmospheric noise in colour"), fontsize=10)
        for axes in (left, right):
            axes.set(xlim=(0, 24), xticks=range(0, 25, 4), xlabel=tr("Local hour"))
            axes.grid(color="0.88")

    lines = [line for axes in rows[0] for line in axes.get_legend_handles_labels()[0]]
    figure.legend(handles=lines, loc="lower center", ncol=4, fontsize=9, frameon=False)
    figure.tight_layout(rect=(0, _LEGEND_INCHES / height, 1, 1))
    return figure


def _draw_total(axes: Axes, total: Level, listening: Listening, chosen_dbuvm: float) -> None:
    for name, colour, median_db in zip(SEASON_NAMES, COLOURS, total.median_db):
        axes.plot(HOURS, listening.field_dbuvm(median_db), color=colour, label=name)

    season = listening.season
    low, high = (listening.field_dbuvm(total.not_exceeded_db(share)[season]) for share in (10, 90))
    label = tr("10% to 90% of the time, {season}", season=SEASON_NAMES[season])
    axes.fill_between(HOURS, low, high, color=COLOURS[season], alpha=0.15, lw=0, label=label)
    label = tr("The chosen month and hour")
    axes.plot(listening.local_hour, chosen_dbuvm, "ko", label=label, clip_on=False, zorder=5)
    axes.set_ylabel(tr("Median noise field, dB(µV/m)"))


def _draw_sources(axes: Axes, noise: Noise) -> None:
    for colour, median_db in zip(COLOURS, noise.atmospheric.median_db):
        axes.plot(HOURS, median_db, color=colour)
    axes.plot(HOURS, noise.man_made.median_db[0], "k--", label=tr("Man-made noise"))
    axes.plot(HOURS, noise.galactic.median_db[0], "k:", label=tr("Galactic noise"))
    axes.set_ylabel(tr("Median noise factor Fa, dB"))
