"""The spans and overhangs that the lines leave a diaphragm, as plain numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.calc.expr import Constant, compare
from reportgen.calc.printing.numbers import number
from reportgen.codes.building.floors import Floor
from reportgen.codes.seismic.evidence.objections import Objection
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.outline import SLACK
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.project.model.system import Line
from reportgen.units import LENGTH

#: Our own bound on span over depth, for NSCP and UBC. They test the deflection, which no project gives.
_RIGID_SPAN = 3


@dataclass(frozen=True)
class Span:
    length: float
    depth: float  # of the deck: midway between two lines, or along the line that it overhangs
    where: str


def lines_under(sheet: Sheet, floor: Floor, axis: str) -> list[Line]:
    """Those that resist an axis, in order of position."""
    lines = (sheet.project.lines[number] for number in floor.lines)
    return sorted((line for line in lines if line.direction == axis), key=lambda line: line.position)


def spans(floor: Floor, lines: Sequence[Line]) -> list[Span]:
    return [
        Span(
            far.position - near.position,
            _depth(floor, near.direction, (near.position + far.position) / 2),
            f"between {near.name} and {far.name}",
        )
        for near, far in pairwise(lines)
        if far.position - near.position > SLACK
    ]


def overhangs(floor: Floor, lines: Sequence[Line]) -> list[Span]:
    """Past the first line and past the last; each may be nothing."""
    if not lines:
        return []
    axis = lines[0].direction
    start, end = floor.extent(ACROSS[axis])
    sides = (lines[0], lines[0].position - start, -1), (lines[-1], end - lines[-1].position, 1)
    return [
        Span(
            max(length, 0.0),
            _depth(floor, axis, line.position + outwards * min(2 * SLACK, length)),
            f"past {line.name}",
        )
        for line, length, outwards in sides
    ]


def _depth(floor: Floor, axis: str, position: float) -> float:
    """The length of deck that a cut along `axis` crosses; at a step, the lesser."""
    start, end = floor.extent(ACROSS[axis])
    cuts = (min(max(position + side, start + SLACK), end - SLACK) for side in (-SLACK, SLACK))
    depths = [
        sum(
            x[axis][1] - x[axis][0]
            for x in floor.rectangles
            if x[ACROSS[axis]][0] <= cut < x[ACROSS[axis]][1]
        )
        for cut in cuts
    ]
    return min(filter(None, depths), default=floor.size[axis])


def in_words(sheet: Sheet, length: float) -> str:
    return sheet.text(sheet.symbol("l", Constant(length, LENGTH), LENGTH, "Length"))


def slender_rigid_deck(sheet: Sheet, floor: Floor) -> Iterator[Objection]:
    """A long span or a cantilever may bend too much for its lines to share by stiffness."""
    for axis in () if floor.flexible else AXES:
        lines = lines_under(sheet, floor, axis)
        is_tabulated = lines and sheet.edition.has("diaphragm.rigid.span")
        longest = sheet.constant("diaphragm.rigid.span").value if is_tabulated else _RIGID_SPAN
        # A cantilever bends like half of a span.
        kinds = (
            ("spans", longest, spans(floor, lines)),
            ("overhangs by", longest / 2, overhangs(floor, lines)),
        )
        for verb, most, parts in kinds:
            for span in parts:
                if compare(ratio := span.length / span.depth, most) > 0:
                    why = (
                        f"{floor.name} {verb} {number(ratio, 3)} times its depth {span.where}, over {most:g}."
                    )
                    yield Objection(why, refutes=False)


def longer_span(sheet: Sheet, floor: Floor, stated: float) -> float | None:
    """The span to take for a wall's anchorage, where the stated one is too short and none of the level's.

    The wall's direction is not known, so it is the lesser of the two directions' longest.
    """
    lengths = [[span.length for span in spans(floor, lines_under(sheet, floor, axis))] for axis in AXES]
    if not all(lengths) or any(
        abs(length - stated) <= 0.05 * stated for along in lengths for length in along
    ):
        return None
    least = min(max(along) for along in lengths)
    return least if least > stated else None
