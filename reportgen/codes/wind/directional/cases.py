"""The four load cases, as forces and torques to put in a model."""

from collections.abc import Mapping

from reportgen.calc.expr import Expr, absolute, sqrt
from reportgen.calc.recorder import column
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.shape import widths
from reportgen.mechanics.plan import ACROSS
from reportgen.units import FORCE, LENGTH, MOMENT

_CLAUSE = "wind.cases"


def load_cases(both: Mapping[str, Analysis]) -> None:
    sheet = both["x"].building.job.sheet("wind-cases")
    row = both["x"].shape.worked
    part = sheet.constant("wind.cases.part")
    lesser = sheet.constant("wind.cases.both")
    sheet.note(
        "Case 1 is the whole wind along X or along Y. Case 2 is a part of it with torsion; case 3, that part "
        "along both at once; case 4, a smaller part along both, with torsion. Forces act at the middle of "
        "each level's plan, and every force and torque with either sign.",
        _CLAUSE,
    )
    if sheet.edition.has("wind.cases.roof"):
        text = "The roof's pressures join them: 75 % in case 2, and in cases 3 and 4 the larger of 1 and 2."
        sheet.note(text, "wind.cases.roof")
    single = []
    paired = []
    torques = []
    for axis, analysis in both.items():
        along = axis.upper()
        F = Series(f"F_w1{along}", FORCE, analysis.shape.names, analysis.forces.F.items)
        e = _eccentricity(sheet, analysis)
        analysis.Mt = sheet.per_row(
            "T_wx", F * e, MOMENT, "Torque of the level's whole force", clause=_CLAUSE
        )
        F2 = sheet.per_row(
            f"F_w2{along}", part * F, FORCE, f"Force along {along} in cases 2 and 3", clause=_CLAUSE
        )
        T2 = sheet.per_row(
            f"T_w2{along}", F2 * e, MOMENT, f"Torque in case 2, wind along {along}", clause=_CLAUSE
        )
        F4 = sheet.per_row(
            f"F_w4{along}", lesser * F, FORCE, f"Force along {along} in case 4", clause=_CLAUSE
        )
        with sheet.supporting(axis == "y"):
            sheet.work(row, e, F2, T2, F4)
        single += [
            column(F, head=f"Case 1, {along}"),
            column(F2, head=f"Case 2, {along}"),
            column(T2, head="with torque"),
        ]
        paired.append((column(F2, head=f"Case 3, {along}"), column(F4, head=f"Case 4, {along}")))
        torques.append(F4 * e)
        analysis.record(e=e, Fx_case2=F2, Mt_case2=T2, Fx_case4=F4)
    T4 = sheet.per_row(
        "T_w4", torques[0] + torques[1], MOMENT, "Torque in case 4", clause=_CLAUSE, worked=row
    )
    sheet.table("Wind load cases 1 and 2, one direction at a time", *single, labels=T4.labels)
    (x3, x4), (y3, y4) = paired
    columns = x3, y3, x4, y4, column(T4, head="with torque")
    sheet.table("Wind load cases 3 and 4, both directions at once", *columns, labels=T4.labels)
    for analysis in both.values():
        analysis.record(Mt_case4=T4)


def _eccentricity(sheet: Sheet, analysis: Analysis) -> Series:
    """From the middle of the face. In a flexible building it also depends on where mass and stiffness lie."""
    along = analysis.axis.upper()
    gust = analysis.resonance
    layout = analysis.building.layout
    name = f"e_w{along}"
    title = f"Eccentricity of the wind along {along}"
    formula = sheet.constant("wind.cases.e") * widths(analysis.sheet("wind-forces"), analysis.shape)
    rigid = sheet.per_row(name if gust is None else f"e_Q{along}", formula, LENGTH, title, clause=_CLAUSE)
    if gust is None:
        return rigid
    formulas: list[Expr | None] = list(rigid.items)
    offsets: list[Expr | None] = [None] * len(formulas)
    for row, frame in layout.frames.items() if layout else ():
        assert layout
        if (level := layout.levels.names[row]) in rigid.labels:
            offset = layout.centre[ACROSS[analysis.axis]][row] - frame.lines[analysis.axis].centre
            offsets[rigid.labels.index(level)] = absolute(offset)
    clause = "wind.cases.flexible"
    between = "From the centre of rigidity to the centre of mass"
    eR = sheet.series(f"e_R{along}", offsets, LENGTH, between, clause, rigid.labels)
    Iz = gust.Iz
    Q = gust.background
    R = gust.resonant
    for row, (eQ, offset_found) in enumerate(zip(rigid, eR.items, strict=True)):
        if offset_found:
            swing = eQ + 1.7 * Iz * sqrt((Q * eQ) ** 2 + (R * offset_found) ** 2)
            formulas[row] = swing / (1 + 1.7 * Iz * sqrt(Q**2 + R**2))
    if not eR.whole:
        sheet.assume(
            "The wind's eccentricity is a rigid building's, which is safe while the centres of mass and "
            "rigidity are within 15 % of the width of each other.",
            "`lines` would locate them.",
        )
    with sheet.supporting(analysis.axis == "y"):
        sheet.work(analysis.shape.worked, rigid, eR)
    return sheet.series(name, formulas, LENGTH, title, clause, rigid.labels)
