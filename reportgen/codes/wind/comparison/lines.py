"""The wind shear of each line in each storey: the worst of the load cases and the minimum load."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Expr, Symbol, added, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.capacity import WindShears
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.wind.comparison.on_levels import Carried
from reportgen.codes.wind.comparison.sharing import Shared, Trial, shared, twists_flexible_levels
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.faces.table import print_strips
from reportgen.codes.wind.forces import words
from reportgen.mechanics.lines.model import ByLine
from reportgen.units import FORCE

_IN_FULL = 24  # up to this many lines and storeys, every one is set out by its cases


@dataclass(frozen=True)
class LoadCase:
    mark: str
    head: str
    load: str  # its key in `Shared`
    share: str = ""  # the key of its factor
    is_both_ways: bool = False  # the two directions act at once


_MINIMUM = LoadCase("m", "Min. load", "m")
_CASES = {
    "directional": (
        LoadCase("1", "Case 1", "1"),
        LoadCase("2", "Case 2", "2", "wind.cases.part"),
        LoadCase("3", "Case 3", "1", "wind.cases.part", is_both_ways=True),
        LoadCase("4", "Case 4", "2", "wind.cases.both", is_both_ways=True),
        _MINIMUM,
    ),
    "envelope": (LoadCase("E", "With end zone", "1"), LoadCase("T", "Torsional case", "T"), _MINIMUM),
}


def line_shears(
    both: Mapping[str, Carried], layout: Layout, e: Mapping[str, Series]
) -> dict[str, WindShears]:
    """`e` are the directional method's eccentricities."""
    directions = {axis: carried.loads.direction for axis, carried in both.items()}
    trials = {
        axis: shared(both[axis], layout, e.get(axis))
        for axis, direction in directions.items()
        if direction.building.main[axis].lines.V
    }
    return {
        axis: _design(directions[axis], layout, along, trials.get(directions[axis].across, {}))
        for axis, along in trials.items()
    }


def _design(direction: WindDirection, layout: Layout, along: Shared, other: Shared) -> WindShears:
    """A line takes this direction's wind, and the twist under the other's."""
    sheet = direction.sheet("wind-lines")
    clause = direction.climate.clause("cases")
    like = along["1"][0].twisted.V

    def by_line(name: str, title: str, formula: Callable[[int, int], Expr | None]) -> ByLine:
        formulas = [{line: formula(row, line) for line in lines} for row, lines in enumerate(like)]
        return [
            {line: sheet.symbol(name, shear, FORCE, title, clause) for line, shear in lines.items() if shear}
            for lines in formulas
        ]

    def in_case(case: LoadCase) -> ByLine:
        direct = [trial.twisted.V for trial in along.get(case.load, ())]
        across = [trial.twisted.across for trial in other.get(case.load, ()) if any(trial.twisted.across)]
        if not (across if case.is_both_ways else direct + across):
            return []
        share = sheet.constant(case.share) if case.share else None

        def formula(row: int, line: int) -> Expr | None:
            each_way = [[V[row][line] for V in trials if line in V[row]] for trials in (direct, across)]
            if case.is_both_ways:
                shear = added(*(greatest(*shears) for shears in each_way if shears))
            elif shears := each_way[0] + each_way[1]:
                shear = greatest(*shears)
            else:
                return None
            return share * shear if share else shear

        return by_line(f"V_wj{case.mark}", f"Shear in the line: {case.head.lower()}", formula)

    cases = {case: shears for case in _CASES[direction.wind.method] if any(shears := in_case(case))}
    V = by_line(
        "V_wj",
        "Wind shear of the line",
        lambda row, line: greatest(*(shears[row][line] for shears in cases.values() if line in shears[row])),
    )
    sheet.note(_method(direction, layout, cases), clause)
    with sheet.supporting():
        _work(direction, layout, along, cases, V)
    _tabulate(direction, layout, cases, V)
    return WindShears(V)


def _method(direction: WindDirection, layout: Layout, cases: Mapping[LoadCase, ByLine]) -> str:
    sentences = [
        "The lines share the wind as they do the earthquake, with each force where the wind strikes."
    ]
    is_uneven = twists_flexible_levels(direction, layout)
    if direction.wind.method == "envelope":
        sentences.append("The end zone is tried at each edge.")
    elif is_uneven:
        sentences.append("On a flexible level, torsion is more pressure on one half and less on the other.")
    if layout.frames or any(case.is_both_ways for case in cases):
        sentences.append("A line also takes the twist under the wind of the other direction.")
    elif not is_uneven:
        sentences.append("With flexible diaphragms, so low a building needs no torsional case.")
    return " ".join(sentences)


def _work(
    direction: WindDirection, layout: Layout, along: Shared, cases: Mapping[LoadCase, ByLine], V: ByLine
) -> None:
    """The heaviest line of the first storey: under the whole wind, and under the load that governs it."""
    sheet = direction.sheet("wind-lines")
    line = max(V[0], key=lambda line: V[0][line].value)
    governing = next(case for case, shears in cases.items() if _equals(shears[0].get(line), V[0][line]))
    for load, trials in along.items():
        if load not in ("1", governing.load) and not (load == "2" and layout.frames):
            continue
        worst: Trial = max(trials, key=lambda trial: round(trial.twisted.V[0][line].value, 9))
        if way := words(direction, [trial.pattern for trial in trials], worst.pattern.way):
            sheet.note(f"With the {' and the '.join(way)}:")
        if load == "m":
            print_strips(sheet, "Strips of the minimum load", worst.pattern.listed)
        sheet.work(0, *worst.twisted.balanced.torques)
        tables.work(sheet, layout, (0, line), *tables.parts(worst.twisted))
    tables.work(sheet, layout, (0, line), *cases.values(), V)


def _equals(shear: Symbol | None, largest: Symbol) -> bool:
    return shear is not None and shear.value == largest.value


def _tabulate(direction: WindDirection, layout: Layout, cases: Mapping[LoadCase, ByLine], V: ByLine) -> None:
    """The minimum has a column only where it governs some line."""
    sheet = direction.sheet("wind-lines")
    everywhere = tables.places(V)
    at = everywhere if len(everywhere) <= _IN_FULL else tables.places(V, [0])
    if _MINIMUM in cases and not any(
        _equals(cases[_MINIMUM][row].get(line), V[row][line]) for row, line in everywhere
    ):
        cases = {case: shears for case, shears in cases.items() if case is not _MINIMUM}
    columns = [
        Column(case.head, [shears[row].get(line) for row, line in at], FORCE)
        for case, shears in cases.items()
    ]
    largest = Column("Largest ⟨V_wj⟩", [V[row][line] for row, line in at], FORCE)
    where = "" if at is everywhere else " of the first storey"
    tables.by_place(
        sheet, f"Wind shear in each line{where}, at strength level", layout, at, *columns, largest
    )
    if at is not everywhere:
        tables.by_storey(sheet, "Wind shear ⟨V_wj⟩ of each line, at strength level", layout, V)
