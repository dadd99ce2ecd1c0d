import numpy as np
from groundwave.core.formats.delimited import Line
from groundwave.core.lists.reader import read_stations
from groundwave.core.lists.tables import station_tables
from groundwave.core.log import Log


def test_a_list_parts_into_stations_and_skipped_rows():
    rows = ["name,latitude,longitude,frequency (kHz)", "A,52,-2,198", "B,52,-2,98000"]
    lines = [Line(number, row.split(",")) for number, row in enumerate(rows, 1)]
    stations, skipped = station_tables(read_stations(lines), Log())
    assert stations["<point>"].tolist() == [[-2, 52]]
    assert np.isnan(stations["power_kw"]).all()
    assert (skipped["line"].tolist(), skipped["name"].tolist()) == ([3], ["B"])
