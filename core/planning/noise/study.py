"""The radio noise at places, at one hour and through the day and the seasons."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ... import columns as c
from ...arrays import FloatArray
from ...errors import InputError, check_range
from ...language import tr
from ...log import Log
from ...paths.pairs import Places
from ...table import POINT, Column, Table
from . import p372
from .p372 import Environment, Level, Noise

MAX_PLACES = 200_000
MAX_PLOTTED = 4
HOURS = np.linspace(0, 24, 97)
# A source this far under the total adds less than half a dB to it.
_NEGLIGIBLE_DB = 10
_LOW_TOTAL = tr(
    "P.372's way of adding the sources puts the total's median under that of the strongest. The true "
    "median is no lower than that source's."
)

MONTH = Column("month", int, tr("Month"), "", "1 is January")
LOCAL_HOUR = Column("local_hour", float, tr("Local hour"), "", "mean solar time at the place")
ENVIRON = Column("environ", int, tr("Noise environment"), "", "its number in NOISE_ENVIRONMENT")
BAND_HZ = Column("band_hz", float, tr("Bandwidth"), "Hz")
FA_ATM = Column("fa_atm", float, tr("Atmospheric noise"), "dB", "the median factor, over kT₀b")
FA_MAN = Column("fa_man", float, tr("Man-made noise"), "dB", "the median factor, over kT₀b")
FA_GAL = Column("fa_gal", float, tr("Galactic noise"), "dB", "the median factor, over kT₀b")
FA_TOTAL = Column("fa_total", float, tr("Total noise"), "dB", "the median factor, over kT₀b")
DU_TOTAL = Column(
    "du_total",
    float,
    tr("Upper decile"),
    "dB",
    "from the total's median up to what is exceeded 10% of the time",
)
DL_TOTAL = Column(
    "dl_total",
    float,
    tr("Lower decile"),
    "dB",
    "from the total's median down to what is exceeded 90% of the time",
)
EN_DBUVM = Column(
    "en_dbuvm", float, tr("Noise field"), c.DBUVM, "the total's median in the bandwidth"
)


@dataclass(frozen=True)
class Listening:
    """When and how the noise is received."""

    frequency_khz: float
    month: float
    local_hour: float
    environment: Environment
    bandwidth_hz: float

    @property
    def season(self) -> int:
        return p372.season_of(int(self.month))

    def check(self) -> None:
        check_range(tr("Month"), self.month, 1, 12)
        if self.month % 1:
            raise InputError(tr("Month {month:g} is not a whole number.", month=self.month))
        p372.check_frequency_and_hour(self.frequency_khz, self.local_hour)
        p372.check_bandwidth(self.bandwidth_hz)

    def at(self, points: FloatArray, local_hour: float) -> Noise:
        return p372.noise_factors(points, self.frequency_khz, local_hour, self.environment)

    def field_dbuvm(self, factor_db: FloatArray) -> FloatArray:
        return p372.field_dbuvm(factor_db, self.frequency_khz, self.bandwidth_hz)

    def describe(self) -> str:
        return tr(
            "Noise by ITU-R P.372 at {khz:g} kHz in {hz:g} Hz. Environment: {environment}.",
            khz=self.frequency_khz,
            hz=self.bandwidth_hz,
            environment=p372.ENVIRONMENT_NAMES[self.environment].lower(),
        )


@dataclass(frozen=True)
class NoiseStudy:
    listening: Listening
    table: Table
    # For the table's first rows, with arrays by season, place and each of HOURS.
    day: Noise | None


def noise_at_places(
    places: Places, listening: Listening, log: Log, with_day: bool = False
) -> NoiseStudy:
    listening.check()
    log.info(listening.describe())
    log.info(
        tr(
            "Season: {season}. Local hour: {hour:g}.",
            season=p372.SEASON_NAMES[listening.season],
            hour=listening.local_hour,
        )
    )

    count = len(places.ids)
    blocks = np.array_split(np.arange(count), math.ceil(count / p372.POINTS_AT_ONCE))
    tables, progress = [], log.step(0.4)
    for done, rows in enumerate(blocks):
        progress(done / len(blocks))
        tables.append(_table(places.take(rows), listening, log))

    if with_day and count > MAX_PLOTTED:
        log.info(tr("The plot shows the first {count} places.", count=MAX_PLOTTED))
    day = _day(places.points[:MAX_PLOTTED], listening) if with_day else None
    return NoiseStudy(listening, Table.stacked(tables), day)


def _table(places: Places, listening: Listening, log: Log) -> Table:
    season = listening.season
    found = listening.at(places.points, listening.local_hour)
    atmospheric_db, man_made_db, galactic_db, total_db = (one.median_db[season] for one in found)

    sources_db = {p372.MAN_MADE_WARNING: man_made_db, p372.GALACTIC_WARNING: galactic_db}
    found_at = {
        warning: sources_db[warning] > total_db - _NEGLIGIBLE_DB
        for warning in p372.noise_warnings(listening.frequency_khz, listening.environment)
    }
    found_at[_LOW_TOTAL] = (
        total_db < np.max([atmospheric_db, man_made_db, galactic_db], axis=0) - 0.5
    )
    warnings = np.full(len(total_db), "", dtype=object)
    for warning, applies in found_at.items():
        warnings[applies] += f" {warning}"
        if applies.any():
            log.warn(warning)

    return Table(
        {
            c.RX_ID: places.ids,
            c.FREQ_KHZ: listening.frequency_khz,
            MONTH: int(listening.month),
            LOCAL_HOUR: listening.local_hour,
            ENVIRON: int(listening.environment),
            BAND_HZ: listening.bandwidth_hz,
            FA_ATM: atmospheric_db,
            FA_MAN: man_made_db,
            FA_GAL: galactic_db,
            FA_TOTAL: total_db,
            DU_TOTAL: found.total.upper_db[season],
            DL_TOTAL: found.total.lower_db[season],
            EN_DBUVM: listening.field_dbuvm(total_db),
            c.WARNING: [text.strip() for text in warnings],
            POINT: places.points,
        }
    )


def _day(points: FloatArray, listening: Listening) -> Noise:
    by_hour = np.stack([np.array(listening.at(points, hour)) for hour in HOURS], axis=-1)
    return Noise(*(Level(*source) for source in by_hour))
