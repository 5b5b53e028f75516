"""An expression as a spreadsheet formula over cells that each hold a value in its customary unit."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce

from openpyxl.utils import get_column_letter, quote_sheetname

from reportgen.calc.expr import (
    OF_A_NUMBER,
    TOLERANCE,
    Alias,
    Condition,
    Expr,
    Function,
    Hidden,
    If,
    In,
    Leaf,
    Operation,
    Sum,
    Symbol,
)
from reportgen.units import Kind, UnitSystem, factor

_SUM, _PRODUCT, _POWER, _ATOM = range(4)

_MOST_LISTED = 4  # longer lists of arguments are given as ranges where they can be
_MOST_ARGUMENTS = 255  # that Excel takes

# Each comparison, and the side of the limit on which its tolerance lies.
_COMPARISONS = {"<": ("<", "-"), "≤": ("<=", "+"), ">": (">", "+"), "≥": (">=", "-")}


@dataclass(frozen=True)
class Address:
    sheet: str
    row: int
    column: int

    @property
    def cell(self) -> str:
        return f"{get_column_letter(self.column)}{self.row}"

    def seen_from(self, sheet: str) -> str:
        return self.cell if sheet == self.sheet else f"{quote_sheetname(self.sheet)}!{self.cell}"


def digits(value: float) -> str:
    """The 15 figures that a spreadsheet keeps, which also drops the noise of a conversion."""
    return f"{value + 0.0:.15G}"


@dataclass(frozen=True)
class _Piece:
    text: str
    scale: float  # the size of its unit, in kN, m and s
    binding: int = _ATOM
    number: float | None = None  # where the piece is a bare number

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def to(self, scale: float) -> "_Piece":
        """The same quantity in another unit."""
        ratio = self.scale / scale
        if math.isclose(ratio, 1, rel_tol=1e-14):
            return replace(self, scale=scale)
        if self.number is not None:
            return _number(self.number * ratio, scale)
        conversion = min(f"/{1 / ratio:.14G}", f"*{ratio:.14G}", key=lambda text: (len(text), "0." in text))
        return _Piece(self.within(_PRODUCT) + conversion, scale, _PRODUCT)


def _number(number: float, scale: float) -> _Piece:
    text = "PI()" if number == math.pi else digits(number)
    # A spreadsheet reads -2^2 as 4, so a negative number is always bracketed.
    return _Piece(f"({text})" if number < 0 else text, scale, number=number)


def _alike(pieces: Sequence[_Piece]) -> list[_Piece]:
    """Pieces in one unit: that of the first that is not a bare number, since those convert unseen."""
    scale = next((piece for piece in pieces if piece.number is None), pieces[0]).scale
    return [piece.to(scale) for piece in pieces]


def _joined(sign: str, left: _Piece, right: _Piece) -> _Piece:
    left, right = _alike([left, right])
    return _Piece(left.text + sign + right.within(_PRODUCT), left.scale, _SUM)


def _factors(term: Expr) -> tuple[Symbol, ...]:
    """The symbols of a term that is a plain product of symbols; else nothing."""
    match term:
        case Symbol():
            return (term,)
        case Alias():
            return _factors(term.target)
        case Operation(sign="*"):
            left = _factors(term.left)
            right = _factors(term.right)
            return left + right if left and right else ()
    return ()


class Formulas:
    """Writes formulas, given the home cell of every symbol."""

    def __init__(self, homes: dict[Symbol, Address], system: UnitSystem) -> None:
        self.homes = homes
        self.system = system
        self._stand_ins: dict[Expr, Symbol] = {}
        # Running sums share their terms, so each term is placed only once.
        self._places: dict[Expr, tuple[object, int]] = {}

    def write(self, formula: Expr, kind: Kind, sheet: str) -> str:
        """The formula of a cell on `sheet` that holds a `kind`, without its "="."""
        return self._piece(formula, sheet).to(self._scale(kind)).text

    def stand_in(self, term: Expr, symbol: Symbol, home: Address) -> None:
        """Let sums take this term from the symbol's cell."""
        self.homes[symbol] = home
        self._stand_ins[term] = symbol
        self._places.pop(term, None)

    def runs(self, terms: Sequence[Expr]) -> Iterator[Sequence[Expr]]:
        """The terms, split into stretches whose cells stand one under another."""
        places = [self._places.get(term) or self._place(term) for term in terms]
        start = 0
        step = 0
        for index in range(1, len(terms)):
            last_columns, last_row = places[index - 1]
            columns, row = places[index]
            if columns == last_columns and row - last_row in ((step,) if step else (1, -1)):
                step = row - last_row
            else:
                yield terms[start:index]
                start = index
                step = 0
        yield terms[start:]

    def _place(self, term: Expr) -> tuple[object, int]:
        """What the terms of one run have in common, and this term's row."""
        cells = [(self.homes[symbol], symbol.kind) for symbol in _factors(self._stand_ins.get(term, term))]
        row = cells[0][0].row if cells else 0
        columns = [(home.sheet, home.column, home.row - row, self._scale(kind)) for home, kind in cells]
        self._places[term] = columns, row
        return columns, row

    def _scale(self, kind: Kind) -> float:
        return factor(kind.unit(self.system))

    def _piece(self, formula: Expr, sheet: str) -> _Piece:
        match formula:
            case Symbol():
                return _Piece(self.homes[formula].seen_from(sheet), self._scale(formula.kind))
            case Leaf():
                return _number(formula.kind.magnitude(formula.value, self.system), self._scale(formula.kind))
            case Alias():
                return self._piece(formula.target, sheet)
            case In():
                return replace(self._piece(formula.target, sheet).to(factor(formula.unit)), scale=1.0)
            case Operation():
                return self._operation(formula, sheet)
            case Function(name="min" | "max") if len(formula.arguments) > _MOST_LISTED:
                return self._extreme(formula, sheet)
            case Function(name=name) if name in OF_A_NUMBER:
                number = self._piece(formula.arguments[0], sheet).to(1.0).text
                return _Piece(
                    f"TAN(RADIANS({number}))" if name == "tan" else f"{name.upper()}({number})", 1.0
                )
            case Function():
                arguments = _alike([self._piece(argument, sheet) for argument in formula.arguments])
                scale = arguments[0].scale ** (0.5 if formula.name == "sqrt" else 1)
                return _Piece(
                    f"{formula.name.upper()}({','.join(argument.text for argument in arguments)})", scale
                )
            case If():
                then, otherwise = _alike([self._piece(c, sheet) for c in (formula.then, formula.otherwise)])
                condition = self._condition(formula.condition, sheet)
                return _Piece(f"IF({condition},{then.text},{otherwise.text})", then.scale)
            case Sum():
                runs = [self._run(run, sheet) for run in self.runs(formula.terms)]
                return reduce(lambda left, right: _joined("+", left, right), runs)
        raise TypeError(formula)

    def _operation(self, formula: Operation, sheet: str) -> _Piece:
        sign = formula.sign
        left = self._piece(formula.left, sheet)
        right = self._piece(formula.right, sheet)
        if sign in "+-":
            return _joined(sign, left, right)
        if sign == "^":
            right = right.to(1.0)
            # An exponent that can change must find no unit to act on.
            left = left.to(1.0) if right.number is None else left
            scale = math.pow(left.scale, right.number or 0)
            return _Piece(f"{left.within(_ATOM)}^{right.within(_ATOM)}", scale, _POWER)
        scale = left.scale * right.scale if sign == "*" else left.scale / right.scale
        if isinstance(formula.right, Hidden) and right.number == 1:
            return replace(left, scale=scale)
        return _Piece(left.within(_PRODUCT) + sign + right.within(_POWER), scale, _PRODUCT)

    def _condition(self, condition: Condition, sheet: str) -> str:
        left, right = _alike([self._piece(side, sheet) for side in condition.sides])
        sign, side = _COMPARISONS[condition.sign]
        return f"{left.text}{sign}{right.text}{side}{digits(TOLERANCE)}*ABS({right.text})"

    def _extreme(self, formula: Function, sheet: str) -> _Piece:
        name = formula.name.upper()
        pieces = []
        for run in self.runs(formula.arguments):
            if len(_factors(run[0])) == 1:
                pieces.append(self._run(run, sheet, name))
            else:
                pieces += [self._piece(argument, sheet) for argument in run]
        pieces = _alike(pieces)
        texts = [piece.text for piece in pieces]
        while texts[1:]:
            groups = (
                texts[start : start + _MOST_ARGUMENTS] for start in range(0, len(texts), _MOST_ARGUMENTS)
            )
            texts = [f"{name}({','.join(group)})" for group in groups]
        return _Piece(texts[0], pieces[0].scale)

    def _run(self, run: Sequence[Expr], sheet: str, function: str = "SUM") -> _Piece:
        first, last = (self._stand_ins.get(term, term) for term in (run[0], run[-1]))
        if len(run) == 1:
            return self._piece(first, sheet)
        ranges = []
        for ends in zip(_factors(first), _factors(last), strict=True):
            top, bottom = sorted((self.homes[end] for end in ends), key=lambda home: home.row)
            ranges.append(f"{top.seen_from(sheet)}:{bottom.cell}")
        scale = math.prod(self._scale(symbol.kind) for symbol in _factors(first))
        return _Piece(f"{'SUMPRODUCT' if ranges[1:] else function}({','.join(ranges)})", scale)
