"""Finds the FCC's tables in a folder or an archive. Nothing is ever extracted to the disk."""

from __future__ import annotations

import io
import re
import struct
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from ...errors import InputError
from ...language import tr
from ...log import Log

MAX_TABLE_BYTES = 500_000_000
# Archives inside another are held in memory, so this limit is for all of them together.
MAX_INNER_ARCHIVE_BYTES = 100_000_000
MAX_COPIES = 10

# A browser numbers a second download: "am_towers (1).zip".
_NAME = re.compile(r"(\w+)(?: ?\(\d+\))?(\.dat|\.txt|\.zip|)")
_DAMAGE = (
    *(OSError, EOFError, ValueError, OverflowError, RuntimeError),
    *(zipfile.BadZipFile, zlib.error, struct.error),
)


class Source(NamedTuple):
    """One table's file. `label` is what messages call it."""

    label: str
    size: int
    open: Callable[[], IO[bytes]]


@contextmanager
def reading(label: str) -> Iterator[None]:
    """Turn whatever a damaged file or archive raises into an InputError."""
    try:
        yield
    except InputError:
        raise
    except _DAMAGE as error:
        cause = getattr(error, "strerror", None) or str(error) or type(error).__name__
        raise InputError(
            tr("{path} cannot be read: {strerror}.", path=label, strerror=cause[:200])
        ) from None


def check_size(label: str, size: int, most: int) -> None:
    if size > most:
        raise InputError(
            tr(
                "{name} is larger than the limit of {max_bytes:g} MB.",
                name=label,
                max_bytes=most / 1e6,
            )
        )


@contextmanager
def tables_at(path: Path, names: Collection[str], log: Log) -> Iterator[dict[str, list[Source]]]:
    """Yield the files of each named table that is found, with plain files before archived ones.

    `path` is a folder, an archive of several tables, or any other file, which stands for its folder.
    """
    with ExitStack() as archives:
        search = _Search(names, archives, log)
        with reading(str(path)):
            path.stat()
            is_whole = path.suffix.lower() == ".zip" and not search.table_of(path.name)
            if path.is_file() and is_whole:
                search.archive(path, path.name)
            else:
                search.folder(path if path.is_dir() else path.parent)
        yield dict(search.found)


class _Search:
    def __init__(self, names: Collection[str], archives: ExitStack, log: Log) -> None:
        self._names, self._archives, self._log = names, archives, log
        self.found: dict[str, list[Source]] = defaultdict(list)
        self._held_bytes = 0

    def table_of(self, file_name: str) -> str:
        match = _NAME.fullmatch(file_name.lower())
        return match[1] if match and match[1] in self._names else ""

    def folder(self, folder: Path) -> None:
        entries = sorted(folder.iterdir())
        # Unpacking am_towers.zip often makes a folder named am_towers.
        inner = [
            sorted(one.iterdir()) for one in entries if self.table_of(one.name) and one.is_dir()
        ]
        for path in sorted(sum(inner, entries), key=lambda one: _is_zip(one.name)):
            self._log.check_cancelled()
            table = self.table_of(path.name)
            if not (table or _is_zip(path.name)) or not path.is_file():
                continue
            if not _is_zip(path.name):
                self._add(table, Source(path.name, path.stat().st_size, partial(_opened, path)))
                continue
            try:
                self.archive(path, path.name)
            except InputError as error:
                if table:
                    raise
                self._log.warn(str(error))  # It may have nothing to do with the FCC.

    def archive(self, file: Path | IO[bytes], label: str) -> None:
        with reading(label):
            archive = self._archives.enter_context(zipfile.ZipFile(file))
            for member in sorted(archive.infolist(), key=lambda one: _is_zip(one.filename)):
                name = re.split(r"[/\\]", member.filename)[-1]
                if table := self.table_of(name):
                    opener = partial(_member, archive, member)
                    source = Source(f"{label}/{name}", member.file_size, opener)
                    if _is_zip(name):
                        self._inner_archive(source, is_too_deep=not isinstance(file, Path))
                    else:
                        self._add(table, source)

    def _inner_archive(self, source: Source, is_too_deep: bool) -> None:
        if is_too_deep:
            raise InputError(
                tr("{name} is three archives deep; the limit is two.", name=source.label)
            )
        self._log.check_cancelled()
        self._held_bytes += source.size
        check_size(source.label, self._held_bytes, MAX_INNER_ARCHIVE_BYTES)
        with reading(source.label), source.open() as file:
            data = file.read(source.size)
        self.archive(io.BytesIO(data), source.label)

    def _add(self, table: str, source: Source) -> None:
        if len(self.found[table]) < MAX_COPIES:
            self.found[table].append(source)


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _opened(path: Path) -> IO[bytes]:
    return path.open("rb")


def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    # Python unpacks the other methods with no bound on the memory that they take.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(
            tr(
                "{name} is packed by a method other than Deflate. Unpack it first.",
                name=member.filename,
            )
        )
    return archive.open(member)
