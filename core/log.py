"""What a study tells as it goes: notes, warnings, what it leaves out, and how far it has come."""

from __future__ import annotations

from collections.abc import Iterator, Sized
from contextlib import contextmanager
from typing import Protocol

from .errors import InputError, Progress
from .language import tr
from .skips import skip_lines


class Columns(Protocol):
    """A table's account of its columns, as `formats.account` makes it."""

    note: str

    def rows(self) -> list[tuple[str, str]]:
        """Return each standing, with the columns that have it."""


class Log:
    """This one keeps what it is told. An algorithm's run also shows it, and can be cancelled."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        # In the order in which they came.
        self.warnings: dict[str, None] = {}
        # The label and the reason of each feature that is left out.
        self.skips: list[tuple[str, str]] = []
        # What became of the columns of each table that was read, by the table's title.
        self.accounts: dict[str, Columns] = {}
        # The share of the progress bar that has been given to steps.
        self._allotted = 0.0

    def info(self, message: str) -> None:
        self.notes.append(message)

    def warn(self, *messages: str) -> None:
        """Each warning is kept once. An empty one is none."""
        self.warnings.update(dict.fromkeys(filter(None, messages)))

    def account(self, title: str, account: Columns) -> None:
        self.accounts[title] = account
        heading = tr("{title}: its columns.", title=title)
        self.info(f"{heading} {account.note}".strip())
        for standing, columns in account.rows():
            self.info(f"    {standing}: {columns}.")

    def skip(self, label: str, reason: object) -> None:
        """Report a feature that is left out."""
        self.skips.append((label, str(reason)))

    @property
    def skipped(self) -> list[str]:
        """A line for each feature that was left out, or for each reason that many share."""
        return skip_lines(self.skips)

    @contextmanager
    def skipping(self, label: str) -> Iterator[None]:
        """Bad input inside this block costs one feature, and not the run."""
        self.check_cancelled()
        try:
            yield
        except InputError as error:
            self.skip(label, error)

    def require(self, survivors: Sized, what: str) -> None:
        """End the run if every feature was skipped, and say why they were."""
        if not len(survivors):
            raise InputError(
                " ".join([tr("There is no usable {what}.", what=what), *self.skipped[-3:]])
            )

    def check_cancelled(self) -> None:
        """Raises Cancelled if the user has asked for that."""

    def step(self, share: float) -> Progress:
        """Return the progress callback of a step that takes this share of the work that is left.

        So a study need not know what comes before or after it, or which of its results are wanted.
        """
        start, width = self._allotted, share * (1 - self._allotted)
        self._allotted += width

        def progress(fraction: float) -> None:
            self.check_cancelled()
            self.show_progress(start + fraction * width)

        return progress

    def show_progress(self, fraction: float) -> None:
        """Show how much of the whole run is done, from 0 to 1."""

    def silent(self) -> Log:
        """Return a log for side work, which shows nothing but can still be cancelled."""
        return _Silent(self)


class _Silent(Log):
    def __init__(self, parent: Log) -> None:
        super().__init__()
        self._parent = parent

    def check_cancelled(self) -> None:
        self._parent.check_cancelled()
