"""Renders the results of `make demo` with QGIS, for the README."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

ROOT = Path(__file__).resolve().parents[1]


def render() -> None:
    sys.path.insert(0, str(ROOT.parent))
    styles = importlib.import_module(f"{ROOT.name}.algorithms.shared.writing.styles")
    world = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
    coast = QgsVectorLayer(world, "Coast")
    coast.renderer().setSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_width": "0.2"}))
    field = QgsRasterLayer(str(ROOT / "build/demo/droitwich.tif"), "Droitwich, 693 kHz, 150 kW")
    areas = QgsVectorLayer(str(ROOT / "build/demo/droitwich_contours.gpkg"), "Service contours")
    areas.setRenderer(
        styles.level_renderer(sorted({area["level_db"] for area in areas.getFeatures()}))
    )
    project = QgsProject.instance()
    project.addMapLayers([field, areas])

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(318, 120))
    for left, shown, margin in ((0, field, 1.02), (120, areas, 1.3)):
        view = QgsLayoutItemMap(layout)
        view.attemptSetSceneRect(QRectF(left, 0, 119, 120))
        view.setCrs(field.crs())
        view.setLayers([coast, shown])
        view.setExtent(field.extent().scaled(margin))
        layout.addLayoutItem(view)
    legend = QgsLayoutItemLegend(layout)
    legend.attemptMove(QgsLayoutPoint(240, 0))
    layout.addLayoutItem(legend)
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 100
    QgsLayoutExporter(layout).exportToImage(str(ROOT / "docs/images/droitwich.png"), settings)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    render()
    application.exitQgis()
