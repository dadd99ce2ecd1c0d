"""The DATETIME parameter, in UTC."""

from __future__ import annotations

from datetime import datetime, timezone

from qgis.core import QgsProcessingParameterDateTime
from qgis.PyQt.QtCore import Qt

from ....core.errors import InputError, check_range
from ....language import tr
from ..parameters import Parameter, explained
from ..run import Run

DATETIME = "DATETIME"


def time_parameter() -> Parameter:
    parameter = QgsProcessingParameterDateTime(DATETIME, tr("Date and time (UTC)"), optional=True)
    return explained(parameter, tr("Such as 2026-03-20T12:00:00. Unset: now."))


def read_time(run: Run) -> datetime:
    """A time with no zone is in UTC, whatever the computer's own zone."""
    time, given = datetime.now(timezone.utc), run.parameters.get(DATETIME)
    value = run.read("DateTime", DATETIME) if run.is_set(DATETIME) else None
    if value is not None and value.isValid():
        if value.timeSpec() != Qt.TimeSpec.LocalTime:
            value = value.toUTC()
        check_range(tr("The year"), value.date().year(), 1900, 2100)
        time = datetime.combine(value.date().toPyDate(), value.time().toPyTime(), timezone.utc)
    elif isinstance(given, str) and given:
        raise InputError(
            tr("DATETIME '{given}' is not a time such as 2026-03-20T12:00:00.", given=given)
        )
    run.info(tr("The time is {time:%Y-%m-%d %H:%M} UTC.", time=time))
    return time
