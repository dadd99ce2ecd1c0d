"""Points on paths at which a sky wave joins the ground wave, and the columns of their total."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import columns as c
from ..arrays import FloatArray, IntArray
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..ground.sections import Section
from ..language import tr
from ..log import Log
from ..paths.pairs import Pairs
from ..paths.prediction import FanJob, Job, Prediction
from ..paths.result_columns import Columns, case_columns, ground_columns, joined, station_columns
from ..smooth_earth.validity import SKY_WAVE, Limit, broken_by_any, warnings_at
from ..station.radio import millivolts_per_metre
from ..table import Column

_PROFILE_STEP_KM, _PROFILE_POINTS = 5.0, (100, 1500)

GND_DBUVM = Column("gnd_dbuvm", float, tr("Ground wave"), c.DBUVM, "empty beyond 10 000 km")


class PathPoints(NamedTuple):
    """Each is at a distance along one of the radials of `pairs`."""

    pairs: Pairs
    radial: IntArray
    distance_km: FloatArray
    # It stops at 10 000 km, past which there is no ground wave to speak of.
    ground_wave: Job | FanJob


def at_receivers(pairs: Pairs) -> PathPoints:
    return PathPoints(pairs, np.arange(len(pairs)), pairs.distance_km, pairs.job)


def along_path(pairs: Pairs, index: int, distance_km: FloatArray | None = None) -> PathPoints:
    """With no distances, those of a profile."""
    if distance_km is None:
        length_km = pairs.distance_km[index]
        count = int(np.clip(length_km / _PROFILE_STEP_KM, *_PROFILE_POINTS))
        distance_km = np.maximum(np.linspace(0, length_km, count + 1)[1:], MIN_DISTANCE_KM)
    whole = pairs.radials.sections(index)
    ends_km = np.minimum(np.cumsum([section.length_km for section in whole]), MAX_DISTANCE_KM)
    job = Job(
        pairs.transmitter.radio,
        [Section(km, section.ground) for km, section in zip(np.diff(ends_km, prepend=0), whole)],
        np.minimum(distance_km, MAX_DISTANCE_KM),
        -float(pairs.transmitter.antenna.gain_db(pairs.azimuth[index])),
        exact=bool(np.ptp(distance_km) == 0),
    )
    return PathPoints(pairs, np.full(distance_km.size, index), distance_km, job)


def total_columns(
    points: PathPoints,
    ground_wave: Prediction,
    total_dbuvm: FloatArray,
    sky_limits: Sequence[Limit],
    log: Log,
    own: Columns,
) -> Columns:
    """Those of pointtopoint, with the method's `own`. The delays are the ground wave's."""
    pairs, radial, distance_km, job = points
    limits = [limit for limit in ground_wave.limits if limit.message != SKY_WAVE.message]
    limits += sky_limits
    log.warn(*broken_by_any(limits, distance_km))

    remarks = [pairs.remarks[index] for index in radial.tolist()]
    sequences, which = pairs.radials.sequences
    crossed, place = np.unique(which[radial], return_inverse=True)
    reaches = distance_km <= MAX_DISTANCE_KM
    return {
        c.TX_ID: pairs.transmitter.id,
        c.RX_ID: pairs.receivers.ids[radial],
        **case_columns(job.radio, ground_columns([sequences[one] for one in crossed], place)),
        c.DIST_KM: distance_km,
        c.AZIMUTH: pairs.azimuth[radial],
        c.E_DBUVM: total_dbuvm,
        c.E_MVM: millivolts_per_metre(total_dbuvm),
        c.LOSS_DB: job.radio.loss_db(total_dbuvm + job.pattern_db),
        c.DELAY_US: np.where(reaches, ground_wave.delay_us, np.nan),
        c.ASF_US: np.where(reaches, ground_wave.asf_us, np.nan),
        c.WARNING: joined(remarks, warnings_at(limits, distance_km)),
        **own,
        **station_columns(pairs.transmitter),
    }
