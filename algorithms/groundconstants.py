"""The ground types, and sea water of a given salinity and temperature."""

from __future__ import annotations

import cmath
import math
from typing import Any

from ..core import ground_constants
from ..core.ground import GROUND_TYPES
from ..core.link import Link
from ..language import tr
from .shared import compat
from .shared.base import Algorithm
from .shared.blocks.ground import GROUND_EXAMPLES
from .shared.blocks.radio import FREQUENCY_KHZ, frequency_parameter
from .shared.parameters import Parameter, number, sink
from .shared.run import Run
from .shared.writing.outputs import Table, write_outputs
from .shared.writing.results import ground_values

SALINITY_G_L = "SALINITY_G_L"
WATER_TEMP_C = "WATER_TEMP_C"
OUTPUT = "OUTPUT"

_NUMBERS = ("sigma", "eps", "freq_khz", "depth_m", "z_ohm", "z_deg", "tilt", "tilt_deg")


class GroundConstants(Algorithm):
    ID = "groundconstants"
    TITLE = tr("Ground constants")
    GROUP = "ground"
    TAGS = "conductivity,permittivity,salinity,skin depth,impedance,tilt"

    def declare(self) -> list[Parameter]:
        return [
            frequency_parameter(),
            number(
                SALINITY_G_L,
                tr("Salinity (g/l)"),
                35,
                tr("The ocean has 35, and the Baltic about 7."),
            ),
            number(WATER_TEMP_C, tr("Water temperature (°C)"), 20),
            sink(OUTPUT, tr("Ground constants"), compat.TABLE_LAYER),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        link = Link(run.number(FREQUENCY_KHZ))
        link.check()
        salinity, temperature = run.number(SALINITY_G_L), run.number(WATER_TEMP_C)
        water = ground_constants.sea_water(salinity, temperature)
        run.info(tr("That sea water, to use as a ground: {name}", name=water.name))
        highest = ground_constants.MAX_SEA_SALINITY_G_L
        doubt = (
            tr("The formula is for the sea, up to {highest:g} g/l.", highest=highest)
            if salinity > highest
            else ""
        )
        run.warn(doubt)

        rows = [(ground, GROUND_EXAMPLES[name], "") for name, ground in GROUND_TYPES.items()]
        rows.append(
            (
                water,
                tr(
                    "sea water of {salinity:g} g/l at {temperature:g} °C",
                    salinity=salinity,
                    temperature=temperature,
                ),
                doubt,
            )
        )
        table = Table(
            {"ground": str, "example": str, **dict.fromkeys(_NUMBERS, float), "warning": str}
        )
        for ground, example, warning in rows:
            impedance = ground_constants.surface_impedance_ohm(ground, link)
            table.add(
                {
                    **ground_values(ground),
                    "example": example,
                    "freq_khz": link.frequency_khz,
                    "depth_m": ground_constants.penetration_depth_m(ground, link),
                    "z_ohm": abs(impedance),
                    "z_deg": math.degrees(cmath.phase(impedance)),
                    "tilt": abs(ground.impedance(link)),
                    "tilt_deg": ground_constants.wave_tilt_degrees(ground, link),
                    "warning": warning,
                }
            )
        return write_outputs(run, {OUTPUT: table})
