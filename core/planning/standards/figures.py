"""A figure from a rule, with where it came from and how sure that is."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Generic, TypeVar

from ...language import tr

Value = TypeVar("Value")


class Standing(Enum):
    READ = tr("read in the source")
    SECOND_HAND = tr("second-hand")
    UNCONFIRMED = tr("unconfirmed")
    OUR_CHOICE = tr("our own choice")
    GIVEN = tr("given for this run")


@dataclass(frozen=True)
class Figure(Generic[Value]):
    value: Value
    # The document; or for a figure that was given, the parameter.
    source: str
    standing: Standing


def given(value: Value, parameter: str) -> Figure[Value]:
    return Figure(value, parameter, Standing.GIVEN)
