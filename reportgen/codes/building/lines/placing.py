"""Where each level's weight lies, and so its earthquake force."""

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
    """Print those that are only the middle of a plan, where a rigid level needs them."""
    centres = levels.centre[axis]
    middles = [row for row, centre in enumerate(centres) if centre.formula and not levels.parts[row]]
    if middles and not levels.flexible:
        for row in middles:
            sheet.work(row, centres)
        text = "Where none is given, a level's centre of mass is in the middle of its plan."
        sheet.assume(text, "`building.centre_of_mass` or `storeys[].centre_of_mass` would move it.")
    return centres


def is_placed(levels: Levels, row: int, axis: str, centre: Symbol) -> bool:
    """Whether the project says how a level's weight lies. An off-middle centre of mass alone does not."""
    floor = levels.floors[row]
    is_in_the_middle = abs(centre.value - sum(floor.extent(axis)) / 2) <= _MIDDLE * floor.size[axis]
    return is_in_the_middle or bool(levels.parts[row])


def inertia_strips(
    sheet: Sheet, levels: Levels, row: int, axis: str, F: Symbol, centre: Symbol
) -> list[Strip]:
    """A level's earthquake force along `axis`, which lies across the force."""
    floor = levels.floors[row]
    if floor.lines and not floor.flexible:
        return [Strip(F, centre)]
    if (weights := levels.strips(row, axis)) and weights[1:]:
        return _as_the_weight_lies(sheet, levels, row, axis, F, weights)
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


def _as_the_weight_lies(
    sheet: Sheet, levels: Levels, row: int, axis: str, F: Symbol, weights: list[Strip]
) -> list[Strip]:
    X = axis.upper()
    names = [strip.name for strip in weights]
    starts = sheet.series(
        f"{X}_s", [strip.start for strip in weights], LENGTH, "Start of the strip", "", names
    )
    widths = sheet.series("b_s", [strip.width for strip in weights], LENGTH, "Width of the strip", "", names)
    w = sheet.series("w_j", [strip.force for strip in weights], FORCE, "Weight in the strip", "", names)
    forces = sheet.per_row("F_j", F * (w / levels.w[row]), FORCE, "Force in the strip", clause="shares")
    caption = f"The force of {levels.names[row]} lies along {X} as its weight does"
    with sheet.supporting():
        sheet.table(caption, starts, widths, w, forces, head="Strip", rows=slice(None))
    return [
        Strip(forces[at], CORNER if strip.start is CORNER else starts[at], widths.items[at], name=strip.name)
        for at, strip in enumerate(weights)
    ]
