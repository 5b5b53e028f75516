"""Scales with round ticks, and legends."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from matplotlib.ticker import MaxNLocator

from reportgen.calc.printing.numbers import column
from reportgen.render.figures.canvas import CAP, LINE, THIN, WIDTH, Canvas, Pen, widest, width

FOOT = 9.0  # for the numbers and the title under an axis
SAMPLE = 9.0  # for a legend's sample, and the space after it

#: A legend's words, and its pen or what draws its mark about a place.
Entry = tuple[str, Pen | Callable[[Canvas, float, float], None]]


@dataclass(frozen=True)
class Scale:
    """Takes values from `first` to `last` to places from `start` to `end`."""

    first: float
    last: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.first) / (self.last - self.first) * (self.end - self.start)

    def ticks(self, apart: float) -> list[tuple[float, str]]:
        """Round values at least about so far apart: their places and their digits."""
        low, high = sorted((self.first, self.last))
        count = max(int(abs(self.end - self.start) / apart), 1)
        located = MaxNLocator(count, steps=[1, 2, 5, 10], min_n_ticks=1).tick_values(low, high)
        values = [round(float(value), 12) for value in located if low - 1e-12 <= value <= high + 1e-12]
        return list(zip(map(self, values), column(values), strict=True))


def x_axis(canvas: Canvas, x: Scale, y: float, title: str) -> None:
    canvas.line(THIN, (x.start, y), (x.end, y))
    least = max(9, (x.end - x.start) / 10)
    for place, digits in x.ticks(max(least, widest(digits for _, digits in x.ticks(least)) + 4)):
        canvas.line(THIN, (place, y), (place, y - 0.9))
        canvas.text(digits, min(place, WIDTH - width(digits) / 2), y - 4.15, "centre")
    canvas.text(title, (x.start + x.end) / 2, y - 7.8, "centre")


def y_axis(canvas: Canvas, y: Scale, x: float, title: str = "") -> None:
    """Without a title, it has no numbers either."""
    canvas.line(THIN, (x, y.start), (x, y.end))
    ticks = y.ticks(6.5)
    for place, digits in ticks:
        canvas.line(THIN, (x, place), (x - 0.9, place))
        if title:
            canvas.text(digits, x - 1.6, place - CAP / 2, "right")
    if title:
        beside = x - 3.6 - widest(digits for _, digits in ticks)
        canvas.upright(title, beside, (y.start + y.end - width(title)) / 2)


def entry(canvas: Canvas, legend_entry: Entry, x: float, y: float) -> None:
    """One line of a legend, with its baseline at `y`."""
    words, sample = legend_entry
    if not isinstance(sample, Pen):
        sample(canvas, x + 4, y + CAP / 2)
    elif sample.fill == "none":
        canvas.line(sample, (x, y + CAP / 2), (x + SAMPLE - 1.2, y + CAP / 2))
    else:
        canvas.rectangle(sample, x + 2, y - 0.2, x + SAMPLE - 1.2, y + CAP + 0.2)
    canvas.text(words, x + SAMPLE, y)


def legend(canvas: Canvas, entries: Sequence[Entry]) -> float:
    """Centred along the foot of the figure. Returns the height that it takes."""

    def length(row: Sequence[Entry]) -> float:
        return sum(SAMPLE + width(words) + 4 for words, _ in row) - 4

    rows: list[list[Entry]] = []
    for legend_entry in entries:
        if not rows or length([*rows[-1], legend_entry]) > WIDTH:
            rows.append([])
        rows[-1].append(legend_entry)
    for number, row in enumerate(reversed(rows)):
        x = (WIDTH - length(row)) / 2
        for legend_entry in row:
            entry(canvas, legend_entry, x, 1 + number * LINE)
            x += length([legend_entry]) + 4
    return len(rows) * LINE + bool(rows)
