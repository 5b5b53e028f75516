"""Evaluates formulas and appends them to a section."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields, replace
from functools import reduce
from operator import mul
from typing import Literal

from reportgen.calc.blocks import (
    Block,
    Check,
    Column,
    Disposition,
    Figure,
    Note,
    Role,
    Section,
    Status,
    Step,
    Table,
)
from reportgen.calc.calculation import Calculation, Input
from reportgen.calc.expr import (
    Condition,
    Constant,
    Expr,
    If,
    In,
    Interim,
    Leaf,
    Origin,
    Symbol,
    compare,
    evaluate,
    greatest,
    least,
)
from reportgen.calc.figures import Drawing
from reportgen.calc.printing import equations
from reportgen.calc.ranges import Demand, Factor
from reportgen.calc.series import Series, labels_of, rows_of
from reportgen.calc.text import plain_name
from reportgen.units import ACCELERATION, GRAVITY, MASS_OF, FromMass, Kind

g = Symbol(GRAVITY, ACCELERATION, "g", "Standard gravity", origin="table")

#: What follows a title, for each portion of a building with a podium.
PORTIONS = {"": "", "upper": ", upper portion", "podium": ", podium"}

#: Which row of a series is worked in full: by its number, the extreme one, or none.
Worked = int | Literal["largest", "smallest"] | None
_STATUS: dict[bool | None, Status] = {True: "pass", False: "fail", None: "not checked"}


class Recorder:
    """Writes one section. A `clause` argument is a key, which `cite` turns into the code's own number."""

    def __init__(self, calculation: Calculation, section: Section, cite: Callable[[str], str]) -> None:
        self.calculation = calculation
        self.section = section
        self.cite = cite
        self.direction = section.direction
        self.axis = section.direction or "x"  # what holds for the whole building reads X's values
        self.units = calculation.units
        self._supporting = False

    @contextmanager
    def supporting(self, is_so: bool = True) -> Iterator[None]:
        """What is written within only backs up the main line of the work."""
        before = self._supporting
        self._supporting = is_so or self._supporting
        yield
        self._supporting = before

    # Inputs

    def given(self, name: str, value: float, kind: Kind, title: str, source: str) -> Symbol:
        """A number from the engineer; `source` is its key in the project file."""
        symbol = Symbol(value, kind, name, title, origin="input")
        self._input(plain_name(name), title, symbol, source)
        return symbol

    def stated(self, title: str, text: str, source: str) -> None:
        """A choice or a name from the engineer."""
        self._input(source, title, text, source)

    def givens(
        self, name: str, values: Sequence[float | None], kind: Kind, title: str, labels: Sequence[str]
    ) -> Series:
        """The engineer's numbers, one for each row. Masses are turned into weights in a printed step."""
        items = [None if v is None else Symbol(float(v), kind, name, title, origin="input") for v in values]
        if not any(isinstance(value, FromMass) for value in values):
            return Series(name, kind, labels, items)
        tonnes = [value / GRAVITY if isinstance(value, FromMass) else None for value in values]
        m = self.givens("m", tonnes, MASS_OF[kind], f"{title}, as a mass", labels)
        weights = self.per_row(name, m * g, kind, f"{title}, from its mass", worked="largest")
        return Series(name, kind, labels, [w or i for w, i in zip(weights.items, items, strict=True)], m)

    # Steps

    def symbol(
        self, name: str, formula: Expr, kind: Kind, title: str, clause: str = "", origin: Origin = "formula"
    ) -> Symbol:
        """A value that gets no step of its own, such as the total at the foot of a table."""
        return Symbol(evaluate(formula, kind, title), kind, name, title, self.cite(clause), origin, formula)

    def interim(self, name: str, formula: Expr, kind: Kind, title: str, clause: str = "") -> Symbol:
        plain = self.symbol(name, formula, kind, title, clause)
        return Interim(*(getattr(plain, field.name) for field in fields(plain)))

    def step(
        self,
        name: str,
        formula: Expr,
        kind: Kind,
        title: str,
        clause: str,
        *,
        note: str = "",
        final: bool = False,
    ) -> Symbol:
        return self.show(self.symbol(name, formula, kind, title, clause), note, final=final)

    def show(self, symbol: Symbol, note: str = "", row: str | None = None, final: bool = False) -> Symbol:
        """Print a symbol as a step, saying which case of its formula applies and in what units."""
        note = " ".join(filter(None, [*self._remarks(symbol), note]))
        self._add(Step(symbol, note, row, final), plain_name(symbol.name))
        return symbol

    def bounded(
        self,
        name: str,
        basic: Symbol,
        title: str,
        at_most: Sequence[Symbol] = (),
        at_least: Sequence[Symbol] = (),
    ) -> tuple[Symbol, Symbol]:
        """`basic` within its bounds, where a floor overrides a cap; and the one that governs."""
        formula = greatest(least(basic, *at_most), *at_least)
        symbol = self.symbol(name, formula, basic.kind, title)
        governs = next(s for s in (basic, *at_most, *at_least) if s.value == symbol.value)
        symbol.clause = governs.clause
        return self.show(symbol, f"⟨{governs.name}⟩ governs.", final=True), governs

    # Rows

    def series(
        self,
        name: str,
        formulas: Sequence[Expr | None],
        kind: Kind,
        title: str,
        clause: str,
        labels: Sequence[str],
    ) -> Series:
        """Rows that each have a formula of their own."""
        items = [None if f is None else self.symbol(name, f, kind, title, clause) for f in formulas]
        return Series(name, kind, labels, items)

    def work(self, row: int, *series: Series | None) -> None:
        """Follow one row through these series, leaving out what is given or already shown."""
        shown = {block.symbol for block in self.section.blocks if isinstance(block, Step)}
        for quantity in filter(None, series):
            if (item := quantity.items[row]) and item.formula:
                for step in leading_to(item):
                    if step not in shown:
                        shown.add(self.show(step, row=quantity.labels[row]))

    def per_row(
        self,
        name: str,
        formula: Expr,
        kind: Kind,
        title: str,
        *,
        clause: str = "",
        worked: Worked = None,
        note: str = "",
    ) -> Series:
        """One formula for every row. `worked` is a row to print in full."""
        rows = rows_of(formula)
        cited = self.cite(clause)
        filled = [number for number, row in enumerate(rows) if row is not None]
        items: list[Symbol | None] = [None] * len(rows)
        for number, row in enumerate(rows):
            if row is not None:
                value = evaluate(row, kind if number == filled[0] else None, title)
                items[number] = Symbol(value, kind, name, title, cited, "formula", row)
        series = Series(name, kind, labels_of(formula), items)
        if worked is not None and filled:
            if isinstance(worked, str):
                worked = series.largest() if worked == "largest" else series.smallest()
            elif worked < 0:
                worked = filled[max(worked, -len(filled))]
            self.show(series[worked], note, series.labels[worked])
        return series

    def solved(
        self, name: str, values: Sequence[float], kind: Kind, title: str, labels: Sequence[str]
    ) -> Series:
        """Rows that come from a solver and have no formula to print."""
        return Series(name, kind, labels, [Symbol(v, kind, name, title, origin="solver") for v in values])

    def table(
        self,
        caption: str,
        *columns: Series | Column | None,
        head: str = "Level",
        labels: Sequence[str] = (),
        rows: slice = slice(None, None, -1),
        clause: str = "",
        role: Role | None = None,
        main_rows: Sequence[int] | None = None,
    ) -> None:
        """A table of series, top storey first unless `rows` says otherwise. Empty columns are left out."""
        labels = labels or next(entry.labels for entry in columns if isinstance(entry, Series))
        printed = [Column(head, labels)]
        for entry in columns:
            if isinstance(entry, Series):
                printed += [column(entry.masses)] if entry.masses else []
                printed.append(column(entry))
            elif entry is not None:
                printed.append(entry)
        printed = [replace(entry, cells=entry.cells[rows]) for entry in printed]
        kept = [entry for entry in printed if any(cell is not None for cell in entry.cells)]
        self._add(Table(caption, kept, self.cite(clause), role, main_rows), "table")

    # Words and verdicts

    def note(self, text: str, clause: str = "") -> None:
        self._add(Note(text, self.cite(clause)), "note")

    def figure(self, caption: str, drawing: Drawing) -> None:
        self._add(Figure(caption, drawing), "figure")

    def check(
        self,
        id: str,
        title: str,
        holds: bool | None,
        message: str,
        clause: str,
        *,
        demand: Leaf | None = None,
        limit: Leaf | None = None,
        hint: str = "",
        where: str = "",
        disposition: Disposition | None = None,
    ) -> None:
        """A verdict on what the project makes certain; `holds` is None for what was not checked."""
        ends = (demand, demand) if demand else None
        facts = (self.cite(clause), self.direction, demand, limit, hint, where, disposition, ends)
        self._add(Check(id, self.titled(title), _STATUS[holds], message, *facts), f"check.{id}")

    def verdict(
        self,
        id: str,
        title: str,
        demand: Demand,
        message: str,
        clause: str,
        *,
        hint: str = "",
        left_out: str = "",
    ) -> None:
        """The verdict on a demand, from its range. `left_out` is a sentence on what could not be checked."""
        value = demand.value
        limit = demand.limit
        for factor in dict.fromkeys((*demand.on_low, *demand.on_high)):
            if factor.size:
                self.show(factor.size, factor.why)
        is_one = demand.on_low == demand.on_high
        low = self._end(
            value, demand.on_low, "tot" if is_one else "low", "in all" if is_one else "at least", clause
        )
        high = low if is_one else self._end(value, demand.on_high, "high", "at most", clause)
        assert low, "a certain factor has a size"
        holds = demand.holds
        telling = {True: demand.on_high, False: demand.on_low, None: [*demand.on_high, *demand.on_low]}[holds]
        words = [message, *dict.fromkeys(factor.why for factor in telling)]
        if holds is not True and low is not value:
            words.append(f"{'In all' if is_one else 'At best'}, {self.finding(low <= limit)}.")
        if holds is not False and high and high is not value:
            words.append(f"{'In all' if is_one else 'At worst'}, {self.finding(high <= limit)}.")
        hints = (
            [factor.hint for factor in telling] if holds is None else [hint] if left_out or not holds else []
        )
        check = Check(
            id,
            self.titled(title),
            _STATUS[None if holds and left_out else holds],
            " ".join(filter(None, [*words, left_out])),
            self.cite(clause),
            self.direction,
            value,
            limit,
            " ".join(dict.fromkeys(filter(None, hints))),
            demand.where,
            ends=(low, high),
            straddles=holds is None,
        )
        self._add(check, f"check.{id}")

    def _end(self, value: Leaf, factors: Sequence[Factor], mark: str, words: str, clause: str) -> Leaf | None:
        """One end of a range, as a step: the value times each factor."""
        sizes = [factor.size for factor in factors if factor.size]
        if len(sizes) < len(factors):
            return None
        if not sizes:
            return value
        assert isinstance(value, Symbol)
        name = f"{value.name}{',' if '_' in value.name.split()[-1] else '_'}{mark}"
        return self.step(name, reduce(mul, sizes, value), value.kind, f"{value.title}, {words}", clause)

    def titled(self, title: str) -> str:
        """A title that says which portion of the building is meant."""
        return title + PORTIONS[self.section.portion]

    def text(self, leaf: Leaf) -> str:
        """A value with its unit, for use in a sentence."""
        return equations.shown(leaf, self.units)

    def finding(self, condition: Condition) -> str:
        """A comparison as it turned out, for use in a sentence."""
        return equations.comparison(condition, self.units)

    def _remarks(self, symbol: Symbol) -> list[str]:
        remarks = []
        for part in symbol.formula.walk() if symbol.formula else ():
            match part:
                case If():
                    remarks.append(f"{self.finding(part.condition)}.")
                case In(target=Symbol() as leaf) if part.unit != leaf.kind.unit(self.units):
                    converted = equations.shown(leaf, self.units, unit=part.unit)
                    remarks.append(f"⟨{leaf.name}⟩ = {self.text(leaf)} enters as {converted}.")
        return list(dict.fromkeys(remarks))

    def _input(self, name: str, title: str, value: Symbol | str, source: str) -> None:
        inputs = self.calculation.inputs
        key = _unique(f"input.{self.direction or 'all'}.{name}", {entry.key for entry in inputs})
        inputs.append(Input(key, self.titled(title), value, source, self.direction))

    def _add(self, block: Block, name: str) -> None:
        blocks = self.section.blocks
        key = f"{self.section.key}.{self.direction or 'all'}.{name.replace(' ', '')}"
        key = _unique(key, {earlier.key for earlier in blocks})
        blocks.append(replace(block, key=key, supporting=self._supporting))


def leading_to(symbol: Symbol) -> Iterator[Symbol]:
    """The interim values that a symbol uses, and last itself."""
    for part in symbol.formula.walk() if symbol.formula else ():
        if isinstance(part, Interim):
            yield from leading_to(part)
    yield symbol


def _unique(key: str, taken: set[str]) -> str:
    candidates = (key if n == 1 else f"{key}.{n}" for n in range(1, len(taken) + 2))
    return next(candidate for candidate in candidates if candidate not in taken)


def column(series: Series, foot: Symbol | None = None, is_ratio: bool = False, head: str = "") -> Column:
    return Column(head or f"⟨{series.name}⟩", series.items, series.kind, foot, is_ratio)


def governing(result: Series, **candidates: Series) -> Column:
    """A column that names, for each row, the first candidate that equals the result."""
    names = [
        next(name for name, series in candidates.items() if not compare(series[row].value, item.value))
        for row, item in enumerate(result)
    ]
    return Column("Governs", names)


def interpolation(x: Expr, low: tuple[float, float], high: tuple[float, float], kind: Kind) -> Expr:
    """The straight line between two points of a table, at `x`, which is of `kind`."""
    (x1, y1), (x2, y2) = ((Constant(point[0], kind), Constant(point[1])) for point in (low, high))
    return y1 + (y2 - y1) * ((x - x1) / (x2 - x1))
