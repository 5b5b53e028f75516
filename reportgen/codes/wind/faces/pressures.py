"""The pressures on the walls and above the eave, and the parts of the face that each level takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, added
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.faces.top import Patch, centroid
from reportgen.codes.wind.faces.walls import HeldWalls, Panel
from reportgen.codes.wind.shape import Band, WindShape
from reportgen.mechanics.plan import ACROSS
from reportgen.units import FORCE, MOMENT


@dataclass(frozen=True)
class Way:
    is_reversed: bool = False  # the wind blows towards the building's corner
    is_mirrored: bool = False  # the end zone lies at the far edge, or a monoslope's high edge at the near one


@dataclass(frozen=True)
class Pressed:
    """A part of a face under one pressure."""

    name: str
    patch: Patch
    face: Band
    p: Expr


@dataclass(frozen=True)
class OnWalls:
    """External pressures on the two walls that face the wind."""

    name: str
    walls: HeldWalls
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


def wall_pieces(axis: str, shape: WindShape, load: OnWalls, row: int, way: Way) -> list[Pressed]:
    pieces = []
    for panel in load.walls.panels[row]:
        name = f"{load.name} {panel.half}" if panel.half and load.walls.panels[row][1:] else load.name
        if panel.side != "both":
            name += ", windward" if (panel.side == "near") != way.is_reversed else ", leeward"
        face = shape.face(panel.storey, axis)
        p = load.pressure(row, panel, way.is_reversed)
        pieces.append(Pressed(name, Patch(panel.band, panel.height), face, p))
    return pieces


def top_pieces(axis: str, shape: WindShape, top: Top, way: Way) -> list[Pressed]:
    roof = shape.band(shape.roof, ACROSS[axis])
    pieces = []
    for part in top.parts:
        p = part.force / added(*(patch.area for patch in part.patches))
        placed = sorted((patch.on(roof, way.is_mirrored) for patch in part.patches), key=lambda x: x.band.key)
        pieces += [Pressed(part.name, patch, roof, p) for patch in placed if p.value]
    return pieces
