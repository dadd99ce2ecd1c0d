"""Reads what a raster's band says of its own values: their unit, and whether they are classes."""

from __future__ import annotations

import re
from typing import NamedTuple

from osgeo import gdal

from ....core.ground.maps.raster_units import unit_in_label
from ....core.language import tr

_UNIT_KEYS = ("units", "unit", "unittype", "unit_type", "z_units", "zunits", "vertical_units")
# ArcGIS's, and ERDAS's.
_TYPE_KEYS = ("representationtype", "datatype", "layer_type")
# The CF conventions', and lists of the classes' names.
_CLASS_KEYS = re.compile(
    r"flag_(values|meanings|masks)|(.*_)?(class|category)_?(names|values)|legend"
)
_OF_CLASSES = re.compile(
    r"land.?(cover|use)|world.?cover|\b(class(es|ification|ified)?|categor\w+|thematic|lulc|nlcd|"
    r"corine|clc\d*|clases?|usos? del suelo)\b"
)


class ClassMark(NamedTuple):
    """What marks a band as classes, in words. One that is not certain is also found on figures."""

    text: str
    is_certain: bool


def _metadata(file: gdal.Dataset, number: int) -> dict[str, str]:
    """Return a band's items over its file's, by keys in lower case."""
    items = {**(file.GetMetadata() or {}), **(file.GetRasterBand(number).GetMetadata() or {})}
    return {key.lower(): str(value).strip() for key, value in items.items()}


def unit_of(file: gdal.Dataset, number: int) -> str:
    """Return the band's unit, or else the one in its metadata, or else in its description."""
    band = file.GetRasterBand(number)
    # The file's own metadata speaks of the first band.
    items = _metadata(file, 1) if number == 1 else band.GetMetadata() or {}
    stated = [value.strip() for key, value in items.items() if key.lower() in _UNIT_KEYS]
    found = (band.GetUnitType().strip(), *stated, unit_in_label(band.GetDescription()))
    return str(next(filter(None, found), ""))


def unapplied_scale(file: gdal.Dataset) -> str:
    """Return a scale or an offset that is only in the metadata, where GDAL does not apply it."""
    band, items = file.GetRasterBand(1), _metadata(file, 1)
    if (band.GetScale() or 1, band.GetOffset() or 0) != (1, 0):
        return ""
    neutral = {"scale_factor": r"1(\.0*)?", "add_offset": r"-?0(\.0*)?"}
    return ", ".join(
        f"{key}={items[key]}"
        for key, pattern in neutral.items()
        if key in items and not re.fullmatch(pattern, items[key])
    )


def class_mark(file: gdal.Dataset, layer_name: str) -> ClassMark | None:
    """Return the surest sign that the first band's values number classes, if there is any."""
    band, items = file.GetRasterBand(1), _metadata(file, 1)
    for key, value in items.items():
        if (key in _TYPE_KEYS and value.lower() == "thematic") or _CLASS_KEYS.fullmatch(key):
            return ClassMark(f"{key}={value[:60]}", True)
    if any(band.GetCategoryNames() or []):
        return ClassMark(tr("names of categories"), True)
    table = band.GetDefaultRAT()
    columns = range(table.GetColumnCount() if table else 0)
    if any(table.GetTypeOfCol(column) == gdal.GFT_String for column in columns):
        return ClassMark(tr("an attribute table"), True)
    # ERDAS keeps any band's histogram in such a table.
    if any(table.GetNameOfCol(column) != "Histogram" for column in columns):
        return ClassMark(tr("an attribute table"), False)
    if band.GetColorTable() is not None:
        return ClassMark(tr("a colour table"), False)
    titles = (items.get(key, "") for key in ("long_name", "title", "tifftag_imagedescription"))
    for label in (band.GetDescription(), band.GetUnitType(), *titles, layer_name):
        if _OF_CLASSES.search(label.lower().replace("_", " ")):
            return ClassMark(f"'{label[:60]}'", False)
    return None
