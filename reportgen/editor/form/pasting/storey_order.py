"""Which way up pasted storeys are. It is never guessed: a building upside down still gives numbers."""

from reportgen.editor.form.pasting import cells
from reportgen.editor.form.pasting.conversation import Conversation
from reportgen.editor.form.pasting.reading import Pasted
from reportgen.editor.form.pasting.table import Record, Table
from reportgen.project import level_names
from reportgen.project.level_names import identity
from reportgen.project.values.spelling import fold


def in_order(pasted: Pasted, table: Table, conversation: Conversation) -> list[Record]:
    """The records, the same way up as the table."""
    records = pasted.records
    if table.key != "storeys" or len(records) < 2:
        return records
    table_rises = _by_elevation(table.rows, table)
    if table_rises is None:
        table_rises = fold(str(table.project.get("storey_order"))) != fold("top-first")
    rises = _rises(pasted, table, table_rises, conversation)
    if rises is None or rises == table_rises:
        return records
    conversation.said.append(
        f"The paste had its {'lowest' if rises else 'top'} level first, so its rows were reversed."
    )
    return records[::-1]


def _rises(pasted: Pasted, table: Table, table_rises: bool, conversation: Conversation) -> bool | None:
    """None for rows that have nothing to go by, and so are taken as they come."""
    if (by_elevation := _by_elevation(pasted.records, table)) is not None:
        return by_elevation
    if pasted.order:
        return pasted.order == "bottom-first"
    names = [name for record in pasted.records if (name := table.name_of(record))]
    if len(names) < 2:
        return None
    places = {identity(table.name_of(row) or ""): place for place, row in enumerate(table.rows)}
    known = [places[identity(name)] for name in names if identity(name) in places]
    if len(known) > 1 and known in (sorted(known), sorted(known, reverse=True)):
        return (known[0] < known[-1]) == table_rises
    if trend := level_names.trend(names) or -level_names.trend(names[::-1]):
        return trend > 0
    text = "The names do not show whether the paste starts at the bottom of the building or at the top."
    options = {"first": f"{names[0]} is the lowest", "last": f"{names[-1]} is the lowest"}
    return conversation.ask("order", "Which level is the lowest?", text, options) == "first"


def _by_elevation(rows: list[Record], table: Table) -> bool | None:
    sizes = (cells.size(table.columns["elevation"], row.get("elevation")) for row in rows)
    elevations = [size for size in sizes if size is not None]
    return elevations[0] < elevations[-1] if len(elevations) > 1 else None
