"""Each level in plan, and the lines of resistance in the storey under it, as plain numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.mechanics.outline import Rectangle
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES
from reportgen.project.model.storeys import FloorArea, Storey
from reportgen.project.model.system import Line

_ROUNDING = 0.001  # of the plan: lets a line lie on an edge that was given in other units


@dataclass(frozen=True)
class Floor:
    """A level above the base. Lines are named by their places in the project's list."""

    index: int  # in the project's storeys
    storey: Storey
    flexible: bool
    size: dict[str, float]  # by axis; without those that are not given
    areas: tuple[FloorArea, ...]  # its own or the building's; none for a plain plan
    lines: tuple[int, ...] = ()  # those that take this level's force
    passing: tuple[int, ...] = ()  # those that pass this mezzanine
    outside: tuple[int, ...] = ()  # those that name no storeys, and lie outside this level's plan

    @property
    def name(self) -> str:
        return self.storey.name

    @property
    def rectangles(self) -> list[Rectangle]:
        """A plain plan is one; there are none where the plan is not given."""
        if self.areas:
            return [rectangle_of(area) for area in self.areas]
        return [Rectangle(self.extent("x"), self.extent("y"))] if len(self.size) == len(AXES) else []

    def extent(self, axis: str) -> tuple[float, float]:
        start = self.storey.origin[axis] or 0.0
        return start, start + self.size.get(axis, 0.0)

    def holds(self, axis: str, position: float) -> bool:
        (start, end) = self.extent(axis)
        slack = _ROUNDING * self.size.get(axis, 0.0)
        return start - slack <= position <= end + slack


def rectangle_of(area: FloorArea) -> Rectangle:
    starts = [area.origin[axis] or 0.0 for axis in AXES]
    sizes = [area.plan[axis] or 0.0 for axis in AXES]
    return Rectangle(*((start, start + size) for start, size in zip(starts, sizes, strict=True)))


def area_names(areas: Sequence[FloorArea]) -> list[str]:
    return [area.name or f"Area {number}" for number, area in enumerate(areas, 1)]


def index_of(project: Project, name: str) -> int:
    return [storey.name for storey in project.storeys].index(name)


def first_above_base(project: Project) -> int:
    return index_of(project, project.building.base) + 1 if project.building.base else 0


def floors(project: Project) -> list[Floor]:
    """From the bottom up."""
    building = project.building
    from_the_top = list[Floor]()
    for index in reversed(range(first_above_base(project), len(project.storeys))):
        storey = project.storeys[index]
        size = {axis: length for axis in AXES if (length := storey.plan[axis] or building.plan[axis])}
        flexible = (storey.diaphragm or building.diaphragm) == "flexible"
        floor = Floor(index, storey, flexible, size, storey.areas or building.areas)
        from_the_top.append(
            _with_lines(
                project, floor, (*from_the_top[-1].lines, *from_the_top[-1].passing) if from_the_top else ()
            )
        )
    return from_the_top[::-1]


def _with_lines(project: Project, floor: Floor, from_above: Sequence[int]) -> Floor:
    inside = []
    passing = []
    outside = []
    for number, line in enumerate(project.lines):
        if floor.holds(ACROSS[line.direction], line.position):
            inside += [number] if line.storeys is None or floor.name in line.storeys else []
        elif floor.storey.mezzanine:
            passing += [number] if number in from_above else []
        elif line.storeys is None:
            outside.append(number)
    placed = replace(floor, lines=tuple(inside), passing=tuple(passing), outside=tuple(outside))
    if not from_above and _stands_on_the_roof(project, placed):
        return floor
    located = floor.storey.origin.x is not None or floor.storey.origin.y is not None
    if outside and instability(project, placed) and not located and not any(x.storeys for x in project.lines):
        # A plan with no origin may stand anywhere, so it cannot tell which lines are under it.
        return replace(placed, lines=tuple(sorted(inside + outside)))
    return placed


def _stands_on_the_roof(project: Project, floor: Floor) -> bool:
    """Whether a level above the main roof has no lines: none names it, and too few lie under it."""
    if not (
        project.lines and project.building.roof and floor.index > index_of(project, project.building.roof)
    ):
        return False
    by_storey = [
        [values for values in vars(line).values() if isinstance(values, dict | tuple)]
        for line in project.lines
    ]
    if any(floor.name in values for named in by_storey for values in named):
        return False
    throughout = tuple(number for number in floor.lines if not by_storey[number])
    return not throughout or bool(instability(project, replace(floor, lines=throughout, flexible=False)))


def instability(project: Project, floor: Floor) -> str:
    """Why the lines under a level cannot hold it; empty if they can."""
    standing = [project.lines[number] for number in floor.lines]
    places = {axis: {line.position for line in standing if line.direction == axis} for axis in AXES}
    listed = {line.direction for line in project.lines}
    if lacking := [
        axis.upper() for axis in AXES if not places[axis] and (axis in listed or not floor.flexible)
    ]:
        return f"No line resists {' or '.join(lacking)} in the storey under {floor.name}."
    if not floor.flexible and all(len(positions) == 1 for positions in places.values()):
        return f"The lines under {floor.name} meet at one point, so nothing resists torsion."
    return ""


def value_in(line: Line, key: str, storey: str) -> float | None:
    """A line's stiffness, rigidity, length or capacity in one storey."""
    value: float | dict[str, float] | None = getattr(line, key)
    return value.get(storey) if isinstance(value, dict) else value
