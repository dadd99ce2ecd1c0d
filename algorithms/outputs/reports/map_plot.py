"""Maps of fields, service areas and interferers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.arrays import BoolArray, FloatArray
from ....core.ground.maps.fan import Projection
from ....core.language import tr
from ....core.planning.areas.contours import Contour
from ....core.planning.areas.reach import MAX_DETAILED, Reach
from ....core.planning.maps.grid import Grid, centre_of
from ....core.station.station import Station
from ....core.table import POINT, Table
from ..colours import COLOURS, FIELD_BREAKS, field_colour
from .base_map import base_map, name_places, on_plane, with_legend
from .figures import FIELD_LABEL

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

BAND_STYLES = (
    {"color": "#b35806", "linestyle": ":", "linewidth": 1.6},
    {"color": "#1b7837", "linestyle": "--", "linewidth": 1.3},
)
DAY_STYLE = {"color": "#e69f00", "linestyle": "-", "linewidth": 1.6}

_MOST_PIXELS = 900
_MAX_NAMED_PLACES = 12


def draw_map(
    transmitters: Sequence[Station],
    contours: Sequence[Contour],
    detailed: Sequence[Reach],
    raster: tuple[Grid, FloatArray] | None = None,
    served: Table | None = None,
    by_day: Contour | None = None,
) -> Figure:
    sites = np.array([one.point for one in transmitters])
    bands = [reach.band for reach in detailed if reach.band and len(transmitters) <= MAX_DETAILED]
    shown = [
        sites,
        *(ring for one in (*contours, *(good for _, good in bands)) for ring in one.rings),
    ]
    shown += [*(by_day.rings if by_day else []), *([_filled_cells(*raster)] if raster else [])]
    axes, plane, half = base_map(centre_of(sites), np.vstack(shown))
    if by_day:
        _draw_rings(axes, plane, by_day, tr("By day"), **DAY_STYLE)
    if raster:
        _draw_field(axes, plane, *raster)
    for contour in contours:
        colour = "black" if raster else field_colour(contour.level_dbuvm)
        is_named = not raster or len(transmitters) == 1
        label = (
            f"{contour.level_dbuvm:.1f} dB(µV/m)"
            if is_named and not contour.varies
            else tr("Edge of the service")
        )
        _draw_rings(axes, plane, contour, label, color=colour, linewidth=1.1 if raster else 1.8)
    for band in bands:
        for contour, name, style in zip(band, detailed[0].band_names, BAND_STYLES):
            _draw_rings(axes, plane, contour, name, **style)
    if served is not None and len(served):
        largest = served.take(np.argsort(-np.nan_to_num(served["pop_served"]), kind="stable"))
        axes.plot(
            *on_plane(plane, largest[POINT]).T,
            "o",
            color="white",
            mec="black",
            ms=3.5,
            label=tr("Places served"),
            zorder=6,
        )
        name_places(
            axes, on_plane(plane, largest[POINT])[:_MAX_NAMED_PLACES], largest["rx_name"], half
        )
    axes.plot(
        *on_plane(plane, sites).T,
        "^",
        color="#d00000",
        mec="white",
        ms=9 if len(sites) < 30 else 5,
        label=tr("Transmitter"),
        zorder=7,
    )
    return with_legend(axes)


def draw_interferers(
    place: FloatArray,
    sites: FloatArray,
    names: Sequence[str],
    share: FloatArray,
    counted: BoolArray,
) -> Figure:
    """`share` is each one's field over the usable field. From the centre, a geodesic is straight."""
    axes, plane, half = base_map(place, np.vstack([place, sites]))
    ends = on_plane(plane, sites)
    for end, own, is_counted in zip(ends, share, counted):
        colour, label = (COLOURS[1], tr("Counted")) if is_counted else ("0.55", tr("Not counted"))
        axes.plot(
            *np.transpose([end, (0, 0)]),
            "o-",
            markevery=[0],
            ms=4,
            color=colour,
            lw=0.4 + 4 * own,
            label=label,
            zorder=5 if is_counted else 4,
        )
    axes.plot(0, 0, "k^", ms=9, mec="white", label=tr("Receiving place"), zorder=7)
    name_places(axes, ends, names, half)
    return with_legend(axes)


def _filled_cells(grid: Grid, values: FloatArray) -> FloatArray:
    step = max(max(values.shape) // 100, 1)
    rows, columns = np.nonzero(np.isfinite(values[::step, ::step]))
    points = grid.places(step * rows, step * columns) if rows.size else np.empty((0, 2))
    return points[np.isfinite(points).all(axis=1)]


def _draw_field(axes: Axes, plane: Projection, grid: Grid, values: FloatArray) -> None:
    from matplotlib.colors import BoundaryNorm, ListedColormap

    if not np.isfinite(values).any():
        return
    first, last = np.searchsorted(FIELD_BREAKS, [np.nanmin(values), np.nanmax(values)])
    step = FIELD_BREAKS[1] - FIELD_BREAKS[0]
    limits = FIELD_BREAKS[0] + step * np.arange(first - 1, last + 1)
    colours = ListedColormap([field_colour(limit - step / 2) for limit in limits[1:]])
    extent = (*axes.get_xlim(), *axes.get_ylim())
    picture = axes.imshow(
        _on_the_plane(plane, extent, grid, values),
        cmap=colours,
        norm=BoundaryNorm(limits, colours.N),
        extent=extent,
        origin="lower",
        interpolation="nearest",
        alpha=0.85,
        zorder=2,
    )
    ticks = [limit for limit in limits if limit in FIELD_BREAKS]
    axes.figure.colorbar(
        picture, axes.figure.add_axes((0.89, 0.25, 0.022, 0.56)), ticks=ticks, label=FIELD_LABEL
    )


def _on_the_plane(
    plane: Projection, extent: Sequence[float], grid: Grid, values: FloatArray
) -> FloatArray:
    """The raster's cell under each pixel. Places are converted at every tenth, and interpolated."""
    from scipy.ndimage import zoom

    east, north = (
        np.linspace(low, high, _MOST_PIXELS // 10) for low, high in (extent[:2], extent[2:])
    )
    points = plane.to_lonlat(1000 * np.stack(np.meshgrid(east, north), axis=-1).reshape(-1, 2))
    x, y = grid.projection.from_lonlat(points).reshape(north.size, east.size, 2).transpose(2, 0, 1)
    if grid.projection.geographic:
        x = np.degrees(np.unwrap(np.radians(x)))
    x, y = (
        zoom(np.nan_to_num(part, nan=1e30, posinf=1e30, neginf=1e30), 10, order=1)
        for part in (x, y)
    )
    if grid.projection.geographic:
        x = (x - grid.west) % 360 + grid.west
    row, column = np.floor((grid.north - y) / grid.cell), np.floor((x - grid.west) / grid.cell)
    inside = (row >= 0) & (row < grid.shape[0]) & (column >= 0) & (column < grid.shape[1])
    result = np.full(x.shape, np.nan)
    result[inside] = values[row[inside].astype(int), column[inside].astype(int)]
    return result


def _draw_rings(axes: Axes, plane: Projection, contour: Contour, label: str, **style: Any) -> None:
    gap = np.full((1, 2), np.nan)
    lines = [
        part
        for ring in contour.rings
        for part in (on_plane(plane, np.vstack([ring, ring[:1]])), gap)
    ]
    if lines:
        axes.plot(*np.vstack(lines).T, label=label, zorder=4, **style)
