"""The wind's loads on the levels above the seismic base, which need not be the ground."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Constant, Symbol
from reportgen.calc.series import Series
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.faces.patterns import FaceStrip, Pattern, stacked
from reportgen.codes.wind.forces import WindLoads
from reportgen.codes.wind.shape import GROUND_ROW
from reportgen.mechanics.storeys import Forces
from reportgen.units import FORCE


@dataclass(frozen=True)
class OnLevels:
    pattern: Pattern
    forces: Forces
    strips: Sequence[Sequence[FaceStrip]]


@dataclass(frozen=True)
class Carried:
    """One direction's wind, as the structure above the base carries it."""

    loads: WindLoads
    wind: Sequence[OnLevels]
    minimum: Sequence[OnLevels]


def carried(loads: WindLoads) -> Carried:
    direction = loads.direction
    return Carried(
        loads,
        [_on_levels(direction, pattern, "w") for pattern in loads.patterns],
        [_on_levels(direction, pattern, "wm") for pattern in loads.minimum],
    )


def rows_above_the_ground(direction: WindDirection) -> range:
    """The wind's row of each level above the base. The ground's is −1, and those under it are less."""
    count = len(direction.shape.names)
    return range(count - len(direction.building.levels.names), count)


def _on_levels(direction: WindDirection, pattern: Pattern, mark: str) -> OnLevels:
    """The level at the ground takes the lowest half storey, and those under it take nothing."""
    rows = rows_above_the_ground(direction)
    strips = [pattern.strips.get(row, ()) for row in rows]
    if GROUND_ROW not in rows:
        return OnLevels(pattern, pattern.forces.only(rows), strips)
    sheet = direction.sheet("wind-governs")
    levels = direction.building.levels
    F = pattern.forces.F
    none = sheet.symbol(F.name, Constant(0, FORCE), FORCE, "No wind under the ground")
    under: list[Symbol] = [none] * rows.index(GROUND_ROW)
    F = Series(F.name, FORCE, levels.names, [*under, pattern.V0, *F])
    forces = stacked(sheet, F, levels.hs, mark, "wind.strength", pattern.top.M, levels.roof)
    return OnLevels(pattern, forces, strips)
