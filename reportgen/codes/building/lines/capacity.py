"""Each line's unit shear against the capacity that the engineer states: the worse of earthquake and wind."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Symbol, greatest
from reportgen.calc.results import Category
from reportgen.calc.text import listed
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import ByLine
from reportgen.codes.sheet import Sheet
from reportgen.units import FORCE, LINE_LOAD, RATIO

_TITLE = "Unit shear in the lines"
_WORDS = {"wind": "Wind", "seismic": "Earthquake"}
_IN_FULL = 24  # a longer table of lines and storeys only backs up the main line


@dataclass(frozen=True)
class Doubt:
    """A way in which lines may take more than they are given."""

    why: str
    factors: Mapping[tables.Place, float]


@dataclass(frozen=True)
class WindShears:
    V: ByLine  # at strength level
    doubts: Sequence[Doubt] = ()


@dataclass(frozen=True)
class Demand:
    """One load on the lines of one direction."""

    load: str  # "earthquake" or "wind"
    V: ByLine
    V_asd: ByLine
    v_asd: ByLine
    capacity: ByLine
    ratios: ByLine
    doubts: Sequence[Doubt] = ()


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


def of_earthquake(sheet: Sheet, layout: Layout, V: ByLine, V_asd: ByLine) -> Demand:
    v = _per_length(sheet, layout, V_asd, "v_ASD", "Unit shear", "asd")
    capacity = given(layout, V, "capacity")
    tables.record(sheet, layout, V, V_asd=V_asd, v_asd=v)
    return Demand("earthquake", V, V_asd, v, capacity, _ratios(sheet, v, capacity))


def of_wind(sheet: Sheet, layout: Layout, wind: WindShears) -> Demand:
    factor = sheet.constant("wind.asd.factor")
    title = "Wind shear at allowable stress level"
    V_asd = [
        {x: sheet.symbol("V_w,ASD", factor * V, FORCE, title, "wind.asd") for x, V in lines.items()}
        for lines in wind.V
    ]
    v = _per_length(sheet, layout, V_asd, "v_w,ASD", "Unit shear from wind", "wind.asd")
    capacity = given(layout, wind.V, "wind_capacity", "capacity")
    tables.record(sheet, layout, wind.V, V_wind=wind.V, V_wind_asd=V_asd, v_wind_asd=v)
    return Demand("wind", wind.V, V_asd, v, capacity, _ratios(sheet, v, capacity), wind.doubts)


def check_capacity(sheet: Sheet, layout: Layout, quake: Demand, wind: Demand | None = None) -> None:
    loads = [quake, wind] if wind else [quake]
    at = tables.places(quake.V)
    if not any(quake.v_asd):
        hint = "Give `lines[].length` and `lines[].capacity`."
        sheet.topic(_TITLE, "not checked", "No wall lengths are given.", hint)
        return
    rated = any(any(demand.ratios) for demand in loads)
    ranked = [(demand, demand.ratios if rated else demand.v_asd) for demand in loads]
    candidates = [
        (values[r][x].value, demand, (r, x)) for demand, values in ranked for r, x in tables.places(values)
    ]
    _, worst, (row, line) = max(candidates, key=lambda candidate: candidate[0])
    for applied in loads:
        tables.work(sheet, layout, (row, line), applied.V_asd, applied.v_asd)
    if wind:
        _print_both(sheet, layout, quake, wind)
    else:
        columns = (quake.V, quake.V_asd, given(layout, quake.V, "length"), quake.v_asd, quake.capacity)
        ratio = Column("Ratio", [quake.ratios[r].get(x) for r, x in at], RATIO, is_ratio=True)
        tables.by_place(sheet, "Unit shear at allowable stress level, with ⟨ρ⟩", layout, at, *columns, ratio)
    if not rated:
        sheet.topic(_TITLE, "computed", "No capacities are given.", "`lines[].capacity` would check them.")
        return
    demand = worst.v_asd[row][line]
    limit = worst.capacity[row][line]
    where = tables.label(layout, (row, line))
    holds: bool | None = bool(demand <= limit)
    load = f", {worst.load} governs:" if wind else ","
    message = f"For {where}{load} {sheet.finding(demand <= limit)}."
    hint = ""
    if lacking := list(dict.fromkeys(layout.lines[x].name for r, x in at if x not in quake.ratios[r])):
        message += f" No capacity is given, in some storey or in all, for {listed(lacking)}."
        holds = holds and None
        hint = "Give `lines[].length` and `lines[].capacity` for every storey."
    if holds and wind and (reasons := _overturning(wind)):
        holds = None
        hint = "Share the wind among those lines by hand, or give them more capacity."
        message += f" But wind may overload a line, as {listed(reasons)}."
    sheet.check(
        "line-shear", _TITLE, holds, message, "shares", demand=demand, limit=limit, hint=hint, where=where
    )
    sheet.topic(_TITLE, "computed", "Against the capacities that the engineer states.")


def _overturning(load: Demand) -> list[str]:
    """The doubts that would make a line fail."""
    ratios = {(r, x): ratio.value for r, lines in enumerate(load.ratios) for x, ratio in lines.items()}
    return [x.why for x in load.doubts if any(ratios.get(at, 0) * more > 1 for at, more in x.factors.items())]


def _governs(quake: Demand, wind: Demand, row: int, line: int) -> str:
    """At allowable stress level; by demand over capacity, where both have one."""
    rated = line in wind.ratios[row] and line in quake.ratios[row]
    of_wind, of_quake = (demand.ratios if rated else demand.V_asd for demand in (wind, quake))
    return "wind" if of_wind[row][line] > of_quake[row][line] else "seismic"


def _verdicts(quake: Demand, wind: Demand) -> Column:
    return Column("Governs", [_WORDS[_governs(quake, wind, *place)] for place in tables.places(quake.V)])


def compare(sheet: Sheet, layout: Layout, quake: Demand, wind: Demand, rho: Sequence[Symbol]) -> None:
    """Which load governs each line. `rho` is each storey's."""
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
    assert sheet.calculation.wind
    results = sheet.calculation.wind.directions[sheet.axis]
    for load in {asd[r][x].value for r, x in at}:
        if (word := _WORDS[str(load)].lower()) not in results.governs.lower():
            results.governs += f"; {word} in some lines"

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


def _print_both(sheet: Sheet, layout: Layout, quake: Demand, wind: Demand) -> None:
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
