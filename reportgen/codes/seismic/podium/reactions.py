"""The forces on the whole building: those of the upper portion, handed down to the podium."""

from reportgen.calc.expr import Symbol, greatest
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_above, total
from reportgen.codes.seismic.analysis import Analysis, Building, Lateral
from reportgen.codes.seismic.response.charts import forces_figure
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, Podium, stack
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, MOMENT, RATIO


def hand_down(building: Building) -> None:
    for axis in AXES:
        upper = building.main[axis]
        lower = building.structures[1][axis] if building.two_stage else upper.second_run
        if lower:
            sheet = building.job.sheet("podium", axis)
            forces = _whole(sheet, building, upper, lower)
        else:
            sheet, forces = upper.sheet("distribution"), upper.own
        forces_figure(sheet, building.levels, forces)
        sheet.record(Fx=forces.Fx, Vx=forces.Vx, Mx=forces.Mx, F=forces.F)
        building.lateral[axis] = Lateral(forces, building.layout)
        for each in (structure[axis] for structure in building.structures):
            each.lateral = building.lateral[axis]
            each.forces = forces.only([building.levels.names.index(name) for name in each.levels.names])


def _whole(sheet: Sheet, building: Building, upper: Analysis, lower: Analysis) -> Forces:
    levels, podium = building.levels, building.job.project.podium
    assert podium
    rows = levels.names.index(podium.top) + 1
    clause = "two-stage.reactions" if building.two_stage else "stacked"
    above = upper.own if building.two_stage else upper.own.only(range(rows, len(levels.names)))
    own = lower.own
    if not building.two_stage:
        Fx = own.Fx.only(range(rows))
        V = sheet.symbol("V", total(Fx, FORCE), FORCE, "Sum of the podium's level forces", "stacked")
        own = stack(sheet, V, Fx, levels.hs.only(range(rows)))
    V_U = sheet.step("V_U", above.Vx[0], FORCE, "Shear at the foot of the upper portion", clause)
    V_L = sheet.step("V_L", own.V, FORCE, "Shear from the podium's own weight", clause)
    M_U = sheet.symbol("M_U", above.Mx[0], MOMENT, "Overturning at the foot of the upper portion", clause)
    ratio, f = _factors(sheet, building, upper, lower)
    V = sheet.step("V", V_L + f * V_U, FORCE, "Base shear of the whole building", clause, final=True)

    hs = levels.hs.only(range(rows))
    own_shear = Series("V_Lx", FORCE, own.Vx.labels, own.Vx.items)
    Vx = sheet.each("V_x", own_shear + f * V_U, FORCE, "Storey shear", clause, worked=None)
    title = "Overturning moment at the foot of the storey"
    Mx = sheet.each("M_x", f * M_U + sum_above(Vx * hs, MOMENT), MOMENT, title, "overturning", worked=0)
    forces = Forces(
        V,
        above.Ft,
        own.Fx.under(above.Fx),
        own.F.under(above.F),
        Vx.under(above.Vx),
        Mx.under(above.Mx),
        Podium(rows, f),
    )
    caption = (
        "Forces at strength level, without ⟨ρ⟩. In the podium, ⟨V_x⟩ and ⟨M_x⟩ take what is above times ⟨f_R⟩"
    )
    if any(each.Ft and each.Ft.value for each in (above, own)):
        caption += ". ⟨F_x⟩ includes each portion's top force"
    sheet.table(caption, column(levels.w, levels.W), levels.h, forces.F, forces.Vx, forces.Mx)
    sheet.record(V=V, V_upper=V_U, V_lower=V_L, reaction_factor=ratio)
    sheet.criterion("Base shear of the portions", V_U, V_L, f)
    results = sheet.calculation.directions[upper.axis]
    results.governs = "The podium's own, with the reactions from above"
    return forces


def _factors(sheet: Sheet, building: Building, upper: Analysis, lower: Analysis) -> tuple[Symbol, Symbol]:
    """The code's ratio, and the factor on forces that are written without ρ."""
    R_U = sheet.symbol("R_U", upper.system.R, RATIO, f"{upper.system.R.title}, upper portion")
    R_L = sheet.symbol("R_L", lower.system.R, RATIO, f"{upper.system.R.title}, podium")
    title = "Factor on the reactions of the upper portion"
    if not building.two_stage or not lower.has_rho:
        f = sheet.step("f_R", greatest(R_U / R_L, 1), RATIO, title, "stacked")
        return f, f
    rho_U = sheet.symbol("ρ_U", upper.rho, RATIO, "Redundancy factor, upper portion")
    rho_L = sheet.symbol("ρ_L", lower.rho, RATIO, "Redundancy factor, podium")
    formula = greatest((R_U / rho_U) / (R_L / rho_L), 1)
    sheet.cite("two-stage.least")
    ratio = sheet.step("r_R", formula, RATIO, "Ratio of ⟨R/ρ⟩ above to that below", "two-stage.reactions")
    note = (
        "The ratio acts on reactions that include ⟨ρ_U⟩; ⟨ρ_L⟩ is taken out again, "
        "as it comes with the combinations."
    )
    return ratio, sheet.step("f_R", ratio * (rho_U / rho_L), RATIO, title, "two-stage.reactions", note)
