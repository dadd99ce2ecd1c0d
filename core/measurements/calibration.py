"""A ground map, and the radiated power, from the fields measured around one transmitter."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import columns as c
from ..arrays import FloatArray
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..earth import geodesy
from ..errors import check_range
from ..ground.maps.fan import Fan
from ..ground.maps.ground_map import GroundMap
from ..ground.sections import Section
from ..language import tr
from ..log import Log
from ..paths.prediction import check_distances, path_limits
from ..paths.result_columns import station_columns
from ..planning.areas.outlines import sea_outlines, sector_outlines
from ..smooth_earth.validity import broken_by_any
from ..station.radio import MAX_POWER_KW, MIN_POWER_KW
from ..station.station import Station
from ..table import AREA, POINT, Area, Column, Table
from .fit import Fit, FitOptions, fit_conductivity
from .land_terms import LandTerms, land_terms
from .readings import MEAS_DBUVM, POINT_ID, Readings

# The last section of a radial reaches this many times as far as its last point.
_REACH = 1.2
_LIKELY_KW = (1e-4, 5000.0)

RADIAL = Column("radial", int, tr("Fitted radial"), "", "counted clockwise from north")
END_KM = Column("end_km", float, tr("Outer edge"), "km", "at most a fifth beyond the last point")
SIGMA_LO = Column("sigma_lo", float, tr("Least conductivity"), "S/m", "of its 95% interval")
SIGMA_HI = Column("sigma_hi", float, tr("Greatest conductivity"), "S/m", "of its 95% interval")
FITTED_DBUVM = Column("e_dbuvm", float, tr("Fitted field"), c.DBUVM)
RESID_DB = Column("resid_db", float, tr("Residual"), "dB", "the measured field less the fitted")
OUTLIER = Column("outlier", int, tr("Outlier"), "", "1 if the fit sets the point aside")


@dataclass(frozen=True)
class Calibration:
    """`transmitter` has the fitted power. `fit` indexes the rows of `residuals`."""

    transmitter: Station
    fit: Fit
    warnings: list[str]
    sections: Table
    residuals: Table


def calibrate(
    given: Station, readings: Readings, ground_map: GroundMap, options: FitOptions, log: Log
) -> Calibration:
    readings, fan, terms = _usable(given, readings, ground_map, options.permittivity, log)
    fit = fit_conductivity(terms, fan.azimuth, readings.field_dbuvm, options, log.step(0.6))

    power_kw = given.radio.power_kw * 10 ** (fit.power_db / 10)
    hint = tr("Check the field and the unit of the measurements.")
    check_range(tr("The fitted power"), power_kw, MIN_POWER_KW, MAX_POWER_KW, "kW", hint)
    fitted = replace(given, power_kw=power_kw)

    limits = path_limits(given.radio, [Section(0, g) for g in (fit.overall.ground, *terms.seas)])
    broken = broken_by_any(limits, fan.length_km[fit.used])
    doubts = [*given.warnings, *broken, fit.power_warning, fit.overall.warning, fit.misfit_warning]
    if options.fit_power and not _LIKELY_KW[0] <= power_kw <= _LIKELY_KW[1]:
        doubts.append(
            tr("Few transmitters radiate {power_kw:.2g} kW. {hint}", power_kw=power_kw, hint=hint)
        )
    log.warn(*doubts)
    log.info(fit.summary)

    sections = _sections(fitted, fit, fan.length_km, ground_map, log)
    return Calibration(fitted, fit, doubts, sections, _residuals(fitted, fit, readings, fan))


def _usable(
    transmitter: Station,
    readings: Readings,
    ground_map: GroundMap,
    permittivity: float | None,
    log: Log,
) -> tuple[Readings, Fan, LandTerms]:
    """The readings at distances that the model gives, the paths to them, and their terms."""
    noun = tr("measurement")
    distance_km, azimuth = geodesy.inverse(transmitter.point, readings.points)
    usable = (distance_km >= MIN_DISTANCE_KM) & (distance_km <= MAX_DISTANCE_KM)
    for index in np.flatnonzero(~usable):
        with log.skipping(f"{noun} {readings.ids[index]}"):
            check_distances(distance_km[index])
    while True:
        log.require(readings.ids[usable], noun)
        fan = Fan(transmitter.point, azimuth[usable], distance_km[usable])
        shares = ground_map.new_shares()
        terms = land_terms(transmitter, fan, ground_map, permittivity, log.step(0.2), shares)
        lost = np.flatnonzero(usable)[np.isnan(terms.known_dbuvm)]
        if not lost.size:
            shares.log(log)
            return readings.take(usable), fan, terms
        usable[lost] = False
        for point_id, km in zip(readings.ids[lost], distance_km[lost]):
            reason = tr("The model gives no field at {distance_km:.3g} km.", distance_km=km)
            log.skip(f"{noun} {point_id}", reason)


def _sections(
    transmitter: Station, fit: Fit, distance_km: FloatArray, ground_map: GroundMap, log: Log
) -> Table:
    origin, rows = transmitter.point, []
    seas = sea_outlines(origin, 1.05 * _REACH * float(distance_km[fit.used].max()), ground_map)
    sea = Area(seas, origin) if seas else None
    for index, one in enumerate(fit.radials, 1):
        log.check_cancelled()
        edges_km = np.minimum(one.edges_km, _REACH * distance_km[one.radial.points].max())
        degrees = (one.radial.from_degrees, one.radial.to_degrees)
        for section, estimate in enumerate(one.sections, 1):
            near, far = edges_km[section - 1], edges_km[section]
            if estimate.warning:
                place = {"index": index, "section": section, "warning": estimate.warning}
                log.warn(tr("Radial {index}, section {section}: {warning}", **place))
            rows.append(
                {
                    RADIAL: index,
                    c.SECTION: section,
                    c.GROUND: estimate.ground.name,
                    c.AZIMUTH: one.radial.azimuth,
                    c.START_KM: near,
                    END_KM: far,
                    c.SIGMA: estimate.ground.conductivity,
                    c.EPS: estimate.ground.permittivity,
                    SIGMA_LO: estimate.low,
                    SIGMA_HI: estimate.high,
                    c.WARNING: " ".join(filter(None, [*transmitter.warnings, estimate.warning])),
                    AREA: Area(sector_outlines(origin, degrees, (near, far)), origin, sea),
                }
            )
    return Table.of_rows(rows) | station_columns(transmitter)


def _residuals(transmitter: Station, fit: Fit, readings: Readings, fan: Fan) -> Table:
    return Table(
        {
            POINT_ID: readings.ids,
            RADIAL: fit.radial_of + 1,
            c.DIST_KM: fan.length_km,
            c.AZIMUTH: fan.azimuth,
            MEAS_DBUVM: readings.field_dbuvm,
            FITTED_DBUVM: fit.predicted_dbuvm,
            RESID_DB: readings.field_dbuvm - fit.predicted_dbuvm,
            OUTLIER: fit.is_outlier.astype(int),
            c.WARNING: " ".join(transmitter.warnings),
            **station_columns(transmitter),
            POINT: readings.points,
        }
    )
