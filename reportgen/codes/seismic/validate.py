"""Faults of a project that every family looks for before it calculates."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Any

from reportgen.calc.expr import compare
from reportgen.calc.text import listed
from reportgen.codes.building.floors import Floor, first_above_base, floors, index_of, value_in
from reportgen.codes.edition import Edition
from reportgen.codes.faults import Fault, located
from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES
from reportgen.project.model.system import System
from reportgen.project.origin import Key

#: The places of a project's systems.
SYSTEMS: tuple[Key, ...] = (("system",), ("podium", "system"))
_DRIFTS = ("displacement", "drift", "drift_ratio", "edge_drift", "edge_drift_ratio")


def problems(project: Project, edition: Edition) -> list[Problem]:
    searches = [
        _loads(project, edition),
        _podium(project),
        _components(project, edition),
        _anchorages(project),
    ]
    for axis in AXES:
        for key in SYSTEMS:
            searches += [_system(project, edition, key, axis), _period(project, edition, key, axis)]
            searches.append(_deflections(project, key, axis))
        searches += [_analysis(project, axis), _movements(project, axis)]
    return located(project, *searches)


def system_at(project: Project, key: Key) -> System | None:
    """The system under one of `SYSTEMS`, if the project has it."""
    if key == ("system",):
        return project.system
    return project.podium.system if project.podium else None


def has_stiffness(project: Project, axis: str) -> bool:
    """Whether every storey has one: its own, or that of all its lines."""

    def by_its_lines(floor: Floor) -> bool:
        lines = [project.lines[number] for number in floor.lines if project.lines[number].direction == axis]
        return bool(lines) and all(value_in(line, "stiffness", floor.name) for line in lines)

    return project.storeys[-1].stiffness[axis] is not None or all(map(by_its_lines, floors(project)))


def for_custom(system: System, key: str) -> bool:
    """Whether one value is given for both directions and one system is custom: it is for that one."""
    value = getattr(system, key)
    return "custom" in (system.type.x, system.type.y) and value.x == value.y


def unknown_overrides(project: Project, names: list[str]) -> Iterator[Fault]:
    for name in project.overrides:
        if name not in names:
            cause = f"{name} is not a value that can be overridden."
            yield ("overrides", name), cause, f"Use {listed(names, 'or')}."


def _components(project: Project, edition: Edition) -> Iterator[Fault]:
    keys = list(next(iter(edition.components.values())).factors)
    listing = f'`reportgen components --code "{edition.name}"` lists them.'
    for number, component in enumerate(project.components):
        missing = [key for key in keys if getattr(component, key) is None]
        if component.type is None and missing:
            remedy = f"Give {listed(missing)} from the code's table of components, or a `type`: {listing}"
            yield ("components", number), f"The component {component.name} lacks a coefficient.", remedy
        elif component.type and component.type not in edition.components:
            cause = f"{edition.name} has no component type '{component.type}'."
            yield ("components", number, "type"), cause, _near(component.type, edition.components) + listing
        elif component.type and missing != keys:
            cause = f"The component {component.name} has both a type and coefficients."
            yield ("components", number), cause, "Keep one or the other."


def _near(name: str, names: Iterable[str]) -> str:
    near = get_close_matches(name, names, 3, 0.55)
    return f"Did you mean {listed(near, 'or')}? " if near else ""


def _anchorages(project: Project) -> Iterator[Fault]:
    for number, wall in enumerate(project.anchorages):
        stated = project.storeys[index_of(project, wall.level)].diaphragm or project.building.diaphragm
        if wall.diaphragm_span and stated is None:
            cause = f"A span is given, but the diaphragm of {wall.level} is not said to be flexible."
            remedy = "Set `diaphragm: flexible` for the building or that level. A rigid one needs no span."
            yield ("anchorages", number, "diaphragm_span"), cause, remedy


def _podium(project: Project) -> Iterator[Fault]:
    if project.podium and project.analysis.procedure == "simplified":
        cause = "The simplified procedure is for one system over the whole height."
        yield ("analysis", "procedure"), cause, "Remove `analysis.procedure`."
    if project.podium and not project.podium.two_stage:
        lower = project.podium.system
        for key in ("period", "approximate_period"):
            if any(getattr(lower, key)[axis] for axis in AXES):
                cause = "Without two stages the building has one period."
                yield ("podium", "system", key), cause, f"Give it as `system.{key}`."


def _system(project: Project, edition: Edition, at: Key, axis: str) -> Iterator[Fault]:
    if (system := system_at(project, at)) is None:
        return
    name = system.type[axis] or ""
    factors = list(next(iter(edition.systems.values())).factors)
    key = (*at, "type", axis)
    row = edition.systems.get(name)
    if name == "custom":
        needed = (*factors, "period_class", "basis")
        if missing := [key for key in needed if getattr(system, key)[axis] is None]:
            yield key, f"A custom system needs {listed(missing)}.", "Add them under system."
    elif row is None:
        remedy = f'{_near(name, edition.systems)}`reportgen systems --code "{edition.name}"` lists them.'
        yield key, f"{edition.name} has no system '{name}'.", remedy
    elif not row.factors:
        remedy = "Use type: custom, with the values from the printed code."
        yield key, f"No source gives the factors of {name}.", remedy
    else:
        for factor in factors:
            if getattr(system, factor)[axis] is not None and not for_custom(system, factor):
                remedy = (
                    f"To replace the table's value, write overrides: {{{factor}: {{value: …, reason: …}}}}."
                )
                yield (*at, factor), f"system.{factor} is only for a custom system.", remedy


def _period(project: Project, edition: Edition, at: Key, axis: str) -> Iterator[Fault]:
    if (system := system_at(project, at)) is None:
        return
    classes = list(edition.tables["Ct"].rows)
    row = edition.systems.get(system.type[axis] or "")
    stated = system.period_class[axis]
    key = (*at, "period_class")
    if stated and stated not in classes:
        yield key, f"{edition.name} has no period class {stated}.", f"Use {listed(classes, 'or')}."
    elif row and stated not in (None, "other", row.period_class) and not for_custom(system, "period_class"):
        remedy = "Remove it, or override Ct with a reason."
        yield key, f"The period class of {row.id} is {row.period_class}, not {stated}.", remedy
    if system.approximate_period[axis] == "walls":
        key = (*at, "approximate_period")
        if not any(wall.direction == axis for wall in system.walls):
            cause = f"The period from walls needs walls that resist {axis.upper()}."
            yield key, cause, "List them in system.walls."
        if row and "walls" not in row.traits:
            yield key, f"The period from walls is for concrete or masonry walls, not {row.id}.", "Remove it."


def _movements(project: Project, axis: str) -> Iterator[Fault]:
    """Displacements that cannot be those under the design forces, and would pass every limit."""
    remedy = f"Give those under the design forces along {axis.upper()}."
    first = first_above_base(project)

    def column(key: str) -> list[Any]:
        return [getattr(storey, key)[axis] for storey in project.storeys[first:]]

    for key in _DRIFTS:
        if set(column(key)) == {0}:
            yield (
                ("storeys", first, key),
                f"Every {key.replace('_', ' ')} along {axis.upper()} is zero.",
                remedy,
            )
    pairs = [("edge_drift", "average_drift"), ("edge_drift_ratio", "average_drift_ratio")]
    for edge, average in pairs:
        for row, (largest, mean) in enumerate(zip(column(edge), column(average), strict=True), first):
            if largest is not None and mean and abs(mean) > 1.001 * abs(largest):
                cause = f"The mean drift of the edges under {project.storeys[row].name} is over the largest."
                yield ("storeys", row, average), cause, "Check that the two are not swapped."
    a = column("edge_a")
    b = column("edge_b")
    if any(moved is not None for moved in a) and not any(a + b):
        yield ("storeys", first, "edge_a"), f"Every edge displacement along {axis.upper()} is zero.", remedy
    for row, (a0, b0, a1, b1) in enumerate(zip([0, *a], [0, *b], a, b, strict=False), first):
        if None in (a0, b0, a1, b1):
            continue
        if any(one and not compare(one, -other) for one, other in ((a1, b1), (a1 - a0, b1 - b0))):
            cause = f"The edges of {project.storeys[row].name} move equally in opposite senses."
            yield ("storeys", row, "edge_a"), cause, f"{remedy} Measure both in the same sense."


def _deflections(project: Project, at: Key, axis: str) -> Iterator[Fault]:
    """What a computed period needs."""
    system = system_at(project, at)
    top = project.storeys[-1]
    if system is None or has_stiffness(project, axis):
        return
    key = (*at, "period")
    remedy = f"Give storeys[].stiffness or lines[].stiffness along {axis.upper()}"
    if system.period[axis] == "modal":
        yield key, "Modes need the stiffness of each storey.", f"{remedy}."
    elif system.period[axis] == "rayleigh":
        if all(getattr(top, key)[axis] is None for key in _DRIFTS[:3]):
            yield key, "The Rayleigh period needs deflections.", f"{remedy}, or displacement."
        elif project.podium or project.analysis.drift_source not in (None, "static"):
            cause = "A Rayleigh period needs displacements under one structure's static forces."
            yield key, cause, f"{remedy}, or state the period."


def _analysis(project: Project, axis: str) -> Iterator[Fault]:
    analysis = project.analysis
    if analysis.dynamic_base_shear[axis] is not None and not analysis.dynamic_basis:
        remedy = "Name the program and the model in analysis.dynamic_basis."
        yield ("analysis", "dynamic_base_shear"), "A dynamic base shear needs its source.", remedy
    dynamic = (
        analysis.modal or analysis.dynamic_base_shear[axis] or analysis.drift_source not in (None, "static")
    )
    if analysis.procedure == "simplified" and (dynamic or analysis.drift_allowances):
        cause = "Dynamic analysis and the drift allowances go with the full static procedure."
        yield ("analysis", "procedure"), cause, "Remove them, or remove analysis.procedure."
    if analysis.modal and not has_stiffness(project, axis):
        remedy = f"Give storeys[].stiffness or lines[].stiffness along {axis.upper()}."
        yield ("analysis", "modal"), "Modes need the stiffness of each storey.", remedy


def _loads(project: Project, edition: Edition) -> Iterator[Fault]:
    for number, storey in enumerate(project.storeys):
        for row, load in enumerate(storey.weight if isinstance(storey.weight, tuple) else ()):
            key = ("storeys", number, "weight", row)
            if load.kind == "snow" and not edition.has("weight.snow"):
                yield key, f"{edition.name} has no rule for snow.", "Remove it, or give it as dead load."
            elif load.kind in ("snow", "partition") and load.area is None:
                remedy = "Give its area and load, or make its kind dead to count it in full."
                yield key, f"The rule for {load.kind} load is one of load per area.", remedy
