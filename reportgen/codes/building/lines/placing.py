"""Where each level's weight lies, and so its earthquake force."""

from dataclasses import replace

from reportgen.calc.expr import Expr, Symbol, absolute, compare
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.strips import CORNER, Strip, minus, plus
from reportgen.units import FORCE, LENGTH

_MIDDLE = 0.005  # of the plan: a centre of mass this near the middle is there


def corner(levels: Levels, row: int, axis: str) -> Expr:
    """Where a level's plan starts."""
    return levels.origin[axis].items[row] or CORNER


def centres_of_mass(sheet: Sheet, levels: Levels, axis: str) -> Series:
    """A level's own; else the building's, where that lies on the level; else the middle of its plan."""
    name = f"{axis.upper()}_m"
    title = f"Centre of mass along {axis.upper()}"
    stated = [floor.storey.centre_of_mass[axis] for floor in levels.floors]
    centres = sheet.givens(name, stated, LENGTH, title, levels.names)
    place = sheet.project.building.centre_of_mass[axis]
    shared = None if place is None else sheet.given(name, place, LENGTH, title, "building.centre_of_mass")
    items = list(centres.items)
    middles = dict[tuple[Expr, Symbol], Symbol]()
    for row, floor in enumerate(levels.floors):
        if items[row] is None and shared and floor.holds(axis, shared.value):
            items[row] = shared
        elif items[row] is None:
            start = corner(levels, row, axis)
            L = levels.size[axis][row]
            if (start, L) not in middles:
                middles[start, L] = sheet.symbol(name, plus(start, L / 2), LENGTH, title)
                if not levels.flexible:
                    sheet.show(middles[start, L], row=floor.name if len(middles) > 1 else None)
            items[row] = middles[start, L]
    if middles and not levels.flexible:
        text = "Where none is given, a level's centre of mass is in the middle of its plan."
        sheet.assume(text, "`building.centre_of_mass` or `storeys[].centre_of_mass` would move it.")
    return replace(centres, items=items)


def is_placed(levels: Levels, row: int, axis: str, centre: Symbol) -> bool:
    """Whether the project says how a level's weight lies. An off-middle centre of mass alone does not."""
    floor = levels.floors[row]
    return abs(centre.value - sum(floor.extent(axis)) / 2) <= _MIDDLE * floor.size[axis]


def inertia_strips(
    sheet: Sheet, levels: Levels, row: int, axis: str, F: Symbol, centre: Symbol
) -> list[Strip]:
    """A level's earthquake force along `axis`, which lies across the force."""
    floor = levels.floors[row]
    if floor.lines and not floor.flexible:
        return [Strip(F, centre)]
    start = corner(levels, row, axis)
    L = levels.size[axis][row]
    if is_placed(levels, row, axis, centre):
        return [Strip(F, start, L)]
    # The straight-line load with that centre: a trapezoid, or outside the middle third a triangle.
    offset = minus(centre, start) - L / 2
    is_far = offset.value > 0
    if compare(abs(offset.value), L.value / 6) < 0:
        title = "Part of the force that lies as a triangle"
        triangle = sheet.interim("F_tri", 6 * absolute(offset) / L * F, FORCE, title, "shares")
        return [Strip(F - triangle, start, L), Strip(triangle, start, L, "rising" if is_far else "falling")]
    end = plus(start, L)
    reach = end - centre if is_far else minus(centre, start)
    if reach.value <= 0:
        return [Strip(F, centre)]
    width = sheet.interim("L_tri", 3 * reach, LENGTH, "Width over which the force lies", "shares")
    return [Strip(F, end - width, width, "rising") if is_far else Strip(F, start, width, "falling")]
