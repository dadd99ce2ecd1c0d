"""Writes an algorithm's results: all of them or, if anything fails, none."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any, Callable, NamedTuple

from ...core.columns import WARNING
from ...core.errors import InputError
from ...core.language import tr
from ...core.lists.tables import WARN_SCOPE
from ...core.table import AREA, Table
from ..framework import storage
from ..framework.labels import with_labels
from ..framework.run import Run
from . import layer_files
from .areas import drawn_areas
from .drafts import Drafts, writing
from .features import crs_of, fields_of, for_format, geometry_type, losses
from .kml import write_kml
from .loading import Styling, load_when_done, show_anew
from .locks import locked
from .styles import LayerStyle

FIELD_DBUVM = "FIELD_DBUVM"
FIRST_FIELD = ((FIELD_DBUVM, tr("Field of the first path, dB(µV/m)")),)


def first_value(table: Table, name: str) -> float | None:
    """For a number that an algorithm returns."""
    value = float(table[name][0]) if len(table) else math.nan
    return value if math.isfinite(value) else None


def file_path(run: Run, name: str) -> Path | None:
    """Where an optional file goes, or None if it is not wanted."""
    if not run.is_set(name):
        return None
    place = storage.of_output(run, name)
    if place is None:
        return Path(run.algorithm.parameterDefinition(name).generateTemporaryDestination())
    return place.path


class OutputFile(NamedTuple):
    """`content` is the bytes, or a function that writes them. One with `styling` is a raster."""

    parameter: str
    path: Path
    content: bytes | Callable[[Path], None]
    styling: Styling | None = None


def write_outputs(
    run: Run,
    tables: Mapping[str, Table | None],
    files: Sequence[OutputFile] = (),
    subject: str = "",
) -> dict[str, Any]:
    """Write layers by parameter name, and files. `subject` goes into the names of loaded layers."""
    wanted = {
        name: _prepared(run, table)
        for name, table in tables.items()
        if table is not None and run.is_set(name)
    }
    styles = {name: LayerStyle.of(table) for name, table in wanted.items()}
    places = {name: storage.of_output(run, name) for name in wanted}
    results = {file.parameter: str(file.path) for file in files if file.parameter}
    paths = [one.path for one in (*files, *places.values()) if one and one.path]
    with locked(paths, run), Drafts() as drafts:
        for file in files:
            with writing(file.path):
                if callable(file.content):
                    file.content(drafts.of(file.path))
                else:
                    drafts.of(file.path).write_bytes(file.content)
        for name, place in places.items():
            if place and place.path and not _is_appended(run, name):
                results[name] = _draft_layer(run, name, wanted[name], styles[name], place, drafts)
        # What is in memory or on a server cannot be drafted, and so comes last.
        for name in wanted.keys() - results.keys():
            results[name] = _write_to_sink(run, name, wanted[name])
        run.check_cancelled()
        drafts.commit()

    for name, place in places.items():
        styling = styles[name].apply
        if layer := run.context.temporaryLayerStore().mapLayer(results[name]):
            styling(layer)
        if place:
            show_anew(run, place, styling)
        load_when_done(run, name, results[name], subject, styling)
    for file in files:
        if file.styling:
            show_anew(run, storage.Storage(file.path), file.styling)
            load_when_done(run, file.parameter, str(file.path), subject, file.styling)
    return results


def _prepared(run: Run, table: Table) -> Table:
    """With its areas drawn, and the parameters in its warnings labelled."""
    if table.shape == AREA:
        drawn = drawn_areas(table[AREA], run.check_cancelled)
        table = (table | {AREA: drawn}).take([index for index, wkb in enumerate(drawn) if wkb])
    # The warnings of a list of stations are read back, and so are left as they are.
    if WARNING in table.columns and WARN_SCOPE not in table.columns:
        labelled = cache(partial(with_labels, run.algorithm))
        table |= {WARNING: [text and labelled(text) for text in table[WARNING]]}
    return table


def _is_appended(run: Run, name: str) -> bool:
    value = run.parameters[name]
    return hasattr(value, "useRemapping") and bool(value.useRemapping())


def _draft_layer(
    run: Run,
    name: str,
    table: Table,
    style: LayerStyle,
    place: storage.Storage,
    drafts: Drafts,
) -> str:
    path, check = Path(str(place.path)), run.step(0.5)
    suffix = path.suffix.lower()
    table = for_format(table, suffix)
    run.warn(*losses(table, suffix))
    # The system's encoding, which the dialog passes unasked, would lose µ, σ and most alphabets.
    chosen = getattr(run.parameters[name], "createOptions", {}).get("fileEncoding") or "system"
    encoding = "UTF-8" if chosen.lower() == "system" else chosen
    with writing(path):
        if suffix in (".kml", ".kmz"):
            write_kml(drafts.of(path), table, style, check)
        elif place.table:
            layer_files.write_table_in_file(drafts.copy_of(path), place.table, table, style, check)
        else:
            layer_files.write_file(drafts.of(path), table, style, encoding, check)
    if suffix == ".shp" and table.shape is None:
        place = replace(place, path=path.with_suffix(".dbf"))  # It is its table alone.
    return place.source


def _write_to_sink(run: Run, name: str, table: Table) -> str:
    sink, destination = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields_of(table), geometry_type(table), crs_of(table)
    )
    try:
        layer_files.add_features(sink, table, run.step(0.5))
    except RuntimeError as error:
        raise InputError(
            tr(
                "{name} cannot be written to {destination}: {reason}",
                name=name,
                destination=destination,
                reason=error,
            )
        ) from None
    return str(destination)
