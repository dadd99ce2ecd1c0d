"""The length of lines by four formulas."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import columns as c
from ..earth import geodesy
from ..earth.distance_formulas import haversine_km, law_of_cosines_km, vincenty_km
from ..earth.lines import LineFeature, batches, drawn_lines, legs_of
from ..language import tr
from ..log import Log
from ..table import LINE, Column, Table

GEODESIC_KM = Column("dist_km", float, tr("Geodesic"), "km", "on WGS 84")
VINC_KM = Column("vinc_km", float, tr("Vincenty"), "km", "empty where it does not converge")
HAVER_KM = Column("haver_km", float, tr("Haversine"), "km", "on a sphere of 6371.009 km")
COSINE_KM = Column("cosine_km", float, tr("Law of cosines"), "km", "on a sphere of 6371.009 km")

_FORMULAS = {
    GEODESIC_KM: geodesy.distance_km,
    VINC_KM: vincenty_km,
    HAVER_KM: haversine_km,
    COSINE_KM: law_of_cosines_km,
}
_DIVERGES = tr("Vincenty's method does not converge, since a leg's ends are nearly antipodal.")


def line_lengths(lines: Sequence[LineFeature], log: Log) -> Table:
    """A row for each line, with the sum over its legs by each formula."""
    log.require(lines, tr("line"))
    table = Table.stacked([_measured(some) for some in batches(lines, log.step(0.9))])
    diverges = np.isnan(table[VINC_KM])
    for path_id in table[c.PATH_ID][diverges]:
        log.warn(tr("Feature {id}: {warning}", id=path_id, warning=_DIVERGES))
    return table | {c.WARNING: [_DIVERGES if failed else "" for failed in diverges]}


def _measured(lines: Sequence[LineFeature]) -> Table:
    parts = [part for line in lines for part in line.parts]
    rows = [row for row, line in enumerate(lines) for _ in line.parts]
    part, starts, ends = legs_of(parts)
    row = np.take(rows, part)
    lengths = {name: np.bincount(row, formula(starts, ends)) for name, formula in _FORMULAS.items()}
    ids = [line.id for line in lines]
    return Table({c.PATH_ID: ids, **lengths, LINE: drawn_lines(parts, rows)})
