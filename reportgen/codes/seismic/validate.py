"""Faults of a project that every family looks for before it calculates."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from reportgen.calc.expr import compare
from reportgen.calc.text import listed
from reportgen.codes.edition import Edition
from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES
from reportgen.project.model.system import System
from reportgen.project.origin import Key

#: Where a fault is, its cause and its mend.
Fault = tuple[Key, str, str]


def located(project: Project, faults: Iterable[Fault]) -> list[Problem]:
    return [project.origin.problem(*fault) for fault in faults]


def problems(project: Project, edition: Edition) -> list[Problem]:
    faults = [*_lines(project), *_loads(project, edition)]
    for axis in AXES:
        faults += [*_system(project, edition, axis), *_period(project, edition, axis)]
        faults += [*_analysis(project, axis), *_movements(project, axis)]
    return located(project, faults)


def for_custom(system: System, key: str) -> bool:
    """Whether one value is given for both directions and one system is custom: it is for that one."""
    value = getattr(system, key)
    return "custom" in (system.type.x, system.type.y) and value.x == value.y


def unknown_overrides(project: Project, names: list[str]) -> Iterator[Fault]:
    for name in project.overrides:
        if name not in names:
            cause = f"{name} is not a value that can be overridden."
            yield ("overrides", name), cause, f"Use {listed(names, 'or')}."


def missing_coefficients(project: Project, *keys: str) -> Iterator[Fault]:
    for number, component in enumerate(project.components):
        missing = [key for key in keys if getattr(component, key) is None]
        if missing:
            mend = f"Give {listed(missing)} from the code's table of components."
            yield ("components", number), f"The component {component.name} lacks a coefficient.", mend


def _system(project: Project, edition: Edition, axis: str) -> Iterator[Fault]:
    system, name = project.system, project.system.type[axis] or ""
    factors = list(next(iter(edition.systems.values())).factors)
    key: Key = ("system", "type", axis)
    row = edition.systems.get(name)
    if name == "custom":
        needed = (*factors, "period_class", "basis")
        if missing := [each for each in needed if getattr(system, each)[axis] is None]:
            yield key, f"A custom system needs {listed(missing)}.", "Add them under system."
    elif row is None:
        near = get_close_matches(name, edition.systems, 3, 0.55)
        hint = f"Did you mean {listed(near, 'or')}? " if near else ""
        mend = f'{hint}`reportgen systems --code "{edition.name}"` lists them.'
        yield key, f"{edition.name} has no system '{name}'.", mend
    elif not row.factors:
        mend = "Use type: custom, with the values from the printed code."
        yield key, f"No source gives the factors of {name}.", mend
    else:
        for each in factors:
            if getattr(system, each)[axis] is not None and not for_custom(system, each):
                mend = f"To replace the table's value, write overrides: {{{each}: {{value: …, reason: …}}}}."
                yield ("system", each), f"system.{each} is only for a custom system.", mend


def _period(project: Project, edition: Edition, axis: str) -> Iterator[Fault]:
    system, classes = project.system, list(edition.tables["Ct"].rows)
    row, stated = edition.systems.get(system.type[axis] or ""), system.period_class[axis]
    key = ("system", "period_class")
    if stated and stated not in classes:
        yield key, f"{edition.name} has no period class {stated}.", f"Use {listed(classes, 'or')}."
    elif row and stated not in (None, "other", row.period_class) and not for_custom(system, "period_class"):
        mend = "Remove it, or override Ct with a reason."
        yield key, f"The period class of {row.id} is {row.period_class}, not {stated}.", mend
    if system.approximate_period[axis] == "walls":
        key = ("system", "approximate_period")
        if not any(wall.direction == axis for wall in system.walls):
            cause = f"The period from walls needs walls that resist {axis.upper()}."
            yield key, cause, "List them in system.walls."
        if row and "walls" not in row.traits:
            yield key, f"The period from walls is for concrete or masonry walls, not {row.id}.", "Remove it."


def _movements(project: Project, axis: str) -> Iterator[Fault]:
    """Displacements that cannot be those under the design forces, and would pass every limit."""
    mend = f"Give those under the design forces along {axis.upper()}."
    centre, a, b = (
        [getattr(storey, key)[axis] for storey in project.storeys]
        for key in ("displacement", "edge_a", "edge_b")
    )
    if all(each == 0 for each in centre):
        yield ("storeys", 0, "displacement"), f"Every displacement along {axis.upper()} is zero.", mend
    if None in a + b:
        return
    if not any(a + b):
        yield ("storeys", 0, "edge_a"), f"Every edge displacement along {axis.upper()} is zero.", mend
    for row, (a0, b0, a1, b1) in enumerate(zip([0, *a], [0, *b], a, b, strict=False)):
        if any(one and not compare(one, -other) for one, other in ((a1, b1), (a1 - a0, b1 - b0))):
            cause = f"The edges of {project.storeys[row].name} move equally in opposite senses."
            yield ("storeys", row, "edge_a"), cause, f"{mend} Measure both in the same sense."


def _analysis(project: Project, axis: str) -> Iterator[Fault]:
    first, period, analysis = project.storeys[0], project.system.period[axis], project.analysis
    if first.stiffness[axis] is None:
        mend = f"Give storeys[].stiffness along {axis.upper()}"
        if analysis.modal or period == "modal":
            key = ("analysis", "modal") if analysis.modal else ("system", "period")
            yield key, "Modes need the stiffness of each storey.", f"{mend}."
        elif period == "rayleigh" and first.displacement[axis] is None:
            yield ("system", "period"), "The Rayleigh period needs deflections.", f"{mend}, or displacement."
    if analysis.dynamic_base_shear[axis] is not None and not analysis.dynamic_basis:
        mend = "Name the program and the model in analysis.dynamic_basis."
        yield ("analysis", "dynamic_base_shear"), "A dynamic base shear needs its source.", mend


def _lines(project: Project) -> Iterator[Fault]:
    if not project.lines or project.building.diaphragm == "flexible":
        return
    places = {axis: {line.position for line in project.lines if line.direction == axis} for axis in AXES}
    for axis in AXES:
        if not places[axis]:
            yield ("lines",), f"No line resists {axis.upper()}.", "List the lines of both directions."
    if all(len(each) == 1 for each in places.values()):
        cause = "These lines meet at one point, so nothing resists torsion."
        yield ("lines",), cause, "List every frame and wall."


def _loads(project: Project, edition: Edition) -> Iterator[Fault]:
    for number, storey in enumerate(project.storeys):
        for row, load in enumerate(storey.weight if isinstance(storey.weight, tuple) else ()):
            key = ("storeys", number, "weight", row)
            if load.kind == "snow" and not edition.has("weight.snow"):
                yield key, f"{edition.name} has no rule for snow.", "Remove it, or give it as dead load."
            elif load.kind in ("snow", "partition") and load.area is None:
                mend = "Give its area and load, or make its kind dead to count it in full."
                yield key, f"The rule for {load.kind} load is one of load per area.", mend
