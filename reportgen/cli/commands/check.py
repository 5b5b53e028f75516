"""`check`: compute, and print a summary or the results."""

import json
from argparse import Namespace

from reportgen.calc.blocks import Check
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.outline import once
from reportgen.calc.results import Category
from reportgen.calc.text import listed, plain
from reportgen.cli import DONE, FAILED, WRONG, say
from reportgen.cli.console import table
from reportgen.cli.inputs import calculated, expanded
from reportgen.codes.facts.wording import book_order
from reportgen.errors import ReportgenError
from reportgen.render.results import results

Rows = list[list[str]]


def check(arguments: Namespace) -> int:
    status = DONE
    for file in expanded(arguments.files):
        try:
            calculation, warnings = calculated(file)
        except ReportgenError as error:
            say(error)
            status = WRONG
            continue
        for warning in warnings:
            say(warning)
        for reminder in calculation.reminders:
            say(f"Reminder: {file}: {reminder}")
        print(json.dumps(results(calculation), allow_nan=False) if arguments.json else _summary(calculation))
        status = max(status, FAILED if calculation.status == "fail" else DONE)
    return status


def value(calculation: Calculation, axis: str, key: str) -> str:
    return _text(calculation.directions[axis].values[key], calculation)


def _text(symbol: Symbol | Category, calculation: Calculation) -> str:
    return shown(symbol, calculation.units) if isinstance(symbol, Symbol) else symbol.value


def _summary(calculation: Calculation) -> str:
    project = calculation.project
    parts = [f"{project.origin.path}: {project.project.name}, {project.code}\n{_criteria(calculation)}"]
    sections = {
        "Checks": _checks(calculation),
        "To settle them": _check_hints(calculation),
        "Assumed or left out, and what would change it": _other_hints(calculation),
        "Your book values, which are used in place of ours": _book_values(calculation),
        "Facts not yet checked against the printed code; `reportgen facts` writes them for signing off": (
            _facts(calculation)
        ),
    }
    parts += [f"{title}\n{table(rows, '  ')}" for title, rows in sections.items() if rows]
    return "\n\n".join([*parts, _tally(calculation)]) + "\n"


def _criteria(calculation: Calculation) -> str:
    rows = [
        [plain(criterion.title) + _along(directions), plain(criterion.value)]
        for criterion, directions in once(
            calculation.criteria, lambda c: c.direction, lambda c: (c.title, c.value)
        )
    ]
    for axis, direction in calculation.directions.items():
        V = value(calculation, axis, "V")
        Cs = value(calculation, axis, "Cs")
        governs = f"{plain(direction.governs)}, {direction.shear_clause}"
        share = "" if direction.in_portions else f" = {Cs} W"
        rows.append([f"Base shear ({axis.upper()})", f"V = {V}{share} ({governs})"])
    for axis, direction in calculation.wind.directions.items() if calculation.wind else ():
        V, least, quake = (
            _text(direction.values[key], calculation) for key in ("V", "V_minimum", "V_seismic")
        )
        rows.append(
            [f"Wind base shear ({axis.upper()})", f"Vw = {V}; its minimum is {least}, and ρV = {quake}"]
        )
        rows.append([f"Governing load ({axis.upper()})", direction.governs])
    return table(rows, "  ")


def _merged(calculation: Calculation) -> list[tuple[Check, str]]:
    """Each check with its directions: failures first, then those that are open."""
    checks = once(calculation.checks, lambda c: c.direction, lambda c: (c.title, c.status, c.message))
    return sorted(checks, key=lambda pair: (pair[0].status != "fail", not pair[0].is_open))


def _checks(calculation: Calculation) -> Rows:
    rows = []
    for verdict, directions in _merged(calculation):
        status = "FAIL" if verdict.status == "fail" else str(verdict.status)
        message = verdict.message
        if answer := verdict.disposition:
            status = "not applicable" if answer.kind == "not applicable" else "see elsewhere"
            message = answer.note if answer.by_code else f"{message} Your answer: {answer.note}"
        rows.append([status, plain(verdict.title) + _along(directions), plain(message)])
    return rows


def _check_hints(calculation: Calculation) -> Rows:
    """By id, which is what `dispositions` takes."""
    unsettled = [
        verdict for verdict, _ in _merged(calculation) if verdict.status == "fail" or verdict.is_open
    ]
    hints = dict.fromkeys((verdict.id, plain(verdict.hint)) for verdict in unsettled if verdict.hint)
    if ids := list(dict.fromkeys(verdict.id for verdict in unsettled if verdict.is_open)):
        answer = f"`dispositions: {{{ids[0]}: {{as: elsewhere, note: See the frame analysis}}}}`"
        hints["or answer", f"{listed(ids, 'or')}, as in {answer}"] = None
    return [list(pair) for pair in hints]


def _other_hints(calculation: Calculation) -> Rows:
    said = {verdict.hint for verdict in calculation.checks if verdict.status != "pass"}
    pairs = [(assumption.text or "No effect", assumption.hint) for assumption in calculation.assumptions]
    pairs += [(f"{topic.title}: {topic.basis}.", topic.hint) for topic in calculation.topics]
    return [[plain(text), plain(hint)] for text, hint in dict.fromkeys(pairs) if hint and hint not in said]


def _book_values(calculation: Calculation) -> Rows:
    return [
        [f"{used.initials}, {used.date}", f"{plain(used.title)}: {used.book}, in place of {used.ours}"]
        for used in calculation.book_values
    ]


def _facts(calculation: Calculation) -> Rows:
    return [
        [fact.support, fact.clause, plain(fact.about) + (f": {fact.value}" if fact.value else "")]
        for fact in sorted(calculation.weak_facts, key=lambda fact: book_order(fact.clause))
    ]


def _tally(calculation: Calculation) -> str:
    checks = [verdict for verdict, _ in _merged(calculation)]
    counts = {
        "failing": sum(verdict.status == "fail" for verdict in checks),
        "still open": sum(verdict.is_open for verdict in checks),
        "answered": sum(verdict.status == "not checked" and not verdict.is_open for verdict in checks),
        "passing": sum(verdict.status == "pass" for verdict in checks),
    }
    tally = ", ".join(f"{count} {what}" for what, count in counts.items())
    facts = (
        f"{len(calculation.weak_facts)} to check against the book, {len(calculation.signed_off)} signed off"
    )
    return f"Checks: {tally}. Facts: {facts}."


def _along(directions: str) -> str:
    return f" ({directions})" if directions in ("X", "Y") else ""
