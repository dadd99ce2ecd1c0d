"""Lists in JSON, GeoJSON and XML, as tables: each record is a row, and each of its names a heading."""

from __future__ import annotations

import json
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any
from xml.parsers import expat

from ..errors import InputError
from ..language import tr
from .delimited import Line
from .text import EITHER_WAY

MAX_DEPTH, MAX_COLUMNS, MAX_CELLS = 32, 500, 10_000_000

Record = dict[str, str]

_JSON_START = re.compile(r'\s*(\{\s*["}]|\[\s*([\[\]{"]|$))')
_IN_DEGREES = re.compile("CRS84|4326|4258|4269")


def is_document(text: str) -> bool:
    text = _bare(text)
    return bool(_JSON_START.match(text) or re.match(r"\s*<[?!A-Za-z_]", text))


def _bare(text: str) -> str:
    """Return a text less any lines of comment at its start, and any fence of Markdown's around it."""
    return re.sub(r"\A(\s*(//|#|```).*\n)*", "", text).strip().removesuffix("```")


def parse_document(text: str, warn: Callable[[str], None] | None = None) -> list[Line]:
    """Return a header, and then a line for each record. `warn` is told of any that are left out."""
    text = _bare(text)
    tree = _xml_tree(text) if text.startswith("<") else _json_tree(text)
    records = _records(tree, warn)
    header = list(dict.fromkeys(name for record in records for name in record))
    if len(header) > MAX_COLUMNS or len(header) * len(records) > MAX_CELLS:
        raise InputError(
            tr(
                "Its {count} records have {names} different names; the limits are {most} names, "
                "and {cells} values in all.",
                count=len(records),
                names=len(header),
                most=MAX_COLUMNS,
                cells=MAX_CELLS,
            )
        )
    # A nested value needs the names above it only to tell it from another.
    last_names = Counter(name.rpartition("/")[2] for name in header)
    shown = [
        last if last_names[last] == 1 and not re.fullmatch("(?i)value|units?", last) else name
        for name in header
        for last in [name.rpartition("/")[2]]
    ]
    rows = (
        Line(number, [record.get(name, "") for name in header], ",", number)
        for number, record in enumerate(records, 1)
    )
    return [Line(0, shown, ","), *rows]


def _too_deep() -> InputError:
    return InputError(tr("It is nested deeper than the limit of {most} levels.", most=MAX_DEPTH))


def _json_tree(text: str) -> Any:
    try:
        try:
            return json.loads(text, parse_int=str, parse_float=_number_text)
        except json.JSONDecodeError as error:
            if error.msg != "Extra data":
                raise
            # A record on each line.
            return json.loads(
                "[" + ",".join(line for line in text.split("\n") if line.strip()) + "]",
                parse_int=str,
                parse_float=_number_text,
            )
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "It is not whole JSON: {reason}, at line {line}.",
                reason=error.msg,
                line=error.lineno,
            )
        ) from None
    except RecursionError:
        raise _too_deep() from None


def _number_text(text: str) -> str:
    """A number gets a form whose point cannot be taken to part thousands."""
    return f"{text}0" if EITHER_WAY.fullmatch(text) else text


class _XmlTree:
    """Builds what JSON would have: an element is a mapping of its attributes and children, or a text."""

    def __init__(self) -> None:
        self.open: list[tuple[dict[str, list[Any]], list[str]]] = [(defaultdict(list), [])]

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        if len(self.open) > MAX_DEPTH:
            raise _too_deep()
        own = {
            key.rpartition(":")[2]: [value]
            for key, value in attributes.items()
            if not key.startswith(("xmlns", "xsi:", "xml:"))
        }
        self.open.append((defaultdict(list, own), []))

    def text(self, text: str) -> None:
        self.open[-1][1].append(text)

    def end(self, name: str) -> None:
        children, texts = self.open.pop()
        text = "".join(texts).strip()
        element: Any = {key: own[0] if len(own) == 1 else own for key, own in children.items()}
        if text and element:
            element["value"] = text
        self.open[-1][0][name.rpartition(":")[2]].append(element or text)


def _xml_tree(text: str) -> Any:
    def refuse_entity(*_: object) -> None:
        raise InputError(tr("It declares XML entities, which are never expanded."))

    # The text is decoded already, whatever encoding it declares.
    tree, parser = _XmlTree(), expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = tree.start, tree.end
    parser.CharacterDataHandler = tree.text
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        raise InputError(
            tr(
                "It is not whole XML: {reason}, at line {line}.",
                reason=expat.ErrorString(error.code),
                line=error.lineno,
            )
        ) from None
    ((name, (root,)),) = tree.open[0][0].items()
    if name.lower() in ("html", "kml", "gpx"):
        raise InputError(
            tr(
                "It is {kind}, and not a list. A web page's table must be saved as CSV; KML and "
                "GPX can be given as a layer.",
                kind=name.upper(),
            )
        )
    return root


def _records(tree: Any, warn: Callable[[str], None] | None) -> list[Record]:
    """The records are those of the list that holds the most values; or else the whole is one."""
    if isinstance(tree, dict) and tree.get("type") in ("FeatureCollection", "Feature"):
        _check_crs(tree.get("crs"))
    tree = _with_named_rows(tree)
    lists: dict[str, list[Record]] = defaultdict(list)
    for path, record in _candidates(tree, "", {}, 0):
        lists[path].append(record)
    best = max(lists.values(), key=lambda own: sum(map(len, own)), default=[])
    if not any(best):
        raise InputError(tr("It has no records: each station must have its named values."))
    others = [p for p, own in lists.items() if own is not best and own[0].keys() & best[0].keys()]
    if others and warn:
        warn(
            tr(
                "The file has several lists. Only its largest, '{used}', is read, and not: {items}.",
                used=next(path for path, own in lists.items() if own is best),
                items=", ".join(others[:10]),
            )
        )
    return best


def _with_named_rows(tree: Any) -> Any:
    """Return rows of bare values as records. Their names are the first row, or are under "columns"."""

    def is_rows(value: Any) -> bool:
        return bool(value) and isinstance(value, list) and all(isinstance(v, list) for v in value)

    if is_rows(tree) and tree[1:]:
        return [dict(zip(map(str, tree[0]), row)) for row in tree[1:]]
    names = tree.get("columns") if isinstance(tree, dict) else None
    if isinstance(names, list) and (rows := next(filter(is_rows, tree.values()), None)):
        shared = {key: value for key, value in tree.items() if isinstance(value, str)}
        return [{**shared, **dict(zip(map(str, names), row))} for row in rows]
    return tree


def _check_crs(crs: object) -> None:
    if crs and not _IN_DEGREES.search(str(crs)):
        raise InputError(
            tr("Its coordinates are not in degrees on WGS 84. Give it as a layer, with its CRS.")
        )


def _candidates(node: Any, path: str, above: Record, depth: int) -> Iterator[tuple[str, Record]]:
    """Yield each mapping that holds no list of others, with the plain values of those around it."""
    if depth > MAX_DEPTH:
        raise _too_deep()
    if isinstance(node, list):
        for item in node:
            yield from _candidates(item, path, above, depth + 1)
    elif isinstance(node, dict):
        nested = {key: value for key, value in node.items() if _holds_records(value, depth)}
        # The names of its records are its keys: {"KAAA": {…}, "KBBB": {…}}.
        if len(node) > 1 and _are_alike(list(node.values())):
            for key, value in node.items():
                yield from _candidates(value, path, {**above, "name": key}, depth + 1)
            return
        # An element that has a text of its own, such as <power period="day">, gives it its name.
        prefix = f"{path.rpartition('/')[2]}/" if path and "value" in node else ""
        own = {**above, **_flat({k: v for k, v in node.items() if k not in nested}, prefix, depth)}
        if not nested:
            yield path, own
        # What the file says of itself, such as its name, is not said of each record.
        inherited = own if depth else {k: v for k, v in own.items() if "unit" in k.lower()}
        for key, value in nested.items():
            yield from _candidates(value, f"{path}/{key}", inherited, depth + 1)


def _holds_records(value: Any, depth: int) -> bool:
    if depth > MAX_DEPTH:
        raise _too_deep()
    if isinstance(value, dict):
        return _are_alike(list(value.values())) or any(
            _holds_records(one, depth + 1) for one in value.values()
        )
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _are_alike(values: Sequence[Any]) -> bool:
    """Tell whether these are several records with the same names, and not a position's two angles."""
    return (
        len(values) > 1
        and all(isinstance(one, dict) and len(one) > 2 for one in values)
        and all(2 * len(one.keys() & values[0].keys()) > len(one) for one in values)
        and any(re.search("(?i)fre[qc]|hz", name) for name in values[0])
    )


def _flat(node: Mapping[str, Any], prefix: str, depth: int) -> Record:
    if depth > MAX_DEPTH:
        raise _too_deep()
    if node.get("type") == "Point" and isinstance(node.get("coordinates"), list):
        angles = [*map(_cell, node["coordinates"]), "", ""]
        return {f"{prefix}longitude": angles[0], f"{prefix}latitude": angles[1]}
    record: Record = {}
    if prefix and "value" in node:
        unit = _cell(node.get("unit", node.get("units")))
        record[prefix[:-1]] = f"{_cell(node['value'])} {unit}".strip()
        node = {key: one for key, one in node.items() if key not in ("value", "unit", "units")}
    for key, value in node.items():
        if isinstance(value, dict):
            record.update(_flat(value, "" if key == "properties" else f"{prefix}{key}/", depth + 1))
        elif (key, value) != ("type", "Feature"):
            record[prefix + key] = _cell(value)
    return record


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return ";".join(
            ":".join(map(str, one)) if isinstance(one, list) else _cell(one) for one in value
        )
    if isinstance(value, bool):
        return str(value).lower()
    # An escape can spell half a character, which no file could hold.
    return "" if value is None else " ".join(str(value).encode(errors="replace").decode().split())
