"""The building as the wind meets it: heights above the ground, the roof, and each level's share of wall."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.calc.expr import Alias, Constant, Expr, If, Symbol, added, compare, least
from reportgen.calc.series import Series
from reportgen.codes.building.floors import index_of
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.roof import Pitch
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.wind import Wind
from reportgen.units import ANGLE, AREA, LENGTH


@dataclass(frozen=True)
class Shape:
    """Rows are the levels above the ground, from below."""

    z: Series
    hs: Series
    size: dict[str, Series]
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

    def storey_of(self, row: int) -> int:
        """The row of the whole floor that closes this row's storey."""
        return next(above for above in range(row, len(self.names)) if above not in self.mezzanines)


def shape(sheet: Sheet, wind: Wind, levels: Levels) -> Shape:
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
    shape = Shape(z, hs, size, mezzanines, roof, levels.plan, pitch, parapet, h)
    _assumptions(sheet, shape)
    return shape


def _state_the_roof(sheet: Sheet, wind: Wind, pitch: Pitch | None) -> None:
    if pitch:
        sheet.show(pitch.rise)
    elif wind.roof:
        sheet.stated("Roof", "Flat", "wind.roof")
    else:
        sheet.assume("For wind, the roof is flat.", "`wind.roof` would give it a slope.")


def _assumptions(sheet: Sheet, shape: Shape) -> None:
    if shape.mezzanines:
        sheet.assume(
            "A mezzanine takes the wind on both the windward and the leeward wall, over its own width. "
            "Beside it the walls span the whole storey."
        )
    main = [row for row in range(shape.roof + 1) if row not in shape.mezzanines]
    if any(len({round(size[row].value, 6) for row in main}) > 1 for size in shape.size.values()):
        sheet.assume("For wind, the lower roofs at set-backs are flat and have no parapets.")


def wall_areas(sheet: Sheet, shape: Shape, name: str, B: Series, title: str) -> tuple[Series, Symbol]:
    """Each level's wall, from mid-storey to mid-storey; and the lowest half storey, which the ground takes.

    A mezzanine holds only a strip of its own width.
    """
    terms: dict[int, list[Expr]] = {row: [] for row in range(-1, len(shape.names))}
    floors = [row for row in terms if row not in shape.mezzanines]
    for foot, head in pairwise(floors):
        narrower = {B[row].value: row for row in range(foot + 1, head) if B[row] < B[head]}
        edges = [head, *(narrower[width] for width in sorted(narrower, reverse=True))]
        for edge, inner in zip(edges, [*edges[1:], None], strict=True):
            held = [row for row in range(foot + 1, head) if compare(B[row].value, B[edge].value) >= 0]
            for low, high in pairwise([foot, *held, head]):
                for row in (low, high):
                    width = (
                        _seen(B, edge, row) if inner is None else _seen(B, edge, row) - _seen(B, inner, row)
                    )
                    span = added(*(_seen(shape.hs, between, row) for between in range(low + 1, high + 1)))
                    terms[row].append(width * (span / 2))
    ground, *areas = (added(*parts) for parts in terms.values())
    return (
        sheet.series(name, areas, AREA, title, "", shape.names),
        sheet.symbol(f"{name}0", ground, AREA, f"{title}, in the lowest half storey"),
    )


def _seen(series: Series, row: int, from_row: int) -> Expr:
    """A row's value, named by how far it is from the row being worked."""
    offset = row - max(from_row, 0)
    return Alias(series.name + (f"{offset:+}".replace("-", "−") if offset else ""), series[row])


def widths(sheet: Sheet, shape: Shape) -> Series:
    """Of the face that this direction's wind strikes."""
    across = shape.size[ACROSS[sheet.axis]]
    return Series("B_x", LENGTH, across.labels, across.items)


@dataclass(frozen=True)
class Top:
    """What stands above the eave, as areas on a vertical plane that faces the wind."""

    gable: Symbol | None = None  # wall
    roof: Symbol | None = None
    parapet: Symbol | None = None
    hidden: bool = False  # the roof lies behind that wall


def top_areas(sheet: Sheet, shape: Shape) -> Top:
    pitch = shape.pitch
    B = widths(sheet, shape)[shape.roof]
    gable = roof = parapet = None
    if shape.parapet:
        parapet = sheet.step("A_p", B * shape.parapet, AREA, "Area of the parapet", "")
    if pitch is None:
        return Top(parapet=parapet)
    title = "Area of the roof, seen from the wind"
    if pitch.form == "hip":
        roof = sheet.step("A_r", pitch.rise * (B - pitch.span / 2), AREA, title, "")
    elif pitch.ridge == sheet.direction:
        gable = sheet.step("A_g", B * pitch.rise / 2, AREA, "Area of the gable", "")
    elif pitch.form == "gable":
        roof = sheet.step("A_r", B * pitch.rise, AREA, title, "")
    else:
        gable = sheet.step("A_g", B * pitch.rise, AREA, "Area of the high wall above the eave", "")
        return Top(gable, gable, parapet, hidden=True)
    return Top(gable, roof, parapet)


def is_low_rise(sheet: Sheet, shape: Shape) -> tuple[bool, str]:
    """The verdict on the height, and its grounds."""
    limits = shape.h <= sheet.constant("wind.low_rise", LENGTH), shape.h <= shape.least_width
    return all(limits), " and ".join(map(sheet.finding, limits))


GROUND = Constant(0, LENGTH)
