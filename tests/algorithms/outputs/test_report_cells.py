"""The reports' cells, against the layers of the same run."""

import pytest
from support.qgis import points, run
from support.reports import Page
from support.studies import HOME, away

SITE = {"LOCATION": "41N 99W", "FREQUENCY_KHZ": 1000, "POWER_KW": 10, "REPORT": "TEMPORARY_OUTPUT"}


def km_and_miles(cell):
    km, miles = cell.rstrip(")").split(" (")
    return float(km), float(miles)


def test_the_ranges_over_each_land_in_both_units():
    outcome = run("servicearea", **SITE, USE_COASTLINE=False)
    (row,), page = outcome.rows(), Page(outcome["REPORT"])
    means = {one["Level needed"]: one["Mean, km (NM)"] for one in page.table("Level needed")}
    by_azimuth = page.table("Azimuth, degrees true")[9]
    for name, column in (
        ("Over poor land, 1 mS/m", "poor_km"),
        ("Over good land, 10 mS/m", "good_km"),
    ):
        # A nautical mile is 1852 m.
        expected = pytest.approx((row[column], row[column] / 1.852), rel=0.005)
        assert km_and_miles(means[name]) == expected
        assert km_and_miles(by_azimuth[f"{name}, km (NM)"]) == expected


def test_each_figure_has_its_source_and_standing():
    page = Page(
        run("servicearea", **SITE, PERIOD=1, INTERFERERS=points(away(0, 900)), PROTECTION_DB=27)[
            "REPORT"
        ]
    )
    rows = {
        row["Figure"]: (row["Value"], row["Source"], row["Standing"])
        for row in page.table("Figure")
    }
    assert rows["Field needed"][1:] == ("The reference receiver of ITU-R BS.703", "unconfirmed")
    assert rows["Protection at 0 kHz"] == ("27 dB", "PROTECTION_DB", "given for this run")
    assert rows["Margin over the station's own median sky wave"][::2] == ("6 dB", "our own choice")


def test_the_places_and_their_sum():
    towns = points(
        *((*away(90, km), {"name": f"T{km}", "population": 100 * km}) for km in (5, 20, 30, 200))
    )
    page = Page(run("servicearea", **SITE, PLACES=towns)["REPORT"])
    rows = [(row["Place"], row["Population"], row["Distance, km"]) for row in page.table("Place")]
    assert rows == [("T30", "3000", "30.0"), ("T20", "2000", "20.0"), ("T5", "500", "5.0")]
    assert "Places served: 3. Their population: 5500." in page.text


def test_which_interferers_are_counted():
    """73.182's example, over a perfect plane: the last of 1.00, 0.60, 0.59 and 0.58 mV/m is left out."""
    others = points(
        *(
            (*away(90 * n, 100), {"freq_khz": 1000.0, "power_kw": (mvm / 3) ** 2})
            for n, mvm in enumerate((1, 0.6, 0.59, 0.58))
        )
    )
    options = {"RULES": 1, "PROTECTION_DB": 0, "MODEL": 5, "USE_COASTLINE": False}
    page = Page(run("interference", **SITE, INTERFERERS=others, **options)["REPORT"])
    cells = [(row["mV/m"], row["Counted"]) for row in page.table("Counted")]
    assert cells == [("1.000", "yes"), ("0.600", "yes"), ("0.590", "yes"), ("0.580", "no")]
    assert float(page.table("Worst interferer")[0]["mV/m"]) == pytest.approx(1.31, abs=0.005)


def test_the_nights_three_fields():
    outcome = run("nightwave", **SITE, RECEIVERS=points(away(0, 400)))
    (row,), (cells,) = outcome.rows(), Page(outcome["REPORT"]).table("Sky wave, median")
    shown = [
        float(cells[name])
        for name in ("Ground wave, dB(µV/m)", "Sky wave, median", "Sky wave, 10%")
    ]
    assert shown == pytest.approx([row["gnd_dbuvm"], row["sky_dbuvm"], row["sky10_db"]], abs=0.05)


@pytest.mark.parametrize("name", ["servicearea", "contours", "coverage"])
def test_a_report_names_the_model_that_was_used(name):
    text = Page(run(name, **SITE, MODEL=5, USE_COASTLINE=False)["REPORT"]).text
    assert "by model 5, Perfect conductor" in text
    assert "ground wave of ITU-R P.368" not in text


def test_land_better_than_the_band_is_not_told_that_the_band_is_good():
    outcome = run("servicearea", **SITE, GROUND=3)
    page = Page(outcome["REPORT"])
    names = [row["Level needed"] for row in page.table("Level needed")][1:]
    assert names == ["Over land of 1 mS/m", "Over land of 10 mS/m"]
    assert "good land" not in page.text + outcome.log


def test_every_warning_is_in_the_report():
    stations = points((*HOME, {"power_kw": 1.0}), *[(*HOME, {"power_kw": -1.0})] * 250)
    page = Page(run("servicearea", TRANSMITTERS=stations, REPORT="TEMPORARY_OUTPUT")["REPORT"])
    assert "250 are skipped for one reason" in page.text and "and 240 more" in page.text

    odd = points(*((HOME[0], HOME[1] + 0.1 + n / 99, {"in_use": f"x{n}"}) for n in range(250)))
    given = {"TRANSMITTERS": points(HOME), "INTERFERERS": odd, "REPORT": "TEMPORARY_OUTPUT"}
    text = Page(run("interference", **given)["REPORT"]).text
    assert all(f"'x{n}', is neither 1 nor 0" in text for n in range(250))
