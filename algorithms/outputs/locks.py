"""Makes runs take turns at writing a file, whether they are threads or processes."""

from __future__ import annotations

import hashlib
import os
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ...core.errors import InputError
from ...core.language import tr
from ...core.log import Log
from .drafts import writing

_POLL_MS = 50
MOST_WAIT_S = 600


def lock_path(path: Path) -> Path:
    """Return the hidden file that stands for a file's lock, by whatever name that is reached."""
    path = Path(os.path.realpath(path))
    digest = hashlib.sha256(os.fsencode(path.name.casefold())).hexdigest()[:16]
    return path.with_name(f".groundwave-{digest}.lock")


@contextmanager
def locked(paths: Iterable[Path], log: Log) -> Iterator[None]:
    """Hold the lock of each file in this block. Qt takes over a lock whose process has died."""
    files = {lock_path(path): path for path in paths}
    with ExitStack() as held:
        # In one order, so that no two runs wait for each other.
        for name in sorted(files):
            lock = QLockFile(str(name))
            with writing(files[name]):
                name.parent.mkdir(parents=True, exist_ok=True)
            _wait_for(lock, files[name], log)
            held.callback(lock.unlock)
        yield


def _wait_for(lock: QLockFile, path: Path, log: Log) -> None:
    deadline, has_said = time.monotonic() + MOST_WAIT_S, False
    while not lock.tryLock(_POLL_MS):
        if lock.error() != QLockFile.LockError.LockFailedError:
            return  # The folder takes no new file, so the draft will fail too, and say why.
        log.check_cancelled()
        if not has_said:
            log.info(tr("Waiting for another run to finish writing {path}.", path=path))
            has_said = True
        if time.monotonic() > deadline:
            raise InputError(
                tr(
                    "{path} cannot be written: another run has been writing it for {minutes:g} "
                    "minutes. If there is none, delete {lock}.",
                    path=path,
                    minutes=MOST_WAIT_S / 60,
                    lock=lock_path(path),
                )
            )
