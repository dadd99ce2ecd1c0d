"""Standards as data, and what overrides them."""

import numpy as np
import pytest
from groundwave.core import Ground
from groundwave.core.log import Log
from groundwave.core.planning.standards.catalogue import AM_FCC, NAVTEX, STANDARDS
from groundwave.core.planning.standards.figures import Figure, Standing
from groundwave.core.planning.standards.protection import Ratio, Rules
from groundwave.core.planning.standards.standard import Grade, Standard
from groundwave.core.station.radio import MixedMethod
from support import studies as s


def methods(**overrides):
    rules = s.service(AM_FCC, **overrides)
    propagation = rules.propagation(s.scene())
    (station,) = rules.wanted([s.station()], propagation, Log())
    radio, land = station.radio, propagation.scene.ground_map.default
    return (
        radio.engine.number,
        radio.refractivity,
        radio.mixed_method,
        land.permittivity,
    ), station.warnings


@pytest.mark.parametrize(
    ("overrides", "expected", "is_warned"),
    [
        ({}, (1, 301, 1, 15), False),
        ({"model": 1}, (1, 301, 1, 15), False),
        ({"model": 0}, (0, 301, 1, 15), True),
        ({"refractivity": 315}, (1, 315, 1, 15), True),
        ({"mixed_method": MixedMethod.MILLINGTON}, (1, 301, 0, 15), True),
        ({"permittivity": 22}, (1, 301, 1, 22), False),
    ],
)
def test_each_override_is_obeyed_and_moves_nothing_else(overrides, expected, is_warned):
    used, warnings = methods(**overrides)
    assert (used, bool(warnings)) == (expected, is_warned)


def test_the_fccs_permittivities_hold_for_every_map():
    ground_map = s.service(AM_FCC).propagation(s.scene()).scene.ground_map
    assert {Ground(0.003, 15), Ground(5, 80)} <= set(ground_map.typical_grounds)
    assert {ground.permittivity for ground in ground_map.typical_grounds} == {15, 80}


def test_a_figure_reaches_the_account_with_its_source_and_standing():
    study = s.areas([s.station(khz=518)], [], s.service(NAVTEX, snr_db=11))
    rows = {row.name: row[1:] for row in study.account.figures}
    assert rows["Signal-to-noise ratio"] == ("11 dB", "SNR_DB", "given for this run")
    assert rows["Bandwidth"] == ("500 Hz", "IMO Resolution A.801(19)", "read in the source")
    assert rows["Protection at 0 kHz"][::2] == ("8 dB", "our own choice")
    usual = s.areas([s.station(khz=518)], rules=s.service(NAVTEX))
    assert study.reaches[0].at_site_dbuvm == pytest.approx(
        usual.reaches[0].at_site_dbuvm + 3, abs=0.01
    )


@pytest.mark.parametrize("standard", STANDARDS, ids=lambda one: one.name)
def test_every_figure_has_a_source(standard):
    figures = [one for one in vars(standard).values() if isinstance(one, Figure)]
    figures += [row.db for row in standard.ratios] + [grade.dbuvm for grade in standard.grades]
    assert all(one.source and one.standing != Standing.GIVEN for one in figures)


def test_a_new_service_is_one_record():
    """The record of docs/architecture.md, on a perfect plane."""
    rule = "Example rule, section 2"
    ratios = [(0, 15), (0.5, -22), (1, -36)]
    standard = Standard(
        "Example beacon",
        Figure(Rules.POWER_SUM, rule, Standing.READ),
        tuple(Ratio(khz, Figure(db, rule, Standing.UNCONFIRMED)) for khz, db in ratios),
        band_khz=(283.5, 325),
        grades=(Grade(Figure(60, rule, Standing.READ)),),
    )
    wanted, rules, plane = (
        [s.station(khz=300, link=s.PERFECT)],
        s.service(standard),
        s.scene(coast=False),
    )
    (reach,) = s.areas(wanted, None, rules, plane).reaches
    assert reach.widest.range_km == pytest.approx(300, rel=0.002)
    others = [
        s.station(s.away(0, 100), khz=300 + offset, number=2, link=s.PERFECT)
        for offset in (0, 0.5, -1, 1.5)
    ]
    sources = s.interference(wanted, others, rules=rules, where=plane).sources
    assert sources["nuis_db"] == pytest.approx(
        20 * np.log10(3000) + np.array([15, -22, -36]), abs=0.01
    )
