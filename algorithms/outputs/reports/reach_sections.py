"""The parts of a report that describe one station's reach."""

from __future__ import annotations

import numpy as np

from ....core.constants import KM_PER_NAUTICAL_MILE
from ....core.formats.coordinates import position_text
from ....core.formats.levels import level_text
from ....core.ground.maps.world import DEFAULT, world
from ....core.language import tr
from ....core.planning.areas.contours import Contour
from ....core.planning.areas.reach import Reach, rounded_km
from ....core.planning.areas.requirement import CAUSE_NAMES, Cause
from .range_plot import draw_ranges, level_name
from .report import Report

_TABLE_STEP_DEGREES = 10
_MAX_COLUMNS = 6


def _both_units(distance_km: float) -> str:
    return f"{rounded_km(distance_km)} ({rounded_km(distance_km / KM_PER_NAUTICAL_MILE)})"


def figures_of(contour: Contour) -> list[str]:
    ranges = map(_both_units, contour.statistics_km)
    return [*ranges, f"{contour.area_km2:,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")]


def figure_headings() -> list[str]:
    return [
        tr("Least range, km (NM)"),
        tr("Mean, km (NM)"),
        tr("Greatest, km (NM)"),
        tr("Area, km²"),
    ]


def summary(report: Report, reach: Reach, by_day: Reach | None) -> None:
    transmitter = reach.station
    report.paragraph(
        tr(
            "{power_kw:g} kW on {frequency_khz:g} kHz, at {position} ({place}).",
            power_kw=transmitter.radio.power_kw,
            frequency_khz=transmitter.radio.frequency_khz,
            position=position_text(transmitter.point, 4),
            place=world().place_name(transmitter.point),
        )
    )
    if by_day:
        _day_and_night(report, reach, by_day)
    rows = []
    for contour in reach.contours:
        level = level_text(contour.level_dbuvm)
        rows.append(
            [
                tr("{level}, varying along the edge", level=level) if contour.varies else level,
                *figures_of(contour),
            ]
        )
    if reach.band:
        rows[1:1] = [
            [f"\N{EM SPACE}{land}", *figures_of(one)]
            for land, one in zip(reach.band_names, reach.band)
        ]
    report.table([tr("Level needed"), *figure_headings()], rows)
    report.warnings([reach.cut_warning])
    if reach.causes_summary:
        report.paragraph(reach.causes_summary)
    if reach.band:
        report.warnings(
            [
                tr(
                    "The land is not from a conductivity map, and is the largest doubt in these "
                    "figures: see how far other land moves them."
                )
            ]
        )


def details(report: Report, reach: Reach, by_day: Reach | None, level: int) -> None:
    if reach.widest.rings:
        report.heading(tr("Range by azimuth"), level)
        report.figure(draw_ranges(reach, by_day.widest if by_day else None), tr("Range by azimuth"))
        _by_azimuth(report, reach, by_day)

    report.heading(tr("Where the ground came from"), level)
    default = f": {reach.default.conductivity * 1000:g} mS/m, ε {reach.default.permittivity:g}"
    rows = [
        [name[0].upper() + name[1:] + (default if name == DEFAULT else ""), f"{share:.1%}"]
        for name, share in reach.shares.items()
        if share
    ]
    report.table([tr("Source"), tr("Share of the area")], rows)


def _by_azimuth(report: Report, reach: Reach, by_day: Reach | None) -> None:
    azimuths = np.arange(0, 360, _TABLE_STEP_DEGREES)

    def ranges(name: str, contour: Contour) -> tuple[str, list[str]]:
        range_km = np.interp(azimuths, contour.azimuth, contour.range_km)
        return f"{name}, km (NM)", list(map(_both_units, range_km))

    def causes(own: Reach) -> tuple[str, list[str]]:
        radials = np.searchsorted(own.widest.azimuth, azimuths)
        found = 0 * azimuths if own.causes is None else own.causes[radials]
        return tr("Ended by"), [CAUSE_NAMES[Cause(cause)] for cause in found.tolist()]

    columns = [ranges(tr("By night") if by_day else level_name(reach.widest, True), reach.widest)]
    columns += [] if reach.causes is None else [causes(reach)]
    if by_day:
        columns += [ranges(tr("By day"), by_day.widest), causes(by_day)]
    columns += [ranges(level_name(one, False), one) for one in reach.contours[1:_MAX_COLUMNS]]
    columns += map(ranges, reach.band_names, reach.band)
    headings, cells = zip(*columns)
    report.table([tr("Azimuth, degrees true"), *headings], zip(azimuths, *cells), style="compact")


def _day_and_night(report: Report, night: Reach, day: Reach) -> None:
    rows = [
        [
            name,
            f"{one.station.radio.power_kw:g}",
            f"{one.at_site_dbuvm:.1f}",
            *figures_of(one.widest),
        ]
        for name, one in ((tr("By day"), day), (tr("By night"), night))
    ]
    report.table(["", "kW", tr("Level at the site, dB(µV/m)"), *figure_headings()], rows)
