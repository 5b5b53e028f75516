"""The forces on the whole building: those of the upper portion, handed down to the podium."""

from collections.abc import Callable, Mapping

from reportgen.calc.expr import Symbol, greatest
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_above, total
from reportgen.codes.seismic.analysis import Loaded, Period, SeismicBuilding, Structure
from reportgen.codes.seismic.response.charts import forces_figure
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, Podium, stack
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, MOMENT, RATIO


def load(
    building: SeismicBuilding[Structure],
    periods: Mapping[Structure, Period],
    level_forces: Callable[[Structure, Period], Forces],
    rho: Mapping[Structure, Symbol] | None = None,
) -> SeismicBuilding[Loaded]:
    """Each structure's forces, with those that are handed down to it.

    In two stages the reactions depend on `rho`. A first pass, which does not know it yet, gives None.
    """
    inertia = {
        run: level_forces(run, periods[structure])
        for structure in building.structures
        for run in filter(None, (structure, structure.second_run))
    }
    whole = {axis: _handed_down(building, axis, inertia, rho) for axis in AXES}

    def loaded(structure: Structure) -> Loaded:
        forces = whole[structure.axis]
        rows = building.levels.rows_of(structure.levels)
        return Loaded(
            **vars(structure),
            period=periods[structure],
            own_weight_forces=inertia[structure],
            forces=forces.only(rows),
            whole_forces=forces,
        )

    return building.then(loaded)


def _handed_down(
    building: SeismicBuilding[Structure],
    axis: str,
    inertia: Mapping[Structure, Forces],
    rho: Mapping[Structure, Symbol] | None,
) -> Forces:
    upper = building.main[axis]
    lower = building.portions[1][axis] if building.two_stage else upper.second_run
    if lower:
        sheet = building.job.sheet("podium", axis)
        forces = _whole(sheet, building, upper, lower, inertia, rho)
    else:
        sheet = upper.sheet("distribution")
        forces = inertia[upper]
    forces_figure(sheet, building.levels, forces)
    sheet.record(Fx=forces.Fx, Vx=forces.Vx, Mx=forces.Mx, F=forces.F)
    return forces


def _whole(
    sheet: Sheet,
    building: SeismicBuilding[Structure],
    upper: Structure,
    lower: Structure,
    inertia: Mapping[Structure, Forces],
    rho: Mapping[Structure, Symbol] | None,
) -> Forces:
    levels = building.levels
    podium = building.job.project.podium
    assert podium
    rows = levels.names.index(podium.top) + 1
    clause = "two-stage.reactions" if building.two_stage else "stacked"
    above = inertia[upper] if building.two_stage else inertia[upper].only(range(rows, len(levels.names)))
    below = inertia[lower]
    if not building.two_stage:
        Fx = below.Fx.only(range(rows))
        V = sheet.symbol("V", total(Fx, FORCE), FORCE, "Sum of the podium's level forces", "stacked")
        below = stack(sheet, V, Fx, levels.hs.only(range(rows)))
    V_U = sheet.step("V_U", above.Vx[0], FORCE, "Shear at the foot of the upper portion", clause)
    V_L = sheet.step("V_L", below.V, FORCE, "Shear from the podium's own weight", clause)
    M_U = sheet.symbol("M_U", above.Mx[0], MOMENT, "Overturning at the foot of the upper portion", clause)
    ratio, f = _factors(sheet, upper, lower, rho)
    V = sheet.step("V", V_L + f * V_U, FORCE, "Base shear of the whole building", clause, final=True)

    hs = levels.hs.only(range(rows))
    own_shear = Series("V_Lx", FORCE, below.Vx.labels, below.Vx.items)
    Vx = sheet.per_row("V_x", own_shear + f * V_U, FORCE, "Storey shear", clause=clause)
    title = "Overturning moment at the foot of the storey"
    Mx = sheet.per_row(
        "M_x", f * M_U + sum_above(Vx * hs, MOMENT), MOMENT, title, clause="overturning", worked=0
    )
    forces = Forces(
        V,
        above.Ft,
        below.Fx.under(above.Fx),
        below.F.under(above.F),
        Vx.under(above.Vx),
        Mx.under(above.Mx),
        Podium(rows, f),
    )
    caption = (
        "Forces at strength level, without ⟨ρ⟩. In the podium, ⟨V_x⟩ and ⟨M_x⟩ take what is above times ⟨f_R⟩"
    )
    if any(part.Ft and part.Ft.value for part in (above, below)):
        caption += ". ⟨F_x⟩ includes each portion's top force"
    sheet.table(caption, column(levels.w, levels.W), levels.h, forces.F, forces.Vx, forces.Mx)
    sheet.record(V=V, V_upper=V_U, V_lower=V_L, reaction_factor=ratio)
    sheet.criterion("Base shear of the portions", V_U, V_L, f)
    results = sheet.calculation.directions[upper.axis]
    results.governs = "The podium's own, with the reactions from above"
    return forces


def _factors(
    sheet: Sheet, upper: Structure, lower: Structure, rho: Mapping[Structure, Symbol] | None
) -> tuple[Symbol, Symbol]:
    """The code's ratio, and the factor on forces that are written without ρ."""
    R_U = sheet.symbol("R_U", upper.system.R, RATIO, f"{upper.system.R.title}, upper portion")
    R_L = sheet.symbol("R_L", lower.system.R, RATIO, f"{upper.system.R.title}, podium")
    title = "Factor on the reactions of the upper portion"
    if rho is None:
        f = sheet.step("f_R", greatest(R_U / R_L, 1), RATIO, title, "stacked")
        return f, f
    rho_U = sheet.symbol("ρ_U", rho[upper], RATIO, "Redundancy factor, upper portion")
    rho_L = sheet.symbol("ρ_L", rho[lower], RATIO, "Redundancy factor, podium")
    formula = greatest((R_U / rho_U) / (R_L / rho_L), 1)
    sheet.cite("two-stage.least")
    ratio = sheet.step("r_R", formula, RATIO, "Ratio of ⟨R/ρ⟩ above to that below", "two-stage.reactions")
    note = (
        "The ratio acts on reactions that include ⟨ρ_U⟩; ⟨ρ_L⟩ is taken out again, "
        "as it comes with the combinations."
    )
    return ratio, sheet.step("f_R", ratio * (rho_U / rho_L), RATIO, title, "two-stage.reactions", note=note)
