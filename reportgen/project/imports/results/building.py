"""The project's storeys as a table of results meets them: found by name, and given values."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from reportgen.project import level_names
from reportgen.project.level_names import identity
from reportgen.project.model.fields import AXES, Pair
from reportgen.project.tree import short_forms
from reportgen.project.tree.node_reader import NodeReader
from reportgen.project.tree.nodes import Node
from reportgen.project.values.spelling import short

Figure = tuple[float, Node]  # in kN, m and s, with the row that it comes from


@dataclass
class ProjectStoreys:
    project: Node
    reader: NodeReader
    foot: str = "Base"  # what the model calls the level under its lowest storey
    #: For each part of the project, and each direction: where its values come from.
    credits: dict[str, dict[str, str]] = field(default_factory=dict)

    @cached_property
    def rows(self) -> list[Node]:
        return self.project.rows("storeys")

    @cached_property
    def names(self) -> list[str]:
        return [row.known("name") for row in self.rows]

    @cached_property
    def first(self) -> int:
        """The place of the lowest storey above the seismic base."""
        base = self.place(self.project.known("building", "base") or "")
        return 0 if base is None else base + 1

    @property
    def above(self) -> range:
        return range(self.first, len(self.rows))

    @cached_property
    def elevations(self) -> list[float]:
        """Of the foot of the lowest storey, then of each level."""
        tops = [0.0]
        for row in self.rows:
            stated = row.known("elevation")
            tops.append(tops[-1] + (row.known("height") or 0) if stated is None else stated)
        return tops

    @cached_property
    def _places(self) -> dict[str, int]:
        return {identity(name): place for place, name in enumerate(self.names)}

    def place(self, *spellings: str) -> int | None:
        return next((self._places[key] for key in map(identity, spellings) if key in self._places), None)

    def height(self, place: int) -> float:
        return self.elevations[place + 1] - self.elevations[place]

    def may_be_held(self, place: int) -> bool:
        grade = self.place(self.project.known("building", "grade") or "")
        return level_names.is_at_or_under_ground(self.names[place]) or (grade is not None and place <= grade)

    def sets_back(self, place: int) -> bool:
        """Whether this level's edges are not above those of the level under it."""

        def outline(row: Node) -> list[float]:
            plan = [row.known("plan", a) or self.project.known("building", "plan", a) or 0 for a in AXES]
            return [*plan, *(row.known("origin", axis) or 0 for axis in AXES)]

        return place > self.first and outline(self.rows[place]) != outline(self.rows[place - 1])

    def states(self, key: str, *axis: str) -> bool:
        return any(row.find(key, *axis) for row in self.rows)

    def give(self, key: str, axis: str | None, figures: dict[int, Figure], unit: str = "") -> None:
        """Puts a value into each storey, read and checked as if the project file held it."""
        storey: Any = short_forms.STOREYS.item
        form = storey.keys[key].form
        for place, (size, record) in figures.items():
            row = self.rows[place]
            label = f"{record.label}[{short(self.names[place])}].{key}"
            cell = self.reader.read(record.holding(f"{size:.12g} {unit}"), form.item if axis else form, label)
            if axis is None:
                row.value[key] = cell
            elif row.find(key, axis):
                self.reader.findings.refuse(
                    cell, f"the storey already has `{key}.{axis}`.", "Give it in one place."
                )
            else:
                row.value[key] = replace(cell, value=(row.known(key) or {}) | {axis: cell}, model=Pair)

    def state(self, key: str, text: str, at: Node, axis: str | None = None) -> None:
        """The same for a key of `analysis`."""
        form: Any = short_forms.PROJECT.keys["analysis"].form
        analysis = self.project.value.setdefault("analysis", replace(at, value={}, model=form.model))
        if not isinstance(analysis.value, dict):
            return
        form = form.keys[key].form
        cell = self.reader.read(at.holding(text), form.item if axis else form, f"analysis.{key}")
        if axis:
            cell = replace(cell, value=(analysis.known(key) or {}) | {axis: cell}, model=Pair)
        analysis.value[key] = cell

    def credit(self, part: str, axis: str, source: str) -> None:
        self.credits.setdefault(part, {})[axis] = source

    def tables(self) -> dict[str, str]:
        """For each part, its sources in one line."""
        return {part: _in_one_line(sources) for part, sources in self.credits.items()}


def _in_one_line(sources: dict[str, str]) -> str:
    if "" in sources or (len(sources) > 1 and len(set(sources.values())) == 1):
        return next(iter(sources.values()))
    parts = {axis: source.rpartition(", case") for axis, source in sources.items()}
    if len({table for table, _, _ in parts.values()}) == 1 and all(mark for _, mark, _ in parts.values()):
        by_axis = "; ".join(f"along {axis.upper()}, case{rest}" for axis, (_, _, rest) in parts.items())
        return f"{next(iter(parts.values()))[0]}: {by_axis}"
    return "; ".join(f"along {axis.upper()}, {source}" for axis, source in sources.items())
