"""Files that are easy to misread, each through its algorithm.

The right values are those that came with the files in tests/data/failing, or are worked by hand.
"""

import math

import numpy as np
import pytest
from support import DATA, SAMPLES, shared
from support.fcc_files import EXAMPLE, cdbs, query_row, write
from support.maps import write_raster
from support.qgis import layer, points, refusal, run
from support.reports import Page

MADRID = {"LOCATION": "40.42N 3.70W", "FREQUENCY_KHZ": 999, "POWER_KW": 1}
TOWERS = "ratio,phase,spacing,orientation,height"


def failing(name):
    return str(DATA / "failing" / name)


@pytest.fixture
def table(tmp_path):
    def saved(text, name="table.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return str(tmp_path / name)

    return saved


def to_the_north(transmitters):
    return run("pointtopoint", TRANSMITTERS=transmitters, RX_LOCATION="40.18N 90W").rows()[0]


@pytest.mark.parametrize("name", ["pattern_dbi.csv", "pattern_negative.csv"])
def test_a_pattern_of_gains(name):
    assert to_the_north(failing(name))["e_dbuvm"] == pytest.approx(78.01, abs=0.01)


@pytest.mark.parametrize(
    ("name", "word"), [("eirp.csv", "e.i.r.p."), ("beam_azimuth.csv", "directional")]
)
def test_a_columns_warning_survives_an_import_and_reaches_the_report(tmp_path, name, word):
    stations = run("importstations", INPUT=failing(name), OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    assert word in to_the_north(stations)["warning"]
    assert (
        word
        in Page(run("servicearea", TRANSMITTERS=stations, REPORT="TEMPORARY_OUTPUT")["REPORT"]).text
    )


def test_the_report_has_the_account(table):
    path = table("name,lat,lon,kHz,kW,gain,<b>\nA,40,-90,540,1,3,x\nB,41,-90,600,1,,y")
    page = Page(run("servicearea", TRANSMITTERS=path, REPORT="TEMPORARY_OUTPUT")["REPORT"])
    cells = {row["Standing"]: row["Columns"] for row in page.table("Columns")}
    assert "power from 'kW' [kW]" in cells["Used"] and cells["Not understood"] == "'<b>'"
    assert cells["Not used, and may bear on the result"] == "'gain' (an antenna's gain or loss)"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("degrees_dot_minutes.csv", [(49.5, 11.75)]),
        ("nmea_minutes.csv", [(51.51, -1.505), (-0.32, -0.51)]),
        ("one_cell_position.csv", [(37.25, 140.5)]),
        ("list.json", [(37.25, 140.5)]),
        ("navaids_mixed.csv", [(40.1, -90.1)]),
    ],
)
def test_positions_alike_in_an_import_and_in_a_study(name, expected):
    imported = run("importstations", INPUT=failing(name)).column("geometry")
    paths = run("pointtopoint", TRANSMITTERS=failing(name), RX_LOCATION="60N 30E").column(
        "geometry"
    )
    for shapes in (imported, paths):
        starts = [(shape.vertexAt(0).y(), shape.vertexAt(0).x()) for shape in shapes]
        assert starts == [pytest.approx(one) for one in expected]


def test_closed_stations_and_further_slots_do_not_interfere():
    assert run("interference", TRANSMITTERS=failing("shut_down.csv")).column("n_counted") == [0]
    usable = run("interference", TRANSMITTERS=failing("schedule.csv")).column("usable_db")
    assert len(usable) == 2 and usable[0] == pytest.approx(72.87, abs=0.02)


@pytest.mark.parametrize(
    ("name", "people", "word"),
    [
        ("population_heading.csv", 13_350, "POBLACION_MUNI"),
        ("population_grid.csv", 2000, "4 of the 4"),
        ("population_commas.csv", 16_350, "3 of the 3"),
        ("places_by_year.csv", 10_000, "'Alton'"),
        ("place_names.csv", 13_350, "name from 'city'"),
    ],
)
def test_populations(name, people, word):
    outcome = run("servicearea", **MADRID, PLACES=failing(name))
    assert outcome["POPULATION"] == people and word in outcome.log


@pytest.mark.parametrize(
    ("headings", "cells", "people"),
    [
        ("Population (thousands)", "12.5", 12_500),
        ("pop_2011,pop_2021", "5,7", 7),
        ("Población", "12.500", 12_500),
        ("pop,unit", "12.5,thousands", 12_500),
        ("Población (mil)", "12.5", 12_500),
        ("Population within 5 miles", "1200", 1200),
        ("POP2050,POP_MIN,POP_MAX", "9,5,7", 7),
        ("Population under 18,Total population", "5,7", 7),
        ("POP10,POP20", "5,7", 7),
        ("Población,Habitantes", "Villa,7", 7),
        ("sex,population", "M,50\nA,40.45,-3.65,F,50", 100),
        ("population", "12.345\nB,40.4,-3.6,7.0", 19.345),
        ("Population/sq mi", "50", None),
        ("pop_density", "50", None),
        ("size", "50", None),
    ],
)
def test_other_forms_of_a_population(table, headings, cells, people):
    outcome = run(
        "servicearea", **MADRID, PLACES=table(f"name,lat,lon,{headings}\nA,40.45,-3.65,{cells}")
    )
    assert outcome["POPULATION"] == (people and pytest.approx(people))
    assert ("Choose one with POPULATION_FIELD" in outcome.log) == (people is None)


def test_madrids_municipalities():
    """The column POBLACION_MUNI, added up."""
    path = shared("public/places/municipios_madrid.csv")
    rows = [line.split(";") for line in path.read_text(encoding="cp1252").splitlines()[1:]]
    outcome = run(
        "servicearea", **MADRID, LEVEL="10 dBuV/m", PLACES=str(path), SERVED="TEMPORARY_OUTPUT"
    )
    assert outcome["POPULATION"] == sum(int(row[5]) for row in rows)
    assert outcome.column("rx_name", "SERVED")[:2] == ["La Acebeda", "Ajalvir"]


def route(heading, values, units=""):
    rows = [f"{40 + 0.00054 * n:.5f},-100,{values[n % 2]}\n" for n in range(30)]
    return f"lat,lon,{heading}\n{units}{''.join(rows)}"


@pytest.mark.parametrize(
    ("text", "field"),
    [
        (route("field (mV/m)", (2, 8)), "field (mV/m)"),
        (route("E_uVm", (2000, 8000)), "E_uVm"),
        (route("field", ("2 mV/m", "78.06 dBuV/m")), "field"),
        (route("field,unit", ("2,mV/m", "8000,µV/m")), "field"),
        (route("E (dB above 1 µV/m)", (66.02, 78.06)), "E (dB above 1 µV/m)"),
        (route("E (dB rel 1 mV/m)", (6.02, 18.06)), "E (dB rel 1 mV/m)"),
        (route("FIELDMVM", (2, 8)), "FIELDMVM"),
        (route("Field AM,altitude,units", ("66.02,50,m", "78.06,50,m")), "Field AM"),
        (route("field", (2, 8), "deg,deg,mV/m\n"), "field"),
    ],
    ids=range(9),
)
def test_readings_are_in_the_unit_that_their_table_states(table, text, field):
    """The mean of 2 and 8 mV/m is 74 dB(µV/m)."""
    means = run("localmeans", INPUT=table(text), MEASURED_FIELD=field, FREQUENCY_KHZ=1000)
    assert means.column("mean_dbuvm")[15] == pytest.approx(74, abs=0.6)


def test_a_receivers_level_is_no_field(table):
    path = table(route("level (dBm)", (-50, -55)))
    assert "not in a unit" in refusal("localmeans", INPUT=path, MEASURED_FIELD="level (dBm)")


def in_line(towers, **options):
    rows = run("antennapattern", TOWERS=towers, AZIMUTH_STEP_DEG=180, **options).rows()
    return [row["theo_mvm"] for row in rows]


def test_one_array_in_many_forms(table):
    """A quarter of a wave at 1000 kHz is 74.948 m."""
    rows = "1,0,0,0,{h}\n1.9,100,{h},0,{h}\n1,200,{twice},0,{h}"
    forms = [
        failing("towers_fcc_headings.csv"),
        failing("towers_chained.csv"),
        table(f"{TOWERS}\n,deg,deg,deg,deg\n" + rows.format(h=90, twice=180), "a.csv"),
        table(f"{TOWERS}\n,°,m,°,m\n" + rows.format(h=74.948, twice=149.896), "b.csv"),
        table(
            f"height_m,{TOWERS}_deg,tower\n9,"
            + rows.format(h=90, twice=180).replace("\n", ",guyed\n9,")
            + ",guyed",
            "d.csv",
        ),
        table(f"{TOWERS}\n" + rows.format(h="0.25 λ", twice="0.5 λ"), "c.csv"),
    ]
    for path in forms:
        assert in_line(path, FREQUENCY_KHZ=1000) == pytest.approx([9.4, 524.8], abs=0.06)
    assert "needs FREQUENCY_KHZ" in refusal("antennapattern", TOWERS=forms[3])
    chosen = table("ratio,phase,spacing,orientation,G\n" + rows.format(h=90, twice=180))
    assert in_line(chosen, HEIGHT_FIELD="G") == pytest.approx([9.4, 524.8], abs=0.06)


def test_two_arrays_in_one_table_are_refused():
    message = refusal("antennapattern", TOWERS=failing("towers_two_arrays.csv"))
    assert "tower 1 in rows 1, 3; tower 2 in rows 2, 4" in message


@pytest.mark.parametrize(
    "fields",
    [
        {"Conductivity (mS/m)": 10.0},
        {"sigma_mSm": 10.0},
        {"sigma": "10 mS/m"},
        {"sigma": 10.0, "unit": "mS/m"},
    ],
)
def test_a_ground_map_is_in_the_unit_that_it_states(fields):
    shape = "POLYGON((-91 39, -89 39, -89 41, -91 41, -91 39))"
    path = {"LOCATION": "40N 90W", "RX_LOCATION": "40.5N 90W"}
    mapped = run("pointtopoint", **path, GROUND_POLYGONS=layer("Polygon", (shape, fields)))
    assert mapped.column("e_dbuvm") == pytest.approx(
        run("pointtopoint", **path, CONDUCTIVITY=0.01, PERMITTIVITY=30).column("e_dbuvm")
    )


def test_radio_mobiles_pattern():
    """The file has 0 dB ahead, −17.3 at 90° and −28 behind."""
    given = {
        "LOCATION": "0N 30W",
        "RECEIVERS": points((-29.5, 0), (-30.5, 0)),
        "FREQUENCY_KHZ": 999,
    }
    pattern = {"PATTERN_FILE": str(shared("public/antennas/generic_antenna.ant"))}
    east, west = run("pointtopoint", **given, **pattern, PATTERN_AZIMUTH_DEG=90).column("e_dbuvm")
    assert (east - run("pointtopoint", **given).column("e_dbuvm")[0], east - west) == pytest.approx(
        (0, 28)
    )


def test_the_fccs_antennas_reach_a_study(tmp_path, table):
    """47 CFR 73.152's example is augmented to 1300 mV/m at 110°."""
    given = {"INPUT": table(query_row(), "am.txt"), "ANTENNAS": str(write(tmp_path, cdbs(EXAMPLE)))}
    imported = run("importstations", **given, OUTPUT=str(tmp_path / "a.gpkg"))
    assert imported.column("rms_mvm") == [685] and imported.column("warning") == [""]
    path = {"RX_LOCATION": "40.96915N 98.88836W", "MODEL": 5, "PERIOD": 1}
    (row,) = run("pointtopoint", TRANSMITTERS=imported["OUTPUT"], **path).rows()
    assert row["e_dbuvm"] == pytest.approx(60 + 20 * math.log10(1300 / row["dist_km"]), abs=0.03)


def test_a_row_that_cannot_be_placed_is_reported_once_with_its_cause(table):
    path = table("name,lat,lon\nA,40.45,-3.65\nB,north,-3.65")
    log = run("servicearea", **MADRID, PLACES=path).log
    assert log.count("'north' is not a latitude") == 1 and "NULL" not in log


def test_a_layer_given_as_a_list_is_refused_as_one(tmp_path):
    stations = run(
        "importstations", INPUT=str(SAMPLES / "stations.csv"), OUTPUT=str(tmp_path / "a.gpkg")
    )
    assert "is a GeoPackage" in refusal("importstations", INPUT=stations["OUTPUT"])


@pytest.mark.parametrize(
    ("heading", "cells", "is_warned"),
    [("slot", "AB", True), ("slot", "AA", False), ("sync", "XX", True), ("sync", "XY", False)],
)
def test_slots_and_groups_that_would_change_the_interference(table, heading, cells, is_warned):
    path = table(f"lat,lon,kHz,kW,{heading}\n40,-90,518,1,{cells[0]}\n41,-90,518,1,{cells[1]}")
    assert ("overstates" in run("interference", TRANSMITTERS=path).log) == is_warned


def test_wflfs_record_needs_nothing_else():
    """The FCC's standard RMS for it is 2012 mV/m."""
    outcome = run("antennapattern", TOWERS=str(shared("public/antennas/wflf_night_array.json")))
    assert (outcome["THEORETICAL_RMS"], outcome["STANDARD_RMS"]) == pytest.approx(
        (1915, 2012), abs=1
    )


@pytest.mark.parametrize("side", [1, 1500])
def test_a_raster_that_cannot_be_in_siemens_is_taken_in_millisiemens(tmp_path, side):
    values = np.kron([[10, 30]], np.ones((side, side)))
    raster = write_raster(tmp_path / "m3.tif", values, -95, 45, 10 / side)
    path = {"LOCATION": "40N 90W", "RX_LOCATION": "40.5N 90W"}
    mapped = run("pointtopoint", **path, GROUND_RASTER=raster)
    uniform = run("pointtopoint", **path, CONDUCTIVITY=0.01, PERMITTIVITY=30)
    assert mapped.column("e_dbuvm") == pytest.approx(uniform.column("e_dbuvm"), abs=0.05)
    assert "taken to be in mS/m" in mapped.log
