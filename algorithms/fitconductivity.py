"""Fits a ground map, and the radiated power, to measured fields."""

from __future__ import annotations

from typing import Any

from ..core.errors import InputError
from ..core.language import tr
from ..core.measurements.calibration import calibrate
from ..core.measurements.fit import FitOptions
from ..core.measurements.readings import MAX_MEASUREMENTS
from ..core.station.period import on_the_air
from ..core.station.station import subject_of
from .framework import compat
from .framework.base import Algorithm
from .framework.parameters import Parameter, advanced, flag, number, sink
from .framework.run import Run
from .inputs.files.layers import Layer
from .inputs.ground import PERMITTIVITY
from .inputs.ground_map import GROUND_POLYGONS, ground_map_parameters, read_ground_map
from .inputs.measurements import measurement_parameters, read_measurements
from .inputs.radio import radio_parameters, read_radio
from .inputs.receivers import with_attributes
from .inputs.transmitters import read_transmitters, transmitter_parameters
from .outputs.reports.fit_report import fit_report
from .outputs.reports.report import report_files, report_parameter
from .outputs.writing import write_outputs

MEASUREMENTS = "MEASUREMENTS"
FIT_POWER = "FIT_POWER"
SECTOR_DEGREES = "SECTOR_DEGREES"
OUTPUT = "OUTPUT"
RESIDUALS = "RESIDUALS"
FITTED_CONDUCTIVITY = "FITTED_CONDUCTIVITY"
FITTED_POWER_KW = "FITTED_POWER_KW"
RMS_DB = "RMS_DB"


class FitConductivity(Algorithm):
    ID = "fitconductivity"
    TITLE = tr("Fit conductivity to measurements")
    GROUP = "measurements"
    TAGS = "calibration,effective conductivity,radiated power,radial"
    NUMBERS = (
        (FITTED_CONDUCTIVITY, tr("Best single conductivity of the land (S/m)")),
        (FITTED_POWER_KW, tr("Radiated power (kW)")),
        (RMS_DB, tr("RMS residual, less outliers (dB)")),
    )

    def declare(self) -> list[Parameter]:
        ground = ground_map_parameters()
        advanced(*(each for each in ground if each.name() == GROUND_POLYGONS))
        return [
            *transmitter_parameters(),
            *measurement_parameters(MEASUREMENTS, tr("Measured points")),
            *radio_parameters(),
            flag(
                FIT_POWER,
                tr("Fit the radiated power too"),
                False,
                tr("This needs points near the transmitter."),
            ),
            *ground,
            *advanced(
                number(
                    SECTOR_DEGREES,
                    tr("Widest sector (degrees)"),
                    30,
                    tr("A wider spread is divided."),
                )
            ),
            sink(OUTPUT, tr("Fitted ground"), compat.POLYGON_LAYER),
            sink(RESIDUALS, tr("Residuals"), compat.POINT_LAYER, optional=True),
            report_parameter(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        transmitters = on_the_air(read_transmitters(run, read_radio(run)), None, run)
        if (count := len(transmitters)) > 1:
            raise InputError(
                tr("There are {count} transmitters: select the one that was measured.", count=count)
            )
        options = FitOptions(
            run.flag(FIT_POWER), run.optional_number(PERMITTIVITY), run.number(SECTOR_DEGREES)
        )
        ground_map = read_ground_map(run)
        source = Layer(run, MEASUREMENTS, tr("measurement"), MAX_MEASUREMENTS)
        readings, rows = read_measurements(run, source, run.step(0.2))

        study = calibrate(transmitters[0], readings, ground_map, options, run)

        tables = {OUTPUT: study.sections}
        if run.is_set(RESIDUALS):
            tables[RESIDUALS] = with_attributes(run, study.residuals, rows)
        files = report_files(run, lambda: fit_report(study, run.step(0.8)))
        return {
            **write_outputs(run, tables, files, subject_of(transmitters)),
            FITTED_CONDUCTIVITY: study.fit.overall.ground.conductivity,
            FITTED_POWER_KW: study.transmitter.radio.power_kw,
            RMS_DB: study.fit.rms_db,
        }
