"""The plan with its dimensions, each line with its shear, and the centres with their coordinates."""

import math
from collections.abc import Sequence
from itertools import pairwise

from reportgen.calc.figures import Plan
from reportgen.calc.printing.numbers import column, number
from reportgen.render.figures import axes
from reportgen.render.figures.axes import Scale
from reportgen.render.figures.canvas import (
    CAP,
    HOLLOW,
    LINE,
    PLAIN,
    THIN,
    WIDTH,
    Canvas,
    Pen,
    shortened,
    spread,
    widest,
    width,
)

_FLOOR = Pen(0.4, fill="0.96", layer=0)
_WALL = Pen(2.2, layer=3)
_ROW = 5.0  # from the plan to a row of dimensions, and on to the next
_WIDEST = 120.0
_TALLEST = 58.0
_INK = 0.35  # a line's weight in points, for each millimetre between lines
_LEAST_BAY = 2.5  # mm on paper between lines, on average; closer ones are a crowd

Line = tuple[float, str, str]  # its place on the plan, its name and its shear


def draw(canvas: Canvas, plans: Sequence[Plan], _: Sequence[str]) -> float:
    (plan,) = plans
    Lx, Ly = plan.size
    x0, y0 = plan.origin
    along_x = _lines(plan, "x")
    along_y = _lines(plan, "y")
    stops_x = _stops(x0, Lx, along_y)
    stops_y = _stops(y0, Ly, along_x)
    before = _ROW * (1 + (len(stops_y) > 2)) + 3.5
    after = 5 + widest(f"{name}  {shear}" for _, name, shear in along_x)
    scale = min(min(_WIDEST, WIDTH - before - after) / Lx, _TALLEST / Ly)
    across = max(Lx * scale, 16)
    up = max(Ly * scale, 14)

    entries = _entries(plan)
    beside = axes.SAMPLE + widest(words for words, _ in entries) + 6
    has_room = before + across + after + beside <= WIDTH and up >= LINE * 1.4 * len(entries)
    bottom = _ROW * (1 + (len(stops_x) > 2)) + 2 + (0 if has_room else axes.legend(canvas, entries))
    left = before + (WIDTH - before - across - after - beside * has_room) / 2
    x = Scale(x0, x0 + Lx, left, left + across)
    y = Scale(y0, y0 + Ly, bottom, bottom + up)
    for row, entry in enumerate(entries if has_room else ()):
        axes.entry(canvas, entry, x.end + after + 5.5, bottom + up / 2 + (len(entries) / 2 - row - 0.7) * 5)

    canvas.rectangle(_FLOOR, x.start, y.start, x.end, y.end)
    pen = _wall_pen(min(up / (len(along_x) or 1), across / (len(along_y) or 1)))
    for place, *_ in along_x:
        canvas.line(pen, (x.start, y(place)), (x.end, y(place)))
    for place, *_ in along_y:
        canvas.line(pen, (x(place), y.start), (x(place), y.end))
    for point, mark in zip(plan.points, (_ring, _cross), strict=False):
        mark(canvas, x(point.x), y(point.y))
    _dimensions(canvas, stops_x, x, y.start, plan.length_unit, is_upright=False)
    _dimensions(canvas, stops_y, y, x.start, plan.length_unit, is_upright=True)
    _name_beside(canvas, along_x, y, x.end)
    return _name_above(canvas, along_y, x, y.end + 1)


def _wall_pen(spacing: float) -> Pen:
    """Lines that stand close are drawn thinner and paler, so that the centres show over them."""
    ink = "0" if spacing >= _LEAST_BAY else "0.55"
    return Pen(min(_WALL.width, spacing * _INK), ink=ink, layer=_WALL.layer)


def _lines(plan: Plan, direction: str) -> list[Line]:
    shears = [f"{digits} {plan.force_unit}" for digits in column(plan.shears)] or [""] * len(plan.lines)
    return sorted(
        (place, shortened(name, 24), shear)
        for (name, resists, place), shear in zip(plan.lines, shears, strict=True)
        if resists == direction
    )


def _stops(start: float, length: float, lines: list[Line]) -> list[float]:
    return sorted({round(place, 6) for place in (start, start + length, *(line[0] for line in lines))})


def _entries(plan: Plan) -> list[axes.Entry]:
    def at(x: float, y: float) -> str:
        # A centre on an axis is seldom exactly on it.
        return f"({number(round(x, 3), decimals=1)}; {number(round(y, 3), decimals=1)})"

    entries: list[axes.Entry] = [
        (f"{point.label} {at(point.x, point.y)}", mark)
        for point, mark in zip(plan.points, (_ring, _cross), strict=False)
    ]
    if entries or any(plan.origin):
        entries.append((f"Corner {at(*plan.origin)}", _corner))
    return [*entries, ("Frame or wall", _WALL)]


def _ring(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle(HOLLOW, x, y, 1.4)


def _cross(canvas: Canvas, x: float, y: float) -> None:
    """Larger than the ring and over it, so that both show where the centres meet."""
    for rise in (1.6, -1.6):
        canvas.line(Pen(1, layer=5), (x - 1.6, y - rise), (x + 1.6, y + rise))


def _corner(canvas: Canvas, x: float, y: float) -> None:
    canvas.line(PLAIN, (x - 1.3, y + 1.3), (x - 1.3, y - 1.3), (x + 1.3, y - 1.3))


def _dimensions(
    canvas: Canvas, stops: list[float], scale: Scale, edge: float, unit: str, is_upright: bool
) -> None:
    """From line to line, and then overall, with the axis that they run along."""

    def place(along: float, out: float) -> tuple[float, float]:
        return (out, along) if is_upright else (along, out)

    ends = [stops[0], stops[-1]]
    has_bays = len(stops) > 2 and scale(ends[1]) - scale(ends[0]) >= _LEAST_BAY * (len(stops) - 1)
    rows = [stops, ends] if has_bays else [ends]
    for depth, row in enumerate(rows, 1):
        out = edge - depth * _ROW
        canvas.line(THIN, place(scale(row[0]), out), place(scale(row[-1]), out))
        for along in map(scale, row):
            canvas.line(THIN, place(along, edge - 1.2), place(along, out - 1))
            canvas.line(PLAIN, place(along - 0.6, out - 0.6), place(along + 0.6, out + 0.6))
        for low, high in pairwise(row):
            text = number(round(high - low, 3), decimals=1)
            text = f"{text} {unit} along {'XY'[is_upright]}" if row is rows[-1] else text
            start = (scale(low) + scale(high) - width(text)) / 2
            if start < scale(low) + 0.4 and row is not rows[-1]:
                continue  # too narrow for its figure; the table of lines gives every position
            if is_upright:
                canvas.upright(text, out - 0.9, start)
            else:
                canvas.text(text, start, out + 0.9)


def _thinned(lines: list[Line], most: int) -> list[Line]:
    return lines[:: math.ceil(len(lines) / most)] if len(lines) > most else lines


def _name_beside(canvas: Canvas, lines: list[Line], y: Scale, edge: float) -> None:
    low = y.start - 4
    high = y.end + 1.6
    lines = _thinned(lines, int((high - low) / LINE))
    middles = spread([y(place) for place, *_ in lines], [LINE] * len(lines), low, high)
    for (place, name, shear), middle in zip(lines, middles, strict=True):
        canvas.line(THIN, (edge + 0.6, y(place)), (edge + 3.8, middle))
        canvas.text(f"{name}: {shear}".rstrip(": "), edge + 4.4, middle - CAP / 2)


def _name_above(canvas: Canvas, lines: list[Line], x: Scale, edge: float) -> float:
    """Returns the top of the labels. They are turned where they are too many to lie flat."""
    sizes = [widest([name, shear]) + 2 for _, name, shear in lines]
    low = max(x.start - 16, 0)
    high = min(x.end + 16, WIDTH)
    lie_flat = sum(sizes) <= high - low
    if not lie_flat:
        lines = _thinned(lines, int((high - low) / LINE))
        sizes = [LINE] * len(lines)
    middles = spread([x(place) for place, *_ in lines], sizes, low, high)
    for (place, name, shear), middle in zip(lines, middles, strict=True):
        canvas.line(THIN, (x(place), edge - 0.4), (middle, edge + 1.8))
        if lie_flat:
            canvas.text(shear, middle, edge + 2.7, "centre")
            canvas.text(name, middle, edge + 2.7 + LINE * bool(shear), "centre")
        else:
            canvas.upright(f"{name}: {shear}".rstrip(": "), middle + CAP / 2, edge + 2.4)
    return max(box.top for _, box in canvas.labels) + 0.8
