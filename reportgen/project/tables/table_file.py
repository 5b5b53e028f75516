"""Table files to records: for each row, the text of each recognised cell, with its unit."""

import re
from dataclasses import dataclass, field, replace

from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import cell_text, grids, header_rows
from reportgen.project.tables.grids import Grid
from reportgen.project.tables.header_rows import Column, Header
from reportgen.project.tables.headings import DRIFTS, Vocabulary
from reportgen.project.tree.nodes import BAD, Findings, Node, Refusal
from reportgen.project.values.spelling import fold, nearest, quote, suggest

_TOTAL = re.compile(r"((grand|sub)[ -]?)?totals?\b.*|sum\b.*|[σ∑].*|(w|average|avg|mean) ?[=:]?")
_NOTE = re.compile(r"(notes?|source|end of)\b.*|[#*(].*|.*:.*|.*\.|(\S+ ){4}.*", re.DOTALL)
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass
class Table:
    name: str  # "levels.xlsx, sheet Storeys"
    header: Node  # where its header is
    keys: set[str]
    from_etabs: bool
    records: list[Node] = field(default_factory=list)  # each a dict of text nodes, by key
    totals: list[Node] = field(default_factory=list)


@dataclass(frozen=True)
class Found:
    """A grid that has the header looked for."""

    name: str
    file: str
    grid: Grid
    header: Header
    limit: int  # on its rows


def search(source: Node, vocabulary: Vocabulary, sources: Sources, findings: Findings) -> list[Found]:
    """The tables of this kind in the files that `source` names. Empty after a fault."""
    wanted = [node.value for node in source.known("sheet") or []]
    found, sheets, before = [], [], len(findings.problems)
    for node in source.known("file"):
        attachment: Attachment = node.value
        file = sources.shown(sources.place(attachment.name))
        try:
            read = _grids(attachment.data, wanted, vocabulary)
        except Refusal as refusal:
            findings.refuse(Node(BAD, file, refusal.line), refusal.cause, refusal.mend)
            continue
        sheets += [grid.sheet for grid in read if grid.sheet]
        here = []
        for grid in read:
            name = f"{attachment.name}, sheet {grid.sheet}" if grid.sheet else attachment.name
            if header := header_rows.find(grid, vocabulary):
                here.append(
                    Found(
                        name, f"{file} [{grid.sheet}]" if grid.sheet else file, grid, header, vocabulary.rows
                    )
                )
            elif not grid.sheet or fold(grid.sheet) in map(fold, wanted):
                findings.refuse(node, f"no header row was found in {quote(name)}.", _headings(vocabulary))
        if not here and not wanted and len(findings.problems) == before:
            findings.refuse(
                node, f"no sheet of {quote(attachment.name)} has a header row.", _headings(vocabulary)
            )
        found += here
    for name in wanted:
        if fold(name) not in map(fold, sheets) and len(findings.problems) == before:
            mend = suggest(name, sheets) if sheets else "A CSV file has no sheets: remove `sheet`."
            findings.refuse(source.value["sheet"], f"there is no sheet {quote(name)}.", mend)
    if not source.known("file"):
        findings.refuse(source, "no file is named.", "Give a CSV or XLSX file.")
    return found if len(findings.problems) == before else []


def only(found: list[Found], source: Node, findings: Findings) -> Table | None:
    """The one table that was found."""
    if len(found) > 1:
        cause = f"there are several such tables: {'; '.join(each.name for each in found[:10])}."
        findings.refuse(source, cause, "Name one file, and choose one with `sheet`.")
    return read(found[0], source, findings) if len(found) == 1 else None


def read(found: Found, source: Node, findings: Findings) -> Table | None:
    """None after a fault."""
    before = len(findings.problems)
    grid, header = found.grid, found.header
    top = Node(None, found.file, grid.rows[header.start][0], source.label)
    if len(grid.rows) > found.limit:
        findings.refuse(top, f"the table has over {found.limit:,} rows.", "Check that it is the right one.")
        return None
    titled = any(cells[0].upper().startswith("TABLE:") for _, cells in grid.rows[: header.start])
    table = Table(found.name, top, header.keys, titled or "etabs" in header.keys)
    used = [
        replace(column, unit=cell_text.unit_of(column, source, top, findings)) for column in header.columns
    ]
    used = [column for column in used if not _is_bare_drift(column, grid.rows[header.stop :], top, findings)]
    _check_header(header, top, findings)
    heading_rows = [cells for _, cells in grid.rows[header.start : header.stop]]
    rows = [row for row in grid.rows[header.stop :] if row[1] not in heading_rows]
    marks = cell_text.decimal_marks(used, rows, grid.delimiter, source.known("decimal"))
    for line, cells in rows:
        record = Node({}, found.file, line, source.label)
        texts = {column: text for column in used if (text := cell_text.text_at(cells, column))}
        first = next(cell for cell in cells if cell)
        is_total = any(_TOTAL.fullmatch(cell.casefold()) for cell in (first, *_names(texts)))
        has_numbers = any(c.dimension and re.match(r"[-+−.,']?[0-9]|=", text) for c, text in texts.items())
        if not texts or (not has_numbers and (is_total or table.totals or _NOTE.fullmatch(first.lower()))):
            continue
        if grid.delimiter and any(cells[max(map(len, heading_rows)) :]):
            mend = "Put a value that holds a comma in quotes, or leave out thousands separators."
            findings.refuse(record, "this row has more cells than the header.", mend)
        for column, text in texts.items():
            try:
                record.value[column.key] = record.holding(
                    cell_text.with_unit(text, column, marks.get(column))
                )
            except Refusal as refusal:
                if not is_total:
                    findings.refuse(record, f"under {quote(column.title)}, {refusal.cause}", refusal.mend)
        (table.totals if is_total else table.records).append(record)
    for column in used:
        _check_unit(column, table, findings)
    if not table.records:
        findings.refuse(top, "the table has no rows under its header.", "Fill it in.")
    return table if len(findings.problems) == before else None


def _grids(data: bytes, wanted: list[str], vocabulary: Vocabulary) -> list[Grid]:
    if data.startswith(_OLD_WORKBOOK):
        raise Refusal(
            "this is an old .xls workbook, or has a password.", "Save it as .xlsx, with no password."
        )
    if data.startswith(b"PK\x03\x04"):
        from reportgen.project.tables import xlsx

        return xlsx.grids(data, wanted)
    return [grids.from_text(data, vocabulary.count)]


def _headings(vocabulary: Vocabulary) -> str:
    return f"Put the headings in one row, above the values: {vocabulary.needs}."


def _names(texts: dict[Column, str]) -> list[str]:
    return [text for column, text in texts.items() if column.key == "name"]


def _is_bare_drift(column: Column, rows: list[grids.Row], top: Node, findings: Findings) -> bool:
    """A drift with no unit may as well be a ratio, so it is not read."""
    if column.unit or column.key.partition(".")[0] not in DRIFTS:
        return False
    if any(re.search(r'[0-9] ?(mm|cm|m|in|ft|")$', cell_text.text_at(cells, column)) for _, cells in rows):
        return False
    mend = "Put its unit in the heading, as in `Drift X (mm)`; or head it `Drift Ratio X`."
    findings.flag(top, f"the column {quote(column.title)} has no unit, and was not read.", mend)
    return True


def _check_header(header: Header, top: Node, findings: Findings) -> None:
    seen: dict[str, Column] = {}
    for column in header.columns:
        if (first := seen.setdefault(column.key, column)) is not column and column.key != "etabs":
            cause = f"the columns {quote(first.title)} and {quote(column.title)} both give `{column.key}`."
            findings.refuse(top, cause, "Rename or remove one.")
    optional = ("stiffness", "displacement", "strength", "gravity", "mezzanine", "plasticity", "velocity")
    for title in header.unread:
        near = next(filter(None, (nearest(word, optional, 0.85) for word in title.split()[:6])), None)
        if near and not any(near in fold(column.title) or near in column.key for column in header.columns):
            findings.flag(
                top, f"the column {quote(title)} was not read.", f"If it is needed, head it `{near}`."
            )


def _check_unit(column: Column, table: Table, findings: Findings) -> None:
    """One message for a column of bare numbers, in place of one for each cell."""
    if column.unit or not column.dimension or not column.dimension.examples:
        return
    texts = (record.known(column.key) or "" for record in table.records)
    if any(re.fullmatch(r"[-+0-9.,eE ]+", text) and text.strip("0.") for text in texts):
        unit, key = column.dimension.examples[0], column.key.partition(".")[0]
        mend = f"Put it in the heading, as in ({unit}), or write `{{file: …, units: {{{key}: {unit}}}}}`."
        findings.refuse(table.header, f"the column {quote(column.title)} has no unit.", mend)
