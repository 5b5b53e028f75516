"""One pattern of wind, shared among the lines as the earthquake is. Nothing is printed here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, Origin, Symbol, added
from reportgen.calc.series import Series
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import Direct, Twisted, direct_shears, with_torsion
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS
from reportgen.mechanics.storeys import Forces, summed
from reportgen.units import FORCE, LENGTH, MOMENT, Kind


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


def spread(sheet: Sheet, layout: Layout, forces: Forces, band: Band | None = None) -> Direct:
    across = ACROSS[sheet.axis]
    levels = layout.levels
    start = levels.origin[across]
    width = levels.size[across]
    if band and band.far:
        edges = [x + L - b if x else L - b for x, L, b in zip(start.items, width, band.width, strict=True)]
        start = sheet.series(
            f"{across.upper()}_0", edges, LENGTH, "Start of the loaded width", "", levels.names
        )
    width = band.width if band else width
    loaded = replace(levels, origin=levels.origin | {across: start}, size=levels.size | {across: width})
    middles = [x + b / 2 if x else b / 2 for x, b in zip(start.items, width, strict=True)]
    at = sheet.series(f"{across.upper()}_F", middles, LENGTH, "Where the wind acts", "", levels.names)
    return direct_shears(sheet, replace(layout, levels=loaded), forces, at if layout.frames else None)


def loaded(layout: Layout, forces: Forces, axis: str) -> Layout:
    """Without the frame of a mezzanine under the ground that no wind reaches: it has nothing to share."""

    def idle(row: int) -> bool:
        if not layout.levels.floors[row].passing or forces.F[row].value:
            return False
        return not {*layout.under(row + 1, axis), *layout.passing(row + 1, axis)} - {
            *layout.passing(row, axis)
        }

    return replace(layout, frames={row: frame for row, frame in layout.frames.items() if not idle(row)})


def together(sheet: Sheet, parts: Sequence[Direct]) -> tuple[Direct, Series]:
    """Loads that act at once: their direct shears, and their torque on each storey under a rigid level."""
    first = parts[0]
    torques = [
        added(*(part.shared[row] * part.e[row] for part in parts)) if e else None
        for row, e in enumerate(first.e.items)
    ]
    torque = sheet.series(
        "M_t", torques, MOMENT, "Torque about the centre of rigidity", "torsion", first.e.labels
    )
    if not parts[1:]:
        return first, torque
    V = [
        {
            x: sheet.symbol(
                "V_d", added(*(part.V[row][x] for part in parts)), FORCE, "Direct shear", "shares"
            )
            for x in lines
        }
        for row, lines in enumerate(first.V)
    ]
    return replace(first, V=V), torque


def twisted(sheet: Sheet, layout: Layout, parts: Sequence[Direct]) -> Twisted:
    direct, torque = together(sheet, parts)
    return with_torsion(sheet, layout, direct, [torque] if layout.frames else [])


def shifted(sheet: Sheet, layout: Layout, torque: Series, Mt: Series) -> list[Series]:
    """The storey's torque, with the torques `Mt` of the levels either way."""
    above = summed(sheet, "T", Mt, "Torque of the levels above", None)
    # A mezzanine that some lines pass takes no torque from above.
    torques = [Mt[row] if floor.passing else above[row] for row, floor in enumerate(layout.levels.floors)]
    pairs = list(zip(torque.items, torques, strict=True))
    title = "Torque on the storey"
    names = torque.labels
    return [
        sheet.series("M_t1", [M and M + T for M, T in pairs], MOMENT, f"{title}, one way", "torsion", names),
        sheet.series(
            "M_t2", [M and M - T for M, T in pairs], MOMENT, f"{title}, the other way", "torsion", names
        ),
    ]
