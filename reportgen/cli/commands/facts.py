"""`facts`: write the facts to check against the printed code."""

from argparse import Namespace
from pathlib import Path

import reportgen
from reportgen.cli import DONE, say
from reportgen.cli.console import table
from reportgen.records.fact_effects import rank
from reportgen.records.facts import table_path, write_table


def facts(arguments: Namespace) -> int:
    project = reportgen.load(arguments.file)
    path = Path(arguments.output) if arguments.output else table_path(project)
    facts = write_table(project, path, arguments.all)
    signed = sum(fact.is_signed for fact in facts)
    which = "" if arguments.all else " that lack two sources"
    say(
        f"Wrote {path}: of this project's {len(facts)} facts{which}, "
        f"{signed} signed off and {len(facts) - signed} to check."
    )
    if first := [fact for fact in facts if rank(fact.matters) == 0 and not fact.is_signed]:
        say("Check these first. A tenth more or less would change a governing force or a verdict:")
        say(
            table([[x.matters.removeprefix("yes: "), x.clause, f"{x.about}: {x.value}"] for x in first], "  ")
        )
    for fact in facts:
        if fact.differs:
            outcome = "It is used." if fact.is_used else "It is not used; `reportgen check` says why."
            say(f'The book differs at {fact.clause}: "{fact.book}". {outcome}')
    if signed < len(facts):
        say("Compare each row with the book, and give your initials and the date.")
        say("Fill in Book value only where the book differs. Once signed, it is used in place of ours.")
    if not project.firm.confirmed or table_path(project).resolve() != path.resolve():
        say("For the sign-offs to count, name this file as `confirmed` under `firm`.")
    return DONE
