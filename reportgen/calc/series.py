"""Values that repeat by row: storeys from the bottom up, soil layers, walls."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.calc.expr import Alias, Constant, Expr, Leaf, NoValueError, Sum, Symbol
from reportgen.units import Kind


@dataclass(eq=False)
class Series(Expr):
    """One symbol for each row. In a formula it stands for the symbol of the row being worked."""

    name: str
    kind: Kind
    labels: Sequence[str]
    items: Sequence[Symbol | None]
    masses: Series | None = None  # what the engineer gave, where weights were given as masses

    def at(self, row: int) -> Expr:
        return Alias(self.name, self[row])

    def __getitem__(self, row: int) -> Symbol:
        item = self.items[row]
        if item is None:
            raise NoValueError
        return item

    def __iter__(self) -> Iterator[Symbol]:
        return (item for item in self.items if item is not None)

    @property
    def values(self) -> list[float]:
        return [item.value for item in self]

    @property
    def whole(self) -> bool:
        return all(self.items)

    def only(self, rows: Sequence[int]) -> Series:
        """These rows alone."""
        labels = [self.labels[row] for row in rows]
        items = [self.items[row] for row in rows]
        return Series(self.name, self.kind, labels, items, self.masses and self.masses.only(rows))

    def under(self, upper: Series) -> Series:
        """These rows, and then those of `upper`."""
        return Series(upper.name, upper.kind, [*self.labels, *upper.labels], [*self.items, *upper.items])

    def otherwise(self, other: Series | Symbol | None) -> Series:
        """With the blank rows taken from `other`."""
        others = other.items if isinstance(other, Series) else [other] * len(self.items)
        return replace(self, items=[item or theirs for item, theirs in zip(self.items, others, strict=True)])

    def largest(self) -> int:
        """The row that holds the largest value."""
        return max((r for r, item in enumerate(self.items) if item), key=lambda r: self[r].value)

    def smallest(self) -> int:
        return min((r for r, item in enumerate(self.items) if item), key=lambda r: self[r].value)

    def above(self, rows: int = 1) -> Expr:
        """The value so many rows up; a row with none there is left blank."""
        return _Shifted(f"{self.name}+{rows}", self, rows)

    def below(self) -> Expr:
        """The value one row down; zero at the base."""
        return _Shifted(f"{self.name}−1", self, -1)


@dataclass(eq=False)
class _Shifted(Expr):
    name: str
    series: Series
    by: int

    def at(self, row: int) -> Expr:
        row += self.by
        if row >= len(self.series.items):
            raise NoValueError
        target: Leaf = self.series[row] if row >= 0 else Constant(0, self.series.kind)
        return Alias(self.name, target)

    def parts(self) -> Sequence[Expr]:
        return (self.series,)


@dataclass(eq=False)
class _RunningSum(Expr):
    formula: Expr
    terms: Sequence[Expr]
    kind: Kind
    span: Literal["above", "below"]

    def at(self, row: int) -> Expr:
        return Sum(self.terms[row:] if self.span == "above" else self.terms[: row + 1], self.kind, self.span)

    def parts(self) -> Sequence[Expr]:
        return (self.formula,)


def labels_of(formula: Expr) -> Sequence[str]:
    """The names of the rows that a formula runs over."""
    if isinstance(formula, Series):
        return formula.labels
    return next(filter(None, map(labels_of, formula.operands())), ())


def rows_of(formula: Expr) -> list[Expr | None]:
    """The formula for each row; None where a value that it needs is blank."""
    rows: list[Expr | None] = []
    for row in range(len(labels_of(formula))):
        try:
            rows.append(formula.at(row))
        except NoValueError:
            rows.append(None)
    return rows


def _terms(formula: Expr) -> list[Expr]:
    return [term for term in rows_of(formula) if term is not None]


def total(formula: Expr, kind: Kind) -> Expr:
    """The sum over every row."""
    return Sum(_terms(formula), kind)


def sum_above(formula: Expr, kind: Kind) -> Expr:
    """The sum from the row being worked to the top."""
    return _RunningSum(formula, _terms(formula), kind, "above")


def sum_below(formula: Expr, kind: Kind) -> Expr:
    """The sum from the first row to the row being worked."""
    return _RunningSum(formula, _terms(formula), kind, "below")
