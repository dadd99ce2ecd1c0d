"""A table as people save it gives the result of the clean one, or a message that names the cause."""

import zipfile

import pytest
from support import SAMPLES
from support.qgis import points, refusal, run

TABLES = {
    "sections": (
        "mixedpath",
        "INPUT",
        [
            ["wkt", "ground"],
            ["LINESTRING(20 50, 20.5 50)", "wet-ground"],
            ["LINESTRING(20.5 50, 21 50)", "sea"],
        ],
        {},
    ),
    "measurements": (
        "localmeans",
        "INPUT",
        [["lat", "lon", "level"], ["50.125", "20.5", "61.125"], ["50.1255", "20.5", "70.5"]],
        {"MEASURED_FIELD": "level"},
    ),
    "segments": (
        "waveguide",
        "SEGMENTS",
        [
            [
                "start_km",
                "mag_azimuth_deg",
                "dip_deg",
                "b_ut",
                "sigma",
                "eps",
                "beta_per_km",
                "hprime_km",
            ],
            ["0", "90", "60.125", "50", "0.003", "15", "0.3", "74"],
        ],
        {"FREQUENCY_KHZ": 10},
    ),
    "stations": (
        "importstations",
        "INPUT",
        [
            ["name", "lat", "lon", "freq_khz", "power_kw"],
            ["Cádiz", "36.53", "-6.29", "747", "1.125"],
        ],
        {},
    ),
}


def written(rows, separator=",", end="\n", change=str):
    cells = [[change(cell) for cell in row] for row in rows]
    return "".join(
        separator.join(f'"{c}"' if separator in c else c for c in row) + end for row in cells
    )


def spanish(cell):
    names = {"wet-ground": "Tierra húmeda", "sea": "MAR"}
    return names.get(cell, cell if "(" in cell else cell.replace(".", ","))


FORMS = {
    "byte-order mark": lambda rows: written(rows).encode("utf-8-sig"),
    "UTF-16 with tabs": lambda rows: written(rows, "\t", "\r\n").encode("utf-16"),
    "Spanish Excel": lambda rows: written(rows, ";", "\r\n", spanish).encode("cp1252"),
    "spaces and case": lambda rows: (
        written(rows[:1], " ; ", change=str.upper) + written(rows[1:], " ; ")
    ).encode(),
    "title and empty rows": lambda rows: (
        f"Survey of 2026\n\n{written(rows, end=chr(10) * 2)},,\n".encode()
    ),
    "numbers as text": lambda rows: written(rows, ";", change=lambda cell: f'" {cell} "').encode(),
}


def result(table, path):
    name, parameter, _, options = TABLES[table]
    rows = run(name, **{parameter: str(path)}, **options).rows()
    return [
        {k: v for k, v in row.items() if k not in ("geometry", "line", "power_txt")} for row in rows
    ]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("table", TABLES)
def test_every_table_in_every_form(tmp_path, table, form):
    folder, rows = tmp_path / "mis medidas de Cádiz", TABLES[table][2]
    folder.mkdir()
    (folder / "clean.csv").write_text(written(rows), encoding="utf-8")
    (folder / "año 1.csv").write_bytes(FORMS[form](rows))
    assert result(table, folder / "año 1.csv") == result(table, folder / "clean.csv")


def test_doubtful_tables_are_named(tmp_path):
    path = tmp_path / "a.csv"
    for text, expected in (
        ('lat,lon,level\n50.1,20.5,"1,500"\n', "can be read two ways"),
        ("x,y,level\n1,2,3\n", "latitude and longitude"),
        ("lat,lon,level\n50.1,20.5,60\n50,2,20.5,60\n", "has 4 cells"),
        ("lat,lon,level\n", "is empty"),
    ):
        path.write_text(text)
        assert expected in refusal("localmeans", INPUT=str(path), MEASURED_FIELD="level")


def test_a_shapefiles_short_field_names(tmp_path):
    from osgeo import gdal

    (tmp_path / "a.csv").write_text(written(TABLES["segments"][2]))
    gdal.VectorTranslate(str(tmp_path / "a.dbf"), str(tmp_path / "a.csv"), format="ESRI Shapefile")
    assert result("segments", tmp_path / "a.dbf") == result("segments", tmp_path / "a.csv")


def test_a_stations_name_stays_text_everywhere(tmp_path):
    name = "<b>=1+1 & $x^$"
    case = {
        "TRANSMITTERS": points((-3.3, 54.9, {"n": name})),
        "RECEIVERS": str(SAMPLES / "droitwich.geojson"),
    }
    run(
        "wavehop",
        NAME_FIELD="n",
        OUTPUT=str(tmp_path / "a.xlsx"),
        REPORT=str(tmp_path / "a.html"),
        **case,
    )
    escaped = "&lt;b&gt;=1+1 &amp; $x^$"
    assert escaped in (tmp_path / "a.html").read_text(encoding="utf-8")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as book:
        assert escaped in book.read("xl/sharedStrings.xml").decode()
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_kml_saved_by_a_text_editor(tmp_path, encoding):
    places = "".join(
        f"<Folder><Placemark><name>{name}</name><Point><coordinates>{lon},40</coordinates></Point>"
        "</Placemark></Folder>"
        for name, lon in (("Peña", -3), ("León", -4))
    )
    text = f'<?xml version="1.0" encoding="UTF-8"?>\r\n<kml><Document>{places}</Document></kml>'
    (tmp_path / "a.kml").write_bytes(text.encode(encoding))
    case = {"TRANSMITTERS": str(tmp_path / "a.kml"), "RECEIVERS": points((-5, 40))}
    assert run("pointtopoint", NAME_FIELD="name", **case).column("tx_id") == ["Peña", "León"]
    (tmp_path / "a.kml").write_bytes(text[:-30].encode(encoding))
    assert "damaged" in refusal("pointtopoint", **case)
