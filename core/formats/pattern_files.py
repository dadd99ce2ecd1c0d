"""An antenna's horizontal pattern from the files of SPLAT (.az) and of Radio Mobile (.ant)."""

from __future__ import annotations

import math
from pathlib import Path

from ..errors import InputError, check_range
from ..language import tr
from .text import parse_number, read_text

SUFFIXES = (".az", ".ant")

_MAX_BYTES = 1_000_000
# A relative field of 0 is taken as this, since patterns are interpolated in dB.
DEEPEST_NULL = 0.001


def is_pattern_file(text: str) -> bool:
    return text.lower().endswith(SUFFIXES)


def read_pattern_file(path: Path) -> dict[float, float]:
    """Return the gain in dB at each azimuth, in degrees clockwise from the antenna's own zero."""
    if not is_pattern_file(path.name):
        raise InputError(
            tr("{name} is neither SPLAT's .az nor Radio Mobile's .ant.", name=path.name)
        )
    # In SPLAT's files, a semicolon starts a comment.
    texts = (line.partition(";")[0] for line in read_text(path, _MAX_BYTES).splitlines())
    try:
        lines = [[parse_number(x, tr("Pattern value")) for x in text.split()] for text in texts]
        numbers = [line for line in lines if line]
        return _splat(numbers) if path.suffix.lower() == ".az" else _radio_mobile(numbers)
    except InputError as error:
        raise InputError(tr("In {label}: {error}", label=path.name, error=error)) from None


def _splat(lines: list[list[float]]) -> dict[float, float]:
    """The first line turns the pattern clockwise. Each other has an azimuth and a relative field."""
    if len(lines) < 2 or len(lines[0]) != 1 or any(len(line) != 2 for line in lines[1:]):
        raise InputError(
            tr("It must have a line with the rotation, and then lines of an azimuth and a field.")
        )
    check_range(tr("Pattern azimuth"), lines[0][0], -360, 360, tr("degrees"))
    gains: dict[float, float] = {}
    for azimuth, field in lines[1:]:
        check_range(tr("Pattern azimuth"), azimuth, 0, 360, tr("degrees"))
        check_range(tr("Relative field"), field, 0, 1)
        gains.setdefault((azimuth + lines[0][0]) % 360, 20 * math.log10(max(field, DEEPEST_NULL)))
    return gains


def _radio_mobile(lines: list[list[float]]) -> dict[float, float]:
    """360 gains in dB by azimuth; and in the later form, 360 more by elevation."""
    if len(lines) not in (360, 720) or any(len(line) != 1 for line in lines):
        raise InputError(
            tr(
                "It has {count} lines, and must have 360 or 720, each with one gain in dB.",
                count=len(lines),
            )
        )
    for (gain_db,) in lines[:360]:
        check_range(tr("Pattern value"), gain_db, -140, 60, "dB")
    return {float(azimuth): gain_db for azimuth, (gain_db,) in enumerate(lines[:360])}
