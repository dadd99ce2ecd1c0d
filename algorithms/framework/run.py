"""One run of an algorithm: its parameter values, its log and its progress."""

from __future__ import annotations

from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.errors import Cancelled
from ...core.formats.text import list_doubt, parse_number, parse_numbers
from ...core.language import tr
from ...core.log import Log
from . import compat
from .labels import with_labels
from .values import text_of

Option = TypeVar("Option")

# A log of thousands of lines would freeze the dialog.
_WARNINGS, _SKIPPED = tr("warnings"), tr("skipped features")
_MAX_LOGGED = {_WARNINGS: 30, _SKIPPED: 200}


class Run(Log):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__()
        self.algorithm, self.context, self.feedback = algorithm, context, feedback
        # QGIS's getters take None for "not given", but NULL for 0.
        self.parameters = {name: compat.plain(value) for name, value in parameters.items()}

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> Any:
        """The value that the run gives, with any expression evaluated; None if it gives none."""
        value = self.parameters.get(name) if self.has(name) else None
        if isinstance(value, QgsProperty):
            value = compat.plain(value.value(self.context.expressionContext())[0])
        return None if isinstance(value, (str, list, tuple)) and not value else value

    def is_set(self, name: str) -> bool:
        return self.given(name) is not None

    def read(self, getter: str, name: str) -> Any:
        """A value through QGIS's `parameterAs<getter>`."""
        return getattr(self.algorithm, f"parameterAs{getter}")(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        value = self.given(name)
        if value is None:
            return float(self.algorithm.parameterDefinition(name).defaultValue() or 0)
        # QGIS would give the default for whatever is not a number.
        return (
            float(value) if isinstance(value, (int, float)) else parse_number(text_of(value), name)
        )

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_set(name) else None

    def choice(self, name: str) -> int:
        return int(self.read("Enum", name))

    def optional_choice(self, name: str, kind: Callable[[int], Option]) -> Option | None:
        return kind(self.choice(name)) if self.is_set(name) else None

    def flag(self, name: str) -> bool:
        return bool(self.read("Boolean", name))

    def text(self, name: str) -> str:
        """A list comes as its items parted by `;`."""
        if self.is_set(name) and not isinstance(self.given(name), (int, float)):
            return text_of(self.given(name), within=", ")
        return str(self.read("String", name) or "").strip() if self.has(name) else ""

    def numbers(self, name: str, label: str) -> list[float]:
        """A typed list. `label` says what one of its items is."""
        numbers = parse_numbers(self.text(name), label)
        self.warn(list_doubt(self.text(name), label))
        return numbers

    def destination(self, name: str) -> str:
        """Where an output is asked to go. Unlike QGIS's getters, this makes and loads nothing."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return value if isinstance(value, str) else ""

    def info(self, message: str) -> None:
        super().info(message)
        self.feedback.pushInfo(message)

    def warn(self, *messages: str) -> None:
        for message in messages:
            if message and message not in self.warnings:
                super().warn(message)
                if self._has_room(_WARNINGS, len(self.warnings)):
                    self.feedback.pushWarning(with_labels(self.algorithm, message))

    def show_skipped(self) -> None:
        """Log what was left out. That waits for the end of the run, so that like reasons are counted."""
        for count, line in enumerate(self.skipped, 1):
            if self._has_room(_SKIPPED, count):
                self.feedback.reportError(with_labels(self.algorithm, line), False)

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def show_progress(self, fraction: float) -> None:
        self.feedback.setProgress(max(100 * fraction, self.feedback.progress()))

    def _has_room(self, kind: str, count: int) -> bool:
        if count == _MAX_LOGGED[kind] + 1:
            self.feedback.pushWarning(tr("Further {kind} are not logged.", kind=kind))
        return count <= _MAX_LOGGED[kind]
