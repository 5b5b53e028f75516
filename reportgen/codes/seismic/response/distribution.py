"""From level forces to the table of storey forces."""

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Symbol
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.seismic.analysis import Structure
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, stack
from reportgen.units import FORCE


def worked_row(structure: Structure) -> int:
    """The storey that the chapter follows: the one under the roof's, as it has something above it."""
    return max(structure.levels.roof - 1, 0)


def storey_forces(
    structure: Structure, V: Symbol, Fx: Series, *working: Series | Column, Ft: Symbol | None = None
) -> Forces:
    """`working` are the columns that lead to Fx."""
    sheet = structure.sheet("distribution")
    levels = structure.levels
    forces = stack(sheet, V, Fx, levels.hs, Ft, levels.roof)
    sheet.work(worked_row(structure), Fx, forces.Vx, forces.Mx)
    foot = sheet.symbol("ΣF_i", total(forces.F, FORCE), FORCE, "Sum of the forces")
    applied = column(Fx, foot)
    labels = list(levels.names)
    columns = [column(levels.w, levels.W), levels.h, *working, applied, forces.Vx, forces.Mx]
    printed = [column(x) if isinstance(x, Series) else x for x in columns]
    if Ft and Ft.value:
        at = levels.roof + 1
        labels.insert(at, f"⟨F_t⟩ at {labels[levels.roof]}")
        for x in printed:
            x.cells = [*x.cells[:at], Ft if x is applied else "", *x.cells[at:]]
    caption = "Storey forces at strength level, without ⟨ρ⟩"
    if structure.second_run or (structure.is_podium and levels.within is None):
        served = "podium" if structure.is_podium else "levels above the podium"
        caption += f". This run serves for the {served} alone"
    sheet.table(caption, *printed, labels=labels)
    return forces


def record_shear(sheet: Sheet, V: Symbol, Cs: Symbol, governs: Symbol) -> None:
    sheet.record(V=V, Cs=Cs)
    sheet.results.governs = governs.title
