"""An AGS4 file: its tests (ISPT) and its strata (GEOL), as the two tables of a log."""

import csv
import re
from contextlib import suppress
from dataclasses import replace

from reportgen.project import limits
from reportgen.project.imports.passed_over.columns import FIRM_CLAY, VERY_PLASTIC
from reportgen.project.imports.soil import soil_types
from reportgen.project.level_names import identity
from reportgen.project.tables.header_rows import Column
from reportgen.project.tables.spare_columns import SpareColumn
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

_FULL_DRIVE = 450  # mm
_GROUPS = ("ISPT", "GEOL", "LOCA")
_STRENGTHS = ("IVAN_IVAN", "IPEN_IPEN", "TRIT_CU", "LVAN_VNPK", "LPEN_PPEN")  # undrained, in kPa
_DESCRIPTIONS = ("DETL_DESC", "SAMP_DESC")
_TEXTS = ("GEOL_LEG", "GEOL_GEOL", "GEOL_GEO2", "GEOL_FORM", "GEOL_REM", "ISPT_REM")
_AGAIN = "Export the file again, as AGS4."
_START = re.compile(r'(?im)^[ ]*"?GROUP"? *([,;\t|]) *"?[A-Z0-9]{3,4}"?[ ,;\t|]*$')

Group = list[tuple[int, dict[str, str]]]


def is_one(text: str) -> bool:
    if re.search(r'(?im)^"\*\*\??[A-Z]{4}"', text):
        raise Refusal(
            "this is an AGS3 file, which is not read.", "Export it as AGS4, or give its tests as a table."
        )
    return bool(_START.search(text) and re.search(r'(?im)^ *"?HEADING"? *[,;\t|]', text))


def tables(text: str, name: str, at: Node) -> tuple[FileTable, FileTable | None]:
    """`at` holds the file's name for messages."""
    groups, units = _groups(text, _GROUPS)
    if not groups["ISPT"]:
        raise Refusal(
            "this AGS4 file has no penetration tests (the group ISPT).", "Give a table of the layers."
        )

    def record(line: int, cells: dict[str, str]) -> Node:
        row = Node(None, at.file, line, at.label)
        return row.holding({key: row.holding(cell) for key, cell in cells.items() if cell})

    def depth(fields: dict[str, str], key: str) -> str:
        return fields.get(key, "") and f"{fields[key]} {units.get(key, '')}".strip()

    ends = {fields.get("LOCA_ID"): depth(fields, "LOCA_FDEP") for _, fields in groups["LOCA"]}
    tests = [
        record(
            line,
            {"boring": fields.get("LOCA_ID", ""), "top": depth(fields, "ISPT_TOP"), "N": _count(fields, line)}
            | {"end": ends.get(fields.get("LOCA_ID"), "")},
        )
        for line, fields in groups["ISPT"]
    ]
    strata = [
        record(
            line,
            {"boring": fields.get("LOCA_ID", ""), "name": fields.get("GEOL_DESC", "")}
            | {"top": depth(fields, "GEOL_TOP"), "bottom": depth(fields, "GEOL_BASE")}
            | {"type": soil_types.of_capitals(fields.get("GEOL_DESC", "")) or ""},
        )
        for line, fields in groups["GEOL"]
    ]

    def table(group: str, keys: set[str], records: list[Node]) -> FileTable:
        texts: dict[str, dict[int | None, str]] = {
            key: {line: row[key] for line, row in groups[group] if row.get(key)} for key in _TEXTS
        }
        spare = [
            SpareColumn(Column(0, key, "", None, "", False), cells) for key, cells in texts.items() if cells
        ]
        return FileTable(f"{name}, group {group}", records[0], keys, False, records, spare=spare)

    return (
        table("ISPT", {"boring", "top", "N", "sample"}, tests),
        table("GEOL", {"boring", "top", "bottom"}, strata) if strata else None,
    )


def name_unread(text: str, boring: str, has_peat: bool, at: Node, findings: Findings) -> None:
    """The tests with no count, and the other groups in which this boring shows soft clay or peat."""

    def rows_of(group: str) -> Group:
        with suppress(Refusal):  # a fault in a group that is not read is none of the log's
            rows = _groups(text, (group,))[0][group]
            return [row for row in rows if identity(row[1].get("LOCA_ID", "")) == identity(boring)]
        return []

    lines = [line for line, fields in rows_of("ISPT") if not _count(fields, line)]
    why = "no blow count is given, so the test above holds there"
    findings.pass_over(replace(at, line=min(lines, default=None)), "line", lines, why, "Fill in ISPT_NVAL.")
    groups = [
        key[:4] for key in _STRENGTHS if any(0 < _number(row, key) < FIRM_CLAY for _, row in rows_of(key[:4]))
    ]
    if any(_number(row, "LLPL_PI") > VERY_PLASTIC for _, row in rows_of("LLPL")):
        groups.append("LLPL")
    remedy = "Give a table of the layers with their Su and PI, to have them checked."
    findings.pass_over(at, "group", groups, "a soft or very plastic clay shows there", remedy)
    groups = [
        key[:4]
        for key in (() if has_peat else _DESCRIPTIONS)
        if any(soil_types.is_plainly_peat(row.get(key, "")) for _, row in rows_of(key[:4]))
    ]
    findings.pass_over(at, "group", groups, "peat is named there", "If it is a stratum, add it to GEOL.")


def _number(fields: dict[str, str], key: str) -> float:
    match = re.search(r"[0-9]{1,9}([.,][0-9]+)?", fields.get(key, ""))
    return float(match[0].replace(",", ".")) if match else 0.0


def _count(fields: dict[str, str], line: int) -> str:
    """A drive that stopped short is a refusal, whatever ISPT_REP says of N."""
    driven = fields.get("ISPT_NPEN", "")
    count = fields.get("ISPT_NVAL", "")
    try:
        is_short = bool(driven) and float(driven.replace(",", ".")) < _FULL_DRIVE
    except ValueError:
        raise Refusal("ISPT_NPEN is not a number.", _AGAIN, line) from None
    return count or (
        "refusal" if is_short else fields.get("ISPT_MAIN", "") if driven else fields.get("ISPT_REP", "")
    )


def _groups(text: str, names: tuple[str, ...]) -> tuple[dict[str, Group], dict[str, str]]:
    start = _START.search(text)
    delimiter = start[1] if start else ","
    groups: dict[str, Group] = {name: [] for name in names}
    units: dict[str, str] = {}
    group = ""
    headings = list[str]()
    for line, row in enumerate(text.split("\n"), 1):
        if group not in groups and "GROUP" not in row[:12].upper():
            continue
        try:
            (cells,) = csv.reader(
                [re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', row)],
                delimiter=delimiter,
                skipinitialspace=True,
                strict=True,
            )
        except csv.Error:
            raise Refusal("a quote on this line is not closed.", _AGAIN, line) from None
        kind, *cells = [decoding.clean(cell) for cell in cells] or [""]
        if kind.upper() == "GROUP":
            group = "".join(cells[:1]).upper()
            headings = []
        elif kind.upper() == "HEADING":
            headings = [cell.upper() for cell in cells if cell]
        elif kind.upper() in ("UNIT", "DATA") and group in groups:
            if (
                not headings
                or any(cells[len(headings) :])
                or (kind.upper() == "DATA" and len(cells) < len(headings))
            ):
                raise Refusal("this line has not one field for each heading.", _AGAIN, line)
            fields = dict(zip(headings, cells, strict=False))
            if kind.upper() == "UNIT":
                units |= fields
            else:
                groups[group].append((line, fields))
            if len(groups[group]) > limits.TABLE_ROWS:
                raise Refusal(f"the group has over {limits.TABLE_ROWS:,} rows.", "Export one boring.", line)
        elif kind.upper() not in ("TYPE", "HEADING") and any(cells) and group in groups:
            raise Refusal("this line does not start with one of AGS4's words, such as DATA.", _AGAIN, line)
    return groups, units
