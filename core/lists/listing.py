"""Reads what a list says of a station besides its place, its frequency and what it radiates."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ..formats.account import ColumnAccount
from ..formats.delimited import Line
from ..formats.headings import THING_NAMES
from ..language import tr
from ..station.notices import Notice
from ..station.station import Listing
from .columns import StationColumns
from .published import OFCOM
from .radiation import Figures

_THINGS = ("name", "site", "class", "slot", "sync", "ident", "emission")
_NOT_SYNCHRONISED = re.compile(r"(?i)0|n|no|none|false|-")


class ListingColumns:
    def __init__(self, columns: StationColumns, rows: Sequence[Line]) -> None:
        self._columns = columns
        self._country = columns.titled("country", "iso_country", "country_code", "país")
        self._antenna = columns.titled("antenna", "antena")
        self._power = columns.titled("power_txt", columns.heading("power") or "power")
        # In Ofcom's list, the transmitters of one programme on one frequency are synchronised.
        self._programmes = Counter(map(self._programme, rows if columns.published is OFCOM else ()))

    def tell(self, account: ColumnAccount) -> None:
        for thing in _THINGS:
            account.use(THING_NAMES[thing].lower(), self._columns.found.get(thing))
        if self._programmes:
            account.use_from(THING_NAMES["sync"].lower(), tr("one programme on one frequency"))

    def read(self, row: Line, figures: Figures, notices: list[Notice]) -> Listing:
        columns = self._columns
        slot, sync = columns.text(row, "slot").upper(), columns.text(row, "sync")
        if slot and not re.fullmatch("[A-X]", slot):
            odd = tr("Its slot '{text}' is not a letter from A to X, and is not used.", text=slot)
            notices.append(Notice(odd))
            slot = ""
        if not sync and self._programmes[self._programme(row)] > 1:
            sync = columns.text(row, "name")
        return Listing(
            site=" ".join(columns.text(row, "site").split()),
            station_class=columns.text(row, "class"),
            status=columns.text(row, "status"),
            country=row.cell(self._country),
            antenna=row.cell(self._antenna),
            power_text=row.cell(self._power),
            slot=slot,
            sync="" if _NOT_SYNCHRONISED.fullmatch(sync) else sync,
            ident=columns.text(row, "ident"),
            emission=columns.text(row, "emission") or columns.published.emission,
            range_km=figures.range_km,
            range_db=figures.level_dbuvm,
            rms_mvm=figures.rms_mvm,
        )

    def _programme(self, row: Line) -> tuple[str, str]:
        return self._columns.text(row, "name").lower(), self._columns.text(row, "frequency")
