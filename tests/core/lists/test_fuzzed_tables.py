"""Whatever a reader is given, nothing but a value or an InputError comes out."""

import json
import math
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
from groundwave.core import InputError
from groundwave.core.formats.decimals import Decimals
from groundwave.core.formats.delimited import Line, parse_table
from groundwave.core.formats.documents import parse_document
from groundwave.core.formats.pattern_files import read_pattern_file
from groundwave.core.lists.places import read_places
from groundwave.core.lists.reader import read_stations
from groundwave.core.lists.tables import station_tables
from groundwave.core.lists.towers import NEEDED, read_towers
from groundwave.core.log import Log
from groundwave.core.measurements.reading_column import ReadingColumn
from hypothesis import given
from hypothesis import strategies as st

ODD = [
    *(
        "",
        "-",
        "0",
        "1",
        "-1",
        "40",
        "540",
        "0.5",
        "1e308",
        "1e-308",
        "1e999",
        "nan",
        "inf",
        "9" * 400,
    ),
    *(
        "1,500",
        "12.500",
        "5130.6N",
        "40N 90W",
        "POINT (1 2)",
        "0;-6;3",
        "0:1;0:2",
        ";",
        "²",
        "٣",
        "a.az",
    ),
    *(
        "kHz",
        "mw",
        "dB",
        "5 NM",
        "3 dB",
        "-1e308 dB",
        "closed",
        "VOR",
        "night",
        "0600-1200",
        "towers=|",
    ),
]
HEADINGS = [
    *(
        "name",
        "power (kW)",
        "power",
        "unit",
        "night_kw",
        "pattern",
        "pattern (dBi)",
        "pattern (mV/m)",
    ),
    *(
        "azimuth",
        "range_km",
        "range",
        "range_db",
        "level (mV/m)",
        "efficiency",
        "rms_mvm",
        "status",
    ),
    *(
        "type",
        "utc",
        "period",
        "slot",
        "sync",
        "towers",
        "stn_key",
        "in_use",
        "warn_scope",
        "0",
        "180",
    ),
    *(
        "population",
        "pop (thousands)",
        "year",
        "tower",
        "tower_ref_switch",
        "b",
        "kw",
        "c",
        "field (V/m)",
    ),
]
cells = st.sampled_from(ODD) | st.text(max_size=6)
PLACES = [
    ["lat", "lon"],
    ["lat (DD.MM)", "lon (rad)"],
    ["lat (DDMMSS)", "lon (DDMM.mm)"],
    ["latlon", ""],
]


@st.composite
def tables(draw, needed, usual):
    """A header that has the needed columns, and rows that mostly have usable values in those."""
    header = [*needed, *draw(st.lists(st.sampled_from(HEADINGS), max_size=5))]
    own = [st.just(cell) | st.just(cell) | cells for cell in usual]
    rows = draw(
        st.lists(st.tuples(*own, *[cells] * (len(header) - len(usual))), min_size=1, max_size=4)
    )
    return header, [Line(n, [cell.strip() for cell in row], ",") for n, row in enumerate(rows, 2)]


def imported(lines):
    with suppress(InputError):
        listed = read_stations(lines())
        station_tables(listed, Log())
        for one in listed.stations:
            assert abs(one.lat) <= 90 and abs(one.lon) <= 180 and 10 <= one.frequency_khz <= 30_000
            assert math.isfinite(one.power_kw or 0) and math.isfinite(one.gain_db)


@given(st.sampled_from(PLACES).flatmap(lambda own: tables([*own, "kHz"], ["40", "1", "540"])))
def test_stations(table):
    imported(lambda: [Line(1, table[0], ","), *table[1]])


@given(st.text('kHzlaton0159,;"\n\t .-', max_size=40))
def test_delimited_text(text):
    imported(lambda: parse_table(f"lat,lon,kHz\n{text}"))


names = st.sampled_from(
    ["lat", "lon", "kHz", "type", "coordinates", "value", "unit", "crs", "properties", "pattern"]
)
leaves = (
    cells | st.floats() | st.none() | st.booleans() | st.sampled_from(["Point", "Feature", 540])
)
trees = st.recursive(
    leaves, lambda own: st.lists(own, max_size=3) | st.dictionaries(names, own), max_leaves=12
)


@given(trees)
def test_json(tree):
    imported(lambda: parse_document(json.dumps(tree)))


def as_xml(tree, name="list"):
    if isinstance(tree, list):
        return "".join(as_xml(item, name) for item in tree)
    inner = "".join(as_xml(v, k) for k, v in tree.items()) if isinstance(tree, dict) else tree
    return f"<{name}>{inner}</{name}>"


@given(trees, st.integers(0, 3))
def test_xml(tree, cut):
    imported(lambda: parse_document(f"<all>{as_xml(tree)}</all>"[: -cut or None]))


@given(tables(["city", "population"], ["A", "5"]))
def test_places(table):
    with suppress(InputError):
        listed = read_places("", *table, np.zeros((len(table[1]), 2)), {}, Log())
        assert listed.kept and not (listed.population < 0).any()


@given(tables(NEEDED, ["1", "0", "90", "0", "90"]), st.sampled_from([None, 0, 1000]))
def test_towers(table, khz):
    with suppress(InputError):
        assert all(one.ratio >= 0 for one in read_towers("", *table, {}, khz, Log()).elements)


@given(st.sampled_from(HEADINGS).flatmap(lambda own: tables([own], ["5"])), st.integers(0, 1))
def test_readings(table, option):
    with suppress(InputError):
        decimals = Decimals(table[0], (row.cells for row in table[1]))
        column = ReadingColumn("", *table, decimals, 0, option, {}, Log())
        assert all(-61 < column.dbuvm(row) < 201 for row in table[1])


@given(st.lists(st.lists(cells, max_size=2), max_size=4), st.sampled_from(["a.az", "a.ant"]))
def test_pattern_files(lines, name):
    padding = ["0"] * (360 - len(lines) if name == "a.ant" else 1)
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        path = Path(folder) / name
        path.write_text("\n".join([*padding, *map(" ".join, lines)]), encoding="utf-8")
        assert all(map(math.isfinite, read_pattern_file(path).values()))
