"""The building as the wind meets it: heights above the ground, each level's plan, and the roof."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Alias, Constant, Expr, If, Symbol, least
from reportgen.calc.series import Series
from reportgen.codes.building.floors import index_of
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.roof import Pitch
from reportgen.codes.building.shape.shapes import Shape
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.outline import SLACK
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import CORNER, plus
from reportgen.project.model.wind import Wind
from reportgen.units import ANGLE, LENGTH

GROUND = Constant(0, LENGTH)
GROUND_ROW = -1


@dataclass(frozen=True)
class Band:
    """A stretch of the plan along one axis."""

    start: Expr
    width: Expr

    @property
    def end(self) -> Expr:
        return plus(self.start, self.width)

    @property
    def middle(self) -> Expr:
        return plus(self.start, self.width / 2)

    @property
    def key(self) -> tuple[float, float]:
        """The same for bands that lie alike."""
        return round(self.start.value, 6), round(self.width.value, 6)


@dataclass(frozen=True)
class WindShape:
    """Rows are the levels above the ground, from below."""

    z: Series
    hs: Series
    size: dict[str, Series]
    origin: dict[str, Series]  # blank at the building's corner
    decks: Sequence[Shape]  # of the highest levels; those at or under the base have only an extent
    mezzanines: frozenset[int]
    roof: int  # the row of the eave
    plan: dict[str, Symbol]
    pitch: Pitch | None
    parapet: Symbol | None
    h: Symbol

    @property
    def names(self) -> Sequence[str]:
        return self.z.labels

    @property
    def top(self) -> float:
        """The greatest height at which a pressure is needed."""
        parapet = self.z[self.roof].value + (self.parapet.value if self.parapet else 0)
        return max(self.z.values[-1], self.h.value, parapet)

    @property
    def least_width(self) -> Expr:
        return least(*self.plan.values())

    @property
    def worked(self) -> int:
        """The level that the chapters follow: the main roof, where every kind of force meets."""
        return self.roof

    @property
    def main(self) -> list[int]:
        """The rows that make storeys: neither mezzanines nor what stands on the roof."""
        return [row for row in range(self.roof + 1) if row not in self.mezzanines]

    def widths(self, axis: str) -> Series:
        """Of the face that the wind along this axis strikes."""
        return replace(self.size[ACROSS[axis]], name="B_x")

    def band(self, row: int, axis: str) -> Band:
        """Where a level lies along an axis."""
        return Band(self.origin[axis].items[row] or CORNER, self.size[axis][row])

    def face(self, row: int, axis: str) -> Band:
        """Where a level lies across the wind along this axis."""
        band = self.band(row, ACROSS[axis])
        return Band(band.start, Alias("B_x", self.size[ACROSS[axis]][row]))

    def faces(self, axis: str) -> list[Band]:
        return [self.face(row, axis) for row in range(len(self.names))]

    def rectangles(self, row: int) -> list[dict[str, Band]]:
        """What a level is made of."""
        from_the_top = row - len(self.names)
        if -from_the_top > len(self.decks):
            return [{axis: self.band(row, axis) for axis in self.size}]
        return [
            {axis: Band(piece.start[axis], width) for axis, width in piece.width.items() if width}
            for piece in self.decks[from_the_top].deck.pieces
        ]

    def storey_of(self, row: int) -> int:
        """The row of the whole floor that closes this row's storey."""
        return next(above for above in range(row, len(self.names)) if above not in self.mezzanines)


def shape(sheet: Sheet, wind: Wind, levels: Levels) -> WindShape:
    project = sheet.project
    first = levels.floors[0].index
    rows = range(
        index_of(project, project.building.grade) + 1 if project.building.grade else first,
        first + len(levels.names),
    )
    heights = (levels.under.under(levels.h) if levels.under else levels.h).only(rows)
    above_ground = heights - levels.grade if levels.grade else heights
    z = sheet.per_row("z_w", above_ground, LENGTH, "Height above the ground", clause="wind.Kz")
    hs = sheet.per_row("h_sx", z - z.below(), LENGTH, "Storey height")
    size = {}
    origin = {}
    under = project.storeys[:first]
    for axis, L in levels.plan.items():
        sizes = [storey.plan[axis] for storey in under]
        names = [storey.name for storey in under]
        size[axis] = (
            sheet.givens(L.name, sizes, LENGTH, L.title, names)
            .otherwise(L)
            .under(levels.size[axis])
            .only(rows)
        )
        corners = [storey.origin[axis] for storey in under]
        title = f"Corner of the plan along {axis.upper()}"
        lower = sheet.givens(levels.origin[axis].name, corners, LENGTH, title, names)
        origin[axis] = lower.under(levels.origin[axis]).only(rows)
    if levels.under and not project.building.grade:
        hint = "`building.grade` would name another level."
        sheet.assume(f"The ground is at {levels.under.labels[-1]}; no wind acts under it.", hint)

    roof = z.labels.index(levels.names[levels.roof])
    mezzanines = frozenset(row for row, at in enumerate(rows[:-1]) if project.storeys[at].mezzanine)
    pitch = levels.pitch
    _state_the_roof(sheet, wind, pitch)
    formula: Expr = z[roof]
    if pitch:
        steep = pitch.slope > sheet.constant("wind.Cp.slope", ANGLE)
        formula = If(steep, formula + pitch.rise / 2, formula)
    note = f"⟨z_w⟩ is the height of {z.labels[roof]} above the ground."
    h = sheet.step("h_w", formula, LENGTH, "Mean roof height", "wind.Kz", note=note)
    parapet = None
    if wind.parapet:
        parapet = sheet.given("h_p", wind.parapet, LENGTH, "Height of the parapet", "wind.parapet")
    elif wind.parapet is None and pitch is None:
        sheet.assume("For wind, the roof has no parapet.", "`wind.parapet` would add one.")
    shape = WindShape(z, hs, size, origin, levels.shapes, mezzanines, roof, levels.plan, pitch, parapet, h)
    _assumptions(sheet, shape)
    return shape


def _state_the_roof(sheet: Sheet, wind: Wind, pitch: Pitch | None) -> None:
    if pitch:
        sheet.show(pitch.rise)
    elif wind.roof:
        sheet.stated("Roof", "Flat", "wind.roof")
    else:
        sheet.assume("For wind, the roof is flat.", "`wind.roof` would give it a slope.")


def _assumptions(sheet: Sheet, shape: WindShape) -> None:
    if shape.mezzanines:
        sheet.assume(
            "A mezzanine braces each wall that it reaches, over its own width. "
            "Elsewhere the walls span the whole storey.",
            "Its `plan` and `origin` say which walls it reaches.",
        )
    if any(_stands_out(shape, row, axis) for row in shape.mezzanines for axis in shape.size):
        sheet.assume("Where a mezzanine stands out of its storey, it is a flat roof with no parapet.")
    if any(len({round(size[row].value, 6) for row in shape.main}) > 1 for size in shape.size.values()):
        sheet.assume("For wind, the lower roofs at set-backs are flat and have no parapets.")


def _stands_out(shape: WindShape, row: int, axis: str) -> bool:
    low, high = shape.band(row, axis), shape.band(shape.storey_of(row), axis)
    return low.start.value < high.start.value - SLACK or low.end.value > high.end.value + SLACK


def is_low_rise(sheet: Sheet, shape: WindShape) -> tuple[bool, str]:
    """The verdict on the height, and its grounds."""
    limits = shape.h <= sheet.constant("wind.low_rise", LENGTH), shape.h <= shape.least_width
    return all(limits), " and ".join(map(sheet.finding, limits))
