"""Storeys from a table, or joined by name from several, as ETABS exports heights and masses apart."""

import re
from dataclasses import dataclass
from itertools import pairwise
from math import isclose

from reportgen.project import level_names, limits
from reportgen.project.imports.analysis import towers
from reportgen.project.imports.analysis.levels import ModelLevels, flag_buried
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.passed_over import columns, rows
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.cell_text import number
from reportgen.project.tables.table_file import FileTable, HeadedGrid
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.quantities import LENGTH, WEIGHT, parse
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, quote, suggest
from reportgen.units import GRAVITY

_MASSES = ("mass", "mass.x", "mass.y")
_NOT_KEYS = ("etabs", "diaphragm_name")
_NEEDED = {
    "height": ("Height or Elevation", "heights", "Story Definitions (midas: Story Mass)"),
    "weight": ("Weight or Mass", "weights or masses", "Mass Summary by Story (midas: Story Mass)"),
}
_LIGHT_FLOOR = re.compile("f|.*(wood|timber|osb|(metal|steel)deck).*")
_RANGE = re.compile(  # 3F-7F, Levels 2 to 5
    r"(?P<word>[a-z]*) ?(?P<first>[0-9]+)(/?f|st|nd|rd|th)? ?(-|–|~|to) ?(?P=word)? ?(?P<last>[1-9][0-9]*)"
    r"(/?f|st|nd|rd|th)?( floors?)?"
)
_LOWEST_STOREY = 2.0  # m
_SAME_LEVEL = 0.02  # m
_ROUNDING = 0.005


@dataclass(frozen=True)
class Read:
    storeys: Node  # untyped, as if written in the project file
    order: str | None  # if the table shows it
    name: str


def read(source: Node, export: Export, findings: Findings, base: str | None, is_model: bool) -> Read:
    """`base` is the level that the project names as the seismic base."""
    before = len(findings.problems)
    loaded = _tables(source, export, findings, base, is_model)
    main, *others = loaded
    for table in loaded:
        _tell_diaphragms(table, findings)
        _weigh(table, findings)
        _check_total(table, findings)
        columns.name(table, columns.STOREYS, findings)
        columns.name_weights(table, findings)
    _flag_ranges(main, findings)
    order = _keep_base(main, base) if base else _take_base(main, findings)
    for record in main.records if "name" in main.keys else []:
        if not record.find("name"):
            findings.refuse(record, "this row has no level name.", "Name the level, or label the row Total.")
    for table in others if len(main.records) <= limits.STOREYS else []:
        _join(main, table, findings)
    for record in main.records if base else []:
        if number(record, "weight", WEIGHT) == 0:  # none is needed at or under the base
            del record.value["weight"]
    if len(findings.problems) > before:
        raise Fault.reported()
    storeys = main.header.holding([_storey(record) for record in main.records])
    # ETABS lists the top first, but the rows may have been sorted since.
    if (
        not order
        and main.from_etabs
        and level_names.trend([row.known("name") or "" for row in main.records]) <= 0
    ):
        order = "top-first"
    return Read(storeys, order, "; ".join(table.name for table in loaded))


def _gives(keys: set[str]) -> set[str]:
    same = {"elevation": "height", "hi": "height"} | dict.fromkeys(_MASSES, "weight")
    return {same.get(key, key) for key in keys} - {"name", "diaphragm", *_NOT_KEYS}


def _tables(
    source: Node, export: Export, findings: Findings, base: str | None, is_model: bool
) -> list[FileTable]:
    """A program's tables and the engineer's own. That with the heights comes first."""
    tables = ModelLevels(export, source, towers.chosen(export, source), findings, base).tables()
    given = {key for table in tables for key in _gives(table.keys)}
    user_tables = _user_tables(source, export, given, is_model)
    if tables and "weight" not in given and not user_tables:
        # The engineer may have typed the weights beside the program's heights.
        sheets = [sheet for name, sheet in export.plain_sheets.items() if name == tables[0].name]
        user_tables = [
            headed for headed in table_file.headed(sheets, headings.STOREYS) if "weight" in headed.header.keys
        ]
        tables = [] if user_tables else tables
    keys = {table.name: table.keys for table in tables} | {
        headed.name: headed.header.keys for headed in user_tables
    }
    _check_parts(keys, source, export)
    for headed in user_tables:
        table = table_file.read(headed, source, findings)
        if table is None:
            raise Fault.reported()
        _settle_hi(table, headed, findings)
        rows.name(table, findings)
        tables.append(table)
    return sorted(tables, key=lambda table: "height" not in _gives(table.keys))


def _user_tables(source: Node, export: Export, given: set[str], is_model: bool) -> list[HeadedGrid]:
    """In a program's workbook, other sheets are looked at only for what its tables lack."""
    exports = {sheet.attachment for sheet in export.plain_sheets.values()}
    is_whole = _NEEDED.keys() <= given and not source.find("sheet")
    sheets = [sheet for sheet in export.user_sheets if not (is_whole and sheet.attachment in exports)]
    tables = table_file.headed(sheets, headings.STOREYS)
    if not export.passed or tables:
        results = table_file.headed(sheets, headings.DISPLACEMENTS) if is_model else []
        apart = [sheet for sheet in sheets if sheet.attachment not in exports or source.find("sheet")]
        table_file.check_headed(source, apart, tables + results, headings.STOREYS, export.hidden)
    if (len(tables) > 1 or exports) and not source.find("sheet"):
        tables = [
            headed
            for headed in tables
            if not headed.grid.sheet or _gives(headed.header.keys) & _NEEDED.keys()
        ]
    if (with_cases := [headed for headed in tables if "case" in headed.header.keys]) and not is_model:
        remedy = "Leave it out here. Displacements by load case go under `displacements`."
        raise Fault(source, f"{with_cases[0].name} has a column of load cases.", remedy)
    return [headed for headed in tables if headed not in with_cases]


def _check_parts(keys: dict[str, set[str]], source: Node, export: Export) -> None:
    """`keys` are those of each table."""
    gives = {name: _gives(table_keys) for name, table_keys in keys.items()}
    for key, (words, part, table) in _NEEDED.items():
        if not any(key in given for given in gives.values()):
            join = "To join two tables by level name, list both under `file` or `sheet`."
            unread = table_file.not_read(
                [] if export.known else export.user_sheets, headings.STOREYS, export.hidden
            )
            if said := export.instead():
                remedy = f"{said} {export.advice(f'Export the table {table}, or add a table of your own.')}"
                cause = f"no {part} of storeys were found in {table_file.files(source)}."
                raise Fault(source, cause, f"{remedy} {join} {unread}".strip())
            raise Fault(source, f"no column is headed {words}.", f"Head one so. {join} {unread}".strip())
    for key in sorted({key for given in gives.values() for key in given}):
        if len(giving := [name for name, given in gives.items() if key in given]) > 1:
            cause = f"`{key}` is in more than one table: {'; '.join(giving[:10])}."
            raise Fault(source, cause, "Choose with `sheet`, which may be a list: {file: …, sheet: …}.")
    if len(keys) > 1 and any("name" not in table_keys for table_keys in keys.values()):
        raise Fault(source, "tables are joined by level name, and one has none.", "Add a column Level.")


def _settle_hi(table: FileTable, headed: HeadedGrid, findings: Findings) -> None:
    """Whether a column headed hi holds storey heights or heights above the base."""
    if "hi" not in table.keys:
        return
    values = [value for record in table.records if (value := number(record, "hi", LENGTH))]
    trend = level_names.trend([record.known("name") or "" for record in table.records])
    rises = [above - below for below, above in pairwise(values[::-1] if trend < 0 else values)]
    if not trend and len(rises) > 1 and max(rises) < 0:
        rises = [-rise for rise in rises]
    beside_product = any(re.match("w[ix]?[*x×·.]?h[ix]?", fold(title)) for title in headed.header.unread)
    if rises and min(rises) >= (_SAME_LEVEL if beside_product else _LOWEST_STOREY):
        key = "elevation"
    elif not rises or min(rises) <= 0:
        key = "height"
    else:
        cause = "the column `hi` may hold storey heights, or heights above the base."
        findings.refuse(table.header, cause, "Head it `Height` or `Elevation`.")
        return
    table.keys.add(key)
    for record in table.records:
        if record.find("hi"):
            record.value[key] = record.value.pop("hi")


def _tell_diaphragms(table: FileTable, findings: Findings) -> None:
    """A column headed Diaphragm holds their kinds, or only their names, such as D1."""
    if not any(re.search("rigid|flex", fold(record.known("diaphragm") or "")) for record in table.records):
        for record in table.records:
            if record.find("diaphragm"):
                record.value["diaphragm_name"] = record.value.pop("diaphragm")
        if any(_LIGHT_FLOOR.fullmatch(fold(row.known("diaphragm_name") or "")) for row in table.records):
            title = table.columns["diaphragm"].title
            remedy = "Write `rigid` or `flexible` in it."
            findings.pass_over(
                table.header, "column", [title], "a flexible diaphragm may be marked there", remedy
            )


def _flag_ranges(table: FileTable, findings: Findings) -> None:
    names = ((record, (record.known("name") or "")[:100].lower()) for record in table.records)
    spans = [(record, span) for record, name in names if (span := _RANGE.fullmatch(name))]
    # In 1F-2F, 2F-3F each storey is named for the floors at its ends.
    ends = [int(span[end]) for _, span in spans for end in ("first", "last")]
    for record, span in spans if len(set(ends)) == len(ends) else []:
        if int(span["last"]) > int(span["first"]) and not record.find("repeat"):
            cause = f"{quote(record.known('name'))} is named like several levels, but is counted once."
            findings.flag(record, cause, "Give each level a row, or name the lowest and add a column Repeat.")


def _weigh(table: FileTable, findings: Findings) -> None:
    """Masses become the weight. The diaphragms of one level are added."""
    firsts: dict[str, Node] = {}
    kept = []
    for record in table.records:
        masses = [record.value.pop(key) for key in record.given(*_MASSES)]
        try:
            values = [parse(mass.value, WEIGHT) for mass in masses]
            if values and not isclose(min(values), max(values), rel_tol=_ROUNDING):
                raise Refusal("the masses in X and Y differ.", "Give one column, Mass or Weight.")
            if masses:
                record.value["weight"] = masses[0]
            first = firsts.setdefault(level_names.identity(record.known("name") or ""), record)
            same = record.known("diaphragm_name") in (None, first.known("diaphragm_name"))
            if first is record or not masses or same:
                kept.append(record)
            else:
                total = parse(first.known("weight") or "", WEIGHT) + values[0]
                first.value["weight"] = first.holding(f"{total / GRAVITY:.15g} t")
        except Refusal as refusal:
            findings.refuse(record, refusal.cause, refusal.remedy)
    table.records = kept


def _check_total(table: FileTable, findings: Findings) -> None:
    """Also takes out a last row that is a total without a label."""
    weights = [number(record, "weight", WEIGHT) or 0 for record in table.records]
    if len(weights) > 1 and weights[-1] and isclose(weights[-1], sum(weights[:-1]), rel_tol=_ROUNDING):
        last = table.records[-1]
        heights = [number(record, "height", LENGTH) or 0 for record in table.records]
        summed = len(weights) > 2 and isclose(heights[-1], sum(heights[:-1]), rel_tol=_ROUNDING)
        if not last.given("name", "elevation") and (
            summed or not last.find("height") or "name" in table.keys
        ):
            table.records.pop()
            return
    if "repeat" not in table.keys:
        key = next((key for key in ("weight", *_MASSES) if key in table.keys), "weight")
        rows.check_total(table, key, WEIGHT, [sum(weights)], "weights", findings)


def _foot(table: FileTable) -> int | None:
    """The row of the level that the lowest storey stands on, if it has one."""
    records = table.records
    known = [value for record in records if (value := number(record, "elevation", LENGTH)) is not None]
    ends = [known.index(min(known))] if known and len(known) == len(records) else [0, -1][: len(records)]
    return next((index for index in ends if _is_base(records[index], "weight" in table.keys)), None)


def _keep_base(table: FileTable, base: str) -> str | None:
    """With the seismic base named, elevations keep their datum. Returns the order that the foot shows."""
    index = _foot(table)
    for record in table.records:
        if number(record, "height", LENGTH) == 0 and record.find("elevation"):
            del record.value["height"]
    if index is None:
        return None
    foot = table.records[index]
    if number(foot, "height", LENGTH) == 0:
        del foot.value["height"]
    is_named = level_names.identity(foot.known("name") or "") == level_names.identity(base)
    if not is_named and not foot.find("elevation"):
        table.records.pop(index)
    return "bottom-first" if index == 0 else "top-first"


def _take_base(table: FileTable, findings: Findings) -> str | None:
    """Removes the row of the base, from which elevations are measured. Returns the order that it shows."""
    index = _foot(table)
    if index is None:
        _measure_from(_datum_by_heights(table.records), table.records, findings)
        return None
    base = table.records.pop(index)
    if number(base, "weight", WEIGHT) and not table.keys & set(_MASSES):
        cause = "this row is the base, so its weight is left out."
        findings.flag(base, cause, "If it is a level above the base, give its height or elevation.")
    _measure_from(number(base, "elevation", LENGTH), table.records, findings)
    return "bottom-first" if index == 0 else "top-first"


def _datum_by_heights(records: list[Node]) -> float | None:
    """With no row for the base, it lies one storey under the lowest level, if a second level agrees."""
    levels = [(number(row, "elevation", LENGTH), number(row, "height", LENGTH)) for row in records]
    known = sorted((top, height) for top, height in levels if top is not None and height is not None)
    return known[0][0] - known[0][1] if len(known) == len(records) > 1 else None


def _measure_from(datum: float | None, records: list[Node], findings: Findings) -> None:
    if not datum:
        return
    levels = [(value, row) for row in records if (value := number(row, "elevation", LENGTH)) is not None]
    if buried := [level for level in levels if level[0] < _SAME_LEVEL]:
        flag_buried(max(buried, key=lambda level: level[0])[1], findings)
    for elevation, record in levels:
        record.value["elevation"] = record.holding(f"{elevation - datum:.12g} m")


def _is_base(record: Node, has_weights: bool) -> bool:
    name = record.known("name") or ""
    height = number(record, "height", LENGTH)
    if record.find("elevation"):
        weightless = has_weights and (not record.find("weight") or number(record, "weight", WEIGHT) == 0)
        named = fold(name) == "base" or (level_names.is_ground(name) and weightless)
        return number(record, "elevation", LENGTH) == 0 or height == 0 or (named and not height)
    at_ground = level_names.is_ground(name) or name == "0"
    return (height == 0 and (at_ground or not number(record, "weight", WEIGHT))) or (
        at_ground and not record.find("height")
    )


def _join(main: FileTable, other: FileTable, findings: Findings) -> None:
    names = [record.known("name") or "" for record in main.records]
    targets = dict(zip(map(level_names.identity, names), main.records, strict=True))
    seen = set()
    for record in other.records:
        name = record.known("name") or ""
        if (identity := level_names.identity(name)) in seen:
            findings.refuse(record, f"{quote(name)} has more than one row.", "Keep one row for each level.")
        elif identity in targets:
            targets[identity].value = record.value | targets[identity].value
        elif fold(name) != "base" and not (other.from_etabs and level_names.is_ground(name)):
            findings.refuse(record, f"there is no level {quote(name)} in {main.name}.", suggest(name, names))
        seen.add(identity)


def _storey(record: Node) -> Node:
    storey: dict[str, Node] = {}
    for key, cell in record.value.items():
        name, _, axis = key.partition(".")
        if "drift_ratio" in key and record.given(key.replace("_ratio", ""), name.removesuffix("_ratio")):
            continue  # the drift itself is beside it
        if axis and name not in record.value:
            storey.setdefault(name, cell.holding({})).value[axis] = cell
        elif key not in _NOT_KEYS:
            storey[key] = cell
    return record.holding(storey)
