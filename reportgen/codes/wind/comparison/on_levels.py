"""The wind's forces on the levels above the seismic base, which need not be the ground."""

from reportgen.calc.expr import Constant
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.forces import stacked
from reportgen.mechanics.storeys import Forces


def on_levels(sheet: Sheet, levels: Levels, series: Series) -> Series:
    """Zero at and under the ground."""
    by_name = dict(zip(series.labels, series.items, strict=True))
    none = sheet.symbol(series.name, Constant(0, series.kind), series.kind, "No wind under the ground")
    return Series(
        series.name, series.kind, levels.names, [by_name.get(name) or none for name in levels.names]
    )


def forces_on_levels(sheet: Sheet, levels: Levels, forces: Forces) -> Forces:
    names = forces.F.labels
    if levels.names[0] in names:
        return forces.only([names.index(name) for name in levels.names])
    mark = forces.V.name.partition("_")[2]
    return stacked(sheet, on_levels(sheet, levels, forces.F), levels.hs, "wind.strength", mark)
