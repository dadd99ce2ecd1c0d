"""Says what a study did: its methods in words, and each figure with its source and its standing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable, NamedTuple

from ...formats.levels import level_text
from ...language import tr
from ...log import Log
from ...propagation.over_terrain import OVER_TERRAIN
from ...propagation.propagation import Propagation
from ...skywave.night.sky import SKY_METHOD_NAMES
from ...station.radio import MixedMethod
from ...station.station import Station
from ..noise.p372 import ENVIRONMENT_NAMES
from .figures import Figure, given
from .protection import ADDING
from .service import Service

MIXED_METHOD_NAMES = {
    MixedMethod.MILLINGTON: tr("Millington (ITU-R P.368)"),
    MixedMethod.EQUIVALENT_DISTANCE: tr("Equivalent distance (47 CFR 73.183)"),
}


class FigureRow(NamedTuple):
    name: str
    value: str
    source: str
    standing: str


class Account(NamedTuple):
    methods: list[str]
    figures: list[FigureRow]

    def log(self, log: Log) -> None:
        for method in self.methods:
            log.info(method)
        for name, value, source, standing in self.figures:
            log.info(f"{name}: {value}. {source}; {standing}.")


def account_of(
    service: Service,
    propagation: Propagation,
    stations: Sequence[Station],
    has_criterion: bool = False,
    has_interferers: bool = False,
    has_fading: bool = False,
) -> Account:
    """Describe those parts of a service that a study used, for its wanted stations."""
    standard, sky = service.standard, propagation.sky
    methods, rows = _ground_wave(propagation, stations[0]), []
    if has_criterion:
        grades = [g.dbuvm for g in standard.grades if any(map(g.holds_for, stations))]
        rows += [row for grade in grades for row in _row(tr("Field needed"), grade, level_text)]
        rows += _of_the_noise(service)
        if standard.environment:
            methods.append(
                tr(
                    "The field must stand over the noise of ITU-R P.372 at each receiving place, at "
                    "{hour:02d}:00 local time in the worst season.",
                    hour=service.local_hour,
                )
            )
    if has_fading:
        name = tr("Margin over the station's own median sky wave")
        rows += _row(name, standard.fading_db, "{:g} dB".format)
    if has_interferers:
        methods.append(service.protection.description(sky is not None))
        rows += _row(tr("How interferers add"), standard.rules, lambda rules: ADDING[rules].name)
        for offset_khz, ratio in standard.ratios:
            name = tr("Protection at {offset:g} kHz", offset=offset_khz)
            rows += _row(name, ratio, "{:g} dB".format)
    if sky and (has_fading or has_interferers):
        methods.append(sky.description)
        rows += _row(tr("Night sky wave"), standard.sky_method, SKY_METHOD_NAMES.get)
    return Account(methods, rows + list(_of_the_prediction(service, propagation, stations[0])))


def _ground_wave(propagation: Propagation, station: Station) -> list[str]:
    if propagation.scene.dem:
        return [OVER_TERRAIN]
    radio = station.radio
    mixed = tr("Mixed paths are by Millington's method.")
    if radio.mixed_method == MixedMethod.EQUIVALENT_DISTANCE:
        mixed = tr("Mixed paths are by the equivalent distance of 47 CFR 73.183.")
    model = tr(
        "The ground wave is by model {number}, {name}, with no hills.",
        number=radio.engine.number,
        name=radio.engine.name,
    )
    return [f"{model} {mixed}"]


def _of_the_noise(service: Service) -> Iterator[FigureRow]:
    standard = service.standard
    yield from _row(tr("Signal-to-noise ratio"), standard.snr_db, "{:g} dB".format)
    yield from _row(tr("Bandwidth"), standard.bandwidth_hz, "{:g} Hz".format)
    yield from _row(tr("Share of the time"), standard.time_percent, "{:g}%".format)
    yield from _row(tr("Man-made noise"), standard.environment, ENVIRONMENT_NAMES.get)


def _of_the_prediction(
    service: Service, propagation: Propagation, station: Station
) -> Iterator[FigureRow]:
    """Only a service that has its own way of predicting has any to list."""
    base, standard = service.base, service.standard
    if base.model and not propagation.scene.dem:
        yield from _row(tr("Model"), standard.model, lambda _: station.radio.engine.name)
    if base.refractivity:
        yield from _row(tr("Refractivity"), standard.refractivity, "{:g}".format)
    if base.mixed_method and not propagation.scene.dem:
        yield from _row(tr("Mixed-path method"), standard.mixed_method, MIXED_METHOD_NAMES.get)
    name = tr("Permittivity on land; at sea")
    yield from _row(name, standard.permittivities, "{0[0]:g}; {0[1]:g}".format)
    if standard.permittivities and service.overrides.permittivity is not None:
        own = given(service.overrides.permittivity, "PERMITTIVITY")
        yield from _row(tr("Permittivity of the default ground"), own, "{:g}".format)


def _row(name: str, figure: Figure[Any] | None, text: Callable[[Any], Any]) -> list[FigureRow]:
    """Return a figure's row; or none, if the service has no such figure."""
    if figure is None:
        return []
    return [FigureRow(name, str(text(figure.value)), figure.source, figure.standing.value)]
