"""The lines under a rigid level: their centre of rigidity, and how the level moves on them."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.recorder import Recorder, column
from reportgen.calc.series import Series, total
from reportgen.mechanics.plan import ACROSS
from reportgen.units import AREA, LENGTH, RATIO, STIFFNESS, Kind

_FIRST_MOMENT = {STIFFNESS: Kind("kN*m/mm", "kip*ft/in"), RATIO: LENGTH}
_SECOND_MOMENT = {STIFFNESS: Kind("kN*m**2/mm", "kip*ft**2/in"), RATIO: AREA}


@dataclass(frozen=True)
class Rigidity:
    """The lines that resist one direction, about their centre of rigidity."""

    k: Series
    K: Symbol
    centre: Symbol
    d: Series
    J: Symbol  # of these lines alone


@dataclass(frozen=True)
class Frame:
    """The lines under a rigid level, by the direction that they resist."""

    lines: dict[str, Rigidity]
    J: Symbol


def rigidity(sheet: Recorder, axis: str, k: Series, position: Series, where: str = "") -> Rigidity:
    """The centre of rigidity of the lines that resist `axis`, and their part of the torsional stiffness."""
    along = axis.upper()
    across = ACROSS[axis].upper()
    kind = k.kind
    those = f"the lines that resist {along}"
    K = sheet.symbol(f"K_{along}", total(k, kind), kind, f"Stiffness of {those}")
    moments = sheet.per_row(f"k_j {across}_j", k * position, _FIRST_MOMENT[kind], "First moment")
    moment = sheet.symbol(f"Σk_j {across}_j", total(moments, moments.kind), moments.kind, "First moment")
    centre = sheet.symbol(f"{across}_r", moment / K, LENGTH, f"Centre of rigidity of {those}", "shares")
    d = sheet.per_row("d_j", position - centre, LENGTH, "Distance from the centre of rigidity")
    squares = sheet.per_row("k_j d_j^2", k * d**2, _SECOND_MOMENT[kind], "Second moment")
    J = sheet.symbol(f"J_{along}", total(squares, squares.kind), squares.kind, f"Second moment of {those}")
    sheet.table(
        f"Lines that resist {along}{where}; ⟨d_j⟩ = ⟨{across}_j⟩ − ⟨{across}_r⟩, and the sums are "
        f"⟨{K.name}⟩, ⟨{moment.name}⟩ and ⟨{J.name}⟩",
        position,
        column(k, K),
        column(moments, moment),
        d,
        column(squares, J),
        head="Line",
        rows=slice(None),
    )
    return Rigidity(k, K, sheet.show(centre), d, J)


def movement(along: Rigidity, J: Symbol, e: Expr, position: Expr) -> Expr:
    """The movement at `position` under a shear at the eccentricity `e`, over that with no twist."""
    return 1 + along.K * e * (position - along.centre) / J
