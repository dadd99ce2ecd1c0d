"""An antenna's horizontal pattern."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError, check_range
from ..formats.pattern_files import DEEPEST_NULL
from ..formats.text import parse_number, split_list
from ..language import tr


@dataclass(frozen=True)
class Pattern:
    """dB below the maximum, at azimuths in degrees clockwise from true north."""

    azimuths: tuple[float, ...] = (0.0,)
    reductions_db: tuple[float, ...] = (0.0,)

    def reduction_db(self, azimuth: FloatArray | float) -> FloatArray:
        """Interpolated linearly in dB, round the circle."""
        return np.asarray(np.interp(azimuth, self.azimuths, self.reductions_db, period=360))


def parse_pattern(text: str) -> Pattern:
    """Read `0;3;10;3` (equal steps from north) or `0:0;90:3;180:10`. No text is no pattern."""
    items = [item.split(":") for item in split_list(text)]
    if not items:
        return Pattern()
    if {len(item) for item in items} not in ({1}, {2}):
        raise InputError(
            tr(
                "Pattern '{text}' is neither dB values (0;3;10;3) nor azimuth:dB pairs "
                "(0:0;90:3;180:10).",
                text=text.strip(),
            )
        )
    points: dict[float, float] = {}
    for step, item in enumerate(items):
        reduction = parse_number(item[-1], tr("Pattern value"))
        hint = tr("Give dB below the maximum, as positive numbers.") if reduction < 0 else ""
        check_range(tr("Pattern value"), reduction, 0, 200, "dB", hint)
        azimuth = (
            parse_number(item[0], tr("Pattern azimuth")) if item[1:] else 360 * step / len(items)
        )
        check_range(tr("Pattern azimuth"), azimuth, 0, 360, tr("degrees"))
        if points.setdefault(azimuth % 360, reduction) != reduction:
            raise InputError(
                tr(
                    "Pattern '{text}' has two values for azimuth {azimuth:g}°.",
                    text=text.strip(),
                    azimuth=azimuth,
                )
            )
    return Pattern(tuple(points), tuple(points.values()))


def looks_relative(pattern: Pattern) -> bool:
    """Whether values that were read as dB are more likely fractions of the greatest field."""
    low, high = min(pattern.reductions_db), max(pattern.reductions_db)
    is_percent = high == 100 and low > 0
    return low < high and (0.5 < high <= 1 or is_percent)


def from_relative_field(text: str) -> str:
    """A pattern of relative field, from 0 to 1 or in percent up to 100, as one in dB."""
    items = [item.rpartition(":") for item in split_list(text)]
    fields = [parse_number(value, tr("Relative field")) for _, _, value in items]
    full = 100 if max(fields, default=0) == 100 else 1
    in_db = []
    for (azimuth, colon, _), field in zip(items, fields):
        check_range(tr("Relative field"), field, 0, full)
        in_db.append(f"{azimuth}{colon}{20 * math.log10(1 / max(field / full, DEEPEST_NULL)):.4f}")
    parse_pattern(";".join(in_db))
    return ";".join(in_db)
