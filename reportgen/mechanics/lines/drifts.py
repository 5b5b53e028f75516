"""Each storey's stiffness on its lines, and its drift at any point. Nothing is printed here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.calc.expr import Constant, Expr, Interim, Symbol, absolute, added
from reportgen.calc.recorder import Recorder
from reportgen.calc.series import Series
from reportgen.mechanics.lines.direct import Direct
from reportgen.mechanics.lines.frames import movement
from reportgen.mechanics.lines.model import ByLine, Model
from reportgen.mechanics.lines.solver import Solved
from reportgen.mechanics.lines.spans import by_lever
from reportgen.mechanics.lines.torsion import Twisted
from reportgen.mechanics.plan import ACROSS
from reportgen.units import DISPLACEMENT, LENGTH, RATIO, STIFFNESS


def storey_stiffness(sheet: Recorder, model: Model, axis: str) -> Series | None:
    """The sum of the lines' stiffnesses or rigidities; blank where a line has none.

    Where lines pass a mezzanine, the whole storey's is divided over its parts by their heights.
    """
    title = "Storey stiffness, from its lines"
    items: list[Symbol | None] = [None] * len(model.decks)
    row = len(items) - 1
    while row >= 0:
        rows = [*model.bypassed(row), row]
        K = model.frames[row].lines[axis].K if row in model.frames else None
        if K is None:
            k = list(model.storey_springs(sheet, row, axis).values())
            if k and len(k) == len(model.under(row, axis)):
                K = sheet.symbol(f"K_{axis.upper()}", added(*k), k[0].kind, title, "shares")
        for part in rows if K else ():
            assert K
            springs = [model.decks[part].k.get(line) for line in model.under(part, axis)]
            if not all(k and k.kind is K.kind for k in springs):
                continue
            formula = K / _of_the_height(model, part, rows) if rows[1:] else K
            items[part] = sheet.symbol("k_x", formula, K.kind, title, "shares")
        row = rows[0] - 1
    first = next(filter(None, items), None)
    return Series("k_x", first.kind, [deck.name for deck in model.decks], items) if first else None


def _of_the_height(model: Model, row: int, rows: Iterable[int]) -> Expr:
    whole = added(*(model.decks[part].height for part in rows))
    return model.decks[row].height / Interim(
        whole.value, LENGTH, "H_s", "Whole storey's height", formula=whole
    )


@dataclass(frozen=True)
class Sway:
    """How each storey drifts. A factor is a drift over the storey's shear by its stiffness."""

    centre: Series  # the factor at the centre of mass, without accidental torsion
    of_level: Series  # the same against the level just under it alone; blank where lines pass that level
    worst: Series  # the factor at the worse edge of a rigid level, or in the worst line of a flexible one
    of_lines: Series  # of a flexible level's worst line, or its centre if more, where lines have a stiffness
    overhang: Series  # the drift of a flexible level's edge over that, where the edge swings further


def sway(
    sheet: Recorder, model: Model, twisted: Twisted, V: ByLine, K: Series | None, centres: Series
) -> Sway:
    """`V` are the lines' design shears, `K` is from `storey_stiffness`, and `centres` are those of mass."""
    Vx = twisted.direct.load.forces.Vx
    at_centre = defaultdict[int, list[Expr]](list)
    at_worst = defaultdict[int, list[Expr]](list)
    of_level = defaultdict[int, list[Expr]](list)
    of_lines: list[Expr | None] = [None] * len(model.decks)
    overhang = list(of_lines)
    for row, deck in enumerate(model.decks):
        is_plain = row in model.frames and not deck.passing and not model.bypassed(row)
        if is_plain:
            centre, edges = _movements(sheet, model, twisted, row, centres[row])
            at_centre[row].append(centre)
            of_level[row].append(centre)
            at_worst[row] += edges
            continue
        drifts = _of_each_line(sheet, model, row, V if deck.flexible else twisted.V)
        swung = None
        if deck.flexible and drifts:
            swung = _of_a_point(sheet, model, twisted, row, centres[row])
            worst = _largest([*drifts.values(), *filter(None, [swung])])
            if next(iter(deck.k.values()), Constant(0)).kind is STIFFNESS:
                of_lines[row] = worst
            tips = [_of_a_point(sheet, model, twisted, row, edge) for edge in deck.extent[ACROSS[sheet.axis]]]
            tip = _largest([worst, *filter(None, tips)])
            overhang[row] = tip / worst if worst.value and tip > worst else None
        if K is None or not all(K.items[part] for part in (*model.bypassed(row), row)):
            continue
        at_worst[row] += [drift * (K[row] / Vx[row]) for drift in drifts.values()]
        if deck.flexible:
            at_centre[row] += [swung * (K[row] / Vx[row])] if swung else []
            at_worst[row] += at_centre[row]
            of_level[row] += [] if model.bypassed(row) else at_centre[row]
            continue
        centre, edges = _movements(sheet, model, twisted, row, centres[row])
        direct = twisted.direct.balanced
        shear = added(direct.shared[row], *(strip.force for strip in direct.lifted.get(row, ())))
        rows = [*model.bypassed(row), row]
        for part in rows:
            # The parts of a storey have its stiffness divided by their heights, so only the shears differ.
            formula = shear / Vx[part]
            if deck.passing:
                formula = formula * (K[part] / model.frames[row].lines[sheet.axis].K)
                formula = formula * _of_the_height(model, part, rows) if rows[1:] else formula
            scale = sheet.interim("u_0", formula, RATIO, "Drift factor with no twist", "drift.elastic")
            at_centre[part].append(scale * centre)
            at_worst[part] += [scale * edge for edge in edges]
        of_level[row] += [] if rows[1:] else at_centre[row]
        meeting = [line for line in model.under(row, sheet.axis) if _spring(model, row, line) == [row]]
        if rows[1:] and meeting:
            upper = added(*(direct.V[row][line] for line in meeting)) / added(
                *(deck.k[line] for line in meeting)
            )
            at_centre[row].append(upper * (K[row] / Vx[row]))

    for system in twisted.solved if K else ():
        assert K
        for row, of_centre, of_edges in _solved(system, sheet.axis, centres):
            if not K.items[row]:
                continue
            title = "Drift factor, with every line as a spring"
            at_mass, at_edge = (
                Interim(moved * K[row].value / Vx[row].value, RATIO, "u_k", title, origin="solver")
                for moved in (of_centre, of_edges)
            )
            for factors, factor in ((at_centre[row], at_mass), (at_worst[row], at_edge)):
                factors += [factor] if factors else []
            # A stated drift is divided by this one, so here the smaller is the safe one.
            if of_level[row] and at_mass < _largest(of_level[row]):
                of_level[row] = [at_mass]

    def series(name: str, factors: dict[int, list[Expr]], title: str, clause: str) -> Series:
        formulas = [_largest(factors[row]) if factors[row] else None for row in range(len(of_lines))]
        return sheet.series(name, formulas, RATIO, title, clause, Vx.labels)

    return Sway(
        series("u_cm", at_centre, "Drift factor at the centre of mass", "drift.elastic"),
        series("u_cm", of_level, "Drift factor at the centre of mass", "drift.elastic"),
        series("u", at_worst, "Edge drift factor", "drift.edge"),
        sheet.series(
            "Δ_j", of_lines, DISPLACEMENT, "Elastic drift of the worst line", "drift.elastic", Vx.labels
        ),
        sheet.series("f_tip", overhang, RATIO, "The free edge's drift over the worst line's", "", Vx.labels),
    )


def _solved(system: Solved, axis: str, centres: Series) -> Iterator[tuple[int, float, float]]:
    """Each row's drift at the centre of mass and at the worse edge of a rigid level that the solver moved."""
    model = system.stack.model
    for row in (row for row in system.stack.rows if row in model.frames):
        rows = [*model.bypassed(row), row]
        foot = rows[0] - 1
        centre = system.drift(row, foot, axis, centres[row].value, twisted=False)
        edges = model.decks[row].extent[ACROSS[axis]]
        edge = max(system.drift(row, foot, axis, at.value, twisted=True) for at in edges)
        for part in rows:
            share = _of_the_height(model, part, rows).value
            yield part, share * centre, share * edge


def _largest(candidates: Iterable[Expr]) -> Expr:
    """Only the one that governs is printed."""
    return max(candidates, key=lambda candidate: candidate.value)


def _movements(
    sheet: Recorder, model: Model, twisted: Twisted, row: int, centre: Symbol
) -> tuple[Expr, list[Expr]]:
    """Of a rigid level, over that with no twist: at its centre of mass, and at each edge in each case."""
    frame = model.frames[row]
    along = frame.lines[sheet.axis]
    direct = twisted.direct.balanced
    edges = []
    for case, torques in enumerate(twisted.balanced.torques, 1):
        e = sheet.interim(
            f"e_{case}", torques[row] / direct.shared[row], LENGTH, "Design eccentricity", "torsion"
        )
        edges += [
            absolute(movement(along, frame.J, e, edge))
            for edge in model.decks[row].extent[ACROSS[sheet.axis]]
        ]
    at_centre = movement(along, frame.J, direct.e[row], centre)
    return at_centre if at_centre.value > 0 else absolute(at_centre), edges


def _spring(model: Model, row: int, line: int) -> list[int]:
    """The rows that a line spans, from one level that it touches to the next."""
    foot = top = row
    while line in model.decks[top].passing:
        top += 1
    while foot and line in model.decks[foot - 1].passing:
        foot -= 1
    return list(range(foot, top + 1))


def _of_each_line(sheet: Recorder, model: Model, row: int, V: ByLine) -> dict[int, Expr]:
    """Shear over stiffness. A line that passes a mezzanine has its drift divided by the heights."""
    drifts = {}
    for line, shear in V[row].items():
        rows = _spring(model, row, line)
        if k := model.decks[rows[-1]].k.get(line):
            drifts[line] = shear / k * _of_the_height(model, row, rows) if rows[1:] else shear / k
    return drifts


def _of_a_point(sheet: Recorder, model: Model, twisted: Twisted, row: int, at: Expr) -> Expr | None:
    """The drift of a point of a flexible level, which is straight over each span and its cantilever."""
    direct = twisted.direct.balanced
    standing = model.supports(row, sheet.axis)
    drifts = _of_each_line(sheet, model, row, direct.V)
    shares = by_lever(standing, Constant(1), at, cantilevers=True)
    if not shares.keys() <= drifts.keys():
        return None
    drift = added(
        *(drifts[line] if share.value == 1 else share * drifts[line] for line, share in shares.items())
    )
    ends = model.supports(row, ACROSS[sheet.axis])
    if len(standing) == 1 and direct.couple[row] and ends[1:]:
        # The level turns about its lone line as far as the lines across it give.
        across = _of_each_line(sheet, model, row, direct.couple)
        first, last = (across.get(next(iter(end.parts))) for end in (ends[0], ends[-1]))
        if first is None or last is None:
            return None
        drift = drift + (first - last) * ((at - standing[0].at) / (ends[-1].at - ends[0].at))
    return absolute(drift) if drift.value < 0 else drift


def softening(model: Model, direct: Direct) -> list[float]:
    """Each storey's stiffness under this load, over the sum of its lines'.

    Under a flexible level a stiff line cannot help a soft one, so it may be much less than that sum.
    """
    shares = [1.0] * len(model.decks)
    for row, deck in enumerate(model.decks):
        shears = {line: shear.value for line, shear in direct.balanced.V[row].items()}
        if deck.flexible and shears and shears.keys() <= deck.k.keys() and not model.bypassed(row):
            work = sum(shear**2 / deck.k[line].value for line, shear in shears.items())
            shares[row] = sum(shears.values()) ** 2 / work / sum(deck.k[line].value for line in shears)
    return shares
