"""A finished calculation: everything that any output needs."""

import datetime
from dataclasses import dataclass, field
from typing import Literal

from reportgen.calc.blocks import Check, Section
from reportgen.calc.changes import Changes
from reportgen.calc.expr import Symbol
from reportgen.calc.results import Place, Values
from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.units import UnitSystem

Basis = Literal["computed", "declared", "assumed", "not checked", "not required"]


@dataclass(frozen=True)
class Fact:
    """Something taken from a code, with how well it is confirmed."""

    id: str  # lasts while the fact does, however it is worded; sign-offs go by it
    about: str  # prose
    clause: str
    mark: str  # "2": two sources agree; "1": one source; "M", "M/U", "M/i": not confirmed
    value: str = ""
    rule: str = field(default="", compare=False)  # the key of the clause that it is or comes under, if any

    @property
    def support(self) -> str:
        return {"2": "two or more sources", "1": "one source"}.get(self.mark, "not confirmed")


@dataclass(frozen=True)
class Reading:
    """One use of a fact for a value that can be overridden."""

    fact: Fact
    key: str  # under `overrides`; empty where none reaches this use
    value: float  # as read from the code
    override: float | None  # what stands in for it here
    is_whole: bool  # the value is the fact's own, not interpolated from it


@dataclass(frozen=True)
class BookValue:
    """What the engineer read in the printed code and signed, and is used in place of ours."""

    fact: Fact  # as we have it
    kind: Literal["value", "clause"]
    book: str
    initials: str
    date: str  # as typed
    stands_for: tuple[str, ...]  # the ids of the facts in use that it changes

    @property
    def ours(self) -> str:
        return self.fact.value if self.kind == "value" else self.fact.clause

    @property
    def title(self) -> str:
        """Prose."""
        return self.fact.about if self.kind == "value" else f"Clause number of: {self.fact.about}"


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
    hint: str = ""


@dataclass(frozen=True)
class Assumption:
    text: str  # prose; empty where there is nothing to print
    direction: str | None = None
    hint: str = ""  # what would replace it, with project keys in backticks; never printed on a sheet


@dataclass(frozen=True)
class Reminder:
    """Something that a permit may need besides the calculation. It is never printed on a sheet."""

    title: str
    text: str
    source: str
    mark: str  # as a fact's

    def __str__(self) -> str:
        return f"{self.text} Source: {self.source}{'' if self.mark == '2' else ' (one source only)'}."


@dataclass(frozen=True)
class Criterion:
    """A line of the summary's design criteria; `value` is prose."""

    title: str
    value: str
    clause: str = ""
    direction: str | None = None


@dataclass(repr=False)
class Calculation:
    project: Project
    code_title: str  # the code's full name
    country: Literal["PH", "US"]  # which licence block the cover has
    units: UnitSystem
    paper: str
    date: datetime.date
    method: str = ""  # the procedure, in a sentence
    building_code: str = ""  # the one that adopts the standard
    sections: list[Section] = field(default_factory=list)
    inputs: list[Input] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)  # about inputs that are possible but unusual
    notices: list[Problem] = field(default_factory=list)  # like warnings, but never printed on a sheet
    reminders: list[Reminder] = field(default_factory=list, kw_only=True)
    overrides: list[Override] = field(default_factory=list)
    topics: list[Topic] = field(default_factory=list)
    exclusions: list[str] = field(default_factory=list)  # what the calculation does not cover
    criteria: list[Criterion] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)  # each one used, once
    readings: list[Reading] = field(default_factory=list)
    signed_off: set[Fact] = field(default_factory=set)  # checked against the printed code
    book_values: list[BookValue] = field(default_factory=list)
    results: Place = field(default_factory=Place)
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
    def values(self) -> Values:
        return self.results.values

    @property
    def directions(self) -> dict[str, Place]:
        return self.results.directions

    @property
    def wind(self) -> Place | None:
        return self.results.subjects.get("wind")

    @property
    def weak_facts(self) -> list[Fact]:
        """The facts used that rest on one source or none, and that the engineer has not signed off."""
        return [fact for fact in self.facts if fact.mark != "2" and fact not in self.signed_off]
