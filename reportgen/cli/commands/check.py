"""`check`: compute, and print a summary or the results."""

import json
from argparse import Namespace

from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.outline import once
from reportgen.calc.text import plain
from reportgen.cli import DONE, FAILED, WRONG, say
from reportgen.cli.console import table
from reportgen.cli.inputs import calculated, expanded
from reportgen.errors import ReportgenError
from reportgen.render.results import results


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
        print(json.dumps(results(calculation), allow_nan=False) if arguments.json else _summary(calculation))
        status = max(status, FAILED if calculation.status == "fail" else DONE)
    return status


def value(calculation: Calculation, axis: str, key: str) -> str:
    symbol = calculation.directions[axis].values[key]
    return shown(symbol, calculation.units) if isinstance(symbol, Symbol) else symbol.value


def _summary(calculation: Calculation) -> str:
    project = calculation.project
    criteria = [
        [plain(each.title) + _along(directions), plain(each.value)]
        for each, directions in once(
            calculation.criteria, lambda c: c.direction, lambda c: (c.title, c.value)
        )
    ]
    for axis, direction in calculation.directions.items():
        V, Cs = value(calculation, axis, "V"), value(calculation, axis, "Cs")
        governs = f"{plain(direction.governs)}, {direction.values['Cs'].clause}"
        criteria.append([f"Base shear ({axis.upper()})", f"V = {V} = {Cs} W ({governs})"])
    checks = [
        [
            each.status.upper() if each.status == "fail" else each.status,
            plain(each.title) + _along(d),
            plain(f"{each.message} {each.disposition.note if each.disposition else each.hint}"),
        ]
        for each, d in once(
            calculation.checks, lambda c: c.direction, lambda c: (c.title, c.status, c.message)
        )
    ]
    checks.sort(key=lambda row: row[0] != "FAIL")
    facts = [
        [fact.support, fact.clause, plain(fact.about) + (f": {fact.value}" if fact.value else "")]
        for fact in sorted(calculation.weak_facts, key=lambda fact: fact.mark)
    ]
    parts = [f"{project.origin.path}: {project.project.name}, {project.code}", table(criteria, "  ")]
    parts += ["", "Checks", table(checks, "  ")]
    if facts:
        parts += ["", "Facts used here that rest on one source or none. Compare them with the printed code."]
        parts.append(table(facts, "  "))
    return "\n".join([*parts, ""])


def _along(directions: str) -> str:
    return f" ({directions})" if directions in ("X", "Y") else ""
