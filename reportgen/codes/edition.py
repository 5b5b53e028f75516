"""An edition of a code as data: its clause numbers, limits, tables and systems, each with its mark.

A family's folder holds `clauses.csv` and `values.csv`, with a pair of columns for each edition, and
`tables.toml`. An empty cell says that the edition has no such rule. The wind's folder holds the same three
files, whose keys start with "wind.".
"""

import csv
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from importlib import resources
from typing import Any, Literal

from reportgen.calc.calculation import Fact
from reportgen.codes.facts.wording import in_words
from reportgen.units import factor


def measure(text: str) -> float:
    """A number of our own data files, such as "160 ft" or "2/3", in kN, m and s."""
    number, _, unit = text.partition(" ")
    top, _, bottom = number.partition("/")
    return float(top) / float(bottom or 1) * factor(unit)


def _weakest(*marks: str) -> str:
    return min(marks, key=lambda mark: {"2": 2, "1": 1}.get(mark, 0))


@dataclass(frozen=True)
class CodeTable:
    about: str
    clause: str  # a key of clauses.csv
    mark: str
    columns: Sequence[str]
    rows: Mapping[str, Sequence[Any]]
    marks: Mapping[str, str] = field(default_factory=dict)  # where a "row" or a "row/column" differs
    words: Mapping[str, str] = field(default_factory=dict)  # for a row or column named by an id

    def cell(self, row: str, column: str) -> Any:
        return self.rows[row][self.columns.index(column)]

    def mark_of(self, row: str, column: str) -> str:
        return self.marks.get(f"{row}/{column}") or self.marks.get(row) or self.mark


@dataclass(frozen=True)
class SystemRow:
    """A row of the code's table of structural systems."""

    id: str
    group: str
    name: str
    clause: str
    factors: Mapping[str, float]  # R, Omega0 and, in ASCE 7, Cd
    limits: Mapping[str, str]  # by zone or category: "NL", "NP" or a height with its unit
    period_class: str
    traits: frozenset[str]
    mark: str

    @property
    def title(self) -> str:
        return f"{self.group}: {self.name}"

    @property
    def limits_fact(self) -> Fact:
        limits = "; ".join(f"{where}: {limit}" for where, limit in self.limits.items())
        about = f"{self.title}: height limits by zone or category (NL no limit, NP not permitted)"
        return Fact(f"system/{self.id}/limits", about, self.clause, self.mark, limits)

    def fact(self, factor: str) -> Fact:
        about = f"{self.title}: {factor}"
        return Fact(f"system/{self.id}/{factor}", about, self.clause, self.mark, f"{self.factors[factor]:g}")


@dataclass(frozen=True)
class ComponentRow:
    """A row of the code's tables of components."""

    id: str
    name: str
    clause: str
    factors: Mapping[str, float]  # ap and Rp, or CAR and Rpo
    Omega0: float | None  # on anchors in concrete or masonry
    mark: str

    def fact(self, factor: str) -> Fact:
        value = f"{self.Omega0 if factor == 'Omega0' else self.factors[factor]:g}"
        return Fact(f"component/{self.id}/{factor}", f"{self.name}: {factor}", self.clause, self.mark, value)


@dataclass(frozen=True)
class Combination:
    """Dead load takes D + Ev × the vertical effect; the horizontal forces take E × times ÷ over."""

    label: str
    method: str
    clause: str
    D: float
    others: str
    Ev: float
    E: float
    times: str  # "rho" or "Omega0"; empty for the minimum lateral forces of category A
    over: float
    mark: str

    def is_lateral(self, with_wind: bool) -> bool:
        return bool(self.E) or (with_wind and "W" in re.findall(r"[A-Za-z]+", self.others))

    @property
    def text(self) -> str:
        vertical = f" {'+' if self.Ev > 0 else '−'} {abs(self.Ev):g} Ev" if self.Ev else ""
        load = f"{self.times} QE" if self.times else "N"
        horizontal = f" ± {self.E:g} {load}" + (f" / {self.over:g}" if self.over != 1 else "")
        return f"{self.D:g} D {self.others}".strip() + vertical + (horizontal if self.E else "")

    @property
    def fact(self) -> Fact:
        about = f"Load combination ({self.method.lower()}), {self.label} on the sheets"
        return Fact(f"combination/{self.label}", about, self.clause, self.mark, self.text)


@dataclass(frozen=True)
class Edition:
    name: str
    title: str
    family: str  # the package under `codes` that holds its provisions and data
    country: Literal["PH", "US"]
    systems_file: str
    has_wind: bool = True  # whether the wind's provisions are this edition's
    title_with_wind: str = ""  # where the title names only the section on earthquakes

    def clause(self, key: str) -> Fact:
        return self._clauses[key]

    def has(self, key: str) -> bool:
        """Whether this edition has the clause, value or table."""
        return key in self._clauses or key in self._values or key in self.tables

    def value(self, key: str) -> Fact:
        return self._values[key]

    def values_of(self, clause: str) -> list[Fact]:
        """Those that come under a clause."""
        return [fact for fact in self._values.values() if fact.rule == clause]

    def number(self, key: str) -> float:
        """A value in kN, m and s, for a test of the input. A provision reads it through its sheet."""
        return measure(self.value(key).value)

    def cell(self, key: str, row: str, column: str) -> Fact:
        table = self.tables[key]
        place = filter(None, (table.words.get(name, name) for name in (row, column)))
        about = f"{table.about}: {', '.join(place)}"
        value = str(table.cell(row, column))
        value = in_words(value) if column == "types" else value
        id = "/".join(filter(None, ("table", key, row, column)))
        return self._under(id, table.clause, about, table.mark_of(row, column), value)

    def facts(self) -> Iterator[Fact]:
        """Every limit, every rule with its clause, and every load combination."""
        yield from self._values.values()
        yield from self._clauses.values()
        yield from (combination.fact for combination in self.combinations)

    def every_fact(self) -> Iterator[Fact]:
        """Those, and each cell of the tables of values, systems and components."""
        yield from self.facts()
        for key, table in self.tables.items():
            yield from (self.cell(key, row, column) for row in table.rows for column in table.columns)
        for system in self.systems.values():
            yield system.limits_fact
            yield from map(system.fact, system.factors)
        for component in self.components.values():
            yield from map(component.fact, [*component.factors, *(["Omega0"] if component.Omega0 else [])])

    @cached_property
    def tables(self) -> dict[str, CodeTable]:
        tables = [table for text in self._read_all("tables.toml") for table in tomllib.loads(text)["table"]]
        tables = [table | table.get("in", {}).get(self.name, {}) for table in tables]
        tables = [{key: part for key, part in table.items() if key != "in"} for table in tables]
        return {t.pop("key"): CodeTable(**t) for t in tables if self.name in t.pop("editions", [self.name])}

    @cached_property
    def systems(self) -> dict[str, SystemRow]:
        return {
            row["id"]: SystemRow(
                row["id"],
                row["group"],
                row["name"],
                row["clause"],
                {key: float(row[key]) for key in ("R", "Omega0", "Cd") if row.get(key)},
                {key.removeprefix("limit "): text for key, text in row.items() if key.startswith("limit ")},
                row["period_class"],
                frozenset(row["traits"].split()),
                row["mark"],
            )
            for row in self._rows(self.systems_file)
        }

    @cached_property
    def components(self) -> dict[str, ComponentRow]:
        return {
            row["id"]: ComponentRow(
                row["id"],
                row["name"],
                row["clause"],
                {key: float(row[key]) for key in ("ap", "Rp", "CAR", "Rpo") if row.get(key)},
                float(row["Omega0"]) if row.get("Omega0") else None,
                row["mark"],
            )
            for row in self._rows("components.csv")
        }

    @cached_property
    def combinations(self) -> list[Combination]:
        return [
            Combination(
                row["label"],
                row["method"],
                row["clause"],
                float(row["D"]),
                row["others"],
                float(row["Ev"] or 0),
                float(row["E"] or 0),
                row["times"],
                float(row.get("over") or 1),
                row["mark"],
            )
            for row in self._rows("combinations.csv")
        ]

    def _rows(self, file: str) -> Iterator[dict[str, str]]:
        """The rows of a file that this edition has."""
        rows = csv.DictReader(self._read(file).splitlines())
        return (row for row in rows if self.name in row.get("editions", self.name).split(";"))

    @cached_property
    def _clauses(self) -> dict[str, Fact]:
        return {
            row["key"]: Fact(f"clause/{row['key']}", row["about"], text, mark, rule=row["key"])
            for row, text, mark in self._own("clauses.csv")
        }

    @cached_property
    def _values(self) -> dict[str, Fact]:
        return {
            row["key"]: self._under(f"value/{row['key']}", row["clause"], row["about"], mark, text)
            for row, text, mark in self._own("values.csv")
        }

    def _under(self, id: str, key: str, about: str, mark: str, value: str) -> Fact:
        """A value is printed with its clause, so it is no better confirmed than that is."""
        clause = self.clause(key)
        return Fact(id, about, clause.clause, _weakest(mark, clause.mark), value, key)

    def _own(self, file: str) -> Iterator[tuple[dict[str, str], str, str]]:
        for text in self._read_all(file):
            for row in csv.DictReader(text.splitlines()):
                if row[self.name]:
                    yield row, row[self.name], row[f"{self.name} mark"]

    def _read_all(self, file: str) -> list[str]:
        """The family's file, and the wind's."""
        return [self._read(file), *([self._read(file, "wind")] if self.has_wind else [])]

    def _read(self, file: str, package: str = "") -> str:
        folder = resources.files(f"reportgen.codes.{package or f'seismic.{self.family}'}")
        return (folder / "data" / file).read_text(encoding="utf-8")
