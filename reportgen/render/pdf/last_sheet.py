"""Evening out the end of the first share, so that the division leaves no sheet mostly blank."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from reportgen.render.pdf.shares import resumed

_BLOCK_MARGIN = 8  # px


class _Block(NamedTuple):
    """A child of the body, or as much of it as is on one sheet."""

    name: str  # the first id in it, if there is one
    end: float  # how far under the top margin
    rows: list[int]  # of its table's body


def evened(share: str, sheets: list[Any], lay_out: Callable[[str], list[Any]]) -> list[Any]:
    """If the last sheet is under half full, the one before it is made shorter and both are laid out again."""
    room, full, last = sheets[-1]._page_box.height, _filled(sheets[-2]), _filled(sheets[-1])
    if last >= room / 2:
        return sheets
    middle = (full + last) / 2
    ends = [block.end for block in _blocks(sheets[-2]) if abs(block.end - middle) < room / 6]
    end = min(ends, key=lambda end: abs(end - middle), default=middle) + _BLOCK_MARGIN
    for kept in range(len(sheets) - 2, 0, -1):
        if start := _from_sheet(share, sheets[kept], sheets[kept - 1]):
            rest, spare = start
            shorter = f"{{padding-bottom: {max(room - end, 0):.0f}px}}"
            style = f"@page :nth({spare + len(sheets) - 1 - kept}) {shorter}</style>"
            again = lay_out(rest.replace("</style>", style, 1))[spare:]
            if _contents(again) == _contents(sheets[kept:]) and min(map(_filled, again)) > last:
                return sheets[:kept] + again
            break
    return sheets


def _from_sheet(share: str, sheet: Any, before: Any) -> tuple[str, int] | None:
    """The share from the top of this sheet on, and how many sheets it has to throw away first."""
    first = _blocks(sheet)[0]
    line = re.search(rf'^(<div class="pair">)?<\w+ (data-)?id="{re.escape(first.name)}"', share, re.MULTILINE)
    if line and first.name != _blocks(before)[-1].name:
        return resumed(share, line.start()), 1
    if line and first.rows:  # in a table: its caption and first row go on a second spare sheet
        row = first.rows[0]
        lines = share[line.start() :].split("\n<tr", row + 1)
        rest = f'{lines[0]}\n<tr{lines[1]}\n<tr style="break-before: page"{lines[-1]}'
        return resumed(share[: line.start()] + rest, line.start()), 2
    return None


def _blocks(sheet: Any) -> list[_Block]:
    area, blocks = sheet._page_box, []
    for box in area.children[0].children[0].children:
        names = (each.get("id") or each.get("data-id") for each in box.element.iter())
        end = box.border_box_y() + box.border_height() - area.content_box_y()
        here = {each.element for each in box.descendants()}
        rows = [index for index, row in enumerate(box.element.iterfind(".//tbody/tr")) if row in here]
        blocks.append(_Block(next(filter(None, names), ""), end, rows))
    return blocks


def _filled(sheet: Any) -> float:
    return max(block.end for block in _blocks(sheet))


def _contents(sheets: Sequence[Any]) -> tuple[set[str], int]:
    """The blocks and the number of rows: a check that nothing is lost or doubled."""
    blocks = [block for sheet in sheets for block in _blocks(sheet)]
    return {block.name for block in blocks}, sum(len(block.rows) for block in blocks)
