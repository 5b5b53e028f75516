"""Pasted storeys and boring logs, read by the very readers of their files."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from reportgen.editor.form.pasting import cells, headings, reading, totals
from reportgen.editor.form.pasting.clipboard import Cells
from reportgen.editor.form.pasting.conversation import Conversation, in_words, refuse
from reportgen.editor.form.pasting.headings import OF_FILES, Headed
from reportgen.editor.form.pasting.reading import Pasted
from reportgen.editor.form.pasting.table import Column, Record, Table, value_at
from reportgen.errors import InputError, Problem
from reportgen.project import level_names
from reportgen.project.imports import storey_table
from reportgen.project.imports.analysis import opening
from reportgen.project.imports.soil import boring_log
from reportgen.project.level_names import identity
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import header_rows, table_file
from reportgen.project.tables.grids import Grid
from reportgen.project.tables.header_rows import Header
from reportgen.project.tables.headings import DRIFTS
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values import quantities
from reportgen.project.values.refusal import Refusal

_NAME = "the paste"
_HEIGHTS = {"height", "elevation", "hi"}
_WEIGHTS = {"weight", "mass", "mass.x", "mass.y"}
_DEPTHS = ("thickness", "bottom", "top")
#: The column of the form that a column of a file ends up in, where it has another name.
_BECOMES = {"hi": "height", "top": "thickness", "bottom": "thickness"} | dict.fromkeys(_WEIGHTS, "weight")
#: What a log's reader also takes from other columns, for the rows that show it.
_INFERRED = ("name", "type")
_SHOWN = 5  # problems

Numbered = list[tuple[int | None, Record]]


def is_for(rows: Cells, headed: Headed, table: Table) -> bool:
    """Whether a file's reader takes these cells."""
    header = _header(rows, headed, table)
    if header is None or table.key != "storeys":
        return header is not None
    if len(header.columns) == 1 and "name" in header.keys:
        return False
    # The form lets a level go unnamed, as a file does not.
    names = [index for index, (column, _) in headed.columns.items() if column.name == "name"]
    is_of_form = all(index in headed.columns for index, title in enumerate(headed.titles) if title)
    is_unnamed = any(any(row) and not row[index] for row in rows[headed.stop :] for index in names)
    return not (is_of_form and is_unnamed)


def read(rows: Cells, headed: Headed, table: Table, conversation: Conversation) -> Pasted:
    header = _header(rows, headed, table)
    assert header
    if "case" in header.keys:
        refuse("It has a column of load cases. Save it as a file, and drop that here to choose the cases.")
    in_file = {column.index for column in header.columns}
    # What a file cannot hold is read apart: the form's other columns, and cells of several values.
    others = {
        index: (column, unit)
        for index, (column, unit) in headed.columns.items()
        if index not in in_file and not (column is table.naming and "name" in header.keys)
    }
    body = rows[headed.stop :]
    apart = reading.values(
        body, reading.with_units(replace(headed, columns=others), body, table, conversation)
    )
    given = [["" if index in others else cell for index, cell in enumerate(row)] for row in rows]
    for index in in_file & headed.columns.keys():
        _set_apart(index, headed.columns[index][0], given[headed.stop :], apart, table)

    stated = _missing_units(header, given[headed.stop :], table, conversation)
    source = Node({}, _NAME, None)
    source.value["units"] = source.holding({title: source.holding(unit) for title, unit in stated.items()})
    order = None
    with _faults(headed, conversation) as findings:
        if table.key == "storeys":
            nodes, order = _storeys(given, headed, header, source, findings, _base(body, header, table))
        else:
            nodes = _layers(given, headed, header, source, findings, conversation)
    # By its place in the body. A layer that is made from samples may have no row of its own.
    numbered = [(node.line - 1 - headed.stop if node.line else None, _record(node, table)) for node in nodes]
    numbered = [(n, record if n is None else record | apart[n]) for n, record in numbered]
    _say_left_out(numbered, body, header, table, conversation)
    numbered = _with_empty_cells(numbered, body, headed, table)

    records = [record for _, record in numbered]
    if table.key == "storeys":
        origins = [body[number or 0] for number, _ in numbered]
        start = table.cursor if headed.is_supplied else 0
        records = totals.without_totals(origins, records, table, start, conversation)
    else:
        _keep_typed_soils(numbered, body, headed, table, conversation)
    units = _units(header, stated, records) | {c.id: unit for c, unit in others.values() if unit}
    _in_pasted_units(records, body, units, table)
    unread = [title for n, title in enumerate(headed.titles) if title and n not in in_file | others.keys()]
    return Pasted(records, not headed.is_supplied, {} if headed.is_supplied else units, unread, order)


def _set_apart(index: int, column: Column, body: Cells, apart: list[Record], table: Table) -> None:
    """Moves to `apart` the cells of this column that the reader would mistake, and leaves plain ones."""
    names = {table.name_of(row) for row in table.rows}
    for number, row in enumerate(body):
        text = row[index]
        if cells.holds_several(column, text):
            apart[number][column.id] = cells.several(column, text)
            row[index] = f"1 {table.units.get(column.id, '')}"
        elif column is table.naming and text in names and (table_file.is_total(text) or cells.is_blank(text)):
            apart[number][column.id] = text  # the table has a row of this name
            row[index] = f"Unnamed {number}"


def _with_empty_cells(numbered: Numbered, body: Cells, headed: Headed, table: Table) -> Numbered:
    """The readers pass over empty cells and rows, which in a paste have places to fill."""
    pasted = [column.id for column, _ in headed.columns.values()]
    ids = [id for _, record in numbered for id in record if id in pasted or id not in _INFERRED]
    empty = dict.fromkeys(pasted if headed.is_supplied else ids)
    numbered = [(number, empty | record) for number, record in numbered]
    if reading.keeps_gaps(list(empty), table):
        places = {number for number, _ in numbered}
        gaps: Numbered = [(n, dict(empty)) for n, row in enumerate(body) if not any(row) and n not in places]
        return sorted(numbered + gaps, key=lambda pair: pair[0] or 0)
    return numbered


def _keep_typed_soils(
    numbered: Numbered, body: Cells, headed: Headed, table: Table, conversation: Conversation
) -> None:
    """A layer that comes back as the form has it keeps its type, whatever the reader makes of its name."""
    places = {column.id: index for index, (column, _) in headed.columns.items()}
    start = table.cursor if headed.is_supplied else 0
    for (number, record), row in zip(numbered, table.rows[start:], strict=False):
        written = {id: body[number or 0][places[id]] or None for id in _INFERRED if id in places}
        if "name" in written and all(row.get(id) == text for id, text in written.items()):
            if record.get("type") == "peat" and row.get("type") != "peat":
                conversation.warnings.append(f"{row['name']} counts as peat only once its Type is peat.")
            record.pop("type", None)
            record |= written
        elif headed.is_supplied and record.get("name") and row.get("type") and "type" not in record:
            conversation.warnings.append(f"{record['name']} keeps the row's type, {row['type']}.")


def _header(rows: Cells, headed: Headed, table: Table) -> Header | None:
    if table.key not in OF_FILES:
        return None
    head = [(number, row) for number, row in enumerate(rows[headed.start : headed.stop]) if any(row)]
    return header_rows.find(Grid(head), replace(OF_FILES[table.key], suffices=bool))


def _missing_units(header: Header, body: Cells, table: Table, conversation: Conversation) -> dict[str, str]:
    """By heading. A mass is never guessed at: ETABS gives it in kg, t or kN-s²/m."""
    usual = {}
    for column in header.columns:
        is_measured = column.dimension is not None and bool(column.dimension.examples)
        if is_measured and not column.unit and reading.has_bare_numbers(body, column.index):
            unit = table.units.get(_BECOMES.get(column.key, column.key))
            if unit is None or column.key.startswith("mass"):
                refuse(f"The column {column.title} has no unit. Put it in the heading, in brackets.")
            if column.key.partition(".")[0] in DRIFTS:
                refuse(
                    f"The column {column.title} has no unit, so it may hold drifts or their ratios.",
                    f"Head it as in Drift X ({unit}), or as in Drift Ratio X.",
                )
            usual[column.title] = unit
    headings.confirm_units(usual, conversation)
    return usual


@contextmanager
def _faults(headed: Headed, conversation: Conversation) -> Iterator[Findings]:
    findings = Findings(_NAME)
    try:
        yield findings
    except Fault as fault:
        fault.report(findings)
    except Refusal as refusal:
        findings.refuse(Node(None, _NAME, refusal.line), refusal.cause, refusal.remedy)
    except InputError:  # too many faults to go on; they are among the findings
        pass
    if findings.problems:
        refuse(*(f"\n{_worded(problem, headed)}" for problem in findings.problems[:_SHOWN]))
    conversation.warnings += [_worded(warning, headed) for warning in dict.fromkeys(findings.warnings)]


def _worded(problem: Problem, headed: Headed) -> str:
    """A paste has no file, so no key of a file can mend it."""
    remedy = reading.ONE_MARK if "decimal: " in problem.mend else problem.mend
    remedy = "" if re.search(r"\{file:|`sheet`|`file`", remedy) else remedy
    line = (problem.line or 0) - headed.is_supplied
    row = f"Row {line} of the paste: " if line > 0 else ""
    return f"{row}{problem.cause} {remedy}".strip()


def _attach(rows: Cells, source: Node) -> Attachment:
    """Each row stays on one line, so that a record's line is its row."""
    text = io.StringIO()
    lines = ([" ".join(cell.split()) for cell in row] for row in rows)
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    attachment = Attachment(_NAME, text.getvalue().encode())
    source.value["file"] = source.holding([source.holding(attachment)])
    return attachment


def _storeys(
    rows: Cells, headed: Headed, header: Header, source: Node, findings: Findings, base: str | None
) -> tuple[list[Node], str | None]:
    needs = {"Height (m)": _HEIGHTS, "Weight (kN)": _WEIGHTS}
    lacking = [title for title, keys in needs.items() if header.keys.isdisjoint(keys)]
    if not lacking:
        _attach(rows, source)
        export = opening.open_files(source, Sources(Path(_NAME)), findings)
    else:
        # The reader wants heights and weights. The table has them, so their columns are left empty.
        rows = [row + lacking if number == headed.start else row for number, row in enumerate(rows)]
        sheet = table_file.text_sheet(_attach(rows, source).data, OF_FILES["storeys"])
        export = opening.Export(user_sheets=[table_file.candidate(sheet, _NAME, _NAME)])
    storeys = storey_table.read(source, export, findings, base, is_model=False)
    return storeys.storeys.value, storeys.order


def _base(body: Cells, header: Header, table: Table) -> str | None:
    """With a base named, the reader takes no row for the foot, and leaves the elevations' datum alone."""
    if isinstance(stated := value_at(table.project, ("building", "base")), str):
        return stated
    if header.keys.isdisjoint(_HEIGHTS):  # with no height, a level named GF would be taken for the foot
        return next(filter(level_names.is_ground, (table.name_of(row) or "" for row in table.rows)), None)
    # Rows that the table has elevations for share its datum, though they may be only some of its rows.
    typed = {identity(table.name_of(row) or "") for row in table.rows if "elevation" in row}
    names = [row[column.index] for column in header.columns if column.key == "name" for row in body]
    is_typed = all(identity(name) in typed or table_file.is_total(name) for name in names if name)
    return _NAME if "elevation" in header.keys and typed and any(names) and is_typed else None


def _say_left_out(
    numbered: Numbered, body: Cells, header: Header, table: Table, conversation: Conversation
) -> None:
    if table.key != "storeys" and not header.keys.isdisjoint({"top", "bottom", "boring"}):
        return  # a layer may be made of several rows, and the reader itself names what it passes over
    places = {number for number, _ in numbered}
    names = {identity(table.name_of(record) or "") for _, record in numbered}
    place = next((column.index for column in header.columns if column.key == "name"), 0)
    labels = [
        row[place] or next(filter(None, row)) for n, row in enumerate(body) if any(row) and n not in places
    ]
    if labels := [label for label in labels if identity(label) not in names]:
        what = "storey" if table.key == "storeys" else "layer"
        conversation.said.append(f"Left out {in_words(labels)}, as no {what}.")


def _layers(
    rows: Cells, headed: Headed, header: Header, source: Node, findings: Findings, conversation: Conversation
) -> list[Node]:
    places = [column.index for column in header.columns if column.key == "boring"]
    borings = {identity(row[n]): row[n] for row in rows[headed.stop :] for n in places if row[n]}
    if len(borings) > 1:
        text = "The paste holds several. Borings are never joined: try each, and design for the softest."
        options = {name: name for name in borings.values()}
        source.value["boring"] = source.holding(conversation.ask("boring", "Which boring?", text, options))
    # The reader wants a thickness and one more column. Those that the paste lacks are made up, and not kept.
    has_depths = not header.keys.isdisjoint(_DEPTHS)
    fillers = {} if has_depths else {"Thickness (m)": "1"}
    if has_depths and header.keys <= {*_DEPTHS, "depth"}:
        fillers["Hazard"] = ""
    rows = list(rows)
    rows[headed.start] = [*rows[headed.start], *fillers]
    for number, row in enumerate(rows[headed.stop :], headed.stop):
        if any(row) and not any(map(table_file.is_total, row)):
            rows[number] = [*row, *fillers.values()]
    _attach(rows, source)
    layers, how = boring_log.read(source, Sources(Path(_NAME)), findings)
    for layer in layers.value if not has_depths else ():
        layer.value.pop("thickness", None)
    if rule := how.partition(": ")[2]:
        conversation.warnings.append(f"In reading the log, {rule}.")
    return list(layers.value)


def _record(node: Node, table: Table) -> Record:
    record: Record = {}
    for name, value in cells.plain(node).items():
        by_id: dict[str, Any] = {name: value}
        if isinstance(value, dict):
            by_id = {f"{name}.{axis}": text for axis, text in value.items()}
        for id, text in by_id.items():
            record[id] = cells.with_point(text) if table.column(id).is_number else text
    return record


def _units(header: Header, stated: dict[str, str], records: list[Record]) -> dict[str, str]:
    units = {
        _BECOMES.get(column.key, column.key): unit
        for column in header.columns
        if (unit := column.unit or stated.get(column.title))
    }
    if "hi" in header.keys and "height" in units and any("elevation" in record for record in records):
        units["elevation"] = units.pop("height")
    return units


def _in_pasted_units(records: list[Record], body: Cells, units: dict[str, str], table: Table) -> None:
    """The readers work out thicknesses and elevations in metres, whatever the paste was in."""
    written = {cell for row in body for cell in row}
    for id in ("thickness", "elevation"):
        unit = units.get(id) or table.units.get(id, "m")
        size = quantities.size(unit, quantities.LENGTH)
        for record in records:
            if size and size != 1 and str(record.get(id)).endswith(" m") and record[id] not in written:
                with suppress(Refusal):
                    record[id] = f"{quantities.parse(record[id], quantities.LENGTH) / size:.9g} {unit}"
