"""The derivations, ready for a template: numbered, set as HTML, with X and Y merged where they agree."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from markupsafe import Markup

from reportgen.calc.blocks import Block, Check, Column, Figure, Note, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.figures import Drawing
from reportgen.calc.printing import numbers
from reportgen.calc.printing.equations import equation, shown
from reportgen.calc.printing.outline import outline
from reportgen.calc.text import plain
from reportgen.render.html.markup import HTML, prose, sides, unit_label

View = dict[str, Any]

_TEXT_WIDTH = 172  # mm between the margins, on the narrowest paper
_CHARACTER = 1.62  # mm, on average, in a table
_UNBROKEN_ROWS = 10  # a table up to this long is kept on one sheet


@dataclass
class Body:
    chapters: list[View] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)  # a figure's `drawing` is its place here
    anchors: dict[str, str] = field(default_factory=dict)  # every block's key, to the id printed for it


def anchor(key: str) -> str:
    return "".join(c if c.isascii() and c.isalnum() else "-" if c == "." else f"_{ord(c):x}" for c in key)


def body(calculation: Calculation, first_chapter: int, first_figure: int) -> Body:
    order = outline(calculation)
    result = Body(anchors={key: anchor(printed) for key, printed in order.printed_as.items()})
    changed = (
        {result.anchors.get(key) for key in calculation.changes.blocks} if calculation.changes else set()
    )
    tables, figures = count(1), count(first_figure)
    for number, chapter in enumerate(order.chapters, first_chapter):
        parts = []
        for part in chapter.parts:
            blocks = [_block(block, calculation, result, tables, figures) for block in part.blocks]
            for view in blocks:
                view["along"] = part.directions if part.directions in ("X", "Y") else ""
                view["changed"] = view["id"] in changed
            parts.append({"directions": part.directions, "blocks": blocks})
        result.chapters.append({"id": chapter.key, "number": number, "title": chapter.title, "parts": parts})
    return result


def _block(
    block: Block, calculation: Calculation, body: Body, tables: Iterator[int], figures: Iterator[int]
) -> View:
    view: View = {"type": type(block).__name__.lower(), "id": anchor(block.key)}
    match block:
        case Step():
            return view | _step(block, calculation)
        case Note():
            return view | {"text": prose(block.text), "clause": block.clause}
        case Table():
            return view | {"number": next(tables)} | _table(block, calculation)
        case Figure():
            body.drawings.append(block.drawing)
            caption = {"caption": prose(block.caption), "alt": plain(block.caption)}
            return view | caption | {"number": next(figures), "drawing": len(body.drawings) - 1}
        case Check():
            return view | check(block, calculation)
    raise TypeError(block)


def _step(step: Step, calculation: Calculation) -> View:
    symbol = step.symbol
    printed = equation(symbol, calculation.units, HTML)
    *working, (result, _) = sides(printed)
    return {
        "title": prose(symbol.title),
        "row": prose(step.row or ""),
        "note": prose(step.note),
        "clause": symbol.clause,
        "name": Markup(printed.name),
        "working": working,
        "result": result,
        "final": step.final,
        "is_input": symbol.origin == "input",
    }


def check(check: Check, calculation: Calculation) -> View:
    view: View = {"title": prose(check.title), "status": check.status, "clause": check.clause}
    view |= {"message": prose(check.message), "ratio": None}
    if check.demand and check.limit and check.ratio is not None:
        demand, limit = (Markup(shown(side, calculation.units, HTML)) for side in (check.demand, check.limit))
        view |= {"demand": demand, "limit": limit, "ratio": numbers.ratio(check.ratio)}
    return view


def _table(table: Table, calculation: Calculation) -> View:
    texts = [column.printed(calculation.units) for column in table.columns]
    has_foot = any(column.foot for column in table.columns)
    if has_foot:
        texts[0][-1] = "Sum"
    heads = [
        {
            "head": prose(column.head),
            "unit": unit_label(column.kind.label(calculation.units)) if column.kind else "",
            "numeric": column.kind is not None,
        }
        for column in table.columns
    ]
    widths = _widths(table, texts)
    cells = [
        [
            (prose(text), _cell_class(column, cell))
            for text, cell in zip(column_texts, [*column.cells, None], strict=True)
        ]
        for column, column_texts in zip(table.columns, texts, strict=True)
    ]
    *rows, foot = zip(*cells, strict=True)
    return {
        "caption": prose(table.caption),
        "clause": table.clause,
        "heads": [head | {"width": width} for head, width in zip(heads, widths, strict=True)],
        "width": round(sum(widths), 1),
        "rows": rows,
        "foot": foot if has_foot else None,
        "short": len(rows) <= _UNBROKEN_ROWS,
    }


def _cell_class(column: Column, cell: object) -> str:
    if column.kind is None:
        return "words"
    return "in" if isinstance(cell, Symbol) and cell.origin == "input" else ""


def _widths(table: Table, texts: list[list[str]]) -> list[float]:
    """Column widths in mm. Numbers never wrap; columns of words share what is left."""
    needed = [
        (3.5 if column.kind else 5.5)
        + _CHARACTER * max(len(plain(text)) for text in [column.head, *cells]) * (1.08 if column.kind else 1)
        for column, cells in zip(table.columns, texts, strict=True)
    ]
    roomy = [max(width, 20) for width in needed]
    if sum(roomy) <= _TEXT_WIDTH:
        return [round(width, 1) for width in roomy]
    needed = [max(width, 13.5) for width in needed]
    words = [width for width, column in zip(needed, table.columns, strict=True) if column.kind is None]
    room = _TEXT_WIDTH - (sum(needed) - sum(words))
    # The widest columns of words give way first.
    most = next((cap for cap in range(_TEXT_WIDTH, 19, -1) if sum(min(w, cap) for w in words) <= room), 20)
    widths = [w if column.kind else min(w, most) for w, column in zip(needed, table.columns, strict=True)]
    return [round(width * min(_TEXT_WIDTH / sum(widths), 1) - 0.05, 1) for width in widths]
