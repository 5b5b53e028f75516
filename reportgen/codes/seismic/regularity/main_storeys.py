"""The storeys that the irregularity tests compare: mezzanines are merged, and bulkheads left out."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from reportgen.calc.expr import Expr, Symbol, absolute, added, least
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.storey_data import StoreyData
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT

Combine = Callable[..., Expr]


def main_storeys(sheet: Sheet, levels: Levels) -> Levels:
    rows = levels.main
    if len(rows) == len(levels.names):
        return levels
    groups = _groups(levels)

    def top(series: Series | None) -> Series | None:
        return series and series.only(rows)

    def merged(series: Series, combine: Combine = added) -> Series:
        items = [_merged(sheet, [series.items[row] for row in group], combine) for group in groups]
        return replace(series.only(rows), items=items, masses=None)

    def drift(name: str, lengths: Series | None, ratios: Series | None) -> Series | None:
        drifts = ratios and sheet.per_row(name, ratios * levels.hs, DISPLACEMENT, "Elastic drift")
        drifts = lengths.otherwise(drifts) if lengths else drifts
        return drifts and merged(drifts, lambda *parts: added(*map(absolute, parts)))

    def in_series(k: Series | None) -> Series | None:
        return k and merged(k, lambda *parts: 1 / added(*(1 / part for part in parts)))

    def weakest(S: Series | None) -> Series | None:
        return S and merged(S.otherwise(_of_the_storey(S, groups)), least)

    def data(given: StoreyData) -> StoreyData:
        return StoreyData(
            displacement=top(given.displacement),
            edge_a=top(given.edge_a),
            edge_b=top(given.edge_b),
            drift=drift("Δ_cm", given.drift, given.drift_ratio),
            drift_ratio=None,
            edge_drift=drift("Δ_max", given.edge_drift, given.edge_drift_ratio),
            edge_drift_ratio=None,
            average_drift=drift("Δ_avg", given.average_drift, given.average_drift_ratio),
            average_drift_ratio=None,
            torsion_ratio=top(given.torsion_ratio),
            stiffness=in_series(given.stiffness),
            strength=weakest(given.strength),
            line_stiffness=in_series(given.line_stiffness),
            line_strength=weakest(given.line_strength),
            width=top(given.width),
            edges_at=[given.edges_at[0], *(given.edges_at[row + 1] for row in rows)],
        )

    return replace(
        levels,
        floors=[levels.floors[row] for row in rows],
        hs=merged(levels.hs),
        h=levels.h.only(rows),
        w=merged(levels.w),
        roof=len(rows) - 1,
        data={axis: data(given) for axis, given in levels.data.items()},
    )


def main_shears(sheet: Sheet, levels: Levels, Vx: Series) -> Series:
    """They hold the forces of what stands on the roof. With a mezzanine, the mean over the height."""

    def mean(group: range) -> Symbol:
        if len(group) == 1:
            return Vx[group[0]]
        formula = added(*(Vx[row] * levels.hs[row] for row in group)) / added(*levels.hs.only(group))
        return sheet.symbol(Vx.name, formula, Vx.kind, "Mean shear of the storey with the mezzanine")

    return replace(Vx.only(levels.main), items=[mean(group) for group in _groups(levels)])


def _groups(levels: Levels) -> list[range]:
    """The rows of each main storey."""
    return [range(below + 1, row + 1) for below, row in zip([-1, *levels.main], levels.main, strict=False)]


def _merged(sheet: Sheet, parts: Sequence[Symbol | None], combine: Combine) -> Symbol | None:
    last = parts[-1]
    if len(parts) == 1 or last is None or not all(parts):
        return last if len(parts) == 1 else None
    return sheet.symbol(last.name, combine(*parts), last.kind, f"{last.title}, with the mezzanine's")


def _of_the_storey(series: Series, groups: Sequence[range]) -> Series:
    """For each row, the value of the top row of its storey."""
    tops = {row: series.items[group[-1]] for group in groups for row in group}
    return replace(series, items=[tops.get(row) for row in range(len(series.items))])
