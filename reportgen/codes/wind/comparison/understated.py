"""How much more a line may take than it is given. A pass that this would overturn is left open."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.codes.building.lines.capacity import Doubt
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import ByLine, direct_shears
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.forces import stacked
from reportgen.mechanics.diaphragm import ACROSS
from reportgen.units import FORCE


def doubts(analysis: Analysis, layout: Layout, V: ByLine) -> list[Doubt]:
    return [*_at_mezzanines(analysis, layout, V), *_at_set_backs(analysis, layout, V)]


def _at_mezzanines(analysis: Analysis, layout: Layout, V: ByLine) -> Iterator[Doubt]:
    """One that does not reach both walls leaves a wall to span past it, to the level above."""
    shape, depth, names = analysis.shape, analysis.shape.size[analysis.axis], layout.levels.names
    for row in sorted(shape.mezzanines):
        above = shape.storey_of(row)
        if depth[row] < depth[above] and shape.names[above] in names:
            lower = shape.hs[row].value
            upper = shape.hs[row + 1].value
            passed_up = analysis.forces.F[row].value * lower / (lower + upper)
            factor = 1 + passed_up / analysis.forces.Vx[above].value
            at = names.index(shape.names[above])
            why = f"{shape.names[row]} does not reach both walls"
            yield Doubt(why, {(at, line): factor for line in V[at]})


def _at_set_backs(analysis: Analysis, layout: Layout, V: ByLine) -> Iterator[Doubt]:
    """A flexible level's force is spread evenly, but the wall above it stands on a part of its width."""
    sheet = analysis.sheet("wind-lines").scratch()
    shape = analysis.shape
    levels = layout.levels
    across = ACROSS[analysis.axis]
    B = shape.size[across]
    upper = [0.0] * len(levels.names)
    plans = list(range(len(levels.names)))
    for row, name in enumerate(shape.names[:-1]):
        above = shape.storey_of(row + 1)
        if name in levels.names and row not in shape.mezzanines and B[above] < B[row]:
            at = levels.names.index(name)
            walls = analysis.forces.F[row].value - sum(
                force.value for force in analysis.above if row == shape.roof
            )
            low = B[row].value * shape.hs[row].value
            high = B[above].value * shape.hs[row + 1].value
            upper[at] = walls * high / (low + high) * levels.floors[at].flexible
            plans[at] = at + above - row
    if not any(upper):
        return
    forces = stacked(sheet, sheet.solved("F", upper, FORCE, "", levels.names), levels.hs, "")
    narrow = replace(
        levels,
        size={across: levels.size[across].only(plans)},
        origin={across: levels.origin[across].only(plans)},
    )
    even, real = (
        direct_shears(sheet, replace(layout, levels=x, frames={}), forces, None).V for x in (levels, narrow)
    )
    factors = {
        (row, line): 1 + (real[row][line].value - even[row][line].value) / shear.value
        for row, lines in enumerate(V)
        for line, shear in lines.items()
        if shear.value and line in real[row] and levels.floors[row].flexible
    }
    yield Doubt("the wind at a set-back is heavier under the taller part than an even spread", factors)
