"""An edition with other values and clause numbers laid over it. The edition itself is shared, and stays."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

from reportgen.calc.calculation import Fact
from reportgen.codes.edition import CodeTable, Combination, ComponentRow, Edition, SystemRow, measure
from reportgen.codes.facts.amounts import amounts, limits
from reportgen.codes.facts.formulas import with_factors

_QUOTED = re.compile(r"(?<![\w.^/-])(\d+(?:\.\d+)?(?:/\d+)?)( %)?(?![\w/]|\.\d)")


class BookNumber(float):
    """A number that knows which fact it stands for, so that the step that prints it can say whose it is."""

    fact_id: str


def laid_over(edition: Edition, values: Mapping[str, str], clauses: Mapping[str, str]) -> Edition:
    """`values` go by a fact's id, and `clauses` by `clause_holder`."""
    if not values and not clauses:
        return edition
    if isinstance(edition, _Overlay):
        return replace(edition, values={**edition.values, **values}, clauses={**edition.clauses, **clauses})
    own_fields = {part.name: getattr(edition, part.name) for part in fields(Edition)}
    return _Overlay(**own_fields, under=edition, values=values, clauses=clauses)


def is_laid_over(edition: Edition) -> bool:
    return isinstance(edition, _Overlay)


def clause_holder(fact: Fact) -> str:
    """What carries the fact's clause number: its rule, or its row of systems, components or combinations."""
    return f"clause/{fact.rule}" if fact.rule else "/".join(fact.id.split("/")[:2])


def quoted_in(sentence: str, value: Fact) -> list[re.Match[str]]:
    """Where a rule's sentence states this value."""
    number = value.value.partition(" ")[0]
    return [
        match
        for match in _QUOTED.finditer(sentence)
        if amounts(value) and abs(measure(match[1]) / (100 if match[2] else 1) - measure(number)) < 1e-12
    ]


@dataclass(frozen=True, eq=False, kw_only=True)
class _Overlay(Edition):
    under: Edition
    values: Mapping[str, str] = field(compare=False)
    clauses: Mapping[str, str] = field(compare=False)

    def number(self, key: str) -> float:
        return self._number(f"value/{key}", super().number(key))

    def _number(self, id: str, ours: float) -> float:
        if id not in self.values:
            return ours
        number = BookNumber(measure(self.values[id]))
        number.fact_id = id
        return number

    def _factors(self, holder: str, ours: Mapping[str, float]) -> dict[str, float]:
        return {name: self._number(f"{holder}/{name}", factor) for name, factor in ours.items()}

    def _touches(self, holder: str) -> bool:
        return holder in self.clauses or any(id.startswith(f"{holder}/") for id in self.values)

    @cached_property
    def _clauses(self) -> dict[str, Fact]:
        clauses = dict(self.under._clauses)
        for key, fact in clauses.items():
            if fact.id in self.clauses:
                clauses[key] = replace(fact, clause=self.clauses[fact.id])
        for key in {fact.rule for fact in self.under._values.values() if fact.id in self.values}:
            clauses[key] = replace(clauses[key], about=self._reworded(key))
        return clauses

    def _reworded(self, key: str) -> str:
        """A rule's sentence with the new numbers, wherever it is plain which one it states."""
        sentence = self.under.clause(key).about
        stated = [(fact, quoted_in(sentence, fact)) for fact in self.under.values_of(key)]
        starts = [match.start() for _, matches in stated for match in matches]
        places = {
            matches[0].start(): self.values[fact.id].partition(" ")[0]
            for fact, matches in stated
            if fact.id in self.values and len(matches) == 1 and starts.count(matches[0].start()) == 1
        }

        def number(match: re.Match[str]) -> str:
            new = places.get(match.start())
            return match[0] if new is None else f"{100 * measure(new):g} %" if match[2] else new

        return _QUOTED.sub(number, sentence)

    @cached_property
    def _values(self) -> dict[str, Fact]:
        return {
            key: replace(
                fact, value=self.values.get(fact.id, fact.value), clause=self.clause(fact.rule).clause
            )
            if fact.id in self.values or clause_holder(fact) in self.clauses
            else fact
            for key, fact in self.under._values.items()
        }

    @cached_property
    def tables(self) -> dict[str, CodeTable]:
        def cell(id: str, ours: float | str) -> float | str:
            return self.values.get(id, ours) if isinstance(ours, str) else self._number(id, ours)

        tables = dict(self.under.tables)
        for key, table in tables.items():
            if self._touches(f"table/{key}"):
                rows = {
                    row: [cell(f"table/{key}/{row}/{name}", table.cell(row, name)) for name in table.columns]
                    for row in table.rows
                }
                tables[key] = replace(table, rows=rows)
        return tables

    @cached_property
    def systems(self) -> dict[str, SystemRow]:
        systems = dict(self.under.systems)
        for id, row in systems.items():
            if self._touches(holder := f"system/{id}"):
                heights = self.values.get(f"{holder}/limits")
                systems[id] = replace(
                    row,
                    clause=self.clauses.get(holder, row.clause),
                    factors=self._factors(holder, row.factors),
                    limits=limits(heights) if heights else row.limits,
                )
        return systems

    @cached_property
    def components(self) -> dict[str, ComponentRow]:
        components = dict(self.under.components)
        for id, row in components.items():
            if self._touches(holder := f"component/{id}"):
                components[id] = replace(
                    row,
                    clause=self.clauses.get(holder, row.clause),
                    factors=self._factors(holder, row.factors),
                    Omega0=row.Omega0 and self._number(f"{holder}/Omega0", row.Omega0),
                )
        return components

    @cached_property
    def combinations(self) -> list[Combination]:
        combinations = []
        for ours in self.under.combinations:
            id = f"combination/{ours.label}"
            row = (id in self.values and with_factors(ours, self.values[id])) or ours
            combinations.append(replace(row, clause=self.clauses[id]) if id in self.clauses else row)
        return combinations
