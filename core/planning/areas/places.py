"""Which places the stations serve, each by its own path."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ... import columns as c
from ...arrays import FloatArray, IntArray, is_new
from ...earth import geodesy
from ...errors import Progress, share_of
from ...language import tr
from ...log import Log
from ...paths.pairs import Places
from ...paths.result_columns import joined, station_columns
from ...propagation.propagation import Propagation
from ...station.station import Station
from ...table import POINT, Column, Table
from ..interference.signals import Interferers, Listeners
from ..standards.service import Service
from .requirement import against_fading_dbuvm

MAX_PLACES = 500_000
_AT_ONCE = 5000

PLACE = Column("rx_name", str, tr("Place"), "", "its name, where its layer has one")
POPULATION = Column("pop_served", float, tr("Population served"), "", "from POPULATION_FIELD")
NEEDED_DB = Column(
    "level_db",
    float,
    tr("Level needed"),
    c.DBUVM,
    "at this place, for the weakest grade of service",
)


class Settlements(NamedTuple):
    """`population` is NaN where it is not known."""

    places: Places
    names: list[str]
    population: FloatArray


def served_places(
    stations: Sequence[Station],
    radii_km: Sequence[float],
    settlements: Settlements,
    service: Service,
    propagation: Propagation,
    interferers: Interferers | None,
    log: Log,
) -> Table:
    """Return a row for each place that is served, with the station that has the most to spare there.

    Each place's fields are computed along its own paths. No station serves beyond its radius.
    """
    places, progress = settlements.places, log.step(0.5)
    tables, is_unknown = [], np.zeros(len(places.ids), dtype=bool)
    for done, (station, radius_km) in enumerate(zip(stations, radii_km)):
        distance_km = geodesy.quick_inverse(station.point, places.points)[0]
        # The nearest place gives the table its columns, even if none is served.
        near = np.flatnonzero(distance_km <= max(radius_km, float(distance_km.min())))
        parts = np.array_split(near, near.size // _AT_ONCE + 1)
        for number, rows in enumerate(parts):
            own = share_of(share_of(progress, done, len(stations)), number, len(parts))
            table = _margins(station, settlements, rows, service, propagation, interferers, own)
            is_unknown[rows] |= np.isnan(table[c.E_DBUVM]) & (distance_km[rows] <= radius_km)
            tables.append(table.take(table[c.MARGIN_DB] >= 0))
    every = Table.stacked(tables)
    every = every.take(np.lexsort((-every[c.MARGIN_DB], every[c.RX_ID])))
    served = every.take(is_new(every[c.RX_ID]))
    if count := np.setdiff1d(places.ids[is_unknown], served[c.RX_ID]).size:
        log.warn(
            tr(
                "{count} place(s) have no field, since the DEM or the model does not reach them. They "
                "are not counted as served.",
                count=count,
            )
        )
    _log_count(served, settlements, log)
    return served


def _margins(
    station: Station,
    settlements: Settlements,
    rows: IntArray,
    service: Service,
    propagation: Propagation,
    interferers: Interferers | None,
    progress: Progress,
) -> Table:
    places = settlements.places.take(rows)
    field = propagation.at(station, places.points, share_of(progress, 0, 2))
    needed_dbuvm = np.maximum(
        service.against_noise_dbuvm(station, places.points),
        against_fading_dbuvm(service, station, field.azimuth, field.distance_km),
    )
    if interferers and (is_heard := field.dbuvm >= needed_dbuvm).any():
        listeners = Listeners.at_each([station], places.points[is_heard])
        _, total = interferers.at(listeners, share_of(progress, 1, 2), needed_dbuvm[is_heard].min())
        needed_dbuvm[is_heard] = np.maximum(needed_dbuvm[is_heard], total.usable_dbuvm)
    return Table(
        {
            c.TX_ID: station.id,
            c.RX_ID: places.ids,
            PLACE: [settlements.names[row] or None for row in rows],
            POPULATION: settlements.population[rows],
            c.DIST_KM: field.distance_km,
            c.AZIMUTH: field.azimuth,
            c.E_DBUVM: field.dbuvm,
            NEEDED_DB: needed_dbuvm,
            c.MARGIN_DB: field.dbuvm - needed_dbuvm,
            c.WARNING: joined(" ".join(station.warnings), field.warnings),
            c.FREQ_KHZ: station.frequency_khz,
            **station_columns(station),
            POINT: places.points,
        }
    )


def population_served(served: Table, settlements: Settlements) -> float | None:
    """Return the sum over the places that are served; None if their people are not known."""
    known = served[POPULATION] if len(served) else settlements.population
    return None if np.isnan(known).all() else float(np.nansum(served[POPULATION]))


def _log_count(served: Table, settlements: Settlements, log: Log) -> None:
    counts = {"count": len(served), "total": np.unique(settlements.places.ids).size}
    population = population_served(served, settlements)
    if population is None:
        log.info(tr("{count} of the {total} places are served.", **counts))
    else:
        log.info(
            tr(
                "{count} of the {total} places are served, with a population of {population:.0f}.",
                population=population,
                **counts,
            )
        )
    unknown = np.isnan(served[POPULATION]).sum()
    if unknown and not np.isnan(settlements.population).all():
        log.warn(
            tr(
                "{count} of the places served have no population, and are not in the sum.",
                count=unknown,
            )
        )
