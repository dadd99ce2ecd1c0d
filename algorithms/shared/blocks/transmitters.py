"""The Transmitter layer parameters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....core.maps.ground_map import IN_THE_SEA
from ....core.pattern import parse_pattern
from ....core.radio import Radio
from ....core.transmitter import Transmitter
from ....language import tr
from .. import compat
from ..parameters import Parameter, advanced, field, layer
from ..reading.layers import Layer
from ..run import Run

TRANSMITTERS = "TRANSMITTERS"
NAME_FIELD = "NAME_FIELD"
FREQUENCY_FIELD = "FREQUENCY_FIELD"
POWER_FIELD = "POWER_FIELD"
PATTERN_FIELD = "PATTERN_FIELD"

_MAX_TRANSMITTERS = 50_000
_MAX_NAMED = 10
_OVERRIDES = tr("Overrides the constant, except where it is empty.")


def transmitter_parameters(optional: bool = False) -> list[Parameter]:
    return [
        layer(TRANSMITTERS, tr("Transmitters"), compat.POINT_LAYER, optional=optional),
        *advanced(
            field(NAME_FIELD, tr("Transmitter name field"), TRANSMITTERS, tr("Becomes tx_id.")),
            field(FREQUENCY_FIELD, tr("Frequency field (kHz)"), TRANSMITTERS, _OVERRIDES),
            field(POWER_FIELD, tr("Power field (kW)"), TRANSMITTERS, _OVERRIDES),
            field(
                PATTERN_FIELD,
                tr("Antenna pattern field"),
                TRANSMITTERS,
                tr(
                    "dB below the maximum: at equal steps clockwise from true north "
                    "(0;3;10;3), or as azimuth:dB pairs (0:0;90:3;180:10)."
                ),
            ),
        ),
    ]


def read_transmitters(run: Run, radio: Radio) -> list[Transmitter]:
    """The usable transmitters. Each is known by its name if there is a name field, else by its id."""
    source = Layer(run, TRANSMITTERS, tr("transmitter"), _MAX_TRANSMITTERS)
    name, frequency, power, pattern = map(
        source.column, (NAME_FIELD, FREQUENCY_FIELD, POWER_FIELD, PATTERN_FIELD)
    )
    _warn_of_unused_fields(run, source, radio)
    transmitters = []
    for row in source.rows():
        with run.skipping(row.label(name)):
            khz, kw = row.number(frequency, tr("Frequency")), row.number(power, tr("Power"))
            own = replace(
                radio,
                frequency_khz=radio.frequency_khz if khz is None else khz,
                power_kw=radio.power_kw if kw is None else kw,
            )
            known_as = row.id if name is None else row.text(name) or str(row.id)
            antenna = parse_pattern(row.text(pattern))
            transmitters += [
                Transmitter(row.id, known_as, row.label(name), point, own, antenna)
                for point in row.points()
            ]
    run.require(transmitters, tr("transmitter"))
    return transmitters


def _warn_of_unused_fields(run: Run, source: Layer, radio: Radio) -> None:
    """Name the fields of importstations that are not chosen, if they would change anything."""
    for parameter, usual, constant in (
        (FREQUENCY_FIELD, "freq_khz", radio.frequency_khz),
        (POWER_FIELD, "power_kw", radio.power_kw),
        (PATTERN_FIELD, "pattern", ""),
    ):
        column = None if run.text(parameter) else source.find(usual)
        if column is not None and any(
            row.value(column) not in (None, "", constant) for row in source.rows()
        ):
            source.warn_of_unused(usual, parameter)


def log_site_warnings(
    run: Run, transmitters: Sequence[Transmitter], warnings: Sequence[Sequence[str]]
) -> list[str]:
    """Log each warning once, with the transmitters that it is for; and return what was logged."""
    labels: dict[str, list[str]] = {}
    for transmitter, own in zip(transmitters, warnings):
        for warning in dict.fromkeys(own):
            labels.setdefault(warning, []).append(transmitter.label)
    messages = []
    for warning, named in sorted(labels.items(), key=lambda item: item[0] != IN_THE_SEA):
        others = (
            tr(" and {count} more", count=len(named) - _MAX_NAMED)
            if len(named) > _MAX_NAMED
            else ""
        )
        messages.append(
            tr(
                "For {items}{others}: {warning}",
                items=", ".join(named[:_MAX_NAMED]),
                others=others,
                warning=warning,
            )
        )
    run.warn(*messages)
    return messages
