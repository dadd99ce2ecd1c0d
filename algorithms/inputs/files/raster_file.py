"""Opens a raster layer's file in GDAL, by the steps that QGIS takes."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsRasterLayer

from ...framework.projections import quiet_gdal
from .damage import damaged, read_failures
from .raster_damage import fault_of_raster

# Overviews and masks lie beside a raster, and open as if they were one.
_SIDECARS = (".ovr", ".msk", ".aux", ".rrd")


def open_raster(layer: QgsRasterLayer, title: str) -> gdal.Dataset | None:
    """The layer's file, with its open options; of an archive, the raster inside.

    One that is cut short is refused, under this title.
    """
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("gdal", layer.dataProvider().dataSourceUri(True))
    options = parts.pop("openOptions", None) or []
    parts.pop("credentialOptions", None)  # QGIS has already given them to GDAL.
    source = registry.encodeUri("gdal", parts)
    with quiet_gdal():
        with read_failures() as failures:
            dataset = _open(source, options)
        lost_tags = [text for text in failures if dataset is not None and "IO error" in text]
        if dataset is None and parts.get("vsiPrefix"):
            members = [m for m in gdal.ReadDir(source) or [] if not m.lower().endswith(_SIDECARS)]
            opened = (_open(f"{source}/{member}", options) for member in members)
            dataset = next((member for member in opened if member is not None), None)
    if dataset is not None and (cause := fault_of_raster(dataset) or next(iter(lost_tags), "")):
        raise damaged(title, cause)
    return dataset


def _open(source: str, options: list[str]) -> gdal.Dataset | None:
    with suppress(RuntimeError):  # Another plugin may have turned GDAL's exceptions on.
        dataset = gdal.OpenEx(source, gdal.OF_RASTER, open_options=options)
        if dataset is not None and dataset.RasterCount:
            return dataset
    return None


def has_grid(dataset: gdal.Dataset) -> bool:
    """Whether an affine transform places the cells. GDAL gives the identity where none does."""
    return tuple(dataset.GetGeoTransform()) != (0, 1, 0, 0, 0, 1)


def is_rotated(dataset: gdal.Dataset) -> bool:
    _, _, shear_x, _, shear_y, _ = dataset.GetGeoTransform()
    return shear_x != 0 or shear_y != 0


def has_control_points(dataset: gdal.Dataset) -> bool:
    return dataset.GetGCPCount() > 0 or bool(dataset.GetMetadata("RPC"))


def warped(dataset: gdal.Dataset, provider: Any) -> gdal.Dataset | None:
    """A view on the north-up grid that QGIS shows, with no data where QGIS pads it with zeros.

    The caller keeps `dataset` open for as long as the view is.
    """
    extent = provider.extent()
    with quiet_gdal(), suppress(RuntimeError):
        return gdal.Warp(
            "",
            dataset,
            format="VRT",
            outputBounds=(
                extent.xMinimum(),
                extent.yMinimum(),
                extent.xMaximum(),
                extent.yMaximum(),
            ),
            width=provider.xSize(),
            height=provider.ySize(),
            outputType=gdal.GDT_Float64,
            srcNodata="None" if ignores_no_data(provider, 1) else None,
            dstNodata=math.nan,
        )
    return None


def ignores_no_data(provider: Any, band: int) -> bool:
    """Whether the user has turned the file's no-data value off, in the layer's properties."""
    return provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
