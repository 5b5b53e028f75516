"""The table in which an engineer signs off facts, as reportgen wrote it or a spreadsheet saved it."""

import re
from dataclasses import dataclass, field

from reportgen.errors import InputError, Problem
from reportgen.project.tables import grids
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

#: In the order of print.
HEADINGS = {
    "code": "Code",
    "clause": "Clause",
    "about": "Fact",
    "value": "Our value",
    "support": "Our sources",
    "initials": "Initials",
    "date": "Date",
    "book": "Book value",
    "remarks": "Remarks",
    "id": "Fact id",
    "matters": "A tenth matters",
}
_OPTIONAL = ("support", "remarks", "id", "matters")
_NOT_INITIALS = ("n/a", "no", "tbc", "tbd", "todo")


@dataclass
class Row:
    code: str = ""
    clause: str = ""
    about: str = ""
    value: str = ""
    support: str = ""
    initials: str = ""
    date: str = ""  # kept as typed: nothing depends on whether the day or the month comes first
    book: str = ""
    remarks: str = ""
    id: str = ""  # version 1.1.0 wrote none
    matters: str = ""  # to the project for which the table was last written
    others: list[str] = field(default_factory=list)  # under the firm's own headings
    line: int | None = None

    @property
    def is_signed(self) -> bool:
        named = any(map(str.isalpha, self.initials)) and self.initials.lower() not in _NOT_INITIALS
        return named and any(map(str.isdigit, self.date))

    @property
    def is_untouched(self) -> bool:
        return not any([self.initials, self.date, self.book, self.remarks, *self.others])


@dataclass
class SignOffs:
    rows: list[Row] = field(default_factory=list)
    other_headings: list[str] = field(default_factory=list)
    titles: list[list[str]] = field(default_factory=list)  # the rows above the headings
    delimiter: str = ","


def parse(data: bytes, file: str) -> SignOffs:
    try:
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise Refusal("this is a workbook, not a CSV file.", "Save it from the spreadsheet as CSV.")
        return _table(grids.from_text(decoding.decode(data), lambda cells: len(_columns(cells))))
    except Refusal as refusal:
        cause = refusal.cause[:1].upper() + refusal.cause[1:]
        raise InputError([Problem(file, refusal.line, cause, refusal.remedy)]) from None


def _table(grid: grids.Grid) -> SignOffs:
    if not grid.rows:
        return SignOffs()
    at = max(range(len(grid.rows[: grids.HEAD])), key=lambda index: len(_columns(grid.rows[index][1])))
    line, headings = grid.rows[at]
    columns = _columns(headings)
    if missing := [title for key, title in HEADINGS.items() if key not in (*columns, *_OPTIONAL)]:
        cause = f"this is not a table of facts: it has no column {', '.join(missing)}."
        raise Refusal(cause, "Keep the headings that `reportgen facts` wrote, or name another file.", line)
    body = [(line, cells) for line, cells in grid.rows[at + 1 :] if _columns(cells) != columns]
    width = max(len(cells) for _, cells in grid.rows[at:])
    others = [
        index
        for index in range(width)
        if index not in columns.values() and any(_cell(cells, index) for _, cells in grid.rows[at:])
    ]
    rows = [
        Row(
            **{key: _cell(cells, index) for key, index in columns.items()},
            others=[_cell(cells, index) for index in others],
            line=line,
        )
        for line, cells in body
    ]
    titles = [cells for _, cells in grid.rows[:at] if not cells[0].startswith("sep=")]
    return SignOffs(rows, [_cell(headings, index) for index in others], titles, grid.delimiter)


def _columns(cells: list[str]) -> dict[str, int]:
    names = [_letters(cell) for cell in cells]
    return {key: names.index(_letters(title)) for key, title in HEADINGS.items() if _letters(title) in names}


def _letters(heading: str) -> str:
    return re.sub("[^a-z]", "", heading.lower())


def _cell(cells: list[str], index: int) -> str:
    """Without the marks that keep a spreadsheet from reading text as a number or a formula."""
    text = cells[index] if index < len(cells) else ""
    return re.sub(r'^="(.*)"$', r"\1", text).removeprefix("'")
