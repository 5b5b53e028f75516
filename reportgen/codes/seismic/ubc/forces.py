"""Base shear and its distribution: the static force procedure, and the simplified one."""

from collections.abc import Callable

from reportgen.calc.blocks import Column
from reportgen.calc.curves import as_function
from reportgen.calc.expr import SECOND, Constant, If, Symbol, least
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Period, Structure
from reportgen.codes.seismic.response.charts import coefficient_figure
from reportgen.codes.seismic.response.distribution import record_shear, storey_forces
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.site import UbcSite
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, stack
from reportgen.units import FORCE, MOMENT, RATIO, TIME


def base_shear(
    sheet: Sheet, W: Symbol, site: UbcSite, system: System, T: Symbol, for_drift: bool = False
) -> tuple[Symbol, Symbol, list[Symbol]]:
    """The design base shear, the equation that governs, and all the equations."""
    Ca = site.Ca
    Cv = site.Cv
    Z = site.Z
    Nv = site.Nv
    I = site.I
    R = system.R
    basic = sheet.step(
        "V_T", Cv * SECOND * I / (R * T) * W, FORCE, "Base shear from the period", "shear.period"
    )
    plateau = sheet.constant("shear.cap.factor") * Ca * I / R * W
    cap = sheet.step("V_max", plateau, FORCE, "Upper limit for short periods", "shear.cap")
    floors = []
    if not for_drift:
        lowest = sheet.constant("shear.floor.factor") * Ca * I * W
        floors.append(sheet.step("V_min", lowest, FORCE, "Minimum base shear", "shear.floor"))
    if Nv:
        near_source = sheet.constant("shear.zone4.factor") * Z * Nv * I / R * W
        floors.append(sheet.step("V_min4", near_source, FORCE, "Minimum in zone 4", "shear.zone4"))
    else:
        sheet.note(
            f"The site is in zone {site.zone}, so the minimum for zone 4 does not apply.", "shear.zone4"
        )
    title = "Base shear for drift" if for_drift else "Design base shear"
    V, governs = sheet.bounded("V", basic, title, at_most=[cap], at_least=floors)
    return V, governs, [basic, cap, *floors]


def top_force(sheet: Sheet, V: Symbol, T: Symbol) -> Symbol:
    title = "Concentrated force at the top"
    long = T > sheet.constant("force.top.period", TIME)
    formula = If(long, sheet.constant("force.top.factor") * T / SECOND * V, Constant(0, FORCE))
    most = sheet.constant("force.top.most") * V
    if not long:
        # The bound is idle here, but the workbook needs it if a reviewer lengthens the period.
        idle = If(long, least(formula.then, most), formula.otherwise)
        return sheet.step("F_t", idle, FORCE, title, "force.top")
    basic = sheet.step("F_t,T", formula, FORCE, "Top force from the period", "force.top")
    cap = sheet.step("F_t,max", most, FORCE, "Upper limit of the top force", "force.top")
    return sheet.bounded("F_t", basic, title, at_most=[cap])[0]


def level_forces(structure: Structure, period: Period, site: UbcSite) -> Forces:
    simplified = structure.job.project.analysis.procedure == "simplified"
    return _simplified(structure, site) if simplified else _static(structure, period.T, site)


def _static(structure: Structure, T: Symbol, site: UbcSite) -> Forces:
    shear = structure.sheet("shear")
    sheet = structure.sheet("distribution")
    levels = structure.levels
    V, governs, equations = base_shear(shear, levels.W, site, structure.system, T)
    _record(shear, levels, V, governs)

    def coefficient(symbol: Symbol) -> Callable[[float], float]:
        return as_function(symbol / levels.W, T)

    corner = site.Cv / (shear.constant("shear.cap.factor") * site.Ca)
    with shear.supporting():
        coefficient_figure(shear, V, equations, T, coefficient, [corner.value])
    Ft = top_force(sheet, V, T)
    sheet.record(Ft=Ft)
    if Ft.value and levels.names[levels.roof + 1 :]:
        sheet.assume("⟨F_t⟩ acts at the main roof.")
    return storey_forces(structure, V, *_distribution(sheet, levels, V, Ft), Ft=Ft)


def _distribution(sheet: Sheet, levels: Levels, V: Symbol, Ft: Symbol) -> tuple[Series, Column]:
    """Fx, and the column of weighted heights that it is shared by."""
    w = levels.w
    h = levels.h
    wh = sheet.per_row("w_x h_x", w * h, MOMENT, "Weight times height")
    sum_wh = sheet.symbol("Σw_i h_i", total(wh, MOMENT), MOMENT, "Sum of weight times height")
    Fx = sheet.per_row("F_x", (V - Ft) * (w * h / sum_wh), FORCE, "Force at the level", clause="force")
    return Fx, column(wh, sum_wh)


def _simplified(structure: Structure, site: UbcSite) -> Forces:
    shear = structure.sheet("shear")
    sheet = structure.sheet("distribution")
    V, Fx = _simplified_forces(shear, structure, site)
    _record(shear, structure.levels, V, V)
    sheet.record(Ft=sheet.symbol("F_t", Constant(0, FORCE), FORCE, "No force at the top", "simplified.force"))
    return storey_forces(structure, V, Fx)


def _simplified_forces(sheet: Sheet, structure: Structure, site: UbcSite) -> tuple[Symbol, Series]:
    Ca = site.Ca
    R = structure.system.R
    note = "It does not depend on the period or on ⟨I⟩."
    V = sheet.step(
        "V",
        sheet.constant("simplified.shear.factor") * Ca / R * structure.levels.W,
        FORCE,
        "Simplified base shear",
        "simplified.shear",
        note=note,
        final=True,
    )
    formula = sheet.constant("simplified.force.factor") * Ca / R * structure.levels.w
    return V, sheet.per_row("F_x", formula, FORCE, "Force at the level", clause="simplified.force")


def forces_at(
    sheet: Sheet, structure: Structure, site: UbcSite, T: Symbol, for_drift: bool = False
) -> Forces:
    """The forces for another period, without table, figure or results."""
    levels = structure.levels
    if sheet.project.analysis.procedure == "simplified":
        return stack(sheet, *_simplified_forces(sheet, structure, site), levels.hs)
    V = base_shear(sheet, levels.W, site, structure.system, T, for_drift)[0]
    Ft = top_force(sheet, V, T)
    return stack(sheet, V, _distribution(sheet, levels, V, Ft)[0], levels.hs, Ft, levels.roof)


def _record(sheet: Sheet, levels: Levels, V: Symbol, governs: Symbol) -> None:
    Cs = sheet.step("C_s", V / levels.W, RATIO, "Base shear coefficient", "")
    Cs.clause = V.clause
    record_shear(sheet, V, Cs, governs)
