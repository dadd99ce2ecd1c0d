"""What QGIS loads and unloads."""

from __future__ import annotations

import sys

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .provider import GroundWaveProvider
from .translation import install_translator, remove_translator


class GroundWavePlugin:
    def __init__(self) -> None:
        self._provider: GroundWaveProvider | None = None
        self._translator: object = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        _forget_orphans()
        self._translator = install_translator()
        self._provider = GroundWaveProvider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        if self._provider.warningMessage():
            QgsMessageLog.logMessage(
                self._provider.warningMessage(), "Ground Wave", Qgis.MessageLevel.Critical
            )

    def initGui(self) -> None:
        from qgis.utils import iface

        self.initProcessing()
        if iface and self._provider and self._provider.warningMessage():
            iface.messageBar().pushCritical("Ground Wave", self._provider.warningMessage())

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider.id())
            remove_translator(self._translator)
            self._provider = self._translator = None


def _forget_orphans() -> None:
    """On a reload QGIS forgets only some of our modules; the rest would clash with the new ones."""
    prefix = f"{__name__.partition('.')[0]}."
    for name in sorted(name for name in sys.modules if name.startswith(prefix)):
        if name.rpartition(".")[0] not in sys.modules:
            del sys.modules[name]
