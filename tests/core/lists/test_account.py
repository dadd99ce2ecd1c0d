"""What becomes of a station list's columns. The expected values are worked by hand from the cells."""

import math

import numpy as np
import pytest
from groundwave.core import InputError
from groundwave.core.formats.delimited import parse_table
from groundwave.core.formats.documents import is_document, parse_document
from groundwave.core.formats.text import read_text
from groundwave.core.lists.radiation import Usual
from groundwave.core.lists.reader import read_stations
from groundwave.core.log import Log
from support import DATA, read_csv, shared

BASE = "name,lat,lon,frequency (kHz),power (kW)"


def read(text, **options):
    return read_stations(
        parse_document(text) if is_document(text) else parse_table(text), **options
    )


def published(name):
    return read(read_text(shared(f"public/transmitters/{name}"), 10**8))


def one(heading, cell, **options):
    (station,) = read(f"{BASE},{heading}\nA,40,-90,540,1,{cell}", **options).stations
    return station


def test_every_column_has_one_standing():
    listed = read(f"{BASE},owner,azimuth,xyzzy,blank\nA,40,-90,540,1,Us,90,7,")
    assert dict(listed.account.rows()) == {
        "Used": "station from 'name'; frequency from 'frequency (kHz)' [kHz]; power from "
        "'power (kW)' [kW]; latitude from 'lat'; longitude from 'lon'",
        "Not used, and may bear on the result": "'azimuth' (the direction of a beam)",
        "Not understood": "'xyzzy'",
        "No bearing on the result": "'owner', 'blank'",
    }


@pytest.mark.parametrize(
    ("heading", "matters", "harmless"),
    [
        ("azimuth", "90", "ND"),
        ("Beam heading", "270", "omni"),
        ("Antenna", "DA-2", "ND"),
        ("towers", "3", "1"),
        ("Gain (dBi)", "3", ""),
        ("feederLoss", "1.5", "n/a"),
        ("Mast height (m)", "90", "0"),
        ("time_utc", "0600-1800", "0000-2400"),
        ("OPER_HOURS", "PART TIME", "24HRS"),
        ("polarisation", "H", "V"),
        ("status", "Planned", "Operational"),
        ("Estado", "cerrada", "Sonora"),
        ("PEP", "4", ""),
        ("Date closed", "2015-01-01", ""),
        ("att_090", "6", ""),
        ("DA", "Y", "N"),
        ("Power type", "EIRP", "EMRP"),
        ("antenna_ga", "3", ""),
        ("Maintenance status", "No", "OK"),
    ],
)
def test_a_column_that_may_matter_warns_the_rows_in_which_it_does(heading, matters, harmless):
    assert [f"'{heading}'" in warning for warning in one(heading, matters).warnings] == [True]
    assert one(heading, harmless).warnings == ()


@pytest.mark.parametrize(
    ("heading", "cell", "in_use"),
    [
        ("NAV_STATUS", "SHUTDOWN", False),
        ("status", "End of service", False),
        ("status", "Not operational", False),
        ("Situación", "Baja", False),
        ("active", "no", False),
        ("closed", "yes", False),
        ("closed", "no", True),
        ("state", "off air", False),
        ("state", "ON", True),
        ("state", "OFF", False),
        ("is_deleted", "true", False),
        ("station_st", "closed", False),
        ("DRM enabled", "no", True),
        ("status", "Operational (closed at night)", True),
        ("status", "To be closed in 2030", True),
        ("status,in_use", "closed,1", True),
    ],
)
def test_a_closed_station_is_not_in_use(heading, cell, in_use):
    assert one(heading, cell).in_use is in_use


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Unit", "TX1"), ("Last update time", "12:00"), ("Pol. district", "7"), ("DRM enabled", "no")],
)
def test_a_harmless_column_changes_nothing(heading, cell):
    station = one(heading, cell)
    assert (station.power_kw, station.in_use, station.warnings) == (1, True, ())


def test_a_schedules_slots_are_one_transmitter():
    rows = ["A,40,-90,540,10,0000-0600", "A,40,-90,540,50,0600-1200", "B,40,-90,999,5,0000-0600"]
    stations = read("\n".join([f"{BASE},utc", *rows])).stations
    assert [station.in_use for station in stations] == [False, True, True]
    assert "another time slot of line 3 'A'" in stations[0].warnings[-1]


@pytest.mark.parametrize(
    "text",
    [
        "name,lat,lon,freq,power\n,deg,deg,MHz,W\nA,40,-90,0.54,500",
        "name,lat,lon,freq,power\n,WGS84,°W,kHz,W\nA,40,90,540,500",
        "name,lat,lon,kHz,e.m.r.p. (dB above 1 kW)\nA,40,-90,540,-3.01",
        "name,Studio lat,Studio lon,Tx lat,Tx lon,kHz,kW\nA,41,-91,40,-90,540,0.5",
        "name,lat,lon,hemisphere,kHz,kW,Efficiency\nA,40,90,NW,540,0.5,high",
        '<l><s name="A"><lat hemisphere="N">40</lat><lon hemisphere="W">90</lon><khz>540</khz>'
        '<power period="day" unit="W">500</power><power period="night" unit="W">5</power></s></l>',
        "name,lat,lon,freq,unit,power,power_unit\nA,40,-90,0.54,MHz,500,W",
        "name,lat,lon,frequency_unit,frequency,power,units\nA,40,-90,kHz,540,57,dBm",
        "name,lat,lon,kHz,Tx power (kW),efficiency (%)\nA,40,-90,540,2,25",
        "name,lat,lon,kHz,Tx power (kW),efficiency\nA,40,-90,540,2,0.25",
        "name,lat,lon,kHz,Tx power (kW),antenna efficiency\nA,40,-90,540,5,-10 dB",
        "name,lat,lon,kHz,EMRP (kW),efficiency (%)\nA,40,-90,540,0.5,25",
        '[{"name":"A","site":{"lat":40,"lon":-90},"frequency":{"value":0.54,"unit":"MHz"},"kw":0.5}]',
        '{"name":"List","data":[{"station":"A","position":"40N 90W","kHz":540,"watts":500}]}',
        '{"A":{"lat":40,"lon":-90,"kHz":540,"kW":0.5},"B":{"lat":41,"lon":-90,"kHz":540,"kW":1}}',
        '{"name":"A","lat":40,"lon":-90,"kHz":540,"kW":0.5}\n{"lat":4,"lon":9,"kHz":540}',
        '// A list\n[{"name":"A","lat":40,"lon":-90,"kHz":540,"kW":0.5}]',
        '[["name","lat","lon","kHz","kW"],["A",40,-90,540,0.5]]',
        '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"A","kHz":540,'
        '"kW":0.5},"geometry":{"type":"Point","coordinates":[-90,40]}}]}',
        '<l><s name="A" lat="40" lon="-90"><frequency unit="MHz">0.54</frequency><kW>0.5</kW></s></l>',
        '<l xmlns:a="x"><g kHz="540"><a:s name="A" lat="40" lon="-90" kW=".5"/><a:s lat="1"/></g></l>',
    ],
)
def test_one_station_in_many_forms(text):
    first = read(text).stations[0]
    assert (first.name, first.lat, first.lon, first.frequency_khz) == ("A", 40, -90, 540)
    assert first.power_kw == pytest.approx(0.5, rel=0.003)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Latitude (DD.MM),Longitude (DD.MM)", "49.3,-11.45"),
        ("lat (dd.mmss),lon (ddd.mmss)", "49.3000N,11.45W"),
        ("Latitud (GG.MM),Longitud (GG.MM)", "49.30,-11.45"),
        ("lat_ddmm.mmm,lon_dddmm.mmm", "4930,-1145"),
        ("lat (DDMMSS),lon (DDDMMSS)", "493000,-114500"),
        ("lat,lon", "4930.000N,01145.000W"),
        ("lat,NS,lon,EW", "4930.0,N,1145.0,W"),
        ("lat,lon", "N4930.0,W01145.0"),
        ("lat (rad),lon (rad)", "0.863938,-0.205076"),
        ("latlon", "493000N0114500W"),
        ("Lat/Long", "49.5 / -11.75"),
        ("lon_lat", '"-11.75, 49.5"'),
        ("Coordinates", "49°30'N 11°45'W"),
        ("Location", "011W45 49N30"),
        ("WKT", "POINT (-11.75 49.5)"),
    ],
)
def test_one_position_in_many_forms(headings, cells):
    (station,) = read(f"name,kHz,{headings}\nA,540,{cells}").stations
    assert (station.lat, station.lon) == pytest.approx((49.5, -11.75), abs=1e-4)
    assert station.warnings == ()


def test_positions_that_leave_a_doubt_say_so():
    assert "which angle" in read('kHz,position\n540,"49.5, -11.75"').stations[0].warnings[0]
    assert "ED50" in read("kHz,lat,lon,datum\n540,40,-3,ED50").stations[0].warnings[0]
    assert "minutes" in read("kHz,lat_dm,lon_dm\n540,49.30,11.45").stations[0].warnings[0]
    assert "and not 'lat 2'" in read("kHz,lat,lon,lat 2,lon 2\n540,4,9,5,9").stations[0].warnings[0]
    assert "NAD27" in read("kHz,lat (NAD27),lon (NAD27)\n540,40,-90").stations[0].warnings[0]
    rows = "".join(f"540,40.{10 + 3 * n},-90.{11 + 5 * n}\n" for n in range(9))
    assert "(DD.MM)" in read(f"kHz,lat,lon\n{rows}").stations[0].warnings[0]
    assert "too many digits" in read("kHz,lat,lon\n540,0019.200,-90").skipped[0].reason


def test_bare_frequencies_that_are_megahertz_are_not_taken_for_kilohertz():
    listed = read("lat,lon,freq\n1,1,365\n2,2,380\n3,3,113.2\n4,4,100\n5,5,400")
    assert [station.frequency_khz for station in listed.stations] == [365, 380, 100, 400]
    assert "more likely in MHz" in listed.skipped[0].reason


@pytest.mark.parametrize(
    ("heading", "cell", "is_warned"),
    [
        ("pattern", "0;-6;-20;-6", False),
        ("pattern (dBi)", "9;3;-11;3", True),
        ("Gain pattern (dB)", "0:0;90:-6;180:-20;270:-6", False),
        ("pattern (mV/m)", "300;150.36;30;150.36", True),
        ("Pattern (dB below max gain)", "0;6;20;6", False),
        ("Pattern relative field (dB)", "0;-6;-20;-6", False),
        ("pattern,pattern_unit", "9;3;-11;3,dBi", True),
        ("pattern (d", "0;6;20;6", True),
        ("Pattern (V/m)", "0.3;0.15036;0.03;0.15036", True),
        ("pattern (%)", "100;50.12;10;50.12", False),
    ],
)
def test_one_pattern_in_many_units(heading, cell, is_warned):
    station = one(heading, cell)
    assert station.antenna.gain_db(np.arange(0, 360, 90.0)) == pytest.approx(
        [0, -6, -20, -6], abs=0.01
    )
    assert bool(station.warnings) == is_warned


def test_a_pattern_that_cannot_be_understood_costs_its_row():
    cut_short = ("0.5;" * 72)[:254]
    for heading, cell in (
        ("pattern", "3;-6;-20;-6"),
        ("pattern (kW)", "1;2;3;4"),
        ("pattern", cut_short),
    ):
        assert len(read(f"{BASE},{heading}\nA,40,-90,540,1,{cell}").skipped) == 1


def test_pattern_files_are_turned_to_their_azimuth(tmp_path):
    (tmp_path / "a.az").write_text("90.0\n0 1.0\n90 0.5 ; a comment\n180 0.1\n270 0.5\n")
    gains = np.interp(np.arange(360), [0, 90, 180, 270, 360], [0, -6.02, -20, -6.02, 0])
    (tmp_path / "b.ANT").write_text("\r\n".join(map(str, [*gains, *[-25] * 360])))
    for cells in ("a.az,", "b.ANT,90"):
        antenna = one("pattern,azimuth", cells, folder=tmp_path).antenna
        assert antenna.gain_db(np.array([90, 180, 270.0])) == pytest.approx(
            [0, -6.02, -20], abs=0.01
        )
    assert "points north" in one("pattern", "b.ANT", folder=tmp_path).warnings[0]
    assert "not turned" in one("pattern,azimuth", "0;6;20;6,180").warnings[0]
    assert "cannot be read" in read(f"{BASE},pattern\nA,4,9,540,1,no.az").skipped[0].reason


@pytest.mark.parametrize(
    ("headings", "cells", "usual"),
    [
        ("range_km,range_db", "{km},{db}", None),
        ("Nominal range (NM),Field (µV/m)", "{nm},{uvm}", None),
        ("range", "{nm} NM", "level"),
        ("range,range_unit,range_db", "{nm},NM,{db}", None),
        ("Range at {uvm} µV/m (naut. mi)", "{nm}", None),
    ],
)
def test_a_nominal_range_gives_the_power(headings, cells, usual):
    """GRWAVE's field over the sea for 1 kW, less 20 dB, is that of 10 W."""
    row = next(
        row
        for row in read_csv(DATA / "grwave_ground_level.csv")
        if (float(row["sigma"]), float(row["freq_khz"])) == (5, 300) and float(row["dist_km"]) > 150
    )
    km, db = float(row["dist_km"]), float(row["e_dbuvm"]) - 20
    figures = {"km": km, "db": db, "nm": f"{km / 1.852:.4f}", "uvm": f"{10 ** (db / 20):.4f}"}
    text = f"lat,lon,kHz,{headings}\n40,-90,300,{cells}".format(**figures)
    (station,) = read(text, usual=Usual(db if usual else None)).stations
    assert 10 * math.log10(station.power_kw / 0.01) == pytest.approx(0, abs=0.05)
    assert "nominal range, over sea water" in station.warnings[0]


@pytest.mark.parametrize("cells", ["range_km\n4,9,300,200", "range,range_db\n4,9,300,200,34"])
def test_a_range_with_no_level_or_no_unit_gives_no_power_and_says_so(cells):
    (station,) = read(f"lat,lon,kHz,{cells}").stations
    assert station.power_kw is None and len(station.warnings) == 1


def test_an_rms_sets_the_field_at_1_km():
    """1 kW from a short monopole gives 300 mV/m."""
    for power, rms, mvm in ((4, 700, 700), (25, 350, 1750), ("", 600, 600), (4, 9000, 600)):
        (station,) = read(f"{BASE},rms_mvm\nA,40,-90,540,{power},{rms}").stations
        assert 300 * 10 ** (station.radio.level_db / 20) == pytest.approx(mvm, rel=1e-3)
        assert bool(station.warnings) == (rms != 700)


@pytest.mark.parametrize(
    ("heading", "cell", "mvm"),
    [("RMS (mV/m at 1 mile)", 300, 300 * 1.609344), ("Efficiency (mV/m)", 305, 305 * math.sqrt(2))],
)
def test_an_rms_at_a_mile_or_for_1_kw(heading, cell, mvm):
    (station,) = read(f"{BASE},{heading}\nA,40,-90,540,2,{cell}").stations
    assert 300 * 10 ** (station.radio.level_db / 20) == pytest.approx(mvm, rel=1e-3)


def test_a_files_other_lists_are_named():
    warnings, station = [], '{"lat":4,"lon":9,"kHz":540}'
    parse_document(f'{{"active":[{station}],"closed":[{station},{station}]}}', warnings.append)
    assert "'/closed', is read, and not: /active" in warnings[0]


def test_a_lists_own_details_are_kept():
    listing = one("Class,slot,sync,Ident,Class of emission", "B,e,R5,ABC,F1B").listing
    kept = listing.station_class, listing.slot, listing.sync, listing.ident, listing.emission
    assert kept == ("B", "E", "R5", "ABC", "F1B")
    assert "not a letter from A to X" in one("slot", "7").warnings[0]


def test_the_faas_list_gives_its_beacons_alone():
    """By NAV_TYPE it has 536 beacons, of which four are shut down."""
    listed = published("NAV_BASE.csv")
    assert (len(listed.stations), sum(not one.in_use for one in listed.stations)) == (536, 4)
    first = listed.stations[0]
    assert (first.listing.ident, first.listing.range_km, first.frequency_khz) == ("AA", 92.6, 365)
    log = Log()
    for row in listed.skipped:
        log.skip(f"line {row.line}", row.reason)
    assert [line[:38] for line in log.skipped] == ["1238 are skipped for one reason. Its t"]


def test_ialas_almanac():
    listed = published("dgnss_24.xml")
    assert (len(listed.stations), len(listed.skipped)) == (368, 3)
    first = listed.stations[0]
    assert (first.name, first.lat, first.lon, first.frequency_khz) == (
        "Abu Zaby",
        24.1,
        52.9333,
        314,
    )
    assert (first.listing.range_km, first.listing.range_db) == pytest.approx((450, 37.5), abs=0.01)
    assert not listed.stations[2].in_use


def test_ofcoms_networks_and_fldigis_slots():
    stations = published("TxParamsAM.csv").stations
    on_693 = {one.listing.sync for one in stations if one.frequency_khz == 693}
    assert len(on_693) == 1 and "" not in on_693 and stations[0].listing.sync == ""
    niton = {
        one.listing.slot for one in published("NAVTEX_Stations.csv").stations if "Niton" in one.name
    }
    assert "E" in niton


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE l [<!ENTITY a "b">]><l><s name="&a;"/></l>', "entities"),
        ('<!DOCTYPE l SYSTEM "other.dtd"><l><s>&a;</s></l>', "entities"),
        ("<a>" * 50 + "</a>" * 50, "nested deeper"),
        ("[" * 50 + "]" * 50, "nested deeper"),
        ('{"a":' * 100_000, "nested deeper"),
        ('[{"lat": 40, "lon"', "not whole JSON"),
        ("<l><s lat='40'>", "not whole XML"),
        ("<html><body>Not found</body></html>", "It is HTML"),
        ("[]", "no records"),
        ("", "empty"),
        ("[{" + ",".join(f'"a{n}":1' for n in range(501)) + "}]", "501 different names"),
        ('{"type":"FeatureCollection","crs":{"name":"EPSG:3857"},"features":[]}', "not in degrees"),
    ],
    ids=range(12),
)
def test_a_refusal_gives_the_true_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
