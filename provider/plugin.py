"""What QGIS loads and unloads."""

from __future__ import annotations

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .provider import GroundWaveProvider


class GroundWavePlugin:
    def __init__(self) -> None:
        self._provider: GroundWaveProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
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
            self._provider = None
