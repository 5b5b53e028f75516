"""Values against the height of the building: drifts with their limits, and mode shapes."""

from collections.abc import Sequence
from itertools import cycle, pairwise

from reportgen.calc.figures import Profile
from reportgen.calc.printing.numbers import column
from reportgen.render.figures import axes
from reportgen.render.figures.axes import Scale
from reportgen.render.figures.canvas import DASHED, HEAVY, SHADED, THIN, Canvas, Pen, widest
from reportgen.render.figures.levels import ABOVE, TALLEST, LevelScale, panels, places, set_out

_SHAPES = 62.0  # the tallest plot of curves that have no values to print


def draw(canvas: Canvas, profiles: Sequence[Profile], titles: Sequence[str]) -> float:
    first = profiles[0]
    styles = cycle([SHADED if first.by_storey else HEAVY, *DASHED])
    pens = dict(
        zip((label for label, _ in max(profiles, key=lambda x: len(x.curves)).curves), styles, strict=False)
    )
    bottom = axes.legend(canvas, list(pens.items())) + axes.FOOT
    governing = [profile.governs + 1 for profile in profiles if profile.governs is not None]
    at = places([0, *first.elevations], bottom, TALLEST if first.by_storey else _SHAPES, {})
    levels = set_out(canvas, [first.base, *first.names], at, 26 if profiles[1:] else 40, governing)
    y = levels.top + ABOVE + 0.5

    values = [value for profile in profiles for _, curve in profile.curves for value in curve]
    for profile, (left, right) in zip(profiles, panels(canvas, levels, titles, y), strict=True):
        if profile.by_storey:
            right = _figures(canvas, profile, levels, right, y)
        x = Scale(min(0, *values) * 1.04, max(values) * 1.04 or 1, left + 1, right - 2)
        axes.x_axis(canvas, x, bottom, profile.label)
        canvas.line(THIN, (x(0), bottom), (x(0), levels.top))
        for label, curve in profile.curves:
            _curve(canvas, pens[label], [x(value) for value in curve], x(0), levels, profile.by_storey)
    return y + 2.6


def _curve(
    canvas: Canvas, pen: Pen, xs: list[float], zero: float, levels: LevelScale, by_storey: bool
) -> None:
    if not by_storey:
        canvas.line(pen, *zip([zero, *xs], levels.places, strict=True))
        return
    steps = [(x, y) for x, storey in zip(xs, pairwise(levels.places), strict=True) for y in storey]
    if pen is SHADED:
        canvas.shape(pen, (zero, levels.places[0]), *steps, (zero, levels.top))
    else:
        canvas.line(pen, *steps)


def _figures(canvas: Canvas, profile: Profile, levels: LevelScale, right: float, y: float) -> float:
    """Each curve's values in a column. Returns the room's edge."""
    for label, curve in reversed(profile.curves):
        digits = column(curve)
        canvas.text(label, right, y, "right")
        for row in levels.named[1:]:
            canvas.text(digits[row - 1], right, levels.under(row), "right")
        right -= widest([label, *digits]) + 2.5
    return right
