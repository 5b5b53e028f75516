"""The weight of each storey's outer wall, shared between the levels that hold it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.calc.expr import Alias, Expr, Symbol, added
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.calc.text import listed
from reportgen.codes.building.floors import Floor
from reportgen.codes.building.shape.shapes import Piece, Shape, Spread, centre_of, middles_of, nearest_edge
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.outline import Edge
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import minus
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH

_BASE = -1  # its row


@dataclass(frozen=True)
class WallShare:
    """What one level takes of a run of wall."""

    row: int
    line_load: Expr
    run: Spread  # by length
    is_above: bool  # the wall stands on the level
    head: int  # the row of the level whose outline it follows
    is_whole: bool  # the run is all of that outline


def seen_from(row: int, symbol: Symbol, its_row: int) -> Expr:
    """Another row's symbol, named by how far it is from the row being worked."""
    offset = f"{its_row - row:+}".replace("-", "−")
    return symbol if its_row == row else Alias(symbol.name + offset, symbol)


def wall_shares(
    sheet: Sheet, floors: Sequence[Floor], shapes: Sequence[Shape], hs: Series, q: Series
) -> list[WallShare]:
    """`q` is each storey's weight of wall. The base's share is dropped."""
    heads = [row for row, floor in enumerate(floors) if not floor.storey.mezzanine or floor is floors[-1]]
    whole_runs: dict[Shape, Spread] = {}
    shares = []
    for foot, head in pairwise([_BASE, *heads]):
        if not any(q.items[foot + 1 : head + 1]):
            continue
        shape = shapes[head]
        held = _by_mezzanines(shape, {row: shapes[row] for row in range(foot + 1, head)})
        for number, (mezzanines, edges) in enumerate(held.items(), 1):
            caption = f"Outline of {floors[head].name}"
            if len(held) > 1:
                names = listed([floors[row].name for row in mezzanines]) or "no mezzanine"
                caption += f", part {number}: where {names} {'touch' if mezzanines[1:] else 'touches'} it"
                run = _run(sheet, edges, [shape, *shapes[foot + 1 : head]], caption, f"o{number}")
            elif shape in whole_runs:
                run = whole_runs[shape]
            else:
                run = _run(sheet, edges, [shape], caption, "o")
                whole_runs[shape] = run
            for low, high in pairwise([foot, *mezzanines, head]):
                shares += [
                    WallShare(row, load, run, row == low, head, len(held) == 1)
                    for row, load in _reactions(low, high, hs, q)
                ]
    return shares


def _by_mezzanines(shape: Shape, mezzanines: dict[int, Shape]) -> dict[tuple[int, ...], list[Edge]]:
    """The outline's pieces, by the mezzanines that touch them."""
    rectangles = [rectangle for mezzanine in mezzanines.values() for rectangle in mezzanine.rectangles]
    held: dict[tuple[int, ...], list[Edge]] = {}
    for edge in shape.outline.edges:
        for piece in edge.cut_by(rectangles):
            rows = tuple(row for row, level in mezzanines.items() if piece.is_reached_by(level.rectangles))
            held.setdefault(rows, []).append(piece)
    return held if len(held) > 1 else dict.fromkeys(held, shape.outline.edges)


def _reactions(low: int, high: int, hs: Series, q: Series) -> Iterator[tuple[int, Expr]]:
    """Of a simple span between two levels, for each length of wall."""
    storeys = range(low + 1, high + 1)
    walled = [storey for storey in storeys if q.items[storey]]
    for row in (low, high) if walled else ():
        if row == _BASE:
            continue
        h = {storey: seen_from(row, hs[storey], storey) for storey in storeys}
        weights = {storey: seen_from(row, q[storey], storey) * h[storey] for storey in walled}
        if len(storeys) == 1:
            yield row, weights[high] / 2
            continue
        moments = []
        for storey, weight in weights.items():
            beyond = range(low + 1, storey) if row == high else range(storey + 1, high + 1)
            moments.append(weight * added(*(h[other] for other in beyond), h[storey] / 2))
        yield row, added(*moments) / added(*h.values())


def _run(
    sheet: Sheet, edges: Sequence[Edge], shapes: Sequence[Shape], caption: str, subscript: str
) -> Spread:
    """`shapes` are those whose edges bound the pieces; the first has the outline."""
    pieces = []
    for edge in edges:
        start, end = (nearest_edge(shapes, edge.along, position) for position in edge.span)
        length = sheet.symbol("l", minus(end, start), LENGTH, "Length of the wall")
        across = ACROSS[edge.along]
        corner = {edge.along: start, across: nearest_edge(shapes, across, edge.position)}
        pieces.append(
            Piece(f"Wall along {edge.along.upper()}", length, corner, {edge.along: length, across: None})
        )
    name = f"l_{subscript}"
    title = "Length of the outline"
    if len(shapes) == 1 and len(shapes[0].rectangles) == 1:
        size = shapes[0].size
        return Spread(
            pieces, sheet.symbol(name, 2 * (size["x"] + size["y"]), LENGTH, title), shapes[0].deck.centre
        )
    labels = [piece.name for piece in pieces]
    lengths = sheet.series("l", [piece.amount for piece in pieces], LENGTH, "Length of the wall", "", labels)
    whole = sheet.symbol(name, total(lengths, LENGTH), LENGTH, title)
    middles = {axis: middles_of(sheet, pieces, axis) for axis in AXES}
    centre = {
        axis: centre_of(
            sheet,
            f"{axis.upper()}_{subscript}",
            f"Centre of the outline along {axis.upper()}",
            lengths,
            whole,
            middles[axis],
        )
        for axis in AXES
    }
    sheet.table(caption, *middles.values(), column(lengths, whole), head="Wall", rows=slice(None))
    return Spread(pieces, whole, centre)
