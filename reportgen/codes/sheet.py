"""A Recorder that can look up the edition's data."""

import datetime
import re
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import Any, NoReturn, TypeVar

from reportgen.calc.blocks import Section, Step
from reportgen.calc.calculation import (
    Assumption,
    Basis,
    Calculation,
    Criterion,
    Fact,
    Override,
    Reading,
    Topic,
)
from reportgen.calc.expr import Constant, Expr, Symbol, compare
from reportgen.calc.recorder import Recorder, interpolation
from reportgen.calc.results import Category, Place
from reportgen.calc.series import Series
from reportgen.calc.text import exact, percent
from reportgen.codes.building.floors import first_above_base
from reportgen.codes.edition import Edition, measure
from reportgen.codes.facts.wording import in_words
from reportgen.errors import InputError
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES, Pair
from reportgen.project.model.system import System
from reportgen.project.origin import Key
from reportgen.units import COUNT, RATIO, Kind

T = TypeVar("T")


def blank(project: Project, edition: Edition) -> Calculation:
    """A calculation with nothing in it yet. Units and paper follow the code's country."""
    document = project.document
    philippine = edition.country == "PH"
    names = [storey.name for storey in project.storeys[first_above_base(project) :]]
    return Calculation(
        project,
        edition.title,
        edition.country,
        document.units or ("SI" if philippine else "US"),
        document.paper or ("A4" if philippine else "Letter"),
        document.date or datetime.date.today(),
        warnings=list(project.origin.warnings),
        results=Place(
            directions={
                axis: Place(lists={"storeys": list(map(Place, names)), "modes": [], "lines": []})
                for axis in AXES
            },
            lists={"levels": [], "components": [], "anchorages": [], "combinations": []},
        ),
    )


class Sheet(Recorder):
    """Everything read from the edition is noted with its mark, so the set can list its weak facts."""

    def __init__(self, calculation: Calculation, section: Section, edition: Edition) -> None:
        # A tall building cites one clause thousands of times, and noting its fact is a search.
        super().__init__(calculation, section, cache(self._cite))
        self.edition = edition
        self.project = calculation.project
        self.overrides_used: set[str] = set()
        self.criteria: list[Criterion] = []
        self._constants: dict[str, float] = {}
        self._behind: dict[Symbol, tuple[Fact, ...]] = {}

    def scratch(self) -> "Sheet":
        """A sheet that is thrown away, for trial values. The facts that it reads still count as used."""
        section = Section("scratch", "", self.direction, portion=self.section.portion)
        trial = replace(blank(self.project, self.edition), facts=self.calculation.facts)
        return Sheet(trial, section, self.edition)

    # From the project

    @property
    def system(self) -> System:
        """What the project says of this portion's system."""
        podium = self.project.podium
        return podium.system if podium and self.section.portion == "podium" else self.project.system

    @property
    def system_key(self) -> str:
        return "podium.system" if self.section.portion == "podium" else "system"

    def for_direction(self, pair: Pair[T]) -> T | None:
        """This direction's value."""
        return pair[self.axis]

    def refuse(self, key: Key, cause: str, remedy: str) -> NoReturn:
        raise InputError([self.project.origin.problem(key, cause, remedy)])

    def warn(self, key: Key, cause: str, remedy: str) -> None:
        if (problem := self.project.origin.problem(key, cause, remedy)) not in self.calculation.warnings:
            self.calculation.warnings.append(problem)

    # From the edition

    def use(self, fact: Fact) -> Fact:
        if fact.id not in self.section.read_at:
            self.section.read_at[fact.id] = len(self.section.blocks)
            if all(known.id != fact.id for known in self.calculation.facts):
                self.calculation.facts.append(fact)
        return fact

    def resting_on(self, symbol: Symbol, *facts: Fact) -> Symbol:
        """Note the facts that a value was read from, so that its override is known to replace them."""
        self._behind[symbol] = tuple(map(self.use, facts))
        return symbol

    def _cite(self, key: str) -> str:
        return self.use(self.edition.clause(key)).clause if key else ""

    def constant(self, key: str, kind: Kind = COUNT) -> Constant:
        """A number from values.csv."""
        if key not in self._constants:
            self.use(self.edition.value(key))
            self._constants[key] = self.edition.number(key)
        return Constant(self._constants[key], kind)

    def fraction(self, key: str) -> Expr:
        """A number from values.csv that prints as a fraction, such as 2/3, if it is written as one."""
        whole = self.constant(key)
        top, _, bottom = self.edition.value(key).value.partition("/")
        return Constant(float(top)) / float(bottom) if bottom else whole

    def times(self, key: str, formula: Expr) -> Expr:
        """`formula` times a number from values.csv, which is left unsaid where it is 1."""
        factor = self.constant(key)
        return formula if factor.value == 1 else factor * formula

    def quote(self, key: str, kind: Kind = COUNT) -> str:
        """A number from values.csv, for a sentence."""
        return self.text(self.constant(key, kind))

    def share(self, key: str) -> str:
        """The same, in per cent."""
        return percent(self.constant(key).value)

    def filled(self, sentence: str) -> str:
        """With each "{key}" replaced by that value as the code writes it, and "{key:%}" in per cent."""

        def value(match: re.Match[str]) -> str:
            return self.share(match[1]) if match[2] else self.use(self.edition.value(match[1])).value

        return re.sub(r"\{([\w.-]+)(:%)?\}", value, sentence)

    def words(self, key: str) -> list[str]:
        """A list from values.csv; empty if the edition has none."""
        if not self.edition.has(key):
            return []
        fact = self.edition.value(key)
        self.use(replace(fact, value=in_words(fact.value)))
        return fact.value.split()

    def cell(self, table: str, row: str, column: str) -> Any:
        self.use(self.edition.cell(table, row, column))
        return self.edition.tables[table].cell(row, column)

    def look_up(self, name: str, table: str, row: str, column: str, title: str, where: str = "") -> Symbol:
        value = self.cell(table, row, column)
        where = where or f"Row {row}, column {column}."
        symbol = self.from_table(name, value, title, self._cite_table(table), where)
        return self.resting_on(symbol, self.edition.cell(table, row, column))

    def from_table(self, name: str, value: float, title: str, clause: str, where: str) -> Symbol:
        """A value read off the code; `clause` is already the code's own number."""
        number = value if isinstance(value, float) else float(value)  # a book's number keeps its kind
        return self.show(Symbol(number, RATIO, name, title, clause, "table"), where)

    def interpolate(self, name: str, table: str, row: str, x: Symbol, title: str) -> Symbol:
        """A table's row at `x`: straight between its columns, and level beyond the end ones."""
        columns = self.edition.tables[table].columns
        at = f"Row {row}, at" if len(self.edition.tables[table].rows) > 1 else "At"
        at += f" ⟨{x.name}⟩ = {self.text(x)}"
        for low, high in pairwise(columns):
            if compare(measure(low), x.value) < 0 and compare(x.value, measure(high)) < 0:
                y1 = self.cell(table, row, low)
                y2 = self.cell(table, row, high)
                where = f"{at}: between {y1} at {low} and {y2} at {high}.".replace(" -", " −")
                ends = [self.edition.cell(table, row, column) for column in (low, high)]
                if y1 == y2:
                    level = self.from_table(name, y1, title, self._cite_table(table), where)
                    return self.resting_on(level, *ends)
                formula = interpolation(x, (measure(low), y1), (measure(high), y2), x.kind)
                clause = self.edition.tables[table].clause
                between = self.show(self.symbol(name, formula, RATIO, title, clause, "table"), where)
                return self.resting_on(between, *ends)
        column = min(columns, key=lambda column: abs(measure(column) - x.value))
        beyond = {columns[0]: " or less", columns[-1]: " or more"}.get(column, "")
        return self.look_up(name, table, row, column, title, f"{at}: column {column}{beyond}.")

    def _cite_table(self, table: str) -> str:
        return self.edition.clause(self.edition.tables[table].clause).clause

    def overridden(self, key: str, symbol: Symbol) -> Symbol:
        """The engineer's replacement for a looked-up value, if there is one. A podium takes none."""
        key = "" if self.section.portion == "podium" else key
        used = symbol
        if key in self.project.overrides:
            used = self.override(key, symbol.name, symbol.title, symbol.clause, symbol)
        stated = (
            self.for_direction(self.project.overrides[key].value) if key in self.project.overrides else None
        )
        facts = self._behind.get(symbol, ())
        self.calculation.readings += [
            Reading(fact, key, symbol.value, stated, len(facts) == 1) for fact in facts
        ]
        return used

    def override(
        self, key: str, name: str, title: str, clause: str, code_value: Symbol | None = None
    ) -> Symbol:
        override = self.project.overrides[key]
        value = self.for_direction(override.value)
        if self.direction is None and override.value.y != value:
            self.refuse(("overrides", key), f"{key} is the same in both directions.", "Give one value.")
        self.overrides_used.add(key)
        if code_value and (
            value is None or (override.value.x != override.value.y and value == code_value.value)
        ):
            return code_value  # the override is for the other direction
        assert value is not None, "only a value by direction can be left out"
        self.section.blocks[:] = [
            replace(block, final=False) if isinstance(block, Step) and block.symbol is code_value else block
            for block in self.section.blocks
        ]
        used = Symbol(value, RATIO, name, f"{title}, overridden", f"Overrides {exact(clause)}", "input")
        self.calculation.overrides.append(Override(title, code_value, used, override.reason, self.direction))
        return self.show(used, "The engineer's value is used from here on; the basis gives the reason.")

    # To the summary, the basis and the results

    def assume(self, text: str, hint: str = "") -> None:
        if (assumption := Assumption(text, self.direction, hint)) not in self.calculation.assumptions:
            self.calculation.assumptions.append(assumption)

    def unused(self, key: str, why: str) -> None:
        """Say that a key of the project has no effect, lest the engineer think that it has."""
        self.assume("", f"`{key}` is given but not used: {why}.")

    def topic(self, title: str, basis: Basis, detail: str, hint: str = "") -> None:
        self.calculation.topics.append(Topic(self.titled(title), basis, detail, self.direction, hint))

    def criterion(self, title: str, *values: Symbol | str, clause: str = "") -> None:
        """A line of the summary. Its clauses are the symbols', unless a key is given."""
        overridden = [override.used for override in self.calculation.overrides]
        texts = [
            v
            if isinstance(v, str)
            else f"⟨{v.name}⟩ = {self.text(v)}" + (" (overridden)" if v in overridden else "")
            for v in values
        ]
        clauses = list(
            dict.fromkeys(v.clause.removeprefix("Overrides ") for v in values if isinstance(v, Symbol))
        )
        cited = self.cite(clause) or "; ".join(map(exact, clauses) if clauses[1:] else clauses)
        self.criteria.append(Criterion(self.titled(title), ", ".join(texts), cited, self.direction))

    def citing(self, clause: str, series: Series | None) -> Series | None:
        """A series for the results, whose inputs and plain sums get this clause."""
        for item in series or ():
            item.clause = item.clause or self.cite(clause)
        return series

    @property
    def results(self) -> Place:
        """This direction's results, or the whole building's."""
        return self.calculation.directions[self.direction] if self.direction else self.calculation.results

    def record(self, **values: Symbol | Category | Series | None) -> None:
        """Put values in the results under these keys. A series goes to its storeys, by their names."""
        for key, value in values.items():
            if isinstance(value, Series):
                storeys = dict(self.calculation.directions[self.axis].storeys)
                for name, item in zip(value.labels, value.items, strict=True):
                    storeys[name].update({key: item} if item else {})
            elif value is not None:
                self.results.values[f"{key}_lower" if self.section.portion == "podium" else key] = value
