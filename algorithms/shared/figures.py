"""Makes and renders matplotlib figures, without pyplot, which is unsafe off the main thread."""

from __future__ import annotations

import io
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import InputError
from .outputs import file_path
from .parameters import Parameter, file_output
from .run import Run

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PLOT = "PLOT"
FIELD_LABEL = "Field strength, dB(µV/m)"
# Okabe and Ito's colours, which readers with colour blindness can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")

_FORMATS = ("png", "jpg", "jpeg", "svg", "pdf")


def plot_parameter() -> Parameter:
    filters = "PNG files (*.png);;JPEG files (*.jpg);;SVG files (*.svg);;PDF files (*.pdf)"
    return file_output(PLOT, "Plot", filters)


def plot_path(run: Run) -> Path | None:
    """Where the plot goes, if it is wanted; an unknown format is refused before the work."""
    path = file_path(run, PLOT)
    if path and path.suffix[1:].lower() not in _FORMATS:
        raise InputError(f"{PLOT} '{path.name}' must end in .png, .jpg, .svg or .pdf.")
    return path


def new_figure(width_inches: float, height_inches: float) -> Figure:
    try:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure
    except ImportError:
        raise InputError(
            "Plots and reports need matplotlib. Install it (on Debian or Ubuntu, 'sudo apt "
            "install python3-matplotlib'), or leave that output out."
        ) from None
    figure = Figure(figsize=(width_inches, height_inches), dpi=130)
    FigureCanvasAgg(figure)
    return figure


def rendered(figure: Figure, suffix: str = ".png") -> bytes:
    content = io.BytesIO()
    figure.savefig(content, format=suffix[1:].lower(), dpi=figure.dpi, facecolor="white")
    return content.getvalue()


def literal(text: str) -> str:
    """Users' text, safe from being typeset as mathematics."""
    return text.replace("$", r"\$")


def frequency_label(frequency_khz: float) -> str:
    return f"{frequency_khz:g} kHz" if frequency_khz < 2000 else f"{frequency_khz / 1000:g} MHz"
