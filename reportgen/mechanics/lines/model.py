"""Which lines stand in each storey, and how stiff they are. Lines go by number, and storeys by row."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol, added
from reportgen.calc.recorder import Recorder
from reportgen.calc.series import Series
from reportgen.mechanics.lines.frames import Frame, rigidity
from reportgen.mechanics.lines.spans import Support, supports
from reportgen.mechanics.plan import ACROSS
from reportgen.units import LENGTH

#: A value for each line of each storey: by row, then by line.
ByLine = list[dict[int, Symbol]]


@dataclass(frozen=True)
class Deck:
    """A level, with the lines under it."""

    name: str
    flexible: bool
    is_mezzanine: bool
    height: Symbol  # of the storey under it
    extent: Mapping[str, tuple[Expr, Expr]]  # its two edges along each axis
    lines: Sequence[int]  # those that it touches from below; none if it only stands on the level under it
    passing: Sequence[int]  # those that pass this mezzanine
    k: Mapping[int, Symbol]  # down to the next level that the line touches; all stiffnesses, or all relative
    lengths: Mapping[int, Symbol]


@dataclass(frozen=True)
class Springs:
    """The lines alone, before their frames are worked."""

    names: Sequence[str]
    axes: Sequence[str]  # the direction that each resists
    position: Sequence[Symbol]
    decks: Sequence[Deck]  # from the bottom up

    def under(self, row: int, axis: str) -> list[int]:
        """The lines that take this level's force."""
        return [line for line in self.decks[row].lines if self.axes[line] == axis]

    def passing(self, row: int, axis: str) -> list[int]:
        return [line for line in self.decks[row].passing if self.axes[line] == axis]

    def supports(self, row: int, axis: str) -> list[Support]:
        deck = self.decks[row]
        return supports({line: self.position[line] for line in self.under(row, axis)}, deck.k, deck.lengths)

    def can_twist(self, row: int) -> bool:
        """Whether the lines under a level meet at one point, so that nothing holds a torque."""
        return bool(self.decks[row].lines) and all(len(self.supports(row, axis)) < 2 for axis in ACROSS)

    def bypassed(self, row: int) -> range:
        """The mezzanines under a level, down to the lowest that one of its lines passes."""
        foot = below = row
        while below and self.decks[below - 1].is_mezzanine:
            below -= 1
            if set(self.decks[below].passing) & set(self.decks[row].lines):
                foot = below
        return range(foot, row)

    def storey_springs(self, sheet: Recorder, row: int, axis: str) -> dict[int, Symbol]:
        """Each line's stiffness from this level down past the bypassed mezzanines, where it has one."""
        k = {line: spring for line in self.under(row, axis) if (spring := self.decks[row].k.get(line))}
        lower = {below: self.under(below, axis) for below in self.bypassed(row)}
        lower = {below: lines for below, lines in lower.items() if set(lines) & set(k)}
        meeting = [line for line in k if any(line in lines for lines in lower.values())]
        if not meeting:
            return k
        is_line_by_line = all(
            self.decks[below].flexible or (set(lines) <= set(k) and len(meeting) < len(k))
            for below, lines in lower.items()
        ) and all(
            line in (*self.decks[below].lines, *self.decks[below].passing) for below in lower for line in k
        )
        title = "Stiffness of the line, with its parts in series"
        upper = {line: sheet.symbol("k_up", k[line], k[line].kind, "Above the mezzanine") for line in meeting}
        for line in meeting:
            # A rigid mezzanine makes the lines under it act as one.
            above = upper[line] if is_line_by_line else added(*upper.values())
            parts = [
                [self.decks[below].k.get(other) for other in lines if other == line or not is_line_by_line]
                for below, lines in lower.items()
            ]
            kind = k[line].kind
            ratios: list[Expr] = [
                above / sheet.symbol("k_low", added(*filter(None, part)), kind, "Under the mezzanine")
                for part in parts
                if part and all(part)
            ]
            if ratios:
                k[line] = sheet.symbol("k_j", upper[line] / (1 + added(*ratios)), kind, title, "shares")
        return k

    def frame(self, sheet: Recorder, row: int, where: str) -> Frame:
        """Print the centres of rigidity and the torsional stiffness of the storey under a rigid level."""
        both = {}
        for axis in ACROSS:
            k = self.storey_springs(sheet, row, axis)
            if in_series := [line for line, spring in k.items() if spring.formula]:
                sheet.show(k[in_series[0]], row=f"line {self.names[in_series[0]]}")
            labels = [self.names[line] for line in k]
            springs = list(k.values())
            at = [self.position[line] for line in k]
            stiffnesses = Series("k_j", springs[0].kind, labels, springs)
            both[axis] = rigidity(sheet, axis, stiffnesses, Series(at[0].name, LENGTH, labels, at), where)
        x = both["x"].J
        return Frame(both, sheet.step("J", x + both["y"].J, x.kind, "Torsional stiffness", "shares"))


@dataclass(frozen=True)
class Model(Springs):
    frames: Mapping[int, Frame]  # of the storeys under rigid levels
