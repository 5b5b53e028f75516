"""A formula as symbols, as numbers and as a result, such that the printed digits give the printed result."""

import math
import re
from dataclasses import dataclass, replace

from reportgen.calc.expr import (
    FUNCTIONS,
    OPERATORS,
    Alias,
    Condition,
    Constant,
    Expr,
    Function,
    Hidden,
    If,
    In,
    Leaf,
    Operation,
    Sum,
    Symbol,
    added,
)
from reportgen.calc.printing import numbers
from reportgen.calc.printing.notation import PLAIN, Notation
from reportgen.calc.printing.working_units import Working, working
from reportgen.units import TO_THE_UNIT, UnitSystem, factor, label

# A longer sum is printed as its total, and its terms stand in a table.
_LONGEST_SUM = 4
# The printed digits must give the printed result this closely; the sheet promises 0.2 %.
_AGREEMENT = 0.0007

_SUM, _PRODUCT, _UNIT, _POWER, _ATOM = range(5)


@dataclass(frozen=True)
class Equation:
    """The sides of a step, to be joined by "=". A side that would add nothing is empty."""

    name: str
    formula: str
    substitution: str
    result: str
    converted: str  # the result in its customary unit, where the step was worked in another


@dataclass(frozen=True)
class _Set:
    """A piece of an equation that has been set."""

    text: str
    shown: float  # what a calculator gives from the digits in `text`
    binding: int = _ATOM
    tall: bool = False
    numeric: bool = False  # starts with a digit, so a product needs its ×
    negative: bool = False  # starts with a minus sign
    slashed: bool = False  # a quotient on one line


@dataclass(frozen=True)
class _Setter:
    notation: Notation
    units: Working
    figures: int | None = None  # None sets symbols in place of numbers
    summing: bool = False
    nested: bool = False  # inside a stacked fraction, where another is set on one line

    def set(self, formula: Expr) -> _Set:
        match formula:
            case Symbol() | Alias() if self.figures is None:
                name = re.sub(r"(_\w*)x\b", r"\1i", formula.name) if self.summing else formula.name
                binding = _PRODUCT if "/" in name else _UNIT if " " in name else _ATOM
                return _Set(self.notation.name(name), 1, binding, slashed="/" in name)
            case Leaf():
                return self.number(formula, self.units.unit(formula.kind))
            case In() if self.figures is not None:
                return self.number(_leaf(formula.target), formula.unit)
            case Alias() | In() | If():
                return self.set(formula.parts()[0])
            case Sum():
                return self._sum(formula)
            case Function():
                return self._function(formula)
            case Operation():
                return self._operation(formula)
        raise TypeError(formula)

    def number(self, leaf: Leaf, unit: str) -> _Set:
        if isinstance(leaf, Constant) and leaf.value == math.pi:
            return _Set(self.notation.name("π"), math.pi)
        typed = isinstance(leaf, Constant) or (isinstance(leaf, Symbol) and leaf.origin in ("input", "table"))
        write = numbers.as_typed if typed else numbers.number
        value = leaf.value / factor(unit)
        if not typed and leaf.kind not in TO_THE_UNIT:
            value = numbers.without_false_figures(value, self.figures or numbers.FIGURES)
        decimals = 0 if isinstance(leaf, Constant) or abs(value) >= 1000 else leaf.kind.decimals
        digits = write(value, self.figures or numbers.FIGURES, decimals)
        binding = _SUM if value < 0 else _UNIT if unit else _ATOM
        text = self.notation.quantity(digits, label(unit) + leaf.kind.suffix)
        return _Set(text, numbers.parse(digits), binding, numeric=True, negative=value < 0)

    def _within(self, piece: _Set, binding: int) -> _Set:
        if piece.binding >= binding:
            return piece
        return _Set(self.notation.brackets(piece.text, piece.tall), piece.shown, tall=piece.tall)

    def _sum(self, formula: Sum) -> _Set:
        if self.figures is None:
            term = self._within(replace(self, summing=True).set(formula.terms[0]), _PRODUCT)
            limits = {"all": ("", ""), "above": ("x", "n"), "below": ("1", "x")}[formula.span]
            return _Set(self.notation.sum(term.text, *limits), 1, _PRODUCT, term.tall)
        if len(formula.terms) > _LONGEST_SUM:
            return self.set(Leaf(formula.value, formula.kind))
        return self.set(added(*formula.terms))

    def _function(self, formula: Function) -> _Set:
        arguments = [self.set(argument) for argument in formula.arguments]
        body = self.notation.operator(",").join(argument.text for argument in arguments)
        tall = any(argument.tall for argument in arguments)
        shown = _attempt(formula.name, *(argument.shown for argument in arguments))
        if formula.name == "sqrt":
            return _Set(self.notation.root(body), shown, _POWER, tall)
        if formula.name == "abs":
            return _Set(self.notation.bars(body), shown, tall=tall)
        text = self.notation.function(formula.name, self.notation.brackets(body, tall))
        return _Set(text, shown, _POWER, tall)

    def _operation(self, formula: Operation) -> _Set:
        sign = formula.sign
        stacked = self.notation.stacked and not self.nested
        if isinstance(formula.right, Hidden):
            return self.set(formula.left)
        inner = replace(self, nested=True) if sign == "/" else self
        left = inner.set(formula.left)
        right = (replace(self, nested=True) if sign == "^" else inner).set(formula.right)
        shown = _attempt(sign, left.shown, right.shown)
        if sign == "^":
            left = self._within(left, _ATOM)
            right = right if self.notation.stacked else self._within(right, _ATOM)
            return _Set(self.notation.power(left.text, right.text), shown, _POWER, left.tall, left.numeric)
        if sign == "/" and stacked:
            return _Set(self.notation.fraction(left.text, right.text), shown, _UNIT, True, left.numeric)
        if sign == "/":
            left = self._within(left, _PRODUCT)
            right = self._within(right, _UNIT)
            text = left.text + self.notation.operator("/") + right.text
            return _Set(text, shown, _PRODUCT, numeric=left.numeric, slashed=True)
        if sign == "*":
            left = self._within(left, _PRODUCT)
            right = self._within(right, _UNIT if right.slashed else _PRODUCT)
            # On one line, "a / b c" would read as a / (b c).
            times = self.figures is not None or right.numeric or left.slashed
            joint = "×" if times else ""
            binding = _PRODUCT
        else:
            right = self._within(right, _PRODUCT) if sign == "-" or right.negative else right
            joint = sign.replace("-", "−")
            binding = _SUM
        text = left.text + self.notation.operator(joint) + right.text
        return _Set(text, shown, binding, left.tall or right.tall, left.numeric, left.negative)


def _leaf(formula: Expr) -> Leaf:
    return next(part for part in formula.walk() if isinstance(part, Leaf))


def _attempt(name: str, *operands: float) -> float:
    """Rounded digits may divide by zero where the true values do not; more digits mend that."""
    try:
        return (OPERATORS.get(name) or FUNCTIONS[name])(*operands)
    except (ArithmeticError, ValueError):
        return math.nan


def equation(symbol: Symbol, system: UnitSystem, notation: Notation = PLAIN) -> Equation:
    """The printed sides of the step that gives `symbol`."""
    name = notation.name(symbol.name)
    customary = shown(symbol, system, notation)
    if symbol.formula is None:
        return Equation(name, "", "", customary, "")
    units = working(symbol.formula, symbol.kind, system)
    result = _Setter(notation, units).number(Leaf(symbol.value, symbol.kind), units.unit(symbol.kind))
    for figures in range(numbers.FIGURES, 16):
        substitution = _Setter(notation, units, figures).set(symbol.formula)
        if math.isclose(substitution.shown, result.shown, rel_tol=_AGREEMENT):
            break
    formula = _Setter(notation, units).set(symbol.formula)
    constant = not any(isinstance(part, Symbol | Alias) for part in symbol.formula.walk())
    bare = _is_one_number(symbol.formula)
    same_unit = units.unit(symbol.kind) == symbol.kind.unit(system)
    return Equation(
        name,
        "" if constant else formula.text,
        "" if bare else substitution.text,
        result.text,
        "" if same_unit else customary,
    )


def _is_one_number(formula: Expr) -> bool:
    if isinstance(formula, Sum) and len(formula.terms) > _LONGEST_SUM:
        return True
    parts = formula.parts()
    return not parts or (len(parts) == 1 and not isinstance(formula, Function) and _is_one_number(parts[0]))


def shown(leaf: Leaf, system: UnitSystem, notation: Notation = PLAIN, unit: str | None = None) -> str:
    """A value with its unit: its customary one, unless another is named."""
    return _Setter(notation, Working(system)).number(leaf, unit or leaf.kind.unit(system)).text


def formula_text(formula: Expr, system: UnitSystem, notation: Notation = PLAIN) -> str:
    """A formula in symbols."""
    return _Setter(notation, Working(system)).set(formula).text


class _Prose(Notation):
    def name(self, name: str) -> str:
        return f"⟨{name}⟩"


#: Sets a formula for use in a sentence.
PROSE = _Prose()


def comparison(condition: Condition, system: UnitSystem) -> str:
    """A comparison as it was found, in prose: "⟨T⟩ = 0.48 s ≤ 0.7 s"."""
    outcome = condition.as_found()
    kind = _leaf(outcome.left).kind
    values = numbers.apart(
        kind.magnitude(outcome.left.value, system), kind.magnitude(outcome.right.value, system)
    )
    sides = []
    for side, digits in zip(outcome.sides, values, strict=True):
        named = any(isinstance(part, Symbol | Alias) for part in side.walk())
        name = f"{formula_text(side, system, PROSE)} = " if named else ""
        sides.append(name + PLAIN.quantity(digits, kind.label(system)))
    return f" {outcome.sign} ".join(sides)
