"""The rows of a table of results that belong to some load cases and one direction, by run and by level.

A run is one step of one case: the only thing within which two levels may be subtracted.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from reportgen.errors import InputError
from reportgen.project import level_names
from reportgen.project.imports.analysis.layout import DIMENSIONS, Known
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.analysis.towers import Tower
from reportgen.project.imports.results import cases, steps
from reportgen.project.imports.results.building import ProjectStoreys
from reportgen.project.level_names import identity
from reportgen.project.tables import cell_text
from reportgen.project.tables.grids import Row
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.quantities import LENGTH
from reportgen.project.values.spelling import fold, listed, quote, suggest

Run = dict[int, list[Node]]  # by the level's place among the storeys; -1 is the foot of the lowest

MOVEMENTS = ("drifts", "displacements", "edges")
RESULTS = (*MOVEMENTS, "stiffness", "shears", "reactions")  # the kinds of table

_MOVEMENTS = ("displacement", "drift", "drift_ratio", "edge_drift", "edge_drift_ratio", "maximum", "edge_a")
# With less than this share of the other direction's movement, the load was not along this one.
_CROSSWISE = 0.2
_SAME_LEVEL = 0.03  # m


@dataclass
class CaseResults:
    table: FileTable
    known: Known | None  # None for an engineer's own sheet
    axis: str
    runs: dict[str, Run] = field(default_factory=dict)
    kinds: dict[str, cases.Kind] = field(default_factory=dict)  # by case

    def cell(self, record: Node, key: str) -> Node | None:
        return record.find(f"{key}.{self.axis}") or record.find(key)

    def value(self, record: Node, key: str) -> float | None:
        return value(record, key, self.axis)

    def has(self, key: str) -> bool:
        return any(self.cell(record, key) for record in self.records())

    def records(self) -> list[Node]:
        return [record for run in self.runs.values() for records in run.values() for record in records]

    def largest(self) -> float:
        return _largest(self.records(), self.axis)

    def named(self) -> str:
        """The file, table and cases, for the sheets."""
        names = [name for name in self.kinds if name]
        if not names:
            return self.table.name
        steps = f" ({len(self.runs)} steps)" if len(self.runs) > len(names) else ""
        noun = "cases" if len(names) > 1 else "case"
        return f"{self.table.name}, {noun} {', '.join(names)}{steps}"


def value(record: Node, key: str, axis: str) -> float | None:
    name = f"{key}.{axis}" if record.find(f"{key}.{axis}") else key
    return cell_text.value(record, name, DIMENSIONS[key])


def _largest(records: list[Node], axis: str) -> float:
    for key in _MOVEMENTS:
        if sizes := [abs(size) for record in records if (size := value(record, key, axis)) is not None]:
            return max(sizes)
    return 0.0


@dataclass
class Selector:
    source: Node
    export: Export
    building: ProjectStoreys
    tower: Tower
    findings: Findings
    #: Whether rows were met for levels under the lowest that the project lists.
    goes_deeper: bool = False
    _directions: dict[str, dict[int | None, str]] = field(default_factory=dict)  # of each case's steps

    def known(
        self, known: Known, wanted: list[Node], axis: str, without: tuple[str, ...] = ()
    ) -> CaseResults | None:
        """None if the table has none of the cases."""
        rows = self._rows(known, [node.value for node in wanted])
        if not rows:
            return None
        without += ("shear",) if known.layout.kind == "stiffness" else ()
        table = known.read(self.source, self.findings, rows, without)
        return self.select(CaseResults(table, known, axis), wanted)

    def has(self, known: Known, wanted: list[Node]) -> bool:
        return bool(self._rows(known, [node.value for node in wanted]))

    def _rows(self, known: Known, wanted: list[str]) -> list[Row]:
        has_steps = steps.are_apart(known.places)
        names = [
            name
            for name in known.distinct("case")
            if any(cases.is_named(name, case, has_steps) for case in wanted)
        ]
        return [
            row
            for row in known.rows
            if known.cell(row, "case") in names and self.tower.level(known.cell(row, "name")) is not None
        ]

    def select(self, results: CaseResults, wanted: list[Node]) -> CaseResults:
        table = results.table
        has_steps = steps.are_apart(table.keys)
        if not wanted:
            self._add(results, "", table.records, has_steps)
        for node in wanted:
            records = [
                r for r in table.records if cases.is_named(r.known("case") or "", node.value, has_steps)
            ]
            if not records:
                names = dict.fromkeys(filter(None, (record.known("case") for record in table.records)))
                cause = f"{table.name} has no rows for {quote(node.value)}."
                raise Fault(
                    node,
                    cause,
                    suggest(node.value, results.known.distinct("case") if results.known else names),
                )
            written = records[0].known("case")
            name = (
                written if identity(written) == identity(node.value) else cases.split(written, has_steps)[0]
            )
            self._add(results, name, records, has_steps, node)
        return results

    def _add(
        self, results: CaseResults, case: str, records: list[Node], has_steps: bool, node: Node | None = None
    ) -> None:
        def steps_of(record: Node) -> list[str]:
            ending = cases.split(record.known("case") or "", has_steps)[1]
            return [step for step in (record.known("step_type"), record.known("step"), ending) if step]

        types = {kind for record in records if (kind := record.known("case_type"))}
        kind = cases.kind(case, types, {step for record in records for step in steps_of(record)})
        results.kinds[case] = kind
        if kind == "modal":
            cause = f"{quote(case or results.table.name)} is a modal case: its values are mode shapes."
            raise Fault(node or self.source, cause, "Name a static or a response spectrum case.")
        step = self.source.find("step")
        is_stepped = len({tuple(steps_of(record)) for record in records}) > 1
        loaded = (
            self._loaded(results, case, records) if is_stepped and "hist" not in fold("".join(types)) else {}
        )
        records = [
            row for row in records if loaded.get(steps.number_of(row, has_steps)) in (None, results.axis)
        ]
        if not records:
            cause = f"in {results.table.name}, no step of this case loads the direction {results.axis}."
            raise Fault(node or self.source, cause, "Export the table with all of the case's steps.")
        names = list(dict.fromkeys(step_name for record in records for step_name in steps_of(record)))
        if step and (is_stepped or not results.known):
            records = [row for row in records if identity(step.value) in map(identity, steps_of(row))]
            if not records:
                remedy = suggest(step.value, names) if names else "Remove this key."
                if loaded:
                    cause = f"this case loads both directions, but not {results.axis} in this step."
                    raise Fault(
                        step, cause, "Remove this key, and each direction takes the steps that load it."
                    )
                raise Fault(step, f"the table has no rows for {quote(step.value)}.", remedy)
        by_run: dict[str, list[Node]] = {}
        for record in self._along(results, records, node):
            shown = [
                step_name
                for step_name in steps_of(record)
                if fold(step_name) not in ("0", "stepbystep", "rs", "st")
            ]
            whole = identity(record.known("case") or "") == identity(case) and not has_steps
            by_run.setdefault(case if whole else " ".join([case, *shown]).strip(), []).append(record)
        for label, rows in by_run.items():
            results.runs[label] = self._by_level(results, rows)

    def _loaded(self, results: CaseResults, case: str, records: list[Node]) -> dict[int | None, str]:
        """The direction of each step, if the case has both. Every table of the export bears witness."""
        has_steps = steps.are_apart(results.table.keys)
        if not 1 < len({steps.number_of(record, has_steps) for record in records}) <= steps.MOST:
            return {}
        if not results.known:
            return steps.directions(case, [results.table])
        if case not in self._directions:
            self._directions[case] = steps.directions(case, [results.table, *self._tables_of(case)])
        return self._directions[case]

    def _tables_of(self, case: str) -> Iterator[FileTable]:
        """A fault in one is reported if it comes to be used."""
        for known in self.export.of(*RESULTS):
            with suppress(Fault, InputError):
                yield known.read(self.source, Findings(""), self._rows(known, [case]), ("axial",))

    def _along(self, results: CaseResults, records: list[Node], node: Node | None) -> list[Node]:
        """The rows of this direction, which the case must load."""
        axis = results.axis
        other = "y" if results.axis == "x" else "x"
        along = records
        across = records
        if "direction" in results.table.keys:
            along, across = (
                [r for r in records if cases.direction(r) == direction] for direction in (axis, other)
            )
            if not along and node:
                cause = f"in {results.table.name}, this case has no rows for the direction {axis}."
                raise Fault(node, cause, "Check that it loads that direction.")
        moves = _largest(along, axis)
        crosswise = _largest(across, other)
        has_values = any(results.cell(record, key) for record in along for key in _MOVEMENTS)
        # An engineer's own table may hold X from one case beside Y from another.
        least = _CROSSWISE if node else _CROSSWISE / 4
        if has_values and moves < least * crosswise and self.source.known("direction") != "both":
            cause = f"the building hardly moves along {axis} here, so the load seems to act along {other}."
            remedy = "Check `case`." if node else f"Add `direction: {other}`."
            raise Fault(
                node or self.source, cause, f"{remedy} If the values are right, add `direction: both`."
            )
        return along

    def _by_level(self, results: CaseResults, records: list[Node]) -> Run:
        if "name" not in results.table.keys and "elevation" not in results.table.keys:
            return {self.building.first: records}
        layout = results.known.layout if results.known else None
        is_midas = bool(layout and layout.program == "midas" and layout.kind in ("drifts", "shears"))
        places = self._places(results, records, is_midas)
        at_foot = is_midas and not self._loads_the_top(records, places)
        run: Run = {}
        seen = set()
        for record, place in zip(records, places, strict=True):
            if place is None:
                continue
            place += at_foot  # midas names a storey for the floor at its foot
            if at_foot and "shear.x" not in results.table.keys:
                self._check_height(record, place)
            which = (place, *(record.known(key) for key in ("part", "direction", "location")))
            if which in seen:
                remedy = "Keep one diaphragm or joint for each level. Choose among steps with `step`."
                raise Fault(record, f"{quote(record.known('name') or '?')} has more than one row.", remedy)
            seen.add(which)
            run.setdefault(place, []).append(record)
        return run

    def _loads_the_top(self, records: list[Node], places: list[int | None]) -> bool:
        """No storey stands on the top level, so a shear there shows that each row is the storey under it."""
        top = len(self.building.rows) - 1
        shears = [max(abs(value(row, "shear", axis) or 0) for axis in "xy") for row in records]
        return any(n == top and shear > max(shears) / 1e6 for n, shear in zip(places, shears, strict=True))

    def _places(self, results: CaseResults, records: list[Node], at_foot: bool) -> list[int | None]:
        building = self.building
        if "name" not in results.table.keys:
            return self._by_height(records)
        names = [record.known("name") or "" for record in records]
        places = [building.place(name, self.tower.level(name) or "") for name in names]
        lowest = max((n for n, place in enumerate(places) if place is not None), default=len(places))
        strays = {identity(name) for name, place in zip(names, places, strict=True) if place is None}
        for n, record in enumerate(records):
            name = self.tower.level(names[n])
            if places[n] is not None or name is None:
                continue
            if results.known and n > lowest and building.first and places[lowest] == 0:
                self.goes_deeper = self.goes_deeper or not level_names.is_ground(name)
            elif fold(name) in ("base", fold(building.foot)) or (at_foot and len(strays) == 1):
                places[n] = -1
            elif _largest([record], results.axis) or any(
                results.value(record, k) for k in ("shear", "stiffness")
            ):
                cause = (
                    f"there is no level {quote(name)} among the storeys."
                    if name
                    else "this row has no level."
                )
                remedy = suggest(name, building.names)
                if "-" in name and building.place(name.partition("-")[2]) is not None:
                    remedy = f"Name its tower: {{file: …, tower: {name.partition('-')[0]}}}."
                elif results.known and n > lowest:
                    remedy += (
                        " If it is under the seismic base, list that level and name it in `building.base`."
                    )
                raise Fault(record, cause, remedy)
        return places

    def _by_height(self, records: list[Node]) -> list[int | None]:
        """STAAD's levels have only heights, which count from the model's base or from the seismic one."""
        heights = [cell_text.value(record, "elevation", LENGTH) or 0.0 for record in records]
        tops = dict(enumerate(self.building.elevations, -1))
        for datum in (tops[self.building.first - 1], tops[-1], tops[0] if self.building.first else 0):
            places = [
                next((n for n in reversed(tops) if abs(tops[n] - datum - height) < _SAME_LEVEL), None)
                for height in heights
            ]
            strays = [n for n, place in enumerate(places) if place is None and heights[n] > 0]
            if not strays:
                return places
        above = [f"{top - tops[self.building.first - 1]:.4g} m" for top in tops.values()][
            self.building.first + 1 :
        ]
        cause = f"STAAD has a level {heights[strays[0]]:.4g} m above its base, and the project has none."
        raise Fault(
            records[strays[0]], cause, f"The project's levels are at {listed(above)}. Mend the storeys."
        )

    def _check_height(self, record: Node, place: int) -> None:
        names = self.building.names
        stated = cell_text.value(record, "height", LENGTH)
        why = "midas names a storey for the floor at its foot."
        if place >= len(names):
            cause = f"there is no level above {quote(record.known('name'))} among the storeys."
            raise Fault(record, cause, f"{why} Name the levels as the model does.")
        height = self.building.height(place)
        if stated and place >= self.building.first and abs(stated - height) > _SAME_LEVEL:
            cause = (
                f"this storey is {stated:.4g} m high, but that under {quote(names[place])} is {height:.4g} m."
            )
            raise Fault(record, cause, f"{why} Check the names, and the table's unit.")
