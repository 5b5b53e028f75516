"""What stands above the eave, as rectangles and triangles on a plane that faces the wind."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.calc.expr import Expr, Symbol, added, compare, tan
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.shape import Band, WindShape
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import CORNER, minus, plus
from reportgen.units import AREA

Form = Literal["even", "rising", "falling"]
_MIRRORED: dict[Form, Form] = {"even": "even", "rising": "falling", "falling": "rising"}


@dataclass(frozen=True)
class Patch:
    """A rectangle, or a right-angled triangle."""

    band: Band  # from the near edge of the roof
    height: Expr
    form: Form = "even"
    foot: Expr = CORNER  # above the eave

    @property
    def area(self) -> Expr:
        rectangle = self.band.width * self.height
        return rectangle if self.form == "even" else rectangle / 2

    @property
    def centroid(self) -> Expr:
        """Above the eave."""
        return plus(self.foot, self.height / (2 if self.form == "even" else 3))

    def on(self, roof: Band, mirrored: bool) -> "Patch":
        """With its place counted from the building's corner."""
        offset = roof.width - self.band.end if mirrored else self.band.start
        start = plus(roof.start, offset) if offset.value else roof.start
        return replace(
            self, band=Band(start, self.band.width), form=_MIRRORED[self.form] if mirrored else self.form
        )


def centroid(patches: Sequence[Patch]) -> Expr:
    first = patches[0].centroid
    if all(not compare(patch.centroid.value, first.value) for patch in patches):
        return first
    return added(*(patch.area * patch.centroid for patch in patches)) / added(
        *(patch.area for patch in patches)
    )


def outline(shape: WindShape, axis: str, up_to: Expr | None = None) -> list[Patch]:
    """A sloped roof or its gable; or the part of it within `up_to` of the near edge."""
    pitch = shape.pitch
    assert pitch
    B = shape.size[ACROSS[axis]][shape.roof]
    end = up_to if up_to and up_to < B else B
    if pitch.form != "hip" and pitch.ridge != axis:
        return [Patch(Band(CORNER, end), pitch.rise)]
    run = B if pitch.form == "monoslope" else pitch.span / 2
    if end <= run:
        return [Patch(Band(CORNER, end), pitch.rise if end is run else end * tan(pitch.slope), "rising")]
    patches = [Patch(Band(CORNER, run), pitch.rise, "rising")]
    ridge_end = end if end <= B - run else B - run
    if ridge_end > run:
        patches.append(Patch(Band(run, ridge_end - run), pitch.rise))
    if end is B:
        patches.append(Patch(Band(ridge_end, run), pitch.rise, "falling"))
    elif end is not ridge_end:
        band = Band(ridge_end, minus(end, ridge_end))
        height = (B - end) * tan(pitch.slope)
        patches += [Patch(band, height), Patch(band, pitch.rise - height, "falling", height)]
    return patches


@dataclass(frozen=True)
class TopAreas:
    gable: Symbol | None = None  # wall
    roof: Symbol | None = None
    parapet: Symbol | None = None
    hidden: bool = False  # the roof lies behind that wall


def top_areas(sheet: Sheet, shape: WindShape) -> TopAreas:
    pitch = shape.pitch
    B = shape.widths(sheet.axis)[shape.roof]
    parapet = None
    if shape.parapet:
        parapet = sheet.step("A_p", B * shape.parapet, AREA, "Area of the parapet", "")
    if pitch is None:
        return TopAreas(parapet=parapet)
    title = "Area of the roof, seen from the wind"
    if pitch.form == "hip":
        return TopAreas(None, sheet.step("A_r", pitch.rise * (B - pitch.span / 2), AREA, title, ""), parapet)
    if pitch.ridge == sheet.direction:
        return TopAreas(sheet.step("A_g", B * pitch.rise / 2, AREA, "Area of the gable", ""), None, parapet)
    if pitch.form == "gable":
        return TopAreas(None, sheet.step("A_r", B * pitch.rise, AREA, title, ""), parapet)
    wall = sheet.step("A_g", B * pitch.rise, AREA, "Area of the high wall above the eave", "")
    return TopAreas(wall, wall, parapet, hidden=True)
