"""Inputs that are each possible but do not fit together. They are used, with a warning."""

from itertools import accumulate, pairwise

from reportgen.calc.printing.numbers import number
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces


def about_the_building(sheet: Sheet, levels: Levels) -> None:
    project = sheet.project
    hs = levels.hs.values
    if project.storeys[0].elevation and not levels.under and len(hs) > 1 and hs[0] > 8 * max(hs[1:]):
        cause = "The first storey is over 8 times as high as any other."
        sheet.warn(("storeys", 0), cause, "Measure elevations from the base, not from a survey datum.")
    if levels.gravity and sum(levels.gravity.values) < 0.75 * levels.W.value:
        cause = "The vertical loads for P-delta are under three quarters of the seismic weight."
        sheet.warn(
            ("storeys", levels.floors[0].index, "gravity"),
            cause,
            "Give each level's whole dead and live load.",
        )
    _about_the_setbacks(sheet, levels)
    _about_the_engineer(sheet)


def _about_the_engineer(sheet: Sheet) -> None:
    engineer = sheet.project.engineer
    date = sheet.calculation.date
    for key in ("prc_valid_until", "expires"):
        if (end := getattr(engineer, key, None)) and end < date:
            cause = f"The engineer's licence ran out on {end}, before the date of this set."
            sheet.warn(("engineer", key), cause, "Bring it up to date.")
    # A PTR is for one calendar year, and one paid in December may be for the next.
    paid = engineer.ptr_date if engineer else None
    if paid and (paid.year, paid.month) < (date.year - 1, 12):
        cause = f"The engineer's PTR is dated {paid}, and this set is of {date.year}."
        sheet.warn(("engineer", "ptr_date"), cause, f"Give the PTR for {date.year}.")


def _about_the_setbacks(sheet: Sheet, levels: Levels) -> None:
    """A plan is not the lateral system's width, so this is no test; but it is a sign."""
    if sheet.project.building.irregularities is None or "geometric" in sheet.project.building.irregularities:
        return
    podium = sheet.project.podium
    junction = podium.top if podium and podium.two_stage else None
    for axis, size in levels.size.items():
        for below, above in pairwise(levels.main if levels.data[axis].width is None else ()):
            small, large = sorted((size[below].value, size[above].value))
            if large > sheet.constant("geometric.ratio").value * small and levels.names[below] != junction:
                cause = (
                    f"Along {axis.upper()}, the plans of {levels.names[below]} and "
                    f"{levels.names[above]} differ by "
                    f"over {sheet.share('geometric.ratio')}, but no geometric irregularity is declared."
                )
                remedy = "Declare it, or give each storey's `width` to test it."
                sheet.warn(("building", "irregularities"), cause, remedy)
                return


def about_the_drifts(sheet: Sheet, levels: Levels, forces: Forces, drifts: Series) -> None:
    """`drifts` are those that the engineer gave."""
    axis = sheet.axis
    data = levels.data[axis]
    along = f"along {axis.upper()}"
    key = ("storeys", levels.floors[0].index, "displacement", axis)
    what = "drifts"
    moved = list(accumulate(drifts.values))
    if data.displacement:
        moved = [abs(value) for value in data.displacement.values]
        what = "displacements"
    if any(upper < lower for lower, upper in pairwise(moved[: levels.roof + 1])):
        remedy = "Give each level's whole displacement, not its storey's drift, from the bottom up."
        sheet.warn(key, f"The displacements {along} do not grow with height.", remedy)
    if max(moved) < 2e-6 * levels.hn.value:
        sheet.warn(key, f"The {what} {along} are under 1/500,000 of the height.", "Check their unit.")
    if data.stiffness:
        sheet.assume(f"Drift is worked from the {what}, and not from the stiffnesses also given.")
        ratio = sum(V / k for V, k in zip(forces.Vx.values, data.stiffness.values, strict=True)) / (
            max(moved) or 1e-9
        )
        if not 0.5 < ratio < 2:
            cause = f"The stiffnesses {along} give {number(ratio, 2)} times the displacement that is stated."
            sheet.warn(key, cause, "Check both, and their units.")
