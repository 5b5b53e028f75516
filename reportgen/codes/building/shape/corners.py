"""How far a level's wings project beyond the inside corners of its outline."""

from dataclasses import dataclass

from reportgen.calc.expr import Constant, Symbol, greatest, least
from reportgen.calc.series import Series
from reportgen.codes.building.shape.shapes import Shape, nearest_edge
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.strips import minus, plus
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH, RATIO

_TITLE = "Projection beyond a re-entrant corner, over the plan"


@dataclass(frozen=True, eq=False)
class Corners:
    largest: Symbol  # of the ratios; 0 without an inside corner
    columns: tuple[Series, ...] = ()  # by corner: its place, its two projections, and last its ratio


def inside_corners(sheet: Sheet, shape: Shape) -> Corners:
    corners = shape.outline.inside_corners if shape.rectangles[1:] else []
    if not corners:
        return Corners(sheet.symbol("r_re", Constant(0), RATIO, _TITLE))
    labels = [f"Corner {number}" for number in range(1, len(corners) + 1)]
    places = {}
    projections = {}
    for axis in AXES:
        X = axis.upper()
        edges = [nearest_edge([shape], axis, corner.position[axis]) for corner in corners]
        places[axis] = sheet.series(f"{X}_i", edges, LENGTH, f"Inside corner along {X}", "", labels)
        start = shape.start(axis)
        distances = [
            plus(start, shape.size[axis]) - place if corner.opens_beyond[axis] else minus(place, start)
            for corner, place in zip(corners, places[axis], strict=True)
        ]
        projections[axis] = sheet.series(f"a_{X}", distances, LENGTH, f"Projection along {X}", "", labels)
    lesser = least(*(projections[axis] / shape.size[axis] for axis in AXES))
    ratios = sheet.per_row("r_re", lesser, RATIO, _TITLE)
    largest = sheet.symbol("r_re", greatest(*ratios), RATIO, _TITLE)
    return Corners(largest, (*places.values(), *projections.values(), ratios))
