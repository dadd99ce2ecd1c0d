"""Paths as a row for each section: cut by the ground map, or at given points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from .. import columns as c
from ..arrays import FloatArray, IntArray, is_new, ranges
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..earth import geodesy
from ..earth.lines import LineFeature, batches, drawn_lines, legs_of
from ..earth.route import Route, without_repeats
from ..errors import InputError, check_range
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap, weighted_land_conductivity
from ..ground.sections import Radials, Section
from ..ground.types import Ground
from ..language import tr
from ..log import Log
from ..table import LINE, Column, Table
from .joining import Piece, chain
from .result_columns import ground_columns

MAX_SECTIONS = 2000

SECTION_KM = Column("dist_km", float, tr("Length"), "km", "of the section")
LAND_SIGMA = Column(
    "land_sigma",
    float,
    tr("Mean land conductivity"),
    "S/m",
    "over the whole path, weighted by length; empty if it crosses no land",
)


def check_one_for_each_leg(grounds: Sequence[Ground], legs: int) -> None:
    if grounds and len(grounds) != legs:
        raise InputError(
            tr(
                "GROUNDS lists {count} ground(s), but the line has {legs} leg(s): give one "
                "ground for each leg.",
                count=len(grounds),
                legs=legs,
            )
        )


def path_from_points(points: FloatArray, grounds: Sequence[Ground], sort: bool, log: Log) -> Table:
    """A section from each point to the next. `sort` orders them by distance from the first."""
    if sort:
        points = points[np.argsort(geodesy.distance_km(points[0], points), kind="stable")]
    route = Route(without_repeats(points))
    if repeats := len(points) - len(route.vertices):
        log.warn(tr("{count} point(s) repeat the one before, and are left out.", count=repeats))
    check_range(tr("The number of different points"), len(route.vertices), 2, MAX_SECTIONS + 1)
    check_one_for_each_leg(grounds, len(route.legs_km))
    if straying := route.straying():
        log.warn(straying if sort else straying + tr(" Are the points in order?"))

    unknown = {c.GROUND: None, c.SIGMA: np.nan, c.EPS: np.nan}
    return Table(
        {
            c.PATH_ID: 1,
            c.SECTION: np.arange(1, len(route.vertices)),
            **(ground_columns([[ground] for ground in grounds]) if grounds else unknown),
            c.START_KM: route.vertex_km[:-1],
            SECTION_KM: route.legs_km,
            LINE: drawn_lines(np.stack([route.vertices[:-1], route.vertices[1:]], axis=1)),
        }
    )


def ground_along_paths(
    lines: Sequence[LineFeature], ground_map: GroundMap, log: Log, in_fans: bool = True
) -> Table:
    """Each line, with its parts joined, cut wherever the mapped ground changes.

    `in_fans` traces together the legs that leave one point. A raster is sampled in steps that
    follow from a fan's longest leg, so with one, a line's sections would depend on its neighbours.
    """
    tables, shares = [], ground_map.new_shares()
    for some in batches(lines, log.step(0.9)):
        if paths := _whole_paths(some, log):
            table = _sections(paths, partial(ground_map.trace, shares=shares), in_fans, log)
            tables += [table] if len(table) else []
    log.require(tables, tr("path"))
    shares.log(log)
    return Table.stacked(tables)


def _whole_paths(lines: Sequence[LineFeature], log: Log) -> list[LineFeature]:
    """The lines that make one part, of a length that can be computed."""
    joined, paths = [], []
    for line in lines:
        if len(line.parts) == 1:
            joined.append(line)
            continue
        with log.skipping(line.label):
            whole = chain([Piece(part, line.label) for part in line.parts])
            log.warn(*whole.warnings)
            joined.append(replace(line, parts=[whole.route.vertices]))
    if joined:
        path, starts, ends = legs_of([line.parts[0] for line in joined])
        for line, length_km in zip(joined, np.bincount(path, geodesy.distance_km(starts, ends))):
            with log.skipping(line.label):
                check_range(tr("Its length"), length_km, MIN_DISTANCE_KM, MAX_DISTANCE_KM, "km")
                paths.append(line)
    return paths


def _sections(
    paths: Sequence[LineFeature], trace: Callable[[Fan], Radials], in_fans: bool, log: Log
) -> Table:
    path_of_leg, starts, ends = legs_of([path.parts[0] for path in paths])
    leg_km, azimuth = geodesy.inverse(starts, ends)
    fan = np.unique(starts, axis=0, return_inverse=True)[1] if in_fans else np.arange(len(starts))
    pieces = _traced(trace, starts, azimuth, leg_km, fan.ravel(), log)

    # A section is a run of pieces over one ground, which may go on from one leg to the next.
    leg = pieces.radial
    first = np.flatnonzero(is_new(path_of_leg[leg]) | is_new(pieces.kind))
    after = np.append(first[1:], leg.size)
    length_km = np.add.reduceat(pieces.end_km - pieces.start_km, first)
    path, kind, last_leg = path_of_leg[leg[first]], pieces.kind[first], leg[after - 1]
    corners = starts[leg]
    corners[first] = geodesy.forward(corners[first], azimuth[leg[first]], pieces.start_km[first])
    tips = geodesy.forward(starts[last_leg], azimuth[last_leg], pieces.end_km[after - 1])
    vertices = np.insert(corners, after, tips, axis=0)

    counts = np.bincount(path)
    sections = [Section(km, pieces.grounds[k]) for km, k in zip(length_km.tolist(), kind.tolist())]
    start_km, land_sigma = np.zeros(path.size), np.full(len(paths), np.nan)
    usable = np.zeros(len(paths), dtype=bool)
    for index, end in enumerate(np.cumsum(counts).tolist()):
        begin = end - counts[index]
        with log.skipping(paths[index].label):
            check_range(tr("Its number of sections"), counts[index], 1, MAX_SECTIONS)
            start_km[begin + 1 : end] = length_km[begin : end - 1].cumsum()
            land_sigma[index] = weighted_land_conductivity(sections[begin:end]) or np.nan
            usable[index] = True
    return Table(
        {
            c.PATH_ID: [paths[index].id for index in path],
            c.SECTION: ranges(np.ones_like(counts), counts),
            **ground_columns([[ground] for ground in pieces.grounds], kind),
            c.START_KM: start_km,
            SECTION_KM: length_km,
            LAND_SIGMA: land_sigma[path],
            LINE: drawn_lines(np.split(vertices, first[1:] + np.arange(1, first.size))),
        }
    ).take(usable[path])


def _traced(
    trace: Callable[[Fan], Radials],
    starts: FloatArray,
    azimuth: FloatArray,
    length_km: FloatArray,
    fan: IntArray,
    log: Log,
) -> Radials:
    """The ground along each leg that has a length. Legs with one number in `fan` go together."""
    legs = np.flatnonzero(length_km > 0)
    legs = legs[np.argsort(fan[legs], kind="stable")]
    fans = []
    for own in np.split(legs, np.flatnonzero(is_new(fan[legs]))[1:]):
        log.check_cancelled()
        fans.append(trace(Fan(starts[own[0]], azimuth[own], length_km[own])))
    in_order = Radials.joined(fans).take(np.argsort(legs))
    return replace(in_order, radial=np.sort(legs)[in_order.radial])
