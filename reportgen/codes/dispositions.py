"""The engineer's answers to checks that are not made here. No answer can lift a failure."""

from reportgen.calc.blocks import Disposition
from reportgen.calc.calculation import Calculation
from reportgen.project.values.spelling import fold, suggest


def answer(calculation: Calculation) -> None:
    project = calculation.project
    for id, given in project.dispositions.items():
        named = [check for check in calculation.checks if fold(check.id) == fold(id)]
        unchecked = [check for check in named if check.status == "not checked"]
        for check in unchecked:
            check.disposition = Disposition(given.as_, given.note)
        if any(check.status == "fail" for check in named):
            cause, mend = "this check fails, and no answer can lift that", "Mend the design."
        elif named and not unchecked:
            cause, mend = "this check is made here", "Remove it."
        elif not named:
            ids = dict.fromkeys(check.id for check in calculation.checks if check.status == "not checked")
            cause = "this calculation has no such check"
            mend = suggest(id, ids) if ids else "Remove it."
        else:
            continue
        idle = project.origin.problem(("dispositions", id), f"The answer for {id} is idle: {cause}.", mend)
        calculation.notices.append(idle)
