"""Dividing a set between two processes, at the places where the templates start a new sheet.

The division follows from the page alone, never from the machine, so a set has the same bytes on any number of
cores.
"""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from reportgen.render.pdf.press import FIGURE

#: In a template, between two children of the body that the style sheet puts on different sheets. What comes
#: before the first is given to both shares.
NEW_SHEET = "<!-- new sheet -->"

_GAP = '<div id="gap-{}" style="break-before: page; break-after: page; height: 1px"></div>'

# Work is counted in HTML elements.
_FIGURE = 100
_LATER_START = 600  # the helper draws the figures first


def divided(page: str) -> tuple[str, str | None]:
    """Our share and the helper's, if it has one. Each has a blank sheet where the other's belong."""
    head, *parts = page.split(NEW_SHEET)
    work, theirs = [0, _LATER_START], [False] * len(parts)
    for index in sorted(range(len(parts)), key=lambda index: -_work(parts[index])):
        theirs[index] = work[1] < work[0]
        work[theirs[index]] += _work(parts[index])
    if not any(theirs):
        return page, None
    shares = [head, head]
    for number, (side, run) in enumerate(groupby(range(len(parts)), theirs.__getitem__)):
        shares[side] += "".join(parts[index] for index in run)
        shares[not side] += _GAP.format(number)
    return shares[0], shares[1]


def _work(part: str) -> int:
    return part.count("</") + _FIGURE * part.count(FIGURE)


def is_gap(sheet: Any) -> bool:
    return any(name.startswith("gap-") for name in sheet.anchors)


def in_order(ours: Sequence[Any], theirs: Sequence[Any]) -> list[Any]:
    """The sheets of the whole set: ours, with each gap filled by the next run of theirs."""
    runs = (list(run) for gap, run in groupby(theirs, is_gap) if not gap)
    return [each for sheet in ours for each in (next(runs) if is_gap(sheet) else [sheet])]
