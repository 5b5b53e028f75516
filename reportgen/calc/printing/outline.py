"""The order of print: chapters, with whatever is the same in X and Y given once."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

from reportgen.calc.blocks import Block, Check, Figure, Note, Section, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Elevation
from reportgen.calc.printing.equations import equation, shown
from reportgen.units import UnitSystem

T = TypeVar("T")


@dataclass
class Part:
    directions: str  # "", "X", "Y" or "X and Y"
    blocks: list[Block]
    abridged: bool = False  # what it shares with X is left out


@dataclass
class Chapter:
    key: str
    title: str
    parts: list[Part] = field(default_factory=list)


@dataclass
class Outline:
    chapters: list[Chapter]
    printed_as: dict[str, str]  # every block's key, to the key of the block that is printed for it


def content(block: Block, system: UnitSystem) -> Hashable:
    """All that a block prints, to tell whether two would print alike."""
    match block:
        case Step():
            # The numbers decide: a square plan's L_x and L_y give the same step.
            symbol = block.symbol
            printed = equation(block.symbol, system)
            working = printed.substitution or printed.formula
            return symbol.title, symbol.clause, printed.name, working, printed.result, block.note, block.row
        case Table():
            return block.caption, tuple((c.head, *c.printed(system)) for c in block.columns)
        case Check():
            sides = (shown(side, system) for side in (block.demand, block.limit) if side)
            return block.id, block.status, block.message, *sides
        case Figure(drawing=Elevation() as elevation):
            return block.caption, replace(elevation, extents=())  # the same forces on a wider building
        case Figure():
            return block.caption, block.drawing
        case Note():
            return block.text, block.clause
    raise TypeError(block)


def outline(calculation: Calculation) -> Outline:
    chapters: dict[str, Chapter] = {}
    printed_as: dict[str, str] = {}
    in_x: dict[str, tuple[Section, Part]] = {}
    for section in calculation.sections:
        if not section.blocks:
            continue
        chapter = chapters.setdefault(section.key, Chapter(section.key, section.title))
        part = Part((section.direction or "").upper(), list(section.blocks))
        printed_as |= {block.key: block.key for block in section.blocks}
        if section.direction == "x":
            in_x[section.key] = section, part
        elif section.direction == "y" and section.key in in_x:
            x, x_part = in_x[section.key]
            repeats = _repeats(x, section, calculation.units)
            printed_as |= repeats
            part.blocks = [block for block in section.blocks if block.key not in repeats]
            part.abridged = bool(repeats)
            if not part.blocks:
                x_part.directions = "X and Y"
                continue
        chapter.parts.append(part)
    return Outline(list(chapters.values()), printed_as)


def _repeats(x: Section, y: Section, system: UnitSystem) -> dict[str, str]:
    """Y's blocks that X already shows: all of them, or else all but its results and verdicts."""
    pairs = list(zip(x.blocks, y.blocks, strict=False))
    if len(x.blocks) == len(y.blocks) and all(content(a, system) == content(b, system) for a, b in pairs):
        return {b.key: a.key for a, b in pairs}

    def working(section: Section) -> Iterator[tuple[Hashable, str]]:
        for block in section.blocks:
            if isinstance(block, Step) and block.row is not None:
                # Y's table holds the numbers, but not a note's finding, such as a ratio against its limit.
                formula = equation(block.symbol, system).formula.replace("Y", "X")
                yield (block.symbol.name, formula, block.note), block.key
            elif not (isinstance(block, Check) or (isinstance(block, Step) and block.final)):
                yield content(block, system), block.key

    in_x = dict(working(x))
    return {key: in_x[step] for step, key in working(y) if step in in_x}


def once(
    items: Iterable[T], direction: Callable[[T], str | None], same: Callable[[T], Hashable]
) -> list[tuple[T, str]]:
    """Items with their directions ("", "X", "Y" or "X and Y"), giving those that are the same once."""
    merged: dict[Hashable, tuple[T, dict[str, None]]] = {}
    for item in items:
        axis = direction(item)
        merged.setdefault((axis is None, same(item)), (item, {}))[1][(axis or "").upper()] = None
    return [(item, " and ".join(axes)) for item, axes in merged.values()]
