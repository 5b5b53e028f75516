"""From level forces to the table and figure of storey forces."""

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Symbol
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.response.charts import forces_figure
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, stack
from reportgen.units import FORCE


def storey_forces(
    sheet: Sheet, levels: Levels, V: Symbol, Ft: Symbol | None, Fx: Series, *working: Series | Column
) -> Forces:
    """`working` are the columns that lead to Fx."""
    forces = stack(sheet, V, Ft, Fx, levels.hs)
    foot = sheet.symbol("ΣF_i", total(Fx, FORCE), FORCE, "Sum of the level forces")
    caption = "Storey forces"
    if Ft and Ft.value:
        caption += f"; ⟨F_t⟩ = {sheet.text(Ft)} acts at the top as well"
    sheet.table(
        caption, column(levels.w, levels.W), levels.h, *working, column(Fx, foot), forces.Vx, forces.Mx
    )
    forces_figure(sheet, levels, forces)
    sheet.record(Fx=Fx, Vx=forces.Vx, Mx=forces.Mx)
    return forces


def record_shear(sheet: Sheet, V: Symbol, Cs: Symbol, governs: Symbol) -> None:
    sheet.record(V=V, Cs=Cs)
    sheet.calculation.directions[sheet.direction or "x"].governs = governs.title
