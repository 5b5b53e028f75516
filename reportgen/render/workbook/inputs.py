"""The sheet that is home to every input."""

from collections.abc import Sequence

from reportgen.calc.blocks import Cell, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.render.workbook.grid import Claim, Entry, Page, TextCell, ValueCell, heads
from reportgen.render.workbook.symbols import Inventory, role

_Columns = list[list[Symbol | None]]


def inputs_page(calculation: Calculation, inventory: Inventory) -> Page:
    page = Page("Inputs", "Inputs: change the yellow cells")
    units = calculation.units
    left = dict.fromkeys(symbol for symbol in inventory.symbols if role(symbol) == "input")
    sources = {given.value: given.source for given in calculation.inputs}

    tables = _tables(calculation, left)
    if left:
        page.heading("Single values")
        page.add(*heads("Input", "Symbol", "Value", "Unit", ("In the project file", 4)))
    listed = [value for value in sources if isinstance(value, Symbol) and value in left]
    for symbol in listed + inventory.in_order(other for other in left if other not in sources):
        page.add(
            TextCell(inventory.title(symbol)),
            TextCell(f"⟨{symbol.name}⟩", "centred"),
            ValueCell(symbol, Claim.INPUT),
            TextCell(symbol.kind.label(units), "centred"),
            TextCell(sources.get(symbol, ""), span=4),
        )

    for caption, head, names, columns in tables:
        page.heading(caption)
        titles = []
        for cells in columns:
            first = next(filter(None, cells))
            axis = inventory.direction(first)
            unit = first.kind.label(units)
            titles.append(
                first.title
                + (f", {axis}" if axis else "")
                + f"\n⟨{first.name}⟩"
                + (f" ({unit})" if unit else "")
            )
        page.add(*heads(head, *titles))
        for name, *row in zip(names, *columns, strict=True):
            entries: list[Entry] = [
                ValueCell(cell, Claim.INPUT) if isinstance(cell, Symbol) else TextCell("–", "centred")
                for cell in row
            ]
            page.add(TextCell(name) if isinstance(name, str) else TextCell(""), *entries)

    choices = [given for given in calculation.inputs if isinstance(given.value, str)]
    if choices:
        page.heading("Choices, which only the project file can change")
    for choice in choices:
        title = choice.title + (f" ({choice.direction.upper()})" if choice.direction else "")
        page.add(TextCell(title), TextCell(str(choice.value), "original", 3), TextCell(choice.source, span=4))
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
            names = table.columns[0]
            columns = []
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
