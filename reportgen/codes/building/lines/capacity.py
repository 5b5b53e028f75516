"""Each line's unit shear against the capacity that the engineer states."""

from reportgen.calc.blocks import Column
from reportgen.calc.text import listed
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import ByLine
from reportgen.codes.sheet import Sheet
from reportgen.units import LINE_LOAD, RATIO

_TITLE = "Unit shear in the lines"


def given(layout: Layout, key: str, like: ByLine) -> ByLine:
    """A datum of the lines, wherever `like` has a line and the engineer a value."""
    found = [{line: layout.given(line, key, row) for line in lines} for row, lines in enumerate(like)]
    return [{line: value for line, value in row.items() if value} for row in found]


def unit_shears(sheet: Sheet, layout: Layout, V: ByLine, name: str, title: str) -> ByLine:
    return [
        {
            line: sheet.symbol(name, V[row][line] / length, LINE_LOAD, title, "asd")
            for line, length in lengths.items()
        }
        for row, lengths in enumerate(given(layout, "length", V))
    ]


def check_capacity(sheet: Sheet, layout: Layout, V: ByLine, V_asd: ByLine, v_asd: ByLine) -> None:
    if not any(v_asd):
        sheet.topic(
            _TITLE,
            "not checked",
            "No wall lengths are given.",
            "Give `lines[].length` and `lines[].capacity`.",
        )
        return
    capacity, at = given(layout, "capacity", V), tables.places(V)
    ratios: ByLine = [
        {
            x: sheet.symbol("ratio", v_asd[row][x] / v, RATIO, "Demand over capacity")
            for x, v in each.items()
            if x in v_asd[row]
        }
        for row, each in enumerate(capacity)
    ]
    ranked = ratios if any(ratios) else v_asd
    worst = row, line = max(tables.places(ranked), key=lambda place: ranked[place[0]][place[1]].value)
    tables.work(sheet, layout, worst, V_asd, v_asd)
    ratio = Column("Ratio", [ratios[r].get(x) for r, x in at], RATIO, is_ratio=True)
    columns = (V, V_asd, given(layout, "length", V), v_asd, capacity, ratio)
    tables.by_place(sheet, "Unit shear at allowable stress level, with ⟨ρ⟩", layout, at, *columns)
    if not any(ratios):
        sheet.topic(_TITLE, "computed", "No capacities are given.", "`lines[].capacity` would check them.")
        return
    demand, limit, where = v_asd[row][line], capacity[row][line], tables.label(layout, worst)
    holds: bool | None = bool(demand <= limit)
    message, hint = f"For {where}, {sheet.finding(demand <= limit)}.", ""
    if lacking := list(dict.fromkeys(layout.lines[x].name for r, x in at if x not in ratios[r])):
        message += f" No capacity is given, in some storey or in all, for {listed(lacking)}."
        holds, hint = holds and None, "Give `lines[].length` and `lines[].capacity` for every storey."
    sheet.check("line-shear", _TITLE, holds, message, "shares", demand, limit, hint, where)
    sheet.topic(_TITLE, "computed", "Against the capacities that the engineer states.")
