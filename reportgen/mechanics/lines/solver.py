"""The lines as one system of springs, for the storeys where the hand method only comes near.

That is where a rigid level stands over a flexible one, or over a mezzanine that some lines pass: how the
lines share then depends on the stiffnesses further down. Numbers go in and come out, in kN and m.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from reportgen.calc.expr import Constant
from reportgen.calc.series import Series
from reportgen.mechanics.lines.direct import Direct
from reportgen.mechanics.lines.model import Model
from reportgen.mechanics.lines.spans import by_lever
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import moment_of
from reportgen.units import LENGTH

Array = NDArray[np.float64]


class Stack:
    """The levels from one whole rigid level, or the base, up to the next."""

    def __init__(self, model: Model, rows: range) -> None:
        self.model = model
        self.rows = rows
        freedoms: list[tuple[int, int | str]] = []
        for row in rows:
            keys: Sequence[int | str] = ("x", "y", "turn") if row in model.frames else model.decks[row].lines
            freedoms += [(row, key) for key in keys]
        self._units = dict(zip(freedoms, np.eye(len(freedoms)), strict=True))
        self._still: Array = np.zeros(len(freedoms))

    def motion(self, row: int, axis: str, position: float) -> Array:
        """How far a point of a level moves along an axis, for a unit of each freedom."""
        if row not in self.rows:
            return self._still
        if row in self.model.frames:
            return self._units[row, axis] + position * self.turn(row, axis)
        standing = self.model.supports(row, axis)
        shares = by_lever(standing, Constant(1), Constant(position, LENGTH), cantilevers=True)
        moved: Array = sum(
            (share.value * self._units[row, line] for line, share in shares.items()), self._still
        )
        return moved if standing[1:] else moved + (position - standing[0].at.value) * self.turn(row, axis)

    def turn(self, row: int, axis: str) -> Array:
        """How much more a level moves along an axis for each metre across it."""
        if row in self.model.frames:
            return self._units[row, "turn"] * (1 if axis == "y" else -1)
        ends = [support.at.value for support in self.model.supports(row, ACROSS[axis])]
        if len(ends) < 2:
            return self._still
        first = self.motion(row, ACROSS[axis], ends[0])
        return (first - self.motion(row, ACROSS[axis], ends[-1])) / (ends[-1] - ends[0])

    def of_line(self, row: int, line: int) -> Array:
        if (row, line) in self._units:
            return self._units[row, line]
        return self.motion(row, self.model.axes[line], self.model.position[line].value)

    def springs(self) -> Iterator[tuple[int, int, float, Array]]:
        """Each line under each level: its row, its number, its stiffness, and how it is stretched."""
        decks = self.model.decks
        usual = max(k.value for row in self.rows for k in decks[row].k.values())
        for row in self.rows:
            for line in decks[row].lines:
                foot = row - 1
                while foot in self.rows and line in decks[foot].passing:
                    foot -= 1
                # Above the highest rigid level statics alone decides, so any stiffness serves.
                k = decks[row].k[line].value if line in decks[row].k else usual
                yield row, line, k, self.of_line(row, line) - self.of_line(foot, line)


@dataclass(frozen=True)
class Solved:
    stack: Stack
    movements: Sequence[Array]  # with the load alone, and then with the further torques each way

    def shears(self) -> Iterator[tuple[int, int, float]]:
        """The largest in each line, in every row that it spans."""
        decks = self.stack.model.decks
        for row, line, k, stretch in self.stack.springs():
            shear = max(abs(k * float(stretch @ moved)) for moved in self.movements[1:] or self.movements)
            yield row, line, shear
            while row - 1 in self.stack.rows and line in decks[row - 1].passing:
                row -= 1
                yield row, line, shear

    def drift(self, row: int, foot: int, axis: str, position: float, twisted: bool) -> float:
        """Of a point of the level on `row`, against the level on `foot`; with the further torques, or not."""
        stretch = self.stack.motion(row, axis, position) - self.stack.motion(foot, axis, position)
        movements = (self.movements[1:] if twisted else ()) or self.movements[:1]
        return max(abs(float(stretch @ moved)) for moved in movements)


def stacks(model: Model) -> Iterator[Stack]:
    """Those that the hand method does not solve exactly, and whose stiffnesses are known."""
    foot = 0
    top = max((row for row, deck in enumerate(model.decks) if deck.lines), default=0)
    for row, deck in enumerate(model.decks[: top + 1]):
        if row == top or (row in model.frames and not deck.passing):
            highest = max((rigid for rigid in range(foot, row + 1) if rigid in model.frames), default=foot)
            is_known = all(len(lower.k) == len(lower.lines) for lower in model.decks[foot:highest])
            if highest > foot and is_known:
                yield Stack(model, range(foot, row + 1))
            foot = row + 1


def solve(stack: Stack, axis: str, direct: Direct, on_storeys: Series | None) -> Solved | None:
    """With further torques either way. None where the stack is a mechanism, or crosses a podium's top."""
    model = stack.model
    sweep = direct.balanced
    podium = direct.load.forces.podium
    if podium and podium.factor and stack.rows.start < podium.rows <= stack.rows[-1]:
        return None
    loads = []
    torques = []
    for row in stack.rows:
        strips = direct.load.strips[row]
        if row in model.frames and not model.decks[row].passing:
            loads.append(sweep.shared[row].value * stack.motion(row, axis, sweep.at[row].value))
        elif row in model.frames:
            loads += [strip.force.value * stack.motion(row, axis, strip.centre.value) for strip in strips]
        else:
            loads += [share.value * stack.of_line(row, line) for line, share in sweep.share[row].items()]
            lone, *others = model.supports(row, axis)
            loads += [] if others else [moment_of(strips, lone.at).value * stack.turn(row, axis)]
        if on_storeys and (torque := on_storeys.items[row]) and row in model.frames:
            torques.append(torque.value * stack.turn(row, axis))
    load = np.sum(loads, axis=0)
    cases = [load, load + np.sum(torques, axis=0), load - np.sum(torques, axis=0)] if torques else [load]
    springs = list(stack.springs())
    stretches = np.array([stretch for _, _, _, stretch in springs])
    K = stretches.T @ (stretches * np.array([[k] for _, _, k, _ in springs]))
    try:
        return Solved(stack, list(np.linalg.solve(K, np.array(cases).T).T))
    except np.linalg.LinAlgError:
        return None
