"""What the lines of resistance show of irregularities that the engineer may have overlooked."""

from itertools import pairwise

from reportgen.calc.expr import Expr, added
from reportgen.calc.series import Series
from reportgen.calc.text import listed
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.sheet import Sheet
from reportgen.units import STIFFNESS

OFFSETS = ("in-plane-discontinuity", "out-of-plane-offset")


def stopped_lines(levels: Levels) -> list[int]:
    """Those that stand in a main storey, but not in the storey under it."""
    floors = levels.floors[: levels.roof + 1]
    return [
        x for below, above in pairwise(floors) for x in above.lines if x not in (*below.lines, *below.passing)
    ]


def about_the_lines(sheet: Sheet, levels: Levels) -> None:
    declared = sheet.project.building.irregularities
    stopped = stopped_lines(levels)
    if stopped and declared is not None and not set(declared) & set(OFFSETS):
        names = listed([sheet.project.lines[line].name for line in dict.fromkeys(stopped)])
        cause = f"Some lines end above the base ({names}), but no offset or discontinuity is declared."
        remedy = "Add out-of-plane-offset or in-plane-discontinuity to `building.irregularities`."
        sheet.warn(("lines", stopped[0]), cause, remedy)


def storey_stiffness(sheet: Sheet, layout: Layout | None, levels: Levels) -> Series | None:
    """The sum of the lines' stiffnesses, where the engineer has given them storey by storey."""
    axis = sheet.axis
    lines = sheet.project.lines
    along = [line for line in lines if line.direction == axis]
    if layout is None or not any(isinstance(line.stiffness or line.rigidity, dict) for line in along):
        return None
    sums: list[Expr | None] = []
    for name in levels.names:
        row = layout.levels.names.index(name)
        k = [layout.k(line, row) for line in (*layout.under(row, axis), *layout.passing(row, axis))]
        if not k or not all(k):
            return None
        sums.append(added(*filter(None, k)))
    if along[0].stiffness:
        return sheet.series("k_x", sums, STIFFNESS, "Storey stiffness, from its lines", "", levels.names)
    # Relative rigidities may each be relative to their own storey, so they prove nothing.
    values = [total.value for total in filter(None, sums)]
    declared = sheet.project.building.irregularities or ()
    soft = [
        name for name, low, high in zip(levels.names, values, values[1:], strict=False) if low < 0.7 * high
    ]
    if soft and not any(name.endswith("soft-storey") for name in declared):
        cause = (
            f"Along {axis.upper()}, the lines under {soft[0]} have under 70 % of the rigidity of those above."
        )
        sheet.warn(("lines",), cause, "If the rigidities compare between storeys, declare a soft storey.")
    return None
