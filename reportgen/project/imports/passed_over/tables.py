"""The files, sheets and tables that nothing has read, once the storeys and results are all in the project."""

from contextlib import suppress
from math import isclose

from reportgen.errors import InputError
from reportgen.project import level_names
from reportgen.project.imports.analysis import opening, towers
from reportgen.project.imports.analysis.layout import TableLayout
from reportgen.project.imports.analysis.levels import ModelLevels
from reportgen.project.imports.analysis.opening import LAYOUTS, SETTINGS, Export
from reportgen.project.imports.passed_over import settings
from reportgen.project.imports.results.runs import RESULTS
from reportgen.project.level_names import identity
from reportgen.project.tables import grids, header_rows, headings, table_file
from reportgen.project.tables.cell_text import number
from reportgen.project.tables.table_file import Candidate, FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node
from reportgen.project.values.quantities import LENGTH, STIFFNESS, WEIGHT
from reportgen.project.values.spelling import listed

_ROUNDING = 0.005
_MODELLING = 0.05  # by so much a model's masses may differ from a take-off, and mean the same building
_SAME_HEIGHT = 0.03  # m
_OF_STOREYS = ("levels", "base", "masses")
_MOVEMENTS = ("displacement", "drift", "drift_ratio", "edge_drift", "edge_drift_ratio", "edge_a")
_OTHER_DATA = ("stiffness", "strength", "gravity", "torsion_ratio", "centre_of_mass", "diaphragm_weight")


class UnreadTables:
    """What is only looked at here can never be a fault of the project."""

    def __init__(self, source: Node, export: Export, project: Node, findings: Findings) -> None:
        self.source = source
        self.export = export
        self.project = project
        self.findings = findings
        self.tower = towers.chosen(export, source)
        self.has_cases = bool(source.given("case", "spectrum_case", "gravity_case"))
        rows = project.rows("storeys")
        names = [identity(row.known("name") or "") for row in rows]
        base = identity(project.known("building", "base") or "")
        self.levels = dict(zip(names, rows, strict=True))
        self.above = names[names.index(base) + 1 :] if base in names else names

    def name(self) -> None:
        before = len(self.findings.warnings)
        for step in (
            self._model_storeys,
            self._model_stiffness,
            self._incomplete,
            self._hidden,
            self._sheets,
        ):
            with suppress(Fault, InputError):
                step()
        with suppress(Fault):
            if len(self.findings.warnings) == before:
                self._files()
            settings.compare(self.export, self.source, self.tower, self.project, self.findings)

    def _is_read(self, name: str) -> bool:
        return name in self.findings.tables_read

    def _is_relevant(self, kind: str) -> bool:
        return kind in _OF_STOREYS or (self.has_cases and kind not in SETTINGS)

    def _model_storeys(self) -> None:
        """The project may have storeys of its own beside the model's."""
        if any(self._is_read(table.name) for table in self.export.of("masses", "levels")):
            return
        base = self.project.known("building", "base")
        for table in ModelLevels(self.export, self.source, self.tower, Findings(""), base).tables():
            if differences := self._differences(table, _MODELLING) + self._further_levels(table):
                why = f"the project's storeys are used, and the model has {' and '.join(differences)}"
                remedy = "Check that the model is of this building as it is now."
                self.findings.pass_over(table.header, "table", [table.name], why, remedy)

    def _model_stiffness(self) -> None:
        for table in self.export.of("stiffness"):
            for axis in "xy" if not self._is_read(table.name) else "":
                wanted = {identity(node.value) for node in self.source.known("case", axis) or ()}
                rows = [row for row in table.rows if identity(table.cell(row, "case")) in wanted]
                if not rows or not any(row.find("stiffness", axis) for row in self.levels.values()):
                    continue
                agrees: dict[str, bool] = {}
                for record in table.read(self.source, Findings(""), rows, ("shear",)).records:
                    level = self.levels.get(identity(self.tower.level(record.known("name")) or ""))
                    if level and (stated := level.known("stiffness", axis)):
                        size = number(record, f"stiffness.{axis}", STIFFNESS) or 0
                        name = level.known("name")
                        agrees[name] = agrees.get(name, False) or isclose(size, stated, rel_tol=_MODELLING)
                if apart := [name for name, is_close in agrees.items() if not is_close]:
                    why = f"along {axis} the stated ones are used, and they differ at {listed(apart)}"
                    remedy = "Check which are current. Leave yours out to use the model's."
                    self.findings.pass_over(self.source, "table", [table.name], why, remedy)

    def _incomplete(self) -> None:
        titles = [
            layout.title
            for layout, sheet in self.export.incomplete
            if self._is_relevant(layout.kind)
            and not self._is_read(sheet.name)
            and not self._is_outranked(layout)
        ]
        remedy = "Export it again, with all of its columns."
        self.findings.pass_over(self.source, "table", titles, "a column that is needed is missing", remedy)

    def _is_outranked(self, layout: TableLayout) -> bool:
        """Whether another table gives the same, and would be preferred."""
        rivals = [table.layout for table in self.export.of(layout.kind)]
        if layout.kind in _OF_STOREYS:
            has_own_storeys = not any(self._is_read(table.name) for table in self.export.of(*_OF_STOREYS))
            return has_own_storeys or any(LAYOUTS.index(rival) <= LAYOUTS.index(layout) for rival in rivals)
        return any(rival.title == layout.title for rival in rivals)

    def _hidden(self) -> None:
        for sheet in self.export.hidden:
            hidden = Export()
            opening.add_sheet(hidden, sheet, sheet.attachment, "")
            layouts = [table.layout for table in hidden.known if self._is_relevant(table.layout.kind)]
            gives = [f"the table {layout.title}" for layout in layouts if not self._is_outranked(layout)]
            if gives := gives or [
                part for candidate in hidden.user_sheets for part in self._gives(candidate)
            ]:
                self._pass_over_sheet("hidden sheet", sheet, gives)

    def _sheets(self) -> None:
        for sheet in self.export.user_sheets:
            if not self._is_read(sheet.name) and (gives := self._gives(sheet)):
                self._pass_over_sheet("sheet" if sheet.sheet.name else "file", sheet, gives)

    def _pass_over_sheet(self, noun: str, sheet: Candidate, gives: list[str]) -> None:
        remedy = "If it is needed, put it beside the table that is read."
        if sheet.sheet.name:
            remedy = "Say which sheets count with `sheet`, which may be a list."
        name = sheet.sheet.name or sheet.attachment
        at = Node(None, sheet.file, None, self.source.label)
        self.findings.pass_over(at, noun, [name], f"it has {' and '.join(gives)}", remedy)

    def _gives(self, sheet: Candidate) -> list[str]:
        """What an engineer's own sheet has of this building's levels that the project has not."""
        head = sheet.grid(grids.HEAD + 2)
        if head.rows and next(filter(None, head.rows[0][1])).startswith("TABLE:"):
            return []  # one of the program's many others
        header = header_rows.find(head, headings.STOREYS)
        places = [column.index for column in header.columns if column.key == "name"] if header else []
        names = {identity(cells[n]) for _, cells in head.rows for n in places if n < len(cells)}
        if not header or len(names & self.levels.keys()) < min(2, len(self.levels)):
            return []
        keys = {key.partition(".")[0] for key in header.keys}
        stated = {key for row in self.levels.values() for key in row.value}
        gives = [f"`{key}`" for key in _OTHER_DATA if key in keys - stated]
        if keys & set(_MOVEMENTS) and not stated & set(_MOVEMENTS):
            gives.append("displacements or drifts")
        if keys & {"weight", "mass", "height"}:
            table = table_file.read(
                table_file.headed([sheet], headings.STOREYS)[0], self.source, Findings("")
            )
            gives += self._differences(table, _ROUNDING) if table else ["heights or weights of its own"]
        return gives

    def _differences(self, table: FileTable, tolerance: float) -> list[str]:
        weights = []
        heights = []
        for record in table.records:
            name = identity(record.known("name") or "")
            if name not in self.above:
                continue
            level = self.levels[name]
            weight = next(
                filter(None, (number(record, key, WEIGHT) for key in ("weight", "mass", "mass.x"))), 0
            )
            stated = level.known("weight")  # a take-off is added up only later
            if weight and isinstance(stated, float) and not isclose(weight, stated, rel_tol=tolerance):
                weights.append(level.known("name"))
            height = number(record, "height", LENGTH)
            if height and abs(height - (level.known("height") or height)) > _SAME_HEIGHT:
                heights.append(level.known("name"))
        apart = {"weights": weights, "heights": heights}
        return [f"other {what} at {listed(names)}" for what, names in apart.items() if names]

    def _further_levels(self, table: FileTable) -> list[str]:
        """A program lists the top first, so what follows the project's lowest level is under the base."""
        names = [record.known("name") for record in table.records if number(record, "mass.x", WEIGHT)]
        lowest = max((n for n, name in enumerate(names) if identity(name) in self.levels), default=0)
        further = [
            name
            for name in names[:lowest]
            if identity(name) not in self.levels and not level_names.is_at_or_under_ground(name)
        ]
        return [f"mass at {listed(further)} too"] if further else []

    def _files(self) -> None:
        compared: tuple[str, ...] = (*_OF_STOREYS, *SETTINGS)
        if not self.has_cases and self.source.label == "model":
            compared += (*RESULTS, "modes")  # that no case is named has been said
        used = self.findings.tables_read | {table.name for table in self.export.of(*compared)}
        files = [node.value.name for node in self.source.known("file")]
        idle = [file for file in files if not any(f"{name},".startswith(f"{file},") for name in used)]
        remedy = (
            f"`reportgen inspect` says what a file holds. {self.export.instead() if idle == files else ''}"
        )
        self.findings.pass_over(self.source, "file", idle, "no table there serves this key", remedy.strip())
