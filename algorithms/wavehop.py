"""Ground wave and sky wave together, by wave hops."""

from __future__ import annotations

from typing import Any

from ..core.language import tr
from ..core.skywave.hops.study import HopSettings, wave_hop_study
from ..core.station.station import subject_of
from ..core.table import Table
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, choice, number, sink
from .framework.run import Run
from .inputs.ground_map import ground_map_parameters, read_ground_map
from .inputs.interferers import SUNSPOT_NUMBER
from .inputs.radio import (
    FREQUENCY_KHZ,
    POLARIZATION,
    frequency_parameter,
    mixed_method_parameters,
    radio_parameters,
    read_radio,
)
from .inputs.receivers import read_receivers, receiver_parameters, with_attributes
from .inputs.times import read_time, time_parameter
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.reports.report import REPORT, report_files, report_parameter
from .outputs.reports.sky_reports import hop_report
from .outputs.writing import FIELD_DBUVM, FIRST_FIELD, first_value, write_outputs

RX_ANTENNA = "RX_ANTENNA"
OUTPUT = "OUTPUT"
PROFILE = "PROFILE"
DIURNAL = "DIURNAL"


class WaveHop(Algorithm):
    ID = "wavehop"
    TITLE = tr("Sky wave by wave hops (LF)")
    GROUP = "sky"
    TAGS = "P.684,ionosphere,time signal,eLoran,diurnal"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(),
            *receiver_parameters(),
            time_parameter(),
            frequency_parameter(60),
            *radio_parameters(FREQUENCY_KHZ, POLARIZATION),
            *advanced(
                number(
                    SUNSPOT_NUMBER,
                    tr("Sunspot number"),
                    50,
                    tr("Under 25 is solar minimum, and over 75 maximum."),
                ),
                choice(RX_ANTENNA, tr("Receiving antenna"), [tr("Loop"), tr("Short vertical")], 0),
            ),
            *mixed_method_parameters(),
            *ground_map_parameters(),
            sink(OUTPUT, tr("Field at the receivers"), compat.LINE_LAYER),
            sink(PROFILE, tr("Profile"), compat.POINT_LAYER, optional=True),
            sink(DIURNAL, tr("Over 24 hours"), compat.TABLE_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings = HopSettings(
            read_time(run),
            run.number(SUNSPOT_NUMBER),
            vertical_antenna=run.choice(RX_ANTENNA) == 1,
            detailed=any(map(run.is_set, (PROFILE, DIURNAL, REPORT))),
        )
        transmitters = read_transmitters(run, read_radio(run))
        receivers, rows = read_receivers(run, len(transmitters), settings.most_pairs)
        study = wave_hop_study(transmitters, receivers, read_ground_map(run), settings, run)

        tables, subject = (
            {OUTPUT: with_attributes(run, study.receivers, rows)},
            subject_of(transmitters),
        )
        if settings.detailed:
            tables[PROFILE] = Table.stacked([path.profile for path in study.details])
            tables[DIURNAL] = Table.stacked([path.diurnal for path in study.details])
        files = report_files(run, lambda: hop_report(study, subject, run.skipped))
        written = write_outputs(run, tables, files, subject)
        return {**written, FIELD_DBUVM: first_value(study.receivers, "e_dbuvm")}
