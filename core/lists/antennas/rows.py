"""Reads a table of the FCC's a row at a time: cells are parted by `|`, and a row ends in `|^|`."""

from __future__ import annotations

import codecs
import io
from collections.abc import Iterator

from ...errors import InputError, Progress
from ...language import tr
from .sources import MAX_TABLE_BYTES, Source, check_size, reading

MAX_ROW_CHARACTERS = 100_000
_ENDS = ("|^|", "|^")
_LINES_PER_REPORT = 2000


def read_rows(source: Source, progress: Progress) -> Iterator[list[str]]:
    """Yield each row's cells, untrimmed. A row that is cut short has none.

    If the first row has the end mark, all must, and a row may then run over several lines.
    """
    has_marks, row = None, ""
    for line in _lines(source, progress):
        row += line.strip("\r\n\x1a\0")
        if len(row) > MAX_ROW_CHARACTERS:
            raise InputError(
                tr(
                    "{name} is not a table of the FCC's: a row has over {most} characters.",
                    name=source.label,
                    most=MAX_ROW_CHARACTERS,
                )
            )
        if not (row := row.rstrip()):
            continue
        is_ended = row.endswith(_ENDS)
        has_marks = is_ended if has_marks is None else has_marks
        if is_ended or not has_marks:
            yield (row[: row.rindex("|^")] if is_ended else row).split("|")
            row = ""
    if row:
        yield []


def _lines(source: Source, progress: Progress) -> Iterator[str]:
    """An archive gives no more than the size that it states, so one check of that is enough."""
    check_size(source.label, source.size, MAX_TABLE_BYTES)
    with reading(source.label):
        with source.open() as file:
            encoding = _encoding(file.read(3))
        with io.TextIOWrapper(source.open(), encoding, "replace") as text:
            count = done = 0
            while line := text.readline(MAX_ROW_CHARACTERS + 1):
                if count % _LINES_PER_REPORT == 0:
                    progress(min(done / max(source.size, 1), 1))
                count, done = count + 1, done + len(line)
                yield line


def _encoding(start: bytes) -> str:
    """The FCC writes Latin-1. An editor that saves it as Unicode marks the start."""
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return "utf-8-sig" if start == codecs.BOM_UTF8 else "latin-1"
