"""`facts`: write the facts to check against the printed code."""

from argparse import Namespace
from pathlib import Path

import reportgen
from reportgen.cli import DONE, say
from reportgen.records.facts import table_path, write_table


def facts(arguments: Namespace) -> int:
    project = reportgen.load(arguments.file)
    path = Path(arguments.output) if arguments.output else table_path(project)
    facts = write_table(project, path)
    signed = sum(fact.is_signed for fact in facts)
    say(
        f"Wrote {path}: of this project's {len(facts)} facts that lack two sources, "
        f"{signed} signed off and {len(facts) - signed} to check."
    )
    for fact in facts:
        if fact.differs:
            say(f'The book differs at {fact.clause}: "{fact.book}". `reportgen check` says what to do.')
    if signed < len(facts):
        say("Compare each row with the book, and give your initials and the date.")
        say("Fill in Book value only where the book differs.")
    if not project.firm.confirmed or table_path(project).resolve() != path.resolve():
        say("For the sign-offs to count, name this file as `confirmed` under `firm`.")
    return DONE
