"""The lines under a flexible level: they take its force by tributary width, or as the supports of spans."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.calc.expr import Alias, Constant, Expr, Symbol, added, compare
from reportgen.calc.recorder import Recorder
from reportgen.mechanics.strips import Strip, between, force_of, minus, moment_of
from reportgen.units import FORCE, LENGTH, MOMENT


@dataclass(frozen=True)
class Support:
    """The lines at one position."""

    at: Symbol
    parts: Mapping[int, Expr | None]  # each line's share of what comes here; None for a line alone

    def split(self, force: Expr) -> dict[int, Expr]:
        return {line: force * part if part else force for line, part in self.parts.items()}


def supports(positions: Mapping[int, Symbol], *weights: Mapping[int, Symbol]) -> list[Support]:
    """In order of position. Lines at one place share by the first of `weights` that all have, or alike."""
    groups: list[list[int]] = []
    for line in sorted(positions, key=lambda line: positions[line].value):
        if groups and not compare(positions[groups[-1][0]].value, positions[line].value):
            groups[-1].append(line)
        else:
            groups.append([line])

    def parts(lines: list[int]) -> dict[int, Expr | None]:
        if len(lines) == 1:
            return {lines[0]: None}
        for weight in weights:
            if all(line in weight for line in lines):
                return {line: weight[line] / added(*(weight[other] for other in lines)) for line in lines}
        return dict.fromkeys(lines, Constant(1) / len(lines))

    return [Support(positions[lines[0]], parts(lines)) for lines in groups]


def agree(standing: Sequence[Support], strips: Sequence[Strip]) -> bool:
    """Whether width and statics plainly give the same: an even load from the first line to the last."""
    first = standing[0].at.value
    last = standing[-1].at.value
    return all(
        strip.form == "even" and not compare(strip.start.value, first) and not compare(strip.end.value, last)
        for strip in strips
    )


def by_width(
    sheet: Recorder, standing: Sequence[Support], strips: Sequence[Strip]
) -> tuple[dict[int, Symbol], dict[int, Expr]]:
    """Each line's force from halfway to the next line on each side; and that width, under an even load."""
    widths: dict[int, Symbol] = {}
    forces: dict[int, Expr] = {}
    is_even = len(strips) == 1 and strips[0].form == "even"
    for place, support in enumerate(standing):
        parts = between(strips, _halfway(standing, place, -1), _halfway(standing, place, 1))
        if is_even and (L := strips[0].width):
            width = parts[0].width if parts and parts[0].width else Constant(0, LENGTH)
            for line, formula in support.split(width).items():
                widths[line] = sheet.symbol("b_j", formula, LENGTH, "Tributary width", "shares")
                forces[line] = strips[0].force * (widths[line] / L)
        else:
            forces |= support.split(force_of(parts))
    return widths, forces


def _halfway(standing: Sequence[Support], place: int, side: int) -> Expr | None:
    if not 0 <= place + side < len(standing):
        return None
    here = standing[place].at
    return (here + Alias(f"{here.name}{'+' if side > 0 else '−'}1", standing[place + side].at)) / 2


def by_statics(sheet: Recorder, standing: Sequence[Support], strips: Sequence[Strip]) -> dict[int, Expr]:
    """Each line's reaction from simple spans. A cantilever's moment is held by the span next to it."""
    if len(standing) == 1:
        return standing[0].split(force_of(strips))
    reactions: list[list[Expr]] = [[] for _ in standing]
    for place, (near, far) in enumerate(pairwise(standing)):
        parts = between(strips, near.at if place else None, far.at if far is not standing[-1] else None)
        P = sheet.interim("P_s", force_of(parts), FORCE, "Force on the span and its cantilever", "shares")
        title = "Moment of that force about the span's first line"
        M = sheet.interim("M_s", moment_of(parts, near.at), MOMENT, title, "shares")
        span = sheet.interim("l_s", Alias(f"{far.at.name}+1", far.at) - near.at, LENGTH, "Span", "shares")
        reactions[place].append(P - M / span)
        reactions[place + 1].append(Alias(f"{M.name}−1", M) / Alias(f"{span.name}−1", span))
    return {
        line: force
        for support, terms in zip(standing, reactions, strict=True)
        for line, force in support.split(added(*terms)).items()
    }


def by_lever(standing: Sequence[Support], force: Expr, at: Expr, cantilevers: bool) -> dict[int, Expr]:
    """A point force on the lines on either side. Past the last line it loads a cantilever, or that line."""
    sides = [compare(support.at.value, at.value) for support in standing]
    if 0 in sides:
        return standing[sides.index(0)].split(force)
    beyond = sides.count(-1)
    if len(standing) == 1 or (beyond in (0, len(standing)) and not cantilevers):
        return standing[max(beyond - 1, 0)].split(force)
    place = min(max(beyond, 1), len(standing) - 1)
    near = standing[place - 1]
    far = standing[place]
    first = Alias(f"{near.at.name},1", near.at)
    second = Alias(f"{far.at.name},2", far.at)
    span = second - first
    return near.split(force * ((second - at) / span)) | far.split(force * (minus(at, first) / span))
