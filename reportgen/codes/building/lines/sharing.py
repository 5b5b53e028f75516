"""What each line takes of a lateral load, storey by storey from the top. Nothing is printed here.

Under a flexible level, lines share its force by tributary width and keep what comes from above. Under a rigid
one, they share the whole storey shear anew by stiffness, and resist its torque.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.calc.expr import Alias, Constant, Expr, Symbol, absolute, added, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS, among_fellows, lever_shares, tributary_widths
from reportgen.mechanics.storeys import Forces, summed
from reportgen.units import FORCE, LENGTH, MOMENT

#: A value for each line of each storey: by row, then by line.
ByLine = list[dict[int, Symbol]]

_DIRECT = "Direct shear"
_ABOVE = "Shear from the storey above"


@dataclass(frozen=True)
class Direct:
    """One direction's shears without torsion. In each storey they sum to the storey shear."""

    forces: Forces
    V: ByLine
    width: ByLine  # tributary, under flexible levels
    share: ByLine  # of a flexible level's own force
    from_above: ByLine  # where a line keeps it
    shared: Series  # the shear that each rigid level shares by stiffness
    at: Series  # where that shear acts
    e: Series  # its distance from the centre of rigidity


@dataclass
class Twisted:
    """One direction's shears with torsion."""

    V: ByLine = field(default_factory=list)  # in the lines along the load
    torsional: list[ByLine] = field(default_factory=list)  # their part from each torque, under rigid levels
    across: ByLine = field(default_factory=list)  # in the lines of the other direction


def direct_shears(sheet: Sheet, layout: Layout, forces: Forces, at: Series | None) -> Direct:
    """`at` is where each level's force acts, across the load; only rigid levels ask for it."""
    axis = sheet.axis
    names = layout.levels.names
    V, width, share, from_above = ([dict[int, Symbol]() for _ in names] for _ in range(4))
    shared: list[Symbol | None] = [None] * len(names)
    places = _resultants(sheet, forces, at) if at else list(shared)
    for row in reversed(range(len(names))):
        above = _from_above(V, row, forces)
        frame = layout.frames.get(row)
        lines = layout.under(row, axis)
        kept = {line: above.pop(line) for line in layout.passing(row, axis) if line in above}
        if frame is None:
            kept |= _handed_on(layout, row, axis, above)
            width[row], share[row] = _by_width(sheet, layout, row, forces.F[row])
        from_above[row] = {line: sheet.symbol("V_ab", shear, FORCE, _ABOVE) for line, shear in kept.items()}
        if frame is None:
            at_level: dict[int, Expr] = dict(share[row])
        else:
            shared[row] = forces.Vx[row]
            if layout.levels.floors[row].passing and at:
                shared[row], places[row] = _of_a_mezzanine(sheet, layout, above, forces.F[row], at[row])
            along = frame.lines[axis]
            Vs = shared[row] or forces.Vx[row]
            at_level = {line: Vs * (k / along.K) for line, k in zip(lines, along.k, strict=True)}
        for line in sorted({*at_level, *kept}):
            terms = filter(None, (at_level.get(line), from_above[row].get(line)))
            V[row][line] = sheet.symbol("V_d", added(*terms), FORCE, _DIRECT, "shares")

    places = [place if row in layout.frames else None for row, place in enumerate(places)]
    arms = [place and place - layout.frames[row].lines[axis].centre for row, place in enumerate(places)]
    e = sheet.series("e", arms, LENGTH, "Eccentricity", "torsion", names)
    where = Series(f"{ACROSS[axis].upper()}_V", LENGTH, names, places)
    return Direct(forces, V, width, share, from_above, Series("V_x", FORCE, names, shared), where, e)


def _resultants(sheet: Sheet, forces: Forces, at: Series) -> list[Symbol | None]:
    """Where the forces at and above each level act, taken together."""
    if len(set(at.values)) == 1:
        return list(at.items)
    title = "Moment of the forces above, about the building's corner"
    moments = sheet.per_row(f"F_x {at.name}", forces.F * at, MOMENT, "Moment about the corner")
    about_corner = summed(sheet, "M_c", moments, title, forces.podium)
    name = f"{at.name[0]}_V"
    title = "Where the storey shear acts"
    return list(sheet.per_row(name, about_corner / forces.Vx, LENGTH, title, clause="torsion").items)


def _of_a_mezzanine(
    sheet: Sheet, layout: Layout, above: Mapping[int, Expr], F: Symbol, at: Symbol
) -> tuple[Symbol, Symbol]:
    """Its own force with the shears of the lines that meet it, and where they act."""

    def numbered(number: int, value: Expr) -> Expr:
        return Alias(f"{value.name},{number}", value) if isinstance(value, Symbol) else value

    lines = [
        (numbered(number, shear), numbered(number, layout.position[line]))
        for number, (line, shear) in enumerate(above.items(), 1)
    ]
    total = added(F, *(shear for shear, _ in lines))
    V = sheet.symbol("V_x", total, FORCE, "Shear that the mezzanine shares", "shares")
    moment = added(F * at, *(shear * position for shear, position in lines))
    return V, sheet.symbol(f"{at.name[0]}_V", moment / V, LENGTH, "Where that shear acts", "torsion")


def _by_width(
    sheet: Sheet, layout: Layout, row: int, F: Symbol
) -> tuple[dict[int, Symbol], dict[int, Symbol]]:
    axis = sheet.axis
    levels = layout.levels
    lines = layout.under(row, axis)
    L = levels.size[ACROSS[axis]][row]
    widths = tributary_widths([layout.position[x] for x in lines], levels.origin[ACROSS[axis]].items[row], L)
    b = {
        line: sheet.symbol("b_j", width * part if part else width, LENGTH, "Tributary width", "shares")
        for line, width, part in zip(lines, widths, _among_fellows(layout, row, lines), strict=True)
    }
    title = "Share of the level's force"
    return b, {
        line: sheet.symbol("V_F", F * (width / L), FORCE, title, "shares") for line, width in b.items()
    }


def _among_fellows(layout: Layout, row: int, lines: Sequence[int]) -> list[Expr | None]:
    """Lines at one place share by stiffness, or else by length."""
    weights = [layout.k(line, row) for line in lines]
    weights = weights if all(weights) else [layout.given(line, "length", row) for line in lines]
    return among_fellows([layout.position[line] for line in lines], weights)


def _from_above(shears: ByLine, row: int, forces: Forces) -> dict[int, Expr]:
    above = shears[row + 1] if row + 1 < len(shears) else {}
    podium = forces.podium
    factor = podium.factor if podium and row == podium.rows - 1 else None
    return {line: factor * shear if factor else shear for line, shear in above.items()}


def _handed_on(layout: Layout, row: int, axis: str, above: Mapping[int, Expr]) -> dict[int, Expr]:
    """Shears go on down their own lines. That of a line that stops goes to the lines on either side of it."""
    lines = layout.under(row, axis)
    terms = {line: [above[line]] for line in (*lines, *layout.passing(row, axis)) if line in above}
    for stopped in [line for line in above if line not in terms]:
        shares = lever_shares([layout.position[line] for line in lines], layout.position[stopped])
        for line, share, part in zip(lines, shares, _among_fellows(layout, row, lines), strict=True):
            if share:
                term = above[stopped] if isinstance(share, Constant) else above[stopped] * share
                terms.setdefault(line, []).append(term * part if part else term)
    return {line: added(*parts) for line, parts in terms.items()}


def with_torsion(sheet: Sheet, layout: Layout, direct: Direct, torques: Sequence[Series]) -> Twisted:
    """`torques` are the cases of torque on each storey under a rigid level. Torsion never relieves a line."""
    axis = sheet.axis
    rows = range(len(direct.V))
    twisted = Twisted(
        [dict(shears) for shears in direct.V], [[{} for _ in rows] for _ in torques], [{} for _ in rows]
    )
    extra: ByLine = [{} for _ in rows]  # what torsion adds to each line
    for row in reversed(rows):
        frame = layout.frames.get(row)
        floor = layout.levels.floors[row]
        keeps = frame is None or floor.passing
        added_above, across = (
            _handed_on(layout, row, along, _from_above(shears, row, direct.forces)) if keeps else {}
            for along, shears in ((axis, extra), (ACROSS[axis], twisted.across))
        )
        along_load: dict[int, Expr] = dict(direct.V[row])
        if frame:
            for resisted, lines in frame.lines.items():
                for line, k, d in zip(layout.under(row, resisted), lines.k, lines.d, strict=True):
                    parts = [
                        sheet.symbol(
                            f"V_{'t' if resisted == axis else 'c'}{case}",
                            M[row] * k * d / frame.J,
                            FORCE,
                            f"Shear from torsion, case {case}",
                            "torsion",
                        )
                        for case, M in enumerate(torques, 1)
                    ]
                    if resisted == axis:
                        along_load[line] = greatest(
                            along_load[line], *(absolute(along_load[line] + part) for part in parts)
                        )
                        for case, part in zip(twisted.torsional, parts, strict=True):
                            case[row][line] = part
                    else:
                        worst = greatest(*map(absolute, parts))
                        across[line] = worst + across[line] if line in across else worst
        for line, shear in along_load.items():
            if line in added_above:
                shear = shear + sheet.symbol("V_t", added_above[line], FORCE, "Torsion from the storey above")
            if shear is not direct.V[row][line]:
                V = twisted.V[row][line] = sheet.symbol("V_dt", shear, FORCE, "Shear with torsion", "torsion")
                extra[row][line] = sheet.symbol("V_t", V - direct.V[row][line], FORCE, "What torsion adds")
        title = "Torsional shear from the other direction's forces"
        twisted.across[row] = {
            x: sheet.symbol("V_c", shear, FORCE, title, "torsion") for x, shear in across.items()
        }
    return twisted
