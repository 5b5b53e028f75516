"""The project's lines of resistance, as the model of the lines needs them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from reportgen.calc.expr import Expr, Symbol, added
from reportgen.calc.series import Series
from reportgen.calc.text import listed
from reportgen.codes.building.floors import Floor, value_in
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.lines.placing import centres_of_mass, corner
from reportgen.codes.building.takeoff import span
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.drifts import storey_stiffness
from reportgen.mechanics.lines.frames import Frame
from reportgen.mechanics.lines.model import Deck, Model, Springs
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import plus
from reportgen.project.model.fields import AXES
from reportgen.project.model.system import Line
from reportgen.units import FORCE, LENGTH, LINE_LOAD, RATIO, STIFFNESS

#: For each key of a line: its symbol, kind and title.
_KEYS = {
    "stiffness": ("k_j", STIFFNESS, "Stiffness of the line"),
    "rigidity": ("k_j", RATIO, "Stiffness of the line"),
    "length": ("l_w", LENGTH, "Length of wall"),
    "capacity": ("v_a", LINE_LOAD, "Allowable unit shear"),
    "wind_capacity": ("v_aw", LINE_LOAD, "Allowable unit shear under wind"),
}
_BESIDE = 0.05  # m from a line, so that one on an edge is measured inside it


@dataclass(frozen=True)
class Stated:
    """What the engineer gives of the lines. A value that holds in every storey is one symbol."""

    lines: Sequence[Line]
    floors: Sequence[Floor]
    _symbols: dict[tuple[int, str, str], Symbol] = field(default_factory=dict)

    def __call__(self, line: int, key: str, row: int) -> Symbol | None:
        """A line's datum in a storey. Where it passes a mezzanine and has none, that above serves."""
        floor = self.floors[row]
        values = getattr(self.lines[line], key)
        value = value_in(self.lines[line], key, floor.name)
        if value is None:
            return self(line, key, row + 1) if line in floor.passing else None
        at = line, key, floor.name if isinstance(values, dict) else ""
        if at not in self._symbols:
            name, kind, title = _KEYS[key]
            self._symbols[at] = Symbol(value, kind, name, title, origin="input")
        return self._symbols[at]

    def of(self, row: int, *keys: str) -> dict[int, Symbol]:
        """The first of these data of each line under a level that has one."""
        firsts = {
            line: next(filter(None, (self(line, key, row) for key in keys)), None)
            for line in self.floors[row].lines
        }
        return {line: symbol for line, symbol in firsts.items() if symbol}


@dataclass(frozen=True)
class Layout(Model):
    """The model of the lines, with what the project says of them."""

    levels: Levels
    lines: Sequence[Line]
    given: Stated
    centre: Mapping[str, Series]  # of each level's mass
    stiffness: Mapping[str, Series | None]  # of each storey; relative where the lines have rigidities

    def room(self, line: int, row: int) -> float:
        """The length of the plan along a line, on its longer side. A mezzanine takes the main level's."""
        floors = self.levels.floors
        floor = next(floor for floor in floors[row:] if not floor.storey.mezzanine)
        axis = self.axes[line]
        at = self.position[line].value
        depths = [
            sum(
                part[axis][1] - part[axis][0]
                for part in floor.rectangles
                if part[ACROSS[axis]][0] <= cut < part[ACROSS[axis]][1]
            )
            for cut in (at - _BESIDE, at + _BESIDE)
        ]
        return max(depths) or max(level.size[axis] for level in floors)

    def overlong(self, line: int, row: int) -> bool:
        length = self.given(line, "length", row)
        return length is not None and length.value > 1.001 * self.room(line, row)


def layout(job: Job, levels: Levels) -> Layout | None:
    lines = job.project.lines
    sheet = job.sheet("rigidity")
    if not lines:
        return None
    given = Stated(lines, levels.floors)
    title = "Position of the line"
    springs = Springs(
        [line.name for line in lines],
        [line.direction for line in lines],
        [
            Symbol(line.position, LENGTH, f"{ACROSS[line.direction].upper()}_j", title, origin="input")
            for line in lines
        ],
        [_deck(levels, given, row) for row in range(len(levels.floors))],
    )
    model = Model(**vars(springs), frames=_frames(sheet, springs))
    placed = Layout(
        **vars(model),
        levels=levels,
        lines=lines,
        given=given,
        centre={axis: centres_of_mass(sheet, levels, axis) for axis in AXES},
        stiffness={axis: storey_stiffness(sheet, model, axis) for axis in AXES},
    )
    _left_out(sheet, placed)
    _unlikely(sheet, placed)
    return placed


def _deck(levels: Levels, given: Stated, row: int) -> Deck:
    floor = levels.floors[row]
    return Deck(
        floor.name,
        floor.flexible,
        floor.storey.mezzanine,
        levels.hs[row],
        {axis: (start := corner(levels, row, axis), plus(start, levels.size[axis][row])) for axis in AXES},
        floor.lines,
        floor.passing,
        given.of(row, "stiffness", "rigidity"),
        given.of(row, "length"),
    )


def _frames(sheet: Sheet, springs: Springs) -> dict[int, Frame]:
    """Storeys on the same springs are worked once."""
    names = [deck.name for deck in springs.decks]
    alike: dict[tuple[Symbol, ...], list[int]] = {}
    for row, deck in enumerate(springs.decks):
        if deck.lines and not deck.flexible:
            rows = (*springs.bypassed(row), row)
            alike.setdefault(tuple(k for part in rows for k in springs.decks[part].k.values()), []).append(
                row
            )
    frames: dict[int, Frame] = {}
    for number, group in enumerate(alike.values()):
        where = f" under {span(names, group)}" if len(group) < len(names) else ""
        with sheet.supporting(number > 0):
            frames |= dict.fromkeys(group, springs.frame(sheet, group[0], where))
    return frames


def with_the_lines(job: Job, levels: Levels, layout: Layout | None) -> Levels:
    """The levels, with the stiffness and the strength that the lines give each storey."""
    if layout is None:
        return levels
    data = {
        axis: replace(
            levels.data[axis],
            line_stiffness=layout.stiffness[axis],
            line_strength=_strength(job.sheet("rigidity"), layout, axis),
        )
        for axis in AXES
    }
    return replace(levels, data=data)


def _strength(sheet: Sheet, layout: Layout, axis: str) -> Series | None:
    """Length times capacity, summed; blank where a line lacks one."""
    if not any(line.capacity for line in layout.lines):
        return None
    sums: list[Expr | None] = []
    for row in range(len(layout.decks)):
        lines = (*layout.under(row, axis), *layout.passing(row, axis))
        walls = [(layout.given(line, "length", row), layout.given(line, "capacity", row)) for line in lines]
        terms = [length * capacity for length, capacity in walls if length and capacity]
        sums.append(added(*terms) if terms and len(terms) == len(walls) else None)
    title = "Storey strength, from its walls"
    return sheet.series("S_x", sums, FORCE, title, "", layout.levels.names) if any(sums) else None


def _left_out(sheet: Sheet, layout: Layout) -> None:
    floors = layout.levels.floors
    for floor in floors:
        if set(floor.outside) & set(floor.lines):
            cause = f"The plan of {floor.name} is not located, so every line is taken to stand under it."
            sheet.warn(
                ("storeys", floor.index, "plan"), cause, "Give its `origin`, and the lines' `storeys`."
            )
    if standing := [floor.name for floor in floors if not floor.lines]:
        sheet.assume(f"No lines are listed under {listed(standing)}, whose force goes to the level under it.")
    for number, line in enumerate(layout.lines):
        if names := [x.name for x in floors if number in x.outside and number not in x.lines]:
            levels = listed(names) if len(names) < 4 else f"{names[0]} and {len(names) - 1} more levels"
            cause = (
                f"Line {line.name} lies outside the plan of {levels}, and is left out of the storey under it."
            )
            sheet.warn(("lines", number), cause, "List its `storeys`, and check that level's `origin`.")


def _unlikely(sheet: Sheet, layout: Layout) -> None:
    for axis in AXES:
        if all(line.direction != axis for line in layout.lines):
            sheet.warn(("lines",), f"No line resists {axis.upper()}.", "List the lines of both directions.")
    for number, line in enumerate(layout.lines):
        if any(layout.overlong(number, row) for row, deck in enumerate(layout.decks) if number in deck.lines):
            cause = f"The walls of line {line.name} are longer than the plan along it."
            sheet.warn(("lines", number, "length"), cause, "Check the length and its unit.")
        for floor, above in pairwise(layout.levels.floors):
            key = "rigidity" if line.stiffness is None else "stiffness"
            lower = value_in(line, key, floor.name)
            if number in floor.passing and lower not in (None, value_in(line, key, above.name)):
                cause = (
                    f"Line {line.name} passes {floor.name}, so its {key} is the whole storey's, "
                    f"and only that under {above.name} is used."
                )
                sheet.warn(("lines", number, key), cause, f"Remove the value under {floor.name}.")
    if loose := [
        deck.name for row, deck in enumerate(layout.decks) if deck.flexible and layout.can_twist(row)
    ]:
        cause = f"The lines under {loose[-1]} meet at one point, so nothing resists torsion."
        sheet.warn(("lines",), cause, "List every frame and wall.")
