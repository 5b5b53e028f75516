"""A level's force as strips across the plan. A gable is two triangles, and a tank is a point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.calc.expr import Constant, Expr, Sum, added, compare
from reportgen.units import FORCE, LENGTH, MOMENT, Kind

#: The building's corner, from which every position counts. It is left out of printed sums.
CORNER = Constant(0, LENGTH)
_LONGEST_WRITTEN_OUT = 4


def plus(start: Expr, distance: Expr) -> Expr:
    return distance if start is CORNER else start + distance


def minus(end: Expr, start: Expr) -> Expr:
    return end if start is CORNER else end - start


@dataclass(frozen=True, eq=False)
class Strip:
    """A force that is spread across the direction in which it acts."""

    force: Expr  # all of it
    start: Expr
    width: Expr | None = None  # None for a point
    form: Literal["even", "rising", "falling"] = "even"  # of its intensity; a triangle is zero at one end
    name: str = ""  # what it comes from, for a table

    @property
    def end(self) -> Expr:
        return plus(self.start, self.width) if self.width else self.start

    @property
    def centre(self) -> Expr:
        if self.width is None:
            return self.start
        arm = {"even": self.width / 2, "rising": 2 * self.width / 3, "falling": self.width / 3}[self.form]
        return plus(self.start, arm)

    def times(self, factor: Expr) -> Strip:
        return replace(self, force=factor * self.force)

    def within(self, low: Expr | None, high: Expr | None) -> list[Strip]:
        """The part between two positions; None leaves that side open. A point on a bound counts by half."""
        start = self.start
        end = self.end
        from_low = 1 if low is None else compare(start.value, low.value)
        to_high = -1 if high is None else compare(end.value, high.value)
        if self.width is None:
            if from_low < 0 or to_high > 0:
                return []
            return [self if from_low and to_high else replace(self, force=self.force / 2)]
        if from_low >= 0 and to_high <= 0:
            return [self]
        first = low if low and from_low < 0 else start
        last = high if high and to_high > 0 else end
        if compare(first.value, last.value) >= 0:
            return []
        width = minus(last, first)
        share = width / self.width
        if self.form == "even":
            return [Strip(self.force * share, first, width, name=self.name)]
        parts = [Strip(self.force * share**2, first, width, self.form, self.name)]
        # What is cut from a triangle away from its tip also has an even part.
        if self.form == "rising" and first is not start:
            gap = minus(first, start)
        elif self.form == "falling" and last is not end:
            gap = end - last
        else:
            return parts
        return [*parts, Strip(2 * self.force * share * (gap / self.width), first, width, name=self.name)]


def between(strips: Sequence[Strip], low: Expr | None, high: Expr | None) -> list[Strip]:
    return [part for strip in strips for part in strip.within(low, high)]


def force_of(strips: Sequence[Strip]) -> Expr:
    return _sum([strip.force for strip in strips], FORCE)


def moment_of(strips: Sequence[Strip], about: Expr = CORNER) -> Expr:
    """Positive where the forces lie beyond `about`."""
    return _sum([strip.force * minus(strip.centre, about) for strip in strips], MOMENT)


def _sum(terms: Sequence[Expr], kind: Kind) -> Expr:
    if not terms:
        return Constant(0, kind)
    return Sum(terms, kind) if len(terms) > _LONGEST_WRITTEN_OUT else added(*terms)
