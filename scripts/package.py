"""Builds the plugin's zip, and can unpack it into a QGIS profile."""

from __future__ import annotations

import argparse
import configparser
import re
import shutil
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLUGIN = "groundwave"
CONTENTS = (
    "metadata.txt __init__.py language.py LICENSE README.md "
    "provider algorithms core resources docs vendor"
)
# Of what `make vendor` installs, the zip needs the code, the licences and the standard magnetic models.
_UNUSED = re.compile(r"dist-info/(?!.*LICENSE)|wmmhr|/test/|/ready$", re.IGNORECASE)


def _files(path: Path) -> Iterator[Path]:
    for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
        if (
            file.is_file()
            and file.suffix != ".pyc"
            and not file.name.startswith(".")
            and not _UNUSED.search(file.as_posix())
        ):
            yield file


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    target = folder / f"{PLUGIN}-{metadata['general']['version']}.zip"
    if not (ROOT / "vendor").is_dir():
        raise SystemExit("The libraries that the zip carries are missing: run 'make vendor'.")
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name in CONTENTS.split():
            for file in _files(ROOT / name):
                archive.write(file, PLUGIN / file.relative_to(ROOT))
    return target


def install(archive: Path, plugins: Path) -> None:
    target = plugins / PLUGIN
    if target.is_symlink() or (target / ".git").exists():
        raise SystemExit(f"{target} is a link or a git clone, so it is left as it is.")
    if target.exists():
        shutil.rmtree(target)
    shutil.unpack_archive(archive, plugins)
    print(f"Installed in {target}. Enable Ground Wave in QGIS's plugin manager.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the zip goes")
    parser.add_argument("--install", type=Path, metavar="PLUGINS", help="a profile's plugin folder")
    arguments = parser.parse_args()
    built = build(arguments.folder)
    print(built)
    if arguments.install:
        install(built, arguments.install)
