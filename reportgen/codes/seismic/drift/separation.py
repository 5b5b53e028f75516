"""The gap needed to a neighbouring building or a property line."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from operator import mul

from reportgen.calc.expr import Expr, Sum, Symbol, sqrt
from reportgen.calc.ranges import Demand, Effect, Factor, in_row
from reportgen.calc.series import Series, sum_below
from reportgen.calc.text import listed, percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.seismic.drift.edges import EDGES
from reportgen.codes.sheet import Sheet
from reportgen.project.model.building import Neighbour
from reportgen.units import DISPLACEMENT, RATIO

_TITLE = "Building separation"
_ENDS: dict[str, Effect] = {"high": "may raise", "low": "may lower"}
_UNSTABLE = "A storey is unstable, so the building's displacement has no bound."


def separation(building: SeismicBuilding[Checked], axis: str, simplified: bool = False) -> None:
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
        moved = sheet.constant("simplified.drift.share") * _height(sheet, levels)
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
        formula = _with_the_decks(sheet, levels, moved, levels.names.index(level))
        title = f"Design displacement of {level}"
        is_first = clause == "separation" and not displacements
        note = "⟨Δ_sx⟩ is each storey's design drift, with any torsion and P-delta." if is_first else ""
        displacements[level] = sheet.step("δ_M", formula, DISPLACEMENT, title, clause, note=note)
    if not neighbours:
        top = levels.names[-1]
        is_more = any(doubt.factor.effect != "may lower" for part in parts for doubt in part.doubts)
        least = "at least " if drifts and (is_more or _unknown_decks(sheet, levels, top)) else ""
        message = f"A property line would need {least}{sheet.text(displacements[top])}. No gap is given."
        _not_checked(sheet, message, "Give `neighbours` to check a gap.")
        return
    if drifts and not levels.flexible and not all(part.at_edge for part in parts):
        sheet.assume("Separation is worked without torsion.", f"{EDGES} would add it.")
    if drifts:
        sheet.topic(_TITLE, "computed", "From the sum of the storey drifts.")
    else:
        share = percent(sheet.constant("simplified.drift.share").value)
        sheet.topic(_TITLE, "computed", f"From {share} of the height.")
    terms = [
        (term, in_row(part.doubts, row))
        for part in parts
        if part.drifts
        for row, term in enumerate(part.drifts.items)
    ]
    for neighbour in neighbours:
        level = neighbour.level or levels.names[-1]
        if drifts or not sheet.edition.has("simplified.drift.whole"):
            _about_the_level(sheet, levels, neighbour, level)
        under = [(term, factors) for term, factors in terms[: levels.names.index(level) + 1] if term]
        _check(
            sheet,
            neighbour,
            displacements[level],
            under,
            _unknown_decks(sheet, levels, level) if drifts else [],
        )


def _height(sheet: Sheet, levels: Levels) -> Series:
    """For each level, the height that the simplified procedure takes a share of."""
    if not sheet.words("simplified.drift.whole"):
        return levels.h
    whole = levels.hn_for_limits
    return replace(levels.h, name=whole.name, items=[h if h > whole else whole for h in levels.h])


def _about_the_level(sheet: Sheet, levels: Levels, neighbour: Neighbour, level: str) -> None:
    """A property line has no roof, so it binds every level that is not set back from it."""
    floors = levels.floors[levels.names.index(level) : levels.roof + 1]
    flush = [floor for floor in floors[1:] if floor.extent(sheet.axis) == floors[0].extent(sheet.axis)]
    if flush and neighbour.displacement is None:
        cause = (
            f"The gap to {neighbour.name} is checked at {level} alone, but the building rises to "
            f"{flush[-1].name} with no set-back, and moves more there."
        )
        key = ("neighbours", sheet.project.neighbours.index(neighbour), "level")
        sheet.warn(key, cause, "Remove `level` for a property line, or give the neighbour's `displacement`.")


def _deflections(sheet: Sheet, levels: Levels) -> Series:
    stated = [floor.storey.diaphragm_deflection[sheet.axis] for floor in levels.floors]
    return sheet.givens("δ_di", stated, DISPLACEMENT, "The diaphragm's own deflection", levels.names)


def _with_the_decks(sheet: Sheet, levels: Levels, moved: Expr, row: int) -> Expr:
    """A lower level may move most, where its diaphragm deflects more."""
    deflections = _deflections(sheet, levels)
    decks = [(moved + deflections).at(lower) for lower in range(row + 1) if deflections.items[lower]]
    return max([moved.at(row), *decks], key=lambda formula: formula.value)


def _unknown_decks(sheet: Sheet, levels: Levels, level: str) -> list[Factor]:
    names = [
        floor.name
        for floor in levels.floors[: levels.names.index(level) + 1]
        if floor.flexible and floor.storey.diaphragm_deflection[sheet.axis] is None
    ]
    why = f"The flexible diaphragm of {listed(names)} also deflects, by an amount that is not given."
    return [Factor(why, "Give `storeys[].diaphragm_deflection`.", None)] if names else []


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


def _check(
    sheet: Sheet,
    neighbour: Neighbour,
    moved: Symbol,
    terms: Sequence[tuple[Symbol, Sequence[Factor]]],
    unknown: Sequence[Factor],
) -> None:
    """`terms` are the storey drifts that `moved` holds, each with its factors."""
    name = neighbour.name
    gap = sheet.given("s", neighbour.gap, DISPLACEMENT, f"Gap to {name}", "neighbours")
    needed = moved
    theirs = None
    if neighbour.displacement is not None:
        theirs = sheet.given(
            "δ_M2", neighbour.displacement, DISPLACEMENT, f"Displacement of {name}", "neighbours"
        )
        formula = sqrt(moved**2 + theirs**2)
        needed = sheet.step("δ_MT", formula, DISPLACEMENT, f"Separation needed from {name}", "separation")
    storeys = [Demand(term, gap, factors) for term, factors in terms]
    factors = [*unknown, *(factor for storey in storeys for factor in storey.on_high if factor.size is None)]
    for mark, effect in _ENDS.items():
        ends = [(storey.value, storey.on_high if mark == "high" else storey.on_low) for storey in storeys]
        reasons = [factor for _, applied in ends for factor in applied if factor.size]
        if not (reasons and needed.value):
            continue
        changes = [
            term * (reduce(mul, sizes) - 1)
            for term, applied in ends
            if (sizes := [factor.size for factor in applied if factor.size])
        ]
        title = "Displacement with each storey's factors"
        end: Expr = sheet.step(f"δ_M,{mark[0]}", moved + Sum(changes, DISPLACEMENT), DISPLACEMENT, title, "")
        end = sqrt(end**2 + theirs**2) if theirs else end
        size = sheet.symbol(f"f_{mark}", end / needed, RATIO, "Their effect on the separation")
        why = " ".join(dict.fromkeys(factor.why for factor in reasons))
        hint = " ".join(dict.fromkeys(factor.hint for factor in reasons))
        factors.append(Factor(why, hint, size, effect))
    message = f"{sheet.finding(needed <= gap)}."
    sheet.verdict(
        "separation", f"Separation from {name}", Demand(needed, gap, factors), message, "separation"
    )
