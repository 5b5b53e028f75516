"""Which numbers matter to a project: each is tried a tenth higher and lower, in a whole calculation."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from reportgen import codes
from reportgen.calc.calculation import Calculation, Fact
from reportgen.calc.expr import Symbol
from reportgen.codes.edition import Edition
from reportgen.codes.facts.amounts import amounts, scaled
from reportgen.codes.facts.book import values_set_by
from reportgen.codes.facts.entries import Entry
from reportgen.codes.facts.overlay import laid_over
from reportgen.errors import ReportgenError
from reportgen.project.model import Project
from reportgen.units import FORCE, LINE_LOAD, MOMENT, PRESSURE

VERDICT = "yes: a verdict"
GOVERNING_FORCE = "yes: a force"
NOT_TRIED = "not tried"
NEITHER = "no"

_RATIOS = (1.1, 0.9)
_FORCES = (FORCE, MOMENT, LINE_LOAD, PRESSURE)


def rank(effect: str) -> int:
    """What matters comes first. A rule may matter too, so it precedes the numbers that do not."""
    return {VERDICT: 0, GOVERNING_FORCE: 0, NOT_TRIED: 1, NEITHER: 2}.get(effect, 3)


@dataclass(frozen=True)
class _Outcome:
    verdicts: list[tuple[str | None, ...]]
    forces: dict[tuple[object, ...], float]


def effects(calculation: Calculation, edition: Edition, facts: Iterable[Fact]) -> dict[str, str]:
    """By id. `calculation` is the project by `edition`, and `facts` are some of those that it used."""
    before = _outcome(calculation)
    return {fact.id: _effect(calculation.project, edition, fact, before) for fact in facts}


def _effect(project: Project, edition: Edition, fact: Fact, before: _Outcome) -> str:
    if not any(amounts(fact).values()):
        return NOT_TRIED
    for ratio in _RATIOS:
        values = values_set_by(project.code, Entry(fact, scaled(fact, ratio)))
        try:
            after = _outcome(codes.worked(project, laid_over(edition, values, {})))
        except ReportgenError:
            return VERDICT  # the project would be refused
        if after.verdicts != before.verdicts:
            return VERDICT
        if after.forces.keys() != before.forces.keys() or not all(
            math.isclose(force, before.forces[key], rel_tol=1e-6, abs_tol=1e-9)
            for key, force in after.forces.items()
        ):
            return GOVERNING_FORCE
    return NEITHER


def _outcome(calculation: Calculation) -> _Outcome:
    verdicts: list[tuple[str | None, ...]] = [(x.id, x.direction, x.status) for x in calculation.checks]
    verdicts += (
        [(axis, x.governs) for axis, x in calculation.wind.directions.items()] if calculation.wind else []
    )
    # The least wind load shows in the design shears wherever it governs.
    forces: dict[tuple[object, ...], float] = {
        (number, key): result.value
        for number, visit in enumerate(calculation.results.walk())
        for key, result in visit.place.values.items()
        if isinstance(result, Symbol) and result.kind in _FORCES and not key.endswith("_minimum")
    }
    return _Outcome(verdicts, forces)
