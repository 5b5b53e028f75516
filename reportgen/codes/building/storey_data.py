"""The engineer's data by storey, for one direction: movements, stiffness, strength and width."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.floors import Floor
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.units import DISPLACEMENT, FORCE, LENGTH, RATIO, STIFFNESS, Kind

#: For each key of a storey: its symbol, kind and title.
_KEYS = {
    "displacement": ("δ_x", DISPLACEMENT, "Elastic displacement"),
    "edge_a": ("δ_ax", DISPLACEMENT, "Displacement of one edge"),
    "edge_b": ("δ_bx", DISPLACEMENT, "Displacement of the other edge"),
    "drift": ("Δ_cm", DISPLACEMENT, "Drift at the centre of mass"),
    "drift_ratio": ("γ_cm", RATIO, "Drift ratio at the centre of mass"),
    "edge_drift": ("Δ_max", DISPLACEMENT, "Drift of the worse edge"),
    "edge_drift_ratio": ("γ_max", RATIO, "Drift ratio of the worse edge"),
    "average_drift": ("Δ_avg", DISPLACEMENT, "Mean drift of the edges"),
    "average_drift_ratio": ("γ_avg", RATIO, "Mean drift ratio of the edges"),
    "torsion_ratio": ("r_t", RATIO, "Torsion ratio"),
    "stiffness": ("k_x", STIFFNESS, "Storey stiffness"),
    "strength": ("S_x", FORCE, "Storey strength"),
    "width": ("b_x", LENGTH, "Plan dimension of the lateral system"),
}
_FROM_THE_BASE = ("displacement", "edge_a", "edge_b")


@dataclass(frozen=True)
class StoreyData:
    """None for what was left out. Displacements count from the base."""

    displacement: Series | None
    edge_a: Series | None
    edge_b: Series | None
    drift: Series | None
    drift_ratio: Series | None
    edge_drift: Series | None
    edge_drift_ratio: Series | None
    average_drift: Series | None
    average_drift_ratio: Series | None
    torsion_ratio: Series | None
    stiffness: Series | None
    strength: Series | None
    width: Series | None
    #: Where the two edges lie at the base, and then at each level. Those that differ cannot be subtracted.
    edges_at: Sequence[tuple[float, float]]
    line_stiffness: Series | None = None  # relative where the lines have rigidities; may have blank rows
    line_strength: Series | None = None  # may have blank rows

    @property
    def stiffness_of_lines(self) -> Series | None:
        """What the lines give, unless it is only relative."""
        k = self.line_stiffness
        return k if k and k.kind is STIFFNESS and k.values else None

    @property
    def springs(self) -> Series | None:
        """A stiffness for every storey: as stated, or else from the lines."""
        k = self.stiffness_of_lines
        return self.stiffness or (k if k and k.whole else None)

    def portion(self, sheet: Sheet, rows: range) -> StoreyData:
        """These rows, on a base that is the level under the first."""
        kept = {}
        for key in (*_KEYS, "line_stiffness", "line_strength"):
            series: Series | None = getattr(self, key)
            kept[key] = series and series.only(rows)
            if series and rows.start and key in _FROM_THE_BASE:
                kept[key] = _less(sheet, series.only(rows), series.items[rows.start - 1])
        if self.displacement and rows.start:
            sheet.assume("The displacements are those of the whole building, the podium's own included.")
        return StoreyData(**kept, edges_at=self.edges_at[rows.start : rows.stop + 1])


def by_storey(
    sheet: Sheet, floors: Sequence[Floor], key: str, name: str, kind: Kind, title: str, axis: str = ""
) -> Series | None:
    values = [getattr(floor.storey, key)[axis] if axis else getattr(floor.storey, key) for floor in floors]
    if all(value is None for value in values):
        return None
    return sheet.givens(name, values, kind, title, [floor.name for floor in floors])


def storey_data(sheet: Sheet, floors: Sequence[Floor], axis: str) -> StoreyData:
    given = {key: by_storey(sheet, floors, key, *about, axis) for key, about in _KEYS.items()}
    extents = [floor.extent(ACROSS[axis]) for floor in floors]
    at_base = extents[0]
    if floors[0].index:
        base = sheet.project.storeys[floors[0].index - 1]
        for key in _FROM_THE_BASE:
            if (series := given[key]) and (moved := getattr(base, key)[axis]):
                title = f"{_KEYS[key][2]}, at the base"
                given[key] = _less(
                    sheet,
                    series,
                    sheet.given(f"{series.name[:-1]}0", moved, DISPLACEMENT, title, f"storeys[].{key}"),
                )
        if base.edge_a[axis] and floors[0].size:
            size = base.plan[ACROSS[axis]] or sheet.project.building.plan[ACROSS[axis]] or 0.0
            at_base = replace(floors[0], storey=base, size={ACROSS[axis]: size}).extent(ACROSS[axis])
    return StoreyData(**given, edges_at=[at_base, *extents])


def _less(sheet: Sheet, moved: Series, base: Symbol | None) -> Series:
    if base is None:
        return moved
    stated = replace(moved, name=f"{moved.name},tot")
    foot = sheet.symbol(f"{moved.name[:-1]}0", base, DISPLACEMENT, "Displacement of the base")
    return sheet.per_row(moved.name, stated - foot, DISPLACEMENT, "Displacement from the base")
