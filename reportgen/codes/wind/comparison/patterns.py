"""One pattern of wind, shared among the lines as the earthquake is. Nothing is printed here."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, Origin, Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.direct import Load, direct_shears
from reportgen.mechanics.lines.torsion import Twisted, with_torsion
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.storeys import Forces
from reportgen.mechanics.strips import Strip
from reportgen.units import Kind


class Sharing(Sheet):
    """Gives the symbols of the sharing a subscript of the wind's, and the wind's clause."""

    def __init__(self, sheet: Sheet, mark: str, clause: str) -> None:
        super().__init__(sheet.calculation, sheet.section, sheet.edition)
        self.mark = mark
        self.cite = lambda key: sheet.cite(clause) if key else ""

    def symbol(
        self, name: str, formula: Expr, kind: Kind, title: str, clause: str = "", origin: Origin = "formula"
    ) -> Symbol:
        if name != "b_j":  # the tributary width is the same for any load
            name += ("," if "_" in name else "_") + self.mark
        # The wind's own cases have the numbers.
        title = title.replace("case 1", "one way").replace("case 2", "the other way")
        return super().symbol(name, formula, kind, title, clause, origin)


@dataclass(frozen=True)
class Band:
    """The part of each level's width that a force is spread over."""

    width: Series
    far: bool  # at the far edge from the building's corner


def strips(layout: Layout, axis: str, F: Series, band: Band | None = None) -> list[list[Strip]]:
    across = ACROSS[axis]
    by_level = []
    for row, force in enumerate(F):
        start, end = layout.decks[row].extent[across]
        width = band.width[row] if band else layout.levels.size[across][row]
        by_level.append([Strip(force, end - width if band and band.far else start, width)])
    return by_level


def twisted(sheet: Sheet, layout: Layout, forces: Forces, *parts: list[list[Strip]]) -> Twisted:
    load = Load(forces, [[strip for part in level for strip in part] for level in zip(*parts, strict=True)])
    return with_torsion(sheet, layout, direct_shears(sheet, layout, load))
