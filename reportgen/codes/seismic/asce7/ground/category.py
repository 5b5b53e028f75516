"""The seismic design category."""

from reportgen.calc.expr import Constant, Symbol, compare
from reportgen.calc.results import Category
from reportgen.codes.seismic.allowances import claim
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.evidence.spans import lines_under, overhangs, slender_rigid_deck, spans
from reportgen.codes.seismic.regularity.findings import all_of
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH


def category(
    sheet: Sheet, risk: str, Ss: Symbol | None, S1: Symbol, SDS: Symbol, SD1: Symbol, reported: str | None
) -> Category:
    """`reported` is the category in a USGS reply, which comes from unrounded values."""
    high = sheet.constant("category.S1")
    if S1 >= high:
        category = "F" if risk == "IV" else "E"
        why = f"{sheet.finding(S1 >= high)} with risk category {risk}"
    else:
        category = max(
            _from_table(sheet, "category.SDS", SDS, risk), _from_table(sheet, "category.SD1", SD1, risk)
        )
        why = f"As {sheet.finding(S1 < high)}, the more severe of the two tables holds"
        if category != "A" and Ss and (low := _low_hazard(sheet, Ss, S1)):
            why = low
            category = "A"
            reported = None
    sheet.note(f"{why}, so the seismic design category is {category}.", "category")
    if reported in tuple("ABCDEF") and reported != category:
        category = max(category, reported)
        sheet.note(
            f"The USGS reply gives category {reported}. The more severe, {category}, is used.", "category"
        )
    return Category(category, sheet.cite("category"))


def _low_hazard(sheet: Sheet, Ss: Symbol, S1: Symbol) -> str:
    """Why the map alone gives category A; empty if it does not."""
    if not sheet.edition.has("category.low"):
        return ""
    tests = Ss <= sheet.constant("category.low.Ss"), S1 <= sheet.constant("category.low.S1")
    return f"{' and '.join(map(sheet.finding, tests))} ({sheet.cite('category.low')})" if all(tests) else ""


def from_SDS(
    sheet: Sheet, risk: str, S1: Symbol, SDS: Symbol, clause: str, Ss: Symbol | None = None
) -> Category:
    """Where the table for SD1 may be left out."""
    high = sheet.constant("category.S1")
    if S1 >= high:
        category = "F" if risk == "IV" else "E"
        why = sheet.finding(S1 >= high)
    else:
        category = _from_table(sheet, "category.SDS", SDS, risk)
        why = "The table for ⟨S_DS⟩ holds alone"
        if category != "A" and Ss and (low := _low_hazard(sheet, Ss, S1)):
            why = low
            category = "A"
    sheet.note(f"{why}, so the seismic design category is {category}.", clause)
    return Category(category, sheet.cite(clause))


def SDS_alone(sheet: Sheet, S1: Symbol, Ts: Symbol, building: SeismicBuilding[SeismicAnalysis]) -> bool:
    """The claim that the category may come from SDS alone."""
    analysis = sheet.project.analysis
    periods = [structure.period for structure in building.structures]
    for_drift = [
        period.uncapped if analysis.drift_allowances or analysis.modal else period.T for period in periods
    ]
    high = sheet.constant("category.S1")
    share = sheet.constant("category.alone.Ta")
    span = sheet.constant("category.alone.span", LENGTH)
    conditions = {
        f"⟨S_1⟩ under {high.value:g}": bool(S1 < high),
        f"⟨T_a⟩ under {share.value:g} ⟨T_s⟩ in both directions": all(
            period.Ta < share * Ts for period in periods
        ),
        "The period for drift under ⟨T_s⟩ in both directions": all(T < Ts for T in for_drift),
        "⟨C_s⟩ at its short-period value": analysis.method != "1"
        and all_of(period.is_within(Ts.value) for period in periods),
        f"Rigid diaphragms, or lines at most {sheet.text(span)} apart": _short_spans(
            sheet, building, span.value
        ),
    }
    title = "Category from ⟨S_DS⟩ alone"
    hint = "Give `lines` in both directions, and check the spans and `system.period`."
    return claim(
        sheet, "category-from-sds", title, conditions, "category.alone", "analysis.category_from_SDS", hint
    )


def _short_spans(sheet: Sheet, building: SeismicBuilding[SeismicAnalysis], longest: float) -> bool | None:
    """A rigid level that may bend is held to the same spans. A cantilever bends like half of one."""
    findings = list[bool | None]()
    for floor in building.levels.floors:
        if not floor.flexible and not any(slender_rigid_deck(sheet, floor)):
            continue
        for axis in AXES:
            lines = lines_under(sheet, floor, axis)
            between = [compare(span.length, longest) <= 0 for span in spans(floor, lines)]
            beyond = [compare(2 * span.length, longest) <= 0 for span in overhangs(floor, lines)]
            if between and all(between) and all(beyond):
                findings.append(True)
            else:
                findings.append(False if floor.flexible and not all(between) else None)
    return all_of(findings)


def _from_table(sheet: Sheet, table: str, S: Symbol, risk: str) -> str:
    rows = list(sheet.edition.tables[table].rows)
    starts = [Constant(0), *(sheet.constant(f"{table}.{nth}") for nth in ("first", "second", "third"))]
    at = max(number for number, start in enumerate(starts) if S >= start)
    column = "IV" if risk == "IV" else "I to III"
    category: str = sheet.cell(table, rows[at], column)
    where = sheet.finding(S >= starts[at] if at else S < starts[1])
    if 0 < at < len(rows) - 1:
        where = sheet.finding(S < starts[at + 1]) + f", and not under {sheet.text(starts[at])}"
    sheet.note(f"{where}: category {category} for risk category {column}.", table)
    return category
