"""Why an antenna's record is not used."""

from __future__ import annotations

from ...errors import InputError
from ...language import tr

# The kinds that the log counts.
ARCHIVED = tr("archived")
OTHER_STATION = tr("for another site or power")
INCOMPLETE = tr("towers or augmentations missing")
SPECIAL_TOWER = tr("a tower with a special formula")
BAD_FIGURE = tr("a figure out of range")
RMS_RANGE = tr("RMS out of its class's range")
RMS_MISMATCH = tr("RMS unlike the file's own")


class Fault(InputError):
    """A record fails a check. The message gives its figures, and `kind` is one of those above."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind
