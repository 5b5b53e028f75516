"""The plan of the building and of each level, from `plan` or from `areas`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.floors import Floor
from reportgen.codes.building.shape.shapes import Piece, Shape, extent, plain_shape, shape_of_areas
from reportgen.codes.building.takeoff import span
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.strips import CORNER
from reportgen.project.model.fields import AXES
from reportgen.project.model.storeys import FloorArea
from reportgen.units import LENGTH


@dataclass(frozen=True)
class Plans:
    """All are empty where the project gives no plan."""

    whole: dict[str, Symbol]
    size: dict[str, Series]
    origin: dict[str, Series]  # blank at the building's corner
    shapes: Sequence[Shape]


def read_plans(sheet: Sheet, floors: Sequence[Floor]) -> Plans:
    if not sheet.project.building.plan.x:
        return Plans({}, {}, {}, ())
    names = [floor.name for floor in floors]
    of_areas = _shapes_of_areas(sheet, floors)
    whole = {}
    size = {}
    origin = {}
    for axis in AXES:
        X = axis.upper()
        stated = [None if floor.areas else floor.storey.plan[axis] for floor in floors]
        sizes = sheet.givens(f"L_{X}", stated, LENGTH, f"Plan dimension along {X}", names)
        stated = [None if floor.areas else floor.storey.origin[axis] for floor in floors]
        corners = sheet.givens(f"{X}_0", stated, LENGTH, f"Corner of the plan along {X}", names)
        extents = [shape.size[axis] if shape else None for shape in of_areas]
        starts = [shape.origin[axis] if shape else None for shape in of_areas]
        sizes = sizes.otherwise(Series(sizes.name, LENGTH, names, extents))
        origin[axis] = corners.otherwise(Series(corners.name, LENGTH, names, starts))
        whole[axis] = _whole(sheet, axis, sizes, origin[axis])
        size[axis] = sizes.otherwise(whole[axis])

    plain: dict[tuple[Symbol | None, ...], Shape] = {}
    shapes = []
    for row, (floor, shape) in enumerate(zip(floors, of_areas, strict=True)):
        sides = {axis: size[axis][row] for axis in AXES}
        corner = {axis: origin[axis].items[row] for axis in AXES}
        key = *sides.values(), *corner.values()
        if shape is None and key not in plain:
            plain[key] = plain_shape(sheet, floor.rectangles[0], sides, corner)
        shapes.append(shape or plain[key])
    return Plans(whole, size, origin, shapes)


def _shapes_of_areas(sheet: Sheet, floors: Sequence[Floor]) -> list[Shape | None]:
    names = [floor.name for floor in floors]
    alike: dict[tuple[FloorArea, ...], list[int]] = {}
    for row, floor in enumerate(floors):
        if floor.areas:
            alike.setdefault(floor.areas, []).append(row)
    with sheet.supporting():
        shapes = {
            areas: shape_of_areas(sheet, areas, span(names, rows), is_worked=not number)
            for number, (areas, rows) in enumerate(alike.items())
        }
    return [shapes.get(floor.areas) for floor in floors]


def _whole(sheet: Sheet, axis: str, sizes: Series, corners: Series) -> Symbol:
    """As stated, or else the extent of the levels that have a plan of their own."""
    stated = sheet.project.building.plan[axis]
    if stated and ("building", "plan") in sheet.project.origin.lines:
        return sheet.given(
            sizes.name, stated, LENGTH, f"Plan dimension along {axis.upper()}", "building.plan"
        )
    spans = dict.fromkeys(pair for pair in zip(sizes.items, corners.items, strict=True) if pair[0])
    pieces = [Piece("", CORNER, {axis: corner or CORNER}, {axis: size}) for size, corner in spans]
    return extent(sheet, pieces, axis, "Extent of all the levels")[1] if pieces[1:] else next(iter(sizes))


def tabulate_plans(sheet: Sheet, floors: Sequence[Floor], plans: Plans) -> None:
    """Where the levels differ, or their plans were worked out."""
    kinds = ["flexible" if floor.flexible else "rigid" for floor in floors]
    names = [floor.name for floor in floors]
    is_worked_out = any(len(floor.areas) > 1 for floor in floors)
    if len(set(kinds)) > 1 or len(set(plans.shapes)) > 1 or is_worked_out:
        columns = *plans.size.values(), *plans.origin.values()
        with sheet.supporting():
            sheet.table("Plan of each level", *columns, Column("Diaphragm", kinds), labels=names)
