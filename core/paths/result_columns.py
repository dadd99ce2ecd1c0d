"""A prediction, and what it was made for, as the columns of a table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..ground.types import Ground
from ..log import Log
from ..smooth_earth.validity import broken_by_any
from ..station.radio import Radio
from ..station.station import Station
from ..table import Column
from .prediction import Job, Prediction

Columns = dict[Column, Any]

# Beyond this many sections, the `ground` field counts them instead of listing them.
_MAX_LISTED_GROUNDS = 10


def ground_columns(paths: Sequence[Sequence[Ground]], which: Any = slice(None)) -> Columns:
    """For the grounds of each path, in order; or for those of the paths that `which` picks."""
    names, sigma, eps = [], np.full(len(paths), np.nan), np.full(len(paths), np.nan)
    for index, grounds in enumerate(paths):
        if all(ground == grounds[0] for ground in grounds):
            names.append(grounds[0].name)
            sigma[index], eps[index] = grounds[0].conductivity, grounds[0].permittivity
        elif len(grounds) > _MAX_LISTED_GROUNDS:
            names.append(f"mixed ({len(grounds)} sections)")
        else:
            names.append(";".join(ground.name for ground in grounds))
    return {
        c.GROUND: np.array(names, dtype=object)[which],
        c.SIGMA: sigma[which],
        c.EPS: eps[which],
    }


def ground_under_receivers(job: Job) -> Columns:
    ends_km = np.cumsum([section.length_km for section in job.sections])
    grounds = [[section.ground] for section in job.sections]
    return ground_columns(grounds, np.searchsorted(ends_km[:-1], job.distance_km))


def case_columns(radio: Radio, ground: Columns) -> Columns:
    return {c.FREQ_KHZ: radio.frequency_khz, **ground, c.MODEL: radio.engine.number}


def field_columns(prediction: Prediction, *remarks: str | list[str]) -> Columns:
    """`remarks` go before each row's warning: one text for all the rows, or a text for each."""
    return {
        c.E_DBUVM: prediction.field_dbuvm,
        c.E_MVM: prediction.field_mvm,
        c.LOSS_DB: prediction.loss_db,
        c.DELAY_US: prediction.delay_us,
        c.ASF_US: prediction.asf_us,
        c.WARNING: joined(*remarks, prediction.warnings),
    }


def correction_columns(radio: Radio, season_db: FloatArray | float) -> Columns:
    return {
        c.STREET_DB: radio.corrections.street_db,
        c.INDOOR_DB: radio.corrections.indoor_db,
        c.LOCAT_DB: radio.corrections.locat_db,
        c.SEASON_DB: season_db,
    }


def reception_columns(radio: Radio, prediction: Prediction) -> Columns:
    return {**correction_columns(radio, prediction.season_db), c.SEA_DB: prediction.sea_db}


def station_columns(transmitter: Station) -> Columns:
    return {
        c.POWER_KW: transmitter.radio.power_kw,
        c.TX_NAME: transmitter.name or None,
        c.TX_FID: transmitter.origin.number,
    }


def joined(*texts: str | list[str]) -> list[str]:
    """Each row's texts as one. At least one of `texts` is a list, with a text for each row."""
    size = max(len(text) for text in texts if isinstance(text, list))
    each: Iterable[list[str]] = ([text] * size if isinstance(text, str) else text for text in texts)
    return [" ".join(filter(None, row)) for row in zip(*each)]


def log_limits(log: Log, prediction: Prediction) -> None:
    """Log the limits that some of a prediction's distances break."""
    log.warn(*broken_by_any(prediction.limits, prediction.distance_km))
