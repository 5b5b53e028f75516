"""Each row's kind of soil, from whichever columns name it. Peat is looked for in every column of text."""

import re
from collections.abc import Iterable

from reportgen.project.imports.soil import soil_types
from reportgen.project.tables.spare_columns import SpareColumn
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Findings, Node, named
from reportgen.project.values.spelling import listed

#: Marks a row that is not counted as peat, but may be.
DOUBT = "may_be_peat"

_OF_SOIL = re.compile(r"soil|litho|classif|geolog|material|strat|uscs|symbol|descr|legend|formation")
_OF_OTHER_THINGS = re.compile(
    r"\b(sampl\w*|site|project|by|driller|remarks?|notes?|comments?|file)\b(?!.*descr)"
)
_OF_THE_JOB = re.compile(r"\b(site|project|job|client|owner|address|by|driller|file)\b")
_DITTO = re.compile(r'(?i)["”〃]|-? ?do\.? ?-?|ditto|(same|as above|same as above)\.?')


def soil_columns(table: FileTable) -> list[SpareColumn]:
    """The unread columns that name the soil, as their heading or most of their cells show."""
    columns = []
    for column in table.spare:
        texts = list(dict.fromkeys(column.cells.values()))[:200]
        naming = sum(map(soil_types.names_a_soil, texts))
        is_shown = _OF_SOIL.search(column.words) or naming > max(1, len(texts) / 2)
        if naming and is_shown and not _OF_OTHER_THINGS.search(column.words):
            columns.append(column)
    return columns


def classify(table: FileTable, records: list[Node], findings: Findings) -> None:
    """Gives each record its `type` and, if it has none, a `name`."""
    naming = soil_columns(table)
    rest = [column for column in table.spare if column not in naming]
    remarks = [column for column in rest if not _is_uniform(column, table)]
    hints = [column for column in rest if column in remarks or not _OF_THE_JOB.search(column.words)]
    codes = [column for column in rest if not _OF_OTHER_THINGS.search(column.words)]
    unknown: list[Node] = []
    overruled = []
    hazards = []
    under_peat = False
    for record in records:
        cells = record.value
        written = record.known("type") or ""
        if soil_types.is_sampler(written) and not soil_types.of_symbol(written):
            cells["sampler"] = cells.pop("type")
        others = _texts(naming, record)
        soils = [cells[key].value for key in record.given("name", "symbol", "type")] + others
        notes = _texts(remarks, record)
        unknown += _take_type(record, others)
        if not record.find("name") and (words := [text for text in others if not soil_types.is_symbol(text)]):
            cells["name"] = record.holding(words[0])
        if record.known("type") != "peat":
            if not record.find("type") and any(map(soil_types.is_peat, soils)):
                cells["type"] = record.holding("peat")
            elif any(map(_is_surely_peat, soils)) or any(map(soil_types.is_plainly_peat, notes)):
                cells["type"] = record.holding("peat")
                overruled.append(record.line or 0)
            elif (
                any(map(soil_types.hints_at_peat, soils + _texts(hints, record)))
                or any(map(soil_types.has_the_symbol_of_peat, soils + _texts(codes, record)))
                or (under_peat and _is_unnamed(soils))
            ):
                cells[DOUBT] = record.holding(record.line)
        is_named_peat = record.known("type") == "peat" and not _is_unnamed(soils)
        under_peat = is_named_peat or (under_peat and _is_unnamed(soils))
        texts = soils + _texts(hints, record)
        if not record.find("hazard") and any(map(soil_types.hints_at_a_hazard, texts)):
            hazards.append(record.line or 0)
    if unknown:
        names = listed(dict.fromkeys(cell.value for cell in unknown))
        cause = f"the soil type {names} is not known, and is not used."
        remedy = (
            "Give a USCS symbol, or cohesionless, cohesive, peat or rock. With none, only Su marks a clay."
        )
        findings.flag(unknown[0], cause, remedy)
    if overruled:
        cause = f"the soil of {named('row', overruled)} is taken as peat, though only one column says so."
        findings.flag(table.at(overruled[0]), cause, "Make the columns agree.")
    why = "a soil that calls for a study is named there, outside the column Hazard"
    remedy = "If it applies, write liquefiable, quick, sensitive or collapsible under `Hazard`."
    findings.pass_over(table.at(min(hazards, default=None)), "remark on row", hazards, why, remedy)


def _is_uniform(column: SpareColumn, table: FileTable) -> bool:
    """What is the same on every row, such as the job's name, settles no layer's soil, unless it is a soil."""
    text, *others = set(column.cells.values())
    is_a_soil = soil_types.of_symbol(text) and not soil_types.is_symbol(text)
    return not others and len(column.cells) >= len(table.records) and not is_a_soil


def _take_type(record: Node, others: list[str]) -> list[Node]:
    """Returns the cells that give no type that is known."""
    unknown: list[Node] = []
    for key in record.given("symbol", "type"):
        cell = record.value.pop(key)
        if kind := soil_types.of_symbol(cell.value) or soil_types.of_capitals(cell.value.upper()):
            record.value["type"] = cell.holding(kind)
            return unknown
        unknown.append(cell)
    if symbol := next(filter(soil_types.is_symbol, others), None):
        record.value["type"] = record.holding(soil_types.of_symbol(symbol))
    return unknown


def _texts(columns: list[SpareColumn], record: Node) -> list[str]:
    return [column.cells[record.line] for column in columns if record.line in column.cells]


def _is_surely_peat(text: str) -> bool:
    return soil_types.of_symbol(text) == "peat" or soil_types.is_plainly_peat(text)


def _is_unnamed(soils: list[str]) -> bool:
    """As under a merged cell."""
    return all(map(_DITTO.fullmatch, soils))


def has_peat(cells: Iterable[str]) -> bool:
    """For a row that is not read, whose columns are not known."""
    return any(map(soil_types.hints_at_peat, cells))
