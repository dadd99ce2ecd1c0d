"""The parameters that choose a service and a period, and those that override its figures."""

from __future__ import annotations

from ...core.formats.levels import parse_levels
from ...core.language import tr
from ...core.planning.noise.p372 import ENVIRONMENT_NAMES, Environment
from ...core.planning.standards.catalogue import OWN_LEVEL, STANDARDS
from ...core.planning.standards.overrides import Overrides
from ...core.planning.standards.protection import Rules
from ...core.planning.standards.service import Service
from ...core.skywave.night.sky import SkyMethod
from ...core.station.period import PERIOD_NAMES, Period
from ...core.station.radio import MixedMethod
from ..framework.parameters import Parameter, added, advanced, choice, number, opening_unset, text
from ..framework.run import Run
from .ground import PERMITTIVITY
from .grwave import GRWAVE_TIMEOUT_S
from .interferers import ADJACENT_DB, CHANNEL_KHZ, PROTECTION_DB, RULES, SKY_METHOD, SUNSPOT_NUMBER
from .radio import MIXED_METHOD, MODEL, REFRACTIVITY, SCALE_HEIGHT_KM, read_model

SERVICE = "SERVICE"
LEVEL = "LEVEL"
PERIOD = "PERIOD"
SNR_DB = "SNR_DB"
BANDWIDTH_HZ = "BANDWIDTH_HZ"
TIME_PERCENT = "TIME_PERCENT"
NOISE_ENVIRONMENT = "NOISE_ENVIRONMENT"
FADING_DB = "FADING_DB"

# These have defaults of their own, which hold only where the service has no such figure.
LEFT_TO_THE_SERVICE = (MODEL, REFRACTIVITY, MIXED_METHOD, RULES, SKY_METHOD, TIME_PERCENT)


def service_parameters(default: int | None = None) -> list[Parameter]:
    """With no default, the service only chooses how fields are predicted, and both may be left out."""
    tip = tr(
        "It chooses the criterion, the model, the ground's constants, the sky wave and the protection."
    )
    period = choice(PERIOD, tr("Day or night"), PERIOD_NAMES.values(), 0)
    service = choice(SERVICE, tr("Service"), [one.name for one in STANDARDS], default, tip)
    return [service, added(period) if default is None else period]


def criterion_parameters() -> list[Parameter]:
    for_noise = tr("For a service that goes by the noise. Unset: the service's.")
    return [
        text(
            LEVEL,
            tr("Your own level"),
            tr("Such as 0.5 mV/m, 70 µV/m or 54 dB(µV/m). Part several with ';'."),
        ),
        *advanced(
            number(SNR_DB, tr("Signal-to-noise ratio (dB)"), None, for_noise),
            number(BANDWIDTH_HZ, tr("Bandwidth (Hz)"), None, for_noise),
            number(TIME_PERCENT, tr("Share of the time (%)"), 90),
            choice(
                NOISE_ENVIRONMENT, tr("Man-made noise"), ENVIRONMENT_NAMES.values(), None, for_noise
            ),
            number(
                FADING_DB,
                tr("Margin against fading (dB)"),
                None,
                tr(
                    "Of the ground wave over the station's own sky wave, by night. Unset: the service's."
                ),
            ),
        ),
    ]


def leave_to_the_service(parameters: list[Parameter]) -> list[Parameter]:
    """Have an algorithm's dialog open with nothing that would override its service."""
    named = {parameter.name(): parameter for parameter in parameters}
    for parameter in (named[name] for name in LEFT_TO_THE_SERVICE if {SERVICE, name} <= set(named)):
        default, tip = parameter.defaultValue(), tr("Unset: the service's.")
        if default is not None:
            usual = parameter.options()[default] if parameter.type() == "enum" else f"{default:g}"
            tip = tr("Unset: the service's, or else {usual}.", usual=usual)
            opening_unset(parameter)
        parameter.setHelp(f"{parameter.help()} {tip}".strip())
    return parameters


def read_levels(run: Run, name: str) -> list[float]:
    levels, warning = parse_levels(run.text(name))
    run.warn(warning)
    return levels


def read_service(run: Run, needs_period: bool = False) -> Service:
    """Unless it `needs_period`, a run that gives neither a service nor a period has none."""
    has_service = run.is_set(SERVICE) or run.has(LEVEL)
    has_period = needs_period or has_service or run.is_set(PERIOD)
    _forget_stored_defaults(run)
    overrides = Overrides(
        levels_dbuvm=read_levels(run, LEVEL) or None,
        snr_db=run.optional_number(SNR_DB),
        bandwidth_hz=run.optional_number(BANDWIDTH_HZ),
        time_percent=run.optional_number(TIME_PERCENT),
        environment=run.optional_choice(NOISE_ENVIRONMENT, Environment),
        fading_db=run.optional_number(FADING_DB),
        rules=run.optional_choice(RULES, Rules),
        same_db=run.optional_number(PROTECTION_DB),
        adjacent_db=run.optional_number(ADJACENT_DB),
        channel_khz=run.optional_number(CHANNEL_KHZ),
        sky_method=run.optional_choice(SKY_METHOD, SkyMethod),
        sunspots=run.optional_number(SUNSPOT_NUMBER),
        model=read_model(run) if run.is_set(MODEL) else None,
        refractivity=run.optional_number(REFRACTIVITY),
        mixed_method=run.optional_choice(MIXED_METHOD, MixedMethod),
        permittivity=run.optional_number(PERMITTIVITY),
    )
    standard = STANDARDS[run.choice(SERVICE)] if has_service else OWN_LEVEL
    return Service(standard, Period(run.choice(PERIOD)) if has_period else None, overrides)


def _forget_stored_defaults(run: Run) -> None:
    """Unset what the dialog of servicearea filled in by itself in format 2, where it meant "not given".

    A model or a history entry from that dialog has every parameter of its time, and no FADING_DB.
    """
    filled_in = (MODEL, REFRACTIVITY, TIME_PERCENT, SCALE_HEIGHT_KM, GRWAVE_TIMEOUT_S)
    if run.has(FADING_DB) and FADING_DB not in run.parameters and all(map(run.is_set, filled_in)):
        for name in (MODEL, REFRACTIVITY, TIME_PERCENT):
            if run.number(name) == run.algorithm.parameterDefinition(name).defaultValue():
                run.parameters[name] = None
