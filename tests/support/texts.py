"""Finds the texts of the source: those that are translated, and those that look as if they should be."""

import ast
import re

from . import ROOT

SOURCES = sorted(
    path for folder in ("core", "algorithms", "provider") for path in (ROOT / folder).rglob("*.py")
)

# These write other programs' formats, or hold only names that must not change.
_NOT_FOR_READING = {
    "format_listing",
    "format_deck",
    "_qml",
    "classed_raster",
    "labelled_raster",
    "diffraction",
    "_single",
    "array_text",
    "_add_spatial_index",
    "impedance_text",
}
_DATA = {
    "TAGS",
    "_STYLE",
    "_AZIMUTHAL_WKT",
    "WGS84_WKT",
    "_DOSBOX_CONFIG",
    "_DOSBOX_INSTALLS",
    "_HARMLESS",
    "_SYMBOLS",
    "NAVTEX_HEADER",
    "OUR_STYLE",
    "STREETS",
    "ENVIRONMENTS",
    "__all__",
    "street_city",
    "_KINDS",
    "method",
    "HEADER",
    "_WITHOUT_ARTICLE",
}
_TECHNICAL_CALLS = {
    "read",
    "compile",
    "fullmatch",
    "match",
    "search",
    "sub",
    "split",
    "TypeVar",
    "fromWkt",
    "startswith",
    "ArithmeticError",
    "ExecuteSQL",
}
_FIXED = {
    "",
    "Ground Wave",
    "NAVTEX",
    "Antarctica",
    "center right",
    "call sign",
    "FCC file number",
    "FCC facility",
    "Name",
    "Description",
    "Earth",
    "VectorLayer",
    "RasterLayer",
    "None",
    "upper right",
    "lower center",
    "offset points",
    "parameterAs{}",
    "Hz",
    " per ",
    "mV/m, 1 mi",
    "{}longitude",
    "{}latitude",
    "free space",
    "delta-Bullington",
    "smooth sphere",
    "mixed ({} sections)",
}


def is_prose(text):
    words = re.sub(r"<[^>]*>|\(\*[^)]*\)|\{\}|dB\(µV/m\)|\b(kHz|MHz|km|dB|mS/m)\b", " ", text)
    is_pattern = re.search(r"\S\|\S|\)\?", text)
    if is_pattern or text in _FIXED or "<" in text or "/Configuration" in text:
        return False
    return bool(
        re.search(r"[A-Za-z]{2} |(^|\s)[A-Z][a-z]{2,}\b| [a-z]{2}", words)
        and re.search("[A-Za-z][a-z]", words)
    )


def _name(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def _is_tr(node):
    return isinstance(node, ast.Call) and _name(node.func) == "tr"


def literals(node):
    """Every text of a tree that a user might read, as (node, whether tr() takes it)."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.FunctionDef) and node.name in _NOT_FOR_READING:
        return
    if (
        isinstance(node, (ast.Assign, ast.AnnAssign))
        and _name(getattr(node, "targets", [getattr(node, "target", None)])[0]) in _DATA
    ):
        return
    children = list(ast.iter_child_nodes(node))
    if (
        isinstance(node, ast.Call)
        and _name(node.func) == "tr"
        and isinstance(node.args[0], ast.Constant)
    ):
        yield node.args[0], True
        children = node.keywords
    elif isinstance(node, ast.Call) and _name(node.func) == "Column":
        children = node.args[:3]  # Its meaning is for the manual, which is in English.
    elif isinstance(node, ast.Call) and _name(node.func) == "Published":
        children = node.args[:1]  # The rest are its own headings.
    elif isinstance(node, ast.Compare):
        children = [one for one in children if not isinstance(one, (ast.Constant, ast.Tuple))]
    elif isinstance(node, ast.Call) and _name(node.func) in _TECHNICAL_CALLS:
        children = [node.func]
    elif isinstance(node, ast.Dict) and any(_is_tr(value) for value in node.values):
        # Among translated texts, even one word is a text; the keys are names.
        yield from (
            (value, False)
            for value in node.values
            if isinstance(value, ast.Constant) and value.value not in _FIXED
        )
        children = [value for value in node.values if not isinstance(value, ast.Constant)]
    elif isinstance(node, ast.JoinedStr):
        if is_prose(
            "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
        ):
            yield node, False
        return
    elif isinstance(node, ast.Constant) and isinstance(node.value, str) and is_prose(node.value):
        yield node, False
    for child in children:
        yield from literals(child)


def untranslated():
    return [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for path in SOURCES
        for node, taken in literals(ast.parse(path.read_text(encoding="utf-8")))
        if not taken
    ]
