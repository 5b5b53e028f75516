"""The envelope method's load cases, as forces and torques to put in a model."""

from dataclasses import replace

from reportgen.calc.expr import Expr, added, compare
from reportgen.calc.recorder import column
from reportgen.calc.series import Series
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.faces.patterns import Pattern
from reportgen.codes.wind.faces.torques import about_the_middle, at_worst, torque
from reportgen.codes.wind.forces import WindLoads
from reportgen.mechanics.strips import force_of
from reportgen.units import FORCE, MOMENT

_CLAUSE = "wind.envelope.cases"


def envelope_cases(loads: WindLoads) -> None:
    direction = loads.direction
    sheet = direction.sheet("wind-cases")
    shape = direction.shape
    sheet.note(
        "The end zone lies at each corner in turn. In the torsional case, the half of the face away from it "
        "takes a part of its pressure. Forces act at the middle of each level's plan, "
        "with torques of either sign.",
        _CLAUSE,
    )
    TE = about_the_middle(sheet, shape, direction.axis, loads.patterns, "T_wE", "wind.envelope.zones")
    forces = []
    torques = []
    for row in range(len(shape.names)):
        ways = [_torsional(direction, pattern, row, TE) for pattern in loads.patterns]
        forces.append(at_worst([force for force, _ in ways]))
        torques.append(at_worst([twist for _, twist in ways]))
    FT = sheet.series("F_wT", forces, FORCE, "Force in the torsional case", _CLAUSE, shape.names)
    TT = sheet.series("T_wT", torques, MOMENT, "Torque in the torsional case", _CLAUSE, shape.names)
    sheet.work(shape.worked, TE, FT, TT)
    sheet.table(
        "Wind load cases, at strength level",
        column(loads.forces.F, head="Whole wind ⟨F_wx⟩"),
        column(TE, head="with torque ⟨T_wE⟩"),
        column(FT, head="Torsional case ⟨F_wT⟩"),
        column(TT, head="with torque ⟨T_wT⟩"),
        labels=shape.names,
    )
    direction.record(Mt=TE, Fx_torsional=FT, Mt_torsional=TT)


def _torsional(direction: WindDirection, pattern: Pattern, row: int, TE: Series) -> tuple[Expr, Expr | None]:
    """A level's force, and its torque towards the end zone."""
    sheet = direction.sheet("wind-cases")
    is_far = pattern.way.is_mirrored
    middle = direction.shape.face(row, direction.axis).middle
    lost = 1 - sheet.constant("wind.envelope.part")
    away = [half for strip in pattern.strips[row] for half in strip.halves()[not is_far]]
    relief = sheet.interim("ΔF_w", lost * force_of(away), FORCE, "Force taken off one half", _CLAUSE)
    terms = []
    if whole := torque(pattern.strips[row], middle, is_far):
        terms.append(whole if compare(whole.value, TE[row].value) else TE.at(row))
    taken = [replace(away[0], force=relief)] if len(away) == 1 else [strip.times(lost) for strip in away]
    if of_relief := torque(taken, middle, not is_far):
        terms.append(of_relief)
    return pattern.forces.F.at(row) - relief, added(*terms) if terms else None
