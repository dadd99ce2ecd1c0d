"""The ground map and the DEM, together."""

from __future__ import annotations

from ...core.propagation.scene import Scene
from ..framework.parameters import Parameter, advanced
from ..framework.run import Run
from .dem import DEM, Dem, dem_parameter
from .ground_map import USE_COASTLINE, ground_map_parameters, read_ground_map


def scene_parameters(is_advanced: bool = False) -> list[Parameter]:
    """The DEM and the switch of the coast are always among the advanced parameters."""
    parameters = [*ground_map_parameters(), dem_parameter(optional=True)]
    advanced(*(one for one in parameters if is_advanced or one.name() in (USE_COASTLINE, DEM)))
    return parameters


def read_scene(run: Run) -> Scene:
    ground_map = read_ground_map(run)
    return Scene(ground_map, Dem(run, lambda: ground_map) if run.is_set(DEM) else None)
