"""Finds a raster's file that is cut short, without reading all of it."""

from __future__ import annotations

import math
from pathlib import Path

from osgeo import gdal

from .damage import cut_short, read_failures

# Of a GeoTIFF with more blocks than this, those at each end are looked up.
_MOST_BLOCKS = 20_000
# GDAL reads zeros beyond the end of these. NetCDF is so only in its classic form.
_CLASSIC_NETCDF = b"CDF"
# These are read row by row: GDAL all but hangs if it is sent to a row beyond the end of one.
_TEXT_GRIDS = ("AAIGrid", "GRASSASCIIGrid", "ISG")
# These are made of other files, and a run needs only the tiles that it crosses.
_MOSAICS = ("VRT", "GTI")


def fault_of_raster(dataset: gdal.Dataset) -> str:
    """Return the cause of a refusal, or nothing. Damage elsewhere is met when its cells are read."""
    driver, path = dataset.GetDriver().ShortName, next(iter(dataset.GetFileList() or []), "")
    if driver in _MOSAICS or not path or "://" in path:
        return ""
    with read_failures() as failures:
        dataset.GetSpatialRef()  # GDAL reads some tags only when they are asked for.
        if driver == "GTiff":
            cause = cut_short(path, _end_of_blocks(dataset))
        elif driver == "ENVI" or (driver == "netCDF" and _is_classic_netcdf(path)):
            is_packed = dataset.GetMetadataItem("file_compression", "ENVI") == "1"
            cause = "" if is_packed else cut_short(path, _bytes_of_cells(dataset))
        else:
            cause, band = "", dataset.GetRasterBand(1)
            for row in range(band.YSize) if driver in _TEXT_GRIDS else (0, band.YSize - 1):
                if band.ReadRaster(band.XSize - 1, row, 1, 1) is None:
                    break
        if cause:
            return cause
    return next(iter(failures), "")


def _end_of_blocks(dataset: gdal.Dataset) -> int:
    """Return where the last block of the first two bands ends, by the GeoTIFF's own index."""
    end = 0
    for number in range(1, min(dataset.RasterCount, 2) + 1):
        band = dataset.GetRasterBand(number)
        width, height = band.GetBlockSize()
        across = math.ceil(band.XSize / width)
        blocks = range(across * math.ceil(band.YSize / height))
        for block in {*blocks[: _MOST_BLOCKS // 2], *blocks[-_MOST_BLOCKS // 2 :]}:
            names = (
                f"BLOCK_{key}_{block % across}_{block // across}" for key in ("OFFSET", "SIZE")
            )
            end = max(end, sum(int(band.GetMetadataItem(name, "TIFF") or 0) for name in names))
    return end


def _bytes_of_cells(dataset: gdal.Dataset) -> int:
    cell_bytes = gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    header_bytes = int(dataset.GetMetadataItem("header_offset", "ENVI") or 0)
    cells = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
    return int(header_bytes + cells * cell_bytes)


def _is_classic_netcdf(path: str) -> bool:
    if not Path(path).is_file():
        return False
    with Path(path).open("rb") as file:
        return file.read(len(_CLASSIC_NETCDF)) == _CLASSIC_NETCDF
