"""Makes and renders matplotlib figures, without pyplot, which is unsafe off the main thread."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING, Any

from ....core.errors import InputError
from ....core.language import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FIELD_LABEL = tr("Field strength, dB(µV/m)")


def new_figure(width_inches: float, height_inches: float) -> Figure:
    try:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure
    except ImportError:
        raise InputError(
            tr(
                "Plots and reports need matplotlib. Install it (on Debian or Ubuntu, 'sudo "
                "apt install python3-matplotlib'), or leave that output out."
            )
        ) from None
    figure = Figure(figsize=(width_inches, height_inches), dpi=130)
    FigureCanvasAgg(figure)
    return figure


def compass(axes: Any) -> None:
    """Make polar axes read as azimuths, once their curves are drawn."""
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    axes.set_thetagrids(range(0, 360, 30))
    axes.set_rmin(0)
    axes.set_rlabel_position(15)
    axes.set_rticks(axes.get_yticks()[1:-1][:: 1 + (len(axes.get_yticks()) > 7)])
    axes.tick_params(labelsize=8)
    axes.grid(color="0.85")


def rendered(figure: Figure, suffix: str = ".png") -> bytes:
    content = io.BytesIO()
    kind = suffix[1:].lower()
    quickly: dict[str, Any] = {"pil_kwargs": {"compress_level": 3}} if kind == "png" else {}
    figure.savefig(content, format=kind, dpi=figure.dpi, facecolor="white", **quickly)
    return content.getvalue()


def literal(text: str) -> str:
    """Users' text, safe from being typeset as mathematics."""
    return text.replace("$", r"\$")


def frequency_label(frequency_khz: float) -> str:
    return f"{frequency_khz:g} kHz" if frequency_khz < 2000 else f"{frequency_khz / 1000:g} MHz"
