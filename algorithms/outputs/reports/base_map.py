"""What every map in a report has: coasts, a scale, north and a legend."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import FloatArray
from ....core.constants import KM_PER_NAUTICAL_MILE
from ....core.earth import geodesy
from ....core.ground.maps.fan import Projection
from ....core.ground.maps.world import world
from ....core.planning.maps.grid import azimuthal_equidistant
from .figures import literal, new_figure

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_SEA, _LAND, _COAST = "#dcebf5", "#f6f3ec", "#5a6670"
# Beyond this, the land may wrap round the map's edge, and is drawn by its coasts alone.
_FILLED_KM = 7000.0


def base_map(centre: FloatArray, shown: FloatArray) -> tuple[Axes, Projection, float]:
    """Axes in km that hold these points, their azimuthal equidistant plane, and half their width."""
    plane = azimuthal_equidistant(centre)
    xy = on_plane(plane, shown)
    low, high = xy.min(axis=0), xy.max(axis=0)
    middle, half = (low + high) / 2, max(0.56 * (high - low).max(), 0.2)

    axes = new_figure(7.6, 7.2).add_axes((0.01, 0.075, 0.867, 0.915), xticks=[], yticks=[])
    axes.set(xlim=(middle[0] - half, middle[0] + half), ylim=(middle[1] - half, middle[1] + half))
    _draw_land(axes, plane, centre, float(np.hypot(*(np.abs(middle) + half))))
    _draw_scale(axes, half)
    _draw_north(axes, plane, middle + np.array([0.9, 0.82]) * half, half)
    return axes, plane, half


def with_legend(axes: Any) -> Figure:
    """Each label once."""
    lines, labels = axes.get_legend_handles_labels()
    named = list(dict(zip(labels, lines)).items())[-8:]
    labels, lines = zip(*named)
    axes.figure.legend(lines, labels, loc="lower center", ncol=4, fontsize=8, frameon=False)
    return axes.figure


def on_plane(plane: Projection, points: FloatArray) -> FloatArray:
    return plane.from_lonlat(points) / 1000


def _draw_land(axes: Axes, plane: Projection, centre: FloatArray, reach_km: float) -> None:
    from matplotlib.collections import LineCollection, PolyCollection

    land, lakes = (
        [on_plane(plane, ring) for ring in rings] for rings in world().outlines(centre, reach_km)
    )
    if reach_km < _FILLED_KM:
        axes.set_facecolor(_SEA)
        axes.add_collection(PolyCollection(land, facecolors=_LAND, edgecolors="none", zorder=0.5))
        axes.add_collection(PolyCollection(lakes, facecolors=_SEA, edgecolors="none", zorder=0.6))
    axes.add_collection(LineCollection(land + lakes, colors=_COAST, linewidths=0.45, zorder=3))


def name_places(
    axes: Axes, places: FloatArray, names: Sequence[str | None], half_km: float
) -> None:
    """Those that have room, in order."""
    from matplotlib.patheffects import withStroke

    taken: list[FloatArray] = []
    for place, name in zip(places, names):
        if name and all(
            (np.abs(place - other) > half_km * np.array([0.2, 0.04])).any() for other in taken
        ):
            halo = [withStroke(linewidth=2, foreground="white")]
            axes.annotate(
                literal(name),
                tuple(place),
                (4, 3),
                textcoords="offset points",
                fontsize=8,
                path_effects=halo,
                zorder=8,
            )
            taken.append(place)


def _draw_scale(axes: Axes, half_km: float) -> None:
    decade = 10.0 ** math.floor(math.log10(half_km / 2))
    length_km = max(decade * step for step in (1, 2, 5) if decade * step <= half_km / 2)
    ends = (0.03, 0.03 + length_km / (2 * half_km))
    axes.plot(ends, (0.03, 0.03), "k|-", linewidth=2, transform=axes.transAxes, zorder=9)
    label = f"{length_km:g} km ({length_km / KM_PER_NAUTICAL_MILE:.4g} NM)"
    axes.text(ends[0], 0.045, label, fontsize=9, transform=axes.transAxes, zorder=9)


def _draw_north(axes: Axes, plane: Projection, at_km: FloatArray, half_km: float) -> None:
    """True north where the arrow stands, which away from the centre is not straight up."""
    here = plane.to_lonlat(1000 * at_km)
    way = (
        on_plane(plane, geodesy.forward(here, 0.0, half_km / 100)) - at_km
        if half_km < _FILLED_KM / 2
        else np.array([0, 1])
    )
    tip = at_km + 0.12 * half_km * way / np.hypot(*way)
    arrow = {"arrowstyle": "-|>", "color": "black"}
    axes.annotate(
        "N",
        tuple(tip),
        tuple(at_km),
        arrowprops=arrow,
        ha="center",
        va="center",
        fontsize=11,
        zorder=9,
    )
