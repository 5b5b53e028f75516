"""Two tables of values, compared whatever their units and their order."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from reportgen import units
from reportgen.calc.changes import Change
from reportgen.calc.printing import numbers
from reportgen.calc.printing.outline import once

#: Below half the last printed figure. A value retyped in other units, to six figures, stays within it.
UNNOTICED = 5e-5

_UNIT = re.compile(r"[A-Za-z]{1,4}(\*\*[23])?([*/][A-Za-z]{1,4}(\*\*[23])?){0,3}")


@dataclass(frozen=True)
class Label:
    what: str
    direction: str | None = None
    detail: bool = field(default=False, compare=False)  # of one storey, mode, line or component

    def __str__(self) -> str:
        return f"{self.what} ({self.direction.upper()})" if self.direction else self.what


@dataclass(frozen=True)
class Value:
    value: float | str
    unit: str = ""

    def to(self, unit: str) -> "Value":
        # The spelling may come from a stranger's file, and pint evaluates what it is given.
        known = unit != self.unit and _UNIT.fullmatch(unit) and _UNIT.fullmatch(self.unit)
        if known and not isinstance(self.value, str):
            with suppress(Exception):
                return Value(self.value * float(units.quantity(self.unit).m_as(unit)), unit)
        return self

    def text(self, figures: int = numbers.FIGURES) -> str:
        if isinstance(self.value, str):
            return self.value
        return f"{numbers.number(self.value, figures)} {units.label(self.unit)}".strip()


@dataclass(frozen=True)
class Difference:
    label: Label
    old: Value | None  # in the unit of `new`
    new: Value | None

    @property
    def percent(self) -> float | None:
        old, new = (side.value if side else "" for side in (self.old, self.new))
        if isinstance(old, str) or isinstance(new, str) or abs(old) < 1e-100:
            return None
        return (new - old) / abs(old) * 100

    def texts(self, least: int = numbers.FIGURES) -> tuple[str, str]:
        """Old and new, with figures enough to tell them apart."""
        for figures in range(least, 16):
            old, new = (side.text(figures) if side else "" for side in (self.old, self.new))
            if old != new:
                break
        return old, new

    def json(self) -> dict[str, Any]:
        return {
            "what": self.label.what,
            "direction": self.label.direction,
            "old": self.old.value if self.old else None,
            "new": self.new.value if self.new else None,
            "unit": next(side.unit for side in (self.new, self.old) if side),
            "percent": self.percent,
        }


def between(old: Mapping[Label, Value], new: Mapping[Label, Value], tolerance: float) -> list[Difference]:
    differing = []
    for label in {**new, **old}:
        was = old.get(label)
        now = new.get(label)
        if was and now:
            was = was.to(now.unit)
            if was.unit == now.unit and same(was.value, now.value, tolerance):
                continue
        differing.append(Difference(label, was, now))
    return differing


def same(old: object, new: object, tolerance: float) -> bool:
    """Equality of plain data, but for the last bits of each number, which differ between machines."""
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=tolerance, abs_tol=1e-10)
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(same(old[key], new[key], tolerance) for key in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(same(a, b, tolerance) for a, b in zip(old, new, strict=True))
    return old == new


def changes(differing: Iterable[Difference], figures: int = numbers.FIGURES) -> tuple[Change, ...]:
    """Differences in words, giving once what is the same in X and Y."""
    merged = once(
        differing,
        lambda difference: difference.label.direction,
        lambda difference: (difference.label.what, difference.texts(figures)),
    )
    return tuple(
        Change(
            difference.label.what + (f" ({axes})" if axes else ""),
            *difference.texts(figures),
            difference.percent,
            difference.label.detail,
        )
        for difference, axes in merged
    )


def some(items: Iterable[str]) -> str:
    """The first dozen, each once."""
    unique = list(dict.fromkeys(items))
    return "; ".join(unique[:12]) + (f"; and {len(unique) - 12} more" if len(unique) > 12 else "")


def states(text: str, value: Value) -> bool:
    """Whether `text` is how a change may print `value`."""
    return any(text == value.text(figures) for figures in range(numbers.FIGURES, 16))
