"""The results of a calculation, as one tree. Every output walks it, so a new list needs no other code."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from reportgen.calc.expr import Symbol


@dataclass(frozen=True)
class Category:
    """A result that is a letter or a name."""

    value: str
    clause: str


Values = dict[str, Symbol | Category]


@dataclass
class Place:
    """A place in the tree, under the keys of the results JSON: a direction, a storey, a line."""

    name: str | None = None  # of a row in a list; modes go by their order
    values: Values = field(default_factory=dict)
    directions: dict[str, Place] = field(default_factory=dict)
    subjects: dict[str, Place] = field(default_factory=dict)  # such as wind
    lists: dict[str, list[Place]] = field(default_factory=dict)  # storeys run bottom to top
    governs: str = ""  # of a direction: the step that sets its base shear, or the load that is larger

    @property
    def storeys(self) -> list[tuple[str, Values]]:
        return [(row.name or "", row.values) for row in self.lists["storeys"]]

    @property
    def in_portions(self) -> bool:
        """V is the podium's with the reactions from above, so it is not Cs W: Cs is the upper portion's."""
        return "V_upper" in self.values

    @property
    def shear_clause(self) -> str:
        return self.values["V" if self.in_portions else "Cs"].clause

    def walk(self) -> Iterator[Visit]:
        """This place and all under it."""
        return Visit(self).and_below()


@dataclass(frozen=True)
class Visit:
    """A place, and the way to it."""

    place: Place
    subject: str = ""
    direction: str | None = None
    rows: tuple[str, ...] = ()  # the names of the rows that lead to it: ("A", "Roof")

    def and_below(self) -> Iterator[Visit]:
        yield self
        place = self.place
        for axis, direction in place.directions.items():
            yield from Visit(direction, self.subject, axis, self.rows).and_below()
        for key, subject in place.subjects.items():
            yield from Visit(subject, key, self.direction, self.rows).and_below()
        for key, rows in place.lists.items():
            for number, row in enumerate(rows, 1):
                name = row_name(key, number, row)
                yield from Visit(row, self.subject, self.direction, (*self.rows, name)).and_below()


def row_name(key: str, number: int, row: Place) -> str:
    """A row's own name, or its number in the list of that key: "Mode 2"."""
    return f"{key.removesuffix('s').capitalize()} {number}" if row.name is None else row.name
