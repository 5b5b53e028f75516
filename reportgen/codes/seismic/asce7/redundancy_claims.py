"""The two conditions for a redundancy factor of 1.0, against the lines and the walls."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import compare
from reportgen.calc.printing.numbers import number
from reportgen.calc.text import listed, percent
from reportgen.codes.building.floors import Floor, value_in
from reportgen.codes.seismic.analysis import Classified
from reportgen.codes.seismic.evidence.loads import is_light_frame
from reportgen.codes.seismic.evidence.objections import Objection
from reportgen.codes.seismic.evidence.spans import in_words, lines_under
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.outline import SLACK
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.system import Line
from reportgen.units import factor

#: Our own bounds. A line is on the perimeter within an eave's or a balcony's width of the edge, or within
#: the first share of the plan; beyond the second share, it certainly is not.
_EAVE = 6 * factor("ft")
_NEAR = 0.05
_FAR = 0.15


@dataclass(frozen=True)
class _Storey:
    floor: Floor
    height: float
    lines: Sequence[Line]  # of one direction, in order of position

    def given(self, line: Line, key: str) -> float | None:
        return value_in(line, key, self.floor.name)


def _storeys(sheet: Sheet, structure: Classified) -> Iterator[_Storey]:
    """Those that have lines, and take enough of the base shear for the conditions to bind."""
    levels = structure.levels
    Vx = structure.forces.Vx.values
    podium = sheet.project.podium
    top = levels.names.index(podium.top) if podium and structure.system.below else None
    for foot, row in zip([0, *(row + 1 for row in levels.main)], levels.main, strict=False):
        if top is not None and (row <= top) != (sheet.section.portion == "podium"):
            continue  # the other of two stacked systems stands here
        lines = lines_under(sheet, levels.floors[row], structure.axis)
        if lines and Vx[foot] > sheet.constant("rho.storeys").value * Vx[0]:
            yield _Storey(levels.floors[row], sum(levels.hs.values[foot : row + 1]), lines)


def against_perimeter_bays(sheet: Sheet, structure: Classified, system: System) -> Iterator[Objection]:
    across = ACROSS[structure.axis]
    for storey in _storeys(sheet, structure):
        floor = storey.floor
        size = floor.size[across]
        for edge in floor.extent(across):
            gap = min(abs(line.position - edge) for line in storey.lines)
            near = max(min(_EAVE, size / 4), _NEAR * size)
            if compare(gap, near) > 0:
                why = (
                    f"Under {floor.name}, no line is nearer than {in_words(sheet, gap)} to the side at "
                    f"{across.upper()} = {in_words(sheet, edge)}."
                )
                yield Objection(why, refutes=gap > _FAR * size)
            side = [line for line in storey.lines if abs(line.position - edge) <= max(near, gap) + SLACK]
            lengths = [length for line in side if (length := storey.given(line, "length"))]
            if len(lengths) == len(side):
                is_light = is_light_frame(sheet, structure.levels, system)
                bays = (
                    (sheet.constant("rho.bays.light").value if is_light else 1) * sum(lengths) / storey.height
                )
                if compare(bays, sheet.constant("rho.bays").value) < 0:
                    names = listed([line.name for line in side])
                    yield Objection(
                        f"Under {floor.name}, the walls of {names} make {number(bays, 3)} bays.", True
                    )


def against_element_removal(sheet: Sheet, structure: Classified) -> Iterator[Objection]:
    """Only a wall taller than it is long need be removed, and a line may have many elements."""
    for storey in _storeys(sheet, structure):
        where = f"Under {storey.floor.name}"
        most = sheet.constant("rho.loss").value / 100
        lengths = [length for line in storey.lines if (length := storey.given(line, "length"))]
        if storey.lines[-1].position - storey.lines[0].position <= SLACK:
            is_squat = any(length >= storey.height for length in lengths)
            yield Objection(f"{where}, one line resists all the force.", refutes=not is_squat)
        if len(lengths) < len(storey.lines):
            continue
        capacities = [capacity for line in storey.lines if (capacity := storey.given(line, "capacity"))]
        strengths = lengths
        if len(capacities) == len(lengths):
            strengths = [length * capacity for length, capacity in zip(lengths, capacities, strict=True)]
        for line, length, strength in zip(storey.lines, lengths, strengths, strict=True):
            if length < storey.height and (share := strength / sum(strengths)) > most:
                why = (
                    f"{where}, the wall of {line.name} is shorter than it is high, and has "
                    f"{percent(round(share, 3))} of the strength."
                )
                # Only light-frame panels are narrow enough for such a line to hold several.
                yield Objection(why, refutes=strengths is not lengths and not structure.system.has("light"))
    walls = [wall for wall in sheet.system.walls if wall.direction == structure.axis]
    for count, wall in enumerate(walls, 1):
        share = wall.area / sum(other.area for other in walls)
        if wall.length < structure.levels.hs[0].value and 100 * share > sheet.constant("rho.loss").value:
            why = (
                f"{wall.name or f'Wall {count}'} is shorter than it is high, and has "
                f"{percent(round(share, 3))} of the walls' cross-section."
            )
            yield Objection(why, refutes=False)
