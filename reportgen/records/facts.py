"""The firm's table of facts: listing a project's facts, adding them to the table, and signing them off."""

import datetime
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen import codes
from reportgen.calc.calculation import Fact
from reportgen.codes.facts.ids import subject
from reportgen.codes.facts.matching import book_differs, is_same
from reportgen.codes.facts.wording import book_order, row_of
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project import limits
from reportgen.project.imports import sign_offs
from reportgen.project.imports.sign_offs import HEADINGS, Row, SignOffs
from reportgen.project.model import Project
from reportgen.records.csv_tables import document


@dataclass(frozen=True)
class Listed:
    """A fact that a project uses and that lacks two sources, with what the table holds for it."""

    code: str
    clause: str
    about: str
    value: str
    support: str
    initials: str
    date: str
    book: str
    is_signed: bool
    differs: bool  # the book's value is not ours

    @property
    def key(self) -> str:
        """Names the fact to `sign_off`. It changes with the fact's wording and value."""
        return " | ".join([self.code, self.clause, self.about, self.value])


def table_path(project: Project) -> Path:
    """The file that `firm.confirmed` names; without that key, facts.csv beside the project."""
    named = project.firm.confirmed
    return Path(named.path) if named else Path(project.origin.path).with_name("facts.csv")


def listed(project: Project) -> list[Listed]:
    """The project's facts in the book's order, signed or not. A book value that differs does not stop it."""
    return _listed(_grown(_confirmed(project), project))


def write_table(project: Project, path: Path | None = None) -> list[Listed]:
    """Add the project's facts to the table at `path`, keeping its rows and those of `firm.confirmed`."""
    return sign_off(project, (), "", path=path)


def sign_off(
    project: Project,
    keys: Collection[str],
    initials: str,
    date: datetime.date | None = None,
    book: Mapping[str, str] | None = None,
    path: Path | None = None,
) -> list[Listed]:
    """Like `write_table`, and sign the facts with these keys; empty initials take a sign-off back.

    `book` gives the book's value by key. Load the project again afterwards.
    """
    path = path or table_path(project)
    book = book or {}
    day = (date or datetime.date.today()).isoformat() if initials else ""
    if initials and not Row(initials=initials, date=day).is_signed:
        raise ReportgenError(f"'{initials}' is not a person's initials. Give letters.")
    table = _on_disk(path)
    if project.firm.confirmed and not _is_one_file(path, table_path(project)):
        _take_in(table, _confirmed(project))
    facts = _grown(table, project)
    rows_of = {fact.key: rows for fact, (_, rows) in zip(_listed(facts), facts, strict=True)}
    if not rows_of.keys() >= {*keys, *book}:
        raise ReportgenError("The project's facts have changed since they were listed. List them again.")
    for key, rows in rows_of.items():
        for row in rows:
            row.book = book.get(key, row.book).strip()
            if key in keys:
                row.initials = initials.strip()
                row.date = day
    write_atomically(path, _csv(table))
    return _listed(facts)


def _confirmed(project: Project) -> SignOffs:
    file = project.firm.confirmed
    return sign_offs.parse(file.data, file.path) if file else SignOffs()


def _on_disk(path: Path) -> SignOffs:
    """Read afresh, since a colleague may have signed since the project was loaded."""
    if path.suffix.lower() not in (".csv", ".txt", ".tsv"):
        raise ReportgenError(f"{path}: the table of facts is a CSV file. Give a name that ends in .csv.")
    try:
        if path.is_file() and path.stat().st_size > limits.TABLE_BYTES:
            raise ReportgenError(f"{path}: this is too large to be a table of facts. Name another file.")
        return sign_offs.parse(path.read_bytes(), str(path)) if path.is_file() else SignOffs()
    except OSError as error:
        raise ReportgenError(f"{path}: cannot be read ({error.strerror}). Close it, and try again.") from None


def _is_one_file(path: Path, other: Path) -> bool:
    return path.resolve() == other.resolve()


def _take_in(table: SignOffs, other: SignOffs) -> None:
    table.other_headings += [
        heading for heading in other.other_headings if heading not in table.other_headings
    ]
    for row in other.rows:
        cells = dict(zip(other.other_headings, row.others, strict=True))
        row.others = [cells.get(heading, "") for heading in table.other_headings]
        twins = [kept for kept in table.rows if subject(kept) == subject(row) and is_same(row, kept)]
        if not twins or not (row.is_untouched or _entries(row) in map(_entries, twins)):
            spare = [id(twin) for twin in twins if twin.is_untouched]
            table.rows = [*(kept for kept in table.rows if id(kept) not in spare), row]


def _entries(row: Row) -> tuple[str, ...]:
    return row.initials, row.date, row.book, row.remarks, *filter(None, row.others)


def _grown(table: SignOffs, project: Project) -> list[tuple[Row, list[Row]]]:
    """Give each of the project's facts a row. Returns each fact as we word it, with its rows in the table."""
    with_rows = []
    for fact in _facts(project):
        ours = row_of(project.code, fact)
        related = [row for row in table.rows if subject(row) == subject(ours)]
        rows = [row for row in related if is_same(ours, row)]
        for row in rows:  # puts back what a spreadsheet mangled, in today's words
            for column in ("id", "about", "clause", "value", "support"):
                setattr(row, column, getattr(ours, column))
        if not rows:
            rows = [replace(ours)]
            outdated = [id(row) for row in related if row.is_untouched]
            table.rows = [*(row for row in table.rows if id(row) not in outdated), *rows]
        with_rows.append((ours, rows))
    return with_rows


def _facts(project: Project) -> list[Fact]:
    firm = project.firm.model_copy(update={"confirmed": None})
    facts = codes.calculate(project.model_copy(update={"firm": firm})).weak_facts
    return sorted(facts, key=lambda fact: book_order(fact.clause))


def _listed(facts: list[tuple[Row, list[Row]]]) -> list[Listed]:
    listed = []
    for ours, rows in facts:
        row = max(rows, key=lambda row: (book_differs(ours, row.book), row.is_signed))
        said = ours.code, ours.clause, ours.about, ours.value, ours.support, row.initials, row.date, row.book
        listed.append(Listed(*said, row.is_signed, book_differs(ours, row.book)))
    return listed


def _csv(table: SignOffs) -> bytes:
    rows = sorted(table.rows, key=lambda row: (row.code, book_order(row.clause)[0]))
    width = len(table.other_headings)
    body = [[*(getattr(row, key) for key in HEADINGS), *(row.others + [""] * width)[:width]] for row in rows]
    headings = [*HEADINGS.values(), *table.other_headings]
    return document([*table.titles, headings, *body], delimiter=table.delimiter)
