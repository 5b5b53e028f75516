"""The engineer's answers to checks that are not made here. No answer can lift a failure."""

from dataclasses import replace

from reportgen.calc.blocks import Check, Disposition
from reportgen.calc.calculation import Calculation
from reportgen.project.model.fields import AXES
from reportgen.project.values.spelling import fold, suggest


def answer(calculation: Calculation) -> None:
    project = calculation.project
    # An answer for one direction comes last, so that it prevails over one for both.
    for name in sorted(project.dispositions, key=lambda name: _parts(name)[1] is not None):
        given = project.dispositions[name]
        checks = [check for check in calculation.checks if is_answered_by(check, name)]
        answered = [check for check in checks if _takes(check, given.as_)]
        for section in calculation.sections:
            section.blocks[:] = [
                replace(block, disposition=Disposition(given.as_, given.note))
                if isinstance(block, Check) and block in answered
                else block
                for block in section.blocks
            ]
        if idle := _why_idle(name, given.as_, checks, calculation):
            cause, remedy = idle
            calculation.notices.append(
                project.origin.problem(
                    ("dispositions", name), f"The answer for {name} is idle: {cause}.", remedy
                )
            )


def _takes(check: Check, kind: str) -> bool:
    """A demand that may be over its limit can be shown elsewhere, but the check cannot fail to apply."""
    return check.status == "not checked" and not (check.straddles and kind == "not applicable")


def is_answered_by(check: Check, name: str) -> bool:
    """`name` is a check's id, as in "separation"; or its id and one direction, as in "separation/y"."""
    id, axis = _parts(name)
    return fold(check.id) == fold(id) and axis in (None, check.direction)


def _parts(name: str) -> tuple[str, str | None]:
    id, slash, axis = name.rpartition("/")
    return (id.strip(), fold(axis)) if slash and fold(axis) in AXES else (name, None)


def _why_idle(name: str, kind: str, checks: list[Check], calculation: Calculation) -> tuple[str, str] | None:
    """The cause and its remedy. `checks` are those that the answer names."""
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return "this check fails, and no answer can lift that", "Mend the design."
    if any(check.straddles and not _takes(check, kind) for check in checks):
        cause = "this check applies, and its demand may be over its limit"
        return cause, "Give the input that it asks for, or show it `elsewhere`."
    if "not checked" in statuses:
        return None
    if checks:
        return "this check is made here", "Remove it."
    id, axis = _parts(name)
    directions = {check.direction for check in calculation.checks if is_answered_by(check, id)}
    if axis and directions == {None}:
        return "this check is for the whole building", f"Name it `{id}`, with no direction."
    if axis and directions:
        return f"this calculation has no such check along {axis.upper()}", "Remove it."
    open_ids = dict.fromkeys(check.id for check in calculation.checks if check.status == "not checked")
    return "this calculation has no such check", suggest(id, open_ids) if open_ids else "Remove it."
