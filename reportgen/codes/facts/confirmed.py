"""Applies `firm.confirmed` to a finished calculation: what is signed off, used, doubtful or in the way."""

import math
from collections.abc import Callable, Iterator

from reportgen.calc.calculation import BookValue, Calculation, Fact, Reading
from reportgen.codes.edition import Edition
from reportgen.codes.facts.amounts import amounts
from reportgen.codes.facts.book import Book, Difference, ours, values_set_by
from reportgen.codes.facts.entries import Entry
from reportgen.codes.facts.formulas import factors_of
from reportgen.codes.facts.ids import is_unknown
from reportgen.codes.facts.matching import is_same
from reportgen.codes.facts.overlay import clause_holder
from reportgen.codes.facts.wording import row_of
from reportgen.errors import InputError, Problem, ReportgenError

_SLIP = 2  # a book value over so many times ours, or under its inverse, is doubted
_UNSIGNED = "To use it, give your initials and the date. If the book agrees with us, empty the cell."


def apply(calculation: Calculation, book: Book, run: Callable[[Edition], Calculation]) -> None:
    """`run` works the project through another edition, to try a book value against an override."""
    project = calculation.project
    file = project.firm.confirmed
    if file is None:
        return
    if file.is_missing:
        start = f'Check its name, or start it with: reportgen facts "{project.origin.path}"'
        cause = f"firm.confirmed: there is no file `{file.path}`."
        raise InputError([project.origin.problem(("firm", "confirmed"), cause, start)])
    problems = []
    for difference in book.differences:
        if not (facts := _reached(calculation, difference)):
            continue
        if difference.is_used and difference.entry:
            _take(calculation, difference, difference.entry, facts)
        elif difference.refusal or not _is_overridden(calculation, book, difference, run):
            problems.append(_stop(calculation, difference))
    if problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
    _sign_off(calculation, book, file.path)


def _sign_off(calculation: Calculation, book: Book, path: str) -> None:
    for row in book.rows:
        if is_unknown(row, book.code):
            cause = (
                f'This row matches no fact of {row.code or "any code"}, so it has no effect: "{row.about}".'
            )
            remedy = "Run `reportgen facts` to list the facts again, and move your entries to the right row."
            calculation.notices.append(Problem(path, row.line, cause, remedy))
    for fact in calculation.facts:
        for row in book.by_id.get(fact.id, ()):
            listed = row_of(book.code, ours(book.code, fact.id))
            if is_same(listed, row) and row.is_signed:
                calculation.signed_off.add(fact)
            elif is_same(listed, row) and (row.initials or row.date):
                cause = f"{listed.clause} is not signed off yet."
                calculation.notices.append(Problem(path, row.line, cause, "Give initials and a date."))


def _reached(calculation: Calculation, difference: Difference) -> list[Fact]:
    """The facts in use that the row bears on."""
    entry = difference.entry
    ids = {difference.fact.id}
    if entry and entry.value:
        ids = set(values_set_by(calculation.project.code, entry))
    holder = clause_holder(entry.fact) if entry and entry.clause else None
    return [fact for fact in calculation.facts if fact.id in ids or clause_holder(fact) == holder]


def _take(calculation: Calculation, difference: Difference, entry: Entry, facts: list[Fact]) -> None:
    row = difference.row
    fact = entry.fact
    ids = values_set_by(calculation.project.code, entry) if entry.value else {}
    valued = tuple(used.id for used in facts if used.id in ids)
    taken = []
    if valued:
        taken.append(BookValue(fact, "value", entry.written, row.initials, row.date, valued))
        calculation.warnings += _doubts(calculation, difference, entry)
    if entry.clause:
        cited = tuple(used.id for used in facts)
        taken.append(BookValue(fact, "clause", entry.clause, row.initials, row.date, cited))
    known = {(value.fact, value.kind, value.book) for value in calculation.book_values}
    calculation.book_values += [value for value in taken if (fact, value.kind, value.book) not in known]
    calculation.signed_off |= {used for used in facts if used.id in (*valued, difference.fact.id)}


def _doubts(calculation: Calculation, difference: Difference, entry: Entry) -> Iterator[Problem]:
    fact = entry.fact
    if fact.id.startswith("combination/"):
        usual = factors_of(fact.value)
        theirs = factors_of(entry.value)
    else:
        usual = amounts(fact)
        theirs = amounts(fact, entry.value)
    about = f'The book value of "{row_of("", fact).about}", {entry.written},'
    ratios = [theirs[key] / usual[key] for key in usual if usual[key] and key in theirs]
    if any(not 1 / _SLIP - 1e-9 <= ratio <= _SLIP + 1e-9 for ratio in ratios):
        cause = f"{about} is beyond half or twice the program's {fact.value}. It is used, but may be a slip."
        yield _at(calculation, difference, cause, "Check its digits, its sign and its unit.")
    readings = [reading for reading in calculation.readings if reading.fact.id == fact.id]
    for key in dict.fromkeys(x.key for x in readings if x.override is not None and not _agrees(x)):
        cause = f"{about} gives way to the override of {key}."
        yield _at(calculation, difference, cause, "Remove the override to use the book's value.")


def _is_overridden(
    calculation: Calculation, book: Book, difference: Difference, run: Callable[[Edition], Calculation]
) -> bool:
    """Whether, wherever the fact is read, an override has the value that the book would give there."""
    entry = difference.entry
    readings = [reading for reading in calculation.readings if reading.fact.id == difference.fact.id]
    if not entry or entry.clause or not readings or any(reading.override is None for reading in readings):
        return False
    try:
        trial = run(book.with_entries(other for other in book.differences if other.refusal is None))
    except ReportgenError:
        return False
    return all(_agrees(reading) for reading in trial.readings if reading.fact.id == difference.fact.id)


def _agrees(reading: Reading) -> bool:
    rounding = 1e-3 if reading.is_whole else 5e-3
    return reading.override is not None and math.isclose(reading.override, reading.value, rel_tol=rounding)


def _stop(calculation: Calculation, difference: Difference) -> Problem:
    listed = row_of(calculation.project.code, difference.fact)
    refusal = difference.refusal
    said = f'{listed.code}, {listed.clause}, "{listed.about}": the book value is "{difference.row.book}"'
    said += f" where reportgen has {listed.value}" if listed.value else ""
    if refusal:
        return _at(calculation, difference, f"{said}, but {refusal.cause.rstrip('.')}.", refusal.remedy)
    readings = [reading for reading in calculation.readings if reading.fact.id == difference.fact.id]
    keys = [reading.key for reading in readings if reading.override is not None]
    idle = f" The override of {keys[0]} does not have that value wherever it is read." if keys else ""
    return _at(calculation, difference, f"{said}, but it is not signed.{idle}", _UNSIGNED)


def _at(calculation: Calculation, difference: Difference, cause: str, remedy: str) -> Problem:
    file = calculation.project.firm.confirmed
    assert file
    return Problem(file.path, difference.row.line, cause, remedy)
