"""What tests and benchmarks share. Importing it makes the checkout importable as `groundwave`."""

import csv
import importlib.util
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
SAMPLES = ROOT / "resources" / "samples"

if "groundwave" not in sys.modules:
    _spec = importlib.util.spec_from_file_location(
        "groundwave", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["groundwave"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["groundwave"])


def shared(name):
    """A file that is not ours to keep in the repository."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"../shared/{name} is absent")
    return path


def read_csv(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return [{key.strip(): value for key, value in row.items()} for row in csv.DictReader(file)]
