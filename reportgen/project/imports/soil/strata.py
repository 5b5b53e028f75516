"""The depths of strata, however a log gives them: beside its tests, by thickness, or down to a half-space."""

import re
from dataclasses import replace

from reportgen.project.imports.soil import soil_names
from reportgen.project.tables.cell_text import number, value
from reportgen.project.tables.spare_columns import SpareColumn
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.quantities import LENGTH
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold

RANGE = re.compile(r"([0-9][0-9.,]*) ?(?:-|to) ?([0-9][0-9.,]*) ?([a-zA-Z]*)")
ROUNDING = 0.02  # m

_AVERAGED = 30.48  # m: 100 ft, the deepest that any code averages
_ENDLESS = re.compile(r"\+?(inf|infinity|infinite|∞|halfspace|hs|nan)|9{3,6}([.,][09]*)?(m|ft)")
_OF_THE_SOIL = ("name", "type", "hazard", soil_names.DOUBT)


def depths_as_tops(table: FileTable) -> None:
    """Beside a sample, a single depth is the top of its test."""
    if "top" in table.keys or "depth" not in table.keys:
        return
    table.keys = table.keys - {"bottom"} | {"top"}
    for record in table.records:
        if cell := record.value.pop("bottom", None):
            record.value |= _span(cell)


def _span(depth: Node) -> dict[str, Node]:
    if span := RANGE.fullmatch(depth.value):
        return {"top": depth.holding(f"{span[1]} {span[3]}"), "bottom": depth.holding(f"{span[2]} {span[3]}")}
    return {"top": depth}


def add_tops(table: FileTable, records: list[Node]) -> None:
    """To layers that have only their thickness or the depth of their bottom."""
    depth = 0.0
    for record in records if "top" not in table.keys else []:
        bottom = record.find("bottom")
        if bottom and RANGE.fullmatch(bottom.value):
            record.value |= _span(bottom)
        elif not bottom:
            record.value["bottom"] = record.holding(
                f"{depth + (value(record, 'thickness', LENGTH) or 0):.12g} m"
            )
        record.value.setdefault("top", record.holding(f"{depth:.12g} m"))
        above = depth
        depth = value(record, "bottom", LENGTH) or 0
        if depth <= above:
            raise Fault(record, "this layer has no thickness.", "List the layers from the surface down.")


def beside_tests(table: FileTable, records: list[Node]) -> tuple[list[Node], list[Node]] | None:
    """The tests and the strata of a table that has depths of both. None if it is not such a table."""
    if "stratum_top" in table.keys:
        depths_as_tops(table)
        rows = records
    elif "top" in table.keys and (depths := _test_depths(table)) and _has_tests_apart(table, records, depths):
        rows = [_with_both_depths(record, depths, table) for record in records]
    else:
        return None
    tests = []
    strata = []
    tops = set()
    for row in rows:
        cells = dict(row.value)
        span = {key: cell for key in ("top", "bottom") if (cell := cells.pop(f"stratum_{key}", None))}
        top = value(row, "stratum_top", LENGTH)
        is_test = "top" in cells or "N" in cells or top is None
        if top is not None and top not in tops:
            tops.add(top)
            soil = {key: cells.pop(key) for key in list(cells) if key in _OF_THE_SOIL or not is_test}
            strata.append(row.holding(soil | span))
        elif not row.find("name") and not row.find("type"):
            cells.pop(soil_names.DOUBT, None)  # it lies in a stratum that names its soil
        if is_test:
            tests.append(row.holding(cells if "top" in cells else span | cells))
    return tests, strata


def _test_depths(table: FileTable) -> dict[str, SpareColumn]:
    """The columns that gave way to the depths of the strata."""
    spare = {column.column.key: column for column in table.spare}
    top = spare.get("top") or spare.get("depth")
    return {"top": top} | ({"bottom": spare["bottom"]} if "bottom" in spare else {}) if top else {}


def _has_tests_apart(table: FileTable, records: list[Node], depths: dict[str, SpareColumn]) -> bool:
    """With just one test in each stratum, the rows are plain layers."""
    tops = set()
    for record in records:
        top = number(record, "top", LENGTH)
        bottom = number(record, "bottom", LENGTH)
        if record.line in depths["top"].cells and (top is None or top in tops):
            return True
        depth = depths["top"].size(record.line, LENGTH, table.columns["top"].unit)
        if depth and top is not None and bottom and not top - ROUNDING <= depth <= bottom + ROUNDING:
            return True
        tops.add(top)
    return False


def _with_both_depths(record: Node, depths: dict[str, SpareColumn], table: FileTable) -> Node:
    cells = {
        f"stratum_{key}" if key in ("top", "bottom") else key: cell for key, cell in record.value.items()
    }
    for key, column in depths.items():
        try:
            text = column.written(record.line, LENGTH, table.columns["top"].unit)
        except Refusal as refusal:
            raise Fault(record, refusal.cause, refusal.remedy) from None
        if text:
            cells |= _span(record.holding(text)) if key == "top" else {key: record.holding(text)}
    return replace(record, value=cells)


def close_half_space(table: FileTable, records: list[Node], findings: Findings) -> bool:
    """A velocity profile's last row has no bottom: it is carried down as far as any code averages.

    Says whether there was such a row.
    """
    key = "thickness" if "thickness" in table.keys else "bottom"
    *above, last = records
    if not above or not last.find("Vs") or key not in table.keys:
        return False
    written = last.known(key)
    name = fold(last.known("name") or "")
    is_blank = written is None and "30" not in name and (last.find("top") or "top" not in table.keys)
    if not (is_blank or number(last, key, LENGTH) == 0 or _ENDLESS.fullmatch(fold(written or ""))):
        return False
    sizes = [number(record, key, LENGTH) for record in above]
    if None in sizes:
        return False
    depth = sum(filter(None, sizes)) if key == "thickness" else sizes[-1] or 0
    if depth > _AVERAGED - ROUNDING and not last.find("hazard"):
        records.pop()
        return True
    thickness = max(_AVERAGED - depth, 1.0)
    ends = {"thickness": thickness, "bottom": depth + thickness}
    last.value |= {end: last.holding(f"{ends[end]:.12g} m") for end in ends.keys() & table.keys}
    if is_blank and "halfspace" not in name:
        cause = "this last row has no thickness, and is taken as the half-space under the others."
        findings.flag(last, cause, "If it is that, give it a thickness of 0.")
    return True
