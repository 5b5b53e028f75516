"""Table files to records: for each row, the text of each recognised cell, with its unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from reportgen.project import limits
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import cell_text, grids, header_rows, spare_columns
from reportgen.project.tables.grids import FileSheet, Grid
from reportgen.project.tables.header_rows import Column, Header
from reportgen.project.tables.headings import DRIFTS, Vocabulary
from reportgen.project.tables.spare_columns import SpareColumn
from reportgen.project.tree.nodes import BAD, Fault, Findings, Node, named
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, quote, suggest

_TOTAL = re.compile(r"((grand|sub)[ -]?)?totals?\b.*|sum\b.*|[σ∑].*|(w|average|avg|mean) ?[=:]?")
_AVERAGE = re.compile("average|avg|mean")
_NOTE = re.compile(r"(notes?|source|end of)\b.*|[#*(].*|.*:.*|.*\.|(\S+ ){4}.*", re.DOTALL)
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass
class FileTable:
    name: str  # "levels.xlsx, sheet Storeys"
    header: Node  # where its header is
    keys: set[str]
    from_etabs: bool
    records: list[Node] = field(default_factory=list)  # each a dict of text nodes, by key
    totals: list[Node] = field(default_factory=list)
    columns: dict[str, Column] = field(default_factory=dict)  # those that are read, by key
    spare: list[SpareColumn] = field(default_factory=list)
    notes: list[grids.Row] = field(default_factory=list)  # the rows that gave no record and no total

    def at(self, line: int | None) -> Node:
        return replace(self.header, line=line)


@dataclass(frozen=True)
class HeadedGrid:
    """A grid that has the header looked for."""

    name: str
    file: str
    grid: Grid
    header: Header
    limit: int  # on its rows
    is_known: bool = False  # its layout is a program's, and not guessed from its headings


@dataclass(frozen=True)
class Candidate:
    """A sheet that may hold a table."""

    name: str  # "levels.xlsx, sheet Storeys"
    file: str  # for messages
    attachment: str  # the name of its file
    sheet: FileSheet

    def rows(self) -> Iterator[grids.Row]:
        try:
            yield from self.sheet.rows()
        except Refusal as refusal:
            raise self._fault(refusal) from None

    def grid(self, rows: int | None = None) -> Grid:
        try:
            return Grid(grids.bounded(islice(self.rows(), rows)), self.sheet.name, self.sheet.delimiter)
        except Refusal as refusal:
            raise self._fault(refusal) from None

    def _fault(self, refusal: Refusal) -> Fault:
        return Fault(Node(BAD, self.file, refusal.line), refusal.cause, refusal.remedy)


def candidate(sheet: FileSheet, attachment: str, file: str) -> Candidate:
    if sheet.name:
        return Candidate(f"{attachment}, sheet {sheet.name}", f"{file} [{sheet.name}]", attachment, sheet)
    return Candidate(attachment, file, attachment, sheet)


def is_total(label: str) -> bool:
    """Whether a row with this label sums up the others."""
    return bool(_TOTAL.fullmatch(label.casefold()))


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _OLD_WORKBOOK))


def workbook(data: bytes) -> list[FileSheet]:
    if data.startswith(_OLD_WORKBOOK):
        raise Refusal(
            "this is an old .xls workbook, or has a password.", "Save it as .xlsx, with no password."
        )
    from reportgen.project.tables import xlsx

    return xlsx.sheets(data)


def text_sheet(data: bytes, vocabulary: Vocabulary) -> FileSheet:
    grid = grids.from_text(decoding.decode(data), vocabulary.count)
    return FileSheet("", grid.rows.__iter__, delimiter=grid.delimiter)


def is_wanted(sheet: FileSheet, wanted: list[str]) -> bool:
    """With no sheet named, those that are not hidden."""
    return not sheet.name or (fold(sheet.name) in map(fold, wanted) if wanted else not sheet.hidden)


def headed(candidates: list[Candidate], vocabulary: Vocabulary) -> list[HeadedGrid]:
    """Those that have the header looked for. Of the others, only the first rows are read."""
    return [
        HeadedGrid(sheet.name, sheet.file, sheet.grid(), header, vocabulary.rows)
        for sheet in candidates
        if (header := header_rows.find(sheet.grid(grids.HEAD + 2), vocabulary))
    ]


def sheets_of(source: Node, vocabulary: Vocabulary, sources: Sources, findings: Findings) -> list[Candidate]:
    """Every sheet of the files that `source` names, hidden or not."""
    candidates = []
    before = len(findings.problems)
    for node in source.known("file"):
        attachment: Attachment = node.value
        file = sources.shown(sources.place(attachment.name))
        try:
            if is_workbook(attachment.data):
                sheets = workbook(attachment.data)
            else:
                sheets = [text_sheet(attachment.data, vocabulary)]
        except Refusal as refusal:
            findings.refuse(Node(BAD, file, refusal.line), refusal.cause, refusal.remedy)
            continue
        candidates += [candidate(sheet, attachment.name, file) for sheet in sheets]
    if len(findings.problems) == before:
        check_names(source, [sheet.sheet.name for sheet in candidates if sheet.sheet.name], findings)
    if len(findings.problems) > before:
        raise Fault.reported()
    return candidates


def search(source: Node, sheets: list[Candidate], vocabulary: Vocabulary) -> list[HeadedGrid]:
    """The tables of this kind, on the sheets that `source` wants."""
    wanted = [node.value for node in source.known("sheet") or []]
    candidates = [sheet for sheet in sheets if is_wanted(sheet.sheet, wanted)]
    tables = headed(candidates, vocabulary)
    check_headed(source, candidates, tables, vocabulary, [sheet for sheet in sheets if sheet.sheet.hidden])
    return tables


def check_names(source: Node, sheets: list[str], findings: Findings) -> None:
    for node in source.known("sheet") or []:
        if fold(node.value) not in map(fold, sheets):
            remedy = suggest(node.value, sheets) if sheets else "A CSV file has no sheets: remove `sheet`."
            findings.refuse(source.value["sheet"], f"there is no sheet {quote(node.value)}.", remedy)
            return
    if not source.known("file"):
        findings.refuse(source, "no file is named.", "Give a CSV or XLSX file.")


def check_headed(
    source: Node,
    candidates: list[Candidate],
    tables: list[HeadedGrid],
    vocabulary: Vocabulary,
    hidden: list[Candidate],
) -> None:
    """Each file must give a table, and so must each sheet that is named."""
    names = {table.name for table in tables}
    giving = {sheet.attachment for sheet in candidates if sheet.name in names}
    for sheet in candidates:
        if sheet.name not in names and (source.find("sheet") or sheet.attachment not in giving):
            where = sheet.name if source.find("sheet") else sheet.attachment
            remedy = f"{headings_needed(vocabulary)} {not_read([sheet], vocabulary, hidden)}"
            raise Fault(source, f"no header row was found in {quote(where)}.", remedy.strip())


def not_read(sheets: list[Candidate], vocabulary: Vocabulary, hidden: list[Candidate]) -> str:
    """For a refusal: the headings that were not known, and the hidden sheets, where what lacks may be."""
    heads = (sheet.grid(grids.HEAD) for sheet in sheets[:10])
    titles = [title for grid in heads for title in header_rows.nearest_miss(grid, vocabulary)]
    sentences = [f"Not read: {named('column', titles)}."] if titles else []
    if hidden:
        names = named("hidden sheet", [sheet.sheet.name for sheet in hidden])
        sentences.append(f"To read {names}, use `sheet`.")
    return " ".join(sentences)


def files(source: Node) -> str:
    return ", ".join(quote(node.value.name) for node in source.known("file"))


def only(tables: list[HeadedGrid], source: Node, findings: Findings) -> FileTable | None:
    """The one table that was found."""
    if len(tables) > 1:
        cause = f"there are several such tables: {'; '.join(table.name for table in tables[:10])}."
        findings.refuse(source, cause, "Name one file, and choose one with `sheet`.")
    return read(tables[0], source, findings) if len(tables) == 1 else None


def read(source_table: HeadedGrid, source: Node, findings: Findings) -> FileTable | None:
    """None after a fault."""
    before = len(findings.problems)
    grid = source_table.grid
    header = source_table.header
    top = Node(None, source_table.file, grid.rows[header.start][0], source.label)
    limit = limits.TABLE_ROWS if "boring" in header.keys else source_table.limit
    if len(grid.rows) > limit:
        findings.refuse(top, f"the table has over {limit:,} rows.", "Check that it is the right one.")
        return None
    titled = any(cells[0].upper().startswith("TABLE:") for _, cells in grid.rows[: header.start])
    table = FileTable(source_table.name, top, header.keys, titled or "etabs" in header.keys)
    used = [
        replace(column, unit=cell_text.unit_of(column, source, top, findings)) for column in header.columns
    ]
    if not source_table.is_known:
        used = [
            column for column in used if not _is_bare_drift(column, grid.rows[header.stop :], top, findings)
        ]
    _check_header(header, top, findings)
    heading_rows = [cells for _, cells in grid.rows[header.start : header.stop]]
    rows = [row for row in grid.rows[header.stop :] if row[1] not in heading_rows]
    marks = cell_text.decimal_marks(used, rows, grid.delimiter, source.known("decimal"))
    findings.tables_read.add(source_table.name)
    table.columns = {column.key: column for column in used}
    if not source_table.is_known:
        table.spare = spare_columns.gather(header, rows, next(filter(None, marks.values()), None))
    is_summed = False
    for line, cells in rows:
        record = Node({}, source_table.file, line, source.label)
        texts = {column: text for column in used if (text := cell_text.text_at(cells, column))}
        first = next(cell for cell in cells if cell)
        is_total = any(_TOTAL.fullmatch(cell.casefold()) for cell in (first, *_names(texts)))
        has_numbers = any(c.dimension and re.match(r"[-+−.,']?[0-9]|=", text) for c, text in texts.items())
        if not texts or (not has_numbers and (is_total or is_summed or _NOTE.fullmatch(first.lower()))):
            table.notes.append((line, cells))
            continue
        beside = cells[max(map(len, heading_rows)) :]
        if grid.delimiter and any(beside[:1] if source_table.is_known else beside):
            remedy = "Put a value that holds a comma in quotes, or leave out thousands separators."
            findings.refuse(record, "this row has more cells than the header.", remedy)
        for column, text in texts.items():
            try:
                record.value[column.key] = record.holding(
                    cell_text.with_unit(text, column, marks.get(column))
                )
            except Refusal as refusal:
                if not is_total:
                    findings.refuse(record, f"under {quote(column.title)}, {refusal.cause}", refusal.remedy)
        is_summed = is_summed or is_total
        if not is_total:
            table.records.append(record)
        elif not any(_AVERAGE.match(cell.casefold()) for cell in (first, *_names(texts))):
            table.totals.append(record)
    for column in used:
        _check_unit(column, table, findings)
    if not table.records:
        findings.refuse(top, "the table has no rows under its header.", "Fill it in.")
    return table if len(findings.problems) == before else None


def headings_needed(vocabulary: Vocabulary) -> str:
    return f"Put the headings in one row, above the values: {vocabulary.needs}."


def _names(texts: dict[Column, str]) -> list[str]:
    return [text for column, text in texts.items() if column.key == "name"]


def _is_bare_drift(column: Column, rows: list[grids.Row], top: Node, findings: Findings) -> bool:
    """A drift with no unit may as well be a ratio, so it is not read."""
    if column.unit or column.key.partition(".")[0] not in DRIFTS:
        return False
    if any(re.search(r'[0-9] ?(mm|cm|m|in|ft|")$', cell_text.text_at(cells, column)) for _, cells in rows):
        return False
    remedy = "Put its unit in the heading, as in `Drift X (mm)`; or head it `Drift Ratio X`."
    findings.flag(top, f"the column {quote(column.title)} has no unit, and was not read.", remedy)
    return True


def _check_header(header: Header, top: Node, findings: Findings) -> None:
    seen: dict[str, Column] = {}
    for column in header.columns:
        if (first := seen.setdefault(column.key, column)) is not column and column.key != "etabs":
            cause = f"the columns {quote(first.title)} and {quote(column.title)} both give `{column.key}`."
            findings.refuse(top, cause, "Rename or remove one.")


def _check_unit(column: Column, table: FileTable, findings: Findings) -> None:
    """One message for a column of bare numbers, in place of one for each cell."""
    if column.unit or not column.dimension or not column.dimension.examples:
        return
    texts = (record.known(column.key) or "" for record in table.records)
    if any(re.fullmatch(r"[-+0-9.,eE ]+", text) and text.strip("0.") for text in texts):
        unit = column.dimension.examples[0]
        key = column.key.partition(".")[0]
        unit = "kg" if key == "mass" else unit
        remedy = f"Put it in the heading, as in ({unit}), or write `{{file: …, units: {{{key}: {unit}}}}}`."
        findings.refuse(table.header, f"the column {quote(column.title)} has no unit.", remedy)
