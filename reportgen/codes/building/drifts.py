"""Elastic storey drifts from what the engineer gave: drifts, drift ratios or displacements."""

from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, absolute, compare, greatest
from reportgen.calc.series import Series, rows_of
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, RATIO

TORSION_RATIO = "Torsion ratio"
_HALF_A_MM = 0.0005


@dataclass(frozen=True)
class Drifts:
    """Each is None where no storey has it. All but `centre` may have blank rows."""

    centre: Series | None
    edge: Series | None  # the worse one
    average: Series | None  # of the two edges
    ratio: Series | None  # `edge` over `average`
    sides: tuple[Series, ...]  # the two edges' own drifts, where they come from displacements
    subtracted: frozenset[str]  # which of "centre" and "edge" are differences of displacements


def largest_over_mean(a: Expr, b: Expr) -> Expr:
    return greatest(absolute(a), absolute(b)) / (absolute(a + b) / 2)


def given_drifts(sheet: Sheet, levels: Levels) -> Drifts:
    """Nothing is printed: whoever uses them works the storey that matters."""
    data = levels.data[sheet.axis]

    def drift(name: str, title: str, formula: Expr) -> Series:
        return sheet.per_row(name, formula, DISPLACEMENT, title, clause="drift.elastic")

    def stated(name: str, title: str, lengths: Series | None, ratios: Series | None) -> Series | None:
        if lengths and min(lengths.values) < 0:
            lengths = drift(name, title, absolute(lengths))
        from_ratios = ratios and drift(name, title, ratios * levels.hs)
        return lengths.otherwise(from_ratios) if lengths else from_ratios

    titles = "Drift at the centre of mass", "Drift of the worse edge", "Mean drift of the edges"
    centre = stated("Δ_cm", titles[0], data.drift, data.drift_ratio)
    edge = stated("Δ_max", titles[1], data.edge_drift, data.edge_drift_ratio)
    average = stated("Δ_avg", titles[2], data.average_drift, data.average_drift_ratio)
    subtracted = set[str]()
    sides = tuple[Series, ...]()
    if centre is None and (delta := data.displacement):
        centre = drift("Δ_cm", titles[0], absolute(delta - delta.below()))
        subtracted.add("centre")
    if edge is None and data.edge_a and data.edge_b:
        a, b = (
            _side(sheet, levels, name, moved)
            for name, moved in (("Δ_ea", data.edge_a), ("Δ_eb", data.edge_b))
        )
        edge = drift("Δ_max", titles[1], greatest(absolute(a), absolute(b)))
        sides = (a, b)
        average = average or drift("Δ_avg", titles[2], absolute(a + b) / 2)
        subtracted.add("edge")
    ratio = data.torsion_ratio
    if edge and average:
        moving = replace(average, items=[item if item and item.value else None for item in average.items])
        worked = sheet.per_row("r_t", edge / moving, RATIO, TORSION_RATIO, clause="irregularities.horizontal")
        ratio = _credible(ratio, edge, moving).otherwise(worked) if ratio else worked
    if edge is None and ratio and (middle := average.otherwise(centre) if average else centre):
        edge = drift("Δ_max", titles[1], ratio * middle)
        subtracted |= {"edge"} if "centre" in subtracted and not (average and average.whole) else set()
    edge, average, ratio = (series if series and series.values else None for series in (edge, average, ratio))
    return Drifts(centre, edge, average, ratio, sides, frozenset(subtracted))


def _credible(ratio: Series, edge: Series, average: Series) -> Series:
    """Stated ratios were worked before rounding, and prevail; but not one that rounding cannot explain."""
    items = [
        None if r and a and b and (a.value - _HALF_A_MM) / (b.value + _HALF_A_MM) > 1.02 * r.value else r
        for r, a, b in zip(ratio.items, edge.items, average.items, strict=True)
    ]
    return replace(ratio, items=items)


def _side(sheet: Sheet, levels: Levels, name: str, moved: Series) -> Series:
    """One edge's drift. It is blank where the plan changes, as that edge then has none under it."""
    at = levels.data[sheet.axis].edges_at
    formulas = [
        formula if not any(map(compare, at[row], at[row + 1])) else None
        for row, formula in enumerate(rows_of(moved - moved.below()))
    ]
    return sheet.series(name, formulas, DISPLACEMENT, "Drift of the edge", "", levels.names)
