"""A force on a part of the building, held between two bounds."""

from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Expr, greatest, least
from reportgen.calc.recorder import governing
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet
from reportgen.units import Kind


@dataclass(frozen=True)
class Bounded:
    basic: Series
    low: Series
    high: Series
    result: Series

    @property
    def steps(self) -> tuple[Series, ...]:
        return self.basic, self.low, self.high, self.result

    @property
    def governs(self) -> Column:
        return governing(self.result, formula=self.basic, minimum=self.low, maximum=self.high)


def bounded(sheet: Sheet, name: str, kind: Kind, what: str, formulas: tuple[Expr, Expr, Expr]) -> Bounded:
    """`formulas` are the code's, its least and its largest. `what` is also the key of their clauses."""
    title = what.capitalize()
    clause = what
    basic = sheet.per_row(f"{name},eq", formulas[0], kind, f"{title} force from the formula", clause=clause)
    low = sheet.per_row(f"{name},min", formulas[1], kind, f"Minimum {what} force", clause=f"{clause}.min")
    high = sheet.per_row(f"{name},max", formulas[2], kind, f"Maximum {what} force", clause=f"{clause}.max")
    result = sheet.per_row(
        name, greatest(least(basic, high), low), kind, f"{title} design force", clause=clause
    )
    return Bounded(basic, low, high, result)
