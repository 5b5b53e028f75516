"""What changed between two revisions, each a project file or a built PDF."""

import re
from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass, is_dataclass, replace
from os import PathLike
from pathlib import Path

import reportgen
from reportgen.calc.blocks import Block, Check, Figure, Step, Table
from reportgen.calc.calculation import Calculation, Input
from reportgen.calc.changes import Changes
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.outline import content
from reportgen.calc.text import plain
from reportgen.errors import ReportgenError
from reportgen.project.model import Project
from reportgen.records.compare import differences, flat_inputs, flat_results
from reportgen.records.compare.differences import UNNOTICED, Difference, Label, Value
from reportgen.records.reading import untrusted
from reportgen.units import UnitSystem

_TYPED_FIGURES = 6
_NO_RESULTS = ("sections", "inputs", "overrides")


@dataclass(frozen=True)
class Side:
    title: str
    project: Project | None  # None if this version refuses the inputs of a PDF
    results: flat_results.Results  # of a PDF, those that it was issued with
    units: UnitSystem


@dataclass(frozen=True)
class RevisionComparison:
    old: Side
    new: Side
    inputs: list[Difference]
    results: list[Difference]
    verdicts: list[Difference]

    def changes(self) -> Changes:
        return Changes(
            self.old.title,
            differences.changes(self.inputs, _TYPED_FIGURES),
            differences.changes(self.results),
            differences.changes(self.verdicts),
            (),
        )


def diff(old_path: str | PathLike[str], new_path: str | PathLike[str]) -> RevisionComparison:
    return _compare(_side(Path(old_path)), _side(Path(new_path)))


def against(calculation: Calculation, old_path: str | PathLike[str]) -> Calculation:
    """The calculation with its changes since an older set, or with those of an extracted changes.json."""
    path = Path(old_path)
    if path.name.lstrip("_") == "changes.json":
        from reportgen.records.reading.carried_files import typed

        return replace(calculation, changes=typed(Changes, untrusted.read(path), str(path)))
    comparison = _compare(_side(path), _calculated(calculation))
    # Comments and responses have a sheet of their own.
    printed = [
        difference for difference in comparison.inputs if not difference.label.what.startswith("review[")
    ]
    changes = replace(comparison, inputs=printed).changes()
    if printed or changes.results or changes.verdicts:
        barred = [
            *_worked_otherwise(calculation, comparison.old),
            *_issued_otherwise(calculation, comparison),
        ]
        changes = replace(changes, blocks=tuple(dict.fromkeys(barred)))
    return replace(calculation, changes=changes)


def _side(path: Path) -> Side:
    if path.suffix.lower() != ".pdf":
        return _calculated(reportgen.calculate(reportgen.load(path)))
    from reportgen.records.reading.carried_files import read

    enclosed = read(path)
    project = None
    with suppress(ReportgenError):
        project = enclosed.project()
    weight = enclosed.results.table().get(Label("W"))
    title = f"revision {enclosed.title_block().revision} of {enclosed.manifest.date}"
    return Side(title, project, enclosed.results, "US" if weight and weight.unit == "kip" else "SI")


def _calculated(calculation: Calculation) -> Side:
    document = calculation.project.document
    title = f"revision {document.revision}" + (f" of {document.date}" if document.date else "")
    return Side(title, calculation.project, flat_results.of(calculation), calculation.units)


def _compare(old: Side, new: Side) -> RevisionComparison:
    moved, flipped = flat_results.compare(old.results, new.results, UNNOTICED)
    if old.project and new.project:
        inputs = flat_inputs.compare(old.project, new.project, new.units)
    else:
        read = [Value("read" if side.project else "refused by this version") for side in (old, new)]
        inputs = [Difference(Label("The inputs, not compared"), *read)]
    return RevisionComparison(old, new, [*inputs, *_book_values(old, new)], moved, flipped)


def _book_values(old: Side, new: Side) -> Iterator[Difference]:
    """Each by name, since the digest of their file says nothing. A side that has none used ours."""
    sides = [{(value.id, value.kind): value for value in side.results.book_values} for side in (old, new)]
    for key, value in (sides[0] | sides[1]).items():
        was, now = (side[key].book if key in side else f"{value.ours} (the program's)" for side in sides)
        if was != now:
            yield Difference(Label(f"Book value: {value.about}"), Value(was), Value(now))


def _worked_otherwise(new: Calculation, old: Side) -> list[str]:
    """The blocks and inputs that the old project, worked in the same units, does not print."""
    before: set[Hashable] = set()
    if old.project:
        document = old.project.document.model_copy(update={"units": new.units})
        with suppress(ReportgenError):  # if this version refuses the old project, all is new
            worked = reportgen.calculate(old.project.model_copy(update={"document": document}))
            before = {printed for _, printed in _printed(worked)}
    return [key for key, printed in _printed(new) if printed not in before]


def _printed(calculation: Calculation) -> Iterator[tuple[str, Hashable]]:
    for section in calculation.sections:
        for block in section.blocks:
            yield block.key, (section.chapter, section.direction, _content(block, calculation.units))
    for given in calculation.inputs:
        yield given.key, _input(given)


def _input(given: Input) -> Hashable:
    return (
        given.title,
        given.direction,
        f"{given.value.value:.5g}" if isinstance(given.value, Symbol) else given.value,
    )


def _content(block: Block, system: UnitSystem) -> Hashable:
    if isinstance(block, Table):
        rows = zip(*(column.printed(system) for column in block.columns), strict=True)
        return block.caption, frozenset(rows)
    if isinstance(block, Figure):
        return re.sub(r"\d+\.\d+(e-?\d+)?", lambda m: f"{float(m[0]):.4g}", repr(content(block, system)))
    return content(block, system)


def _issued_otherwise(new: Calculation, comparison: RevisionComparison) -> Iterator[str]:
    """The blocks that hold a changed result. An old set's results may not be what its inputs give now."""
    changed = {difference.label for difference in (*comparison.results, *comparison.verdicts)}
    entries = (entry for entry in comparison.new.results.entries if entry.label in changed)
    values = {(entry.key, entry.direction, entry.value.value) for entry in entries}
    moved = {
        id(symbol)
        for key, axis, symbol in _recorded({k: v for k, v in vars(new).items() if k not in _NO_RESULTS})
        if (key, axis, symbol.kind.magnitude(symbol.value, new.units)) in values
    }
    for block in (block for section in new.sections for block in section.blocks):
        match block:
            case Step() if id(block.symbol) in moved:
                yield block.key
            case Table() if any(id(cell) in moved for column in block.columns for cell in column.cells):
                yield block.key
            case Check() if Label(plain(block.title), block.direction) in changed:
                yield block.key


def _recorded(
    node: object, key: str = "", axis: str | None = None
) -> Iterator[tuple[str, str | None, Symbol]]:
    """Each result's symbol, with its key and direction, wherever in a calculation it is kept."""
    if isinstance(node, Symbol):
        yield key, axis, node
    elif isinstance(node, dict):
        for name, child in node.items():
            yield from _recorded(child, name, name if name in ("x", "y") else axis)
    elif isinstance(node, list | tuple):
        for child in node:
            yield from _recorded(child, key, axis)
    elif is_dataclass(node):
        yield from _recorded(getattr(node, "__dict__", None), key, axis)
