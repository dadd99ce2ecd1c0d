"""The Radio parameters."""

from __future__ import annotations

from ...core.constants import MONOPOLE_GAIN_DBI
from ...core.grwave.model import GrwaveModel
from ...core.language import tr
from ...core.planning.standards.account import MIXED_METHOD_NAMES
from ...core.smooth_earth.models import NATIVE_MODELS, Model
from ...core.station.radio import Radio
from ..framework.parameters import Parameter, added, advanced, choice, flag, number
from ..framework.run import Run
from .grwave import grwave_parameters, read_program
from .reception import read_reception

FREQUENCY_KHZ = "FREQUENCY_KHZ"
POWER_KW = "POWER_KW"
ANTENNA_GAIN_DBI = "ANTENNA_GAIN_DBI"
TX_HEIGHT_M = "TX_HEIGHT_M"
RX_HEIGHT_M = "RX_HEIGHT_M"
POLARIZATION = "POLARIZATION"
MODEL = "MODEL"
REFRACTIVITY = "REFRACTIVITY"
SCALE_HEIGHT_KM = "SCALE_HEIGHT_KM"
NEAR_FIELD = "NEAR_FIELD"
MAST_HEIGHT_M = "MAST_HEIGHT_M"
MIXED_METHOD = "MIXED_METHOD"

_NUMBERS = (
    FREQUENCY_KHZ,
    POWER_KW,
    ANTENNA_GAIN_DBI,
    TX_HEIGHT_M,
    RX_HEIGHT_M,
    REFRACTIVITY,
    SCALE_HEIGHT_KM,
)
_HEIGHT_TIP = tr("Above the ground, from 0 to 3000 m. A mast that itself radiates has height 0.")


def frequency_parameter(default_khz: float = 1000) -> Parameter:
    return number(
        FREQUENCY_KHZ,
        tr("Frequency (kHz)"),
        default_khz,
        tr("From 10 to 30 000 kHz: 5 MHz is 5000."),
    )


def model_parameter() -> Parameter:
    return choice(
        MODEL,
        tr("Model"),
        [*(model.name for model in NATIVE_MODELS), GrwaveModel.name],
        0,
        tr(
            "The first two are the ITU's, and part by up to 11 dB far out at LF. The next "
            "four take the earth as flat. The last runs your own copy of GRWAVE."
        ),
    )


def read_model(run: Run) -> Model:
    number = run.choice(MODEL) if run.has(MODEL) else 0
    return GrwaveModel(read_program(run)) if number == GrwaveModel.number else NATIVE_MODELS[number]


def radio_parameters(*without: str) -> list[Parameter]:
    """The block, less the parameters that an algorithm has its own way to give."""
    block = [
        frequency_parameter(),
        number(
            POWER_KW,
            tr("Radiated power (kW)"),
            1,
            tr("With the default antenna gain, the e.m.r.p."),
        ),
        *advanced(
            model_parameter(),
            number(
                ANTENNA_GAIN_DBI,
                tr("Antenna gain (dBi)"),
                MONOPOLE_GAIN_DBI,
                tr("4.77 is the short monopole of P.368, and 5.16 a quarter-wave one."),
            ),
            number(
                MAST_HEIGHT_M,
                tr("Height of the radiating mast (m)"),
                None,
                tr(
                    "It gives the gain, with no losses, and the vertical pattern. Unset: a short monopole."
                ),
            ),
            number(TX_HEIGHT_M, tr("Transmitter height (m)"), 0, _HEIGHT_TIP),
            number(RX_HEIGHT_M, tr("Receiver height (m)"), 0, _HEIGHT_TIP),
            choice(POLARIZATION, tr("Polarisation"), [tr("Vertical"), tr("Horizontal")], 0),
            number(
                REFRACTIVITY, tr("Surface refractivity (N-units)"), 315, tr("Mostly 250 to 400.")
            ),
            number(
                SCALE_HEIGHT_KM,
                tr("Scale height of refractivity (km)"),
                7.35,
                tr("The height at which refractivity has fallen to 1/e. LFMF does not use it."),
            ),
            flag(
                NEAR_FIELD,
                tr("Add the near field"),
                False,
                tr("The induction and static terms, which matter within two wavelengths."),
            ),
        ),
        *grwave_parameters(),
    ]
    return [parameter for parameter in block if parameter.name() not in without]


def mixed_method_parameters(default: int | None = 0) -> list[Parameter]:
    return advanced(
        added(choice(MIXED_METHOD, tr("Mixed-path method"), MIXED_METHOD_NAMES.values(), default))
    )


def radio_subset(*names: str) -> list[Parameter]:
    """Those of the block that make sense for a method of its own."""
    return [parameter for parameter in radio_parameters() if parameter.name() in names]


def read_radio(run: Run, model: Model | None = None, **given: float) -> Radio:
    """The block's values; `given` supplies those that the algorithm does not declare."""
    numbers = {name.lower(): run.number(name) for name in _NUMBERS if run.has(name)}
    return Radio(
        **{**numbers, **given},
        polarization=run.choice(POLARIZATION) if run.has(POLARIZATION) else 0,
        model=model or read_model(run),
        near_field=run.has(NEAR_FIELD) and run.flag(NEAR_FIELD),
        reception=read_reception(run),
        mast_height_m=run.optional_number(MAST_HEIGHT_M),
        mixed_method=run.choice(MIXED_METHOD) if run.is_set(MIXED_METHOD) else 0,
    )


def describe(radio: Radio) -> str:
    """The conditions of a prediction, for a plot's subtitle."""
    polarisation = tr("vertical") if radio.conditions.vertical else tr("horizontal")
    return tr(
        "{power_kw:g} kW, {antenna_gain_dbi:g} dBi, {polarisation} polarisation, "
        "antennas at {tx_height_m:g} m and {rx_height_m:g} m, N = {refractivity:g}",
        power_kw=radio.power_kw,
        antenna_gain_dbi=round(radio.gain_dbi, 2),
        polarisation=polarisation,
        tx_height_m=radio.tx_height_m,
        rx_height_m=radio.rx_height_m,
        refractivity=radio.refractivity,
    )


def describe_reception(radio: Radio) -> str:
    """The corrections that are in use; empty if there are none."""
    names = (
        tr("street"),
        tr("indoors"),
        tr(
            "{locations_percent:g}% of locations",
            locations_percent=radio.reception.locations_percent,
        ),
        tr("season, at most"),
    )
    parts = [f"{name} {db:+.1f} dB" for name, db in zip(names, radio.corrections) if db]
    if radio.reception.wind_speed_ms:
        parts.append(
            tr(
                "sea roughened by a wind of {wind_speed_ms:g} m/s",
                wind_speed_ms=radio.reception.wind_speed_ms,
            )
        )
    return tr("Reception: {items}.", items=", ".join(parts)) if parts else ""
