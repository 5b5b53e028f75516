"""Every symbol that a calculation holds, printed or not, with the row and direction that it belongs to."""

from collections.abc import Iterable, Iterator
from typing import Literal

from reportgen.calc.blocks import Block, Check, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Alias, Expr, Sum, Symbol
from reportgen.calc.results import Values

Role = Literal["input", "live", "not live"]


def role(symbol: Symbol) -> Role:
    if symbol.origin == "input":
        return "input"
    return "live" if symbol.origin == "formula" and symbol.formula else "not live"


def symbols_in(values: Values) -> list[Symbol]:
    return [value for value in values.values() if isinstance(value, Symbol)]


class Inventory:
    def __init__(self, calculation: Calculation) -> None:
        roots: dict[str | None, list[Expr]] = {axis: [] for axis in (None, *calculation.directions)}
        for axis, root in _roots(calculation):
            roots[axis].append(root)
        self._shown = {axis: set(axis_roots) for axis, axis_roots in roots.items()}
        self._reached = {axis: _reach(axis_roots) for axis, axis_roots in roots.items()}
        nodes = dict.fromkeys(node for reached in self._reached.values() for node in reached)
        self.symbols = [node for node in nodes if isinstance(node, Symbol)]
        self.sums = [node for node in nodes if isinstance(node, Sum)]
        self._given_for = {given.value: given.direction for given in calculation.inputs}
        self._rows = _rows(calculation)
        names = [storey.name for storey in calculation.project.storeys]
        self._order = {name: -index for index, name in enumerate(names)}
        self._order |= {_mode(index): index for index in range(len(names))}

    def direction(self, symbol: Symbol) -> str:
        """The direction that the symbol was given for, or that alone shows or uses it: "X", "Y" or ""."""
        if symbol in self._given_for:
            return (self._given_for[symbol] or "").upper()
        for by_axis in (self._shown, self._reached):
            axes = [axis for axis, nodes in by_axis.items() if axis and symbol in nodes]
            if axes:
                return "" if axes[1:] else axes[0].upper()
        return ""

    def title(self, symbol: Symbol) -> str:
        """A title that tells the symbol from its fellows in other rows and directions."""
        place = ", ".join(filter(None, [self._rows.get(symbol), self.direction(symbol)]))
        return (symbol.title or f"⟨{symbol.name}⟩") + (f" ({place})" if place else "")

    def in_order(self, symbols: Iterable[Symbol]) -> list[Symbol]:
        """The rows of each series together, as a table would have them."""
        series: dict[tuple[str, str, str], list[Symbol]] = {}
        for symbol in symbols:
            series.setdefault((symbol.name, symbol.title, self.direction(symbol)), []).append(symbol)
        return [
            symbol
            for rows in series.values()
            for symbol in sorted(
                rows, key=lambda row_symbol: self._order.get(self._rows.get(row_symbol, ""), 0)
            )
        ]


def _mode(index: int) -> str:
    return f"Mode {index + 1}"


def _printed(block: Block) -> Iterable[object]:
    match block:
        case Step():
            return [block.symbol]
        case Table():
            return [cell for column in block.columns for cell in (*column.cells, column.foot)]
        case Check():
            return [block.demand, block.limit]
    return []


def _roots(calculation: Calculation) -> Iterator[tuple[str | None, Symbol]]:
    groups: list[tuple[str | None, Iterable[object]]] = []
    groups += [(given.direction, [given.value]) for given in calculation.inputs]
    groups += [(override.direction, [override.used]) for override in calculation.overrides]
    groups += [
        (section.direction, _printed(block)) for section in calculation.sections for block in section.blocks
    ]
    groups += [(visit.direction, visit.place.values.values()) for visit in calculation.results.walk()]
    return ((axis, item) for axis, items in groups for item in items if isinstance(item, Symbol))


def _reach(roots: list[Expr]) -> dict[Expr, None]:
    """All that the roots are worked from, in both cases of every rule."""
    seen = dict.fromkeys(roots)
    queue = list(roots)
    for node in queue:
        parts = [node.formula] if isinstance(node, Symbol) and node.formula else node.operands()
        for part in parts:
            if part not in seen:
                seen[part] = None
                queue.append(part)
    return seen


def _rows(calculation: Calculation) -> dict[Symbol, str]:
    """The storey, mode or other row of each symbol, as far as can be told."""
    # A line's own values are those of its lowest storey, whose name says more.
    named = sorted(calculation.results.walk(), key=lambda visit: -len(visit.rows))
    rows = {
        symbol: ", ".join(visit.rows)
        for visit in reversed(named)
        if visit.rows
        for symbol in symbols_in(visit.place.values)
    }
    for block in (block for section in calculation.sections for block in section.blocks):
        if isinstance(block, Step) and block.row:
            rows.setdefault(block.symbol, block.row)
        elif isinstance(block, Table):
            for name, *cells in zip(*(column.cells for column in block.columns), strict=True):
                for cell in cells:
                    if isinstance(cell, Symbol) and isinstance(name, str):
                        rows.setdefault(cell, name)
    queue = list(rows)
    for symbol in queue:
        for other in _same_row(symbol.formula) if symbol.formula else ():
            if other not in rows:
                rows[other] = rows[symbol]
                queue.append(other)
    return rows


def _same_row(formula: Expr) -> Iterator[Symbol]:
    """The symbols that a row's formula takes from its own row of other series."""
    match formula:
        case Alias(target=Symbol() as target) if target.name == formula.name:
            yield target
        case Sum():
            if formula.span != "all":
                yield from _same_row(formula.terms[0 if formula.span == "above" else -1])
        case _:
            for part in formula.operands():
                yield from _same_row(part)
