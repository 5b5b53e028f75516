"""One way in which the wind may lie on the building: each level's force, as strips across the plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Alias, Symbol, added, compare
from reportgen.calc.series import Series, rows_of, sum_above, total
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.faces.pressures import OnWalls, Pressed, Top, Way, top_pieces, wall_pieces
from reportgen.codes.wind.faces.table import StripRow, strip_row
from reportgen.codes.wind.shape import GROUND_ROW, Band, WindShape
from reportgen.mechanics.storeys import Forces
from reportgen.mechanics.strips import CORNER, Strip
from reportgen.units import FORCE, MOMENT


@dataclass(frozen=True, eq=False)
class FaceStrip(Strip):
    face: Band | None = None  # the storey's whole width, whose halves the torsional cases load unevenly

    def halves(self) -> tuple[list[Strip], list[Strip]]:
        """What lies before the middle of its face, and what lies beyond."""
        assert self.face and self.width
        middle = self.face.middle
        if self.form == "even" and not compare(self.centre.value, middle.value):
            near, far = ([Strip(self.force / 2, start, self.width / 2)] for start in (self.start, middle))
            return near, far
        return self.within(None, middle), self.within(middle, None)


@dataclass(frozen=True)
class Pattern:
    way: Way
    forces: Forces  # of the levels above the ground
    V0: Symbol  # on the lowest half storey
    top: Top
    strips: Mapping[int, Sequence[FaceStrip]]  # by row, with the ground's
    listed: Sequence[StripRow]  # of the levels whose load is uneven, from the top down


def pattern(
    sheet: Sheet, shape: WindShape, on_walls: Sequence[OnWalls], top: Top, way: Way, mark: str, clause: str
) -> Pattern:
    """The first of `on_walls` covers the whole face, and a second is what an end zone adds."""
    title = "Minimum wind force at the level" if on_walls[0].is_halved else "Wind force at the level"
    forces: dict[int, Symbol] = {}
    strips: dict[int, list[FaceStrip]] = {}
    listed: list[StripRow] = []
    for row in reversed(range(GROUND_ROW, len(shape.names))):
        of_walls = [wall_pieces(sheet.axis, shape, load, row, way) for load in on_walls]
        of_top = top_pieces(sheet.axis, shape, top, way) if row == shape.roof else []
        pieces = [piece for of_load in (*of_walls, of_top) for piece in of_load]
        is_even = _is_even(of_walls, of_top)
        terms = [load.force(row) for load in on_walls]
        if not (is_even and all(terms)):
            rows = [
                strip_row(sheet, "Ground" if row == GROUND_ROW else shape.names[row], piece)
                for piece in pieces
            ]
            strips[row] = [
                _strip(entry, piece.face, number)
                for number, (entry, piece) in enumerate(zip(rows, pieces, strict=True), 1)
            ]
            listed += rows
        if not all(terms):
            terms = [strip.force for strip in strips[row][: len(pieces) - len(of_top)]]
        formula = added(*filter(None, terms), *(top.forces if row == shape.roof else ()))
        if row == GROUND_ROW:
            forces[row] = sheet.symbol(f"V_{mark}0", formula, FORCE, "Wind on the lowest half storey", clause)
        else:
            forces[row] = sheet.symbol(f"F_{mark}x", formula, FORCE, title, clause)
        if row not in strips:
            strips[row] = _even_strips(sheet, forces[row], pieces)
    F = Series(f"F_{mark}x", FORCE, shape.names, [forces[row] for row in range(len(shape.names))])
    stack = stacked(sheet, F, shape.hs, mark, clause, top.M, shape.roof)
    return Pattern(way, stack, forces[GROUND_ROW], top, strips, listed)


def stacked(
    sheet: Sheet, F: Series, hs: Series, mark: str, clause: str, M_top: Symbol | None = None, roof: int = 0
) -> Forces:
    """Storey shears and overturning. `M_top` acts at the level on row `roof`. Nothing is printed."""
    Vx = sheet.per_row(f"V_{mark}x", sum_above(F, FORCE), FORCE, "Storey shear from wind", clause=clause)
    moments = rows_of(sum_above(Vx * hs, MOMENT))
    if M_top:
        moments = [M and (M + M_top if row <= roof else M) for row, M in enumerate(moments)]
    title = "Overturning from wind, at the foot of the storey"
    Mx = sheet.series(f"M_{mark}x", moments, MOMENT, title, clause, F.labels)
    title = "Base shear from wind" if mark == "w" else "Base shear from the minimum wind load"
    return Forces(sheet.symbol(f"V_{mark}", total(F, FORCE), FORCE, title, clause), None, F, F, Vx, Mx)


def _is_even(of_walls: Sequence[Sequence[Pressed]], of_top: Sequence[Pressed]) -> bool:
    """Whether a level's wind is one pressure over the whole face, but for an end zone."""
    return (
        all(len(pieces) < 2 for pieces in of_walls)
        and all(piece.patch.band.key == piece.face.key for piece in of_walls[0])
        and all(piece.patch.form == "even" for piece in of_top)
    )


def _even_strips(sheet: Sheet, F: Symbol, pieces: Sequence[Pressed]) -> list[FaceStrip]:
    """A level's force over its width, but for what an end zone adds."""
    if not pieces:
        return []
    whole = pieces[0]
    band = whole.patch.band
    zone = [piece for piece in pieces[1:] if piece.patch.band.key != band.key]
    if not zone:
        return [FaceStrip(F, band.start, band.width, face=whole.face)]
    formula = added(*(piece.p * piece.patch.area for piece in zone))
    FE = sheet.interim("F_Ex", formula, FORCE, "What the end zone adds", "wind.envelope.zones")
    end = zone[0].patch.band
    return [
        FaceStrip(F - FE, band.start, band.width, face=whole.face),
        FaceStrip(FE, end.start, end.width, face=whole.face),
    ]


def _strip(row: StripRow, face: Band, number: int) -> FaceStrip:
    F, start, b = (Alias(f"{symbol.name}{number}", symbol) for symbol in (row.F, row.start, row.b))
    return FaceStrip(F, start if start.value else CORNER, b, row.form, row.part, face)
