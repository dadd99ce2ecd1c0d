"""What a station radiates, where its list gives a nominal range, an efficiency or an RMS field."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..constants import KM_PER_NAUTICAL_MILE, MAX_DISTANCE_KM, MONOPOLE_MVM
from ..errors import InputError, check_range, no_progress
from ..formats.account import ColumnAccount
from ..formats.delimited import Line
from ..formats.headings import THING_NAMES, heading_words
from ..formats.levels import FIELD_UNITS, parse_levels
from ..formats.measures import MeasureColumn, Unit, scaled
from ..ground.types import SEA
from ..language import tr
from ..smooth_earth.models import Query
from ..station.notices import Notice
from ..station.pattern import parse_pattern
from ..station.radio import Radio
from ..station.tower_array import USUAL_RMS_MVM
from . import published
from .columns import StationColumns
from .records import INPUT_POWER

_KM_PER_MILE = 1.609344
_DISTANCES = (
    Unit("km", "km|kms|kilomet(er|re|ro)s?"),
    scaled("NM", "nmi?|mn|naut(ical)?mi(les?)?|millasnauticas", KM_PER_NAUTICAL_MILE),
    scaled("mi", "mi|statutemiles?", _KM_PER_MILE),
)
_PERCENT, _FRACTION = Unit("%", "percent|pct|pc"), scaled(tr("a fraction"), "fraction|ratio", 100)
_EFFICIENCIES = (_PERCENT, _FRACTION, Unit("dB", "db", lambda db: 100 * 10 ** (-abs(db) / 10)))
_MILLIVOLTS = (
    Unit("mV/m", "mvm"),
    scaled("mV/m, 1 mi", "mvm(at|a)?(1|one)?(mi|mile|milla)", _KM_PER_MILE),
    scaled("V/m", "vm", 1000),
    Unit("", "db.*|mi|miles?", None),
)
_RADIATED = {"emrp", "erp", "eirp", "pra", "prav", "radiated", "radiada"}

_FROM_RANGE = Notice(
    tr(
        "Its power is not listed: it is the e.m.r.p. that gives its nominal level at its nominal "
        "range, over sea water."
    )
)
_FROM_RMS = Notice(tr("Its power is not listed: it is the e.m.r.p. that gives its RMS field."))
_NO_LEVEL = Notice(
    tr(
        "No power is derived from its nominal range, since the level at that range is not given. "
        "Add a column range_db, or import the list with RANGE_LEVEL."
    )
)
_RMS_FOR_1_KW = Notice(tr("Its RMS is taken to be for 1 kW, and is scaled to its power."))
_TIMES_EFFICIENCY = Notice(tr("Its power is the transmitter's, times its antenna's efficiency."))


class Usual(NamedTuple):
    """What a run gives for rows that have none: the level at the nominal range, and the efficiency."""

    level_dbuvm: float | None = None
    efficiency_percent: float | None = None


class Figures(NamedTuple):
    """A row's own, each None where it has none that can be used."""

    range_km: float | None
    level_dbuvm: float | None
    rms_mvm: float | None


class RadiationColumns:
    """Each method adds what it assumed, or could not use, to the `notices` that it is given."""

    def __init__(self, columns: StationColumns, rows: Sequence[Line], usual: Usual) -> None:
        self._columns, self._usual = columns, usual
        if usual.efficiency_percent is not None:
            check_range(THING_NAMES["efficiency"], usual.efficiency_percent, 1e-4, 100, "%")
        self._range = columns.measure("range", _DISTANCES)
        self._level = columns.measure("level", FIELD_UNITS)
        self._rms = columns.measure("rms", _MILLIVOLTS, _MILLIVOLTS[0])
        # A bare 0.5 may be a half, or a half of one percent.
        cells = {columns.text(row, "efficiency") for row in rows} - {""}
        is_fraction = all(cell.startswith(("0.", "0,", ".")) or cell == "1" for cell in cells)
        bare = _FRACTION if is_fraction else _PERCENT
        self._efficiency = columns.measure("efficiency", _EFFICIENCIES, bare)
        self._is_for_1_kw = bool(re.search("(?i)kw|effic|efic", columns.heading("rms")))
        # As in "Range at 50 µV/m (km)".
        level = re.search(r"(?i)\d[\d.,]* ?(dB\(?[uµμ]|[muµμ])V/m\)?", columns.heading("range"))
        if level:
            self._usual = usual._replace(level_dbuvm=parse_levels(level[0])[0][0])
        self._is_faa = columns.published is published.FAA
        self.may_give_power = bool(self._range or self._rms or self._is_faa)
        self._is_radiated = bool(_RADIATED & set(heading_words(columns.heading("power"))))

    def tell(self, account: ColumnAccount) -> None:
        if self._efficiency and self._is_radiated:
            account.no_bearing([self._efficiency.column])
        for one in (self._range, self._level, self._rms, self._efficiency):
            if one and one.column in account.open_columns:
                account.use(one.name[0].lower() + one.name[1:], one.column, one.unit_name)

    def figures(self, row: Line, notices: list[Notice]) -> Figures:
        range_km = _checked(self._range, row, 0.1, MAX_DISTANCE_KM, "km", notices)
        level_dbuvm = _checked(self._level, row, -20, 140, "dB(µV/m)", notices)
        if self._is_faa and (range_nm := published.faa_range_nm(self._columns.text(row, "class"))):
            range_km = range_km or round(range_nm * KM_PER_NAUTICAL_MILE, 3)
            level_dbuvm = self._usual.level_dbuvm or 20 * math.log10(published.FAA_LEVEL_UVM)
            notices.append(Notice(published.FAA_RANGE_SOURCE))
        if level_dbuvm is None and range_km:
            level_dbuvm = self._usual.level_dbuvm
        return Figures(range_km, level_dbuvm, _checked(self._rms, row, 0.01, 1e5, "mV/m", notices))

    def efficiency(self, row: Line, notices: list[Notice]) -> float:
        """Return the share of a listed power that is radiated."""
        column, usual = self._efficiency, self._usual.efficiency_percent
        if self._is_radiated:
            return 1.0
        if column and (percent := _checked(column, row, 1e-4, 100, "%", notices)) is not None:
            notices.append(_TIMES_EFFICIENCY)
            if not column.stated and row.cell(column.column)[-1].isdigit():
                bare = tr(
                    "The heading '{heading}' gives no unit; from its values, it is taken as {unit}.",
                    heading=column.heading,
                    unit=column.unit_name,
                )
                notices.append(Notice(bare))
            return percent / 100
        if usual is not None:
            notices.append(_TIMES_EFFICIENCY)
            return usual / 100
        if column:
            whole = tr(
                "'{heading}' has no usable value, so all its power is taken as radiated.",
                heading=column.heading,
            )
            notices.append(Notice(whole))
        elif self._is_faa:
            notices.append(INPUT_POWER)
        return 1.0

    def derived_kw(
        self, figures: Figures, frequency_khz: float, notices: list[Notice]
    ) -> float | None:
        """Return the power of a row that lists none, if its other figures give one."""
        if figures.rms_mvm and not self._is_for_1_kw:
            notices.append(_FROM_RMS)
            return (figures.rms_mvm / MONOPOLE_MVM) ** 2
        if not figures.range_km:
            return None
        if figures.level_dbuvm is None:
            notices.append(_NO_LEVEL)
            return None
        notices.append(_FROM_RANGE)
        short_db = figures.level_dbuvm - _over_the_sea_dbuvm(frequency_khz, figures.range_km)
        return float(10 ** (min(short_db, 300) / 10))

    def whole_rms_mvm(self, rms_mvm: float, power_kw: float, notices: list[Notice]) -> float | None:
        """Return the RMS for the whole power, since lists also give it for 1 kW; None if it fits neither."""
        low, high = USUAL_RMS_MVM
        if low <= rms_mvm / math.sqrt(power_kw) <= high and not self._is_for_1_kw:
            return rms_mvm
        if low <= rms_mvm <= high:
            notices.append(_RMS_FOR_1_KW)
            return rms_mvm * math.sqrt(power_kw)
        unfit = tr(
            "Its RMS of {rms:g} mV/m is not used: for {kw:g} kW it should be from {low:.0f} to {high:.0f}.",
            rms=rms_mvm,
            kw=power_kw,
            low=low * math.sqrt(power_kw),
            high=high * math.sqrt(power_kw),
        )
        notices.append(Notice(unfit))
        return None


def rms_gain_db(rms_mvm: float, power_kw: float, pattern: str) -> float:
    """Return the gain over a short monopole, at the pattern's maximum, that gives an RMS field."""
    shape = np.mean(10 ** (-parse_pattern(pattern).reduction_db(np.arange(360.0)) / 10))
    return round(20 * math.log10(rms_mvm / MONOPOLE_MVM / math.sqrt(power_kw * shape)), 6)


@lru_cache(maxsize=4096)
def _over_the_sea_dbuvm(frequency_khz: float, distance_km: float) -> float:
    radio, distances = Radio(frequency_khz), np.array([distance_km])
    (log_w,) = radio.engine.log_attenuation([Query(radio.conditions, SEA, distances)], no_progress)
    return float(radio.field_dbuvm(distances, log_w)[0])


def _checked(
    column: MeasureColumn | None,
    row: Line,
    low: float,
    high: float,
    unit: str,
    notices: list[Notice],
) -> float | None:
    """A bad value costs the row that figure, and not its place. Lists write 0 for "not known"."""
    try:
        if column is None or not column.as_written(row)[0]:
            return None
        value = column.value(row) or 0.0
        check_range(column.name, value, low, high, unit)
    except InputError as error:
        notices.append(Notice(tr("{error} It is not used.", error=error)))
        return None
    notices.append(Notice(column.doubt))
    return value
