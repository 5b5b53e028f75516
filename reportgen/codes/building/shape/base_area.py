"""The area at the base. Each use takes the reading that is safe for it, and tries a stated one against it."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol, compare, greatest, least
from reportgen.calc.series import Series, total
from reportgen.codes.building.floors import Floor
from reportgen.codes.building.shape.shapes import Shape, nearest_edge
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.outline import overhangs
from reportgen.mechanics.strips import minus
from reportgen.project.model.fields import AXES
from reportgen.units import AREA, LENGTH

_SHADOW = "Ground floor area, with overhangs"
_REGULAR_LOSS = 0.3  # of its rectangle: notches of 15 % on both sides, or a round plan, lose no more
_CUT_PLANS = ("re-entrant-corner", "diaphragm-discontinuity", "non-parallel")
_ROUNDING = 0.01  # a stated area this close to the plan's is the same area


@dataclass(frozen=True)
class BaseArea:
    """A larger area raises ρ, but lengthens the walls' period. So ρ takes one, and the period the other."""

    shadow: Symbol  # of all the levels
    lowest: Symbol
    overhangs: tuple[Series, ...] = ()  # by piece: its sides and its area
    is_assumed: bool = False  # to fill the plan's rectangle


def base_area(
    sheet: Sheet, floors: Sequence[Floor], shapes: Sequence[Shape], stated: Symbol | None
) -> BaseArea | None:
    if not shapes:
        return BaseArea(stated, stated) if stated else None
    ground = next((row for row, floor in enumerate(floors) if not floor.storey.mezzanine), 0)
    area = shapes[ground].area
    assert area.formula
    pieces = _overhangs(sheet, shapes[ground], list(dict.fromkeys(shapes)))
    is_plain = not floors[ground].areas
    lowest = area.formula if is_plain else area
    beyond = total(pieces[-1], AREA) if pieces else None
    shadow = lowest + beyond if beyond else lowest
    if stated is None:
        return BaseArea(
            sheet.symbol("A_B", shadow, AREA, _SHADOW if pieces else "Ground floor area"),
            sheet.symbol("A_B", lowest, AREA, "Area of the lowest level"),
            pieces,
            is_plain,
        )
    # A plain plan is only the rectangle around the level, so a smaller area may be true of it.
    at_least = shadow
    if is_plain and _may_leave_out(sheet, 1 - stated.value / area.value):
        at_least = least(stated + beyond, shadow) if beyond else stated
    return BaseArea(
        _tried(sheet, stated, greatest(stated, at_least), _SHADOW),
        _tried(sheet, stated, least(stated, lowest), "Area of the lowest level"),
        pieces,
    )


def _may_leave_out(sheet: Sheet, share: float) -> bool:
    """Whether the declared irregularities let a plan lack this share of its rectangle."""
    declared = sheet.project.building.irregularities
    return share <= _REGULAR_LOSS or declared is None or any(name in declared for name in _CUT_PLANS)


def _tried(sheet: Sheet, stated: Symbol, formula: Expr, title: str) -> Symbol:
    if compare(abs(formula.value - stated.value), _ROUNDING * stated.value) <= 0:
        return stated
    return sheet.symbol("A_B,u", formula, AREA, title)


def _overhangs(sheet: Sheet, ground: Shape, shapes: Sequence[Shape]) -> tuple[Series, ...]:
    pieces = overhangs(ground.rectangles, (rectangle for shape in shapes for rectangle in shape.rectangles))
    if not pieces:
        return ()
    labels = [f"Piece {number}" for number in range(1, len(pieces) + 1)]
    sides = []
    for axis in AXES:
        spans = [[nearest_edge([ground, *shapes], axis, at) for at in piece[axis]] for piece in pieces]
        lengths = [minus(end, start) for start, end in spans]
        title = f"Size of the overhang along {axis.upper()}"
        sides.append(sheet.series(f"l_{axis.upper()}", lengths, LENGTH, title, "", labels))
    return *sides, sheet.per_row("A_o", sides[0] * sides[1], AREA, "Area of an overhang")


def _printed(sheet: Sheet, base: BaseArea, area: Symbol) -> Symbol:
    """Each direction prints its own step."""
    if base.is_assumed:
        hint = "`building.base_area` or `areas` would state its area."
        sheet.assume("The ground floor fills the plan's rectangle.", hint)
    if area.formula is None:
        return area
    if area is base.shadow and base.overhangs:
        sheet.table("Beyond the lowest level", *base.overhangs, head="Overhang", rows=slice(None))
    return sheet.step(area.name, area.formula, AREA, area.title, "")


def with_overhangs(sheet: Sheet, base: BaseArea | None) -> Symbol:
    base = _needed(sheet, base, "rmax")
    if base.shadow.name == "A_B,u":
        cause = "The stated base area is less than the levels cover, so ρ takes the larger."
        sheet.warn(
            ("building", "base_area"), cause, "Check it, with the overhangs; or remove it and give `areas`."
        )
    return _printed(sheet, base, base.shadow)


def of_the_lowest_level(sheet: Sheet, base: BaseArea | None) -> Symbol:
    base = _needed(sheet, base, "approximate_period")
    return _printed(sheet, base, base.lowest)


def _needed(sheet: Sheet, base: BaseArea | None, key: str) -> BaseArea:
    if base is None:
        cause = f"{sheet.system_key}.{key} needs the ground floor area."
        sheet.refuse((*sheet.system_key.split("."), key), cause, "Give building.base_area.")
    return base
