"""The authorities' lists that are known by their headings, and what their makers say of them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..formats import am_query
from ..formats.headers import NAVTEX_HEADER
from ..language import tr


class Published(NamedTuple):
    """A list has all the headings in `signs`. Its columns that we do not read have no bearing."""

    name: str = ""
    signs: Sequence[str] = ()
    # The heading of each thing that could not be found without knowing the list.
    columns: Mapping[str, str] = {}
    # The unit of each thing whose heading states none.
    units: Mapping[str, str] = {}
    # That of every station in it, by appendix 1 of the Radio Regulations.
    emission: str = ""
    # Columns that are not read, and do bear on the result.
    doubtful: Sequence[str] = ()


ANY_OTHER = Published()
FCC = Published(
    tr("the FCC's AM Query"), (am_query.FACILITY, am_query.FILE_NUMBER), {"ident": "name"}
)
OFCOM = Published(
    tr("Ofcom's AM parameters"),
    ("In-Use EMRP (kW)",),
    units={"frequency": "kHz", "power": "kW"},
    emission="A3E",
)
NAVTEX = Published(
    tr("fldigi's NAVTEX stations, which has no header"), NAVTEX_HEADER, emission="F1B"
)
ISED = Published(tr("ISED's list"), ("Channel Type", "Tx transmitter power [W]", "Call sign"))
OURAIRPORTS = Published(
    tr("OurAirports' navaids"), ("ident", "dme_channel", "usageType"), {"class": "power"}
)
FAA = Published(
    tr("the FAA's navaids"),
    ("NAV_ID", "NAV_TYPE", "NDB_CLASS_CODE"),
    {"kind": "NAV_TYPE", "status": "NAV_STATUS"},
    units={"frequency": "kHz"},
    doubtful=("OPER_HOURS",),
)
IALA = Published(
    tr("IALA's DGNSS almanac, S-240"),
    ("signalFrequency", "nominalRangeKm", "nominalRangeAt"),
    {"ident": "transmittingStationID"},
    units={"frequency": "kHz", "level": "µV/m"},
    emission="G1D",
    doubtful=("radiobeaconHealth",),
)

# The service volume of each class of the FAA's beacons, in nautical miles, and the level at its edge.
FAA_RANGES_NM = {"HH": 75, "H": 50, "MH": 25, "L": 15}
FAA_LEVEL_UVM = 70
FAA_RANGE_SOURCE = tr(
    "Its nominal range is that of its class in the FAA's Aeronautical Information Manual, 1-1-8, at "
    "ICAO's 70 µV/m; neither is confirmed against its document."
)


def recognised(header: Sequence[str]) -> Published:
    headings = set(map(str.lower, header))
    lists = (FCC, OFCOM, NAVTEX, ISED, OURAIRPORTS, FAA, IALA)
    return next((one for one in lists if set(map(str.lower, one.signs)) <= headings), ANY_OTHER)


def faa_range_nm(class_code: str) -> float | None:
    """A code such as MHW/LOM starts with the class; its other letters tell of voice and markers."""
    match = re.match("HH|MH|H|L", class_code.upper())
    return FAA_RANGES_NM[match[0]] if match else None
