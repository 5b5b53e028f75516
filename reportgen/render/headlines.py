"""The base shears that govern: the figures to give wherever a calculation is summed up in a few."""

from dataclasses import dataclass
from typing import Literal

from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.results import Values
from reportgen.units import FORCE


@dataclass(frozen=True)
class Headline:
    axis: str
    shear: Symbol
    basis: Literal["static", "dynamic", "pressures", "minimum"]


def earthquake(calculation: Calculation, axis: str) -> Headline:
    """That of the scaled dynamic analysis, where there is one. The engineer's own prevails over the modes."""
    direction = calculation.directions[axis]
    values = direction.values
    # In two stages the dynamic analysis is the upper portion's, and the base takes the static shear.
    if direction.in_portions or not values.keys() & {"scale", "scale_3D"}:
        return Headline(axis, _symbol(values, "V"), "static")
    if "scale_3D" in values:
        scale = _symbol(values, "scale_3D")
        unscaled = _stated_shear(calculation, axis)
    else:
        scale = _symbol(values, "scale")
        unscaled = _symbol(values, "V_modal")
    scaled = scale * unscaled
    return Headline(axis, Symbol(scaled.value, FORCE, clause=scale.clause, formula=scaled), "dynamic")


def wind(calculation: Calculation) -> list[Headline]:
    """For each direction, the larger of the pressures' shear and the minimum. Empty without wind."""
    headlines = []
    for axis, direction in calculation.wind.directions.items() if calculation.wind else ():
        is_minimum = _symbol(direction.values, "V_minimum") > _symbol(direction.values, "V")
        shear = _symbol(direction.values, "V_design")
        headlines.append(Headline(axis, shear, "minimum" if is_minimum else "pressures"))
    return headlines


def _stated_shear(calculation: Calculation, axis: str) -> Symbol:
    """The input's own symbol, so that a workbook's headline follows its cell."""
    return next(
        given.value
        for given in calculation.inputs
        if given.source == "analysis.dynamic_base_shear"
        and given.direction in (axis, None)
        and isinstance(given.value, Symbol)
    )


def _symbol(values: Values, key: str) -> Symbol:
    symbol = values[key]
    assert isinstance(symbol, Symbol)
    return symbol
