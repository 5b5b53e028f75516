"""The offsets that lines show by ending above the base."""

from itertools import pairwise

from reportgen.calc.text import listed
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet

OFFSETS = ("in-plane-discontinuity", "out-of-plane-offset")
SAME_PLANE = 0.3  # m: about a wall's thickness


def stopped_lines(levels: Levels) -> list[int]:
    """Those that stand in a main storey, but not in the storey under it."""
    floors = levels.floors[: levels.roof + 1]
    return [
        x for below, above in pairwise(floors) for x in above.lines if x not in (*below.lines, *below.passing)
    ]


def is_offset(sheet: Sheet, levels: Levels) -> bool:
    """Whether a line ends where no other stands under it, so that its shear must leave its plane."""
    lines = sheet.project.lines
    offset = [
        f"{lines[number].name} on {below.name}"
        for below, above in pairwise(levels.floors[: levels.roof + 1])
        if not above.storey.mezzanine
        for number in set(above.lines) - {*below.lines, *below.passing}
        if not any(
            lines[other].direction == lines[number].direction
            and abs(lines[other].position - lines[number].position) <= SAME_PLANE
            for other in (*below.lines, *below.passing)
        )
    ]
    if offset:
        sheet.note(f"No line stands under the end of {listed(sorted(offset))}.", "irregularities.horizontal")
    return bool(offset)


def about_the_lines(sheet: Sheet, levels: Levels) -> None:
    declared = sheet.project.building.irregularities
    stopped = stopped_lines(levels)
    if stopped and declared is not None and not set(declared) & set(OFFSETS):
        names = listed([sheet.project.lines[line].name for line in dict.fromkeys(stopped)])
        cause = f"Some lines end above the base ({names}), but no offset or discontinuity is declared."
        remedy = "Add out-of-plane-offset or in-plane-discontinuity to `building.irregularities`."
        sheet.warn(("lines", stopped[0]), cause, remedy)
