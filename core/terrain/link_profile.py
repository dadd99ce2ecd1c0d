"""The loss and the profile of links between raised antennas."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from .. import columns as c
from ..conditions import Conditions
from ..earth.lines import drawn_lines
from ..earth.route import Route
from ..errors import InputError, check_range
from ..ground.maps.ground_map import GroundMap
from ..ground.sections import Section
from ..language import tr
from ..log import Log
from ..paths.ground_paths import MAX_PLOTTED_PATHS
from ..table import LINE, POINT, Column, Table
from . import space_wave
from .obstacles import Obstacle
from .profile import ELEV_M, ElevationModel, Terrain
from .space_wave import LinkBudget

MAX_LINKS = 5000
_PROFILE_POINTS = 500
# The field of 1 kW from an isotropic antenna is this, plus 20·log(f/MHz), less the loss (ITU-R P.525).
_ISOTROPIC_DBUVM = 137.22

LINK_ID = Column("path_id", int, tr("Link"), "", "its feature id")
METHOD = Column("method", str, tr("Method"), "", "by which diff_db was found")
FREQ_MHZ = Column("freq_mhz", float, tr("Frequency"), "MHz")
LOSS_DB = Column("loss_db", float, tr("Loss"), "dB", "free_db + diff_db; isotropic antennas")
FREE_DB = Column("free_db", float, tr("Free-space loss"), "dB")
DIFF_DB = Column("diff_db", float, tr("Diffraction loss"), "dB")
GENERAL_DB = Column(
    "general_db", float, tr("By the general method"), "dB", "diff_db by it, whatever the geometry"
)
SCATTER_DB = Column("scatter_db", float, tr("Loss by troposcatter"), "dB", "the median")
TOTAL_DB = Column(
    "total_db",
    float,
    tr("Loss by the stronger mechanism"),
    "dB",
    "the less of loss_db and scatter_db",
)
CLEARANCE = Column(
    "clearance", float, tr("Least clearance in Fresnel radii"), "", "negative if the ray is cut"
)
LEAST_CLEAR_M = Column("clear_m", float, tr("Least clearance"), "m", "where `clearance` is least")
HORIZON_KM = Column("horizon_km", float, tr("Radio horizon"), "km", "over a smooth earth")
FLAT_DB = Column("flat_db", float, tr("Two-ray loss, flat earth"), "dB", "empty with no such ray")
CURVED_DB = Column(
    "curved_db", float, tr("Two-ray loss, curved earth"), "dB", "empty with no such ray"
)
BULGE_M = Column("bulge_m", float, tr("Earth's bulge"), "m", "for the radius that K_FACTOR gives")
RAY_M = Column(
    "ray_m", float, tr("Direct ray"), "m", "its height, on the scale of elev_m + bulge_m"
)
FRESNEL_M = Column("fresnel_m", float, tr("First Fresnel radius"), "m")
CLEAR_M = Column("clear_m", float, tr("Clearance"), "m", "ray_m − elev_m − bulge_m")


class DrawnLink(NamedTuple):
    id: int
    label: str
    route: Route


class LinkSettings(NamedTuple):
    """`eirp_db` is against 1 kW. With `general`, every link takes P.526's general method."""

    conditions: Conditions
    k_factor: float
    eirp_db: float
    general: bool = False


class LinkDetails(NamedTuple):
    """What a report adds to a link's row. Only the first links keep the arrays for a plot."""

    route: Route
    tightest_km: float
    obstacles: Sequence[Obstacle]
    plot: tuple[Terrain, LinkBudget] | None


@dataclass(frozen=True)
class LinkStudy:
    """`links` has a row for each of `details`."""

    settings: LinkSettings
    links: Table
    profile: Table
    details: Sequence[LinkDetails]


def link_profiles(
    settings: LinkSettings,
    drawn: Sequence[DrawnLink],
    dem: ElevationModel,
    ground_map: GroundMap,
    profiled: bool,
    log: Log,
) -> LinkStudy:
    """Each link runs straight between the ends of its line. `profile` is empty unless `profiled`."""
    conditions, k_factor, general = settings.conditions, settings.k_factor, settings.general
    space_wave.check_link(conditions, k_factor)
    shares = ground_map.new_shares()
    rows, profiles, progress = [], [], log.step(0.9)
    details: list[LinkDetails] = []
    for done, link in enumerate(drawn):
        progress(done / len(drawn))
        with log.skipping(link.label):
            route = Route(link.route.vertices[[0, -1]])
            check_range(tr("Its length"), route.length_km, 0.01, space_wave.MAX_LENGTH_KM, "km")
            sections = ground_map.along(route, shares)
            terrain = dem.along(route, sections)
            ground = max(sections, key=lambda s: s.length_km).ground
            budget_of = partial(
                space_wave.link_budget, conditions, ground, k_factor=k_factor, general=general
            )
            budget, warnings = budget_of(terrain), []
            if link.route.straying():
                warnings.append(
                    tr("The line is bent, and the link runs straight between its ends.")
                )
            warnings += budget.warnings
            if not general:
                nearby = _moved(dem, route, sections, budget_of)
                warnings.append(space_wave.step_warning(route, budget, nearby))
            if warning := " ".join(filter(None, warnings)):
                log.warn(tr("Link {id}: {warning}", id=link.id, warning=warning))

            rows.append({LINK_ID: link.id, **_values(settings, route, budget), c.WARNING: warning})
            rows[-1] |= {SCATTER_DB: budget.scatter_db, TOTAL_DB: budget.total_db}
            if profiled:
                profiles.append(_profile(link.id, route, terrain, budget))
            plot = (terrain, budget) if len(details) < MAX_PLOTTED_PATHS else None
            tightest_km = terrain.distance_km[budget.tightest]
            details.append(LinkDetails(route, tightest_km, budget.obstacles, plot))
    log.require(rows, tr("link"))
    shares.log(log)
    links = Table.of_rows(rows) | {LINE: drawn_lines([one.route.vertices for one in details])}
    return LinkStudy(settings, links, Table.stacked(profiles or [Table({LINK_ID: []})]), details)


def _moved(
    dem: ElevationModel,
    route: Route,
    sections: Sequence[Section],
    budget_of: Callable[[Terrain], LinkBudget],
) -> Iterator[LinkBudget]:
    for moved in space_wave.moved_routes(route):
        try:
            yield budget_of(dem.along(moved, sections))
        except InputError:
            continue  # The move leaves the DEM, or ends in a void.


def _values(settings: LinkSettings, route: Route, budget: LinkBudget) -> dict[Column, object]:
    mhz = settings.conditions.frequency_khz / 1000
    return {
        METHOD: budget.method,
        FREQ_MHZ: mhz,
        c.DIST_KM: route.length_km,
        c.AZIMUTH: route.azimuth,
        LOSS_DB: budget.loss_db,
        FREE_DB: budget.free_space_db,
        DIFF_DB: budget.diffraction_db,
        GENERAL_DB: budget.general_db,
        CLEARANCE: budget.clearance,
        LEAST_CLEAR_M: budget.clearance_m[budget.tightest],
        HORIZON_KM: budget.horizon_km,
        FLAT_DB: budget.flat_two_ray_db,
        CURVED_DB: budget.curved_two_ray_db,
        c.E_DBUVM: _ISOTROPIC_DBUVM + settings.eirp_db + 20 * math.log10(mhz) - budget.total_db,
    }


def _profile(link_id: int, route: Route, terrain: Terrain, budget: LinkBudget) -> Table:
    even = np.linspace(0, terrain.distance_km.size - 1, _PROFILE_POINTS).astype(int)
    chosen = np.union1d(even, [budget.tightest])
    return Table(
        {
            LINK_ID: link_id,
            c.DIST_KM: terrain.distance_km[chosen],
            ELEV_M: terrain.height_m[chosen],
            BULGE_M: budget.bulge_m[chosen],
            RAY_M: budget.ray_m[chosen],
            FRESNEL_M: budget.fresnel_m[chosen],
            CLEAR_M: budget.clearance_m[chosen],
            POINT: route.points_at(terrain.distance_km[chosen]),
        }
    )
