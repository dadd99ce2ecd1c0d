"""Reads a table of waveguide segments."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.ground.types import natural_ground
from ...core.language import tr
from ...core.skywave.guide.ionosphere import DAY_BETA, DAY_HPRIME_KM
from ...core.skywave.guide.medium import Medium
from ...core.skywave.guide.mode_sum import MAX_SEGMENTS, Segment
from ...core.skywave.guide.segments import Ionosphere
from ..framework import compat
from ..framework.parameters import Parameter, advanced, layer, text
from ..framework.run import Run
from .distances import DISTANCES_KM
from .files.layers import Layer

SEGMENTS = "SEGMENTS"

# In a table of modes, two have shorter names, and each segment has a row for each of its modes.
_COLUMNS = (
    "start_km",
    "mag_azimuth_deg",
    "dip_deg",
    "b_ut",
    "sigma",
    "eps",
    "beta_per_km",
    "hprime_km",
)
_IN_MODES = {"mag_azimuth_deg": "mag_az_deg", "beta_per_km": "beta"}
_MAX_ROWS = 150 * MAX_SEGMENTS


def segment_parameters() -> list[Parameter]:
    table_hint = tr("The help lists its columns.")
    distances_hint = tr("Unset: 1000 to 6000 km, every 50.")
    return advanced(
        layer(
            SEGMENTS, tr("Or a table of segments"), compat.TABLE_LAYER, table_hint, optional=True
        ),
        text(DISTANCES_KM, tr("Distances for that table (km)"), distances_hint),
    )


def read_segments(run: Run, frequency_khz: float, ionosphere: Ionosphere) -> list[Segment]:
    """One bad row costs the table, since the others would make another path."""
    source = Layer(run, SEGMENTS, tr("segment"), _MAX_ROWS, needs_crs=False)
    columns = {name: source.find(name) for name in _COLUMNS}
    for name, short in _IN_MODES.items():
        columns[name] = source.find(short) if columns[name] is None else columns[name]
    # With profiles, a segment that does not say how dark it is has the day's.
    usual = {"beta_per_km": DAY_BETA, "hprime_km": DAY_HPRIME_KM} if ionosphere.profiles else {}
    source.require_columns([n for n, index in columns.items() if index is None and n not in usual])
    if not ionosphere.profiles and ionosphere != Ionosphere():
        run.warn(tr("DAY_BETA and DAY_HPRIME_KM are not used: the segments have their own."))

    segments = []
    for row in source.rows():
        with row.named_in_errors():
            given = {n: row.needed_number(i, n) for n, i in columns.items() if i is not None}
            cells = {**usual, **given}
            start_km, ground = (
                cells.pop("start_km"),
                natural_ground(cells.pop("sigma"), cells.pop("eps")),
            )
            segments.append(
                Segment(start_km, Medium(ground=ground, profiles=ionosphere.profiles, **cells))
            )
            listed_khz = row.number(source.find("freq_khz"), "freq_khz")
        run.warn(ground.unit_doubt())
        if listed_khz not in (None, frequency_khz):
            run.warn(
                tr(
                    "The table says {listed_khz:g} kHz, but FREQUENCY_KHZ, "
                    "{frequency_khz:g}, is what is used.",
                    listed_khz=listed_khz,
                    frequency_khz=frequency_khz,
                )
            )
    segments.sort(key=lambda segment: segment.start_km)
    return segments if source.find("mode") is None else _one_of_each(segments)


def _one_of_each(rows: list[Segment]) -> list[Segment]:
    segments = list(dict.fromkeys(rows))
    for one, following in zip(segments, segments[1:]):
        if one.start_km == following.start_km:
            raise InputError(
                tr(
                    "The modes that start at {start_km:g} km do not agree on their segment. Keep one "
                    "path, and edit all of a segment's rows, or keep only those of mode 1.",
                    start_km=one.start_km,
                )
            )
    return segments
