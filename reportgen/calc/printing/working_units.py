"""The units in which a step is worked, chosen so that its bare numbers give its result on a calculator."""

import math
from dataclasses import dataclass

from reportgen.calc.expr import Alias, Expr, Function, If, In, Leaf, Operation, Sum, compare
from reportgen.units import Kind, UnitSystem, factor


@dataclass(frozen=True)
class Working:
    """Either each kind's customary unit, or one force unit and one length unit throughout."""

    system: UnitSystem
    coherent: bool = False
    fine: bool = False
    pounds: bool = False  # in place of kips, so that loads stay in psf and plf

    def unit(self, kind: Kind) -> str:
        return kind.coherent(self.system, self.fine, self.pounds) if self.coherent else kind.unit(self.system)


def working(formula: Expr, kind: Kind, system: UnitSystem) -> Working:
    """Customary units where they fit together; else, say, every length in mm because a drift is."""
    kinds = [kind, *(part.kind for part in formula.walk() if isinstance(part, Leaf | Sum))]
    if any(kind.mass for kind in kinds):
        system = "SI"
    if compare(_scale(formula, system), factor(kind.unit(system))) == 0:
        return Working(system)
    fine = any(kind.fine for kind in kinds)
    pounds = system == "US" and not fine and any(kind.us in ("psf", "lbf/ft") for kind in kinds)
    return Working(system, coherent=True, fine=fine, pounds=pounds)


def _scale(formula: Expr, system: UnitSystem) -> float:
    """The size of the unit that the bare numbers come out in; nan if they add unlike units."""
    match formula:
        case In():
            return 1.0
        case Leaf():
            return factor(formula.kind.unit(system))
        case Operation(sign="*"):
            return _scale(formula.left, system) * _scale(formula.right, system)
        case Operation(sign="/"):
            return _scale(formula.left, system) / _scale(formula.right, system)
        case Operation(sign="^"):
            return math.pow(_scale(formula.left, system), formula.right.value)
        case Sum():
            scales = [_scale(formula.terms[0], system), factor(formula.kind.unit(system))]
        case If():
            scales = [_scale(formula.then, system), _scale(formula.otherwise, system)]
        case Alias() | Operation() | Function():
            scales = [_scale(part, system) for part in formula.parts()]
        case _:
            raise TypeError(formula)
    if any(compare(scale, scales[0]) for scale in scales):
        return math.nan
    return math.sqrt(scales[0]) if isinstance(formula, Function) and formula.name == "sqrt" else scales[0]
