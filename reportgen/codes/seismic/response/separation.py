"""The gap needed to a neighbouring building or a property line."""

from reportgen.calc.expr import Expr, Symbol, sqrt
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.response.drift import EDGES
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT

_TITLE = "Building separation"


def separation(sheet: Sheet, levels: Levels, displacement: Expr | None, at_edge: bool = False) -> None:
    """`displacement` is the design displacement of a level; `at_edge` says that it includes torsion."""
    neighbours = [each for each in sheet.project.neighbours if each.direction == sheet.direction]
    if displacement is None:
        message = "Give storeys[].displacement or storeys[].stiffness" + (
            "." if neighbours else ", and neighbours."
        )
        data = levels.data[sheet.direction or "x"]
        if data.displacement or data.stiffness:
            message = "A storey is unstable, so the building's displacement has no bound."
        sheet.check("separation", _TITLE, None, message, "separation")
        sheet.topic(_TITLE, "not checked", message)
        return

    own: dict[str, Symbol] = {}
    for level in [each.level or levels.names[-1] for each in neighbours] or [levels.names[-1]]:
        if level not in own:
            formula, title = displacement.at(levels.names.index(level)), f"Design displacement of {level}"
            own[level] = sheet.step("δ_M", formula, DISPLACEMENT, title, "separation")
    if not neighbours:
        message = (
            f"A property line would need {sheet.text(own[levels.names[-1]])}. Give neighbours to check a gap."
        )
        sheet.check("separation", _TITLE, None, message, "separation")
        sheet.topic(_TITLE, "not checked", "Give neighbours.")
        return

    if sheet.project.building.diaphragm == "flexible":
        sheet.assume(
            "Separation is worked without the flexible diaphragm's own deflection, which adds to it."
        )
    elif not at_edge:
        sheet.assume(f"Separation is worked without torsion; {EDGES} would add it.")
    sheet.topic(_TITLE, "computed", "From the sum of the storey drifts.")
    for each in neighbours:
        needed = own[each.level or levels.names[-1]]
        gap = sheet.given("s", each.gap, DISPLACEMENT, f"Gap to {each.name}", "neighbours")
        if each.displacement is not None:
            theirs = sheet.given(
                "δ_M2", each.displacement, DISPLACEMENT, f"Displacement of {each.name}", "neighbours"
            )
            title = f"Separation needed from {each.name}"
            needed = sheet.step("δ_MT", sqrt(needed**2 + theirs**2), DISPLACEMENT, title, "separation")
        title, clear = f"Separation from {each.name}", needed <= gap
        sheet.check("separation", title, bool(clear), f"{sheet.finding(clear)}.", "separation", needed, gap)
