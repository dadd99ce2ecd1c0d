"""Reads a line layer into paths: routes with a ground for each stretch."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any, Callable

from ...core.constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ...core.earth.route import Route
from ...core.errors import InputError, check_range
from ...core.formats.order import Order
from ...core.ground.maps.ground_map import GroundMap
from ...core.ground.sections import Section, merged
from ...core.ground.types import Ground, parse_grounds
from ...core.language import tr
from ...core.paths.ground_paths import GroundPath
from ...core.paths.joining import Chain, GapError, Piece, chain
from ...core.paths.section_tables import MAX_SECTIONS, check_one_for_each_leg
from ..framework import compat
from ..framework.parameters import Parameter, advanced, field, layer, text
from ..framework.run import Run
from .files.layers import Layer, Row
from .ground import (
    GROUND_IN_TEXT,
    GROUNDS,
    GroundAttributes,
    ground_attribute_parameters,
)
from .ground_map import GROUND_POLYGONS, GROUND_RASTER, ground_map_parameters, read_ground_map

INPUT = "INPUT"
ORDER_FIELD = "ORDER_FIELD"
PATH_FIELD = "PATH_FIELD"

_MAX_FEATURES = 100_000


def path_parameters(optional: bool = False) -> list[Parameter]:
    return [
        layer(
            INPUT,
            tr("Path (lines)"),
            compat.LINE_LAYER,
            tr("One feature for each section."),
            optional,
        ),
        *ground_attribute_parameters(INPUT),
        text(
            GROUNDS,
            tr("Or a ground for each leg of the line"),
            tr(
                "From the transmitter on, such as good-land;sea;good-land. {ground_in_text}",
                ground_in_text=GROUND_IN_TEXT,
            ),
        ),
        *advanced(
            field(
                ORDER_FIELD,
                tr("Order field"),
                INPUT,
                tr(
                    "Numbers the sections from the transmitter. Unset, they join where "
                    "their ends meet."
                ),
            ),
            field(PATH_FIELD, tr("Path field"), INPUT, tr("Tells the paths of one layer apart.")),
        ),
        *ground_map_parameters(with_attributes=False),
    ]


def read_paths(run: Run, frequency_khz: float) -> list[GroundPath]:
    """The usable paths. One bad section costs its path, since the rest would give a wrong field."""
    return read_paths_and_map(run, frequency_khz)[0]


def read_paths_and_map(
    run: Run, frequency_khz: float
) -> tuple[list[GroundPath], Callable[[], GroundMap]]:
    """Return the usable paths, and a function that gives the ground map, which is read only once."""
    source = Layer(run, INPUT, tr("feature"), _MAX_FEATURES)
    listed = parse_grounds(run.text(GROUNDS))
    # The ground attributes name fields of the lines, of the map's polygons, or of both.
    polygons = run.read("Source", GROUND_POLYGONS) if run.is_set(GROUND_POLYGONS) else None
    attributes = None if listed else GroundAttributes(run, source, polygons)
    drawn = bool(listed or (attributes and attributes.found))
    ground_map = cache(lambda: read_ground_map(run, source))
    shares = cache(lambda: ground_map().new_shares())
    if not drawn or run.is_set(GROUND_POLYGONS) or run.is_set(GROUND_RASTER):
        ground_map()
    order = source.column(ORDER_FIELD)

    are_bare = order is None and not (attributes and attributes.found)

    paths = []
    for path_id, lines in _grouped(run, source, len(listed), are_bare).items():
        with run.skipping(tr("path {path_id}", path_id=path_id)):
            if sum(len(parts) for _, parts in lines) > MAX_SECTIONS:
                raise InputError(
                    tr(
                        "It has more than the limit of {max_sections} sections.",
                        max_sections=MAX_SECTIONS,
                    )
                )
            times = Order(row.text(order) for row, _ in lines)
            pieces = [
                piece
                for row, parts in lines
                if parts
                for piece in _pieces(row, parts, order, times, attributes)
            ]
            joined = chain(pieces)
            route = joined.route
            check_range(tr("Its length"), route.length_km, MIN_DISTANCE_KM, MAX_DISTANCE_KM, "km")
            warnings = [*joined.warnings, route.straying(), times.note]
            warnings += [
                tr("The path lacks {label}, which has no usable line.", label=row.label())
                for row, parts in lines
                if not parts
            ][:5]
            if attributes and attributes.found:
                bare = list(dict.fromkeys(piece.label for piece in pieces if piece.ground is None))
                if bare:
                    warnings.append(
                        tr(
                            "No ground is given for {items}: it comes from the map.",
                            items=", ".join(bare[:5]),
                        )
                    )
                warnings.append(attributes.unit_doubt())
            sections = _sections(joined, listed, lambda leg: ground_map().along(leg, shares()))
            if not listed and joined.leg_pieces[0].ground is None:
                warnings += ground_map().site_warnings(route.vertices[0], sections[0].ground)
            if not listed:
                warnings += _mapped_legs_warnings(joined, ground_map, frequency_khz)
            paths.append(GroundPath(path_id, route, sections, list(filter(None, warnings))))
    run.require(paths, tr("path"))
    if ground_map.cache_info().currsize:
        shares().log(run)
    return paths, ground_map


def joined_route(run: Run, row: Row) -> Route:
    """One feature as a whole path, with its parts joined."""
    joined = chain([Piece(part, row.label()) for part in row.lines()])
    run.warn(*joined.warnings)
    return joined.route


def _grouped(
    run: Run, source: Layer, listed_grounds: int, are_bare: bool
) -> dict[Any, list[tuple[Row, list[Any]]]]:
    """The features by path; one with no usable line has no parts.

    Bare lines have neither a ground nor an order.
    """
    column = source.column(PATH_FIELD)
    if column is None:
        column = source.find("path_id")
    lines, lost = [], {}
    for row in source.rows():
        lost[row.id] = row
        with run.skipping(row.label()):
            lines.append((row, row.lines()))
            del lost[row.id]
    legs = sum(len(part) - 1 for _, parts in lines for part in parts)
    # A list of grounds that does not fit the layer as a whole may fit each of its lines.
    apart = len(lines) > 1 and listed_grounds not in (0, legs)
    if column is None and are_bare and not apart and 1 < len(lines) <= MAX_SECTIONS:
        try:
            chain([Piece(part, row.label()) for row, parts in lines for part in parts])
        except GapError as error:
            run.warn(tr("{found}, so each line is taken as a path of its own.", found=error.found))
            apart = True
        if not apart and len({parts[0][0].tobytes() for _, parts in lines}) < len(lines):
            run.warn(tr("Lines leave from one point, so each is taken as a path of its own."))
            apart = True
    whole_numbers = all(isinstance(row.value(column), int) for row, _ in lines)

    groups: dict[Any, list[tuple[Row, list[Any]]]] = {}
    for row, parts in [*lines, *((row, []) for row in lost.values())]:
        key: Any = row.id if apart else 1
        if column is not None:
            key = row.value(column) if whole_numbers else row.text(column) or "NULL"
        if parts or key in groups:
            groups.setdefault(key, []).append((row, parts))
    return groups


def _pieces(
    row: Row,
    parts: Sequence[Any],
    order: int | None,
    times: Order,
    attributes: GroundAttributes | None,
) -> list[Piece]:
    try:
        rank = 0.0 if order is None else row.rank(order, times)
        ground = attributes.of(row) if attributes else None
    except InputError as error:
        raise InputError(tr("In {label}: {error}", label=row.label(), error=error)) from None
    return [Piece(part, row.label(), ground, rank) for part in parts]


def _mapped_legs_warnings(
    joined: Chain, ground_map: Callable[[], GroundMap], frequency_khz: float
) -> set[str]:
    return {
        ground_map().route_warning(Route(joined.route.vertices[leg : leg + 2]), frequency_khz)
        for leg, piece in enumerate(joined.leg_pieces)
        if piece.ground is None
    }


def _sections(
    joined: Chain, listed: Sequence[Ground], mapped: Callable[[Route], list[Section]]
) -> list[Section]:
    legs_km = joined.route.legs_km
    check_one_for_each_leg(listed, len(legs_km))
    sections = []
    for leg, ground in enumerate(listed or [piece.ground for piece in joined.leg_pieces]):
        if ground is None:
            sections += mapped(Route(joined.route.vertices[leg : leg + 2]))
        else:
            sections.append(Section(float(legs_km[leg]), ground))
    sections = merged(sections)
    check_range(tr("Its number of sections"), len(sections), 1, MAX_SECTIONS)
    return sections
