"""Values by line and storey, set out for print: tables, one worked line, and the plan."""

from collections.abc import Mapping, Sequence

from reportgen.calc.blocks import Column, Step
from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.figures import Plan, Point
from reportgen.calc.printing.spelling import american
from reportgen.calc.recorder import leading_to
from reportgen.calc.results import Category
from reportgen.calc.text import listed
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.direct import Load
from reportgen.mechanics.lines.model import ByLine
from reportgen.mechanics.lines.torsion import Twisted
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, LENGTH, Kind

#: A storey's row, and a line.
Place = tuple[int, int]

_MOST_COLUMNS = 8


def places(values: ByLine, rows: Sequence[int] | None = None) -> list[Place]:
    """Top storey first."""
    return [(row, line) for row in reversed(rows or range(len(values))) for line in values[row]]


def label(layout: Layout, place: Place) -> str:
    name = layout.lines[place[1]].name
    name = name if len(name) > 3 else f"line {name}"
    return f"{name} under {layout.levels.names[place[0]]}" if layout.levels.names[1:] else name


def parts(twisted: Twisted) -> list[ByLine]:
    """What leads to the shears of the lines along a load, in order."""
    columns: list[ByLine] = []
    for sweep in twisted.passes:
        direct = sweep.direct
        columns += [direct.width, direct.share, direct.from_above, direct.V]
    if twisted.passes[1:]:
        columns.append(twisted.direct.V)
    return [*columns, *twisted.balanced.torsional, twisted.by_hand, twisted.V]


def work(sheet: Sheet, layout: Layout, place: Place, *columns: ByLine) -> None:
    """Follow one line of one storey through these values, with what leads to them and has no column."""
    symbols = list(dict.fromkeys(filter(None, (values[place[0]].get(place[1]) for values in columns))))
    shown = {block.symbol for block in sheet.section.blocks if isinstance(block, Step)}
    for symbol in symbols:
        if symbol.formula and not isinstance(symbol.formula, Symbol):
            for step in leading_to(symbol):
                if step not in shown:
                    shown.add(sheet.show(step, row=label(layout, place)))


def strips(sheet: Sheet, caption: str, layout: Layout, load: Load) -> None:
    """Where the forces of the flexible levels lie, for those whose force is not one even strip."""
    listed_strips = [
        (deck.name, strip)
        for deck, of_level in reversed(list(zip(layout.decks, load.strips, strict=True)))
        if deck.flexible and (of_level[1:] or any(strip.form != "even" for strip in of_level))
        for strip in of_level
    ]
    if not listed_strips:
        return
    across = ACROSS[sheet.axis].upper()

    def column(name: str, title: str, kind: Kind, formulas: Sequence[Expr]) -> Column:
        return Column(title, [sheet.symbol(name, formula, kind, title) for formula in formulas], kind)

    pieces = [strip for _, strip in listed_strips]
    sheet.table(
        caption,
        Column("Part", [strip.name or None for strip in pieces]),
        column("P_i", "Force", FORCE, [strip.force for strip in pieces]),
        column(f"{across}_a", f"From {across}", LENGTH, [strip.start for strip in pieces]),
        column(f"{across}_b", f"To {across}", LENGTH, [strip.end for strip in pieces]),
        Column("Spread", [strip.form.capitalize() if strip.width else "At a point" for strip in pieces]),
        labels=[name for name, _ in listed_strips],
        rows=slice(None),
    )


def by_place(
    sheet: Sheet, caption: str, layout: Layout, at: Sequence[Place], *columns: ByLine | Column
) -> None:
    """A row for each line of each storey. A column that only repeats the next is left out."""
    printed: list[Column] = []
    for values in columns:
        if isinstance(values, Column):
            printed.append(values)
        elif first := next(filter(None, cells := [values[row].get(line) for row, line in at]), None):
            repeats = printed and all(map(_same, printed[-1].cells, cells))
            del printed[len(printed) - bool(repeats) :]
            # A cell that nothing changed is the symbol of an earlier column, and does not name this one.
            heads = [f"⟨{cell.name}⟩" for cell in cells if cell]
            unused = (head for head in heads if head not in [done.head for done in printed])
            printed.append(Column(next(unused, heads[0]), cells, first.kind))
    names = Column("Line", [layout.lines[line].name for _, line in at])
    sheet.table(
        caption, names, *printed, labels=[layout.levels.names[row] for row, _ in at], rows=slice(None)
    )


def _same(before: object, cell: Symbol | None) -> bool:
    return before is cell or (cell is not None and cell.formula is before)


def by_storey(sheet: Sheet, caption: str, layout: Layout, values: ByLine) -> None:
    """A row for each storey, and a column for each line."""
    lines = sorted({line for row in values for line in row})
    tables = -(-len(lines) // _MOST_COLUMNS)
    size = -(-len(lines) // tables)
    for start in range(0, len(lines), size):
        columns = [
            Column(layout.lines[line].name, [row.get(line) for row in values], FORCE)
            for line in lines[start : start + size]
        ]
        sheet.table(caption, *columns, labels=layout.levels.names)


def record(
    sheet: Sheet, layout: Layout, like: ByLine, **values: Sequence[Mapping[int, Symbol | Category]]
) -> None:
    """Add values to the results of the lines, which stand in the storeys where `like` has them."""
    results = sheet.results.lists["lines"]
    for line, place in zip(sorted({line for row in like for line in row}), results, strict=True):
        for name, recorded in place.storeys:
            row = layout.levels.names.index(name)
            recorded.update(
                {key: by_line[row][line] for key, by_line in values.items() if line in by_line[row]}
            )


def stops(sheet: Sheet, layout: Layout, values: ByLine) -> None:
    """Say where a line hands its shear to the diaphragm under it."""
    for row in range(len(values) - 1):
        if names := [layout.lines[line].name for line in values[row + 1] if line not in values[row]]:
            how = "to the lines beside it, as a beam" if layout.levels.floors[row].flexible else ""
            sheet.note(
                f"Ending on {layout.levels.names[row]}: {listed(names)}. That diaphragm carries the shear "
                f"{how or 'to the lines under it'}; design it for the transfer, "
                "and the supports for the overturning.",
                "shares",
            )


def plan_figure(sheet: Sheet, layout: Layout, shears: dict[str, ByLine], row: int = 0) -> None:
    """One storey's plan, with each line's shear."""
    floor = layout.levels.floors[row]

    def size(value: float) -> float:
        return LENGTH.magnitude(value, sheet.units)

    by_line = {line: shear for axis in shears for line, shear in shears[axis][row].items()}
    points: tuple[Point, ...] = ()
    centre = american("Centre") if sheet.calculation.country == "US" else "Centre"
    if frame := layout.frames.get(row):
        points = (
            Point(f"{centre} of mass", *(size(layout.centre[axis][row].value) for axis in AXES)),
            Point(
                f"{centre} of rigidity",
                size(frame.lines["y"].centre.value),
                size(frame.lines["x"].centre.value),
            ),
        )
    outline = layout.levels.floors[row + 1] if floor.passing else floor
    plan = Plan(
        (size(outline.size["x"]), size(outline.size["y"])),
        tuple(
            (layout.lines[x].name, layout.lines[x].direction, size(layout.lines[x].position)) for x in by_line
        ),
        points,
        LENGTH.label(sheet.units),
        tuple(FORCE.magnitude(shear.value, sheet.units) for shear in by_line.values()),
        FORCE.label(sheet.units),
        (size(outline.extent("x")[0]), size(outline.extent("y")[0])),
    )
    sheet.figure(f"Plan of the storey under {floor.name}, with each line's shear at strength level", plan)
