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


class Check(BaseModel):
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
        found = {key: Value(q.value, q.unit) for key, q in sides.items() if q and q.value is not None}
        return found | ({} if self.ratio is None else {"ratio": Value(self.ratio)})

    def answers(self) -> dict[str, Value]:
        """Whatever else a check carries, such as its disposition."""
        return {key: Value(_text(each)) for key, each in (self.model_extra or {}).items() if each is not None}


class Results(BaseModel):
    model_config = ConfigDict(extra="allow")

    format: Literal[1]
    code: str
    status: Literal["pass", "fail"]
    checks: list[Check]

    @model_validator(mode="after")
    def _has_values(self) -> Self:
        if not self.entries:
            raise ValueError("there are no values")
        return self

    @cached_property
    def entries(self) -> list[Entry]:
        """Every value, each with a label of its own."""
        found: dict[Label, Entry] = {}
        places = {key: each for key, each in (self.model_extra or {}).items() if key not in _PROSE}
        repeats: dict[Label, int] = defaultdict(int)
        for entry in _walk(places, Entry()):
            primes = "′" * min(repeats[entry.label], 1000)
            repeats[entry.label] += 1
            entry = replace(entry, after=entry.after + primes)
            found[entry.label] = entry
        return list(found.values())

    def table(self) -> dict[Label, Value]:
        return {entry.label: entry.value for entry in self.entries}

    def numbers(self, place: tuple[str, ...], axis: str | None = None, row: str = "") -> dict[str, float]:
        return self._numbers.get((place, axis, row), {})

    @cached_property
    def _numbers(self) -> dict[tuple[tuple[str, ...], str | None, str], dict[str, float]]:
        found: dict[tuple[tuple[str, ...], str | None, str], dict[str, float]] = defaultdict(dict)
        for each in self.entries:
            if isinstance(each.value.value, float):
                found[each.place, each.direction, each.row][each.key] = each.value.value
        return found

    def storeys(self, axis: str | None = None) -> list[str]:
        """The levels that have seismic results, from the bottom."""
        rows = (each.row for each in self.entries if each.place == STOREYS and axis in (None, each.direction))
        return list(dict.fromkeys(rows))


def _walk(node: dict[str, Any], at: Entry) -> Iterator[Entry]:
    for key, each in node.items():
        place = (*at.place, key)
        if isinstance(each, dict) and {"value", "unit"} <= each.keys():
            quantity = Quantity.model_validate(each)
            if quantity.value is not None:
                yield replace(at, key=key, value=Value(quantity.value, quantity.unit), clause=quantity.clause)
        elif isinstance(each, dict):
            if key == "values":
                yield from _walk(each, at)
            elif key in ("x", "y"):
                yield from _walk(each, replace(at, direction=key))
            else:
                before = at.before if key == "directions" else f"{at.before}{key} "
                yield from _walk(each, replace(at, place=place, before=before))
        elif isinstance(each, list) and all(isinstance(row, dict) for row in each):
            for number, row in enumerate(each, 1):
                name = str(row.get("name", number))
                called = _ROWS[key].format(name) if key in _ROWS else f" of {key.removesuffix('s')} {name}"
                inner = replace(at, place=place, row=name, after=at.after + called)
                yield from _walk({key: item for key, item in row.items() if key != "name"}, inner)
        elif each is not None:
            yield replace(at, key=key, value=Value(each if isinstance(each, float) else _text(each)))


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return ": ".join(_text(each) for each in value.values() if each)
    return "; ".join(map(_text, value)) if isinstance(value, list) else str(value)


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
        answers = (_labelled(check, each.answers() if each else {}) for each in (was, now))
        flipped += between(next(answers), next(answers), tolerance)
        if was and now and was.ratio is not None and now.ratio is not None:
            moved += between(_labelled(check, was.numbers()), _labelled(check, now.numbers()), tolerance)
    if old.status != new.status:
        flipped.append(Difference(Label("The whole set"), Value(old.status), Value(new.status)))
    return moved, flipped


def _labelled(check: Check, values: dict[str, Value]) -> dict[Label, Value]:
    return {
        Label(f"{check.title}, {key}", check.direction, key in ("demand", "limit")): value
        for key, value in values.items()
    }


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
