"""What the helper does for a set: draw the figures, lay out its half of the sheets, and paint it."""

import datetime
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

from reportgen.calc.figures import Drawing
from reportgen.render.pdf import joining, press
from reportgen.render.pdf.sheet_numbers import Numbering, fill_in


class Jobs:
    def __init__(self, stack: ExitStack) -> None:
        self._stack = stack
        self._figures: list[bytes] = []
        self._document: Any = None

    def draw(self, drawings: Sequence[Drawing]) -> list[bytes]:
        from reportgen.render.figures.svg import svg

        self._figures = [svg(drawing) for drawing in drawings]
        return self._figures

    def lay_out(self, half: str) -> list[joining.Blank]:
        whole = self._stack.enter_context(press.laid_out(half, lambda: self._figures))
        self._document = whole.copy(whole.pages[1:])  # see `halves.divided`
        return [joining.Blank(page) for page in self._document.pages]

    def paint(self, first: int, numbering: Numbering, moment: datetime.datetime) -> joining.Print:
        fill_in(self._document.pages, first, numbering)
        with press.source_date(moment):
            return joining.painted(self._document)
