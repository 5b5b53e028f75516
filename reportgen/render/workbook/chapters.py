"""A sheet for each chapter of the calculation, and one for the values that the report does not print."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from reportgen.calc.blocks import Check, Column, Note, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Expr, Function, If, In, Operation, Sum, Symbol
from reportgen.calc.printing.equations import formula_text
from reportgen.calc.printing.spelling import speller
from reportgen.calc.text import plain_name
from reportgen.render.workbook.formulas import Address, Formulas
from reportgen.render.workbook.grid import COLUMNS, Claim, Entry, Page, TextCell, ValueCell, heads
from reportgen.render.workbook.symbols import role
from reportgen.units import RATIO, UnitSystem

_HEADS = heads("Step", "Symbol", "Value", "Unit", "Cell is", ("Formula", 4), ("Clause", 2))
_VALUE = 3  # the column of a line that holds its value
_FIXED = {"table": "Looked up or stated", "solver": "From the solver"}
_LONGEST_NAME = 31  # of a sheet, in Excel
# A sum of more pieces than this gets a column of its terms, or it could outgrow a cell.
_MOST_RUNS = 8


def chapter_pages(calculation: Calculation, taken: Iterable[str]) -> list[Page]:
    """`taken` are the names of the workbook's other sheets."""
    pages: dict[str, Page] = {}
    names = {name.lower() for name in taken}
    units = calculation.units
    spell = speller(calculation)
    for section in calculation.sections:
        if not any(isinstance(block, Step | Table | Check | Note) for block in section.blocks):
            continue
        if section.key not in pages:
            pages[section.key] = Page(_name(spell(section.title), names), section.title, heads=_HEADS)
        page = pages[section.key]
        if section.direction or page.rows:
            page.heading(f"Direction {section.direction.upper()}" if section.direction else "Both directions")
        for block in section.blocks:
            match block:
                case Step():
                    _step(page, block, units)
                case Table():
                    _table(page, block, units)
                case Check():
                    _check(page, block, units)
                case Note():
                    page.add(_original(block.text, COLUMNS - 2), TextCell(block.clause, span=2))
    return list(pages.values())


def working_page(name: str, symbols: Sequence[tuple[str, Symbol]], units: UnitSystem) -> Page:
    """Homes for symbols, each under the title given."""
    page = Page(name, "Working values that the report does not print", heads=_HEADS)
    for title, symbol in symbols:
        page.add(*_line(title, ValueCell(symbol, Claim.STEP), units))
    return page


def spread_terms(page: Page, sums: Iterable[Sum], formulas: Formulas) -> None:
    """Give a cell on `page` to each term of the sums that ranges cannot take as they stand."""
    # Longest first, so that the shorter sums of a running total find their terms in place.
    for total in sorted(sums, key=lambda total: -len(total.terms)):
        if len(total.terms) > _MOST_RUNS and len(list(formulas.runs(total.terms))) > _MOST_RUNS:
            for number, term in enumerate(total.terms, 1):
                symbol = Symbol(term.value, total.kind, formula=term)
                formulas.stand_in(term, symbol, Address(page.name, page.next_row(), _VALUE))
                page.add(*_line(f"Term {number} of a sum", ValueCell(symbol, Claim.STEP), formulas.system))


def ratio_of(check: Check) -> Symbol | None:
    demand = check.deciding or check.demand
    if demand is None or check.limit is None or not check.limit.value:
        return None
    return Symbol(demand.value / check.limit.value, RATIO, formula=demand / check.limit)


def answer_to(check: Check) -> str:
    """The note that settles an open check; empty if it has none."""
    if check.disposition is None:
        return ""
    lead = "Not applicable" if check.disposition.kind == "not applicable" else "Shown elsewhere"
    return f"{lead}: {check.disposition.note}"


def _name(title: str, taken: set[str]) -> str:
    """A sheet name that Excel accepts, added to those taken."""
    stem = re.sub(r"[^\w ,-]", " ", title).strip() or "Chapter"
    if len(stem) > _LONGEST_NAME:
        stem = stem.partition(" and ")[0][:_LONGEST_NAME]
    name = stem
    number = 1
    while name.lower() in taken:
        number += 1
        name = f"{stem[: _LONGEST_NAME - 4]} {number}"
    taken.add(name.lower())
    return name


def _original(text: str, span: int = COLUMNS) -> TextCell:
    return TextCell(f"Original run: {text}", "original", span)


def _both_cases(formula: Expr, units: UnitSystem) -> Expr:
    """The formula with each rule spelt out, where the report prints only the case that applies."""
    match formula:
        case If():
            left, right, then, otherwise = (_in_symbols(part, units) for part in formula.operands())
            return Symbol(0, name=f"if({left} {formula.condition.sign} {right}, {then}, {otherwise})")
        case Operation():
            return Operation(formula.sign, *(_both_cases(part, units) for part in formula.parts()))
        case Function():
            return Function(formula.name, [_both_cases(part, units) for part in formula.arguments])
        case In():
            return replace(formula, target=_both_cases(formula.target, units))
        case Sum():
            return replace(formula, terms=[_both_cases(formula.terms[0], units)])
    return formula


def _in_symbols(formula: Expr, units: UnitSystem) -> str:
    return formula_text(_both_cases(formula, units), units)


def _line(title: str, value: ValueCell, units: UnitSystem) -> list[Entry]:
    symbol = value.symbol
    if role(symbol) == "input":
        mark = "input"
        formula = "Change it on the Inputs sheet"
    else:
        mark = role(symbol)
        formula = _in_symbols(symbol.formula, units) if symbol.formula else _FIXED.get(symbol.origin, "")
    return [
        TextCell(title, "bold" if value.bold else "plain"),
        TextCell(plain_name(symbol.name), "centred"),
        value,
        TextCell(symbol.kind.label(units), "centred"),
        TextCell(mark, "centred"),
        TextCell(formula, span=4),
        TextCell(symbol.clause, span=2),
    ]


def _step(page: Page, step: Step, units: UnitSystem) -> None:
    title = step.symbol.title + (f" ({step.row})" if step.row else "")
    page.add(
        *_line(
            title, ValueCell(step.symbol, Claim.WORKED if step.row else Claim.STEP, bold=step.final), units
        )
    )
    if step.note:
        page.add(TextCell(""), _original(step.note, COLUMNS - 1))


def _check(page: Page, check: Check, units: UnitSystem) -> None:
    page.add(
        TextCell(f"Check: {check.title}", "bold"),
        _original(f"{check.status.upper()}. {check.message}", COLUMNS - 3),
        TextCell(check.clause, span=2),
    )
    if answer := answer_to(check):
        page.add(TextCell(""), TextCell(answer, "original", COLUMNS - 1))
    for title, side in (("Demand", check.demand), ("Limit", check.limit)):
        if side:
            symbol = side if isinstance(side, Symbol) else Symbol(side.value, side.kind, formula=side)
            page.add(*_line(title, ValueCell(symbol, Claim.FOOT), units))
    if ratio := ratio_of(check):
        page.add(*_line("Ratio, where the original run checked it", ValueCell(ratio, is_ratio=True), units))


def _head(column: Column, units: UnitSystem, first: bool) -> str:
    symbols = [cell for cell in column.cells if isinstance(cell, Symbol)]
    unit = column.kind.label(units) if column.kind else ""
    head = column.head + (f" ({unit})" if unit else "")
    if not symbols:
        return head if first else f"{head}\noriginal run"
    return head + "\n" + ", ".join(dict.fromkeys(map(role, symbols)))


def _table(page: Page, table: Table, units: UnitSystem) -> None:
    if page.rows and page.rows[-1]:
        page.add()
    # A caption may quote a value, which will not follow.
    caption = table.caption + (" (original run)" if "=" in table.caption else "")
    page.add(TextCell(caption, "bold", COLUMNS - 2), TextCell(table.clause, span=2))
    page.add(*heads(*(_head(column, units, not index) for index, column in enumerate(table.columns))))
    columns = [_entries(column, units, not index) for index, column in enumerate(table.columns)]
    for row in zip(*columns, strict=True):
        page.add(*row)
    if any(column.foot for column in table.columns):
        feet = [
            ValueCell(c.foot, Claim.FOOT, bold=True) if c.foot else TextCell("") for c in table.columns[1:]
        ]
        page.add(TextCell("Total", "bold"), *feet)
    page.add()


def _entries(column: Column, units: UnitSystem, first: bool) -> list[Entry]:
    symbols = (cell for cell in column.cells if isinstance(cell, Symbol))
    size = max((abs(symbol.kind.magnitude(symbol.value, units)) for symbol in symbols), default=0)
    return [
        ValueCell(cell, Claim.ROW, size, is_ratio=column.is_ratio)
        if isinstance(cell, Symbol)
        else TextCell("–", "centred")
        if cell is None
        else TextCell(cell, "plain" if first else "original")
        for cell in column.cells
    ]
