"""Finds the libraries that the plugin needs, before anything imports them."""

from __future__ import annotations

import importlib
import sys
from importlib.util import find_spec
from pathlib import Path

from ..language import tr

_REQUIRED = ("numpy", "scipy", "geographiclib")
# The zip has geographiclib and pygeomag here. Last on the path, they serve only where QGIS lacks them.
_VENDOR = Path(__file__).resolve().parents[1] / "vendor"


def find_libraries() -> str:
    """Make the libraries importable; return what the user must install, or empty text."""
    if _VENDOR.is_dir() and str(_VENDOR) not in sys.path:
        sys.path.append(str(_VENDOR))
    missing = [name for name in _REQUIRED if not _importable(name)]
    # pyproj has the same geodesics, which spares a git clone on macOS an installation.
    if "geographiclib" in missing and _importable("pyproj"):
        missing.remove("geographiclib")
    if not missing:
        return ""
    packages = " ".join(f"python3-{name}" for name in missing)
    return tr(
        "Ground Wave needs {items}, which QGIS's Python cannot import. On Debian or "
        "Ubuntu run 'sudo apt install {packages}'; elsewhere run 'python3 -m pip "
        "install {wheels}' with QGIS's Python (on Windows, in the OSGeo4W Shell). Then "
        "restart QGIS.",
        items=", ".join(missing),
        packages=packages,
        wheels=" ".join(missing),
    )


def _importable(name: str) -> bool:
    try:
        return find_spec(name) is not None and bool(importlib.import_module(name))
    except ImportError:
        return False
