"""The headings of a paste: the form's own, those of the sheets, and those that a table file may have."""

import re
from dataclasses import dataclass, replace

from reportgen.editor.form.description import LAYOUT
from reportgen.editor.form.pasting import cells
from reportgen.editor.form.pasting.clipboard import Cells
from reportgen.editor.form.pasting.conversation import Conversation, in_words, refuse
from reportgen.editor.form.pasting.table import Column, Table
from reportgen.project import limits
from reportgen.project.level_names import identity
from reportgen.project.tables import header_rows, headings
from reportgen.project.tables.grids import Grid
from reportgen.project.tables.headings import Heading, Vocabulary
from reportgen.project.values.spelling import fold

#: The tables that a file can hold, and the headings that it may have.
OF_FILES = {"storeys": headings.STOREYS, "soil.layers": headings.LAYERS}

_TITLE_ROWS = 6  # the headings are looked for in so many rows
_BARE = re.compile(r"[-+−]?[.,]?[0-9][0-9.,' ]*")


@dataclass(frozen=True)
class Headed:
    """A paste that has headings. Rows and columns count from 0 in its cells."""

    start: int  # the row of the headings
    stop: int  # the first row under them and their units
    titles: list[str]
    columns: dict[int, tuple[Column, str]]  # those under the form's own headings, each with its unit
    is_supplied: bool = False  # the headings are those of the columns that the paste is aimed at


def vocabulary(table: Table) -> Vocabulary:
    """A key is "#" and a column's id, so that no rule for the keys of a file applies to it."""
    labelled = [
        Heading(f"#{column.id}", _pattern(column, [column.label, column.name]), column.dimension())
        for column in table.columns.values()
    ]
    others = [
        Heading(f"#{column.id}", _pattern(column, words), column.dimension())
        for column in table.columns.values()
        if (words := _other_headings(table, column.name))
    ]
    return Vocabulary((*labelled, *others), bool, "", limits.ITEMS)


def _other_headings(table: Table, name: str) -> list[str]:
    words: dict[str, str] = LAYOUT["headings"]
    return (words.get(f"{table.key}.{name}") or words.get(name, "")).split()


def _pattern(column: Column, words: list[str]) -> str:
    stems = (word.removesuffix(f" {column.axis.upper()}") if column.axis else word for word in words)
    pattern = "|".join(re.escape(re.sub(r"[.,:()\[\]*#]", "", fold(stem))) for stem in stems)
    return f"({pattern}){column.axis}|{column.axis}({pattern})" if column.axis else pattern


def find(rows: Cells, table: Table) -> Headed | None:
    in_form = vocabulary(table)
    in_file = OF_FILES.get(table.key)
    either = replace(in_form, headings=(*in_form.headings, *in_file.headings)) if in_file else in_form
    filled = [(number, row) for number, row in enumerate(rows) if any(row)]
    for place, (start, titles) in enumerate(filled[:_TITLE_ROWS]):
        below = [row for _, row in filled[place + 1 :]]
        if not _are_headings(titles, below, either, table):
            continue
        head = filled[place : place + 3]
        header = header_rows.find(Grid(head), either)
        # Initials such as MT under the headings are no row of units.
        if header and header.stop > 1 and _has_text(head[header.stop - 1][1], header):
            header = header_rows.find(Grid(head[:1]), either)
        if header is None:
            continue
        stop = head[header.stop - 1][0] + 1
        known = {column.index: column for column in header.columns}
        columns = {
            index: (table.columns[column.key[1:]], column.unit)
            for index, column in known.items()
            if column.key.startswith("#")
        }
        titles = [known[index].title if index in known else title for index, title in enumerate(titles)]
        return Headed(start, stop, titles, columns)
    return None


def supplied(columns: list[Column], table: Table) -> Headed:
    """For cells that came without headings. These go in a row of their own above them."""
    by_place = {index: (column, table.units.get(column.id, "")) for index, column in enumerate(columns)}
    return Headed(0, 1, [table.title(column) for column in columns], by_place, is_supplied=True)


def _are_headings(titles: list[str], below: Cells, known: Vocabulary, table: Table) -> bool:
    if any(map(_BARE.fullmatch, titles)) or not (count := known.count(titles)):
        return False
    if len(titles) > 1:
        return count > 1 or (sum(map(bool, titles)) > 1 and stands_over_numbers(titles, below))
    # In one column of names, Floor or Wall is a name.
    heading = known.read(titles[0])
    is_name = heading is not None and heading[0].key in ("#name", "name")
    return bool(below) and (not is_name or fold(titles[0]) in ("name", fold(table.column("name").label)))


def stands_over_numbers(titles: list[str], below: Cells) -> bool:
    """Whether a word heads a column of plain numbers, as no row of values would."""
    return any(
        title[:1].isalpha() and _BARE.fullmatch(row[index])
        for row in below[:2]
        for index, title in enumerate(titles)
    )


def _has_text(row: list[str], header: header_rows.Header) -> bool:
    return any(fold(row[c.index]) not in ("", "text") for c in header.columns if c.dimension is None)


def with_names(headed: Headed, body: Cells, table: Table, conversation: Conversation) -> Headed:
    """Settles which column names the rows, so that pasted values never take the names of other rows."""
    naming = table.naming
    if naming is None:
        return headed
    words = {fold(word) for word in _other_headings(table, naming.name)}
    named = {identity(name) for row in table.rows if (name := table.name_of(row))}

    def is_text(index: int) -> bool:
        return any(row[index] and not cells.is_number(row[index]) for row in body)

    def fitness(index: int) -> tuple[bool, int, int]:
        is_labelled = fold(headed.titles[index]) in (fold(naming.label), naming.name)
        return is_labelled, sum(identity(row[index]) in named for row in body), -index

    # The sheets head the names of a take-off Load, which is also one of its numbers.
    candidates = [
        index
        for index, (column, unit) in headed.columns.items()
        if column is naming or (fold(headed.titles[index]) in words and column.is_number and is_text(index))
        if column is naming or not unit
    ]
    if not candidates and any(column is not naming for column, _ in headed.columns.values()):
        unknown = [index for index, title in enumerate(headed.titles) if index not in headed.columns]
        likely = [index for index in unknown if fitness(index)[1] or (index == 0 and is_text(index))]
        for index in sorted(likely, key=fitness)[-1:]:
            title = headed.titles[index] or "with no heading"
            names = in_words(row[index] for row in body if row[index])
            text = f"The column {title} is not known. It holds {names}."
            options = {"no": "No, leave it out", "yes": f"Yes, use it as {naming.label}"}
            if conversation.ask("names", "Are these the rows' names?", text, options) == "yes":
                candidates.append(index)
    others = {index: pair for index, pair in headed.columns.items() if index not in candidates}
    chosen = {max(candidates, key=fitness): (naming, "")} if candidates else {}
    return replace(headed, columns=dict(sorted((others | chosen).items())))


def check_distinct(headed: Headed) -> None:
    columns = [column for column, _ in headed.columns.values()]
    for column in columns:
        alike = [
            headed.titles[index]
            for index, (other, _) in headed.columns.items()
            if other.name == column.name and (other.axis == column.axis or None in (other.axis, column.axis))
        ]
        if len(alike) > 1:
            refuse(f"The columns {in_words(alike)} give the same value. Copy one of them.")


def confirm_units(usual: dict[str, str], conversation: Conversation) -> None:
    """`usual` has the table's own unit for each heading that gives none. The heading may mean another."""
    if usual:
        titles = in_words(usual)
        units = in_words(dict.fromkeys(usual.values()))
        text = (
            f"There is no unit in the heading of {titles}. The table here is in {units}. "
            "For other units, put them in the headings, in brackets, and paste again."
        )
        conversation.ask("units", "Which units?", text, {"same": f"They are in {units}"})
