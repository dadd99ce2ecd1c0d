"""The algorithms inside a model, under qgis_process."""

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from support import SAMPLES, read_csv
from support.process import Profile


def test_one_algorithms_field_feeds_the_next(tmp_path):
    model = QgsProcessingModelAlgorithm("chain", "tests")
    first, second = (
        QgsProcessingModelChildAlgorithm(f"groundwave:{n}") for n in ("mixedpath", "curves")
    )
    first.setChildId("path")
    path = {"INPUT": str(SAMPLES / "paris_london.geojson"), "FREQUENCY_KHZ": 5000, "POWER_KW": 10}
    for name, value in path.items():
        first.addParameterSources(name, [Source.fromStaticValue(value)])
    second.setChildId("curve")
    second.addParameterSources("RX_HEIGHT_M", [Source.fromChildOutput("path", "FIELD_DBUVM")])
    second.addParameterSources("FREQUENCIES_KHZ", [Source.fromStaticValue("1000")])
    second.addParameterSources("DISTANCES_KM", [Source.fromStaticValue("100")])
    output = QgsProcessingModelOutput("table")
    output.setChildId("curve")
    output.setChildOutputName("OUTPUT")
    second.setModelOutputs({"table": output})
    model.addChildAlgorithm(first)
    model.addChildAlgorithm(second)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "chain.model3"))

    destination = model.destinationParameterDefinitions()[0].name()
    Profile.with_checkout(tmp_path).run(
        tmp_path / "chain.model3", **{destination: tmp_path / "a.csv"}
    )
    # GRWAVE gives 37.83 dB(µV/m) on the ground; 4 m of height takes off about 0.1 dB.
    assert float(read_csv(tmp_path / "a.csv")[0]["e_dbuvm"]) == pytest.approx(37.73, abs=0.1)
