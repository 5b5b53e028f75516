"""A level's rectangles, as symbols: its area, its extent, and the weight that its areas carry."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.building.floors import area_names, rectangle_of
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.outline import Outline, Rectangle
from reportgen.mechanics.strips import CORNER, minus, plus
from reportgen.project.model.fields import AXES
from reportgen.project.model.storeys import FloorArea
from reportgen.units import AREA, FORCE, LENGTH, MOMENT, PRESSURE, Kind

_FIRST_MOMENT = {FORCE: MOMENT, AREA: Kind("m**3", "ft**3"), LENGTH: AREA}


@dataclass(frozen=True, eq=False)
class Piece:
    """A rectangle, or a straight wall, which has no width along one axis."""

    name: str
    amount: Expr  # its area, length or weight
    start: Mapping[str, Expr]
    width: Mapping[str, Expr | None]

    def end(self, axis: str) -> Expr:
        width = self.width[axis]
        return plus(self.start[axis], width) if width else self.start[axis]

    def middle(self, axis: str) -> Expr:
        width = self.width[axis]
        return plus(self.start[axis], width / 2) if width else self.start[axis]


@dataclass(frozen=True, eq=False)
class Spread:
    """Pieces over which something lies, each in proportion to its amount."""

    pieces: Sequence[Piece]
    amount: Symbol
    centre: Mapping[str, Symbol]


@dataclass(frozen=True, eq=False)
class Shape:
    """Levels that are alike share one."""

    rectangles: Sequence[Rectangle]
    size: Mapping[str, Symbol]  # of its extent
    origin: Mapping[str, Symbol | None]  # None at the building's corner
    deck: Spread  # by area
    loads: Spread | None = None  # by weight

    @property
    def area(self) -> Symbol:
        return self.deck.amount

    @cached_property
    def outline(self) -> Outline:
        return Outline(self.rectangles)

    def start(self, axis: str) -> Expr:
        return self.origin[axis] or CORNER


def nearest_edge(shapes: Sequence[Shape], axis: str, position: float) -> Expr:
    """A position that the geometry found, as the sizes that give it, so that the workbook follows them."""
    pieces = [piece for shape in shapes for piece in shape.deck.pieces]
    edges = [*(piece.start[axis] for piece in pieces), *(piece.end(axis) for piece in pieces)]
    return min(edges, key=lambda edge: round(abs(edge.value - position), 6))


def centre_of(sheet: Sheet, name: str, title: str, amounts: Series, whole: Symbol, middles: Series) -> Symbol:
    moment = total(amounts * middles, _FIRST_MOMENT[amounts.kind])
    return sheet.symbol(name, moment / whole, LENGTH, title)


def middles_of(sheet: Sheet, pieces: Sequence[Piece], axis: str) -> Series:
    middles = [piece.middle(axis) for piece in pieces]
    names = [piece.name for piece in pieces]
    return sheet.series(f"{axis.upper()}_c", middles, LENGTH, f"Middle along {axis.upper()}", "", names)


def plain_shape(
    sheet: Sheet, rectangle: Rectangle, size: Mapping[str, Symbol], origin: Mapping[str, Symbol | None]
) -> Shape:
    area = sheet.symbol("A_f", size["x"] * size["y"], AREA, "Area of the level")
    piece = Piece("Floor", area, {axis: origin[axis] or CORNER for axis in AXES}, size)
    middle = {axis: middles_of(sheet, [piece], axis)[0] for axis in AXES}
    return Shape([rectangle], size, origin, Spread([piece], area, middle))


def shape_of_areas(sheet: Sheet, areas: Sequence[FloorArea], levels: str, is_worked: bool) -> Shape:
    """`levels` names those that have it."""
    names = area_names(areas)
    corners = {}
    sides = {}
    for axis in AXES:
        X = axis.upper()
        stated = [area.origin[axis] for area in areas]
        corners[axis] = sheet.givens(f"{X}_1", stated, LENGTH, f"Corner of the area along {X}", names)
        stated = [area.plan[axis] for area in areas]
        sides[axis] = sheet.givens(f"l_{X}", stated, LENGTH, f"Size of the area along {X}", names)
    q = sheet.givens("q", [area.load or None for area in areas], PRESSURE, "Area load", names)
    A = sheet.per_row("A", sides["x"] * sides["y"], AREA, "Area")
    w = sheet.per_row("w_j", A * q, FORCE, "Weight of the area", clause="weight")
    pieces = [
        Piece(
            name,
            A[row],
            {axis: corners[axis].items[row] or CORNER for axis in AXES},
            {axis: sides[axis][row] for axis in AXES},
        )
        for row, name in enumerate(names)
    ]
    middles = {axis: middles_of(sheet, pieces, axis) for axis in AXES}
    area = sheet.symbol("A_f", total(A, AREA), AREA, "Area of the level")
    deck = Spread(pieces, area, _centres(sheet, "g", "Centre of the level's area", A, area, middles))
    loads = None
    if any(w.items):
        weight = sheet.symbol("w_a", total(w, FORCE), FORCE, "Weight of the level's areas", "weight")
        loaded = [
            Piece(piece.name, part, piece.start, piece.width)
            for piece, part in zip(pieces, w.items, strict=True)
            if part
        ]
        centre = _centres(sheet, "a", "Centre of the areas' weight", w, weight, middles)
        loads = Spread(loaded, weight, centre)
    if is_worked:
        sheet.work(w.largest() if loads else 0, A, w)
    sheet.table(
        f"Areas of {levels}",
        *corners.values(),
        *sides.values(),
        *(middles.values() if areas[1:] else ()),
        column(A, area if areas[1:] else None),
        q,
        column(w, loads.amount if loads and areas[1:] else None),
        head="Area",
        rows=slice(None),
    )
    size = {}
    origin = {}
    for axis in AXES:
        origin[axis], size[axis] = extent(sheet, pieces, axis, "Plan dimension")
    return Shape([rectangle_of(area) for area in areas], size, origin, deck, loads)


def _centres(
    sheet: Sheet, subscript: str, title: str, amounts: Series, whole: Symbol, middles: Mapping[str, Series]
) -> dict[str, Symbol]:
    if len(amounts.items) == 1:
        return {axis: middles[axis][0] for axis in AXES}
    return {
        axis: centre_of(
            sheet,
            f"{axis.upper()}_{subscript}",
            f"{title} along {axis.upper()}",
            amounts,
            whole,
            middles[axis],
        )
        for axis in AXES
    }


def extent(sheet: Sheet, pieces: Sequence[Piece], axis: str, title: str) -> tuple[Symbol | None, Symbol]:
    """The corner and the size of the rectangle around the pieces."""
    X = axis.upper()
    starts = [piece.start[axis] for piece in pieces]
    origin = None
    if all(start is not CORNER and start.value for start in starts):
        origin = sheet.symbol(f"{X}_0", least(*starts), LENGTH, f"Corner of the plan along {X}")
    end = greatest(*(piece.end(axis) for piece in pieces))
    return origin, sheet.symbol(f"L_{X}", minus(end, origin or CORNER), LENGTH, f"{title} along {X}")
