"""The firm's table of facts: listing a project's facts, adding them to the table, and signing them off."""

import datetime
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from reportgen import codes
from reportgen.calc.calculation import Calculation, Fact
from reportgen.codes.edition import Edition
from reportgen.codes.facts.book import Book, ours
from reportgen.codes.facts.ids import subject
from reportgen.codes.facts.matching import is_same
from reportgen.codes.facts.wording import book_order, row_of
from reportgen.codes.registry import EDITIONS
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project import limits
from reportgen.project.imports import sign_offs
from reportgen.project.imports.sign_offs import HEADINGS, Row, SignOffs
from reportgen.project.model import Project
from reportgen.records.csv_tables import document
from reportgen.records.fact_effects import effects, rank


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
    is_used: bool = False  # and it is signed, and takes the place of ours
    matters: str = ""  # whether a tenth more or less would change a force or a verdict; see `fact_effects`

    @property
    def key(self) -> str:
        """Names the fact to `sign_off`. It changes with the fact's wording and value."""
        return " | ".join([self.code, self.clause, self.about, self.value])


@dataclass
class Weights:
    """What matters to a project, kept by a caller who lists it often. A sign-off alone does not change it."""

    basis: object = None
    by_id: dict[str, str] = field(default_factory=dict)


def table_path(project: Project) -> Path:
    """The file that `firm.confirmed` names; without that key, facts.csv beside the project."""
    named = project.firm.confirmed
    return Path(named.path) if named else Path(project.origin.path).with_name("facts.csv")


def listed(project: Project, weights: Weights | None = None) -> list[Listed]:
    """The project's facts in the book's order, signed or not. A book value that differs does not stop it.

    With `weights`, those that matter come first.
    """
    table = _confirmed(project)
    facts = _grown(table, project)
    if weights:
        _weigh(table, project, facts, weights)
    return _listed(project.code, facts)


def write_table(project: Project, path: Path | None = None, every: bool = False) -> list[Listed]:
    """Add the project's facts to the table at `path`, keeping its rows and those of `firm.confirmed`.

    Those that matter come first. `every` adds those that have two sources.
    """
    path = path or table_path(project)
    table = _opened(project, path)
    facts = _grown(table, project, every)
    _weigh(table, project, facts, Weights())
    write_atomically(path, _csv(table))
    return _listed(project.code, facts)


def sign_off(
    project: Project,
    keys: Collection[str],
    initials: str,
    date: datetime.date | None = None,
    book: Mapping[str, str] | None = None,
    path: Path | None = None,
) -> list[Listed]:
    """Add the project's facts to the table, and sign those with these keys. Empty initials undo that.

    `book` gives the book's value by key. Load the project again afterwards.
    """
    path = path or table_path(project)
    book = book or {}
    day = (date or datetime.date.today()).isoformat() if initials else ""
    if initials and not Row(initials=initials, date=day).is_signed:
        raise ReportgenError(f"'{initials}' is not a person's initials. Give letters.")
    table = _opened(project, path)
    facts = _grown(table, project)
    rows_of = {fact.key: rows for fact, (_, rows) in zip(_listed(project.code, facts), facts, strict=True)}
    if not rows_of.keys() >= {*keys, *book}:
        raise ReportgenError("The project's facts have changed since they were listed. List them again.")
    for key, rows in rows_of.items():
        for row in rows:
            if row.book != (entered := book.get(key, row.book).strip()):
                # Whoever signed the row did not sign this.
                row.book = entered
                row.initials = row.date = ""
            if key in keys:
                row.initials = initials.strip()
                row.date = day
    write_atomically(path, _csv(table))
    return _listed(project.code, facts)


def _opened(project: Project, path: Path) -> SignOffs:
    table = _on_disk(path)
    if project.firm.confirmed and not _is_one_file(path, table_path(project)):
        _take_in(table, _confirmed(project))
    return table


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


def _grown(table: SignOffs, project: Project, every: bool = False) -> list[tuple[Row, list[Row]]]:
    """Give each of the project's facts a row. Returns each fact as we word it, with its rows in the table."""
    book = Book(project.code, list(table.rows))
    differing = [id(difference.row) for difference in book.differences]
    with_rows = []
    for fact in sorted(_facts(project, book, every), key=lambda fact: book_order(fact.clause)):
        worded = row_of(project.code, fact)
        related = book.by_id.get(fact.id, [])
        # What the book says holds whatever value we had when it was entered.
        rows = [row for row in related if is_same(worded, row) or id(row) in differing]
        for row in rows:  # puts back what a spreadsheet mangled, in today's words
            for column in ("id", "about", "clause", "value", "support"):
                setattr(row, column, getattr(worded, column))
        if not rows:
            rows = [replace(worded)]
            outdated = [id(row) for row in related if row.is_untouched]
            table.rows = [*(row for row in table.rows if id(row) not in outdated), *rows]
        with_rows.append((worded, rows))
    return with_rows


def _worked(project: Project, book: Book) -> tuple[Calculation, Edition]:
    """With the book's values, unless they stop the job: the list is where they are mended."""
    with suppress(ReportgenError):
        return codes.worked(project, book.edition), book.edition
    return codes.worked(project, EDITIONS[project.code]), EDITIONS[project.code]


def _facts(project: Project, book: Book, every: bool) -> list[Fact]:
    """As we have them. One with two sources is listed too if the book is said to differ on it."""
    differing = {difference.fact.id for difference in book.differences}
    used = _worked(project, book)[0].facts
    return [ours(project.code, fact.id) for fact in used if every or fact.mark != "2" or fact.id in differing]


def _weigh(table: SignOffs, project: Project, facts: list[tuple[Row, list[Row]]], known: Weights) -> None:
    """Say in each of the project's rows whether it matters. Other projects' rows say nothing."""
    book = Book(project.code, table.rows)
    wanted = {fact.id for fact, _ in facts}
    confirmed = project.firm.confirmed
    files = [data for data in project.origin.files.values() if not (confirmed and data == confirmed.data)]
    basis = files, [difference.entry for difference in book.differences if difference.is_used]
    if known.basis != basis or not known.by_id.keys() >= wanted:
        calculation, edition = _worked(project, book)
        known.by_id = effects(calculation, edition, (x for x in calculation.facts if x.id in wanted))
        known.basis = basis
    for row in table.rows:
        row.matters = ""
    for fact, rows in facts:
        for row in rows:
            row.matters = known.by_id[fact.id]
    facts.sort(key=lambda fact: rank(known.by_id[fact[0].id]))


def _listed(code: str, facts: list[tuple[Row, list[Row]]]) -> list[Listed]:
    book = Book(code, [row for _, rows in facts for row in rows])
    differences = {id(difference.row): difference for difference in book.differences}
    listed = []
    for fact, rows in facts:
        row = max(rows, key=lambda row: (id(row) in differences, row.is_signed))
        said = fact.code, fact.clause, fact.about, fact.value, fact.support, row.initials, row.date, row.book
        difference = differences.get(id(row))
        is_used = difference is not None and difference.is_used
        listed.append(Listed(*said, row.is_signed, difference is not None, is_used, row.matters))
    return listed


def _csv(table: SignOffs) -> bytes:
    rows = sorted(table.rows, key=lambda row: (rank(row.matters), row.code, book_order(row.clause)[0]))
    width = len(table.other_headings)
    body = [[*(getattr(row, key) for key in HEADINGS), *(row.others + [""] * width)[:width]] for row in rows]
    headings = [*HEADINGS.values(), *table.other_headings]
    return document([*table.titles, headings, *body], delimiter=table.delimiter)
