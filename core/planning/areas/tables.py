"""Service contours as tables: the areas, and the distance to each level by azimuth."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import columns as c
from ...errors import InputError
from ...language import tr
from ...paths.result_columns import Columns, correction_columns, station_columns
from ...station.station import Station
from ...table import AREA, Area, Column, Table
from .contours import Contour
from .reach import Reach
from .study import AreaStudy

MAX_DISTANCE_ROWS = 3_000_000

LEVEL_DB = Column(
    "level_db",
    float,
    tr("Level"),
    c.DBUVM,
    "at the edge; where that varies, its value nearest to the site's",
)
AREA_KM2 = Column("area_km2", float, tr("Area"), "km²", "of all that is at or above the level")
_RANGE_KM = Column(
    "dist_km", float, tr("Range"), "km", "to the first crossing; empty if there is none"
)

_MIN_KM = Column(
    "min_km", float, tr("Least range"), "km", "a range runs to where the service first ends"
)
_MEAN_KM = Column("mean_km", float, tr("Mean range"), "km", "over all azimuths")
_MAX_KM = Column("max_km", float, tr("Greatest range"), "km")
_POOR_KM = Column(
    "poor_km",
    float,
    tr("Mean range over poor land"),
    "km",
    "with 1 mS/m for the default land; of the weakest level",
)
_GOOD_KM = Column("good_km", float, tr("Mean range over good land"), "km", "the same with 10 mS/m")
_LIMIT_BY = Column(
    "limit_by",
    str,
    tr("Limited by"),
    "",
    "noise, interference or fading: what ends the weakest level on most azimuths",
)


def contour_table(reaches: Sequence[Reach]) -> Table:
    """Return a polygon for each station and level."""
    return _in_drawing_order([_area(reach, one) for reach in reaches for one in reach.contours])


def service_table(reaches: Sequence[Reach]) -> Table:
    """Return the same, with the ranges and what ends them."""
    rows = []
    for reach in reaches:
        band_km = [one.statistics_km[1] for one in reach.band] or [np.nan] * 2
        shares = reach.cause_shares
        of_the_widest = [*band_km, max(shares, key=shares.__getitem__).name.lower()]
        for contour in reach.contours:
            figures = [
                *contour.statistics_km,
                *(of_the_widest if contour is reach.widest else [None] * 3),
            ]
            columns = _MIN_KM, _MEAN_KM, _MAX_KM, _POOR_KM, _GOOD_KM, _LIMIT_BY
            rows.append({**_area(reach, contour), **dict(zip(columns, figures))})
    return _in_drawing_order(rows)


def distance_table(study: AreaStudy) -> Table:
    """Return the range of each station to each level, on each radial that was asked for."""
    levels = sum(len(study.service.levels_dbuvm(station)) or 1 for station in study.wanted)
    if levels * study.radials > MAX_DISTANCE_ROWS:
        raise InputError(
            tr(
                "DISTANCES would have {rows} rows; the limit is {max_distance_rows}. "
                "Leave it out, or ask for fewer radials.",
                rows=levels * study.radials,
                max_distance_rows=MAX_DISTANCE_ROWS,
            )
        )
    return Table.stacked(
        [_distances(reach, one, study.radials) for reach in study.reaches for one in reach.contours]
    )


def _in_drawing_order(rows: Sequence[Columns]) -> Table:
    """Keep those that have an area. Lower levels come first, so that the inner ones are drawn over them."""
    areas = Table.of_rows(rows)
    reached = areas.take(areas[AREA_KM2] > 0)
    return reached.take(np.argsort(reached[LEVEL_DB], kind="stable"))


def _case(station: Station) -> Columns:
    return {
        c.TX_ID: station.id,
        c.FREQ_KHZ: station.frequency_khz,
        c.MODEL: station.radio.engine.number,
    }


def _area(reach: Reach, contour: Contour) -> Columns:
    """season_db is the most that the season adds, which it does far from the mast and over land."""
    station = reach.station
    return {
        **_case(station),
        LEVEL_DB: contour.level_dbuvm,
        AREA_KM2: contour.area_km2,
        c.WARNING: " ".join([*reach.warnings, *contour.warnings]),
        **correction_columns(station.radio, station.radio.corrections.season_db),
        **station_columns(station),
        AREA: Area(contour.rings, station.point),
    }


def _distances(reach: Reach, contour: Contour, radials: int) -> Table:
    asked = slice(None, None, contour.azimuth.size // radials)
    warnings = [*reach.warnings, *contour.warnings]
    uncrossed = warnings if contour.warnings else [*warnings, tr("The level is not crossed.")]
    texts = np.array([" ".join(warnings), " ".join(uncrossed)], dtype=object)
    return Table(
        {
            **_case(reach.station),
            c.AZIMUTH: contour.azimuth[asked],
            LEVEL_DB: contour.level_dbuvm,
            _RANGE_KM: np.where(contour.is_crossed, contour.range_km, np.nan)[asked],
            c.WARNING: np.where(contour.is_crossed[asked], texts[:1], texts[1:]),
            **station_columns(reach.station),
        }
    )
