"""A station list as a layer of transmitters, and a table of the rows that were left out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from .. import columns as c
from ..language import tr
from ..log import Log
from ..station.identity import repeat_warnings
from ..station.station import Station
from ..table import POINT, Column, Table
from .reader import StationList
from .records import IN_USE_FIELD, KEY_FIELD, SCOPES_FIELD, SEPARATOR

PATTERN = Column("pattern", str, tr("Pattern"), "dB", "below the maximum, by azimuth")
SITE = Column("site", str, tr("Site"))
POWER_TXT = Column("power_txt", str, tr("Power as written"))
LINE_NUMBER = Column("line", int, tr("Line in the list"))
NIGHT_KW = Column("night_kw", float, tr("Power by night"), "kW", "0 if it closes at night")
PERIOD = Column(
    "period", str, tr("Period"), "", "day, night, both or critical; empty if the list does not say"
)
STN_KEY = Column(KEY_FIELD, str, tr("Station's key"), "", "the same in all the rows of one station")
IN_USE = Column(
    IN_USE_FIELD,
    int,
    tr("In use"),
    "",
    "0 for a closed station, an application, a standby transmitter or a repeat",
)
CLASS = Column("class", str, tr("Class"), "", "as the list has it")
STATUS = Column("status", str, tr("Status"), "", "the FCC's LIC is a licence, and CP a permit")
COUNTRY = Column("country", str, tr("Country"))
ANTENNA = Column("antenna", str, tr("Antenna"), "", "directional or omnidirectional, for the FCC")
WARN_SCOPE = Column(
    SCOPES_FIELD, str, tr("When each warning holds"), "", "such as always, night or no-pattern"
)
SLOT = Column("slot", str, tr("Slot"), "", "NAVTEX's letter, from A to X")
SYNC = Column(
    "sync",
    str,
    tr("Synchronised group"),
    "",
    "stations on one frequency with the same are synchronised",
)
IDENT = Column("ident", str, tr("Identification"), "", "the call sign, or a beacon's letters")
EMISSION = Column("emission", str, tr("Emission"), "", "such as A3E or F1B")
RANGE_KM = Column(
    "range_km", float, tr("Nominal range"), "km", "it gives the power, where none is listed"
)
RANGE_DB = Column("range_db", float, tr("Level at that range"), c.DBUVM)
RMS_MVM = Column("rms_mvm", float, tr("Field at 1 km, RMS"), "mV/m", "for the row's whole power")
REASON = Column("reason", str, tr("Reason"), "", "why the row was skipped")

_MAX_REPEATS_NAMED = 5


def station_tables(listed: StationList, log: Log) -> tuple[Table, Table]:
    """Return the stations, as the reader reads them back, and the skipped rows."""
    stations, skipped = listed.stations, listed.skipped
    _log(listed, log)
    read = {
        c.NAME: [one.name for one in stations],
        c.FREQ_KHZ: [one.frequency_khz for one in stations],
        c.POWER_KW: [one.power_kw for one in stations],
        PATTERN: [one.pattern for one in stations],
        SITE: [one.listing.site for one in stations],
        POWER_TXT: [one.listing.power_text for one in stations],
        LINE_NUMBER: [one.origin.number for one in stations],
        NIGHT_KW: [one.night_kw for one in stations],
        PERIOD: [one.hours for one in stations],
        STN_KEY: [one.key for one in stations],
        IN_USE: [int(one.in_use) for one in stations],
        CLASS: [one.listing.station_class or None for one in stations],
        STATUS: [one.listing.status or None for one in stations],
        COUNTRY: [one.listing.country or None for one in stations],
        ANTENNA: [one.listing.antenna or None for one in stations],
        c.WARNING: [SEPARATOR.join(one.warnings) for one in stations],
        c.TOWERS: [one.towers or None for one in stations],
        WARN_SCOPE: [SEPARATOR.join(n.scope.value for n in one.notices) for one in stations],
        SLOT: [one.listing.slot or None for one in stations],
        SYNC: [one.listing.sync or None for one in stations],
        IDENT: [one.listing.ident or None for one in stations],
        EMISSION: [one.listing.emission or None for one in stations],
        RANGE_KM: [one.listing.range_km for one in stations],
        RANGE_DB: [one.listing.range_db for one in stations],
        RMS_MVM: [one.listing.rms_mvm for one in stations],
        POINT: [(one.lon, one.lat) for one in stations],
    }
    left_out = {
        LINE_NUMBER: [row.line for row in skipped],
        c.NAME: [row.name for row in skipped],
        REASON: [row.reason for row in skipped],
    }
    return Table(read), Table(left_out)


def list_warnings(listed: StationList) -> list[str]:
    """Return what an import warns of: the rows' own warnings with their counts, and the list's."""
    in_use = [one for one in listed.stations if one.in_use]
    counts = Counter(warning for one in in_use for warning in one.warnings)
    counted = [
        tr("For {count} row(s): {warning}", count=count, warning=warning)
        for warning, count in counts.most_common()
    ]
    repeated = repeat_warnings(in_use, lambda one: tr("line {line}", line=one.origin.number))
    repeats = list(dict.fromkeys(repeated.values()))[:_MAX_REPEATS_NAMED]
    return [*listed.warnings, *counted, *_missing_powers(listed.stations), *repeats]


def _log(listed: StationList, log: Log) -> None:
    log.account(tr("The list"), listed.account)
    if unused := sum(not one.in_use for one in listed.stations):
        log.info(
            tr(
                "{count} row(s) are applications, standby transmitters or repeats, or are closed. "
                "Their in_use is 0, and studies leave them out.",
                count=unused,
            )
        )
    log.warn(*list_warnings(listed))
    for row in listed.skipped:
        log.skip(tr("line {line} '{name}'", line=row.line, name=row.name), row.reason)
    log.require(listed.stations, tr("station"))
    log.info(
        tr(
            "Stations read: {count}. Rows skipped: {skipped}.",
            count=len(listed.stations),
            skipped=len(listed.skipped),
        )
    )


def _missing_powers(stations: Sequence[Station]) -> list[str]:
    unknown = [station for station in stations if station.power_kw is None]
    if not unknown:
        return []
    texts = sorted({station.listing.power_text for station in unknown} - {""})[:5]
    found = tr(" (the list says {items}; see power_txt)", items=", ".join(texts)) if texts else ""
    return [
        tr(
            "{count} station(s) have no power in a known unit{found}. Their power_kw is "
            "empty, so predictions will use POWER_KW for them. If the column has "
            "numbers, set POWER_UNIT.",
            count=len(unknown),
            found=found,
        )
    ]
