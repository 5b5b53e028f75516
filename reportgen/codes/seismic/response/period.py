"""The period to design with: the approximate one, or a computed one up to the code's cap."""

import math
import re
from collections.abc import Callable

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, sqrt
from reportgen.calc.recorder import column, g
from reportgen.calc.series import Series, sum_above, sum_below, total
from reportgen.calc.text import listed
from reportgen.codes.building.floors import value_in
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Period, Structure
from reportgen.codes.seismic.evidence.period import other_periods
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.modes import Modes
from reportgen.mechanics.storeys import Forces
from reportgen.units import AREA, DISPLACEMENT, FORCE, LENGTH, TIME, Kind

#: The static forces for a trial period, worked on a sheet that is thrown away.
Trial = Callable[[Symbol], Forces]

_SAME_PERIOD = 0.1  # a storey model's period may differ by this much from that of a model in 3D

_WALLS_FORMULA = 2  # the formula for walls is rough, but is not this many times too long
WORK = Kind("kN*m", "kip*ft")
INERTIA = Kind("kN*m**2", "kip*ft**2")


def period(structure: Structure, Ta: Symbol, cap: Callable[[], Expr], trial: Trial) -> Period:
    """`cap` gives the longest period allowed; it is asked only where there is a computed one."""
    sheet = structure.sheet("period")
    levels = structure.levels
    key = f"{structure.sheet('period').system_key}.period"
    choice = sheet.for_direction(sheet.system.period)
    title = "Period for design"
    at_most = 0.0
    shorter = None
    if choice is None:
        sheet.assume("The period is the approximate one.", f"`{key}` would give one from analysis.")
        T = computed = sheet.step(
            "T", Ta, TIME, title, "", note="No period from analysis is given.", final=True
        )
        T.clause = Ta.clause
    else:
        if choice == "rayleigh":
            with sheet.supporting():
                computed = _rayleigh(structure, Ta, cap, trial)
            sheet.show(computed)
        elif choice == "modal":
            computed = _first_mode(sheet, levels)
        else:
            computed = sheet.given("T_c", choice, TIME, "Period from the engineer's analysis", key)
            computed.clause = sheet.cite("period.computed")
        longest = sheet.step("T_max", cap(), TIME, "Longest period allowed for the forces", "period.computed")
        T, _ = sheet.bounded("T", computed, title, at_most=[longest])
        if isinstance(choice, float):
            at_most = min(_try_the_stated(structure, T, Ta, trial), longest.value)
            shortest = min(other_periods(structure, lambda: trial(T)), default=None)
            shorter = (
                shortest if shortest and computed > (1 + _SAME_PERIOD) * Constant(shortest[0], TIME) else None
            )
    if sheet.for_direction(sheet.system.approximate_period) == "walls" and choice is None:
        _try_the_walls(structure, T, trial)
    sheet.record(Ta=Ta, T=T)
    sheet.criterion("Period", T)
    return Period(Ta, T, computed, at_most=at_most, shorter=shorter)


def _try_the_stated(structure: Structure, T: Symbol, Ta: Symbol, trial: Trial) -> float:
    """A stated period is in doubt where a shorter one would raise the forces. Returns the longest other."""
    sheet = structure.sheet("period")
    others = list(other_periods(structure, lambda: trial(T)))
    if not others:
        return 0.0
    seconds, source = min(others)
    shorter = Symbol(max(seconds, Ta.value), TIME, "T")
    if T > (1 + _SAME_PERIOD) * shorter and (V := trial(shorter).V) > (lower := trial(T).V):
        message = (
            f"The stated period is longer than the {sheet.text(Symbol(seconds, TIME))} from {source}. "
            f"The base shear would rise from {sheet.text(lower)} to {sheet.text(V)}."
        )
        hint = f"Check which is current, or remove `{sheet.system_key}.period`."
        sheet.check("period", "Stated period", None, message, "period.computed", hint=hint)
    longest = max(others)[0]
    return longest if longest > (1 + _SAME_PERIOD) * T.value else 0.0


def _try_the_walls(structure: Structure, T: Symbol, trial: Trial) -> None:
    """A wall that is left out of the list lengthens the period, and so may lower the forces."""
    sheet = structure.sheet("period")
    listed_length = sum(wall.length for wall in sheet.system.walls if wall.direction == sheet.axis)
    floor = structure.levels.floors[0]
    lines = [sheet.project.lines[number] for number in floor.lines]
    of_lines = sum(
        value_in(line, "length", floor.name) or 0 for line in lines if line.direction == sheet.axis
    )
    signs = [
        f"the period from {source} is {sheet.text(Symbol(seconds, TIME))}"
        for seconds, source in other_periods(structure, lambda: trial(T))
        if T.value > _WALLS_FORMULA * seconds
    ]
    if of_lines > (1 + _SAME_PERIOD) * listed_length:
        lengths = (sheet.text(Symbol(length, LENGTH)) for length in (of_lines, listed_length))
        signs.append("the lines have {} of wall, and the list {}".format(*lengths))
    if signs and trial(Symbol(T.value / _WALLS_FORMULA, TIME, "T")).V > trial(T).V:
        message = f"The list of walls may be short, which would lower the forces: {listed(signs)}."
        hint = f"List every wall in `{sheet.system_key}.walls`, or remove `approximate_period`."
        sheet.check("period", "Period from the walls", None, message, "period.walls", hint=hint)


def period_class(structure: Structure, approximate: Callable[[str], float]) -> str:
    """The row of the period coefficients. Of two stacked systems, that which gives the shorter period."""
    system = structure.system
    if system.below is None or system.below.period_class == system.period_class:
        return system.period_class
    structure.sheet("period").assume(
        "The approximate period is the shorter of those of the two stacked systems."
    )
    return min(system.period_class, system.below.period_class, key=approximate)


def walls(sheet: Sheet, area: str, length: str) -> tuple[Series, Series]:
    """The areas and lengths of this direction's shear walls, under these symbols."""
    along = [wall for wall in sheet.system.walls if wall.direction == sheet.direction]
    labels = [wall.name or f"Wall {number}" for number, wall in enumerate(along, 1)]
    return (
        sheet.givens(area, [wall.area for wall in along], AREA, "Cross-section of the wall", labels),
        sheet.givens(length, [wall.length for wall in along], LENGTH, "Length of the wall", labels),
    )


def _first_mode(sheet: Sheet, levels: Levels) -> Symbol:
    k = levels.data[sheet.axis].springs
    assert k, "validated"
    T1 = Modes(levels.w.values, k.values).periods[0]
    title = "Period of the storey model's first mode"
    symbol = Symbol(T1, TIME, "T_c", title, sheet.cite("period.computed"), "solver")
    return sheet.show(symbol, "From the eigenvalues of the level weights on the storey stiffnesses.")


def _rayleigh(structure: Structure, Ta: Symbol, cap: Callable[[], Expr], trial: Trial) -> Symbol:
    sheet = structure.sheet("period")
    levels = structure.levels
    data = levels.data[sheet.axis]
    w = levels.w
    is_static = not sheet.project.podium and sheet.project.analysis.drift_source in (None, "static")
    if k := data.stiffness if structure.drifts.centre and is_static else data.springs:
        note = "Only the shape of the trial forces matters."
        f = sheet.per_row(
            "f_x",
            w * (levels.h / levels.hn),
            FORCE,
            "Trial force",
            clause="period.rayleigh",
            note=note,
            worked=-2,
        )
        drift = sheet.per_row(
            "Δ_fx",
            sum_above(f, FORCE) / k,
            DISPLACEMENT,
            "Drift under the trial forces",
            clause="period.rayleigh",
            worked=-2,
        )
        delta = sheet.per_row("δ_fx", sum_below(drift, DISPLACEMENT), DISPLACEMENT, "Displacement")
        given: tuple[Series, ...] = (k, drift)
    else:
        drifts = structure.drifts.centre
        given = ()
        assert drifts, "validated"
        delta = data.displacement or sheet.per_row(
            "δ_x", sum_below(drifts, DISPLACEMENT), DISPLACEMENT, "Displacement"
        )
        f = sheet.solved(
            "f_x", _design_forces(w, delta, Ta, cap().value, trial), FORCE, "Force", levels.names
        )
        sheet.note("⟨f_x⟩ are the design forces, which gave the displacements. They are found by iteration.")
    work = sheet.per_row(f"f_x {delta.name}", f * absolute(delta), WORK, "Force times displacement")
    formula = rayleigh_terms(sheet, w, delta, work, f, *given)
    return sheet.symbol("T_c", formula, TIME, "Rayleigh period", "period.rayleigh")


def rayleigh_terms(sheet: Sheet, w: Series, delta: Series, work: Series, *leading: Series) -> Expr:
    """Print the two sums of the Rayleigh period after the `leading` columns, and return its formula."""
    inertia = sheet.per_row(f"w_x {delta.name}^2", w * delta**2, INERTIA, "Weight times displacement squared")
    top, bottom = (
        sheet.symbol(
            "Σ" + re.sub(r"x\b", "i", terms.name), total(terms, terms.kind), terms.kind, f"Sum of the {part}"
        )
        for terms, part in ((inertia, "numerator"), (work, "denominator"))
    )
    sheet.table("Terms of the Rayleigh period", *leading, delta, column(inertia, top), column(work, bottom))
    return _quotient(top, bottom)


def _quotient(inertia: Expr, work: Expr) -> Expr:
    return 2 * Constant(math.pi) * sqrt(inertia / (g * work))


def _design_forces(w: Series, delta: Series, Ta: Symbol, longest: float, trial: Trial) -> list[float]:
    """The forces whose Rayleigh period, capped, is the one that they were worked from."""
    T = Ta.value
    inertia = total(w * delta**2, INERTIA)
    for _ in range(60):
        f = trial(Symbol(T, TIME, "T")).F.values
        work = sum(force * abs(moved) for force, moved in zip(f, delta.values, strict=True))
        T, last = min(_quotient(inertia, Constant(work, WORK)).value, longest) if work else T, T
        if math.isclose(T, last, rel_tol=1e-11):
            break
    return f
