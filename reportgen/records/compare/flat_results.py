"""The results JSON of any version, read into flat tables of values and verdicts.

The places in it are found by their shape, not by name, so a new place needs no new code here.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from reportgen.calc.blocks import Status
from reportgen.calc.calculation import Calculation
from reportgen.records.compare.differences import Difference, Label, Value, between
from reportgen.render.results import results

Number = Annotated[float, Field(gt=-1e100, lt=1e100)]

#: The places of a direction's seismic results, and of its storeys'.
DIRECTION = ("directions",)
STOREYS = ("directions", "storeys")
MODES = ("directions", "modes")

_PROSE = ("assumptions", "weak_facts")
# How a row of a list is named in a label; any other is "of anchorage North".
_ROWS = {"storeys": " at {}", "components": " of {}"}


class Quantity(BaseModel):
    value: Number | str | None
    unit: str
    clause: str = ""


@dataclass(frozen=True)
class Entry:
    """One value, and where it stands."""

    key: str = ""
    value: Value = Value("")  # noqa: RUF009 (frozen)
    clause: str | None = None  # None for what describes a row, and is no result
    place: tuple[str, ...] = ()  # the keys that lead to it: ("wind", "directions", "storeys")
    direction: str | None = None
    row: str = ""  # the name of its own storey, line or other row
    before: str = ""
    after: str = ""

    @property
    def label(self) -> Label:
        return Label(self.before + self.key + self.after, self.direction, bool(self.after))


class RecordedCheck(BaseModel):
    model_config = ConfigDict(extra="allow")

    id: str
    direction: str | None
    status: Status
    title: str
    clause: str = ""
    message: str = ""
    demand: Quantity | None = None
    limit: Quantity | None = None
    ratio: Number | None = None
    demand_low: Quantity | None = None
    demand_high: Quantity | None = None

    def numbers(self) -> dict[str, Value]:
        sides = {"demand": self.demand, "limit": self.limit}
        ends = {"demand_low": self.demand_low, "demand_high": self.demand_high}
        sides |= {key: end for key, end in ends.items() if end != self.demand}
        values = {key: Value(q.value, q.unit) for key, q in sides.items() if q and q.value is not None}
        return values | ({} if self.ratio is None else {"ratio": Value(self.ratio)})

    def answers(self) -> dict[str, Value]:
        """Whatever else a check carries, such as its disposition."""
        return {
            key: Value(_text(answer))
            for key, answer in (self.model_extra or {}).items()
            if answer is not None
        }


class RecordedBookValue(BaseModel):
    id: str
    kind: str
    about: str
    ours: str
    book: str


class Results(BaseModel):
    model_config = ConfigDict(extra="allow")

    format: Literal[1]
    code: str
    status: Literal["pass", "fail"]
    checks: list[RecordedCheck]
    book_values: list[RecordedBookValue] = []

    @model_validator(mode="after")
    def _has_values(self) -> Self:
        if not self.entries:
            raise ValueError("there are no values")
        return self

    @cached_property
    def entries(self) -> list[Entry]:
        """Every value, each with a label of its own."""
        by_label: dict[Label, Entry] = {}
        places = {key: place for key, place in (self.model_extra or {}).items() if key not in _PROSE}
        repeats: dict[Label, int] = defaultdict(int)
        for entry in _walk(places, Entry()):
            primes = "′" * min(repeats[entry.label], 1000)
            repeats[entry.label] += 1
            entry = replace(entry, after=entry.after + primes)
            by_label[entry.label] = entry
        return list(by_label.values())

    def table(self) -> dict[Label, Value]:
        return {entry.label: entry.value for entry in self.entries}

    def numbers(self, place: tuple[str, ...], axis: str | None = None, row: str = "") -> dict[str, float]:
        return self._numbers.get((place, axis, row), {})

    @cached_property
    def _numbers(self) -> dict[tuple[tuple[str, ...], str | None, str], dict[str, float]]:
        by_place: dict[tuple[tuple[str, ...], str | None, str], dict[str, float]] = defaultdict(dict)
        for entry in self.entries:
            if isinstance(entry.value.value, float):
                by_place[entry.place, entry.direction, entry.row][entry.key] = entry.value.value
        return by_place

    def storeys(self, axis: str | None = None) -> list[str]:
        """The levels that have seismic results, from the bottom."""
        rows = (
            entry.row for entry in self.entries if entry.place == STOREYS and axis in (None, entry.direction)
        )
        return list(dict.fromkeys(rows))


def _walk(node: dict[str, Any], at: Entry) -> Iterator[Entry]:
    for key, child in node.items():
        place = (*at.place, key)
        if isinstance(child, dict) and {"value", "unit"} <= child.keys():
            quantity = Quantity.model_validate(child)
            if quantity.value is not None:
                yield replace(at, key=key, value=Value(quantity.value, quantity.unit), clause=quantity.clause)
        elif isinstance(child, dict):
            if key == "values":
                yield from _walk(child, at)
            elif key in ("x", "y"):
                yield from _walk(child, replace(at, direction=key))
            else:
                before = at.before if key == "directions" else f"{at.before}{key} "
                yield from _walk(child, replace(at, place=place, before=before))
        elif isinstance(child, list) and all(isinstance(row, dict) for row in child):
            for number, row in enumerate(child, 1):
                name = str(row.get("name", number))
                called = _ROWS[key].format(name) if key in _ROWS else f" of {key.removesuffix('s')} {name}"
                inner = replace(at, place=place, row=name, after=at.after + called)
                yield from _walk({key: item for key, item in row.items() if key != "name"}, inner)
        elif child is not None:
            yield replace(at, key=key, value=Value(child if isinstance(child, float) else _text(child)))


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return ": ".join(_text(part) for part in value.values() if part)
    return "; ".join(map(_text, value)) if isinstance(value, list) else str(value)


def of(calculation: Calculation) -> Results:
    return Results.model_validate(results(calculation))


def compare(old: Results, new: Results, tolerance: float) -> tuple[list[Difference], list[Difference]]:
    """The values that moved, and the verdicts that flipped."""
    moved = between(old.table(), new.table(), tolerance)
    flipped = []
    for was, now in _paired(old.checks, new.checks):
        check = now or was
        assert check
        statuses = [Value(side.status) if side else None for side in (was, now)]
        if statuses[0] != statuses[1]:
            flipped.append(Difference(Label(check.title, check.direction), *statuses))
        answers = (_labelled(check, side.answers() if side else {}) for side in (was, now))
        flipped += between(next(answers), next(answers), tolerance)
        if was and now and was.ratio is not None and now.ratio is not None:
            moved += between(_labelled(check, was.numbers()), _labelled(check, now.numbers()), tolerance)
    if old.status != new.status:
        flipped.append(Difference(Label("The whole set"), Value(old.status), Value(new.status)))
    return moved, flipped


def _labelled(check: RecordedCheck, values: dict[str, Value]) -> dict[Label, Value]:
    return {
        Label(f"{check.title}, {key}", check.direction, key in ("demand", "limit")): value
        for key, value in values.items()
    }


def _paired(
    old: list[RecordedCheck], new: list[RecordedCheck]
) -> Iterator[tuple[RecordedCheck | None, RecordedCheck | None]]:
    """By id and direction, then by title. What is left pairs in order, for a title may be reworded."""
    groups: dict[tuple[str, str | None], tuple[list[RecordedCheck], list[RecordedCheck]]] = defaultdict(
        lambda: ([], [])
    )
    for side, checks in ((1, new), (0, old)):
        for check in checks:
            groups[check.id, check.direction][side].append(check)
    for were, are in groups.values():
        for now in list(are):
            if was := next((earlier for earlier in were if earlier.title == now.title), None):
                were.remove(was)
                are.remove(now)
                yield was, now
        if len(were) == len(are):
            yield from zip(were, are, strict=True)
        else:
            yield from [*((was, None) for was in were), *((None, now) for now in are)]
