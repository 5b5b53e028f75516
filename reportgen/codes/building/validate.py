"""Levels and lines that cannot be as the project says."""

from collections.abc import Iterator

from reportgen.calc.text import listed
from reportgen.codes.building.floors import Floor, first_above_base, floors, index_of, instability, value_in
from reportgen.codes.building.shape.validate import of_areas, of_walls
from reportgen.codes.faults import Fault, located
from reportgen.errors import Problem
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES


def problems(project: Project) -> list[Problem]:
    searches = (_base, _roof, _podium, _neighbours, of_areas, of_walls, _centres, _stability, _each_line)
    return located(project, *(search(project) for search in searches))


def _base(project: Project) -> Iterator[Fault]:
    if first_above_base(project) == len(project.storeys):
        yield (
            ("building", "base"),
            "The base is the top level, so nothing stands on it.",
            "Name a lower level.",
        )


def _roof(project: Project) -> Iterator[Fault]:
    building = project.building
    top = len(project.storeys) - 1
    roof = index_of(project, building.roof) if building.roof else top
    if building.roof and roof < first_above_base(project):
        yield ("building", "roof"), "The main roof is not above the base.", "Name a higher level."
    if project.storeys[roof].mezzanine:
        cause = f"{project.storeys[roof].name} is the main roof, so it cannot be a mezzanine."
        yield ("storeys", roof, "mezzanine"), cause, "Remove this, or list the roof above it."
    if building.grade and index_of(project, building.grade) >= roof:
        yield ("building", "grade"), "The ground is not under the main roof.", "Name a lower level."


def _podium(project: Project) -> Iterator[Fault]:
    if project.podium is None:
        return
    top = index_of(project, project.podium.top)
    roof = project.building.roof or project.storeys[-1].name
    if not first_above_base(project) <= top < index_of(project, roof):
        cause = "The podium's top must lie above the base and under the main roof."
        yield ("podium", "top"), cause, "Name another level, or remove the podium."
    elif project.storeys[top].mezzanine:
        yield ("podium", "top"), "A mezzanine cannot be the podium's top.", "Name a whole floor."


def _neighbours(project: Project) -> Iterator[Fault]:
    for number, neighbour in enumerate(project.neighbours):
        if neighbour.level and index_of(project, neighbour.level) < first_above_base(project):
            yield (
                ("neighbours", number, "level"),
                f"{neighbour.level} is not above the base.",
                "Name a higher level.",
            )


def _centres(project: Project) -> Iterator[Fault]:
    building = project.building
    levels = floors(project)
    for axis in AXES:
        remedy = f"Measure it from the building's corner, along {axis}."
        place = building.centre_of_mass[axis]
        size = building.plan[axis]
        if place and size and place > 1.001 * size and not any(x.areas for x in levels):
            cause = f"The centre of mass lies outside the plan, beyond `building.plan.{axis}`."
            yield ("building", "centre_of_mass", axis), cause, remedy
        for floor in levels:
            key = ("storeys", floor.index)
            stated = floor.storey.centre_of_mass[axis]
            if stated is not None and axis in floor.size and not floor.holds(axis, stated):
                cause = f"The centre of mass of {floor.name} lies outside that level's plan."
                yield (*key, "centre_of_mass", axis), cause, f"{remedy} A set-back plan needs its `origin`."
            if floor.storey.origin[axis] and floor.storey.plan[axis] is None:
                cause = f"{floor.name} has an origin along {axis}, but no plan of its own."
                yield (*key, "origin", axis), cause, f"Give its `plan.{axis}`."


def _on_lines(project: Project) -> list[Floor]:
    """All levels but those that only stand on the main roof."""
    roof = index_of(project, project.building.roof) if project.building.roof else len(project.storeys)
    return [floor for floor in floors(project) if floor.lines or floor.index <= roof]


def _stability(project: Project) -> Iterator[Fault]:
    if project.lines and project.building.plan.x:
        causes = [cause for floor in _on_lines(project) if (cause := instability(project, floor))]
        for cause in causes[:1]:
            more = f" The same is true of {len(causes) - 1} more of the storeys." if causes[1:] else ""
            remedy = (
                "List every frame and wall, and check their `storeys` and the level's `plan` and `origin`."
            )
            yield ("lines",), cause + more, remedy


def _each_line(project: Project) -> Iterator[Fault]:
    levels = floors(project)
    for number, line in enumerate(project.lines if project.building.plan.x else ()):
        key = ("lines", number)
        across = ACROSS[line.direction]
        holding = [floor for floor in levels if floor.holds(across, line.position)]
        if not holding and line.position > 1.001 * (project.building.plan[across] or 0):
            cause = f"Line {line.name} lies outside the plan, beyond `building.plan.{across}`."
            yield (*key, "position"), cause, f"Measure it from the building's corner, along {across}."
            continue
        named = [floor for floor in levels if floor.name in (line.storeys or ())]
        if beyond := [x.name for x in named if x not in holding and not x.storey.mezzanine]:
            cause = (
                f"Line {line.name} lies outside the plan of {listed(beyond)}, so it is not in that storey."
            )
            yield (*key, "storeys"), cause, "Check its `position`, and that level's `plan` and `origin`."
        elif line.storeys is not None and not named:
            yield (*key, "storeys"), f"Line {line.name} is in no storey above the base.", "List its storeys."
        kind = "rigidity" if line.stiffness is None else "stiffness"
        rigid = [floor.name for floor in levels if number in floor.lines and not floor.flexible]
        if lacking := [name for name in rigid if value_in(line, kind, name) is None]:
            cause = f"Line {line.name} needs `stiffness` or `rigidity` under {listed(lacking[:5])}."
            yield (*key, kind), cause, "Give one. Only a flexible diaphragm does without."
        within = {floor.name for floor in levels if number in (*floor.lines, *floor.passing)}
        idle = {floor.name for floor in levels} - within
        for datum in (kind, "length", "capacity", "wind_capacity"):
            values = getattr(line, datum)
            if isinstance(values, dict) and (extra := [name for name in values if name in idle]):
                cause = f"Line {line.name} has a {datum} under {listed(extra)}, where it does not stand."
                yield (*key, datum), cause, "Remove the value, or check the line's `storeys` and `position`."
