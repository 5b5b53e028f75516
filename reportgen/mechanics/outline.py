"""The geometry of a plan made of rectangles: its outline, its inside corners and its shadow."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, groupby, pairwise, product

from reportgen.mechanics.plan import ACROSS

#: Edges this close, in metres, are one: 12 ft and 3.66 m meet.
SLACK = 0.005

Span = tuple[float, float]
Cell = tuple[int, int]


def shared_length(one: Span, other: Span) -> float:
    """Negative where there is a gap between them."""
    return min(one[1], other[1]) - max(one[0], other[0])


@dataclass(frozen=True)
class Rectangle:
    """Where it starts and ends along each axis, from the building's corner."""

    x: Span
    y: Span

    def __getitem__(self, axis: str) -> Span:
        return self.x if axis == "x" else self.y

    @property
    def area(self) -> float:
        return (self.x[1] - self.x[0]) * (self.y[1] - self.y[0])

    def overlaps(self, other: Rectangle) -> bool:
        return min(shared_length(self.x, other.x), shared_length(self.y, other.y)) > SLACK

    def adjoins(self, other: Rectangle) -> bool:
        """A corner alone is no joint."""
        lesser, greater = sorted((shared_length(self.x, other.x), shared_length(self.y, other.y)))
        return lesser >= -SLACK and greater > SLACK

    def less(self, other: Rectangle) -> list[Rectangle]:
        if not self.overlaps(other):
            return [self]
        middle = max(self.x[0], other.x[0]), min(self.x[1], other.x[1])
        rest = [
            Rectangle((self.x[0], other.x[0]), self.y),
            Rectangle((other.x[1], self.x[1]), self.y),
            Rectangle(middle, (self.y[0], other.y[0])),
            Rectangle(middle, (other.y[1], self.y[1])),
        ]
        return [piece for piece in rest if piece.overlaps(piece)]


@dataclass(frozen=True)
class Edge:
    """A straight piece of an outline."""

    along: str
    position: float  # across that axis
    span: Span

    def is_reached_by(self, rectangles: Iterable[Rectangle]) -> bool:
        return any(
            shared_length(self.span, rectangle[self.along]) > SLACK
            and shared_length((self.position, self.position), rectangle[ACROSS[self.along]]) >= -SLACK
            for rectangle in rectangles
        )

    def cut_by(self, rectangles: Sequence[Rectangle]) -> list[Edge]:
        """In pieces, each of which a rectangle reaches wholly or not at all."""
        start, end = self.span
        ends = (at for shape in rectangles if self.is_reached_by([shape]) for at in shape[self.along])
        cuts = [start, *_distinct(at for at in ends if start + SLACK < at < end - SLACK), end]
        return [Edge(self.along, self.position, span) for span in pairwise(cuts)]


@dataclass(frozen=True)
class Corner:
    """An inside corner."""

    position: dict[str, float]
    opens_beyond: dict[str, bool]  # whether its edges leave it towards larger positions


def overlapping(rectangles: Sequence[Rectangle]) -> Iterator[tuple[int, int]]:
    pairs = combinations(range(len(rectangles)), 2)
    return ((one, other) for one, other in pairs if rectangles[one].overlaps(rectangles[other]))


def detached(rectangles: Sequence[Rectangle]) -> list[int]:
    """Those that no chain of joints ties to the largest."""
    loose = list(range(len(rectangles)))
    joined = [loose.pop(max(loose, key=lambda number: rectangles[number].area))]
    for number in joined:
        neighbours = [other for other in loose if rectangles[number].adjoins(rectangles[other])]
        loose = [other for other in loose if other not in neighbours]
        joined.extend(neighbours)
    return loose


def overhangs(base: Sequence[Rectangle], others: Iterable[Rectangle]) -> list[Rectangle]:
    """What the others add to the shadow of `base`, in pieces that do not overlap."""
    covering = list(base)
    pieces = []
    for rectangle in sorted(dict.fromkeys(others), key=lambda rectangle: -rectangle.area):
        rest = [rectangle]
        for cover in covering:
            rest = [part for piece in rest for part in piece.less(cover)]
        covering += [rectangle] if rest else []
        pieces += rest
    return pieces


class Outline:
    """The outer boundary of some rectangles, found on the grid of their edges. A courtyard is inside it."""

    def __init__(self, rectangles: Sequence[Rectangle]) -> None:
        self._grid = {axis: _distinct(at for shape in rectangles for at in shape[axis]) for axis in ACROSS}
        self._covered = {
            cell for shape in rectangles for cell in product(self._cells(shape, "x"), self._cells(shape, "y"))
        }

    def _cells(self, rectangle: Rectangle, axis: str) -> range:
        start, end = (sum(line <= at for line in self._grid[axis]) - 1 for at in rectangle[axis])
        return range(start, end)

    @cached_property
    def _outside(self) -> set[Cell]:
        """The empty cells that can be reached from a ring of cells around the grid."""
        columns, rows = (range(-1, len(self._grid[axis])) for axis in ("x", "y"))
        outside = {(-1, -1)}
        queue = [(-1, -1)]
        for i, j in queue:
            for cell in ((i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)):
                is_empty = cell[0] in columns and cell[1] in rows and cell not in self._covered
                if is_empty and cell not in outside:
                    outside.add(cell)
                    queue.append(cell)
        return outside

    @cached_property
    def openings(self) -> float:
        """The area of the courtyards and holes."""
        x = self._grid["x"]
        y = self._grid["y"]
        cells = set(product(range(len(x) - 1), range(len(y) - 1))) - self._covered - self._outside
        return sum((x[i + 1] - x[i]) * (y[j + 1] - y[j]) for i, j in sorted(cells))

    @cached_property
    def edges(self) -> list[Edge]:
        edges = []
        for along, lines in self._grid.items():
            for line, position in enumerate(self._grid[ACROSS[along]]):
                sides = [self._is_edge(along, line, step) for step in range(len(lines) - 1)]
                start = 0
                for is_edge, steps in groupby(sides):
                    end = start + len(list(steps))
                    edges += [Edge(along, position, (lines[start], lines[end]))] if is_edge else []
                    start = end
        return edges

    def _is_edge(self, along: str, line: int, step: int) -> bool:
        one, other = ((step, side) if along == "x" else (side, step) for side in (line - 1, line))
        return (one in self._outside) != (other in self._outside)

    @cached_property
    def inside_corners(self) -> list[Corner]:
        corners = []
        for (i, x), (j, y) in product(enumerate(self._grid["x"]), enumerate(self._grid["y"])):
            empty = [cell for cell in product((i - 1, i), (j - 1, j)) if cell in self._outside]
            if len(empty) == 1:
                corners.append(Corner({"x": x, "y": y}, {"x": empty[0][0] == i, "y": empty[0][1] == j}))
        return corners


def _distinct(positions: Iterable[float]) -> list[float]:
    """In order, with the first standing for any that lie within the slack of it."""
    distinct = list[float]()
    for position in sorted(positions):
        if not distinct or position - distinct[-1] > SLACK:
            distinct.append(position)
    return distinct
