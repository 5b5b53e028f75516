"""A figure to draw on in millimetres, from its lower left corner.

Labels are measured, so that none touches another. There are no matplotlib axes, and all that one pen draws is
one path: both keep a figure quick to draw and to typeset.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Literal

from matplotlib.figure import Figure
from matplotlib.font_manager import get_font
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from reportgen.calc.text import PIECE, SYMBOL
from reportgen.render.fonts import font_path

WIDTH = 172.0  # between the margins, on the narrowest paper
SIZE = 8.5  # points
SUBSCRIPT = 6.2  # points
LINE = 3.6  # from one line of labels to the next
CAP = 2.0  # the height of a digit

Place = tuple[float, float]
Align = Literal["left", "centre", "right"]


@dataclass(frozen=True)
class Pen:
    width: float = 0.5  # points
    dashes: tuple[float, ...] = ()  # in widths
    fill: str = "none"  # a grey, from "0" for black to "1"
    ink: str = "0"
    layer: int = 2


THIN = Pen(0.35)
PLAIN = Pen(0.7)
HEAVY = Pen(1.5, layer=3)
GUIDE = Pen(0.25, ink="0.7", layer=0)
SHADED = Pen(0.7, fill="0.92", layer=1)
SOLID = Pen(0.3, fill="0", layer=5)
HOLLOW = Pen(0.8, fill="1", layer=4)
DASHED = tuple(
    Pen(0.8, dashes)
    for dashes in ((5, 2), (1, 1.5), (6, 1.5, 1, 1.5), (2.5, 2.5), (8, 1.5, 1, 1.5, 1, 1.5), (11, 3))
)


@dataclass(frozen=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


@cache
def _advance(letter: str, face: str) -> float:
    """In ems. A letter that the font lacks is set in another, and may be square."""
    font = get_font(font_path(face))
    font.set_size(100, 72)
    return font.load_char(ord(letter)).linearHoriAdvance / 6553600 if font.get_char_index(ord(letter)) else 1


def width(text: str) -> float:
    """Of a label, with its symbols in italics."""

    def run(letters: str, face: str = "serif", size: float = SIZE) -> float:
        return sum(_advance(letter, face) for letter in letters) * size * 25.4 / 72

    pieces = [piece for symbol in SYMBOL.findall(text) for piece in PIECE.findall(symbol)]
    upright = SYMBOL.sub(lambda symbol: PIECE.sub("", symbol[1]), text)
    return run(upright) + sum(run(a, "serif-italic") + run(b, size=SUBSCRIPT) for a, b, _ in pieces)


def widest(texts: Iterable[str]) -> float:
    return max(map(width, texts), default=0)


def shortened(name: str, room: float) -> str:
    """A user's name as plain text that fits. Its end is kept, which often holds its number."""
    name = " ".join(name.replace("⟨", "<").replace("⟩", ">").split())
    short = name
    end = name[-6:].partition(" ")[2] or name[-4:]
    for kept in range(min(len(name) - len(end) - 1, 60), -1, -1):
        if width(short) <= room:
            break
        short = f"{name[:kept].rstrip()}…{end}"
    return short


def spread(places: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """The middles of labels of these sizes, near their rising places and within the bounds."""
    middles: list[float] = []
    for place, size in zip(places, sizes, strict=True):
        middles.append(max(place, low + size / 2))
        low = middles[-1] + size / 2
    for index in reversed(range(len(middles))):
        middles[index] = min(middles[index], high - sizes[index] / 2)
        high = middles[index] - sizes[index] / 2
    return middles


class Canvas:
    def __init__(self, figure: Figure) -> None:
        self.figure = figure
        self.labels: list[tuple[str, Box]] = []
        self._paths: dict[Pen, list[Path]] = {}
        self._mm = Affine2D().scale(1 / 25.4) + figure.dpi_scale_trans

    def line(self, pen: Pen, *places: Place) -> None:
        """A place that is not a number leaves a gap."""
        self._paths.setdefault(pen, []).append(Path(places))

    def shape(self, pen: Pen, *corners: Place) -> None:
        self._paths.setdefault(pen, []).append(Path([*corners, corners[0]], closed=True))

    def rectangle(self, pen: Pen, left: float, bottom: float, right: float, top: float) -> None:
        self.shape(pen, (left, bottom), (right, bottom), (right, top), (left, top))

    def circle(self, pen: Pen, x: float, y: float, radius: float) -> None:
        self._paths.setdefault(pen, []).append(Path.circle((x, y), radius))

    def arrow(self, tail: Place, tip: Place, head: float = 1.6, pen: Pen = SOLID) -> None:
        length = math.dist(tail, tip)
        if length:
            back = min(head, length) / length
            dx = (tail[0] - tip[0]) * back
            dy = (tail[1] - tip[1]) * back
            x = tip[0] + dx
            y = tip[1] + dy
            self.line(PLAIN, tail, (x, y))
            self.shape(pen, tip, (x - 0.3 * dy, y + 0.3 * dx), (x + 0.3 * dy, y - 0.3 * dx))

    def box(self, text: str, x: float, y: float, align: Align = "left") -> Box:
        """The room that a label takes, with its baseline at `y`."""
        size = width(text)
        left = x - size * {"left": 0, "centre": 0.5, "right": 1}[align]
        return Box(left, y - 0.8, left + size, y + 2.3)

    def text(self, text: str, x: float, y: float, align: Align = "left") -> None:
        if text:
            self.labels.append((text, box := self.box(text, x, y, align)))
            self.figure.text(box.left, y, text, transform=self._mm)

    def upright(self, text: str, x: float, bottom: float) -> None:
        """A label that reads upwards, with its baseline at `x`."""
        self.labels.append((text, Box(x - 2.3, bottom, x + 0.8, bottom + width(text))))
        self.figure.text(x, bottom, text, transform=self._mm, rotation=90, rotation_mode="anchor")

    def is_free(self, box: Box) -> bool:
        return not any(box.meets(other) for _, other in self.labels)

    def finish(self, height: float) -> None:
        self.figure.set_size_inches(WIDTH / 25.4, height / 25.4)
        for pen, paths in self._paths.items():
            patch = PathPatch(Path.make_compound_path(*paths), transform=self._mm, zorder=pen.layer - 10)
            patch.set(edgecolor=pen.ink, facecolor=pen.fill, linewidth=pen.width, joinstyle="round")
            patch.set(linestyle=(0, pen.dashes) if pen.dashes else "solid")
            self.figure.add_artist(patch)
