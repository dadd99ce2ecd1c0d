"""Warnings that belong to a station, and go with it into every result."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple


class Scope(Enum):
    """When a notice holds. The values are stored in layers, and so never change."""

    ALWAYS = "always"
    BY_DAY = "day"
    BY_NIGHT = "night"
    # Until the station is given a pattern or towers.
    WITHOUT_PATTERN = "no-pattern"
    # Until the run gives a gain for its antenna.
    WITHOUT_GAIN = "no-gain"
    # Until the run says that patterns are in relative field.
    PATTERN_IN_DB = "pattern-db"


class Notice(NamedTuple):
    text: str
    scope: Scope = Scope.ALWAYS
