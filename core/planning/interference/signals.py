"""The unwanted fields at some places, each by its own path."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray, is_new, power_sum_db, ranges
from ...constants import MAX_DISTANCE_KM
from ...earth import geodesy
from ...errors import InputError, Progress, share_between, share_of
from ...ground.maps.tracing import GroundShares
from ...language import tr
from ...propagation.ceiling import ceiling_dbuvm, estimate_dbuvm
from ...propagation.over_terrain import is_on
from ...propagation.propagation import Propagation
from ...station.identity import own_rows
from ...station.station import Station
from ..standards.protection import Protection, Sum

MAX_SIGNALS = 6_000_000

# The weakest ground waves at a place are not traced if, over the best of paths, they would together
# be this far under the usable field. That lowers it by 0.014 dB at most.
NEGLIGIBLE_DB = 25.0
# The likeliest few at each place are traced all the same, so as to be listed; in a small study, all are.
_LIKELIEST, _FEW_SIGNALS = 5, 2000
# The first choice of what to trace rests on an estimate, which is lowered by this much to be safe.
_CAUTION_DB = 3.0


class Listeners(NamedTuple):
    """Each wants `wanted[station]`, at `points[point]`."""

    wanted: Sequence[Station]
    points: FloatArray
    station: IntArray
    point: IntArray

    @classmethod
    def at_own_sites(cls, wanted: Sequence[Station]) -> Listeners:
        everyone = np.arange(len(wanted))
        return cls(wanted, np.array([one.point for one in wanted]), everyone, everyone)

    @classmethod
    def at_each(cls, wanted: Sequence[Station], points: FloatArray) -> Listeners:
        """Return a listener for each station at each point, station by station."""
        return cls(wanted, points, *np.divmod(np.arange(len(wanted) * len(points)), len(points)))


@dataclass(frozen=True)
class Signals:
    """One for each listener and each station that can interfere there, in order of `source`."""

    source: IntArray
    listener: IntArray
    point: IntArray
    ratio_db: FloatArray
    # The ratio, less what the listener's street or walls take from the field.
    raised_db: FloatArray
    distance_km: FloatArray
    azimuth: FloatArray
    # −∞ where a wave is not counted, or too weak to be computed.
    sky_dbuvm: FloatArray
    elevation_deg: FloatArray
    ground_dbuvm: FloatArray
    # Where the study has a DEM, and the ground wave is over a smooth earth all the same.
    is_off_the_dem: BoolArray

    def by_source(self, chosen: BoolArray | None = None) -> Iterator[tuple[int, IntArray]]:
        """Yield each source, with the rows of its signals."""
        rows = np.arange(self.source.size) if chosen is None else np.flatnonzero(chosen)
        firsts = np.flatnonzero(is_new(self.source[rows]))
        return zip(self.source[rows[firsts]].tolist(), np.split(rows, firsts[1:]))


@dataclass(frozen=True)
class Interferers:
    """The stations that are on the air, and the rules by which they count."""

    stations: Sequence[Station]
    protection: Protection
    propagation: Propagation

    @property
    def counts_ground(self) -> bool:
        return self.propagation.sky is None or self.protection.adding.has_ground_wave

    def nuisance_dbuvm(self, signals: Signals) -> FloatArray:
        """Return each signal's field, raised by its protection ratio."""
        ground_dbuvm = signals.ground_dbuvm if self.counts_ground else -np.inf
        return power_sum_db(signals.sky_dbuvm, ground_dbuvm) + signals.raised_db

    def sky_dbuvm(
        self, station: Station, azimuth: FloatArray, distance_km: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """Return the sky wave that the rules count, and its angle of departure. By day there is none."""
        if self.propagation.sky is None:
            return np.full(azimuth.shape, -np.inf), np.full(azimuth.shape, np.nan)
        wave = self.propagation.sky.wave(station, azimuth, distance_km)
        takes_tenth = self.protection.adding.takes_tenth
        return wave.tenth_dbuvm if takes_tenth else wave.median_dbuvm, wave.elevation_deg

    def at(
        self,
        listeners: Listeners,
        progress: Progress,
        floor_dbuvm: float = -np.inf,
        shares: GroundShares | None = None,
    ) -> tuple[Signals, Sum]:
        """Return the signals and their sums. A usable field under `floor_dbuvm` is of no interest."""
        signals, places = self.signals(listeners, share_of(progress, 0, 20)), listeners.point.size
        for source, rows in signals.by_source() if self.propagation.sky else ():
            share_of(progress, 1, 10)(source / len(self.stations))
            # Listeners to several stations may share a point.
            _, first, back = np.unique(signals.point[rows], True, True)
            paths = signals.azimuth[rows[first]], signals.distance_km[rows[first]]
            sky_dbuvm, elevation_deg = self.sky_dbuvm(self.stations[source], *paths)
            signals.sky_dbuvm[rows], signals.elevation_deg[rows] = (
                sky_dbuvm[back],
                elevation_deg[back],
            )

        def summed(nuisance_dbuvm: FloatArray) -> Sum:
            return self.protection.summed(signals.listener, nuisance_dbuvm, places)

        inland_km = self.propagation.scene.ground_map.distance_to_sea_km(listeners.points)
        highest, likely = self.bounds(
            signals, signals.distance_km, inland_km[signals.point], progress
        )
        if not self.counts_ground:  # It is wanted only to warn of, where it outdoes the rest.
            total = summed(self.nuisance_dbuvm(signals))
            chosen = highest > np.maximum(total.usable_dbuvm, floor_dbuvm)[signals.listener]
            self._add_ground(listeners, signals, chosen, share_of(progress, 1, 2), shares)
            return signals, total

        total = summed(power_sum_db(likely - _CAUTION_DB, signals.sky_dbuvm + signals.raised_db))
        chosen = summed(highest).rank <= max(_LIKELIEST, _FEW_SIGNALS // places)
        chosen &= highest > floor_dbuvm - NEGLIGIBLE_DB
        is_traced = np.zeros(signals.source.size, dtype=bool)
        for span in ((0.2, 0.9), (0.9, 1)):
            usable_dbuvm = np.maximum(total.usable_dbuvm, floor_dbuvm)
            chosen |= can_matter(
                signals.listener, np.where(is_traced, -np.inf, highest), usable_dbuvm
            )
            own = share_between(progress, *span)
            self._add_ground(listeners, signals, chosen & ~is_traced, own, shares)
            is_traced, total = chosen.copy(), summed(self.nuisance_dbuvm(signals))
        return signals, total

    def signals(self, listeners: Listeners, progress: Progress) -> Signals:
        """Pair each station with the listeners that it can disturb. Their fields are left blank."""
        wanted_khz = np.array([one.frequency_khz for one in listeners.wanted])[listeners.station]
        source_khz = np.array([one.frequency_khz for one in self.stations])
        order, reach_khz = np.argsort(wanted_khz, kind="stable"), self.protection.reach_khz
        starts, ends = (
            np.searchsorted(wanted_khz[order], source_khz + s * reach_khz) for s in (-1, 1)
        )
        if (ends - starts).sum() > MAX_SIGNALS:
            raise InputError(
                tr(
                    "There are {count} pairs of an interferer and a place; the limit is {most}. "
                    "Take fewer stations or receivers, or a narrower channel.",
                    count=(ends - starts).sum(),
                    most=MAX_SIGNALS,
                )
            )
        count = len(self.stations)
        source, listener = (
            np.arange(count).repeat(ends - starts),
            order[ranges(starts, ends - starts)],
        )
        rows = own_rows(listeners.wanted, self.stations)
        itself = [station * count + row for station, own in enumerate(rows) for row in own]
        is_other = ~np.isin(listeners.station[listener] * count + source, itself)
        source, listener = source[is_other], listener[is_other]

        point, sites = listeners.point[listener], self.sites
        paths = np.empty((2, source.size))
        for start in range(0, source.size, 100_000):
            progress(start / source.size)
            own = slice(start, start + 100_000)
            paths[:, own] = geodesy.inverse(sites[source[own]], listeners.points[point[own]])
        ratio_db = self.protection.ratio_db(wanted_khz[listener] - source_khz[source])
        shelter_db = np.array([one.radio.corrections.shelter_db for one in listeners.wanted])
        return Signals(
            source,
            listener,
            point,
            ratio_db,
            ratio_db + shelter_db[listeners.station[listener]],
            *paths,
            *(np.full(source.size, blank) for blank in (-np.inf, np.nan, -np.inf, False)),
        )

    @cached_property
    def sites(self) -> FloatArray:
        return np.array([one.point for one in self.stations]).reshape(-1, 2)

    def bounds(
        self, signals: Signals, distance_km: FloatArray, inland_km: FloatArray, check: Progress
    ) -> tuple[FloatArray, FloatArray]:
        """Return the most that each ground wave's nuisance can be at a distance, and an estimate of it.

        `inland_km` is how far each receiving place is known to be from the sea.
        """
        highest, likely = np.full((2, distance_km.size), -np.inf)
        if not distance_km.size:
            return highest, likely
        scene = self.propagation.scene
        near_km = float(distance_km.max())
        scene = replace(scene, ground_map=scene.ground_map.near(self.sites, near_km))
        source_inland_km = scene.ground_map.distance_to_sea_km(self.sites)[signals.source]
        # Stations on one frequency share their curves, and differ only in level.
        alike = defaultdict(list)
        for source, rows in signals.by_source(distance_km <= MAX_DISTANCE_KM):
            alike[self.stations[source].radio.conditions].append((self.stations[source], rows))
        for members in alike.values():
            check(0)
            radio, rows = members[0][0].radio, np.concatenate([own for _, own in members])
            levels_db = [
                one.radio.level_db + np.array(one.antenna.extremes_db) for one, _ in members
            ]
            least_db, most_db = np.repeat(levels_db, [own.size for _, own in members], axis=0).T
            paths = distance_km[rows], source_inland_km[rows], inland_km[rows]
            highest[rows] = ceiling_dbuvm(scene, radio, *paths) + most_db - radio.level_db
            likely[rows] = estimate_dbuvm(scene, radio, paths[0]) + least_db - radio.level_db
        return highest + signals.raised_db, likely + signals.raised_db

    def _add_ground(
        self,
        listeners: Listeners,
        signals: Signals,
        chosen: BoolArray,
        progress: Progress,
        shares: GroundShares | None,
    ) -> None:
        """Fill in the chosen ground waves: over the DEM where it holds their paths."""
        rows, count = np.flatnonzero(chosen), len(listeners.points)
        if not rows.size:
            return
        # Listeners to several stations may share a point.
        paths, back = np.unique(
            signals.source[rows] * count + signals.point[rows], return_inverse=True
        )
        source, points = paths // count, listeners.points[paths % count]
        dbuvm = self.propagation.each_at(self.stations, source, points, progress, shares)
        if dem := self.propagation.scene.dem:
            rough = np.full(dbuvm.size, np.nan)
            for index in (i for i in np.unique(source).tolist() if is_on(dem, self.stations[i])):
                own = source == index
                rough[own] = self.propagation.at(
                    self.stations[index], points[own], lambda _: progress(1)
                ).dbuvm
            signals.is_off_the_dem[rows] = np.isnan(rough)[back]
            dbuvm = np.where(np.isnan(rough), dbuvm, rough)
        signals.ground_dbuvm[rows] = np.where(np.isnan(dbuvm), -np.inf, dbuvm)[back]


def can_matter(place: IntArray, highest_dbuvm: FloatArray, usable_dbuvm: FloatArray) -> BoolArray:
    """Tell which signals are left when those that are together negligible at each place are set aside."""
    order = np.lexsort((highest_dbuvm, place))
    over_db = np.maximum(highest_dbuvm, -1e4)[order] - np.maximum(usable_dbuvm, -1e3)[place[order]]
    power = 10 ** (np.minimum(over_db, 0) / 10)
    running = np.cumsum(power)
    first = np.maximum.accumulate(np.arange(order.size) * is_new(place[order]))
    matters = np.empty(order.size, dtype=bool)
    matters[order] = running - (running - power)[first] > 10 ** (-NEGLIGIBLE_DB / 10)
    return matters
