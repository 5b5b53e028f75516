"""The four load cases, as forces and torques to put in a model."""

from collections.abc import Mapping
from dataclasses import replace

from reportgen.calc.expr import Expr, absolute, added, sqrt
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, rows_of
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.directional.gust import Gust, Resonance
from reportgen.codes.wind.faces.torques import about_the_middle
from reportgen.codes.wind.forces import WindLoads
from reportgen.mechanics.plan import ACROSS
from reportgen.units import FORCE, LENGTH, MOMENT

_CLAUSE = "wind.cases"


def load_cases(both: Mapping[str, WindLoads], gusts: Mapping[str, Gust]) -> dict[str, Series]:
    """Returns each level's eccentricity."""
    shape = both["x"].direction.shape
    sheet = both["x"].direction.building.job.sheet("wind-cases")
    row = shape.worked
    part = sheet.constant("wind.cases.part")
    lesser = sheet.constant("wind.cases.both")
    sheet.note(
        "Case 1 is the whole wind along X or along Y. Case 2 is a part of it with torsion; case 3, that part "
        "along both at once; case 4, a smaller part along both, with torsion. Forces act at the middle of "
        "each level's plan, and every force and torque with either sign.",
        _CLAUSE,
    )
    if sheet.edition.has("wind.cases.roof"):
        text = f"The roof's pressures join them: {sheet.share('wind.cases.part')} in case 2"
        sheet.note(f"{text}, and in cases 3 and 4 the larger of 1 and 2.", "wind.cases.roof")
    single = []
    third = []
    fourth = []
    offsets = []
    torques = []
    eccentricities = {}
    for axis, loads in both.items():
        along = axis.upper()
        F = replace(loads.forces.F, name=f"F_w1{along}")
        e = eccentricities[axis] = _eccentricity(sheet, loads.direction, gusts[axis].resonance)
        T1 = about_the_middle(sheet, shape, axis, loads.patterns, f"T_w1{along}", _CLAUSE)
        title = f"Force along {along} in cases 2 and 3"
        F2 = sheet.per_row(f"F_w2{along}", part * F, FORCE, title, clause=_CLAUSE)
        title = f"Torque in case 2, wind along {along}"
        T2 = sheet.series(f"T_w2{along}", _sums(F2 * e, part * T1), MOMENT, title, _CLAUSE, shape.names)
        F4 = sheet.per_row(
            f"F_w4{along}", lesser * F, FORCE, f"Force along {along} in case 4", clause=_CLAUSE
        )
        with sheet.supporting(axis == "y"):
            sheet.work(row, e, T1, F2, T2, F4)
        single += [
            column(F, head=f"Case 1, {along}"),
            column(T1, head="with torque"),
            column(F2, head=f"Case 2, {along}"),
            column(T2, head="with torque"),
        ]
        third.append(column(F2, head=f"Case 3, {along}"))
        fourth.append(column(F4, head=f"Case 4, {along}"))
        offsets.append(T1)
        torques.append(F4 * e)
        loads.direction.record(e=e, Mt_case1=T1, Fx_case2=F2, Mt_case2=T2, Fx_case4=F4)
    formulas = _sums(*(part * T1 for T1 in offsets))
    T3 = sheet.series("T_w3", formulas, MOMENT, "Torque in case 3", _CLAUSE, shape.names)
    formulas = _sums(*torques, *(lesser * T1 for T1 in offsets))
    T4 = sheet.series("T_w4", formulas, MOMENT, "Torque in case 4", _CLAUSE, shape.names)
    sheet.work(row, T3, T4)
    if T3.values:
        sheet.note(
            "Where a level's wind lies off the middle of its plan, the torque of that is in every case."
        )
    sheet.table("Wind load cases 1 and 2, one direction at a time", *single, labels=shape.names)
    columns = *third, column(T3, head="with torque"), *fourth, column(T4, head="with torque")
    sheet.table("Wind load cases 3 and 4, both directions at once", *columns, labels=shape.names)
    for loads in both.values():
        loads.direction.record(Mt_case3=T3, Mt_case4=T4)
    return eccentricities


def _sums(*formulas: Expr) -> list[Expr | None]:
    """For each row, the sum of the formulas that have a value there."""
    by_row = (list(filter(None, terms)) for terms in zip(*map(rows_of, formulas), strict=True))
    return [added(*terms) if terms else None for terms in by_row]


def _eccentricity(sheet: Sheet, direction: WindDirection, gust: Resonance | None) -> Series:
    """From the middle of the face. In a flexible building it also depends on where mass and stiffness lie."""
    along = direction.axis.upper()
    layout = direction.building.layout
    name = f"e_w{along}"
    title = f"Eccentricity of the wind along {along}"
    formula = sheet.constant("wind.cases.e") * direction.shape.widths(direction.axis)
    rigid = sheet.per_row(name if gust is None else f"e_Q{along}", formula, LENGTH, title, clause=_CLAUSE)
    if gust is None:
        return rigid
    formulas: list[Expr | None] = list(rigid.items)
    offsets: list[Expr | None] = [None] * len(formulas)
    for row, frame in layout.frames.items() if layout else ():
        assert layout
        if (level := layout.levels.names[row]) in rigid.labels:
            offset = layout.centre[ACROSS[direction.axis]][row] - frame.lines[direction.axis].centre
            offsets[rigid.labels.index(level)] = absolute(offset)
    clause = "wind.cases.flexible"
    between = "From the centre of rigidity to the centre of mass"
    eR = sheet.series(f"e_R{along}", offsets, LENGTH, between, clause, rigid.labels)
    k = sheet.constant("wind.gust.intensity")
    Iz = gust.Iz
    Q = gust.background
    R = gust.resonant
    for row, (eQ, offset_found) in enumerate(zip(rigid, eR.items, strict=True)):
        if offset_found:
            swing = eQ + k * Iz * sqrt((Q * eQ) ** 2 + (R * offset_found) ** 2)
            formulas[row] = swing / (1 + k * Iz * sqrt(Q**2 + R**2))
    if not eR.whole:
        sheet.assume(
            "The wind's eccentricity is a rigid building's, which is safe while the centres of mass and "
            f"rigidity are within {sheet.share('wind.cases.e')} of the width of each other.",
            "`lines` would locate them.",
        )
    with sheet.supporting(direction.axis == "y"):
        sheet.work(direction.shape.worked, rigid, eR)
    return sheet.series(name, formulas, LENGTH, title, clause, rigid.labels)
