"""The one question that every propagation model answers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Callable, NamedTuple, Protocol

from ..arrays import ComplexArray, FloatArray
from ..errors import Progress
from ..ground import Ground
from ..link import Link
from ..validity import Limit
from .table import Curve


class Query(NamedTuple):
    """Distances over one uniform ground. Unless `exact`, a slow model may interpolate among them."""

    link: Link
    ground: Ground
    distance_km: FloatArray
    exact: bool = True


class Model(Protocol):
    @property
    def number(self) -> int:
        """Its value in the MODEL parameter."""

    @property
    def name(self) -> str: ...

    @property
    def has_phase(self) -> bool: ...

    @property
    def takes_impedance(self) -> bool:
        """Whether it goes by Ground.impedance, and so can take a rough sea."""

    def check(self, link: Link, /) -> None:
        """Raise InputError for a link that the model cannot compute."""

    def limits(self, link: Link, ground: Ground, /) -> list[Limit]:
        """Where its results stop being valid."""

    def log_attenuation(self, queries: Sequence[Query], progress: Progress) -> list[ComplexArray]:
        """ln W for each query, with the phase unwrapped from the transmitter.

        A whole job comes in one call. A distance that the model cannot give is NaN, and one of
        its limits says why.
        """


@dataclass(frozen=True)
class NativeModel:
    """A model that is computed here, a curve at a time."""

    number: int
    name: str
    curve: Callable[[Link, Ground], Curve]
    limits: Callable[[Link, Ground], list[Limit]]
    check: Callable[[Link], None] = Link.check
    has_phase: bool = True
    takes_impedance: bool = True

    def log_attenuation(self, queries: Sequence[Query], progress: Progress) -> list[ComplexArray]:
        results = []
        for done, (link, ground, distance_km, _) in enumerate(queries):
            progress(done / len(queries))
            results.append(cached_curve(self.curve, link, ground)(distance_km))
        return results


@lru_cache(maxsize=1024)
def cached_curve(build: Callable[[Link, Ground], Curve], link: Link, ground: Ground) -> Curve:
    """A curve depends on its link and ground alone, so keeping it changes no result."""
    return build(link, ground)
