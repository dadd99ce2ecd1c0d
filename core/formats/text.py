"""Numbers, lists and text files as users write them."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from ..errors import InputError
from ..language import tr

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
# "1,500" is 1500 in London and 1.5 in Madrid.
EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")

# How files start that are given in place of text.
_NOT_TEXT = {
    b"PK\x03\x04": tr("a ZIP archive or a workbook"),
    b"\x1f\x8b": tr("a gzip archive"),
    b"%PDF-": tr("a PDF document"),
    b"\xd0\xcf\x11\xe0": tr("an Office document"),
    b"SQLite format 3": tr("a GeoPackage or a database"),
    b"\x00\x00\x27\x0a\x00\x00": tr("a Shapefile"),
}
_NOT_UTF_8 = re.compile("[\udc80-\udcff]+")


def parse_number(text: str, name: str) -> float:
    """Read a number with a decimal point or a decimal comma. `name` says what it is."""
    typed = text.strip().replace("\N{MINUS SIGN}", "-")
    if "," in typed and EITHER_WAY.fullmatch(typed):
        raise InputError(
            tr(
                "{name} '{typed}' can be read two ways: write {one} or {other}.",
                name=name,
                typed=typed,
                one=typed.replace(",", ""),
                other=typed.replace(",", "."),
            )
        )
    plain = typed.replace(",", ".")
    if not _NUMBER.fullmatch(plain) or abs(float(plain)) == float("inf"):
        raise InputError(tr("{name} '{typed}' is not a number.", name=name, typed=typed))
    return float(plain)


def split_list(text: str) -> list[str]:
    """The items of a list separated by semicolons or line ends; a trailing one is allowed."""
    stripped = text.strip().strip(";").strip()
    items = [item.strip() for item in re.split(r";\s*|\s*\n", stripped)] if stripped else []
    if "" in items:
        raise InputError(
            tr(
                "Item {number} of the list '{text}' is empty.",
                number=items.index("") + 1,
                text=text.strip(),
            )
        )
    return items


def parse_numbers(text: str, name: str) -> list[float]:
    """Read a list of numbers."""
    try:
        return [parse_number(item, name) for item in split_list(text)]
    except InputError as error:
        raise InputError(
            tr("{error} Separate the items of a list with ';'.", error=error)
        ) from None


def list_doubt(text: str, name: str) -> str:
    """A warning if a list of numbers may have been meant another way; else empty."""
    items = split_list(text)
    is_pair = len(items) == 1 and re.fullmatch(r"[+-]?\d+,[1-9]\d+", items[0])
    doubtful = items if is_pair else [i for i in items if EITHER_WAY.fullmatch(i) and i[-1] == "0"]
    if not doubtful:
        return ""
    return tr(
        "{name} '{typed}' is read as {number:g}. Separate the items of a list with ';', and "
        "write no mark between thousands.",
        name=name,
        typed=doubtful[0],
        number=parse_number(doubtful[0], name),
    )


def words(text: str) -> list[str]:
    """The words of a heading or a name, in lower case and without accents."""
    # Neither the º that Spanish keyboards give for degrees, nor a possessive, is a letter.
    plain = (
        unicodedata.normalize("NFKD", re.sub(r"º|(?<=\w)['’]s\b", " ", text))
        .encode("ascii", "ignore")
        .decode()
    )
    return re.findall("[a-z0-9]+", plain.lower())


@lru_cache(maxsize=1024)
def split_words(heading: str) -> list[str]:
    """Return a heading's words, also where capitals alone divide them: `nominalRangeKm`."""
    return words(re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", heading))


def read_text(path: Path, max_bytes: int, warn: Callable[[str], None] | None = None) -> str:
    """A text file in UTF-8, UTF-16 or a Windows code page. `warn` is told which one is assumed."""
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        raise InputError(
            tr("{path} cannot be read: {strerror}.", path=path, strerror=reason)
        ) from None
    for start, kind in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(tr("{name} is {kind}, and not text.", name=path.name, kind=kind))
    if len(data) > max_bytes:
        raise InputError(
            tr(
                "{name} is larger than the limit of {max_bytes:g} MB.",
                name=path.name,
                max_bytes=max_bytes / 1000000.0,
            )
        )
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if 3 * data.count(0) > len(data):
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    text = data.decode("utf-8-sig", "surrogateescape")
    runs = _NOT_UTF_8.findall(text)
    if not runs:
        return text
    # Accents come one or two at a time, and Cyrillic in whole words.
    is_cyrillic = 2 * sum(len(run) for run in runs if len(set(run)) > 2) > sum(map(len, runs))
    encoding = "windows-1251" if is_cyrillic else "windows-1252"
    if warn:
        warn(
            tr(
                "{name} is not in UTF-8, and is read as {encoding}. If its names look wrong, save "
                "it as UTF-8.",
                name=path.name,
                encoding=encoding.title(),
            )
        )
    if is_cyrillic:
        return data.decode(encoding, "replace")
    # Byte by byte, which also serves a file that mixes UTF-8 with Windows-1252.
    return _NOT_UTF_8.sub(
        lambda run: run[0].encode("ascii", "surrogateescape").decode(encoding, "replace"), text
    )
