"""From the forces on walls, parapet and roof to storey shears; and the minimum load. For both methods."""

from collections.abc import Sequence

from reportgen.calc.expr import Expr, Symbol, added
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, rows_of, sum_above, total
from reportgen.calc.text import listed
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.shape import Top
from reportgen.codes.wind.velocity import at_height, directed
from reportgen.mechanics.storeys import Forces
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE, RATIO


def parapet_pressures(analysis: Analysis) -> tuple[Symbol, Symbol] | None:
    """Net, on the windward and the leeward parapet. They take no gust-effect factor."""
    sheet = analysis.sheet("wind-forces")
    shape = analysis.shape
    clause = analysis.climate.clause("parapet")
    if shape.parapet is None:
        return None
    with sheet.supporting():
        zp = sheet.step(
            "z_p", shape.z[shape.roof] + shape.parapet, LENGTH, "Height of the parapet's top", clause
        )
        qp = directed(
            sheet, analysis.climate, at_height(sheet, analysis.terrain, zp, "p", "at the parapet's top").q
        )
        windward, leeward = (
            sheet.constant(f"wind.parapet.{side}", RATIO) for side in ("windward", "leeward")
        )
        return (
            sheet.step("p_pw", qp * windward, PRESSURE, "Net pressure on the windward parapet", clause),
            sheet.step("p_pl", qp * leeward, PRESSURE, "Net pressure on the leeward parapet", clause),
        )


def parapet_force(analysis: Analysis, top: Top, pressures: tuple[Symbol, Symbol] | None) -> Symbol | None:
    if pressures is None or top.parapet is None:
        return None
    formula = (pressures[0] - pressures[1]) * top.parapet
    clause = analysis.climate.clause("parapet")
    return analysis.sheet("wind-forces").step("F_par", formula, FORCE, "Force on the parapets", clause)


def stacked(sheet: Sheet, F: Series, hs: Series, clause: str, mark: str = "w") -> Forces:
    """Storey shears and overturning under level forces. Nothing is printed."""
    Vx = sheet.per_row(f"V_{mark}x", sum_above(F, FORCE), FORCE, "Storey shear from wind", clause=clause)
    title = "Overturning from wind, at the foot of the storey"
    Mx = sheet.per_row(f"M_{mark}x", sum_above(Vx * hs, MOMENT), MOMENT, title, clause=clause)
    V = sheet.symbol(f"V_{mark}", total(F, FORCE), FORCE, "Base shear from wind", clause)
    return Forces(V, None, F, F, Vx, Mx)


def level_forces(analysis: Analysis, walls: Expr, above: Sequence[Symbol | None]) -> None:
    """`walls` is the formula of each level's force, and `above` the forces that join it at the eave."""
    sheet = analysis.sheet("wind-forces")
    shape = analysis.shape
    clause = analysis.climate.clause("forces")
    formulas = rows_of(walls)
    analysis.above = [force for force in above if force]
    formulas[shape.roof] = added(walls.at(shape.roof), *analysis.above)
    F = sheet.series("F_wx", formulas, FORCE, "Wind force at the level", clause, shape.names)
    analysis.forces = stacked(sheet, F, shape.hs, clause)
    sheet.work(shape.worked, F)


def minimum_load(analysis: Analysis, A: Series, top: Top) -> None:
    """A load case of its own, on the same area as the level forces."""
    sheet = analysis.sheet("wind-forces")
    shape = analysis.shape
    clause = analysis.climate.clause("minimum")
    on_walls = sheet.constant("wind.minimum.wall", PRESSURE)
    formulas = rows_of(on_walls * A)
    formula = on_walls * added(A.at(shape.roof), *filter(None, (top.gable, top.parapet)))
    if top.roof and not top.hidden:
        formula = formula + sheet.constant("wind.minimum.roof", PRESSURE) * top.roof
    formulas[shape.roof] = formula
    F = sheet.series("F_wmx", formulas, FORCE, "Minimum wind force at the level", clause, shape.names)
    analysis.minimum = stacked(sheet, F, shape.hs, clause, "wm")
    analysis.minimum.V.title = "Base shear from the minimum wind load"
    sheet.work(shape.worked, F)


def totals(analysis: Analysis, ground: Expr, *working: Series | None) -> None:
    """The table of forces with its `working` columns, and the sums. `ground` is the lowest half storey."""
    sheet = analysis.sheet("wind-forces")
    shape = analysis.shape
    clause = analysis.climate.clause("forces")
    forces = analysis.forces
    least = analysis.minimum
    worse = sum(bool(low > V) for low, V in zip(least.Vx, forces.Vx, strict=True))
    above = [f"⟨{force.name}⟩" for force in analysis.above]
    caption = "Wind forces at strength level" + f"; the roof's includes {listed(above)}" * bool(above)
    columns = (column(forces.F, forces.V), forces.Vx, forces.Mx, column(least.F, least.V))
    sheet.table(caption, shape.z, *working, *columns, least.Vx if worse else None)
    sheet.show(forces.V, final=True)
    where = "every storey" if worse == len(shape.names) else "some storeys" if worse else "no storey"
    sheet.show(least.V, f"A load case of its own. It governs in {where}.")
    with sheet.supporting():
        title = "Overturning from wind, at the ground"
        note = "The roof's uplift is not in it."
        M = sheet.step("M_w", total(forces.F * shape.z, MOMENT), MOMENT, title, clause, note=note)
        note = "It goes straight to the ground, and is not in ⟨V_w⟩."
        V0 = sheet.step("V_w0", ground, FORCE, "Wind on the lowest half storey", clause, note=note)
    if least.Mx[0] > M:
        formula = total(least.F * shape.z, MOMENT)
        title = "Overturning from the minimum"
        analysis.record(
            M_minimum=sheet.step("M_wm", formula, MOMENT, title, analysis.climate.clause("minimum"))
        )
    analysis.record(V=forces.V, V_ground=V0, M=M, z=shape.z, Fx=forces.F, Vx=forces.Vx, Mx=forces.Mx)
    analysis.record(V_minimum=least.V, Fx_minimum=least.F, Vx_minimum=least.Vx)
