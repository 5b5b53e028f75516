"""Claims of light construction, against the take-off, the areas, the walls and the system."""

import re
from collections.abc import Iterable, Iterator

from reportgen.calc.expr import Constant, compare
from reportgen.codes.building.floors import Floor
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.evidence.objections import Objection
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.project.model.storeys import Load
from reportgen.units import PRESSURE, factor

#: A take-off has no kind for walls, so they are told by name.
_WALL = re.compile(r"wall|clad|parapet|siding|fa[cç]ade|girt|glaz|veneer|stucco|gable", re.IGNORECASE)
#: Our own bound: with its walls and a topping, a level of light frame stays under this.
_LIGHT_FRAME = 80 * factor("psf")
#: Loads of one size that cover this share of the plan lie on each other. Half of a steep roof covers less.
_MOST_OF_A_LEVEL = 0.7

Layer = tuple[float, float]  # an area, and the pressure on it


def heavy_deck(sheet: Sheet, levels: Levels, row: int, most: Constant) -> Objection | None:
    """Against a limit on the dead load of a floor or roof."""
    floor = levels.floors[row]
    limit = sheet.text(most)
    area = levels.shapes[row].area.value if levels.shapes else None
    certain, possible = _dead_load(floor, area)
    if compare(certain, most.value) > 0:
        load = _text(sheet, certain)
        return Objection(f"The dead loads of {floor.name} come to {load}, over {limit}.", refutes=True)
    if compare(possible, most.value) > 0:
        load = _text(sheet, possible)
        why = f"The dead load of {floor.name} may be over {limit}: its weights allow {load}."
        return Objection(why, refutes=False)
    return None


def _dead_load(floor: Floor, plan_area: float | None) -> tuple[float, float]:
    """The pressure that the deck certainly carries, and the most that the weights leave possible."""
    weight = floor.storey.weight
    loads = [load for load in weight if _is_on_the_deck(load)] if isinstance(weight, tuple) else []
    dead = _layers(load for load in loads if load.kind == "dead")
    patches = [
        (rectangle.area, patch.load or 0.0)
        for rectangle, patch in zip(floor.rectangles, floor.areas, strict=False)
    ]
    area = plan_area or max(_layers(loads), default=(0.0, 0.0))[0]
    if not area:
        return 0.0, 0.0

    def mean(layers: Iterable[Layer]) -> float:
        return sum(min(size, area) * q for size, q in layers) / area

    if plan_area:
        wide = [size for size, _ in dead if size > _MOST_OF_A_LEVEL * area]
        stacked = [sum(q for other, q in dead if not compare(other, size)) for size in wide]
        certain = mean(patches) + max([mean(dead), *stacked])
    else:  # nothing says which loads lie on each other
        certain = max(dead, default=(0.0, 0.0))[1]
    items = sum(load.count * (load.weight or 0.0) for load in loads) if isinstance(weight, tuple) else weight
    spread = mean([*patches, *_layers(loads)]) + items / area
    return certain, max([spread, *(q for _, q in (*dead, *patches))])


def _layers(loads: Iterable[Load]) -> list[Layer]:
    return [(load.count * load.area, load.load) for load in loads if load.area and load.load]


def _is_on_the_deck(load: Load) -> bool:
    return load.kind in ("dead", "equipment") and not _WALL.search(load.name)


def heavy_walls(sheet: Sheet, levels: Levels, most: Constant, above: float = 0.0) -> Iterator[Objection]:
    """Against a limit on the weight of the outer walls that reach over a height."""
    limit = sheet.text(most)
    for floor, h in zip(levels.floors, levels.h, strict=True):
        if compare(h.value, above) <= 0:
            continue
        wall = floor.storey.wall
        if wall and compare(wall, most.value) > 0:
            yield Objection(f"The wall under {floor.name} weighs {_text(sheet, wall)}, over {limit}.", True)
        weight = floor.storey.weight
        listed = (
            [(load.name, load.load) for load in weight if _WALL.search(load.name)]
            if isinstance(weight, tuple)
            else []
        )
        listed += [
            (wall.name, wall.wall_load) for wall in sheet.project.anchorages if wall.level == floor.name
        ]
        for name, q in listed:
            if q and compare(q, most.value) > 0:
                yield Objection(
                    f"{name} weighs {_text(sheet, q)}, and an outer wall may not pass {limit}.", False
                )


def is_light_frame(sheet: Sheet, levels: Levels, system: System) -> bool | None:
    """By its system, or as declared. A declaration that the project contradicts is warned of."""
    if system.has("light"):
        return True
    if not sheet.project.building.light_frame:
        return False
    key = ("building", "light_frame")
    row = system.row
    if row and (system.has("walls") or re.search("-rc-|concrete|composite", row.id)):
        cause = f"Along {sheet.axis.upper()}, a system of concrete or masonry is not taken as light frame."
        sheet.warn(key, cause, "Remove this, or check `system.type`.")
        return False
    for level in levels.main if levels.shapes else ():
        if (q := levels.w[level].value / levels.shapes[level].area.value) > _LIGHT_FRAME:
            cause = (
                f"{levels.names[level]} weighs {_text(sheet, q)} of its plan, which is much for light frame."
            )
            sheet.warn(key, cause, "Remove this, or check the weight.")
            return None
    return True


def _text(sheet: Sheet, pressure: float) -> str:
    return sheet.text(sheet.symbol("q", Constant(pressure, PRESSURE), PRESSURE, "Load"))
