"""Cells as a spreadsheet puts them on the clipboard: between tabs, and in quotes where they hold a break."""

import re

from reportgen.editor.form.pasting.conversation import refuse
from reportgen.project import limits
from reportgen.project.values.decoding import clean

Cells = list[list[str]]

# Excel leaves a cell such as `"A" line` as it is, so a quote counts only if it closes at the cell's end.
_CELL = re.compile(r'(?:"(?P<quoted>(?:[^"]|"")*+)"|(?P<plain>[^\t\n]*))(?P<end>[\t\n]|\Z)')
_FORMULA = re.compile(r"'*(?:[=+@]|-(?![0-9.]*(?: ?[a-zA-Z/]+)?$)|-[a-zA-Z ])")


def split(text: str) -> Cells:
    """Rows of one length, without the empty rows and columns at the end."""
    text = re.sub(r"\r\n?", "\n", text)
    rows: Cells = [[]]
    for cell in _CELL.finditer(text):
        content = cell["plain"] if cell["quoted"] is None else cell["quoted"].replace('""', '"')
        rows[-1].append(_unguarded(clean(content)))
        if not cell["end"]:
            break
        if cell["end"] == "\n":
            rows.append([])
    return squared(rows)


def squared(rows: Cells) -> Cells:
    height = max((number + 1 for number, row in enumerate(rows) if any(row)), default=0)
    width = max((index + 1 for row in rows for index, cell in enumerate(row) if cell), default=0)
    if height > limits.SHORT_TABLE_ROWS or height * width > limits.TABLE_CELLS:
        refuse(f"It has {height:,} rows of {width:,} cells. Copy the table alone.")
    return [(row + [""] * width)[:width] for row in rows[:height]]


def joined(rows: Cells) -> str:
    return "".join("\t".join(map(_written, row)) + "\r\n" for row in rows)


def _written(cell: str) -> str:
    if _FORMULA.match(cell):  # a spreadsheet would run it
        cell = f"'{cell}"
    if re.search(r'[\t\n]|^"', cell):
        return '"' + cell.replace('"', '""') + '"'
    return cell


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell[1:]) else cell
