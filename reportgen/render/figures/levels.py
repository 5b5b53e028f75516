"""The levels down the left of a figure: their places, names and heights."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from reportgen.calc.printing.numbers import column
from reportgen.render.figures.canvas import CAP, GUIDE, LINE, WIDTH, Canvas, shortened, widest

ABOVE = 0.9  # from a level's line to the baseline of its labels
PITCH = LINE + 0.3  # the least space between two levels that are both named
TALLEST = 125.0


@dataclass(frozen=True)
class LevelScale:
    """Lowest first, from the base or the deepest basement."""

    places: list[float]
    named: list[int]  # all of them, unless they are too many
    right: float  # of the names and heights

    @property
    def top(self) -> float:
        return self.places[-1]

    def under(self, row: int) -> float:
        """The baseline for a value of the storey under a level."""
        return self.places[row] - (max(self.places[row] - self.places[row - 1], PITCH) + CAP) / 2


def places(
    heights: Sequence[float], bottom: float, tallest: float, least: Mapping[int, float]
) -> list[float]:
    """To scale, but for storeys too low to label. `least` gives the storey above a level its own minimum."""
    count = len(heights) - 1
    scale = min(12 + 5.5 * count, 30 + 3 * count, tallest) / (heights[-1] - heights[0])
    storeys = (
        max((high - low) * scale, PITCH * (count * PITCH <= tallest or not row), least.get(row, 0))
        for row, (low, high) in enumerate(pairwise(heights))
    )
    return list(accumulate(storeys, initial=bottom))


def set_out(
    canvas: Canvas, names: Sequence[str], places: list[float], room: float, main: Collection[int] = ()
) -> LevelScale:
    """`room` is the width for a name. The `main` levels are named even in a tower."""
    named: list[int] = []
    for row in (*sorted({0, 1, len(names) - 1, *main}), *reversed(range(len(names)))):
        if all(abs(places[row] - places[other]) > PITCH - 0.01 for other in named):
            named.append(row)
    shown = {row: shortened(names[row], room) for row in named}
    for row in named:
        canvas.line(GUIDE, (0, places[row]), (WIDTH, places[row]))
        canvas.text(shown[row], 0, places[row] + ABOVE)
    return LevelScale(places, sorted(named), widest(["Level", *shown.values()]))


def with_heights(
    canvas: Canvas, levels: LevelScale, heights: Sequence[float], unit: str, y: float
) -> LevelScale:
    """Adds a column of heights, and the heads of both columns at `y`."""
    digits = column(heights, 1)
    head = f"⟨h⟩ ({unit})"
    right = levels.right + 2.5 + widest([head, *digits])
    canvas.text("Level", 0, y)
    canvas.text(head, right, y, "right")
    for row in levels.named:
        canvas.text(digits[row], right, levels.places[row] + ABOVE, "right")
    return replace(levels, right=right)


def panels(canvas: Canvas, levels: LevelScale, titles: Sequence[str], y: float) -> list[tuple[float, float]]:
    """The left and right of each direction's share of the width, under its title."""
    across = (WIDTH - levels.right) / len(titles)
    sides = [
        (levels.right + across * n + 4, levels.right + across * (n + 1) - 0.3) for n in range(len(titles))
    ]
    for title, (left, right) in zip(titles, sides, strict=True):
        canvas.text(title, (left + right) / 2, y, "centre")
    return sides
