"""Turns a station list's rows into stations, with no unit guessed in silence."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..language import tr
from .errors import InputError, Progress, check_range, no_progress
from .link import check_frequency
from .pattern import parse_pattern
from .radio import MAX_POWER_KW, MIN_POWER_KW
from .tables.angles import AngleColumns
from .tables.columns import (
    AXES,
    HEADER_WITHIN,
    THING_NAMES,
    find_columns,
    header_index,
    heading_words,
)
from .tables.decimals import Decimals
from .tables.lines import Line

KHZ_PER_UNIT = {"kHz": 1.0, "MHz": 1000.0, "Hz": 0.001}
KW_PER_UNIT = {"kW": 1.0, "W": 0.001}
_KW_AT_0_DB = {"dBkW": 1.0, "dBW": 1e-3, "dBm": 1e-6}
_UNITS = {
    "frequency": {unit.lower(): unit for unit in KHZ_PER_UNIT},
    "power": {
        **{unit.lower(): unit for unit in (*KW_PER_UNIT, *_KW_AT_0_DB)},
        **dict.fromkeys(("watt", "watts", "vatios"), "W"),
        **dict.fromkeys(("kilowatt", "kilowatts", "kilovatios"), "kW"),
    },
}
NAVTEX_HEADER = ["country", "code", "frequency kHz", "letter", "call", "name", "lat", "lon"]
_NEEDED = ("latitude", "longitude", "frequency")
_OFCOM_POWER = "In-Use EMRP (kW)"
_OMNIDIRECTIONAL = {"nd", "omni", "omnidirectional", "omnidireccional", "none", "-"}


class Station(NamedTuple):
    line: int
    name: str
    site: str
    longitude: float
    latitude: float
    frequency_khz: float
    power_kw: float | None
    power_text: str
    pattern: str


class Skipped(NamedTuple):
    line: int
    name: str
    reason: str


@dataclass
class StationList:
    """`notes` say how the table was read, and `warnings` what was assumed or left empty."""

    stations: list[Station] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_stations(
    lines: Sequence[Line],
    frequency_unit: str = "",
    power_unit: str = "",
    progress: Progress = no_progress,
) -> StationList:
    """The units given here serve for a column that states none."""
    result = StationList()
    header, rows = _split_header(lines)
    reader = _Reader(header, rows, {"frequency": frequency_unit, "power": power_unit}, result)
    for done, row in enumerate(rows):
        progress(done / len(rows))
        try:
            result.stations.append(reader.station(row))
        except InputError as error:
            result.skipped.append(Skipped(row.number, reader.cell(row, "name"), str(error)))
    unknown = [station for station in result.stations if station.power_kw is None]
    if unknown:
        texts = sorted({station.power_text for station in unknown} - {""})[:5]
        found = (
            tr(" (the list says {items}; see power_txt)", items=", ".join(texts)) if texts else ""
        )
        result.warnings.append(
            tr(
                "{count} station(s) have no power in a known unit{found}. Their power_kw is "
                "empty, so predictions will use POWER_KW for them. If the column has "
                "numbers, set POWER_UNIT.",
                count=len(unknown),
                found=found,
            )
        )
    return result


def _split_header(lines: Sequence[Line]) -> tuple[list[str], Sequence[Line]]:
    """The header, and the rows under it. fldigi's NAVTEX list is known by its rows."""

    def missing(cells: list[str]) -> list[str]:
        return [thing for thing in _NEEDED if thing not in find_columns(cells)]

    index = header_index(lines, lambda cells: not missing(cells))
    if index is not None:
        return lines[index].cells, lines[index + 1 :]
    for index, line in enumerate(lines[:HEADER_WITHIN]):
        if re.fullmatch(r"(?i)[\d ]+[NS]\|[\d ]+[EW]", "|".join(line.cells[6:8])):
            return NAVTEX_HEADER, lines[index:]
    fewest = min((missing(line.cells) for line in lines[:HEADER_WITHIN]), key=len, default=_NEEDED)
    raise InputError(
        tr(
            "No header names the {items}. A station list needs columns such as: name, "
            "latitude, longitude, frequency (kHz), power (kW).",
            items=tr(", or the ").join(THING_NAMES[thing].lower() for thing in fewest),
        )
    )


class _Reader:
    def __init__(
        self, header: list[str], rows: Sequence[Line], given: dict[str, str], result: StationList
    ) -> None:
        self._columns, self._width = find_columns(header), len(header)
        self._has_header = header is not NAVTEX_HEADER
        self._is_ofcom = _OFCOM_POWER.lower() in map(str.lower, header)
        # Ofcom gives the pattern in use, and then the licensed one.
        self._azimuths = []
        if "0" in header:
            run = header[header.index("0") :]
            self._azimuths = [
                (header.index(h), h) for h in dict.fromkeys(run) if re.fullmatch("[0-9]{1,3}", h)
            ]
        delimiter = rows[0].delimiter if rows else ""
        self._decimals = Decimals(header, (row.cells for row in rows), delimiter)
        self._angles = [AngleColumns(axis, self._columns[axis], header, rows) for axis in AXES]
        result.warnings += [angle.doubt for angle in self._angles if angle.doubt]
        self._result = result

        self._units = {}
        for thing, units in _UNITS.items():
            heading = header[self._columns[thing]] if thing in self._columns else ""
            stated = next((units[word] for word in heading_words(heading) if word in units), "")
            if stated and given[thing] not in ("", stated):
                raise InputError(
                    tr(
                        "The heading '{heading}' says {stated}, but the unit given is {given}.",
                        heading=heading,
                        stated=stated,
                        given=given[thing],
                    )
                )
            self._units[thing] = stated or given[thing]
        result.notes.append(
            (
                tr("Columns: ")
                if self._has_header
                else tr("There is no header, so the columns are fldigi's: ")
            )
            + "; ".join(
                tr(
                    "{thing} from '{header}'",
                    thing=THING_NAMES[thing].lower(),
                    header=header[index],
                )
                for thing, index in self._columns.items()
            )
            + "."
        )
        if not self._units["frequency"]:
            self._assume_khz(header[self._columns["frequency"]], rows, result)
        if "power" in self._columns and {"erp", "eirp", "pra"} & set(
            heading_words(header[self._columns["power"]])
        ):
            result.warnings.append(
                tr(
                    "The powers are not e.m.r.p.: set ANTENNA_GAIN_DBI to 2.15 for e.r.p., "
                    "or 0 for e.i.r.p."
                )
            )

    def _assume_khz(self, heading: str, rows: Sequence[Line], result: StationList) -> None:
        """Bare frequencies are kHz if they can be nothing else: most are above the FM band in MHz."""
        texts = [self.cell(row, "frequency") for row in rows]
        bare = [float(match[1]) for text in texts if (match := re.fullmatch(r"(\d+)[\d.,]*", text))]
        if not bare:
            return
        if 2 * sum(108 < value < 30_000 for value in bare) <= len(bare):
            raise InputError(
                tr(
                    "The heading '{heading}' gives no unit, nor do its values. Set FREQUENCY_UNIT.",
                    heading=heading,
                )
            )
        self._units["frequency"] = "kHz"
        result.warnings.append(
            tr(
                "The heading '{heading}' gives no unit; from its values, it is taken as kHz.",
                heading=heading,
            )
        )

    def cell(self, row: Line, thing: str) -> str:
        return row.cell(self._columns.get(thing))

    def station(self, row: Line) -> Station:
        if self._has_header:
            row.check_width(self._width)
        frequency, unit = self._quantity(row, "frequency")
        if frequency is None or not unit:
            raise InputError(
                tr(
                    "Frequency '{text}' is not a number with a known unit.",
                    text=self.cell(row, "frequency"),
                )
            )
        frequency_khz = round(frequency * KHZ_PER_UNIT[unit], 9)
        check_frequency(frequency_khz, with_hint=False)
        longitude, latitude = (columns.angle(row) for columns in self._angles)
        name, site, power_text = (self.cell(row, thing) for thing in ("name", "site", "power"))
        power_kw, pattern = self._power_kw(row), self._pattern(row)
        return Station(
            row.number,
            name,
            site,
            math.remainder(longitude, 360),
            latitude,
            frequency_khz,
            power_kw,
            power_text,
            pattern,
        )

    def _quantity(self, row: Line, thing: str) -> tuple[float | None, str]:
        """A cell's number, if it has one, and its own unit or else its column's."""
        match = re.fullmatch(
            r"([+\-−]?[\d.,][\d., ]*?(?:[eE][+-]?\d+)?) ?([A-Za-z]*)", self.cell(row, thing)
        )
        if not match:
            return None, ""
        unit = _UNITS[thing].get(match[2].lower(), "") if match[2] else self._units[thing]
        digits = match[1].strip()
        # Ofcom groups the decimals: 5.000,000 is 5. And no frequency is under 10 kHz.
        if (self._is_ofcom and "." in digits) or (
            unit in ("kHz", "Hz") and re.fullmatch(r"\d,\d{3}", digits)
        ):
            digits = digits.replace(",", "")
        return self._decimals.number(digits, self._columns[thing], THING_NAMES[thing]), unit

    def _power_kw(self, row: Line) -> float | None:
        power, unit = self._quantity(row, "power")
        if power is None or not unit:
            return None
        if unit in _KW_AT_0_DB:
            check_range(tr("Power"), power, -120, 120, unit)
        power_kw = (
            power * KW_PER_UNIT[unit]
            if unit in KW_PER_UNIT
            else _KW_AT_0_DB[unit] * 10 ** (power / 10)
        )
        check_range(tr("Power"), power_kw, MIN_POWER_KW, MAX_POWER_KW, "kW")
        return power_kw

    def _pattern(self, row: Line) -> str:
        pairs = [
            (az, row.cells[i]) for i, az in self._azimuths if i < len(row.cells) and row.cells[i]
        ]
        steps = [float(azimuth) * len(pairs) / 360 for azimuth, _ in pairs]
        is_regular = steps == list(range(len(pairs)))
        text = ";".join(value if is_regular else f"{azimuth}:{value}" for azimuth, value in pairs)
        text = self.cell(row, "pattern") or text
        if text.lower() in _OMNIDIRECTIONAL:
            return ""
        if text[:1].isalpha():
            self._result.warnings.append(
                tr("The pattern '{text}' is a word, so its stations have none.", text=text)
            )
            return ""
        parse_pattern(text)
        return text
