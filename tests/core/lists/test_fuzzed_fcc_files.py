"""Whatever the FCC's files hold, a reader gives a value or an InputError."""

import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from groundwave.core.errors import InputError
from groundwave.core.ground.maps import m3
from groundwave.core.log import Log
from groundwave.core.station.tower_text import array_text, parse_array
from hypothesis import example, given
from hypothesis import strategies as st
from support import SAMPLES
from support.fcc_files import EXAMPLE, cdbs, join, lms, query_row, write, zipped

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

ODD = st.one_of(
    st.sampled_from(["", "0", "-1", "1", "2", "Y", "180", "360", "1e308", "-1e308", "1e-320"]),
    st.sampled_from(["nan", "inf", "1,500", "|", "^", "\n", "|^|\n", "\0", "²", "9" * 400]),
    st.floats(-400, 400).map(str),
    st.text(max_size=4),
)
R2 = (
    "  1   2  5000.0    2.0  MADE UP\n"
    " 18.000 78.000  18.400 77.900  18.500 77.500  18.400 77.000  18.200 76.400\n"
    " 17.900 76.300  17.800 77.200    .000   .000    .000   .000    .000   .000\n"
)
ARRAY = (
    "kw=5 | rms=685 | q=30 | towers=1/-128.5/0/0/120; 1/9/220/285/120/20/220/15 | aug=110/40/1300 |"
)


@st.composite
def spoilt(draw, text, separator):
    """The text with a few of its cells replaced."""
    cells = text.split(separator)
    filled = [index for index, cell in enumerate(cells) if cell]
    for _ in range(draw(st.integers(0, 3))):
        cells[draw(st.sampled_from(filled) | st.integers(0, len(cells) - 1))] = draw(ODD)
    return separator.join(cells)


def check_join(files, text=None, given_name=""):
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        stations = join(write(Path(folder), files) / given_name, text).stations
        for one in filter(lambda one: one.towers, stations):
            try:
                gains_db = one.antenna.gain_db(np.arange(0.0, 360, 30), 20.0)
            except InputError as error:
                pytest.fail(f"{one.towers} does not read back: {error}")
            assert np.isfinite(gains_db).all()


@pytest.mark.parametrize("files", [cdbs(EXAMPLE | {"augmented": 722}), lms(EXAMPLE)])
@given(data=st.data())
def test_spoilt_tables(files, data):
    name = data.draw(st.sampled_from(sorted(files)))
    check_join(files | {name: data.draw(spoilt(files[name], "|"))})


@given(spoilt(query_row(), "|"))
def test_spoilt_rows_of_am_query(text):
    check_join(cdbs(EXAMPLE) | lms(EXAMPLE), text)


@given(st.booleans(), st.data())
def test_spoilt_archives(is_nested, data):
    files = cdbs(EXAMPLE)
    if is_nested:
        files = {f"{name[:-4]}.zip": zipped({name: text}) for name, text in files.items()}
    archive = bytearray(zipped(files))
    for _ in range(data.draw(st.integers(1, 4))):
        archive[data.draw(st.integers(0, len(archive) - 1))] = data.draw(st.integers(0, 255))
    check_join({"all.zip": bytes(archive)}, given_name="all.zip")


@given(spoilt(ARRAY, "/") | spoilt(ARRAY, "="))
def test_spoilt_texts_of_arrays(text):
    with suppress(InputError):
        array = parse_array(text)
        assert np.isfinite(array.radiated(np.arange(0.0, 360, 30), 20.0)).all()
        assert "nan" not in array_text(array)


@given(spoilt(R2, " ") | spoilt((SAMPLES / "synthetic_m3.seq").read_text(), " "))
@example("9999 1 35 104 40 96 1\n1 35 101 37 100 1e308 8")
def test_spoilt_ground_maps(text):
    with pytest.MonkeyPatch.context() as patch, suppress(InputError):
        patch.setattr(m3, "CELL_DEGREES", 0.5)  # For speed.
        found = m3.conductivity_map(text, Log())
        assert not (found.conductivity <= 0).any()
