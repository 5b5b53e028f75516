"""`systems`, `components`, `tables` and `schema`: what the program knows, for looking up and proofreading."""

import json
from argparse import Namespace

from reportgen.calc.calculation import Fact
from reportgen.cli import DONE
from reportgen.cli.console import table
from reportgen.cli.inputs import edition
from reportgen.codes.edition import Edition
from reportgen.project.schema import json_schema

_MARKS = "Marks: [2] two or more sources agree; [1] one source; [M], [M/U] not confirmed for this code."


def systems(arguments: Namespace) -> int:
    print(_systems(edition(arguments.code)))
    return DONE


def components(arguments: Namespace) -> int:
    print(_components(edition(arguments.code)))
    return DONE


def tables(arguments: Namespace) -> int:
    code = edition(arguments.code)
    print(f"{code.name}: {code.title}\nFrom secondary sources; compare with the printed code. {_MARKS}")
    for code_table in code.tables.values():
        rows = [
            [
                row,
                *(
                    f"{code_table.cell(row, c)} [{code_table.mark_of(row, c)}]"
                    if code_table.cell(row, c) != ""
                    else ""
                    for c in code_table.columns
                ),
            ]
            for row in code_table.rows
        ]
        print(f"\n{code_table.about} ({code.clause(code_table.clause).clause})")
        print(table([["", *code_table.columns], *rows], "  ", head=True))
    print(f"\nStructural systems\n{_systems(code)}")
    print(f"\nComponents\n{_components(code)}")
    print(f"\nLimits and rules\n{table([_fact(fact) for fact in code.facts()], '  ')}")
    return DONE


def schema(arguments: Namespace) -> int:
    print(json.dumps(json_schema(), indent=1))
    return DONE


def _fact(fact: Fact) -> list[str]:
    return [f"[{fact.mark}]", fact.clause, fact.about + (f": {fact.value}" if fact.value else "")]


def _systems(code: Edition) -> str:
    first = next(iter(code.systems.values()))
    head = [
        "id",
        *first.factors,
        *(f"Limit {where}" for where in first.limits),
        "Period",
        "Mark",
        "Clause",
        "System",
    ]
    rows = [
        [
            row.id,
            *(f"{row.factors[key]:g}" if row.factors else "none" for key in first.factors),
            *row.limits.values(),
            row.period_class,
            f"[{row.mark}]",
            row.clause,
            row.title,
        ]
        for row in code.systems.values()
    ]
    key = "Limits are heights, by zone or design category. NL: no limit. NP: not permitted."
    return f"{table([head, *rows], head=True)}\n{key}"


def _components(code: Edition) -> str:
    rows = list(code.components.values())
    has_Omega0 = any(row.Omega0 for row in rows)
    head = ["id", *rows[0].factors, *(["Omega0"] if has_Omega0 else []), "Mark", "Clause", "Component"]
    body = [
        [
            row.id,
            *(f"{value:g}" for value in row.factors.values()),
            *([f"{row.Omega0:g}" if row.Omega0 else ""] if has_Omega0 else []),
            f"[{row.mark}]",
            row.clause,
            row.name,
        ]
        for row in rows
    ]
    return table([head, *body], head=True)
