"""The FCC's r2.seq: the boundaries of the conductivity map of Region 2, the Americas, as chains.

A chain's heading has a number, the count of its lines, the conductivity on each side in mS/m, and a
name. Each line has five points of north latitude and west longitude, which may touch:

     12   1  5000.0    2.0  AN ISLAND
     20.100105.200  20.300105.250  20.400105.100    .000   .000    .000   .000
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

import numpy as np

from ...arrays import BoolArray, FloatArray
from ...errors import InputError, check_range
from ...language import tr
from ...log import Log
from .m3_file import MAX_SEGMENTS, SEA_MS_M, Boundaries
from .world_shapes import distance_to_salt_water_km

_CODE = r"(\d{1,5}\.\d{0,2}|\.\d{1,2})"
_HEADING = re.compile(rf"\s*\d{{1,6}}\s+(\d{{1,5}})\s+{_CODE}\s+{_CODE}(?![\d.])")
_ANGLE = re.compile(r"-?\d{0,3}\.\d{3}")
_LONGEST_DEGREES, _MAX_TOTAL_DEGREES = 45, 100_000
_MARGIN_DEGREES = 1
# A coast is compared with the built-in one this far to each side.
_PROBE_DEGREES = 0.3
# Fjords and islands mislead that test: the built-in coast of the Americas scores 80% itself.
_LEAST_PROBES, _SURE_SHARE = 10, 0.7


@dataclass
class _Chain:
    line: int
    lines_due: int
    sides: tuple[float, float]
    # (longitude, latitude), with None for a line that cannot be read.
    points: list[tuple[float, float] | None] = field(default_factory=list)


def is_r2(text: str) -> bool:
    """Tell whether a text starts with a chain's heading and its points, after any title."""
    top = [line for line in text[:5000].splitlines() if line.strip()]
    return any(_HEADING.match(line) and _points(after) for line, after in zip(top, top[1:]))


def read_r2(text: str, log: Log) -> Boundaries:
    """Return the chains as segments, in one tile that holds them all."""
    rows = [
        (*start, *end, *chain.sides)
        for chain in _chains(text, log)
        for start, end in zip(chain.points, chain.points[1:])
        if start and end and start != end
    ]
    table = np.array(rows).reshape(-1, 6)
    ends, sides = table[:, :4].reshape(-1, 2, 2), table[:, 4:]
    lengths = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    is_kept = lengths <= _LONGEST_DEGREES
    if not is_kept.all():
        log.warn(
            tr(
                "{count} segment(s) are longer than {most}°, and are left out as misprints.",
                count=np.count_nonzero(~is_kept),
                most=_LONGEST_DEGREES,
            )
        )
    if not is_kept.any():
        raise InputError(tr("None of the file's segments has a length."))
    name = tr("The length of the boundaries")
    check_range(name, lengths[is_kept].sum(), 0, _MAX_TOTAL_DEGREES, tr("degrees"))
    ends, sides = ends[is_kept], sides[is_kept]
    return Boundaries(ends, _left_and_right(ends, sides, log), _tile(ends, log))


def _chains(text: str, log: Log) -> list[_Chain]:
    chains: list[_Chain] = []
    point_count = 0
    for number, line in enumerate(text.replace("\x1a", "").splitlines(), 1):
        log.check_cancelled()
        if heading := _HEADING.match(line):
            chains.append(_Chain(number, int(heading[1]), (float(heading[2]), float(heading[3]))))
        elif chains and line.strip():
            chains[-1].lines_due -= 1
            if (points := _points(line)) is None:
                reason = tr("'{text}' is not a list of latitudes and longitudes.", text=line[:80])
                log.skip(tr("line {line}", line=number), reason)
            chains[-1].points += [None] if points is None else points
            point_count += len(points) if points else 1
        check_range(tr("The number of points"), point_count + len(chains), 0, MAX_SEGMENTS)

    if uneven := [chain for chain in chains if chain.lines_due]:
        log.warn(
            tr(
                "{count} chain(s), the first at line {line}, do not have as many lines as their "
                "headings say, so the map may be wrong there.",
                count=len(uneven),
                line=uneven[0].line,
            )
        )
    return chains


def _points(line: str) -> list[tuple[float, float]] | None:
    """Return a line's points, less the zeros that fill it out; None if it is not such a line."""
    angles = [float(one) for one in _ANGLE.findall(line)]
    if len(angles) % 2 or _ANGLE.sub("", line).strip():
        return None
    pairs = [(lat, west) for lat, west in zip(angles[::2], angles[1::2]) if lat or west]
    if not all(abs(lat) <= 90 and -180 <= west <= 270 for lat, west in pairs):
        return None
    # The Aleutians' chains run on past 180°.
    return [(-west - 360 * (west < -90), lat) for lat, west in pairs]


def _tile(ends: FloatArray, log: Log) -> FloatArray:
    points = ends.reshape(-1, 2)
    if points[:, 0].min() < -180:
        log.warn(tr("The map stops at 180°, and leaves out what lies west of that."))
    low = np.clip(np.floor(points.min(axis=0)) - _MARGIN_DEGREES, [-180, -90], [179, 89])
    high = np.clip(np.ceil(points.max(axis=0)) + _MARGIN_DEGREES, [-179, -89], [180, 90])
    return np.array([[*low, *high]])


def _left_and_right(ends: FloatArray, sides: FloatArray, log: Log) -> FloatArray:
    """The format does not say which side comes first, so the built-in coast is asked."""
    is_coast = (sides == SEA_MS_M).sum(axis=1) == 1
    middle, way = ends[is_coast].mean(axis=1), ends[is_coast, 1] - ends[is_coast, 0]
    narrowing = np.maximum(np.cos(np.radians(middle[:, 1])), 0.1)
    leftward = np.column_stack([-way[:, 1] / narrowing, way[:, 0] * narrowing])
    leftward *= _PROBE_DEGREES / np.hypot(way[:, 0] * narrowing, way[:, 1])[:, None]
    is_sea_left, is_sea_right = (_is_sea(middle + sign * leftward) for sign in (1, -1))
    agrees = (is_sea_left == (sides[is_coast, 0] == SEA_MS_M))[is_sea_left != is_sea_right]
    if agrees.size < _LEAST_PROBES:
        log.warn(
            tr(
                "The file has too little coast to show which side of a chain comes first. The "
                "left is assumed."
            )
        )
        return sides

    is_left_first = agrees.mean() >= 0.5
    share = max(agrees.mean(), 1 - agrees.mean())
    message = tr(
        "A chain's first conductivity is taken as on its {side}: {percent:.0f}% of {count} segments "
        "of coast then agree with the built-in one.",
        side=tr("left") if is_left_first else tr("right"),
        percent=100 * share,
        count=agrees.size,
    )
    if share < _SURE_SHARE:
        log.warn(f"{message} " + tr("That is too few to trust the map."))
    else:
        log.info(message)
    return sides if is_left_first else sides[:, ::-1]


def _is_sea(points: FloatArray) -> BoolArray:
    if not len(points):
        return np.zeros(0, dtype=bool)
    return distance_to_salt_water_km(np.clip(points, [-360, -90], [360, 90])) == 0
