"""The wind's pressures: on the elevation, and by zone in plan."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from reportgen.calc.printing.numbers import column
from reportgen.calc.wind_figures import Label, WindElevation, WindZones
from reportgen.render.figures.axes import Scale
from reportgen.render.figures.canvas import (
    CAP,
    DASHED,
    HEAVY,
    LINE,
    PLAIN,
    SHADED,
    THIN,
    WIDTH,
    Canvas,
    widest,
)
from reportgen.render.figures.levels import ABOVE, LevelScale, panels, places, set_out

_RISE = 6.0  # not to scale
_PARAPET = 2.0  # not to scale
_GAP = 0.8  # between a wall and its pressure
_TALLEST = 98.0
_PLAN = 30.0  # the height of a plan


def elevation(canvas: Canvas, drawings: Sequence[WindElevation], titles: Sequence[str]) -> float:
    first = drawings[0]
    heights = [0.0, *first.elevations]
    least = dict.fromkeys(range(len(heights)), 9.0) if len(heights) < 6 else {}
    at = places(heights, 6, _TALLEST, least)
    levels = set_out(canvas, ["Ground", *first.names], at, 24 if drawings[1:] else 38, [first.roof + 1])
    rise = _RISE if any(drawing.outline != "none" for drawing in drawings) else _PARAPET
    y = max(levels.top + ABOVE + LINE, at[first.roof + 1] + rise + 1) + 0.5
    digits = column(heights, 1)
    head = f"⟨z_w⟩ ({first.length_unit})"
    right = levels.right + 2.5 + widest([head, *digits])
    canvas.text("Level", 0, y)
    canvas.text(head, right, y, "right")
    for row in levels.named:
        canvas.text(digits[row], right, at[row] + ABOVE, "right")
    levels = LevelScale(at, levels.named, right)

    largest = max(max(*drawing.windward, -min(drawing.leeward)) for drawing in drawings)
    for drawing, (left, right) in zip(drawings, panels(canvas, levels, titles, y + LINE + 0.5), strict=True):
        heads = f"⟨p_wx⟩ ({drawing.pressure_unit})", f"⟨F_wx⟩ ({drawing.force_unit})"
        columns = column(drawing.windward), column(drawing.forces)
        inner = [widest([words, *texts]) for words, texts in zip(heads, columns, strict=True)]
        for words, texts, edge in zip(heads, columns, (left + inner[0], right), strict=True):
            canvas.text(words, edge, y, "right")
            for row in levels.named[1:]:
                canvas.text(texts[row - 1], edge, at[row] + ABOVE, "right")
        _building(canvas, drawing, levels, left + inner[0] + 1.5, right - inner[1] - 1.5, largest)
    return y + 2.6 + (LINE + 0.5) * any(titles)


def _building(
    canvas: Canvas, drawing: WindElevation, levels: LevelScale, left: float, right: float, largest: float
) -> None:
    at = levels.places
    room = right - left
    rows = range(len(drawing.names))
    scale = 0.3 * room / largest
    front = left + 0.3 * room + _GAP
    back = right - 0.2 * room - _GAP
    x = Scale(min(a for a, _ in drawing.extents), max(b for _, b in drawing.extents), front, back)
    foot = at[0]
    for row, (a, b) in zip(rows, drawing.extents, strict=True):
        if row in drawing.mezzanines:
            canvas.line(DASHED[0], (x(a), at[row + 1]), (x(b), at[row + 1]))
        else:
            canvas.rectangle(PLAIN if at[row + 1] - foot > 2.5 else THIN, x(a), foot, x(b), at[row + 1])
            foot = at[row + 1]
    canvas.line(HEAVY, (left, at[0]), (right, at[0]))
    a, b = drawing.extents[drawing.roof]
    _roof(canvas, drawing, x(a), x(b), at[drawing.roof + 1])

    # A level's pressure holds from the middle of the storey under it to the middle of the one above.
    bounds = [*((low + high) / 2 for low, high in pairwise(at)), at[-1]]
    wall = front - _GAP
    lee = back + _GAP
    steps = [
        (wall - p * scale, y)
        for p, band in zip(drawing.windward, pairwise(bounds), strict=True)
        for y in band
    ]
    canvas.shape(SHADED, (wall, bounds[0]), *steps, (wall, bounds[-1]))
    # The leeward suction is a storey's, from floor to floor.
    storeys = pairwise([bounds[0], *at[1:]])
    steps = [(lee - p * scale, y) for p, band in zip(drawing.leeward, storeys, strict=True) for y in band]
    canvas.shape(SHADED, (lee, bounds[0]), *steps, (lee, bounds[-1]))
    for row in levels.named[1:]:
        y = (bounds[row - 1] + bounds[row]) / 2
        canvas.arrow((wall - drawing.windward[row - 1] * scale, y), (wall, y), 1.2)
        y = (bounds[row - 1] + at[row]) / 2 if len(set(drawing.leeward)) > 1 else y
        canvas.arrow((lee, y), (lee - drawing.leeward[row - 1] * scale, y), 1.2)
    suction = " to ".join(dict.fromkeys(column([max(drawing.leeward), min(drawing.leeward)])))
    canvas.text(f"Leeward {suction} {drawing.pressure_unit}", right, 1.5, "right")


def _roof(canvas: Canvas, drawing: WindElevation, a: float, b: float, y: float) -> None:
    third = (b - a) / 3
    top = y + _RISE
    ridges = {
        "peak": [((a + b) / 2, top)],
        "hip": [(a + third, top), (b - third, top)],
        "high wall": [(a, top)],
        "side": [(a, top), (b, top)],
    }
    if drawing.outline in ridges:
        canvas.shape(PLAIN, (a, y), *ridges[drawing.outline], (b, y))
    for side in (a, b) if drawing.parapet else ():
        canvas.line(HEAVY, (side, y), (side, y + _PARAPET))


def zones(canvas: Canvas, drawings: Sequence[WindZones], titles: Sequence[str]) -> float:
    bottom = 2 * LINE
    across = WIDTH / len(drawings)
    for number, (drawing, title) in enumerate(zip(drawings, titles, strict=True)):
        middle = across * (number + 0.5)
        half = min(across, 110) / 2 - 1.5
        margins = [
            max(widest(x for label, _ in wall for x in label), 5) + 1.5
            for wall in (drawing.windward, drawing.leeward)
        ]
        left = middle - half + margins[0]
        right = middle + half - margins[1]
        needs = [
            widest(x for row in drawing.cells for x in row[at]) + 1.6 for at in range(len(drawing.depths))
        ]
        xs = _edges(drawing.depths, needs, left, right)
        ys = _edges(
            drawing.widths, [LINE * max(map(len, row)) + 1.5 for row in drawing.cells], bottom, bottom + _PLAN
        )
        for row, (low, high) in zip(drawing.cells, pairwise(ys), strict=True):
            for label, (start, end) in zip(row, pairwise(xs), strict=True):
                canvas.rectangle(THIN, start, low, end, high)
                _lines(canvas, label, (start + end) / 2, (low + high) / 2)
        canvas.rectangle(HEAVY, left, bottom, right, bottom + _PLAN)
        for wall, start, end in (
            (drawing.windward, left - margins[0], left),
            (drawing.leeward, right, right + margins[1]),
        ):
            parts = _edges([size for _, size in wall], [3 * LINE] * len(wall), bottom, bottom + _PLAN)
            for (label, _), (low, high) in zip(wall, pairwise(parts), strict=True):
                y = (low + high) / 2
                _lines(canvas, label, (start + end) / 2, y + 1.2)
                y -= len(label) * LINE / 2
                canvas.arrow((start + 1, y), (end - 1, y))
        canvas.text(drawing.sides[0], (left + right) / 2, bottom - LINE, "centre")
        canvas.text(drawing.sides[1], (left + right) / 2, bottom + _PLAN + 1.6, "centre")
        canvas.text(title, (left + right) / 2, bottom + _PLAN + 2.2 + LINE, "centre")
    return bottom + _PLAN + 4.8 + LINE * any(titles)


def _edges(sizes: Sequence[float], needs: Sequence[float], start: float, end: float) -> list[float]:
    """Each part gets the room of its label, and the rest is shared by size."""
    spare = end - start - sum(needs)
    parts = (need + spare * size / sum(sizes) for size, need in zip(sizes, needs, strict=True))
    return list(accumulate(parts, initial=start))


def _lines(canvas: Canvas, label: Label, x: float, y: float) -> None:
    for number, text in enumerate(label):
        canvas.text(text, x, y + LINE * ((len(label) - 1) / 2 - number) - CAP / 2, "centre")
