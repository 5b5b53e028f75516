"""The cells of a table as the text that a project file would hold: number, decimal point and unit."""

import re
from math import isfinite

from reportgen.project.tables import grids
from reportgen.project.tables.grids import Exact, Uncalculated
from reportgen.project.tables.header_rows import Column
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values import numerals, quantities
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, quote

_BLANKS = ("", "-", "--", "–", "—", "n/a", "na", "n.a.")


def text_at(cells: list[str], column: Column) -> str:
    text = cells[column.index] if column.index < len(cells) else ""
    return "" if text.lower() in _BLANKS else text


def number(record: Node, key: str, dimension: quantities.Dimension) -> float | None:
    """A cell's value, if it can be read. A fault in it is reported when the record is typed."""
    try:
        return quantities.parse(record.known(key) or "", dimension)
    except Refusal:
        return None


def value(record: Node, key: str, dimension: quantities.Dimension) -> float | None:
    """A cell's value; None if it is empty. One that cannot be read is a Fault."""
    text = record.known(key)
    try:
        size = None if text is None else quantities.parse(text, dimension)
        if size is not None and not isfinite(size):
            raise Refusal(f"{quote(text)} is too large.", "Check it.")
    except Refusal as refusal:
        raise Fault(record, refusal.cause, refusal.remedy) from None
    return size


def unit_of(column: Column, source: Node, top: Node, findings: Findings) -> str:
    if column.dimension is None or column.dimension is quantities.NUMBER:
        return ""
    if column.dimension is quantities.FRACTION and column.unit == "-":
        return ""
    stated = source.known("units") or {}
    key = column.key.partition(".")[0]
    if isinstance(stated, str):
        unit = stated if quantities.size(stated, column.dimension) else ""
    else:
        names = (fold(key), fold(column.title), *(["depth"] if key.endswith(("top", "bottom")) else []))
        unit = next((node.value for name, node in stated.items() if fold(name) in names), "")
    for written in filter(None, (column.unit, unit)):
        try:
            quantities.parse(f"1 {written}", column.dimension)
            if re.match("[0-9]", written):
                raise Refusal("", "Give the values in full.")
        except Refusal as refusal:
            cause = f"{quote(written)} cannot be the unit of the column {quote(column.title)}."
            findings.refuse(top, cause, refusal.remedy)
            return written
    if (
        column.unit
        and unit
        and quantities.size(unit, column.dimension) != quantities.size(column.unit, column.dimension)
    ):
        cause = (
            f"the column {quote(column.title)} is in {quote(column.unit)}, but `units` says {quote(unit)}."
        )
        findings.refuse(top, cause, "Mend one of the two.")
    return column.unit or unit


def decimal_marks(
    used: list[Column], rows: list[grids.Row], delimiter: str, stated: str | None
) -> dict[Column, numerals.Mark | None]:
    """What settles 4,200 and 4.200 in each column: the table's other numbers. None where they do not."""
    shown: dict[Column, set[numerals.Mark]] = {}
    for column in used:
        texts = (text_at(cells, column) for _, cells in rows if column.dimension)
        shown[column] = {mark for text in texts if type(text) is str and (mark := numerals.shown_mark(text))}
    marks = {mark for column_marks in shown.values() for mark in column_marks}
    if stated:
        return dict.fromkeys(used, "," if stated == "comma" else ".")
    if marks == {","}:
        return {column: "," if shown[column] or delimiter in (";", "\t", " ") else None for column in used}
    return dict.fromkeys(used, "." if marks == {"."} or (not marks and delimiter != ";") else None)


def with_unit(text: str, column: Column, mark: numerals.Mark | None) -> str:
    if isinstance(text, Uncalculated):
        raise Refusal(
            "a formula has no saved result.", "Open the workbook in a spreadsheet program and save it."
        )
    if column.dimension is None:
        return " ".join(text.split())
    if len(text) > 100:
        raise Refusal(f"{quote(text)} is not a number.", "Write the value in digits.")
    if not isinstance(text, Exact):
        text = numerals.tidy(text.removeprefix("'"))
        text = re.sub(r"^\(([0-9.,]+)\)$", r"-\1", text)  # a spreadsheet's way with negatives
        if mark is None and numerals.is_ambiguous(text):
            remedy = "Name the table as `{file: …, decimal: point}`, or with `decimal: comma`."
            raise Refusal(f"{quote(text)} may be thousands or a decimal.", remedy)
        if (
            mark == ","
            and re.fullmatch(r"[-+]?[0-9]+[.,][0-9]{3}( ?[^-0-9.,' ][^,]*)?", text)
            and " to " not in text
        ):
            value, rest = numerals.split(text, mark)
            text = f"{value:.15g} {rest}".strip()
    is_bare = re.fullmatch(r"[-+0-9.,eE' ]*[0-9.]|[0-9.,]+ to [0-9.,]+", text) and not _is_feet(text)
    return f"{text} {column.unit}".strip() if is_bare else text


def _is_feet(text: str) -> bool:
    return bool(re.search(r"'(?![0-9]{3})", text))
