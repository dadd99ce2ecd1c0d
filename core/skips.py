"""Words what was left out of a run, so that thousands of rows with one fault take one line."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from .language import tr

# What may differ between two reasons of one kind: a quoted text, or a number.
_VALUE = re.compile(r"(?<!\w)'[^']*'|[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?")
_MOST_APART, _MOST_NAMED = 3, 10


def skip_lines(skips: Sequence[tuple[str, str]]) -> list[str]:
    """Return the lines for some labels and reasons, in the order in which the reasons first came."""
    kinds = defaultdict(list)
    for label, reason in skips:
        kinds[_VALUE.sub("", reason)].append((label, reason))
    lines = []
    for own in kinds.values():
        if len(own) > _MOST_APART:
            lines.append(_counted(own))
            continue
        for label, reason in own:
            named = label[0].upper() + label[1:]
            lines.append(tr("{label} is skipped. {reason}", label=named, reason=reason))
    return lines


def _counted(skips: Sequence[tuple[str, str]]) -> str:
    """Each of the first few is named, with whatever its reason has in place of the first one's."""
    first = _VALUE.findall(skips[0][1])
    items = []
    for label, reason in skips[:_MOST_NAMED]:
        others = [own for own, usual in zip(_VALUE.findall(reason), first) if own != usual]
        items.append(f"{label} ({', '.join(others)})" if others else label)
    more = len(skips) - _MOST_NAMED
    return tr(
        "{count} are skipped for one reason. {reason} They are {items}{others}.",
        count=len(skips),
        reason=skips[0][1],
        items=", ".join(items),
        others=tr(" and {count} more", count=more) if more > 0 else "",
    )
