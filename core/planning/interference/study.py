"""Who interferes with each station and by how much: at its own site, or at some receivers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ... import columns as c
from ...arrays import FloatArray, IntArray
from ...earth.lines import drawn_lines
from ...errors import share_of
from ...language import tr
from ...log import Log
from ...paths.pairs import MAX_PAIRS, Places, check_count
from ...propagation.propagation import Propagation
from ...propagation.scene import Scene
from ...skywave.night.sky import NO_SEA_GAIN
from ...smooth_earth.validity import Limit, warnings_at
from ...station.identity import log_own_rows, own_rows, sharing_warnings
from ...station.pattern_study import ELEVATION
from ...station.radio import millivolts_per_metre
from ...station.station import Station, log_warnings
from ...table import LINE, POINT, Column, Table
from ..standards.account import account_of
from ..standards.service import Service
from .signals import Interferers, Listeners

# Past this many, each place keeps only its strongest.
MAX_LINES = 40_000
_LINES_AT_ONCE = 2000
SOME_OFF_THE_DEM = tr(
    "An interferer's field is over a smooth earth wherever the DEM does not hold its path."
)
_GROUND_LEFT_OUT = tr(
    "An interferer's ground wave, which the FCC's rule leaves out at night, is stronger than all "
    "that is counted."
)

USABLE_DB = Column(
    "usable_db",
    float,
    tr("Usable field"),
    c.DBUVM,
    "what overcomes the interference; empty if there is none",
)
USABLE_MVM = Column("usable_mvm", float, tr("Usable field"), "mV/m")
N_COUNTED = Column("n_counted", int, tr("Interferers counted"))
WORST = Column("worst", str, tr("Worst interferer"), "", "its name, or else its from_id")
WANTED_DB = Column(
    "e_dbuvm",
    float,
    tr("Wanted field"),
    c.DBUVM,
    "its ground wave; empty at the station's own site",
)
FROM_ID = Column("from_id", object, tr("Interferer"), "", "as tx_id")
FROM_NAME = Column("from_name", str, tr("Interfering station"))
FROM_KHZ = Column("from_khz", float, tr("Interferer's frequency"), "kHz")
FROM_KW = Column("from_kw", float, tr("Interferer's power"), "kW")
RANK = Column("rank", int, tr("Rank"), "", "1 is the worst at its place")
FIELD_DB = Column("field_db", float, tr("Interferer's field"), c.DBUVM)
RATIO_DB = Column("ratio_db", float, tr("Protection ratio"), "dB")
NUIS_DB = Column("nuis_db", float, tr("Nuisance field"), c.DBUVM, "its field plus the ratio")
COUNTED = Column("counted", int, tr("Counted"), "", "1 if it is in the usable field")


def interferers_among(
    others: Sequence[Station],
    wanted: Sequence[Station],
    service: Service,
    propagation: Propagation,
    log: Log,
) -> Interferers:
    """Return those of a list that can interfere, and log which are taken for the wanted stations."""
    protection, khz = service.protection, np.unique([one.frequency_khz for one in wanted])
    near = [one for one in others if np.abs(khz - one.frequency_khz).min() <= protection.reach_khz]
    stations = service.unwanted(near, propagation)
    log_own_rows(log, wanted, stations)
    of_all = set.intersection(*map(set, own_rows(wanted, stations)))
    rivals = [one for index, one in enumerate(stations) if index not in of_all]
    log.info(
        tr(
            "{count} other station(s) are on the air on the channel or next to it.",
            count=len(rivals),
        )
    )
    log_warnings(log, rivals)
    log.warn(*sharing_warnings(wanted, rivals))
    return Interferers(stations, protection, propagation)


class InterferenceStudy:
    """With no `others`, the stations interfere with each other. With no `receivers`, at their own sites."""

    def __init__(
        self,
        stations: Sequence[Station],
        others: Sequence[Station] | None,
        receivers: Places | None,
        service: Service,
        scene: Scene,
        log: Log,
    ) -> None:
        self.service, self._receivers, self._log = service, receivers, log
        self._propagation = propagation = service.propagation(scene)
        self.wanted = wanted = service.wanted(stations, propagation, log)
        if others is None:
            log.warn(*sharing_warnings(wanted, wanted))
            self._interferers = Interferers(
                service.unwanted(stations, propagation), service.protection, propagation
            )
        else:
            self._interferers = interferers_among(others, wanted, service, propagation, log)
        self.account = account_of(service, propagation, wanted, has_interferers=True)
        self.account.log(log)
        log.warn(NO_SEA_GAIN if service.sky else "")

        self._listeners = Listeners.at_own_sites(wanted)
        if receivers:
            check_count(len(wanted), len(receivers.ids), MAX_PAIRS)
            self._listeners = Listeners.at_each(wanted, receivers.points)
        shares = scene.ground_map.new_shares()
        self._signals, self._total = self._interferers.at(
            self._listeners, log.step(0.7), shares=shares
        )
        progress = log.step(0.3)
        self._fields = [
            propagation.at(station, receivers.points, share_of(progress, done, len(wanted)), shares)
            for done, station in enumerate(wanted)
            if receivers
        ]
        self._nuisance_dbuvm = self._interferers.nuisance_dbuvm(self._signals)
        shares.log(log)

    @cached_property
    def places(self) -> Table:
        """A row for each station at each place."""
        listeners, signals, total = self._listeners, self._signals, self._total
        count = listeners.point.size
        usable_dbuvm = np.where(np.isfinite(total.usable_dbuvm), total.usable_dbuvm, np.nan)
        if unlimited := np.count_nonzero(np.isnan(usable_dbuvm)):
            self._log.info(
                tr("{count} of the {total} rows have no interferer.", count=unlimited, total=count)
            )
        worst, heads = np.full(count, None), total.counted & (total.rank == 1)
        names = _each([one.name or str(one.id) for one in self._interferers.stations])
        worst[signals.listener[heads]] = names[signals.source[heads]]
        wanted_dbuvm = (
            np.concatenate([one.dbuvm for one in self._fields]) if self._fields else np.nan
        )
        return self._ids | {
            c.FREQ_KHZ: _each([one.frequency_khz for one in self.wanted])[listeners.station],
            USABLE_DB: usable_dbuvm,
            USABLE_MVM: millivolts_per_metre(usable_dbuvm),
            N_COUNTED: np.bincount(signals.listener[total.counted], minlength=count),
            WORST: worst,
            WANTED_DB: wanted_dbuvm,
            c.MARGIN_DB: wanted_dbuvm - usable_dbuvm,
            c.WARNING: self._place_warnings(),
            c.POWER_KW: _each([one.power_kw for one in self.wanted])[listeners.station],
            c.TX_FID: _each([one.origin.number for one in self.wanted])[listeners.station],
            POINT: listeners.points[listeners.point],
        }

    @cached_property
    def sources(self) -> Table:
        """A row for each interferer at each place, by place and rank."""
        signals, total, rows = self._signals, self._total, self._listed
        stations, source = self._interferers.stations, signals.source[rows]
        warnings = np.full(signals.source.size, "", dtype=object)
        for index, own in signals.by_source(np.isin(np.arange(warnings.size), rows)):
            texts = warnings_at(self._sky_limits(stations[index]), signals.distance_km[own])
            warnings[own] = [" ".join([*stations[index].warnings, text]).strip() for text in texts]
        return self._ids.take(self.place_of_source) | {
            FROM_ID: _each([one.id for one in stations])[source],
            FROM_NAME: _each([one.name or None for one in stations])[source],
            RANK: total.rank[rows],
            NUIS_DB: self._nuisance_dbuvm[rows],
            COUNTED: total.counted[rows].astype(int),
            FIELD_DB: self._nuisance_dbuvm[rows] - signals.ratio_db[rows],
            RATIO_DB: signals.ratio_db[rows],
            FROM_KHZ: _each([one.frequency_khz for one in stations])[source],
            FROM_KW: _each([one.power_kw for one in stations])[source],
            c.DIST_KM: signals.distance_km[rows],
            c.AZIMUTH: signals.azimuth[rows],
            ELEVATION: signals.elevation_deg[rows],
            c.WARNING: warnings[rows],
            LINE: _lines(self.source_sites, self._listeners.points[signals.point[rows]], self._log),
        }

    @property
    def place_of_source(self) -> IntArray:
        """For each row of `sources`, its row of `places`."""
        return self._signals.listener[self._listed]

    @property
    def source_sites(self) -> FloatArray:
        return self._interferers.sites[self._signals.source[self._listed]]

    @cached_property
    def _ids(self) -> Table:
        station, point = self._listeners.station, self._listeners.point
        return Table(
            {
                c.TX_ID: _each([one.id for one in self.wanted])[station],
                c.TX_NAME: _each([one.name or None for one in self.wanted])[station],
                c.RX_ID: self._receivers.ids[point] if self._receivers else None,
            }
        )

    @cached_property
    def _listed(self) -> IntArray:
        """The signals that get a line, by place and rank."""
        rank, rows = self._total.rank, np.flatnonzero(np.isfinite(self._nuisance_dbuvm))
        if rows.size > MAX_LINES:
            most = max(int(np.searchsorted(np.bincount(rank[rows]).cumsum(), MAX_LINES)) - 1, 1)
            rows = rows[rank[rows] <= most]
            self._log.warn(
                tr(
                    "SOURCES has only the {most} strongest interferers at each place. The usable "
                    "field is not affected.",
                    most=most,
                )
            )
        return rows[np.lexsort((rank[rows], self._signals.listener[rows]))]

    def _sky_limits(self, station: Station) -> list[Limit]:
        sky = self._propagation.sky
        return sky.limits(station.frequency_khz) if sky else []

    def _place_warnings(self) -> list[str]:
        """Return each place's: its station's own, and those of the interferers that give it a hundredth."""
        signals, usable = self._signals, self._total.usable_dbuvm[self._signals.listener]
        matters = self._total.counted & (self._nuisance_dbuvm > usable - 20)
        of_interferers = defaultdict(list)
        for index, rows in signals.by_source(matters):
            station = self._interferers.stations[index]
            for warning in station.warnings:
                of_interferers[warning].append(rows)
            for limit in self._sky_limits(station):
                of_interferers[limit.message].append(
                    rows[limit.broken_at(signals.distance_km[rows])]
                )
        # The log already has the interferers' own warnings, with their names.
        logged = {warning for one in self._interferers.stations for warning in one.warnings}
        broken = {warning: np.concatenate(parts) for warning, parts in of_interferers.items()}
        prefixed = {
            warning: tr("Of an interferer: {warning}", warning=warning) for warning in broken
        }
        broken[SOME_OFF_THE_DEM] = np.flatnonzero(matters & signals.is_off_the_dem)
        if not self._interferers.counts_ground:
            broken[_GROUND_LEFT_OUT] = np.flatnonzero(
                signals.ground_dbuvm + signals.raised_db > usable
            )
        texts = [list(self.wanted[index].warnings) for index in self._listeners.station.tolist()]
        for own, warning in zip(texts, (text for field in self._fields for text in field.warnings)):
            own += [warning] if warning else []
            self._log.warn(warning)
        for warning, rows in broken.items():
            message = prefixed.get(warning, warning)
            self._log.warn(message if rows.size and warning not in logged else "")
            for listener in np.unique(signals.listener[rows]).tolist():
                if warning not in texts[listener]:
                    texts[listener].append(message)
        return [" ".join(own) for own in texts]


def _each(values: Sequence[object]) -> Any:
    return np.array(values, dtype=object)


def _lines(starts: FloatArray, ends: FloatArray, log: Log) -> list[bytes]:
    lines, progress = [], log.step(0.5)
    for first in range(0, len(starts), _LINES_AT_ONCE):
        progress(first / len(starts))
        own = slice(first, first + _LINES_AT_ONCE)
        lines += drawn_lines(np.stack([starts[own], ends[own]], axis=1))
    return lines
