"""The generalised Lee method (ITU-R Handbook on Ground Wave Propagation, annex 1)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, IntArray
from ..columns import DBUVM, WARNING
from ..conditions import Conditions
from ..earth.route import Route
from ..language import tr
from ..log import Log
from ..table import POINT, Column, Table
from .readings import MEAS_DBUVM, POINT_ID, Readings

ROUTE = Column("path_id", str, tr("Route"), "", "the value of PATH_FIELD, or else 1")
ROUTE_KM = Column("dist_km", float, tr("Distance along the route"), "km")
MEAN_DBUVM = Column("mean_dbuvm", float, tr("Local mean"), DBUVM, "the slow variation")
FAST_DB = Column("fast_db", float, tr("Fast variation"), "dB", "the measured field less the mean")
SAMPLES = Column("samples", int, tr("Samples"), "", "the independent ones in the point's window")

_MF_KHZ = (300, 3000)


class Environment(NamedTuple):
    """The window 2L and the spacing d of independent samples, in wavelengths; the least count N."""

    window: float
    spacing: float
    samples: int


# Table A1. Of its range of 0.9 to 2.1 wavelengths, 2 is a window that holds N samples with some to spare.
ENVIRONMENTS = {
    "Rural": Environment(2.0, 0.17, 8),
    "Suburban": Environment(2.0, 0.15, 11),
    "Urban": Environment(1.0, 0.05, 20),
}


def local_means(
    readings: Readings,
    routes: Mapping[str, IntArray],
    conditions: Conditions,
    environment: Environment,
    log: Log,
) -> Table:
    """A point for each reading, route by route. `routes` gives the indices of each one's, in order."""
    needed = environment.samples
    log.info(
        tr(
            "The window is {window:.0f} m, and needs {samples} samples {spacing:.0f} m apart.",
            window=environment.window * conditions.wavelength_m,
            samples=needed,
            spacing=environment.spacing * conditions.wavelength_m,
        )
    )
    routes = {name: members for name, members in routes.items() if members.size}
    log.require(routes, tr("measurement"))

    tables, progress = [], log.step(0.8)
    for done, (name, members) in enumerate(routes.items()):
        progress(done / len(routes))
        own = readings.take(members)
        route_km = Route(own.points).vertex_km
        means, counts = window_means(route_km, own.field_dbuvm, conditions, environment)
        columns = {
            POINT_ID: own.ids,
            ROUTE: name,
            ROUTE_KM: route_km,
            MEAS_DBUVM: own.field_dbuvm,
            MEAN_DBUVM: means,
            FAST_DB: own.field_dbuvm - means,
            SAMPLES: counts,
            POINT: own.points,
        }
        tables.append(Table(columns))
    table = Table.stacked(tables)
    return table | {WARNING: _warnings(table[SAMPLES], needed, conditions, log)}


def window_means(
    route_km: FloatArray, field_dbuvm: FloatArray, conditions: Conditions, environment: Environment
) -> tuple[FloatArray, IntArray]:
    """The mean field about each point in dB(µV/m), and the independent samples that it rests on.

    The route is cut into stretches of length d, and those that have readings count as one sample
    each, so a halt does not outweigh the rest of its window. Means are of the field itself, not
    of its decibels (equation 43).
    """
    place = 1000 * route_km / (environment.spacing * conditions.wavelength_m)
    stretches, stretch = np.unique(np.rint(place), return_inverse=True)
    samples = np.bincount(stretch, 10 ** (field_dbuvm / 20)) / np.bincount(stretch)
    half = environment.window / environment.spacing / 2
    first, last = (np.searchsorted(stretches, place + side) for side in (-half, half))
    # Summed window by window: a running total would lose a weak field after a strong one.
    sums = np.add.reduceat(np.append(samples, 0), np.column_stack([first, last]).ravel())[::2]
    return 20 * np.log10(sums / (last - first)), last - first


def _warnings(counts: IntArray, needed: int, conditions: Conditions, log: Log) -> list[str]:
    band = ""
    if not _MF_KHZ[0] <= conditions.frequency_khz <= _MF_KHZ[1]:
        band = tr("The window and the spacing were measured at MF, 300 to 3000 kHz.")
    log.warn(band)
    if sparse := np.count_nonzero(counts < needed):
        log.warn(
            tr(
                "{sparse} of {count} windows have too few samples.",
                sparse=sparse,
                count=counts.size,
            )
        )
    few = [
        tr("Too few samples: {count} of {samples}.", count=n, samples=needed) for n in range(needed)
    ]
    return [f"{few[count]} {band}".strip() if count < needed else band for count in counts.tolist()]
