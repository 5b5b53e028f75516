"""A demand that the project leaves uncertain, and the one rule that turns it into a verdict.

`low` is what is certain, and `high` the worst that the project leaves possible. A check passes if its worst
end passes, fails if its best end fails, and is otherwise not checked.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.calc.expr import Leaf, Symbol, compare
from reportgen.calc.series import Series

Effect = Literal["raises", "may raise", "may lower"]


@dataclass(frozen=True)
class Factor:
    """A reason why a demand is, or may be, other than its value. Factors multiply."""

    why: str  # a sentence
    hint: str  # the input that would settle it
    size: Symbol | None  # None where nothing bounds it
    effect: Effect = "may raise"


@dataclass(frozen=True)
class ByRow:
    """A factor that holds in some rows."""

    factor: Factor
    rows: Series | Collection[int] | None = None  # its size in each, or the rows alone; None for all

    def at(self, row: int) -> Factor | None:
        if isinstance(self.rows, Series):
            return replace(self.factor, size=self.rows[row]) if self.rows.items[row] else None
        return self.factor if self.rows is None or row in self.rows else None


def in_row(factors: Iterable[ByRow], row: int) -> list[Factor]:
    return [applied for factor in factors if (applied := factor.at(row))]


@dataclass(frozen=True, eq=False)
class Demand:
    """A value that must not exceed its limit."""

    value: Leaf
    limit: Leaf
    factors: Sequence[Factor] = ()
    where: str = ""  # the level or line

    @property
    def on_low(self) -> list[Factor]:
        return [factor for factor in self._changing if factor.effect != "may raise" and factor.size]

    @property
    def on_high(self) -> list[Factor]:
        return [factor for factor in self._changing if factor.effect != "may lower"]

    @property
    def _changing(self) -> list[Factor]:
        return [factor for factor in self.factors if factor.size is None or compare(factor.size.value, 1)]

    @property
    def low(self) -> float:
        return self._times(self.on_low)

    @property
    def high(self) -> float:
        """Infinite where nothing bounds it."""
        return self._times(self.on_high)

    def _times(self, factors: Sequence[Factor]) -> float:
        sizes = [factor.size.value for factor in factors if factor.size]
        return self.value.value * math.prod(sizes) if len(sizes) == len(factors) else math.inf

    @property
    def holds(self) -> bool | None:
        if compare(self.high, self.limit.value) <= 0:
            return True
        return False if compare(self.low, self.limit.value) > 0 else None


def demands(values: Series, limit: Series | Leaf, factors: Sequence[ByRow]) -> list[Demand]:
    """One for each row that has a value."""
    return [
        Demand(
            value,
            limit[row] if isinstance(limit, Series) else limit,
            in_row(factors, row),
            values.labels[row],
        )
        for row, value in enumerate(values.items)
        if value
    ]


def governing(candidates: Iterable[Demand]) -> Demand:
    """The one that decides the verdict: a failure before a doubt, and then the nearest to its limit."""

    def rank(demand: Demand) -> tuple[int, float]:
        holds = demand.holds
        size = demand.low if holds is False else demand.value.value
        return {True: 0, None: 1, False: 2}[holds], size / (demand.limit.value or 1e-300)

    return max(candidates, key=rank)
