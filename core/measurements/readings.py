"""Field strengths as they were measured."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import BoolArray, FloatArray, IntArray
from ..columns import DBUVM
from ..language import tr
from ..table import Column

MAX_MEASUREMENTS = 1_000_000

POINT_ID = Column("rx_id", int, tr("Measured point"), "", "its feature id")
MEAS_DBUVM = Column("meas_dbuvm", float, tr("Measured field"), DBUVM)


class Readings(NamedTuple):
    """Each has the id of the feature that it is of."""

    ids: IntArray
    points: FloatArray
    field_dbuvm: FloatArray

    def take(self, rows: IntArray | BoolArray) -> Readings:
        return Readings(self.ids[rows], self.points[rows], self.field_dbuvm[rows])
