"""No data that runs into the sea is sea. The answer is that of the same DEM with its sea at 0 m."""

import shutil

import numpy as np
import pytest
from osgeo import gdal
from support import DATA, shared
from support.maps import Raster, write_raster
from support.qgis import layer, line, points, refusal, run

NO_DATA, ZERO = (str(DATA / "failing" / f"dem_sea_{name}.tif") for name in ("nodata", "zero"))
# On São Miguel. The DEM's coast is at 37.745 N, and the world map's is a few km farther south.
SITE, OFF_SHORE, AT_SEA = (-25.62, 37.76), (-25.56, 37.738), (-25.62, 37.68)
SAID = "runs into the sea, and is taken as sea level"


def coverage(dem, site=SITE, radius_km=6, **options):
    outcome = run(
        "coverage",
        TRANSMITTERS=points(site),
        RADIUS_KM=radius_km,
        CELL_SIZE_KM=1,
        DEM=dem,
        **options,
    )
    return Raster(outcome["OUTPUT"]).values, outcome.log


def path(*ends):
    return layer("LineString", line(*ends))


def test_a_map_is_that_of_the_dem_with_zeros():
    (found, log), (expected, _) = coverage(NO_DATA), coverage(ZERO)
    # 112 centres of a grid of 1 km lie within 6 km of one of its corners.
    assert np.isfinite(found).sum() == 112
    np.testing.assert_allclose(found, expected, atol=0.01)
    assert SAID in log
    assert "The DEM ends" not in log


@pytest.mark.parametrize("mark", [np.nan, -32768, -9999, 32767, -3.4e38])
def test_no_data_that_is_not_declared(tmp_path, mark):
    heights = np.nan_to_num(Raster(NO_DATA).values, nan=mark)
    found, log = coverage(write_raster(tmp_path / "a.tif", heights, -25.72, 37.85, 0.0035))
    assert (np.isfinite(found).sum(), SAID in log) == (112, True)


def test_a_projected_dem(tmp_path):
    gdal.Warp(str(tmp_path / "a.tif"), NO_DATA, dstSRS="EPSG:32626", xRes=30, yRes=30)
    assert np.isfinite(coverage(str(tmp_path / "a.tif"))[0]).sum() == 112


@pytest.mark.parametrize("ends", [(SITE, OFF_SHORE), (SITE, AT_SEA), (OFF_SHORE, SITE)])
@pytest.mark.parametrize(
    ("name", "field"),
    [("terrainfield", "e_dbuvm"), ("linkprofile", "loss_db"), ("pointtopoint", "e_dbuvm")],
)
def test_paths_are_those_of_the_dem_with_zeros(name, field, ends):
    case = {"INPUT": path(*ends)}
    if name == "pointtopoint":
        case = {"TRANSMITTERS": points(ends[0]), "RECEIVERS": points(ends[1])}
    found, expected = (run(name, DEM=dem, **case) for dem in (NO_DATA, ZERO))
    assert found.column(field) == pytest.approx(expected.column(field), abs=0.01)
    assert "sea level" in found.column("warning")[0]


@pytest.mark.parametrize("name", ["contours", "servicearea"])
def test_areas_are_those_of_the_dem_with_zeros(name):
    case = {"TRANSMITTERS": points(SITE), "RADIUS_KM": 6, "POWER_KW": 0.01}
    found, expected = (run(name, DEM=dem, **case) for dem in (NO_DATA, ZERO))
    assert found.column("area_km2") == pytest.approx(expected.column("area_km2"), rel=1e-3)
    assert SAID in found.log


@pytest.mark.parametrize("site", [SITE, (-25.5, 37.78), (-25.78, 37.85), (-25.25, 37.8)])
def test_eu_dem(tmp_path, site):
    dem = shutil.copy(shared("public/terrain/eu_dem_v11.tif"), tmp_path)
    own = Raster(dem)
    zeros = write_raster(tmp_path / "a.tif", np.nan_to_num(own.values), -25.9, 38, own.cell)
    (found, log), (expected, _) = (coverage(one, site, 9) for one in (dem, zeros))
    np.testing.assert_allclose(found, expected, atol=0.01)
    assert "The DEM ends" not in log


def test_a_void_near_the_coast_that_land_surrounds_is_not_sea(tmp_path):
    heights = Raster(NO_DATA).values.copy()
    heights[20:26, 36:44] = np.nan
    dem = write_raster(tmp_path / "a.tif", heights, -25.72, 37.85, 0.0035)
    assert "has a void" in refusal("terrainfield", INPUT=path(SITE, (-25.58, 37.77)), DEM=dem)
    assert "wide void" in coverage(dem)[1]


@pytest.mark.parametrize("mark", [np.nan, -9999])
@pytest.mark.parametrize("lon", [-8.72, -8.6, -8.3])
def test_a_neighbouring_country_is_not_sea_even_beside_the_sea(tmp_path, lon, mark):
    """A DEM that ends at 41.5 N, as if at a border. The Atlantic is west of 8.8 W."""
    heights = np.full((200, 240), mark, dtype=float)
    heights[:60, 44:] = 200
    dem = write_raster(tmp_path / "a.tif", heights, -9, 41.8, 0.005)
    assert "has a void" in refusal("linkprofile", INPUT=path((lon, 41.55), (lon, 41.47)), DEM=dem)


def test_the_sea_of_the_users_own_map(tmp_path):
    heights = np.full((100, 100), 50.0)
    heights[:, 50:] = np.nan
    sea = ("POLYGON((20.13 50, 21 50, 21 52, 20.13 52, 20.13 50))", {"ground": "sea"})
    case = {
        "INPUT": path((20.05, 50.9), (20.12, 50.9)),
        "DEM": write_raster(tmp_path / "a.tif", heights, 20, 51, 0.002),
    }
    assert "has a void" in refusal("terrainfield", **case)
    assert SAID in run("terrainfield", GROUND_POLYGONS=layer("Polygon", sea), **case).log
