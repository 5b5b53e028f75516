"""Pressures on each surface with both internal pressures, and the roof's uplift. For both methods."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.wind.direction import WindDirection
from reportgen.units import AREA, FORCE, PRESSURE, RATIO


@dataclass(frozen=True)
class Surface:
    name: str
    C: Symbol  # its external pressure coefficient
    area: Expr | None = None  # in plan, of a part of the roof


@dataclass(frozen=True)
class Pressures:
    internal: Symbol
    external: dict[str, Symbol]  # by the surface's name


def pressures(direction: WindDirection, surfaces: Sequence[Surface], q: Expr, name: str) -> Pressures:
    """A surface's external pressure is `q` times its coefficient, whose symbol is `name`."""
    sheet = direction.sheet("wind-surfaces")
    clause = direction.climate.clause("p")
    names = [surface.name for surface in surfaces]
    C = Series(name, RATIO, names, [surface.C for surface in surfaces])
    pi = sheet.step(
        "p_int", direction.qh * direction.climate.GCpi, PRESSURE, "Internal pressure, of either sign", clause
    )
    external = sheet.per_row("p_ext", q * C, PRESSURE, "External pressure", clause=clause, worked=0)
    out = sheet.per_row(
        "p_out", external - pi, PRESSURE, "Net, with pressure inside", clause=clause, worked=0
    )
    inward = sheet.per_row(
        "p_in", external + pi, PRESSURE, "Net, with suction inside", clause=clause, worked=0
    )
    sheet.table(
        "Design wind pressures at strength level; positive is towards the surface",
        C,
        column(external, head="External ⟨p_ext⟩"),
        column(out, head="With pressure inside ⟨p_out⟩"),
        column(inward, head="With suction inside ⟨p_in⟩"),
        head="Surface",
        rows=slice(None),
    )
    direction.record(p_internal=pi)
    return Pressures(pi, dict(zip(names, external, strict=True)))


def uplift(direction: WindDirection, on: Pressures, *layouts: Sequence[Surface]) -> None:
    """On the main roof, with pressure inside. Each layout covers the whole roof; the worst counts."""
    sheet = direction.sheet("wind-surfaces")
    clause = direction.climate.clause("p")
    net = []
    for parts in layouts:
        names = [part.name for part in parts]
        A = sheet.series("A_u", [part.area for part in parts], AREA, "Area in plan", "", names)
        p = Series("p_ext", PRESSURE, names, [on.external[name] for name in names])
        U = sheet.per_row("U_i", (on.internal - p) * A, FORCE, "Uplift", clause=clause)
        net.append((sheet.symbol("U_w", total(U, FORCE), FORCE, "Uplift on the main roof", clause), A, p, U))
    whole, A, p, U = max(net, key=lambda layout: layout[0].value)
    with sheet.supporting():
        sheet.work(0, A, U)
        sheet.table("Uplift on the main roof", A, p, column(U, whole), head="Surface", rows=slice(None))
    note = "At strength level, with pressure inside, before dead load."
    if any(len(set(size.values)) > 1 for size in direction.shape.size.values()):
        note += " Main roof only."
    direction.record(uplift=sheet.show(whole, note, final=True))
