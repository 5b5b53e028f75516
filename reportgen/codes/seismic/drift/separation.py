"""The gap needed to a neighbouring building or a property line."""

from reportgen.calc.expr import Expr, Symbol, sqrt
from reportgen.calc.series import Series, sum_below
from reportgen.codes.seismic.analysis import Building, Checked
from reportgen.codes.seismic.drift.elastic import EDGES
from reportgen.codes.seismic.drift.understated import Doubt, against
from reportgen.codes.sheet import Sheet
from reportgen.project.model.building import Neighbour
from reportgen.units import DISPLACEMENT

_TITLE = "Building separation"
_UNSTABLE = "A storey is unstable, so the building's displacement has no bound."


def separation(building: Building[Checked], axis: str, simplified: bool = False) -> None:
    """The simplified procedures take 1 % of the height, where no drifts are given."""
    sheet = building.job.sheet("separation", axis)
    levels = building.levels
    neighbours = [neighbour for neighbour in sheet.project.neighbours if neighbour.direction == axis]
    parts = [structure.movement for structure in reversed(building.along(axis))]
    unbounded = _UNSTABLE if any(part.unstable for part in parts) else ""
    drifts = [part.drifts for part in parts if part.drifts]
    if len(drifts) == len(parts):
        moved = sum_below(drifts[0].under(drifts[1]) if drifts[1:] else drifts[0], DISPLACEMENT)
        clause = "separation"
        _tabulate(sheet, drifts)
    elif simplified and not unbounded:
        moved = sheet.constant("simplified.drift.share") * levels.h
        clause = "simplified.drift"
    elif unbounded and neighbours:
        for neighbour in neighbours:
            sheet.check("separation", f"Separation from {neighbour.name}", False, unbounded, "separation")
        return
    else:
        hint = "Give `storeys[].displacement` or `storeys[].stiffness`" + (
            "." if neighbours else ", and `neighbours`."
        )
        _not_checked(sheet, unbounded or "No displacements are given.", "" if unbounded else hint)
        return

    displacements: dict[str, Symbol] = {}
    for level in dict.fromkeys(
        [neighbour.level or levels.names[-1] for neighbour in neighbours] or [levels.names[-1]]
    ):
        formula = moved.at(levels.names.index(level))
        title = f"Design displacement of {level}"
        is_first = clause == "separation" and not displacements
        note = "⟨Δ_sx⟩ is each storey's design drift, with any torsion and P-delta." if is_first else ""
        displacements[level] = sheet.step("δ_M", formula, DISPLACEMENT, title, clause, note=note)
    if not neighbours:
        message = (
            f"A property line would need {sheet.text(displacements[levels.names[-1]])}. No gap is given."
        )
        _not_checked(sheet, message, "Give `neighbours` to check a gap.")
        return
    if any(floor.flexible for floor in levels.floors):
        sheet.assume(
            "Separation is worked without the flexible diaphragm's own deflection, which adds to it."
        )
    elif drifts and not all(part.at_edge for part in parts):
        sheet.assume("Separation is worked without torsion.", f"{EDGES} would add it.")
    sheet.topic(
        _TITLE, "computed", "From the sum of the storey drifts." if drifts else "From 1 % of the height."
    )
    for neighbour in neighbours:
        _check(
            sheet,
            neighbour,
            displacements[neighbour.level or levels.names[-1]],
            [doubt for part in parts for doubt in part.doubts],
        )


def _tabulate(sheet: Sheet, drifts: list[Series]) -> None:
    """The terms of the sum, unless the table of drifts already holds them."""
    terms = drifts[0].under(drifts[1]) if drifts[1:] else drifts[0]
    storeys = sheet.calculation.directions[sheet.axis].storeys
    checked = [values["drift"].value for _, values in storeys if "drift" in values]
    if checked != terms.values:
        with sheet.supporting():
            sheet.table("Design drifts for separation, with torsion and P-delta", terms)


def _not_checked(sheet: Sheet, message: str, hint: str) -> None:
    sheet.check("separation", _TITLE, None, message, "separation", hint=hint)
    sheet.topic(_TITLE, "not checked", message)


def _check(sheet: Sheet, neighbour: Neighbour, needed: Symbol, doubts: list[Doubt]) -> None:
    name = neighbour.name
    gap = sheet.given("s", neighbour.gap, DISPLACEMENT, f"Gap to {name}", "neighbours")
    if neighbour.displacement is not None:
        theirs = sheet.given(
            "δ_M2", neighbour.displacement, DISPLACEMENT, f"Displacement of {name}", "neighbours"
        )
        formula: Expr = sqrt(needed**2 + theirs**2)
        needed = sheet.step("δ_MT", formula, DISPLACEMENT, f"Separation needed from {name}", "separation")
    clear = needed <= gap
    doubt = against(doubts, "separation", [needed.value / (gap.value or 1e-9)]) if clear else None
    holds = None if doubt else bool(clear)
    message = f"{sheet.finding(clear)}." + (f" {doubt.why}" if doubt else "")
    sheet.check(
        "separation",
        f"Separation from {name}",
        holds,
        message,
        "separation",
        demand=needed,
        limit=gap,
        hint=doubt.hint if doubt else "",
    )
