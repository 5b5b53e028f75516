"""Re-entrant corners and large openings, from the areas of the main levels."""

from reportgen.calc.expr import compare
from reportgen.calc.text import percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.shape.corners import Corners
from reportgen.codes.building.takeoff import span
from reportgen.codes.sheet import Sheet


def has_reentrant_corner(sheet: Sheet, levels: Levels) -> bool | None:
    """None where a level's plain plan may hide one."""
    drawn = [row for row in levels.main if levels.floors[row].areas]
    alike: dict[Corners, list[int]] = {}
    for row in drawn:
        if levels.corners[row].columns:
            alike.setdefault(levels.corners[row], []).append(row)
    if alike:
        worst = max(alike, key=lambda corners: corners.largest.value)
        ratios = worst.columns[-1]
        is_over = ratios[ratios.largest()] > sheet.constant("reentrant.ratio")
        with sheet.supporting():
            sheet.work(ratios.largest(), *worst.columns[2:])
            for corners, rows in alike.items():
                caption = f"Inside corners of {span(levels.names, rows)}"
                sheet.table(caption, *corners.columns, head="Corner", rows=slice(None))
        verdict = "is re-entrant" if is_over else "is not re-entrant"
        name = levels.names[alike[worst][0]]
        sheet.note(
            f"The deepest inside corner, at {name}, {verdict}: {sheet.finding(is_over)}.",
            "irregularities.horizontal",
        )
        if is_over:
            return True
    return False if drawn == levels.main else None


def has_large_opening(sheet: Sheet, levels: Levels) -> bool:
    """Whether the areas of a main level enclose one. False does not rule out a change of stiffness."""
    for row in levels.main:
        if len(levels.floors[row].areas) > 1 and (opening := levels.shapes[row].outline.openings):
            share = opening / (opening + levels.shapes[row].area.value)
            most = sheet.constant("opening.ratio").value
            if compare(share, most) > 0:
                text = (
                    f"Openings are {percent(round(share, 3))} of {levels.names[row]}, over {percent(most)}."
                )
                sheet.note(text, "irregularities.horizontal")
                return True
    return False
