"""Reads a raster layer's file at arbitrary points."""

from __future__ import annotations

import math
import threading

import numpy as np
from osgeo import gdal

from ....core.arrays import BoolArray, FloatArray
from ....core.errors import InputError
from ....language import tr
from ..run import Run
from .projections import projection_of, quiet_gdal

# A larger window than this is read thinned out.
_MAX_WINDOW = 4096
_OVERVIEW = 1000


class RasterInput:
    """The raster that a parameter names, of which the first `bands` are read."""

    def __init__(self, run: Run, parameter: str, bands: int) -> None:
        layer = run.read("RasterLayer", parameter)
        if layer is None or layer.providerType() != "gdal":
            raise InputError(
                tr(
                    "{parameter} cannot be opened: it must be a raster file that GDAL reads.",
                    parameter=parameter,
                )
            )
        self.name = layer.name()
        if not layer.crs().isValid():
            raise InputError(
                tr(
                    "Raster '{name}' ({parameter}) has no CRS. Assign one, and run again.",
                    name=self.name,
                    parameter=parameter,
                )
            )
        self.projection = projection_of(layer.crs())
        self._dataset, self._lock = gdal.Open(layer.source()), threading.Lock()
        self._bands = range(1, min(bands, self._dataset.RasterCount) + 1)
        self.unit: str = self._dataset.GetRasterBand(1).GetUnitType()
        # No-data values that the user set in the layer's properties.
        self._voids = [
            [(void.min(), void.max()) for void in layer.dataProvider().userNoDataValues(band)]
            for band in self._bands
        ]
        corner = self._dataset.GetGeoTransform()
        self._to_pixel = gdal.InvGeoTransform(corner)
        self._west = min(corner[0], corner[0] + corner[1] * self._dataset.RasterXSize)
        self.cell_km = math.hypot(corner[2], corner[5]) * self.projection.km_per_unit

    def pixels(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Fractional columns and rows."""
        if self.projection.geographic:
            x = (x - self._west) % 360 + self._west
        c0, cx, cy, r0, rx, ry = self._to_pixel
        return c0 + cx * x + cy * y, r0 + rx * x + ry * y

    def sample(self, x: FloatArray, y: FloatArray) -> list[FloatArray]:
        """Each band's value in the cell that holds each point; NaN where it has none."""
        return self.at_pixels(*self.pixels(x, y))

    def overview(self) -> list[FloatArray]:
        sizes = (self._dataset.RasterXSize, self._dataset.RasterYSize)
        return self.at_pixels(
            *np.meshgrid(*(np.arange(0.5, size, 1 + size // _OVERVIEW) for size in sizes))
        )

    def holds(self, column: FloatArray, row: FloatArray) -> BoolArray:
        width, height = self._dataset.RasterXSize, self._dataset.RasterYSize
        return (column >= 0) & (column < width) & (row >= 0) & (row < height)

    def at_pixels(self, column: FloatArray, row: FloatArray) -> list[FloatArray]:
        inside = self.holds(column, row)
        results = [np.full(column.shape, np.nan) for _ in self._bands]
        if not inside.any():
            return results
        columns, rows = column[inside].astype(int), row[inside].astype(int)
        left, top = int(columns.min()), int(rows.min())
        width, height = int(columns.max()) - left + 1, int(rows.max()) - top + 1
        across, down = min(width, _MAX_WINDOW), min(height, _MAX_WINDOW)
        index = (rows - top) * down // height * across + (columns - left) * across // width
        for result, number, voids in zip(results, self._bands, self._voids):
            with self._lock, quiet_gdal():
                band = self._dataset.GetRasterBand(number)
                window = (left, top, width, height, across, down)
                try:
                    data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                    mask = band.GetMaskBand().ReadRaster(*window)
                except RuntimeError:
                    data = mask = None
                scale, offset = band.GetScale() or 1, band.GetOffset() or 0
            if data is None or mask is None:
                raise InputError(
                    tr("Raster '{name}' cannot be read: its file is damaged.", name=self.name)
                )
            values = np.frombuffer(data).take(index) * scale + offset
            values[np.frombuffer(mask, np.uint8).take(index) == 0] = np.nan
            for low, high in voids:
                values[(values >= low) & (values <= high)] = np.nan
            result[inside] = values
        return results
