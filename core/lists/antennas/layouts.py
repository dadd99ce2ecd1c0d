"""The columns of the FCC's two databases, under one set of names.

CDBS has no headers, so its columns go by number, from 0. LMS has, so its go by their headings.
docs/antennas.md says which of them other programs confirm.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...errors import InputError, Progress
from ...language import tr
from ...log import Log
from .rows import read_rows
from .sources import Source

# A row's cells by our names. One whose column the file lacks is absent.
Row = dict[str, str]


class Layout(NamedTuple):
    """A table's columns: their numbers, or else patterns for their headings.

    The file must have those that are `needed`. If it lacks one that is `expected`, the log warns.
    """

    table: str
    numbers: Mapping[str, int] = {}
    headings: Mapping[str, str] = {}
    needed: Sequence[str] = ()
    expected: Sequence[str] = ()


class Database(NamedTuple):
    name: str
    systems: Layout
    towers: Layout
    augmentations: Layout

    @property
    def layouts(self) -> tuple[Layout, Layout, Layout]:
        return self.systems, self.towers, self.augmentations


CDBS = Database(
    "CDBS",
    Layout(
        "am_ant_sys",
        {
            **{"system": 1, "application": 2, "aug_count": 3, "bad_data": 4, "pattern": 5},
            **{"dummy_data": 6, "hours": 11},
            **{"lat_deg": 12, "lat_dir": 13, "lat_min": 14, "lat_sec": 15},
            **{"lon_deg": 16, "lon_dir": 17, "lon_min": 18, "lon_sec": 19},
            **{"q": 20, "has_own_q": 21, "power": 22},
            **{"augmented_rms": 23, "standard_rms": 24, "rms": 25},
            **{"tower_count": 26, "record_type": 27},
        },
    ),
    Layout(
        "am_towers",
        {
            **{"system": 0, "height": 2, "ratio": 3, "orientation": 8, "phase": 9, "spacing": 11},
            **{"loading": 12, "a": 13, "b": 14, "c": 15, "d": 16, "number": 17, "reference": 18},
        },
    ),
    Layout("am_augs", {"system": 0, "azimuth": 2, "field": 3, "span": 4}),
)

_LMS_SYSTEM = "(app_)?(am_)?ant(enna)?_(record_)?id"
LMS = Database(
    "LMS",
    Layout(
        "app_am_antenna",
        headings={
            "system": "am_antenna_record_id",
            "application": "aapp_application_id",
            "active": "active_ind",
            "hours": "am_ant_mode_code",
            "is_augmented": "aug_ind",
            **{f"lat_{part}": f"lat_{part}" for part in ("deg", "dir", "min", "sec")},
            **{f"lon_{part}": f"long?_{part}" for part in ("deg", "dir", "min", "sec")},
            "q": "specified_q",
            "power": "power",
            "augmented_rms": "aug_rms",
            "standard_rms": "standard_rms",
            "rms": "theoretical_rms",
        },
        needed=("system", "application", "hours", "power", "rms"),
        expected=("active", "q", "standard_rms"),
    ),
    Layout(
        "app_am_tower",
        headings={
            "system": _LMS_SYSTEM,
            "active": "active_ind",
            "number": "(tower|twr)_(num|number|no|nbr)",
            "height": "(tower_)?elec(trical)?_(hgt|height|ht)(_deg)?",
            "ratio": "(theoretical_)?field_ratio",
            "phase": "(theoretical_)?phas(e|ing)(_deg)?",
            "spacing": "(tower_)?spacing(_deg)?",
            "orientation": "(tower_)?orientation(_deg)?",
            "reference": "(tower_)?ref(erence)?_(switch|ind)",
            "loading": "top_?load(ed|ing)?(_sectionalized)?_(switch|ind)",
            **{part: f"top_?load(ed|ing)?_{part}" for part in "abcd"},
        },
        needed=("system", "number", "height", "ratio", "phase", "spacing", "orientation"),
        expected=("reference", "loading", *"abcd"),
    ),
    Layout(
        "app_am_augmentation",
        headings={
            "system": _LMS_SYSTEM,
            "active": "active_ind",
            "azimuth": "(central_|center_)?azimuth(_deg)?",
            "span": "span(_deg)?",
            "field": "(aug_)?radiation(_aug)?|(aug_)?field_strength",
        },
        needed=("system", "azimuth", "span", "field"),
    ),
)

FACILITIES = Layout(
    "facility",
    headings={"facility": "facility_id", "application": "latest_filing_version_id"},
    needed=("facility", "application"),
)

TABLES = [FACILITIES.table, *(layout.table for one in (CDBS, LMS) for layout in one.layouts)]


def named_rows(source: Source, layout: Layout, progress: Progress, log: Log) -> Iterator[Row]:
    """Yield a table's rows, and warn of those that have the wrong number of cells."""
    rows = read_rows(source, progress)
    if layout.numbers:
        columns, width = layout.numbers, None
    else:
        header = [cell.strip().lower() for cell in next(rows, [])]
        columns, width = _columns(header, layout, source.label, log), len(header)

    last, whole, damaged = max(columns.values()), 0, 0
    for cells in rows:
        if len(cells) <= last or width not in (None, len(cells)):
            damaged += 1
        else:
            whole += 1
            yield {name: cells[index].strip() for name, index in columns.items()}
    if damaged:
        message = tr(
            "{name}: {count} row(s) do not have the table's {width} cells, and are left out.",
            name=source.label,
            count=damaged,
            width=width or last + 1,
        )
        if not whole:
            raise InputError(message)
        log.warn(message)


def _columns(header: Sequence[str], layout: Layout, label: str, log: Log) -> dict[str, int]:
    columns = {}
    for name, pattern in layout.headings.items():
        matches = [index for index, heading in enumerate(header) if re.fullmatch(pattern, heading)]
        if matches:
            columns[name] = matches[0]

    def lacking(names: Sequence[str]) -> str:
        return ", ".join(name for name in names if name not in columns)

    if lacking(layout.needed):
        raise InputError(
            tr(
                "{name} has no known heading for: {columns}. Its first row is: {header}.",
                name=label,
                columns=lacking(layout.needed),
                header=", ".join(header)[:600],
            )
        )
    if lacking(layout.expected):
        log.warn(
            tr(
                "{name} has no known heading for: {columns}. They are taken as empty, so check the "
                "patterns that come from it.",
                name=label,
                columns=lacking(layout.expected),
            )
        )
    return columns
