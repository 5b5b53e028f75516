"""A table, ready for a template: its heads in words and symbols, its widths, and its marked row."""

from collections.abc import Container
from typing import Any

from reportgen.calc.blocks import Column, Table
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.symbols import head_words
from reportgen.calc.text import plain
from reportgen.render.html.markup import prose, unit_label
from reportgen.units import UnitSystem

TEXT_WIDTH = 172  # mm between the margins, on the narrowest paper
_HALF = 84  # mm, for each of two tables side by side
_CHARACTER = 1.62  # mm, on average, in a table
_SMALL = 0.84  # the size of the words in a head, and of the short form's tables
_UNBROKEN_ROWS = 10  # a table up to this long is kept on one sheet


def table(
    table: Table, units: UnitSystem, worked: Container[Symbol], scale: float, half: bool
) -> dict[str, Any]:
    """The rows that hold most of the `worked` symbols are marked."""
    texts = [column.printed(units) for column in table.columns]
    has_foot = any(column.foot for column in table.columns)
    if has_foot:
        texts[0][-1] = "Sum"
    needed = _needed(table, units, scale)
    widths = _shared(table, needed, _HALF if half else TEXT_WIDTH, 20)
    heads = [
        {
            "words": prose(head_words(table, column)),
            "head": prose(column.head),
            "unit": unit_label(column.kind.label(units)) if column.kind else "",
            "numeric": column.kind is not None,
            "width": width,
        }
        for column, width in zip(table.columns, widths, strict=True)
    ]
    cells = [
        [
            (prose(text), _cell_class(column, cell))
            for text, cell in zip(column_texts, [*column.cells, None], strict=True)
        ]
        for column, column_texts in zip(table.columns, texts, strict=True)
    ]
    *rows, foot = zip(*cells, strict=True)
    hits = [
        sum(isinstance(cell, Symbol) and cell in worked for cell in row)
        for row in zip(*(column.cells for column in table.columns), strict=True)
    ]
    return {
        "caption": prose(table.caption),
        "clause": table.clause,
        "heads": heads,
        "width": round(sum(widths), 1),
        "rows": rows,
        "foot": foot if has_foot else None,
        "short": len(rows) <= _UNBROKEN_ROWS,
        "marked": [row for row, count in enumerate(hits) if count == max(hits) > min(hits)],
        "half": half,
        "flat": scale < 1 and not half and sum(needed) < 0.7 * TEXT_WIDTH,  # units beside their symbols
    }


def fits_half(table: Table, units: UnitSystem, scale: float) -> bool:
    """Two tables side by side are kept on one sheet, so they must be short as well as narrow."""
    return len(table.columns[0].cells) <= 26 and sum(_needed(table, units, scale)) <= _HALF * 1.04


def _cell_class(column: Column, cell: object) -> str:
    if column.kind is None:
        return "words"
    return "in" if isinstance(cell, Symbol) and cell.origin == "input" else ""


def _needed(table: Table, units: UnitSystem, scale: float) -> list[float]:
    """In mm, so that only the words of a head wrap."""
    widths = []
    for column in table.columns:
        unit = f"({column.kind.label(units)})" if column.kind else ""
        head = plain(column.head)
        pieces = [head] if column.head.startswith("⟨") else head.split()
        longest = max(map(len, [*pieces, *map(plain, column.printed(units))]))
        small = max(map(len, [*head_words(table, column).split(), unit]))
        padding = 2.6 if column.kind else 4
        widths.append(scale * (padding + _CHARACTER * max(longest * 1.08, small * _SMALL)))
    return widths


def _shared(table: Table, needed: list[float], room: float, roomy: float) -> list[float]:
    """Numbers never wrap; columns of words share what is left, and the widest give way first."""
    if [column.head for column in table.columns] == ["No.", "Combination", "Clause"]:
        return [16, room - 48, 32]  # so that those that follow each other align
    if sum(needed) <= room:
        least = next(w for w in range(int(roomy), -1, -1) if sum(max(width, w) for width in needed) <= room)
        return [round(max(width, least) - 0.05, 1) for width in needed]
    words = [width for width, column in zip(needed, table.columns, strict=True) if column.kind is None]
    left = room - (sum(needed) - sum(words))
    most = next((cap for cap in range(int(room), 19, -1) if sum(min(w, cap) for w in words) <= left), 20)
    widths = [w if column.kind else min(w, most) for w, column in zip(needed, table.columns, strict=True)]
    return [round(width * min(room / sum(widths), 1) - 0.05, 1) for width in widths]
