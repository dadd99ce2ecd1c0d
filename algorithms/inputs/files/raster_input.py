"""Reads a raster layer's file at arbitrary points."""

from __future__ import annotations

import math
import re
import threading
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ....core.arrays import BoolArray, FloatArray
from ....core.errors import DamagedFile, InputError
from ....core.ground.maps.raster_units import looks_shaded
from ....core.language import tr
from ...framework.projections import projection_of, vertical_metres
from ...framework.run import Run
from . import band_notes, raster_file
from .damage import read_failures, why_unopened

# A larger window than this is read thinned out.
_MAX_WINDOW = 4096
_OVERVIEW = 1000
_READ_WHOLE, _PATCHES = 4_000_000, 12
# Red, green, blue and alpha, and the bands of HSL, CMYK and YCbCr.
_COLOURS = range(gdal.GCI_RedBand, gdal.GCI_YCbCr_CrBand + 1)
_SHADING = re.compile(r"hill.?shad|shaded|sombreado", re.IGNORECASE)


class _Band(NamedTuple):
    """`voids` are the ranges of no data that the user set in the layer's properties."""

    number: int
    scale: float
    offset: float
    is_masked: bool
    voids: list[tuple[float, float]]

    @classmethod
    def of(cls, file: gdal.Dataset, provider: Any, number: int) -> _Band:
        band = file.GetRasterBand(number)
        return cls(
            number,
            band.GetScale() or 1,
            band.GetOffset() or 0,
            not raster_file.ignores_no_data(provider, number),
            [(void.min(), void.max()) for void in provider.userNoDataValues(number)],
        )


class RasterInput:
    """The raster that a parameter names, of which the first `bands` are read.

    One that is rotated is read in the north-up cells that QGIS shows; with `own_cells`, which suits
    a surface that will be interpolated, it is read in its own.
    """

    def __init__(self, run: Run, parameter: str, bands: int, own_cells: bool = False) -> None:
        layer = run.read("RasterLayer", parameter)
        label = f"{run.algorithm.parameterDefinition(parameter).description()} [{parameter}]"
        is_gdal = layer is not None and layer.isValid() and layer.providerType() == "gdal"
        file = raster_file.open_raster(layer, f"{label} '{layer.name()}'") if is_gdal else None
        if file is None:
            raise InputError(
                why_unopened(run.given(parameter), parameter, is_raster=True)
                or tr(
                    "{parameter} cannot be opened: it must be a raster file that GDAL reads.",
                    parameter=label,
                )
            )
        self.name, self._label, provider = layer.name(), label, layer.dataProvider()
        if not layer.crs().isValid():
            raise InputError(
                tr(
                    "Raster '{name}' ({parameter}) has no CRS. Assign one, and run again.",
                    name=self.name,
                    parameter=label,
                )
            )
        self.projection = projection_of(layer.crs())
        self._file, self._lock = file, threading.Lock()
        self._dataset = self._placed(provider, own_cells)
        self._bands = [
            _Band.of(file, provider, number)
            for number in range(1, min(bands, file.RasterCount) + 1)
            if number == 1
            or file.GetRasterBand(number).GetColorInterpretation() != gdal.GCI_AlphaBand
        ]
        first = file.GetRasterBand(1)
        # The unit that each band states, if it does; and the first band's.
        self.units = [band_notes.unit_of(file, band.number) for band in self._bands]
        self.unit = self.units[0]
        self.class_mark = band_notes.class_mark(file, self.name)
        self._unapplied_scale = band_notes.unapplied_scale(file)
        # Metres in a unit of the vertical CRS, if there is one; negative for depths.
        self.vertical_m = vertical_metres(layer, file)
        # Eight bits that nothing explains, as in a picture.
        self.is_bare_bytes = (
            first.DataType == gdal.GDT_Byte and not self.unit and self._bands[0].scale == 1
        )
        grid = self._dataset.GetGeoTransform()
        self._to_pixel = gdal.InvGeoTransform(grid)
        width, height = self._dataset.RasterXSize, self._dataset.RasterYSize
        self._west = grid[0] + min(grid[1] * width, 0) + min(grid[2] * height, 0)
        self.cell_km = math.hypot(grid[2], grid[5]) * self.projection.km_per_unit
        self._refuse_pictures()

    def refusal(self, reason: str) -> InputError:
        return InputError(
            tr(
                "Raster '{name}' cannot be used as {parameter}. {reason}",
                name=self.name,
                parameter=self._label,
                reason=reason,
            )
        )

    def warnings(self) -> list[str]:
        """Return the signs that the first band's values are not the figures that they are taken for."""
        found = []
        if self.class_mark:
            found.append(
                tr(
                    "Raster '{name}' is marked as classes ({mark}), but its values are taken as "
                    "figures. If they number classes, the result is wrong: reclassify it first.",
                    name=self.name,
                    mark=self.class_mark.text,
                )
            )
        if self._unapplied_scale:
            found.append(
                tr(
                    "Raster '{name}' has {items} in its metadata only, and that is not applied. "
                    "If it should be, apply it with the raster calculator.",
                    name=self.name,
                    items=self._unapplied_scale,
                )
            )
        return found

    def _placed(self, provider: Any, own_cells: bool) -> gdal.Dataset:
        file, placed = self._file, None
        if raster_file.has_grid(file):
            if own_cells or not raster_file.is_rotated(file):
                return file
            placed = raster_file.warped(file, provider)
        elif raster_file.has_control_points(file):
            placed = raster_file.warped(file, provider)
        if placed is None:
            raise self.refusal(tr("Nothing says where its cells lie: georeference it."))
        return placed

    def _refuse_pictures(self) -> None:
        first = self._file.GetRasterBand(1)
        if gdal.DataTypeIsComplex(first.DataType):
            raise self.refusal(tr("Its values are complex numbers."))
        has_three_bytes = self.is_bare_bytes and self._file.RasterCount >= 3
        if first.GetColorInterpretation() in _COLOURS or has_three_bytes:
            raise self.refusal(
                tr(
                    "It is a colour picture. If its colours are a code for numbers, decode them "
                    "into one band with the raster calculator."
                )
            )
        way_out = tr(
            "If its values are the real figures, save it as Float32 (Raster > Conversion > Translate)."
        )
        if self.is_bare_bytes and first.GetColorTable() is not None:
            raise self.refusal(
                tr("It is a picture, whose values number the colours of a palette.") + f" {way_out}"
            )
        if self.is_bare_bytes and looks_shaded(self.overview()[0]):
            raise self.refusal(
                tr("Its 8-bit values look like a hillshade's shades of grey.") + f" {way_out}"
            )
        if _SHADING.search(self.name) and not self.unit:
            values = self.overview()[0]
            if not ((values < 0) | (values > 255)).any():
                raise self.refusal(
                    tr(
                        "Its name, and its values from 0 to 255, are a hillshade's. If it is not "
                        "one, rename the layer."
                    )
                )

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

    def typical_values(self) -> FloatArray:
        """Return values of band 1 from all over it. Of a large raster, only a few blocks are read."""
        sizes = (self._dataset.RasterXSize, self._dataset.RasterYSize)
        if sizes[0] * sizes[1] <= _READ_WHOLE:
            return self.overview()[0].ravel()
        lefts, tops = (np.linspace(0, size, _PATCHES, endpoint=False) for size in sizes)
        columns, rows = np.meshgrid(np.arange(0.5, 32), np.arange(0.5, 32))
        patches = (self.at_pixels(left + columns, top + rows)[0] for top in tops for left in lefts)
        return np.concatenate(list(patches)).ravel()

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
        window = (left, top, width, height, across, down)
        for result, band in zip(results, self._bands):
            data, mask = self._read(band.number, window)
            values = np.frombuffer(data).take(index) * band.scale + band.offset
            if band.is_masked:
                values[np.frombuffer(mask, np.uint8).take(index) == 0] = np.nan
            for low, high in band.voids:
                values[(values >= low) & (values <= high)] = np.nan
            result[inside] = values
        return results

    def _read(self, number: int, window: tuple[int, ...]) -> tuple[bytes, bytes]:
        """A band's values and its mask."""
        with self._lock, read_failures() as failures:
            band = self._dataset.GetRasterBand(number)
            data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
            mask = band.GetMaskBand().ReadRaster(*window)
            if data is not None and mask is not None and not failures:
                return data, mask
        raise DamagedFile(
            tr(
                "Raster '{name}' cannot be read: its file is damaged, or one of its tiles is missing.",
                name=self.name,
            )
        )
