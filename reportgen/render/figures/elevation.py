"""The building with a force at each level, beside its shear and overturning diagrams."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.figures import Elevation
from reportgen.calc.printing.numbers import column, number
from reportgen.render.figures import axes
from reportgen.render.figures.axes import Scale
from reportgen.render.figures.canvas import (
    CAP,
    DASHED,
    HEAVY,
    HOLLOW,
    LINE,
    PLAIN,
    SHADED,
    THIN,
    Canvas,
    Pen,
    Place,
    widest,
    width,
)
from reportgen.render.figures.levels import (
    ABOVE,
    PITCH,
    TALLEST,
    LevelScale,
    panels,
    places,
    set_out,
    with_heights,
)

_PODIUM = Pen(0.7, fill="0.8", layer=1)
_BULKHEAD = Pen(1.2, fill="1", layer=1)
_MEZZANINE = DASHED[0]
_BASEMENT = DASHED[1]
_LIFT = PITCH + 0.4  # of Ft's arrow over the roof's


@dataclass(frozen=True)
class _Storeys:
    """The levels above the base, by the drawing's own rows."""

    feet: list[float]
    tops: list[float]
    named: list[int]
    roof: int


def draw(canvas: Canvas, drawings: Sequence[Elevation], titles: Sequence[str]) -> float:
    first = drawings[0]
    has_Ft = any(drawing.top_force for drawing in drawings)
    under = first.under or (("Base", 0.0),)
    base = len(under) - 1
    roof = first.roof % len(first.names)
    names = [*(name for name, _ in under), *first.names]
    heights = [*(height for _, height in under), *first.elevations]
    main = {base + 1 + row for row in (-1, 0, roof, roof if first.podium is None else first.podium)}
    bottom = axes.legend(canvas, _features(first)) + 2
    least = dict.fromkeys(range(base + 1), PITCH) | {base + 1 + roof: PITCH + _LIFT * has_Ft}
    levels = set_out(canvas, names, places(heights, bottom, TALLEST, least), 24 if drawings[1:] else 38, main)
    above = levels.places[base:]
    storeys = _Storeys(above[:-1], above[1:], [row - base - 1 for row in levels.named if row > base], roof)

    y = max(levels.top, storeys.tops[roof] + _LIFT * has_Ft) + ABOVE + LINE + 0.5
    levels = with_heights(canvas, levels, heights, first.length_unit, y)
    largest = max(max(*drawing.forces, drawing.top_force) for drawing in drawings)
    for drawing, (left, right) in zip(drawings, panels(canvas, levels, titles, y + LINE + 0.5), strict=True):
        wall, shear, moment = _columns(drawings, left, right)
        side = _building(canvas, drawing, storeys, levels, heights, wall, shear - 4)
        _forces(canvas, drawing, storeys, side, (wall - left) / largest)
        canvas.text(f"⟨F_x⟩ ({drawing.force_unit})", wall - 1.8, y, "right")
        canvas.text(f"⟨V_x⟩ ({drawing.force_unit})", shear, y)
        canvas.text(f"⟨M_x⟩ ({drawing.moment_unit})", moment, y)
        _shears(canvas, drawing, storeys, shear, moment - 2.5, max(x.shears[0] for x in drawings))
        _moments(canvas, drawing, storeys, moment, right, max(x.moments[0] for x in drawings))
    return y + 2.6 + (LINE + 0.5) * any(titles)


def _features(drawing: Elevation) -> list[axes.Entry]:
    has_bulkhead = drawing.roof % len(drawing.names) < len(drawing.names) - 1
    entries: list[tuple[bool, axes.Entry]] = [
        (bool(drawing.under or drawing.grade), ("Seismic base", HEAVY)),
        (bool(drawing.grade), ("Grade", lambda canvas, x, y: _ground(canvas, x - 2, x + 3.5, y + 0.6))),
        (len(drawing.under) > 1, ("Under the base", _BASEMENT)),
        (drawing.podium is not None, ("Podium", _PODIUM)),
        (bool(drawing.mezzanines), ("Mezzanine", _MEZZANINE)),
        (has_bulkhead, ("Above the main roof", _BULKHEAD)),
    ]
    return [entry for is_drawn, entry in entries if is_drawn]


def _columns(drawings: Sequence[Elevation], left: float, right: float) -> tuple[float, float, float]:
    """Where the building, the shears and the moments begin. Each column first gets room for its digits."""
    labels = [text for drawing in drawings for text in (*column(drawing.forces), _top_label(drawing))]
    needs = (
        max(widest(labels) + 2, 11),
        9,
        max(widest(text for drawing in drawings for text in column(drawing.shears)) + 5, 14),
        max(widest(text for drawing in drawings for text in column(drawing.moments)) + 3, 15),
    )
    spare = (right - left - sum(needs)) / 4
    force, building, shear = (need + spare * share for need, share in zip(needs, (0.6, 1, 1.1), strict=False))
    return left + force, left + force + building, left + force + building + shear


def _top_label(drawing: Elevation) -> str:
    return f"⟨F_t⟩ = {number(drawing.top_force)}" if drawing.top_force else ""


def _building(
    canvas: Canvas,
    drawing: Elevation,
    storeys: _Storeys,
    levels: LevelScale,
    heights: Sequence[float],
    left: float,
    right: float,
) -> list[float]:
    """Returns the wall that each level's arrow meets."""
    rows = range(len(drawing.names))
    extents = drawing.extents or [(0.3, 0.7) if row > storeys.roof else (0, 1) for row in rows]
    x = Scale(min(a for a, _ in extents), max(b for _, b in extents), left, right)
    floors = [(x(a), x(b)) for a, b in extents]
    # A mezzanine stands inside the storey of the level above it.
    walls = [floors[next((n for n in rows[row:] if n not in drawing.mezzanines), row)] for row in rows]
    base = storeys.feet[0]
    foot = base
    for row, top in enumerate(storeys.tops):
        if row in drawing.mezzanines and row < rows[-1]:
            canvas.line(_MEZZANINE, (floors[row][0], top), (floors[row][1], top))
            continue
        is_podium = drawing.podium is not None and row <= drawing.podium
        pen = _PODIUM if is_podium else _BULKHEAD if row > storeys.roof else PLAIN
        pen = pen if top - foot > 2.5 else replace(pen, width=0.3)
        canvas.rectangle(pen, walls[row][0], foot, walls[row][1], top)
        foot = top

    a, b = walls[0]
    basements = [place for place in levels.places if place < base]
    for place in basements:
        canvas.line(_BASEMENT, (a, place), (b, place))
    for side in (a, b) if basements else ():
        canvas.line(_BASEMENT, (side, basements[0]), (side, base))
    canvas.line(HEAVY, (a - 1, base), (b + 1, base))
    if drawing.grade:
        grade = levels.places[min(range(len(heights)), key=lambda n: abs(heights[n] - (drawing.grade or 0)))]
        _ground(canvas, right, right + 3.3, grade)
    elif basements:
        _ground(canvas, a - 4, a, base)
        _ground(canvas, b, b + 3.3, base)
    else:
        _ground(canvas, a - 3, b + 3, base)
    return [wall for wall, _ in walls]


def _ground(canvas: Canvas, left: float, right: float, y: float) -> None:
    canvas.line(PLAIN, (left, y), (right, y))
    for step in range(1, int(right - left) + 1):
        canvas.line(THIN, (left + step, y), (left + step - 1, y - 1.3))


def _forces(canvas: Canvas, drawing: Elevation, storeys: _Storeys, walls: list[float], scale: float) -> None:
    digits = column(drawing.forces)
    for row, (wall, y, force) in enumerate(zip(walls, storeys.tops, drawing.forces, strict=True)):
        canvas.arrow((wall - force * scale, y), (wall, y), 1.6 if row in storeys.named else 1)
    # In a tower, the labels would lie on the arrows between them.
    is_crowded = len(storeys.named) < len(digits)
    for row in storeys.named:
        y = storeys.tops[row]
        near = [n for n, top in enumerate(storeys.tops) if is_crowded and 0 < top - y < LINE]
        edge = min((walls[n] - drawing.forces[n] * scale + 1 for n in near), default=walls[row])
        canvas.text(digits[row], min(edge, *walls[row : row + 2]) - 1.8, y + ABOVE, "right")
    if drawing.top_force:
        wall = walls[storeys.roof]
        roof = storeys.tops[storeys.roof]
        canvas.arrow(
            (wall - max(drawing.top_force * scale, 3), roof + _LIFT), (wall, roof + _LIFT), pen=HOLLOW
        )
        canvas.line(THIN, (wall, roof + _LIFT + 1), (wall, roof))
        canvas.text(_top_label(drawing), wall - 1.8, roof + _LIFT + ABOVE + 0.2, "right")


def _shears(
    canvas: Canvas, drawing: Elevation, storeys: _Storeys, left: float, right: float, V: float
) -> None:
    digits = column(drawing.shears)
    values = drawing.shears
    spans = {row: (values[row], values[_row_at(storeys, storeys.tops[row] - LINE)]) for row in storeys.named}
    scale = _fitting(right - left, V, [(*spans[row], width(digits[row])) for row in storeys.named])
    edge: list[Place] = []
    for value, foot, top in zip(values, storeys.feet, storeys.tops, strict=True):
        edge += [(left + value * scale, foot), (left + value * scale, top)]
    canvas.shape(SHADED, (left, storeys.feet[0]), *edge, (left, storeys.tops[-1]))
    for row in storeys.named:
        middle = storeys.tops[row] - max(storeys.tops[row] - storeys.feet[row], PITCH) / 2
        _value(canvas, digits[row], left, middle - CAP / 2, *(value * scale for value in spans[row]))


def _moments(
    canvas: Canvas, drawing: Elevation, storeys: _Storeys, left: float, right: float, M: float
) -> None:
    digits = column(drawing.moments)
    values = [*drawing.moments, 0.0]
    rows = [0, *(row + 1 for row in storeys.named if row + 1 < len(digits))]

    def at(y: float) -> float:
        row = _row_at(storeys, y)
        return max(Scale(storeys.feet[row], storeys.tops[row], values[row], values[row + 1])(y), 0)

    spans = {row: (at(storeys.feet[row] + ABOVE + CAP + 0.5), values[row]) for row in rows}
    scale = _fitting(right - left, M, [(*spans[row], width(digits[row])) for row in rows])
    heights = [*storeys.feet, storeys.tops[-1]]
    edge = [(left + value * scale, y) for value, y in zip(values, heights, strict=True)]
    canvas.shape(SHADED, (left, heights[0]), *edge)
    for row in rows:
        _value(canvas, digits[row], left, heights[row] + ABOVE, *(value * scale for value in spans[row]))


def _row_at(storeys: _Storeys, y: float) -> int:
    return next((row for row, top in enumerate(storeys.tops) if y < top), len(storeys.tops) - 1)


def _fitting(room: float, largest: float, labels: list[tuple[float, float, float]]) -> float:
    """The largest scale at which each label fits inside the diagram or beside it.

    A label is given by the diagram's least and greatest value over its height, and its own width.
    """
    for tenths in range(10, 0, -1):
        scale = room * tenths / 10 / largest
        if all(size + 1.4 <= max(low * scale, room - high * scale + 0.7) for low, high, size in labels):
            break
    return scale


def _value(canvas: Canvas, digits: str, left: float, y: float, narrowest: float, widest: float) -> None:
    if width(digits) + 1.4 <= narrowest:
        canvas.text(digits, left + narrowest - 0.7, y, "right")
    else:
        canvas.text(digits, left + widest + 0.7, y)
