"""Wind that cannot be calculated as the project says."""

from collections.abc import Iterator

from reportgen.codes.building.floors import index_of
from reportgen.codes.edition import Edition
from reportgen.codes.faults import Fault, located
from reportgen.errors import Problem
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES
from reportgen.project.model.wind import Wind

_FLAT = 5  # degrees: up to this, the slope of a flat roof is its fall


def problems(project: Project, edition: Edition) -> list[Problem]:
    if not (wind := project.wind):
        return []
    if not edition.has_wind:
        cause = f"{edition.name} has a wind method of its own, which is not covered."
        return [project.origin.problem(("wind",), cause, "Remove `wind`, or use NSCP 2015 or ASCE 7.")]
    return located(project, _building(project, wind, edition), _roof(project, wind), _directions(wind))


def _building(project: Project, wind: Wind, edition: Edition) -> Iterator[Fault]:
    if not project.building.plan.x:
        yield ("wind",), "Wind needs the plan's size.", "Add `building.plan: {x: …, y: …}`."
    if wind.enclosure == "open":
        cause = "An open building takes net pressures on its roof, which are not covered."
        yield ("wind", "enclosure"), cause, "Remove `wind`, and calculate it separately."
    elif wind.enclosure and wind.enclosure not in edition.tables["wind.internal"].rows:
        cause = f"{edition.name} has no class `{wind.enclosure}`."
        yield ("wind", "enclosure"), cause, "Choose `enclosed` or `partially enclosed`."


def _roof(project: Project, wind: Wind) -> Iterator[Fault]:
    roof = wind.roof
    key = ("wind", "roof")
    if roof is None:
        return
    if roof.type == "flat":
        if roof.slope and roof.slope > _FLAT:
            yield (*key, "slope"), "This is too steep for a flat roof.", "Choose gable, hip or monoslope."
        return
    if roof.slope is None:
        yield key, f"A {roof.type} roof needs its slope.", "Add `slope`, such as `20 deg` or `4:12`."
    if roof.ridge is None and roof.type != "hip":
        yield key, f"A {roof.type} roof needs the direction of its ridge.", "Add `ridge: x` or `ridge: y`."
    if roof.type == "monoslope" and wind.method == "envelope":
        cause = "The envelope method has no coefficients for a monoslope roof."
        yield ("wind", "method"), cause, "Use `directional`."
    if roof.type == "hip" and roof.ridge and project.building.plan.x:
        top = project.storeys[index_of(project, project.building.roof) if project.building.roof else -1]
        size = {axis: top.plan[axis] or project.building.plan[axis] or 0.0 for axis in AXES}
        if 1.001 * size[roof.ridge] < size[ACROSS[roof.ridge]]:
            cause = "The ridge of a hip roof of one slope runs along its longer side."
            yield (*key, "ridge"), cause, f"Write `ridge: {ACROSS[roof.ridge]}`, or check the plan."


def _directions(wind: Wind) -> Iterator[Fault]:
    for axis in AXES:
        if wind.Kzt[axis] and wind.hill[axis]:
            yield ("wind", "Kzt"), "The topographic factor is stated, and a hill is given too.", "Keep one."
        if wind.gust[axis] == "flexible" and wind.method == "envelope":
            cause = "The envelope method has no gust-effect factor for a flexible building."
            yield ("wind", "gust"), cause, "Use `method: directional`."
        elif wind.gust[axis] == "flexible" and wind.damping[axis] is None:
            cause = "A flexible building's gust-effect factor needs the damping, which no code fixes."
            yield ("wind", "gust"), cause, "Add `damping`: often 0.01 for steel, and 0.02 for concrete."
