"""The FCC's m3.seq: the boundaries of its conductivity map, in tiles."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import FloatArray
from ...errors import InputError
from ...language import tr
from ...log import Log

MAX_SEGMENTS = 200_000
SEA_MS_M = 5000
_HEADER_ID, _END = 9999, "9998"
_LONGEST_DEGREES = 10
# No field of the file is wide enough for more.
_LARGEST = 1e12


class Boundaries(NamedTuple):
    """`ends` has two (longitude, latitude) for each segment, and `sides` its code to the left and
    to the right of one who walks from the first end. `tiles` are (west, south, east, north)."""

    ends: FloatArray
    sides: FloatArray
    tiles: FloatArray


def read_m3(text: str, log: Log) -> Boundaries:
    """Longitudes in the file are positive west. Ids run past 9999, so a tile goes by its count."""
    tiles: list[list[float]] = []
    segments: list[list[float]] = []
    due, is_whole = 0, False
    for number, line in enumerate(text.replace("\x1a", "").splitlines(), 1):
        cells = line.split()
        if cells[:1] == [_END] and not (due and len(cells) == 7):
            is_whole = True
            continue
        values = _numbers(cells)
        if values and values[0] == _HEADER_ID and _is_tile(values, due):
            _warn_of_missing(log, due, tiles)
            due, south, west, north, east = round(values[1]), *values[2:6]
            tiles.append([-west, south, -east, north])
        elif cells and tiles:
            due = max(due - 1, 0)
            if values and _is_segment(values):
                segments.append(values[1:])
            else:
                reason = tr(
                    "'{text}' is not an id, two points and two conductivities.", text=line[:80]
                )
                log.skip(tr("line {line}", line=number), reason)

    if not segments:
        raise InputError(
            tr(
                "The file is not the FCC's m3.seq, in which a line that starts with 9999 heads "
                "each tile of boundaries. Nor is it r2.seq, which has chains of points."
            )
        )
    if len(segments) > MAX_SEGMENTS:
        raise InputError(
            tr(
                "It has {count} segments; the limit is {most}.",
                count=len(segments),
                most=MAX_SEGMENTS,
            )
        )
    _warn_of_missing(log, due, tiles)
    if not is_whole:
        log.warn(tr("The file does not end with 9998, and so may be cut short."))
    return _oriented(np.array(segments), np.array(tiles))


def _numbers(cells: list[str]) -> list[float]:
    try:
        values = [float(cell) for cell in cells]
    except ValueError:
        return []
    return values if len(values) == 7 and all(abs(one) < _LARGEST for one in values) else []


def _is_segment(values: list[float]) -> bool:
    _, lat, lon, other_lat, other_lon, *_ = values
    is_short = max(abs(lat - other_lat), abs(lon - other_lon)) < _LONGEST_DEGREES
    return is_short and abs(lat) <= 90 and abs(lon) <= 180


def _is_tile(values: list[float], due: int) -> bool:
    _, _, south, west, north, east, _ = values
    is_box = -90 <= south < north <= 90 and -180 <= east < west <= 180
    return is_box and not (due and _is_segment(values))


def _warn_of_missing(log: Log, due: int, tiles: list[list[float]]) -> None:
    if due:
        west, south, east, north = tiles[-1]
        log.warn(
            tr(
                "The tile from {south:g} to {north:g}° N and {east:g} to {west:g}° W lacks {count} "
                "of its segments, so the map is wrong in places there.",
                south=south,
                north=north,
                east=-east,
                west=-west,
                count=due,
            )
        )


def _oriented(rows: FloatArray, tiles: FloatArray) -> Boundaries:
    """The file gives the east side and then the west; or if there are none, north and then south."""
    ends = np.stack([rows[:, [1, 0]], rows[:, [3, 2]]], axis=1) * [-1, 1]
    east, north = (ends[:, 1] - ends[:, 0]).T
    is_first_left = np.where(north != 0, north < 0, east > 0)
    sides = np.where(is_first_left[:, None], rows[:, 4:6], rows[:, 5:3:-1])
    has_length = (east != 0) | (north != 0)
    if not has_length.any():
        raise InputError(tr("None of the file's segments has a length."))
    return Boundaries(ends[has_length], sides[has_length], tiles)
