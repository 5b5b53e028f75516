"""The results JSON of any version, read into flat tables of values and verdicts."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from reportgen.calc.blocks import Status
from reportgen.calc.calculation import Calculation
from reportgen.records.compare.differences import Difference, Label, Value, between
from reportgen.render.results import results

Number = Annotated[float, Field(gt=-1e100, lt=1e100)]


class Entry(BaseModel):
    value: Number | str
    unit: str


class Row(BaseModel):
    name: str = ""
    values: dict[str, Entry]


class Direction(BaseModel):
    values: dict[str, Entry]
    storeys: list[Row]
    modes: list[Row] = []
    lines: list[Row] = []


class Check(BaseModel):
    id: str
    direction: str | None
    status: Status
    title: str
    ratio: Number | None = None


class Results(BaseModel):
    format: Literal[1]
    code: str
    status: Literal["pass", "fail"]
    values: dict[str, Entry]
    directions: dict[str, Direction]
    components: list[Row] = []
    checks: list[Check]

    def entries(self) -> Iterator[tuple[Label, str, str, Value]]:
        """Each value with its label, its key and, where it belongs to a storey, that storey's name."""
        groups: list[tuple[str, str | None, str, dict[str, Entry]]] = [("", None, "", self.values)]
        for axis, each in self.directions.items():
            groups.append(("", axis, "", each.values))
            groups += [(f" at {row.name}", axis, row.name, row.values) for row in each.storeys]
            groups += [(f" of mode {n}", axis, "", row.values) for n, row in enumerate(each.modes, 1)]
            groups += [(f" of line {row.name}", axis, "", row.values) for row in each.lines]
        groups += [(f" of {row.name}", None, "", row.values) for row in self.components]
        taken = set()
        for where, direction, storey, entries in groups:
            for key, entry in entries.items():
                label = Label(key + where, direction, bool(where))
                while label in taken:
                    label = Label(f"{label.what}′", direction, bool(where))
                taken.add(label)
                yield label, key, storey, Value(entry.value, entry.unit)

    def table(self) -> dict[Label, Value]:
        return {label: value for label, _, _, value in self.entries()}


def of(calculation: Calculation) -> Results:
    return Results.model_validate(results(calculation))


def compare(old: Results, new: Results, tolerance: float) -> tuple[list[Difference], list[Difference]]:
    """The values that moved, and the verdicts that flipped."""
    moved, flipped = between(old.table(), new.table(), tolerance), []
    for was, now in _paired(old.checks, new.checks):
        check = now or was
        assert check
        statuses = [Value(each.status) if each else None for each in (was, now)]
        if statuses[0] != statuses[1]:
            flipped.append(Difference(Label(check.title, check.direction), *statuses))
        if was and now and was.ratio is not None and now.ratio is not None:
            label = Label(f"{check.title}, ratio", check.direction)
            moved += between({label: Value(was.ratio)}, {label: Value(now.ratio)}, tolerance)
    if old.status != new.status:
        flipped.append(Difference(Label("The whole set"), Value(old.status), Value(new.status)))
    return moved, flipped


def _paired(old: list[Check], new: list[Check]) -> Iterator[tuple[Check | None, Check | None]]:
    """By id and direction, then by title. What is left pairs in order, for a title may be reworded."""
    groups: dict[tuple[str, str | None], tuple[list[Check], list[Check]]] = defaultdict(lambda: ([], []))
    for side, checks in ((1, new), (0, old)):
        for check in checks:
            groups[check.id, check.direction][side].append(check)
    for were, are in groups.values():
        for now in list(are):
            if was := next((each for each in were if each.title == now.title), None):
                were.remove(was)
                are.remove(now)
                yield was, now
        if len(were) == len(are):
            yield from zip(were, are, strict=True)
        else:
            yield from [*((was, None) for was in were), *((None, now) for now in are)]
