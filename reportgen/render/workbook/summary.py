"""The first sheet: how to read the workbook, and its main results."""

from collections.abc import Mapping

from reportgen.calc.blocks import Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol, greatest
from reportgen.calc.results import Values, Visit, row_name
from reportgen.project.model.document import Engineer
from reportgen.render import headlines
from reportgen.render.workbook.changed_cells import WATCH
from reportgen.render.workbook.chapters import answer_to, ratio_of
from reportgen.render.workbook.grid import COLUMNS, Entry, Page, RawCell, TextCell, ValueCell, heads
from reportgen.render.workbook.symbols import role
from reportgen.units import RATIO, UnitSystem

SUMMARY = "Summary"

_GUIDE = (
    "Change the yellow cells on the Inputs sheet, in the units shown. Live cells follow, by the formulas "
    "that made the report. This workbook is an aid to review, and is not the sealed calculation.",
    "Grey cells are not live: table look-ups, modes and values found by iteration. They keep their original "
    "values unless you type over them.",
    "Verdicts, notes, clauses and all words in italics are those of the original run. So is the choice of "
    "which steps apply, and of the storey at which each check is made.",
    f"A red warning heads every sheet once anything is changed, and the {WATCH} sheet lists what differs.",
)
_BASES = {
    "static": "Earthquake, by the static procedure",
    "dynamic": "Earthquake, by the scaled dynamic analysis",
    "pressures": "Wind, or its minimum",
    "minimum": "Wind, or its minimum",
}


def summary_page(calculation: Calculation) -> Page:
    project = calculation.project
    units = calculation.units
    page = Page(SUMMARY, project.project.name)
    issue = f"revision {project.document.revision}, {project.document.status}, {calculation.date.isoformat()}"
    page.add(TextCell(f"{project.code}: {calculation.code_title}; {issue}", span=COLUMNS))
    _job(page, calculation)
    page.heading("How to read this workbook")
    for line in _GUIDE:
        page.add(TextCell(line, span=COLUMNS))
    _headlines(page, calculation)
    places = [visit for visit in calculation.results.walk() if not visit.rows]
    for visit in places:
        _values(page, _title(visit), visit.place.values, units)
    _checks(page, calculation)
    for visit in places:
        for key, rows in visit.place.lists.items():
            named = [(row_name(key, number, row), row.values) for number, row in enumerate(rows, 1)]
            _rows(page, key, _title(visit), named, units)
    return page


def _title(visit: Visit) -> str:
    axis = (visit.direction or "").upper()
    if visit.subject:
        return f"{visit.subject.capitalize()} along {axis}" if axis else visit.subject.capitalize()
    return f"Direction {axis}" if axis else "Whole building"


def _job(page: Page, calculation: Calculation) -> None:
    """What the title block says, so that the workbook can be told from another job's."""
    project = calculation.project
    about = project.project
    document = project.document
    engineer = project.engineer
    entries = {
        "Job number": about.number,
        "Location": about.location,
        "Owner": about.owner,
        "Firm": project.firm.name,
        "Engineer of record": _engineer(engineer) if engineer else "",
        "Calculated by": document.by,
        "Checked by": document.checked,
    }
    for label, text in entries.items():
        if text:
            page.add(TextCell(label, "bold"), TextCell(text, span=COLUMNS - 1))


def _engineer(engineer: Engineer) -> str:
    licences = {"PRC No.": engineer.prc, "PTR No.": engineer.ptr, "License No.": engineer.licence}
    numbers = [f"{label} {number}" for label, number in licences.items() if number]
    return ", ".join(filter(None, [engineer.name, engineer.title, *numbers, engineer.state]))


def _headlines(page: Page, calculation: Calculation) -> None:
    page.heading("Base shears that govern")
    page.add(*heads("Load", "Direction", "Now", "Original", "Unit", ("Clause", 4)))
    earthquake = [headlines.earthquake(calculation, axis) for axis in calculation.directions]
    for headline in (*earthquake, *headlines.wind(calculation)):
        shear = headline.shear
        page.add(
            TextCell(_BASES[headline.basis]),
            TextCell(headline.axis.upper(), "centred"),
            ValueCell(shear, bold=True),
            RawCell(shear.kind.magnitude(shear.value, calculation.units), look="original"),
            TextCell(shear.kind.label(calculation.units), "centred"),
            TextCell(shear.clause, span=4),
        )


def _values(page: Page, heading: str, values: Values, units: UnitSystem) -> None:
    page.heading(heading)
    page.add(*heads("Result", "Symbol", "Now", "Original", "Unit", "Cell is", ("Clause", 3)))
    for key, result in values.items():
        if isinstance(result, Symbol):
            page.add(
                TextCell(result.title),
                TextCell(f"⟨{result.name}⟩", "centred"),
                ValueCell(result, bold=True),
                RawCell(result.kind.magnitude(result.value, units), look="original"),
                TextCell(result.kind.label(units), "centred"),
                TextCell(role(result), "centred"),
                TextCell(result.clause, span=3),
            )
        else:
            page.add(
                TextCell("Class or category"),
                TextCell(key, "centred"),
                TextCell(""),
                TextCell(result.value, "original"),
                TextCell(""),
                TextCell("not live", "centred"),
                TextCell(result.clause, span=3),
            )


def _checks(page: Page, calculation: Calculation) -> None:
    page.heading("Checks")
    page.add(*heads("Check", "Direction", "Ratio now", "Original", "Original verdict", ("Clause", 4)))

    def add(title: str, axis: str | None, ratio: Symbol | None, verdict: str, clause: str) -> None:
        numbers: list[Entry] = [TextCell(""), TextCell("")]
        if ratio:
            numbers = [
                ValueCell(ratio, bold=True, is_ratio=True),
                RawCell(ratio.value, look="original", is_ratio=True),
            ]
        direction = TextCell((axis or "").upper(), "centred")
        page.add(
            TextCell(title), direction, *numbers, TextCell(verdict, "original"), TextCell(clause, span=4)
        )

    for check in calculation.checks:
        add(check.title, check.direction, ratio_of(check), check.status, check.clause)
        if answer := answer_to(check):
            page.add(TextCell(""), TextCell(answer, "original", COLUMNS - 1))
    # A check stays with its storey, so a change that makes another storey the worst must show here.
    for section in calculation.sections:
        for table in (block for block in section.blocks if isinstance(block, Table)):
            for column in (column for column in table.columns if column.is_ratio):
                worst = greatest(*(cell for cell in column.cells if isinstance(cell, Symbol)))
                ratio = Symbol(worst.value, RATIO, formula=worst)
                add(f"{table.caption}: largest of all rows", section.direction, ratio, "", table.clause)


def _rows(page: Page, list_key: str, place: str, rows: list[tuple[str, Values]], units: UnitSystem) -> None:
    are_levels = list_key in ("storeys", "levels")
    rows = rows[::-1] if are_levels else rows
    # By key and unit, since one component's force is in kN and another's in kPa.
    columns: dict[tuple[str, str], dict[int, Symbol]] = {}
    for row, (_, values) in enumerate(rows):
        for key, result in values.items():
            if isinstance(result, Symbol):
                columns.setdefault((key, result.kind.label(units)), {})[row] = result
    if not columns:
        return
    page.heading(f"{list_key.capitalize()}, {place[0].lower()}{place[1:]}")
    page.add(
        *heads(
            "Level" if are_levels else "Name",
            *(_head(next(iter(cells.values())), units) for cells in columns.values()),
        )
    )
    sizes = [_size(cells, units) for cells in columns.values()]
    for row, (name, _) in enumerate(rows):
        entries = [
            ValueCell(cells[row], size=size) if row in cells else TextCell("–", "centred")
            for cells, size in zip(columns.values(), sizes, strict=True)
        ]
        page.add(TextCell(name), *entries)


def _head(symbol: Symbol, units: UnitSystem) -> str:
    unit = symbol.kind.label(units)
    return f"{symbol.title}\n⟨{symbol.name}⟩" + (f" ({unit})" if unit else "")


def _size(cells: Mapping[int, Symbol], units: UnitSystem) -> float:
    return max(abs(symbol.kind.magnitude(symbol.value, units)) for symbol in cells.values())
