"""Curves on a pair of axes: spectra, the base shear against the period, a boring log."""

import math
from collections.abc import Sequence
from itertools import cycle, pairwise, product

from reportgen.calc.figures import Chart, Curve, Point
from reportgen.render.figures import axes
from reportgen.render.figures.axes import Scale
from reportgen.render.figures.canvas import (
    CAP,
    DASHED,
    GUIDE,
    HEAVY,
    HOLLOW,
    LINE,
    THIN,
    WIDTH,
    Box,
    Canvas,
    Pen,
    Place,
    spread,
    widest,
    width,
)

_LEFT = 15.0
_GUTTER = 6.0
_TALL = 42.0
_BLANK = Pen(0, fill="1", layer=1)  # clears the guides behind a label


def draw(canvas: Canvas, charts: Sequence[Chart], titles: Sequence[str]) -> float:
    first = charts[0]
    dashes = cycle(DASHED)
    roles = {curve.label: curve.role for chart in charts for curve in chart.curves}
    pens = {label: HEAVY if role == "main" else next(dashes) for label, role in roles.items()}
    at_the_ends = len(charts) == 1 and len(pens) > 1 and not first.y_down
    bottom = axes.FOOT + (0 if at_the_ends or len(pens) == 1 else axes.legend(canvas, list(pens.items())))
    top = bottom + _TALL
    right = WIDTH - (4 + axes.SAMPLE + widest(pens) if at_the_ends else 3)
    across = (right - _LEFT + _GUTTER) / len(charts)

    xs = [value for chart in charts for curve in chart.curves for value in curve.x if not math.isnan(value)]
    highest = max(chart.y_max or max(max(curve.y) for curve in chart.curves) for chart in charts)
    y = Scale(0, highest * (1 if first.y_max else 1.18), bottom, top)
    y = Scale(0, highest, top, bottom) if first.y_down else y
    for number, (chart, title) in enumerate(zip(charts, titles, strict=True)):
        left = _LEFT + number * across
        x = Scale(0, max(xs) * (1.06 if first.y_down else 1) or 1, left, left + across - _GUTTER)
        axes.x_axis(canvas, x, bottom, chart.x_label)
        axes.y_axis(canvas, y, left, "" if number else chart.y_label)
        canvas.text(title, (x.start + x.end) / 2, top + 1.5, "centre")
        _guides(canvas, chart, x, bottom, top)
        lines = [_places(curve, x, y, top) for curve in chart.curves]
        for curve, places in zip(chart.curves, lines, strict=True):
            canvas.line(pens[curve.label], *places)
        if at_the_ends:
            _name_the_ends(canvas, chart, lines, pens, Box(left, bottom, right, top))
        upright = [*(value for _, value in chart.guides), *(point.x for point in chart.points)]
        _mark(canvas, chart.points, x, y, lines, [x(value) for value in upright])
    return top + (4.5 if first.guides or any(titles) else 1.5)


def _places(curve: Curve, x: Scale, y: Scale, top: float) -> list[Place]:
    """The curve, cut off where it runs over the top."""
    places = [(x(a), y(b)) for a, b in zip(curve.x, curve.y, strict=True)]
    over = top + 1e-6
    visible = [place for place in places[:1] if place[1] <= over]
    for (x0, y0), (x1, y1) in pairwise(places):
        if (y0 > over) != (y1 > over):
            visible.append((x0 + (x1 - x0) * (top - y0) / (y1 - y0), top))
        visible.append((x1, y1) if y1 <= over else (math.nan, math.nan))
    return visible


def _guides(canvas: Canvas, chart: Chart, x: Scale, bottom: float, top: float) -> None:
    guides = sorted(dict.fromkeys(chart.guides), key=lambda guide: guide[1])
    places = [x(value) for _, value in guides]
    middles = spread(places, [width(label) + 3 for label, _ in guides], x.start - 2, WIDTH)
    for (label, _), place, middle in zip(guides, places, middles, strict=True):
        canvas.line(GUIDE, (place, bottom), (place, top - 1.5))
        canvas.line(THIN, (place, top - 1.5), (middle, top + 0.3))
        canvas.text(label, middle, top + 1.5, "centre")


def _name_the_ends(
    canvas: Canvas, chart: Chart, lines: list[list[Place]], pens: dict[str, Pen], plot: Box
) -> None:
    """A legend in the order of the curves' ends, each line of it near its own."""
    ends = sorted(
        (plot.top if math.isnan(line[-1][1]) else line[-1][1], curve.role == "main", curve.label)
        for curve, line in zip(chart.curves, lines, strict=True)
    )
    middles = spread([end for end, *_ in ends], [LINE] * len(ends), plot.bottom, plot.top + 1)
    for (*_, label), middle in zip(ends, middles, strict=True):
        axes.entry(canvas, (label, pens[label]), plot.right + 3.5, middle - CAP / 2)


def _mark(
    canvas: Canvas, points: Sequence[Point], x: Scale, y: Scale, lines: list[list[Place]], guides: list[float]
) -> None:
    """Each point's label goes to the nearest place that no curve or other label takes."""
    marks = [(x(point.x), y(point.y)) for point in points]
    dots = [dot for line in lines for ends in pairwise(line) for dot in _along(*ends)] + marks
    # Points that lie close need longer leaders, to tell whose label is whose.
    near = 4 if any(math.dist(*pair) < 6 for pair in pairwise(marks)) else 2
    for point, mark in sorted(zip(points, marks, strict=True), key=lambda pair: -pair[1][0]):
        canvas.circle(HOLLOW, *mark, 0.9)
        canvas.line(GUIDE, (mark[0], y.start), mark)
        options = []
        for dx, dy in product((near, -near, 8, 14, 22), (near, -2 - near, 6.5, -8.5, 10, -12, 14, -16)):
            left = mark[0] + dx - width(point.label) * (dx < 0)
            box = canvas.box(
                point.label, max(x.start + 1, min(left, x.end - width(point.label))), mark[1] + dy
            )
            if y.start < box.bottom and box.top < y.end + 1 and canvas.is_free(box):
                end = (
                    min(max(mark[0], box.left - 0.4), box.right + 0.4),
                    min(max(mark[1], box.bottom), box.top),
                )
                beside = (b for a, b in dots if box.left - 0.6 < a < box.right + 0.6)
                faults = 30 * any(box.bottom - 0.2 < b < box.top + 0.3 for b in beside)
                faults += 15 * any(math.dist(end, other) < math.dist(end, mark) for other in marks)
                faults += 4 * any(box.left < guide < box.right and dy < 0 for guide in guides)
                options.append((faults + math.hypot(dx, dy + 0.9), box, end))
        _, box, end = min(options, key=lambda option: option[0])
        canvas.rectangle(_BLANK, box.left - 0.3, box.bottom, box.right + 0.3, box.top + 0.2)
        canvas.text(point.label, box.left, box.bottom + 0.8)
        canvas.line(THIN, mark, end)


def _along(start: Place, end: Place) -> list[Place]:
    """Places a millimetre apart on a line."""
    length = math.dist(start, end)
    count = 0 if math.isnan(length) else int(length) + 1
    shares = (step / count for step in range(count))
    return [(start[0] + (end[0] - start[0]) * t, start[1] + (end[1] - start[1]) * t) for t in shares]
