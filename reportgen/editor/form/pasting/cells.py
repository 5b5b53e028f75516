"""One cell's value as text for a spreadsheet, and back.

A cell that holds several values spells them as the project file does, without the outer brackets:
"Floor: 18 ft, Roof: 15 ft". A take-off has a line for each of its rows.
"""

import re
from contextlib import suppress
from math import isclose
from typing import Any

from reportgen.editor.form.pasting import clipboard
from reportgen.editor.form.pasting.conversation import refuse
from reportgen.editor.form.pasting.table import Column, Table
from reportgen.editor.saving import yaml_text
from reportgen.editor.saving.long_form import chosen, long_form
from reportgen.errors import InputError
from reportgen.project.tables import cell_text, header_rows
from reportgen.project.tree import yamltree
from reportgen.project.tree.forms import Block, Either, Form, Items
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values import numerals
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.scalars import Scalar
from reportgen.project.values.spelling import quote

_NUMBER = re.compile(r"(?i)(?![0-9]+(/?f|st|nd|rd|th)\b)[-+−(']? ?[.,]?[0-9]")


def copied(table: Table) -> str:
    """The columns on show, under their headings."""
    columns = [table.column(id) for id in table.shown]
    rows = [[_text(c, c.get(row), table.units.get(c.id)) for c in columns] for row in table.rows]
    return clipboard.joined([[table.title(column) for column in columns], *rows])


def _text(column: Column, value: Any, unit: str | None) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        is_rows = isinstance(value, list) and all(isinstance(row, dict) and row for row in value)
        if is_rows and value:
            return "\n".join(yaml_text.inline(row)[1:-1] for row in value)
        written = yaml_text.inline(value)
        needs_brackets = not value or written[1] in "[{" or is_blank(written[1:-1])
        return written if needs_brackets else written[1:-1]
    if column.is_number:
        with suppress(Refusal):
            number, rest = numerals.split(value)
            if rest == (unit or ""):
                return f"{number:.15g}"
            return f"{number:.15g} {rest}" if "," in value else value
    return value


def is_blank(text: str) -> bool:
    """As a dash or "n/a" is, in a table file."""
    return not cell_text.text_at([text], header_rows.Column(0, "", "", None, "", False))


def is_number(text: str) -> bool:
    """Whether it starts as a number does, and is no level such as 2F or 3rd."""
    return bool(_NUMBER.match(text))


def holds_several(column: Column, text: str) -> bool:
    if column.single is None:
        return bool(text)
    return isinstance(column.form, Either) and (": " in text or text.startswith(("[", "{")))


def several(column: Column, text: str) -> Any:
    """The values of such a cell, by the reader of project files."""
    form = column.form.otherwise if isinstance(column.form, Either) else column.form
    lines = [line for line in text.split("\n") if line.strip()]
    if text.startswith(("[", "{")):
        written = " ".join(lines)
    elif not isinstance(form, Items):
        written = "{" + ", ".join(lines) + "}"
    elif isinstance(form.item, Block):
        written = "[" + ", ".join(f"{{{line}}}" for line in lines) + "]"
    else:
        written = "[" + ", ".join(lines) + "]"
    findings = Findings("")
    with suppress(Refusal, InputError):
        tree = yamltree.parse(f"cell: {written}", "", findings)
        if not findings.problems:
            return long_form(plain(tree)["cell"], form)
    refuse(
        f"Under {column.label}, {quote(text)} cannot be read.",
        "Write it as Copy to Excel does, with no comma inside a number.",
    )


def plain(node: Node) -> Any:
    if isinstance(node.value, dict):
        return {name: plain(entry) for name, entry in node.value.items()}
    return [plain(item) for item in node.value] if isinstance(node.value, list) else node.value


def with_point(text: str) -> str:
    """3,5 m as 3.5 m, so that a column does not mix two marks."""
    with suppress(Refusal):
        if numerals.shown_mark(text) == ",":
            number, rest = numerals.split(text, ",")
            return f"{number:.15g} {rest}".strip()
    return text


def size(column: Column, text: Any) -> float | None:
    """A number's value in kN, m and s. None for anything else."""
    value = _meaning(column.form, text)
    return float(value) if isinstance(value, int | float) and column.is_number else None


def is_same(column: Column, old: Any, new: Any) -> bool:
    """Whether two spellings mean one value, as 4.0 m and 4 m do."""
    return _is_close(_meaning(column.form, old), _meaning(column.form, new))


def _meaning(form: Form | None, value: Any) -> Any:
    form = chosen(form, value)
    if isinstance(form, Scalar) and isinstance(value, str):
        with suppress(Refusal):
            return form.parse(value)
    return value


def _is_close(old: Any, new: Any) -> bool:
    if isinstance(old, float) and type(old) is type(new):  # a mass is not its weight: the sheets differ
        return isclose(old, new, rel_tol=1e-12)
    return bool(type(old) is type(new) and old == new)
