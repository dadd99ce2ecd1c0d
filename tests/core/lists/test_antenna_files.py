"""The FCC's antenna files, on rows made from the example of 47 CFR 73.150 and from WFLF."""

import json
import zipfile
from dataclasses import replace

import numpy as np
import pytest
from groundwave.core.errors import Cancelled, InputError
from groundwave.core.formats import am_query
from groundwave.core.formats.decimals import Decimals
from groundwave.core.formats.delimited import Line, parse_table
from groundwave.core.formats.text import read_text
from groundwave.core.lists.antennas import sources
from groundwave.core.lists.reader import Choices, read_rows, read_stations
from groundwave.core.lists.tables import station_tables
from groundwave.core.log import Log
from groundwave.core.station.tower_text import parse_array
from support import DATA, SAMPLES, read_csv, shared
from support import studies as s
from support.fcc_files import (
    ANTENNA,
    APPLICATION,
    EXAMPLE,
    LONE,
    TOWERS,
    cdbs,
    join,
    lms,
    query_row,
    write,
    zipped,
)

PUBLISHED = [list(map(float, row.values())) for row in read_csv(DATA / "fcc_pattern_example.csv")]
# The third tower is 110° beyond the second, on the same line.
CHAINED = EXAMPLE | {"towers": [*TOWERS[:2], TOWERS[2] | {"spacing": 110, "reference": 1}]}
FILES = cdbs(EXAMPLE)


def station(folder, files, text=None, log=None):
    (one,) = join(write(folder, files), text, log).stations
    return one


def mvm_at_1_km(one, azimuths):
    """Over a perfect plane the field falls as the distance, so it is taken at 10 km."""
    points = [s.away(azimuth, 10, (one.lon, one.lat)) for azimuth in azimuths]
    dbuvm = s.fields([replace(one, link=s.PERFECT)], points, where=s.scene(coast=False))
    return 10 * 10 ** (dbuvm / 20 - 3)


@pytest.mark.parametrize(
    "files",
    [FILES, lms(EXAMPLE), cdbs(CHAINED), lms(CHAINED), cdbs(CHAINED, switches=(18, 12))],
    ids=["CDBS", "LMS", "CDBS chained", "LMS chained", "switches exchanged"],
)
def test_the_rules_example_gives_its_published_fields(tmp_path, files):
    one = station(tmp_path, files, query_row())
    azimuth, elevation, _, _, augmented = np.array(PUBLISHED).T
    assert one.antenna.array.radiated(azimuth, elevation) == pytest.approx(augmented, abs=0.02)
    assert one.notices == ()


def test_a_study_has_the_published_field_along_the_ground(tmp_path):
    one = station(tmp_path, cdbs(EXAMPLE | {"hours": "U"}), query_row("UNL"))
    azimuths, expected = zip(*((row[0], row[4]) for row in PUBLISHED if not row[1]))
    assert mvm_at_1_km(one, azimuths) == pytest.approx(expected, rel=0.002)


def test_wflf_in_the_whole_list_has_the_fccs_standard_rms(tmp_path):
    record = json.loads(shared("public/antennas/wflf_night_array.json").read_text())
    names = ("ratio", "phase", "spacing", "orientation", "height", "a", "b")
    towers = [dict(zip(names, row), loading=int(row[5] > 0)) for row in record["towers"]]
    system = EXAMPLE | {"application": 1319957, "kw": 46, "rms": 1915, "standard": 2012}
    files = cdbs(system | {"towers": towers, "augs": []})
    files["am_ant_sys.dat"] = files["am_ant_sys.dat"].replace(
        "41|N|0|0|99|W|0|0", "28|N|28|53|81|W|39|43"
    )
    text, log = read_text(shared("public/transmitters/fcc_am_query_all.txt"), 10**8), Log()
    (one,) = [one for one in join(write(tmp_path, files), text, log).stations if one.towers]
    assert (one.name, one.hours, one.notices) == ("WFLF", "night", ())
    assert f"with no record: {text.count('Directional') - 1}." in log.notes[-1]
    fields = mvm_at_1_km(replace(one, hours=None), range(0, 360, 10))
    assert np.sqrt(np.mean(fields**2)) == pytest.approx(2012, rel=0.002)


def test_towers_placed_from_the_previous_one_add_as_vectors(tmp_path):
    """3 north, 4 east and 3 south come to a 3-4-5 triangle, and then to due east."""
    steps = [(0, 0), (90, 0), (120, 90), (90, 180)]
    towers = [TOWERS[0] | {"spacing": a, "orientation": b, "reference": 1} for a, b in steps]
    array = station(tmp_path, cdbs(EXAMPLE | {"towers": towers, "augs": []})).antenna.array
    places = [(one.space_deg, one.orient_deg) for one in array.elements]
    assert np.ravel(places[2:]) == pytest.approx([150, 53.1301, 120, 90])


@pytest.mark.parametrize(
    ("files", "q"),
    [
        (cdbs(EXAMPLE | {"q": 40, "own_q": "Y"}), 40),
        (lms(EXAMPLE | {"q": 40}), 40),
        (cdbs(EXAMPLE | {"q": 40, "own_q": "N"}), 22.36),
    ],
)
def test_a_licences_own_q_replaces_the_rules(tmp_path, files, q):
    # The rule's example has a theoretical field of 15.98 mV/m to the north, and a Q of 22.36.
    array = parse_array(station(tmp_path, files).towers)
    assert array.standard(np.array(0.0), 0.0) == pytest.approx(1.05 * np.hypot(15.98, q), abs=0.02)


@pytest.mark.parametrize(("rms", "is_noted"), [(305.8, False), (305.8 * 5**0.5, True)])
def test_one_towers_rms_is_for_1_kw_unless_that_is_implausible(tmp_path, rms, is_noted):
    files = cdbs(LONE | {"rms": rms, "hours": "U"})
    one = station(tmp_path, files, query_row("UNL", antenna=""))
    assert mvm_at_1_km(one, [0, 130]) == pytest.approx([305.8 * 5**0.5] * 2, rel=0.002)
    assert bool(one.notices) == is_noted


def test_each_row_takes_the_current_record_of_its_hours(tmp_path):
    records = [("N", "A", 250), ("U", "C", 260), ("N", "C", 270), ("C", "C", 280)]
    systems = [
        LONE | {"id": n, "hours": hours, "type": kind, "rms": rms, "kw": 1}
        for n, (hours, kind, rms) in enumerate(records)
    ]
    text = "".join(query_row(hours, 1, "") for hours in ("DAY", "NIG", "CRI", "UNL"))
    found = join(write(tmp_path, cdbs(*systems)), text).stations
    assert [one.antenna.array.given_rms for one in found] == [260, 270, 280, 260]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"standard": 800}, "comes to 719.6 mV/m, and its record says 800"),
        ({"augmented": 900}, "augmented pattern"),
        ({"rms": 450, "standard": 473}, "201.2 mV/m, under the 215 mV/m of class B (47 CFR"),
        ({"rms": 5000}, "outside the plausible 150 to 500"),
        ({"rms": ""}, "RMS 0 mV/m is outside"),
        ({"type": "A"}, "archived"),
        ({"kw": 10}, "for 10 kW"),
        ({"lat": 42}, "111.2 km"),
        ({"count": 4}, "should have 4 tower(s)"),
        ({"towers": []}, "none of its towers"),
        (LONE, "calls it directional"),
        ({"towers": [TOWERS[0], TOWERS[1] | {"loading": 3}]}, "switch of tower 2 is '3'"),
        ({"towers": [TOWERS[0], TOWERS[1] | {"phase": "x"}]}, "Phase 'x' is not a number"),
        ({"towers": [TOWERS[0], TOWERS[1] | {"ratio": ""}]}, "Tower 2 has no field ratio"),
    ],
)
def test_an_array_that_fails_is_reported_and_not_used(tmp_path, change, reason):
    one = station(tmp_path, cdbs(EXAMPLE | change), log=(log := Log()))
    assert not one.towers and reason in one.warnings[-1]
    assert one.notices[:-1] == read_stations(parse_table(query_row())).stations[0].notices
    assert "are not used: 1 (" in " ".join(log.warnings)


@pytest.mark.parametrize(
    "row", [{"country": "MX"}, {"class": "C"}, {"class": "D"}, {"state": "PR"}]
)
def test_the_least_rms_goes_by_class_and_place(tmp_path, row):
    files = cdbs(EXAMPLE | {"rms": 450, "standard": 473})
    assert station(tmp_path, files, query_row(**row)).towers


def test_a_foreign_station_with_no_record_keeps_its_warning(tmp_path):
    text = query_row(call="XEA", country="MX", ids=(99,))
    assert station(tmp_path, FILES, text) == read_stations(parse_table(text)).stations[0]


def test_an_lms_file_number_is_not_taken_for_a_cdbs_id(tmp_path):
    assert not station(tmp_path, FILES, query_row(file="0000001234")).towers


def test_cdbs_serves_where_lms_fails_or_cannot_be_read(tmp_path):
    assert station(tmp_path, FILES | lms(EXAMPLE | {"active": "N", "rms": 700})).towers
    assert "rms=700" in station(tmp_path, lms(EXAMPLE | {"rms": 700, "standard": 735})).towers
    one = station(tmp_path, {"app_am_tower.dat": "x|y|^|\n"}, log=(log := Log()))
    assert "rms=685" in one.towers and "Its first row is: x, y." in " ".join(log.warnings)


def test_a_row_with_no_ids_is_joined_by_its_facility(tmp_path):
    one = station(tmp_path, lms(EXAMPLE), query_row(ids=()))
    assert one.towers and "latest filing" in one.warnings[0]


def test_missing_augmentations_are_noted(tmp_path):
    one = station(tmp_path, FILES | {"am_augs.dat": ""})
    assert "aug=" not in one.towers and "augmentations that the files lack" in one.warnings[0]


ZIPS = {name.replace(".dat", ".zip"): zipped({name: text}) for name, text in FILES.items()}


@pytest.mark.parametrize(
    ("files", "given"),
    [
        ({name.upper(): text for name, text in FILES.items()}, "AM_TOWERS.DAT"),
        (ZIPS | {"other.zip": "not an archive"}, ""),
        (ZIPS, "am_augs.zip"),
        ({"All.ZIP": zipped({f"cdbs/{name}": text for name, text in FILES.items()})}, "All.ZIP"),
        ({"all.zip": zipped(ZIPS)}, "all.zip"),
        ({f"{name[:-4]}/{name}": text for name, text in FILES.items()}, ""),
        ({name: text.encode("utf-16") for name, text in FILES.items()}, ""),
        ({name: text.replace("^|\r", "") for name, text in FILES.items()}, ""),
    ],
)
def test_the_files_are_found_however_they_are_kept(tmp_path, files, given):
    (one,) = join(write(tmp_path, files) / given).stations
    assert "aug=" in one.towers


@pytest.mark.parametrize(
    ("files", "given", "cause"),
    [
        ({}, "", "No antenna file"),
        (FILES, "absent", "absent cannot be read"),
        ({"am_ant_sys.dat": FILES["am_ant_sys.dat"]}, "", "am_towers is missing"),
        (FILES | {"am_towers.dat": "1|2|^|\n"}, "", "do not have the table's 19 cells"),
        (FILES | {"am_towers.dat": "x" * 200_000}, "", "over 100000 characters"),
        (ZIPS | {"am_towers.zip": ZIPS["am_towers.zip"][:-30]}, "", "am_towers.zip cannot be"),
        ({"a.zip": zipped({"am_augs.zip": zipped(ZIPS)})}, "a.zip", "three archives deep"),
        ({"a.zip": zipped(FILES, zipfile.ZIP_BZIP2)}, "a.zip", "other than Deflate"),
    ],
)
def test_files_that_cannot_serve_are_refused_with_the_cause(tmp_path, files, given, cause):
    with pytest.raises(InputError, match=cause):
        join(write(tmp_path, files) / given)


def test_sizes_are_limited(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "MAX_INNER_ARCHIVE_BYTES", 300)
    with pytest.raises(InputError, match="larger than the limit"):
        join(write(tmp_path, {"a.zip": zipped(ZIPS)}) / "a.zip")
    monkeypatch.setattr("groundwave.core.lists.antennas.rows.MAX_TABLE_BYTES", 100)
    with pytest.raises(InputError, match="larger than the limit"):
        join(write(tmp_path, FILES))


def test_another_list_is_refused_and_a_run_can_be_cancelled(tmp_path):
    with pytest.raises(InputError, match="only to the text of its AM Query"):
        join(write(tmp_path, FILES), read_text(SAMPLES / "stations.csv", 10**6))

    class Cancelling(Log):
        def show_progress(self, fraction):
            raise Cancelled

    with pytest.raises(Cancelled):
        join(tmp_path, log=Cancelling())


def test_what_is_joined_reads_back_the_same(tmp_path):
    systems = [
        CHAINED | {"q": 30.123456789, "kw": 5.01, "augs": [(105, 20, 1230.123456)]},
        EXAMPLE | {"id": 8, "hours": "D", "standard": 900},
        LONE | {"id": 9, "hours": "C"},
    ]
    text = query_row() + query_row("DAY") + query_row("CRI", antenna="")
    listed = join(write(tmp_path, cdbs(*systems)), text)
    table, _ = station_tables(listed, Log())
    header = [column.name for column in table.columns][:-1]
    rows = [
        Line(
            n,
            [
                "" if row[key] in (None, "") or row[key] != row[key] else str(row[key])
                for key in header
            ],
        )
        for n, row in enumerate(table.rows())
    ]
    decimals = Decimals(header, (row.cells for row in rows))
    again = read_rows(header, rows, decimals, Choices(), locate=lambda row: [(-99, 41)])
    assert again.stations == listed.stations
    assert "lowers the pattern" in listed.stations[0].warnings[0]


def fixed_columns(row):
    """The widths of AM Query's columns, as in its text with bars."""
    widths = (
        12,
        10,
        3,
        4,
        4,
        20,
        3,
        3,
        7,
        25,
        3,
        3,
        23,
        10,
        11,
        8,
        8,
        11,
        2,
        3,
        3,
        6,
        2,
        4,
        3,
        6,
        76,
    )
    cells = row.split("|")[1:-1]
    return "".join(f" {cell:{width}}" for cell, width in zip(cells, widths + (11,) * 6)) + "\n"


@pytest.mark.parametrize("space", [" ", "\xa0", "\u202f", "\u2007", "\u3000", " \u200b"])
@pytest.mark.parametrize("form", [str, fixed_columns])
def test_am_query_keeps_its_ids_in_either_form_with_any_space(form, space):
    lines = parse_table(form(query_row()).replace(" ", space))
    assert read_stations(lines).stations == read_stations(parse_table(query_row())).stations
    assert am_query.filing(lines[0].cells) == ("NIG", "NE", "65", "1234", APPLICATION, ANTENNA)
