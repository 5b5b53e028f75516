"""Faults of a project that every family looks for before it calculates."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from reportgen.calc.text import listed
from reportgen.codes.edition import Edition
from reportgen.errors import Problem
from reportgen.project.fields import AXES
from reportgen.project.model import Project
from reportgen.project.origin import Key

#: Where a fault is, its cause and its mend.
Fault = tuple[Key, str, str]


def located(project: Project, faults: Iterable[Fault]) -> list[Problem]:
    return [project.origin.problem(*fault) for fault in faults]


def problems(project: Project, edition: Edition) -> list[Problem]:
    faults = [
        fault for axis in AXES for fault in (*_system(project, edition, axis), *_analysis(project, axis))
    ]
    return located(project, [*faults, *_lines(project), *_loads(project, edition)])


def unknown_overrides(project: Project, names: list[str]) -> Iterator[Fault]:
    for name in project.overrides:
        if name not in names:
            yield (
                ("overrides", name),
                f"{name} is not a value that can be overridden.",
                f"Use {listed(names, 'or')}.",
            )


def missing_coefficients(project: Project, *keys: str) -> Iterator[Fault]:
    for number, component in enumerate(project.components):
        missing = [key for key in keys if getattr(component, key) is None]
        if missing:
            mend = f"Give {listed(missing)} from the code's table of components."
            yield ("components", number), f"The component {component.name} lacks a coefficient.", mend


def _system(project: Project, edition: Edition, axis: str) -> Iterator[Fault]:
    system, name = project.system, project.system.type[axis] or ""
    factors = [key for key in ("R", "Omega0", "Cd") if key in next(iter(edition.systems.values())).factors]
    key: Key = ("system", "type", axis)
    row = edition.systems.get(name)
    if name == "custom":
        missing = [
            each for each in (*factors, "period_class", "basis") if getattr(system, each)[axis] is None
        ]
        if missing:
            yield key, f"A custom system needs {listed(missing)}.", "Add them under system."
    elif row is None:
        near = get_close_matches(name, edition.systems, 3, 0.55)
        hint = f"Did you mean {listed(near, 'or')}? " if near else ""
        yield (
            key,
            f"{edition.name} has no system '{name}'.",
            f'{hint}`reportgen systems --code "{edition.name}"` lists them.',
        )
    elif not row.factors:
        yield (
            key,
            f"No source gives the factors of {name}.",
            "Use type: custom, with the values from the printed code.",
        )
    elif "custom" not in (system.type.x, system.type.y):
        for each in factors:
            if getattr(system, each)[axis] is not None:
                mend = f"To replace the table's value, write overrides: {{{each}: {{value: …, reason: …}}}}."
                yield ("system", each), f"system.{each} is only for a custom system.", mend

    period_class = system.period_class[axis]
    if period_class and period_class not in edition.tables["Ct"].rows:
        mend = f"Use {listed(list(edition.tables['Ct'].rows), 'or')}."
        yield ("system", "period_class"), f"{edition.name} has no period class {period_class}.", mend
    if system.approximate_period[axis] == "walls":
        key = ("system", "approximate_period")
        if not any(wall.direction == axis for wall in system.walls):
            yield (
                key,
                f"The period from walls needs walls that resist {axis.upper()}.",
                "List them in system.walls.",
            )
        if row and "walls" not in row.traits:
            yield key, f"The period from walls is for concrete or masonry walls, not {name}.", "Remove it."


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
        yield (
            ("lines",),
            "These lines meet at one point, so nothing resists torsion.",
            "List every frame and wall.",
        )


def _loads(project: Project, edition: Edition) -> Iterator[Fault]:
    for number, storey in enumerate(project.storeys):
        for row, load in enumerate(storey.weight if isinstance(storey.weight, tuple) else ()):
            key = ("storeys", number, "weight", row)
            if load.kind == "snow" and not edition.has("weight.snow"):
                yield key, f"{edition.name} has no rule for snow.", "Remove it, or give it as dead load."
            elif load.kind in ("snow", "partition") and load.area is None:
                mend = "Give its area and load, or make its kind dead to count it in full."
                yield key, f"The rule for {load.kind} load is one of load per area.", mend
