"""One file gives one answer, and nothing is assumed in silence.

Expected fields are those that the release gives when the same numbers are typed as constants.
"""

import pytest
from groundwave.algorithms.framework.run import Run
from groundwave.algorithms.inputs.radio import read_radio
from groundwave.algorithms.inputs.transmitters import leave_to_the_layer, read_transmitters
from groundwave.core.station.period import on_the_air
from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.gui import QgsGui, QgsProcessingGui
from support import DATA, shared
from support.qgis import Log, points, refusal, run

FAILING = DATA / "failing"
RECEIVER = str(FAILING / "receiver.csv")


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"groundwave:{name}")


def read(source, **parameters):
    """The transmitters of a layer, or of a file in data/failing; and the log."""
    parameters["TRANSMITTERS"] = str(FAILING / source) if isinstance(source, str) else source
    given = Run(algorithm("pointtopoint"), parameters, QgsProcessingContext(), Log())
    return on_the_air(read_transmitters(given, read_radio(given)), None, given), given.feedback.text


def figures(transmitter):
    return transmitter.radio.frequency_khz, transmitter.radio.power_kw


def imported(name, **parameters):
    return run("importstations", INPUT=str(FAILING / name), **parameters)


@pytest.mark.parametrize(
    ("name", "parameters", "expected"),
    [
        ("watts.csv", {"POWER_FIELD": "Power (W)", "FREQUENCY_KHZ": 540}, 58.35),
        ("watts.csv", {}, 58.35),
        ("megahertz.csv", {"FREQUENCY_FIELD": "Frequency (MHz)"}, 15.25),
    ],
)
def test_a_unit_in_a_heading_is_obeyed(name, parameters, expected):
    outcome = run(
        "pointtopoint", TRANSMITTERS=str(FAILING / name), RECEIVERS=RECEIVER, **parameters
    )
    assert outcome["FIELD_DBUVM"] == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("name", "station", "khz", "kw"),
    [
        ("own_columns.csv", "A", 540, 50),
        ("megawatts.csv", "A", 198, 2000),
        ("spaced_unit.csv", "A", 693, 50),
        ("day_and_night.csv", "A", 770, 50),
        ("name_columns.csv", "XAAA", 540, 1),
        ("thousands.csv", "A", 1500, 2.5),
        ("second_sheet.xlsx", "Droitwich Main", 693, 150),
        ("cyrillic.csv", "Москва", 738, 5),
    ],
)
def test_a_file_gives_one_answer(name, station, khz, kw):
    stations = imported(name)
    for source in (name, stations.layer()):
        first = read(source)[0][0]
        assert (first.name, *figures(first), first.warnings) == (station, khz, kw, ())
        assert first.id == first.origin.number


def test_the_order_is_field_then_constant_then_column_then_default():
    site = points(
        (10, 50, {"Frequency (kHz)": 540, "Power (W)": 400, "other": 7.0, "pattern": "0;6"})
    )
    (own,), log = read(site)
    assert (figures(own), own.antenna.pattern.reductions_db, own.warnings) == (
        (540, 0.4),
        (0, 6),
        (),
    )
    assert "Not understood: 'other'." in log
    assert "frequency from 'Frequency (kHz)' [kHz]; power from 'Power (W)' [W]; pattern from" in log

    (given,), log = read(site, FREQUENCY_KHZ=1000, POWER_KW=1)
    assert (figures(given), given.antenna.pattern.reductions_db) == ((1000, 1), (0,))
    assert "'Power (W)', which is not used" in log
    assert "'pattern' is not used" in given.warnings[0]
    assert "not used" not in read(site, FREQUENCY_KHZ=540)[1]

    assert figures(read(site, POWER_FIELD="other", POWER_KW=3)[0][0]) == (540, 7)
    (bare,), log = read("site.geojson")
    assert figures(bare) == (1000, 1)
    assert "power from the default constant of 1 kW" in log


@pytest.mark.parametrize("unset", [None, NULL, "", QgsProperty.fromExpression("NULL")])
def test_null_is_no_constant(unset):
    assert figures(read("own_columns.csv", FREQUENCY_KHZ=unset, POWER_KW=unset)[0][0]) == (540, 50)
    assert figures(read("site.geojson", FREQUENCY_KHZ=unset, POWER_KW=unset)[0][0]) == (1000, 1)


def test_every_fallback_is_in_its_rows_warnings():
    (bare,), log = read("bare_columns.csv")
    assert figures(bare) == (1000, 1)
    assert ["'Frequency'" in bare.warnings[0], "'Power'" in bare.warnings[1]] == [True, True]
    assert bare.warnings[0] in log
    chosen = read("bare_columns.csv", FREQUENCY_FIELD="Frequency", POWER_FIELD="Power")[0][0]
    assert (figures(chosen), chosen.warnings) == ((198, 500), ())

    (blank,), _ = read("blank_power.csv", POWER_FIELD="power_kw", POWER_KW=5)
    assert blank.warnings == ("'power_kw' is empty, so the power is the constant of 5 kW.",)
    (two,), _ = read(points((10, 50, {"Power (kW)": 5, "EMRP (kW)": 8})))
    assert two.warnings == ("'EMRP (kW)' is used, and not 'Power (kW)'.",)


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("Frequency (kHz)", "says kHz"), ("Power (dBuV/m)", "says dBuV"), ("p_mw", "milliwatts")],
)
def test_a_chosen_field_in_another_unit_is_refused(heading, expected):
    case = {"TRANSMITTERS": points((10, 50, {heading: 540})), "RECEIVERS": RECEIVER}
    assert expected in refusal("pointtopoint", POWER_FIELD=heading, **case)


def test_importstations_keeps_the_night_and_takes_any_column():
    assert imported("day_and_night.csv").column("night_kw") == [0.25]
    assert imported("day_and_night.csv", POWER_FIELD="night power (kW)").column("power_kw") == [
        0.25
    ]
    assert imported("name_columns.csv").column("site") == ["Northtown", "Southtown"]
    assert imported("name_columns.csv", NAME_FIELD="4").column("name") == ["Northtown", "Southtown"]
    assert "says MW" in refusal(
        "importstations", INPUT=str(FAILING / "megawatts.csv"), POWER_UNIT=1
    )
    assert "Windows-1251" in imported("cyrillic.csv").log


def test_a_pattern_of_relative_field():
    (doubted,), _ = read("relative_pattern.csv", PATTERN_FIELD="pattern")
    assert "looks like relative field" in doubted.warnings[0]
    (said,), _ = read("relative_pattern.csv", PATTERN_FIELD="pattern", PATTERN_UNIT=1)
    assert said.antenna.pattern.reductions_db == pytest.approx((0, 6.0206, 20, 6.0206))
    assert said.warnings == ()


def test_a_pattern_that_gdal_takes_for_a_time():
    for source in ("pattern_pairs.geojson", QgsVectorLayer(str(FAILING / "pattern_pairs.geojson"))):
        pattern = read(source, PATTERN_FIELD="pattern")[0][0].antenna.pattern
        assert (pattern.azimuths, pattern.reductions_db) == ((0, 90, 180), (0, 3, 10))


def test_a_repeated_station_names_both_rows():
    transmitters, log = read("repeated_station.csv")
    for text in (*(each.warnings[0] for each in transmitters), log):
        assert "transmitter 1 'A' and transmitter 2 'A'" in text
    assert "line 2 and line 3" in imported("repeated_station.csv").log


def test_positions_as_lists_and_gis_write_them(tmp_path):
    for transmitter in read("hyphen_degrees.csv")[0]:
        assert transmitter.point == pytest.approx((-3.7, 40.4))
    (transmitter,), log = read("xy.csv")
    assert transmitter.point == pytest.approx((-3.1791, 51.4816))
    assert "X and Y are taken as longitude and latitude" in log
    (tmp_path / "a.csv").write_text("X,Y\n318200.5,176500.5\n")
    assert "which CRS" in refusal(
        "pointtopoint", TRANSMITTERS=str(tmp_path / "a.csv"), RECEIVERS=RECEIVER
    )


def test_ofcoms_list_gives_one_answer_however_it_is_opened():
    path = shared("public/transmitters/TxParamsAM.csv")
    stations = run("importstations", INPUT=str(path))
    delimited = f"{path.as_uri()}?type=csv&xField=Long&yField=Lat&crs=EPSG:4326"
    sources = (
        str(path),
        QgsVectorLayer(str(path)),
        QgsVectorLayer(delimited, "a", "delimitedtext"),
    )

    def facts(source):
        return [(t.name, t.listing.site, figures(t), t.antenna.pattern) for t in read(source)[0]]

    expected = facts(stations.layer())
    assert (len(expected), sum(len(row[3].azimuths) > 1 for row in expected)) == (174, 35)
    for source in sources:
        assert facts(source) == expected
    # GDAL takes a header with numbers in it for the first feature.
    assert [t.id for t in read(sources[0])[0]] == [f.id() for f in sources[1].getFeatures()][1:]


@pytest.mark.parametrize("kind", ["Standard", "Batch", "Modeler"])
@pytest.mark.parametrize(
    ("name", "default", "shown"),
    [("coverage", 1000, None), ("wavehop", 60, None), ("mixedpath", 1000, 1000)],
)
def test_dialogs_leave_the_frequency_to_a_layer_of_transmitters(name, default, shown, kind):
    parameters = {each.name(): each for each in leave_to_the_layer(algorithm(name).declare())}
    frequency, context = parameters["FREQUENCY_KHZ"], QgsProcessingContext()
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        frequency, getattr(QgsProcessingGui.WidgetType, kind)
    )
    widget = wrapper.createWrappedWidget(context)
    assert (frequency.defaultValue(), wrapper.parameterValue()) == (default, shown)
    widget.deleteLater()


@pytest.mark.parametrize("suffix", ["geojson", "csv", "gpkg", "shp", "xlsx"])
def test_what_importstations_writes_can_be_read(tmp_path, suffix):
    (tmp_path / "list.csv").write_text(
        "Call,lat,lon,MHz,Day power (W),Night power (W),pattern\nA,50,10,1.215,1125,250,0:0;90:3;180:10\n"
    )
    output = str(tmp_path / f"a.{suffix}")
    run("importstations", INPUT=str(tmp_path / "list.csv"), OUTPUT=output)
    for source in (output, QgsProcessingFeatureSourceDefinition(output)):
        (station,), _ = read(source)
        assert (station.name, figures(station), station.warnings) == ("A", (1215, 1.125), ())
        assert station.antenna.pattern.reductions_db == (0, 3, 10)
