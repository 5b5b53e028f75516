"""Each line's unit shear against the capacity that the engineer states: the worse of earthquake and wind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Constant, Symbol, greatest
from reportgen.calc.ranges import ByRow, Demand, Factor, governing, in_row
from reportgen.calc.results import Category
from reportgen.calc.text import listed
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.model import ByLine
from reportgen.units import FORCE, LENGTH, LINE_LOAD, RATIO

_TITLE = "Unit shear in the lines"
_WORDS = {"wind": "Wind", "seismic": "Earthquake"}
_IN_FULL = 24  # a longer table of lines and storeys only backs up the main line


@dataclass(frozen=True)
class WindShears:
    V: ByLine  # at strength level


@dataclass(frozen=True)
class LineLoads:
    """One load on the lines of one direction."""

    load: str  # "earthquake" or "wind"
    V: ByLine
    V_asd: ByLine
    v_asd: ByLine
    capacity: ByLine
    ratios: ByLine
    factors: Sequence[ByRow] = ()


def given(layout: Layout, like: ByLine, *keys: str) -> ByLine:
    """The first of these data of the lines, wherever `like` has a line and the engineer a value."""
    by_row = [
        {line: next(filter(None, (layout.given(line, key, row) for key in keys)), None) for line in lines}
        for row, lines in enumerate(like)
    ]
    return [{line: value for line, value in row.items() if value} for row in by_row]


def _per_length(sheet: Sheet, layout: Layout, V: ByLine, name: str, title: str, clause: str) -> ByLine:
    return [
        {x: sheet.symbol(name, V[row][x] / length, LINE_LOAD, title, clause) for x, length in lengths.items()}
        for row, lengths in enumerate(given(layout, V, "length"))
    ]


def _ratios(sheet: Sheet, v: ByLine, capacity: ByLine) -> ByLine:
    title = "Demand over capacity"
    return [
        {
            x: sheet.symbol("ratio", v[row][x] / limit, RATIO, title)
            for x, limit in capacities.items()
            if x in v[row]
        }
        for row, capacities in enumerate(capacity)
    ]


def of_earthquake(
    sheet: Sheet, layout: Layout, V: ByLine, V_asd: ByLine, factors: Sequence[ByRow]
) -> LineLoads:
    v = _per_length(sheet, layout, V_asd, "v_ASD", "Unit shear", "asd")
    capacity = given(layout, V, "capacity")
    tables.record(sheet, layout, V, V_asd=V_asd, v_asd=v)
    return LineLoads("earthquake", V, V_asd, v, capacity, _ratios(sheet, v, capacity), factors)


def of_wind(sheet: Sheet, layout: Layout, wind: WindShears) -> LineLoads:
    factor = sheet.constant("wind.asd.factor")
    title = "Wind shear at allowable stress level"
    V_asd = [
        {x: sheet.symbol("V_w,ASD", factor * V, FORCE, title, "wind.asd") for x, V in lines.items()}
        for lines in wind.V
    ]
    v = _per_length(sheet, layout, V_asd, "v_w,ASD", "Unit shear from wind", "wind.asd")
    capacity = given(layout, wind.V, "wind_capacity", "capacity")
    tables.record(sheet, layout, wind.V, V_wind=wind.V, V_wind_asd=V_asd, v_wind_asd=v)
    return LineLoads("wind", wind.V, V_asd, v, capacity, _ratios(sheet, v, capacity))


def check_capacity(sheet: Sheet, layout: Layout, quake: LineLoads, wind: LineLoads | None = None) -> None:
    loads = [quake, wind] if wind else [quake]
    if not any(quake.v_asd):
        hint = "Give `lines[].length` and `lines[].capacity`."
        sheet.topic(_TITLE, "not checked", "No wall lengths are given.", hint)
        return
    demands = dict(pair for load in loads for pair in _demands(sheet, layout, load))
    if not demands:
        at = tables.places(quake.v_asd)
        _print(sheet, layout, max(at, key=lambda place: quake.v_asd[place[0]][place[1]].value), quake, wind)
        sheet.topic(_TITLE, "computed", "No capacities are given.", "`lines[].capacity` would check them.")
        return
    worst = governing(demands)
    load, place = demands[worst]
    _print(sheet, layout, place, quake, wind)
    which = f", {load} governs:" if wind else ","
    message = f"For {worst.where}{which} {sheet.finding(worst.value <= worst.limit)}."
    left_out = ""
    hint = ""
    lacking = [layout.names[line] for row, line in tables.places(quake.V) if line not in quake.ratios[row]]
    if lacking:
        left_out = (
            f"No capacity is given, in some storey or in all, for {listed(list(dict.fromkeys(lacking)))}."
        )
        hint = "Give `lines[].length` and `lines[].capacity` for every storey."
    sheet.verdict("line-shear", _TITLE, worst, message, "shares", hint=hint, left_out=left_out)
    sheet.topic(_TITLE, "computed", "Against the capacities that the engineer states.")


def _demands(
    sheet: Sheet, layout: Layout, load: LineLoads
) -> Iterator[tuple[Demand, tuple[str, tables.Place]]]:
    for row in reversed(range(len(load.ratios))):
        of_storey = in_row(load.factors, row)
        if load.ratios[row] and layout.decks[row].flexible and layout.can_twist(row):
            of_storey.append(
                Factor("Nothing resists this storey's torsion.", "List every frame and wall.", None)
            )
        for line in load.ratios[row]:
            factors = [*of_storey, *_overlong(sheet, layout, line, row)]
            where = tables.label(layout, (row, line))
            yield (
                Demand(load.v_asd[row][line], load.capacity[row][line], factors, where),
                (load.load, (row, line)),
            )


def _overlong(sheet: Sheet, layout: Layout, line: int, row: int) -> Iterator[Factor]:
    if layout.overlong(line, row) and (length := layout.given(line, "length", row)):
        formula = length / Constant(layout.room(line, row), LENGTH)
        size = sheet.symbol("f_l", formula, RATIO, "Length of wall over that of the plan along it")
        yield Factor("Its walls are longer than the plan along it.", "Check the line's `length`.", size)


def _print(
    sheet: Sheet, layout: Layout, worked: tables.Place, quake: LineLoads, wind: LineLoads | None
) -> None:
    for load in filter(None, (quake, wind)):
        tables.work(sheet, layout, worked, load.V_asd, load.v_asd)
    if wind:
        _print_both(sheet, layout, quake, wind)
        return
    at = tables.places(quake.V)
    columns = (quake.V, quake.V_asd, given(layout, quake.V, "length"), quake.v_asd, quake.capacity)
    ratio = Column("Ratio", [quake.ratios[row].get(line) for row, line in at], RATIO, is_ratio=True)
    tables.by_place(sheet, "Unit shear at allowable stress level, with ⟨ρ⟩", layout, at, *columns, ratio)


def _governs(quake: LineLoads, wind: LineLoads, row: int, line: int) -> str:
    """At allowable stress level; by demand over capacity, where both have one."""
    rated = line in wind.ratios[row] and line in quake.ratios[row]
    of_wind, of_quake = (demand.ratios if rated else demand.V_asd for demand in (wind, quake))
    return "wind" if of_wind[row][line] > of_quake[row][line] else "seismic"


def _verdicts(quake: LineLoads, wind: LineLoads) -> Column:
    return Column("Governs", [_WORDS[_governs(quake, wind, *place)] for place in tables.places(quake.V)])


def compare(
    sheet: Sheet, layout: Layout, quake: LineLoads, wind: LineLoads, rho: Sequence[Symbol]
) -> set[str]:
    """Which load governs each line; returns those that govern any. `rho` is each storey's."""
    at = tables.places(quake.V)
    title = "Earthquake shear of the line, with ⟨ρ⟩"
    V_E = [
        {x: sheet.symbol("V_Ej", factor * V, FORCE, title, "wind.strength") for x, V in lines.items()}
        for factor, lines in zip(rho, quake.V, strict=True)
    ]
    strength, asd = ([dict[int, Category]() for _ in V_E] for _ in range(2))
    for r, x in at:
        strength[r][x] = Category("wind" if wind.V[r][x] > V_E[r][x] else "seismic", V_E[r][x].clause)
        asd[r][x] = Category(_governs(quake, wind, r, x), wind.V_asd[r][x].clause)
    tables.record(sheet, layout, quake.V, governs=asd, governs_strength=strength)

    def printed(head: str, V: ByLine) -> Column:
        return Column(head, [V[r][x] for r, x in at], FORCE)

    columns = (
        printed("Wind", wind.V),
        printed("Earthquake", V_E),
        Column("Governs", [_WORDS[strength[r][x].value] for r, x in at]),
        printed("Wind, ASD", wind.V_asd),
        printed("Earthquake, ASD", quake.V_asd),
        _verdicts(quake, wind),
    )
    caption = "Shear in each line, at strength and at allowable stress level; the earthquake's includes ⟨ρ⟩"
    with sheet.supporting():
        tables.work(sheet, layout, at[-1], V_E, wind.V_asd, quake.V_asd)
    with sheet.supporting(len(at) > _IN_FULL):
        tables.by_place(sheet, caption, layout, at, *columns)
    return {asd[row][line].value for row, line in at}


def _print_both(sheet: Sheet, layout: Layout, quake: LineLoads, wind: LineLoads) -> None:
    at = tables.places(quake.V)

    def printed(head: str, values: ByLine) -> Column:
        return Column(head, [values[r].get(x) for r, x in at], LINE_LOAD)

    ratios = [[demand.ratios[r][x] for demand in (quake, wind) if x in demand.ratios[r]] for r, x in at]
    worse = [
        sheet.symbol("ratio", greatest(*pair), RATIO, "Demand over capacity") if pair else None
        for pair in ratios
    ]
    columns = [
        printed("Earthquake ⟨v_ASD⟩", quake.v_asd),
        printed("Wind ⟨v_w,ASD⟩", wind.v_asd),
        printed("Capacity ⟨v_a⟩", quake.capacity),
        printed("For wind ⟨v_aw⟩", given(layout, wind.V, "wind_capacity")),
        Column("Ratio", worse, RATIO, is_ratio=True),
        _verdicts(quake, wind),
    ]
    caption = "Unit shear at allowable stress level; the earthquake's includes ⟨ρ⟩"
    tables.by_place(sheet, caption, layout, at, given(layout, quake.V, "length"), *columns)
