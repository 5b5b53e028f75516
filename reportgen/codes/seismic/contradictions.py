"""Inputs that are each possible but do not fit together. They are used, with a warning."""

from itertools import pairwise

from reportgen.calc.printing.numbers import number
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces


def about_the_building(sheet: Sheet, levels: Levels) -> None:
    project, hs = sheet.project, levels.hs.values
    if project.storeys[0].elevation and len(hs) > 1 and hs[0] > 8 * max(hs[1:]):
        cause = "The first storey is over 8 times as high as any other."
        sheet.warn(("storeys", 0), cause, "Measure elevations from the base, not from a survey datum.")
    if levels.gravity and sum(levels.gravity.values) < levels.W.value / 2:
        cause = "The vertical loads for P-delta are under half the seismic weight."
        sheet.warn(("storeys", 0, "gravity"), cause, "Give each level's whole dead and live load.")
    for key in ("prc_valid_until", "expires"):
        if (end := getattr(project.engineer, key, None)) and end < sheet.calculation.date:
            cause = f"The engineer's licence ran out on {end}, before the date of this set."
            sheet.warn(("engineer", key), cause, "Bring it up to date.")


def about_the_drifts(sheet: Sheet, levels: Levels, forces: Forces) -> None:
    axis = sheet.direction or "x"
    data, along = levels.data[axis], f"along {axis.upper()}"
    if data.displacement is None:
        return
    moved, key = [abs(value) for value in data.displacement.values], ("storeys", 0, "displacement", axis)
    if any(upper < lower for lower, upper in pairwise(moved)):
        mend = "Give each level's whole displacement, not its storey's drift, from the bottom up."
        sheet.warn(key, f"The displacements {along} do not grow with height.", mend)
    if max(moved) < 2e-6 * levels.hn.value:
        sheet.warn(key, f"The displacements {along} are under 1/500,000 of the height.", "Check their unit.")
    if data.stiffness:
        sheet.assume("Drift is worked from the displacements, and not from the stiffnesses also given.")
        ratio = sum(V / k for V, k in zip(forces.Vx.values, data.stiffness.values, strict=True)) / max(moved)
        if not 0.5 < ratio < 2:
            cause = f"The stiffnesses {along} give {number(ratio, 2)} times the displacement that is stated."
            sheet.warn(key, cause, "Check both, and their units.")
