"""The rows of a table that were taken for notes, are hidden, or that its total shows to be missing."""

import re
from math import isclose

from reportgen.project.tables.cell_text import number, text_at
from reportgen.project.tables.grids import HiddenRow
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Findings, named
from reportgen.project.values.quantities import Dimension

_ROUNDING = 0.005
_NOT_YET_KNOWN = re.compile(r"#[a-z/0]+[!?]?|#+|tb[acd]|\?+|pending|unknown|varies|same|ditto|see\b.*")
_ABBREVIATION = re.compile(r"(?!(notes?|source|end)\b)[\w.-]{1,10}( [\w.-]{1,10})?\.")  # Mezz., 3rd Flr.
_SUM = re.compile(r"(grand |sub ?)?total|sum\b|[σ∑]|average")


def name(table: FileTable, findings: Findings) -> None:
    """For an engineer's own table."""
    lines = [line for line, cells in table.notes if _is_unfinished(cells, table)]
    remedy = "Fill in the numbers, or delete the row."
    findings.pass_over(table.at(min(lines, default=None)), "row", lines, "the numbers are missing", remedy)
    if hidden := [record.line for record in table.records if isinstance(record.line, HiddenRow)]:
        cause = f"what is hidden or filtered out is read too: {named('row', hidden)}."
        findings.flag(table.at(hidden[0]), cause, "Show each row that belongs, and delete the others.")


def _is_unfinished(cells: list[str], table: FileTable) -> bool:
    """Whether a row with no numbers is a level or a layer, and not a note."""
    if _SUM.match(next(filter(None, cells)).casefold()):
        return False
    texts = {key: text_at(cells, column).lower() for key, column in table.columns.items()}
    measures = (texts[key] for key, column in table.columns.items() if column.dimension)
    is_level = (
        "thickness" not in texts and "bottom" not in texts and _ABBREVIATION.fullmatch(texts.get("name", ""))
    )
    return bool(is_level) or any(map(_NOT_YET_KNOWN.fullmatch, measures))


def check_total(
    table: FileTable, key: str, dimension: Dimension, sums: list[float], what: str, findings: Findings
) -> None:
    """Warn unless the last total, or all of them together, is one of the `sums` of the rows."""
    totals = [(size, row) for row in table.totals if (size := number(row, key, dimension))]
    if not totals:
        return
    size, row = totals[-1]
    subtotals = sum(size for size, _ in totals)
    if not any(isclose(total, added, rel_tol=_ROUNDING) for total in (size, subtotals) for added in sums):
        cause = f"the rows' {what} add up to {sums[0] / size:.1%} of this total."
        findings.flag(row, cause, "Check for a row that is missing or stale.")
