"""Hears what GDAL says of a damaged file, and words the refusal."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ....core.errors import DamagedFile
from ....core.language import tr

# GEOS and PROJ speak through GDAL of invalid shapes and of CRSs, which are no damage.
_NOT_DAMAGE = re.compile(r"IllegalArgumentException|TopologyException|^PROJ")
# libtiff only warns of a tag that the file ends before, and JPEG of missing rows.
_WARNS_OF_DAMAGE = re.compile(r"IO error|Premature end")


@contextmanager
def read_failures() -> Iterator[list[str]]:
    """Collect what GDAL fails to read in this block and this thread, whoever asked it to."""
    failures: list[str] = []

    def note(level: int, code: int, message: str) -> None:
        is_failure = level >= gdal.CE_Failure or _WARNS_OF_DAMAGE.search(message)
        if is_failure and not _NOT_DAMAGE.search(message):
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield failures
    except RuntimeError as error:  # Another plugin may have turned GDAL's exceptions on.
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()


def damaged(title: str, cause: str) -> DamagedFile:
    return DamagedFile(
        tr(
            "{title} is damaged, and cannot be read whole: {cause}. Copy or download it again.",
            title=title,
            cause=" ".join(cause.split()).rstrip(". "),
        )
    )


def size_of(path: str) -> int:
    """Return the bytes in a file, which may lie in an archive; 0 if there is no such file."""
    status = gdal.VSIStatL(path)
    return int(status.size) if status else 0


def cut_short(path: str, needed_bytes: int) -> str:
    """Return the cause of a refusal if a file is shorter than it should be, or else nothing."""
    size = size_of(path)
    if size >= needed_bytes:
        return ""
    return tr(
        "{name} is cut short, at {size} bytes of at least {needed}",
        name=Path(path).name,
        size=size,
        needed=needed_bytes,
    )


def why_unopened(value: object, parameter: str, is_raster: bool) -> str:
    """Return why a file that exists does not open. QGIS would say that it is not found."""
    path = value.partition("|")[0] if isinstance(value, str) else ""
    if not path or path.startswith("/vsi") or not size_of(path):
        return ""
    with read_failures() as failures:
        kinds = gdal.OF_RASTER | gdal.OF_VECTOR
        if gdal.OpenEx(path, kinds) and not failures:
            return ""
        gdal.OpenEx(path, (gdal.OF_RASTER if is_raster else gdal.OF_VECTOR) | gdal.OF_VERBOSE_ERROR)
    return tr(
        "{name} ({parameter}) cannot be opened: it is damaged, or in a format that QGIS does not "
        "read. GDAL says: {cause}",
        name=Path(path).name,
        parameter=parameter,
        cause=next(iter(failures), tr("none")),
    )
