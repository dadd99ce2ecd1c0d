"""What a run gives in place of a standard's figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...columns import DBUVM
from ...errors import check_range
from ...language import tr
from ...skywave.night.sky import SkyMethod
from ...smooth_earth.models import Model
from ...station.radio import MixedMethod
from ..noise.p372 import Environment, check_bandwidth
from .catalogue import BROADCAST_RATIOS, FCC_SKY
from .figures import given
from .protection import Ratio, Rules
from .standard import Grade, Standard

MAX_LEVELS = 50

# The parameter that gives each of these figures.
_OF_THE_NOISE = {
    "snr_db": "SNR_DB",
    "bandwidth_hz": "BANDWIDTH_HZ",
    "time_percent": "TIME_PERCENT",
    "environment": "NOISE_ENVIRONMENT",
}
_OTHERS = {
    "fading_db": "FADING_DB",
    "rules": "RULES",
    "sky_method": "SKY_METHOD",
    "model": "MODEL",
    "refractivity": "REFRACTIVITY",
    "mixed_method": "MIXED_METHOD",
}


@dataclass(frozen=True)
class Overrides:
    """Each is None until it is given. Those with a Standard's names replace those figures."""

    levels_dbuvm: Sequence[float] | None = None
    snr_db: float | None = None
    bandwidth_hz: float | None = None
    time_percent: float | None = None
    environment: Environment | None = None
    fading_db: float | None = None
    rules: Rules | None = None
    # The ratios on the channel and on the next, and how far off the next is.
    same_db: float | None = None
    adjacent_db: float | None = None
    channel_khz: float | None = None
    sky_method: SkyMethod | None = None
    sunspots: float | None = None
    model: int | Model | None = None
    refractivity: float | None = None
    mixed_method: MixedMethod | None = None
    # Of the default ground.
    permittivity: float | None = None

    def __post_init__(self) -> None:
        percent = self.time_percent
        hint = tr("It is a percentage: 95, not 0.95.") if percent and 0 < percent < 1 else ""
        for name, value, *bounds in (
            (tr("Signal-to-noise ratio"), self.snr_db, -60, 100, "dB"),
            (tr("Share of the time"), percent, 1, 99.9, "%", hint),
            (tr("Margin against fading"), self.fading_db, -100, 100, "dB"),
            (tr("Protection ratio"), self.same_db, -100, 100, "dB"),
            (tr("Adjacent protection ratio"), self.adjacent_db, -100, 100, "dB"),
            (tr("Channel spacing"), self.channel_khz, 0.001, 100, "kHz"),
        ):
            if value is not None:
                check_range(name, value, *bounds)  # type: ignore[arg-type]
        if self.bandwidth_hz is not None:
            check_bandwidth(self.bandwidth_hz)

    def applied_to(self, standard: Standard) -> Standard:
        """Return the standard with the figures that are given, less those that `unused` names."""
        figures = {**_OTHERS, **(_OF_THE_NOISE if standard.environment else {})}
        changes: dict[str, Any] = {
            name: given(value, parameter)
            for name, parameter in figures.items()
            if (value := getattr(self, name)) is not None
        }
        if self.levels_dbuvm and not standard.environment:
            changes["grades"] = own_grades(self.levels_dbuvm, "LEVEL")
        if self.rules == Rules.FCC:
            changes.setdefault("sky_method", FCC_SKY)
        return replace(standard, ratios=self._ratios(standard), **changes)

    def unused(self, standard: Standard) -> list[str]:
        """Return the parameters that are given for a kind of criterion that the standard does not have."""
        if standard.environment:
            return ["LEVEL"] if self.levels_dbuvm else []
        return [name for key, name in _OF_THE_NOISE.items() if getattr(self, key) is not None]

    def _ratios(self, standard: Standard) -> tuple[Ratio, ...]:
        ratios = standard.ratios
        if self.rules is not None and ratios in BROADCAST_RATIOS.values():
            ratios = BROADCAST_RATIOS[self.rules]
        same, adjacent, *farther = ratios
        if self.same_db is not None:
            same = same._replace(db=given(self.same_db, "PROTECTION_DB"))
        if self.adjacent_db is not None:
            adjacent = adjacent._replace(db=given(self.adjacent_db, "ADJACENT_DB"))
        scale = 1 if self.channel_khz is None else self.channel_khz / adjacent.offset_khz
        return tuple(Ratio(scale * row.offset_khz, row.db) for row in (same, adjacent, *farther))


def own_grades(levels_dbuvm: Sequence[float], parameter: str) -> tuple[Grade, ...]:
    levels = sorted(set(levels_dbuvm))
    check_range(tr("The number of levels"), len(levels), 1, MAX_LEVELS)
    for level in levels:
        check_range(tr("Level"), level, -100, 200, DBUVM)
    return tuple(Grade(given(level, parameter)) for level in levels)
