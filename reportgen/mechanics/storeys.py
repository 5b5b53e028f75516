"""Statics of a stack of storeys."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.recorder import Recorder
from reportgen.calc.series import Series, rows_of, sum_above
from reportgen.units import FORCE, MOMENT, Kind


@dataclass(frozen=True)
class Podium:
    """The lowest `rows` storeys, which take whatever comes from above times `factor`."""

    rows: int
    factor: Symbol | None  # None for 1


@dataclass(frozen=True)
class Forces:
    """The lateral forces of one direction."""

    V: Symbol
    Ft: Symbol | None  # a force at the main roof, apart from its Fx
    Fx: Series
    F: Series  # all that acts at each level: Fx, with Ft at the roof
    Vx: Series
    Mx: Series  # at the foot of each storey
    podium: Podium | None = None

    def only(self, rows: Sequence[int]) -> Forces:
        Fx, F, Vx, Mx = (series.only(rows) for series in (self.Fx, self.F, self.Vx, self.Mx))
        return replace(self, Fx=Fx, F=F, Vx=Vx, Mx=Mx)


def stack(
    sheet: Recorder, V: Symbol, Fx: Series, hs: Series, Ft: Symbol | None = None, roof: int = -1
) -> Forces:
    """Storey shears and overturning moments under the level forces. No step is printed."""
    roof %= len(Fx.items)
    applied = list(Fx.items)
    shears = rows_of(sum_above(Fx, FORCE))
    if Ft:
        applied[roof] = sheet.symbol(
            "F_x", Fx[roof] + Ft, FORCE, "Force at the level, with the top force", "force.top"
        )
        shears = [Ft + shear if shear and row <= roof else shear for row, shear in enumerate(shears)]
    Vx = sheet.series("V_x", shears, FORCE, "Storey shear", "storey_shear", Fx.labels)
    title = "Overturning moment"
    Mx = sheet.per_row("M_x", sum_above(Vx * hs, MOMENT), MOMENT, title, clause="overturning")
    return Forces(V, Ft, Fx, replace(Fx, items=applied), Vx, Mx)


def summed(sheet: Recorder, name: str, effects: Series, title: str, podium: Podium | None) -> Series:
    """For each storey, the sum of an effect of the levels at and above it. A blank row has none."""

    def sums(part: Series, kind: Kind) -> list[Expr | None]:
        running = sum_above(part, kind)
        filled = [row for row, item in enumerate(part.items) if item]
        places = [sum(number < row for number in filled) for row in range(len(part.items))]
        return [running.at(place) if place < len(filled) else None for place in places]

    kind = effects.kind
    labels = effects.labels
    if podium is None or podium.factor is None:
        return sheet.series(name, sums(effects, kind), kind, title, "", labels)
    top = effects.only(range(podium.rows, len(labels)))
    upper = sheet.series(name, sums(top, kind), kind, title, "", top.labels)
    lower = sums(effects.only(range(podium.rows)), kind)
    if foot := upper.items[0]:
        handed = podium.factor * sheet.symbol(f"{name},U", foot, kind, f"{title}, above the podium")
        lower = [term + handed if term else handed for term in lower]
    return sheet.series(name, lower, kind, title, "", labels[: podium.rows]).under(upper)
