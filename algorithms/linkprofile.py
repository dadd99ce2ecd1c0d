"""The profile and the loss of links between raised antennas."""

from __future__ import annotations

from typing import Any

from ..core.conditions import Conditions, Polarization
from ..core.constants import MONOPOLE_GAIN_DBI
from ..core.language import tr
from ..core.station.radio import Radio
from ..core.terrain.link_profile import MAX_LINKS, DrawnLink, LinkSettings, link_profiles
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, added, advanced, choice, explained, layer, number, sink
from .framework.run import Run
from .inputs.dem import Dem, dem_parameter
from .inputs.files.layers import Layer
from .inputs.ground_map import ground_map_parameters, read_ground_map
from .inputs.paths import joined_route
from .inputs.radio import (
    ANTENNA_GAIN_DBI,
    POLARIZATION,
    POWER_KW,
    REFRACTIVITY,
    RX_HEIGHT_M,
    TX_HEIGHT_M,
    radio_subset,
)
from .outputs.reports.link_report import link_report
from .outputs.reports.report import report_files, report_parameter
from .outputs.writing import FIELD_DBUVM, FIRST_FIELD, first_value, write_outputs

INPUT = "INPUT"
FREQUENCY_MHZ = "FREQUENCY_MHZ"
K_FACTOR = "K_FACTOR"
METHOD = "METHOD"
OUTPUT = "OUTPUT"
PROFILE = "PROFILE"


class LinkProfile(Algorithm):
    ID = "linkprofile"
    TITLE = tr("Link profile (30 MHz to 3 GHz)")
    GROUP = "terrain"
    TAGS = "DEM,Fresnel,diffraction,knife edge,P.526,line of sight"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        methods = [tr("By the geometry"), tr("The general method (delta-Bullington)")]
        smoothly = tr("The general method changes smoothly from one site to the next.")
        at_sea_level = tr("At sea level. It sets the loss by troposcatter.")
        return [
            layer(
                INPUT,
                tr("Links (lines)"),
                compat.LINE_LAYER,
                tr("Each runs from its first point to its last."),
            ),
            dem_parameter(),
            number(FREQUENCY_MHZ, tr("Frequency (MHz)"), 150, tr("From 30 to 3000 MHz.")),
            number(TX_HEIGHT_M, tr("Transmitter height (m)"), 30, tr("Above the ground.")),
            number(RX_HEIGHT_M, tr("Receiver height (m)"), 10, tr("Above the ground.")),
            number(
                K_FACTOR, tr("Earth radius factor k"), 4 / 3, tr("4/3 is the standard atmosphere.")
            ),
            *advanced(added(choice(METHOD, tr("Method"), methods, 0, smoothly))),
            *radio_subset(POWER_KW, ANTENNA_GAIN_DBI, POLARIZATION),
            *(explained(added(one), at_sea_level) for one in radio_subset(REFRACTIVITY)),
            *ground_map_parameters(),
            sink(OUTPUT, tr("Links"), compat.LINE_LAYER),
            sink(PROFILE, tr("Profile"), compat.POINT_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings, source = _settings(run), Layer(run, INPUT, tr("link"), MAX_LINKS)
        ground_map, drawn = read_ground_map(run), []
        dem = Dem(run, lambda: ground_map)
        for row in source.rows():
            with run.skipping(row.label()):
                drawn.append(DrawnLink(row.id, row.label(), joined_route(run, row)))
        study = link_profiles(settings, drawn, dem, ground_map, run.is_set(PROFILE), run)
        files = report_files(run, lambda: link_report(study, run))
        written = write_outputs(run, {OUTPUT: study.links, PROFILE: study.profile}, files)
        return {**written, FIELD_DBUVM: first_value(study.links, "e_dbuvm")}


def _settings(run: Run) -> LinkSettings:
    heights_m = run.number(TX_HEIGHT_M), run.number(RX_HEIGHT_M)
    polarization = Polarization(run.choice(POLARIZATION))
    khz = 1000 * run.number(FREQUENCY_MHZ)
    conditions = Conditions(khz, *heights_m, polarization, run.number(REFRACTIVITY))
    level_db = Radio(1000, run.number(POWER_KW), run.number(ANTENNA_GAIN_DBI)).level_db
    eirp_db = level_db + MONOPOLE_GAIN_DBI
    return LinkSettings(conditions, run.number(K_FACTOR), eirp_db, general=run.choice(METHOD) == 1)
