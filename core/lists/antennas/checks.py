"""Tests that a record is its station's own, and that its array agrees with the record and the rule."""

from __future__ import annotations

import math

import numpy as np

from ...formats import am_query
from ...language import tr
from ...station.station import Station
from ...station.tower_array import USUAL_RMS_MVM, TowerArray
from .arrays import number
from .faults import ARCHIVED, INCOMPLETE, OTHER_STATION, RMS_MISMATCH, RMS_RANGE, Fault
from .layouts import Row
from .systems import System

# The least RMS of each class for 1 kW, in mV/m at 1 km, and where a state's is lower.
LEAST_RMS_SOURCE = "47 CFR 73.182(m), 73.189"
_LEAST_RMS_MVM = {"A": 275, "B": 215, "C": 180, "D": 215}
_LOWER_RMS_MVM = {("A", "AK"): 215, **{("B", state): 180 for state in ("AK", "HI", "PR", "VI")}}

# These leave room for rounding, and for the older rules by which some records were computed.
_POWER_TOLERANCE, _RMS_TOLERANCE, _AUGMENTED_TOLERANCE = 0.02, 0.02, 0.05
# CDBS is on NAD 27, which in Hawaii is half a kilometre from the list's NAD 83.
_FARTHEST_KM = 3
_KM_PER_DEGREE = 111.2


def check_record(system: System, station: Station) -> None:
    """Raise a Fault unless the record is in force, and is for the station's power and site."""
    if not system.is_current:
        raise Fault(ARCHIVED, tr("Its record is archived or inactive."))
    power_kw = number(system.row, "power")
    if not station.power_kw or abs(power_kw / station.power_kw - 1) > _POWER_TOLERANCE:
        raise Fault(
            OTHER_STATION,
            tr(
                "Its record is for {kw:g} kW, and the list says '{listed}'.",
                kw=power_kw,
                listed=station.listing.power_text,
            ),
        )
    if system.row.get("lat_deg") and system.row.get("lon_deg"):
        north = _degrees(system.row, "lat", "S") - station.lat
        east = (_degrees(system.row, "lon", "W") - station.lon + 180) % 360 - 180
        km = _KM_PER_DEGREE * math.hypot(north, east * math.cos(math.radians(station.lat)))
        if not km <= _FARTHEST_KM:
            raise Fault(
                OTHER_STATION,
                tr(
                    "Its record's site is {km:.1f} km from the list's; the limit is {most} km.",
                    km=km,
                    most=_FARTHEST_KM,
                ),
            )


def _degrees(row: Row, axis: str, negative: str) -> float:
    degrees, minutes, seconds = (number(row, f"{axis}_{part}") for part in ("deg", "min", "sec"))
    size = abs(degrees) + minutes / 60 + seconds / 3600
    # With no side given, it is in the north and the west.
    side = row.get(f"{axis}_dir", "").upper() or {"lat": "N", "lon": "W"}[axis]
    return -size if side == negative else size


def check_array(
    array: TowerArray, row: Row, station: Station, filing: am_query.Filing, warnings: list[str]
) -> None:
    """Raise a Fault unless the array's size fits its class and the record's other RMS values."""
    if len(array.elements) == 1 and station.listing.antenna == am_query.DIRECTIONAL:
        raise Fault(INCOMPLETE, tr("The list calls it directional, and the files have one tower."))
    _check_efficiency(array, station, filing)
    if len(array.elements) == 1:
        return

    # A record whose theoretical RMS is for 1 kW may have the others so too.
    scales = (1, array.theoretical_rms / number(row, "rms"))
    if standard := number(row, "standard_rms"):
        _check_rms(tr("standard"), array.standard_rms, standard, scales, _RMS_TOLERANCE)
    else:
        warnings.append(tr("Its record has no standard RMS to check its array against."))
    if array.augmentations and (augmented := number(row, "augmented_rms")):
        ours = math.sqrt(np.mean(array.augmented(np.arange(360.0), 0.0) ** 2))
        _check_rms(tr("augmented"), ours, augmented, scales, _AUGMENTED_TOLERANCE)


def _check_efficiency(array: TowerArray, station: Station, filing: am_query.Filing) -> None:
    """The FCC's classes do not bind a foreign station, nor a class D station's low power by night."""
    rms, (least, most) = array.theoretical_rms / math.sqrt(array.power_kw), USUAL_RMS_MVM
    own = station.listing.station_class
    is_bound = station.listing.country == "US" and (own, filing.hours) != ("D", "NIG")
    if is_bound and own in _LEAST_RMS_MVM:
        class_least = _LOWER_RMS_MVM.get((own, filing.state), _LEAST_RMS_MVM[own])
        if rms < class_least * (1 - _RMS_TOLERANCE):
            raise Fault(
                RMS_RANGE,
                tr(
                    "Its RMS for 1 kW is {rms:.1f} mV/m, under the {least} mV/m of class {name} "
                    "({source}).",
                    rms=rms,
                    least=class_least,
                    name=own,
                    source=LEAST_RMS_SOURCE,
                ),
            )
    if not least <= rms <= most:
        raise Fault(
            RMS_RANGE,
            tr(
                "Its RMS for 1 kW is {rms:.1f} mV/m, outside the plausible {least} to {most} mV/m.",
                rms=rms,
                least=least,
                most=most,
            ),
        )


def _check_rms(
    pattern: str, ours: float, stated: float, scales: tuple[float, float], tolerance: float
) -> None:
    if not any(abs(stated * scale - ours) <= tolerance * ours for scale in scales):
        raise Fault(
            RMS_MISMATCH,
            tr(
                "The RMS of its {pattern} pattern comes to {ours:.1f} mV/m, and its record says "
                "{stated:g} mV/m; they may differ by {percent:g}%.",
                pattern=pattern,
                ours=ours,
                stated=stated,
                percent=100 * tolerance,
            ),
        )
