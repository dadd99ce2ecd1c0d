"""Ground Wave for QGIS: radio field strength from 10 kHz to 30 MHz."""


def classFactory(iface: object) -> object:
    """Give QGIS the plugin. The import is late so that `core` loads without QGIS."""
    from .provider.plugin import GroundWavePlugin

    return GroundWavePlugin()
