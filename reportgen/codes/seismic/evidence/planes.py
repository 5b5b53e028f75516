"""The share of a direction's force that one plane of lines takes."""

from collections.abc import Iterator

from reportgen.calc.expr import compare
from reportgen.calc.text import listed, percent
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.seismic.analysis import Classified
from reportgen.codes.seismic.evidence.objections import Objection
from reportgen.codes.seismic.regularity.from_lines import SAME_PLANE
from reportgen.mechanics.lines.frames import movement


def loaded_planes(structure: Classified, layout: Layout, most: float) -> Iterator[Objection]:
    """With the building's own twist, but no accidental torsion.

    A share of the base shear refutes the limit; a share of one storey's shear only casts doubt.
    """
    direct = structure.twist.direct
    if direct is None:
        return
    axis = structure.axis
    rows = layout.levels.rows_of(structure.levels)
    Vx = structure.whole_forces.Vx.values
    for row in (rows[main] for main in structure.levels.main):
        shears = {}
        for line in layout.under(row, axis):
            shear = direct.balanced.V[row][line].value
            if frame := layout.frames.get(row):
                e = direct.balanced.e[row]
                shear *= movement(frame.lines[axis], frame.J, e, layout.position[line]).value
            shears[line] = shear
        for line in shears:
            position = layout.lines[line].position
            plane = [other for other in shears if abs(layout.lines[other].position - position) <= SAME_PLANE]
            shear = sum(shears[other] for other in plane)
            if compare(shear, most * Vx[row]) > 0:
                names = listed([layout.lines[other].name for other in plane])
                why = (
                    f"Under {layout.decks[row].name}, the plane of {names} takes "
                    f"{percent(round(shear / Vx[row], 3))} of the shear, over {percent(most)}."
                )
                yield Objection(why, refutes=compare(shear, most * Vx[rows[0]]) > 0)
