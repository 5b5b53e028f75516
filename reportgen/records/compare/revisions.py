"""What changed between two revisions, each a project file or a built PDF."""

import re
from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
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
from reportgen.records.compare.differences import UNNOTICED, Difference, Label
from reportgen.records.reading import untrusted
from reportgen.units import UnitSystem

_TYPED_FIGURES = 6


@dataclass(frozen=True)
class Side:
    title: str
    project: Project
    results: flat_results.Results  # of a PDF, those that it was issued with
    units: UnitSystem


@dataclass(frozen=True)
class Comparison:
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


def diff(old_path: str | PathLike[str], new_path: str | PathLike[str]) -> Comparison:
    return _compare(_side(Path(old_path)), _side(Path(new_path)))


def against(calculation: Calculation, old_path: str | PathLike[str]) -> Calculation:
    """The calculation with its changes since an older set, or with those of an extracted changes.json."""
    path = Path(old_path)
    if path.name.lstrip("_") == "changes.json":
        from reportgen.records.reading.carried_files import typed

        return replace(calculation, changes=typed(Changes, untrusted.read(path), str(path)))
    comparison = _compare(_side(path), _calculated(calculation))
    # Comments and responses have a sheet of their own.
    printed = [each for each in comparison.inputs if not each.label.what.startswith("review[")]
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
    try:
        project = enclosed.project()
    except ReportgenError as error:
        raise ReportgenError(
            f"{path}: this version cannot read the inputs that it carries.\n{error}"
        ) from None
    weight = enclosed.results.values.get("W")
    title = f"revision {project.document.revision} of {project.document.date or enclosed.manifest.date}"
    return Side(title, project, enclosed.results, "US" if weight and weight.unit == "kip" else "SI")


def _calculated(calculation: Calculation) -> Side:
    document = calculation.project.document
    title = f"revision {document.revision}" + (f" of {document.date}" if document.date else "")
    return Side(title, calculation.project, flat_results.of(calculation), calculation.units)


def _compare(old: Side, new: Side) -> Comparison:
    moved, flipped = flat_results.compare(old.results, new.results, UNNOTICED)
    return Comparison(old, new, flat_inputs.compare(old.project, new.project, new.units), moved, flipped)


def _worked_otherwise(new: Calculation, old: Side) -> list[str]:
    """The blocks and inputs that the old project, worked in the same units, does not print."""
    before: set[Hashable] = set()
    document = old.project.document.model_copy(update={"units": new.units})
    with suppress(ReportgenError):  # if this version refuses the old project, all is new
        worked = reportgen.calculate(old.project.model_copy(update={"document": document}))
        before = {printed for _, printed in _printed(worked)}
    return [key for key, printed in _printed(new) if printed not in before]


def _printed(calculation: Calculation) -> Iterator[tuple[str, Hashable]]:
    for section in calculation.sections:
        for block in section.blocks:
            yield block.key, (section.chapter, section.direction, _content(block, calculation.units))
    for each in calculation.inputs:
        yield each.key, _input(each)


def _input(each: Input) -> Hashable:
    return (
        each.title,
        each.direction,
        f"{each.value.value:.5g}" if isinstance(each.value, Symbol) else each.value,
    )


def _content(block: Block, system: UnitSystem) -> Hashable:
    if isinstance(block, Table):
        rows = zip(*(column.printed(system) for column in block.columns), strict=True)
        return block.caption, frozenset(rows)
    if isinstance(block, Figure):
        return re.sub(r"\d+\.\d+(e-?\d+)?", lambda m: f"{float(m[0]):.4g}", repr(content(block, system)))
    return content(block, system)


def _issued_otherwise(new: Calculation, comparison: Comparison) -> Iterator[str]:
    """The blocks that hold a changed result. An old set's results may not be what its inputs give now."""
    changed = {each.label for each in (*comparison.results, *comparison.verdicts)}
    groups = [("", new.values), *((f" of {name}", row) for name, row in new.components)]
    moved = {id(v) for where, row in groups for key, v in row.items() if Label(key + where) in changed}
    for axis, direction in new.directions.items():
        for where, row in [
            ("", direction.values),
            *((f" at {name}", row) for name, row in direction.storeys),
        ]:
            moved |= {id(value) for key, value in row.items() if Label(key + where, axis) in changed}
    for block in (block for section in new.sections for block in section.blocks):
        match block:
            case Step() if id(block.symbol) in moved:
                yield block.key
            case Table() if any(id(cell) in moved for column in block.columns for cell in column.cells):
                yield block.key
            case Check() if Label(plain(block.title), block.direction) in changed:
                yield block.key
