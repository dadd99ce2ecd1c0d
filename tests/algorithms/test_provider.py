import pytest
from groundwave.algorithms import ALGORITHMS
from groundwave.provider import libraries
from groundwave.provider.provider import GroundWaveProvider
from qgis.core import QgsApplication


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_every_algorithm_has_help_and_an_icon(kind):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"groundwave:{kind.ID}")
    assert len(algorithm.shortHelpString()) > 200
    assert not algorithm.icon().pixmap(24).isNull()


def test_a_missing_library_is_named_and_nothing_crashes(monkeypatch):
    monkeypatch.setattr(libraries, "_importable", lambda name: name != "scipy")
    provider = GroundWaveProvider()
    provider.refreshAlgorithms()
    assert not provider.algorithms()
    assert "apt install python3-scipy" in provider.warningMessage()
