"""Reads a row's horizontal pattern, in whatever unit its heading or its file gives it."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import InputError, check_range
from ..formats.delimited import Line
from ..formats.headings import heading_words
from ..formats.measures import Unit, doubt_of_brackets, unit_in
from ..formats.pattern_files import is_pattern_file, read_pattern_file
from ..formats.text import parse_number, split_list
from ..formats.unit_cells import PATTERN, unit_columns
from ..language import tr
from ..log import Log
from ..station.notices import Notice, Scope
from ..station.pattern import from_relative_field, looks_relative, parse_pattern
from ..station.station import Station
from .columns import StationColumns, unit_conflict
from .published import OFCOM

_OMNIDIRECTIONAL = {"nd", "omni", "omnidirectional", "omnidireccional", "none", "-"}
_BELOW, _RELATIVE = Unit("dB", "db"), Unit(tr("relative field"), "vv|percent|emax")
# In these, the greatest value is the strongest.
_GAINS = (
    Unit("dBi", "dbi"),
    Unit("dBd", "dbd"),
    Unit("dB(µV/m)", "dbuvm|dbu"),
    Unit("dBW", "dbk?w|dbk|dbm"),
    Unit("mV/m", "[mu]?vm", lambda field: 20 * math.log10(max(field, 1e-6))),
)
_UNITS = (*_GAINS, _BELOW, _RELATIVE, Unit("", "linear|lineal|ratio|k?w|watts", None))
_LOSS_WORDS = {"below", "down", "under", "attenuation", "reduction", "loss", "bajo", "atenuacion"}
_SHAPEFILE_LETTERS = 254
# A pattern whose maximum is this close to a row's azimuth has been turned to it already.
_SAME_DIRECTION_DB = 1.0


class PatternColumn:
    """`folder` is where a pattern's file is looked for, if a cell names one."""

    def __init__(
        self, columns: StationColumns, rows: Sequence[Line], is_relative: bool, folder: Path | None
    ) -> None:
        self._columns, self._folder = columns, folder or Path()
        self._files: dict[str, dict[float, float]] = {}
        heading, column = columns.heading("pattern"), columns.found.get("pattern", -1)
        self.unit_column = unit_columns(columns.header, rows, {column: PATTERN}).get(column)
        self._units = {
            cell: _unit_of(f"{heading} ({cell})" if cell else heading, is_relative)
            for cell in {"", *(row.cell(self.unit_column) for row in rows)}
        }
        aimed = (
            [row for row in rows if self._azimuth(row) is not None]
            if "azimuth" in columns.found
            else []
        )
        self.uses_every_azimuth = bool(aimed) and all(
            is_pattern_file(self.written(r)) for r in aimed
        )
        self.unit_name = "" if self.unit_column is not None else self._units[""][0].name

    def written(self, row: Line) -> str:
        """Return the pattern as it is written; nothing for an antenna that has none."""
        columns = self._columns
        own, azimuths = columns.text(row, "pattern"), columns.azimuths
        if azimuths and (not own or columns.found["pattern"] == azimuths["0"]):
            pairs = [(azimuth, row.cell(i)) for azimuth, i in azimuths.items() if row.cell(i)]
            steps = [float(azimuth) * len(pairs) / 360 for azimuth, _ in pairs]
            is_regular = steps == list(range(len(pairs)))
            return ";".join(value if is_regular else f"{az}:{value}" for az, value in pairs)
        return "" if own.lower() in _OMNIDIRECTIONAL else own

    def read(self, row: Line) -> tuple[str, list[Notice]]:
        """Return a row's pattern in dB, as parse_pattern reads it, and what was assumed."""
        text = self.written(row)
        if not text:
            return "", []
        if is_pattern_file(text):
            if text not in self._files:
                self._files[text] = read_pattern_file(self._folder / text)
            return _file_pattern(self._files[text], Path(text).name, self._azimuth(row))
        if len(text) == _SHAPEFILE_LETTERS and text == self._columns.text(row, "pattern"):
            raise InputError(
                tr(
                    "Its pattern has {count} characters, as one that a Shapefile has cut short. Keep "
                    "the list as a GeoPackage; or, if the pattern is whole, add ';' to it.",
                    count=len(text),
                )
            )
        if text[:1].isalpha():
            word = tr("The pattern '{text}' is a word, so its stations have none.", text=text)
            return "", [Notice(word, Scope.WITHOUT_PATTERN)]
        unit, doubt = self._units[row.cell(self.unit_column)]
        pattern, notices = self._in_db(text, unit)
        notices.append(Notice(doubt))
        azimuth = self._azimuth(row)
        if azimuth is not None and _is_off_the_beam(pattern, azimuth):
            unturned = tr(
                "Its pattern is taken from true north, and is not turned to its '{heading}'.",
                heading=self._columns.heading("azimuth"),
            )
            notices.append(Notice(unturned))
        return pattern, notices

    def _in_db(self, text: str, unit: Unit) -> tuple[str, list[Notice]]:
        if unit == _RELATIVE:
            return from_relative_field(text), []
        if not unit.convert:
            raise InputError(
                tr(
                    "The pattern in '{heading}' must be in dB, in dBi, in mV/m or in relative field.",
                    heading=self._columns.heading("pattern"),
                )
            )
        items = [item.rpartition(":") for item in split_list(text)]
        values = [unit.convert(parse_number(v, tr("Pattern value"))) for _, _, v in items]
        if values and (unit != _BELOW or min(values) < 0 >= max(values)):
            # Negative dB are below the maximum already, even if none of them is 0.
            peak = max(values) if unit != _BELOW else 0.0
            text = ";".join(
                f"{azimuth}{colon}{peak - value:.6g}"
                for (azimuth, colon, _), value in zip(items, values)
            )
            parse_pattern(text)
            return text, [_shape_only(unit.name)] if peak else []
        if looks_relative(parse_pattern(text)) and self._columns.published is not OFCOM:
            warning = tr(
                "The pattern looks like relative field, but is read as dB below the maximum. "
                "If it is relative field, say so in PATTERN_UNIT."
            )
            return text, [Notice(warning, Scope.PATTERN_IN_DB)]
        return text, []

    def _azimuth(self, row: Line) -> float | None:
        match = re.fullmatch(r"([+-]?\d+(?:[.,]\d+)?) ?°?T?", self._columns.text(row, "azimuth"))
        return float(match[1].replace(",", ".")) if match else None


def _unit_of(heading: str, is_relative: bool) -> tuple[Unit, str]:
    """Return the unit of a column of patterns, and a warning if its heading leaves a doubt."""
    said, stated = set(heading_words(heading)), unit_in(heading, _UNITS)
    if is_relative and stated not in (None, _RELATIVE):
        raise unit_conflict(heading, stated.name or heading, _RELATIVE.name)
    if is_relative or (
        not stated and {"relative", "relativo"} & said and {"field", "campo"} & said
    ):
        return _RELATIVE, ""
    if stated in (None, _BELOW) and {"gain", "ganancia"} & said and not _LOSS_WORDS & said:
        return Unit(tr("dB of gain"), ""), ""
    return stated or _BELOW, "" if stated else doubt_of_brackets(
        heading, tr("dB below the maximum")
    )


def with_pattern_file(
    stations: Sequence[Station], path: Path, azimuth: float | None, log: Log
) -> list[Station]:
    """Return the stations, with a file's pattern for those that have neither a pattern nor towers."""
    pattern, assumed = _file_pattern(read_pattern_file(path), path.name, azimuth)
    result = []
    for one in stations:
        kept = [notice for notice in one.notices if notice.scope != Scope.WITHOUT_PATTERN]
        has_own = one.pattern or one.towers
        result.append(one if has_own else replace(one, pattern=pattern, notices=(*kept, *assumed)))
    if count := sum(bool(one.pattern or one.towers) for one in stations):
        log.warn(
            tr(
                "{count} transmitter(s) keep their own pattern, and not PATTERN_FILE's.",
                count=count,
            )
        )
    return result


def _file_pattern(
    gains_db: Mapping[float, float], name: str, azimuth: float | None
) -> tuple[str, list[Notice]]:
    """Return a file's pattern with its zero turned to an azimuth, and what was assumed."""
    check_range(tr("Pattern azimuth"), azimuth or 0, -360, 360, tr("degrees"))
    peak, notices = max(gains_db.values()), []
    turned = {round(own + (azimuth or 0), 3) % 360: peak - gain for own, gain in gains_db.items()}
    if azimuth is None and name.lower().endswith(".ant"):
        north = tr("The pattern in {name} is given no azimuth, and so points north.", name=name)
        notices.append(Notice(north))
    if abs(peak) > 0.05:
        notices.append(_shape_only("dB"))
    return ";".join(f"{own:g}:{round(turned[own], 2):g}" for own in sorted(turned)), notices


def _shape_only(unit: str) -> Notice:
    text = tr(
        "Its pattern is in {unit}, and only its shape is used: the power is taken as that radiated "
        "where the pattern is greatest. If it is the antenna's input, set ANTENNA_GAIN_DBI.",
        unit=unit,
    )
    return Notice(text, Scope.WITHOUT_GAIN)


def _is_off_the_beam(text: str, azimuth: float) -> bool:
    pattern = parse_pattern(text)
    return float(pattern.reduction_db(azimuth)) > min(pattern.reductions_db) + _SAME_DIRECTION_DB
