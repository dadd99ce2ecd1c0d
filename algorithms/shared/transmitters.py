"""The Transmitter layer parameters."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core.arrays import FloatArray
from ...core.pattern import Pattern, parse_pattern
from ...core.radio import Radio
from . import compat
from .layers import Layer
from .parameters import Parameter, advanced, field, layer
from .run import Run

TRANSMITTERS = "TRANSMITTERS"
NAME_FIELD = "NAME_FIELD"
FREQUENCY_FIELD = "FREQUENCY_FIELD"
POWER_FIELD = "POWER_FIELD"
PATTERN_FIELD = "PATTERN_FIELD"

_MAX_TRANSMITTERS = 50_000
_OVERRIDES = "Overrides the constant, except where it is empty."


@dataclass(frozen=True)
class Transmitter:
    id: int | str
    label: str
    point: FloatArray
    radio: Radio
    pattern: Pattern


def transmitter_parameters() -> list[Parameter]:
    return [
        layer(TRANSMITTERS, "Transmitters", compat.POINT_LAYER),
        *advanced(
            field(NAME_FIELD, "Transmitter name field", TRANSMITTERS, "Becomes tx_id."),
            field(FREQUENCY_FIELD, "Frequency field (kHz)", TRANSMITTERS, _OVERRIDES),
            field(POWER_FIELD, "Power field (kW)", TRANSMITTERS, _OVERRIDES),
            field(
                PATTERN_FIELD,
                "Antenna pattern field",
                TRANSMITTERS,
                "dB below the maximum: at equal steps clockwise from true north (0;3;10;3), "
                "or as azimuth:dB pairs (0:0;90:3;180:10).",
            ),
        ),
    ]


def read_transmitters(run: Run, radio: Radio) -> list[Transmitter]:
    """The usable transmitters. Each is known by its name if there is a name field, else by its id."""
    source = Layer(run, TRANSMITTERS, "transmitter", _MAX_TRANSMITTERS)
    name, frequency, power, pattern = map(
        source.column, (NAME_FIELD, FREQUENCY_FIELD, POWER_FIELD, PATTERN_FIELD)
    )
    transmitters = []
    for row in source.rows():
        with run.skipping(row.label(name)):
            khz, kw = row.number(frequency, "Frequency"), row.number(power, "Power")
            own = replace(
                radio,
                frequency_khz=radio.frequency_khz if khz is None else khz,
                power_kw=radio.power_kw if kw is None else kw,
            )
            known_as = row.id if name is None else row.text(name) or str(row.id)
            antenna = parse_pattern(row.text(pattern))
            transmitters += [
                Transmitter(known_as, row.label(name), point, own, antenna)
                for point in row.points()
            ]
    run.require(transmitters, "transmitter")
    return transmitters
