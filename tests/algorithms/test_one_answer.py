"""What core's tests of the studies leave to the algorithms: the parameters, and what was stored.

Expected values come with the files in data/failing/studies, or are another algorithm's.
"""

import numpy as np
import pytest
from groundwave.algorithms.framework.compat import plain
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui
from support import SAMPLES
from support.maps import HILL_SITE, Raster, real_hills, write_raster
from support.qgis import layer, line, points, refusal, run
from support.studies import STUDIES, away

JERSEY = {"LOCATION": "40.2N 74.5W", "FREQUENCY_KHZ": 1000, "POWER_KW": 10}
AT_SEA = (-73.0, 39.8)
STUDY_NAMES = ("pointtopoint", "coverage", "contours", "servicearea", "interference")


def file(name):
    return str(STUDIES / name)


def imported(name):
    outcome = run("importstations", INPUT=file(name))
    return outcome.context.takeResultLayer(outcome["OUTPUT"])


@pytest.mark.parametrize("read", [file, imported])
def test_a_namesake_in_another_list_interferes(read):
    lists = {"TRANSMITTERS": read("cope_madrid.csv"), "INTERFERERS": read("cope_seville.csv")}
    assert run("servicearea", **lists, PERIOD=1).column("max_km") == pytest.approx([13.4], abs=0.1)


@pytest.mark.parametrize("read", [file, imported])
def test_towers_and_rows_out_of_use(read):
    ends = points((-99, 41.1), (-99, 40.9))
    outcome = run("pointtopoint", TRANSMITTERS=read("with_towers.csv"), RECEIVERS=ends)
    assert outcome.column("e_dbuvm") == pytest.approx([56.7, 89.6], abs=0.05)
    assert run("interference", TRANSMITTERS=read("in_use.csv")).column("usable_db") == [None]


def test_a_constant_that_overrides_the_night_is_warned_of():
    case = {"TRANSMITTERS": file("night_power.csv"), "RX_LOCATION": "45N 99W", "POWER_KW": 5}
    assert "'night_kw', which is not used" in run("nightwave", **case).column("warning")[0]


def test_a_station_with_no_day_power_counts_at_night():
    stations = points((-99, 41, {"freq_khz": 1000.0, "power_kw": 0.0, "night_kw": 50.0}))
    assert run("servicearea", TRANSMITTERS=stations, PERIOD=1).column("power_kw") == [50]
    assert "no transmitter is on the air" in refusal("servicearea", TRANSMITTERS=stations)


@pytest.mark.parametrize("others", [None, file("same_site.csv")])
def test_a_repeat_interferes_as_its_one_warning_says(others):
    outcome = run("interference", TRANSMITTERS=file("same_site.csv"), INTERFERERS=others)
    assert outcome.column("worst") == ["B", "A"]
    assert outcome.log.count("interfere with each other") == 1
    assert all(text.count("interfere with each other") == 1 for text in outcome.column("warning"))


def test_the_polygon_has_a_hole_around_a_small_station():
    lists = {"TRANSMITTERS": file("big.csv"), "INTERFERERS": file("local.csv")}
    outcome = run("servicearea", **lists, PLACES=file("near_local.csv"), SERVED="memory:")
    (area,) = outcome.column("geometry")
    assert outcome.column("rx_name", "SERVED") == ["Far"]
    assert area.isGeosValid() and not area.contains(QgsGeometry.fromWkt("POINT(1.5608 52.4083)"))


def field_at_sea(name, **options):
    """The same place's field, from each algorithm that gives one."""
    if name == "coverage":
        return Raster(run(name, **options, RADIUS_KM=150, CELL_SIZE_KM=0.25)["OUTPUT"]).at(*AT_SEA)
    if name == "servicearea":
        outcome = run(
            name, **options, PLACES=points(AT_SEA), SERVED="memory:", LEVEL="20", FADING_DB=-99
        )
        return outcome.column("e_dbuvm", "SERVED")[0]
    return run(name, **options, RECEIVERS=points(AT_SEA)).column("e_dbuvm")[0]


@pytest.mark.parametrize(
    "options",
    [{"SERVICE": 1}, {"SERVICE": 1, "PERIOD": 1}, {"SERVICE": 1, "MODEL": 0}, {"MIXED_METHOD": 1}],
)
def test_service_and_period_work_alike(options):
    stations = points((-74.5, 40.2, {"freq_khz": 1000.0, "power_kw": 10.0, "night_kw": 1.0}))
    case = {"TRANSMITTERS": stations, **options}
    field = field_at_sea("pointtopoint", **case)
    for name in ("coverage", "servicearea", "interference"):
        assert field_at_sea(name, **case) == pytest.approx(field, abs=0.05), name
    (area,) = run("contours", **case, LEVELS_DBUVM=f"{field:.3f}").column("geometry")
    assert area.constGet().boundary() is not None
    assert (
        QgsGeometry(area.constGet().boundary()).distance(QgsGeometry.fromWkt("POINT(-73 39.8)"))
        < 0.01
    )
    assert abs(field - field_at_sea("pointtopoint", TRANSMITTERS=stations)) > 1


def test_contours_take_the_services_levels_unless_given():
    area = run("servicearea", **JERSEY, SERVICE=1)
    assert run("contours", **JERSEY, SERVICE=1).column("area_km2") == area.column("area_km2")
    given = run("contours", **JERSEY, SERVICE=1, LEVELS_DBUVM="0.5 mV/m")
    assert given.column("area_km2") == pytest.approx([57_524], rel=0.001)


def test_the_fccs_rules_take_its_sky_wave():
    case = {"TRANSMITTERS": str(SAMPLES / "am_stations.geojson"), "PERIOD": 1, "RULES": 1}
    unset, itu, fcc = (
        run("interference", **case, SKY_METHOD=n).column("usable_db") for n in (None, 0, 1)
    )
    assert unset == fcc != itu


@pytest.mark.parametrize("name", ["pointtopoint", "interference", "nightwave"])
def test_a_dem_gives_terrainfields_field(tmp_path, name):
    dem, end = real_hills(tmp_path / "dem.tif"), away(40, 9, HILL_SITE)
    expected = run("terrainfield", INPUT=layer("LineString", line(HILL_SITE, end)), DEM=dem)[
        "FIELD_DBUVM"
    ]
    ends = points(end, away(40, 90, HILL_SITE))
    inside, outside = run(name, TRANSMITTERS=points(HILL_SITE), RECEIVERS=ends, DEM=dem).rows()
    column = "gnd_dbuvm" if name == "nightwave" else "e_dbuvm"
    assert (inside[column], outside[column]) == (pytest.approx(expected, abs=0.01), None)
    assert "leaves the DEM" in outside["warning"]


def dialog_values(name, kind="Standard"):
    """What the dialog passes for each number and choice, if nothing is touched."""
    algorithm, values = (
        QgsApplication.processingRegistry().createAlgorithmById(f"groundwave:{name}"),
        {},
    )
    for parameter in algorithm.parameterDefinitions():
        if parameter.type() in ("number", "enum"):
            widgets = getattr(QgsProcessingGui.WidgetType, kind)
            wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
                parameter, widgets
            )
            widget = wrapper.createWrappedWidget(context := QgsProcessingContext())
            values[parameter.name()] = plain(wrapper.parameterValue())
            widget.deleteLater()
            del context
    return values


@pytest.mark.parametrize("kind", ["Standard", "Batch", "Modeler"])
@pytest.mark.parametrize("name", STUDY_NAMES)
def test_a_dialog_overrides_nothing_of_its_service(name, kind):
    values = dialog_values(name, kind)
    names = ("MODEL", "REFRACTIVITY", "MIXED_METHOD", "RULES", "SKY_METHOD", "TIME_PERCENT")
    assert [values.get(one) for one in names] == [None] * len(names)


def test_what_format_2s_dialog_stored_still_follows_the_fcc():
    stored = {
        name: value for name, value in dialog_values("servicearea").items() if name != "FADING_DB"
    }
    stored |= {**JERSEY, "SERVICE": 1, "MODEL": 0, "REFRACTIVITY": 315, "TIME_PERCENT": 90}
    assert run("servicearea", **stored)["AREA_KM2"] == pytest.approx(57_524, rel=0.001)
    typed = run("servicearea", **JERSEY, SERVICE=1, MODEL=0, REFRACTIVITY=315)
    assert typed.column("model") == [0, 0, 0]


@pytest.mark.parametrize(("value", "unit"), [(8, "mS/m"), (0.008, "S/m")])
def test_a_maps_unit_can_be_judged_by_its_values(tmp_path, value, unit):
    raster = write_raster(tmp_path / "a.tif", np.full((4, 4), value), -101, 43, 1)
    case = {"LOCATION": "41N 99W", "RX_LOCATION": "41.5N 99W", "GROUND_RASTER": raster}
    outcome = run("pointtopoint", **case, CONDUCTIVITY_UNIT=2)
    assert outcome.column("sigma") == [0.008]
    assert f"taken to be in {unit}" in outcome.log
