"""Finding the steps that a review comment names."""

import unicodedata

from reportgen.calc.blocks import Check, Step
from reportgen.calc.calculation import Calculation
from reportgen.calc.printing.spelling import american
from reportgen.calc.text import plain_name

#: Titles that chapters have had, and names that symbols have had, which stored comments may use.
_FORMER = {"driftandp-delta": "drift", "torsionandtheshareofeachline": "torsion"}
_RENAMED = {"cv": "e_v", "Δx": "Δ_fx", "deltax": "Δ_fx", "δx": "δ_fx"}


def _spelled(name: str) -> str:
    """A name as anyone can type it: "rho" for ρ, "omega0" for Ω_0."""
    letters = (c if c.isascii() else unicodedata.name(c, c).split()[-1] for c in plain_name(american(name)))
    return "".join(letters).lower().replace(" ", "")


def find(calculation: Calculation, name: str) -> list[tuple[str, str]]:
    """The label and key of each step, check or chapter called `name`, trying them in that order."""
    if name == "cv":  # not Cv
        name = _RENAMED[name]
    return _find(calculation, name) or _find(calculation, _RENAMED.get(name, name))


def note_unknown(calculation: Calculation) -> None:
    """A name that is no longer found must not stop the build of a stored project."""
    project = calculation.project
    for number, comment in enumerate(project.review):
        for name in (name for name in comment.steps if not find(calculation, name)):
            cause = f"No step, check or chapter is called '{name}', so it is printed with no link."
            remedy = "Name a symbol (V, Ca, rho), a check (drift) or a chapter (Base shear)."
            calculation.notices.append(project.origin.problem(("review", number, "steps"), cause, remedy))


def _find(calculation: Calculation, name: str) -> list[tuple[str, str]]:
    wanted = _spelled(name)
    steps = {}
    checks = {}
    chapters = {}
    for section in calculation.sections:
        direction = calculation.directions.get(section.direction or "")
        values = dict(direction.values if direction else calculation.values)
        recorded = [value for key, value in values.items() if _spelled(key) == wanted]
        for block in section.blocks:
            if isinstance(block, Step):
                symbol = block.symbol
                if symbol in recorded or (not recorded and _spelled(symbol.name) == wanted):
                    exact = symbol in recorded or plain_name(symbol.name) == name
                    steps[block.key] = f"⟨{symbol.name}⟩", exact
            elif isinstance(block, Check) and _spelled(block.id) == wanted:
                checks[block.key] = block.title
            if _FORMER.get(wanted, wanted) in (section.chapter, _spelled(section.title)):
                chapters[section.key] = section.title
    # Letter case tells W from w, where the comment gets it right.
    exact_steps = {key: label for key, (label, exact) in steps.items() if exact}
    matches = exact_steps or {key: label for key, (label, _) in steps.items()} or checks or chapters
    return [(label, key) for key, label in matches.items()]
