"""Evening out the end of the first half, so that the division leaves no sheet mostly blank."""

import re
from collections.abc import Callable, Sequence
from statistics import fmean
from typing import Any, NamedTuple

from reportgen.render.pdf.halves import resumed

_BLOCK_MARGIN = 8  # px

#: Takes HTML, and gives its sheets.
LayOut = Callable[[str], list[Any]]


class _Block(NamedTuple):
    """A child of the body, or as much of it as is on one sheet."""

    name: str  # the first id in it, if there is one
    end: float  # how far under the top margin
    rows: list[int]  # of its table's body


def evened(half: str, sheets: list[Any], lay_out: LayOut) -> list[Any]:
    """If the last sheet is under half full, it takes from the one before it, or failing that from two."""
    room = sheets[-1]._page_box.height
    best = sheets

    def emptiest(sheets: Sequence[Any]) -> float:
        return min(map(_filled, sheets[-2:]))

    if _filled(sheets[-1]) >= room / 2:
        return sheets
    mean = fmean(map(_filled, sheets[-2:]))
    ends = [block.end for block in _blocks(sheets[-2]) if abs(block.end - mean) < room / 6]
    one = min(ends, key=lambda end: abs(end - mean), default=mean) + _BLOCK_MARGIN
    two = fmean(map(_filled, sheets[-3:])) + room / 12  # a sheet ends a little short of its room
    for count, height in ((1, one), (2, two)):
        best = max(best, _shortened(half, sheets, count, room - height, lay_out), key=emptiest)
        if emptiest(best) >= room / 2:
            break
    return best


def _shortened(half: str, sheets: list[Any], count: int, by: float, lay_out: LayOut) -> list[Any]:
    """With less room on so many sheets before the last. As few as can be are laid out again."""
    last = len(sheets) - 1
    for kept in range(last - count, 0, -1):
        if start := _from_sheet(half, sheets[kept], sheets[kept - 1]):
            rest, spare = start
            shorter = ", ".join(f":nth({spare + last - kept - back})" for back in range(count))
            style = f"@page {shorter} {{padding-bottom: {max(by, 0):.0f}px}}</style>"
            again = lay_out(rest.replace("</style>", style, 1))[spare:]
            return sheets[:kept] + again if _contents(again) == _contents(sheets[kept:]) else sheets
    return sheets


def _from_sheet(half: str, sheet: Any, before: Any) -> tuple[str, int] | None:
    """The half from the top of this sheet on, and how many sheets it has to throw away first."""
    first = _blocks(sheet)[0]
    line = re.search(rf'^(<div class="pair">)?<\w+ (data-)?id="{re.escape(first.name)}"', half, re.MULTILINE)
    if line and first.name != _blocks(before)[-1].name:
        return resumed(half, line.start()), 1
    if line and first.rows:  # in a table: its caption and first row go on a second spare sheet
        row = first.rows[0]
        lines = half[line.start() :].split("\n<tr", row + 1)
        rest = f'{lines[0]}\n<tr{lines[1]}\n<tr style="break-before: page"{lines[-1]}'
        return resumed(half[: line.start()] + rest, line.start()), 2
    return None


def _blocks(sheet: Any) -> list[_Block]:
    area = sheet._page_box
    blocks = []
    for box in area.children[0].children[0].children:
        names = (element.get("id") or element.get("data-id") for element in box.element.iter())
        end = box.border_box_y() + box.border_height() - area.content_box_y()
        here = {descendant.element for descendant in box.descendants()}
        rows = [index for index, row in enumerate(box.element.iterfind(".//tbody/tr")) if row in here]
        blocks.append(_Block(next(filter(None, names), ""), end, rows))
    return blocks


def _filled(sheet: Any) -> float:
    return max(block.end for block in _blocks(sheet))


def _contents(sheets: Sequence[Any]) -> tuple[set[str], int]:
    """The blocks and the number of rows: a check that nothing is lost or doubled."""
    blocks = [block for sheet in sheets for block in _blocks(sheet)]
    return {block.name for block in blocks}, sum(len(block.rows) for block in blocks)
