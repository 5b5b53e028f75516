"""A paste from start to end: the changes that it makes, and what it says of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from reportgen.editor.form.description import LAYOUT, label_at
from reportgen.editor.form.pasting import as_files, cells, clipboard, headings, placing, reading, totals
from reportgen.editor.form.pasting.clipboard import Cells
from reportgen.editor.form.pasting.conversation import Conversation, counted, in_words, refuse
from reportgen.editor.form.pasting.headings import Headed
from reportgen.editor.form.pasting.placing import Place
from reportgen.editor.form.pasting.reading import Pasted
from reportgen.editor.form.pasting.table import Column, Row, Table, value_at
from reportgen.editor.saving.document import Change
from reportgen.project import limits
from reportgen.project.level_names import identity
from reportgen.project.tables import grids
from reportgen.project.values.refusal import Refusal


@dataclass
class _Tally:
    """What became of the old rows' cells, each by its row's name and its column's label."""

    changed: list[str] = field(default_factory=list)
    emptied: list[str] = field(default_factory=list)
    collapsed: list[str] = field(default_factory=list)  # several values that gave way to one
    renamed: list[str] = field(default_factory=list)


def cells_of(text: str, table: Table) -> Cells:
    """Text with no tabs may be that of a CSV file, which is known by its headings."""
    rows = clipboard.split(text)
    if not rows:
        refuse("The copied cells are empty.")
    if len(rows[0]) == 1 and len(rows) > 1:
        known = headings.OF_FILES.get(table.key) or headings.vocabulary(table)
        try:
            grid = grids.from_text("\n".join(row[0] for row in rows), known.count)
        except Refusal:
            return rows
        if any(known.count(row) > 1 for _, row in grid.rows[:3]):
            return clipboard.squared([row for _, row in grid.rows])
    return rows


def read(rows: Cells, table: Table, conversation: Conversation) -> Pasted:
    headed = headings.find(rows, table)
    if headed is None:
        pasted = _without_headings(rows, table, conversation)
    else:
        pasted = _under_headings(rows, headed, table, conversation)
    records = totals.without_products(pasted.records, table, conversation)
    # In the form's order, so that a new row starts with its name.
    ids = [id for id in dict.fromkeys([*table.columns, *pasted.ids]) if id in pasted.ids]
    return replace(pasted, records=[{id: record[id] for id in ids if id in record} for record in records])


def _without_headings(rows: Cells, table: Table, conversation: Conversation) -> Pasted:
    columns = reading.columns_from_cursor(rows, table)
    if table.naming in columns:
        rows = [row for row in rows if any(row) or len(columns) == 1]
        headed = headings.supplied(columns, table)
        if as_files.is_for([headed.titles, *rows], headed, table):
            return as_files.read([headed.titles, *rows], headed, table, conversation)
    return reading.from_cursor(rows, columns, table, conversation)


def _under_headings(rows: Cells, headed: Headed, table: Table, conversation: Conversation) -> Pasted:
    if as_files.is_for(rows, headed, table):
        pasted = as_files.read(rows, headed, table, conversation)
    else:
        pasted = reading.under_headings(rows, headed, table, conversation)
    if any(sum(map(cells.is_number, row)) > 1 for row in rows[: headed.start]):
        conversation.warnings.append("The rows above the headings are left out.")
    # A column that is wholly empty is more likely a template's than an order to erase.
    filled = {id for record in pasted.records for id, value in record.items() if value is not None}
    if not filled:
        refuse("There are no values under the headings that are known.")
    unfilled = [column for column, _ in headed.columns.values() if column.id not in filled]
    if held := [column.label for column in unfilled if any(map(column.get, table.rows))]:
        conversation.warnings.append(f"The paste gives nothing for {in_words(held)}, which stays as it was.")
    records = [{id: value for id, value in record.items() if id in filled} for record in pasted.records]
    return replace(pasted, records=records)


def paste(rows: Cells, path: Sequence[str | int], table: Table, conversation: Conversation) -> dict[str, Any]:
    """Raises Question while an answer is lacking. `units` are those that columns now have, by their ids."""
    pasted = read(rows, table, conversation)
    places = placing.places(pasted, table, conversation)
    if len(places) > limits.ITEMS:
        refuse(f"The table would have over {limits.ITEMS:,} rows. Copy the table alone.")
    tally = _Tally()
    after = [_filled(place, number, table, tally) for number, place in enumerate(places, 1)]
    changes: list[Change] = [] if after == table.rows else [(tuple(path), after)]
    said = _account(pasted, places, tally, table) if changes else ["The table already holds what was pasted."]
    warnings = _losses(places, tally, table, value_at(table.project, path))
    if changes and (pasted.is_headed or not table.rows):
        changes += _displaced(path, table, conversation)
    if pasted.unread:
        warnings.append(f"These columns are left out: {in_words(pasted.unread)}.")
    # A column takes the paste's unit only if the paste gives all of its values.
    is_throughout = bool(changes) and all(place.record for place in places)
    units = {id: unit for id, unit in pasted.units.items() if is_throughout and id in pasted.ids}
    units = {id: unit for id, unit in units.items() if _is_in(unit, table.column(id), after)}
    said += [
        f"{table.column(id).label} is now in {unit}."
        for id, unit in units.items()
        if table.units.get(id) not in (None, unit)
    ]
    return {
        "changes": changes,
        "units": units,
        "said": said + conversation.said,
        "warnings": warnings + conversation.warnings,
    }


def _is_in(unit: str, column: Column, rows: list[Row]) -> bool:
    return any(str(column.get(row)).endswith(f" {unit}") for row in rows)


def _filled(place: Place, number: int, table: Table, tally: _Tally) -> Row:
    """A cell that means what it meant keeps its spelling."""
    row = placing.copy_of(place, table)
    name = table.name_of(row) or f"row {number}"
    for id, value in (place.record or {}).items():
        column = table.column(id)
        old = column.get(row)
        is_name = column is table.naming and isinstance(old, str) and isinstance(value, str)
        if cells.is_same(column, old, value) or (is_name and identity(old) == identity(value)):
            continue
        column.put(row, value)
        if place.old is None:
            continue
        cell = f"{column.label} of {name}"
        tally.changed.append(cell)
        if is_name:
            tally.renamed.append(f"{old} to {value}")
        elif value is None:
            tally.emptied.append(cell)
        elif isinstance(value, str) and not isinstance(old, str | None):
            tally.collapsed.append(cell)
        for rival in _rivals(f"{table.key}.{column.name}") if value is not None else ():
            if rival not in (place.record or {}) and row.pop(rival, None) is not None:
                tally.emptied.append(f"{table.column(rival).label} of {name}")
    return row


def _rivals(key: str) -> list[str]:
    return str(LAYOUT["in_place_of"].get(key, "")).split()


def _account(pasted: Pasted, places: list[Place], tally: _Tally, table: Table) -> list[str]:
    targets = [(number, place) for number, place in enumerate(places, 1) if place.record]
    labels = in_words(table.column(id).label for id in pasted.ids)
    names = [
        table.name_of(place.record or {}) or table.name_of(placing.copy_of(place, table)) or f"row {number}"
        for number, place in targets
    ]
    where = in_words(names) if len(names) < 4 else f"{len(names)} rows, from {names[0]} to {names[-1]}"
    said = [f"Pasted {labels} into {where}."]
    added = [name for name, (_, place) in zip(names, targets, strict=True) if place.old is None]
    if added and len(added) < len(places):
        said.append(f"Added {in_words(added)}{_between(places, table)}.")
    if tally.changed and len(targets) > 1:
        said.append(f"{counted(len(tally.changed), 'cell')} changed.")
    if tally.renamed:
        said.append(f"Renamed {in_words(tally.renamed)}.")
    return said


def _between(places: list[Place], table: Table) -> str:
    """Where new storeys went, since their place changes the forces."""
    new = [number for number, place in enumerate(places) if place.old is None]
    if table.key != "storeys" or new[-1] - new[0] >= len(new):
        return ""
    before = [table.name_of(placing.copy_of(place, table)) for place in places[: new[0]][-1:]]
    after = [table.name_of(placing.copy_of(place, table)) for place in places[new[-1] + 1 :][:1]]
    if not all(before + after):
        return ""
    if before and after:
        return f", between {before[0]} and {after[0]}"
    return f", after {before[0]}" if before else f", before {after[0]}"


def _losses(places: list[Place], tally: _Tally, table: Table, held: Any) -> list[str]:
    """`held` is what stood in the table's place, which may be one value or a file."""
    kept = {place.old for place in places}
    gone = [table.name_of(row) or f"row {n + 1}" for n, row in enumerate(table.rows) if n not in kept]
    losses = []
    if gone:
        losses.append(f"Removed {in_words(gone)}." if kept - {None} else f"It replaces {in_words(gone)}.")
    if tally.emptied:
        losses.append(f"Emptied {in_words(tally.emptied)}.")
    if tally.collapsed:
        losses.append(
            f"One value now stands in place of the take-off or list in {in_words(tally.collapsed)}."
        )
    if isinstance(held, str | dict):
        files = held.get("file") or ["the file"] if isinstance(held, dict) else [held]
        losses.append(f"The table takes the place of {in_words(map(str, files))}.")
    return losses


def _displaced(path: Sequence[str | int], table: Table, conversation: Conversation) -> list[Change]:
    """A value that would overrule the table, as a stated soil class does a boring log."""
    changes: list[Change] = []
    for name in _rivals(table.key):
        place = (*path[:-1], name)
        if isinstance(value := value_at(table.project, place), str):
            label = label_at(".".join(map(str, place)))
            title = label_at(table.key).lower()
            text = f"{label} is stated as {value}. While it is, it overrules the {title}."
            options = {"keep": f"Keep {value}", "remove": f"Use the {title}"}
            if conversation.ask(name, f"Use {value}, or the {title}?", text, options) == "remove":
                changes.append((place, None))
                conversation.said.append(f"{label} is no longer stated: the {title} gives it.")
            else:
                conversation.warnings.append(f"{label} stays {value}, whatever the {title} gives.")
    return changes
