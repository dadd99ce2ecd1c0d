"""The built-in map. Places are from an atlas, and grounds are P.368's types."""

import pytest
from qgis.core import QgsSettings
from support import ROOT
from support.qgis import layer, points, run


def path(start, end, **options):
    (row,) = run(
        "pointtopoint", TRANSMITTERS=points(start), RECEIVERS=points(end), **options
    ).rows()
    return row


@pytest.mark.parametrize(
    ("place", "sigma", "eps"),
    [
        ((-87.5, 47.6), 0.003, 80),  # Lake Superior
        ((33, -1), 0.003, 80),  # Lake Victoria
        ((19.9, 57), 1, 80),  # the Baltic
        ((34, 43), 2.4, 80),  # the Black Sea
        ((51, 39), 1.6, 80),  # the Caspian
        ((-40, 72), 1e-5, 3),  # Greenland
        ((90, -80), 1e-5, 3),  # Antarctica
        ((3, 56), 5, 70),  # the North Sea
        ((-3.7, 40.4), 0.003, 22),  # Madrid
    ],
)
def test_the_ground_of_a_place(place, sigma, eps):
    row = path(place, (place[0], place[1] + 0.05))
    assert (row["sigma"], row["eps"]) == pytest.approx((sigma, eps))


def test_the_users_own_map_wins():
    own = layer("Polygon", ("POLYGON((18 56, 21 56, 21 58, 18 58, 18 56))", {"ground": "sea"}))
    assert path((19.9, 57), (20.2, 57), GROUND_POLYGONS=own)["sigma"] == 5


@pytest.mark.parametrize(("khz", "is_warned"), [(24, True), (198, False)])
def test_default_land_in_the_arctic(khz, is_warned):
    row = path((-100, 55), (-100, 66), FREQUENCY_KHZ=khz)
    assert ("Arctic land" in row["warning"]) == is_warned


def test_it_is_under_3_mb():
    assert 0 < sum(file.stat().st_size for file in (ROOT / "core/ground/maps/data").iterdir()) < 3e6


def test_a_script_does_not_get_the_map_of_the_settings():
    key = "Processing/Configuration/GROUNDWAVE_GROUND_MAP"
    QgsSettings().setValue(key, "no such file.tif")
    try:
        assert path((-3.7, 40.4), (-3.7, 40.5))["sigma"] == 0.003
    finally:
        QgsSettings().remove(key)
