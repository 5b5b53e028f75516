"""Sheet numbers, put in after the layout.

Neither half knows them until both are laid out, and WeasyPrint would lay out twice each sheet that refers to
a later one. So the sheets are laid out with stand-ins, which are replaced before they are painted. This
reaches into WeasyPrint's boxes; tests/render/test_halves.py holds it to WeasyPrint's own numbering.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

_TARGET = "00"
_SHEET = "11"
_SHEETS = "22"
_STAND_INS = {"target-counter(attr(href), page)": _TARGET, "counter(page)": _SHEET, "counter(pages)": _SHEETS}
_DIGIT = 0.5  # the width of any digit of the report's font, in ems


@dataclass(frozen=True)
class Numbering:
    sheets: int
    anchors: dict[str, int]  # the sheet that each is on

    @classmethod
    def of(cls, sheets: Sequence[Any]) -> "Numbering":
        last_first = reversed(list(enumerate(sheets, 1)))
        return cls(len(sheets), {name: number for number, sheet in last_first for name in sheet.anchors})


def with_stand_ins(page: str) -> str:
    style, end, body = page.partition("</style>")
    for counter, stand_in in _STAND_INS.items():
        style = style.replace(counter, f'"{stand_in}"')
    return style + end + body


def fill_in(sheets: Sequence[Any], first: int, numbering: Numbering) -> None:
    for number, sheet in enumerate(sheets, first):
        _fill_in(sheet, number, numbering)


def _fill_in(sheet: Any, number: int, numbering: Numbering) -> None:
    """Only text that the style sheet generates is touched, so never a result or a user's words."""
    for area in sheet._page_box.children:
        in_margin = type(area).__name__ == "MarginBox"
        for line in _lines(area):
            shift = 0.0
            for box in line:
                box.position_x += shift
                if not (box.element_tag or "").endswith(("::before", "::after")):
                    continue
                if in_margin:
                    shift += _replace(box, {_SHEET: number, _SHEETS: numbering.sheets})
                elif target := numbering.anchors.get(box.element.get("href", "").removeprefix("#")):
                    shift += _replace(box, {_TARGET: target})


def _replace(box: Any, numbers: dict[str, int]) -> float:
    """Returns how far the rest of the line must move."""
    text = re.sub(r"\d+", lambda digits: str(numbers.get(digits[0], digits[0])), box.text)
    wider: float = (len(text) - len(box.text)) * _DIGIT * box.style["font_size"]
    box.text = text
    box.pango_layout.text = text
    if text.strip().isdigit():  # a number by itself stands in a column, and is set to the right
        box.position_x -= wider
        return 0
    return wider


def _lines(box: Any) -> Iterator[list[Any]]:
    """The boxes of text in each line."""
    if type(box).__name__ == "LineBox":
        yield [
            descendant
            for descendant in box.descendants(placeholders=True)
            if hasattr(descendant, "pango_layout")
        ]
    else:
        for child in box.children:
            yield from _lines(child)
