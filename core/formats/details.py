"""Finds the columns that a station list may have besides its places, frequencies and powers."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from .text import split_words

_RANGE = "(range|alcance)"
_LEVEL = "(level|field|field strength|nivel|campo)"
# The whole of each heading, in lower case, with single spaces and nothing that is in brackets.
_HEADINGS = {
    "class": "(station |stn |ndb |domestic |dom )?(class|clase)( code)?",
    "slot": "(navtex |time )?(slot|letter|letra)|b1( character| code)?",
    "sync": r"(grupo )?(sync|sincron)\w*( group| id| network)?|sfn( id)?",
    "ident": "(nav |station |morse )?ident(ifier|ification)?|nav id|morse|call( ?sign| letters)?|"
    "indicativo",
    "emission": "(class of )?emission( class| type| designator)?|(clase de )?emision",
    "rms": r"(theo\w* )?rms( .*)?",
    "level": rf"(nominal )?{_RANGE} (at|(db\w*|{_LEVEL})( .*)?)|{_LEVEL} .*{_RANGE}.*",
    "range": rf"(nominal |rated |published )?{_RANGE}( nominal)?( (in |en )?\w+| (at|a) \d.*)?",
    "efficiency": "(antenna |aerial |ant |radiation )?((efficiency|eficiencia|rendimiento)( .*)?|eff)",
    "kind": "(nav |navaid |station |facility |service )?(type|kind)|tipo|navaid|band|banda",
    "azimuth": "(antenna |ant |beam )?(azimuth|azimut|acimut|az|bearing)( deg| true)?",
}


def find_details(header: Sequence[str], found: Mapping[str, int]) -> dict[str, int]:
    """Return the column of each further thing that has one. The name's may give the ident too."""
    taken = {index for thing, index in found.items() if thing != "name"}
    titles = [" ".join(split_words(re.sub(r"[(\[].*", "", heading))) for heading in header]

    def first(form: str) -> int | None:
        free = (index for index in range(len(header)) if index not in taken)
        return next((index for index in free if re.fullmatch(form, titles[index])), None)

    details = {}
    for thing, form in _HEADINGS.items():
        if (index := first(form)) is not None:
            details[thing] = index
            taken.add(index)
    # Americans give an antenna's efficiency as its field for 1 kW.
    if "efficiency" in details and re.search("(?i)mV.?m", header[details["efficiency"]]):
        details.setdefault("rms", details.pop("efficiency"))
    # Beside a range, any level is the one at that range.
    if (
        "range" in {**found, **details}
        and (index := first(f"(nominal )?{_LEVEL}( .*)?")) is not None
    ):
        details.setdefault("level", index)
    return details
