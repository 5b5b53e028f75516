"""One way in which the wind may lie on the building: each level's force, as strips across the plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Alias, Constant, Expr, Symbol, absolute, added, compare
from reportgen.calc.series import Series, rows_of, sum_above, total
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.faces.top import Form, Patch, centroid
from reportgen.codes.wind.faces.walls import Panel, Walls
from reportgen.codes.wind.shape import GROUND_ROW, Band, Shape
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.storeys import Forces
from reportgen.mechanics.strips import CORNER, Strip
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE


@dataclass(frozen=True)
class OnWalls:
    """External pressures on the two walls that face the wind."""

    name: str
    walls: Walls
    windward: Mapping[int, Expr]  # by the row that holds the wall, with the ground's
    leeward: Sequence[Expr]  # by storey
    net: Expr | None = None  # where it is the same everywhere
    is_halved: bool = False  # each wall takes half of the net pressure

    def pressure(self, row: int, panel: Panel, is_reversed: bool) -> Expr:
        """Downwind. Unless it is reversed, the wind strikes the near wall."""
        if panel.side == "both":
            return self.net or self.windward[row] - self.leeward[panel.storey]
        if (panel.side == "near") != is_reversed:
            return self.windward[row]
        return absolute(self.leeward[panel.storey])

    def force(self, row: int) -> Expr | None:
        """A level's force, where one pressure on its whole area gives that."""
        panels = self.walls.panels[row]
        if self.net and (self.is_halved or all(panel.side == "both" for panel in panels)):
            return self.net * self.walls.area(row)
        if len(panels) == 1 and panels[0].side == "both":
            return self.pressure(row, panels[0], False) * self.walls.area(row)
        return None if panels else Constant(0, FORCE)


@dataclass(frozen=True)
class OnTop:
    """An even pressure on something above the eave."""

    name: str
    force: Expr
    patches: Sequence[Patch]


@dataclass(frozen=True)
class Top:
    """The wind above the eave, which joins the main roof's force."""

    forces: Sequence[Expr]
    parts: Sequence[OnTop]  # the same, by where they lie
    M: Symbol | None  # their moment about the eave


def above_the_eave(
    sheet: Sheet, forces: Sequence[Expr], parts: Sequence[OnTop], mark: str, clause: str
) -> Top:
    if not parts:
        return Top((), (), None)
    formula = added(*(part.force * centroid(part.patches) for part in parts))
    title = "Moment about the eave of the wind above it"
    return Top(forces, parts, sheet.symbol(f"M_{mark}e", formula, MOMENT, title, clause))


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
class _Piece:
    """A part of a face under one pressure."""

    name: str
    patch: Patch
    face: Band
    p: Expr


@dataclass(frozen=True)
class Listed:
    """A row of the table of strips."""

    level: str
    part: str
    form: Form
    start: Symbol
    b: Symbol
    h: Symbol
    p: Symbol
    F: Symbol


@dataclass(frozen=True)
class Way:
    is_reversed: bool = False  # the wind blows towards the building's corner
    is_mirrored: bool = False  # the end zone lies at the far edge, or a monoslope's high edge at the near one


@dataclass(frozen=True)
class Pattern:
    way: Way
    forces: Forces  # of the levels above the ground
    V0: Symbol  # on the lowest half storey
    top: Top
    strips: Mapping[int, Sequence[FaceStrip]]  # by row, with the ground's
    listed: Sequence[Listed]  # of the levels whose load is uneven, from the top down


def pattern(
    sheet: Sheet, shape: Shape, on_walls: Sequence[OnWalls], top: Top, way: Way, mark: str, clause: str
) -> Pattern:
    """The first of `on_walls` covers the whole face, and a second is what an end zone adds."""
    title = "Minimum wind force at the level" if on_walls[0].is_halved else "Wind force at the level"
    forces: dict[int, Symbol] = {}
    strips: dict[int, list[FaceStrip]] = {}
    listed: list[Listed] = []
    for row in reversed(range(GROUND_ROW, len(shape.names))):
        of_walls = [_wall_pieces(sheet.axis, shape, load, row, way) for load in on_walls]
        of_top = _top_pieces(sheet.axis, shape, top, way) if row == shape.roof else []
        pieces = [piece for of_load in (*of_walls, of_top) for piece in of_load]
        is_even = all(len(of_load) < 2 for of_load in of_walls) and all(
            x.patch.form == "even" for x in of_top
        )
        terms = [load.force(row) for load in on_walls]
        if not (is_even and all(terms)):
            rows = [_listed(sheet, "Ground" if row == GROUND_ROW else shape.names[row], x) for x in pieces]
            strips[row] = [
                _strip(x, piece.face, n) for n, (x, piece) in enumerate(zip(rows, pieces, strict=True), 1)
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


def _wall_pieces(axis: str, shape: Shape, load: OnWalls, row: int, way: Way) -> list[_Piece]:
    pieces = []
    for panel in load.walls.panels[row]:
        name = load.name
        if panel.side != "both":
            name += ", windward" if (panel.side == "near") != way.is_reversed else ", leeward"
        face = shape.face(panel.storey, axis)
        p = load.pressure(row, panel, way.is_reversed)
        pieces.append(_Piece(name, Patch(panel.band, panel.height), face, p))
    return pieces


def _top_pieces(axis: str, shape: Shape, top: Top, way: Way) -> list[_Piece]:
    roof = shape.band(shape.roof, ACROSS[axis])
    pieces = []
    for part in top.parts:
        p = part.force / added(*(patch.area for patch in part.patches))
        placed = sorted((patch.on(roof, way.is_mirrored) for patch in part.patches), key=lambda x: x.band.key)
        pieces += [_Piece(part.name, patch, roof, p) for patch in placed if p.value]
    return pieces


def _even_strips(sheet: Sheet, F: Symbol, pieces: Sequence[_Piece]) -> list[FaceStrip]:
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


def _listed(sheet: Sheet, level: str, piece: _Piece) -> Listed:
    patch = piece.patch
    start = sheet.symbol(f"{ACROSS[sheet.axis].upper()}_s", patch.band.start, LENGTH, "Start of the strip")
    b = sheet.symbol("b_s", patch.band.width, LENGTH, "Width of the strip")
    h = sheet.symbol("h_s", patch.height, LENGTH, "Height that loads the strip")
    p = sheet.symbol("p_s", piece.p, PRESSURE, "Pressure on the strip")
    F = sheet.symbol("F_s", p * b * h if patch.form == "even" else p * b * h / 2, FORCE, "Force of the strip")
    return Listed(level, piece.name, patch.form, start, b, h, p, F)


def _strip(row: Listed, face: Band, number: int) -> FaceStrip:
    F, start, b = (Alias(f"{symbol.name}{number}", symbol) for symbol in (row.F, row.start, row.b))
    return FaceStrip(F, start if start.value else CORNER, b, row.form, row.part, face)


def print_strips(sheet: Sheet, caption: str, listed: Sequence[Listed]) -> None:
    if not listed:
        return
    levels = [row.level for row in listed]
    numbers = [at - levels.index(level) + 1 for at, level in enumerate(levels)]
    parts = [
        f"{number}. {row.part}" if row.form == "even" else f"{number}. {row.part}, {row.form} triangle"
        for number, row in zip(numbers, listed, strict=True)
    ]
    caption += "; ⟨F_s⟩ = ⟨p_s⟩ ⟨b_s⟩ ⟨h_s⟩"
    if any(row.form != "even" for row in listed):
        caption += ", and half of that in a triangle"
    columns = [
        Column(f"⟨{cells[0].name}⟩", cells, cells[0].kind)
        for cells in zip(*((row.start, row.b, row.h, row.p, row.F) for row in listed), strict=True)
    ]
    sheet.table(caption, Column("Strip", parts), *columns, labels=levels, rows=slice(None))
