"""Accidental torsion at each level, its amplification, and the shear in each line of resistance."""

from dataclasses import replace

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, greatest, least
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_above, total
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.rigidity import Layout, given_lines, largest_over_mean, where_moving
from reportgen.codes.seismic.regularity.findings import Regularity
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS, movement, rigid_shares, tributary_shares
from reportgen.mechanics.storeys import Forces
from reportgen.units import LENGTH, MOMENT, RATIO

_TORSION, _SHARES = "Accidental torsion", "Share of each line"


def torsion(
    sheet: Sheet, levels: Levels, forces: Forces, layout: Layout | None, regularity: Regularity, amplify: bool
) -> Expr | None:
    """`amplify` says whether the code applies Ax to a torsionally irregular building here.

    Returns the drift of the worse edge over that of a storey that does not twist, where lines give it.
    """
    axis, building = sheet.direction or "x", sheet.project.building
    if building.diaphragm == "flexible":
        _flexible(sheet, levels, forces)
        return None
    if not levels.plan:
        sheet.check("torsion", _TORSION, None, "Give building.plan.", "torsion.accidental")
        sheet.topic(_TORSION, "not checked", "Give building.plan.")
        sheet.topic(_SHARES, "not checked", "Give lines and building.plan.")
        return None
    if building.diaphragm is None:
        sheet.assume("The diaphragms are rigid; building.diaphragm would state otherwise.")

    Ax = _amplification(sheet, levels, layout, regularity.has("torsional") if amplify else False)
    _moments(sheet, levels, forces, Ax)
    sheet.topic(_TORSION, "computed", "5 % of the plan dimension, at each level.")
    if layout is None:
        sheet.topic(_SHARES, "not checked", "Give lines.")
        return None

    real = layout.e[axis]
    accidental: Expr = layout.e_a[axis]
    if isinstance(Ax, Series):
        largest = sheet.step(
            "A_max",
            Ax[Ax.largest()],
            RATIO,
            "Largest amplification",
            "torsion.Ax",
            f"That of {levels.names[Ax.largest()]}.",
        )
        accidental = largest * accidental
    elif Ax:
        accidental = Ax * accidental
    e = (
        sheet.step("e_1", real + accidental, LENGTH, "Design eccentricity, one way", "torsion"),
        sheet.step("e_2", real - accidental, LENGTH, "Design eccentricity, the other way", "torsion"),
    )
    shares = rigid_shares(sheet, forces.V, e, layout.lines, layout.J)
    _record(
        sheet, V=shares.design, V_direct=shares.direct, V_t1=shares.torsional[0], V_t2=shares.torsional[1]
    )
    sheet.topic(_SHARES, "computed", "By rigidity, with real and accidental torsion.")
    edges = (Constant(0, LENGTH), levels.plan[ACROSS[axis]])
    movements = [absolute(movement(layout.lines[axis], layout.J, each, edge)) for each in e for edge in edges]
    return max(movements, key=lambda each: each.value)


def _flexible(sheet: Sheet, levels: Levels, forces: Forces) -> None:
    axis = sheet.direction or "x"
    sheet.note("A flexible diaphragm carries no torsion.", "shares")
    sheet.topic(_TORSION, "not required", "The diaphragms are flexible.")
    if not any(line.direction == axis for line in sheet.project.lines):
        sheet.topic(_SHARES, "not checked", "Give lines.")
        return
    sheet.assume(
        "Each level's weight is spread evenly over the plan, and the lines are the same in every storey."
    )
    _record(sheet, V=tributary_shares(sheet, forces.V, given_lines(sheet, axis), levels.plan[ACROSS[axis]]))
    sheet.topic(_SHARES, "computed", "By tributary width.")


def _record(sheet: Sheet, **shears: Series) -> None:
    sheet.calculation.directions[sheet.direction or "x"].lines = [
        (name, {key: series[row] for key, series in shears.items()})
        for row, name in enumerate(shears["V"].labels)
    ]


def _amplification(
    sheet: Sheet, levels: Levels, layout: Layout | None, applies: bool | None
) -> Series | Symbol | None:
    axis, title = sheet.direction or "x", "Amplification of accidental torsion"
    edges = levels.data[axis].edges
    if applies is False:
        sheet.note("Amplification for torsional irregularity does not apply, so ⟨A_x⟩ = 1.", "torsion.Ax")
        return None
    if applies is None and not edges and not layout:
        message = "Torsional irregularity is not ruled out. Give lines, or declare building.irregularities."
        sheet.check("torsion", title, None, message, "torsion.Ax")
        return None

    def Ax(ratio: Expr) -> Expr:
        return least(greatest((ratio / 1.2) ** 2, 1), 3)

    if edges:
        formula = Ax(largest_over_mean(*where_moving(*edges)))
        series = sheet.each("A_x", formula, RATIO, title, "torsion.Ax", worked="largest")
        at_rest = sheet.symbol("A_x", Constant(1), RATIO, title, "torsion.Ax")
        series = replace(series, items=[item or at_rest for item in series.items])
        if series[series.largest()] > 1:
            sheet.assume("The edges' displacements serve for drift as given, with no increase for ⟨A_x⟩.")
        sheet.record(Ax=series)
        return series
    if layout:
        symbol = sheet.step("A_x", Ax(layout.torsion_ratio[axis]), RATIO, title, "torsion.Ax")
    else:
        sheet.assume(
            "⟨A_x⟩ takes its largest value, 3; lines, or storeys[].edge_a and edge_b, would compute it."
        )
        symbol = sheet.step(
            "A_x", Constant(3), RATIO, title, "torsion.Ax", "The largest value, for want of data."
        )
    sheet.record(Ax=Series("A_x", RATIO, levels.names, [symbol] * levels.count))
    return symbol


def _moments(sheet: Sheet, levels: Levels, forces: Forces, Ax: Series | Symbol | None) -> None:
    across = ACROSS[sheet.direction or "x"]
    L: Series | Symbol = levels.plan[across]
    own = [storey.plan[across] for storey in sheet.project.storeys]
    if any(own):
        given = sheet.givens("L_x", own, LENGTH, "Plan dimension across the force", levels.names)
        L = Series(f"L_{across}", LENGTH, levels.names, [item or levels.plan[across] for item in given.items])
    arm = 0.05 * Ax * L if Ax else 0.05 * L
    formulas = [arm.at(row) * Fx for row, Fx in enumerate(forces.Fx)]
    if forces.Ft:
        formulas[-1] = arm.at(levels.count - 1) * (forces.Fx[-1] + forces.Ft)
    title = "Accidental torsional moment at the level, either way"
    Mta = sheet.series("M_tax", formulas, MOMENT, title, "torsion.accidental", levels.names)
    sheet.show(Mta[-1], row=levels.names[-1])
    storey = sheet.each("M_tx", sum_above(Mta, MOMENT), MOMENT, "Accidental torsion in the storey", "", None)
    foot = sheet.symbol("ΣM_tai", total(Mta, MOMENT), MOMENT, "Accidental torsion at the base")
    varying = [each for each in (L, Ax) if isinstance(each, Series)]
    caption = "Accidental torsion at each level (⟨M_tax⟩), and summed from the top (⟨M_tx⟩)"
    if forces.Ft and forces.Ft.value:
        caption += "; the top level takes ⟨F_t⟩ as well"
    sheet.table(caption, forces.Fx, *varying, column(Mta, foot), storey)
    sheet.record(Mta=Mta)
