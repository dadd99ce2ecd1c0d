"""What a list's rows say beyond their numbers: their hours, their station, and which are in use."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import repeat

from ..errors import InputError
from ..formats import am_query
from ..formats.account import ColumnAccount
from ..formats.delimited import Line
from ..formats.headings import THING_NAMES
from ..formats.hours import BOTH, DAY, NIGHT, hours_column, parse_hours, spans_of
from ..formats.text import words
from ..language import tr
from ..station.notices import Notice, Scope
from ..station.station import Station
from . import published
from .columns import StationColumns
from .status import is_running

KEY_FIELD, IN_USE_FIELD, SCOPES_FIELD = "stn_key", "in_use", "warn_scope"
# Parts a layer's warnings, and their scopes.
SEPARATOR = " | "

PATTERN_UNKNOWN = Notice(
    tr("The antenna is directional, but its pattern is unknown and is left out."),
    Scope.WITHOUT_PATTERN,
)
INPUT_POWER = Notice(tr("The power is the antenna's input, and not the power radiated."))
_ISED = Notice(
    tr("ISED gives the transmitter's power, not that radiated, and no antenna's pattern.")
)
_GREATER_BY_DAY = Notice(
    tr("ISED gives no hours: the greatest power is taken by day, the least by night.")
)
_DELETED = Notice(tr("A D before the call sign is the FCC's mark of a deleted station."))

# What an import writes for people to read, and for itself.
_IMPORTED = ("power_txt", "line", "status", "antenna", "country", "warning", SCOPES_FIELD)
_FCC_COLUMNS = {heading: index for index, heading in reversed(list(enumerate(am_query.HEADER)))}
_STATUS_RANKS = {"LIC": 2, "CP": 1}
_PLACEHOLDER = re.compile(r"|new\d*|nuev[ao]|none|null|unknown|unnamed|na|tba|tbd|x+|xenva\d*")


@dataclass
class Record:
    """What is known of a row before its numbers are read. `key` is empty unless the list settles it."""

    line: Line
    hours: str | None = None
    key: str = ""
    notices: list[Notice] = field(default_factory=list)
    in_use: bool = True
    # Why it cannot be read at all.
    damage: str = ""

    def reject(self, reason: str) -> None:
        self.in_use = False
        self.notices.append(Notice(reason))


def records_of(
    columns: StationColumns, rows: Sequence[Line], account: ColumnAccount
) -> list[Record]:
    """Return one for each row, alike for a published list, an imported layer and a user's own."""
    column = hours_column(columns.header, rows)
    records = [Record(row, parse_hours(row.cell(column))) for row in rows]
    for record in records:
        if column is not None and record.line.cell(column) and not record.hours:
            warning = tr(
                "'{text}' in '{heading}' is neither day nor night, so the row holds for both.",
                text=record.line.cell(column),
                heading=columns.header[column],
            )
            record.notices.append(Notice(warning))
    account.use(tr("period"), column)
    account.use(tr("station's key"), columns.titled(KEY_FIELD))
    account.use(tr("use"), columns.titled(IN_USE_FIELD))
    is_imported = None not in (columns.titled("power_txt"), columns.titled("line"))
    if is_imported:
        account.no_bearing(map(columns.titled, _IMPORTED))
    if columns.titled(KEY_FIELD) is not None:
        _review_imported(columns, records)
    elif columns.published is published.FCC:
        _review_fcc(columns, records)
    elif columns.published is published.ISED and column is None:
        _review_ised(columns, records)
    if not is_imported:
        account.use(THING_NAMES["status"].lower(), columns.found.get("status"))
        if columns.published is not published.FCC:
            _review_status(columns, records)
    _review_use(columns, records)
    return records


def station_keys(rows: Sequence[tuple[Record, Station]]) -> list[str]:
    """Return each row's key: the one that its list states, or else its frequency and a place.

    Rows for different hours that share a name and a frequency are one station, and all take the
    place of the first. So no key rests on a name alone, which two lists might share by chance.
    """
    namesakes = defaultdict(list)
    for record, station in rows:
        if not record.key and station.hours and not _is_placeholder(station.name):
            namesakes[_key(station.name, station.frequency_khz)].append(station)
    first_rows = {}
    for own in namesakes.values():
        spans = [span for station in own for span in spans_of(station.hours)]
        if len(set(spans)) == len(spans):  # Else it is a network's name.
            first_rows.update({id(station): own[0] for station in own})
    places = [first_rows.get(id(station), station) for _, station in rows]
    return [
        record.key or _key(f"{place.lat:.4f},{place.lon:.4f}", place.frequency_khz)
        for (record, _), place in zip(rows, places)
    ]


def _key(name: str, khz: float) -> str:
    return f"{name.upper()} {round(khz, 1):g}"


def _is_placeholder(name: str) -> bool:
    return name.isascii() and bool(_PLACEHOLDER.fullmatch("".join(words(name))))


def _number(columns: StationColumns, thing: str) -> Callable[[Record], float]:
    """Reads kHz or kW; 0 for a bad value, which is reported when its row is read."""
    column = columns.quantity(thing)

    def read(record: Record) -> float:
        with suppress(InputError):
            return (column.value(record.line) if column else 0) or 0
        return 0

    return read


def _review_imported(columns: StationColumns, records: Sequence[Record]) -> None:
    key, warning, scope, status = map(
        columns.titled, (KEY_FIELD, "warning", SCOPES_FIELD, "status")
    )
    khz, scopes = _number(columns, "frequency"), {one.value: one for one in Scope}
    for record in records:
        row = record.line
        record.key = row.cell(key)
        if scope is not None:
            own = [scopes.get(name, Scope.ALWAYS) for name in row.cell(scope).split(SEPARATOR)]
            texts = row.cell(warning).split(SEPARATOR)
            record.notices += map(
                Notice, texts, own if len(own) == len(texts) else repeat(Scope.ALWAYS)
            )
            continue
        # Format 2 joined its warnings as sentences, and made keys of names that no authority gave.
        for text in re.split(r"(?<=\.) (?=[A-Z'])", row.cell(warning)):
            record.notices.append(PATTERN_UNKNOWN if text == PATTERN_UNKNOWN.text else Notice(text))
        is_official = row.cell(status) or "ISED" in row.cell(warning)
        if not is_official and record.key == _key(columns.text(row, "name"), khz(record)):
            record.key = ""


def _review_status(columns: StationColumns, records: Sequence[Record]) -> None:
    """A closed station is left out, unless its in_use says otherwise."""
    heading = columns.heading("status")
    for record in records if heading else ():
        text = columns.text(record.line, "status")
        running, use = is_running(text, heading), record.line.cell(columns.titled(IN_USE_FIELD))
        said = {"heading": heading, "text": text}
        if running is False and not (use and is_running(use)):
            record.reject(tr("Its '{heading}' is '{text}', so it is not on the air.", **said))
        elif not running:
            doubt = tr("Its '{heading}' is '{text}', and it is taken to be on the air.", **said)
            record.notices.append(Notice(doubt))


def _review_use(columns: StationColumns, records: Sequence[Record]) -> None:
    column = columns.titled(IN_USE_FIELD)
    for record in records if column is not None else ():
        text = record.line.cell(column)
        if is_running(text) is False:
            record.in_use = False
        elif is_running(text) is None:
            warning = tr("Its in_use, '{text}', is neither 1 nor 0, so it is used.", text=text)
            record.notices.append(Notice(warning))


def _review_fcc(columns: StationColumns, records: Sequence[Record]) -> None:
    khz = _number(columns, "frequency")
    facilities: dict[str, dict[str, list[Record]]] = defaultdict(lambda: defaultdict(list))
    for record in records:
        if not _fcc(record, "latitude"):
            record.damage = tr("It is not a whole row of AM Query's text.")
            continue

        call, status = _fcc(record, "name"), _fcc(record, "status")
        facilities[_key(call, khz(record))][_fcc(record, am_query.FACILITY)].append(record)
        if _fcc(record, "antenna") == am_query.DIRECTIONAL:
            record.notices.append(PATTERN_UNKNOWN)
        record.notices.append(INPUT_POWER)
        if status != "LIC":
            record.notices.append(
                Notice(tr("Its status is {status}, not a licence.", status=status))
            )
        if _fcc(record, "country") == "US" and re.fullmatch("D+[KW][A-Z]{2,3}", call):
            record.notices.append(_DELETED)

    for key, sharing in facilities.items():
        for facility, own in sharing.items():
            is_shared = len(sharing) > 1 or _is_placeholder(_fcc(own[0], "name"))
            for record in own:
                record.key = f"{key} #{facility}".strip() if is_shared else key

            # An experimental licence is a synchronous booster, on the air beside the main site.
            transmitters = defaultdict(list)
            for record in own:
                number = _fcc(record, am_query.FILE_NUMBER)
                transmitters[number if re.match("B[A-Z]*EX-", number) else ""].append(record)
            for rivals in transmitters.values():
                _choose_filing(rivals)


def _fcc(record: Record, heading: str) -> str:
    return record.line.cell(_FCC_COLUMNS[heading])


def _standing(record: Record) -> tuple[int, bool]:
    """A licence before a permit before an application, and the main antenna before a standby."""
    rank = _STATUS_RANKS.get(_fcc(record, "status").split(" ")[0], 0)
    return rank, not _fcc(record, am_query.FILE_NUMBER).startswith("BX")


def _age_rank(record: Record) -> tuple[int, int, bool]:
    """File numbers were first serial (BL-9847), then dated (BL-20101008ACZ), and are now bare."""
    number = _fcc(record, am_query.FILE_NUMBER)
    digits = re.search(r"\d+", number)
    return number.isdecimal(), int(digits[0]) if digits else 0, record.hours == BOTH


def _choose_filing(rivals: Sequence[Record]) -> None:
    """Leaves one row of a transmitter in use at any hour."""
    best = max(rivals, key=_standing)
    holders: dict[str, Record] = {}
    for record in sorted(rivals, key=_age_rank, reverse=True):
        if _standing(record) < _standing(best):
            record.reject(
                tr(
                    "It is an application, a permit or a standby antenna; {status} {number} is in use.",
                    status=_fcc(best, "status"),
                    number=_fcc(best, am_query.FILE_NUMBER),
                )
            )
            continue

        spans = spans_of(record.hours)
        free = [span for span in spans if span not in holders]
        holders.update(dict.fromkeys(free, record))
        if not free:
            record.reject(
                tr(
                    "The station's row for these hours, from the same filing or a later one, is {number}.",
                    number=_fcc(holders[spans[0]], am_query.FILE_NUMBER),
                )
            )
        elif len(free) < len(spans):
            record.hours = free[0]


def _review_ised(columns: StationColumns, records: Sequence[Record]) -> None:
    """ISED has a row for each power that a station is authorised, with no word of its hours."""
    khz, kw = _number(columns, "frequency"), _number(columns, "power")

    def site(record: Record) -> tuple[str, str]:
        return columns.text(record.line, "latitude"), columns.text(record.line, "longitude")

    def call(record: Record) -> str:
        return record.line.cell(columns.titled("call sign"))

    stations = defaultdict(list)
    for record in records:
        record.notices.append(_ISED)
        main = re.sub(r"-AX\d*$", "", call(record))
        record.key = _key(
            " ".join((main, *site(record))) if _is_placeholder(main) else main, khz(record)
        )
        if kw(record):
            stations[record.key].append(record)

    for own in stations.values():
        mains = [record for record in own if "-AX" not in call(record)] or own
        day = max(mains, key=kw)
        night = min((record for record in mains if site(record) == site(day)), key=kw)
        for record in own:
            if record is day or record is night:
                record.hours = BOTH if day is night else DAY if record is day else NIGHT
                record.notices += [] if day is night else [_GREATER_BY_DAY]
            elif record not in mains:
                record.reject(tr("It is the standby transmitter of {name}.", name=call(day)))
            elif site(record) == site(day) and kw(record) in (kw(day), kw(night)):
                record.reject(tr("It repeats the site and the power of another row."))
                record.hours = BOTH if day is night else DAY if kw(record) == kw(day) else NIGHT
            else:
                record.reject(
                    tr(
                        "It is a further power or site of the station, and the list does not say "
                        "when it is used."
                    )
                )
