"""Imports point one way, and each output field is declared once."""

import ast
from collections import Counter

import pytest
from support import ROOT

# Each package may import from those before it. core's loose files come first, and its API last.
CORE = (
    "earth formats ground smooth_earth station lists paths grwave terrain skywave propagation "
    "planning measurements"
)
ORDER = [
    "core",
    *(f"core.{name}" for name in CORE.split()),
    "core.api",
    *(f"algorithms.{name}" for name in ("framework", "inputs", "outputs")),
    "algorithms.framework.base",
    "algorithms",
    "provider",
]
SOURCES = sorted(
    path for top in ("core", "algorithms", "provider") for path in (ROOT / top).rglob("*.py")
)


def rank(parts):
    if parts == ["core", "__init__"]:
        return ORDER.index("core.api")
    if ".".join(parts[:3]) in ORDER:
        return ORDER.index(".".join(parts[:3]))
    package = ".".join(parts[:2])
    assert package in ORDER or not ROOT.joinpath(*parts[:2]).is_dir(), f"{package} has no place"
    return ORDER.index(package if package in ORDER else parts[0])


def imports(path):
    """Those of our own modules, as lists of names from the root."""
    package = list(path.relative_to(ROOT).parent.parts)
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = package[: len(package) + 1 - node.level] + (node.module or "").split(".")
            yield from ([*filter(None, base), name.name] for name in node.names)


def test_imports_point_one_way():
    upward = [
        f"{path.relative_to(ROOT)} imports {'.'.join(target)}"
        for path in SOURCES
        for target in imports(path)
        if rank(target) > rank(list(path.relative_to(ROOT).with_suffix("").parts))
    ]
    assert upward == []


@pytest.mark.parametrize("path", sorted((ROOT / "algorithms").glob("*.py")), ids=lambda p: p.stem)
def test_an_algorithm_fits_on_two_screens(path):
    assert len(path.read_text(encoding="utf-8").splitlines()) <= 120


def test_no_field_is_declared_twice():
    declared = Counter(
        (node.args[0].value, ast.dump(node.args[2]))
        for path in SOURCES
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "Column"
        and isinstance(node.args[0], ast.Constant)
    )
    assert [name for (name, _), count in declared.items() if count > 1] == []
