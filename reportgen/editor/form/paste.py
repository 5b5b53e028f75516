"""Cells copied from Excel, as values for a grid."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen.editor.saving.long_form import long_form
from reportgen.errors import ReportgenError
from reportgen.project import level_names, limits
from reportgen.project.imports import storey_table
from reportgen.project.imports.analysis import opening
from reportgen.project.imports.soil import boring_log
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import headings
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.tree.short_forms import LAYERS, STOREYS
from reportgen.project.values import numerals
from reportgen.project.values.decoding import clean
from reportgen.project.values.spelling import fold, listed, quote

_NAME = "The pasted cells"
_BARE = re.compile(r"[-+−]?[.,]?\d[\d.,' ]*(e[-+]?\d+)?", re.IGNORECASE)
_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)
_VOCABULARIES = {"storeys": headings.STOREYS, "soil.layers": headings.LAYERS}


@dataclass(frozen=True)
class Column:
    key: str  # "weight", "stiffness.x"
    label: str
    unit: str | None  # for bare numbers; None for a column of text


@dataclass(frozen=True)
class Grid:
    key: str  # "storeys", "soil.layers"
    columns: list[Column]
    shown: list[str]  # the keys of the columns from the cursor rightward
    base: str | None = None  # the level that is the seismic base


def pasted(text: str, grid: Grid) -> dict[str, Any]:
    """Gives `rows`, each by column key, and `how` they go in: from the "cursor", matched by "name", or to
    "replace" the table. With "whole" they also replace it, and are finished entries.
    """
    try:
        rows = [[clean(cell) for cell in row] for row in csv.reader(io.StringIO(text), delimiter="\t")]
    except csv.Error:
        raise ReportgenError("The pasted cells cannot be read. Copy the table alone.") from None
    while rows and not any(rows[-1]):
        rows.pop()
    if len(rows) > limits.ITEMS:
        raise ReportgenError(f"The paste has over {limits.ITEMS:,} rows. Copy the table alone.")
    by_key = {column.key: column for column in grid.columns}
    for start, titles in enumerate(rows[:5]):
        heads = [_head(title, grid) for title in titles]
        if sum(map(bool, heads)) >= min(2, len(titles)) > 0 and _is_heading(titles, rows, start):
            return _under_headings(text, grid, titles, [row for row in rows[start + 1 :] if any(row)])
    if (width := max(map(len, rows), default=0)) > len(grid.shown):
        raise ReportgenError(
            f"The paste is {width} columns wide, but there are {len(grid.shown)} from the cursor on. "
            "Add the columns first, or copy the headings along with the cells."
        )
    return {"how": "cursor", "rows": _values(rows, [by_key[key] for key in grid.shown]), "unread": []}


def _is_heading(titles: list[str], rows: list[list[str]], start: int) -> bool:
    """In one column of names, Floor or Level 1 is a level."""
    is_name = len(titles) == 1 and "(" not in titles[0] and titles[0] not in ("Level", "Name")
    return start + 1 < len(rows) and not is_name and not any(map(_BARE.fullmatch, titles))


def _head(title: str, grid: Grid) -> Column | None:
    """The column that a heading stands for, with the heading's own unit."""
    name, unit = match.groups("") if (match := _HEADING.fullmatch(title)) else (title, "")
    key = next(
        (c.key for c in grid.columns if fold(name) in (fold(c.label), fold(c.key.replace(".", " ")))), None
    )
    if grid.key in _VOCABULARIES and not key and (known := _VOCABULARIES[grid.key].read(title)):
        key, unit = known[0].key, known[1]
    if key is None:
        return None
    usual = next((c.unit for c in grid.columns if key in (c.key, c.key.partition(".")[0])), "")
    # Under a heading of its own, a number is not given the grid's unit: the heading may mean another.
    return Column(key, title, None if usual is None else unit)


def _under_headings(text: str, grid: Grid, titles: list[str], rows: list[list[str]]) -> dict[str, Any]:
    heads = [_head(title, grid) for title in titles]
    keys = [head.key for head in heads if head]
    names = {key.partition(".")[0] for key in keys}
    unread = [title for title, head in zip(titles, heads, strict=True) if title and not head]
    is_whole = names & {"height", "elevation"} and names & {"weight", "mass", "total_weight"}
    if grid.key == "soil.layers" or (grid.key == "storeys" and is_whole):
        vocabulary = _VOCABULARIES[grid.key]
        entries, warnings = _as_table_file(text, grid)
        unread = [title for title in titles if title and not vocabulary.read(title)]
        return {"how": "whole", "rows": entries, "unread": unread, "warnings": warnings}
    if twice := [quote(key) for key in dict.fromkeys(keys) if keys.count(key) > 1]:
        raise ReportgenError(f"More than one pasted column gives {listed(twice)}. Copy one of them.")
    by_key = {column.key.partition(".")[0]: column for column in grid.columns}
    for head in heads:
        usual = by_key.get(head.key.partition(".")[0]) if head else None
        if head and usual is None:
            raise ReportgenError(f"The column {quote(head.label)} is read only with the heights and weights.")
        if head and usual and usual.unit and not head.unit:
            raise ReportgenError(
                f"The column {quote(head.label)} has no unit. Put it in the heading, as in ({usual.unit}), "
                "or copy the cells without their headings."
            )
    how = "name" if grid.key == "storeys" and "name" in keys else "replace" if "name" in keys else "cursor"
    return {"how": how, "rows": _values(rows, heads), "unread": unread}


def _values(
    rows: list[list[str]], columns: list[Column | None] | list[Column]
) -> list[dict[str, str | None]]:
    cells = [
        [(column, cell) for column, cell in zip(columns, row or [""], strict=False) if column] for row in rows
    ]
    marks = {numerals.shown_mark(cell) for row in cells for column, cell in row if column.unit is not None}
    commas = marks - {None} == {","}

    def value(column: Column, cell: str) -> str | None:
        if column.unit is None or not _BARE.fullmatch(cell):
            return cell or None
        if commas:  # so 4.200 is thousands, and 3,125 is not
            cell = cell.replace(".", "").replace(",", ".")
        return f"{cell} {column.unit}".strip()

    return [{column.key: value(column, cell) for column, cell in row} for row in cells]


def _as_table_file(text: str, grid: Grid) -> tuple[list[Any], list[str]]:
    """Read as a file of storeys or layers would be, with its base row, totals, masses and depths."""
    findings, sources = Findings(_NAME), Sources(Path(_NAME))
    source = Node(None, _NAME, None)
    source.value = {"file": source.holding([source.holding(Attachment(_NAME, text.encode()))])}
    entries: list[Any] = []
    try:
        if grid.key == "storeys":
            export = opening.open_files(source, sources, findings)
            storeys = storey_table.read(source, export, findings, grid.base, is_model=False)
            entries = long_form(_plain(storeys.storeys), STOREYS)
            falling = level_names.trend([entry.get("name", "") for entry in entries]) < 0
            if storeys.order == "top-first" or (not storeys.order and falling):
                entries.reverse()
        else:
            layers, how = boring_log.read(source, sources, findings)
            entries = long_form(_plain(layers), LAYERS)
            if how != _NAME:  # samples were made into layers
                findings.flag(source, f"{how}.", "")
    except Fault as fault:
        fault.report(findings)
    faults, warnings = (
        [f"{f'Row {each.line}: ' if each.line else ''}{each.cause} {each.mend}" for each in found[:5]]
        for found in (findings.problems, findings.warnings)
    )
    if faults:
        raise ReportgenError("\n".join(["Nothing was pasted.", *faults]))
    return entries, warnings


def _plain(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {name: _plain(each) for name, each in node.value.items()}
    return [_plain(each) for each in node.value] if isinstance(node.value, list) else node.value
