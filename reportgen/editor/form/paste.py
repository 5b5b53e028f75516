"""The `paste` route of release 1.1.0, which gives a paste's values and leaves their places to its caller."""

from dataclasses import dataclass, replace
from typing import Any

from reportgen.editor.form.pasting import outcome, storey_order
from reportgen.editor.form.pasting.conversation import Conversation, Question, refuse
from reportgen.editor.form.pasting.table import Row, table_at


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
    units = {column.key: column.unit for column in grid.columns if column.unit}
    table = replace(table_at(grid.key.split("."), {"building": {"base": grid.base}}, units), shown=grid.shown)
    conversation = Conversation({"order": "first", "names": "yes"})
    try:
        paste = outcome.read(outcome.cells_of(text, table), table, conversation)
    except Question as question:  # this route has no way to ask
        refuse(question.text)
    rows = paste.records
    how = "cursor"
    if paste.is_headed and grid.key in ("storeys", "soil.layers") and table.is_complete(paste.ids):
        rows = []
        how = "whole"
        for record in storey_order.in_order(paste, table, conversation):
            row: Row = {}
            for id, value in record.items():
                table.column(id).put(row, value)
            rows.append(row)
    elif paste.is_headed and "name" in paste.ids:
        how = "name" if grid.key == "storeys" else "replace"
    return {"how": how, "rows": rows, "unread": paste.unread, "warnings": conversation.warnings}
