"""The table that `firm.confirmed` names, read against an edition: what is signed off, and what differs."""

import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache

from reportgen.calc.calculation import Fact
from reportgen.codes.edition import Edition
from reportgen.codes.facts import entries
from reportgen.codes.facts.entries import Entry
from reportgen.codes.facts.ids import subject
from reportgen.codes.facts.overlay import clause_holder, laid_over
from reportgen.codes.facts.wording import in_words
from reportgen.codes.registry import EDITIONS
from reportgen.errors import InputError
from reportgen.project.imports import sign_offs
from reportgen.project.imports.sign_offs import Row
from reportgen.project.model import Project
from reportgen.project.values.refusal import Refusal


@dataclass(frozen=True)
class Difference:
    """A row whose book value is not ours."""

    row: Row
    fact: Fact  # the row's own, as we have it
    entry: Entry | None = None
    refusal: Refusal | None = None  # why it cannot be used, signed or not

    @property
    def is_used(self) -> bool:
        return self.refusal is None and self.row.is_signed


@dataclass(frozen=True)
class Book:
    code: str
    rows: list[Row] = field(default_factory=list)

    @cached_property
    def edition(self) -> Edition:
        """Ours, with every signed value and clause number that can be used."""
        return self.with_entries(difference for difference in self.differences if difference.is_used)

    @cached_property
    def by_id(self) -> dict[str, list[Row]]:
        rows = defaultdict(list)
        for row in self.rows:
            code, id = subject(row)
            if code == self.code and id in _facts(code):
                rows[id].append(row)
        return dict(rows)

    @cached_property
    def differences(self) -> list[Difference]:
        edition = EDITIONS[self.code]
        read = [_difference(edition, ours(self.code, id), row) for id in self.by_id for row in self.by_id[id]]
        differences = _without_conflicts(list(filter(None, read)))
        corrected = self.with_entries(difference for difference in differences if difference.is_used)
        return [difference for difference in differences if not _follows(corrected, difference)]

    def with_entries(self, differences: Iterable[Difference]) -> Edition:
        values: dict[str, str] = {}
        clauses: dict[str, dict[str, None]] = defaultdict(dict)
        for entry in filter(None, (difference.entry for difference in differences)):
            if entry.value:
                values |= values_set_by(self.code, entry)
            if entry.clause:
                clauses[clause_holder(entry.fact)][entry.clause] = None
        cited = {holder: " and ".join(numbers) for holder, numbers in clauses.items()}
        return laid_over(EDITIONS[self.code], values, cited)


def of(project: Project) -> Book:
    """Raises InputError if the file is no table of facts."""
    file = project.firm.confirmed
    return _parsed(project.code, file.data, file.path) if file else Book(project.code)


def edition_of(project: Project) -> Edition:
    """For a project that is being read. A table that cannot be read is reported when it is calculated."""
    with suppress(InputError):
        return of(project).edition
    return EDITIONS[project.code]


def ours(code: str, id: str) -> Fact:
    """A fact as we have it, and as the table lists it."""
    return _facts(code)[id]


def values_set_by(code: str, entry: Entry) -> dict[str, str]:
    """By id. The two softest soils share one bound, so it moves for both."""
    values = {entry.fact.id: entry.value}
    kind, key, *place = entry.fact.id.split("/")
    if (kind, key) == ("table", "soil"):
        softest = list(EDITIONS[code].tables[key].rows)[-2:]
        for row in softest if place[0] in softest else ():
            twin = ours(code, f"table/soil/{row}/{place[1]}")
            values[twin.id] = twin.value[0] + entry.value[1:]
    return values


@lru_cache(maxsize=8)
def _parsed(code: str, data: bytes, path: str) -> Book:
    return Book(code, sign_offs.parse(data, path).rows)


@cache
def _facts(code: str) -> dict[str, Fact]:
    def as_listed(fact: Fact) -> Fact:
        is_list = fact.id.startswith("value/") and not re.fullmatch(r"-?[\d./]+( [A-Za-z/]+)?", fact.value)
        return replace(fact, value=in_words(fact.value)) if is_list else fact

    return {fact.id: as_listed(fact) for fact in EDITIONS[code].every_fact()}


def _difference(edition: Edition, fact: Fact, row: Row) -> Difference | None:
    try:
        entry = entries.read(edition, fact, row.book)
    except Refusal as refusal:
        return Difference(row, fact, refusal=refusal)
    return Difference(row, fact, entry) if entry.value or entry.clause else None


def _without_conflicts(differences: list[Difference]) -> list[Difference]:
    """Two signed rows that give one fact different values are both refused."""
    claims = defaultdict(set)
    for difference in differences:
        if difference.is_used and difference.entry and difference.entry.value:
            claims[difference.entry.fact.id].add(difference.entry.value)
    conflict = Refusal("another signed row gives this fact a different value", "Keep the one that is right.")
    return [
        replace(difference, refusal=conflict)
        if difference.entry and len(claims[difference.entry.fact.id]) > 1
        else difference
        for difference in differences
    ]


def _follows(corrected: Edition, difference: Difference) -> bool:
    """Whether a rule that differs from ours is ours again, once it has the book's numbers."""
    if difference.entry or not difference.fact.id.startswith("clause/"):
        return False
    rule = replace(difference.fact, about=corrected.clause(difference.fact.rule).about)
    return _difference(corrected, rule, difference.row) is None
