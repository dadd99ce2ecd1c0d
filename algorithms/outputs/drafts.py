"""Files are written as drafts, which take their places all together or not at all."""

from __future__ import annotations

import hashlib
import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ..framework.storage import Storage

_SQLITE = b"SQLite format 3\0"
_SQLITE_HEADER_BYTES, _BLOCK_BYTES = 100, 1 << 22


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Whatever stops a write inside this block becomes a message that names the file."""
    try:
        yield
    except (OSError, RuntimeError, sqlite3.Error) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            tr("{path} cannot be written: {strerror}.", path=path, strerror=reason)
        ) from None


class Drafts(ExitStack):
    """Each draft lies in a hidden folder beside its file, which goes when this block ends."""

    def __init__(self) -> None:
        super().__init__()
        self._drafts: dict[Path, Path] = {}
        # The files that keep their other tables, with a digest of what each held when it was copied.
        self._updated: dict[Path, bytes] = {}

    def of(self, path: Path) -> Path:
        """Where to write a file. What is written beside the draft will go beside the file."""
        path = Path(os.path.realpath(path))
        if path not in self._drafts:
            path.parent.mkdir(parents=True, exist_ok=True)
            folder = Path(tempfile.mkdtemp(prefix=".groundwave-", dir=path.parent))
            self.callback(shutil.rmtree, folder, ignore_errors=True)
            for name in ("new", "old"):
                (folder / name).mkdir()
            self._drafts[path] = folder / "new" / path.name
        return self._drafts[path]

    def copy_of(self, path: Path) -> Path:
        """The same, starting from what the file holds now."""
        draft, path = self.of(path), Path(os.path.realpath(path))
        if not draft.exists():
            if _is_database(path):
                _copy_database(path, draft)
            elif path.is_dir():
                shutil.copytree(path, draft)
            elif path.exists():
                shutil.copyfile(path, draft)
            self._updated[path] = _digest(draft)
        return draft

    def commit(self) -> None:
        with ExitStack() as undo:
            for path, draft in self._drafts.items():
                with writing(path):
                    # Another file under a database that is open would be read with the old one's log.
                    is_shared = path in self._updated or Path(f"{path}-wal").exists()
                    if is_shared and _is_database(path) and _is_database(draft):
                        _update_database(path, draft, self._updated.get(path), undo)
                    else:
                        _check_unchanged(path, self._updated.get(path))
                        _replace_files(path, draft, undo)
            undo.pop_all()


def _is_database(path: Path) -> bool:
    """Not by reading an open one: to close a file drops every lock that the process has on it."""
    if not path.is_file():
        return False
    if Path(f"{path}-wal").exists():
        return True
    with path.open("rb") as file:
        return file.read(len(_SQLITE)) == _SQLITE


def _copy_database(source: Path, target: Path) -> None:
    """In one transaction, which those who have the target open will see."""

    def give_up_if_locked(status: int, remaining: int, total: int) -> None:
        if status in (5, 6):  # SQLITE_BUSY and SQLITE_LOCKED, after five seconds' wait
            raise sqlite3.OperationalError(tr("another program is writing to it"))

    with closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(target)) as new:
        old.backup(new, progress=give_up_if_locked)


def _digest(path: Path) -> bytes:
    """Return a digest of a file's or a folder's content, less the counters in a database's header."""
    digest = hashlib.sha256()
    for one in filter(Path.is_file, sorted(path.rglob("*")) if path.is_dir() else [path]):
        with one.open("rb") as file:
            file.seek(_SQLITE_HEADER_BYTES if file.read(len(_SQLITE)) == _SQLITE else 0)
            while block := file.read(_BLOCK_BYTES):
                digest.update(block)
    return digest.digest()


def _check_unchanged(path: Path, digest: bytes | None) -> None:
    """Refuse to undo what another program, which knows nothing of our locks, has written meanwhile."""
    if digest is not None and _digest(path) != digest:
        raise RuntimeError(tr("another program changed it meanwhile, and its changes are kept"))


def _update_database(path: Path, draft: Path, digest: bytes | None, undo: ExitStack) -> None:
    kept = draft.parent.with_name("old") / path.name
    _copy_database(path, kept)
    _check_unchanged(kept, digest)
    _copy_database(draft, path)
    undo.callback(_copy_database, kept, path)


def _replace_files(path: Path, draft: Path, undo: ExitStack) -> None:
    """Sidecars of the old file that the new one lacks would describe it wrongly, and go too."""
    names = [file.name for file in (*draft.parent.iterdir(), *Storage(path).files)]
    for name in dict.fromkeys(names):
        target, new, kept = (
            path.with_name(name),
            draft.with_name(name),
            draft.parents[1] / "old" / name,
        )
        if target.exists():
            try:
                target.replace(kept)
            except PermissionError:
                # Windows will not move a file that QGIS has open, but lets it be written over.
                shutil.copyfile(target, kept)
                undo.callback(_restore, kept, target)
                if new.exists():
                    shutil.copyfile(new, target)
                else:
                    target.unlink()
                continue
            undo.callback(kept.replace, target)
            if new.is_file():
                with suppress(OSError):
                    shutil.copymode(kept, new)
        if new.exists():
            new.replace(target)
            undo.callback(target.replace, new)


def _restore(kept: Path, target: Path) -> None:
    """If it is another program that locks the file, nothing was written and nothing can be."""
    with suppress(PermissionError):
        shutil.copyfile(kept, target)
