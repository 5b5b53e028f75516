"""The heights and masses of a model, as tables of storeys."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from math import isclose

from reportgen.errors import InputError
from reportgen.project import level_names
from reportgen.project.imports.analysis.layout import Known
from reportgen.project.imports.analysis.opening import Export
from reportgen.project.imports.analysis.towers import Tower
from reportgen.project.imports.passed_over.rows import check_total
from reportgen.project.level_names import identity
from reportgen.project.tables.cell_text import number, value
from reportgen.project.tables.grids import Row
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.quantities import LENGTH, WEIGHT
from reportgen.project.values.spelling import fold, quote
from reportgen.units import GRAVITY

_MASSES = ("mass.x", "mass.y")
_TOTAL = re.compile("(grand)?totals?:?|sum:?")
_AT_ZERO = 0.02  # m


@dataclass
class ModelLevels:
    export: Export
    source: Node
    tower: Tower
    findings: Findings
    base: str | None  # the seismic base, as the project names it

    def tables(self) -> list[FileTable]:
        """That of the heights, with a row of no height for the model's base; then that of the masses."""
        known = self._best("levels")
        masses = self._best("masses")
        weights = self._masses(masses) if masses and not (known and "mass.x" in known.places) else None
        heights = self._heights(known, weights) if known else None
        return [table for table in (heights, weights) if table]

    def centres(self) -> tuple[dict[str, tuple[float, float]], str]:
        """Each level's centre of mass, in the model's coordinates; and the table that gives them."""
        known = next((t for t in self.export.of("levels", "masses") if "centre.y" in t.places), None)
        if known is None:
            remedy = "Export the table Centers Of Mass And Rigidity, or remove `corner`."
            raise Fault(self.source.value["corner"], "the export has no centres of mass.", remedy)
        parts: dict[str, list[list[float]]] = {}
        for record in self._read(known, ("elevation",)).records:
            if mass := value(record, "mass.x", WEIGHT):
                x, y = (value(record, f"centre.{axis}", LENGTH) for axis in "xy")
                if x is not None and y is not None:
                    parts.setdefault(identity(record.known("name")), []).append([mass, x, y])
        centres = {}
        for level, diaphragms in parts.items():
            x, y = (
                sum(part[0] * part[n] for part in diaphragms) / sum(part[0] for part in diaphragms)
                for n in (1, 2)
            )
            centres[level] = x, y
        return centres, known.name

    def _best(self, kind: str) -> Known | None:
        tables = self.export.of(kind)
        # A text model beside a workbook adds only its settings.
        tables = [table for table in tables if not table.name.endswith(", storeys")] or tables
        if len(twins := [table for table in tables if table.layout is tables[0].layout]) > 1:
            cause = f"there are several such tables: {'; '.join(table.name for table in twins[:10])}."
            raise Fault(self.source, cause, "Name one file, or choose among its sheets with `sheet`.")
        return tables[0] if tables else None

    def _read(self, known: Known, without: tuple[str, ...] = ("centre",)) -> FileTable:
        rows = [
            row
            for row in known.rows
            if self.tower.level(known.cell(row, "name"), known.cell(row, "tower")) is not None
        ]
        if "point" in known.places:  # the points' own rows are followed by their sums
            rows = [row for row in rows if fold(known.cell(row, "point")) == "all"] or rows
        table = known.read(self.source, self.findings, rows, ("tower", *without))
        table.records = [record for record in table.records if record.find("name")]
        for record in table.records:
            record.value["name"] = record.holding(self.tower.level(record.known("name")))
        return table

    def _heights(self, known: Known, weights: FileTable | None) -> FileTable:
        table = self._read(known)
        table.from_etabs = True
        if "mass.x" in table.keys:
            self._check_total(known, table)
        records = [record for record in table.records if record.given("height", "elevation")]
        table.records = records
        if not records:
            raise Fault(table.header, "the table has no heights.", "Export it again.")
        if "height" not in table.keys:  # midas: the lowest row is the base
            lowest = min(records, key=lambda record: value(record, "elevation", LENGTH) or 0)
            lowest.value["height"] = lowest.holding("0 m")
        foot = next((record for record in records if value(record, "height", LENGTH) == 0), None)
        name = foot.known("name") if foot else self._add_foot(table, weights)
        names = [identity(record.known("name")) for record in weights.records] if weights else []
        if weights and identity(name) in names[1:]:  # whatever follows the base is the engineer's own working
            wanted = {identity(record.known("name")) for record in records}
            end = names.index(identity(name))
            working = [row for n, row in enumerate(weights.records) if n >= end and names[n] not in wanted]
            weights.records = [r for n, r in enumerate(weights.records) if n < end or names[n] in wanted]
            levels = [row for row in working if _is_like_a_level(row, name)]
            remedy = "Export both tables again, whole."
            for row in levels[:1]:
                titles = [level.known("name") for level in levels]
                self.findings.pass_over(row, "level", titles, "a mass is given, but no height", remedy)
        if weights and not _among(name, [self.base or ""]):
            weights.records = [
                record for record in weights.records if not _among(record.known("name"), [name])
            ]
        return table

    def _add_foot(self, table: FileTable, weights: FileTable | None) -> str:
        """Story Definitions has no row for the base. Returns its name."""
        name, elevation = self._stated_foot()
        names = [record.known("name") for record in table.records]
        strays = [row for row in (weights.records if weights else []) if not _among(row.known("name"), names)]
        if not name and strays:
            stray = next((row for row in strays if level_names.is_ground(row.known("name"))), strays[0])
            name = stray.known("name")
            if not level_names.is_ground(name) and not _among(self.base or "", [name]):
                cause = f"{quote(name)} has no height, so it is taken as the base and its mass is left out."
                self.findings.flag(stray, cause, "Export Tower and Base Story Definitions too, to settle it.")
        name = name or "Base"
        if "elevation" in table.keys or _among(name, names):
            return name
        top_first = level_names.trend(names) <= 0
        order = self.source.known("order") or ("top-first" if top_first else "bottom-first")
        rising = table.records[::-1] if order == "top-first" else table.records
        buried = []
        for record in rising if elevation is not None and not self.base else []:
            elevation = (elevation or 0) + (value(record, "height", LENGTH) or 0)
            if elevation < _AT_ZERO:
                buried.append(record)
        if buried:
            flag_buried(buried[-1], self.findings)
        foot = table.header.holding(
            {"name": table.header.holding(name), "height": table.header.holding("0 m")}
        )
        table.records.insert(len(names) if order == "top-first" else 0, foot)
        return name

    def _stated_foot(self) -> tuple[str, float | None]:
        for known in self.export.of("base")[:1]:
            rows = [row for row in known.rows if self.tower.level("", known.cell(row, "tower")) is not None]
            for record in known.read(self.source, self.findings, rows).records if rows else []:
                return self.tower.level(record.known("base") or "") or "", value(record, "elevation", LENGTH)
        return "", None

    def _check_total(self, known: Known, table: FileTable) -> None:
        """The program's own total has the base's mass in it; an engineer's may not."""
        table.totals = []
        rows = [row for row in known.grid.rows[known.stop :] if _TOTAL.fullmatch(_label(known, row))]
        masses = [number(record, "mass.x", WEIGHT) or 0 for record in table.records]
        if not rows or not masses or self.tower.others:
            return
        others = [key.partition(".")[0] for key in known.places if key not in _MASSES]
        with suppress(Fault, InputError):  # an engineer's sum may be anything
            # With a level's row first, since a table of totals alone is refused.
            read = known.read(self.source, Findings(""), known.rows[:1] + rows, others)
            totals = read.records[1:] + read.totals
            if known.layout.program != "midas":  # which writes the total itself
                totals = [row for row in totals if not _is_converted(row, sum(masses))]
            sums = [sum(masses), sum(masses[:-1])]
            check_total(replace(table, totals=totals), "mass.x", WEIGHT, sums, "masses", self.findings)

    def _masses(self, known: Known) -> FileTable:
        table = self._read(known)
        table.records = [record for record in table.records if record.given(*_MASSES)]
        table.from_etabs = True
        self._check_total(known, table)
        if "centre.x" in known.layout.columns:
            cause = "these are the masses of the diaphragms alone: any mass off them is left out of W."
            self.findings.flag(table.header, cause, "Export the table Mass Summary by Story too.")
        if not table.keys & {"part", "point"}:
            return table
        sums: dict[str, tuple[Node, list[float]]] = {}
        for record in table.records:
            _, masses = sums.setdefault(identity(record.known("name")), (record, [0.0, 0.0]))
            for n, key in enumerate(_MASSES):
                masses[n] += value(record, key, WEIGHT) or 0
        records = [
            first.holding(
                {"name": first.value["name"]}
                | {
                    key: first.holding(f"{w / GRAVITY:.15g} t")
                    for key, w in zip(_MASSES, masses, strict=True)
                }
            )
            for first, masses in sums.values()
        ]
        return replace(table, records=records, keys={"name", *_MASSES})


def _label(known: Known, row: Row) -> str:
    return fold(known.cell(row, "name") or known.cell(row, "elevation"))


def _is_converted(total: Node, mass: float) -> bool:
    """Whether an engineer's sum is the same mass in another unit, or as a weight."""
    size = number(total, "mass.x", WEIGHT) or 0
    factors = [scale * g for scale in (0.001, 1, 1000) for g in (1, GRAVITY, 32.174, 386.09)]
    return any(isclose(size, factor * mass, rel_tol=0.1) for factor in factors if factor != 1)


def _is_like_a_level(record: Node, base: str) -> bool:
    name = record.known("name")
    is_sum = re.search(r"(?i)weight|mass|total|sum|^w\b", name)
    return len(record.given(*_MASSES)) > 1 and not is_sum and not _among(name, [base])


def _among(name: str, names: list[str]) -> bool:
    return identity(name) in map(identity, names)


def flag_buried(record: Node, findings: Findings) -> None:
    cause = f"{quote(record.known('name') or '?')} is at or under elevation 0, but is counted above the base."
    findings.flag(record, cause, "Name the seismic base in `building.base`, even if it is the lowest level.")
