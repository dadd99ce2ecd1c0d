"""The VLF and LF field as a sum of waveguide modes."""

from __future__ import annotations

from typing import Any

from ..core.errors import InputError
from ..core.language import tr
from ..core.skywave.guide.mode_sum import GUIDE_MODEL
from ..core.skywave.guide.study import guide_of_segments, guides_of_pairs
from ..core.station.station import subject_of
from ..core.table import Table
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, explained, off_by_default, sink
from .framework.run import Run
from .inputs.ground_map import ground_map_parameters, read_ground_map
from .inputs.guide import guide_parameters, read_guide_settings
from .inputs.location import has_location
from .inputs.radio import (
    ANTENNA_GAIN_DBI,
    POWER_KW,
    RX_HEIGHT_M,
    TX_HEIGHT_M,
    frequency_parameter,
    radio_subset,
    read_radio,
)
from .inputs.receivers import has_receivers, read_receivers, receiver_parameters, with_attributes
from .inputs.segment_table import SEGMENTS, read_segments, segment_parameters
from .inputs.times import read_time, time_parameter
from .inputs.transmitters import TRANSMITTERS, read_transmitters, transmitter_parameters
from .outputs.reports.report import report_files, report_parameter
from .outputs.reports.sky_reports import waveguide_report
from .outputs.writing import FIELD_DBUVM, FIRST_FIELD, first_value, write_outputs

OUTPUT = "OUTPUT"
PROFILE = "PROFILE"
MODES = "MODES"
DIURNAL = "DIURNAL"


class Waveguide(Algorithm):
    ID = "waveguide"
    TITLE = tr("Sky wave by waveguide modes (VLF)")
    GROUP = "sky"
    TAGS = "P.684,ionosphere,LWPC,VLF,modes"
    NUMBERS = FIRST_FIELD

    def declare(self) -> list[Parameter]:
        return [
            *transmitter_parameters(optional=True),
            *receiver_parameters(optional=True),
            time_parameter(),
            explained(
                frequency_parameter(24),
                tr("From 3 to 150 kHz; with a table of profiles, from 0.03."),
            ),
            *radio_subset(POWER_KW, ANTENNA_GAIN_DBI),
            *(
                explained(one, tr("Above the ground, from 0 to 20 000 m."))
                for one in radio_subset(TX_HEIGHT_M, RX_HEIGHT_M)
            ),
            *guide_parameters(),
            *ground_map_parameters(),
            *segment_parameters(),
            sink(OUTPUT, tr("Field at the receivers"), compat.LINE_LAYER),
            sink(PROFILE, tr("Profile"), compat.GEOMETRY_LAYER, optional=True),
            sink(MODES, tr("Modes"), compat.TABLE_LAYER, optional=True),
            off_by_default(sink(DIURNAL, tr("Over 24 hours"), compat.TABLE_LAYER, optional=True)),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        radio = read_radio(run, GUIDE_MODEL)
        settings = read_guide_settings(run, run.is_set(DIURNAL), run.is_set(MODES))
        has_transmitters = run.is_set(TRANSMITTERS) or has_location(run)
        if run.is_set(SEGMENTS) and not has_receivers(run) and not has_location(run):
            segments = read_segments(run, radio.frequency_khz, settings.ionosphere)
            paths = [guide_of_segments(radio, segments, settings, run)]
            ends, subject = paths[0].end, ""
        elif has_transmitters and has_receivers(run) and not run.is_set(SEGMENTS):
            time, ground_map = read_time(run), read_ground_map(run)
            transmitters = read_transmitters(run, radio)
            receivers, rows = read_receivers(run, len(transmitters), settings.most_pairs)
            paths = guides_of_pairs(transmitters, receivers, ground_map, time, settings, run)
            ends = with_attributes(run, Table.stacked([path.end for path in paths]), rows)
            subject = subject_of(transmitters)
        else:
            raise InputError(
                tr(
                    "Give either TRANSMITTERS and RECEIVERS, or SEGMENTS. "
                    "LOCATION and RX_LOCATION may stand for the first two."
                )
            )

        tables = {
            OUTPUT: ends,
            PROFILE: Table.stacked([path.profile for path in paths]),
            MODES: Table.stacked([path.modes for path in paths]),
        }
        if days := [path.diurnal for path in paths if path.diurnal is not None]:
            tables[DIURNAL] = Table.stacked(days)
        elif settings.with_day:
            run.warn(tr("DIURNAL is not written: a table of segments has no place and no sun."))
        files = report_files(run, lambda: waveguide_report(paths, subject, run.skipped))
        written = write_outputs(run, tables, files, subject)
        return {**written, FIELD_DBUVM: first_value(ends, "e_dbuvm")}
