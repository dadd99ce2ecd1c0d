import pytest
from groundwave.core import InputError
from groundwave.core.formats.delimited import parse_table
from groundwave.core.formats.order import Order
from groundwave.core.formats.text import read_text
from groundwave.core.lists.reader import read_stations
from groundwave.core.lists.tables import list_warnings
from support import shared


def read(text, **units):
    return read_stations(parse_table(text), **units)


def published(name):
    return read(read_text(shared(f"public/transmitters/{name}"), 10**8))


def test_ofcom():
    listed = published("TxParamsAM.csv")
    assert (len(listed.stations), listed.skipped) == (174, [])
    droitwich = next(
        s for s in listed.stations if s.listing.site == "Droitwich" and s.frequency_khz == 693
    )
    assert (droitwich.name, droitwich.power_kw) == ("BBC Radio 5 live", pytest.approx(149.999911))
    patterns = [s.pattern.split(";") for s in listed.stations if s.pattern]
    assert (len(patterns), patterns[0][:3], len(patterns[0])) == (35, ["16", "13", "11"], 36)
    assert not any("taken as kHz" in warning for warning in list_warnings(listed))


def test_ourairports():
    listed = published("navaids.csv")
    assert (len(listed.stations), len(listed.skipped)) == (6744, 4264)
    first = listed.stations[0]
    assert (first.name, first.frequency_khz, first.power_kw) == ("Williams Harbour", 373, None)
    assert (first.lon, first.lat) == pytest.approx((-55.7822, 52.5589))
    assert first.listing.power_text == "MEDIUM"
    assert any("HIGH, LOW, MEDIUM" in warning for warning in list_warnings(listed))
    assert (first.listing.station_class, first.listing.ident) == ("MEDIUM", "1A")


def test_navtex():
    listed = published("NAVTEX_Stations.csv")
    assert (len(listed.stations), listed.skipped) == (204, [])
    horta = listed.stations[0]
    assert (horta.name, horta.frequency_khz, horta.power_kw) == ("Horta", 490, None)
    assert (horta.lon, horta.lat) == pytest.approx((-28 - 38 / 60, 38 + 32 / 60))


@pytest.mark.parametrize(
    "text",
    [
        "name,lat,lon,freq_khz,power_kw\nA,52.5,-2.25,1215,1.5\n",
        "My stations\r\n\r\nStation\tLatitude\tLongitude\tFrequency (MHz)\tPower [W]\r\n"
        ' A \t52.5\t-2.25\t1.215\t"1500"\r\n',
        "Emisora;Latitud;Longitud;Frecuencia (kHz);Potencia (kW)\nA;52,5;-2,25;1.215;1,500\n;;;;\n",
        "sep=;\nNAME;LAT;LNG;FREQ;POWER\nA;52 30 N;2°15'W;1215 kHz;1 500 W\n",
        "StationName|Latitude|Longitude|FrequencyHz|EMRP dBW\nA|52.5|357.75|1,215,000.0|31.760913\n",
    ],
)
def test_tables_with_plain_headers(text):
    (station,) = read(text).stations
    assert station.name == "A"
    assert (*station.point, station.frequency_khz, station.power_kw) == pytest.approx(
        (-2.25, 52.5, 1215, 1.5)
    )


def test_no_unit_is_guessed_in_silence():
    text = "name,lat,lon,frequency,power\nA,1,2,693,50\n"
    listed = read(text)
    assert listed.stations[0].power_kw is None
    assert [
        "taken as kHz" in list_warnings(listed)[0],
        "POWER_UNIT" in list_warnings(listed)[1],
    ] == [
        True,
        True,
    ]
    assert read(text, power_unit="W").stations[0].power_kw == 0.05
    with pytest.raises(InputError, match="FREQUENCY_UNIT"):
        read(text.replace("693", "13.5"))
    with pytest.raises(InputError, match="says kHz"):
        read(text.replace("frequency", "kHz"), frequency_unit="MHz")


def test_bad_rows_are_reported_by_line():
    listed = read(
        'name,lat,lon,kHz,kW\nA,95,2,693,1\n\nB,1,2,,1\nC,1,2,693,"1,500"\nD,1,5,2,693,1\nE,1,2,693,\n'
    )
    assert [(row.line, row.name) for row in listed.skipped] == [
        (2, "A"),
        (4, "B"),
        (5, "C"),
        (6, "D"),
    ]
    assert [station.name for station in listed.stations] == ["E"]


def test_a_table_that_is_no_station_list():
    with pytest.raises(InputError, match="No header names the frequency"):
        read("name,lat,lon\nA,1,2\n")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Latitude (S),Longitude (°W)", "34.5,58.25"),
        ("Lat,NS,Lon,EW", "34.5,S,58.25,W"),
        ("Lat,Lon,N/S,E/W", "34.5,58.25,S,W"),
        ("Lat Deg,Lat Min,Lat Sec,Lon Deg,Lon Min,Lon Sec", "-34,30,0,-58,15,0"),
        ("Long name,Transmitter latitude,Lng,Freq offset (Hz)", "x,-34.5,-58.25,10"),
    ],
)
def test_positions_in_any_layout(header, row):
    (station,) = read(f"Site,{header},Frequency (kHz),Antenna pattern\nA,{row},700,ND\n").stations
    assert (station.lon, station.lat, station.frequency_khz) == (-58.25, -34.5, 700)


@pytest.mark.parametrize(
    ("header", "row", "power_kw"),
    [
        ("EMRP dB(kW)", "20", 100),
        ("Power (dB W)", "20", 0.1),
        ("Station power (kW)", "50", 50),
        ("Transmitter power (kW),e.m.r.p. (kW)", "50,80", 80),
    ],
)
def test_powers_under_any_heading(header, row, power_kw):
    (station,) = read(f"Callsign,lat,lon,kHz,{header}\nA,1,2,700,{row}\n").stations
    assert (station.name, station.power_kw) == ("A", pytest.approx(power_kw))


def test_a_point_that_may_part_thousands_is_refused():
    listed = read(
        "Nombre;Lat;Lon;kHz;Potencia P.R.A. (W)\nA;40 25 N;3 42 O;700;5.000\nB;41;3;700;5\n"
    )
    assert "two ways" in listed.skipped[0].reason
    assert "not e.m.r.p." in list_warnings(listed)[0]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Latitud;;;Longitud;;", "40;30;0;-3;45;0"),
        ("Lat (°);';Lon (°);'", "40;30;-3;45"),
        ("Lat;Lon;Height (m)", "40.5;-3.75;12"),
        ("Lat;Lon;min", "40.5;-3.75;12"),
        ("Longitud antena;Latitud;Longitud", "60;40,5;-3,75"),
        ("Longitud antena;Latitud emisora;Longitud emisora", "60;40,5;-3,75"),
        ("Latitud (º);Longitud (º)", "40,5;-3,75"),
        ("Station's latitude;Longitude (W negative)", "40.5;-3.75"),
        ("Latitud (grados);Latitud (minutos);Longitud (grados);Longitud (minutos)", "40;30;-3;45"),
        ("Latitud º;Latitud ';Latitud '';Longitud º;Longitud ';Longitud ''", "40;30;0;-3;45;0"),
        ("LatDeg;LatMin;LonDeg;Lon decimal minutes", "40.0;30.0;-3.0;45.0"),
        ("Lat;Lon;LonRef;Direction", "40.5;3.75;W.;S"),
        ("Lat;;Lon;Hemisferio", "40,5;N;3,75;O"),
    ],
)
def test_the_columns_beside_a_position(header, row):
    (station,) = read(f"Site;{header};kHz\nA;{row};700\n").stations
    assert (station.lon, station.lat) == (-3.75, 40.5)


def test_a_column_of_si_and_no_is_no_hemisphere():
    listed = read("Nombre;Activa;Lat;Lon;class;alt (m);kHz\nA;S;40;3;W;12;700\n")
    assert tuple(listed.stations[0].point) == (3, 40)
    assert "'class' is not taken as the hemisphere" in list_warnings(listed)[0]
    assert "'Activa' is not taken as the hemisphere" in list_warnings(listed)[1]


@pytest.mark.parametrize(
    ("row", "watts"),
    [
        ("A;40,5;3,5;700;1.500;", 1500),
        ("A;40.5;3.5;700;1.500;", 1.5),
        ('A,40.5,3.5,700,1.500,"1,2"', 1.5),
        ("A;40,5;3,5;700;1.500,5;", 1500.5),
        ("A;40.5;3.5;700;1.500;1,2", None),
        ("A;40;3;700;1.500;", None),
        ("A;40;3;700;12,500;\nB;40;3;700;1,500.5;", 12500),
        ("A;40;3;700;12.500;\nB;40;3;700;1.500.000;", 12500),
        ("A;40;3;700;1.500;1,2", None),
        ("A;40.5;3.5;700;50.000;\nB;40.5;3.5;700;500;", None),
        ('A,40,3,700,1.500,"1,2"', None),
    ],
)
def test_a_point_before_three_digits_is_read_as_the_table_shows(row, watts):
    listed = read(row[1].join(["name", "lat", "lon", "kHz", "Power (W)", "note"]) + f"\n{row}\n")
    if watts is None:
        assert "two ways" in listed.skipped[0].reason
    else:
        assert listed.stations[0].power_kw == pytest.approx(watts / 1000)


def test_one_odd_row_does_not_change_how_the_others_are_read():
    listed = read("name,lat,min,NS,lon,min,EW,kHz\nA,40,30,S,3,45,W,693\nB,n.d.,-,-,n.d.,-,-,693\n")
    assert [tuple(station.point) for station in listed.stations] == [(-3.75, -40.5)]
    assert [row.name for row in listed.skipped] == ["B"]


def test_ditto_marks_do_not_swallow_a_row():
    with pytest.raises(InputError, match=r"Line 2 .* quotation mark"):
        read('name,lat,lon,kHz,owner\nB,40.6,-3.5,693,"\nC,40.7,-3.5,693,"\n')


def test_an_angle_with_an_exponent():
    assert read("name,lat,lon,kHz\nA,51.5,-5e-05,693\n").stations[0].lon == -0.00005


@pytest.mark.parametrize(
    ("heading", "cell", "power_kw"),
    [
        ("Power (MW)", "2", 2000),
        ("Power [mW]", "2", 2e-6),
        ("PowerMW", "2", 2000),
        ("Power in megawatts", "2", 2000),
        ("Power (K W)", "50", 50),
        ("Power (k.W.)", "50", 50),
        ("Power (Kw)", "50", 50),
        ("Power (kilo-watts)", "50", 50),
        ("POWERKW", "50", 50),
        ("power_w", "50", 0.05),
        ("P (W)", "50", 0.05),
        ("Potencia (vatios)", "50", 0.05),
        ("MW power (kW)", "50", 50),
        ("MW power", "50", None),
        ("Power (dB re 1 kW)", "10", 10),
        ("Power dBmW", "60", 1),
        ("Power (dB)", "10", None),
        ("Power (x100 W)", "10", None),
        ("Power", "2 MW", 2000),
        ("Power", "2mW", 2e-6),
        ("Power (kW)", "400 W", 0.4),
        ("Power,Power (W)", "HIGH,400", 0.4),
        ("Power consumption (kW),Power (W)", "3,400", 0.4),
    ],
)
def test_units_of_power(heading, cell, power_kw):
    (station,) = read(f"lat,lon,kHz,{heading}\n1,2,700,{cell}\n").stations
    assert station.power_kw == (power_kw and pytest.approx(power_kw))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Freq (M Hz)", "0.54"),
        ("freqmhz", "0.54"),
        ("Frequency (kc/s)", "540"),
        ("Freq Hz", '"540,000"'),
    ],
)
def test_units_of_frequency(heading, cell):
    assert read(f"lat,lon,{heading}\n1,2,{cell}\n").stations[0].frequency_khz == 540


@pytest.mark.parametrize(
    ("heading", "unit", "expected"),
    [
        ("Power (MW)", "kW", "says MW"),
        ("Power (dB)", "kW", "says dB"),
        ("power_mw", "", "megawatts or milliwatts"),
        ("Power (W or kW)", "", "more than one unit"),
    ],
)
def test_units_in_conflict_are_refused(heading, unit, expected):
    with pytest.raises(InputError, match=expected):
        read(f"lat,lon,kHz,{heading}\n1,2,700,2\n", power_unit=unit)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Night Power (kW),Day Power (kW)", "0.25,50"),
        ("Power (kW),Power at night (W)", "50,250"),
        ("NightEMRP (kW),DayPower (kW)", "0.25,50"),
        ("Potencia nocturna (kW),Potencia diurna (kW)", "0.25,50"),
    ],
)
def test_the_days_power_is_used_and_the_nights_is_kept(header, row):
    listed = read(f"lat,lon,kHz,{header}\n1,2,700,{row}\n")
    assert (listed.stations[0].power_kw, listed.stations[0].night_kw) == (50, 0.25)
    assert list_warnings(listed) == []


@pytest.mark.parametrize(
    "header",
    [
        "Station Function,Call sign",
        "Licensee name,Callsign",
        "Station ID,CallSign",
        "Call,Station name",
    ],
)
def test_the_name_is_not_what_merely_describes_a_station(header):
    assert read(f"{header},lat,lon,kHz\nx,A,1,2,700\n").stations[0].name == "A"


def test_columns_are_chosen_by_heading_or_by_number():
    headings = {"name": "Wer", "latitude": "breite", "longitude": "Länge", "frequency": "QRG (MHz)"}
    numbers = {"name": "1", "latitude": "2", "longitude": "3", "frequency": "4"}
    header, row = "Wer,Breite,Länge,QRG (MHz)\n", "A,50,10,0.54\n"
    for listed in (
        read(header + row, chosen=headings),
        read(header + row, chosen=numbers),
        read(row, chosen=numbers, frequency_unit="MHz"),
    ):
        assert [(s.name, s.lon, s.lat, s.frequency_khz) for s in listed.stations] == [
            ("A", 10, 50, 540)
        ]
    with pytest.raises(InputError, match=r"no column 'Watt' for the power\. Its columns are: Wer"):
        read(header + row, chosen={**headings, "power": "Watt"})


@pytest.mark.parametrize(
    "texts",
    [
        ["9:59:58", "9:59:59.5", "10:00:00"],
        ["23:59:58", "23:59:59", "0:00:00", "00:00:01"],
        ["11:59:00 AM", "12:00:30 PM", "1:00:00 PM"],
        ["2026-01-31", "2026-02-01 9:00", "2026/02/01 10:00:00"],
        ["31/01/2026 23:59", "01/02/2026 0:00"],
        ["1/31/2026 23:59", "2/1/2026 0:00"],
        ["2026-03-29T02:30:00+02:00", "2026-03-29T01:00:00Z"],
    ],
)
def test_times_are_put_in_order(texts):
    for stored in (texts, texts[::-1]):
        assert sorted(stored, key=Order(stored).seconds) == texts


def test_dates_whose_order_is_in_doubt_are_refused():
    with pytest.raises(InputError, match="day or the month first"):
        Order(["01/02/2026", "02/01/2026"]).seconds("01/02/2026")
