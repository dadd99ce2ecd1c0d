"""The Reception parameters."""

from __future__ import annotations

from ....core.reception import STREETS, Reception
from ..parameters import Parameter, advanced, choice, number
from ..run import Run

RECEPTION = "RECEPTION"
LOCATIONS_PERCENT = "LOCATIONS_PERCENT"
SEASON = "SEASON"
JANUARY_TEMP_C = "JANUARY_TEMP_C"
WIND_SPEED_MS = "WIND_SPEED_MS"
STREET_CITY = "STREET_CITY"


def reception_parameters() -> list[Parameter]:
    places = ["In the open", "In a medium-width street", "In a narrow street", "Indoors"]
    return advanced(
        choice(RECEPTION, "Reception", places, 0, "Streets and buildings were measured at MF."),
        choice(STREET_CITY, "Streets like those of", STREETS, 0, "Madrid's lose the most."),
        number(
            LOCATIONS_PERCENT, "Locations (%)", 50, "The field is exceeded at this share of places."
        ),
        choice(SEASON, "Season", ["Annual mean", "Winter", "Summer"], 0),
        number(
            JANUARY_TEMP_C,
            "Mean January temperature (°C)",
            None,
            "For winter and summer. In the south, July's.",
        ),
        number(
            WIND_SPEED_MS, "Wind speed at sea (m/s)", 0, "0 is a calm sea. It matters above 2 MHz."
        ),
    )


def read_reception(run: Run) -> Reception:
    """The block's values; the defaults for an algorithm that does not have it."""
    if not run.has(RECEPTION):
        return Reception()
    return Reception(
        run.choice(RECEPTION),
        run.number(LOCATIONS_PERCENT),
        run.choice(SEASON),
        run.optional_number(JANUARY_TEMP_C),
        run.number(WIND_SPEED_MS),
        list(STREETS)[run.choice(STREET_CITY)],
    )
