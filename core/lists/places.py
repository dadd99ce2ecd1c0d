"""Reads the names and the populations of a table of places."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError, check_range
from ..formats.account import ColumnAccount
from ..formats.decimals import Decimals
from ..formats.delimited import Line
from ..formats.measures import Unit, doubt_of_brackets, scaled, unit_in
from ..formats.text import parse_number, split_words
from ..formats.unit_cells import PEOPLE, unit_columns
from ..language import tr
from ..log import Log

# From the surest sign down.
_NAME_WORDS = (
    "name|nombre|nom|nameascii|asciiname",
    "place|town|city|lugar|ciudad|municipio|municipality|localidad|locality|commune|village|pueblo",
)
_NOT_NAMES = re.compile(
    "type|tipo|kind|class|clase|code|cod|codigo|id|fid|no|number|status|rank|size|pop.*|pob.*|lat|"
    "lon|area|flag|file"
)
_WIDER = re.compile(r"country|pais|state|province|provincia|region|county|district|adm(in)?\d?|alt")
_PEOPLE = re.compile(
    r"(tot|total)?(pop|population|pob|poblacion|popn)(\d+|total|tot|max|est)?|habitantes|hab|"
    "inhabitants|residents|people|persons|personas|einwohner|ewz|populacao|popolazione"
)
_NOT_PEOPLE = re.compile(
    "dens.*|rank|class|code|source|growth|change|pct|percent|share|ratio|per|km2|sqkm|type|date|"
    "year|name|nombre|den|sq|ha|acre"
)
_PART = re.compile(
    "capital|males?|females?|men|women|hombres|mujeres|urban|rural|min|other|age|aged|under|over"
)
_YEAR = re.compile("year|yr|ano|anio|census year|date|fecha|period|periodo")
_SCALES = (
    scaled(tr("thousands"), "thousands?|thous|ths|miles|mil|k|000s?|x?1000s?|x?103", 1e3),
    scaled(tr("millions"), "millions?|millones|mn|mio|x?106", 1e6),
    Unit("", "percent|km2", None),
)
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,\s'’])\d{3}(\1\d{3})*")
_MOST_NAMED = 10


class PlaceList(NamedTuple):
    """For each row that is `kept`, its name and its population, which is NaN where it is not known."""

    kept: list[int]
    names: list[str]
    population: FloatArray


def read_places(
    title: str,
    header: Sequence[str],
    rows: Sequence[Line],
    points: FloatArray,
    chosen: Mapping[str, int],
    log: Log,
) -> PlaceList:
    """Read rows whose points are known. `chosen` may name the column of the "name" or the "people"."""
    account = ColumnAccount(header, rows)
    name = chosen.get("name", _name_column(header, rows))
    candidates = _population_columns(header, rows)
    people = chosen.get("people", next(iter(candidates), None))
    year = next((i for i, one in enumerate(header) if _YEAR.fullmatch(_title(one))), None)
    names = [row.cell(name) for row in rows]
    labels = [
        f"{tr('place')} {row.number}" + f" '{own}'" * bool(own) for row, own in zip(rows, names)
    ]

    account.use(tr("name"), name)
    if people is None:
        population = np.full(len(rows), np.nan)
        missing = tr(
            "{title} has no column that is plainly the population, so none is given. Choose one "
            "with POPULATION_FIELD.",
            title=title,
        )
        log.warn(missing)
    else:
        units = unit_columns(header, rows, {people: PEOPLE}).get(people)
        scales = [_scale(row.cell(units) or header[people]) for row in rows]
        account.use(tr("population"), people, scales[0].name if scales[0] else "")
        account.use(tr("the unit of {column}", column=account.quoted(people)), units)
        log.warn("" if scales[0] else doubt_of_brackets(header[people], tr("persons")))
        cells = [row.cell(people) for row in rows]
        population = _populations(cells, scales, labels, name is not None, log)
    if others := [one for one in candidates if one != people and "people" not in chosen]:
        for other in others:
            account.may_matter(other, tr("population"))
        log.warn(
            tr(
                "{title}: the population is read from {used}, and not from {items}.",
                title=title,
                used=account.quoted(people or 0),
                items=", ".join(map(account.quoted, others)),
            )
        )
    account.no_bearing(candidates)
    kept = _without_repeats(header, rows, points, names, year, labels, log)
    if len(kept) < len(rows):
        account.use(tr("year"), year)
    log.account(title, account)
    return PlaceList(kept, [names[index] for index in kept], population[kept])


def _title(heading: str) -> str:
    return " ".join(split_words(heading))


def _name_column(header: Sequence[str], rows: Sequence[Line]) -> int | None:
    """Return the barest heading that speaks of a name, over cells that are not all numbers."""
    ranks = []
    for index, own in enumerate(map(split_words, header)):
        signs = [n for n, sign in enumerate(_NAME_WORDS) if any(re.fullmatch(sign, w) for w in own)]
        if signs and not any(map(_NOT_NAMES.fullmatch, own)):
            is_text = any(re.search(r"[^\d.,\s-]", row.cell(index)) for row in rows)
            ranks.append((not is_text, any(map(_WIDER.fullmatch, own)), signs[0], len(own), index))
    return min(ranks)[-1] if ranks else None


def _population_columns(header: Sequence[str], rows: Sequence[Line]) -> list[int]:
    """Return the likeliest first: the whole before a part, and the latest year that is no forecast."""
    ranks = []
    for index, own in enumerate(map(split_words, header)):
        is_share = "%" in header[index] or any(map(_NOT_PEOPLE.fullmatch, own))
        is_text = all(row.cell(index)[:1].isalpha() for row in rows)
        if any(map(_PEOPLE.fullmatch, own)) and not is_share and not is_text:
            digits = re.search(r"(19|20)?\d\d\b", " ".join(own))
            year = int(digits[0]) if digits else 0
            is_whole = all(
                word in ("total", "tot", "max") or _PEOPLE.fullmatch(word) for word in own
            )
            is_part = any(map(_PART.fullmatch, own)) or year > date.today().year
            ranks.append((not is_whole or bool(year), is_part, -year, index))
    return [rank[-1] for rank in sorted(ranks)]


@lru_cache(maxsize=256)
def _scale(heading: str) -> Unit | None:
    # In "within 5 miles", they are no Spanish thousands.
    scale = unit_in(re.sub(r"(?i)\d+ ?(miles?|k)\b", "", heading), _SCALES)
    if scale and not scale.convert:
        raise InputError(
            tr("'{heading}' is a share or a density, and not a population.", heading=heading)
        )
    return scale


def _populations(
    cells: Sequence[str],
    scales: Sequence[Unit | None],
    labels: Sequence[str],
    has_names: bool,
    log: Log,
) -> FloatArray:
    """A bad figure costs the place its population, and not its row.

    People are counted in whole numbers, so 12,500 and 12.500 are thousands, unless the column plainly
    has fractions, as a grid's does.
    """
    decimals = Decimals([""], ([cell] for cell in cells))
    fractions = [c for c in cells if re.fullmatch(r"\d*[.,]\d+", c) and not _GROUPED.fullmatch(c)]
    # A program that took the mark between thousands for a decimal one leaves 12.5 of 12.500.
    is_misread = has_names and all(
        re.fullmatch(r"[1-9]\d{0,2}[.,](?!0$)\d{1,3}0?", c) for c in fractions
    )
    dotted = next((cell for cell in cells if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", cell)), "")
    if dotted and not (has_names or fractions or scales[0]):
        log.warn(tr("Population '{text}' is read as thousands, and so are its like.", text=dotted))
    population, faults = np.full(len(cells), np.nan), []
    for index, (cell, scale) in enumerate(zip(cells, scales)):
        try:
            if not cell:
                continue
            if _GROUPED.fullmatch(cell) and not scale and (is_misread or not fractions):
                count = parse_number(re.sub(r"\D", "", cell), tr("Population"))
            else:
                count = decimals.number(cell, 0, tr("Population"))
            if scale and scale.convert:
                count = scale.convert(count)
            elif is_misread and count != round(count):
                raise InputError(
                    tr(
                        "Population {count:g} is not a whole number. Write no mark between thousands.",
                        count=count,
                    )
                )
            check_range(tr("Population"), count, 0, 1e10)
            population[index] = count
        except InputError as error:
            faults.append(tr("In {label}: {error}", label=labels[index], error=error))
    log.warn(*faults[:_MOST_NAMED])
    if faults[_MOST_NAMED:]:
        log.warn(
            tr("{count} more places have no usable population.", count=len(faults) - _MOST_NAMED)
        )
    return population


def _without_repeats(
    header: Sequence[str],
    rows: Sequence[Line],
    points: FloatArray,
    names: Sequence[str],
    year: int | None,
    labels: Sequence[str],
    log: Log,
) -> list[int]:
    """Return the rows to keep. A place that is given again counts once, for its latest year.

    Rows that share a point and differ in anything else than their year and their id may be its
    parts: they are all kept.
    """
    sharing = defaultdict(list)
    for index, (point, name) in enumerate(zip(np.round(points, 5).tolist(), names)):
        sharing[(*point, name.lower())].append(index)
    telling = [i for i, one in enumerate(header) if not re.fullmatch("(?i)|f?id|objectid|n", one)]
    dropped: set[int] = set()
    once: list[str] = []
    added: list[str] = []
    for own in sharing.values():
        if len({rows[index].number for index in own}) == 1:
            continue
        years = {index: re.findall(r"\d{4}", rows[index].cell(year)) for index in own}
        latest = [index for index in own if years[index] == max(years.values())]
        facts = {tuple(rows[index].cell(one) for one in telling): index for index in latest[::-1]}
        kept = sorted(facts.values())
        dropped.update(set(own) - set(kept))
        (added if kept[1:] else once).append(labels[kept[0]])
    texts = (
        tr(
            "{count} place(s) are given more than once, and count once, by any latest year: {items}."
        ),
        tr("{count} place(s) have several rows, whose populations are added: {items}."),
    )
    for text, named in zip(texts, (once, added)):
        if named:
            log.warn(text.format(count=len(named), items=", ".join(named[:_MOST_NAMED])))
    return [index for index in range(len(rows)) if index not in dropped]
