"""How a diaphragm shares a force between its frames and walls.

A line that resists X lies at some Y, and the reverse; `position` is that coordinate.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Alias, Constant, Expr, Symbol, added, compare
from reportgen.calc.recorder import Recorder, column
from reportgen.calc.series import Series, total
from reportgen.units import AREA, LENGTH, RATIO, STIFFNESS, Kind

ACROSS = {"x": "y", "y": "x"}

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


def tributary_widths(positions: Sequence[Symbol], start: Symbol | None, L: Symbol) -> list[Expr]:
    """From halfway to the next line on each side, or to the edge. Lines at one place each get the whole."""
    places = _places(positions)
    low: Expr = start or Constant(0, LENGTH)
    high = start + L if start else L

    def halfway(at: int, side: int, edge: Expr) -> Expr:
        if not 0 <= at + side < len(places):
            return edge
        here = places[at]
        other = places[at + side]
        bound = (here + Alias(f"{here.name}{'+' if side > 0 else '−'}1", other)) / 2
        return low if bound <= low else high if bound >= high else bound

    widths = []
    for position in positions:
        at = next(at for at, place in enumerate(places) if not compare(place.value, position.value))
        before = halfway(at, -1, low)
        after = halfway(at, 1, high)
        widths.append(after if before is low and start is None else after - before)
    return widths


def lever_shares(positions: Sequence[Symbol], at: Symbol) -> list[Expr | None]:
    """Each line's share of a force at `at`, as a simple span. Beyond the ends, the nearest takes all."""
    places = _places(positions)
    left = next((place for place in reversed(places) if place <= at), places[0])
    right = next((place for place in places if place >= at), places[-1])
    ends: list[tuple[Symbol, Expr]] = [(left, Constant(1))]
    if compare(left.value, right.value):
        ends = [(left, (right - at) / (right - left)), (right, (at - left) / (right - left))]
    return [next((share for end, share in ends if not compare(end.value, x.value)), None) for x in positions]


def among_fellows(positions: Sequence[Symbol], weights: Sequence[Symbol | None]) -> list[Expr | None]:
    """The share of each line among those at its place: by weight, or alike. None for a line alone."""
    shares: list[Expr | None] = []
    for position, weight in zip(positions, weights, strict=True):
        fellows = [
            w for other, w in zip(positions, weights, strict=True) if not compare(other.value, position.value)
        ]
        if weight and all(fellows):
            shares.append(weight / added(*filter(None, fellows)) if fellows[1:] else None)
        else:
            shares.append(Constant(1) / len(fellows) if fellows[1:] else None)
    return shares


def _places(positions: Sequence[Symbol]) -> list[Symbol]:
    places: list[Symbol] = []
    for position in sorted(positions, key=lambda symbol: symbol.value):
        places += [position] if not places or compare(places[-1].value, position.value) else []
    return places
