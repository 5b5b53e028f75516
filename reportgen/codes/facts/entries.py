"""What an engineer means by the cell under "Book value": a value, a clause number, both, or agreement."""

import re
from dataclasses import dataclass, replace

from reportgen.calc.calculation import Fact
from reportgen.calc.text import listed
from reportgen.codes.edition import Edition
from reportgen.codes.facts import amounts, formulas
from reportgen.codes.facts.matching import book_differs, squeezed
from reportgen.codes.facts.overlay import quoted_in
from reportgen.codes.facts.wording import row_of
from reportgen.project.values.refusal import Refusal

_NAMES = {
    "section|sect|sec|clause|§": "",
    "equation|eqn|eq": "Eq. ",
    "figure|fig": "Fig. ",
    "table": "Table ",
    "formula": "Formula ",
    "chapter": "Chapter ",
}
_CLAUSE = r"[1-9]\d{0,3}[A-Z]?(?:\.[1-9]\d?){0,6}(?:-(?:[1-9]\d?[A-Za-z]?|[A-Z])(?:-\d)?)?"
_CITATION = re.compile(rf"(?:(?P<name>(?i:{'|'.join(_NAMES)}))\.? ?)?(?P<number>{_CLAUSE})")
_SET_ASIDE = (
    "If the book states another rule, reportgen cannot follow it: move your entry to Remarks, clear the "
    "initials, and say under `notes` what you did about it."
)


@dataclass(frozen=True)
class Entry:
    """Where the book differs on one fact. With neither a value nor a clause, it agrees."""

    fact: Fact  # as we have it
    value: str = ""  # as the data would write it
    written: str = ""  # the same, as the sheets show it
    clause: str = ""


def read(edition: Edition, fact: Fact, cell: str) -> Entry:
    """Raises Refusal for a cell that differs and cannot be used."""
    ours = row_of(edition.name, fact)
    if not book_differs(ours, cell):
        return Entry(fact)
    value, clause = _parted(fact, " ".join(cell.split()))
    entry = _value(edition, fact, value) if book_differs(ours, value) else Entry(fact)
    return replace(entry, clause="" if squeezed(clause) == squeezed(fact.clause) else clause)


def _parted(fact: Fact, cell: str) -> tuple[str, str]:
    """The value, and the citations that follow it."""
    pieces = re.split(r"( ?; ?|, | and )", cell)
    clause = ""
    while pieces and (citation := _citation(fact, pieces[-1])):
        joint = "".join(pieces[-2:-1])
        clause = citation + clause
        pieces = pieces[:-2]
        if pieces and _citation(fact, pieces[-1]):
            clause = (" and " if "and" in joint else ", ") + clause
    return "".join(pieces), clause


def _citation(fact: Fact, text: str) -> str:
    match = _CITATION.fullmatch(text.replace("–", "-"))
    if not match:
        return ""
    number = match["number"]
    if name := match["name"]:
        return next(ours for names, ours in _NAMES.items() if name.lower() in names.split("|")) + number
    # With no word before it, it could be a value, or a date that a spreadsheet made of one.
    chapters = re.findall(r"(?<![\d.-])\d+", fact.clause)
    is_near = re.split(r"\D", number)[0] in chapters and "-" not in number
    looks_like_value = re.fullmatch(r"\d+(\.\d+)?", number) and (fact.value or float(number) < 11)
    return number if is_near and not looks_like_value else ""


def _value(edition: Edition, fact: Fact, book: str) -> Entry:
    if fact.id.startswith("combination/"):
        return _combination(edition, fact, book)
    if amounts.takes_a_number(fact):
        value = amounts.from_book(fact, book)
        if value == fact.value:
            return Entry(fact)
        # Where the book has another unit, the sheets show what it says and not our conversion.
        is_converted = re.findall("[A-Za-z/]+", book)[-1:] != re.findall("[A-Za-z/]+", value)[-1:]
        return Entry(fact, value, book if is_converted and ":" not in value else value)
    if not fact.id.startswith("clause/"):
        raise Refusal("this fact is a rule, and no number", _SET_ASIDE)
    sentence = row_of(edition.name, fact).about
    if squeezed(book) == squeezed(sentence) or formulas.restates(sentence, book):
        return Entry(fact)
    numbers = [value for value in edition.values_of(fact.rule) if amounts.amounts(value)]
    states_one = len(re.findall(r"(?<![\w.])[\d.]*\d", sentence)) == 1
    quoted = [value for value in numbers if quoted_in(sentence, value)]
    if states_one and len(quoted) == 1 and re.fullmatch(r"[\d.,/]+( ?[%a-z]+)?", book):
        return _value(edition, quoted[0], book)
    rows = listed([f'"{row_of(edition.name, value).about}"' for value in numbers], "or")
    where = f"If only a number differs, give it in its own row: {rows}. " if numbers else ""
    raise Refusal("that is not the rule as we state it", where + _SET_ASIDE)


def _combination(edition: Edition, fact: Fact, book: str) -> Entry:
    ours = next(row for row in edition.combinations if row.fact.id == fact.id)
    siblings = [row for row in edition.combinations if row.method == ours.method and row is not ours]
    theirs = formulas.with_factors(ours, book, siblings)
    if theirs is None:
        mend = f"If only a factor differs, write the whole combination with it. {_SET_ASIDE}"
        raise Refusal("it does not combine the same loads", mend)
    # ASCE 7 prints L, and allows our f1 in an exception.
    alike = (fact.value, fact.value.replace("f1 L", "L")) if edition.family == "asce7" else (fact.value,)
    return Entry(fact) if theirs.text in alike else Entry(fact, theirs.text, theirs.text)
