"""Statics of a stack of storeys."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.recorder import Recorder, Worked
from reportgen.calc.series import Series, sum_above
from reportgen.units import FORCE, MOMENT


@dataclass(frozen=True)
class Forces:
    """The lateral forces of one direction."""

    V: Symbol
    Ft: Symbol | None  # a force at the top level, apart from its Fx
    Fx: Series
    Vx: Series
    Mx: Series  # at the foot of each storey


def stack(
    sheet: Recorder, V: Symbol, Ft: Symbol | None, Fx: Series, hs: Series, moments: Worked = -2
) -> Forces:
    """Storey shears and overturning moments under the level forces; `moments` is the row worked in full."""
    above: Expr = sum_above(Fx, FORCE)
    Vx = sheet.each("V_x", Ft + above if Ft else above, FORCE, "Storey shear", "storey_shear")
    title = "Overturning moment at the foot of the storey"
    Mx = sheet.each("M_x", sum_above(Vx * hs, MOMENT), MOMENT, title, "overturning", moments)
    return Forces(V, Ft, Fx, Vx, Mx)
