"""What the engine raises, and the range check behind most of its messages."""

from typing import Callable

from .language import tr


class InputError(ValueError):
    """An input that cannot be used. The message is written for the user."""


class DamagedFile(Exception):
    """A file that cannot be read whole. Unlike an InputError, it always ends the run."""


class ValidityWarning(UserWarning):
    """A result lies outside the conditions that its model holds for."""


class Cancelled(Exception):
    """The user stopped the work."""


# Told the fraction done, from 0 to 1. It stops the work by raising Cancelled.
Progress = Callable[[float], None]


def no_progress(fraction: float) -> None:
    """The progress callback for work that nobody watches."""


def check_range(
    name: str, value: float, low: float, high: float, unit: str = "", hint: str = ""
) -> None:
    """Refuse a value outside [low, high], NaN included, naming it with its unit and range."""
    if not low <= value <= high:
        unit = f" {unit}" if unit else ""
        message = tr(
            "{name} {value:.10g}{unit} is outside the range {low:g} to {high:g}{unit}.",
            name=name,
            value=value,
            unit=unit,
            low=low,
            high=high,
        )
        raise InputError(f"{message} {hint}".strip())


def share_between(progress: Progress, start: float, end: float) -> Progress:
    """Return the progress of a step that takes the work from one fraction to another."""
    return lambda fraction: progress(start + fraction * (end - start))


def share_of(progress: Progress, done: int, count: int) -> Progress:
    """The progress of one of several equal steps, after `done` of them."""
    return lambda fraction: progress((done + fraction) / count)
