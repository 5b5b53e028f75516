"""Where pasted rows go: to the rows of their names, or else from the cursor down."""

from collections import Counter
from collections.abc import Iterable
from copy import deepcopy
from dataclasses import dataclass

from reportgen.editor.form.pasting import cells, storey_order
from reportgen.editor.form.pasting.conversation import Conversation, counted, in_words, refuse
from reportgen.editor.form.pasting.reading import Pasted
from reportgen.editor.form.pasting.table import Record, Row, Table
from reportgen.project.level_names import identity

#: The rows of a log run from the surface down, and their names only describe them.
_IN_ORDER = "soil.layers"


@dataclass(frozen=True)
class Place:
    """A row of the table after the paste."""

    old: int | None  # the row that it was; None for a new one
    record: Record | None  # what is pasted into it


def places(pasted: Pasted, table: Table, conversation: Conversation) -> list[Place]:
    """The table's rows after the paste. A row that is not among them is removed."""
    names = [table.name_of(record) for record in pasted.records]
    if table.key != _IN_ORDER and pasted.is_headed and any(names):
        if not all(names) and not _is_row_for_row(names, table):
            refuse(f"Row {names.index(None) + 1} under its headings has no name, so it cannot be matched.")
        if all(names):
            return _by_name(pasted, table, range(len(table.rows)), conversation)
    if pasted.is_headed:
        return _without_names(pasted, table, conversation)
    records = storey_order.in_order(pasted, table, conversation)
    # Values must follow their names, or a row would keep another's other columns. Names alone just rename.
    if table.key != _IN_ORDER and all(names) and len(pasted.ids) > 1 and _names_move(records, table):
        covered = range(table.cursor, min(table.cursor + len(records), len(table.rows)))
        return _by_name(pasted, table, covered, conversation, records)
    return _from_row(table.cursor, records, table, conversation)


def _is_row_for_row(names: list[str | None], table: Table) -> bool:
    return names == [table.name_of(row) for row in table.rows]


def _identities(rows: Iterable[Row], table: Table) -> list[str]:
    return [identity(table.name_of(row) or "") for row in rows]


def _names_move(records: list[Record], table: Table) -> bool:
    old = _identities(table.rows, table)
    return any(
        name in old and old[place : place + 1] != [name]
        for place, name in enumerate(_identities(records, table), table.cursor)
    )


def _from_row(start: int, records: list[Record], table: Table, conversation: Conversation) -> list[Place]:
    count = len(table.rows)
    start = min(start, count)
    pasted = dict(enumerate(records, start))
    if (below := count - start - len(records)) > 0 and len(records) > 1:
        conversation.warnings.append(f"Below it, {counted(below, 'row')} stayed as before.")
    length = max(count, start + len(records))
    return [Place(place if place < count else None, pasted.get(place)) for place in range(length)]


def _without_names(pasted: Pasted, table: Table, conversation: Conversation) -> list[Place]:
    records = storey_order.in_order(pasted, table, conversation)
    count = len(table.rows)
    is_added = table.cursor >= count and table.key != _IN_ORDER and len(records) != count
    if not table.is_complete(pasted.ids) or is_added or not count:
        return _from_row(0 if len(records) == count else table.cursor, records, table, conversation)

    given = {table.column(id).name for id in pasted.ids if all(id in record for record in records)}
    others = [
        table.column(name).label
        for name in dict.fromkeys(k for row in table.rows for k in row if k not in given)
    ]
    telling = [c for c in table.columns.values() if c.is_required or (c is table.naming and c.id in given)]
    if len(records) == count:
        pairs = zip(table.rows, records, strict=True)
        is_same = all(
            cells.is_same(column, column.get(row), record.get(column.id))
            for row, record in pairs
            for column in telling
        )
        if is_same or not others:
            return _from_row(0, records, table, conversation)
    if others or len(records) < count:
        text = f"The paste has {counted(len(records), 'row')}, and the table has {count}."
        text += f" The table also has {in_words(others)}, which the paste lacks." if others else ""
        options = {"keep": "Paste over it, and keep the rest", "replace": "Replace the whole table"}
        if conversation.ask("replace", "Replace the table?", text, options) == "keep":
            return _from_row(0, records, table, conversation)
    return [Place(None, record) for record in records]


def _by_name(
    pasted: Pasted,
    table: Table,
    aimed_at: range,
    conversation: Conversation,
    ordered: list[Record] | None = None,
) -> list[Place]:
    """`aimed_at` are the rows that the paste may remove. `ordered` are its records, if already upright."""
    matched = _matched(pasted.records, table)
    is_whole = table.is_complete(pasted.ids)
    new = [table.name_of(place.record or {}) or "" for place in matched if place.old is None]
    if new and table.rows and not is_whole:
        text = (
            f"The table has no row named {in_words(new)}. The paste lacks some columns that a new row needs."
        )
        options = {"skip": "Leave them out", "add": "Add them"}
        if conversation.ask("new", "Add rows?", text, options) == "skip":
            conversation.said.append(f"Left out {in_words(new)}.")
            matched = [place for place in matched if place.old is not None]
            new = []
    if new:
        matched = _matched(ordered or storey_order.in_order(pasted, table, conversation), table)

    staying = [row for row in range(len(table.rows)) if row not in {place.old for place in matched}]
    lacking = [row for row in staying if row in aimed_at]
    # A take-off needs only its names, so a few of its rows are no sign that the others should go.
    if lacking and (new or (is_whole and len(matched) > 1 and _needs_more_than_names(table))):
        names = in_words(table.name_of(table.rows[row]) or f"row {row + 1}" for row in lacking)
        text = f"The table has {names}, which the paste does not."
        options = {"keep": "Keep them", "remove": "Remove them"}
        if conversation.ask("lacking", "Remove the other rows?", text, options) == "remove":
            staying = [row for row in staying if row not in lacking]
    if staying and any(place.old is not None for place in matched):
        stayed = in_words(table.name_of(table.rows[row]) or f"row {row + 1}" for row in staying)
        conversation.said.append(f"{stayed} stayed as before.")

    olds = [place.old for place in matched if place.old is not None]
    is_rearranged = olds not in (sorted(olds), sorted(olds, reverse=True))
    if table.key == "storeys" and is_whole and not staying and is_rearranged:
        conversation.warnings.append("The levels are now in the paste's order, which was not the table's.")
        return (
            matched if new else _matched(ordered or storey_order.in_order(pasted, table, conversation), table)
        )
    return _merged(matched, staying, table)


def _needs_more_than_names(table: Table) -> bool:
    required = [column for column in table.columns.values() if column.is_required]
    return table.key == "storeys" or len(required) > 1


def _matched(records: list[Record], table: Table) -> list[Place]:
    """A name that comes several times is matched in order, if it comes as often in the table."""
    old = _identities(table.rows, table)
    new = _identities(records, table)
    had = Counter(old)
    has = Counter(new)
    may_repeat = table.key != "storeys"
    doubtful = [
        table.name_of(record) or ""
        for record, name in zip(records, new, strict=True)
        if (had[name] and had[name] != has[name]) or (has[name] > 1 and not may_repeat)
    ]
    if doubtful:
        names = in_words(dict.fromkeys(doubtful))
        refuse(f"More than one row is named {names}, so the rows cannot be matched. Give each its own name.")
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(old):
        rows.setdefault(name, []).append(row)
    return [
        Place(rows[name].pop(0) if rows.get(name) else None, record)
        for record, name in zip(records, new, strict=True)
    ]


def _merged(matched: list[Place], staying: list[int], table: Table) -> list[Place]:
    """The old rows keep their order. A new one goes after the row that it follows in the paste."""
    olds = [place for place in matched if place.old is not None]
    merged = sorted([*olds, *(Place(row, None) for row in staying)], key=lambda place: place.old or 0)
    at = merged.index(olds[0]) if olds else sum(row < table.cursor for row in staying)
    if not olds and table.key != "storeys":
        at = len(merged)
    for place in matched:
        if place.old is None:
            merged.insert(at, place)
            at += 1
        else:
            at = merged.index(place) + 1
    return merged


def copy_of(place: Place, table: Table) -> Row:
    return {} if place.old is None else deepcopy(table.rows[place.old])
