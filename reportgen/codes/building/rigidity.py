"""The lines of resistance in plan, and how much a rigid diaphragm on them twists."""

from dataclasses import dataclass, replace

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, greatest
from reportgen.calc.figures import Plan, Point
from reportgen.calc.series import Series
from reportgen.codes.building.floors import value_in
from reportgen.codes.building.levels import Levels
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS, Lines, Rigidity, movement, rigidity
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH, RATIO, STIFFNESS


@dataclass(frozen=True)
class Layout:
    """A rigid diaphragm on its lines. Each dictionary is by the direction of the forces."""

    lines: dict[str, Rigidity]
    J: Symbol
    e: dict[str, Symbol]  # centre of mass less centre of rigidity
    e_a: dict[str, Symbol]  # accidental
    torsion_ratio: dict[str, Symbol]


def largest_over_mean(a: Expr, b: Expr) -> Expr:
    return greatest(absolute(a), absolute(b)) / (absolute(a + b) / 2)


def where_moving(a: Series, b: Series) -> tuple[Series, Series]:
    """The two edges, without the rows in which neither moves, as those have no ratio."""
    return replace(a, items=[x if x.value or y.value else None for x, y in zip(a, b, strict=True)]), b


def given_lines(sheet: Sheet, axis: str) -> Lines:
    lines = [line for line in sheet.project.lines if line.direction == axis]
    labels = [line.name for line in lines]
    kind = STIFFNESS if lines[0].stiffness else RATIO
    k = sheet.givens(
        "k_j",
        [
            value_in(line, "stiffness" if line.stiffness else "rigidity", sheet.project.storeys[0].name)
            for line in lines
        ],
        kind,
        "Stiffness",
        labels,
    )
    position = sheet.givens(
        f"{ACROSS[axis]}_j", [line.position for line in lines], LENGTH, "Position", labels
    )
    return Lines(k, position)


def layout(job: Job, levels: Levels) -> Layout | None:
    building = job.project.building
    if not job.project.lines or building.diaphragm == "flexible":
        return None
    sheet = job.sheet("rigidity")
    sheet.assume("The lines of resistance, the plan and the centre of mass are the same in every storey.")
    lines = {axis: rigidity(sheet, axis, given_lines(sheet, axis)) for axis in AXES}
    J = sheet.step("J", lines["x"].J + lines["y"].J, lines["x"].J.kind, "Torsional stiffness", "shares")
    mass = {axis: _centre_of_mass(sheet, axis, levels.plan[axis]) for axis in AXES}
    _figure(sheet, levels, mass, lines)

    found = Layout(lines, J, {}, {}, {})
    for axis in AXES:
        sheet, across = job.sheet("rigidity", axis), ACROSS[axis]
        L = levels.plan[across]
        e = found.e[axis] = sheet.step(
            "e", mass[across] - lines[axis].centre, LENGTH, "Eccentricity", "torsion"
        )
        e_a = sheet.step("e_a", 0.05 * L, LENGTH, "Accidental eccentricity", "torsion.accidental")
        found.e_a[axis] = e_a
        cases = sheet.series(
            "e_t", [e + e_a, e - e_a], LENGTH, "Eccentricity", "", ["⟨e⟩ + ⟨e_a⟩", "⟨e⟩ − ⟨e_a⟩"]
        )
        found.torsion_ratio[axis] = _torsion_ratio(sheet, lines[axis], J, cases, L)
    return found


def _centre_of_mass(sheet: Sheet, axis: str, L: Symbol) -> Symbol:
    place, title = sheet.project.building.centre_of_mass[axis], f"Centre of mass along {axis.upper()}"
    if place is not None:
        return sheet.given(f"{axis}_m", place, LENGTH, title, "building.centre_of_mass")
    sheet.assume("The centre of mass is in the middle of the plan; building.centre_of_mass would move it.")
    return sheet.step(f"{axis}_m", L / 2, LENGTH, title, "")


def _torsion_ratio(sheet: Sheet, lines: Rigidity, J: Symbol, e: Series, L: Symbol) -> Symbol:
    title, clause = "Drift of the far edge, over that with no twist", "irregularities.horizontal"
    near = sheet.each(
        "u_a", movement(lines, J, e, Constant(0, LENGTH)), RATIO, "Drift of the near edge", "", None
    )
    far = sheet.each("u_b", movement(lines, J, e, L), RATIO, title, "torsion", worked=0)
    title = "Larger edge drift over the mean of the two"
    ratios = sheet.each("r_t", largest_over_mean(near, far), RATIO, title, clause, worked="largest")
    caption = "The eccentricity ⟨e_t⟩ of each case; ⟨u_a⟩ is found like ⟨u_b⟩, for the edge at 0"
    sheet.table(caption, e, near, far, ratios, head="Case", rows=slice(None))
    return sheet.symbol("r_t", greatest(*ratios), RATIO, title, clause)


def _figure(sheet: Sheet, levels: Levels, mass: dict[str, Symbol], lines: dict[str, Rigidity]) -> None:
    def size(value: float) -> float:
        return LENGTH.magnitude(value, sheet.units)

    plan = Plan(
        (size(levels.plan["x"].value), size(levels.plan["y"].value)),
        tuple((line.name, line.direction, size(line.position)) for line in sheet.project.lines),
        (
            Point("Centre of mass", size(mass["x"].value), size(mass["y"].value)),
            Point("Centre of rigidity", size(lines["y"].centre.value), size(lines["x"].centre.value)),
        ),
        LENGTH.label(sheet.units),
    )
    sheet.figure("Plan, with the lines of resistance", plan)
