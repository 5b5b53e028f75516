"""The lines of resistance in each storey, and the centres of mass and rigidity."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from reportgen.calc.expr import Symbol
from reportgen.calc.series import Series
from reportgen.calc.text import listed
from reportgen.codes.building.floors import value_in
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.takeoff import span
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS, Rigidity, rigidity
from reportgen.project.model.fields import AXES
from reportgen.project.model.system import Line
from reportgen.units import LENGTH, LINE_LOAD, RATIO, STIFFNESS

#: For each key of a line: its symbol, kind and title.
_KEYS = {
    "stiffness": ("k_j", STIFFNESS, "Stiffness of the line"),
    "rigidity": ("k_j", RATIO, "Stiffness of the line"),
    "length": ("l_w", LENGTH, "Length of wall"),
    "capacity": ("v_a", LINE_LOAD, "Allowable unit shear"),
    "wind_capacity": ("v_aw", LINE_LOAD, "Allowable unit shear under wind"),
}


@dataclass(frozen=True)
class Frame:
    """The lines under a rigid diaphragm, by the direction that they resist."""

    lines: dict[str, Rigidity]
    J: Symbol


@dataclass
class Layout:
    """A line is named by its place in the project's list, and a storey by its row."""

    levels: Levels
    lines: Sequence[Line]
    position: list[Symbol]
    frames: dict[int, Frame] = field(default_factory=dict)  # of the storeys under rigid levels
    centre: dict[str, Series] = field(default_factory=dict)  # of each level's mass, where any is rigid
    _given: dict[tuple[int, str, str], Symbol] = field(default_factory=dict)

    def under(self, row: int, axis: str) -> list[int]:
        """The lines that take this level's force."""
        return [line for line in self.levels.floors[row].lines if self.lines[line].direction == axis]

    def passing(self, row: int, axis: str) -> list[int]:
        return [line for line in self.levels.floors[row].passing if self.lines[line].direction == axis]

    def given(self, line: int, key: str, row: int) -> Symbol | None:
        """A line's datum in a storey. Where it passes a mezzanine and has none, that above serves."""
        floor = self.levels.floors[row]
        entry = self.lines[line]
        value = value_in(entry, key, floor.name)
        if value is None:
            return (
                self.given(line, key, row + 1) if floor.storey.mezzanine and line in floor.passing else None
            )
        name, kind, title = _KEYS[key]
        symbol = Symbol(value, kind, name, title, origin="input")
        return self._given.setdefault((line, key, floor.name * isinstance(getattr(entry, key), dict)), symbol)

    def k(self, line: int, row: int) -> Symbol | None:
        return self.given(line, "stiffness", row) or self.given(line, "rigidity", row)


def layout(job: Job, levels: Levels) -> Layout | None:
    lines = job.project.lines
    sheet = job.sheet("rigidity")
    if not lines:
        return None
    positions = [
        Symbol(
            line.position,
            LENGTH,
            f"{ACROSS[line.direction].upper()}_j",
            "Position of the line",
            origin="input",
        )
        for line in lines
    ]
    placed = Layout(levels, lines, positions)
    _left_out(sheet, placed)
    _unlikely(sheet, placed)
    alike: dict[tuple[Symbol | None, ...], list[int]] = {}
    for row, floor in enumerate(levels.floors):
        if not floor.flexible:
            alike.setdefault(tuple(placed.k(line, row) for line in floor.lines), []).append(row)
    for number, rows in enumerate(alike.values()):
        where = f" under {span(levels.names, rows)}" if len(rows) < len(levels.names) else ""
        with sheet.supporting(number > 0):
            placed.frames |= dict.fromkeys(rows, _frame(sheet, placed, rows[0], where))
    if placed.frames:
        placed.centre = {axis: _centres_of_mass(sheet, levels, axis) for axis in AXES}
    return placed


def _left_out(sheet: Sheet, layout: Layout) -> None:
    floors = layout.levels.floors
    for floor in floors:
        if set(floor.outside) & set(floor.lines):
            cause = f"The plan of {floor.name} is not located, so every line is taken to stand under it."
            sheet.warn(
                ("storeys", floor.index, "plan"), cause, "Give its `origin`, and the lines' `storeys`."
            )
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
        longest = max(floor.size[line.direction] for floor in layout.levels.floors)
        if any((value_in(line, "length", name) or 0) > 1.001 * longest for name in layout.levels.names):
            cause = f"The walls of line {line.name} are longer than the plan."
            sheet.warn(("lines", number, "length"), cause, "Check the length and its unit.")


def _frame(sheet: Sheet, layout: Layout, row: int, where: str) -> Frame:
    both = {}
    for axis in AXES:
        lines = layout.under(row, axis)
        labels = [layout.lines[line].name for line in lines]
        k = [layout.k(line, row) for line in lines]
        at = [layout.position[line] for line in lines]
        assert k[0], "validated"
        stiffnesses = Series("k_j", k[0].kind, labels, k)
        positions = Series(at[0].name, LENGTH, labels, at)
        both[axis] = rigidity(sheet, axis, stiffnesses, positions, where)
    x = both["x"].J
    y = both["y"].J
    return Frame(both, sheet.step("J", x + y, x.kind, "Torsional stiffness", "shares"))


def _centres_of_mass(sheet: Sheet, levels: Levels, axis: str) -> Series:
    """A level's own; else the building's, where that lies on the level; else the middle of its plan."""
    name = f"{axis.upper()}_m"
    title = f"Centre of mass along {axis.upper()}"
    stated = [floor.storey.centre_of_mass[axis] for floor in levels.floors]
    centres = sheet.givens(name, stated, LENGTH, title, levels.names)
    place = sheet.project.building.centre_of_mass[axis]
    shared = None if place is None else sheet.given(name, place, LENGTH, title, "building.centre_of_mass")
    items = list(centres.items)
    middles = dict[tuple[Symbol | None, Symbol], Symbol]()
    for row, floor in enumerate(levels.floors):
        if items[row] is None and shared and floor.holds(axis, shared.value):
            items[row] = shared
        elif items[row] is None:
            start = levels.origin[axis].items[row]
            L = levels.size[axis][row]
            if (start, L) not in middles:
                middle = sheet.symbol(name, start + L / 2 if start else L / 2, LENGTH, title)
                middles[start, L] = sheet.show(middle, row=floor.name if middles else None)
            items[row] = middles[start, L]
    if middles:
        text = "Where none is given, a level's centre of mass is in the middle of its plan."
        sheet.assume(text, "`building.centre_of_mass` or `storeys[].centre_of_mass` would move it.")
    return replace(centres, items=items)
