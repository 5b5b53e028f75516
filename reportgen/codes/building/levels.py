"""The building's levels above its base: heights, seismic weights and plans."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Constant, Expr, Symbol, added
from reportgen.calc.recorder import column
from reportgen.calc.results import Place
from reportgen.calc.series import Series, sum_below, total
from reportgen.calc.text import listed
from reportgen.codes.building.floors import Floor, floors, index_of
from reportgen.codes.building.roof import Pitch, height_for_limits, roof_pitch
from reportgen.codes.building.shape.base_area import BaseArea, base_area
from reportgen.codes.building.shape.corners import Corners, inside_corners
from reportgen.codes.building.shape.plans import read_plans, tabulate_plans
from reportgen.codes.building.shape.shapes import Shape
from reportgen.codes.building.shape.weights import Part, is_placed, placed_weights, weight_strips
from reportgen.codes.building.storey_data import StoreyData, by_storey, storey_data
from reportgen.codes.building.takeoff import level_weights
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.strips import Strip
from reportgen.project.model.fields import AXES
from reportgen.units import AREA, FORCE, LENGTH

_HEIGHT = "Height above the base"


@dataclass(frozen=True)
class Levels:
    """Those of the whole building, or of a portion that is a structure of its own. Rows count from below."""

    floors: Sequence[Floor]
    hs: Series  # storey heights
    h: Series  # heights above the base
    w: Series
    roof: int  # the row of the main roof
    hn: Symbol
    hn_for_limits: Symbol  # under a sloped roof, ASCE's height limits go by its mean height
    W: Symbol
    gravity: Series | None
    plan: dict[str, Symbol]  # the building's; empty if not given
    size: dict[str, Series]  # of each level's plan
    origin: dict[str, Series]  # of each level's plan; blank at the building's corner
    shapes: Sequence[Shape]  # empty without a plan, as `corners` and `centre` are
    corners: Sequence[Corners]
    parts: Sequence[Sequence[Part] | None]  # of a level's weight, where areas or walls say where it lies
    centre: dict[str, Series]  # of mass: as stated, from the parts, or the middle of the plan
    base_area: BaseArea | None
    data: dict[str, StoreyData]
    pitch: Pitch | None  # of the main roof
    under: Series | None = None  # the heights of the basements and the base, where the project names them
    grade: Symbol | None = None  # the ground's height above the base, where it is not the base
    within: Levels | None = None  # the whole, of which these are a portion

    @property
    def names(self) -> Sequence[str]:
        return self.h.labels

    @property
    def whole(self) -> Levels:
        return self.within or self

    @property
    def main(self) -> list[int]:
        """The rows that make storeys: neither mezzanines nor what stands on the roof."""
        return [row for row, floor in enumerate(self.floors[: self.roof + 1]) if not floor.storey.mezzanine]

    @property
    def storeys(self) -> int:
        return len(self.main)

    @property
    def storeys_above_grade(self) -> int:
        if self.grade is None:
            return self.storeys
        heights = [*(self.under or ()), *(self.h[row] for row in self.main)]
        return sum(bool(height > self.grade) for height in heights)

    @property
    def flexible(self) -> bool:
        """Whether every diaphragm is."""
        return all(floor.flexible for floor in self.floors)

    @property
    def has_much_on_the_roof(self) -> bool:
        """Over two levels or a tenth of the weight, which is much for a bulkhead."""
        above = self.w.values[self.roof + 1 :]
        return len(above) > 2 or sum(above) > 0.1 * self.whole.W.value

    def rows_of(self, portion: Levels) -> range:
        """The rows of these levels that a portion has."""
        start = self.names.index(portion.names[0])
        return range(start, start + len(portion.names))

    def portion_rows(self, series: Series) -> Series:
        """This portion's rows of a series of the whole building."""
        return series.only(self.within.rows_of(self)) if self.within else series

    def strips(self, row: int, axis: str) -> list[Strip] | None:
        """A level's weight by its position along an axis; None unless areas or walls say where it lies."""
        parts = self.parts[row]
        return weight_strips(parts, axis) if parts else None

    def height_of(self, name: str) -> Symbol:
        """Of any level, also one under the base."""
        heights = self.under.under(self.h) if self.under else self.h
        return heights[heights.labels.index(name)]


def levels(job: Job) -> Levels:
    sheet = job.sheet("weight")
    building = job.project.building
    above = floors(job.project)
    first = above[0].index
    names = [floor.name for floor in above]
    roof = names.index(building.roof or names[-1])
    hs, h, under, stated = _heights(sheet, first)
    plans = read_plans(sheet, above)
    weights = level_weights(sheet, first + roof, is_placed(above))
    placed = placed_weights(sheet, above, plans.shapes, hs, weights.only(range(first, len(weights.items))))
    w = placed.w
    hn, W = _totals(sheet, above, hs, h, w, roof, stated and stated.only(range(first, len(weights.items))))
    sheet.record(W=W, hn=hn)
    for axis in AXES:
        job.sheet("weight", axis).record(hx=sheet.citing("height", h), wx=sheet.citing("weight", w))
    if under:
        given = [series.only(range(first)) for series in (stated, weights) if series]
        sheet.table("The base and the levels under it, which are left out of ⟨W⟩ and ⟨h_n⟩", under, *given)
        sheet.stated("Seismic base", under.labels[-1], "building.base")
        sheet.assume(f"The ground motion enters the structure at {building.base}, the seismic base.")
        sheet.note("The storeys under the base still carry the shear and overturning from above.", "base")

    gravity = by_storey(sheet, above, "gravity", "p_x", FORCE, "Vertical load of the level")
    data = {axis: storey_data(sheet, above, axis) for axis in AXES}
    tabulate_plans(sheet, above, plans)
    pitch = roof_pitch(sheet, {axis: sizes[roof] for axis, sizes in plans.size.items()})
    corners = {shape: inside_corners(sheet, shape) for shape in dict.fromkeys(plans.shapes)}
    area = None
    if building.base_area:
        area = sheet.given("A_B", building.base_area, AREA, "Ground floor area", "building.base_area")
    building_levels = Levels(
        floors=above,
        hs=hs,
        h=h,
        w=w,
        roof=roof,
        hn=hn,
        hn_for_limits=height_for_limits(sheet, hn, pitch),
        W=W,
        gravity=gravity,
        plan=plans.whole,
        size=plans.size,
        origin=plans.origin,
        shapes=plans.shapes,
        corners=[corners[shape] for shape in plans.shapes],
        parts=placed.parts,
        centre=placed.centre,
        base_area=base_area(sheet, above, plans.shapes, area),
        data=data,
        pitch=pitch,
        under=under,
    )
    _record_levels(sheet, building_levels)
    _above_the_roof(sheet, building_levels)
    if building.grade and index_of(job.project, building.grade) != first - 1:
        sheet.stated("Level at the ground", building.grade, "building.grade")
        grade = sheet.step(
            "h_g",
            building_levels.height_of(building.grade),
            LENGTH,
            "Height of the ground above the base",
            "",
        )
        return replace(building_levels, grade=grade)
    return building_levels


def portion(job: Job, whole: Levels, rows: range) -> Levels:
    """These rows as a structure of their own, with its base under the first."""
    sheet = job.sheet("weight")
    hs = whole.hs.only(rows)
    w = whole.w.only(rows)
    its_floors = whole.floors[rows.start : rows.stop]
    roof = min(whole.roof, rows[-1]) - rows.start
    h = sheet.per_row("h_x", sum_below(hs, LENGTH), LENGTH, "Height above the portion's base")
    hn, W = _totals(sheet, its_floors, hs, h, w, roof)
    shapes = whole.shapes[rows.start : rows.stop]
    pitch = whole.pitch if whole.roof in rows else None
    return replace(
        whole,
        floors=its_floors,
        hs=hs,
        h=h,
        w=w,
        roof=roof,
        hn=hn,
        hn_for_limits=height_for_limits(sheet, hn, pitch),
        pitch=pitch,
        W=W,
        gravity=whole.gravity and whole.gravity.only(rows),
        size={axis: series.only(rows) for axis, series in whole.size.items()},
        origin={axis: series.only(rows) for axis, series in whole.origin.items()},
        shapes=shapes,
        corners=whole.corners[rows.start : rows.stop],
        parts=whole.parts[rows.start : rows.stop],
        centre={axis: series.only(rows) for axis, series in whole.centre.items()},
        base_area=base_area(sheet, its_floors, shapes, None) if rows.start and shapes else whole.base_area,
        data={axis: by_storey_data.portion(sheet, rows) for axis, by_storey_data in whole.data.items()},
        under=None if rows.start else whole.under,
        grade=None if rows.start else whole.grade,
        within=whole,
    )


def _heights(sheet: Sheet, first: int) -> tuple[Series, Series, Series | None, Series | None]:
    """Storey heights; heights above the base; those of the levels not above it; and stated elevations."""
    storeys = sheet.project.storeys
    names = [storey.name for storey in storeys]
    above = range(first, len(storeys))
    if storeys[-1].elevation is None:
        rises = sheet.givens("h_sx", [storey.height for storey in storeys], LENGTH, "Storey height", names)
        hs = rises.only(above)
        h = sheet.per_row("h_x", sum_below(hs, LENGTH), LENGTH, _HEIGHT)
        depths: list[Expr | None] = [
            Constant(0, LENGTH) - added(*rises.only(range(row + 1, first))) for row in range(first - 1)
        ]
        depths.append(Constant(0, LENGTH))
        return hs, h, sheet.series("h_x", depths, LENGTH, _HEIGHT, "", names[:first]) if first else None, None
    elevations = [storey.elevation for storey in storeys]
    if first:
        stated = sheet.givens("z_x", elevations, LENGTH, "Elevation", names)
        base = sheet.symbol("z_0", stated[first - 1], LENGTH, "Elevation of the base")
        heights = sheet.per_row("h_x", stated - base, LENGTH, _HEIGHT)
    else:
        stated = None
        heights = sheet.givens("h_x", elevations, LENGTH, _HEIGHT, names)
    h = heights.only(above)
    hs = sheet.per_row("h_sx", h - h.below(), LENGTH, "Storey height")
    return hs, h, heights.only(range(first)) if first else None, stated


def _totals(
    sheet: Sheet,
    its_floors: Sequence[Floor],
    hs: Series,
    h: Series,
    w: Series,
    roof: int,
    stated: Series | None = None,
) -> tuple[Symbol, Symbol]:
    is_top = roof == len(its_floors) - 1
    title = f"Height of {'the top level' if is_top else 'the main roof'}"
    hn = sheet.symbol("h_n", total(hs.only(range(roof + 1)), LENGTH), LENGTH, title, "height")
    W = sheet.symbol("W", total(w, FORCE), FORCE, "Total seismic weight", "weight")
    remarks = [
        "above the main roof" if row > roof else "mezzanine" if floor.storey.mezzanine else ""
        for row, floor in enumerate(its_floors)
    ]
    is_plain = not (stated or (w.masses and w.masses.values) or any(remarks))
    columns = (
        stated,
        column(hs, hn if is_top else None),
        h,
        w.masses,
        column(w, W),
        Column("", remarks) if any(remarks) else None,
    )
    sheet.table(
        "Storey height, height above the base and seismic weight",
        *columns,
        role="levels" if is_plain else None,
    )
    sheet.show(hn)
    return hn, sheet.show(W, final=True)


def _record_levels(sheet: Sheet, levels: Levels) -> None:
    if levels.base_area:
        sheet.record(AB=levels.base_area.shadow)
    sheet.results.lists["levels"] = [
        Place(
            levels.names[row],
            {
                "w": levels.w[row],
                "area": shape.area,
                **{f"plan_{axis}": shape.size[axis] for axis in AXES},
                **{f"{axis}_cm": levels.centre[axis][row] for axis in AXES},
                "reentrant": levels.corners[row].largest,
            },
        )
        for row, shape in enumerate(levels.shapes)
    ]


def _above_the_roof(sheet: Sheet, levels: Levels) -> None:
    names = list(levels.names[levels.roof + 1 :])
    roof = levels.names[levels.roof]
    if any(floor.storey.mezzanine for floor in levels.floors):
        sheet.assume("A mezzanine takes its force, but is part of the storey that it stands in.")
    if not names:
        return
    sheet.stated("Main roof", roof, "building.roof")
    sheet.assume(
        f"What stands on the main roof ({listed(names)}) takes its force at its true height, but is left out "
        "of ⟨h_n⟩, the storey count and the irregularity tests. If it is framed apart, "
        "it is also a component."
    )
    if levels.has_much_on_the_roof:
        cause = (
            f"What stands on {roof} has over two levels or over 10 % of the weight, "
            "which is much for a bulkhead."
        )
        sheet.warn(("building", "roof"), cause, "If it continues the building's frame, name a higher roof.")
