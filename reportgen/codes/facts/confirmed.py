"""Applies `firm.confirmed`: a signed fact leaves the list, and a book value that differs stops the run."""

import re
from collections import defaultdict

from reportgen.calc.calculation import Calculation, Fact
from reportgen.codes.facts.ids import is_unknown, subject
from reportgen.codes.facts.matching import book_differs, is_same
from reportgen.codes.facts.wording import row_of
from reportgen.errors import InputError, Problem
from reportgen.project.imports import sign_offs
from reportgen.project.imports.sign_offs import Row

_NO_OVERRIDE = (
    "reportgen has no override for this. If the book is right, the results that rest on it are wrong: work "
    "them by hand, say so under `notes`, and report the fault. To build meanwhile, move your entry to the "
    "Remarks column and clear the initials; the fact then stays unchecked. If the book agrees with us, "
    "empty the cell."
)
_PODIUM = (
    "It is used for the podium, which takes no override. For a system's factor, give the podium a custom "
    "system. Otherwise work that portion by hand, and move your entry to the Remarks column."
)


def apply(calculation: Calculation) -> None:
    project, file = calculation.project, calculation.project.firm.confirmed
    if file is None:
        return
    if file.is_missing:
        start = f'Check its name, or start it with: reportgen facts "{project.origin.path}"'
        cause = f"firm.confirmed: there is no file `{file.path}`."
        raise InputError([project.origin.problem(("firm", "confirmed"), cause, start)])
    saved = defaultdict(list)
    for row in sign_offs.parse(file.data, file.path).rows:
        saved[subject(row)].append(row)
        if is_unknown(row, project.code):
            cause = (
                f'This row matches no fact of {row.code or "any code"}, so it has no effect: "{row.about}".'
            )
            remedy = "Run `reportgen facts` to list the facts again, and move your entries to the right row."
            calculation.notices.append(Problem(file.path, row.line, cause, remedy))
    problems = []
    for fact in calculation.facts:
        ours = row_of(project.code, fact)
        for row in saved[subject(ours)]:
            if book_differs(ours, row.book) and not _is_replaced(calculation, fact):
                mend = _mend(calculation, fact, row)
                problems.append(Problem(file.path, row.line, _cause(ours, row), mend))
            elif is_same(ours, row) and row.is_signed:
                calculation.signed_off.add(fact)
            elif is_same(ours, row) and (row.initials or row.date):
                cause = f"{ours.clause} is not signed off yet."
                calculation.notices.append(Problem(file.path, row.line, cause, "Give initials and a date."))
    if problems:
        raise InputError(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))


def _is_replaced(calculation: Calculation, fact: Fact) -> bool:
    """Whether an override stands in for the fact wherever it was read."""
    readings = [reading for reading in calculation.readings if reading.fact == fact]
    return bool(readings) and all(reading.is_replaced for reading in readings)


def _cause(ours: Row, row: Row) -> str:
    used = f", but reportgen uses {ours.value}" if ours.value else ", which is not the rule as we state it"
    return f'{ours.code}, {ours.clause}, "{ours.about}": the book value is "{row.book}"{used}.'


def _mend(calculation: Calculation, fact: Fact, row: Row) -> str:
    readings = [
        reading for reading in calculation.readings if reading.fact == fact and not reading.is_replaced
    ]
    if fact.instead:
        return f"To use the book's value, {fact.instead}. If the book agrees with us, empty the cell."
    if not readings:
        return _NO_OVERRIDE
    if not all(reading.key for reading in readings):
        return _PODIUM
    key = readings[0].key
    if key in calculation.project.overrides:
        return f"The override of {key} leaves our value in use in one direction. Give it for both."
    is_plain = all(reading.is_whole for reading in readings) and re.fullmatch(r"\d*[.,]?\d+", row.book)
    value = row.book.replace(",", ".") if is_plain else "…"
    reason = re.sub(r'["\\]', "", f"As printed in {row.code}, {fact.clause}")
    return (
        f"To use the book's value, add to {calculation.project.origin.path}:\n"
        f'  overrides:\n    {key}: {{value: {value}, reason: "{reason}"}}\n'
        + f"The value is {key} for this building, worked out from the book's table. " * (not is_plain)
        + "If the book agrees with us, empty the cell."
    )
