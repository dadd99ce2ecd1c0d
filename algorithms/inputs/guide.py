"""The waveguide's own parameters: its ionosphere, its dipole and the field's component."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.formats.hours import BOTH, DAY, NIGHT, parse_hours, spans_of
from ...core.language import tr
from ...core.skywave.guide.ionosphere import DAY_BETA as USUAL_BETA
from ...core.skywave.guide.ionosphere import DAY_HPRIME_KM as USUAL_HPRIME_KM
from ...core.skywave.guide.ionosphere import MAX_ROWS, Level, Profiles
from ...core.skywave.guide.segments import Ionosphere
from ...core.skywave.guide.study import GuideSettings
from ..framework import compat
from ..framework.parameters import Parameter, added, advanced, choice, layer, number
from ..framework.run import Run
from .distances import DISTANCES_KM
from .files.layers import Layer, Row

DAY_BETA = "DAY_BETA"
DAY_HPRIME_KM = "DAY_HPRIME_KM"
IONOSPHERE = "IONOSPHERE"
TX_INCLINATION_DEG = "TX_INCLINATION_DEG"
TX_HEADING_DEG = "TX_HEADING_DEG"
COMPONENT = "COMPONENT"

# In the order of Level. Only the first two are needed.
_COLUMNS = ("height_km", "ne_cm3", "npos_cm3", "nneg_cm3", "nu_e", "nu_ion")


def guide_parameters() -> list[Parameter]:
    components = [tr("Vertical"), tr("Across the path"), tr("Along the path")]
    parameters = [
        number(
            DAY_BETA,
            tr("β by day (per km)"),
            USUAL_BETA,
            tr("P.684's annex 2 has 0.5 for summer and 0.3 for winter."),
        ),
        number(
            DAY_HPRIME_KM,
            tr("H′ by day (km)"),
            USUAL_HPRIME_KM,
            tr("P.684's annex 2 has 70 for summer and 72 for winter."),
        ),
        layer(
            IONOSPHERE,
            tr("Or a table of ionospheric profiles"),
            compat.TABLE_LAYER,
            tr("The help of the waveguide lists its columns."),
            optional=True,
        ),
        number(
            TX_INCLINATION_DEG,
            tr("Dipole's inclination (degrees)"),
            0,
            tr("0 is vertical, and 90 horizontal."),
        ),
        number(
            TX_HEADING_DEG,
            tr("Dipole's heading (degrees)"),
            0,
            tr(
                "Where its top leans: clockwise from true north. With SEGMENTS it is P.684's φ, "
                "as LWPC has it: from the path's direction, toward its left."
            ),
        ),
        choice(COMPONENT, tr("Component of the field"), components, 0),
    ]
    return advanced(*map(added, parameters))


def read_guide_settings(run: Run, with_day: bool = False, all_modes: bool = False) -> GuideSettings:
    day = run.number(DAY_BETA), run.number(DAY_HPRIME_KM)
    profiles = _read_profiles(run) if run.is_set(IONOSPHERE) else None
    if profiles and day != (USUAL_BETA, USUAL_HPRIME_KM):
        run.warn(tr("DAY_BETA and DAY_HPRIME_KM are not used, since IONOSPHERE is given."))
    return GuideSettings(
        Ionosphere(*day, profiles),
        run.number(TX_INCLINATION_DEG),
        run.number(TX_HEADING_DEG),
        run.choice(COMPONENT),
        run.numbers(DISTANCES_KM, tr("Distance")),
        with_day,
        all_modes,
    )


def _read_profiles(run: Run) -> Profiles:
    """One bad row costs the table, since the others would make another ionosphere."""
    source = Layer(run, IONOSPHERE, tr("row"), MAX_ROWS, needs_crs=False)
    columns, period = [source.find(name) for name in _COLUMNS], source.find("period")
    source.require_columns([name for name, index in zip(_COLUMNS[:2], columns) if index is None])
    source.warn_of_others([*columns, period])

    levels: dict[str, list[Level]] = {DAY: [], NIGHT: []}
    for row in source.rows():
        with row.named_in_errors():
            hours = parse_hours(row.text(period)) if row.text(period) else BOTH
            if hours not in (DAY, NIGHT, BOTH):
                raise InputError(
                    tr("Period '{text}' is neither day nor night.", text=row.text(period))
                )
            for span in spans_of(hours):
                levels[span].append(_level(row, columns))
    day, night = (tuple(sorted(own, key=lambda level: level.height_km)) for own in levels.values())
    if not day or not night or day == night:
        run.warn(
            tr("{title} has one profile, which is used by day and by night.", title=source.title)
        )
    return Profiles(day or night, night or day)


def _level(row: Row, columns: list[int | None]) -> Level:
    height_km, electrons = (row.needed_number(i, name) for i, name in zip(columns, _COLUMNS[:2]))
    positive, negative, *collisions = (row.number(i, n) for i, n in zip(columns[2:], _COLUMNS[2:]))
    # Where one kind of ion is given, the other is what makes the air neutral.
    if positive is None:
        positive = 0.0 if negative is None else electrons + negative
    if negative is None:
        negative = max(positive - electrons, 0.0)
    level = Level(height_km, electrons, positive, negative, *collisions)
    level.check()
    return level
