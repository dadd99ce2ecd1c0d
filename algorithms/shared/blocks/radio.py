"""The Radio parameters."""

from __future__ import annotations

from ....core.constants import MONOPOLE_GAIN_DBI
from ....core.grwave.model import GrwaveModel
from ....core.models import NATIVE_MODELS, Model
from ....core.radio import Radio
from ..parameters import Parameter, advanced, choice, flag, number
from ..run import Run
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

_NUMBERS = (
    FREQUENCY_KHZ,
    POWER_KW,
    ANTENNA_GAIN_DBI,
    TX_HEIGHT_M,
    RX_HEIGHT_M,
    REFRACTIVITY,
    SCALE_HEIGHT_KM,
)
_HEIGHT_TIP = "Above the ground, from 0 to 3000 m. A mast that itself radiates has height 0."


def frequency_parameter(default_khz: float = 1000) -> Parameter:
    return number(
        FREQUENCY_KHZ, "Frequency (kHz)", default_khz, "From 10 to 30 000 kHz: 5 MHz is 5000."
    )


def model_parameter() -> Parameter:
    return choice(
        MODEL,
        "Model",
        [*(model.name for model in NATIVE_MODELS), GrwaveModel.name],
        0,
        "The first two are the ITU's, and part by up to 11 dB far out at LF. The next four take "
        "the earth as flat. The last runs your own copy of GRWAVE.",
    )


def read_model(run: Run) -> Model:
    number = run.choice(MODEL) if run.has(MODEL) else 0
    return GrwaveModel(read_program(run)) if number == GrwaveModel.number else NATIVE_MODELS[number]


def radio_parameters(*without: str) -> list[Parameter]:
    """The block, less the parameters that an algorithm has its own way to give."""
    block = [
        frequency_parameter(),
        number(POWER_KW, "Radiated power (kW)", 1, "With the default antenna gain, the e.m.r.p."),
        *advanced(
            model_parameter(),
            number(
                ANTENNA_GAIN_DBI,
                "Antenna gain (dBi)",
                MONOPOLE_GAIN_DBI,
                "4.77 is the short monopole of P.368, and 5.16 a quarter-wave one.",
            ),
            number(TX_HEIGHT_M, "Transmitter height (m)", 0, _HEIGHT_TIP),
            number(RX_HEIGHT_M, "Receiver height (m)", 0, _HEIGHT_TIP),
            choice(POLARIZATION, "Polarisation", ["Vertical", "Horizontal"], 0),
            number(REFRACTIVITY, "Surface refractivity (N-units)", 315, "Mostly 250 to 400."),
            number(
                SCALE_HEIGHT_KM,
                "Scale height of refractivity (km)",
                7.35,
                "The height at which refractivity has fallen to 1/e. LFMF does not use it.",
            ),
            flag(
                NEAR_FIELD,
                "Add the near field",
                False,
                "The induction and static terms, which matter within two wavelengths.",
            ),
        ),
        *grwave_parameters(),
    ]
    return [parameter for parameter in block if parameter.name() not in without]


def radio_subset(*names: str) -> list[Parameter]:
    """Those of the block that make sense for a method of its own."""
    return [parameter for parameter in radio_parameters() if parameter.name() in names]


def read_radio(run: Run, **given: float) -> Radio:
    """The block's values; `given` supplies those that the algorithm does not declare."""
    numbers = {name.lower(): run.number(name) for name in _NUMBERS if run.has(name)}
    return Radio(
        **{**numbers, **given},
        polarization=run.choice(POLARIZATION) if run.has(POLARIZATION) else 0,
        model=read_model(run),
        near_field=run.has(NEAR_FIELD) and run.flag(NEAR_FIELD),
        reception=read_reception(run),
    )


def describe(radio: Radio) -> str:
    """The conditions of a prediction, for a plot's subtitle."""
    polarisation = "vertical" if radio.link.vertical else "horizontal"
    return (
        f"{radio.power_kw:g} kW, {radio.antenna_gain_dbi:g} dBi, {polarisation} polarisation, "
        f"antennas at {radio.tx_height_m:g} m and {radio.rx_height_m:g} m, N = {radio.refractivity:g}"
    )


def describe_reception(radio: Radio) -> str:
    """The corrections that are in use; empty if there are none."""
    names = ("street", "indoors", f"{radio.reception.locations_percent:g}% of locations", "season")
    parts = [f"{name} {db:+.1f} dB" for name, db in zip(names, radio.corrections) if db]
    if radio.reception.wind_speed_ms:
        parts.append(f"sea roughened by a wind of {radio.reception.wind_speed_ms:g} m/s")
    return f"Reception: {', '.join(parts)}." if parts else ""
