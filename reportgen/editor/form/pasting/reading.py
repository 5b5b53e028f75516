"""Pasted cells as values by column. Units and decimal marks are read as in a table file."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from reportgen.editor.form.pasting import cells, headings, totals
from reportgen.editor.form.pasting.clipboard import Cells
from reportgen.editor.form.pasting.conversation import Conversation, in_words, refuse
from reportgen.editor.form.pasting.headings import Headed
from reportgen.editor.form.pasting.table import Column, Record, Table
from reportgen.project.imports.soil import blow_counts
from reportgen.project.tables import cell_text, header_rows
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values import numerals
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.scalars import Choice, Scalar, Words
from reportgen.project.values.spelling import quote

ONE_MARK = "Some of the numbers have a decimal point, and some a decimal comma. Use one for them all."

_START = "Click the cell that the first pasted cell belongs in, or copy the headings too."
_SEVERAL_NUMBERS = re.compile(r"\S([ ,;|]+[0-9][0-9.]*( [a-zA-Z]+)?){2}$")


@dataclass(frozen=True)
class Pasted:
    records: list[Record]
    is_headed: bool
    units: dict[str, str] = field(default_factory=dict)  # by column id, as its heading gives them
    unread: list[str] = field(default_factory=list)  # the headings of the columns that are left out
    order: str | None = None  # of storeys, where the paste shows it

    @cached_property
    def ids(self) -> list[str]:
        return list(dict.fromkeys(id for record in self.records for id in record))


def columns_from_cursor(rows: Cells, table: Table) -> list[Column]:
    """Cells without headings fill the columns on show."""
    width = len(rows[0])
    if width > len(table.shown):
        refuse(
            f"The paste is {width} columns wide, but there are {len(table.shown)} from the cursor on.",
            "Add the columns first, or copy the headings along with the cells.",
        )
    columns = [table.column(id) for id in table.shown[:width]]
    _check_fit(rows, columns, table)
    return columns


def from_cursor(rows: Cells, columns: list[Column], table: Table, conversation: Conversation) -> Pasted:
    records = values(rows, {n: (column, table.units.get(column.id, "")) for n, column in enumerate(columns)})
    return Pasted(totals.without_totals(rows, records, table, table.cursor, conversation), is_headed=False)


def under_headings(rows: Cells, headed: Headed, table: Table, conversation: Conversation) -> Pasted:
    body = [row for row in rows[headed.stop :] if row not in rows[headed.start : headed.stop] or not any(row)]
    if not body:
        refuse("It has headings, but no rows under them.")
    headed = headings.with_names(headed, body, table, conversation)
    headings.check_distinct(headed)
    columns = with_units(headed, body, table, conversation)
    if not keeps_gaps([column.id for column, _ in columns.values()], table):
        texts = [index for index, (column, _) in columns.items() if isinstance(column.single, Words)]
        body = [row for row in body if any(row[n] for n in texts) or not all(map(cells.is_blank, row))]
    records = totals.without_totals(body, values(body, columns), table, 0, conversation)
    unread = [title for index, title in enumerate(headed.titles) if title and index not in columns]
    units = {column.id: unit for column, unit in columns.values() if unit}
    return Pasted(records, True, units, unread)


def keeps_gaps(ids: list[str], table: Table) -> bool:
    """Whether an empty row keeps its place. It must where only their places tell the rows apart."""
    return not table.is_complete(ids) and not (table.naming and table.naming.id in ids and len(ids) > 1)


def with_units(
    headed: Headed, body: Cells, table: Table, conversation: Conversation
) -> dict[int, tuple[Column, str]]:
    """The headed columns, with the table's own unit where the heading has none and the user agrees."""
    findings = Findings("")
    place = Node({}, "", None)
    columns = dict(headed.columns)
    usual = {}
    for index, (column, unit) in headed.columns.items():
        title = headed.titles[index]
        dimension = column.dimension(unit)
        unit = cell_text.unit_of(_as_in_a_file(index, column, unit, title), place, place, findings)
        if not unit and dimension and dimension.examples and has_bare_numbers(body, index):
            unit = table.units[column.id]
            usual[title] = unit
        columns[index] = column, unit
    if findings.problems:
        refuse(*(f"{problem.cause} {problem.mend}" for problem in findings.problems))
    headings.confirm_units(usual, conversation)
    return columns


def has_bare_numbers(body: Cells, index: int) -> bool:
    return any(re.fullmatch(r"[-+0-9.,eE ]+", row[index]) and row[index].strip("-0.,") for row in body)


def values(rows: Cells, columns: dict[int, tuple[Column, str]]) -> list[Record]:
    """A record for each row. `columns` are by their place in a row, each with its unit."""
    used = {index: _as_in_a_file(index, *columns[index]) for index in columns}
    marks = cell_text.decimal_marks(list(used.values()), list(enumerate(rows)), "\t", None)
    return [
        {columns[n][0].id: _value(row, columns[n][0], in_file, marks[in_file]) for n, in_file in used.items()}
        for row in rows
    ]


def _as_in_a_file(index: int, column: Column, unit: str, title: str = "") -> header_rows.Column:
    return header_rows.Column(index, title or column.label, column.id, column.dimension(unit), unit, False)


def _value(row: list[str], column: Column, in_file: header_rows.Column, mark: numerals.Mark | None) -> Any:
    if cells.holds_several(column, text := cell_text.text_at(row, in_file)):
        return cells.several(column, text)
    if isinstance(column.single, Words):  # a dash or "NA" may be meant, and so may a line break
        return row[in_file.index] or None
    if not text:
        return None
    if mark is None and column.is_number and numerals.is_ambiguous(text):
        refuse(f"Under {column.label}, {quote(text)} may be thousands or a decimal.", ONE_MARK)
    try:
        text = cell_text.with_unit(text, in_file, mark)
    except Refusal as refusal:
        refuse(f"Under {column.label}, {refusal.cause}", refusal.remedy)
    if column.name == "N" and not _fits(column, text):
        with suppress(Refusal):
            return f"{blow_counts.parse(text):.12g}"
    return cells.with_point(text) if column.is_number else text


def _fits(column: Column, text: str) -> bool:
    try:
        return isinstance(column.single, Scalar) and column.single.parse(text) is not None
    except Refusal:
        return False


def _check_fit(rows: Cells, columns: list[Column], table: Table) -> None:
    """Refuses cells that were plainly meant for other columns, or that are not cells at all."""
    is_one_text = len(columns) == 1 and not columns[0].is_number
    if is_one_text and len(rows) > 1 and all(_SEVERAL_NUMBERS.search(row[0][-100:]) for row in rows):
        refuse("Each line seems to hold several values, but not in cells. Copy them from a spreadsheet.")
    for index, column in enumerate(columns):
        texts = [row[index] for row in rows if not cells.is_blank(row[index])]
        words = [
            text
            for text in texts
            if not (cells.is_number(text) or _fits(column, text) or cells.holds_several(column, text))
        ]
        is_list = isinstance(column.single, Choice) and not column.is_number
        if is_list and texts and all(cells.is_number(text) and not _fits(column, text) for text in texts):
            refuse(f"{quote(texts[0])} would land under {column.label}, which takes no numbers.", _START)
        if not column.is_number or not words:
            continue
        if words == texts:
            refuse(f"{quote(words[0])} would land under {column.label}, which takes numbers.", _START)
        if words == [rows[0][index]] and not words[0].startswith("#") and column.name != "N":
            labels = in_words(table.column(id).label for id in table.shown)
            refuse(
                f"The first row seems to hold headings, but {quote(words[0])} is not known.",
                f"Use the table's own ({labels}), or copy the cells without their headings.",
            )
