"""Opens table files, and knows each table by its title or its headings before any column is read."""

import re
from dataclasses import dataclass, field
from itertools import islice

from reportgen.project.imports.analysis import e2k, etabs, midas, staad
from reportgen.project.imports.analysis.layout import Known, TableLayout, plain
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import grids, headings, table_file
from reportgen.project.tables.grids import FileSheet
from reportgen.project.tables.table_file import Candidate
from reportgen.project.tree.nodes import BAD, Fault, Findings, Node
from reportgen.project.values import decoding
from reportgen.project.values import quantities as q
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import quote

LAYOUTS = (*etabs.LAYOUTS, *midas.LAYOUTS, staad.LAYOUT)
_WORDS = {word for layout in LAYOUTS for names in layout.columns.values() for word in names.split()}
# With some of their columns taken out, these tables still read rightly as an engineer's own.
_PLAIN_KINDS = ("levels", "masses", "displacements")
SETTINGS = ("loads", "diaphragms")
_TITLE_ROWS = 8  # a title or the headings are looked for in so many rows
_WITHOUT_STOREYS = "Give `storeys`, and under `displacements` a table of your own with a row for each level."


@dataclass
class Export:
    known: list[Known] = field(default_factory=list)
    #: The sheets that may be an engineer's own.
    user_sheets: list[Candidate] = field(default_factory=list)
    #: The title of each table that is not read, and why.
    passed: dict[str, str] = field(default_factory=dict)
    sheets: list[str] = field(default_factory=list)
    #: Known tables by name, as plain sheets, for the columns that an engineer may have added.
    plain_sheets: dict[str, Candidate] = field(default_factory=dict)
    #: The hidden sheets, where `sheet` names none.
    hidden: list[Candidate] = field(default_factory=list)
    #: The tables of a known title whose headings lack a column that is needed.
    incomplete: list[tuple[TableLayout, Candidate]] = field(default_factory=list)
    #: The program that wrote the tables, if it is one that has no storeys.
    other_program: str = ""

    def of(self, *kinds: str) -> list[Known]:
        """The tables of these kinds that have rows, the better source first."""
        fitting = [table for table in self.known if table.layout.kind in kinds]
        return [table for table in sorted(fitting, key=lambda t: LAYOUTS.index(t.layout)) if table.rows]

    def instead(self) -> str:
        """A sentence on what was there and is not read."""
        reasons = sorted(self.passed.items(), key=lambda entry: not entry[1])[:3]
        named = [f"{quote(title)} is not read" + (f": {why}." if why else ".") for title, why in reasons]
        titles = list(dict.fromkeys(table.layout.title for table in self.known))
        program = [f"It comes from {self.other_program}, which has no storeys."] if self.other_program else []
        return " ".join([*program, *([f"It has {', '.join(titles)}."] if titles else []), *named])

    def advice(self, for_etabs: str) -> str:
        """Nobody is sent for a table that their program cannot export."""
        return _WITHOUT_STOREYS if self.other_program else for_etabs


def open_files(source: Node, sources: Sources, findings: Findings) -> Export:
    """The tables in the files that `source` names."""
    export = Export()
    before = len(findings.problems)
    wanted = [node.value for node in source.known("sheet") or []]
    for node in source.known("file"):
        file = sources.shown(sources.place(node.value.name))
        try:
            add_file(export, node.value, file, wanted)
        except Refusal as refusal:
            findings.refuse(Node(BAD, file, refusal.line), refusal.cause, refusal.remedy)
        except Fault as fault:
            fault.report(findings)
    if len(findings.problems) == before:
        table_file.check_names(source, export.sheets, findings)
    if len(findings.problems) > before:
        raise Fault.reported()
    return export


def add_file(export: Export, attachment: Attachment, file: str, wanted: list[str]) -> None:
    """`file` is its name in messages; `wanted` are the sheets to look at, if not all."""
    data = attachment.data
    name = attachment.name
    if table_file.is_workbook(data):
        sheets = [(sheet, "") for sheet in table_file.workbook(data)]
    elif e2k.is_one(data):
        export.known += e2k.tables(data, name, file)
        return
    else:
        midas.refuse_a_model(data)
        text = _decoded(data)
        if staad.is_one(text):
            export.known.append(staad.table(text, name, file))
            return
        sheets = _text_sheets(decoding.without_fences(text))
    export.sheets += [sheet.name for sheet, _ in sheets if sheet.name]
    program_before = export.other_program
    known_before = len(export.known)
    for sheet, system in sheets:
        if table_file.is_wanted(sheet, wanted):
            add_sheet(export, table_file.candidate(sheet, name, file), name, system)
        elif not wanted:
            export.hidden.append(table_file.candidate(sheet, name, file))
    program = export.other_program
    gives_nothing = len(export.known) == known_before
    if program != program_before and program and gives_nothing and not table_file.is_workbook(data):
        raise Refusal(f"this is a model or export of {program}, which has no storeys.", _WITHOUT_STOREYS)


def _decoded(data: bytes) -> str:
    """A program's own text holds paths and job names in the local code page, which nothing here reads."""
    try:
        return decoding.decode(data)
    except Refusal:
        text = decoding.clean(data.decode("utf-8", "replace"))
        if staad.is_one(text) or etabs.is_text_of_tables(text):
            return text
        raise


def _text_sheets(text: str) -> list[tuple[FileSheet, str]]:
    if text.lstrip().startswith("{"):
        return midas.api_tables(text)
    if etabs.is_text_of_tables(text):
        sheets, system = etabs.text_tables(text)
        return [(sheet, system) for sheet in sheets]
    grid = grids.from_text(text, _count)
    # Several tables may stand one under another, each with its title.
    starts = [index for index, (_, cells) in enumerate(grid.rows) if etabs.title_of(cells) is not None]
    ends = [*starts[1:], len(grid.rows)]
    return [
        (FileSheet("", grid.rows[start:end].__iter__, delimiter=grid.delimiter), "")
        for start, end in zip([0, *starts[1:]], ends, strict=True)
    ]


def _count(cells: list[str]) -> int:
    known = sum(plain(cell) in _WORDS for cell in cells[: headings.WIDTH])
    return max(
        known,
        *(
            vocabulary.count(cells)
            for vocabulary in (headings.STOREYS, headings.DISPLACEMENTS, headings.LAYERS)
        ),
    )


def add_sheet(export: Export, candidate: Candidate, file_name: str, system: str) -> None:
    title = ""
    rows = candidate.rows()
    for start, (line, cells) in enumerate(islice(rows, _TITLE_ROWS)):
        if (written_title := etabs.title_of(cells)) is not None:
            title = written_title
            if plain(title) == "programcontrol":
                export.other_program = etabs.other_program(islice(candidate.rows(), _TITLE_ROWS))
            if (why := _why_passed(plain(title))) is not None:
                export.passed[title] = why
                return
            continue
        words = [plain(cell) for cell in cells[: headings.WIDTH]]
        layout = _by_title(plain(title or candidate.sheet.name), words)
        if not layout and not title:
            for name, _, marks, why in (*etabs.PASSED_OVER, *midas.PASSED_OVER):
                if marks and set(marks.split()) <= set(words) and "period" not in words:
                    export.passed[candidate.sheet.name or name] = why
                    return
            layout = next((possible for possible in LAYOUTS if possible.needs and possible.fits(words)), None)
        if layout and not title and _is_user_table(layout, words, cells + next(rows, (0, []))[1]):
            break
        if layout:
            name = f"{file_name}, table {title or layout.title}"
            export.known.append(
                Known(layout, name, candidate.file, candidate.grid, start, system, bool(title))
            )
            export.plain_sheets[name] = candidate
            return
        if title and len(list(filter(None, words))) > 1:
            if any(
                titled.kind in _PLAIN_KINDS and titled.program == "ETABS" for titled in _titled(plain(title))
            ):
                break
            if _titled(plain(title)):
                if (layout := _titled(plain(title))[0]).kind not in SETTINGS:
                    export.passed[title] = f"its headings on row {line} lack a column that is needed"
                    export.incomplete.append((layout, candidate))
            elif re.fullmatch(etabs.CUT_DOWN, plain(title)) or not _is_a_program_s(words, system):
                break
            export.passed.setdefault(title, "")
            return
    if title and not _titled(plain(title)):
        export.passed.setdefault(title, "")
    elif not title and (why := _why_passed(plain(candidate.sheet.name))) is not None:
        export.passed[candidate.sheet.name] = why
        return
    for layout in _titled(plain(title or candidate.sheet.name))[:1]:
        if layout.kind not in SETTINGS and len(candidate.grid(_TITLE_ROWS).rows) > 3:
            export.incomplete.append((layout, candidate))
    export.user_sheets.append(candidate)


def _titled(title: str) -> list[TableLayout]:
    return [layout for layout in LAYOUTS if title and re.fullmatch(layout.titles, title)]


def _by_title(title: str, words: list[str]) -> TableLayout | None:
    return next((layout for layout in _titled(title) if layout.is_whole(words)), None)


def _why_passed(title: str) -> str | None:
    if not title or _titled(title):
        return None
    return next((why for _, titles, _, why in etabs.PASSED_OVER if re.fullmatch(titles, title)), None)


def _is_a_program_s(words: list[str], system: str) -> bool:
    """Whether a table of an unknown title is ETABS's, and not one that an engineer headed "Table: …"."""
    return bool(system) or not {"outputcase", "loadcasecombo", "uniquename", "label", "guid"}.isdisjoint(
        words
    )


def _is_user_table(layout: TableLayout, words: list[str], head: list[str]) -> bool:
    """Whether a sheet with no title only looks like this table. `head` holds its headings and units."""
    if "mass.x" in layout.columns:
        if "case" not in layout.columns and {"load", "outputcase", "loadcasecombo"} & set(words):
            return True
        units = (re.sub(r".*[(\[]|[)\]]", "", cell) for cell in head if cell)
        return layout.closed and any(q.size(unit, q.LENGTH) for unit in units)
    # A sheet named Story Data is often an engineer's own.
    marked = not set(layout.marks.split()).isdisjoint(words)
    return layout.kind == "levels" and not marked and bool(set(words) - {"", *_WORDS})
