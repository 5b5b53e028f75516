"""The tables of a review package, as CSV that a spreadsheet or an analysis program can read."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate

from reportgen.calc.calculation import Calculation
from reportgen.calc.changes import Changes
from reportgen.calc.text import plain
from reportgen.project.model import Project
from reportgen.records.compare.differences import Label
from reportgen.records.compare.flat_results import DIRECTION, STOREYS, Entry, Results
from reportgen.units import FORCE, LENGTH, MOMENT, UnitSystem

FORCES = "storey-forces.csv"

_WIND_LEVELS = ("wind", "directions", "storeys")
#: The columns of the wind's table, of which each method has its own.
_WIND = {
    "z": "Height above ground", "Fx": "Fx", "Vx": "Vx", "Mx": "Mx", "Fx_minimum": "Minimum Fx",
    "Mt_case1": "Case 1 torque", "Fx_case2": "Cases 2 and 3 Fx", "Mt_case2": "Case 2 torque",
    "Mt_case3": "Case 3 torque of X and Y together", "Fx_case4": "Case 4 Fx",
    "Mt_case4": "Case 4 torque of X and Y together", "Mt": "End zone torque",
    "Fx_torsional": "Torsional case Fx", "Mt_torsional": "Torsional case torque",
}  # fmt: skip

Row = Sequence[str | float]

_ELEVATION = re.compile(r"""(\+/?-|[+-]) ?[0-9][0-9.,]*( ?(mm|cm|m|ft)|'(-? ?[0-9]+")?)?""")


def document(rows: Iterable[Row], mark: bool = True, delimiter: str = ",") -> bytes:
    """The byte order mark tells Excel that the text is UTF-8; analysis programs trip over it."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([_cell(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig" if mark else "utf-8")


def _cell(cell: str | float) -> str:
    if not isinstance(cell, str):
        return f"{cell:.8g}"
    # A spreadsheet would run such text as a formula. A level named +6.20 or -3.00 m can call nothing.
    live = cell.lstrip().startswith(("=", "+", "-", "@")) and not _ELEVATION.fullmatch(cell)
    return f"'{cell}" if live else cell


def of_results(results: Results, changes: Changes | None, project: Project | None) -> dict[str, bytes]:
    """The tables that a set's own results give, whichever version made it."""
    files = {
        FORCES: document(_forces(results, project), mark=False),
        "results.csv": document(_values(results)),
        "checks.csv": document(_checks(results)),
    }
    if wind := [entry for entry in results.entries if entry.place == _WIND_LEVELS]:
        files["wind-forces.csv"] = document(_wind_forces(wind), mark=False)
    if changes:
        files["changes.csv"] = document(_changes(changes))
    if project and project.review:
        files["responses.csv"] = document(_responses(project))
    return files


def of_calculation(calculation: Calculation) -> dict[str, bytes]:
    files = {"table-values.csv": document(_facts(calculation))}
    if calculation.spectrum:
        files["spectrum.csv"] = document([("T (s)", "Sa (g)"), *calculation.spectrum], mark=False)
    return files


def _forces(results: Results, project: Project | None) -> Iterator[Row]:
    weight = results.table().get(Label("W"))
    system: UnitSystem = "US" if weight and weight.unit == "kip" else "SI"
    forces = (f"{name} ({FORCE.unit(system)})" for name in ("Fx", "Ft", "Fx + Ft", "Vx"))
    yield "Direction", "Level", f"Elevation ({LENGTH.unit(system)})", *forces, f"Mx ({MOMENT.unit(system)})"
    elevations = {
        name: LENGTH.magnitude(elevation, system) for name, elevation in _elevations(project).items()
    }
    for axis in "xy":
        rows = {name: results.numbers(STOREYS, axis, name) for name in results.storeys(axis)}
        top_force = results.numbers(DIRECTION, axis).get("Ft", 0.0)
        top = _level_of(top_force, rows)
        for name, values in rows.items():
            Fx, Vx, Mx = (values.get(key, 0.0) for key in ("Fx", "Vx", "Mx"))
            Ft = top_force if name == top else 0.0
            yield axis.upper(), name, elevations.get(name, ""), Fx, Ft, Fx + Ft, Vx, Mx


def _wind_forces(entries: Sequence[Entry]) -> Iterator[Row]:
    units = {entry.key: entry.value.unit for entry in entries}
    keys = [key for key in _WIND if key in units]
    rows = dict[tuple[str, str], dict[str, str | float]]()
    for entry in entries:
        rows.setdefault(((entry.direction or "").upper(), entry.row), {})[entry.key] = entry.value.value
    yield "Direction", "Level", *(f"{_WIND[key]} ({units[key]})" for key in keys)
    yield from ((*place, *(values.get(key, "") for key in keys)) for place, values in rows.items())


def _elevations(project: Project | None) -> dict[str, float]:
    """Above the seismic base."""
    if project is None:
        return {}
    heights = accumulate(storey.height or 0.0 for storey in project.storeys)
    levels = {
        storey.name: height if storey.elevation is None else storey.elevation
        for storey, height in zip(project.storeys, heights, strict=True)
    }
    base = levels.get(project.building.base or "", 0.0)
    return {name: level - base for name, level in levels.items()}


def _level_of(Ft: float, rows: dict[str, dict[str, float]]) -> str | None:
    """The level at which the storey shear takes up Ft. Under a bulkhead that need not be the highest."""
    above = 0.0
    for name, values in reversed(rows.items()):
        if math.isclose(values.get("Vx", 0.0) - above - values.get("Fx", 0.0), Ft, rel_tol=1e-6):
            return name
        above = values.get("Vx", 0.0)
    return next(reversed(rows), None)


def _values(results: Results) -> Iterator[Row]:
    yield "Place", "Direction", "What", "Value", "Unit", "Clause"
    for entry in results.entries:
        axis = (entry.direction or "").upper()
        value = entry.value
        yield ".".join(entry.place), axis, entry.label.what, value.value, value.unit, entry.clause or ""


def _checks(results: Results) -> Iterator[Row]:
    more = list(dict.fromkeys(key for check in results.checks for key in check.answers()))
    keys = "demand", "limit", "ratio", *more
    yield "Id", "Direction", "Check", "Status", "Clause", "Message", "Unit", *map(str.capitalize, keys)
    for check in results.checks:
        axis = (check.direction or "").upper()
        values = check.numbers() | check.answers()
        said = check.title, check.status, check.clause, check.message
        unit = check.demand.unit if check.demand else ""
        yield check.id, axis, *said, unit, *(values[key].value if key in values else "" for key in keys)


def _facts(calculation: Calculation) -> Iterator[Row]:
    yield "Clause", "What", "Value", "Mark", "Confirmed by", "Still to check"
    weak = calculation.weak_facts
    from_book = {id: value for value in calculation.book_values for id in value.stands_for}
    for fact in calculation.facts:
        support = "the printed code, as signed off" if fact in calculation.signed_off else fact.support
        if (value := from_book.get(fact.id)) and fact in calculation.signed_off:
            support += f" by {value.initials}, {value.date}, in place of {value.ours}"
        yield fact.clause, plain(fact.about), fact.value, fact.mark, support, "yes" if fact in weak else ""


def _changes(changes: Changes) -> Iterator[Row]:
    yield "Kind", "What", f"Was ({changes.against})", "Is", "Change (%)"
    for kind, rows in (("verdict", changes.verdicts), ("input", changes.inputs), ("result", changes.results)):
        for change in rows:
            yield (
                kind,
                change.what,
                change.old,
                change.new,
                "" if change.percent is None else round(change.percent, 3),
            )


def _responses(project: Project) -> Iterator[Row]:
    yield "No.", "By", "Comment", "Response", "Steps", "Status"
    for number, comment in enumerate(project.review, 1):
        yield (
            comment.id or number,
            comment.by,
            comment.comment,
            comment.response,
            "; ".join(comment.steps),
            comment.status,
        )
