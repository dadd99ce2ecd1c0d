"""How outputs look when QGIS loads them."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from html import escape
from itertools import cycle
from typing import Any, ClassVar

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ....core.arrays import FloatArray
from ....language import tr
from ..run import Run
from .colours import COLOURS, ramp

# Marks a style that a later run may replace.
OUR_STYLE = "<!-- Written by Ground Wave -->"

# The first of these fields that a layer has gives its colours; with each, its unit.
STYLED_COLUMNS = {
    "resid_db": "dB",
    "mean_dbuvm": "dB(µV/m)",
    "e_dbuvm": "dB(µV/m)",
    "clear_m": "m",
    "sigma": "S/m",
    "freq_khz": "kHz",
}

_CONDUCTIVITY_BREAKS = (0.0002, 0.0006, 0.002, 0.006, 0.02, 0.1)
_OPACITY = 0.8
_MOST_CLASSES = 10


def round_breaks(values: FloatArray, floor: float = -math.inf) -> list[float]:
    """Round class limits over the bulk of some values, and not below `floor` if that leaves any."""
    sample = values.ravel()[:: max(values.size // 50_000, 1) | 1]
    sample = sample[~np.isnan(sample)]
    if not sample.size:
        return [0.0]
    low, high = map(float, np.percentile(sample, [0.5, 99.8]))
    low = max(low, floor) if high > floor else low
    least = (high - low) / _MOST_CLASSES if high - low > 1e-3 else 1.0
    decade = 10 ** math.floor(math.log10(least))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least)
    first = math.floor(low / step) + 1
    return [
        round(step * index, 9) for index in range(first, max(math.floor(high / step), first) + 1)
    ]


def _classes(breaks: Sequence[float], unit: str) -> list[tuple[float, float, str, str]]:
    """Each class's lower and upper limit, colour and label."""
    labels = [
        tr("under {limit:g}", limit=breaks[0]),
        *(tr("{low:g} to {high:g}", low=low, high=high) for low, high in zip(breaks, breaks[1:])),
        tr("over {limit:g}", limit=breaks[-1]),
    ]
    limits = [-math.inf, *breaks, math.inf]
    return list(zip(limits, limits[1:], ramp(len(labels)), (f"{label} {unit}" for label in labels)))


def _qml(renderer: str, attributes: str, body: str) -> str:
    return (
        f"<!DOCTYPE qgis>\n{OUR_STYLE}\n"
        '<qgis version="3.22" styleCategories="AllStyleCategories"><pipe>\n'
        f'<rasterrenderer type="{renderer}" band="1" opacity="{_OPACITY}" alphaBand="-1" {attributes}>\n'
        f"{body}\n</rasterrenderer></pipe></qgis>\n"
    )


def classed_raster(breaks: Sequence[float], unit: str) -> str:
    items = "\n".join(
        f'<item value="{high}" color="{colour}" alpha="255" label="{label}"/>'
        for _, high, colour, label in _classes(breaks, unit)
    )
    shader = f'<colorrampshader colorRampType="DISCRETE" classificationMode="1">\n{items}\n</colorrampshader>'
    limits = f'classificationMin="{breaks[0]}" classificationMax="{breaks[-1]}"'
    return _qml("singlebandpseudocolor", limits, f"<rastershader>{shader}</rastershader>")


def labelled_raster(labels: Mapping[int, str]) -> str:
    entries = "\n".join(
        f'<paletteEntry value="{value}" color="{colour}" alpha="255" label="{escape(label)}"/>'
        for (value, label), colour in zip(labels.items(), cycle((*COLOURS[:-1], *ramp(7))))
    )
    return _qml("paletted", "", f"<colorPalette>\n{entries}\n</colorPalette>")


def level_renderer(levels_dbuvm: Sequence[float]) -> Any:
    """Translucent areas, with the higher levels drawn on top."""
    categories = []
    for level, colour in zip(sorted(levels_dbuvm), ramp(len(levels_dbuvm))):
        fill = {"color": f"#55{colour[1:]}", "outline_color": colour, "outline_width": "0.5"}
        categories.append(
            QgsRendererCategory(level, QgsFillSymbol.createSimple(fill), f"{level:g} dB(µV/m)")
        )
    renderer = QgsCategorizedSymbolRenderer("level_db", categories[::-1])
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("level_db")]))
    renderer.setOrderByEnabled(True)
    return renderer


def graduated_renderer(layer: Any, column: str, values: FloatArray) -> Any:
    """A layer's features in classes of one field."""
    breaks = _CONDUCTIVITY_BREAKS if column == "sigma" else round_breaks(values)
    ranges = []
    for low, high, colour, label in _classes(breaks, STYLED_COLUMNS[column]):
        symbol = QgsSymbol.defaultSymbol(layer.geometryType())
        symbol.setColor(QColor(colour))
        if isinstance(symbol, QgsLineSymbol):
            symbol.setWidth(0.8)
        elif isinstance(symbol, QgsFillSymbol):
            symbol.setOpacity(_OPACITY)
        else:
            symbol.symbolLayer(0).setStrokeColor(QColor(colour))
        ranges.append(QgsRendererRange(max(low, -1e30), min(high, 1e30), symbol, label))
    # Features with no value are drawn in the lowest class, and not hidden.
    return QgsGraduatedSymbolRenderer(f'coalesce("{column}", -1e29)', ranges)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS takes a post-processor over, but it runs only while Python also holds it.
    waiting: ClassVar[deque[_Styler]] = deque(maxlen=2000)

    def __init__(self, apply: Callable[[Any], object]) -> None:
        super().__init__()
        self._apply = apply
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._apply(layer)
        layer.triggerRepaint()


def style_on_loading(run: Run, destination: str, apply: Callable[[Any], object]) -> None:
    """Style an output's layer, on the main thread, if QGIS is going to load it."""
    if run.context.willLoadLayerOnCompletion(destination):
        run.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Styler(apply))
