"""QGIS with the plugin loaded, for the benchmarks that run whole algorithms."""

import atexit
import sys
from functools import cache

from qgis.core import QgsApplication


@cache
def start():
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
    from groundwave.provider.plugin import GroundWavePlugin

    plugin = GroundWavePlugin()
    plugin.initProcessing()
    atexit.register(application.exitQgis)
    return application, plugin
