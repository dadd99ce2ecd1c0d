"""Runs inside the QGIS desktop: opens each algorithm's dialog, runs it, and records what a user sees."""

import json
import os
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from processing.core.ProcessingConfig import ProcessingConfig
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit, QToolButton

FOLDER = Path(os.environ["GROUNDWAVE_DESKTOP"])
iface, project, registry = (
    qgis.utils.iface,
    QgsProject.instance(),
    QgsApplication.processingRegistry(),
)


def wait(until=lambda: False, seconds=0.3):
    """Keep the window alive; return the longest time for which it did not respond."""
    start = last = time.monotonic()
    longest = 0
    while not until() and last - start < seconds:
        loop = QEventLoop()
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        longest, last = max(longest, time.monotonic() - last), time.monotonic()
    return longest


def loaded(value):
    """Sample files are put in the project first, as a user would."""
    suffix = Path(str(value)).suffix
    if suffix not in (".geojson", ".tif"):
        return value
    kind = QgsRasterLayer if suffix == ".tif" else QgsVectorLayer
    return project.addMapLayer(kind(value, Path(value).stem)).id()


def show_toolbox():
    """Only the layers and our part of the toolbox are left beside the map."""
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "ProcessingToolbox"))
    toolbox = qgis.utils.plugins["processing"].toolbox
    toolbox.searchBox.setText("groundwave")
    tree = toolbox.algorithmTree
    tree.expandAll()
    tree.collapse(tree.model().index(0, 0))  # Recently used
    iface.layerTreeView().expandAll()
    docks = [toolbox, iface.mainWindow().findChild(QDockWidget, "Layers")]
    iface.mainWindow().resizeDocks(docks, [330, 230], Qt.Orientation.Horizontal)
    wait()


def show_map(layer):
    show_toolbox()
    world = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
    coast = project.addMapLayer(QgsVectorLayer(world, "World"), False)
    project.layerTreeRoot().addLayer(coast).setExpanded(False)
    canvas = iface.mapCanvas()
    canvas.setDestinationCrs(
        layer.crs()
        if isinstance(layer, QgsRasterLayer)
        else QgsCoordinateReferenceSystem("EPSG:3857")
    )
    canvas.setExtent(
        canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()).scaled(1.15)
    )
    canvas.refresh()
    wait()
    wait(lambda: not canvas.isDrawing(), 20)


def try_one(name, parameters):
    project.clear()
    dialog = processing.createAlgorithmDialog(
        f"groundwave:{name}", {k: loaded(v) for k, v in parameters.items()}
    )
    inputs, pages = set(project.mapLayers()), len(resultsList.getResults())
    dialog.resize(900, 720)
    dialog.show()
    wait()
    dialog.grab().save(str(FOLDER / f"{name}_dialog.png"))
    start = time.monotonic()
    dialog.runButton().click()
    stall_s = wait(lambda: dialog.wasExecuted() and dialog.runButton().isEnabled(), 90)
    dialog.saveLogToFile(str(FOLDER / f"{name}.log"))
    outputs = [layer for key, layer in project.mapLayers().items() if key not in inputs]
    seen = {
        "ran": dialog.wasExecuted(),
        "stall_s": stall_s,
        "run_s": time.monotonic() - start,
        "layers": {
            layer.name(): layer.renderer().type() if layer.isSpatial() else "table"
            for layer in outputs
        },
        "pages": [Path(page.filename).stat().st_size for page in resultsList.getResults()[pages:]],
    }
    dialog.close()
    if drawn := [layer for layer in outputs if layer.isSpatial()]:
        show_map(drawn[0])
        iface.messageBar().clearWidgets()
        iface.mainWindow().grab().save(str(FOLDER / f"{name}_map.png"))
    return seen


def try_batch(name, parameters):
    """One row, with only what the dialog was given, and a file for the main output."""
    project.clear()
    algorithm, context = registry.createAlgorithmById(f"groundwave:{name}"), createContext()
    given = {key: loaded(value) for key, value in parameters.items()}
    single = processing.createAlgorithmDialog(algorithm.id(), given).createProcessingParameters()
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    path = FOLDER / f"{name}_batch.{algorithm.parameterDefinition('OUTPUT').defaultFileExtension()}"
    panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"]).setValue(str(path))
    inputs = [one.name() for one in algorithm.parameterDefinitions() if not one.isDestination()]
    cells = {key: panel.wrappers[0][panel.parameter_to_column[key]] for key in inputs}
    for key in cells.keys() & given.keys():
        cells[key].setParameterValue(given[key], context)
    blank = (None, "", [], NULL)
    untouched = {key: (cells[key].parameterValue(), single[key]) for key in cells.keys() - given}
    dialog.runButton().click()
    wait(dialog.runButton().isEnabled, 90)  # Later versions of QGIS run it in the background.
    dialog.saveLogToFile(str(FOLDER / f"{name}_batch.log"))
    dialog.close()
    return {
        "written": path.exists(),
        "unlike_the_dialog": {
            key: repr((ours, theirs))
            for key, (ours, theirs) in untouched.items()
            if ours != theirs and not (ours in blank and theirs in blank)
        },
    }


def try_points():
    """With one point layer loaded: run at once, then click the map and type, then open it again."""
    project.clear()
    project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "masts", "memory"))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    canvas = iface.mapCanvas()
    canvas.setExtent(QgsRectangle(-412_000, 4_924_000, -411_000, 4_925_000))
    dialog = processing.createAlgorithmDialog("groundwave:pointtopoint")
    dialog.show()
    wait()
    seen = {"preselected": bool(dialog.createProcessingParameters()["TRANSMITTERS"])}

    site, receiver = (
        dialog.mainWidget().wrappers[name].wrappedWidget() for name in ("LOCATION", "RX_LOCATION")
    )
    site.findChildren(QToolButton, options=Qt.FindChildOption.FindDirectChildrenOnly)[0].click()
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton)
    receiver.findChild(QLineEdit).setText("39°54'N 4°W")
    wait()
    dialog.grab().save(str(FOLDER / "points_dialog.png"))
    given = dialog.createProcessingParameters()
    dialog.runButton().click()
    wait(lambda: dialog.wasExecuted() and dialog.runButton().isEnabled(), 90)
    dialog.saveLogToFile(str(FOLDER / "points.log"))
    dialog.close()

    again = processing.createAlgorithmDialog("groundwave:pointtopoint", given)
    return {**seen, "again": again.createProcessingParameters()["RX_LOCATION"]}


def try_own_map(path):
    project.clear()
    for name, value in (("GROUNDWAVE_GROUND_MAP", str(path)), ("GROUNDWAVE_GROUND_MAP_MS_M", True)):
        ProcessingConfig.setSettingValue(name, value)
    given = processing.createAlgorithmDialog("groundwave:servicearea").createProcessingParameters()
    ProcessingConfig.setSettingValue("GROUNDWAVE_GROUND_MAP", "")
    return {
        name: given[name] or None
        for name in ("GROUND_RASTER", "GROUND_POLYGONS", "CONDUCTIVITY_UNIT")
    }


def traces():
    provider = registry.providerById("groundwave")
    return {
        "algorithms": len(provider.algorithms()) if provider else 0,
        "settings": len([name for name in ProcessingConfig.settings if "GROUNDWAVE" in name]),
        "translated": QCoreApplication.translate("GroundWave", "Coverage map") != "Coverage map",
    }


def main():
    seen = {}
    try:
        iface.mainWindow().resize(1200, 760)
        for name, parameters in json.loads((FOLDER / "cases.json").read_text()).items():
            seen[name] = {**try_one(name, parameters), "batch": try_batch(name, parameters)}
        seen["points"] = try_points()
        plugin = Path(qgis.utils.pluginDirectory("groundwave"))
        raster = plugin / "resources/samples/synthetic_dem.tif"
        polygons = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg"
        seen["own_map"] = [try_own_map(raster), try_own_map(polygons)]
        seen["loaded"] = traces()
        qgis.utils.reloadPlugin("groundwave")
        seen["reloaded"] = traces()
        qgis.utils.unloadPlugin("groundwave")
        seen["unloaded"] = traces()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(1500, main)
