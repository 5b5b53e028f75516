"""The tables of a review package, as CSV that a spreadsheet or an analysis program can read."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate

from reportgen.calc.calculation import Calculation, Values
from reportgen.calc.changes import Changes
from reportgen.calc.expr import Symbol
from reportgen.calc.text import plain
from reportgen.units import FORCE, LENGTH, MOMENT

Row = Sequence[str | float]


def document(rows: Iterable[Row], mark: bool = True) -> bytes:
    """The byte order mark tells Excel that the text is UTF-8; analysis programs trip over it."""
    text = io.StringIO()
    csv.writer(text).writerows([_cell(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig" if mark else "utf-8")


def _cell(cell: str | float) -> str:
    if not isinstance(cell, str):
        return f"{cell:.8g}"
    # A spreadsheet would run such text as a formula.
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def tables(calculation: Calculation) -> dict[str, bytes]:
    files = {
        "storey-forces.csv": document(_forces(calculation), mark=False),
        "table-values.csv": document(_facts(calculation)),
    }
    if calculation.spectrum:
        files["spectrum.csv"] = document([("T (s)", "Sa (g)"), *calculation.spectrum], mark=False)
    if calculation.changes:
        files["changes.csv"] = document(_changes(calculation.changes))
    if calculation.project.review:
        files["responses.csv"] = document(_responses(calculation))
    return files


def _forces(calculation: Calculation) -> Iterator[Row]:
    system, storeys = calculation.units, calculation.project.storeys
    forces = (f"{name} ({FORCE.unit(system)})" for name in ("Fx", "Ft", "Fx + Ft", "Vx"))
    yield "Direction", "Level", f"Elevation ({LENGTH.unit(system)})", *forces, f"Mx ({MOMENT.unit(system)})"

    def size(values: Values, key: str) -> float:
        symbol = values.get(key)
        return symbol.kind.magnitude(symbol.value, system) if isinstance(symbol, Symbol) else 0.0

    heights = accumulate(storey.height or 0.0 for storey in storeys)
    levels = [LENGTH.magnitude(s.elevation or h, system) for s, h in zip(storeys, heights, strict=True)]
    for axis, direction in calculation.directions.items():
        for level, (name, values) in zip(levels, direction.storeys, strict=True):
            Fx, Ft = size(values, "Fx"), size(direction.values, "Ft") if level == levels[-1] else 0.0
            yield axis.upper(), name, level, Fx, Ft, Fx + Ft, size(values, "Vx"), size(values, "Mx")


def _facts(calculation: Calculation) -> Iterator[Row]:
    yield "Clause", "What", "Value", "Mark", "Confirmed by"
    for fact in calculation.facts:
        yield fact.clause, plain(fact.about), fact.value, fact.mark, fact.support


def _changes(changes: Changes) -> Iterator[Row]:
    yield "Kind", "What", f"Was ({changes.against})", "Is", "Change (%)"
    for kind, rows in (("verdict", changes.verdicts), ("input", changes.inputs), ("result", changes.results)):
        for each in rows:
            yield kind, each.what, each.old, each.new, "" if each.percent is None else round(each.percent, 3)


def _responses(calculation: Calculation) -> Iterator[Row]:
    yield "No.", "By", "Comment", "Response", "Steps", "Status"
    for number, each in enumerate(calculation.project.review, 1):
        yield each.id or number, each.by, each.comment, each.response, "; ".join(each.steps), each.status
