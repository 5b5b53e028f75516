"""What the twist of rigid levels adds to the lines' shears. It never relieves a line. Nothing is printed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, Interim, Symbol, absolute, greatest
from reportgen.calc.recorder import Recorder
from reportgen.calc.series import Series
from reportgen.mechanics.lines.direct import Direct, Pass, from_above, handed_on, larger
from reportgen.mechanics.lines.model import ByLine, Model
from reportgen.mechanics.lines.solver import Solved, solve, stacks
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.storeys import Forces, Podium, summed
from reportgen.mechanics.strips import moment_of
from reportgen.units import FORCE, MOMENT

_SOLVER_MARGIN = 1.001  # less is only noise
_TITLE = "Shear with torsion"
_ACROSS = "Torsional shear from the other direction's forces"


@dataclass(frozen=True)
class Torques:
    """Torques that act either way, beside the load's own eccentricity."""

    at_levels: Series  # blank where a level has none
    on_storeys: Series  # blank under a flexible level


def either_way(
    sheet: Recorder,
    at_levels: Series,
    flexible: Sequence[bool],
    bypassed: Sequence[bool],
    podium: Podium | None,
    name: str = "M_tx",
    title: str = "Accidental torsion on the storey",
) -> Torques:
    """A mezzanine that some lines pass takes only its own: that from above comes down its lines."""
    sums = summed(sheet, name, at_levels, title, podium)
    items = [
        None if is_flexible else level if is_bypassed else above
        for level, above, is_flexible, is_bypassed in zip(
            at_levels.items, sums.items, flexible, bypassed, strict=True
        )
    ]
    return Torques(at_levels, replace(sums, items=items))


@dataclass(frozen=True)
class TwistedPass:
    direct: Pass
    torques: Sequence[Series]  # on each storey under a rigid level, by case
    torsional: Sequence[ByLine]  # the shear from each of those, in the lines along the load
    V: ByLine
    across: ByLine


@dataclass(frozen=True)
class Twisted:
    """One direction's shears with torsion: the larger of the passes."""

    direct: Direct
    applied: Torques | None
    passes: Sequence[TwistedPass]
    V: ByLine  # in the lines along the load
    across: ByLine  # in the lines of the other direction
    by_hand: ByLine  # `V`, before the solver has raised any
    solved: Sequence[Solved]

    @property
    def balanced(self) -> TwistedPass:
        return self.passes[-1]


def with_torsion(sheet: Recorder, model: Model, direct: Direct, applied: Torques | None = None) -> Twisted:
    passes = [_twist(sheet, model, direct.load.forces, sweep, applied) for sweep in direct.passes]
    V = direct.V if not model.frames else larger(sheet, "V_dt", _TITLE, [sweep.V for sweep in passes])
    across = larger(sheet, "V_c", _ACROSS, [sweep.across for sweep in passes])
    torques = applied.on_storeys if applied else None
    solved = [system for stack in stacks(model) if (system := solve(stack, sheet.axis, direct, torques))]
    along = [dict(shears) for shears in V] if solved else V
    for row, line, shear in (force for system in solved for force in system.shears()):
        shears = (along if model.axes[line] == sheet.axis else across)[row]
        if line in shears and shear > _SOLVER_MARGIN * shears[line].value:
            title = "Shear in the line, with every line as a spring"
            exact = Interim(shear, FORCE, "V_k", title, sheet.cite("shares"), "solver")
            title = "Shear by hand or by the springs, the larger"
            shears[line] = sheet.symbol(
                f"{shears[line].name},k", greatest(shears[line], exact), FORCE, title, "shares"
            )
    return Twisted(direct, applied, passes, along, across, V, solved)


def _torques(sheet: Recorder, model: Model, direct: Pass, applied: Torques | None) -> list[Series]:
    cases: list[list[Expr | None]] = [[None] * len(model.decks) for _ in range(2 if applied else 1)]
    for row, frame in model.frames.items():
        real = direct.shared.at(row) * direct.e.at(row)
        lifted = None
        if row in direct.lifted:
            formula = moment_of(direct.lifted[row], frame.lines[sheet.axis].centre)
            lifted = sheet.interim("M_up", formula, MOMENT, "Torque of the mezzanine's force", "torsion")
        for case, sign in zip(cases, (1, -1), strict=False):
            torque = real
            if applied and applied.on_storeys.items[row]:
                more = applied.on_storeys.at(row)
                torque = torque + more if sign > 0 else torque - more
            # It joins the case that it makes worse.
            if lifted and lifted.value * (sign if applied else real.value or lifted.value) > 0:
                torque = torque + lifted
            case[row] = torque
    names = [deck.name for deck in model.decks]
    title = "Torque on the storey"
    if applied is None:
        return [sheet.series("M_t", cases[0], MOMENT, title, "torsion", names)]
    return [
        sheet.series(f"M_t{number}", case, MOMENT, f"{title}, case {number}", "torsion", names)
        for number, case in enumerate(cases, 1)
    ]


def _twist(
    sheet: Recorder, model: Model, forces: Forces, direct: Pass, applied: Torques | None
) -> TwistedPass:
    axis = sheet.axis
    rows = range(len(model.decks))
    mark = ",s" if direct.by_statics else ""
    torques = _torques(sheet, model, direct, applied) if model.frames else []
    torsional: list[ByLine] = [[{} for _ in rows] for _ in torques]
    V: ByLine = [dict(shears) for shears in direct.V]
    extra: ByLine = [{} for _ in rows]  # what torsion adds to each line along the load
    crossing: ByLine = [{} for _ in rows]
    across: ByLine = [{} for _ in rows]

    def of_torque(name: str, row: int, k: Symbol, d: Symbol) -> list[Symbol]:
        J = model.frames[row].J
        return [
            sheet.symbol(
                f"{name}{case}{mark}",
                M[row] * k * d / J,
                FORCE,
                f"Shear from torsion, case {case}",
                "torsion",
            )
            for case, M in enumerate(torques, 1)
        ]

    for row in reversed(rows):
        frame = model.frames.get(row)
        keeps = frame is None or model.decks[row].passing
        added_above, sideways = (
            handed_on(model, row, resisted, from_above(shears, row, forces), direct.by_statics, as_sizes=True)
            if keeps
            else {}
            for resisted, shears in ((axis, extra), (ACROSS[axis], crossing))
        )
        sizes: dict[int, Expr] = {
            line: absolute(shear) if shear.value < 0 else shear for line, shear in direct.V[row].items()
        }
        along = dict(sizes)
        for resisted, lines in frame.lines.items() if frame else ():
            for line, k, d in zip(model.under(row, resisted), lines.k, lines.d, strict=True):
                if resisted == axis:
                    parts = of_torque("V_t", row, k, d)
                    along[line] = greatest(
                        sizes[line], *(absolute(direct.V[row][line] + part) for part in parts)
                    )
                    for case, part in zip(torsional, parts, strict=True):
                        case[row][line] = part
                else:
                    worst = greatest(*map(absolute, of_torque("V_c", row, k, d)))
                    sideways[line] = worst + sideways[line] if line in sideways else worst
        goes_down = row > 0 and (row - 1 not in model.frames or model.decks[row - 1].passing)
        for line, shear in along.items():
            if line in added_above:
                shear = shear + sheet.symbol(f"V_t{mark}", added_above[line], FORCE, "Torsion from above")
            if shear is not sizes[line]:
                V[row][line] = sheet.symbol(f"V_dt{mark}", shear, FORCE, _TITLE, "torsion")
                if goes_down:
                    formula = V[row][line] - sizes[line]
                    extra[row][line] = sheet.symbol(f"V_t{mark}", formula, FORCE, "What torsion adds")
        crossing[row] = {
            line: sheet.symbol(f"V_c{mark}", shear, FORCE, _ACROSS, "torsion")
            for line, shear in sideways.items()
        }
        across[row] = dict(crossing[row])
        for line, couple in direct.couple[row].items():
            formula = absolute(couple) + crossing[row][line] if line in crossing[row] else absolute(couple)
            across[row][line] = sheet.symbol(f"V_c{mark}", formula, FORCE, _ACROSS, "shares")
    return TwistedPass(direct, torques, torsional, V, across)
