"""What an import writes reads back the same, and tells day from night in one way."""

import numpy as np
import pytest
from groundwave.core.formats.decimals import Decimals
from groundwave.core.formats.delimited import Line, parse_table
from groundwave.core.formats.text import read_text
from groundwave.core.lists.numbers import Setting
from groundwave.core.lists.reader import Choices, read_rows, read_stations
from groundwave.core.lists.tables import station_tables
from groundwave.core.log import Log
from groundwave.core.station.period import Period, operations
from groundwave.core.station.tower_text import parse_array
from support import SAMPLES, shared
from support import studies as s

ODD = (
    "name,lat,lon,frequency,ERP (kW),night power (kW),pattern,in_use\n"
    "A,40,-3,999,5,bad,1;0.5;0.1;0.5,1\nB,41,-3,999,0,50,cardioid,maybe\nC,42,-3,999,2,,,no\n"
)


def read_back(text, choices=None):
    """The stations of a list, and those of the layer that is written from them."""
    listed = read_stations(parse_table(text))
    table, _ = station_tables(listed, Log())
    header = [column.name for column in table.columns][:-1]

    def cell(value):
        return "" if value is None or value != value else str(value)

    rows = [Line(n, [cell(row[name]) for name in header]) for n, row in enumerate(table.rows())]
    decimals = Decimals(header, (row.cells for row in rows))
    again = read_rows(
        header,
        rows,
        decimals,
        choices or Choices(),
        locate=lambda row: table["<point>"][[row.number]],
    )
    return listed.stations, again.stations


@pytest.mark.parametrize(
    "source",
    [
        ODD,
        s.STUDIES / "with_towers.csv",
        s.STUDIES / "in_use.csv",
        SAMPLES / "am_query.txt",
        *("TxParamsAM.csv", "fcc_am_query_pipes.txt", "ised_am.csv", "NAVTEX_Stations.csv"),
    ],
    ids=lambda source: str(source)[-20:],
)
def test_an_import_reads_back_the_same(source):
    if isinstance(source, str) and "\n" not in source:
        source = shared(f"public/transmitters/{source}")
    first, again = read_back(source if isinstance(source, str) else read_text(source, 10**8))
    assert first == again
    assert first


def test_an_import_keeps_the_towers():
    _, stations = read_back((s.STUDIES / "with_towers.csv").read_text(encoding="utf-8"))
    assert s.fields(stations, [(-99, 41.1), (-99, 40.9)]) == pytest.approx([56.7, 89.6], abs=0.05)


def test_each_warning_holds_only_when_it_should():
    _, stations = read_back(ODD)
    (day,), (a, b) = (operations(stations, period) for period in Period)
    assert ["by night" in " ".join(one.warnings) for one in (day, a)] == [False, True]
    assert (day.name, a.power_kw, b.power_kw) == ("A", 5, 50)
    assert all(part in " ".join(b.warnings) for part in ("e.m.r.p.", "cardioid", "maybe"))


def test_a_constant_that_overrides_a_night_power_is_warned_of():
    _, stations = read_back(
        (s.STUDIES / "night_power.csv").read_text("utf-8"), Choices(power=Setting(constant=5))
    )
    (night,) = operations(stations, Period.NIGHT)
    assert night.power_kw == 5
    assert "'night_kw', which is not used" in night.warnings[0]


def test_no_key_rests_on_a_name():
    rows = "name,lat,lon,kHz,kW,period\nCOPE,{0},-3,999,5,day\nCOPE,{0}.1,-3,999,1,night\n"
    madrid, seville = (s.listed(rows.format(latitude)) for latitude in (40, 37))
    assert madrid[0].key == madrid[1].key != seville[0].key


@pytest.mark.parametrize(("status", "is_kept"), [("", False), ("LIC", True)])
def test_a_layer_of_format_2(status, is_kept):
    """Its keys were names, which hold only if an authority gave them; and its warnings were sentences."""
    warning = (
        "The antenna is directional, but its pattern is unknown and is left out. "
        "Its status is CP, not a licence."
    )
    text = "name,lat,lon,freq_khz,power_kw,pattern,stn_key,status,warning\n"
    text += f'COPE,40,-3,999,5,0;3,COPE 999,{status},"{warning}"\n'
    (station,) = s.listed(text)
    assert (station.key == "COPE 999", station.warnings) == (
        is_kept,
        ("Its status is CP, not a licence.",),
    )


def test_an_augmentation_never_takes_the_pattern_under_the_theoretical():
    array = parse_array("kw=5 | towers=1/0/0/0/90; 1/90/90/0/90 | aug=180/40/50 |")
    azimuth = np.arange(360.0)
    assert (array.augmented(azimuth, 0) >= array.theoretical(azimuth, 0)).all()
    assert "73.152" in array.warnings[0]
