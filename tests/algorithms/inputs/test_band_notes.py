"""What a band says of its values is obeyed, warned of or refused, and a CRS must be a map's."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem
from support import DATA
from support.maps import Raster, write_raster
from support.qgis import layer, line, points, refusal, run

ENDS = ((10.1, 50.5), (10.45, 50.5))


def marked(tmp_path, mark, value=10, bands=1):
    plain = write_raster(tmp_path / "b.tif", np.full((bands, 20, 20), value), 10, 51, 0.05)
    dataset = gdal.Translate(str(tmp_path / "a.tif"), plain, outputType=gdal.GDT_UInt16)
    mark(dataset.GetRasterBand(bands))
    return str(tmp_path / "a.tif")


def ground(raster, ends=ENDS):
    return {
        "INPUT": layer("LineString", line(*ends)),
        "GROUND_RASTER": raster,
        "CONDUCTIVITY_UNIT": 1,
    }


def link(dem):
    return run("linkprofile", INPUT=layer("LineString", line(*ENDS)), DEM=dem, PROFILE="memory:")


def attribute_table(kind):
    table = gdal.RasterAttributeTable()
    table.CreateColumn("Value", gdal.GFT_Integer, gdal.GFU_MinMax)
    table.CreateColumn("Other", kind, gdal.GFU_Generic)
    table.SetRowCount(1)
    return lambda band: band.SetDefaultRAT(table)


def palette(band):
    colours = gdal.ColorTable()
    colours.SetColorEntry(10, (0, 100, 0))
    band.SetColorTable(colours)


CERTAIN = [
    lambda band: band.SetMetadataItem("LAYER_TYPE", "thematic"),
    lambda band: band.SetMetadataItem("flag_meanings", "forest water"),
    lambda band: band.SetCategoryNames(["", "Forest"]),
    attribute_table(gdal.GFT_String),
]
LIKELY = [
    palette,
    attribute_table(gdal.GFT_Integer),
    lambda band: band.SetDescription("Land cover class"),
]


def test_land_cover_is_not_conductivity():
    given = ground(str(DATA / "failing" / "land_cover.tif"), ((-90, 40), (-90, 40.2)))
    assert "marked as classes" in refusal("groundalongpath", **given)


@pytest.mark.parametrize("mark", CERTAIN)
def test_classes_are_refused_as_ground_and_warned_of_as_heights(tmp_path, mark):
    raster = marked(tmp_path, mark)
    assert "marked as classes" in refusal("groundalongpath", **ground(raster))
    assert "marked as classes" in link(raster).column("warning")[0]


@pytest.mark.parametrize("mark", LIKELY)
def test_what_may_be_classes_is_warned_of_in_the_rows(tmp_path, mark):
    outcome = run("mixedpath", **ground(marked(tmp_path, mark)))
    assert "marked as classes" in outcome.column("warning")[0]


def test_figures_that_are_marked_as_not_thematic_pass(tmp_path):
    raster = marked(tmp_path, lambda band: band.SetMetadataItem("LAYER_TYPE", "athematic"))
    assert "classes" not in run("mixedpath", **ground(raster)).log


@pytest.mark.parametrize(
    "mark",
    [
        lambda band: band.SetUnitType("S m**-1"),
        lambda band: band.SetMetadataItem("UNITS", "S/m"),
        lambda band: band.SetDescription("Conductivity (S/m)"),
        lambda band: (band.SetUnitType("mS/m"), band.SetScale(500), band.SetOffset(1000)),
    ],
)
def test_a_stated_conductivity_is_obeyed(tmp_path, mark):
    """Each says that the value 2 is 2 S/m."""
    assert run("groundalongpath", **ground(marked(tmp_path, mark, 2))).column("sigma") == [2]


@pytest.mark.parametrize("unit", ["dS/m", "µS/cm", "ohm.m", "Ωm", "mS", "people"])
def test_any_other_unit_is_refused(tmp_path, unit):
    raster = marked(tmp_path, lambda band: band.SetUnitType(unit))
    assert f"are in {unit}." in refusal("groundalongpath", **ground(raster))


def test_a_second_band_with_a_unit_is_no_permittivity(tmp_path):
    raster = marked(tmp_path, lambda band: band.SetUnitType("F/m"), bands=2)
    assert "band 2 is in F/m" in refusal("groundalongpath", **ground(raster))


@pytest.mark.parametrize(
    ("description", "expected_m"),
    [
        ("Elevation (ft)", 304.8),
        ("elevation_ft", 304.8),
        ("Height in feet", 304.8),
        ("Height above sea level, cm", 10),
        ("DTM 50 cm", 1000),
        ("DTM (5 ft)", 1000),
        ("dtm_50_cm", 1000),
        ("Band_1", 1000),
    ],
)
def test_a_unit_of_height_in_the_description(tmp_path, description, expected_m):
    """A foot is 0.3048 m. A length with a figure is the cells' size."""
    dem = marked(tmp_path, lambda band: band.SetDescription(description), 1000)
    assert link(dem).column("elev_m", "PROFILE")[0] == pytest.approx(expected_m)


def test_a_scale_that_gdal_does_not_apply_is_named(tmp_path):
    dem = marked(tmp_path, lambda band: band.SetMetadataItem("scale_factor", "0.1"))
    assert "scale_factor=0.1" in link(dem).column("warning")[0]


def mapped(crs):
    return {
        "TRANSMITTERS": points((-2, 52)),
        "RADIUS_KM": 200,
        "CELL_SIZE_KM": 20,
        "TARGET_CRS": crs,
    }


@pytest.mark.parametrize("name", ["coverage", "skycoverage"])
@pytest.mark.parametrize(
    "crs",
    [
        "EPSG:4978",  # Geocentric
        QgsCoordinateReferenceSystem.fromProj("+proj=geocent +ellps=GRS80"),
        "EPSG:5703",  # Vertical
        "EPSG:5800",  # Engineering
        "IAU_2015:49900",  # Mars
        "PROJ:+proj=airy +datum=WGS84",  # No inverse
    ],
    ids=range(6),
)
def test_a_target_crs_that_holds_no_map(name, crs):
    assert "TARGET_CRS" in refusal(name, **mapped(crs))


@pytest.mark.parametrize("crs", ["EPSG:4979", "EPSG:7405", "EPSG:3035", "ESRI:54009"])
def test_a_target_crs_may_have_heights_too(crs):
    assert np.isfinite(Raster(run("skycoverage", **mapped(crs))["OUTPUT"]).values).sum() > 150


def test_a_layer_in_geocentric_axes_is_refused():
    sites = points((3.9e6, -1.4e5), crs="EPSG:4978")
    assert "geocentric" in refusal("coverage", TRANSMITTERS=sites)
