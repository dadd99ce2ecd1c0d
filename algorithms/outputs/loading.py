"""Outputs as layers in QGIS: named and styled as they load, and read again if they were loaded."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from qgis.core import (
    QgsDataProvider,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal

from ..framework import storage
from ..framework.run import Run

Styling = Callable[[Any], object]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS takes a post-processor over, but it runs only while Python also holds it.
    waiting: ClassVar[deque[_Styler]] = deque(maxlen=2000)

    def __init__(self, apply: Styling) -> None:
        super().__init__()
        self._apply = apply
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._apply(layer)
        layer.triggerRepaint()


def load_when_done(run: Run, name: str, source: str, subject: str, styling: Styling | None) -> None:
    """If the run asks for that. `subject` says what it is about, unless the user has named it."""
    value, label = run.parameters.get(name), run.algorithm.parameterDefinition(name).description()
    project = getattr(value, "destinationProject", None)
    if project is None:
        return
    title = getattr(value, "destinationName", "") or (f"{label}: {subject}" if subject else label)
    run.context.addLayerToLoadOnCompletion(
        source, QgsProcessingContext.LayerDetails(title, project, name)
    )
    if styling:
        run.context.layerToLoadOnCompletionDetails(source).setPostProcessor(_Styler(styling))


class _MainThread(QObject):
    """Does at once what the main thread asks for, and in its turn what a worker asks for."""

    asked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        if application := QCoreApplication.instance():
            self.moveToThread(application.thread())
        self.asked.connect(self._do)

    def _do(self, work: Callable[[], None]) -> None:
        work()


_MAIN_THREAD = _MainThread()


def show_anew(run: Run, written: storage.Storage, styling: Styling | None) -> None:
    """A layer that was loaded from this place would go on showing what was there before."""
    project = run.context.project() or QgsProject.instance()
    _reopen(run.context.temporaryLayerStore().mapLayers().values(), written, styling)
    _MAIN_THREAD.asked.emit(lambda: _reopen(project.mapLayers().values(), written, styling))


def _reopen(layers: Iterable[Any], written: storage.Storage, styling: Styling | None) -> None:
    suffix = written.path.suffix.casefold() if written.path else written.table.split(".")[-1]
    for layer in layers:
        if suffix.casefold() not in layer.source().casefold() or layer.isEditable():
            continue
        if any(written.overlaps(place) for place in list(storage.of_layer(layer))[:1]):
            if layer.dataProvider():
                layer.dataProvider().reloadData()
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
            if styling and layer.isValid():
                styling(layer)
            layer.triggerRepaint()
