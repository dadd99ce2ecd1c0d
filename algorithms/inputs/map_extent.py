"""The parameters that lay out a map: its radius, its cells and its CRS."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.language import tr
from ...core.planning.maps.study import MapRequest
from ..framework.parameters import Parameter, advanced, crs, number
from ..framework.projections import map_projection_of
from ..framework.run import Run

RADIUS_KM = "RADIUS_KM"
CELL_SIZE_KM = "CELL_SIZE_KM"
TARGET_CRS = "TARGET_CRS"


def map_parameters(radius_km: float, cell_km: float) -> list[Parameter]:
    tip = tr("Unset: azimuthal equidistant, about the transmitters.")
    return [
        number(RADIUS_KM, tr("Radius (km)"), radius_km, tr("Around each transmitter.")),
        number(CELL_SIZE_KM, tr("Cell size (km)"), cell_km),
        *advanced(crs(TARGET_CRS, tr("Target CRS"), tip)),
    ]


def read_map_request(run: Run) -> MapRequest:
    chosen = run.read("Crs", TARGET_CRS) if run.is_set(TARGET_CRS) else None
    is_valid = chosen is not None and chosen.isValid()
    projection = map_projection_of(chosen, TARGET_CRS) if is_valid else None
    if projection is None and isinstance(run.given(TARGET_CRS), (str, int, float)):
        raise InputError(
            tr(
                "TARGET_CRS '{text}' is not a CRS that QGIS knows as geographic or projected.",
                text=run.text(TARGET_CRS),
            )
        )
    return MapRequest(run.number(RADIUS_KM), run.number(CELL_SIZE_KM), projection)
