"""Dividing a long set in two at a chapter, which then starts a new sheet.

The division follows from the page alone, never from the machine, so a set has the same bytes on any number of
cores. It counts on the built-in templates, which start a line with each chapter and each of its blocks.
"""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from reportgen.render.pdf.press import FIGURE

_CHAPTER = re.compile(r'^<h2 id="', re.MULTILINE)
_RUNNING_HEAD = re.compile(r' data-head="[^"<>]*"')

# Work is counted in HTML elements, of which a sheet has about 400.
_FIGURE = 100
_WORTH_DIVIDING = 4000
_HEAD_START = 300  # the helper draws the figures first

_BLOCK_MARGIN = 8  # px


def divided(page: str) -> tuple[str, str | None]:
    """The first share, and the second if there is one, whose own first sheet is to be thrown away."""
    cuts = [chapter.start() for chapter in _CHAPTER.finditer(page)]
    if _work(page) < _WORTH_DIVIDING:
        return page, None
    half = (_work(page) + _HEAD_START) / 2
    cut = min(cuts, key=lambda cut: abs(_work(page[:cut]) - half))
    return page[:cut], _resumed(page, cut)


def _work(html: str) -> int:
    """A span is mostly a piece of an equation, which is slower to set than a cell."""
    return html.count("</") + 2 * html.count("<span") + _FIGURE * html.count(FIGURE)


def _resumed(page: str, cut: int, style: str = "") -> str:
    """The page from `cut` on, after a blank sheet in place of the cover, which has its own margins."""
    head = page[: page.index("</header>")]
    running_head = "".join(_RUNNING_HEAD.findall(page, 0, cut)[-1:])
    before = f'<div{running_head} style="break-after: page; height: 1px"></div>'
    return f"{head}</header><style>body > * {{margin-break: discard}} {style}</style>{before}{page[cut:]}"


def evened(share: str, sheets: list[Any], lay_out: Callable[[str], list[Any]]) -> list[Any]:
    """The first share's sheets. If the last is mostly blank, it takes some of the one before it."""
    room, full, last = sheets[-1]._page_box.height, _filled(sheets[-2]), _filled(sheets[-1])
    if last >= room / 2 or not (start := _fresh_start(share, sheets)):
        return sheets
    middle = (full + last) / 2
    ends = [block.end for block in _blocks(sheets[-2]) if abs(block.end - middle) < room / 6]
    end = min(ends, key=lambda end: abs(end - middle), default=middle) + _BLOCK_MARGIN
    kept, cut = start
    style = f"@page :nth({len(sheets) - kept}) {{padding-bottom: {max(room - end, 0):.0f}px}}"
    again = lay_out(_resumed(share, cut, style))[1:]
    is_better = _names(again) == _names(sheets[kept:]) and min(map(_filled, again)) > last
    return sheets[:kept] + again if is_better else sheets


def _fresh_start(share: str, sheets: Sequence[Any]) -> tuple[int, int] | None:
    """Of the sheets before the last, the latest to open with a whole block; and that block's place."""
    for index in range(len(sheets) - 2, 0, -1):
        name = _blocks(sheets[index])[0].name
        line = re.search(rf'^(<div class="pair">)?<\w+ (data-)?id="{re.escape(name)}"', share, re.MULTILINE)
        if line and name not in _names([sheets[index - 1]]):
            return index, line.start()
    return None


class _Block(NamedTuple):
    name: str  # the first id in it, if there is one
    end: float  # how far under the top margin


def _blocks(sheet: Any) -> list[_Block]:
    """The children of the body that are on the sheet, whole or in part."""
    area, blocks = sheet._page_box, []
    for box in area.children[0].children[0].children:
        names = (each.get("id") or each.get("data-id") for each in box.element.iter())
        end = box.border_box_y() + box.border_height() - area.content_box_y()
        blocks.append(_Block(next(filter(None, names), ""), end))
    return blocks


def _filled(sheet: Any) -> float:
    return max(block.end for block in _blocks(sheet))


def _names(sheets: Sequence[Any]) -> set[str]:
    return {block.name for sheet in sheets for block in _blocks(sheet)}
