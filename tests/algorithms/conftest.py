import pytest
from groundwave.provider.plugin import GroundWavePlugin


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = GroundWavePlugin()
    loaded.initProcessing()
    yield loaded
    loaded.unload()
