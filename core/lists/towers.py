"""Reads a table of an array's towers. One bad row costs the table: the rest would be another array."""

from __future__ import annotations

import cmath
import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..conditions import Conditions
from ..errors import InputError
from ..formats.account import ColumnAccount
from ..formats.decimals import Decimals
from ..formats.delimited import Line
from ..formats.measures import MeasureColumn, Unit, scaled
from ..formats.text import split_words
from ..formats.unit_cells import with_row_of_units
from ..language import tr
from ..log import Log
from ..station.tower import Tower
from ..station.tower_array import Augmentation, Element, TowerArray

NEEDED = ("ratio", "phase_deg", "space_deg", "orient_deg", "height_deg")
_LOADING = ("a_deg", "load_deg", "total_deg", "top_deg")
# Each column's heading, less any unit: by our name, the FCC's, or the Spanish one.
_HEADINGS = {
    "ratio": "(field )?ratio|relacion( de campo)?",
    "phase_deg": "phase|phasing|fase",
    "space_deg": "space|spacing|separacion|espaciado",
    "orient_deg": "orient|orientation|orientacion|bearing|azimuth|azimut",
    "height_deg": "(elec |electrical |tower )?(height|hgt|ht)|altura( electrica)?",
    "a_deg": "(top ?load )?a",
    "load_deg": "load|(top ?load )?b",
    "total_deg": "total|(top ?load )?c",
    "top_deg": "top|(top ?load )?d",
    "chained": "(tower |twr )?ref(erence)? ?(switch|sw|swi)|tower ref",
    "loaded": "top ?load(ed)? ?(switch|sw|swi)?",
    "kw": "kw|power( kw)?|potencia( kw)?",
    "rms": "(theoretical )?rms( theoretical| theo)?( mvm| mv)?",
    "tower": "(tower|twr|torre)( no| num| number| id)?|no|number",
}
# A Shapefile keeps ten letters of a name.
_CUT_SHORT = {
    "ratio": ("field_rati",),
    "phase_deg": ("phasing_de",),
    "space_deg": ("spacing_de",),
    "orient_deg": ("orientatio",),
    "height_deg": ("elec_hgt_d",),
    "a_deg": ("top_load_a",),
    "chained": ("tower_ref_",),
}
_MEANINGS = {
    "ratio": tr("field ratio"),
    "phase_deg": tr("phase"),
    "space_deg": tr("spacing"),
    "orient_deg": tr("orientation"),
    "height_deg": tr("height"),
    **{name: tr("the rule's {letter}", letter=one) for name, one in zip(_LOADING, "ABCD")},
    "chained": tr("reference switch"),
    "loaded": tr("switch of top loading"),
    "kw": tr("Power").lower(),
    "rms": tr("Field at 1 km, RMS"),
    "tower": tr("tower's number"),
}
_UNIT_WORDS = re.compile(r" (deg|degrees|grados|rad|radians|m|metres|meters|ft|feet|db|pct)$")
_DEGREES = Unit("°", "(elec|electrical)?(deg|degs|degrees?|grados)(t|true)?|electrical|true")
_ANGLES = (
    _DEGREES,
    Unit("rad", "rad|radians?", math.degrees),
    Unit("", "(deg)?mag|magnetic", None),
)
_PLAIN = Unit("", "ratio")
_RATIOS = (
    _PLAIN,
    scaled("%", "percent|pct", 0.01),
    Unit("dB", "db", lambda db: 10 ** (min(db, 99) / 20)),
)
_METRES = {"m": ("m|met(er|re|ro)s", 1.0), "ft": ("ft|feet|pies", 0.3048)}
# The units of the columns that are of the whole array. The first is the usual one.
_OF_THE_ARRAY = {
    "kw": (Unit("kW", "kw"), scaled("W", "w|watts", 0.001), Unit("", "db.*", None)),
    "rms": (Unit("mV/m", "mvm"), Unit("", "db.*|mvm(at)?1?(mi|mile)", None)),
}
_SAME_PLACE_DEG = 0.01


class TowerTable(NamedTuple):
    """The power and the theoretical RMS are None unless the table has them."""

    elements: list[Element]
    power_kw: float | None
    rms_mvm: float | None

    def array(
        self,
        power_kw: float | None,
        rms_mvm: float | None,
        augmentations: Sequence[Augmentation],
        log: Log,
    ) -> TowerArray:
        """Return the array. A power or an RMS that is given comes before the table's."""
        if self.power_kw and power_kw not in (None, self.power_kw):
            log.warn(
                tr("The table's own power and RMS are not used, since POWER_KW differs from it.")
            )
        elif rms_mvm is None:
            rms_mvm = self.rms_mvm
        if power_kw is None:
            power_kw = 1.0 if self.power_kw is None else self.power_kw
        return TowerArray(self.elements, power_kw, rms_mvm, augmentations)


def read_towers(
    title: str,
    header: Sequence[str],
    rows: Sequence[Line],
    chosen: Mapping[str, int],
    frequency_khz: float | None,
    log: Log,
) -> TowerTable:
    """`chosen` may name any of the NEEDED columns. Lengths in metres or feet need the frequency."""
    header, rows = with_row_of_units(header, rows)
    found = {**_found(header, chosen), **chosen}
    # A column headed "tower" may as well say how they are built.
    if any(re.fullmatch(r"\D{2,}", row.cell(found.get("tower"))) for row in rows):
        del found["tower"]
    if missing := [name for name in NEEDED if name not in found]:
        raise InputError(
            tr(
                "{title} lacks the column(s) {items}. Its columns are: {headings}. Others can be "
                "chosen, as by HEIGHT_FIELD.",
                title=title,
                items=", ".join(missing),
                headings=", ".join(header),
            )
        )
    decimals = Decimals(header, (row.cells for row in rows), rows[0].delimiter if rows else "")
    columns = {
        name: _column(name, index, header[index], decimals, frequency_khz)
        for name, index in found.items()
        if name != "tower"
    }
    _tell(title, ColumnAccount(header, rows), columns, found.get("tower"), log)

    elements: list[Element] = []
    for row in rows:
        try:
            elements.append(_element(row, columns, elements[-1] if elements else None))
        except InputError as error:
            label = f"{tr('tower')} {row.number}"
            raise InputError(tr("In {label}: {error}", label=label, error=error)) from None
    _check_one_array(rows, elements, found.get("tower"))
    return TowerTable(elements, *(_only_value(columns.get(name), rows) for name in _OF_THE_ARRAY))


def _only_value(column: MeasureColumn | None, rows: Sequence[Line]) -> float | None:
    values = {column.value(row) for row in rows} - {None} if column else set()
    if column and len(values) > 1:
        raise InputError(
            tr(
                "'{heading}' must be the same for all the towers of one array.",
                heading=column.heading,
            )
        )
    return next(iter(values), None)


def _found(header: Sequence[str], chosen: Mapping[str, int]) -> dict[str, int]:
    found: dict[str, int] = {}
    # Of two heights, the one in degrees is taken.
    for index, heading in sorted(enumerate(header), key=lambda item: "deg" not in item[1].lower()):
        title = _UNIT_WORDS.sub("", " ".join(split_words(re.sub(r"[(\[].*", "", heading))))
        for name, form in _HEADINGS.items():
            is_cut = heading.lower() in _CUT_SHORT.get(name, ())
            if (is_cut or re.fullmatch(form, title)) and index not in chosen.values():
                found.setdefault(name, index)
                break
    return found


def _column(
    name: str, index: int, heading: str, decimals: Decimals, frequency_khz: float | None
) -> MeasureColumn:
    if name in ("ratio", "chained", "loaded"):
        return MeasureColumn(name, index, heading, _RATIOS, decimals, _PLAIN)
    if own := _OF_THE_ARRAY.get(name):
        return MeasureColumn(_MEANINGS[name], index, heading, own, decimals, own[0])
    units = list(_ANGLES)
    if name not in ("phase_deg", "orient_deg"):
        units.append(scaled("λ", "lambda|wavelengths?|wl", 360))
        for unit, (spelling, metres) in _METRES.items():
            size = 360 * metres / Conditions(frequency_khz).wavelength_m if frequency_khz else 0
            units.append(scaled(unit, spelling, size) if size else Unit(unit, spelling, None))
    column = MeasureColumn(name, index, heading, units, decimals, _DEGREES)
    if column.unit_name in _METRES and not frequency_khz:
        raise InputError(
            tr(
                "'{heading}' is in {unit}, and needs FREQUENCY_KHZ to be made electrical degrees.",
                heading=heading,
                unit=column.unit_name,
            )
        )
    column.check_heading()
    return column


def _tell(
    title: str,
    account: ColumnAccount,
    columns: Mapping[str, MeasureColumn],
    number: int | None,
    log: Log,
) -> None:
    """Every column of such a table should be one of ours, since a misspelt one would be lost."""
    for name, column in columns.items():
        account.use(_MEANINGS[name], column.column, column.unit_name)
        log.warn(column.doubt)
        if column.unit_name in _METRES and name != "space_deg":
            log.warn(
                tr(
                    "Heights are made electrical at the speed of light: a real tower is some 5% more."
                )
            )
    account.use(_MEANINGS["tower"], number)
    others = [account.header[i] for i in account.open_columns if account.header[i].lower() != "fid"]
    if others:
        log.warn(
            tr(
                "{title}: these columns are not used: {items}.",
                title=title,
                items=", ".join(others),
            )
        )
    log.account(title, account)


def _element(row: Line, columns: Mapping[str, MeasureColumn], previous: Element | None) -> Element:
    values = {name: column.value(row) for name, column in columns.items()}
    a, b, c, d = (values.get(name) or 0.0 for name in _LOADING)
    # For a loaded tower, the FCC's records leave the height at 0 and give the rule's A.
    if a and values["height_deg"] not in (None, 0, a, c):
        raise InputError(tr("It has two different heights."))
    values["height_deg"] = a or values["height_deg"]
    if empty := [name for name in NEEDED if values[name] is None]:
        raise InputError(tr("{name} is empty.", name=empty[0]))
    ratio, phase, space, orient, height = (values[name] or 0.0 for name in NEEDED)
    _check_switch(columns, values, "chained", (0, 1))
    _check_switch(columns, values, "loaded", (0, 1, 2))
    if values.get("loaded") and not (b or c):
        raise InputError(tr("It is marked as loaded or sectionalised, and has no loading."))
    element = Element(ratio, phase, space, orient, Tower(height, b, c, d))
    if not values.get("chained") or previous is None:
        return element
    space, angle = cmath.polar(_place(previous) + _place(element))
    return Element(ratio, phase, space, math.degrees(angle) % 360, element.tower)


def _check_switch(
    columns: Mapping[str, MeasureColumn],
    values: Mapping[str, float | None],
    name: str,
    known: Sequence[int],
) -> None:
    if (values.get(name) or 0) not in known:
        raise InputError(
            tr(
                "Its '{heading}' is {value:g}, and only {items} can be used.",
                heading=columns[name].heading,
                value=values[name],
                items=", ".join(map(str, known)),
            )
        )


def _place(element: Element) -> complex:
    return cmath.rect(element.space_deg, math.radians(element.orient_deg))


def _check_one_array(rows: Sequence[Line], elements: Sequence[Element], number: int | None) -> None:
    sharing = defaultdict(list)
    for index, (row, element) in enumerate(zip(rows, elements)):
        first = next(
            earlier
            for earlier in range(index + 1)
            if abs(_place(elements[earlier]) - _place(element)) < _SAME_PLACE_DEG
            or rows[earlier].cell(number) == row.cell(number) != ""
        )
        sharing[first].append(row)
    repeats = [
        tr("tower {name} in rows {rows}", name=own[0].cell(number) or own[0].number, rows=numbers)
        for own in sharing.values()
        if own[1:]
        for numbers in [", ".join(str(row.number) for row in own)]
    ]
    if repeats:
        raise InputError(
            tr(
                "The table repeats a tower's number or its place, and so may hold two arrays, such "
                "as the day's and the night's: {items}. Keep the rows of one.",
                items="; ".join(repeats),
            )
        )
