"""How a diaphragm shares a storey's shear between its frames and walls.

A line that resists X lies at some y, and the reverse; `position` is that coordinate.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Constant, Expr, Symbol, absolute, added, greatest
from reportgen.calc.recorder import Recorder, column
from reportgen.calc.series import Series, total
from reportgen.units import AREA, FORCE, LENGTH, RATIO, STIFFNESS, Kind

ACROSS = {"x": "y", "y": "x"}

_FIRST_MOMENT = {STIFFNESS: Kind("kN*m/mm", "kip*ft/in"), RATIO: LENGTH}
_SECOND_MOMENT = {STIFFNESS: Kind("kN*m**2/mm", "kip*ft**2/in"), RATIO: AREA}


@dataclass(frozen=True)
class Lines:
    """The lines that resist one direction."""

    k: Series
    position: Series


@dataclass(frozen=True)
class Rigidity:
    """The same lines about their centre of rigidity."""

    k: Series
    K: Symbol
    centre: Symbol
    d: Series
    J: Symbol  # of these lines alone


@dataclass(frozen=True)
class Shares:
    direct: Series
    torsional: tuple[Series, Series]  # for each eccentricity; positive along the axis
    across: tuple[Series, Series]  # in the lines of the other direction
    design: Series


def rigidity(sheet: Recorder, axis: str, lines: Lines) -> Rigidity:
    """The centre of rigidity of the lines that resist `axis`, and their part of the torsional stiffness."""
    k, position, across, kind = lines.k, lines.position, ACROSS[axis], lines.k.kind
    those = f"the lines that resist {axis.upper()}"
    K = sheet.symbol(f"K_{axis}", total(k, kind), kind, f"Stiffness of {those}")
    moments = sheet.each(f"k_j {across}_j", k * position, _FIRST_MOMENT[kind], "First moment", "", None)
    moment = sheet.symbol(f"Σk_j {across}_j", total(moments, moments.kind), moments.kind, "First moment")
    centre = sheet.step(f"{across}_r", moment / K, LENGTH, f"Centre of rigidity of {those}", "shares")
    d = sheet.each("d_j", position - centre, LENGTH, "Distance from the centre of rigidity", "", None)
    squares = sheet.each("k_j d_j^2", k * d**2, _SECOND_MOMENT[kind], "Second moment", "", None)
    J = sheet.symbol(f"J_{axis}", total(squares, squares.kind), squares.kind, "Second moment")
    sheet.table(
        f"Lines that resist {axis.upper()}; ⟨d_j⟩ = ⟨{across}_j⟩ − ⟨{across}_r⟩, and the sums are "
        f"⟨{K.name}⟩, ⟨{moment.name}⟩ and ⟨{J.name}⟩",
        position,
        column(k, K),
        column(moments, moment),
        d,
        column(squares, J),
        head="Line",
        rows=slice(None),
    )
    return Rigidity(k, K, centre, d, J)


def movement(along: Rigidity, J: Symbol, e: Expr, position: Expr) -> Expr:
    """The movement at `position`, over that of a storey that does not twist."""
    return 1 + along.K * e * (position - along.centre) / J


def rigid_shares(
    sheet: Recorder, V: Symbol, e: tuple[Symbol, Symbol], both: Mapping[str, Rigidity], J: Symbol
) -> Shares:
    """Each line's shear when `V` acts at either eccentricity from the centre of rigidity."""
    axis = sheet.direction or "x"
    along, other = both[axis], both[ACROSS[axis]]
    direct = sheet.each("V_d", V * (along.k / along.K), FORCE, "Direct shear in the line", "shares", 0)

    def twist(name: str, e: Symbol, lines: Rigidity, sense: int, worked: int | None) -> Series:
        arm = lines.d if sense > 0 else Constant(-1) * lines.d
        return sheet.each(
            name, V * e * lines.k * arm / J, FORCE, "Torsional shear in the line", "torsion", worked
        )

    first, second = twist("V_t1", e[0], along, 1, 0), twist("V_t2", e[1], along, 1, None)
    across = twist("V_t1", e[0], other, -1, None), twist("V_t2", e[1], other, -1, None)
    formula = greatest(direct, absolute(direct + first), absolute(direct + second))
    note = "Torsion is not taken to relieve a line."
    design = sheet.each("V_j", formula, FORCE, "Design shear of the line", "torsion", 0, note)
    share = sheet.each("V_j/V", design / V, RATIO, "Share of the storey shear", "", None)

    def rows(top: Series, bottom: Series | None = None, head: str = "") -> Column:
        cells = [*top.items, *(bottom.items if bottom else [None] * len(other.k.items))]
        return Column(head or f"⟨{top.name}⟩", cells, top.kind)

    worst = sheet.each("V_j", greatest(*map(absolute, across)), FORCE, "Shear from torsion alone", "", None)
    worst_share = sheet.each("V_j/V", worst / V, RATIO, "Share of the storey shear", "", None)
    sheet.table(
        f"Shear in each line of the first storey, for forces along {axis.upper()}. In another storey, "
        "multiply the last column by its ⟨V_x⟩",
        Column("Resists", [axis.upper()] * len(along.k.items) + [ACROSS[axis].upper()] * len(other.k.items)),
        rows(direct),
        rows(first, across[0]),
        rows(second, across[1]),
        rows(design, worst),
        rows(share, worst_share, "⟨V_j⟩ / ⟨V⟩"),
        head="Line",
        labels=[*along.k.labels, *other.k.labels],
        rows=slice(None),
    )
    return Shares(direct, (first, second), across, design)


def tributary_shares(sheet: Recorder, V: Symbol, lines: Lines, L: Symbol) -> Series:
    """Each line's shear under a flexible diaphragm: from halfway to its neighbours, or to the edge."""
    places = {position.value: position for position in sorted(lines.position, key=lambda p: p.value)}
    order = list(places)
    widths: list[Expr | None] = []
    for row, position in enumerate(lines.position):
        at = order.index(position.value)
        width = (position + places[order[at + 1]]) / 2 if at + 1 < len(order) else L
        if at > 0:
            width = width - (places[order[at - 1]] + position) / 2
        together = [lines.k[r] for r, other in enumerate(lines.position) if other.value == position.value]
        widths.append(width * (lines.k[row] / added(*together)) if together[1:] else width)
    b = sheet.series("b_j", widths, LENGTH, "Tributary width", "shares", lines.k.labels)
    share = sheet.each("V_j/V", b / L, RATIO, "Share of the storey shear", "", None)
    note = "⟨b_j⟩ reaches halfway to the next line on each side, or to the edge."
    design = sheet.each("V_j", V * (b / L), FORCE, "Shear of the line", "shares", 0, note)
    sheet.table(
        "Shear in each line of the first storey. In another storey, multiply the last column by its ⟨V_x⟩",
        lines.position,
        column(b, sheet.symbol("Σb_j", total(b, LENGTH), LENGTH, "Total width")),
        column(design, sheet.symbol("ΣV_j", total(design, FORCE), FORCE, "Total shear")),
        column(share, head="⟨V_j⟩ / ⟨V⟩"),
        head="Line",
        rows=slice(None),
    )
    return design
