"""Dividing a long set in two at a heading, which then starts a new sheet.

The division follows from the page alone, never from the machine, so a set has the same bytes on any number of
cores. It counts on the built-in templates, which start a line with each chapter and each of its blocks.
"""

import re

from reportgen.render.pdf.press import FIGURE

_HEADING = re.compile(r"^<(h2 id|h3 data-head)=", re.MULTILINE)
_RUNNING_HEAD = re.compile(r' data-head="[^"<>]*"')

# Work is counted in HTML elements.
_SHEET = 400
_FIGURE = 100
_WORTH_DIVIDING = 4000
_OUR_PART = 0.47  # we also hold the calculation, and write the file
_HEAD_START = 400  # the helper draws the figures first


def divided(page: str) -> tuple[str, str | None]:
    """The first half, and the second if there is one, whose own first sheet is to be thrown away."""
    whole = _work(page)
    if whole < _WORTH_DIVIDING:
        return page, None

    def misfit(heading: re.Match[str]) -> float:
        """A chapter is the better place, unless a heading within one divides much more evenly."""
        ours = _work(page[: heading.start()])
        return abs(ours - _OUR_PART * whole - _HEAD_START) + (0 if heading[1] == "h2 id" else 2 * _SHEET)

    cut = min(_HEADING.finditer(page), key=misfit).start()
    return page[:cut], resumed(page, cut)


def _work(html: str) -> int:
    """A span is mostly a piece of an equation, which is slower to set than a cell."""
    return html.count("</") + 2 * html.count("<span") + _FIGURE * html.count(FIGURE)


def resumed(page: str, cut: int) -> str:
    """The page from `cut` on, after a blank sheet in place of the cover, which has its own margins."""
    head = page[: page.index("</header>")]
    running_head = "".join(_RUNNING_HEAD.findall(page, 0, cut)[-1:])
    before = f'<div{running_head} style="break-after: page; height: 1px"></div>'
    return f"{head}</header><style>body > * {{margin-break: discard}}</style>{before}{page[cut:]}"
