"""A result as a function of one of its symbols, so that a figure plots the very formula that is printed."""

from collections.abc import Callable

from reportgen.calc.expr import FUNCTIONS, OPERATORS, Alias, Expr, Function, If, Operation, Symbol

Curve = Callable[[float], float]


def as_function(formula: Expr, variable: Symbol) -> Curve:
    """`formula` for any value of `variable`, following it through the steps in between."""
    if formula is variable:
        return lambda x: x
    if not _depends(formula, variable):
        value = formula.value
        return lambda _: value
    match formula:
        case Symbol(formula=Expr() as inner) | Alias(target=inner):
            return as_function(inner, variable)
        case If():
            left, right = (as_function(side, variable) for side in formula.condition.sides)
            then = as_function(formula.then, variable)
            otherwise = as_function(formula.otherwise, variable)
            return lambda x: then(x) if formula.condition.holds(left(x), right(x)) else otherwise(x)
        case Operation() | Function():
            apply = OPERATORS[formula.sign] if isinstance(formula, Operation) else FUNCTIONS[formula.name]
            parts = [as_function(part, variable) for part in formula.parts()]
            return lambda x: apply(*[part(x) for part in parts])
    raise TypeError(formula)


def _depends(formula: Expr, variable: Symbol) -> bool:
    if isinstance(formula, Symbol):
        return formula is variable or (formula.formula is not None and _depends(formula.formula, variable))
    return any(_depends(part, variable) for part in formula.operands())
