"""Reads each row's position: from columns of latitude and longitude, or from one cell."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from ..errors import InputError
from ..language import tr
from .account import ColumnAccount
from .angle_forms import Form, stated_form
from .angles import AngleColumns
from .coordinates import has_hemispheres, parse_angle, parse_position
from .delimited import Line
from .headings import AXES, THING_NAMES, find_columns
from .text import split_words

_HEADING = re.compile(
    "lat(itude?)?(lon|long|lng|longitude?)|(lon|long|lng)lat|pos|position|posicion|coords?|"
    "coordinates?|coordenadas|location|ubicacion|gps|point|wkt|geom|geometry|wktpos"
)
_WKT_POINT = re.compile(r"(?i)(?:SRID=4326;)?POINT ?Z? ?\( ?(\S+) (\S+)(?: \S+)? ?\)")
_OLD_DATUM = re.compile(r"(?i)nad ?_?(19)?27|ed ?_?(19)?50|osgb|tokyo|agd ?_?(66|84)|pulkovo")
_SAMPLED_ROWS = 50
# Of this many decimal degrees, all have fractions under 0.6 by chance once in five hundred times.
_ENOUGH_FOR_A_DOUBT = 12


def with_position(
    header: Sequence[str], rows: Sequence[Line], chosen: Mapping[str, int] | None = None
) -> dict[str, int]:
    """Return `find_columns`' result; with the column of whole positions, if there are not two axes."""
    found = find_columns(header, chosen)
    if has_position(found) or (column := _position_column(header, rows)) is None:
        return found
    return find_columns(header, {**(chosen or {}), "position": column})


def has_position(found: Mapping[str, int]) -> bool:
    return "position" in found or set(AXES) <= set(found)


def _position_column(header: Sequence[str], rows: Sequence[Line]) -> int | None:
    """Return the first column that holds whole positions, by its heading and by its cells."""
    for index, heading in enumerate(header):
        if any(map(_HEADING.fullmatch, split_words(heading))) or _first_axis(heading):
            for row in rows[:_SAMPLED_ROWS]:
                with suppress(InputError):
                    _whole_position(row.cell(index), _first_axis(heading) == "longitude")
                    return index
    return None


class Positions:
    """`found` gives the columns of latitude and longitude, or else that of the whole position.

    `doubts` are warnings about what was assumed.
    """

    def __init__(
        self, header: Sequence[str], rows: Sequence[Line], found: Mapping[str, int]
    ) -> None:
        self._header, self._whole = header, found.get("position")
        self._angles: list[AngleColumns] = []
        if self._whole is None:
            usual = _form_by_values(header, rows, found["latitude"])
            self._angles = [AngleColumns(a, found[a], header, rows, usual) for a in AXES]
            self.columns = [index for angle in self._angles for index in angle.columns]
            self.doubts = [*(angle.doubt for angle in self._angles), self._minutes_doubt(rows)]
        else:
            self.columns = [self._whole]
            self.doubts = [self._order_doubt(rows)]
            self._longitude_first = _first_axis(header[self._whole]) == "longitude"
        texts = [header[index] for index in self.columns]
        for index in (i for i, one in enumerate(header) if re.search("(?i)datum|crs|srs", one)):
            texts += sorted({row.cell(index) for row in rows})
        for text in texts:
            if datum := _OLD_DATUM.search(text):
                self.doubts.append(
                    tr(
                        "The positions are on {datum}, and are taken as on WGS 84: they may be "
                        "some hundreds of metres out.",
                        datum=datum[0],
                    )
                )

    def point(self, row: Line) -> tuple[float, float]:
        """Return (longitude, latitude)."""
        if self._whole is not None:
            return _whole_position(row.cell(self._whole), self._longitude_first)
        longitude, latitude = (angle.angle(row) for angle in self._angles)
        return longitude, latitude

    def tell(self, account: ColumnAccount) -> None:
        account.use(THING_NAMES["position"].lower(), self._whole)
        for axis, angle in reversed(list(zip(AXES, self._angles))):
            origin = account.quoted(angle.parts[0])
            form = f" [{angle.form.value}]" if angle.form else ""
            account.use_from(THING_NAMES[axis].lower(), origin + form, angle.columns)

    def doubt_of_others(self, rows: Sequence[Line]) -> str:
        """Return a warning if the table has a second pair of coordinates, which is somewhere else."""
        header = ["" if index in self.columns else one for index, one in enumerate(self._header)]
        found = find_columns(header)
        if not has_position(found):
            return ""
        for row in rows[:_SAMPLED_ROWS]:
            with suppress(InputError):
                if math.dist(self.point(row), Positions(header, [row], found).point(row)) > 0.01:
                    return tr(
                        "'{heading}' is used, and not {items}.",
                        heading=self._header[self.columns[-1]],
                        items=f"'{header[found['latitude']]}'",
                    )
        return ""

    def _order_doubt(self, rows: Sequence[Line]) -> str:
        heading = self._header[self.columns[0]]
        cells = filter(None, (row.cell(self._whole) for row in rows))
        if _first_axis(heading) or all(has_hemispheres(c) or _WKT_POINT.match(c) for c in cells):
            return ""
        return tr(
            "'{heading}' does not say which angle comes first, and is read as latitude, then "
            "longitude. If it is the other way, head it 'lon lat'.",
            heading=heading,
        )

    def _minutes_doubt(self, rows: Sequence[Line]) -> str:
        if any(angle.form for angle in self._angles):
            return ""
        cells = {row.cell(angle.parts[0]) for row in rows for angle in self._angles} - {""}
        heading = self._header[self.columns[0]]
        is_decimal = all(re.fullmatch(r"[+-]?\d+[.,]\d+", cell) for cell in cells)
        if is_decimal and {"dm", "dms", "gms", "ddm"} & set(split_words(heading)):
            return tr(
                "'{heading}' speaks of minutes, but its cells are read as decimal degrees. If they "
                "are not, add (DD.MM) or (DD.MMSS) to the headings.",
                heading=heading,
            )
        fractions = [re.fullmatch(r"[+-]?\d+[.,]([0-5]\d)\s*[A-Z]?", cell) for cell in cells]
        if not all(fractions) or len({one[1] for one in fractions if one}) < _ENOUGH_FOR_A_DOUBT:
            return ""
        return tr(
            "The positions are read as decimal degrees, but none has a fraction above .59. If they "
            "are degrees and minutes, add (DD.MM) to their headings."
        )


def _first_axis(heading: str) -> str:
    """Return the axis that comes first in a heading that names both; else nothing."""
    text = "".join(split_words(heading))
    if re.search("lat.*(lon|lng)", text):
        return "latitude"
    return "longitude" if re.search("(lon|lng).*lat", text) else ""


def _whole_position(text: str, longitude_first: bool) -> tuple[float, float]:
    if point := _WKT_POINT.fullmatch(text):
        return parse_angle(point[1], "longitude"), parse_angle(point[2], "latitude")
    return parse_position(re.sub(r"\s*[;/]\s*", ", ", text.strip("()[] /")), longitude_first)


def _form_by_values(header: Sequence[str], rows: Sequence[Line], column: int) -> Form | None:
    """A spreadsheet drops the zeros of 00130.3 W, so NMEA's form is known by the latitudes."""
    if form := stated_form(header[column]):
        return form if form == Form.PACKED_MINUTES else None
    cells = [cell for row in rows if (cell := row.cell(column))]
    packed = sum(bool(re.fullmatch(r"[0-8]\d[0-5]\d[.,]\d+ ?[NS]?", cell)) for cell in cells)
    has_side = any(re.fullmatch(r".*\d ?[NS]|[NS]", c) for r in rows[:1] for c in r.cells)
    return Form.PACKED_MINUTES if has_side and 2 * packed > len(cells) else None
