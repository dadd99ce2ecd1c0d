"""Writes made-up rows of AM Query, and of the FCC's antenna files in both of its databases.

The columns of am_ant_sys and app_am_antenna are those that mesamike/cdbs and mesamike/amdb read,
and am_towers has those that jeffsheets/vikingsfinder reads, with the rest in alphabetical order.
"""

import io
import zipfile

from groundwave.core.formats.delimited import parse_table
from groundwave.core.lists.antennas import with_antennas
from groundwave.core.lists.reader import read_stations
from groundwave.core.log import Log

APPLICATION, ANTENNA = "a1" * 16, "b2" * 16

# The example of 47 CFR 73.150 and 73.152: 5 kW, RMS 685 mV/m, standard RMS 719.63 mV/m.
TOWERS = [
    {"ratio": 1, "phase": -128.5, "spacing": 0, "orientation": 0, "height": 120},
    {"ratio": 1.89, "phase": 0, "spacing": 110, "orientation": 285}
    | {"loading": 1, "a": 120, "b": 20},
    {"ratio": 1, "phase": 128.5, "spacing": 220, "orientation": 285}
    | {"loading": 2, "a": 120, "b": 20, "c": 220, "d": 15},
]
EXAMPLE = {"id": 7, "application": 1234, "hours": "N", "kw": 5, "rms": 685, "standard": 719.63}
EXAMPLE |= {"towers": TOWERS, "augs": [(110, 40, 1300), (240, 50, 52), (250, 10, 130)]}
LONE = EXAMPLE | {"rms": 305.8, "standard": "", "towers": [{"height": 90}], "augs": []}


def query_row(hours="NIG", kw=5, antenna="Directional", ids=(1234, APPLICATION, ANTENNA), **more):
    own = {"call": "KAAA", "class": "B", "state": "NE", "country": "US", "file": "BL-1"} | more
    cells = [own["call"], "1000 kHz", "AM", "", hours, "", own["class"], "-", "LIC", "NOWHERE"]
    cells += [own["state"], own["country"], own["file"], f"{kw} kW", antenna, "", "-", 65]
    cells += ["N", 41, 0, 0.0, "W", 99, 0, 0.0, "MADE UP", "0.00 km", "0.00 mi", "0.00 deg", *ids]
    return "|" + "|".join(map(str, cells)) + "|\n"


def _row(width, cells):
    return "|".join(str(cells.get(index, "")) for index in range(width)) + "|^|\r\n"


def _headed(header, rows):
    names = header.split()
    cells = [names, *([row.get(name, "") for name in names] for row in rows)]
    return "".join(_row(len(names), dict(enumerate(row))) for row in cells)


def cdbs(*systems, switches=(12, 18)):
    files = {"am_ant_sys.dat": [], "am_towers.dat": [], "am_augs.dat": []}
    columns = {"height": 2, "ratio": 3, "orientation": 8, "phase": 9, "spacing": 11}
    columns |= {"a": 13, "b": 14, "c": 15, "d": 16} | dict(zip(("loading", "reference"), switches))
    for one in systems:
        cells = {1: one["id"], 2: one["application"], 3: len(one["augs"]), 11: one["hours"]}
        cells |= dict(enumerate([one.get("lat", 41), "N", 0, 0, 99, "W", 0, 0], 12))
        cells |= {20: one.get("q", ""), 21: one.get("own_q", ""), 22: one["kw"]}
        cells |= {23: one.get("augmented", ""), 24: one["standard"], 25: one["rms"]}
        cells |= {26: one.get("count", len(one["towers"])), 27: one.get("type", "C")}
        files["am_ant_sys.dat"].append(_row(39, cells))
        for number, tower in reversed(list(enumerate(one["towers"], 1))):
            cells = {columns[name]: value for name, value in tower.items()}
            files["am_towers.dat"].append(_row(20, {0: one["id"], 17: number} | cells))
        for number, (azimuth, span, mvm) in enumerate(one["augs"], 1):
            cells = dict(enumerate([one["id"], number, azimuth, mvm, span]))
            files["am_augs.dat"].append(_row(6, cells))
    return {name: "".join(rows) for name, rows in files.items()}


def lms(one, application=APPLICATION):
    key = {"am_antenna_record_id": ANTENNA, "active_ind": "Y"}
    antenna = key | {"aapp_application_id": application, "am_ant_mode_code": "NIG"}
    antenna |= {"active_ind": one.get("active", "Y"), "desc_sampling_system": "Two\r\nlíneas"}
    antenna |= {"power": one["kw"], "specified_q": one.get("q", "")}
    antenna |= {"standard_rms": one["standard"], "theoretical_rms": one["rms"]}
    names = {"height": "elec_hgt_deg", "ratio": "field_ratio", "phase": "phasing_deg"}
    names |= {"spacing": "spacing_deg", "orientation": "orientation_deg"}
    names |= {"loading": "top_loaded_switch", "reference": "tower_ref_switch"}
    names |= {part: f"topload_{part}" for part in "abcd"}
    towers = [
        key | {"tower_num": number} | {names[name]: value for name, value in tower.items()}
        for number, tower in enumerate(one["towers"], 1)
    ]
    spans = ("azimuth_deg", "span_deg", "radiation_aug")
    augs = [key | dict(zip(spans, aug)) for aug in one["augs"]]
    facility = {"facility_id": 65, "latest_filing_version_id": application}
    return {
        "app_am_antenna.dat": _headed(" ".join(sorted(antenna)), [antenna]),
        "app_am_tower.dat": _headed(" ".join([*key, "tower_num", *names.values()]), towers),
        "app_am_augmentation.dat": _headed(" ".join([*key, *spans]), augs),
        "facility.dat": _headed(" ".join(facility), [facility]),
    }


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(data := io.BytesIO(), "w", method) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), _bytes(content), method)
    return data.getvalue()


def _bytes(content):
    return content.encode("latin-1", "replace") if isinstance(content, str) else content


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(_bytes(content))
    return folder


def join(path, text=None, log=None):
    lines = parse_table(text or query_row())
    return with_antennas(read_stations(lines), lines, path, log or Log())
