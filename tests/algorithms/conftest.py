import gc

import pytest
from groundwave.provider.plugin import GroundWavePlugin


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = GroundWavePlugin()
    loaded.initProcessing()
    yield loaded
    # A caught exception can hold a context, whose layers must close while GDAL is still there.
    gc.collect()
    loaded.unload()
