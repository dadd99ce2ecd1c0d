"""Region 2's r2.seq, on files made to the description at ham.stackexchange.com/questions/14792."""

import numpy as np
import pytest
from groundwave.core.errors import InputError
from groundwave.core.ground.maps.m3 import conductivity_map
from groundwave.core.ground.maps.r2_file import read_r2
from groundwave.core.log import Log

# Chile's coast from south to north, roughly: the sea is on the left.
CHILE = [(-30, 71.4), (-29, 71.5), (-28, 71.15), (-27, 70.8), (-26, 70.65), (-25, 70.5)]
CHILE += [(-24, 70.5), (-23, 70.35), (-22, 70.2), (-21, 70.15), (-20, 70.1), (-19, 70.3)]


def chain(points, first, second):
    padded = [*points, *[(0, 0)] * (-len(points) % 5)]
    cells = [f"{lat:7.3f}{west:7.3f} ".replace(" 0.000", "  .000") for lat, west in padded]
    lines = ["".join(cells[start : start + 5]) for start in range(0, len(cells), 5)]
    return "\n".join([f"  1{len(lines):4}{first:8.1f}{second:7.1f}  MADE UP", *lines, ""])


def at(found, lon, lat):
    cell = (
        int((found.north - lat) / found.cell_degrees),
        int((lon - found.west) / found.cell_degrees),
    )
    return float(found.conductivity[cell]), float(found.permittivity[cell])


@pytest.mark.parametrize("order", [1, -1])
def test_the_coast_shows_which_side_comes_first(order):
    inland = [(-30, 69), (-19, 69)]
    text = chain(CHILE, *(5000, 2)[::order]) + chain(inland, *(2, 0.5)[::order])
    found = conductivity_map(text, log := Log())
    cells = [at(found, lon, -25) for lon in (-71.5, -70, -68.5)]
    assert np.ravel(cells) == pytest.approx([5, 80, 0.002, 15, 0.0005, 15])
    assert f"on its {'left' if order == 1 else 'right'}: 100%" in log.notes[0]
    assert not log.warnings


def test_sides_that_follow_no_rule_are_not_trusted():
    read_r2(chain(CHILE, 5000, 2) + chain(CHILE, 2, 5000), log := Log())
    assert "too few to trust" in " ".join(log.warnings)


def test_numbers_that_touch_and_the_zeros_that_fill_a_line():
    text = chain([(50, 105.5), (51, 105.5), (52, 105.25)], 20, 8)
    assert "50.000105.500" in text
    found = conductivity_map(text, log := Log())
    assert [at(found, lon, 50.5)[0] for lon in (-106, -105)] == pytest.approx([0.02, 0.008])
    assert found.conductivity.shape == (240, 180)
    assert "left is assumed" in " ".join(log.warnings)


def test_a_wide_map_has_wider_cells_and_stops_at_180_degrees():
    text = chain([(52, 178), (52, 183)], 4, 2) + chain([(52, 60), (52, 55)], 1, 2)
    found = conductivity_map(text, log := Log())
    assert (found.west, found.cell_degrees * 60) == pytest.approx((-180, 2))
    assert [at(found, lon, 52.5)[0] for lon in (-179, -57)] == pytest.approx([0.002, 0.001])
    assert np.isnan(at(found, -120, 52)[0]) and "stops at 180" in " ".join(log.warnings)


def test_damage_is_reported_and_never_bridged():
    lines = chain(CHILE, 5000, 2).splitlines()
    found = read_r2("\n".join([*lines[:2], "oops", lines[3], *lines[:2]]), log := Log())
    assert len(found.ends) == 4 + 1 + 4
    assert "Line 3 is skipped" in log.skipped[0] and "first at line 5" in " ".join(log.warnings)
    with pytest.raises(InputError, match="length of the boundaries"):
        read_r2(chain([(10, 60), (50, 60)] * 2000, 1, 2), Log())
