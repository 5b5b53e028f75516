"""The walls that face the wind, cut into the panels that each level holds."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Literal

from reportgen.calc.expr import Alias, Constant, Expr, Symbol, added
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.shape import GROUND_ROW, Band, WindShape
from reportgen.mechanics.outline import SLACK
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import minus
from reportgen.units import AREA, LENGTH

#: Of two opposite walls, the near one is that at the building's corner.
Side = Literal["both", "near", "far"]


@dataclass(frozen=True)
class Panel:
    """Wall whose wind goes to one level."""

    storey: int  # the row of the level at the wall's top
    side: Side
    band: Band
    height: Expr
    area: Expr
    half: str  # "below" or "above" the level; empty for both


@dataclass(frozen=True)
class HeldWalls:
    panels: dict[int, list[Panel]]  # by row, with the ground's
    A: Series  # what each level holds, as the mean of the two walls
    A0: Symbol  # the same, in the lowest half storey

    def area(self, row: int) -> Expr:
        return self.A0 if row == GROUND_ROW else self.A.at(row)


def walls(
    sheet: Sheet,
    shape: WindShape,
    bands: Sequence[Band],
    name: str,
    title: str,
    tiers: Sequence[Hashable] = (),
) -> HeldWalls:
    """Each wall spans between the levels that reach it, and gives half of each span to either end.

    `bands` is the part of each storey's face that is meant. Storeys of different `tiers` share no panel.
    """
    held: dict[int, dict[Hashable, Panel]] = {row: {} for row in range(GROUND_ROW, len(shape.names))}
    floors = [row for row in held if row not in shape.mezzanines]
    for foot, head, whole in _faces(sheet, shape, bands, floors):
        tier = shape.face(head, sheet.axis).middle.value, tiers[head] if tiers else None
        for band, side, mezzanines in _spans(sheet, shape, whole, foot, head):
            for low, high in pairwise([foot, *mezzanines, head]):
                for row in (low, high):
                    storeys = (_seen(shape.hs[between], between, row) for between in range(low + 1, high + 1))
                    height = added(*storeys) / 2
                    width = _seen(band.width, head, row) if band is bands[head] else band.width
                    panel = Panel(
                        head, side, band, height, width * height, "above" if row == low else "below"
                    )
                    key = side, band.key, tier
                    if lower := held[row].get(key):
                        panel = replace(
                            lower, height=lower.height + height, area=lower.area + panel.area, half=""
                        )
                    held[row][key] = panel
    panels = {row: sorted(by_place.values(), key=lambda x: x.band.key) for row, by_place in held.items()}
    ground, *areas = map(_mean_area, panels.values())
    A0 = sheet.symbol(f"{name}0", ground, AREA, f"{title}, in the lowest half storey")
    return HeldWalls(panels, sheet.series(name, areas, AREA, title, "", shape.names), A0)


def _faces(
    sheet: Sheet, shape: WindShape, bands: Sequence[Band], floors: Sequence[int]
) -> Iterator[tuple[int, int, Band]]:
    """Each face, with the rows of its foot and its top. A mezzanine that stands out has walls of its own."""
    for foot, head in pairwise(floors):
        yield foot, head, bands[head]
        for row in range(foot + 1, head):
            taller = [shape.face(above, sheet.axis) for above in range(row + 1, head + 1)]
            for start, end in pairwise(_edges(bands[row], taller)):
                middle = (start.value + end.value) / 2
                if not any(face.start.value < middle < face.end.value for face in taller):
                    yield foot, row, _band(sheet, start, end)


def _band(sheet: Sheet, start: Expr, end: Expr) -> Band:
    return Band(start, sheet.symbol("b_s", minus(end, start), LENGTH, "Width of the strip"))


def _mean_area(panels: Sequence[Panel]) -> Expr:
    areas = [panel.area if panel.side == "both" else panel.area / 2 for panel in panels]
    return added(*areas) if areas else Constant(0, AREA)


def _spans(
    sheet: Sheet, shape: WindShape, whole: Band, foot: int, head: int
) -> Iterator[tuple[Band, Side, list[int]]]:
    """The bands of a storey's walls, each with the mezzanines that hold it."""
    mezzanines = range(foot + 1, head)
    if not mezzanines:
        yield whole, "both", []
        return

    def holding(ends: tuple[Expr, Expr]) -> tuple[list[int], list[int]]:
        place = (ends[0].value + ends[1].value) / 2
        faces = [edge for stretch in _cut(shape, sheet.axis, head, place) for edge in stretch]
        near, far = (
            [
                row
                for row in mezzanines
                if any(
                    low - SLACK <= wall <= high + SLACK for low, high in _cut(shape, sheet.axis, row, place)
                )
            ]
            for wall in (min(faces), max(faces))
        )
        return near, far

    rectangles = [rectangle for row in (*mezzanines, head) for rectangle in shape.rectangles(row)]
    edges = _edges(whole, [rectangle[ACROSS[sheet.axis]] for rectangle in rectangles])
    for (near, far), group in groupby(pairwise(edges), holding):
        ends = [edge for pair in group for edge in pair]
        band = _band(sheet, ends[0], ends[-1]) if len(ends) < 2 * (len(edges) - 1) else whole
        if near == far:
            yield band, "both", near
        else:
            yield band, "near", near
            yield band, "far", far


def _edges(whole: Band, bands: Sequence[Band]) -> list[Expr]:
    """The ends of `whole`, and between them each edge of the bands."""
    edges = [whole.start]
    for edge in sorted((edge for band in bands for edge in (band.start, band.end)), key=lambda x: x.value):
        if edges[-1].value + SLACK < edge.value < whole.end.value - SLACK:
            edges.append(edge)
    return [*edges, whole.end]


def _cut(shape: WindShape, axis: str, row: int, place: float) -> list[tuple[float, float]]:
    """Where a level lies along the wind, at a place across it."""
    return [
        (rectangle[axis].start.value, rectangle[axis].end.value)
        for rectangle in shape.rectangles(row)
        if abs(place - rectangle[ACROSS[axis]].middle.value)
        <= (rectangle[ACROSS[axis]].width.value + SLACK) / 2
    ]


def _seen(value: Expr, row: int, from_row: int) -> Expr:
    """A row's value, named by how far it is from the row being worked."""
    offset = row - max(from_row, 0)
    if not offset or not isinstance(value, Symbol | Alias):
        return value
    target = value.target if isinstance(value, Alias) else value
    return Alias(value.name + f"{offset:+}".replace("-", "−"), target)
