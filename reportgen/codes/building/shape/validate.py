"""Areas and walls that cannot be as the project says."""

from collections.abc import Iterator

from reportgen.calc.text import listed
from reportgen.codes.building.floors import area_names, rectangle_of
from reportgen.codes.faults import Fault
from reportgen.mechanics.outline import detached, overlapping
from reportgen.project.model import Project
from reportgen.project.model.storeys import FloorArea
from reportgen.project.origin import Key


def of_areas(project: Project) -> Iterator[Fault]:
    places: dict[tuple[FloorArea, ...], Key] = {project.building.areas: ("building", "areas")}
    for number, storey in enumerate(project.storeys):
        places.setdefault(storey.areas, ("storeys", number, "areas"))
    for areas, key in places.items():
        if not areas:
            continue
        names = area_names(areas)
        rectangles = [rectangle_of(area) for area in areas]
        for one, other in overlapping(rectangles):
            remedy = (
                "Check its `origin`, which counts from the building's corner. "
                "For a heavier patch, cut the area that it lies on."
            )
            yield (*key, other), f"The area {names[other]} overlaps {names[one]}.", remedy
            break
        if loose := detached(rectangles):
            cause = (
                f"No edge joins {listed([names[number] for number in loose[:5]])} to the rest of the level."
            )
            remedy = "Check each `origin` and `plan`. A piece that stands apart is a building of its own."
            yield (*key, loose[0]), cause, remedy


def of_walls(project: Project) -> Iterator[Fault]:
    walled = [number for number, storey in enumerate(project.storeys) if storey.wall]
    if walled and not project.building.plan.x:
        cause = "A wall's weight needs the outline that it stands on."
        yield ("storeys", walled[0], "wall"), cause, "Add `building.plan`, or `areas`."
