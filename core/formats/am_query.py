"""The text of the FCC's AM Query: with bars, or in fixed columns with spaces where they stood."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

FILE_NUMBER, FACILITY = "FCC file number", "FCC facility"
HEADER = [
    *("name", "latitude", "longitude", "frequency (kHz)", "power (kW)", "site", "period"),
    *("class", "status", "country", "antenna", FILE_NUMBER, FACILITY),
]
DIRECTIONAL, OMNIDIRECTIONAL = "directional", "omnidirectional"

# Where the bars stand, as far as the end of the licensee.
_BARS = (
    *(0, 13, 24, 28, 33, 38, 59, 63, 67, 75, 101, 105, 109, 133, 144, 156, 165, 174, 186),
    *(189, 193, 197, 204, 207, 212, 216, 223, 300),
)
_SERVICE = re.compile(r"\d *kHz[ |]+(AM)[ |]")
# After the licensee come a distance, in km and in miles, a bearing, and the ids.
_TAIL = re.compile(r"(\S{1,12} km) +(\S{1,12} mi) +(\S{1,12} deg)(.*)")
_ODD_SPACE = re.compile(r"[^\S\n ]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_LMS_ID = re.compile("[0-9a-f]{32}")
_TITLE_CHARACTERS = 20_000


class Filing(NamedTuple):
    """What leads from a row to its antenna in the FCC's databases. An id that it lacks is empty."""

    # DAY, NIG, UNL or CRI.
    hours: str
    state: str
    facility: str
    cdbs_application: str
    lms_application: str
    lms_antenna: str


def split_rows(text: str) -> list[list[str]] | None:
    """The cells of every line, counted as between the bars; None for any other text."""
    # A copy from a web page has no-break spaces, each of which takes one column.
    text = _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))
    top = text[:_TITLE_CHARACTERS].split("\n")
    if not any(is_row(_cells(line)) for line in top):
        return None
    return [_cells(line) for line in text.split("\n")]


def _cells(line: str) -> list[str]:
    service = _SERVICE.search(line)
    if "|" in line:
        cells = ["", *line.strip().removeprefix("|").split("|")]
    elif service:
        # Counted from the service, since editors trim the space that a line starts with.
        shift = _BARS[2] + 1 - service.start(1)
        line = " " * shift + line[max(-shift, 0) :]
        is_aligned = all(line[bar : bar + 1] in " " for bar in _BARS[:-1])
        cells = ["", *(line[a:b] for a, b in zip(_BARS, _BARS[1:]))]
        if tail := _TAIL.search(line, _BARS[-1]):
            cells += [*tail.groups()[:3], *tail[4].split()]
        cells = cells if is_aligned and len(line) > _BARS[-2] else cells[:4]
    else:
        cells = ["", line]
    return [" ".join(cell.split()) for cell in cells]


def is_row(cells: Sequence[str]) -> bool:
    return len(cells) > 27 and cells[2].endswith("kHz") and cells[3] == "AM"


def tidied(cells: Sequence[str]) -> list[str]:
    """A row under HEADER. One that is cut short or out of line keeps no site, and so is skipped."""
    if not is_row(cells):
        name, frequency = [*cells, "", "", ""][1:3]
        return [name[:40], "", "", frequency]

    own = ["" if cell == "-" else cell for cell in cells]
    return [
        own[1],
        _angle(*own[19:23]),
        _angle(*own[23:27]),
        own[2],
        own[14],
        ", ".join(filter(None, own[10:12])),
        own[5],
        own[7],
        own[9],
        own[12],
        DIRECTIONAL if own[15].lower() == DIRECTIONAL else OMNIDIRECTIONAL,
        own[13],
        own[18],
    ]


def filing(cells: Sequence[str]) -> Filing:
    """Return the ids of a whole row. They go by their shape, since fixed columns lose an empty one."""
    ids = [cell.lower() for cell in cells[31:]]
    lms = [*filter(_LMS_ID.fullmatch, ids), "", ""]
    is_number = bool(ids) and ids[0].isdecimal() and ids[0] != lms[0]
    # A filing made in LMS repeats its bare file number here, which in CDBS is another station's id.
    is_cdbs = is_number and ids[0].lstrip("0") != cells[13].lstrip("0")
    return Filing(cells[5].upper(), cells[11], cells[18], ids[0] if is_cdbs else "", *lms[:2])


def _angle(side: str, degrees: str, minutes: str, seconds: str) -> str:
    """The FCC rounds 59.96 seconds to 60.0, and does not carry."""
    if re.fullmatch(r"60(\.0*)?", seconds):
        seconds = "59.99999"
    # With no hemisphere, an American longitude would pass for one in Asia.
    return f"{degrees}:{minutes}:{seconds} {side or '?'}"
