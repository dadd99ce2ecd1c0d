"""The rasters of a map, each with its description, its unit and its style."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import FloatArray, IntArray
from ...core.columns import DBUVM
from ...core.language import tr
from ...core.station.station import Station
from ..framework.run import Run
from ..inputs.radio import describe_reception
from . import styles
from .given import given
from .raster_output import NO_DATA, RasterOutput

_MAX_RECORDED = 1000
# Between the FCC's classes of 0.5, 1, 2, 4, 8, 15 and 30 mS/m, and the sea.
_GROUND_BREAKS = (0.0007, 0.0017, 0.0035, 0.007, 0.012, 0.025, 0.1)


def measured_raster(values: FloatArray, description: str, unit: str) -> RasterOutput:
    breaks = styles.round_breaks(values)
    return RasterOutput(values, description, unit, styles.classed_raster(breaks, unit))


def field_raster(field_dbuvm: FloatArray) -> RasterOutput:
    return RasterOutput(
        field_dbuvm, tr("Field strength"), DBUVM, styles.field_raster_style(field_dbuvm)
    )


def ground_raster(conductivity: FloatArray, permittivity: FloatArray) -> RasterOutput:
    style = styles.classed_raster(_GROUND_BREAKS, "S/m")
    second = RasterOutput(permittivity, tr("Relative permittivity"), "", "")
    return RasterOutput(conductivity, tr("Conductivity"), "S/m", style, second)


def server_raster(server: IntArray, transmitters: Sequence[Station]) -> RasterOutput:
    # The last entry is for the cells with no server, whose index is −1.
    numbers = np.array([*(one.origin.number for one in transmitters), NO_DATA], dtype=np.int32)
    wins = np.zeros(numbers.size, dtype=bool)
    wins[server] = True
    winners = sorted((one.title, one.origin.number) for one, won in zip(transmitters, wins) if won)
    style = styles.labelled_raster({number: title for title, number in winners})
    return RasterOutput(numbers[server], tr("Feature id of the best server"), "", style)


def map_notes(run: Run, transmitters: Sequence[Station]) -> dict[str, str]:
    """What a map was made from, for its metadata."""
    radio = transmitters[0].radio
    return {
        **{one.name: one.value for one in given(run, transmitters)},
        **{
            f"TRANSMITTER_{one.origin.number}": f"{one.title}; {one.radio.power_kw:g} kW; "
            f"{one.point[1]:.6f}, {one.point[0]:.6f}"
            for one in transmitters[:_MAX_RECORDED]
        },
        "MODEL": radio.engine.name,
        "RECEPTION": describe_reception(radio),
        "WARNINGS": " ".join(list(run.warnings)[:20]),
    }
