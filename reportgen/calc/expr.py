"""Expressions. A formula is written once; its value, dimensions and printed forms all come from this tree."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from typing import Any, Literal

from reportgen.errors import CalculationError
from reportgen.units import COUNT, TIME, Kind, factor, quantity

# Unit conversions leave noise in the last digits, which must not move a value across a threshold.
TOLERANCE = 1e-9
_GROUP = 16

Origin = Literal["input", "table", "formula", "solver"]


class NoValueError(Exception):
    """A row has no value, such as the storey above the roof."""


class Expr:
    """A node of a formula. Arithmetic on nodes builds a larger formula."""

    __slots__ = ()  # a tower has a million nodes

    @property
    def value(self) -> float:
        """The value in kN, m and s."""
        raise NotImplementedError

    def dimension(self) -> Any:
        """pint's dimensionality; raises CalculationError where the parts disagree."""
        raise NotImplementedError

    def parts(self) -> Sequence[Expr]:
        """What this node's value is worked from."""
        return ()

    def operands(self) -> Sequence[Expr]:
        """Its parts, and also those of a case that does not apply."""
        return self.parts()

    def at(self, row: int) -> Expr:
        """This formula for one row of its series."""
        return self

    def walk(self) -> Iterator[Expr]:
        yield self
        for part in self.parts():
            yield from part.walk()

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", self, wrap(other))

    def __radd__(self, other: float) -> Expr:
        return Operation("+", wrap(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Operation("-", self, wrap(other))

    def __rsub__(self, other: float) -> Expr:
        return Operation("-", wrap(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Operation("*", self, wrap(other))

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", wrap(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Operation("/", self, wrap(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Operation("/", wrap(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Operation("^", self, wrap(other))

    def __lt__(self, other: Operand) -> Condition:
        return Condition("<", self, wrap(other))

    def __le__(self, other: Operand) -> Condition:
        return Condition("≤", self, wrap(other))

    def __gt__(self, other: Operand) -> Condition:
        return Condition(">", self, wrap(other))

    def __ge__(self, other: Operand) -> Condition:
        return Condition("≥", self, wrap(other))


Operand = Expr | float


def wrap(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Constant(operand)


@cache
def _dimension_of(unit: str) -> Any:
    return quantity(unit).dimensionality


@cache
def _combined(sign: str, left: Any, right: Any) -> Any:
    """A set has few dimensions and very many products, and pint is slow to multiply."""
    return OPERATORS[sign](left, right)


def _same_dimension(parts: Sequence[Expr]) -> Any:
    first, *rest = (part.dimension() for part in parts)
    for other in rest:
        if other is not first and other != first:
            raise CalculationError(f"it mixes {first} with {other}")
    return first


@dataclass(eq=False, slots=True)
class Leaf(Expr):
    """A number of a known kind."""

    number: float
    kind: Kind = COUNT

    @property
    def value(self) -> float:
        return self.number

    def dimension(self) -> Any:
        return _dimension_of(self.kind.si)


class Constant(Leaf):
    """A number that the formula itself holds."""

    __slots__ = ()


class Hidden(Leaf):
    """A unit that a code's coefficient carries without saying so. It is checked but not printed."""


SECOND = Hidden(1.0, TIME)


@dataclass(eq=False, slots=True)
class Symbol(Leaf):
    """A named value. In a name, `_` starts a subscript, `^` a superscript and a space a new symbol."""

    name: str = ""
    title: str = ""
    clause: str = ""
    origin: Origin = "formula"  # only a "formula" follows its inputs in the workbook
    formula: Expr | None = field(default=None, repr=False)  # in full, it would be the whole calculation


class Interim(Symbol):
    """A value that no table holds, so it is printed before any step that uses it."""

    __slots__ = ()


@dataclass(eq=False, slots=True)
class Alias(Expr):
    """Another row's symbol under the name that this row knows it by."""

    name: str
    target: Leaf

    @property
    def value(self) -> float:
        return self.target.value

    def dimension(self) -> Any:
        return self.target.dimension()

    def parts(self) -> Sequence[Expr]:
        return (self.target,)


@dataclass(eq=False)
class In(Expr):
    """A symbol as a plain number of a set unit, as empirical formulas ask: hn in feet."""

    target: Expr
    unit: str

    @property
    def value(self) -> float:
        return self.target.value / factor(self.unit)

    def dimension(self) -> Any:
        if self.target.dimension() != quantity(self.unit).dimensionality:
            raise CalculationError(f"{self.target.dimension()} cannot be given in {self.unit}")
        return quantity("").dimensionality

    def parts(self) -> Sequence[Expr]:
        return (self.target,)

    def at(self, row: int) -> Expr:
        return In(self.target.at(row), self.unit)


OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


@dataclass(eq=False, slots=True)
class Operation(Expr):
    sign: str
    left: Expr
    right: Expr

    @property
    def value(self) -> float:
        left = self.left.value
        right = self.right.value
        result = OPERATORS[self.sign](left, right)
        cancels = self.sign in "+-" and abs(result) <= 1e-11 * abs(left)
        return 0.0 if cancels else result

    def dimension(self) -> Any:
        if self.sign in "+-":
            return _same_dimension(self.parts())
        left = self.left.dimension()
        right = self.right.dimension()
        if self.sign != "^":
            return _combined(self.sign, left, right)
        if right:
            raise CalculationError(f"its exponent is of {right}")
        return left**self.right.value

    def parts(self) -> Sequence[Expr]:
        return (self.left, self.right)

    def at(self, row: int) -> Expr:
        return Operation(self.sign, self.left.at(row), self.right.at(row))


#: These take a plain number; an angle is in degrees.
OF_A_NUMBER: dict[str, Callable[..., float]] = {
    "exp": math.exp,
    "ln": math.log,
    "tan": lambda angle: math.tan(math.radians(angle)),
}
FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt}
FUNCTIONS |= OF_A_NUMBER


@dataclass(eq=False, slots=True)
class Function(Expr):
    name: str
    arguments: Sequence[Expr]

    @property
    def value(self) -> float:
        return FUNCTIONS[self.name](*(argument.value for argument in self.arguments))

    def dimension(self) -> Any:
        dimension = _same_dimension(self.arguments)
        if dimension and self.name in OF_A_NUMBER:
            raise CalculationError(f"it takes {self.name} of {dimension}")
        return dimension**0.5 if self.name == "sqrt" else dimension

    def parts(self) -> Sequence[Expr]:
        return self.arguments

    def at(self, row: int) -> Expr:
        return Function(self.name, [argument.at(row) for argument in self.arguments])


def least(*operands: Operand) -> Expr:
    return Function("min", [wrap(o) for o in operands]) if len(operands) > 1 else wrap(operands[0])


def greatest(*operands: Operand) -> Expr:
    return Function("max", [wrap(o) for o in operands]) if len(operands) > 1 else wrap(operands[0])


def added(*terms: Expr) -> Expr:
    """A sum that prints term by term. A long one is added in groups, lest it nest once for each term."""
    if len(terms) > _GROUP:
        return added(*(added(*terms[start : start + _GROUP]) for start in range(0, len(terms), _GROUP)))
    return reduce(operator.add, terms)


def sqrt(operand: Expr) -> Expr:
    return Function("sqrt", [operand])


def exp(operand: Expr) -> Expr:
    return Function("exp", [operand])


def ln(operand: Expr) -> Expr:
    return Function("ln", [operand])


def tan(degrees: Expr) -> Expr:
    return Function("tan", [degrees])


def absolute(operand: Expr) -> Expr:
    return Function("abs", [operand])


def compare(left: float, right: float) -> int:
    """−1, 0 or 1, taking values that differ only by conversion noise as equal."""
    if math.isclose(left, right, rel_tol=TOLERANCE):
        return 0
    return -1 if left < right else 1


_HOLDS = {"<": (-1,), "≤": (-1, 0), ">": (1,), "≥": (0, 1)}
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}


@dataclass(eq=False)
class Condition:
    """A comparison that can be tested and printed."""

    sign: str
    left: Expr
    right: Expr

    @property
    def sides(self) -> tuple[Expr, Expr]:
        return self.left, self.right

    def holds(self, left: float, right: float) -> bool:
        return compare(left, right) in _HOLDS[self.sign]

    def __bool__(self) -> bool:
        _same_dimension(self.sides)
        return self.holds(self.left.value, self.right.value)

    def as_found(self) -> Condition:
        """This comparison if it holds, else its opposite."""
        return self if self else replace(self, sign=_OPPOSITE[self.sign])

    def at(self, row: int) -> Condition:
        return Condition(self.sign, self.left.at(row), self.right.at(row))


@dataclass(eq=False)
class If(Expr):
    """A rule with two cases. The sheet prints the one that applies; the workbook keeps both."""

    condition: Condition
    then: Expr
    otherwise: Expr

    @property
    def taken(self) -> Expr:
        return self.then if self.condition else self.otherwise

    @property
    def value(self) -> float:
        return self.taken.value

    def dimension(self) -> Any:
        return _same_dimension((self.then, self.otherwise))

    def parts(self) -> Sequence[Expr]:
        return (self.taken,)

    def operands(self) -> Sequence[Expr]:
        return (*self.condition.sides, self.then, self.otherwise)

    def at(self, row: int) -> Expr:
        return If(self.condition.at(row), self.then.at(row), self.otherwise.at(row))


@dataclass(eq=False)
class Sum(Expr):
    """A sum over rows: all of them, or those from a row upwards or downwards."""

    terms: Sequence[Expr]
    kind: Kind
    span: Literal["all", "above", "below"] = "all"

    @property
    def value(self) -> float:
        return math.fsum(term.value for term in self.terms)

    def dimension(self) -> Any:
        return _same_dimension((self.terms[0], Leaf(0, self.kind)))

    def parts(self) -> Sequence[Expr]:
        return self.terms


def evaluate(formula: Expr, kind: Kind | None, title: str) -> float:
    """The formula's value, once pint agrees that it is of the stated kind.

    `kind` is None for a further row of a formula that has already been checked.
    """
    try:
        if kind is not None:
            _same_dimension((formula, Leaf(0, kind)))
        value = formula.value
        if not math.isfinite(value):
            raise OverflowError
    except CalculationError as error:
        raise CalculationError(f"{title}: the dimensions do not agree: {error}.") from None
    except ZeroDivisionError:
        raise CalculationError(f"{title}: the formula divides by zero. Check its inputs.") from None
    except (ValueError, OverflowError):
        raise CalculationError(f"{title}: the formula has no real value. Check its inputs.") from None
    return float(value)
