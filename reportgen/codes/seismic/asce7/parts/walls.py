"""Forces on structural walls out of their plane, and on their anchors."""

from reportgen.calc.expr import Constant, Expr, In, greatest, least
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.asce7.ground.site import Ground
from reportgen.codes.seismic.evidence.spans import in_words, longer_span
from reportgen.codes.seismic.parts import walls
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, LINE_LOAD, PRESSURE, RATIO


def wall_forces(building: SeismicBuilding[SeismicAnalysis], site: Ground) -> None:
    sheet = building.job.sheet("walls")
    given = walls.walls(sheet, any(structure.system.has("walls") for structure in building.structures))
    if given is None:
        return
    SDS = site.SDS
    Ie = site.Ie
    Wp = given.Wp
    q = given.load
    share = greatest(sheet.constant("wall.factor") * SDS * Ie, sheet.constant("wall.least"))
    pressure = sheet.per_row("F_pw", share * q, PRESSURE, "Pressure on the wall", clause="wall")
    Lf, ka = _flexibility(sheet, given, building.levels)
    formula = sheet.constant("anchorage.factor") * SDS * ka * Ie * Wp
    basic = sheet.per_row(
        "F_p,eq", formula, LINE_LOAD, "Anchorage force from the formula", clause="anchorage"
    )
    by_weight = sheet.constant("anchorage.min.factor") * ka * Ie * Wp
    floor = greatest(by_weight, sheet.constant("anchorage.least", PRESSURE) * given.height)
    low = sheet.per_row("F_p,min", floor, LINE_LOAD, "Minimum anchorage force", clause="anchorage.min")
    Fp = sheet.per_row("F_p", greatest(basic, low), LINE_LOAD, "Anchorage force", clause="anchorage")
    walls.set_out(sheet, given, [pressure], [Lf, ka, basic, low, Fp], ka)
    sheet.note("The second term of ⟨F_p,min⟩ is the least pressure on the wall's face.", "anchorage.face")
    sheet.note("No reduction for height is taken.", "anchorage.min")
    if site.SDC >= "C":
        steel = sheet.quote("anchorage.parts.steel")
        text = f"Steel parts other than bolts and reinforcement take {steel} times these forces."
        sheet.note(f"{text} Ties run on across the diaphragm.", "anchorage.parts")
    close = sheet.constant("anchorage.spacing.most", LENGTH)
    if any((item.spacing or 0) > 1.001 * close.value for item in given.items):
        sheet.note(
            f"Where anchors are over {sheet.text(close)} apart, design the wall to bend between them.",
            "anchorage.spacing",
        )


def _flexibility(sheet: Sheet, given: walls.Walls, levels: Levels) -> tuple[Series, Series]:
    spans = [
        _span(sheet, levels, number) if flexible else None for number, flexible in enumerate(given.flexible)
    ]
    Lf = sheet.givens("L_f", spans, LENGTH, "Span of the flexible diaphragm", given.labels)
    formulas: list[Expr | None] = []
    for span, flexible in zip(Lf.items, given.flexible, strict=True):
        if span:
            feet = In(sheet.constant("anchorage.ka.span", LENGTH), "ft").value
            formulas.append(least(1 + In(span, "ft") / feet, sheet.constant("anchorage.ka.most")))
        elif not flexible:
            formulas.append(Constant(1))
        else:
            formulas.append(most := sheet.constant("anchorage.ka.most"))
            text = "Where a flexible diaphragm's span is not given, ⟨k_a⟩ takes its largest value"
            sheet.assume(f"{text}, {most.value:g}.", "`anchorages[].diaphragm_span` would compute it.")
    return Lf, sheet.series(
        "k_a", formulas, RATIO, "Factor for the diaphragm's flexibility", "anchorage.ka", given.labels
    )


def _span(sheet: Sheet, levels: Levels, number: int) -> float | None:
    """As stated, unless the lines leave no span so short."""
    anchorage = sheet.project.anchorages[number]
    stated = anchorage.diaphragm_span
    floor = next((floor for floor in levels.floors if floor.name == anchorage.level), None)
    if stated and floor and (longer := longer_span(sheet, floor, stated)):
        cause = (
            f"The lines under {floor.name} leave no span of {in_words(sheet, stated)}, "
            f"so the anchorage of {anchorage.name} takes {in_words(sheet, longer)}."
        )
        sheet.warn(("anchorages", number, "diaphragm_span"), cause, "Check the span, and list every line.")
        return longer
    return stated


def least_anchorage(building: SeismicBuilding[SeismicAnalysis]) -> None:
    """Category A."""
    sheet = building.job.sheet("walls")
    if given := walls.walls(sheet, False):
        formula = greatest(
            sheet.constant("anchorage.A.share") * given.load, sheet.constant("anchorage.least", PRESSURE)
        )
        pressure = sheet.per_row("F_pw", formula, PRESSURE, "Pressure on the wall", clause="anchorage.A")
        Fp = sheet.per_row("F_p", pressure * given.height, LINE_LOAD, "Anchorage force", clause="anchorage.A")
        walls.set_out(sheet, given, [pressure], [Fp])
