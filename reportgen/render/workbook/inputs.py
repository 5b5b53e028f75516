"""The sheet that is home to every input."""

from collections.abc import Sequence

from reportgen.calc.blocks import Cell, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.render.workbook.grid import Claim, Entry, Page, Text, Value, heads
from reportgen.render.workbook.symbols import Inventory, role

_Columns = list[list[Symbol | None]]


def inputs_page(calculation: Calculation, inventory: Inventory) -> Page:
    page, units = Page("Inputs", "Inputs: change the yellow cells"), calculation.units
    left = dict.fromkeys(symbol for symbol in inventory.symbols if role(symbol) == "input")
    sources = {each.value: each.source for each in calculation.inputs}

    tables = _tables(calculation, left)
    if left:
        page.heading("Single values")
        page.add(*heads("Input", "Symbol", "Value", "Unit", ("In the project file", 4)))
    listed = [each for each in sources if isinstance(each, Symbol) and each in left]
    for symbol in listed + inventory.in_order(each for each in left if each not in sources):
        page.add(
            Text(inventory.title(symbol)),
            Text(f"⟨{symbol.name}⟩", "centred"),
            Value(symbol, Claim.INPUT),
            Text(symbol.kind.label(units), "centred"),
            Text(sources.get(symbol, ""), span=4),
        )

    for caption, head, names, columns in tables:
        page.heading(caption)
        titles = []
        for cells in columns:
            first = next(filter(None, cells))
            axis, unit = inventory.direction(first), first.kind.label(units)
            titles.append(
                first.title
                + (f", {axis}" if axis else "")
                + f"\n⟨{first.name}⟩"
                + (f" ({unit})" if unit else "")
            )
        page.add(*heads(head, *titles))
        for name, *row in zip(names, *columns, strict=True):
            entries: list[Entry] = [
                Value(cell, Claim.INPUT) if isinstance(cell, Symbol) else Text("–", "centred") for cell in row
            ]
            page.add(Text(name) if isinstance(name, str) else Text(""), *entries)

    choices = [each for each in calculation.inputs if isinstance(each.value, str)]
    if choices:
        page.heading("Choices, which only the project file can change")
    for each in choices:
        title = each.title + (f" ({each.direction.upper()})" if each.direction else "")
        page.add(Text(title), Text(str(each.value), "original", 3), Text(each.source, span=4))
    return page


def _tables(
    calculation: Calculation, left: dict[Symbol, None]
) -> list[tuple[str, str, Sequence[Cell], _Columns]]:
    """The input columns of the calculation's tables, taken out of `left`. Those by storey make one table."""
    storeys = [name for name, _ in reversed(calculation.directions["x"].storeys)]
    by_storey: _Columns = []
    tables: list[tuple[str, str, Sequence[Cell], _Columns]] = [("By storey", "Level", storeys, by_storey)]
    for section in calculation.sections:
        for table in (block for block in section.blocks if isinstance(block, Table)):
            names, columns = table.columns[0], []
            for column in table.columns:
                cells = [cell if isinstance(cell, Symbol) and cell in left else None for cell in column.cells]
                if any(cells):
                    columns.append(cells)
                    for cell in filter(None, cells):
                        left.pop(cell, None)
            if list(names.cells) == storeys:
                by_storey += columns
            else:
                axis = f" ({section.direction.upper()})" if section.direction else ""
                tables.append((table.caption + axis, names.head, names.cells, columns))
    return [table for table in tables if table[3]]
