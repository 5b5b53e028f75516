"""The sums that a spreadsheet has beside its values. Pasted as values, they would count the load twice."""

import re
from math import isclose

from reportgen.editor.form.pasting import cells
from reportgen.editor.form.pasting.clipboard import Cells
from reportgen.editor.form.pasting.conversation import Conversation, counted, in_words, refuse
from reportgen.editor.form.pasting.table import Record, Table
from reportgen.project.level_names import identity
from reportgen.project.tables import table_file
from reportgen.project.values import quantities

_PLAIN_TOTAL = re.compile(r"(?i)((grand|sub)[ -]?)?totals?\W*|sum\W*|[σ∑]\W*")
_HINT_OF_A_TOTAL = re.compile(r"(?i)\b((sub)?totals?|sum)\b")
_SUMMED = (quantities.WEIGHT, quantities.FORCE)
_PRODUCTS = (("area", "load"), ("length", "line_load"))
_ROUNDING = 0.005


def without_totals(
    rows: Cells, records: list[Record], table: Table, start: int, conversation: Conversation
) -> list[Record]:
    """`rows` are the cells of the `records`, and `start` is the row of the table that the first lands on."""
    names = {identity(name) for row in table.rows if (name := table.name_of(row))}
    kept: list[Record] = []
    since = 0  # the first of `kept` that a subtotal would count
    for number, (row, record) in enumerate(zip(rows, records, strict=True)):
        name = table.name_of(record)
        label = name or next((cell for cell in row if cell and not cells.is_number(cell)), "")
        sums = [_adds_up(record, above, table) for above in (kept, kept[since:])]
        ends_in_the_sum = bool(sums[0]) and len(kept) > 1 and number == len(rows) - 1
        if identity(label) in names or not _is_bare(record, table):
            is_total = False
        elif label and table_file.is_total(label):
            is_total = any(sums) or bool(_PLAIN_TOTAL.fullmatch(label)) or _ask(label, number, conversation)
        elif _HINT_OF_A_TOTAL.search(label) or (
            name and ends_in_the_sum and not _has_its_height(record, kept, table)
        ):
            is_total = _ask(label, number, conversation)
        elif ends_in_the_sum and not name:
            label = "the last row"
            is_total = 0 < len(table.rows) <= start + number or _ask(label, number, conversation)
        else:
            is_total = False
        if not is_total:
            kept.append(record)
            continue
        since = len(kept)
        conversation.said.append(f"Left out {label}, as a total of the others.")
        if sums == [False, False]:
            conversation.warnings.append(
                f"The {counted(len(kept), 'row')} above {label} do not add up to it. Check for a missing row."
            )
    if not kept:
        refuse("It holds only a total.")
    return kept


def without_products(records: list[Record], table: Table, conversation: Conversation) -> list[Record]:
    """A take-off may show an item's weight beside the area and the load that give it."""
    worked = [
        record
        for record in records
        if (product := _product(record, table))
        and isclose(product, _size(record, "weight", table), rel_tol=_ROUNDING)
    ]
    if worked:
        names = in_words(table.name_of(record) or "a row" for record in worked)
        conversation.said.append(f"The weight of {names} is left to be worked out from the load.")
    records = [record | {"weight": None} if record in worked else record for record in records]
    if several := [
        record for record in records if record.get("weight") and _size(record, "count", table) > 1
    ]:
        names = in_words(table.name_of(record) or "a row" for record in several)
        conversation.warnings.append(
            f"The weight of {names} is taken as that of one, and multiplied by the count."
        )
    return records


def _size(record: Record, id: str, table: Table) -> float:
    return cells.size(table.column(id), record.get(id)) or 0


def _product(record: Record, table: Table) -> float:
    weight = sum(_size(record, extent, table) * _size(record, load, table) for extent, load in _PRODUCTS)
    return weight * (_size(record, "count", table) or 1)


def _is_bare(record: Record, table: Table) -> bool:
    """A total has no choices, such as a direction: the wall W has."""
    columns = [table.column(id) for id, value in record.items() if value is not None]
    return not any(c.is_required and not c.is_number and c is not table.naming for c in columns)


def _has_its_height(record: Record, above: list[Record], table: Table) -> bool:
    """As a storey has. A total has no height, or the sum of them all."""
    height = _size(record, "height", table)
    return bool(height) and not isclose(
        height, sum(_size(row, "height", table) for row in above), rel_tol=_ROUNDING
    )


def _ask(label: str, number: int, conversation: Conversation) -> bool:
    text = f"If {label} sums up the other rows, it must be left out, or they would count twice."
    options = {"row": "It is a row of its own", "total": "Leave it out"}
    return conversation.ask(f"total {number}", f"Is {label} a total?", text, options) == "total"


def _adds_up(record: Record, above: list[Record], table: Table) -> bool | None:
    """Whether a weight of this row is the sum of those above. None if it has no weight."""
    verdicts = []
    for id in record:
        if table.column(id).dimension() in _SUMMED and (stated := _size(record, id, table)):
            as_written = sum(_size(row, id, table) for row in above)
            as_worked = sum(
                _product(row, table) or _size(row, id, table) * (_size(row, "count", table) or 1)
                for row in above
            )
            verdicts += [isclose(stated, total, rel_tol=_ROUNDING) for total in (as_written, as_worked)]
    return any(verdicts) if verdicts else None
