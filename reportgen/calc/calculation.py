"""A finished calculation: everything that any output needs."""

import datetime
from dataclasses import dataclass, field
from typing import Literal

from reportgen.calc.blocks import Check, Section
from reportgen.calc.changes import Changes
from reportgen.calc.expr import Symbol
from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.units import UnitSystem

Basis = Literal["computed", "declared", "assumed", "not checked", "not required"]


@dataclass(frozen=True)
class Fact:
    """Something taken from a code, with how well it is confirmed."""

    about: str  # prose
    clause: str
    mark: str  # "2": two sources agree; "1": one source; "M", "M/U", "M/i": not confirmed
    value: str = ""

    @property
    def support(self) -> str:
        return {"2": "two or more sources", "1": "one source"}.get(self.mark, "not confirmed")


@dataclass(frozen=True)
class Category:
    """A result that is a letter or a name."""

    value: str
    clause: str


@dataclass(frozen=True)
class Input:
    """A single value that the engineer gave. Values by storey or layer stand in their tables."""

    key: str
    title: str
    value: Symbol | str
    source: str  # its key in the project file, or the file that it came from
    direction: str | None = None


@dataclass(frozen=True)
class Override:
    title: str
    code_value: Symbol | None  # None where the code gives none
    used: Symbol
    reason: str
    direction: str | None = None


@dataclass(frozen=True)
class Topic:
    """How far one subject is covered."""

    title: str
    basis: Basis
    detail: str
    direction: str | None = None


@dataclass(frozen=True)
class Criterion:
    """A line of the summary's design criteria; `value` is prose."""

    title: str
    value: str
    clause: str = ""
    direction: str | None = None


Values = dict[str, Symbol | Category]


@dataclass
class Direction:
    """One direction's results, under the keys of the results JSON."""

    values: Values = field(default_factory=dict)
    storeys: list[tuple[str, Values]] = field(default_factory=list)  # bottom to top
    modes: list[Values] = field(default_factory=list)
    lines: list[tuple[str, Values]] = field(default_factory=list)
    governs: str = ""  # the title of the step that sets the base shear


@dataclass(repr=False)
class Calculation:
    project: Project
    code_title: str  # the code's full name
    country: Literal["PH", "US"]  # which licence block the cover has
    units: UnitSystem
    paper: str
    date: datetime.date
    method: str = ""  # the procedure, in a sentence
    sections: list[Section] = field(default_factory=list)
    inputs: list[Input] = field(default_factory=list)
    assumptions: list[tuple[str, str | None]] = field(default_factory=list)  # prose, direction
    warnings: list[Problem] = field(default_factory=list)  # about inputs that are possible but unusual
    overrides: list[Override] = field(default_factory=list)
    topics: list[Topic] = field(default_factory=list)
    exclusions: list[str] = field(default_factory=list)  # what the calculation does not cover
    criteria: list[Criterion] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)  # each one used, once
    values: Values = field(default_factory=dict)
    directions: dict[str, Direction] = field(default_factory=dict)
    components: list[tuple[str, Values]] = field(default_factory=list)
    #: Design spectrum as (period in s, acceleration in g).
    spectrum: list[tuple[float, float]] = field(default_factory=list)
    changes: Changes | None = None

    def __repr__(self) -> str:
        return f"<Calculation of {self.project.project.name!r} to {self.project.code}: {self.status}>"

    @property
    def checks(self) -> list[Check]:
        return [block for section in self.sections for block in section.blocks if isinstance(block, Check)]

    @property
    def status(self) -> Literal["pass", "fail"]:
        return "fail" if any(check.status == "fail" for check in self.checks) else "pass"

    @property
    def weak_facts(self) -> list[Fact]:
        """The facts used that rest on one source or none."""
        return [fact for fact in self.facts if fact.mark != "2"]
