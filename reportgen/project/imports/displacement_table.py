"""Displacements from a table, put into the storeys by name."""

from dataclasses import replace

from reportgen.project import level_names
from reportgen.project.model.fields import AXES, Pair
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.cell_text import number
from reportgen.project.tables.table_file import Table
from reportgen.project.tree import short_forms
from reportgen.project.tree.node_reader import NodeReader
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values.quantities import LENGTH
from reportgen.project.values.spelling import fold, listed, quote, short, suggest

_KEYS = ("displacement", "edge_a", "edge_b")
_CROSSWISE = (
    0.05  # less than this share of the other direction's movement, and the load was not along this one
)


def merge(source: Node, storeys: list[Node], reader: NodeReader) -> str | None:
    """Returns the table's name; None after a fault."""
    findings = reader.findings
    table = table_file.only(
        table_file.search(source, headings.DISPLACEMENTS, reader.sources, findings), source, findings
    )
    if table is None or not _case_is_settled(table, source, findings):
        return None
    before, merged = len(findings.problems), 0
    for axis in AXES:
        if source.known("direction") not in (None, "both", axis):
            continue
        if source.find("case") and not source.find("case", axis):
            continue
        records = _select(table, source, axis, findings)
        if source.known("direction") != "both":
            _check_direction(records, source, axis, findings)
        merged += _put(records, storeys, axis, reader)
    if not merged and len(findings.problems) == before:
        findings.refuse(source, f"{quote(table.name)} has no displacements to read.", "Check its columns.")
    return table.name


def _case_is_settled(table: Table, source: Node, findings: Findings) -> bool:
    if "case" in table.keys and not source.find("case"):
        cases = listed(_distinct(table.records, "case"))
        mend = "Say which load case acts in which direction: {file: …, case: {x: EQX, y: EQY}}."
        findings.refuse(source, f"the table has load cases ({cases}).", mend)
        return False
    if source.find("case") and "case" not in table.keys:
        findings.refuse(source.value["case"], "the table has no column of load cases.", "Remove `case`.")
        return False
    return True


def _distinct(records: list[Node], *keys: str) -> list[str]:
    return list(dict.fromkeys(text for record in records for key in keys if (text := record.known(key))))


def _select(table: Table, source: Node, axis: str, findings: Findings) -> list[Node]:
    records = table.records
    for node, keys in ((source.find("case", axis), ["case"]), (source.find("step"), ["step", "step_type"])):
        if node is None:
            continue
        names, wanted = _distinct(records, *keys), level_names.identity(node.value)
        records = [row for row in records if wanted in map(level_names.identity, _distinct([row], *keys))]
        if not records:
            mend = suggest(node.value, names) if names else "Remove this key."
            findings.refuse(node, f"the table has no rows for {quote(node.value)}.", mend)
            return []
    if "direction" in table.keys:
        records = [
            row for row in records if fold(row.known("direction") or "") in (axis, f"u{axis}", f"{axis}dir")
        ]
        if not records and source.find("case"):
            findings.refuse(source, f"this case has no rows for the direction {axis}.", "Check `case`.")
    return records


def _check_direction(records: list[Node], source: Node, axis: str, findings: Findings) -> None:
    other = "y" if axis == "x" else "x"
    along, across = _largest(records, axis), _largest(records, other)
    if along is not None and across is not None and along < _CROSSWISE * across:
        cause = (
            f"the building hardly moves along {axis} in these rows, so their load seems to act along {other}."
        )
        mend = "Check `case`." if source.find("case") else f"Add `direction: {other}`."
        findings.refuse(source, cause, f"{mend} If the values are right, add `direction: both`.")


def _largest(records: list[Node], axis: str) -> float | None:
    sizes = (number(record, f"displacement.{axis}", LENGTH) for record in records)
    return max((abs(size) for size in sizes if size is not None), default=None)


def _cells(record: Node, axis: str) -> dict[str, Node]:
    cells = {key: cell for key in _KEYS if (cell := record.find(f"{key}.{axis}") or record.find(key))}
    maximum, average = number(record, "maximum", LENGTH), number(record, "average", LENGTH)
    if not cells and maximum is not None and average is not None:
        # The average is that of the two edges, and is not the centre of mass's.
        return {
            "edge_a": record.value["maximum"],
            "edge_b": record.holding(f"{2 * average - maximum:.12g} m"),
        }
    return cells


def _put(records: list[Node], storeys: list[Node], axis: str, reader: NodeReader) -> int:
    findings = reader.findings
    names = [storey.known("name") for storey in storeys]
    targets = dict(zip(map(level_names.identity, names), storeys, strict=True))
    seen = set()
    for record in records:
        name, cells = record.known("name") or "", _cells(record, axis)
        identity = level_names.identity(name)
        if not cells:
            continue
        if identity not in targets:
            if any(number(record.holding(cells), key, LENGTH) != 0 for key in cells):
                cause = (
                    f"there is no level {quote(name)} among the storeys."
                    if name
                    else "this row has no level."
                )
                if fold(name) == "base":
                    findings.flag(
                        record, "the base moves, and this is left out.", "Check the first storey's drift."
                    )
                else:
                    findings.refuse(record, cause, suggest(name, names))
        elif identity in seen:
            mend = "Keep one diaphragm or joint for each level. Choose among steps with `step`."
            findings.refuse(record, f"{quote(name)} has more than one row.", mend)
            break
        else:
            seen.add(identity)
            for key, cell in cells.items():
                typed = reader.read(cell, short_forms.DISPLACEMENT, f"displacements[{short(name)}]")
                _set(targets[identity], key, axis, typed, findings)
    return len(seen)


def _set(storey: Node, key: str, axis: str, cell: Node, findings: Findings) -> None:
    if storey.find(key, axis):
        findings.refuse(cell, f"the storey already has `{key}.{axis}`.", "Give it in one place.")
    else:
        storey.value[key] = replace(cell, value=(storey.known(key) or {}) | {axis: cell}, model=Pair)
