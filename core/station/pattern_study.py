"""An array's patterns as a table, and its station as a transmitter layer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..conditions import check_frequency
from ..errors import check_range
from ..language import tr
from ..log import Log
from ..table import POINT, Column, Table
from .tower_array import TowerArray
from .tower_text import array_text

MAX_ELEVATIONS = 91

ELEVATION = Column("elev_deg", float, tr("Elevation"), "°", "above the horizon")
THEO_MVM = Column("theo_mvm", float, tr("Theoretical pattern"), "mV/m", "at 1 km")
STD_MVM = Column("std_mvm", float, tr("Standard pattern"), "mV/m", "at 1 km")
AUG_MVM = Column(
    "aug_mvm", float, tr("Augmented pattern"), "mV/m", "the standard one, with no augmentations"
)
# The RMS of real arrays lies within this share of what their power gives with one ohm of loss.
_LIKELY_RMS = (0.7, 1.15)


def pattern_table(
    array: TowerArray, elevations_deg: Sequence[float], step_deg: float, log: Log
) -> Table:
    """Every azimuth at one elevation, and then at the next."""
    check_range(tr("The number of elevations"), len(elevations_deg), 1, MAX_ELEVATIONS)
    for angle in elevations_deg:
        check_range(tr("Elevation"), angle, 0, 90, tr("degrees"))
    check_range(tr("Azimuth step"), step_deg, 0.1, 360, tr("degrees"))
    _log_size(array, log)
    log.warn(*array.warnings)

    azimuths = np.round(np.arange(0, 360 - 1e-9, step_deg), 9)
    azimuth, elevation = (grid.ravel() for grid in np.meshgrid(azimuths, elevations_deg))
    return Table(
        {
            c.AZIMUTH: azimuth,
            ELEVATION: elevation,
            THEO_MVM: array.theoretical(azimuth, elevation),
            STD_MVM: array.standard(azimuth, elevation),
            AUG_MVM: array.augmented(azimuth, elevation),
        }
    )


def _log_size(array: TowerArray, log: Log) -> None:
    log.info(
        tr(
            "In mV/m at 1 km: theoretical RMS {rms:.2f}, standard RMS {standard:.2f}, RSS "
            "{rss:.2f}, Q {q:.2f}.",
            rms=array.theoretical_rms,
            standard=array.standard_rms,
            rss=array.rss,
            q=array.q,
        )
    )
    if array.given_rms is None:
        log.info(tr("The RMS is from the power, with one ohm of loss in each tower."))
    elif not _LIKELY_RMS[0] < array.given_rms / array.rms_from_power < _LIKELY_RMS[1]:
        log.warn(
            tr(
                "The RMS of {rms:g} mV/m is far from the {expected:.0f} that {power_kw:g} kW "
                "would give. It must be at 1 km and for the whole power: the FCC lists a single "
                "tower's for 1 kW.",
                rms=array.given_rms,
                expected=array.rms_from_power,
                power_kw=array.power_kw,
            )
        )


def station_table(
    array: TowerArray, point: FloatArray, name: str, frequency_khz: float | None
) -> Table:
    if frequency_khz is not None:
        check_frequency(frequency_khz)
    return Table(
        {
            c.NAME: name or None,
            c.FREQ_KHZ: np.nan if frequency_khz is None else frequency_khz,
            c.POWER_KW: array.power_kw,
            c.TOWERS: array_text(array),
            POINT: point[None],
        }
    )
