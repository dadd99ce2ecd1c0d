"""Numbers and lists as users type them."""

from __future__ import annotations

import re

from .errors import InputError

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
# "1,500" is 1500 in London and 1.5 in Madrid.
_AMBIGUOUS_COMMA = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def parse_number(text: str, name: str) -> float:
    """Read a number with a decimal point or a decimal comma. `name` says what it is."""
    typed = text.strip().replace("\N{MINUS SIGN}", "-")
    if _AMBIGUOUS_COMMA.fullmatch(typed):
        raise InputError(
            f"{name} '{typed}' can be read two ways: "
            f"write {typed.replace(',', '')} or {typed.replace(',', '.')}."
        )
    plain = typed.replace(",", ".")
    if not _NUMBER.fullmatch(plain) or abs(float(plain)) == float("inf"):
        raise InputError(f"{name} '{typed}' is not a number.")
    return float(plain)


def split_list(text: str) -> list[str]:
    """The items of a list separated by semicolons or line ends; a trailing one is allowed."""
    stripped = text.strip().strip(";").strip()
    items = [item.strip() for item in re.split(r";\s*|\s*\n", stripped)] if stripped else []
    if "" in items:
        raise InputError(f"Item {items.index('') + 1} of the list '{text.strip()}' is empty.")
    return items


def parse_numbers(text: str, name: str) -> list[float]:
    """Read a list of numbers."""
    try:
        return [parse_number(item, name) for item in split_list(text)]
    except InputError as error:
        raise InputError(f"{error} Separate the items of a list with ';'.") from None
